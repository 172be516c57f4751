//===- Workspace.cpp - From files to the programs that they make up -------===//

#include "Checker.h"

#include "jabs/Check/Julia/Package.h"
#include "jabs/Loader/Doubts.h"
#include "jabs/Support/Locations.h"
#include "mlir/IR/BuiltinOps.h"
#include "llvm/Support/BuryPointer.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Threading.h"
#include "llvm/Support/thread.h"

#include <mutex>
#include <sys/resource.h>

using namespace jabs;
using namespace jabs::jl;
namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

namespace {
/// One program.
struct Unit {
  enum class Kind : uint8_t {
    Script,
    /// A package, which a script of one line imports.
    Package,
    /// The tests of a package, of which only some files may be asked for.
    Tests,
    /// A file of a package that nothing was seen to include.
    Fragment,
  };

  Kind kind;
  SourceFile file;
  std::optional<Package> package = std::nullopt;

  Findings findings = {};
  std::vector<Problem> problems = {};
  /// The real paths of the files that it has read.
  std::vector<std::string> loaded = {};
};

/// Everything that checking one unit needs, in the order of its making.
struct Session {
  explicit Session(const mlir::DialectRegistry &registry)
      : context(registry, mlir::MLIRContext::Threading::DISABLED),
        module(mlir::ModuleOp::create(mlir::UnknownLoc::get(&context))),
        loader(context, sources, Loader::Mode::Check) {}

  mlir::MLIRContext context;
  SourceManager sources;
  mlir::OwningOpRef<mlir::ModuleOp> module;
  Loader loader;
  std::optional<Checker> checker;
};

class Workspace {
public:
  Workspace(const mlir::DialectRegistry &registry, ArrayRef<SourceFile> files,
            const CheckOptions &options);

  llvm::Error check(Findings &findings);

private:
  void addUnit(SourceFile file, const Package &package);
  void checkUnits(size_t first);
  void checkUnit(Unit &unit);
  llvm::Error collect(Findings &findings);
  bool isAskedFor(const Unit &unit, StringRef realFile) const;
  void respell(SourcePlace &place) const;

  const mlir::DialectRegistry &registry;
  ArrayRef<SourceFile> files;
  const CheckOptions &options;
  /// How each file was named, by its real path.
  llvm::StringMap<std::string> spellings;
  /// The package and its tests are one unit each, however many files they have.
  llvm::StringSet<> started;
  std::vector<Unit> units;
  /// Files that wait to see whether a unit includes them.
  std::vector<Unit> waiting;
};
} // namespace

static std::string realPath(StringRef file) {
  llvm::SmallString<128> real;
  return fs::real_path(file, real) ? file.str() : real.str().str();
}

//===----------------------------------------------------------------------===//
// Finding the units
//===----------------------------------------------------------------------===//

/// The names of the files that the text appears to include.
static void addIncluded(StringRef text, llvm::StringSet<> &names) {
  while (!(text = text.split("include(").second).empty()) {
    StringRef line = text.split('\n').first;
    if (size_t end = line.find(".jl\""); end != StringRef::npos)
      names.insert(path::filename(line.take_front(end + 3).rsplit('"').second));
  }
}

void Workspace::addUnit(SourceFile file, const Package &package) {
  bool isSource = package.hasSource(realPath(file.name));
  std::string root = isSource ? package.entry() : package.tests();
  if (!fs::is_regular_file(root))
    return units.push_back({Unit::Kind::Script, file});
  if (started.insert(root).second)
    units.push_back(
        {isSource ? Unit::Kind::Package : Unit::Kind::Tests, file, package});
  waiting.push_back({Unit::Kind::Fragment, file, package});
}

Workspace::Workspace(const mlir::DialectRegistry &registry,
                     ArrayRef<SourceFile> files, const CheckOptions &options)
    : registry(registry), files(files), options(options) {
  llvm::StringSet<> included;
  for (SourceFile file : files)
    addIncluded(file.text, included);
  for (SourceFile file : files) {
    std::string real = realPath(file.name);
    if (!spellings.try_emplace(real, file.name).second)
      continue;
    if (std::optional<Package> package = packageOf(real))
      addUnit(file, *package);
    else if (included.contains(path::filename(file.name)))
      waiting.push_back({Unit::Kind::Script, file});
    else
      units.push_back({Unit::Kind::Script, file});
  }
}

/// Asking for the first file of a package, or of its tests, is asking for all.
bool Workspace::isAskedFor(const Unit &unit, StringRef realFile) const {
  const std::optional<Package> &package = unit.package;
  return spellings.contains(realFile) ||
         (package && package->hasSource(realFile) &&
          spellings.contains(package->entry())) ||
         (package && package->hasTest(realFile) &&
          spellings.contains(package->tests()));
}

//===----------------------------------------------------------------------===//
// Checking them
//===----------------------------------------------------------------------===//

static llvm::Expected<SourceFile> startOf(const Unit &unit,
                                          SourceManager &sources) {
  if (unit.kind == Unit::Kind::Package)
    return sources.add("<package>", "import " + unit.package->name);
  if (unit.kind == Unit::Kind::Tests)
    return sources.open(unit.package->tests());
  return fs::is_regular_file(unit.file.name)
             ? sources.open(unit.file.name)
             : sources.borrow(unit.file.name, unit.file.text);
}

