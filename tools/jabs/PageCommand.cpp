//===- PageCommand.cpp - `jabs infer --format=html` -----------------------===//

#include "JuliaCommands.h"
#include "Options.h"
#include "jabs/Check/Julia/Checks.h"
#include "jabs/Report/TypePage.h"
#include "jabs/Support/Suppression.h"

using namespace jabs;
using namespace jabs::driver;

namespace {
struct MethodList : Loader::Listener {
  void methodAdded(Method &method) override { methods.push_back(&method); }

  std::vector<Method *> methods;
};
} // namespace

/// Maps the calls of the command line or, if there are none, the whole program.
static llvm::Error mapTypes(Invocation &invocation, TypeInference &inference,
                            TypeMap &types) {
  MethodList defined;
  if (invocation.arguments.empty())
    inference.followProgram(
        [&](Specialization &statement) { types.add(statement); }, &defined);
  else
    inference.followProgram();
  llvm::scope_exit forget([&] { inference.followProgram(); });
  if (llvm::Error error =
          inference.loader.loadSource(invocation.file, invocation.module))
    return error;

  for (StringRef text : invocation.arguments) {
    llvm::Expected<Type *> call = inference.loader.readCall(text);
    if (!call)
      return call.takeError();
    types.add(inference.inferCall(*call));
  }
  // Callers tend to come last, and know more than a signature says.
  std::vector<Method *> methods = std::exchange(defined.methods, {});
  for (Method *method : llvm::reverse(methods))
    types.addIfUnreached(*method);
  return llvm::Error::success();
}

/// The invocation's file, and the others that it has loaded code from.
static SmallVector<SourceFile> filesToShow(Invocation &invocation,
                                           const TypeMap &types) {
  SmallVector<SourceFile> files = {invocation.file};
  auto names = llvm::to_vector(invocation.sources.openedFiles());
  llvm::sort(names);
  for (StringRef name : names) {
    auto spot = types.spots().lower_bound({name.str(), 0, 0});
    if (name == invocation.file.name || spot == types.spots().end() ||
        spot->first.file != name)
      continue;
    if (auto file = llvm::expectedToOptional(invocation.sources.open(name)))
      files.push_back(*file);
  }
  return files;
}

llvm::Expected<int> driver::printJuliaPage(Invocation &invocation) {
  Loader &loader = makeLoader(invocation, Loader::Mode::Define);
  loader.marksAssignments = true;
  InferenceOptions limits;
  limits.keepsDetails = true;
  TypeInference inference(loader, limits);
  TypeMap types(inference);
  if (llvm::Error error = mapTypes(invocation, inference, types))
    return error;

  Findings findings;
  jl::CheckOptions checks;
  checks.project = options::project;
  if (llvm::Error error = addSyntaxFindings(
          jl::checkFiles(invocation.context, invocation.file, checks, findings),
          findings))
    return error;
  SmallVector<SourceFile> files = filesToShow(invocation, types);
  applyIgnoreComments(findings, files, invocation.sources);
  sortFindings(findings);
  printTypePage(llvm::outs(), types, files, findings);
  return 0;
}
