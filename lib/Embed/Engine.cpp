//===- Engine.cpp - Julia inside another program --------------------------===//

#include "jabs/Embed/Engine.h"

#include "Trampolines.h"
#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/InitAll.h"
#include "jabs/JIT/JuliaJIT.h"
#include "jabs/Support/Diagnostics.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Transforms/Passes.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;

static mlir::DialectRegistry makeRegistry() {
  mlir::DialectRegistry registry;
  registerAllDialects(registry);
  return registry;
}

static llvm::Error parsePipeline(StringRef pipeline,
                                 mlir::PassManager &passes) {
  static std::once_flag registered;
  std::call_once(registered, [] {
    mlir::registerTransformsPasses();
    registerAllPasses();
  });
  std::string message;
  llvm::raw_string_ostream os(message);
  if (failed(mlir::parsePassPipeline(pipeline, passes, os)))
    return toolError({}, StringRef(message).trim());
  return llvm::Error::success();
}

class Engine::Impl {
public:
  Impl();

  /// A function that `lookup` has given out.
  struct Export {
    Impl &engine;
    Object *callee;
    CSignature signature;
  };
  static void callExport(void *data, uint64_t *words);

  /// Reads `f(::A, ::B)::R`, and gives the type of the call.
  llvm::Expected<Type *> readSignature(StringRef text, CSignature &signature);
  llvm::Error runPasses(mlir::PassManager &passes, mlir::ModuleOp module);
  /// Passes on the outcome of running Julia code, of which `exit` is a failure.
  llvm::Error finishRun(llvm::Error error);

  mlir::MLIRContext context;
  SourceManager sources;
  std::vector<mlir::OwningOpRef<mlir::ModuleOp>> modules;
  mlir::PassManager unitPasses;
  Loader loader;
  TypeInference inference;
  JuliaJIT jit;
  Trampolines trampolines;
  std::deque<Export> exports;
  std::optional<Problem> callError;
};

Engine::Impl::Impl()
    : context(makeRegistry(), mlir::MLIRContext::Threading::DISABLED),
      unitPasses(&context, mlir::ModuleOp::getOperationName(),
                 mlir::PassManager::Nesting::Implicit),
      loader(context, sources, Loader::Mode::Run), inference(loader, {}),
      jit(loader, context,
          {.transform =
               [this](mlir::ModuleOp unit) {
                 return runPasses(unitPasses, unit);
               }}),
      trampolines(context) {
  context.printOpOnDiagnostic(false);
  provideReturnTypes(loader);
}

Engine::Engine() : impl(std::make_unique<Impl>()) {
  // Loading opens the library, which every other function needs.
  llvm::consumeError(add(Format::Source, "", "<start>"));
}

Engine::~Engine() = default;

//===----------------------------------------------------------------------===//
// Code and passes
//===----------------------------------------------------------------------===//

llvm::Error Engine::Impl::finishRun(llvm::Error error) {
  llvm::outs().flush();
  if (std::optional<int> status = loader.takeExitStatus(); status && !error)
    return inputError({}, "the program called exit(" + Twine(*status) + ")");
  return error;
}

llvm::Error Engine::Impl::runPasses(mlir::PassManager &passes,
                                    mlir::ModuleOp module) {
  if (passes.empty())
    return llvm::Error::success();
  return collectDiagnostics(context, Fault::Input,
                            [&] { return passes.run(module); });
}

/// The IR in `file`, or an empty module for its source.
static llvm::Expected<mlir::OwningOpRef<mlir::ModuleOp>>
openModule(Engine::Format format, SourceFile file, mlir::MLIRContext &context) {
  if (format == Engine::Format::IR)
    return parseIR(file, context);
  return mlir::OwningOpRef(mlir::ModuleOp::create(
      mlir::FileLineColLoc::get(&context, file.name, 0, 0)));
}

llvm::Error Engine::add(Format format, StringRef text, StringRef name) {
  SourceFile file = impl->sources.add(name, text);
  auto opened = openModule(format, file, impl->context);
  if (!opened)
    return opened.takeError();
  mlir::ModuleOp module = *impl->modules.emplace_back(std::move(*opened));
  return impl->finishRun(format == Format::IR
                             ? impl->loader.loadIR(module)
                             : impl->loader.loadSource(file, module));
}

llvm::Expected<std::string> Engine::transform(Format format, StringRef text,
                                              StringRef name,
                                              StringRef pipeline) {
  mlir::PassManager passes(&impl->context, mlir::ModuleOp::getOperationName(),
                           mlir::PassManager::Nesting::Implicit);
  if (llvm::Error error = parsePipeline(pipeline, passes))
    return error;
  SourceManager sources;
  SourceFile file = sources.add(name, text);
  auto module = openModule(format, file, impl->context);
  if (!module)
    return module.takeError();
  if (format == Format::Source) {
    Loader lowering(impl->context, sources, Loader::Mode::Define);
    provideReturnTypes(lowering);
    if (llvm::Error error = lowering.loadSource(file, **module))
      return error;
    if (llvm::Error error = lowering.requireCompleteIR())
      return error;
  }
  if (llvm::Error error = impl->runPasses(passes, **module))
    return error;
  std::string printed;
  llvm::raw_string_ostream os(printed);
  (*module)->print(os, mlir::OpPrintingFlags().enableDebugInfo());
  return printed;
}

mlir::PassManager &Engine::unitPasses() { return impl->unitPasses; }

