//===- PredicateWriter.h - Writes the function for a predicate --*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_GHCTOLLVM_PREDICATEWRITER_H
#define JABS_LIB_CONVERSION_GHCTOLLVM_PREDICATEWRITER_H

#include "LoopArguments.h"
#include "MachineBuilder.h"
#include "jabs/Conversion/GHCToLLVM/GHCToLLVM.h"
#include "jabs/Dialect/GHC/Facts.h"
#include "llvm/ADT/ScopedHashTable.h"

namespace jabs::ghc {

constexpr Word integerShift = 64 - integerBits, integerMask = 15,
               integerTag = makeInteger(0);

using OperationSet = llvm::DenseSet<mlir::Operation *>;

/// The `ghc.term`s that hold only others of their kind.
OperationSet findGroundTerms(PredicateOp predicate);

class PredicateWriter {
public:
  /// `unit` names the predicates that get functions in the same module.
  PredicateWriter(MachineBuilder &builder, Linkage &linkage,
                  const llvm::StringSet<> &unit, PredicateOp predicate)
      : b(builder), linkage(linkage), unit(unit), predicate(predicate),
        groundTerms(findGroundTerms(predicate)), loopArguments(predicate) {}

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

  /// Two locals. The reciprocal serves for dividends below the limit, which is
  /// 0 until the first division.
  struct Reciprocal {
    Value value, limit;
  };
  struct Order {
    Value low, high;
    bool isStrict;

    bool operator==(const Order &) const = default;
  };
  /// Another clause, whose body is being written too.
  struct Twin {
    /// The value in the clause that is written, for one of the twin's.
    Value counterpartOf(Value theirs) const;

    /// The condition under which the twin is not chosen.
    Value isOwn;
    DenseMap<Operation *, Operation *> operations;
    DenseMap<Value, Value> ownValues;
  };
  /// What the code being written may use up.
  struct Needs {
    bool heap = false, stack = false;
  };

  // GHCToLLVM.cpp
  SmallVector<Value> takeArguments(ValueRange registers);
  SmallVector<Row> makeRows(ValueRange arguments);
  /// Goes to the loop, or to `refused` if an argument does not fit it.
  void enterLoop(ValueRange arguments, Block *refused);
  /// Lets `write` end the block, after tests that there is room for its code.
  void withinLimits(function_ref<void()> write);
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
  Value allocate(size_t words);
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
  /// Goes on only if `word` is bound to an integer. It is an operand of `op`,
  /// unless that is null.
  Value requireInteger(Operation *op, Value word, Block *otherwise);
  /// Calls a service for a builtin, and returns the outcome.
  Value callBuiltin(StringRef service, Value which, ValueRange inputs);
  SmallVector<Value> takeResults(unsigned count);

  // Arithmetic.cpp
  void addReciprocals();
  /// Does the arithmetic of `op` on two integers.
  Value calculate(Operation *op, Value left, Value right, Block *undefined);
  Value divide(Operation *op, Value left, Value right, Block *undefined);
  Value divideInFull(Builtin builtin, Value left, Value right,
                     Block *undefined);
  /// This takes and gives numbers.
  Value shift(Builtin builtin, Value number, Value distance);
  Value withoutTag(Value integer);
  Value numberOf(Value integer);
  Value integerFrom(Value number);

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

  // Twins.cpp
  /// Ends the block with one body for both rows, or returns false.
  bool writeTwins(Row first, Row second);
  std::optional<Order> orderOf(Row row);
  bool pairBodies(Operation *own, Operation *other, Twin &pairs);
  bool areSame(Value a, Value c);
  /// The terms and the site for an operation of a body, and for its twin.
  SmallVector<Value> operandsOf(Operation *op);
  Value siteOf(Operation *goal);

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

  MachineBuilder &b;
  Linkage &linkage;
  const llvm::StringSet<> &unit;
  PredicateOp predicate;
  OperationSet groundTerms;
  LoopArguments loopArguments;

  DenseMap<Value, Value> words;
  /// It holds where the code being written runs.
  Knowledge known;
  Needs needs;
  Twin twin;
  /// A local. It holds `nil` until a test must wait, then the term for which it
  /// does, and an integer if there is a second.
  Value awaited;
  SmallVector<Reciprocal> reciprocals;
  /// The start of a reduction, and the ends: the goal goes back to the machine;
  /// the next goal is taken; native code returns.
  Block *loop = nullptr, *handBack = nullptr, *proceed = nullptr,
        *stop = nullptr;
};

} // namespace jabs::ghc

#endif // JABS_LIB_CONVERSION_GHCTOLLVM_PREDICATEWRITER_H
