//===- Widening.cpp - Why inference ends ----------------------------------===//
//
// `widenType` ends because its results come from a set of types in which no
// chain rises for ever. Call a type tame if its unions, tuples and bounds nest
// only so deep, and each union is only so long. What stands in an exact
// parameter does not count, and nor do the parts of a concrete tuple: types
// that differ there are not comparable. A tame type can rise only by gaining a
// member, climbing the finite hierarchy of names, freeing a parameter, or
// shortening a tuple's prefix, or by one of these in a part. A member that is
// not tame may join a union while there is room, but never replaces another.
//
// `widenArguments` ends because no call gets larger than the first one or the
// limits, and there are only finitely many types of each size.
//
//===----------------------------------------------------------------------===//

#include "jabs/Lattice/Widening.h"

#include "Members.h"
#include "Ruler.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/DenseSet.h"

using namespace jabs;
using namespace jabs::widening;

//===----------------------------------------------------------------------===//
// Merges in loops and recursion
//===----------------------------------------------------------------------===//

static Type *tame(Type *type, unsigned depth, unsigned unionLength);

static Type *tameMember(Type *member, unsigned depth, unsigned unionLength) {
  DataType *head = headOf(member);
  if (member == head->name->wrapper ||
      (member == head && (head->isConcrete || !head->isTuple())))
    return member;
  auto tamePart = [&](Type *part) {
    return depth == 0 ? core().any : tame(part, depth - 1, unionLength);
  };
  if (head->isTuple()) {
    TupleShape shape = tupleShape(member);
    for (Type *&element : shape.fixed)
      element = tamePart(element);
    if (shape.rest)
      shape.rest = tamePart(shape.rest);
    return makeTuple(shape);
  }
  Parameters parameters = parametersOf(member, head->name);
  for (Parameter &parameter : parameters)
    if (!parameter.exact)
      parameter.upper = tamePart(parameter.upper);
  Type *result = instantiate(head->name, parameters, member);
  return isSubtype(result, member) ? member : result;
}

/// A tame supertype, in the sense of the comment at the top of this file.
static Type *tame(Type *type, unsigned depth, unsigned unionLength) {
  return mapMembers(limitUnionLength(type, unionLength), [&](Type *member) {
    return tameMember(member, depth, unionLength);
  });
}

/// The members with the name of `added`, if it looks like the next in a series
/// of ever deeper or longer ones. Merging them now saves iterations.
static SmallVector<Type *, 4> findSeries(ArrayRef<Type *> members, Type *added,
                                         const WideningLimits &limits) {
  // Three spellings of one name are common in code that does not grow.
  constexpr size_t shortestSeries = 3;
  SmallVector<Type *, 4> series;
  Ruler ruler;
  Size largest;
  llvm::SmallDenseSet<std::pair<unsigned, unsigned>, 8> sizes;
  for (Type *member : members) {
    if (headOf(member)->name != headOf(added)->name)
      continue;
    Size size = ruler.measure(member);
    sizes.insert({size.depth, size.length});
    largest.include(size);
    if (member != core().emptyTuple)
      series.push_back(member);
  }
  Size size = ruler.measure(added);
  bool isDeeper = size.depth > largest.depth;
  bool isLonger = size.length > largest.length;
  bool isLarge = (isDeeper && size.depth > limits.typeDepth) ||
                 (isLonger && size.length > limits.tupleLength);
  if (series.empty() || !(isDeeper || isLonger) ||
      sizes.size() < (isLarge ? shortestSeries - 1 : shortestSeries))
    return {};
  series.push_back(added);
  return series;
}

/// Tames a new member if it overlaps one of those from `before`.
static Type *tameReplacement(Type *member, ArrayRef<Type *> before,
                             const WideningLimits &limits) {
  std::optional<unsigned> depthBefore;
  for (Type *old : before)
    if (!areDisjoint(old, member))
      depthBefore = std::max(depthBefore.value_or(0), old->depth);
  if (!depthBefore)
    return member;
  // Otherwise each of its unions would fill up with exact parameters first.
  if (member->depth > *depthBefore)
    member = limitDepth(member, limits.typeDepth);
  return tame(member, limits.typeDepth, limits.unionLength);
}

Type *jabs::widenType(Type *previous, Type *next,
                      const WideningLimits &limits) {
  if (previous->isBottom())
    return next;
  if (isSubtype(next, previous))
    return previous;
  SmallVector<Type *, 4> before = unionMembers(previous), members = before;
  for (Type *added : unionMembers(next)) {
    if (isSubtype(added, previous))
      continue;
    SmallVector<Type *, 4> series = findSeries(before, added, limits);
    members.push_back(series.empty() ? added
                                     : mergeMembers(headOf(added)->name, series,
                                                    limits.unionLength));
  }
  Type *result = limitUnionLength(makeUnion(members), limits.unionLength);
  return mapMembers(result, [&](Type *member) {
    return llvm::is_contained(before, member)
               ? member
               : tameReplacement(member, before, limits);
  });
}

//===----------------------------------------------------------------------===//
// Arguments of recursive calls
//===----------------------------------------------------------------------===//

/// The callee and two arguments.
static constexpr size_t fewestFixed = 3;

static void foldArguments(const TupleShape &previous, TupleShape &next,
                          const WideningLimits &limits) {
  size_t most = std::max<size_t>(previous.fixed.size(), fewestFixed);
  if (!previous.rest || !next.rest)
    most = std::max<size_t>(most, 1 + limits.tupleLength);
  if (next.fixed.size() <= most)
    return;
  // Arguments before the run of repeated ones are likely to have names.
  size_t length = next.fixed.size();
  while (length > fewestFixed && next.fixed[length - 2] == next.fixed.back())
    --length;
  foldTail(next, std::min(length, most), limits.unionLength);
}

Type *jabs::widenArguments(Type *previous, Type *next,
                           const WideningLimits &limits) {
  if (previous == next || !headOf(previous)->isTuple() ||
      !headOf(next)->isTuple())
    return next;
  TupleShape before = tupleShape(previous), shape = tupleShape(next);
  Ruler ruler;
  ruler.acceptsWords = true;
  // Once a tuple has a `Vararg`, a longer prefix is seldom worth more calls.
  constexpr unsigned longestPrefix = 2;
  Size limit = {limits.typeDepth, limits.tupleLength, longestPrefix,
                limits.integerParameter, false};
  Size allowed = limit;
  for (Type *argument : before.fixed)
    allowed.include(ruler.learn(argument));
  if (before.rest)
    allowed.include(ruler.learn(before.rest));

  size_t length = shape.fixed.size();
  foldArguments(before, shape, limits);
  bool hasChanged = length != shape.fixed.size();
  auto restrain = [&](Type *&argument) {
    if (ruler.measure(argument).fits(allowed))
      return;
    argument =
        limitUnionLength(ruler.trim(argument, limit), limits.unionLength);
    hasChanged = true;
  };
  llvm::for_each(shape.fixed, restrain);
  if (shape.rest)
    restrain(shape.rest);
  return hasChanged ? makeTuple(shape) : next;
}
