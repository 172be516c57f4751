//===- Specificity.cpp - Which of two signatures dispatch prefers ---------===//

#include "Storage.h"
#include "Terms.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

static bool prefers(Type *a, Type *b) {
  if (isSubtype(b, a))
    return false;
  if (isSubtype(a, b))
    return true;
  auto *left = dyn_cast<DataType>(unwrapUnionAll(a));
  auto *right = dyn_cast<DataType>(unwrapUnionAll(b));
  if (!left)
    return llvm::any_of(unionMembers(a),
                        [&](Type *member) { return prefers(member, b); });
  if (!right)
    return false;
  if (!left->isTuple() || !right->isTuple())
    return left->name != right->name && left->name->isBelow(right->name);
  TupleShape x = tupleShape(a), y = tupleShape(b);
  bool isBetter = y.rest && (!x.rest || x.fixed.size() > y.fixed.size());
  for (size_t i = 0; i < std::max(x.fixed.size(), y.fixed.size()); ++i) {
    Type *p = i < x.fixed.size() ? x.fixed[i] : x.rest;
    Type *q = i < y.fixed.size() ? y.fixed[i] : y.rest;
    if (!p || !q || prefers(q, p))
      return false;
    isBetter |= prefers(p, q);
  }
  return isBetter;
}

bool jabs::isMoreSpecific(Type *a, Type *b) {
  static thread_local PairMemo<bool> memo;
  return memo.get(a, b, [&] { return prefers(a, b); });
}
