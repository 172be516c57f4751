//===- Heap.cpp - The copying collector -----------------------------------===//

#include "jabs/Runtime/GHC/Heap.h"

#include "llvm/Support/MemAlloc.h"

#include <sys/mman.h>

using namespace jabs;
using namespace jabs::ghc;

/// Small enough to stay in a processor's cache.
static constexpr size_t leastRoom = size_t{1} << 17;
/// Up to this size it pays to spend memory on making collections rare.
static constexpr size_t ampleRoom = size_t{1} << 21;

/// A space is swept from end to end, which small pages make slow.
static void preferHugePages([[maybe_unused]] Word *words,
                            [[maybe_unused]] size_t size) {
#ifdef MADV_HUGEPAGE
  constexpr size_t pageBytes = size_t{1} << 21;
  void *first = words;
  size_t bytes = size * sizeof(Word);
  if (std::align(pageBytes, pageBytes, first, bytes))
    madvise(first, bytes - bytes % pageBytes, MADV_HUGEPAGE);
#endif
}

void Heap::Space::reserve(size_t size) {
  if (capacity >= size && capacity / 8 <= size)
    return;
  words.reset();
  capacity = size + size / 4;
  words.reset(static_cast<Word *>(llvm::safe_malloc(capacity * sizeof(Word))));
  preferHugePages(words.get(), capacity);
}

Heap::Heap() {
  active.reserve(leastRoom);
  start = top = active.words.get();
  limit = start + leastRoom;
}

void Heap::overflow(size_t size) {
  retired += top - start;
  Space &space = overflows.emplace_back();
  space.reserve(std::max(size, leastRoom / 16));
  start = top = space.words.get();
  limit = start + space.capacity;
}

namespace {
/// Cheney's algorithm. Every word says what it is, so the scan needs no
/// layouts.
class Copier {
public:
  Copier(Word *space, function_ref<bool(Word)> isValidTicket)
      : begin(space), top(space), isValidTicket(isValidTicket) {}

  LLVM_ATTRIBUTE_ALWAYS_INLINE Word move(Word word) {
    if (tagOf(word) == Tag::Variable)
      word = followVariable(word);
    Tag tag = tagOf(word);
    Word *cells = cellsOf(word);
    // The cell of a variable that has moved, or a field that was that cell.
    if (tag == Tag::Forward)
      return tagged(cells, Tag::Variable);
    if ((tag != Tag::Cons && tag != Tag::Structure && tag != Tag::Array) ||
        isCopy(cells))
      return word;
    if (tagOf(cells[0]) != Tag::Forward)
      tag == Tag::Cons ? copyList(cells) : copyObject(cells);
    return tagged(cellsOf(cells[0]), tag);
  }

  /// Moves all that the moved terms reach, and returns the end of the copies.
  Word *finish() {
    for (Word *scan = begin; scan != top; ++scan)
      *scan = move(*scan);
    return top;
  }

private:
  bool isCopy(const Word *cells) const { return cells >= begin && cells < top; }

  /// A bound variable is left behind.
  Word followVariable(Word word) {
    while (tagOf(word) == Tag::Variable) {
      Word &cell = *cellsOf(word);
      if (cell == word)
        cell = noWaiters;
      if (tagOf(cell) == Tag::Waiters)
        cell = tagged(moveUnbound(cell), Tag::Forward);
      word = cell;
    }
    return word;
  }

  void copyObject(Word *cells) {
    Word *copy = top;
    size_t size = 1 + sizeOf(cells[0]);
    top += size;
    copy[0] = std::exchange(cells[0], tagged(copy, Tag::Forward));
    for (size_t index = 1; index < size; ++index)
      copy[index] = cells[index];
  }

  /// Takes the whole spine at once, so that it lies in one piece.
  void copyList(Word *cells) {
    for (Word *copy = top;; copy += 2) {
      Word tail = cells[1];
      copy[0] = std::exchange(cells[0], tagged(copy, Tag::Forward));
      cells = cellsOf(tail);
      if (tagOf(tail) != Tag::Cons || tagOf(cells[0]) == Tag::Forward) {
        copy[1] = tail;
        top = copy + 2;
        return;
      }
      copy[1] = tagged(copy + 2, Tag::Cons);
    }
  }

  Word *moveUnbound(Word waiters) {
    Word *cell = top++, *link = cell;
    *cell = noWaiters;
    for (; waiters != noWaiters; waiters = cellsOf(waiters)[1]) {
      Word ticket = cellsOf(waiters)[0];
      if (!isValidTicket(ticket))
        continue;
      *link = tagged(top, Tag::Waiters);
      *top++ = ticket;
      *(link = top++) = noWaiters;
    }
    return cell;
  }

  Word *begin, *top;
  function_ref<bool(Word)> isValidTicket;
};
} // namespace

void Heap::collect(function_ref<void(RootVisitor)> forEachRoot,
                   function_ref<bool(Word)> isValidTicket) {
  // Pages that stay untouched cost nothing.
  spare.reserve(2 * size() + leastRoom);
  Copier copier(spare.words.get(), isValidTicket);
  size_t numRoots = 0;
  forEachRoot([&](Word &root) {
    root = copier.move(root);
    ++numRoots;
  });
  top = copier.finish();

  std::swap(active, spare);
  overflows.clear();
  retired = 0;
  start = active.words.get();
  // Room in proportion to this collection's work keeps its share constant.
  // It shrinks slowly, since fresh pages are dear.
  size_t work = size() + numRoots;
  room = std::max(
      {leastRoom, 2 * work, std::min(16 * work, ampleRoom), room - room / 8});
  limit = top + std::min(room, active.capacity - size());
}
