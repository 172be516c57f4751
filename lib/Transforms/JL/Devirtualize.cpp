//===- Devirtualize.cpp - Turns dynamic dispatch into direct calls --------===//

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Transforms/JL/Transforms.h"
#include "mlir/IR/PatternMatch.h"

using namespace mlir;
using namespace jabs::jl;

namespace {

/// Rewrites one call by its targets.
class CallRewriter {
public:
  CallRewriter(RewriterBase &rewriter, SymbolTable &symbols, CallOp call)
      : rewriter(rewriter), symbols(symbols), call(call), loc(call.getLoc()),
        any(ValueType::getAny(call.getContext())) {}

  void makeDirect(TargetAttr target) {
    rewriter.setInsertionPoint(call);
    Operation *direct = callTarget(target, values(), call.getType());
    direct->setDiscardableAttrs(call->getDiscardableAttrDictionary());
    rewriter.replaceOp(call, direct);
  }

  /// Tests for each target in turn. What passes no test is dispatched as
  /// before.
  void split(ArrayRef<TargetAttr> targets) {
    Block *test = call->getBlock();
    Block *merge = rewriter.splitBlock(test, call->getIterator());
    Value result = merge->addArgument(call.getType(), loc);
    rewriter.setInsertionPointToEnd(test);
    bool isCovered = false;
    for (TargetAttr target : targets) {
      isCovered = target.getGuards().empty();
      SmallVector<Value> narrowed = values();
      Block *otherwise = isCovered ? nullptr : blockBefore(merge);
      if (otherwise)
        testGuards(target.getGuards(), narrowed, otherwise);
      Operation *direct = callTarget(target, narrowed, resultTypeOf(target));
      GotoOp::create(rewriter, loc, direct->getResult(0), merge);
      if (isCovered)
        break;
      rewriter.setInsertionPointToEnd(otherwise);
    }
    if (!isCovered) {
      auto dynamic = cast<CallOp>(rewriter.clone(*call));
      dynamic.removeTargetsAttr();
      GotoOp::create(rewriter, loc, dynamic.getResult(), merge);
    }

    if (Attribute known = call->use_empty() ? nullptr : getKnownValue(call)) {
      rewriter.setInsertionPointToStart(merge);
      result = AssumeOp::create(rewriter, loc, call.getType(), result);
      result.getDefiningOp()->setDiscardableAttr(JLDialect::knownAttrName,
                                                 known);
    }
    rewriter.replaceOp(call, result);
  }

private:
  /// The called value, which is null if it is a global, and the arguments.
  SmallVector<Value> values() {
    SmallVector<Value> all = {call.getCallee()};
    llvm::append_range(all, call.getArguments());
    return all;
  }

  Value readCallee(Type type) {
    return GetGlobalOp::create(rewriter, loc, type, call.getGlobalAttr(),
                               noEffects());
  }

  EffectsAttr noEffects() {
    return EffectsAttr::get(call.getContext(), Effects::None);
  }

  Block *blockBefore(Block *next) {
    OpBuilder::InsertionGuard guard(rewriter);
    return rewriter.createBlock(next);
  }

  FuncOp functionOf(TargetAttr target) {
    auto name = dyn_cast<FlatSymbolRefAttr>(target.getCallee());
    return name ? symbols.lookup<FuncOp>(name.getAttr()) : FuncOp();
  }

  Type resultTypeOf(TargetAttr target) {
    FuncOp function = functionOf(target);
    return function ? function.getResultTypes().front() : call.getType();
  }

  /// Goes on in a block where all guards hold, and narrows `values` there.
  void testGuards(ArrayAttr guards, MutableArrayRef<Value> values,
                  Block *otherwise) {
    Type boolean = ValueType::get(call.getContext(), "Bool");
    for (auto [guard, value] :
         llvm::zip_equal(guards.getAsRange<TypeAttr>(), values)) {
      if (guard.getValue() == any)
        continue;
      value = value ? value : readCallee(any);
      Value type = ConstantOp::create(rewriter, loc, guard);
      Value holds = BuiltinOp::create(rewriter, loc, boolean, "isa",
                                      ValueRange{value, type}, noEffects());
      Block *next = blockBefore(otherwise);
      IfOp::create(rewriter, loc, holds, ValueRange(), ValueRange(), next,
                   otherwise);
      rewriter.setInsertionPointToEnd(next);
      value = NarrowOp::create(rewriter, loc, guard.getValue(), value, holds,
                               /*outcome=*/true);
    }
  }

