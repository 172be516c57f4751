//===- Loader.cpp - Takes in a Julia program, as source or IR -------------===//

#include "jabs/Loader/Loader.h"

#include "Parts.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Support/Locations.h"

using namespace jabs;

Loader::Loader(mlir::MLIRContext &context, SourceManager &sources, Mode mode) {
  context.loadDialect<jl::JLDialect>();
  parts = std::make_unique<Parts>(*this, context, sources, mode);
}

Loader::~Loader() = default;

Program &Loader::program() { return parts->program; }
Interpreter &Loader::interpreter() { return parts->interpreter; }
std::optional<int> Loader::exitStatus() const { return parts->exitStatus; }
std::optional<int> Loader::takeExitStatus() {
  return std::exchange(parts->exitStatus, {});
}
bool Loader::isWorldOpen() const {
  return parts->sequencer.isWorldOpen && parts->mode != Mode::Check;
}
bool Loader::mayEvaluate() const {
  return parts->sequencer.mayEvaluate() && parts->mode != Mode::Check;
}
bool Loader::juliaHasField(TypeName *type, Symbol *field) {
  return JuliaApi::hasField(type, field);
}
bool Loader::juliaHasKeyword(Symbol *function, Symbol *keyword) {
  return JuliaApi::hasKeyword(function, keyword);
}
std::vector<StringRef> Loader::juliaExports() {
  return JuliaApi::baseExports();
}
Doubts &Loader::doubts() { return parts->rehearsal.doubts; }
void Loader::setProject(StringRef folder) { parts->packages.project = folder; }
ArrayRef<Loader::MissingImport> Loader::missingImports() const {
  return parts->missingImports.all();
}
bool Loader::isPortable(Object *term) {
  return parts->constants.isPortable(term);
}
mlir::Attribute Loader::portableConstant(Object *value) {
  return parts->constants.portable(value);
}

llvm::Error Loader::loadSource(SourceFile file, mlir::ModuleOp module) {
  if (llvm::Error error = parts->library.open())
    return error;
  parts->packages.programFile = file.name;
  return parts->reader.loadProgram(file, module) ? llvm::Error::success()
                                                 : takeError();
}

llvm::Error Loader::requireCompleteIR() {
  if (const std::optional<Problem> &gap = parts->reader.gapInIR())
    return llvm::make_error<Problem>(*gap);
  return llvm::Error::success();
}

llvm::Error Loader::loadIR(mlir::ModuleOp module) {
  if (llvm::Error error = parts->library.open())
    return error;
  parts->packages.programFile = placeOf(module.getLoc()).file;
  parts->reader.avoidNamesOfIR();
  for (auto function : module.getOps<jl::FuncOp>())
    if (listener && !function.isExternal() && !function.getMethod())
      listener->codeHidden(function);
  for (mlir::Operation &op : module.getOps()) {
    if (!isa_and_present<jl::JLDialect>(op.getDialect()))
      continue;
    if (isa<jl::ToplevelOp>(op))
      parts->reader.currentFile = placeOf(op.getLoc()).file;
    if (!parts->sequencer.load(&op))
      return takeError();
  }
  return llvm::Error::success();
}

llvm::Error Loader::runExitHooks(int status) {
  Program &program = parts->program;
  Module &base = program.baseModule();
  // The list is loaded when it is first used, and most programs never do so.
  if (!base.names.lookup(Symbol::get("EXIT_HOOKS")).binding ||
      parts->interpreter.callLatest(
          {program.libraryValue(base, "run_exit_hooks"), internInt(status)}))
    return llvm::Error::success();
  return takeError();
}

//===----------------------------------------------------------------------===//
// Queries
//===----------------------------------------------------------------------===//

