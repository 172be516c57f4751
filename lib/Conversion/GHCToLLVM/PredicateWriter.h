//===- PredicateWriter.h - Writes the function for a predicate --*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_GHCTOLLVM_PREDICATEWRITER_H
#define JABS_LIB_CONVERSION_GHCTOLLVM_PREDICATEWRITER_H

#include "MachineBuilder.h"
#include "jabs/Conversion/GHCToLLVM/GHCToLLVM.h"
#include "jabs/Dialect/GHC/Facts.h"
#include "llvm/ADT/ScopedHashTable.h"

namespace jabs::ghc {

constexpr Word integerShift = 64 - integerBits;

using OperationSet = llvm::DenseSet<mlir::Operation *>;

/// The `ghc.term`s that hold only others of their kind.
OperationSet findGroundTerms(PredicateOp predicate);

class PredicateWriter {
public:
  /// `unit` names the predicates that get functions in the same module.
  PredicateWriter(MachineBuilder &builder, Linkage &linkage,
                  const llvm::StringSet<> &unit, PredicateOp predicate)
      : b(builder), linkage(linkage), unit(unit), predicate(predicate),
        groundTerms(findGroundTerms(predicate)) {}

  void write();

private:
  using Value = mlir::Value;
  using ValueRange = mlir::ValueRange;
  using Block = mlir::Block;
  using Operation = mlir::Operation;
  using Binary = MachineBuilder::Binary;
  using Compare = MachineBuilder::Compare;
  using Odds = MachineBuilder::Odds;

  /// What is known of a word: `term` is the same term, and no variable.
  struct Bound {
    Value term;
    bool isInteger = false;
  };
  using Knowledge = llvm::ScopedHashTable<Value, Bound>;

  /// A clause whose tests before `next` have succeeded.
  struct Row {
    Operation *next;
    bool precedesOtherwise;
  };
  /// Where a test goes if it surely fails, and if it may only have to wait.
  struct Exits {
    Block *failed, *unsure;
  };

  // GHCToLLVM.cpp
  SmallVector<Value> takeArguments(ValueRange registers);
  SmallVector<Row> makeRows(ValueRange arguments);
  void checkLimits();
  void writeSuspension(ValueRange arguments);
  /// The argument registers for the top frame.
  SmallVector<Value> loadRegisters();
  void writeProceed();

  // Terms.cpp
  /// The word for a term, which is built only when it is first needed.
  Value use(Value term);
  SmallVector<Value> use(ValueRange terms);
  /// The same, but null if that would take code.
  Value peek(Value term);
  void define(ValueRange terms, ValueRange given);
  /// Whether it is a variable, or the result of a process, without a cell yet.
  bool isFresh(Value term) const {
    return !words.contains(term) && !term.getDefiningOp<TermOp>();
  }
  /// The word of an atom or an integer, or the header of a structure.
  Word keyOf(const Symbol &symbol);
  Value loadConstant(Operation *op);
  Value build(TermOp op);
  Value buildObject(Tag tag, Value first, ValueRange rest);
  Value buildVector(ValueRange elements);

  bool isBound(Value word) const { return known.count(word); }
  bool isInteger(Value word) const { return known.lookup(word).isInteger; }
  /// Notes that `word` is `term`, which is bound, and returns that.
  Value learn(Value word, Value term, bool isInteger = false);
  Value hasTag(Value word, Tag tag);
  Value isIntegerWord(Value word);
  /// Follows bound variables, like `ghc::resolve`.
  Value resolve(Value word);
  /// Lets `jumpAway` test `word`, and then what each variable is bound to.
  /// Returns the word that it has tested.
  Value inspect(Value word, Exits exits, function_ref<void(Value)> jumpAway);
  /// Goes on only if the operand `word` of `op` is bound to an integer.
  Value requireInteger(Operation *op, Value word, Block *otherwise);
  Value calculate(Builtin builtin, Value left, Value right, Block *undefined);
  Value shift(Builtin builtin, Value number, Value distance);
  /// Calls a service for a builtin, and returns the outcome.
  Value callBuiltin(StringRef service, Word which, ValueRange inputs);
  SmallVector<Value> takeResults(unsigned count);

  // Arrays.cpp
  /// Jumps to `done` with the results in the common case, which is that of the
  /// newest version of an array. In any other it goes on.
  void writeArrayShortcut(Builtin builtin, ValueRange inputs, Block *done);
  Value loadField(Value array, ArrayField field);
  Value updateVector(Value vector, Value index, Value slot, Value element);

  // Guards.cpp
  static Row advance(Row row);
  /// The exits of a test of `word`, or if that is null of a test that may wait
  /// for anything. The rows after the test start at `rest`.
  Exits exitsFor(Row row, Value word, Block *rest);
  void writeRows(ArrayRef<Row> rows, Block *noneLeft);
  /// These write the first row's next test for it and for the following rows
  /// that share it, and return how many those are.
  size_t writeStep(ArrayRef<Row> rows, Block *rest);
  size_t writeIndex(ArrayRef<Row> rows, Value subject, Exits exits);
  size_t writeIntegerCheck(ArrayRef<Row> rows, Value operand, Exits exits);
  size_t writeSharedTest(ArrayRef<Row> rows, Exits exits);
  /// These go on only if the test succeeds, and return its results.
  SmallVector<Value> writeGuard(GuardOp op, Exits exits);
  SmallVector<Value> writeArrayMatch(MatchOp op, Exits exits);
  SmallVector<Value> tryBuiltin(Builtin builtin, ValueRange inputs,
                                Exits exits);
  void writeTypeTest(Builtin builtin, Value word, Exits exits);
  void writeEquality(Builtin builtin, Value left, Value right, Exits exits);

  // Bodies.cpp
  void writeBody(ClauseOp clause);
  void writeUnification(Operation *op);
  void writeBuiltin(BuiltinOp op);
  void requireDone(Value outcome);
  SmallVector<Value> argumentsOf(Operation *goal);
  /// Pushes a frame without its site and its first arguments, and returns its
  /// end.
  Value pushFrame(ValueRange arguments, size_t firstWritten);
  void spawn(Operation *goal);
  void execute(Operation *goal);
  /// Pushes the frame for a tail call, and returns the argument registers.
  ValueRange passArguments(ValueRange arguments);
  Value enterLoop(unsigned index, Value argument);

  MachineBuilder &b;
  Linkage &linkage;
  const llvm::StringSet<> &unit;
  PredicateOp predicate;
  OperationSet groundTerms;

  DenseMap<Value, Value> words;
  /// It holds where the code being written runs.
  Knowledge known;
  /// The arguments that are bound, and resolved before each turn of the loop.
  llvm::BitVector resolvedArguments;
  /// A local. It holds `nil` until a test must wait, then the term for which it
  /// does, and an integer if there is a second.
  Value awaited;
  /// The start of a reduction, and the ends: the goal goes back to the machine;
  /// the next goal is taken; native code returns.
  Block *loop = nullptr, *handBack = nullptr, *proceed = nullptr,
        *stop = nullptr;
};

} // namespace jabs::ghc

#endif // JABS_LIB_CONVERSION_GHCTOLLVM_PREDICATEWRITER_H
