//===- Guards.cpp - Chooses a clause --------------------------------------===//
//
// Clauses are tried in order, but neighbours share the tests that they start
// with. So an argument is inspected once, and its symbol selects the clauses.
//
//===----------------------------------------------------------------------===//

#include "PredicateWriter.h"
#include "jabs/Support/Recursion.h"
#include "llvm/ADT/MapVector.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

/// Whether `op` matches a symbol that is not that of an array.
static bool isIndexed(Operation *op) {
  auto match = dyn_cast<MatchOp>(op);
  return match && isa<mlir::StringAttr, mlir::IntegerAttr>(match.getHead());
}

static bool needsIntegers(Operation *op) {
  auto guard = dyn_cast<GuardOp>(op);
  return guard && infoOf(guard.getBuiltin()).takesIntegers();
}

/// How many rows there are before the first, after the first, that `shares`
/// rejects.
template <typename RowT, typename Predicate>
static size_t countSharing(ArrayRef<RowT> rows, Predicate shares) {
  return 1 + rows.drop_front()
                 .take_while([&](const RowT &row) { return shares(row.next); })
                 .size();
}

PredicateWriter::Row PredicateWriter::advance(Row row) {
  do
    row.next = row.next->getNextNode();
  while (isa<TermOp, VarOp>(row.next));
  return row;
}

void PredicateWriter::writeRows(ArrayRef<Row> rows, Block *noneLeft) {
  while (!rows.empty()) {
    Knowledge::ScopeTy scope(known);
    Operation *next = rows.front().next;
    if (isa<CommitOp>(next))
      return withinLimits(
          [&] { writeBody(next->getParentOfType<ClauseOp>()); });
    if (isa<FailOp>(next)) {
      rows = rows.drop_front();
      continue;
    }
    b.setLocation(next->getLoc());
    if (rows.size() > 1 && writeTwins(rows[0], rows[1]))
      return;
    Block *rest = b.addBlock();
    rows = rows.drop_front(recurse([&] { return writeStep(rows, rest); }));
    b.enter(rest);
  }
  b.jump(noneLeft);
}

PredicateWriter::Exits PredicateWriter::exitsFor(Row row, Value word,
                                                 Block *rest) {
  // No clause after an `otherwise` may commit while one before it waits.
  if (row.precedesOtherwise)
    return {rest, handBack};
  Block *test = b.addBlock(), *unsure = b.addBlock();
  b.jump(test);
  b.enter(unsure);
  Value several = b.word(makeInteger(0));
  b.store(word ? b.select(b.equals(b.load(awaited), nil), word, several)
               : several,
          awaited);
  b.jump(rest);
  b.enter(test);
  return {rest, unsure};
}

size_t PredicateWriter::writeStep(ArrayRef<Row> rows, Block *rest) {
  Operation *test = rows.front().next;
  auto exits = [&](Value word) { return exitsFor(rows.front(), word, rest); };
  SmallVector<Value> operands = use(test->getOperands());
  if (isIndexed(test))
    return writeIndex(rows, operands.front(), exits(operands.front()));
  if (needsIntegers(test))
    for (Value operand : operands)
      if (!isInteger(operand))
        return writeIntegerCheck(rows, operand, exits(operand));
  return writeSharedTest(
      rows, exits(operands.size() == 1 ? operands.front() : Value()));
}

