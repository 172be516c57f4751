//===- Methods.cpp - A program's methods, and dispatch --------------------===//

#include "jabs/Runtime/Julia/Program.h"

#include "jabs/Types/Relations.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// Families
//===----------------------------------------------------------------------===//

/// `term` without `where` clauses, and with a variable replaced by its bound.
static Type *outline(Type *term) {
  term = unwrapUnionAll(term);
  if (auto *var = dyn_cast<TypeVar>(term))
    return outline(var->upper);
  if (auto *vararg = dyn_cast<Vararg>(term))
    return outline(vararg->element);
  return term;
}

/// The type of what a call is to: the function that the keywords are for, in a
/// call of `Core.kwcall`.
static Type *calleeOf(Type *call, TypeName *keywordCaller) {
  DataType *tuple = unwrapDataType(call);
  if (!tuple || tuple->parameters.empty())
    return core().any;
  auto *first = dyn_cast<DataType>(tuple->parameters[0]);
  if (!first || first->name != keywordCaller)
    return outline(cast<Type>(tuple->parameters[0]));
  return outline(cast<Type>(tuple->parameters.take_front(3).back()));
}

/// The outline of `T` if `callee` is `Type{T}`, else null.
static Type *constructedType(DataType *callee) {
  if (callee->name != core().type)
    return isKind(callee) ? core().any : nullptr;
  auto *parameter = dyn_cast<Type>(callee->parameters[0]);
  return parameter ? outline(parameter) : core().any;
}

MethodFamily &Program::family(TypeName *name, bool isConstructor) {
  std::unique_ptr<MethodFamily> &slot = families[{name, isConstructor}];
  if (!slot)
    slot = std::make_unique<MethodFamily>(
        MethodFamily{name, isConstructor, {}, {}});
  return *slot;
}

MethodFamily &Program::familyOf(Type *signature) {
  auto *callee = dyn_cast<DataType>(calleeOf(signature, keywordCaller));
  if (!callee)
    return family(core().any->name, /*isConstructor=*/false);
  Type *constructed = constructedType(callee);
  if (!constructed)
    return family(callee->name, /*isConstructor=*/false);
  auto *named = dyn_cast<DataType>(constructed);
  return family((named ? named : core().any)->name, /*isConstructor=*/true);
}

LogicalResult Program::collectFamilies(Type *callee,
                                       SmallVectorImpl<MethodFamily *> &found) {
  auto add = [&](TypeName *name, bool isConstructor) {
    MethodFamily *next = &family(name, isConstructor);
    if (!llvm::is_contained(found, next))
      found.push_back(next);
  };
  auto addWithSupertypes = [&](DataType *type, bool isConstructor) {
    for (; type != core().any; type = type->supertype())
      add(type->name, isConstructor);
    add(type->name, isConstructor);
  };
  for (Type *member : unionMembers(callee)) {
    auto *type = dyn_cast<DataType>(outline(member));
    if (!type)
      return failure();
    Type *constructed = constructedType(type);
    // The values of an abstract type belong to families below it.
    bool isExact = constructed && typeOfArgument(member);
    for (Type *part : unionMembers(constructed ? constructed : type)) {
      auto *named = dyn_cast<DataType>(outline(part));
      if (!named || (!isExact && named->name->form == TypeName::Form::Abstract))
        return failure();
      addWithSupertypes(named, constructed != nullptr);
    }
    add(core().any->name, constructed != nullptr);
    add(core().any->name, /*isConstructor=*/false);
  }
  return success();
}

LogicalResult
Program::collectCandidates(Type *call,
                           SmallVectorImpl<MethodEntry *> &candidates) {
  SmallVector<MethodFamily *, 8> relevant;
  if (failed(collectFamilies(calleeOf(call, keywordCaller), relevant)))
    return failure();
  bool isExact = isDispatchTuple(call);
  for (MethodFamily *next : relevant)
    theHost.loadMethods(*next, /*fully=*/!isExact);
  for (MethodFamily *next : relevant) {
    next->queries.insert(call);
    llvm::append_range(candidates, next->methods);
  }
  return success();
}

