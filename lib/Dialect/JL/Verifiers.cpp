//===- Verifiers.cpp - What ODS cannot check of jl's operations -----------===//

#include "jabs/Dialect/JL/JLOps.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace jabs::jl;

//===----------------------------------------------------------------------===//
// Types
//===----------------------------------------------------------------------===//

LogicalResult PrimitiveTypeOp::verify() {
  if (getBits() % 8 != 0 || getBits() >= (1U << 23))
    return emitOpError("needs a whole number of bytes, below 2^20");
  return success();
}

LogicalResult StructOp::verify() {
  size_t count = getFieldNames().size();
  if (getFieldTypes().size() != count || getFieldIsConst().size() != count)
    return emitOpError("needs a name, a type and a flag for each field");
  llvm::StringSet<> seen;
  for (StringRef name : getFieldNames().getAsValueRange<StringAttr>())
    if (!seen.insert(name).second)
      return emitOpError("has two fields called '") << name << "'";
  if (!getIsMutable() && llvm::is_contained(getFieldIsConst(), true))
    return emitOpError("has a const field, but is not mutable");
  if (getInitialized().value_or(0) > count)
    return emitOpError("initializes more fields than it has");
  return success();
}

//===----------------------------------------------------------------------===//
// Bodies
//===----------------------------------------------------------------------===//

/// Checks that each block is reached with one set of handlers, and that they
/// are all left before a return.
static LogicalResult verifyHandlers(Region &body) {
  // How many `jl.try` and `jl.catch` are open.
  using Depths = std::pair<int, int>;
  DenseMap<Block *, Depths> atEntry = {{&body.front(), {0, 0}}};
  SmallVector<Block *> pending = {&body.front()};
  while (!pending.empty()) {
    Block *block = pending.pop_back_val();
    auto [tries, catches] = atEntry[block];
    for (Operation &op : *block) {
      tries -= isa<EndTryOp>(op);
      catches += isa<CatchOp>(op) - isa<EndCatchOp>(op);
      if (tries < 0 || catches < 0)
        return op.emitOpError("ends what has not begun");
      if (isa<ReturnOp>(op) && (tries || catches))
        return op.emitOpError("needs a '")
               << (tries ? "jl.end_try" : "jl.end_catch") << "' before it";
      for (auto [index, next] : llvm::enumerate(op.getSuccessors())) {
        Depths depths(tries + (isa<TryOp>(op) && index == 0), catches);
        auto [known, isNew] = atEntry.try_emplace(next, depths);
        if (isNew)
          pending.push_back(next);
        else if (known->second != depths && !isa<UnreachableOp>(next->back()))
          return op.emitOpError("reaches a block that is also reached under "
                                "other handlers");
      }
    }
  }
  return success();
}

static LogicalResult verifyCode(Operation *code) {
  Region &body = code->getRegion(0);
  for (Block &block : body) {
    for (BlockArgument argument : block.getArguments())
      if (!isa<ValueType>(argument.getType()))
        return emitError(argument.getLoc(), "expected a Julia type, not ")
               << argument.getType();
    for (Operation &op : block)
      if (op.getDialect() != code->getDialect())
        return op.emitOpError("cannot stand in Julia code");
  }
  return body.empty() ? success() : verifyHandlers(body);
}

LogicalResult ToplevelOp::verifyRegions() { return verifyCode(*this); }
LogicalResult MethodOp::verifyRegions() { return verifyCode(*this); }
LogicalResult FuncOp::verifyRegions() { return verifyCode(*this); }

LogicalResult MethodOp::verify() {
  if (getFunctionName().has_value() == getSelfType().has_value())
    return emitOpError("needs either a function's name or a self type");
  size_t count = getBody().getNumArguments();
  if (getArgumentTypes().size() != count ||
      (getArgumentNames() && getArgumentNames()->size() != count))
    return emitOpError("needs a type and a name for each argument");
  return success();
}

LogicalResult FuncOp::verify() {
  if (getNumResults() != 1 || !isa<ValueType>(getResultTypes().front()) ||
      !llvm::all_of(getArgumentTypes(), llvm::IsaPred<ValueType>))
    return emitOpError("needs Julia types for its arguments and one result");
  if (getTakesSelf() && !getSelfType())
    return emitOpError("needs the type of the called value");
  if (isExternal() && (!getSelfType() || getMethod()))
    return emitOpError("without a body needs 'of', and no 'specializes'");
  return success();
}

LogicalResult FuncOp::verifySymbolUses(SymbolTableCollection &symbolTable) {
  if (!getMethod())
    return success();
  auto method =
      symbolTable.lookupNearestSymbolFrom<MethodOp>(*this, getMethodAttr());
  if (!method)
    return emitOpError("specializes ")
           << getMethodAttr() << ", which is not a method";
  if (method.getArgumentTypes().size() != getNumArguments())
    return emitOpError("needs as many arguments as its method");
  return success();
}

//===----------------------------------------------------------------------===//
// Variables
//===----------------------------------------------------------------------===//