size_t PredicateWriter::writeIndex(ArrayRef<Row> rows, Value subject,
                                   Exits exits) {
  rows = rows.take_front(countSharing(rows, [&](Operation *test) {
    return isIndexed(test) && peek(test->getOperand(0)) == subject;
  }));
  struct Case {
    Symbol symbol;
    Block *block = nullptr;
    SmallVector<Row> rows;
  };
  llvm::MapVector<std::pair<mlir::Attribute, unsigned>, Case> cases;
  for (Row row : rows) {
    auto match = cast<MatchOp>(row.next);
    Case &group = cases[{match.getHead(), match.getNumResults()}];
    if (!group.block)
      group = {match.getSymbol(), b.addBlock(), {}};
    group.rows.push_back(row);
  }

  Block *cons = nullptr;
  SmallVector<Word> atomics, headers;
  SmallVector<Block *> atomicBlocks, headerBlocks;
  for (const Case &group : llvm::make_second_range(cases)) {
    if (group.symbol.isCons()) {
      cons = group.block;
      continue;
    }
    (group.symbol.arity ? headers : atomics).push_back(keyOf(group.symbol));
    (group.symbol.arity ? headerBlocks : atomicBlocks).push_back(group.block);
  }
  Block *structure = b.addBlock();
  Value term = inspect(subject, exits, [&](Value word) {
    if (cons)
      b.jumpIf(hasTag(word, Tag::Cons), cons, Odds::Mostly);
    if (!headers.empty())
      b.jumpIf(hasTag(word, Tag::Structure), structure, Odds::Mostly);
    if (!atomics.empty())
      b.jumpByValue(word, atomics, atomicBlocks);
  });
  b.enter(structure);
  if (!headers.empty())
    b.jumpByValue(b.load(term, 0, Tag::Structure), headers, headerBlocks);
  b.jump(exits.failed);

  for (Case &group : llvm::make_second_range(cases)) {
    Knowledge::ScopeTy scope(known);
    b.enter(group.block);
    learn(subject, term, group.symbol.isInteger());
    SmallVector<Value> fields;
    for (int32_t index : llvm::seq<int32_t>(group.symbol.arity))
      fields.push_back(group.symbol.isCons()
                           ? b.load(term, index, Tag::Cons)
                           : b.load(term, 1 + index, Tag::Structure));
    for (Row &row : group.rows) {
      define(row.next->getResults(), fields);
      row = advance(row);
    }
    writeRows(group.rows, exits.failed);
  }
  return rows.size();
}

/// Whether a test waits or fails depends on the order of its operands, so what
/// is not an integer leaves the outcome unsure.
size_t PredicateWriter::writeIntegerCheck(ArrayRef<Row> rows, Value operand,
                                          Exits exits) {
  rows = rows.take_front(countSharing(rows, [&](Operation *test) {
    return needsIntegers(test) &&
           llvm::any_of(test->getOperands(),
                        [&](Value term) { return peek(term) == operand; });
  }));
  requireInteger(rows.front().next, operand, exits.unsure);
  writeRows(rows, exits.failed);
  return rows.size();
}

size_t PredicateWriter::writeSharedTest(ArrayRef<Row> rows, Exits exits) {
  auto guard = dyn_cast<GuardOp>(rows.front().next);
  rows = rows.take_front(countSharing(rows, [&](Operation *test) {
    return guard && builtinOf(test) == guard.getBuiltin() &&
           llvm::equal(guard.getInputs(), test->getOperands(),
                       [&](Value a, Value c) { return peek(a) == peek(c); });
  }));
  SmallVector<Value> results =
      guard ? writeGuard(guard, exits)
            : writeArrayMatch(cast<MatchOp>(rows.front().next), exits);
  SmallVector<Row> following;
  for (Row row : rows) {
    define(row.next->getResults(), results);
    following.push_back(advance(row));
  }
  writeRows(following, exits.failed);
  return rows.size();
}

/// The comparison that holds where `builtin` does not.
static MachineBuilder::Compare oppositeOf(Builtin builtin) {
  using enum MachineBuilder::Compare;
  switch (builtin) {
  case Builtin::Less:
    return Sge;
  case Builtin::LessEqual:
    return Sgt;
  case Builtin::Greater:
    return Sle;
  case Builtin::GreaterEqual:
    return Slt;
  case Builtin::Equal:
    return Ne;
  default:
    return Eq;
  }
}

/// Two numbers are seldom equal.
static MachineBuilder::Odds oddsOfFailing(Builtin comparison) {
  using enum MachineBuilder::Odds;
  if (comparison == Builtin::Equal)
    return Mostly;
  return comparison == Builtin::NotEqual ? Seldom : Even;
}

