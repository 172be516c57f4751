//===- MachineBuilder.cpp - The LLVM dialect as a machine of words --------===//

#include "MachineBuilder.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/Transforms/RegionUtils.h"

using namespace mlir;
using namespace jabs::ghc;

/// On x86-64 that of the Glasgow Haskell Compiler passes ten words in
/// registers, and saves none. Elsewhere it allows no frame.
#ifdef __x86_64__
static constexpr LLVM::CConv goalConvention = LLVM::CConv::GHC;
#else
static constexpr LLVM::CConv goalConvention = LLVM::CConv::Tail;
#endif

static constexpr int32_t wordBytes = sizeof(Word);
static constexpr size_t cursorOffsets[] = {offsetof(NativeState, heapTop),
                                           offsetof(NativeState, stackTop),
                                           offsetof(NativeState, turn)};

static LLVM::LLVMFunctionType procedureType(ArrayRef<Type> inputs) {
  return LLVM::LLVMFunctionType::get(
      LLVM::LLVMVoidType::get(inputs.front().getContext()), inputs);
}

MachineBuilder::MachineBuilder(OpBuilder &builder, ModuleOp module)
    : ArithmeticBuilder(builder, module.getLoc()), module(module),
      wordType(builder.getI64Type()) {
  module.getContext()->loadDialect<LLVM::LLVMDialect>();
  pointerType = builder.getType<LLVM::LLVMPointerType>();
  goalInputs.push_back(pointerType);
  goalInputs.append(NumCursors + numArgumentRegisters, wordType);
}

//===----------------------------------------------------------------------===//
// Functions
//===----------------------------------------------------------------------===//

void MachineBuilder::startFunction(StringRef name, ArrayRef<Type> inputs) {
  enter(module.getBody());
  auto function =
      LLVM::LLVMFuncOp::create(builder, loc, name, procedureType(inputs));
  function.setNoUnwind(true);
  entry = function.addEntryBlock(builder);
  enter(entry);
  words.clear();
  state = entry->getArgument(0);
  for (Value &cursor : cursors)
    cursor = addLocal();
}

Value MachineBuilder::addLocal() {
  return LLVM::AllocaOp::create(builder, loc, pointerType, wordType, word(1),
                                /*alignment=*/0);
}

ValueRange MachineBuilder::beginFunction(StringRef name) {
  startFunction(name, goalInputs);
  auto function = cast<LLVM::LLVMFuncOp>(entry->getParentOp());
  function.setCConv(goalConvention);
  // Only with a profile does LLVM move the cold blocks of a loop out of it.
  function.setFunctionEntryCount(1 << 20);
  for (auto [cursor, value] :
       llvm::zip(cursors, entry->getArguments().drop_front()))
    LLVM::StoreOp::create(builder, loc, value, cursor);
  return entry->getArguments().take_back(numArgumentRegisters);
}

void MachineBuilder::writeEntrance(StringRef name) {
  startFunction(name, pointerType);
  restoreCursors();
  SmallVector<Value> registers;
  for (unsigned index = 0; index < numArgumentRegisters; ++index)
    registers.push_back(loadState(offsetof(NativeState, operands), index));
  callGoal({}, entryOf(loadState(offsetof(NativeState, site))), registers,
           /*isTail=*/false);
}

void MachineBuilder::endFunction() {
  IRRewriter rewriter(builder);
  (void)eraseUnreachableBlocks(rewriter, *entry->getParent());
}

//===----------------------------------------------------------------------===//
// Values
//===----------------------------------------------------------------------===//

Value MachineBuilder::word(Word bits) {
  Value &value = words[bits];
  if (!value) {
    auto atStart = OpBuilder::atBlockBegin(entry);
    value = LLVM::ConstantOp::create(atStart, loc, wordType,
                                     static_cast<int64_t>(bits));
  }
  return value;
}

//===----------------------------------------------------------------------===//
// Memory
//===----------------------------------------------------------------------===//

Value MachineBuilder::addressOf(Value base, int32_t bytes) {
  base = convert(Cast::IntToPtr, pointerType, base);
  if (bytes == 0)
    return base;
  return LLVM::GEPOp::create(builder, loc, pointerType, builder.getI8Type(),
                             base, ValueRange(word(bytes)));
}

Value MachineBuilder::load(Value address, int32_t index, Tag tag) {
  return LLVM::LoadOp::create(
      builder, loc, wordType,
      addressOf(address, index * wordBytes - static_cast<int32_t>(tag)),
      wordBytes);
}

void MachineBuilder::store(Value value, Value address, int32_t index) {
  LLVM::StoreOp::create(builder, loc, value,
                        addressOf(address, index * wordBytes), wordBytes);
}

Value MachineBuilder::loadState(size_t offset, int32_t index) {
  return load(state, static_cast<int32_t>(offset) / wordBytes + index);
}

void MachineBuilder::storeState(Value value, size_t offset, int32_t index) {
  store(value, state, static_cast<int32_t>(offset) / wordBytes + index);
}

