//===- CodeBuilder.cpp - Makes operations of the LLVM dialect -------------===//

#include "CodeBuilder.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using jabs::jl::CodeBuilder;
using jabs::jl::Place;

jabs::jl::ModuleSymbols::ModuleSymbols(mlir::ModuleOp module) : module(module) {
  module.getContext()->loadDialect<LLVM::LLVMDialect>();
  pointer = LLVM::LLVMPointerType::get(module.getContext());
}

CodeBuilder::CodeBuilder(RewriterBase &rewriter, Location loc,
                         ModuleSymbols &symbols)
    : ArithmeticBuilder(rewriter, loc), rewriter(rewriter), symbols(symbols) {}

//===----------------------------------------------------------------------===//
// Values
//===----------------------------------------------------------------------===//

mlir::Type CodeBuilder::structType(ArrayRef<mlir::Type> fields) {
  return LLVM::LLVMStructType::getLiteral(rewriter.getContext(), fields);
}

Value CodeBuilder::null() {
  return LLVM::ZeroOp::create(rewriter, loc, pointerType());
}

Value CodeBuilder::poison(mlir::Type type) {
  return LLVM::PoisonOp::create(rewriter, loc, type);
}

Value CodeBuilder::global(StringRef name, unsigned bytes) {
  if (symbols.declared.insert(name).second) {
    auto atTop = OpBuilder::atBlockBegin(symbols.module.getBody());
    LLVM::GlobalOp::create(atTop, symbols.module.getLoc(),
                           LLVM::LLVMArrayType::get(integerType(8), bytes),
                           /*isConstant=*/false, LLVM::Linkage::External, name,
                           Attribute(), /*alignment=*/8);
  }
  return LLVM::AddressOfOp::create(rewriter, loc, pointerType(), name);
}

Value CodeBuilder::intrinsic(StringRef name, mlir::Type result,
                             ValueRange arguments) {
  StringAttr callee = rewriter.getStringAttr("llvm." + name);
  if (result)
    return LLVM::CallIntrinsicOp::create(rewriter, loc, result, callee,
                                         arguments)
        .getResult(0);
  LLVM::CallIntrinsicOp::create(rewriter, loc, callee, arguments);
  return {};
}

Value CodeBuilder::pack(ValueRange fields) {
  Value packed = poison(structType(llvm::to_vector(fields.getTypes())));
  for (auto [index, field] : llvm::enumerate(fields))
    packed = LLVM::InsertValueOp::create(rewriter, loc, packed, field,
                                         ArrayRef(static_cast<int64_t>(index)));
  return packed;
}

Value CodeBuilder::extract(Value packed, unsigned index) {
  return LLVM::ExtractValueOp::create(rewriter, loc, packed,
                                      ArrayRef(static_cast<int64_t>(index)));
}

//===----------------------------------------------------------------------===//
// Memory
//===----------------------------------------------------------------------===//

Value CodeBuilder::offset(Value address, int64_t bytes) {
  if (bytes == 0)
    return address;
  return LLVM::GEPOp::create(rewriter, loc, pointerType(), integerType(8),
                             address, ValueRange(word(bytes)),
                             LLVM::GEPNoWrapFlags::inbounds);
}

Value CodeBuilder::element(Value address, Value index, unsigned elementBytes) {
  return LLVM::GEPOp::create(
      rewriter, loc, pointerType(),
      LLVM::LLVMArrayType::get(integerType(8), elementBytes), address,
      ValueRange(index), LLVM::GEPNoWrapFlags::inbounds);
}

ArrayAttr CodeBuilder::aliasTag(StringRef aliasClass) {
  if (aliasClass.empty())
    return {};
  ArrayAttr &tag = symbols.aliasTags[aliasClass];
  if (!tag) {
    MLIRContext *context = rewriter.getContext();
    auto root = LLVM::TBAARootAttr::get(context, rewriter.getStringAttr("jl"));
    auto type = LLVM::TBAATypeDescriptorAttr::get(
        context, aliasClass, LLVM::TBAAMemberAttr::get(root, 0));
    tag = rewriter.getArrayAttr(LLVM::TBAATagAttr::get(type, type, 0));
  }
  return tag;
}

Value CodeBuilder::load(mlir::Type type, Place place, unsigned reachable,
                        bool mayBeNull) {
  // LLVM hoists an aligned load only if it can prove the alignment, which the
  // dialect cannot state for a pointer that was itself loaded.
  auto op = LLVM::LoadOp::create(rewriter, loc, type, place.address,
                                 /*alignment=*/1);
  op.setTbaaAttr(aliasTag(place.aliasClass));
  if (reachable)
    op.setDereferenceableAttr(LLVM::DereferenceableAttr::get(
        rewriter.getContext(), reachable, mayBeNull));
  return op;
}

void CodeBuilder::store(Value value, Place place) {
  LLVM::StoreOp::create(rewriter, loc, value, place.address,
                        /*alignment=*/1)
      .setTbaaAttr(aliasTag(place.aliasClass));
}

Value CodeBuilder::allocateInFrame(Block *entry, mlir::Type type,
                                   unsigned count) {
  OpBuilder::InsertionGuard guard(rewriter);
  rewriter.setInsertionPointToStart(entry);
  return LLVM::AllocaOp::create(rewriter, loc, pointerType(), type, word(count),
                                /*alignment=*/8);
}

