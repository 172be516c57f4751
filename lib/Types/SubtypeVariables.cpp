//===- SubtypeVariables.cpp - The variables of the subtype solver ---------===//

#include "SubtypeSolver.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// Scopes
//===----------------------------------------------------------------------===//

SubtypeSolver::Variable *SubtypeSolver::variableOf(Term term) {
  auto *var = dyn_cast<TypeVar>(term.object);
  if (!var)
    return nullptr;
  for (Scope *start : {term.scope, freeVariables})
    for (Scope *scope = start; scope; scope = scope->parent)
      if (scope->var == var)
        return scope->variable;
  Variable *variable = create(Variable());
  variable->declaration = {var, nullptr};
  variable->isRigid = true;
  freeVariables = create(Scope{var, variable, freeVariables});
  return variable;
}

SubtypeSolver::Scope *SubtypeSolver::declare(Term declaration, bool isRigid,
                                             unsigned level) {
  Variable *variable = create(Variable());
  variable->declaration = declaration;
  variable->number = variableCount++;
  variable->level = level;
  variable->isRigid = isRigid;
  return create(Scope{variable->var(), variable, declaration.scope});
}

SubtypeSolver::Term SubtypeSolver::open(Term all, bool isRigid,
                                        Context context) {
  auto *binder = cast<UnionAll>(all.object);
  TypeVar *var = binder->var;
  Scope *scope = declare(all.part(var), isRigid, context.level);
  Variable *variable = scope->variable;
  variable->binder = binder;
  if (isRigid)
    return {binder->body, scope};

  Constraints &constraints = variable->constraints;
  if (var->upper != core().any)
    constraints.uppers = create(Bound{variable->upper(), 0, true, nullptr});
  if (!var->lower->isBottom())
    constraints.lowers = create(Bound{variable->lower(), 0, true, nullptr});
  push(Goal::Kind::Close, {var, scope}, {}, context);
  if (constraints.lowers && constraints.uppers)
    push(Goal::Kind::Subtype, variable->lower(), variable->upper(),
         {.level = context.level});
  return {binder->body, scope};
}

/// A rigid variable for `base + offset`, or for any length if `base` is null.
SubtypeSolver::Term SubtypeSolver::unknownCount(Term base, size_t offset,
                                                unsigned level) {
  if (base.object)
    for (Term known : offsetCounts)
      if (Variable *variable = known.scope->variable;
          variable->offset == offset && isSameTerm(variable->base, base))
        return known;
  TypeVar *unbounded = core().type->parameters.front();
  Variable *origin = base.object ? variableOf(base) : nullptr;
  Scope *scope = declare({unbounded, nullptr}, /*isRigid=*/true,
                         origin ? origin->level : level);
  if (origin && origin->isRigid) {
    scope->variable->base = base;
    scope->variable->offset = offset;
    scope->variable->number = origin->number;
    offsetCounts.push_back({unbounded, scope});
  }
  return {unbounded, scope};
}

bool SubtypeSolver::isSameTerm(Term a, Term b) {
  if (isa<TypeVar>(a.object))
    return variableOf(a) == variableOf(b);
  if (a.object != b.object)
    return false;
  return a.scope == b.scope || !anyFreeVar(a.object, [&](TypeVar *var) {
           return variableOf(a.part(var)) != variableOf(b.part(var));
         });
}

//===----------------------------------------------------------------------===//
// Bounds
//===----------------------------------------------------------------------===//

SubtypeSolver::Constraints &SubtypeSolver::change(Variable *variable) {
  trail.emplace_back(variable, variable->constraints);
  return variable->constraints;
}

/// A flexible variable cannot depend on a rigid one that is bound inside an
/// invariant parameter, so it must be above the term for all values of that.
/// A copy of the rigid variable, which equals nothing else, says so.
SubtypeSolver::Term SubtypeSolver::generalize(Term term, Variable *holder) {
  auto isInner = [&](Variable *variable) {
    return variable->isRigid && variable->number > holder->number &&
           variable->level > holder->level;
  };
  if (!anyFreeVar(term.object, [&](TypeVar *var) {
        return isInner(variableOf(term.part(var)));
      }))
    return term;
  SmallVector<Scope *, 8> chain;
  for (Scope *scope = term.scope; scope; scope = scope->parent)
    chain.push_back(scope);
  Scope *copy = nullptr;
  for (Scope *scope : llvm::reverse(chain))
    copy = isInner(scope->variable)
               ? declare({scope->var, copy}, /*isRigid=*/true,
                         scope->variable->level)
               : create(Scope{scope->var, scope->variable, copy});
  return {term.object, copy};
}

static bool fixesStaticParameter(Object *type) {
  auto *data = dyn_cast<DataType>(type);
  return data && (data->isConcrete || data->isAtom);
}