bool jabs::jl::acceptsUnset(OpOperand &use) {
  return TypeSwitch<Operation *, bool>(use.getOwner())
      .Case<IsSetOp, RequireSetOp, NewBoxOp, StoreSlotOp, LoadSlotOp, AssumeOp,
            GotoOp, TryOp>([](auto) { return true; })
      .Case([&](NarrowOp) { return use.getOperandNumber() == 0; })
      .Case<IfOp, StoreBoxOp>([&](auto) { return use.getOperandNumber() > 0; })
      .Default(false);
}

LogicalResult NewSlotOp::verify() {
  for (OpOperand &use : getResult().getUses())
    if (!isa<StoreSlotOp, LoadSlotOp>(use.getOwner()) ||
        use.getOperandNumber() != 0)
      return use.getOwner()->emitOpError("cannot use a slot as a value");
  return success();
}

static LogicalResult verifySlot(Operation *op, Value slot) {
  if (!slot.getDefiningOp<NewSlotOp>())
    return op->emitOpError("needs the result of a 'jl.new_slot'");
  return success();
}

LogicalResult StoreSlotOp::verify() { return verifySlot(*this, getSlot()); }
LogicalResult LoadSlotOp::verify() { return verifySlot(*this, getSlot()); }

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

static FuncOp lookupCallee(Operation *call, FlatSymbolRefAttr name,
                           SymbolTableCollection &symbolTable) {
  auto callee = symbolTable.lookupNearestSymbolFrom<FuncOp>(call, name);
  if (!callee)
    call->emitOpError("calls ") << name << ", which is not a 'jl.func'";
  return callee;
}

static LogicalResult verifyTargets(Operation *call, ArrayAttr targets,
                                   size_t valueCount) {
  if (!targets)
    return success();
  for (TargetAttr target : targets.getAsRange<TargetAttr>()) {
    ArrayAttr guards = target.getGuards();
    bool areTypes = llvm::all_of(guards, [](Attribute guard) {
      return isa<TypeAttr>(guard) && isConstant(guard);
    });
    if (!areTypes || (!guards.empty() && guards.size() != valueCount))
      return call->emitOpError(
          "needs a guard for the called value and for each argument");
    if (!isa<FlatSymbolRefAttr, StringAttr>(target.getCallee()))
      return call->emitOpError("needs a function or a builtin as a target");
  }
  return success();
}

static LogicalResult verifyTargetSymbols(Operation *call, ArrayAttr targets,
                                         SymbolTableCollection &symbolTable) {
  if (targets)
    for (TargetAttr target : targets.getAsRange<TargetAttr>())
      if (auto name = dyn_cast<FlatSymbolRefAttr>(target.getCallee()))
        if (!lookupCallee(call, name, symbolTable))
          return failure();
  return success();
}

LogicalResult CallOp::verify() {
  if (!getGlobal() && getInputs().empty())
    return emitOpError("needs a value or a global to call");
  return verifyTargets(*this, getTargetsAttr(), getArguments().size() + 1);
}

LogicalResult CallOp::verifySymbolUses(SymbolTableCollection &symbolTable) {
  return verifyTargetSymbols(*this, getTargetsAttr(), symbolTable);
}

LogicalResult ApplyOp::verify() {
  if (getIsSplatted().size() != getArguments().size())
    return emitOpError("needs a flag for each argument");
  if (!getLengths())
    return getTargets() ? emitOpError("has targets, but no lengths")
                        : LogicalResult::success();
  ArrayRef<int64_t> lengths = *getLengths();
  if (llvm::count(getIsSplatted(), true) != std::ssize(lengths) ||
      llvm::any_of(lengths, [](int64_t n) { return n < 0 || n > 0xFFFF; }))
    return emitOpError("needs a length for each splatted argument");
  return verifyTargets(*this, getTargetsAttr(),
                       1 + llvm::count(getIsSplatted(), false) +
                           llvm::sum_of(lengths));
}

LogicalResult ApplyOp::verifySymbolUses(SymbolTableCollection &symbolTable) {
  return verifyTargetSymbols(*this, getTargetsAttr(), symbolTable);
}

LogicalResult InvokeOp::verify() {
  if (getHasSelf() && getInputs().empty())
    return emitOpError("needs the called value");
  return success();
}

LogicalResult InvokeOp::verifySymbolUses(SymbolTableCollection &symbolTable) {
  FuncOp callee = lookupCallee(*this, getCalleeAttr(), symbolTable);
  if (!callee)
    return failure();
  if (getHasSelf() != callee.getTakesSelf())
    return emitOpError(getHasSelf() ? "must not pass" : "must pass")
           << " the called value to " << getCalleeAttr();
  // Only the loader can tell whether a method of Base ends in a `Vararg`.
  bool mayBeVariadic = callee.isExternal();
  size_t given = getArguments().size(), wanted = callee.getNumArguments();
  if (mayBeVariadic ? given + 1 < wanted : given != wanted)
    return emitOpError("passes ")
           << given << " arguments to a function of " << wanted;
  return success();
}
