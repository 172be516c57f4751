//===- Julia.cpp - Findings, types and methods of Julia -------------------===//

#include "Analysis.h"

#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/Check/Julia/Package.h"
#include "jabs/Report/Bodies.h"
#include "jabs/Support/Locations.h"
#include "jabs/Support/Text.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Path.h"

using namespace jabs;
using namespace jabs::server;
using mlir::Operation;

/// The document, then the open one that appears to include it, and so on.
static SmallVector<SourceFile> findIncluders(Analysis &analysis) {
  SmallVector<SourceFile> chain = {analysis.file};
  SmallVector<SourceFile> others(analysis.otherDocuments);
  for (;;) {
    StringRef name = llvm::sys::path::filename(chain.back().name);
    auto *includer = llvm::find_if(others, [&](SourceFile other) {
      return other.text.contains("include(") &&
             (other.text.contains(("\"" + name + "\"").str()) ||
              other.text.contains(("/" + name + "\"").str()));
    });
    if (includer == others.end())
      return chain;
    chain.push_back(*includer);
    others.erase(includer);
  }
}

llvm::Error server::checkJulia(Analysis &analysis, Findings &findings) {
  return jl::checkFiles(analysis.context, findIncluders(analysis),
                        analysis.options, findings);
}

namespace {

/// Sums up, for each token of the document, all the specializations that the
/// program reaches.
class TypeIndex : private Loader::Listener {
public:
  explicit TypeIndex(Analysis &analysis);

  /// Infers the program that `start` begins.
  void load(SourceFile start, StringRef project);
  /// Whether any code of the document has been inferred.
  bool isEmpty() const { return scopes.empty(); }
  Annotations annotate();

private:
  struct Site {
    StringRef token;
    /// What is assigned to the variable that the token names.
    Fact assigned;
    /// The results, by the tuple type of the call.
    llvm::MapVector<Type *, Fact> calls;
    llvm::SmallSetVector<Method *, 1> methods;
    /// What the global that the token names holds.
    Fact read;
  };
  /// A method or a statement.
  struct Scope {
    unsigned lastLine = 0;
    llvm::StringMap<Fact> variables, arguments;
  };

  void methodAdded(Method &method) override { methods.push_back(&method); }

  void inferUnreached(bool closures);
  void walk(const Specialization &root);
  void addBody(const Specialization &body, const SourcePlace &start);
  void addOperation(const Specialization &body, Operation *op, StringRef token,
                    Scope &scope);
  void widen(Fact &known, Fact fact) {
    known =
        inference.lattice.join(known, inference.lattice.ofType(fact.type()));
  }
  Annotation annotateVariable(StringRef name, Fact fact, bool wantsHint);
  void annotateSite(const Site &site, Annotations &annotations);
  void annotateUses(const SourcePlace &start, const Scope &scope,
                    Annotations &annotations);

  Analysis &analysis;
  const TextMap &text;
  Loader loader;
  Program &program;
  TypeInference inference;
  std::vector<Method *> methods;
  /// Definitions, each of which is several methods if it has keywords or
  /// defaults.
  llvm::DenseSet<mlir::Location> reached;

  VisitedBodies visited;
  std::map<const char *, Site> sites;
  std::map<SourcePlace, Scope> scopes;
  /// The names whose type is given already.
  llvm::DenseSet<const char *> typed;
};

} // namespace

static InferenceOptions withDetails() {
  InferenceOptions options;
  options.keepsDetails = true;
  return options;
}

TypeIndex::TypeIndex(Analysis &analysis)
    : analysis(analysis), text(analysis.text),
      loader(analysis.context, analysis.sources, Loader::Mode::Check),
      program(loader.program()), inference(loader, withDetails()) {
  loader.marksAssignments = true;
  provideReturnTypes(loader);
  inference.followProgram([this](Specialization &root) { walk(root); }, this);
}

void TypeIndex::load(SourceFile start, StringRef project) {
  loader.setProject(project);
  // The findings tell of it, and what did load is still worth showing.
  llvm::consumeError(loader.loadSource(start, analysis.makeModule()));
  inferUnreached(/*closures=*/false);
  inferUnreached(/*closures=*/true);
}

void TypeIndex::inferUnreached(bool closures) {
  // What these call is inferred too, but other callers may pass it more.
  llvm::DenseSet<mlir::Location> called = reached;
  for (Method *method : std::vector(methods)) {
    TypeName *family = program.familyName(method->signature);
    bool isClosure =
        !family->functionName && family->name->str().starts_with("#");
    if (isClosure == closures && !method->isGenerated &&
        !called.contains(method->definition->getLoc()) &&
        method->isActiveIn(program.latestWorld()) &&
        analysis.isHere(placeOf(method->definition->getLoc()).file))
      for (Type *call : unionMembers(method->signature))
        walk(inference.inferBody(method->definition, method, call));
  }
}

void TypeIndex::walk(const Specialization &root) {
  forEachReached(root, visited, [&](const Specialization &body) {
    SourcePlace start = placeOf(body.code->getLoc());
    if (analysis.isHere(start.file))
      addBody(body, start);
    return true;
  });
}

void TypeIndex::addBody(const Specialization &body, const SourcePlace &start) {
  if (body.method)
    reached.insert(body.code->getLoc());
  Scope &scope = scopes[start];
  scope.lastLine = std::max(scope.lastLine, start.line);
  forEachArgument(body, [&](StringRef name, Fact fact) {
    widen(scope.arguments[name], fact);
    widen(scope.variables[name], fact);
  });
  for (Operation &op : body.code->getRegion(0).getOps()) {
    SourcePlace place = placeOf(op.getLoc());
    if (place.file != start.file)
      continue;
    scope.lastLine = std::max(scope.lastLine, place.line);
    if (body.details->effects.contains(&op))
      addOperation(body, &op, text.tokenAt(place), scope);
  }
}

