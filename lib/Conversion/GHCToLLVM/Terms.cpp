//===- Terms.cpp - Building, inspecting and calculating with terms --------===//

#include "PredicateWriter.h"
#include "jabs/Support/Recursion.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Value;

static constexpr Word tagMask = 7;

//===----------------------------------------------------------------------===//
// Building
//===----------------------------------------------------------------------===//

Value PredicateWriter::peek(Value term) {
  if (Value word = words.lookup(term))
    return isBound(word) ? known.lookup(word).term : word;
  auto op = term.getDefiningOp<TermOp>();
  if (!op || !(op.getSymbol().isAtom() || op.getSymbol().isInteger()))
    return {};
  Value word = b.word(keyOf(op.getSymbol()));
  return learn(word, word, op.getSymbol().isInteger());
}

Value PredicateWriter::use(Value term) {
  if (Value word = peek(term))
    return word;
  Value word;
  if (auto op = term.getDefiningOp<TermOp>()) {
    word = recurse([&] { return build(op); });
    learn(word, word);
  } else {
    word = allocate(1);
    b.store(word, word);
  }
  return words[term] = word;
}

SmallVector<Value> PredicateWriter::use(ValueRange terms) {
  return llvm::map_to_vector(terms, [&](Value term) { return use(term); });
}

void PredicateWriter::define(ValueRange terms, ValueRange given) {
  for (auto [term, word] : llvm::zip_equal(terms, given))
    words[term] = word;
}

Word PredicateWriter::keyOf(const Symbol &symbol) {
  if (symbol.isInteger())
    return makeInteger(symbol.value);
  uint32_t name = linkage.atomOf(symbol.name);
  return symbol.isAtom() ? makeAtom(name) : makeHeader(name, symbol.arity);
}

Value PredicateWriter::allocate(size_t words) {
  needs.heap = true;
  return b.advance(MachineBuilder::HeapTop, static_cast<int64_t>(words));
}

Value PredicateWriter::loadConstant(Operation *op) {
  return b.load(b.loadState(offsetof(NativeState, constants)),
                linkage.constantOf(op));
}

Value PredicateWriter::build(TermOp op) {
  if (groundTerms.contains(op))
    return loadConstant(op);
  Symbol symbol = op.getSymbol();
  SmallVector<Value> arguments = operandsOf(op);
  if (symbol.isVector())
    return buildVector(use(arguments));
  if (symbol.isCons())
    return buildObject(Tag::Cons, use(arguments[0]), arguments[1]);
  return buildObject(Tag::Structure, b.word(keyOf(symbol)), arguments);
}

/// A new variable among `rest` has its field for a cell. That saves a word, and
/// a step for each reader.
Value PredicateWriter::buildObject(Tag tag, Value first, ValueRange rest) {
  for (Value term : rest)
    if (!isFresh(term))
      use(term);
  Value cells = allocate(1 + rest.size());
  b.store(first, cells);
  int32_t index = 0;
  for (Value term : rest) {
    ++index;
    if (isFresh(term))
      words[term] = b.binary(Binary::Add, cells, index * sizeof(Word));
    b.store(use(term), cells, index);
  }
  return b.binary(Binary::Add, cells, static_cast<Word>(tag));
}

Value PredicateWriter::buildVector(ValueRange elements) {
  Value list = b.word(nil);
  for (Value element : llvm::reverse(elements)) {
    Value cells = allocate(2);
    b.store(element, cells);
    b.store(list, cells, 1);
    list = b.binary(Binary::Add, cells, static_cast<Word>(Tag::Cons));
  }
  needs.heap = true;
  callBuiltin(service::test, b.word(static_cast<Word>(Builtin::NewVector)),
              list);
  return takeResults(1).front();
}

//===----------------------------------------------------------------------===//
// Inspecting
//===----------------------------------------------------------------------===//

Value PredicateWriter::learn(Value word, Value term, bool isInteger) {
  Bound bound = {term, isInteger || this->isInteger(word)};
  known.insert(word, bound);
  known.insert(term, bound);
  return term;
}

Value PredicateWriter::hasTag(Value word, Tag tag) {
  return b.equals(b.binary(Binary::And, word, tagMask), static_cast<Word>(tag));
}

Value PredicateWriter::isIntegerWord(Value word) {
  return b.equals(b.binary(Binary::And, word, integerMask), integerTag);
}

Value PredicateWriter::resolve(Value word) {
  if (isBound(word))
    return known.lookup(word).term;
  Block *again = b.addBlock(1), *done = b.addBlock();
  b.jump(again, word);
  b.enter(again);
  Value term = again->getArgument(0);
  b.jumpIf(b.compare(Compare::Ne, b.binary(Binary::And, term, tagMask),
                     b.word(static_cast<Word>(Tag::Variable))),
           done, Odds::Mostly);
  Value contents = b.load(term);
  b.jumpIf(b.compare(Compare::Eq, contents, term), done, Odds::Seldom);
  b.jumpIf(hasTag(contents, Tag::Waiters), done, Odds::Rarely);
  b.jump(again, contents);
  b.enter(done);
  return term;
}

Value PredicateWriter::inspect(Value word, Exits exits,
                               function_ref<void(Value)> jumpAway) {
  if (isBound(word)) {
    jumpAway(word);
    b.jump(exits.failed);
    return word;
  }
  Block *again = b.addBlock(1), *variable = b.addBlock();
  b.jump(again, word);
  b.enter(again);
  Value term = again->getArgument(0);
  jumpAway(term);
  b.jumpIf(hasTag(term, Tag::Variable), variable, Odds::Mostly);
  // The goals that wait for a variable have come here as if they were a term.
  if (exits.unsure != exits.failed)
    b.jumpIf(hasTag(term, Tag::Waiters), exits.unsure, Odds::Seldom);
  b.jump(exits.failed);

  b.enter(variable);
  Value contents = b.load(term);
  b.jumpIf(b.compare(Compare::Eq, contents, term), exits.unsure, Odds::Seldom);
  b.jump(again, contents);
  return term;
}

Value PredicateWriter::requireInteger(Operation *op, Value word,
                                      Block *otherwise) {
  bool isIntegral = op && op->hasAttr(fact::integral);
  if (isInteger(word) || (isIntegral && isBound(word)))
    return learn(word, word, /*isInteger=*/true);
  Block *done = b.addBlock();
  Value integer = inspect(word, {otherwise, otherwise}, [&](Value term) {
    // One bit tells an integer from a variable and from its waiters.
    b.jumpIf(isIntegral ? b.equals(b.binary(Binary::And, term, 2), 2)
                        : isIntegerWord(term),
             done, Odds::Mostly);
  });
  b.enter(done);
  return learn(word, integer, /*isInteger=*/true);
}

//===----------------------------------------------------------------------===//
// Builtins
//===----------------------------------------------------------------------===//

Value PredicateWriter::callBuiltin(StringRef service, Value which,
                                   ValueRange inputs) {
  int32_t index = 0;
  for (Value input : inputs)
    b.storeState(input, offsetof(NativeState, operands), index++);
  return b.callService(service, which);
}

SmallVector<Value> PredicateWriter::takeResults(unsigned count) {
  return llvm::map_to_vector(llvm::seq<int32_t>(count), [&](int32_t index) {
    return b.loadState(offsetof(NativeState, operands),
                       firstResultOperand + index);
  });
}
