//===- IRCommands.cpp - The driver's commands on IR -----------------------===//

#include "Language.h"

using namespace jabs;
using namespace jabs::driver;

static llvm::Error readIR(Invocation &invocation) {
  auto module = parseIR(invocation.file, invocation.context);
  if (!module)
    return module.takeError();
  invocation.module = module->release();
  return holdsGHC(invocation.module) ? applyGoal(invocation)
                                     : llvm::Error::success();
}

template <Command OnJulia, Command OnGHC, Command OnStage>
static llvm::Expected<int> onIR(Invocation &invocation) {
  if (llvm::Error error = readIR(invocation))
    return error;
  if (holdsStage(invocation.module))
    return OnStage(invocation);
  return holdsGHC(invocation.module) ? OnGHC(invocation) : OnJulia(invocation);
}

static llvm::Error checkIR(CheckInvocation &check) {
  for (SourceFile file : check.files) {
    Invocation invocation{check.sources, check.context, file, {}, {}};
    if (llvm::Error error = readIR(invocation))
      return error;
    if (holdsStage(invocation.module)) {
      if (llvm::Error error = checkStageIR(invocation.module, check.findings))
        return error;
      continue;
    }
    if (holdsGHC(invocation.module))
      checkGHCIR(invocation.module, check.findings);
    if (llvm::Error error = checkJuliaIR(invocation.module, check.findings))
      return error;
  }
  return llvm::Error::success();
}

const Language driver::irLanguage = {
    "ir",    {".mlir", ".mlirbc"},
    readIR,  onIR<runJuliaIR, runGHCIR, runStageIR>,
    nullptr, onIR<inferJuliaIR, inferGHCIR, inferStageIR>,
    checkIR};
