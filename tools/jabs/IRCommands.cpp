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

static llvm::Error checkFiles(CheckInvocation &check) {
  return check.forEachFile([&](SourceFile file) -> llvm::Error {
    Invocation invocation{check.sources, check.context, file, {}, {}};
    if (llvm::Error error = readIR(invocation))
      return error;
    if (holdsStage(invocation.module))
      return checkStageIR(invocation.module, check.findings);
    if (holdsGHC(invocation.module))
      checkGHCIR(invocation.module, check.findings);
    return checkJuliaIR(invocation.module, check.findings);
  });
}

const Language driver::irLanguage = {
    .name = "ir",
    .extensions = {".mlir", ".mlirbc"},
    .lower = readIR,
    .run = onIR<runJuliaIR, runGHCIR, runStageIR>,
    .infer = onIR<inferJuliaIR, inferGHCIR, inferStageIR>,
    .check = checkFiles,
};
