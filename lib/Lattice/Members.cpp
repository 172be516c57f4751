//===- Members.cpp - Taking apart and merging members of unions -----------===//

#include "Members.h"

#include "jabs/Types/Relations.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SmallPtrSet.h"
#include "llvm/ADT/SmallVectorExtras.h"

using namespace jabs;
using namespace jabs::widening;

Type *widening::mapMembers(Type *type, function_ref<Type *(Type *)> change) {
  return makeUnion(llvm::map_to_vector<8>(unionMembers(type), change));
}

Parameters widening::parametersOf(Type *member, TypeName *name) {
  DataType *type = headOf(member);
  if (name == core().type && isKind(type))
    return {{nullptr, core().any}};
  while (type->name != name)
    type = type->supertype();
  Parameters result;
  for (Object *parameter : type->parameters) {
    auto *term = dyn_cast<Type>(parameter);
    if (term && term->hasFreeVars)
      result.push_back({nullptr, rewrapUnionAll(term, member)});
    else
      result.push_back({parameter, term ? term : core().any});
  }
  return result;
}

static Type *bindParameters(TypeName *name, ArrayRef<Parameter> parameters,
                            bool keepsDeclaredBounds) {
  Type *result = unwrapUnionAll(name->wrapper);
  for (size_t i = parameters.size(); i-- > 0;) {
    TypeVar *declared = name->parameters[i], *var = declared;
    auto [exact, upper] = parameters[i];
    if (exact) {
      result = cast<Type>(substitute(result, declared, exact));
      continue;
    }
    if (!keepsDeclaredBounds ||
        (declared->lower->isBottom() && !declared->upper->hasFreeVars &&
         upper != declared->upper && isSubtype(upper, declared->upper)))
      var = TypeVar::create(Symbol::get("#s"), core().bottom, upper);
    result = makeUnionAll(var, cast<Type>(substitute(result, declared, var)));
  }
  return result;
}

Type *widening::instantiate(TypeName *name, ArrayRef<Parameter> parameters,
                            ArrayRef<Type *> members) {
  Type *result = bindParameters(name, parameters, /*keepsDeclaredBounds=*/true);
  // `Complex{T} where T` is not below `Complex`.
  if (llvm::all_of(members,
                   [&](Type *part) { return isSubtype(part, result); }))
    return result;
  return bindParameters(name, parameters, /*keepsDeclaredBounds=*/false);
}

//===----------------------------------------------------------------------===//
// Long unions
//===----------------------------------------------------------------------===//

namespace {
/// Members that can be merged into one.
struct Family {
  /// The name of a common supertype.
  TypeName *name;
  /// The higher, the less a merge loses.
  unsigned closeness;
  SmallVector<Type *, 4> members;
};

/// Shortens unions, and those that merging tuples makes of their elements.
struct Merger {
  unsigned unionLength;
  /// How many levels of parameters a merge may still look at.
  unsigned depth = 6;

  Type *shorten(Type *type) const;
  Type *merge(TypeName *name, ArrayRef<Type *> members) const;
  Type *mergeTuples(ArrayRef<Type *> members) const;
  Type *mergeParts(ArrayRef<Type *> parts, unsigned length) const {
    return depth == 0 ? core().any
                      : Merger{length, depth - 1}.shorten(makeUnion(parts));
  }
};
} // namespace

/// Keeps the elements that all have, and gathers the others in a `Vararg`.
Type *Merger::mergeTuples(ArrayRef<Type *> members) const {
  auto shapes = llvm::map_to_vector<4>(members, tupleShape);
  size_t shared = shapes.front().fixed.size();
  for (const TupleShape &shape : shapes)
    shared = std::min(shared, shape.fixed.size());

  TupleShape result;
  for (size_t i = 0; i < shared; ++i)
    result.fixed.push_back(mergeParts(
        llvm::map_to_vector<8>(
            shapes, [&](const TupleShape &shape) { return shape.fixed[i]; }),
        unionLength));
  SmallVector<Type *, 8> others;
  for (const TupleShape &shape : shapes) {
    llvm::append_range(others, llvm::drop_begin(shape.fixed, shared));
    if (shape.rest)
      others.push_back(shape.rest);
  }
  if (!others.empty())
    result.rest = mergeParts(others, unionLength);
  return makeTuple(result);
}

Type *Merger::merge(TypeName *name, ArrayRef<Type *> members) const {
  if (name == core().tuple)
    return mergeTuples(members);
  auto all = llvm::map_to_vector<4>(
      members, [&](Type *member) { return parametersOf(member, name); });
  Parameters common = all.front();
  for (auto [index, parameter] : llvm::enumerate(common)) {
    SmallVector<Type *, 8> uppers;
    for (const Parameters &other : all) {
      uppers.push_back(other[index].upper);
      if (other[index].exact != parameter.exact)
        parameter.exact = nullptr;
    }
    if (!parameter.exact)
      parameter.upper = mergeParts(uppers, 1);
  }
  Type *result = instantiate(name, common, members);
  auto isDataType = [](Type *type) { return isSubtype(type, core().dataType); };
  if (result == core().type->wrapper && llvm::all_of(members, isDataType))
    return core().dataType;
  return result;
}

/// The family of two or more whose merge loses least.
static Family closestFamily(ArrayRef<Type *> members) {
  // Above any level in the hierarchy of names.
  constexpr unsigned sameName = 1U << 16;
  llvm::MapVector<std::pair<TypeName *, size_t>, Family> families;
  auto enrol = [&](Type *member, TypeName *name, size_t key, unsigned rank) {
    families.try_emplace({name, key}, Family{name, rank, {}})
        .first->second.members.push_back(member);
  };
  for (Type *member : members) {
    DataType *head = headOf(member);
    for (auto [level, ancestor] : llvm::enumerate(head->name->ancestry))
      enrol(member, ancestor, 0, level);
    if (head != core().emptyTuple)
      enrol(member, head->name, 1, sameName);
    if (head->isTuple() && !head->parameters.empty() &&
        !isa<Vararg>(head->parameters.back()))
      enrol(member, head->name, 1 + head->parameters.size(), sameName + 1);
  }
  Family *best = nullptr;
  auto merit = [](Family &family) {
    return std::pair(family.closeness, family.members.size());
  };
  for (Family &family : llvm::make_second_range(families))
    if (family.members.size() > 1 && (!best || merit(family) > merit(*best)))
      best = &family;
  return *best;
}

static void replaceMembers(SmallVectorImpl<Type *> &members,
                           ArrayRef<Type *> merged, Type *result) {
  llvm::SmallPtrSet<Type *, 8> gone(llvm::from_range, merged);
  llvm::erase_if(members, [&](Type *member) {
    return gone.contains(member) || isSubtype(member, result);
  });
  members.push_back(result);
}

Type *Merger::shorten(Type *type) const {
  SmallVector<Type *, 4> members = unionMembers(type);
  size_t limit = std::max(unionLength, 1U);
  if (members.size() <= limit)
    return type;
  while (members.size() > limit) {
    Family family = closestFamily(members);
    replaceMembers(members, family.members, merge(family.name, family.members));
  }
  return makeUnion(members);
}

Type *jabs::limitUnionLength(Type *type, unsigned limit) {
  return Merger{limit}.shorten(type);
}

Type *widening::mergeMembers(TypeName *name, ArrayRef<Type *> members,
                             unsigned unionLength) {
  return Merger{unionLength}.merge(name, members);
}
