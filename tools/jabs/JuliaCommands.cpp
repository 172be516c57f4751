//===- JuliaCommands.cpp - The driver's commands on Julia -----------------===//

#include "Language.h"
#include "Options.h"
#include "jabs/Analysis/Types/TypeVerifier.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/Support/BuryPointer.h"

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

static Loader &makeLoader(Invocation &invocation, Loader::Mode mode) {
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
  if (!invocation.arguments.empty())
    return toolError({}, "expected one file, with the options before it");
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
  llvm::Error error = load(loader, invocation, From);
  int status = error ? 1 : loader.exitStatus().value_or(0);
  error = llvm::joinErrors(std::move(error), loader.runExitHooks(status));
  if (error)
    return error;
  return loader.exitStatus().value_or(0);
}

static llvm::Expected<int> parse(Invocation &invocation) {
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
  auto &inference = makeLasting<TypeInference>(loader, InferenceOptions());
  inference.followProgram();
  if (llvm::Error error = load(loader, invocation, From))
    return error;

  SmallVector<Type *> calls;
  for (StringRef text : invocation.arguments)
    if (llvm::Error error =
            loader.readCall(text).moveInto(calls.emplace_back()))
      return error;
  for (Type *call : calls)
    llvm::outs() << loader.program().spell(
                        inference.inferCall(call).outcome.value.type())
                 << '\n';
  return 0;
}

llvm::Expected<int> driver::runJuliaIR(Invocation &invocation) {
  return run<Input::IR>(invocation);
}

llvm::Expected<int> driver::inferJuliaIR(Invocation &invocation) {
  return infer<Input::IR>(invocation);
}

const Language driver::juliaLanguage = {
    "julia", {".jl"}, lower, run<Input::Source>, parse, infer<Input::Source>};
