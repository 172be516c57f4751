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
#include "jabs/Support/Recursion.h"
#include "jabs/Types/CoreTypes.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SmallPtrSet.h"
#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;

static constexpr unsigned unlimited = ~0U;

//===----------------------------------------------------------------------===//
// Members of a union
//===----------------------------------------------------------------------===//

/// The declared type or the tuple under the `where` clauses of a member.
static DataType *headOf(Type *member) {
  auto *head = dyn_cast<DataType>(unwrapUnionAll(member));
  return head ? head : core().any;
}

static Type *mapMembers(Type *type, function_ref<Type *(Type *)> change) {
  return makeUnion(llvm::map_to_vector<8>(unionMembers(type), change));
}

namespace {
/// One parameter of a declared type, seen apart from the others.
struct Parameter {
  /// Null for a variable.
  Object *exact;
  /// A type that contains it, or `Any` for a value.
  Type *upper;
};
using Parameters = SmallVector<Parameter, 4>;
} // namespace

/// The parameters of the supertype of `member` that is called `name`.
static Parameters parametersOf(Type *member, TypeName *name) {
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

/// `name{parameters...}`, which must contain each of `members`.
static Type *instantiate(TypeName *name, ArrayRef<Parameter> parameters,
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

//===----------------------------------------------------------------------===//
// Large types
//===----------------------------------------------------------------------===//

namespace {
/// The measures in which a type can grow for ever.
struct Size {
  unsigned depth = 0;
  /// The most elements of a tuple, and the most before a `Vararg`.
  unsigned length = 0, openLength = 0;
  /// The greatest magnitude of an integer parameter.
  uint64_t magnitude = 0;
  /// Whether some other parameter is a value that is not known from before.
  bool hasNewValue = false;

  void include(const Size &part) {
    depth = std::max(depth, part.depth);
    length = std::max(length, part.length);
    openLength = std::max(openLength, part.openLength);
    magnitude = std::max(magnitude, part.magnitude);
    hasNewValue |= part.hasNewValue;
  }
  bool fits(const Size &limit) const {
    return depth <= limit.depth && length <= limit.length &&
           openLength <= limit.openLength && magnitude <= limit.magnitude &&
           (!hasNewValue || limit.hasNewValue);
  }
  static Size any() { return {unlimited, unlimited, unlimited, ~0ULL, true}; }
};

/// Measures terms, and cuts them down to size.
class Ruler {
public:
  /// Measures `term`, whose values are then no longer new.
  Size learn(Object *term);
  Size measure(Object *term);
  /// A supertype that fits `limit`, but for the depth of the last names.
  Type *trim(Type *type, Size limit);

  /// Whether symbols that look written by hand count as known.
  bool acceptsWords = false;

private:
  Size measureParts(Object *term);
  Size measureValue(Object *value);
  Type *trimMember(Type *member, Size limit);

  /// Types may share parts, and be much larger as trees than in memory.
  llvm::SmallDenseMap<Object *, Size, 8> sizes;
  llvm::SmallDenseMap<std::pair<Type *, unsigned>, Type *> trimmed;
  llvm::SmallPtrSet<Object *, 4> knownValues;
  bool isLearning = false;
};
} // namespace

Size Ruler::learn(Object *term) {
  isLearning = true;
  Size size = measure(term);
  isLearning = false;
  return size;
}

Size Ruler::measure(Object *term) {
  if (auto *type = dyn_cast<DataType>(term); type && type->depth == 0)
    return {};
  if (auto known = sizes.find(term); known != sizes.end())
    return known->second;
  Size size = recurse([&] { return measureParts(term); });
  return sizes[term] = size;
}

/// Generated names hold a counter, or get longer and longer.
static bool isWord(Symbol *symbol) {
  constexpr size_t longestWord = 32;
  return symbol->length <= longestWord &&
         llvm::count_if(symbol->str(), llvm::isDigit) <= 1;
}

Size Ruler::measureValue(Object *value) {
  DataType *type = value->type;
  Size size = measure(type);
  if (type == core().int64) {
    size.magnitude = llvm::AbsoluteValue(value->bits<int64_t>());
  } else if (type->name->form == TypeName::Form::Struct) {
    for (const Layout::Field &field : type->layout().fields) {
      const char *address = value->payload() + field.offset;
      size.include(measure(field.inlineType
                               ? internBits(field.inlineType, address)
                               : *reinterpret_cast<Object *const *>(address)));
    }
  } else if (isLearning) {
    knownValues.insert(value);
  } else if (type != core().boolean && !knownValues.contains(value)) {
    auto *symbol = dyn_cast<Symbol>(value);
    size.hasNewValue = !(acceptsWords && symbol && isWord(symbol));
  }
  return size;
}

Size Ruler::measureParts(Object *term) {
  if (!isa<Type>(term))
    return measureValue(term);
  Size size;
  if (auto *var = dyn_cast<TypeVar>(term)) {
    size = measure(var->lower);
    size.include(measure(var->upper));
  } else if (auto *all = dyn_cast<UnionAll>(term)) {
    size = measure(all->body);
  } else if (auto *rest = dyn_cast<Vararg>(term)) {
    size = measure(rest->element);
    if (rest->count)
      size.include(measure(rest->count));
  } else if (auto *members = dyn_cast<UnionType>(term)) {
    for (Type *member : members->members)
      size.include(measure(member));
  } else if (auto *type = dyn_cast<DataType>(term)) {
    for (Object *parameter : type->parameters)
      size.include(measure(parameter));
    ++size.depth;
    if (type->isTuple()) {
      unsigned length = type->parameters.size();
      if (isa<Vararg>(type->parameters.back()))
        size.openLength = std::max(size.openLength, --length);
      size.length = std::max(size.length, length);
    }
  }
  return size;
}

/// Moves the elements after the first `length` into the `Vararg`.
static void foldTail(TupleShape &shape, size_t length, unsigned unionLength) {
  if (shape.fixed.size() <= length)
    return;
  SmallVector<Type *, 8> tail(llvm::drop_begin(shape.fixed, length));
  if (shape.rest)
    tail.push_back(shape.rest);
  shape.rest = limitUnionLength(makeUnion(tail), unionLength);
  shape.fixed.truncate(length);
}

Type *Ruler::trimMember(Type *member, Size limit) {
  TypeName *name = headOf(member)->name;
  bool isLast = limit.depth == 0;
  if (limit.depth != unlimited && !isLast)
    --limit.depth;
  if (name == core().tuple) {
    if (isLast)
      return core().anyTuple;
    TupleShape shape = tupleShape(member);
    if (shape.rest || shape.fixed.size() > limit.length)
      foldTail(shape, std::min(limit.length, limit.openLength),
               WideningLimits().unionLength);
    for (Type *&element : shape.fixed)
      element = trim(element, limit);
    if (shape.rest)
      shape.rest = trim(shape.rest, limit);
    return makeTuple(shape);
  }
  Parameters parameters = parametersOf(member, name);
  for (Parameter &parameter : parameters) {
    if (isLast)
      parameter = {nullptr, core().any};
    else if (!parameter.exact || !measure(parameter.exact).fits(limit))
      parameter = {nullptr, trim(parameter.upper, limit)};
  }
  return instantiate(name, parameters, member);
}

Type *Ruler::trim(Type *type, Size limit) {
  if (measure(type).fits(limit))
    return type;
  if (Type *known = trimmed.lookup({type, limit.depth}))
    return known;
  Type *result = recurse([&] {
    return mapMembers(type, [&](Type *member) {
      return measure(member).fits(limit) ? member : trimMember(member, limit);
    });
  });
  return trimmed[{type, limit.depth}] = result;
}

Type *jabs::limitTupleLength(Type *type, unsigned limit) {
  Size size = Size::any();
  size.length = limit;
  return Ruler().trim(type, size);
}

Type *jabs::limitDepth(Type *type, unsigned limit) {
  Size size = Size::any();
  size.depth = limit;
  return Ruler().trim(type, size);
}

bool jabs::hasGrown(Type *previous, Type *next) {
  if (previous == next)
    return false;
  Ruler ruler;
  Size limit = ruler.learn(previous);
  limit.openLength = unlimited;
  return !ruler.measure(next).fits(limit);
}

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
                                     : Merger{limits.unionLength}.merge(
                                           headOf(added)->name, series));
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
