//===- BodyWriter.cpp - Copies a specialization into a unit ---------------===//

#include "BodyWriter.h"

#include "jabs/Conversion/JLToLLVM/JLToLLVM.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;
using mlir::Value;

/// Conversion splits blocks, at a cost that grows with their length.
constexpr size_t longestBlock = 48;

//===----------------------------------------------------------------------===//
// The unit
//===----------------------------------------------------------------------===//

UnitWriter::UnitWriter(TypeInference &inference, Linkage &linkage)
    : inference(inference), linkage(linkage),
      planner(std::make_unique<Planner>(inference)) {}

UnitWriter::~UnitWriter() = default;

FuncOp Unit::declare(mlir::StringAttr name, Type *call,
                     Specialization &callee) {
  if (auto known = symbols.lookup<FuncOp>(name))
    return known;
  auto types = llvm::map_to_vector(
      tupleShape(call).fixed,
      [&](Type *type) -> mlir::Type { return linkage.typeFor(type); });
  Type *result = results.try_emplace(name, callee.result.type()).first->second;
  mlir::OpBuilder detached(builder.getContext());
  auto declared = FuncOp::create(
      detached, callee.code->getLoc(), name,
      builder.getFunctionType(ArrayRef(types).drop_front(),
                              linkage.typeFor(result)),
      builder.getStringAttr("private"), mlir::TypeAttr::get(types.front()),
      /*takesSelf=*/true, /*method=*/nullptr, /*argumentNames=*/nullptr,
      /*arg_attrs=*/nullptr, /*res_attrs=*/nullptr);
  symbols.insert(declared);
  return declared;
}

Value Unit::constant(Object *value) {
  Value &known = constants[value];
  if (!known) {
    auto atEntry = mlir::OpBuilder::atBlockBegin(&function.front());
    auto *type = dyn_cast<Type>(value);
    known = ConstantOp::create(atEntry, function.getLoc(),
                               linkage.typeFor(type && type->hasFreeVars
                                                   ? value->type
                                                   : dispatchTypeOf(value)),
                               linkage.attributeFor(value));
  }
  return known;
}

/// Removes what only folded operations had needed.
static void eraseDeadCode(FuncOp function) {
  for (Block &block : llvm::reverse(function.getBody()))
    for (Operation &op : llvm::make_early_inc_range(llvm::reverse(block)))
      if (mlir::isOpTriviallyDead(&op))
        op.erase();
}

FuncOp UnitWriter::write(mlir::ModuleOp module, mlir::StringAttr name,
                         Type *call, Operation *code, Method *method,
                         Method *shown) {
  if (!isDispatchTuple(call))
    return {};
  Specialization &root = inference.inferBody(code, method, call);
  if (!planner->planOf(root).isCompilable)
    return {};
  Unit unit{inference,
            *planner,
            linkage,
            results,
            mlir::SymbolTable(module),
            mlir::OpBuilder(module.getContext()),
            root};
  FuncOp function = unit.function = unit.declare(name, call, root);
  function.setPublic();
  unit.builder.setInsertionPointToEnd(function.addEntryBlock());
  SmallVector<Value> inputs = {
      SelfOp::create(unit.builder, code->getLoc(), *function.getSelfType())};
  llvm::append_range(inputs, function.getArguments());
  if (Value result = BodyWriter(unit, root, shown, {}).write(inputs))
    ReturnOp::create(unit.builder, code->getLoc(), result);
  eraseDeadCode(function);
  return function;
}

//===----------------------------------------------------------------------===//
// Values
//===----------------------------------------------------------------------===//

BodyWriter::BodyWriter(Unit &unit, Specialization &body, Method *shown,
                       mlir::LocationAttr caller)
    : unit(unit), builder(unit.builder), body(body),
      plan(unit.planner.planOf(body)), shown(shown), caller(caller),
      loc(body.code->getLoc()) {}

Block *BodyWriter::addBlock() {
  return &unit.function.getBody().emplaceBlock();
}

