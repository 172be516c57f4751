//===- Host.cpp - Serves the running program ------------------------------===//

#include "Parts.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Support/Locations.h"

using namespace jabs;
using Parts = Loader::Parts;

/// How long a macro or a statement with definitions may run under analysis.
constexpr uint64_t definitionSteps = 20'000'000;

Parts::Parts(Loader &loader, mlir::MLIRContext &context, SourceManager &sources,
             Mode mode)
    : loader(loader), context(context), sources(sources), mode(mode),
      library(*this), program(*this), interpreter(program),
      expander(interpreter, sources, arena), types(*this), constants(*this),
      definer(*this), sequencer(*this), reader(*this), api(*this) {}

void Parts::loadName(Module &module, Symbol *name) {
  library.loadName(module, name);
}

void Parts::loadMethods(MethodFamily &family, bool fully) {
  library.loadMethods(family, fully);
  definer.retryClosureMethods(family.name);
}

bool Parts::juliaExports(Module &module, Symbol *name) {
  return JuliaApi::exports(module, name);
}

bool Parts::juliaHasName(Module &module, Symbol *name) {
  return JuliaApi::hasName(module, name) || missingImports.binds(module, name);
}

bool Parts::juliaHasOtherMethod(Type *call) { return api.hasOtherMethod(call); }

mlir::Operation *Parts::bodyOf(Method &method, Type *call) {
  return definer.bodyOf(method, call);
}

Method *Parts::methodOf(mlir::Operation *definition) {
  return definer.methodOf(definition);
}

Object *Parts::valueOf(mlir::Attribute constant) {
  return constants.valueOf(constant);
}

LogicalResult Parts::requireMayDefine() {
  if (!interpreter.sandbox() || interpreter.sandbox()->mayDefine)
    return success();
  return toFailure(
      interpreter.halt({Halt::Kind::Sandbox, "it evaluates code"}));
}

LogicalResult Parts::define(mlir::Operation *definition) {
  return success(succeeded(requireMayDefine()) &&
                 (rehearsal.isActive() ? rehearsal.define(definition)
                                       : definer.define(definition)));
}

Object *Parts::eval(Module &module, Object *syntax) {
  syntax::Node *node =
      succeeded(requireMayDefine()) ? expander.toSyntax(syntax, {}) : nullptr;
  return node ? reader.eval(module, node) : nullptr;
}

Object *Parts::include(Module &module, StringRef path) {
  if (failed(requireMayDefine()))
    return nullptr;
  auto load = [&] { return reader.include(module, path); };
  // Checking takes the file's statements in turn, as it does the program's.
  return mode == Mode::Check ? interpreter.runIn(nullptr, load) : load();
}

Object *Parts::parse(StringRef text, StringRef fileName) {
  llvm::Expected<syntax::Expr *> tree =
      syntax::parseAll(sources.add(fileName, text).text, sources, arena);
  if (tree)
    return expander.toValue(*tree);
  auto *meta = cast<Module>(program.libraryValue(program.baseModule(), "Meta"));
  auto *type = cast<DataType>(program.libraryValue(*meta, "ParseError"));
  return interpreter.raise(makeStruct(
      type, {makeString(llvm::toString(tree.takeError())), core().nothing}));
}

Object *Parts::macroExpand(Module &module, Object *syntax, bool recursively) {
  syntax::Node *node =
      succeeded(requireMayDefine()) ? expander.toSyntax(syntax, {}) : nullptr;
  node = node ? expander.expand(node, module, recursively) : nullptr;
  return node ? expander.toValue(node) : nullptr;
}

Type *Parts::returnType(Type *call) {
  Type *type = loader.inferReturnType ? loader.inferReturnType(call) : nullptr;
  // A run knows more than analysis does, and may find a narrower type.
  if (type && (!interpreter.sandbox() || interpreter.sandbox()->mayDefine ||
               isDispatchLeaf(type)))
    return type;
  return interpreter.halt({Halt::Kind::Sandbox, "it depends on inference"});
}

Object *Parts::runForDefinition(function_ref<Object *()> body) {
  if (sequencer.isExecuting())
    return body();
  Sandbox sandbox{definitionSteps, /*mayDefine=*/true,
                  /*isRehearsal=*/mode == Mode::Check};
  return interpreter.runIn(&sandbox, body);
}

syntax::Node *Parts::expandForDefinition(syntax::Node *node, Module &module) {
  runForDefinition([&] {
    node = expander.expand(node, module);
    return core().nothing;
  });
  return node;
}

std::nullptr_t Parts::fail(llvm::Error error) {
  llvm::handleAllErrors(std::move(error), [&](const Problem &problem) {
    interpreter.halt({problem.fault == Fault::Input ? Halt::Kind::Invalid
                                                    : Halt::Kind::Unsupported,
                      problem.message, 0, problem.place});
  });
  return nullptr;
}

std::nullptr_t Parts::failedAt(mlir::Location location) {
  Interpreter::Failure failure = interpreter.takeFailure();
  failure.trace.push_back({location.getAsOpaquePointer(), nullptr});
  return interpreter.resume(std::move(failure));
}

std::nullptr_t Parts::failedAt(llvm::SMLoc location) {
  return failedAt(locate(location));
}

mlir::Location Parts::locate(llvm::SMLoc location) {
  return locationOf(sources.locate(location), &context);
}
