//===- CallWriter.cpp - Writes the calls of a specialization --------------===//

#include "BodyWriter.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;
using mlir::Value;

/// Past so many operations in a unit, only trivial callees are inlined.
constexpr size_t largestUnit = 3000;
constexpr unsigned trivialCost = 8;
/// The highest cost of a function that is inlined once into itself.
constexpr unsigned recursiveInlineCost = 24;

Value BodyWriter::builtin(StringRef name, Fact type, mlir::ValueRange arguments,
                          jabs::Effects effects) {
  bool isRemovable =
      !hasAny(effects, jabs::Effects::Throws | jabs::Effects::Writes |
                           jabs::Effects::Diverges);
  EffectsAttr known;
  if (isRemovable)
    known = EffectsAttr::get(builder.getContext(),
                             effects == jabs::Effects::None
                                 ? Effects::None
                                 : Effects::Reads | Effects::Allocates);
  return BuiltinOp::create(builder, loc, unit.typeFor(type), name, arguments,
                           known);
}

/// Reads a global, or assigns it if there is a `stored` value.
Value BodyWriter::accessGlobal(Operation *op, GlobalAttr global, Fact type,
                               Value stored) {
  Module *scope =
      unit.inference.program.findModule(Symbol::get(global.getModule()));
  if (!scope) {
    std::string feature = "`" + global.getModule().str() + "`";
    return builtin("unsupported", type, unit.constant(makeString(feature)),
                   jabs::Effects::All);
  }
  Values arguments = {unit.constant(scope),
                      unit.constant(Symbol::get(global.getName()))};
  if (stored)
    arguments.push_back(stored);
  return builtin(stored ? "setglobal!" : "getglobal", type, arguments,
                 jabs::Effects::All);
}

/// The called value and the arguments, with splats expanded.
BodyWriter::Values BodyWriter::valuesOfCall(Operation *op) {
  Values operands = operandsOf(op);
  if (auto call = dyn_cast<CallOp>(op)) {
    if (GlobalAttr global = call.getGlobalAttr()) {
      Inferred callee = unit.inference.readGlobal(global, op);
      Object *known = callee.effects == jabs::Effects::None
                          ? callee.value.constant()
                          : nullptr;
      operands.insert(operands.begin(),
                      known ? unit.constant(known)
                            : accessGlobal(op, global, callee.value));
    }
    return operands;
  }

  FactLattice &lattice = unit.inference.lattice;
  Values inputs = {operands.front()};
  const int64_t *length = body.details->splatLengths[op].begin();
  for (auto [operand, isSplatted] : llvm::zip_equal(
           llvm::drop_begin(operands), cast<ApplyOp>(op).getIsSplatted())) {
    if (!isSplatted) {
      inputs.push_back(operand);
      continue;
    }
    for (int64_t index : llvm::seq<int64_t>(*length++)) {
      SmallVector<Type *> types;
      for (Type *member : unionMembers(unit.typeOf(operand))) {
        auto *tuple = dyn_cast<DataType>(member);
        bool isKnown = tuple && tuple->isTuple() &&
                       index < std::ssize(tupleShape(tuple).fixed);
        types.push_back(isKnown ? tupleShape(tuple).fixed[index] : core().any);
      }
      inputs.push_back(builtin("getfield", lattice.ofType(makeUnion(types)),
                               {operand, unit.constant(internInt(index + 1))}));
    }
  }
  return inputs;
}

Value BodyWriter::writeCall(Operation *op) {
  if (isa<ApplyOp>(op) && !body.details->splatLengths.contains(op)) {
    Value result = copy(op, operandsOf(op));
    result.getDefiningOp<ApplyOp>().removeTargetsAttr();
    return result;
  }
  Values inputs = valuesOfCall(op);
  const CallPlan &call = plan.calls.at(op);
  if (call.cases.empty())
    return writeCase(op, {CallCase::Kind::Dynamic, nullptr}, inputs);
  if (call.cases.size() == 1 && call.isCovered)
    return writeCase(op, call.cases.front(), inputs);
  return writeSplit(op, call, inputs);
}

