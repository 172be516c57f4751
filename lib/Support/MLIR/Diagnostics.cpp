//===- Diagnostics.cpp - Between problems and MLIR's diagnostics ----------===//

#include "jabs/Support/Diagnostics.h"

#include "jabs/Support/IRText.h"
#include "jabs/Support/Locations.h"
#include "mlir/IR/Diagnostics.h"
#include "mlir/Parser/Parser.h"

using namespace jabs;

llvm::Error jabs::collectDiagnostics(mlir::MLIRContext &context, Fault fault,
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

LogicalResult jabs::emitProblems(mlir::Location fallback, llvm::Error error) {
  llvm::handleAllErrors(std::move(error), [&](const Problem &problem) {
    mlir::InFlightDiagnostic diagnostic =
        mlir::emitError(locationOf(problem.place, fallback), problem.message);
    for (const Problem::Note &note : problem.notes)
      diagnostic.attachNote(locationOf(note.place, fallback)) << note.message;
  });
  return failure();
}

llvm::Expected<mlir::OwningOpRef<mlir::ModuleOp>>
jabs::parseIR(SourceFile file, mlir::MLIRContext &context) {
  if (file.text.empty())
    return inputError({file.name.str()}, "the input is empty");
  auto buffer = prepareIR(file);
  if (!buffer)
    return buffer.takeError();
  llvm::SourceMgr manager;
  manager.AddNewSourceBuffer(std::move(*buffer), {});
  mlir::OwningOpRef<mlir::ModuleOp> module;
  if (llvm::Error error = collectDiagnostics(context, Fault::Input, [&] {
        module = mlir::parseSourceFile<mlir::ModuleOp>(manager, &context);
        return success(static_cast<bool>(module));
      }))
    return error;
  return module;
}