Value BodyWriter::within(Value value, Fact fact) {
  if (Object *constant = unit.planner.constantOf(fact))
    return unit.constant(constant);
  bool maybeUnset = cast<ValueType>(value.getType()).getMaybeUnset();
  Type *type = unit.typeOf(value);
  bool fits = type == fact.type() || isSubtype(type, fact.type());
  if (fits && (!maybeUnset || fact.maybeUnset()))
    return value;
  return AssumeOp::create(builder, loc,
                          unit.linkage.typeFor(fits ? type : fact.type(),
                                               maybeUnset && fact.maybeUnset()),
                          value);
}

BodyWriter::Values BodyWriter::operandsOf(Operation *op) {
  Values operands;
  for (mlir::OpOperand &use : op->getOpOperands()) {
    Value value = values.lookup(use.get());
    if (cast<ValueType>(value.getType()).getMaybeUnset() && !acceptsUnset(use))
      value = RequireSetOp::create(builder, loc,
                                   unit.linkage.typeFor(unit.typeOf(value)),
                                   value, "", nullptr);
    operands.push_back(value);
  }
  return operands;
}

void BodyWriter::bindArguments(ArrayRef<Value> inputs) {
  self = inputs.front();
  Block *entry = plan.blocks.front();
  for (auto [index, argument] : llvm::enumerate(entry->getArguments())) {
    if (argument.use_empty())
      continue;
    Fact fact = factOf(argument);
    bool isRest = body.method && body.method->isVariadic &&
                  index + 1 == entry->getNumArguments();
    values[argument] =
        within(isRest ? builtin("tuple", fact, inputs.drop_front(index + 1))
                      : inputs[index + 1],
               fact);
  }
}

//===----------------------------------------------------------------------===//
// Operations
//===----------------------------------------------------------------------===//

Value BodyWriter::write(ArrayRef<Value> inputs) {
  bindArguments(inputs);
  blocks[plan.blocks.front()] = builder.getInsertionBlock();
  for (Block *block : plan.blocks)
    if (blocks.contains(block))
      writeBlock(block);
  if (!exit)
    return {};
  builder.setInsertionPointToEnd(exit);
  return result;
}

void BodyWriter::writeBlock(Block *block) {
  builder.setInsertionPointToEnd(blocks.lookup(block));
  for (Operation &op : *block) {
    if (!body.details->effects.contains(&op) || isa<UnreachableOp>(op))
      break;
    Value source = op.getNumResults() ? op.getResult(0) : Value();
    if (unit.planner.isFolded(body, &op)) {
      if (Planner::endsBlock(body, &op))
        break;
      if (!source.use_empty())
        values[source] = unit.constant(unit.planner.constantOf(factOf(source)));
      continue;
    }
    if (++unit.operationCount % longestBlock == 0) {
      Block *next = addBlock();
      GotoOp::create(builder, loc, mlir::ValueRange(), next);
      builder.setInsertionPointToEnd(next);
    }
    loc = mlir::OpaqueLoc::get(shown, op.getLoc());
    if (caller)
      loc = mlir::CallSiteLoc::get(loc, caller);
    if (&op == block->getTerminator())
      return writeTerminator(&op);

    Value value = writeOperation(&op);
    if (!source)
      continue;
    // An inlined callee that never returns has ended the block itself.
    if (!value)
      return;
    if (Planner::endsBlock(body, &op))
      break;
    values[source] = isa<NewSlotOp>(op) ? value : within(value, factOf(source));
  }
  UnreachableOp::create(builder, loc);
}

Value BodyWriter::copy(Operation *op, mlir::ValueRange operands) {
  Operation *copied = builder.cloneWithoutRegions(*op);
  copied->setOperands(operands);
  copied->setLoc(loc);
  copied->setDiscardableAttrs(ArrayRef<mlir::NamedAttribute>());
  if (!op->getNumResults())
    return {};
  copied->getResult(0).setType(unit.typeFor(factOf(op->getResult(0))));
  return copied->getResult(0);
}

