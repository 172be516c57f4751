//===- JLToLLVM.cpp - Converts the functions of a unit --------------------===//

#include "jabs/Conversion/JLToLLVM/JLToLLVM.h"

#include "Patterns.h"
#include "jabs/Runtime/Julia/Builtin.h"
#include "mlir/Transforms/RegionUtils.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;
using mlir::Value;

/// Finds the innermost `jl.try` around each operation.
static void findGuards(mlir::Region &body, FunctionState &function) {
  SmallVector<std::pair<Block *, Operation *>> pending = {
      {&body.front(), nullptr}};
  llvm::DenseSet<Block *> seen;
  while (!pending.empty()) {
    auto [block, guard] = pending.pop_back_val();
    for (Operation &op : *block) {
      if (guard)
        function.guards[&op] = guard;
      if (isa<EndTryOp>(op))
        guard = function.guards.lookup(guard);
    }
    auto opening = dyn_cast<TryOp>(block->getTerminator());
    for (Block *next : block->getSuccessors())
      if (seen.insert(next).second)
        pending.emplace_back(next, opening && next == opening.getBody()
                                       ? opening.getOperation()
                                       : guard);
  }
}

namespace {
class FunctionPattern : public mlir::OpConversionPattern<FuncOp> {
public:
  FunctionPattern(const mlir::TypeConverter &types, ModuleState &state)
      : OpConversionPattern(types, &state.linkage.context), state(state) {}

  LogicalResult
  matchAndRewrite(FuncOp op, OpAdaptor,
                  mlir::ConversionPatternRewriter &rewriter) const override {
    if (!op.isExternal()) {
      if (op.isPublic())
        addBoxedEntry(op, rewriter);
      rewriter.setInsertionPoint(op);
      convertBody(op, rewriter);
    }
    rewriter.eraseOp(op);
    return success();
  }

private:
  /// Starts a function whose result is held as `result`, in its entry block.
  mlir::FunctionOpInterface begin(FuncOp op, StringRef name,
                                  ArrayRef<mlir::Type> arguments,
                                  const Representation &result,
                                  mlir::RewriterBase &rewriter) const;
  void addBoxedEntry(FuncOp op, mlir::RewriterBase &rewriter) const;
  void convertBody(FuncOp op, mlir::ConversionPatternRewriter &rewriter) const;

  ModuleState &state;
};
} // namespace

mlir::FunctionOpInterface FunctionPattern::begin(
    FuncOp op, StringRef name, ArrayRef<mlir::Type> arguments,
    const Representation &result, mlir::RewriterBase &rewriter) const {
  Emitter code(rewriter, op, state);
  mlir::FunctionOpInterface converted =
      code.createFunction(name, code.resultTypeFor(result), arguments);
  mlir::Region &body = converted.getFunctionBody();
  FunctionState &function = state.function = FunctionState();
  function.result = &result;
  function.entry = rewriter.createBlock(
      &body, {}, arguments,
      SmallVector<mlir::Location>(arguments.size(), op.getLoc()));
  function.failure = rewriter.createBlock(&body, body.end());
  code.returnFailure(result);
  code.enter(function.entry);
  return converted;
}

void FunctionPattern::addBoxedEntry(FuncOp op,
                                    mlir::RewriterBase &rewriter) const {
  const Signature &signature = state.signatures.at(op.getSymNameAttr());
  mlir::Type pointer = state.symbols.pointer;
  begin(op, (op.getSymName() + entrySuffix).str(), pointer,
        state.representations.boxed(core().any), rewriter);
  Emitter code(rewriter, op, state);
  SmallVector<Lowered> inputs;
  for (auto [index, input] : llvm::enumerate(signature.inputs)) {
    Value address = code.offset(state.function.entry->getArgument(0),
                                index * sizeof(Object *));
    inputs.push_back(
        code.boxed(input->type, code.load(pointer, {address, ""})));
  }
  Lowered result =
      code.callNative(op.getSymNameAttr(), {}, inputs, state.function.failure);
  code.leave(code.box(result));
  code.abandonRest();
}

/// Lets LLVM hoist loads from the objects in an argument, whose leaves start at
/// `position`.
static void markObjects(Emitter &code, mlir::FunctionOpInterface function,
                        const Representation &input, unsigned position) {
  if (input.kind == Representation::Kind::Fields)
    for (auto [field, firstLeaf] : input.members)
      markObjects(code, function, *field, position + firstLeaf);
  if (input.kind != Representation::Kind::Boxed || input.maybeUnset)
    return;
  if (unsigned bytes = Emitter::reachableBytes(input.type))
    code.markReachable(function, position, bytes);
}