void SubtypeSolver::addLower(Variable *variable, Term lower, Context context) {
  if (context.isElement && variable->constraints.elementUses < 2)
    ++change(variable).elementUses;
  if (lower.object == core().bottom && context.level == 0)
    return;
  lower = generalize(lower, variable);
  for (Bound *bound = variable->constraints.lowers; bound; bound = bound->next)
    if (isSameTerm(bound->term, lower) && bound->level >= context.level)
      return;

  bool isExact = !context.isOptional &&
                 (context.level > 0 || fixesStaticParameter(lower.object));
  Constraints &constraints = change(variable);
  constraints.lowers =
      create(Bound{lower, context.level, isExact, constraints.lowers});
  for (Bound *upper = constraints.uppers; upper; upper = upper->next) {
    if (!isClosed(upper->term.object) || !isClosed(lower.object))
      spend();
    push(Goal::Kind::Subtype, lower, upper->term,
         {.level = std::max(context.level, upper->level),
          .isOptional = context.isOptional});
  }
}

void SubtypeSolver::addUpper(Variable *variable, Term upper, Context context) {
  if (auto *members = dyn_cast<UnionType>(upper.object))
    for (Type *member : members->members)
      if (variableOf(upper.part(member)) == variable)
        return;
  for (Bound *bound = variable->constraints.uppers; bound; bound = bound->next)
    if (isSameTerm(bound->term, upper))
      return;

  Constraints &constraints = change(variable);
  constraints.uppers =
      create(Bound{upper, context.level, true, constraints.uppers});
  for (Bound *lower = constraints.lowers; lower; lower = lower->next) {
    if (!isClosed(upper.object) || !isClosed(lower->term.object))
      spend();
    push(Goal::Kind::Subtype, lower->term, upper,
         {.level = std::max(context.level, lower->level),
          .isOptional = context.isOptional || !lower->isExact});
  }
}

//===----------------------------------------------------------------------===//
// The diagonal rule
//===----------------------------------------------------------------------===//

/// Whether `lower` is within one concrete type, which is `found` if that is
/// set.
bool SubtypeSolver::isOneConcreteType(Term lower, Term &found) {
  if (lower.object == core().bottom)
    return true;
  if (auto *members = dyn_cast<UnionType>(lower.object))
    return llvm::all_of(members->members, [&](Type *member) {
      return isOneConcreteType(lower.part(member), found);
    });
  if (Variable *variable = variableOf(lower)) {
    if (!variable->isRigid) {
      Bound *bound = variable->constraints.lowers;
      while (bound && isOneConcreteType(bound->term, found))
        bound = bound->next;
      return !bound;
    }
    if (fixesStaticParameter(variable->var()->upper))
      return isOneConcreteType(variable->upper(), found);
    // It is the type of two elements on the left, so it is diagonal there.
    if (!variable->binder ||
        findOccurrences(variable->binder->body, variable->var()).invariant)
      return false;
  } else if (auto *type = dyn_cast<Type>(lower.object)) {
    auto *data = dyn_cast<DataType>(type);
    if (!data || (!data->isConcrete && !isTypeOf(data)))
      return false;
    if (Type *argument = typeOfArgument(data))
      lower.object = argument->type;
  }
  if (!found.object)
    found = lower;
  return isSameTerm(found, lower);
}

bool SubtypeSolver::obeysDiagonalRule(Variable *variable) {
  if (variable->constraints.elementUses < 2)
    return true;
  Term found;
  for (Bound *bound = variable->constraints.lowers; bound;
       bound = bound->next) {
    // The declared bound comes last, and a rigid variable may contain it.
    auto *var = dyn_cast_if_present<TypeVar>(found.object);
    Type *declared = variable->var()->lower;
    if (var && !bound->next && !declared->isBottom() && isClosed(declared) &&
        isClosed(var->lower) && jabs::isSubtype(declared, var->lower))
      break;
    if (!isOneConcreteType(bound->term, found))
      return findOccurrences(variable->binder->body, variable->var()).invariant;
  }
  return true;
}

//===----------------------------------------------------------------------===//
// Static parameters
//===----------------------------------------------------------------------===//

Object *SubtypeSolver::valueOf(Term term, unsigned depth) {
  bool isKnown = true;
  Object *value = replaceFreeVars(term.object, [&](TypeVar *var) {
    Object *part = valueOf(variableOf(term.part(var)), depth + 1);
    isKnown &= part != nullptr;
    return part;
  });
  return isKnown ? value : nullptr;
}

Object *SubtypeSolver::valueOf(Variable *variable, unsigned depth) {
  // Bounds may mention each other in a circle.
  constexpr unsigned deepestChain = 8;
  if (variable->isRigid || depth > deepestChain)
    return nullptr;
  if (variable->constraints.value.object)
    return valueOf(variable->constraints.value, depth);

  SmallVector<Type *, 2> lowers;
  Type *upper = variable->var()->upper;
  for (Bound *bound = variable->constraints.lowers; bound;
       bound = bound->next) {
    Object *lower = bound->isExact ? valueOf(bound->term, depth) : nullptr;
    if (!isa_and_present<Type>(lower))
      return lower;
    // An argument that is a type counts as an instance of its kind.
    Type *argument = typeOfArgument(cast<Type>(lower));
    if (argument && bound->level == 0 && !upper->hasFreeVars &&
        jabs::isSubtype(argument->type, upper))
      lower = argument->type;
    lowers.push_back(cast<Type>(lower));
  }
  // Julia gives no value if an argument is not within the declared lower bound.
  Type *value = makeUnion(lowers), *declared = variable->var()->lower;
  if (lowers.empty() ||
      (!declared->isBottom() && value != declared && isa<UnionType>(value)))
    return nullptr;
  return value;
}
