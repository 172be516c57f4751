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
  return collectDiagnostics(invocation.context, Fault::Input, [&] {
    invocation.module =
        mlir::parseSourceFile<mlir::ModuleOp>(manager, &invocation.context)
            .release();
    return success(invocation.module != nullptr);
  });
}

template <Command OnJulia>
static llvm::Expected<int> onIR(Invocation &invocation) {
  if (llvm::Error error = readIR(invocation))
    return error;
  return OnJulia(invocation);
}

const Language driver::irLanguage = {"ir",    {".mlir", ".mlirbc"},
                                     readIR,  onIR<runJuliaIR>,
                                     nullptr, onIR<inferJuliaIR>};
