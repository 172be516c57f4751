//===- MachineBuilder.h - The LLVM dialect as a machine of words *- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_GHCTOLLVM_MACHINEBUILDER_H
#define JABS_LIB_CONVERSION_GHCTOLLVM_MACHINEBUILDER_H

#include "jabs/Conversion/LLVMCommon/ArithmeticBuilder.h"
#include "jabs/Runtime/GHC/Native.h"
#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/StringSet.h"

#include <map>

namespace jabs::ghc {

/// Writes functions whose values are all words. The functions for goals have
/// one signature, and leave by tail calls, so the native stack never grows.
class MachineBuilder : public ArithmeticBuilder {
public:
  /// How often a jump is taken.
  enum class Odds : uint8_t { Even, Mostly, Seldom, Rarely };
  /// The first words of `NativeState`, which are passed from goal to goal.
  enum Cursor : uint8_t { HeapTop, StackTop, Turn, NumCursors };

  MachineBuilder(mlir::OpBuilder &builder, mlir::ModuleOp module);

  /// Starts a function for goals, and returns its argument registers.
  ValueRange beginFunction(StringRef name);
  /// Writes the function through which C++ starts the goal in the state.
  void writeEntrance(StringRef name);
  void endFunction();
  void setLocation(mlir::Location location) { loc = location; }

  /// Equal words give the same value throughout a function.
  Value word(Word bits);
  using ArithmeticBuilder::binary;
  Value binary(Binary kind, Value a, Word b) {
    return binary(kind, a, word(b));
  }
  Value equals(Value a, Word b) { return compare(Compare::Eq, a, word(b)); }

  /// `address` is tagged with `tag`, and `index` counts words from it.
  Value load(Value address, int32_t index = 0, Tag tag = Tag::Variable);
  void store(Value value, Value address, int32_t index = 0);
  /// `offset` is that of a member of `NativeState`.
  Value loadState(size_t offset, int32_t index = 0);
  void storeState(Value value, size_t offset, int32_t index = 0);
  Value read(Cursor cursor);
  void write(Cursor cursor, Value value);
  /// Moves the top of the heap or the stack by words, and returns where it was.
  Value advance(Cursor cursor, int64_t count);

  /// The address of a word that lasts as long as the function.
  Value addLocal();

  Block *addBlock(unsigned numArguments = 0);
  void enter(Block *block);
  void jump(Block *target, ValueRange arguments = {});
  /// These three go on in a new block where they do not jump.
  void jumpIf(Value condition, Block *target, Odds odds,
              ValueRange arguments = {});
  /// For a condition that mostly holds.
  void jumpUnless(Value condition, Block *target);
  void jumpByValue(Value value, ArrayRef<Word> cases,
                   ArrayRef<Block *> targets);

  /// Returns the `Outcome`.
  Value callService(StringRef name, ValueRange arguments);
  void tailCall(StringRef name, ValueRange registers);
  /// Goes to the code that the machine has for `site` by then.
  void tailCallSite(Value site, ValueRange registers);
  /// Returns to C++.
  void leave();

private:
  void startFunction(StringRef name, ArrayRef<mlir::Type> inputs);
  Value addressOf(Value base, int32_t bytes);
  Value entryOf(Value site);
  /// An empty `name` calls the address `callee`.
  void callGoal(StringRef name, Value callee, ValueRange registers,
                bool isTail);
  void saveCursors();
  void restoreCursors();

  mlir::ModuleOp module;
  mlir::Type wordType, pointerType;
  SmallVector<mlir::Type> goalInputs;
  llvm::StringSet<> declared;

  // Of the current function.
  Block *entry = nullptr;
  Value state;
  std::array<Value, NumCursors> cursors;
  std::map<Word, Value> words;
};

} // namespace jabs::ghc

#endif // JABS_LIB_CONVERSION_GHCTOLLVM_MACHINEBUILDER_H
