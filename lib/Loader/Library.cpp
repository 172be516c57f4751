//===- Library.cpp - Loads our Base on demand -----------------------------===//

#include "Parts.h"

#include "jabs/Base/Embedded.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/Support/Process.h"

using namespace jabs;
using Key = LibraryIndex::Key;

llvm::Error Library::open() {
  if (index)
    return llvm::Error::success();
  std::optional<std::string> folder =
      llvm::sys::Process::GetEnv("JABS_BASE_DIR");
  if (folder)
    if (llvm::Error error = LibraryIndex::build(*folder, parts.sources)
                                .moveInto(imageFromFolder))
      return error;
  index.emplace(folder ? imageFromFolder : embedded::libraryImage());
  return llvm::Error::success();
}

void Library::loadForm(Module &module, StringRef form) {
  // A failure that is pending must outlast the loading of what reports it.
  Interpreter::Failure pending = parts.interpreter.takeFailure();
  auto forms = syntax::parseForms(form, parts.sources, parts.arena);
  Object *value =
      forms ? parts.reader.loadLibraryForm(module, forms->front().node)
            : parts.fail(forms.takeError());
  if (!value) {
    // The form is left out, as a method that needs a missing type must be.
    Interpreter::Failure failure = parts.interpreter.takeFailure();
    if (!failure.halt || (failure.halt->kind != Halt::Kind::Unsupported &&
                          failure.halt->kind != Halt::Kind::Sandbox)) {
      parts.interpreter.resume(std::move(failure));
      parts.failedAt(llvm::SMLoc::getFromPointer(form.data()));
      parts.sources.report(llvm::errs(), parts.loader.takeError());
    }
  }
  parts.interpreter.resume(std::move(pending));
}

void Library::load(const LibraryIndex::Entry &entry) {
  if (!loadedForms.insert(entry.form.data()).second)
    return;
  if (openFiles.insert(entry.fileOffset).second) {
    SourceFile file = index->fileOf(entry);
    parts.sources.borrow(file.name, file.text);
  }
  loadForm(*findModule(entry.module), entry.form);
}

//===----------------------------------------------------------------------===//
// Modules and names
//===----------------------------------------------------------------------===//

Module &Library::addModule(Module *parent, Symbol *name) {
  Module &added = parts.program.addModule(parent, name, /*isBare=*/false,
                                          /*isLibrary=*/true);
  for (const LibraryIndex::Entry &entry :
       index->find(Key::Using, added.path->str()))
    load(entry);
  return added;
}

Module *Library::findModule(StringRef path) {
  Symbol *symbol = Symbol::get(path);
  if (Module *known = parts.program.findModule(symbol))
    return known;
  if (path.contains('.') || index->find(Key::Submodule, path).empty())
    return nullptr;
  return &addModule(nullptr, symbol);
}

void Library::loadName(Module &module, Symbol *name) {
  StringRef text = name->str();
  if (!module.isLibrary) {
    if (text == "eval" || text == "include")
      defineEvaluator(module, name);
    return;
  }
  std::string path = (module.path->str() + "." + text).str();
  if (path == "Base.START_FOLDER") {
    parts.program.define(*parts.program.declare(module, name),
                         makeString(parts.packages.startFolder));
    return;
  }
  if (path == "Base.PROGRAM_FILE") {
    Binding &binding = *parts.program.declare(module, name);
    parts.program.setDeclaredType(binding, core().string);
    binding.value = makeString(parts.packages.programFile);
    return;
  }
  if (SmallVector<LibraryIndex::Entry> forms = index->find(Key::Name, path);
      !forms.empty())
    load(forms.front());
  else if (!index->find(Key::Function, path).empty())
    parts.definer.newFunction(module, name);
  else if (!index->find(Key::Submodule, path).empty())
    addModule(&module, name);
}

/// Gives a module its own `eval` or `include`, as functions that the program
/// may add methods to.
void Library::defineEvaluator(Module &module, Symbol *name) {
  parts.definer.newFunction(module, name);
  syntax::Arena &arena = parts.arena;
  syntax::Node *argument = arena.name({}, "x");
  auto call = [&](ArrayRef<syntax::Node *> operands) {
    return arena.expr({}, syntax::Head::Call, operands);
  };
  syntax::Node *target =
      arena.globalRef({},
                      (name->str() == "eval" ? parts.program.coreModule()
                                             : parts.program.baseModule())
                          .path,
                      name);
  if (!parts.reader.loadLibraryForm(
          module,
          arena.expr({}, syntax::Head::Assign,
                     {call({arena.name({}, name), argument}),
                      call({target, arena.spliced({}, &module), argument})})))
    llvm::reportFatalInternalError("cannot define " + name->str());
}

//===----------------------------------------------------------------------===//
// Methods
//===----------------------------------------------------------------------===//

Library::Backlog Library::findMethods(MethodFamily &family) const {
  TypeName *name = family.name;
  Module *owner = parts.program.findModule(name->module);
  if (!owner || !owner->isLibrary)
    return {};
  Key key = family.isConstructor ? Key::Constructor
            : name->functionName ? Key::Method
                                 : Key::Callable;
  Backlog backlog;
  llvm::append_range(
      backlog.entries,
      index->find(
          key, (key == Key::Method ? name->functionName : name->name)->str()));
  return backlog;
}

/// Whether there can be values that the method applies to.
bool Library::canApply(const LibraryIndex::Entry &entry) const {
  for (StringRef rest = entry.requiredTypes; !rest.empty();) {
    StringRef type;
    std::tie(type, rest) = rest.split(',');
    if (!loadedTypes.contains(type))
      return false;
  }
  return true;
}

void Library::loadMethods(MethodFamily &family, bool fully) {
  auto found = backlogs.find(&family);
  if (found == backlogs.end())
    found = backlogs.try_emplace(&family, findMethods(family)).first;
  Backlog &backlog = found->second;
  if (backlog.entries.empty() ||
      (!fully && backlog.typeCount == loadedTypes.size()))
    return;
  backlog.typeCount = loadedTypes.size();

  // Loading may come back here, so the entries leave the backlog first.
  SmallVector<LibraryIndex::Entry> ready;
  llvm::erase_if(backlog.entries, [&](const LibraryIndex::Entry &entry) {
    bool isReady = fully || canApply(entry);
    if (isReady)
      ready.push_back(entry);
    return isReady;
  });
  for (const LibraryIndex::Entry &entry : ready)
    load(entry);
}