/// Goes on in a block where the inputs fit the case, and narrows them there.
void BodyWriter::testCase(const CallCase &next, Values &inputs,
                          Block *otherwise) {
  FactLattice &lattice = unit.inference.lattice;
  for (auto [input, type] :
       llvm::zip_equal(inputs, tupleShape(next.target->signature).fixed)) {
    if (isSubtype(unit.typeOf(input), type))
      continue;
    Value holds = builtin("isa", lattice.ofType(core().boolean),
                          {input, unit.constant(type)});
    Block *fitting = addBlock();
    IfOp::create(builder, loc, holds, mlir::ValueRange(), mlir::ValueRange(),
                 fitting, otherwise);
    builder.setInsertionPointToEnd(fitting);
  }
}

Value BodyWriter::writeSplit(Operation *op, const CallPlan &call,
                             const Values &inputs) {
  Fact fact = factOf(op->getResult(0));
  Block *merge = nullptr;
  auto finishCase = [&](Value value) {
    if (!value)
      return;
    if (!merge)
      (merge = addBlock())->addArgument(unit.typeFor(fact), loc);
    GotoOp::create(builder, loc, within(value, fact), merge);
  };
  bool mayMiss = true;
  for (const CallCase &next : call.cases) {
    Values narrowed = inputs;
    Block *otherwise = addBlock();
    if (&next != &call.cases.back() || !call.isCovered)
      testCase(next, narrowed, otherwise);
    finishCase(writeCase(op, next, narrowed));
    mayMiss = !otherwise->hasNoPredecessors();
    if (!mayMiss) {
      otherwise->erase();
      break;
    }
    builder.setInsertionPointToEnd(otherwise);
  }
  if (mayMiss)
    finishCase(writeCase(op, {CallCase::Kind::Dynamic, nullptr}, inputs));
  if (!merge)
    return {};
  builder.setInsertionPointToEnd(merge);
  return merge->getArgument(0);
}

bool BodyWriter::inlinesRecursion(const CallCase &next) {
  return !caller && next.kind == CallCase::Kind::Direct &&
         next.callee == &unit.root && !plan.hasLoop &&
         plan.cost <= recursiveInlineCost;
}

Value BodyWriter::writeCase(Operation *op, CallCase next, Values inputs) {
  Fact fact = factOf(op->getResult(0));
  if (next.kind == CallCase::Kind::Inline &&
      unit.operationCount > largestUnit &&
      unit.planner.planOf(*next.callee).cost > trivialCost)
    next = unit.planner.outOfLine(*next.target);
  if (next.kind == CallCase::Kind::Dynamic)
    return CallOp::create(builder, loc, unit.typeFor(fact), /*global=*/nullptr,
                          inputs, /*targets=*/nullptr,
                          /*inferredEffects=*/nullptr);

  for (auto [input, type] :
       llvm::zip_equal(inputs, tupleShape(next.target->signature).fixed))
    input = within(input, unit.inference.lattice.ofType(type));
  if (next.kind == CallCase::Kind::Builtin)
    return builtin(next.target->builtin->name, fact,
                   ArrayRef(inputs).drop_front(),
                   body.details->effects.lookup(op));
  if (next.kind == CallCase::Kind::Inline || inlinesRecursion(next))
    return BodyWriter(unit, *next.callee, next.callee->method, loc)
        .write(inputs);
  Type *call = next.target->signature;
  FuncOp callee =
      unit.declare(unit.linkage.functionFor(call), call, *next.callee);
  return InvokeOp::create(builder, loc, callee.getResultTypes().front(),
                          callee.getSymName(), inputs, /*hasSelf=*/true,
                          /*inferredEffects=*/nullptr);
}
