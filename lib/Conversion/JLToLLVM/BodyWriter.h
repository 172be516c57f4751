//===- BodyWriter.h - Copies a specialization into a unit -------*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_BODYWRITER_H
#define JABS_LIB_CONVERSION_JLTOLLVM_BODYWRITER_H

#include "Planner.h"
#include "jabs/Conversion/JLToLLVM/Linkage.h"
#include "mlir/IR/Builders.h"

namespace jabs::jl {

/// The function that is being written.
struct Unit {
  FuncOp declare(mlir::StringAttr name, Type *call, Specialization &callee);
  mlir::Value constant(Object *value);
  Type *typeOf(mlir::Value value) { return linkage.typeOf(value.getType()); }
  ValueType typeFor(Fact fact) {
    return linkage.typeFor(fact.type(), fact.maybeUnset());
  }

  TypeInference &inference;
  Planner &planner;
  Linkage &linkage;
  /// The result that was first declared for each function, which all must use.
  DenseMap<mlir::Attribute, Type *> &results;
  mlir::SymbolTable symbols;
  mlir::OpBuilder builder;
  Specialization &root;
  FuncOp function = {};
  DenseMap<Object *, mlir::Value> constants{0};
  size_t operationCount = 0;
};

/// Writes one body at the unit's insertion point, which it leaves where the
/// body has returned. A value's type may be narrower than its fact.
class BodyWriter {
public:
  /// `caller` is the location of the call that is inlined, if there is one.
  BodyWriter(Unit &unit, Specialization &body, Method *shown,
             mlir::LocationAttr caller);

  /// Takes the called value and the arguments. Null if it never returns.
  mlir::Value write(ArrayRef<mlir::Value> inputs);

private:
  using Values = SmallVector<mlir::Value, 4>;

  // BodyWriter.cpp
  Fact factOf(mlir::Value value) { return body.details->facts.lookup(value); }
  mlir::Block *addBlock();
  /// `value`, with a type that is within `fact`.
  mlir::Value within(mlir::Value value, Fact fact);
  Values operandsOf(mlir::Operation *op);
  void bindArguments(ArrayRef<mlir::Value> inputs);
  void writeBlock(mlir::Block *block);
  mlir::Value writeOperation(mlir::Operation *op);
  mlir::Value copy(mlir::Operation *op, mlir::ValueRange operands);
  void writeTerminator(mlir::Operation *op);
  void writeReturn(mlir::Value value);
  void jump(mlir::Operation *branch, unsigned successor);
  mlir::Block *edgeBlock(mlir::Operation *branch, unsigned successor);

  // CallWriter.cpp
  mlir::Value builtin(StringRef name, Fact type, mlir::ValueRange arguments,
                      jabs::Effects effects = jabs::Effects::None);
  mlir::Value accessGlobal(mlir::Operation *op, GlobalAttr global, Fact type,
                           mlir::Value stored = {});
  Values valuesOfCall(mlir::Operation *op);
  mlir::Value writeCall(mlir::Operation *op);
  mlir::Value writeSplit(mlir::Operation *op, const CallPlan &call,
                         const Values &inputs);
  void testCase(const CallCase &next, Values &inputs, mlir::Block *otherwise);
  mlir::Value writeCase(mlir::Operation *op, CallCase next, Values inputs);
  bool inlinesRecursion(const CallCase &next);

  Unit &unit;
  mlir::OpBuilder &builder;
  Specialization &body;
  const BodyPlan &plan;
  Method *shown;
  mlir::LocationAttr caller;
  mlir::Location loc;

  mlir::Value self;
  DenseMap<mlir::Value, mlir::Value> values;
  /// Where the copy of each block goes.
  DenseMap<mlir::Block *, mlir::Block *> blocks;
  /// Where control is after a return, and with what.
  mlir::Block *exit = nullptr;
  mlir::Value result;
};

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_BODYWRITER_H