void FunctionPattern::convertBody(
    FuncOp op, mlir::ConversionPatternRewriter &rewriter) const {
  const Signature &signature = state.signatures.at(op.getSymNameAttr());
  SmallVector<mlir::Type> leaves;
  for (const Representation *input : signature.inputs)
    llvm::append_range(leaves, input->leaves);
  mlir::FunctionOpInterface converted =
      begin(op, op.getSymName(), leaves, *signature.result, rewriter);
  FunctionState &function = state.function;
  findGuards(op.getBody(), function);
  bool mayRecur = !op.getBody().getOps<InvokeOp>().empty();

  SmallVector<Block *> blocks(llvm::make_pointer_range(op.getBody()));
  rewriter.inlineRegionBefore(op.getBody(), function.failure);
  for (Block *&block : blocks) {
    auto held =
        llvm::map_to_vector(block->getArgumentTypes(), [&](mlir::Type type) {
          return &state.representations.of(type);
        });
    auto conversion = getTypeConverter()->convertBlockSignature(block);
    block = rewriter.applySignatureConversion(block, *conversion,
                                              getTypeConverter());
    function.blockArguments[block] = held;
  }

  Emitter code(rewriter, op, state);
  unsigned position = 0;
  for (const Representation *input : signature.inputs) {
    markObjects(code, converted, *input, position);
    position += input->leaves.size();
  }
  mlir::ValueRange arguments = function.entry->getArguments();
  const Representation *self = signature.inputs.front();
  function.self = {
      self, llvm::to_vector<2>(arguments.take_front(self->leaves.size()))};
  code.enter(function.entry);
  if (mayRecur)
    code.checkStack();
  code.jump(blocks.front(), arguments.drop_front(self->leaves.size()));
  code.abandonRest();
}

//===----------------------------------------------------------------------===//
// The module
//===----------------------------------------------------------------------===//

/// Fails unless the patterns can convert `op` in the body of a function.
static LogicalResult checkOperation(Operation *op, ModuleState &state) {
  Linkage &linkage = state.linkage;
  SmallVector<mlir::Type> types(op->getResultTypes());
  for (Block *next : op->getSuccessors())
    llvm::append_range(types, next->getArgumentTypes());
  for (mlir::Type type : types)
    if (!linkage.typeOf(type))
      return op->emitOpError("has a type that is not defined: ") << type;
  if (auto constant = dyn_cast<ConstantOp>(op);
      constant && !linkage.valueOf(constant.getValue()))
    return op->emitOpError("has a value that only a running program knows");
  if (auto builtin = dyn_cast<BuiltinOp>(op);
      builtin && !findBuiltin(builtin.getBuiltin()))
    return op->emitOpError("names no builtin");
  if (auto call = dyn_cast<CallOp>(op); call && call.getGlobal())
    return op->emitOpError("must take the called value as an operand");
  if (auto call = dyn_cast<InvokeOp>(op);
      call &&
      state.signatures.at(call.getCalleeAttr().getAttr()).inputs.size() !=
          call.getNumOperands())
    return op->emitOpError("must pass one value for each argument");
  return success();
}

static LogicalResult addSignature(FuncOp function, ModuleState &state) {
  if (!function.getTakesSelf() || function.getMethod())
    return function.emitOpError("was not written by --jl-specialize");
  SmallVector<mlir::Type> types = {*function.getSelfType()};
  llvm::append_range(types, function.getArgumentTypes());
  types.push_back(function.getResultTypes().front());
  Signature signature = {{}, nullptr, !function.isExternal()};
  for (mlir::Type type : types) {
    if (!state.linkage.typeOf(type))
      return function.emitOpError("has a type that is not defined: ") << type;
    signature.inputs.push_back(&state.representations.of(type));
  }
  signature.result = signature.inputs.pop_back_val();
  state.signatures[function.getSymNameAttr()] = std::move(signature);
  return success();
}

LogicalResult jl::convertToLLVM(mlir::ModuleOp module, Linkage &linkage) {
  ModuleState state(module, linkage);
  mlir::IRRewriter rewriter(module.getContext());
  SmallVector<Operation *> functions;
  for (FuncOp function : module.getOps<FuncOp>()) {
    if (failed(addSignature(function, state)))
      return failure();
    functions.push_back(function);
  }
  for (Operation *function : functions) {
    (void)mlir::eraseUnreachableBlocks(rewriter, function->getRegions());
    for (Operation &op : function->getRegion(0).getOps())
      if (failed(checkOperation(&op, state)))
        return failure();
  }

  mlir::TypeConverter types;
  types.addConversion([&](ValueType type, SmallVectorImpl<mlir::Type> &leaves) {
    llvm::append_range(leaves, state.representations.of(type).leaves);
    return success();
  });
  mlir::RewritePatternSet patterns(module.getContext());
  patterns.add<FunctionPattern>(types, state);
  populateBodyPatterns(patterns, types, state);
  mlir::ConversionTarget target(*module.getContext());
  target.addLegalDialect("llvm");
  mlir::ConversionConfig config;
  config.foldingMode = mlir::DialectConversionFoldingMode::Never;
  if (failed(mlir::applyFullConversion(functions, target, std::move(patterns),
                                       config)))
    return failure();
  if (state.usesAllocator) {
    rewriter.setInsertionPointToEnd(module.getBody());
    Emitter(rewriter, module, state).defineAllocator();
  }
  for (auto function : module.getOps<mlir::FunctionOpInterface>())
    (void)mlir::eraseUnreachableBlocks(rewriter, function->getRegions());
  return success();
}