void TypeIndex::addOperation(const Specialization &body, Operation *op,
                             StringRef token, Scope &scope) {
  const Specialization::Details &details = *body.details;
  auto site = [&]() -> Site & {
    Site &found = sites[token.data()];
    found.token = token;
    return found;
  };
  // Macros and lowering put operations where the source names something else.
  auto isNamed = [&](StringRef name) { return composeAccents(token) == name; };
  if (auto store = dyn_cast<jl::SetGlobalOp>(op);
      store && isNamed(store.getGlobal().getName()))
    widen(site().assigned, details.facts.lookup(op->getOperand(0)));
  if (op->getNumResults() == 0)
    return;

  Fact fact = details.facts.lookup(op->getResult(0));
  auto call = details.calls.find(op);
  if (auto named = dyn_cast<mlir::NameLoc>(op->getLoc())) {
    widen(scope.variables[named.getName()], fact);
    if (isNamed(named.getName()))
      widen(site().assigned, fact);
  } else if (auto read = dyn_cast<jl::GetGlobalOp>(op)) {
    if (isNamed(read.getGlobal().getName()))
      widen(site().read, fact);
  } else if (call != details.calls.end() && body.isWritten(op) &&
             call->second.signature && !call->second.signature->isBottom()) {
    widen(site().calls[call->second.signature], fact);
    for (const CallTarget &target : call->second.targets)
      if (target.method && !target.method->isLibrary)
        site().methods.insert(target.method);
  }
}

Annotation TypeIndex::annotateVariable(StringRef name, Fact fact,
                                       bool wantsHint) {
  std::string type = "::" + program.spell(fact.type());
  bool namesClosure = StringRef(type).contains("var\"#");
  wantsHint &= fact.type() != core().any && !namesClosure &&
               !text.after(name).ltrim(' ').starts_with("::");
  return {text.rangeOf(name), name.str() + type, wantsHint ? type : ""};
}

void TypeIndex::annotateSite(const Site &site, Annotations &annotations) {
  bool isAssigned = !site.assigned.isBottom();
  if (isAssigned || !site.read.isBottom()) {
    typed.insert(site.token.data());
    annotations.push_back(annotateVariable(
        site.token, isAssigned ? site.assigned : site.read, isAssigned));
  }
  Annotation annotation{text.rangeOf(site.token), ""};
  for (auto [signature, result] : site.calls)
    annotation.hover += (annotation.hover.empty() ? "" : "\n") +
                        program.spellCall(signature) +
                        "::" + program.spell(result.type());
  for (Method *method : site.methods)
    if (auto found = analysis.locate(placeOf(method->definition->getLoc())))
      annotation.definitions.push_back(*found);
  if (!site.calls.empty())
    annotations.push_back(std::move(annotation));
}

/// A closure stands at its arrow. This moves the start of such `code` back to
/// that of its arguments.
static StringRef includeArguments(StringRef code, StringRef wholeText) {
  if (!code.starts_with("->"))
    return code;
  StringRef before =
      wholeText.take_front(code.begin() - wholeText.begin()).rtrim(' ');
  for (unsigned depth = 0; !before.empty(); before = before.drop_back()) {
    if (depth == 0 && StringRef(" \t\n([,;=").contains(before.back()))
      break;
    depth += (before.back() == ')') - (before.back() == '(');
  }
  return {before.end(), static_cast<size_t>(code.end() - before.end())};
}

/// SSA has no operation for reading a variable, so this looks for their names.
void TypeIndex::annotateUses(const SourcePlace &start, const Scope &scope,
                             Annotations &annotations) {
  StringRef rest = text.from(start.line, start.column)
                       .drop_back(text.from(scope.lastLine + 1, 1).size());
  rest = includeArguments(rest, analysis.file.text);
  llvm::StringSet<> seen;
  for (bool isField = false; !rest.empty();) {
    StringRef token = takeName(rest);
    std::string name = composeAccents(token);
    Fact fact = scope.variables.lookup(name);
    if (!token.empty() && !isField && !fact.isBottom()) {
      // An argument is first named where it is declared.
      bool declares =
          scope.arguments.contains(name) && seen.insert(name).second;
      if (typed.insert(token.data()).second)
        annotations.push_back(annotateVariable(
            token, declares ? scope.arguments.lookup(name) : fact, declares));
    }
    isField = rest.front() == '.';
    rest = rest.drop_front(std::max<size_t>(token.size(), 1));
  }
}

Annotations TypeIndex::annotate() {
  Annotations annotations;
  for (const Site &site : llvm::make_second_range(sites))
    annotateSite(site, annotations);
  // An inner scope starts later, and has the first claim to a name.
  for (const auto &[start, scope] : llvm::reverse(scopes))
    annotateUses(start, scope, annotations);
  return annotations;
}

Annotations server::annotateJulia(Analysis &analysis) {
  SourceFile outermost = findIncluders(analysis).back();
  std::optional<jl::Package> package = jl::packageOf(outermost.name);
  SmallVector<SourceFile> starts;
  if (package && outermost.name.starts_with(package->folder + "/src/"))
    starts.push_back(
        analysis.sources.add("<package>", "import " + package->name));
  else if (package)
    if (auto tests =
            llvm::expectedToOptional(analysis.sources.open(package->tests())))
      starts.push_back(*tests);
  starts.push_back(outermost);
  if (outermost.name != analysis.file.name)
    starts.push_back(analysis.file);

  // The first program that turns out to hold the document.
  for (SourceFile start : starts) {
    TypeIndex index(analysis);
    index.load(start, package ? package->folder : analysis.options.project);
    if (!index.isEmpty())
      return index.annotate();
  }
  return {};
}
