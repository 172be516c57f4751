//===- Arrays.cpp - Reads and updates vectors in place --------------------===//

#include "PredicateWriter.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Value;

static constexpr auto numFields = static_cast<size_t>(ArrayField::Element);
static constexpr Word vectorHeader = makeHeader(VectorFunctor, numFields);

Value PredicateWriter::loadField(Value array, ArrayField field) {
  return b.load(array, static_cast<int32_t>(field), Tag::Array);
}

/// The new version gets the elements, and the old one how it differs.
Value PredicateWriter::updateVector(Value vector, Value index, Value slot,
                                    Value element) {
  auto set = [&](Value cells, ArrayField field, Value value) {
    b.store(value, cells, static_cast<int32_t>(field));
  };
  Value cells = allocate(1 + numFields);
  set(cells, ArrayField::Header, b.word(vectorHeader));
  set(cells, ArrayField::Size, loadField(vector, ArrayField::Size));
  set(cells, ArrayField::Store, loadField(vector, ArrayField::Store));
  set(cells, ArrayField::Index, b.word(nil));
  set(cells, ArrayField::Element, b.word(nil));
  Value newer = b.binary(Binary::Add, cells, static_cast<Word>(Tag::Array));

  Value older = b.binary(Binary::Sub, vector, static_cast<Word>(Tag::Array));
  set(older, ArrayField::Store, newer);
  set(older, ArrayField::Index, index);
  set(older, ArrayField::Element, b.load(slot));
  b.store(element, slot);
  return newer;
}

void PredicateWriter::writeArrayShortcut(Builtin builtin, ValueRange inputs,
                                         Block *done) {
  if (!llvm::is_contained({Builtin::IsVector, Builtin::Size, Builtin::Element,
                           Builtin::SetElement},
                          builtin))
    return;
  Block *other = b.addBlock();
  auto leaveIf = [&](Value condition) {
    b.jumpIf(condition, other, Odds::Seldom);
  };
  auto require = [&](Value condition) { b.jumpUnless(condition, other); };

  Value array = resolve(inputs[0]);
  require(hasTag(array, Tag::Array));
  if (builtin == Builtin::IsVector || builtin == Builtin::SetElement)
    require(b.equals(loadField(array, ArrayField::Header), vectorHeader));
  Value size = loadField(array, ArrayField::Size);
  if (builtin == Builtin::IsVector || builtin == Builtin::Size) {
    b.jump(done, size);
    return b.enter(other);
  }

  Value index = resolve(inputs[1]), store = loadField(array, ArrayField::Store);
  require(isIntegerWord(index));
  require(b.compare(Compare::Ugt, size, index));
  leaveIf(hasTag(store, Tag::Array));
  Value offset = b.binary(Binary::Mul, numberOf(index), sizeof(Word));
  Value slot = b.binary(Binary::Add, b.binary(Binary::Add, store, offset),
                        sizeof(Word) - static_cast<Word>(Tag::Structure));
  SmallVector<Value> results = {b.load(slot)};
  if (builtin == Builtin::SetElement) {
    leaveIf(b.equals(loadField(array, ArrayField::Index), sharedMark));
    results.push_back(updateVector(array, index, slot, inputs[2]));
  }
  b.jump(done, results);
  b.enter(other);
}