/// The type that an argument of a query stands for: `::T`, `x::T` or a value.
static Type *readArgument(Loader::Parts &parts, syntax::Node *node) {
  TypeReader::Scope scope{parts.program.mainModule()};
  if (syntax::Expr *splat = asExpr(node, syntax::Head::Splat)) {
    Type *element = readArgument(parts, splat->args.front());
    return element ? makeVararg(element) : nullptr;
  }
  syntax::Expr *typed = asExpr(node, syntax::Head::TypeAssert);
  Object *value =
      parts.types.evaluate(typed ? typed->args.back() : node, scope);
  if (!value || !typed)
    return value ? dispatchTypeOf(value) : nullptr;
  return isa<Type>(value) ? cast<Type>(value)
                          : parts.interpreter.raiseTypeError(
                                "the call", core().type->wrapper, value);
}

llvm::Expected<Type *> Loader::readCall(StringRef text) {
  SourceFile file = parts->sources.add("<call>", text);
  llvm::Expected<syntax::Node *> node =
      syntax::parseExpression(file.text, parts->sources, parts->arena);
  if (!node)
    return node.takeError();
  syntax::Expr *call = asExpr(*node, syntax::Head::Call);
  if (!call)
    return toolError(parts->sources.place((*node)->loc),
                     "expected a call, such as 'f(::Int64)'");
  SmallVector<Type *> elements;
  for (syntax::Node *argument : call->args) {
    if (asExpr(argument, syntax::Head::Parameters) ||
        asExpr(argument, syntax::Head::Keyword) ||
        (!elements.empty() && isa<Vararg>(elements.back())))
      return toolError(parts->sources.place(argument->loc),
                       "expected positional arguments, with '...' only last");
    elements.push_back(llvm::cast_if_present<Type>(parts->runForDefinition(
        [&] { return readArgument(*parts, argument); })));
    if (!elements.back()) {
      parts->failedAt(argument->loc);
      return takeError();
    }
  }
  return makeTuple(elements);
}

//===----------------------------------------------------------------------===//
// Errors
//===----------------------------------------------------------------------===//

/// The text that `showerror` gives for an exception.
static std::string describe(Loader::Parts &parts, Object *exception) {
  Program &program = parts.program;
  program.pin(exception);
  Object *text = parts.runForDefinition([&] {
    return parts.interpreter.callLatest(
        {program.libraryValue(program.baseModule(), "describe_uncaught"),
         exception});
  });
  (void)parts.interpreter.takeFailure();
  if (auto *string = dyn_cast_if_present<String>(text))
    return string->str().str();
  std::string name = "uncaught " + program.spell(exception->type);
  Object *first = fieldCount(exception) ? getField(exception, 0) : nullptr;
  if (isa_and_present<String, Symbol>(first))
    name += ": " + static_cast<TextObject *>(first)->str().str();
  return name;
}

static Problem describeFailure(Loader::Parts &parts,
                               const Interpreter::Failure &failure) {
  if (!failure.halt)
    return {Fault::Input, {}, describe(parts, failure.exception)};
  const Halt &halt = *failure.halt;
  if (halt.kind == Halt::Kind::Sandbox)
    return {Fault::Tool, halt.place,
            "cannot evaluate this without running the program: " +
                halt.message};
  return {halt.kind == Halt::Kind::Unsupported ? Fault::Tool : Fault::Input,
          halt.place, halt.message};
}

llvm::Error Loader::takeError() {
  constexpr size_t mostCallers = 8;
  Interpreter::Failure failure = parts->interpreter.takeFailure();
  if (failure.halt && failure.halt->kind == Halt::Kind::Exit) {
    parts->exitStatus = failure.halt->status;
    return llvm::Error::success();
  }
  Problem problem = describeFailure(*parts, failure);
  // The error stands in the user's code; those of its callers follow as notes.
  bool showsLibrary = parts->library.isFromFolder();
  SourcePlace previous = problem.place;
  for (const Interpreter::TraceEntry &frame : failure.trace) {
    SourcePlace place =
        placeOf(mlir::Location::getFromOpaquePointer(frame.location));
    if ((frame.method && frame.method->isLibrary && !showsLibrary) ||
        !place.line || place == previous)
      continue;
    if (!problem.place.line)
      problem.place = place;
    else if (problem.notes.size() < mostCallers)
      problem.notes.push_back({place, "called from here"});
    previous = place;
  }
  return llvm::make_error<Problem>(std::move(problem));
}