  void packVarargs(FuncOp function, SmallVector<Value> &inputs) {
    if (!function.getMethod() ||
        !symbols.lookup<MethodOp>(*function.getMethod()).hasVarargs())
      return;
    size_t first = std::min<size_t>(function.getNumArguments(), inputs.size());
    Value tuple = BuiltinOp::create(
        rewriter, loc, function.getArgumentTypes().back(), "tuple",
        ArrayRef(inputs).drop_front(first), noEffects());
    inputs.truncate(first);
    inputs.push_back(tuple);
  }

  Operation *callTarget(TargetAttr target, SmallVector<Value> inputs,
                        Type resultType) {
    EffectsAttr effects = call.getInferredEffectsAttr();
    FuncOp function = functionOf(target);
    if (!function)
      return BuiltinOp::create(rewriter, loc, resultType,
                               cast<StringAttr>(target.getCallee()),
                               ArrayRef(inputs).drop_front(), effects);
    if (function.getTakesSelf() && !inputs.front())
      inputs.front() = readCallee(*function.getSelfType());
    packVarargs(function, inputs);
    return InvokeOp::create(
        rewriter, loc, resultType, function.getSymName(),
        ArrayRef(inputs).drop_front(function.getTakesSelf() ? 0 : 1),
        function.getTakesSelf(), effects);
  }

  RewriterBase &rewriter;
  SymbolTable &symbols;
  CallOp call;
  Location loc;
  Type any;
};

} // namespace

/// Turns the splats of tuples of known length into a plain call.
static CallOp expandSplats(RewriterBase &rewriter, ApplyOp apply) {
  MLIRContext *context = apply.getContext();
  rewriter.setInsertionPoint(apply);
  SmallVector<Value> inputs = {apply.getCallee()};
  const int64_t *length = apply.getLengths()->begin();
  for (auto [operand, isSplatted] :
       llvm::zip_equal(apply.getArguments(), apply.getIsSplatted())) {
    if (!isSplatted) {
      inputs.push_back(operand);
      continue;
    }
    for (int64_t index : llvm::seq<int64_t>(*length++)) {
      Value position = ConstantOp::create(
          rewriter, apply.getLoc(), ValueType::get(context, "Int64"),
          rewriter.getI64IntegerAttr(index + 1));
      inputs.push_back(BuiltinOp::create(
          rewriter, apply.getLoc(), ValueType::getAny(context), "getfield",
          ValueRange{operand, position},
          EffectsAttr::get(context, Effects::None)));
    }
  }
  auto call = CallOp::create(rewriter, apply.getLoc(), apply.getType(),
                             /*global=*/nullptr, inputs, apply.getTargetsAttr(),
                             apply.getInferredEffectsAttr());
  call->setDiscardableAttrs(apply->getDiscardableAttrDictionary());
  rewriter.replaceOp(apply, call);
  return call;
}

LogicalResult jabs::jl::devirtualize(ModuleOp module, unsigned mostCases,
                                     DevirtualizeCounts &counts) {
  SmallVector<Operation *> calls;
  for (Operation &code : module.getOps())
    if (isa<FuncOp, ToplevelOp>(code))
      for (Operation &op : code.getRegion(0).getOps())
        if (isa<CallOp, ApplyOp>(op))
          calls.push_back(&op);

  SymbolTable symbols(module);
  IRRewriter rewriter(module.getContext());
  // From the last, so that splitting a block moves each operation once.
  for (Operation *op : llvm::reverse(calls)) {
    auto apply = dyn_cast<ApplyOp>(op);
    ArrayAttr listed =
        apply ? apply.getTargetsAttr() : cast<CallOp>(op).getTargetsAttr();
    if (!listed || listed.empty() || listed.size() > std::max(mostCases, 1U)) {
      ++counts.dynamic;
      continue;
    }
    auto targets = llvm::to_vector(listed.getAsRange<TargetAttr>());
    CallRewriter call(rewriter, symbols,
                      apply ? expandSplats(rewriter, apply) : cast<CallOp>(op));
    if (targets.front().getGuards().empty()) {
      call.makeDirect(targets.front());
      ++counts.direct;
    } else {
      call.split(targets);
      ++counts.split;
    }
  }
  return success();
}
