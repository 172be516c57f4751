//===- Unification.cpp - Walks over whole terms ---------------------------===//
//
// Each keeps its own stack, and ends on terms with cycles.
//
//===----------------------------------------------------------------------===//

#include "Machine.h"

#include "llvm/ADT/DenseSet.h"

using namespace jabs;
using namespace jabs::ghc;

static bool haveSameSymbol(Word left, Word right) {
  return symbolKey(left) == symbolKey(right) &&
         (tagOf(left) != Tag::Array ||
          Array(left).size() == Array(right).size());
}

/// Walks two terms from left to right. `differ` gets the parts where one is
/// unbound or the symbols differ, and says whether to go on.
static bool walkTogether(Heap &heap, Word first, Word second,
                         function_ref<bool(Word, Word)> differ) {
  constexpr size_t stepsBeforeSuspicion = 1 << 16;
  SmallVector<std::pair<Word, Word>, 16> pending = {{first, second}};
  llvm::DenseSet<std::pair<Word, Word>> seen;
  for (size_t steps = 0; !pending.empty(); ++steps) {
    auto [left, right] = pending.pop_back_val();
    left = resolve(left);
    right = resolve(right);
    if (left == right)
      continue;
    if (isUnbound(left) || isUnbound(right) || !haveSameSymbol(left, right)) {
      if (!differ(left, right))
        return false;
    } else if (steps < stepsBeforeSuspicion ||
               seen.insert({left, right}).second) {
      ArrayRef<Word> lefts = argumentsOf(heap, left);
      ArrayRef<Word> rights = argumentsOf(heap, right);
      for (size_t index = lefts.size(); index--;)
        pending.emplace_back(lefts[index], rights[index]);
    }
  }
  return true;
}

bool Machine::unifyInFull(Word left, Word right) {
  return walkTogether(heap, left, right, [&](Word a, Word b) {
    if (!isUnbound(a) && !isUnbound(b)) {
      clash = {a, b};
      return false;
    }
    // Of two variables, bind one whose goals need not be woken.
    if (!isUnbound(a) || (isUnbound(b) && isAwaited(a)))
      std::swap(a, b);
    bind(a, b);
    return true;
  });
}

Machine::Outcome Machine::same(Word left, Word right) {
  size_t before = awaited.size();
  bool mayBeSame = walkTogether(heap, left, right, [&](Word a, Word b) {
    llvm::copy_if(ArrayRef<Word>({a, b}), std::back_inserter(awaited),
                  isUnbound);
    return isUnbound(a) || isUnbound(b);
  });
  if (mayBeSame)
    return awaited.size() == before ? Outcome::Done : Outcome::Wait;
  awaited.truncate(before);
  return Outcome::Fail;
}

/// Integers come first, then atoms, strings, vectors and other structures.
int Machine::compareSymbols(Word left, Word right) {
  if (Array::isString(left) && Array::isString(right))
    return StringRef(Array(left).bytes(heap)).compare(Array(right).bytes(heap));
  auto rank = [](Word term) {
    if (tagOf(term) == Tag::Atomic)
      return isInteger(term) ? 0 : 1;
    if (tagOf(term) == Tag::Array)
      return Array::isString(term) ? 2 : 3;
    return 4;
  };
  auto key = [&](Word term) {
    Symbol symbol = atoms.symbolOf(term);
    return std::tuple(rank(term), symbol.value, symbol.arity, symbol.name);
  };
  return key(left) < key(right) ? -1 : 1;
}

Machine::Outcome Machine::compare(Word left, Word right, Word &sign) {
  Outcome outcome = Outcome::Done;
  sign = makeInteger(0);
  walkTogether(heap, left, right, [&](Word a, Word b) {
    if (isUnbound(a) || isUnbound(b)) {
      outcome = wait(isUnbound(a) ? a : b);
      // Joining the two variables would also decide it.
      if (isUnbound(a) && isUnbound(b))
        wait(b);
    } else {
      sign = makeInteger(compareSymbols(a, b));
    }
    return false;
  });
  return outcome;
}

Machine::Outcome Machine::awaitGround(Word term, Word &progress) {
  // `progress` lists the parts that an earlier try did not get to.
  SmallVector<std::pair<Word, size_t>, 16> pending;
  if (progress == nil)
    pending.emplace_back(term, 0);
  // A depth that doubles, and the part last seen there: Brent's cycle test.
  size_t markedDepth = 0;
  Word marked = nil;
  while (!pending.empty() || progress != nil) {
    if (pending.empty()) {
      pending.emplace_back(fieldsOf(progress)[0], 0);
      progress = fieldsOf(progress)[1];
    }
    auto [part, depth] = pending.pop_back_val();
    part = resolve(part);
    if (isUnbound(part)) {
      for (Word later : llvm::make_first_range(pending))
        progress = heap.newCons(later, progress);
      progress = heap.newCons(part, progress);
      return wait(part);
    }
    if (tagOf(part) == Tag::Atomic)
      continue;
    if (depth > markedDepth && part == marked)
      return fail("the term contains itself");
    if (depth <= markedDepth || depth > 2 * markedDepth)
      std::tie(marked, markedDepth) = std::pair(part, depth);
    for (Word argument : llvm::reverse(argumentsOf(heap, part)))
      pending.emplace_back(argument, depth + 1);
  }
  return Outcome::Done;
}
