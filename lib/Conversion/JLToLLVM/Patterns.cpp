//===- Patterns.cpp - The conversion of each jl operation -----------------===//

#include "Patterns.h"

#include "BuiltinRules.h"
#include "jabs/Dialect/JL/JLOps.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;
using mlir::Value;
using Operands = ArrayRef<Lowered>;

static const Representation &resultOf(Emitter &code, Operation *op) {
  return code.state.representations.of(op->getResult(0).getType());
}

static Lowered unset(Emitter &code) {
  return code.boxed(core().bottom, code.null(), /*maybeUnset=*/true);
}

//===----------------------------------------------------------------------===//
// Constants and variables
//===----------------------------------------------------------------------===//

static Lowered lower(ConstantOp op, Emitter &code, Operands) {
  return code.lowerConstant(code.state.linkage.valueOf(op.getValue()));
}

static Lowered lower(SelfOp, Emitter &code, Operands) {
  return code.state.function.self;
}

static Lowered lower(UnsetOp, Emitter &code, Operands) { return unset(code); }

static Lowered lower(AssumeOp, Emitter &, Operands operands) {
  return operands[0];
}

static Lowered lower(IsSetOp, Emitter &code, Operands operands) {
  return code.scalar(core().boolean, code.isSet(operands[0]));
}

static Lowered lower(RequireSetOp op, Emitter &code, Operands operands) {
  code.failUnless(code.isSet(operands[0]), {Site::Kind::Unset},
                  code.lowerConstant(Symbol::get(op.getVariable())));
  return operands[0];
}

static void storeSlot(Emitter &code, Operation *slot, const Lowered &value) {
  Lowered stored = code.coerce(value, resultOf(code, slot));
  for (auto [leaf, address] :
       llvm::zip_equal(stored.leaves, code.state.function.slots[slot]))
    code.store(leaf, {address, ""});
}

static Lowered lower(NewSlotOp op, Emitter &code, Operands) {
  FunctionState &function = code.state.function;
  const Representation &contents = resultOf(code, op);
  for (mlir::Type leaf : contents.leaves)
    function.slots[op].push_back(code.allocateInFrame(function.entry, leaf));
  if (contents.maybeUnset)
    storeSlot(code, op, unset(code));
  return code.undefined(contents);
}

static void lower(StoreSlotOp op, Emitter &code, Operands operands) {
  storeSlot(code, op.getSlot().getDefiningOp(), operands[1]);
}

static Lowered lower(LoadSlotOp op, Emitter &code, Operands) {
  Operation *slot = op.getSlot().getDefiningOp();
  Lowered value{&resultOf(code, slot)};
  for (auto [leaf, address] : llvm::zip_equal(value.representation->leaves,
                                              code.state.function.slots[slot]))
    value.leaves.push_back(code.load(leaf, {address, ""}));
  return value;
}

//===----------------------------------------------------------------------===//
// Closures
//===----------------------------------------------------------------------===//

static Lowered lower(NewBoxOp, Emitter &code, Operands operands) {
  return code.construct(core().box, operands);
}

static void lower(StoreBoxOp, Emitter &code, Operands operands) {
  code.storeField(core().box, code.box(operands[0]), 0, operands[1]);
}

static Lowered lower(LoadBoxOp, Emitter &code, Operands operands) {
  return code.loadField(core().box, code.box(operands[0]), 0);
}