void Workspace::checkUnit(Unit &unit) {
  auto session = std::make_unique<Session>(registry);
  Loader &loader = session->loader;
  provideReturnTypes(loader);
  loader.setProject(unit.package ? unit.package->folder : options.project);
  if (unit.kind == Unit::Kind::Fragment)
    loader.doubts().addAnyDefinition(loader.program().mainModule());

  llvm::StringMap<bool> isAsked;
  auto isOwn = [&](Module *module, StringRef file) {
    auto [known, isNew] = isAsked.try_emplace(file);
    if (isNew)
      known->second = isAskedFor(unit, realPath(file));
    // What a script includes is its own, but not what it imports.
    return known->second ||
           (!unit.package &&
            (!module || module->path->str().starts_with("Main")));
  };
  Checker &checker = session->checker.emplace(loader, options, isOwn);
  checker.isTesting =
      unit.package && unit.package->hasTest(realPath(unit.file.name));
  llvm::Expected<SourceFile> file = startOf(unit, session->sources);
  llvm::Error error =
      file ? loader.loadSource(*file, *session->module) : file.takeError();
  if (!error)
    error = checker.finish(/*isLibrary=*/unit.kind == Unit::Kind::Package);
  llvm::handleAllErrors(std::move(error), [&](const Problem &problem) {
    unit.problems.push_back(problem);
  });

  for (Finding &finding : checker.findings)
    if (isOwn(nullptr, finding.place.file))
      unit.findings.push_back(std::move(finding));
  for (StringRef name : session->sources.openedFiles())
    if (files.size() > 1 || unit.package)
      unit.loaded.push_back(realPath(name));
  // The process is about to end, and does that faster.
  if (files.size() == 1)
    llvm::BuryPointer(std::move(session));
}

/// A thread that cannot be started ends the process, so under a limit on
/// address space there are only as many as have room for a stack and a large
/// program.
static size_t countThreads(unsigned jobs) {
  constexpr rlim_t bytesPerThread = rlim_t{1} << 30;
  size_t count = llvm::hardware_concurrency(jobs).compute_thread_count();
  rlimit limit{};
  if (getrlimit(RLIMIT_AS, &limit) != 0)
    return count;
  return std::min<rlim_t>(count, limit.rlim_cur / bytesPerThread);
}

void Workspace::checkUnits(size_t first) {
  constexpr unsigned stackSize = 256 << 20;
  std::atomic<size_t> next = first;
  size_t doneCount = first;
  std::mutex progress;
  auto work = [&] {
    for (size_t index = 0; (index = next++) < units.size();) {
      checkUnit(units[index]);
      std::scoped_lock lock(progress);
      if (options.onProgress)
        options.onProgress(++doneCount, units.size());
    }
  };
  size_t count = std::min(countThreads(options.jobs), units.size() - first);
  if (count <= 1)
    return work();
  std::vector<llvm::thread> threads;
  while (threads.size() < count)
    threads.emplace_back(std::optional(stackSize), work);
  for (llvm::thread &thread : threads)
    thread.join();
}

/// Names a file as the user did, or else from where the user is.
void Workspace::respell(SourcePlace &place) const {
  if (auto known = spellings.find(realPath(place.file));
      known != spellings.end()) {
    place.file = known->second;
    return;
  }
  llvm::SmallString<128> working;
  StringRef file = place.file;
  if (!fs::current_path(working) && file.consume_front((working + "/").str()))
    place.file = file.str();
}

llvm::Error Workspace::check(Findings &findings) {
  checkUnits(0);
  llvm::StringSet<> loaded;
  for (const Unit &unit : units)
    loaded.insert_range(unit.loaded);
  size_t first = units.size();
  for (Unit &unit : waiting)
    if (!loaded.contains(realPath(unit.file.name)))
      units.push_back(std::move(unit));
  checkUnits(first);
  return collect(findings);
}

llvm::Error Workspace::collect(Findings &findings) {
  // A file that another has included makes no sense by itself.
  llvm::StringSet<> included;
  for (const Unit &unit : units)
    for (const std::string &file : unit.loaded)
      if (file != realPath(unit.file.name))
        included.insert(file);
  llvm::Error problems = llvm::Error::success();
  std::set<std::pair<SourcePlace, std::string>> seen;
  for (Unit &unit : units) {
    if (unit.kind == Unit::Kind::Script && unit.loaded.size() == 1 &&
        included.contains(unit.loaded.front()))
      continue;
    for (Finding &finding : unit.findings) {
      respell(finding.place);
      for (Problem::Note &note : finding.notes)
        respell(note.place);
      for (Finding::Frame &frame : finding.stack)
        respell(frame.place);
      if (seen.insert({finding.place, finding.kind}).second)
        findings.push_back(std::move(finding));
    }
    for (const Problem &problem : unit.problems)
      problems = llvm::joinErrors(std::move(problems),
                                  llvm::make_error<Problem>(problem));
  }
  return problems;
}

llvm::Error jl::checkFiles(mlir::MLIRContext &context,
                           ArrayRef<SourceFile> files,
                           const CheckOptions &options, Findings &findings) {
  return Workspace(context.getDialectRegistry(), files, options)
      .check(findings);
}

llvm::Error jl::checkModule(mlir::ModuleOp module, const CheckOptions &options,
                            Findings &findings) {
  if (llvm::none_of(module.getOps(), [](mlir::Operation &op) {
        return isa_and_present<JLDialect>(op.getDialect());
      }))
    return llvm::Error::success();
  SourceManager sources;
  Loader loader(*module.getContext(), sources, Loader::Mode::Check);
  provideReturnTypes(loader);
  Checker checker(loader, options, [](Module *, StringRef) { return true; });
  llvm::Error error = loader.loadIR(module);
  if (!error)
    error = checker.finish(/*isLibrary=*/false);
  llvm::append_range(findings, checker.findings);
  return error;
}
