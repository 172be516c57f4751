//===- Terms.cpp - Symbols and arrays -------------------------------------===//

#include "Terms.h"

using namespace jabs;
using namespace jabs::ghc;

Symbol AtomTable::symbolOf(Word term) const {
  switch (tagOf(term)) {
  case Tag::Cons:
    return Symbol::cons();
  case Tag::Structure:
    return Symbol::functor(names[functorOf(*cellsOf(term))],
                           sizeOf(*cellsOf(term)));
  case Tag::Array:
    return Array::isString(term) ? Symbol::string({})
                                 : Symbol::vector(Array(term).size());
  default:
    return isInteger(term) ? Symbol::integer(integerOf(term))
                           : Symbol::functor(names[atomOf(term)]);
  }
}

/// Up to this many elements, or versions, are not worth being clever about.
static constexpr size_t few = 8;

Word Array::create(Heap &heap, uint32_t functor, ArrayRef<Word> elements,
                   bool shared) {
  return heap.newObject(functor,
                        {makeInteger(elements.size()),
                         heap.newObject(RecordFunctor, elements),
                         shared ? sharedMark : nil, nil},
                        Tag::Array);
}

Word Array::get(Heap &heap, size_t index) {
  Array version = *this;
  for (size_t step = 0; step < few; ++step) {
    if (version.isNewest())
      return fieldsOf(version.field(Store))[index];
    if (version.field(Index) == makeInteger(index))
      return version.field(Element);
    version = Array(version.field(Store));
  }
  return elements(heap)[index];
}

ArrayRef<Word> Array::elements(Heap &heap) {
  if (!isNewest()) {
    SmallVector<Array> older;
    Array newest = *this;
    for (; !newest.isNewest(); newest = Array(newest.field(Store)))
      older.push_back(newest);
    Word store = heap.newObject(RecordFunctor, fieldsOf(newest.field(Store)));
    for (Array version : llvm::reverse(older))
      fieldsOf(store)[integerOf(version.field(Index))] = version.field(Element);
    field(Store) = store;
    field(Index) = field(Element) = nil;
  }
  return fieldsOf(field(Store));
}

Word Array::with(Heap &heap, size_t index, Word element) {
  ArrayRef<Word> current = elements(heap);
  if (current.size() <= few || field(Index) == sharedMark) {
    Array copy(create(heap, functor(), current));
    fieldsOf(copy.field(Store))[index] = element;
    return copy.term;
  }
  Word newer = heap.newObject(functor(), fieldsOf(term), Tag::Array);
  field(Index) = makeInteger(index);
  field(Element) = std::exchange(fieldsOf(field(Store))[index], element);
  return field(Store) = newer;
}

std::string Array::bytes(Heap &heap) {
  std::string text;
  for (Word element : elements(heap))
    text += static_cast<char>(integerOf(element));
  return text;
}