static Lowered lower(ClosureOp op, Emitter &code, Operands operands) {
  const Representation &result = resultOf(code, op);
  if (DataType *type = result.concreteType())
    return code.construct(type, operands);
  Program &program = code.state.linkage.loader.program();
  GlobalAttr name = op.getClosureType();
  Module *scope = program.findModule(Symbol::get(name.getModule()));
  Binding *binding =
      scope ? program.lookup(*scope, Symbol::get(name.getName()), /*peek=*/true)
            : nullptr;
  Site site{Site::Kind::Closure};
  if (binding && binding->value)
    site.closureType = closureTypeName(binding->value, operands.size());
  return code.perform(site, operands, result);
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

static Lowered lower(CallOp op, Emitter &code, Operands operands) {
  return code.perform({Site::Kind::Call}, operands, resultOf(code, op));
}

static Lowered lower(ApplyOp op, Emitter &code, Operands operands) {
  Site site{Site::Kind::Apply};
  llvm::append_range(site.isSplatted, op.getIsSplatted());
  return code.perform(site, operands, resultOf(code, op));
}

static Lowered lower(InvokeOp op, Emitter &code, Operands operands) {
  return code.invoke(op.getCalleeAttr().getAttr(), operands);
}

static Lowered lower(BuiltinOp op, Emitter &code, Operands operands) {
  return BuiltinCall(code, *findBuiltin(op.getBuiltin()), operands,
                     resultOf(code, op))
      .lower();
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

static void jump(Emitter &code, Block *target, Operands passed) {
  SmallVector<Value> leaves;
  for (auto [value, wanted] :
       llvm::zip_equal(passed, code.state.function.blockArguments[target]))
    llvm::append_range(leaves, code.coerce(value, *wanted).leaves);
  code.jump(target, leaves);
}

/// A block that goes to `target` with these arguments.
static Block *edgeTo(Emitter &code, Block *target, Operands passed) {
  if (passed.empty())
    return target;
  Block *edge = code.addBlock(), *next = code.addBlock();
  code.jump(next);
  code.enter(edge);
  jump(code, target, passed);
  code.enter(next);
  return edge;
}

static void lower(GotoOp op, Emitter &code, Operands operands) {
  jump(code, op.getDest(), operands);
}

static void lower(IfOp op, Emitter &code, Operands operands) {
  const Lowered &condition = operands.front();
  if (condition.type() != core().boolean)
    code.failUnless(code.isInstance(condition, core().boolean),
                    {Site::Kind::NonBoolean}, condition);
  Value holds =
      code.coerce(condition, code.representationOf(core().boolean)).leaves[0];
  size_t count = op.getTrueOperands().size();
  Block *ifTrue = edgeTo(code, op.getTrueDest(), operands.slice(1, count));
  Block *ifFalse =
      edgeTo(code, op.getFalseDest(), operands.drop_front(1 + count));
  code.branch(holds, ifTrue, ifFalse);
}

static void lower(ReturnOp, Emitter &code, Operands operands) {
  code.returnValue(code.coerce(operands[0], *code.state.function.result));
}

static void lower(UnreachableOp, Emitter &code, Operands) {
  code.unreachable();
}

static void lower(TryOp op, Emitter &code, Operands operands) {
  FunctionState &function = code.state.function;
  mlir::Type word = code.integerType(64);
  size_t count = op.getBodyOperands().size();
  Block *landing = function.landings[op] = code.addBlock();
  Value outer = code.callRuntime("jabs_caught_count", word, code.runtime());
  jump(code, op.getBody(), operands.take_front(count));

  code.enter(landing);
  Value isCaught =
      code.callRuntime("jabs_catch", word, {code.runtime(), outer});
  code.continueIf(code.compare(Emitter::Compare::Ne, isCaught, code.word(0)),
                  function.failure);
  jump(code, op.getHandler(), operands.drop_front(count));
}

static void lower(EndTryOp, Emitter &, Operands) {}

static Lowered lower(CatchOp, Emitter &code, Operands) {
  return code.boxed(
      core().any,
      code.callRuntime("jabs_caught", code.pointerType(), code.runtime()));
}

static void lower(EndCatchOp, Emitter &code, Operands) {
  code.callRuntime("jabs_end_catch", {}, code.runtime());
}

//===----------------------------------------------------------------------===//
// Registration
//===----------------------------------------------------------------------===//

static SmallVector<Lowered> lowerOperands(ModuleState &state, Operation *op,
                                          ArrayRef<mlir::ValueRange> leaves) {
  SmallVector<Lowered> operands;
  for (auto [operand, converted] : llvm::zip_equal(op->getOperands(), leaves)) {
    const Representation &held = state.representations.of(operand.getType());
    auto constant = operand.getDefiningOp<ConstantOp>();
    operands.push_back({&held, llvm::to_vector<2>(converted),
                        constant ? state.linkage.valueOf(constant.getValue())
                                 : held.instance});
  }
  return operands;
}

namespace {
template <typename OpT> struct BodyPattern : mlir::ConversionPattern {
  BodyPattern(const mlir::TypeConverter &types, ModuleState &state)
      : ConversionPattern(types, OpT::getOperationName(), /*benefit=*/1,
                          &state.linkage.context),
        state(state) {}

  using ConversionPattern::matchAndRewrite;
  LogicalResult
  matchAndRewrite(Operation *op, ArrayRef<mlir::ValueRange> leaves,
                  mlir::ConversionPatternRewriter &rewriter) const override {
    Emitter code(rewriter, op, state);
    SmallVector<Lowered> operands = lowerOperands(state, op, leaves);
    if constexpr (OpT::template hasTrait<mlir::OpTrait::OneResult>()) {
      Lowered value =
          code.coerce(lower(cast<OpT>(op), code, operands), resultOf(code, op));
      code.rejoin();
      rewriter.replaceOpWithMultiple(op, {mlir::ValueRange(value.leaves)});
    } else {
      lower(cast<OpT>(op), code, operands);
      if (OpT::template hasTrait<mlir::OpTrait::IsTerminator>())
        code.abandonRest();
      else
        code.rejoin();
      rewriter.eraseOp(op);
    }
    return success();
  }

  ModuleState &state;
};
} // namespace

template <typename... OpTs>
static void addPatterns(mlir::RewritePatternSet &patterns,
                        const mlir::TypeConverter &types, ModuleState &state) {
  patterns.add<BodyPattern<OpTs>...>(types, state);
}

void jl::populateBodyPatterns(mlir::RewritePatternSet &patterns,
                              const mlir::TypeConverter &types,
                              ModuleState &state) {
  addPatterns<ApplyOp, AssumeOp, BuiltinOp, CallOp, CatchOp, ClosureOp,
              ConstantOp, EndCatchOp, EndTryOp, GotoOp, IfOp, InvokeOp, IsSetOp,
              LoadBoxOp, LoadSlotOp, NewBoxOp, NewSlotOp, RequireSetOp,
              ReturnOp, SelfOp, StoreBoxOp, StoreSlotOp, TryOp, UnreachableOp,
              UnsetOp>(patterns, types, state);
}