Value BodyWriter::writeOperation(Operation *op) {
  return llvm::TypeSwitch<Operation *, Value>(op)
      .Case([&](SelfOp) { return self; })
      .Case<NarrowOp, AssumeOp>(
          [&](auto same) { return values.lookup(same.getValue()); })
      .Case([&](RequireSetOp check) {
        Value value = values.lookup(check.getValue());
        return cast<ValueType>(value.getType()).getMaybeUnset()
                   ? copy(op, value)
                   : value;
      })
      .Case([&](StaticParameterOp parameter) -> Value {
        return UnsetOp::create(builder, loc, unit.typeFor(factOf(parameter)));
      })
      .Case([&](GetGlobalOp load) {
        return accessGlobal(op, load.getGlobal(), factOf(load));
      })
      .Case([&](SetGlobalOp store) {
        return accessGlobal(op, store.getGlobal(), unit.inference.lattice.any(),
                            operandsOf(op).front());
      })
      .Case([&](BuiltinOp call) {
        return builtin(call.getBuiltin(), factOf(call), operandsOf(op),
                       body.details->effects.lookup(op));
      })
      .Case<CallOp, ApplyOp>([&](auto) { return writeCall(op); })
      .Default([&](Operation *) { return copy(op, operandsOf(op)); });
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

void BodyWriter::jump(Operation *branch, unsigned successor) {
  Block *target = branch->getSuccessor(successor);
  bool isOnlyEdge = plan.edgeCounts.lookup(target) == 1;
  auto [known, isNew] = blocks.try_emplace(target);
  if (isNew)
    known->second = isOnlyEdge ? builder.getInsertionBlock() : addBlock();
  Block *copied = known->second;

  Values passed;
  for (auto [argument, operand] : llvm::zip_equal(
           target->getArguments(), cast<mlir::BranchOpInterface>(branch)
                                       .getSuccessorOperands(successor)
                                       .getForwardedOperands())) {
    if (argument.use_empty())
      continue;
    Fact fact = factOf(argument);
    Value value = within(values.lookup(operand), fact);
    if (!isOnlyEdge && !unit.planner.constantOf(fact)) {
      passed.push_back(value);
      value = isNew ? copied->addArgument(unit.typeFor(fact), loc) : Value();
    }
    if (isNew)
      values[argument] = value;
  }
  if (!isOnlyEdge)
    GotoOp::create(builder, loc, passed, copied);
}

Block *BodyWriter::edgeBlock(Operation *branch, unsigned successor) {
  mlir::OpBuilder::InsertionGuard guard(builder);
  Block *edge = addBlock();
  builder.setInsertionPointToEnd(edge);
  if (unit.planner.isTaken(body, branch, successor))
    jump(branch, successor);
  else
    UnreachableOp::create(builder, loc);
  return edge;
}

void BodyWriter::writeReturn(Value value) {
  value = within(value, body.result);
  if (plan.returnCount == 1) {
    exit = builder.getInsertionBlock();
    result = value;
    return;
  }
  if (!exit) {
    exit = addBlock();
    result = exit->addArgument(unit.typeFor(body.result), loc);
  }
  GotoOp::create(builder, loc, value, exit);
}

void BodyWriter::writeTerminator(Operation *op) {
  if (isa<ReturnOp>(op))
    return writeReturn(operandsOf(op).front());
  if (isa<GotoOp>(op))
    return jump(op, 0);
  mlir::ValueRange none;
  if (isa<TryOp>(op)) {
    Block *guarded = edgeBlock(op, 0), *handler = edgeBlock(op, 1);
    TryOp::create(builder, loc, none, none, guarded, handler);
    return;
  }
  Value condition = operandsOf(op).front();
  bool mayHold = unit.planner.isTaken(body, op, 0);
  if (unit.typeOf(condition) == core().boolean &&
      mayHold != unit.planner.isTaken(body, op, 1))
    return jump(op, mayHold ? 0 : 1);
  Block *ifTrue = edgeBlock(op, 0), *ifFalse = edgeBlock(op, 1);
  IfOp::create(builder, loc, condition, none, none, ifTrue, ifFalse);
}
