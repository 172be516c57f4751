//===- Builtins.cpp - Builtins that give their results at once ------------===//

#include "Machine.h"

using namespace jabs;
using namespace jabs::ghc;

/// Whether the integer `index` is at least 0 and less than `bound`.
static bool isBelow(Word index, size_t bound) {
  return static_cast<size_t>(integerOf(index)) < bound;
}

static constexpr StringLiteral outOfRange = "the index is out of range",
                               notAnArray = "it needs a vector or a string";

Machine::Outcome Machine::evaluate(Builtin builtin, Word *inputs, Word *results,
                                   Word &progress) {
  const BuiltinInfo &info = infoOf(builtin);
  for (auto [index, need] : llvm::enumerate(info.inputs)) {
    Word input = inputs[index] = resolve(inputs[index]);
    if (need != '_' && isUnbound(input))
      return wait(input);
    if (need == 'i' && !isInteger(input))
      return fail("it needs an integer");
  }
  auto verdict = [](bool holds) {
    return holds ? Outcome::Done : Outcome::Fail;
  };
  Word first = inputs[0], last = inputs[info.inputs.size() - 1];

  switch (info.family) {
  case BuiltinInfo::Arithmetic:
    if (auto value = calculate(builtin, integerOf(first), integerOf(last))) {
      results[0] = makeInteger(*value);
      return Outcome::Done;
    }
    return fail("division by zero");
  case BuiltinInfo::Comparison:
    return verdict(holds(builtin, integerOf(first), integerOf(last)));
  case BuiltinInfo::TypeTest:
    if (!accepts(builtin, atoms.symbolOf(first)))
      return Outcome::Fail;
    if (info.numResults > 0)
      results[0] = makeInteger(Array(first).size());
    if (info.numResults > 1)
      results[1] = makeInteger(8);
    return Outcome::Done;
  case BuiltinInfo::Accessor:
    return access(builtin, inputs, results);
  case BuiltinInfo::Test:
    break;
  default:
    return construct(builtin, inputs, results, progress);
  }
  if (builtin == Builtin::Same)
    return same(first, last);
  if (builtin == Builtin::Differ)
    return verdict(symbolKey(first) != symbolKey(last));
  if (builtin == Builtin::Compare)
    return compare(first, last, results[0]);
  options.output->flush();
  *options.errorOutput << spell(first) << '\n';
  return Outcome::Done;
}

Machine::Outcome Machine::access(Builtin builtin, const Word *inputs,
                                 Word *results) {
  auto isCompound = [](Word term) {
    return tagOf(term) == Tag::Cons || tagOf(term) == Tag::Structure;
  };
  if (builtin == Builtin::Functor) {
    Symbol symbol = atoms.symbolOf(inputs[0]);
    bool hasName = isCompound(inputs[0]);
    results[0] = hasName ? makeAtom(atoms.intern(symbol.name)) : inputs[0];
    results[1] = makeInteger(hasName ? symbol.arity : 0);
    return Outcome::Done;
  }
  if (builtin == Builtin::Arg) {
    size_t index = integerOf(inputs[0]) - 1;
    if (!isCompound(inputs[1]) || index >= fieldsOf(inputs[1]).size())
      return fail(outOfRange);
    results[0] = fieldsOf(inputs[1])[index];
    return Outcome::Done;
  }
  if (tagOf(inputs[0]) != Tag::Array)
    return fail(notAnArray);
  Array array(inputs[0]);
  if (builtin == Builtin::Size)
    results[0] = makeInteger(array.size());
  else if (isBelow(inputs[1], array.size()))
    results[0] = array.get(heap, integerOf(inputs[1]));
  else
    return fail(outOfRange);
  return Outcome::Done;
}

/// Only a string cares what its elements are.
Machine::Outcome Machine::awaitElement(uint32_t functor, Word &element) {
  if (functor != StringFunctor)
    return Outcome::Done;
  element = resolve(element);
  if (isUnbound(element))
    return wait(element);
  if (!isInteger(element) || !isBelow(element, 256))
    return fail("an element of a string must be from 0 to 255");
  return Outcome::Done;
}

Machine::Outcome Machine::newArray(uint32_t functor, Word contents,
                                   Word &result, Word &progress) {
  SmallVector<Word> elements;
  if (isInteger(contents)) {
    if (integerOf(contents) < 0)
      return fail("the size is negative");
    if (!isBelow(contents,
                 std::min(largestObject, options.memoryLimit / sizeof(Word))))
      return fail("there is not enough memory", Fault::Tool);
    elements.assign(integerOf(contents), makeInteger(0));
    result = Array::create(heap, functor, elements);
    return Outcome::Done;
  }

  // `progress` is the part of the list that an earlier try had to wait for.
  Word rest = progress == nil ? contents : resolve(progress);
  for (size_t length = 0; tagOf(rest) == Tag::Cons && length <= heap.size();
       rest = resolve(fieldsOf(rest)[1]), ++length) {
    progress = rest;
    if (Outcome outcome = awaitElement(functor, fieldsOf(rest)[0]);
        outcome != Outcome::Done)
      return outcome;
  }
  if (isUnbound(rest))
    return wait(progress = rest);
  if (rest != nil)
    return fail("it needs a size or a list");
  for (; contents != nil; contents = resolve(fieldsOf(contents)[1]))
    elements.push_back(resolve(fieldsOf(contents)[0]));
  result = Array::create(heap, functor, elements);
  return Outcome::Done;
}

Machine::Outcome Machine::construct(Builtin builtin, const Word *inputs,
                                    Word *results, Word &progress) {
  if (builtin == Builtin::NewVector)
    return newArray(VectorFunctor, inputs[0], results[0], progress);
  if (builtin == Builtin::NewString)
    return inputs[1] == makeInteger(8)
               ? newArray(StringFunctor, inputs[0], results[0], progress)
               : fail("only strings of 8 bits are supported", Fault::Tool);
  if (tagOf(inputs[0]) != Tag::Array)
    return fail(notAnArray);

  Array array(inputs[0]);
  if (builtin == Builtin::Join) {
    if (symbolKey(inputs[0]) != symbolKey(inputs[1]))
      return fail("it needs two vectors or two strings");
    SmallVector<Word> elements(array.elements(heap));
    llvm::append_range(elements, Array(inputs[1]).elements(heap));
    results[0] = Array::create(heap, array.functor(), elements);
    return Outcome::Done;
  }
  if (!isBelow(inputs[1], array.size() + (builtin == Builtin::Split)))
    return fail(outOfRange);
  size_t index = integerOf(inputs[1]);
  if (builtin == Builtin::Split) {
    ArrayRef<Word> elements = array.elements(heap);
    results[0] =
        Array::create(heap, array.functor(), elements.take_front(index));
    results[1] =
        Array::create(heap, array.functor(), elements.drop_front(index));
    return Outcome::Done;
  }
  Word element = inputs[2];
  Outcome outcome = awaitElement(array.functor(), element);
  if (outcome == Outcome::Done) {
    results[0] = array.get(heap, index);
    results[1] = array.with(heap, index, element);
  }
  return outcome;
}
