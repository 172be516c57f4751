//===- JuliaCommands.cpp - The driver's commands on Julia -----------------===//

#include "JuliaCommands.h"

#include "Options.h"
#include "jabs/Analysis/Types/TypeVerifier.h"
#include "jabs/Check/Julia/Checks.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/JIT/JuliaJIT.h"
#include "jabs/Report/TypeReport.h"
#include "llvm/Support/BuryPointer.h"

#include <chrono>

using namespace jabs;
using namespace jabs::driver;

namespace {
enum class Input : uint8_t { Source, IR };
} // namespace

/// Makes an object that lasts to the end of the process, which is quicker than
/// taking it apart.
template <typename T, typename... Args> static T &makeLasting(Args &&...args) {
  T *object = new T(std::forward<Args>(args)...);
  llvm::BuryPointer(object);
  return *object;
}

Loader &driver::makeLoader(Invocation &invocation, Loader::Mode mode) {
  auto &loader =
      makeLasting<Loader>(invocation.context, invocation.sources, mode);
  loader.setProject(options::project);
  provideReturnTypes(loader);
  return loader;
}

static llvm::Error load(Loader &loader, Invocation &invocation, Input input) {
  return input == Input::IR
             ? loader.loadIR(invocation.module)
             : loader.loadSource(invocation.file, invocation.module);
}

static llvm::Error lower(Invocation &invocation) {
  if (llvm::Error error = invocation.requireNoArguments())
    return error;
  Loader &loader = makeLoader(invocation, Loader::Mode::Define);
  if (llvm::Error error = load(loader, invocation, Input::Source))
    return error;
  return loader.requireCompleteIR();
}

template <Input From> static llvm::Expected<int> run(Invocation &invocation) {
  Loader &loader = makeLoader(invocation, Loader::Mode::Run);
  loader.interpreter().arguments = invocation.arguments;
  if (options::verifyTypes)
    makeLasting<TypeVerifier>(loader);
  else if (options::tier != Tier::Interpret)
    makeLasting<JuliaJIT>(
        loader, invocation.context,
        JuliaJIT::Options{options::tier == Tier::JIT,
                          options::traceCompile ? &llvm::errs() : nullptr,
                          options::printCompiled ? &llvm::errs() : nullptr});
  llvm::Error error = load(loader, invocation, From);
  int status = error ? 1 : loader.exitStatus().value_or(0);
  error = llvm::joinErrors(std::move(error), loader.runExitHooks(status));
  if (error)
    return error;
  return loader.exitStatus().value_or(0);
}

static llvm::Expected<int> parse(Invocation &invocation) {
  if (llvm::Error error = invocation.requireNoArguments())
    return error;
  syntax::Arena arena;
  llvm::Expected<syntax::Expr *> tree =
      syntax::parseAll(invocation.file.text, invocation.sources, arena);
  if (!tree)
    return tree.takeError();
  syntax::printSExpr(llvm::outs(), *tree);
  llvm::outs() << '\n';
  return 0;
}

template <Input From> static llvm::Expected<int> infer(Invocation &invocation) {
  if (invocation.arguments.empty())
    return toolError({}, "expected calls after the file, such as 'f(::Int64)'");
  Loader &loader = makeLoader(invocation, Loader::Mode::Define);
  loader.marksAssignments = options::annotate;
  InferenceOptions limits;
  limits.keepsDetails = options::annotate || options::stats;
  auto &inference = makeLasting<TypeInference>(loader, limits);
  inference.followProgram();
  if (llvm::Error error = load(loader, invocation, From))
    return error;

  SmallVector<Type *> calls;
  for (StringRef text : invocation.arguments)
    if (llvm::Error error =
            loader.readCall(text).moveInto(calls.emplace_back()))
      return error;
  ConcreteShare share;
  for (Type *call : calls) {
    ResolvedCall resolved = inference.inferCall(call);
    if (options::annotate)
      printAnnotatedSource(llvm::outs(), inference, invocation.sources,
                           resolved);
    else
      llvm::outs() << loader.program().spell(resolved.outcome.value.type())
                   << '\n';
    if (options::stats)
      share.add(resolved);
  }
  if (options::stats)
    share.print(llvm::outs());
  return 0;
}

static llvm::Expected<int> inferSource(Invocation &invocation) {
  if (llvm::Error error = options::requireFormat({Format::Text, Format::HTML}))
    return error;
  return options::format == Format::HTML ? printJuliaPage(invocation)
                                         : infer<Input::Source>(invocation);
}

llvm::Expected<int> driver::runJuliaIR(Invocation &invocation) {
  return run<Input::IR>(invocation);
}

llvm::Expected<int> driver::inferJuliaIR(Invocation &invocation) {
  if (llvm::Error error = options::requireFormat({Format::Text}))
    return error;
  return infer<Input::IR>(invocation);
}

static jl::CheckOptions checkOptions() {
  return {options::strict, options::perf, options::project, options::jobs, {}};
}

llvm::Error driver::checkJuliaIR(mlir::ModuleOp module, Findings &findings) {
  return jl::checkModule(module, checkOptions(), findings);
}

static llvm::Error checkSources(CheckInvocation &invocation) {
  using Clock = std::chrono::steady_clock;
  constexpr StringLiteral clearLine = "\r\x1B[K";
  Clock::time_point showFrom = Clock::now() + std::chrono::milliseconds(500);
  bool isShown = false;
  jl::CheckOptions options = checkOptions();
  if (llvm::errs().is_displayed())
    options.onProgress = [&](size_t done, size_t all) {
      if ((isShown |= Clock::now() >= showFrom))
        llvm::errs() << clearLine << "checked " << done << " of " << all
                     << " programs";
    };
  llvm::Error error = jl::checkFiles(invocation.context, invocation.files,
                                     options, invocation.findings);
  if (isShown)
    llvm::errs() << clearLine;
  return error;
}

const Language driver::juliaLanguage = {
    .name = "julia",
    .extensions = {".jl"},
    .lower = lower,
    .run = run<Input::Source>,
    .infer = inferSource,
    .parse = parse,
    .check = checkSources,
};