llvm::Error Engine::addUnitPasses(StringRef pipeline) {
  return parsePipeline(pipeline, impl->unitPasses);
}

llvm::Expected<std::string> Engine::inferType(StringRef call) {
  llvm::Expected<Type *> type = impl->loader.readCall(call);
  if (!type)
    return type.takeError();
  return impl->loader.program().spell(
      impl->inference.inferCall(*type).outcome.value.type());
}

//===----------------------------------------------------------------------===//
// Calls to and from C
//===----------------------------------------------------------------------===//

llvm::Expected<Type *> Engine::Impl::readSignature(StringRef text,
                                                   CSignature &signature) {
  auto [head, result] = text.rsplit(")::");
  if (result.empty())
    return toolError({}, "expected a signature such as 'f(::Int64)::Float64', "
                         "not '" +
                             text + "'");
  Type *call = nullptr, *returned = nullptr;
  if (llvm::Error error = loader.readCall((head + ")").str()).moveInto(call))
    return error;
  if (llvm::Error error =
          loader.readCall(("Core.tuple(::" + result + ")").str())
              .moveInto(returned))
    return error;

  TupleShape shape = tupleShape(call), results = tupleShape(returned);
  for (Type *argument : llvm::drop_begin(shape.fixed))
    signature.arguments.push_back(
        CSignature::admit(argument, /*isResult=*/false));
  if (results.fixed.size() == 2)
    signature.result =
        CSignature::admit(results.fixed.back(), /*isResult=*/true);
  if (shape.fixed.empty() || shape.rest || !signature.result ||
      llvm::is_contained(signature.arguments, nullptr))
    return toolError({}, "C cannot pass the types of '" + text + "'");
  return call;
}

static uint64_t toWord(Object *value) {
  uint64_t word = 0;
  std::memcpy(&word, value->payload(), value->type->layout().size);
  return word;
}

void Engine::Impl::callExport(void *data, uint64_t *words) {
  auto &[engine, callee, signature] = *static_cast<Export *>(data);
  Interpreter &interpreter = engine.loader.interpreter();
  ValueList values = {callee};
  for (auto [index, type] : llvm::enumerate(signature.arguments))
    values.push_back(boxBits(type, &words[index]));

  // Whoever asks for a function pointer wants compiled code at once.
  llvm::SaveAndRestore eager(engine.jit.programThreshold, 0U);
  Object *result = interpreter.callLatest(values);
  bool isVoid = signature.result == core().nothingType;
  if (result && !isVoid && result->type != signature.result)
    result = interpreter.raiseTypeError("return", signature.result, result);
  words[0] = result && !isVoid ? toWord(result) : 0;
  llvm::handleAllErrors(
      engine.finishRun(result ? llvm::Error::success()
                              : engine.loader.takeError()),
      [&](const Problem &problem) { engine.callError = problem; });
}

llvm::Expected<void *> Engine::lookup(StringRef signature) {
  CSignature types;
  llvm::Expected<Type *> call = impl->readSignature(signature, types);
  if (!call)
    return call.takeError();
  Object *callee =
      impl->inference.lattice.ofType(tupleShape(*call).fixed[0]).constant();
  if (!callee)
    return toolError({}, "'" + signature + "' does not call a named function");
  Program &program = impl->loader.program();
  if (!program.dispatch(*call, program.latestWorld()).method)
    return inputError({}, "no method matches " + program.spellCall(*call));
  return impl->trampolines.fromC(
      types, Impl::callExport,
      &impl->exports.emplace_back(Impl::Export{*impl, callee, types}));
}

llvm::Error Engine::takeCallError() {
  if (std::optional<Problem> problem = std::exchange(impl->callError, {}))
    return llvm::make_error<Problem>(std::move(*problem));
  return llvm::Error::success();
}

llvm::Error Engine::registerFunction(StringRef signature, void *address) {
  // The function may not exist yet, so another stands in while types are read.
  auto [name, rest] = signature.split('(');
  CSignature types;
  if (llvm::Error error =
          impl->readSignature(("Core.tuple(" + rest).str(), types).takeError())
    return error;
  if (!address)
    return toolError({}, "the address of '" + name + "' is null");
  llvm::Expected<Trampolines::Caller> caller =
      impl->trampolines.toC(types, address);
  if (!caller)
    return caller.takeError();

  Interpreter &interpreter = impl->loader.interpreter();
  interpreter.hostFunctions.emplace_back(
      [&interpreter, types, call = *caller](ArrayRef<Object *> arguments) {
        auto typeOf = [](Object *value) { return value->type; };
        if (!llvm::equal(llvm::map_range(arguments, typeOf), types.arguments))
          return static_cast<Object *>(interpreter.raiseArgumentError(
              "wrong types for a host function"));
        auto words = llvm::map_to_vector<8>(arguments, toWord);
        words.push_back(0);
        llvm::outs().flush();
        call(words.data());
        return boxBits(types.result, words.data());
      });

  Program &program = impl->loader.program();
  std::string parameters, passed;
  for (auto [index, type] : llvm::enumerate(types.arguments)) {
    parameters += llvm::formatv("x{0}::{1},", index, program.spell(type));
    passed += llvm::formatv(", x{0}", index);
  }
  return add(Format::Source,
             llvm::formatv("{0}({1}) = Core.call_host({2}{3})::{4}", name,
                           parameters, interpreter.hostFunctions.size() - 1,
                           passed, program.spell(types.result))
                 .str(),
             "<host>");
}
