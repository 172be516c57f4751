//===- Splatting.cpp - The calls that a splat can make --------------------===//

#include "Splatting.h"

using namespace jabs;

namespace {
/// Some values, then any number of another.
struct Sequence {
  SmallVector<Fact, 4> fixed;
  Fact rest;
};
} // namespace

/// The elements of a value that is in `fact` and has the type `member`.
static Sequence elementsOf(FactLattice &lattice, Fact fact, Type *member,
                           Effects &effects) {
  auto *named = unwrapDataType(member);
  if (named && named->isTuple()) {
    TupleShape shape = tupleShape(member);
    Sequence elements;
    for (auto [index, type] : llvm::enumerate(shape.fixed)) {
      std::optional<Fact> known = lattice.knownField(fact, index);
      elements.fixed.push_back(known ? *known : lattice.ofType(type));
    }
    elements.rest = shape.rest ? lattice.ofType(shape.rest) : Fact();
    return elements;
  }
  effects |= Effects::Reads | Effects::Throws;
  auto *element = named && named->name == core().array
                      ? dyn_cast<Type>(named->parameters[0])
                      : nullptr;
  return {
      {},
      lattice.ofType(element ? rewrapUnionAll(element, member) : core().any)};
}

/// A sequence that holds both.
static Sequence merge(FactLattice &lattice, Sequence a, const Sequence &b) {
  size_t common = std::min(a.fixed.size(), b.fixed.size());
  a.rest = lattice.join(a.rest, b.rest);
  for (Fact extra :
       llvm::concat<const Fact>(ArrayRef(a.fixed).drop_front(common),
                                ArrayRef(b.fixed).drop_front(common)))
    a.rest = lattice.join(a.rest, extra);
  a.fixed.truncate(common);
  for (auto [mine, other] : llvm::zip(a.fixed, b.fixed))
    mine = lattice.join(mine, other);
  return a;
}

static CallFacts concatenate(FactLattice &lattice,
                             ArrayRef<const Sequence *> parts) {
  CallFacts call;
  // After an open part, any of the later values may be at any place.
  Fact later;
  size_t laterCount = 0;
  for (const Sequence *part : parts) {
    if (later.isBottom()) {
      llvm::append_range(call.values, part->fixed);
    } else {
      for (Fact value : part->fixed)
        later = lattice.join(later, value);
      laterCount += part->fixed.size();
    }
    later = lattice.join(later, part->rest);
  }
  if (!later.isBottom()) {
    call.values.append(laterCount, lattice.forgetRefinements(later));
    call.rest = later.type();
  }
  return call;
}

Splatting jabs::splat(FactLattice &lattice, ArrayRef<Fact> operands,
                      ArrayRef<bool> isSplatted, unsigned limit) {
  Splatting result;
  result.lengths.emplace();
  SmallVector<SmallVector<Sequence, 1>> choices;
  size_t count = 1;
  for (auto [index, operand] : llvm::enumerate(operands)) {
    SmallVector<Sequence, 1> &shapes = choices.emplace_back();
    if (index == 0 || !isSplatted[index - 1]) {
      shapes.push_back({{operand}, {}});
      continue;
    }
    for (Type *member : unionMembers(operand.type()))
      shapes.push_back(elementsOf(lattice, operand, member, result.effects));
    if (count * shapes.size() > limit) {
      while (shapes.size() > 1)
        shapes.front() = merge(lattice, shapes.front(), shapes.pop_back_val());
    }
    count *= shapes.size();
    if (shapes.size() != 1 || !shapes.front().rest.isBottom() ||
        result.effects != Effects::None)
      result.lengths.reset();
    else if (result.lengths)
      result.lengths->push_back(std::ssize(shapes.front().fixed));
  }

  for (size_t choice = 0; choice < count; ++choice) {
    SmallVector<const Sequence *> parts;
    size_t remaining = choice;
    for (const SmallVector<Sequence, 1> &shapes : choices) {
      parts.push_back(&shapes[remaining % shapes.size()]);
      remaining /= shapes.size();
    }
    result.calls.push_back(concatenate(lattice, parts));
  }
  return result;
}