//===----------------------------------------------------------------------===//
// Functions
//===----------------------------------------------------------------------===//

static LLVM::LLVMFunctionType
functionType(MLIRContext *context, mlir::Type result, TypeRange arguments) {
  return LLVM::LLVMFunctionType::get(result ? result
                                            : LLVM::LLVMVoidType::get(context),
                                     llvm::to_vector(arguments));
}

ArrayAttr CodeBuilder::reachableResult(unsigned bytes) {
  if (bytes == 0)
    return {};
  return rewriter.getArrayAttr(rewriter.getDictionaryAttr(
      {{LLVM::LLVMDialect::getAlignAttrName(), rewriter.getI64IntegerAttr(8)},
       {LLVM::LLVMDialect::getDereferenceableOrNullAttrName(),
        rewriter.getI64IntegerAttr(bytes)}}));
}

Value CodeBuilder::callRuntime(StringRef name, mlir::Type result,
                               ValueRange arguments, Access access,
                               unsigned reachable) {
  MLIRContext *context = rewriter.getContext();
  if (symbols.declared.insert(name).second) {
    auto atTop = OpBuilder::atBlockBegin(symbols.module.getBody());
    auto function = LLVM::LLVMFuncOp::create(
        atTop, symbols.module.getLoc(), name,
        functionType(context, result, arguments.getTypes()));
    function.setNoUnwind(true);
    if (access != Access::Any) {
      auto none = LLVM::ModRefInfo::NoModRef;
      auto other = access == Access::Reads ? LLVM::ModRefInfo::Ref : none;
      auto own = access == Access::Arguments ? LLVM::ModRefInfo::ModRef : other;
      function.setWillReturn(true);
      function.setMemoryEffectsAttr(LLVM::MemoryEffectsAttr::get(
          context, other, own, own, none, none, none));
    }
  }
  return call(name, result, arguments, reachable);
}

Value CodeBuilder::call(StringRef name, mlir::Type result, ValueRange arguments,
                        unsigned reachable) {
  auto type = functionType(rewriter.getContext(), result,
                           arguments.drop_front(name.empty()).getTypes());
  auto op = name.empty()
                ? LLVM::CallOp::create(rewriter, loc, type, arguments)
                : LLVM::CallOp::create(rewriter, loc, type, name, arguments);
  op.setResAttrsAttr(reachableResult(reachable));
  return result ? op.getResult() : Value();
}

FunctionOpInterface
CodeBuilder::createFunction(StringRef name, mlir::Type result,
                            ArrayRef<mlir::Type> arguments) {
  auto function = LLVM::LLVMFuncOp::create(
      rewriter, loc, name,
      functionType(rewriter.getContext(), result, arguments));
  function.setNoUnwind(true);
  return function;
}

void CodeBuilder::markInline(FunctionOpInterface function) {
  cast<LLVM::LLVMFuncOp>(function).setAlwaysInline(true);
}

void CodeBuilder::markReachable(FunctionOpInterface function, unsigned argument,
                                unsigned bytes) {
  function.setArgAttr(argument, LLVM::LLVMDialect::getAlignAttrName(),
                      rewriter.getI64IntegerAttr(8));
  function.setArgAttr(argument, LLVM::LLVMDialect::getDereferenceableAttrName(),
                      rewriter.getI64IntegerAttr(bytes));
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

Block *CodeBuilder::addBlock(TypeRange arguments) {
  if (!rest) {
    Block *current = rewriter.getInsertionBlock();
    rest = rewriter.splitBlock(current, rewriter.getInsertionPoint());
    enter(current);
  }
  OpBuilder::InsertionGuard guard(rewriter);
  return rewriter.createBlock(rest, arguments,
                              SmallVector<Location>(arguments.size(), loc));
}

void CodeBuilder::jump(Block *target, ValueRange arguments) {
  LLVM::BrOp::create(rewriter, loc, arguments, target);
}

void CodeBuilder::branch(Value condition, Block *ifTrue, Block *ifFalse,
                         Expect expect) {
  std::optional<std::pair<uint32_t, uint32_t>> weights;
  if (expect == Expect::True)
    weights = {1 << 20, 1};
  LLVM::CondBrOp::create(rewriter, loc, condition, ifTrue, ValueRange(),
                         ifFalse, ValueRange(), weights);
}

void CodeBuilder::continueIf(Value condition, Block *otherwise, Expect expect) {
  Block *next = addBlock();
  branch(condition, next, otherwise, expect);
  enter(next);
}

void CodeBuilder::leave(Value result) {
  LLVM::ReturnOp::create(rewriter, loc, result);
}

void CodeBuilder::unreachable() { LLVM::UnreachableOp::create(rewriter, loc); }

void CodeBuilder::rejoin() {
  if (!rest)
    return;
  jump(rest);
  rewriter.setInsertionPointToStart(std::exchange(rest, nullptr));
}

void CodeBuilder::abandonRest() {
  if (!rest)
    return;
  rewriter.setInsertionPointToStart(std::exchange(rest, nullptr));
  unreachable();
}