SmallVector<Value> PredicateWriter::writeGuard(GuardOp op, Exits exits) {
  Builtin builtin = op.getBuiltin();
  BuiltinInfo::Family family = infoOf(builtin).family;
  SmallVector<Value> inputs = use(op.getInputs());
  Value first = inputs.front(), last = inputs.back();
  if (family == BuiltinInfo::Arithmetic) {
    Value result = calculate(op, first, last, exits.failed);
    return {learn(result, result, /*isInteger=*/true)};
  }
  if (family == BuiltinInfo::Comparison)
    b.jumpIf(b.compare(oppositeOf(builtin), first, last), exits.failed,
             oddsOfFailing(builtin));
  else if (family == BuiltinInfo::TypeTest && op.getOutputs().empty())
    writeTypeTest(builtin, first, exits);
  else if (builtin == Builtin::Same || builtin == Builtin::Differ)
    writeEquality(builtin, first, last, exits);
  else
    return tryBuiltin(builtin, inputs, exits);
  return {};
}

SmallVector<Value> PredicateWriter::writeArrayMatch(MatchOp op, Exits exits) {
  Value subject = use(op.getTerm());
  if (!op.getSymbol().isVector())
    return tryBuiltin(Builtin::Same, {subject, loadConstant(op)}, exits);
  Value size = tryBuiltin(Builtin::IsVector, subject, exits).front();
  b.jumpIf(
      b.compare(Compare::Ne, size, b.word(makeInteger(op.getNumResults()))),
      exits.failed, Odds::Even);
  return llvm::map_to_vector(llvm::seq(op.getNumResults()), [&](int64_t index) {
    return tryBuiltin(Builtin::Element, {subject, b.word(makeInteger(index))},
                      exits)
        .front();
  });
}

SmallVector<Value> PredicateWriter::tryBuiltin(Builtin builtin,
                                               ValueRange inputs, Exits exits) {
  unsigned numResults = infoOf(builtin).numResults;
  needs.heap |= !infoOf(builtin).isShallow();
  Block *done = b.addBlock(numResults);
  writeArrayShortcut(builtin, inputs, done);
  Value outcome =
      callBuiltin(service::test, b.word(static_cast<Word>(builtin)), inputs);
  b.jumpIf(b.equals(outcome, static_cast<Word>(Outcome::Fail)), exits.failed,
           Odds::Even);
  b.jumpIf(b.equals(outcome, static_cast<Word>(Outcome::Wait)), exits.unsure,
           Odds::Seldom);
  b.jump(done, takeResults(numResults));
  b.enter(done);
  return SmallVector<Value>(done->getArguments());
}

void PredicateWriter::writeTypeTest(Builtin builtin, Value word, Exits exits) {
  auto accepts = [&](Value term) {
    switch (builtin) {
    case Builtin::IsInteger:
      return isIntegerWord(term);
    case Builtin::IsAtom:
      return isIntegerWord(
          b.binary(Binary::Xor, term, makeAtom(0) ^ makeInteger(0)));
    case Builtin::IsAtomic:
      return hasTag(term, Tag::Atomic);
    case Builtin::IsList:
      return hasTag(term, Tag::Cons);
    default:
      return b.compare(Compare::Eq, hasTag(term, Tag::Variable),
                       hasTag(term, Tag::Waiters));
    }
  };
  Block *done = b.addBlock();
  Value term = inspect(word, exits, [&](Value tested) {
    b.jumpIf(accepts(tested), done, Odds::Mostly);
  });
  b.enter(done);
  learn(word, term, builtin == Builtin::IsInteger);
}

/// Two atoms or integers are equal only as words. The rest is for the machine.
void PredicateWriter::writeEquality(Builtin builtin, Value left, Value right,
                                    Exits exits) {
  left = resolve(left);
  right = resolve(right);
  Block *atomic = b.addBlock(), *done = b.addBlock();
  b.jumpIf(b.binary(Binary::And, hasTag(left, Tag::Atomic),
                    hasTag(right, Tag::Atomic)),
           atomic, Odds::Mostly);
  tryBuiltin(builtin, {left, right}, exits);
  b.jump(done);
  b.enter(atomic);
  b.jumpIf(b.compare(builtin == Builtin::Same ? Compare::Ne : Compare::Eq, left,
                     right),
           exits.failed, Odds::Even);
  b.jump(done);
  b.enter(done);
}
