//===- JLOps.cpp - The interfaces of jl's operations ----------------------===//

#include "jabs/Dialect/JL/JLOps.h"

#include "Syntax.h"
#include "jabs/Dialect/VersionedBytecode.h"
#include "mlir/IR/Builders.h"

using namespace mlir;
using namespace jabs::jl;

#define GET_OP_CLASSES
#include "jabs/Dialect/JL/JLOps.cpp.inc"

void JLDialect::initialize() {
  addInterfaces<jabs::VersionedBytecode<1>>();
  registerInliner();
  registerTypesAndAttributes();
  addOperations<
#define GET_OP_LIST
#include "jabs/Dialect/JL/JLOps.cpp.inc"
      >();
}

Operation *JLDialect::materializeConstant(OpBuilder &builder, Attribute value,
                                          Type type, Location loc) {
  if (!isa<ValueType>(type) || !isConstant(value))
    return nullptr;
  return ConstantOp::create(builder, loc, type, value);
}

bool MethodOp::hasVarargs() {
  if (getArgumentTypes().empty())
    return false;
  Type last = cast<TypeAttr>(getArgumentTypes().getValue().back()).getValue();
  StringRef head =
      cast<ValueType>(last).getSpelling().getValue().split('{').first;
  return head == "Vararg" || head.ends_with(".Vararg");
}

OpFoldResult ConstantOp::fold(FoldAdaptor /*adaptor*/) { return getValue(); }

//===----------------------------------------------------------------------===//
// Effects
//===----------------------------------------------------------------------===//

void jabs::jl::addMemoryEffects(
    Operation *op, std::optional<Effects> inferred,
    SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  auto has = [&](Effects wanted) {
    return !inferred || bitEnumContainsAny(*inferred, wanted);
  };
  // MLIR has no word for throwing or never returning, and keeps what writes.
  if (has(Effects::Writes | Effects::Throws | Effects::Diverges))
    effects.emplace_back(MemoryEffects::Write::get());
  if (has(Effects::Reads))
    effects.emplace_back(MemoryEffects::Read::get());
  if (has(Effects::Allocates))
    effects.emplace_back(MemoryEffects::Allocate::get(), op->getResult(0));
}

//===----------------------------------------------------------------------===//
// Branches
//===----------------------------------------------------------------------===//

SuccessorOperands GotoOp::getSuccessorOperands(unsigned /*index*/) {
  return SuccessorOperands(getDestOperandsMutable());
}

SuccessorOperands IfOp::getSuccessorOperands(unsigned index) {
  return SuccessorOperands(index == 0 ? getTrueOperandsMutable()
                                      : getFalseOperandsMutable());
}

SuccessorOperands TryOp::getSuccessorOperands(unsigned index) {
  return SuccessorOperands(index == 0 ? getBodyOperandsMutable()
                                      : getHandlerOperandsMutable());
}
