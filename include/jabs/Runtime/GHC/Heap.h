//===- Heap.h - Flat GHC's terms at run time --------------------*- C++ -*-===//
//
// A term is one tagged word. Memory comes from a bump allocator, and a copying
// collector reclaims it between reductions, when all roots are in goals.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_RUNTIME_GHC_HEAP_H
#define JABS_RUNTIME_GHC_HEAP_H

#include "jabs/Dialect/GHC/Symbol.h"

#include <cstdlib>
#include <memory>
#include <vector>

namespace jabs::ghc {

using Word = uint64_t;

enum class Tag : uint8_t {
  /// Points to a cell that holds its value, or `Waiters` while it has none.
  /// If no goal waits, the cell may point to itself instead, and may then be a
  /// field of a cons or a structure, though not its first word.
  Variable,
  /// Points to a head and a tail.
  Cons,
  /// Points to a header and arguments.
  Structure,
  /// An integer, or with the next bit set the number of an atom.
  Atomic,
  /// Points to a header and the fields of a vector or a string.
  Array,
  /// Points to a list of tickets of suspended goals, or is null.
  Waiters,
  /// Left by the collector in the first word of what it has moved.
  Forward,
  /// The number of a functor, and how many words follow.
  Header,
};

constexpr Tag tagOf(Word word) { return static_cast<Tag>(word & 7); }
inline Word *cellsOf(Word word) {
  return reinterpret_cast<Word *>(word & ~Word{7});
}
inline Word tagged(Word *cells, Tag tag) {
  return reinterpret_cast<Word>(cells) | static_cast<Word>(tag);
}

constexpr Word noWaiters = static_cast<Word>(Tag::Waiters);

constexpr Word makeInteger(int64_t n) { return static_cast<Word>(n) << 4 | 3; }
constexpr bool isInteger(Word word) { return (word & 15) == 3; }
constexpr int64_t integerOf(Word word) {
  return static_cast<int64_t>(word) >> 4;
}

constexpr Word makeAtom(uint32_t number) { return Word{number} << 4 | 11; }
constexpr bool isAtom(Word word) { return (word & 15) == 11; }
constexpr uint32_t atomOf(Word word) { return word >> 4; }
/// The atom `[]`.
constexpr Word nil = makeAtom(0);

/// The most words that may follow a header.
constexpr size_t largestObject = (size_t{1} << 29) - 1;
constexpr Word makeHeader(uint32_t functor, size_t size) {
  return Word{functor} << 32 | size << 3 | 7;
}
constexpr uint32_t functorOf(Word header) { return header >> 32; }
constexpr uint32_t sizeOf(Word header) { return uint32_t(header) >> 3; }

/// A functor is numbered as the atom that names it. These follow `[]`.
enum ReservedFunctor : uint32_t {
  VectorFunctor = 1,
  StringFunctor,
  /// For the runtime's own records.
  RecordFunctor,
};

/// The words of a vector or a string. `Store` is a record of elements, or a
/// newer version that differs at `Index` from `Element`.
enum class ArrayField : uint8_t { Header, Size, Store, Index, Element };
/// In the `Index` of an array that an update must copy.
constexpr Word sharedMark = makeInteger(-1);

/// The words after the header of a structure or an array, or those of a cons.
inline MutableArrayRef<Word> fieldsOf(Word word) {
  Word *cells = cellsOf(word);
  if (tagOf(word) == Tag::Cons)
    return {cells, 2};
  return {cells + 1, sizeOf(cells[0])};
}

/// Follows bound variables. The result is a variable only if it is unbound.
inline Word resolve(Word word) {
  while (tagOf(word) == Tag::Variable) {
    Word value = *reinterpret_cast<Word *>(word);
    if (tagOf(value) == Tag::Waiters || value == word)
      break;
    word = value;
  }
  return word;
}
constexpr bool isUnbound(Word resolved) {
  return tagOf(resolved) == Tag::Variable;
}
/// Whether a goal may be waiting for an unbound variable.
inline bool isAwaited(Word variable) {
  return *cellsOf(variable) != noWaiters && *cellsOf(variable) != variable;
}

class Heap {
public:
  Heap();

  /// Never collects, so it leaves every term in place.
  Word *allocate(size_t size) {
    makeRoom(size);
    return std::exchange(top, top + size);
  }

  /// Native code fills the room itself, and then says how far it has come.
  void makeRoom(size_t size) {
    if (LLVM_UNLIKELY(size > static_cast<size_t>(limit - top)))
      overflow(size);
  }
  Word *end() const { return top; }
  Word *endOfRoom() const { return limit; }
  void setEnd(Word *end) { top = end; }

  Word newVariable() {
    Word *cell = allocate(1);
    *cell = noWaiters;
    return tagged(cell, Tag::Variable);
  }
  Word newCons(Word head, Word tail) {
    Word *cells = allocate(2);
    cells[0] = head;
    cells[1] = tail;
    return tagged(cells, Tag::Cons);
  }
  /// The caller must fill the fields.
  Word newObject(Word header, Tag tag = Tag::Structure) {
    Word *cells = allocate(1 + sizeOf(header));
    cells[0] = header;
    return tagged(cells, tag);
  }
  Word newObject(uint32_t functor, ArrayRef<Word> fields,
                 Tag tag = Tag::Structure) {
    Word object = newObject(makeHeader(functor, fields.size()), tag);
    llvm::copy(fields, cellsOf(object) + 1);
    return object;
  }

  bool needsCollection() const { return !overflows.empty(); }
  /// A bound on the words in use, and so on the depth of a term without cycles.
  size_t size() const { return retired + (top - start); }

  using RootVisitor = function_ref<void(Word &)>;
  /// Keeps what the roots reach. From lists of waiters it drops the tickets
  /// that are no longer valid.
  void collect(function_ref<void(RootVisitor)> forEachRoot,
               function_ref<bool(Word)> isValidTicket);

private:
  struct Space {
    struct Free {
      void operator()(Word *memory) const { std::free(memory); }
    };
    std::unique_ptr<Word[], Free> words;
    size_t capacity = 0;

    void reserve(size_t size);
  };

  void overflow(size_t size);

  Word *start = nullptr, *top = nullptr, *limit = nullptr;
  Space active, spare;
  /// Where allocation goes on once `active` is full.
  std::vector<Space> overflows;
  /// The words used in spaces before the current one.
  size_t retired = 0;
  /// The words that the last collection meant to leave free.
  size_t room = 0;
};

} // namespace jabs::ghc

#endif // JABS_RUNTIME_GHC_HEAP_H
