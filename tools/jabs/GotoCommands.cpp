//===- GotoCommands.cpp - The driver's commands on the goto language ------===//

#include "Language.h"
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
  Loader loader(invocation.context, invocation.sources, Loader::Mode::Define);
  InferenceOptions options;
  options.prunesBranches = false;
  options.keepsDetails = true;
  TypeInference inference(loader, options);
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

const Language driver::gotoLanguage = {"goto",  {".goto"},
                                       lower,   onSource<lower, runJuliaIR>,
                                       nullptr, onSource<lower, infer>};
