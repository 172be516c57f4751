//===- StageOps.cpp - The stage dialect -----------------------------------===//

#include "jabs/Dialect/Stage/StageOps.h"

#include "jabs/Dialect/VersionedBytecode.h"
#include "jabs/Support/LLVM.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/DialectImplementation.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::stage;

namespace jabs::stage {
static bool hasArguments(mlir::Region &region, unsigned least, unsigned most) {
  return least <= region.getNumArguments() && region.getNumArguments() <= most;
}
} // namespace jabs::stage

#include "jabs/Dialect/Stage/StageDialect.cpp.inc"
#include "jabs/Dialect/Stage/StageEnums.cpp.inc"

#define GET_TYPEDEF_CLASSES
#include "jabs/Dialect/Stage/StageTypes.cpp.inc"

#define GET_OP_CLASSES
#include "jabs/Dialect/Stage/StageOps.cpp.inc"

void StageDialect::initialize() {
  addInterfaces<jabs::VersionedBytecode<1>>();
  addTypes<ValueType>();
  addOperations<
#define GET_OP_LIST
#include "jabs/Dialect/Stage/StageOps.cpp.inc"
      >();
}

StringRef stage::spellOperator(Form form) {
  static constexpr std::array<StringLiteral, 7> spellings = {
      "+", "-", "*", "/", "<", "<=", "="};
  assert(isOperator(form));
  return spellings[llvm::to_underlying(form)];
}

unsigned stage::arityOf(Form form) {
  switch (form) {
  case Form::Unit:
    return 0;
  case Form::Int:
  case Form::Bool:
    return 1;
  case Form::If:
  case Form::Set:
    return 3;
  default:
    return 2;
  }
}

mlir::StringAttr stage::getCodeVariable(mlir::Operation *op) {
  return llvm::TypeSwitch<mlir::Operation *, mlir::StringAttr>(op)
      .Case<CodeFunOp, CodeLetOp, CodeForOp>(
          [](auto binder) { return binder.getVariableAttr(); })
      .Default([](mlir::Operation *) { return nullptr; });
}

void stage::eraseGenerator(GeneratorOp generator) {
  generator->dropAllReferences();
  generator->walk([](mlir::Operation *op) { op->erase(); });
}

LogicalResult GeneratorOp::verifyRegions() {
  mlir::Dialect *dialect = (*this)->getDialect();
  mlir::WalkResult result =
      getBody().walk<mlir::WalkOrder::PreOrder>([&](mlir::Operation *op) {
        if (op->getDialect() == dialect)
          return mlir::WalkResult::advance();
        op->emitOpError("cannot stand in a generator");
        return mlir::WalkResult::interrupt();
      });
  return failure(result.wasInterrupted());
}

LogicalResult ComputeOp::verify() {
  if (!isOperator(getForm()))
    return emitOpError("needs arithmetic or a comparison");
  return success();
}

LogicalResult CodeBuildOp::verify() {
  if (getParts().size() != arityOf(getForm()))
    return emitOpError("has ")
           << getParts().size() << " operands, but '"
           << stringifyForm(getForm()) << "' takes " << arityOf(getForm());
  return success();
}
