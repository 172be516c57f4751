//===- IRCommands.cpp - The driver's commands on IR -----------------------===//

#include "Language.h"
#include "jabs/Support/Locations.h"
#include "mlir/IR/Diagnostics.h"
#include "mlir/Parser/Parser.h"

using namespace jabs;
using namespace jabs::driver;

llvm::Error driver::collectDiagnostics(mlir::MLIRContext &context, Fault fault,
                                       function_ref<LogicalResult()> action) {
  llvm::Error errors = llvm::Error::success();
  mlir::ScopedDiagnosticHandler handler(&context, [&](mlir::Diagnostic &found) {
    if (found.getSeverity() != mlir::DiagnosticSeverity::Error)
      return;
    std::vector<Problem::Note> notes;
    for (mlir::Diagnostic &note : found.getNotes())
      notes.push_back({placeOf(note.getLocation()), note.str()});
    errors = llvm::joinErrors(
        std::move(errors),
        llvm::make_error<Problem>(fault, placeOf(found.getLocation()),
                                  found.str(), std::move(notes)));
  });
  if (failed(action()) && !errors)
    return llvm::make_error<Problem>(fault, SourcePlace(), "the IR is invalid");
  return errors;
}

static llvm::Error readIR(Invocation &invocation) {
  if (invocation.file.text.empty())
    return inputError({invocation.file.name.str()}, "the input is empty");
  llvm::SourceMgr manager;
  // Bytecode must be aligned, and a copy is.
  manager.AddNewSourceBuffer(llvm::MemoryBuffer::getMemBufferCopy(
                                 invocation.file.text, invocation.file.name),
                             {});
  llvm::Error error = collectDiagnostics(invocation.context, Fault::Input, [&] {
    invocation.module =
        mlir::parseSourceFile<mlir::ModuleOp>(manager, &invocation.context)
            .release();
    return success(invocation.module != nullptr);
  });
  if (error || !holdsGHC(invocation.module))
    return error;
  return applyGoal(invocation);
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
