//===- GotoCommands.cpp - The driver's commands on the goto language ------===//

#include "Language.h"
#include "Options.h"
#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/Frontend/Goto/Goto.h"

using namespace jabs;
using namespace jabs::driver;

static llvm::Error lower(Invocation &invocation) {
  return lowerGoto(invocation.file, invocation.sources, invocation.module);
}

/// Prints the variables that are constant at the exit, where the program stores
/// them in order of name.
static llvm::Expected<int> infer(Invocation &invocation) {
  if (llvm::Error error = invocation.requireNoArguments())
    return error;
  if (llvm::Error error = options::requireFormat({Format::Text}))
    return error;
  Loader loader(invocation.context, invocation.sources, Loader::Mode::Define);
  InferenceOptions limits;
  limits.prunesBranches = false;
  limits.keepsDetails = true;
  TypeInference inference(loader, limits);
  inference.followProgram([&](Specialization &program) {
    const auto &facts = program.details->facts;
    for (auto store : program.code->getRegion(0).getOps<jl::SetGlobalOp>())
      if (std::optional<int64_t> value =
              facts.lookup(store.getValue()).constantInt())
        llvm::outs() << store.getGlobal().getName().getValue() << " = "
                     << *value << '\n';
  });
  if (llvm::Error error = loader.loadIR(invocation.module))
    return error;
  return 0;
}

const Language driver::gotoLanguage = {
    .name = "goto",
    .extensions = {".goto"},
    .lower = lower,
    .run = onSource<lower, runJuliaIR>,
    .infer = onSource<lower, infer>,
};