Value MachineBuilder::read(Cursor cursor) { return load(cursors[cursor]); }

void MachineBuilder::write(Cursor cursor, Value value) {
  store(value, cursors[cursor]);
}

Value MachineBuilder::advance(Cursor cursor, int64_t count) {
  Value before = read(cursor);
  write(cursor, binary(Binary::Add, before, count * wordBytes));
  return before;
}

void MachineBuilder::saveCursors() {
  for (auto [cursor, offset] : llvm::zip(cursors, cursorOffsets))
    storeState(load(cursor), offset);
}

void MachineBuilder::restoreCursors() {
  for (auto [cursor, offset] : llvm::zip(cursors, cursorOffsets))
    store(loadState(offset), cursor);
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

Block *MachineBuilder::addBlock(unsigned numArguments) {
  Block *block = &entry->getParent()->emplaceBlock();
  for (unsigned index = 0; index < numArguments; ++index)
    block->addArgument(wordType, loc);
  return block;
}

void MachineBuilder::enter(Block *block) {
  // Blocks stand in the order in which they are written.
  if (Region *region = block->getParent(); block != &region->back())
    block->moveBefore(region, region->end());
  builder.setInsertionPointToEnd(block);
}

void MachineBuilder::jump(Block *target, ValueRange arguments) {
  LLVM::BrOp::create(builder, loc, arguments, target);
}

void MachineBuilder::jumpIf(Value condition, Block *target, Odds odds,
                            ValueRange arguments) {
  using Weights = std::optional<std::pair<uint32_t, uint32_t>>;
  static constexpr Weights weights[] = {std::nullopt, std::pair(15U, 1U),
                                        std::pair(1U, 15U),
                                        std::pair(1U, 4095U)};
  Block *next = addBlock();
  LLVM::CondBrOp::create(builder, loc, condition, target, arguments, next,
                         ValueRange(), weights[static_cast<size_t>(odds)]);
  enter(next);
}

void MachineBuilder::jumpUnless(Value condition, Block *target) {
  Block *next = addBlock();
  jumpIf(condition, next, Odds::Mostly);
  jump(target);
  enter(next);
}

void MachineBuilder::jumpByValue(Value value, ArrayRef<Word> cases,
                                 ArrayRef<Block *> targets) {
  Block *next = addBlock();
  auto values =
      llvm::map_to_vector(cases, [](Word bits) { return APInt(64, bits); });
  LLVM::SwitchOp::create(builder, loc, value, next, ValueRange(),
                         ArrayRef<APInt>(values), targets,
                         SmallVector<ValueRange>(cases.size()));
  enter(next);
}

Value MachineBuilder::callService(StringRef name, ValueRange arguments) {
  SmallVector<Value> operands = {state};
  llvm::append_range(operands, arguments);
  auto type = LLVM::LLVMFunctionType::get(
      wordType, llvm::to_vector(ValueRange(operands).getTypes()));
  if (declared.insert(name).second) {
    auto atTop = OpBuilder::atBlockBegin(module.getBody());
    LLVM::LLVMFuncOp::create(atTop, module.getLoc(), name, type)
        .setNoUnwind(true);
  }
  saveCursors();
  Value outcome =
      LLVM::CallOp::create(builder, loc, type, name, operands).getResult();
  restoreCursors();
  return outcome;
}

Value MachineBuilder::entryOf(Value site) {
  Value slot = binary(Binary::Add, loadState(offsetof(NativeState, entries)),
                      binary(Binary::Mul, site, wordBytes));
  return addressOf(load(slot), 0);
}

void MachineBuilder::callGoal(StringRef name, Value callee,
                              ValueRange registers, bool isTail) {
  SmallVector<Value> operands = {state};
  for (Value cursor : cursors)
    operands.push_back(load(cursor));
  llvm::append_range(operands, registers);
  if (operands.size() < goalInputs.size())
    operands.resize(goalInputs.size(),
                    LLVM::UndefOp::create(builder, loc, wordType));
  if (callee)
    operands.insert(operands.begin(), callee);
  LLVM::LLVMFunctionType type = procedureType(goalInputs);
  auto call = callee ? LLVM::CallOp::create(builder, loc, type, operands)
                     : LLVM::CallOp::create(builder, loc, type, name, operands);
  call.setCConv(goalConvention);
  if (isTail)
    call.setTailCallKind(LLVM::TailCallKind::MustTail);
  LLVM::ReturnOp::create(builder, loc, ValueRange());
}

void MachineBuilder::tailCall(StringRef name, ValueRange registers) {
  callGoal(name, {}, registers, /*isTail=*/true);
}

void MachineBuilder::tailCallSite(Value site, ValueRange registers) {
  callGoal({}, entryOf(site), registers, /*isTail=*/true);
}

void MachineBuilder::leave() {
  saveCursors();
  LLVM::ReturnOp::create(builder, loc, ValueRange());
}