//===----------------------------------------------------------------------===//
// Adding methods
//===----------------------------------------------------------------------===//

void Program::invalidateQueries(MethodFamily &family, Method &added) {
  // Each query is handled alone, so the set's order does not matter.
  SmallVector<Type *> affected;
  for (Type *call : family.queries)
    if (!areDisjoint(call, added.signature))
      affected.push_back(call);
  for (Type *call : affected) {
    family.queries.erase(call);
    for (Dispatch *answer : dispatchCache.lookup(call)) {
      if (added.firstWorld > answer->firstWorld)
        answer->lastWorld = std::min(answer->lastWorld, added.firstWorld - 1);
      else
        answer->firstWorld = std::numeric_limits<World>::max();
    }
  }
  currentEpoch += !affected.empty();
}

Method &Program::addMethod(const Method &method, bool timeless) {
  Method &added = methods.emplace_back(method);
  added.firstWorld = timeless ? 0 : ++world;
  MethodFamily &target = familyOf(added.signature);
  if (!added.isLibrary) {
    // The library's method of this signature must be there to be replaced.
    theHost.loadMethods(target, /*fully=*/false);
    for (MethodEntry *earlier : target.methods) {
      if (!earlier->isActiveIn(world) ||
          !isSameType(earlier->signature, added.signature))
        continue;
      if (timeless)
        earlier->firstWorld = std::numeric_limits<World>::max();
      else
        earlier->lastWorld = world - 1;
    }
    invalidateQueries(target, added);
  }
  target.methods.push_back(&added);
  return added;
}

//===----------------------------------------------------------------------===//
// Dispatch
//===----------------------------------------------------------------------===//

std::optional<MethodMatches> Program::match(Type *call, World inWorld,
                                            unsigned limit) {
  SmallVector<MethodEntry *, 32> candidates;
  if (failed(collectCandidates(call, candidates)))
    return std::nullopt;
  return matchMethods(candidates, call, inWorld, limit);
}

/// Selects among `candidates`, all of which are known to accept all of `call`
/// or none of it.
static Dispatch select(ArrayRef<MethodEntry *> candidates, Type *call,
                       World world) {
  Dispatch answer;
  std::optional<MethodMatches> found = matchMethods(candidates, call, world);
  if (!found || found->matches.empty())
    return answer;
  answer.isAmbiguous = found->ambiguous;
  if (!answer.isAmbiguous) {
    answer.method = static_cast<Method *>(found->matches.front().method);
    answer.staticParameters = found->matches.front().staticParameters;
  }
  return answer;
}

const Dispatch &Program::dispatch(Type *call, World inWorld) {
  if (auto known = dispatchCache.find(call); known != dispatchCache.end())
    for (Dispatch *answer : known->second)
      if (answer->holdsIn(inWorld))
        return *answer;

  SmallVector<MethodEntry *, 32> candidates;
  (void)collectCandidates(call, candidates);
  // A type with free variables is dispatched on by its kind, which overlaps
  // signatures that it does not belong to.
  if (!isDispatchTuple(call))
    llvm::erase_if(candidates, [&](MethodEntry *candidate) {
      return !isSubtype(call, candidate->signature);
    });
  Dispatch &answer = dispatches.emplace_back(select(candidates, call, inWorld));
  for (MethodEntry *candidate : candidates) {
    if (candidate->firstWorld <= inWorld)
      answer.firstWorld = std::max(answer.firstWorld, candidate->firstWorld);
    else
      answer.lastWorld = std::min(answer.lastWorld, candidate->firstWorld - 1);
  }
  dispatchCache[call].push_back(&answer);
  return answer;
}

Dispatch Program::dispatchCovering(Type *call, World inWorld) {
  SmallVector<MethodEntry *, 32> candidates;
  (void)collectCandidates(call, candidates);
  llvm::erase_if(candidates, [&](MethodEntry *candidate) {
    return !isSubtype(call, candidate->signature);
  });
  return select(candidates, call, inWorld);
}
