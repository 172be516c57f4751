//===- SubtypeSolver.cpp - The search, and the rules of subtyping ---------===//

#include "SubtypeSolver.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// The search
//===----------------------------------------------------------------------===//

bool SubtypeSolver::isSubtype(Type *a, Type *b,
                              SmallVectorImpl<Object *> *env) {
  Term left = {a, nullptr}, right = {b, nullptr};
  Context context;
  context.isCase = true;
  SmallVector<Variable *, 4> wanted;
  while (env && isa<UnionAll>(right.object)) {
    right = open(right, /*isRigid=*/false, context);
    wanted.push_back(right.scope->variable);
  }
  push(Goal::Kind::Subtype, left, right, context);
  if (!run())
    return false;
  for (Variable *variable : wanted)
    env->push_back(valueOf(variable, 0));
  return true;
}

bool SubtypeSolver::isSatisfiable(
    ArrayRef<TypeVar *> vars,
    ArrayRef<std::pair<Object *, Object *>> subtypings) {
  Scope *scope = nullptr;
  for (TypeVar *var : vars)
    scope = declare({var, scope}, /*isRigid=*/false, 0);
  for (auto [a, b] : llvm::reverse(subtypings))
    push(Goal::Kind::Subtype, {a, scope}, {b, scope}, {.level = 1});
  return run();
}

void SubtypeSolver::push(Goal::Kind kind, Term a, Term b, Context context) {
  goals = create(Goal{kind, context, a, b, {}, goals});
}

/// Goes on with the first alternative, and keeps the others for later.
void SubtypeSolver::choose(ArrayRef<Goal> alternatives) {
  Goal *rest = goals;
  if (alternatives.size() > 1) {
    Mark mark = {choices.size(), trail.size(), variableCount};
    rest = create(Goal{Goal::Kind::Commit, {}, {}, {}, mark, rest});
  }
  for (size_t i = alternatives.size(); i-- > 0;) {
    goals = create(alternatives[i]);
    goals->next = rest;
    if (i != 0)
      choices.push_back({goals, trail.size()});
  }
}

/// No alternative can do better than one that has constrained nothing.
void SubtypeSolver::commit(Mark mark) {
  for (const auto &entry : llvm::drop_begin(trail, mark.trail))
    if (entry.first->number < mark.variables)
      return;
  choices.truncate(std::min(mark.choices, choices.size()));
}

bool SubtypeSolver::spend(unsigned cost) {
  budget -= std::min(cost, budget);
  gaveUp |= budget == 0;
  return budget != 0;
}

bool SubtypeSolver::backtrack() {
  if (choices.empty() || !spend())
    return false;
  Choice choice = choices.pop_back_val();
  while (trail.size() > choice.trail) {
    auto [variable, constraints] = trail.pop_back_val();
    variable->constraints = constraints;
  }
  goals = choice.goals;
  return true;
}

bool SubtypeSolver::run() {
  while (Goal *goal = goals) {
    goals = goal->next;
    if ((!step(*goal) || budget == 0) && !backtrack())
      return false;
  }
  return true;
}

bool SubtypeSolver::step(const Goal &goal) {
  switch (goal.kind) {
  case Goal::Kind::Subtype:
    return subtype(goal.a, goal.b, goal.context);
  case Goal::Kind::Equal:
    return equal(goal.a, goal.b, goal.context);
  case Goal::Kind::Open: {
    Term body = goal.b;
    while (isa<UnionAll>(body.object))
      body = open(body, /*isRigid=*/false, goal.context);
    push(Goal::Kind::Subtype, goal.a, body, goal.context);
    return true;
  }
  case Goal::Kind::Split:
    return split(goal.a, goal.b, goal.context);
  case Goal::Kind::Close:
    return obeysDiagonalRule(goal.a.scope->variable);
  case Goal::Kind::Commit:
    commit(goal.mark);
    return true;
  }
  llvm_unreachable("unknown goal");
}

//===----------------------------------------------------------------------===//
// Variables, unions and quantifiers
//===----------------------------------------------------------------------===//

bool SubtypeSolver::subtype(Term a, Term b, Context context) {
  if (b.object == core().any)
    return true;
  auto *left = dyn_cast<Type>(a.object), *right = dyn_cast<Type>(b.object);
  if (isClosed(a.object) && isClosed(b.object)) {
    if (!left || !right || left == right)
      return a.object == b.object || a.object == core().bottom;
    // The cases of a split stay here, under one budget.
    if (!context.isCase)
      return jabs::isSubtype(left, right);
  }

  Variable *x = variableOf(a), *y = variableOf(b);
  if (x && x == y)
    return true;
  // Of two flexible variables, the inner one holds the constraint.
  bool xIsFlexible = x && !x->isRigid;
  if (y && !y->isRigid && !(xIsFlexible && x->number > y->number)) {
    addLower(y, a, context);
    return true;
  }
  if (xIsFlexible) {
    addUpper(x, b, context);
    return true;
  }
  if (a.object == core().bottom)
    return true;
  if (auto *members = dyn_cast<UnionType>(a.object)) {
    context.isOptional |= context.level == 0;
    for (Type *member : llvm::reverse(members->members))
      push(Goal::Kind::Subtype, a.part(member), b, context);
    return true;
  }
  if (isa<UnionAll>(a.object)) {
    push(Goal::Kind::Subtype, open(a, /*isRigid=*/true, context), b, context);
    return true;
  }
  if (x)
    return rigidBelow(x, a, b, context);
  if (y) {
    context.isElement = false;
    push(Goal::Kind::Subtype, a, y->lower(), context);
    return true;
  }
  if (isa<UnionType>(b.object))
    return belowUnion(a, b, context);
  if (isa<UnionAll>(b.object))
    return belowUnionAll(a, b, context);
  return isa<DataType>(a.object) && isa<DataType>(b.object) &&
         dataTypes(a, b, context);
}

bool SubtypeSolver::equal(Term a, Term b, Context context) {
  if (isClosed(a.object) && isClosed(b.object))
    return a.object == b.object ||
           (isa<Type>(a.object) && isa<Type>(b.object) &&
            isSameType(cast<Type>(a.object), cast<Type>(b.object)));

  // Comparing both ways at each level would take exponential time.
  auto *left = dyn_cast<DataType>(a.object);
  auto *right = dyn_cast<DataType>(b.object);
  if (left && right && left->name == right->name &&
      !(left->isTuple() && (TupleParts(left).rest || TupleParts(right).rest))) {
    if (left->parameters.size() != right->parameters.size())
      return false;
    for (size_t i = left->parameters.size(); i-- > 0;)
      push(Goal::Kind::Equal, a.part(left->parameters[i]),
           b.part(right->parameters[i]), context);
    return true;
  }

  Variable *x = variableOf(a), *y = variableOf(b);
  if (y && !y->isRigid && (!x || x->isRigid) && !context.isOptional &&
      !y->constraints.value.object)
    change(y).value = a;
  push(Goal::Kind::Subtype, b, a, context);
  push(Goal::Kind::Subtype, a, b, context);
  return true;
}

bool SubtypeSolver::rigidBelow(Variable *variable, Term a, Term b,
                               Context context) {
  SmallVector<Goal, 4> alternatives;
  auto offer = [&](Term left, Term right) {
    alternatives.push_back({Goal::Kind::Subtype, context, left, right, {}, {}});
  };
  if (auto *members = dyn_cast<UnionType>(b.object)) {
    for (Type *member : members->members) {
      if (variableOf(b.part(member)) == variable)
        return true;
      if (isa<TypeVar>(member))
        offer(a, b.part(member));
    }
  } else if (Variable *other = variableOf(b)) {
    if (!other->var()->lower->isBottom())
      offer(a, other->lower());
  }
  offer(variable->upper(), b);
  choose(alternatives);
  return true;
}

bool SubtypeSolver::belowUnion(Term a, Term b, Context context) {
  auto *left = dyn_cast<Type>(a.object);
  Context inner = context;
  inner.isCase = false;
  SmallVector<Goal, 4> alternatives;
  for (Type *member : cast<UnionType>(b.object)->members) {
    if (areObviouslyDisjoint(a.object, member))
      continue;
    if (left && !left->hasFreeVars && isa<DataType>(member) &&
        !member->hasFreeVars) {
      if (jabs::isSubtype(left, member))
        return true;
      continue;
    }
    alternatives.push_back(
        {Goal::Kind::Subtype, inner, a, b.part(member), {}, {}});
  }
  if (hasCases(a.object))
    alternatives.push_back({Goal::Kind::Split, context, a, b, {}, {}});
  choose(alternatives);
  return !alternatives.empty();
}

bool SubtypeSolver::belowUnionAll(Term a, Term b, Context context) {
  Context inner = context;
  inner.isCase = false;
  // Each case of a union may need its own value of the variable.
  Goal alternatives[] = {{Goal::Kind::Open, inner, a, b, {}, {}},
                         {Goal::Kind::Split, context, a, b, {}, {}}};
  choose(ArrayRef(alternatives).take_front(hasCases(a.object) ? 2 : 1));
  return true;
}

/// Whether no member of `b` tells the cases of an element apart.
static bool ignoresCases(Object *b, Type *element, size_t index) {
  if (auto *all = dyn_cast<UnionAll>(b))
    b = unwrapUnionAll(all);
  if (auto *type = dyn_cast<UnionType>(b))
    return llvm::all_of(type->members, [&](Type *member) {
      return ignoresCases(member, element, index);
    });
  DataType *tuple = asTuple(b);
  if (!tuple)
    return !isa<TypeVar>(b);
  TupleParts parts(tuple);
  if (index >= parts.fixed.size() && !parts.rest)
    return true;
  auto *other = dyn_cast<Type>(parts[index]);
  return !other || areObviouslyDisjoint(element, other) ||
         (!other->hasFreeVars && isSubtype(element, other));
}

/// The types that a term for which `hasCases` holds is the union of.
static SmallVector<Type *, 4> casesOf(Type *term, Object *against) {
  if (auto *type = dyn_cast<UnionType>(term))
    return SmallVector<Type *, 4>(type->members);
  return recurse([&]() -> SmallVector<Type *, 4> {
    if (auto *var = dyn_cast<TypeVar>(term))
      return casesOf(var->upper, nullptr);
    if (auto *all = dyn_cast<UnionAll>(term)) {
      SmallVector<Type *, 4> cases = casesOf(unwrapUnionAll(all), nullptr);
      for (Type *&body : cases)
        body = rewrapUnionAll(body, all);
      return cases;
    }
    SmallVector<Object *, 8> elements(cast<DataType>(term)->parameters);
    for (auto [index, element] : llvm::enumerate(elements)) {
      if (!hasCases(element) ||
          (against && ignoresCases(against, cast<Type>(element), index)))
        continue;
      SmallVector<Type *, 4> cases = casesOf(cast<Type>(element), nullptr);
      for (Type *&part : cases) {
        element = part;
        part = makeTupleOf(elements);
      }
      return cases;
    }
    return {};
  });
}

bool SubtypeSolver::split(Term a, Term b, Context context) {
  // Cases are new types, which take time to make and are never freed.
  constexpr unsigned cost = 32;
  if (!spend(cost))
    return false;
  SmallVector<Type *, 4> cases = casesOf(cast<Type>(a.object), b.object);
  context.isCase = true;
  context.isOptional |= context.level == 0;
  for (Type *part : llvm::reverse(cases))
    push(Goal::Kind::Subtype, a.part(part), b, context);
  return !cases.empty();
}

//===----------------------------------------------------------------------===//
// Declared types and tuples
//===----------------------------------------------------------------------===//

bool SubtypeSolver::dataTypes(Term a, Term b, Context context) {
  auto *left = cast<DataType>(a.object), *right = cast<DataType>(b.object);
  context.isCase = false;
  if (isTypeOf(left) && !isTypeOf(right)) {
    // The kind of a variable or of an open union is not known.
    Object *argument = left->parameters[0];
    if (isa<TypeVar, UnionType>(argument) && !isClosed(argument)) {
      gaveUp = true;
      return false;
    }
    return argument->type == right;
  }
  if (!left->name->isBelow(right->name))
    return false;
  if (right->isTuple())
    return tuples(a, b, context);
  if (isTypeOf(right) && !isTypeOf(left) && left != core().typeofBottom) {
    push(Goal::Kind::Subtype, {core().type->wrapper, nullptr}, b, context);
    return true;
  }
  if (right->parameters.empty())
    return true;
  left = ancestorNamed(left, right->name);
  ++context.level;
  context.isElement = false;
  for (size_t i = right->parameters.size(); i-- > 0;)
    push(Goal::Kind::Equal, a.part(left->parameters[i]),
         b.part(right->parameters[i]), context);
  return true;
}

SubtypeSolver::Sequence SubtypeSolver::sequenceOf(Term tuple) {
  TupleParts parts(cast<DataType>(tuple.object));
  Sequence result = {parts, parts.fixed.size(), parts.rest != nullptr, {}};
  if (!parts.rest || !parts.rest->count)
    return result;
  result.count = tuple.part(parts.rest->count);
  while (Variable *variable = variableOf(result.count)) {
    if (variable->base.object) {
      result.length += variable->offset;
      result.count = variable->base;
      continue;
    }
    // A count is only ever constrained to equal something.
    Bound *known = variable->constraints.lowers;
    if (!known)
      break;
    result.count = known->term;
  }
  if (std::optional<int64_t> count = asInt(result.count.object);
      count && *count >= 0)
    return {parts, result.length + *count, false, {}};
  return result;
}

bool SubtypeSolver::matchCounts(const Sequence &a, const Sequence &b,
                                Context context) {
  ++context.level;
  context.isElement = false;
  Variable *count = a.count.object ? variableOf(a.count) : nullptr;
  bool canChoose = count && !count->isRigid;
  if (a.isOpen && !b.isOpen) {
    if (!canChoose || a.length > b.length)
      return false;
    push(Goal::Kind::Equal, a.count, {internInt(b.length - a.length), nullptr},
         context);
    return true;
  }
  if (!b.isOpen)
    return a.length == b.length;
  // A count that is still free could make the repeated elements vanish.
  gaveUp |= canChoose;
  if (a.length < b.length)
    return false;
  if (!b.count.object)
    return true;
  size_t excess = a.length - b.length;
  Term length = a.count;
  if (!a.isOpen)
    length = {internInt(excess), nullptr};
  else if (!length.object || excess != 0)
    length = unknownCount(a.count, excess, context.level - 1);
  push(Goal::Kind::Equal, length, b.count, context);
  return true;
}

bool SubtypeSolver::tuples(Term a, Term b, Context context) {
  Sequence left = sequenceOf(a), right = sequenceOf(b);
  if (!matchCounts(left, right, context))
    return false;
  // Two repeated elements show all that more of them would.
  size_t distinct = std::max(left.parts.fixed.size(), right.parts.fixed.size());
  size_t length = distinct + 2;
  if (!left.isOpen || !right.isOpen)
    length = std::min(length, left.isOpen ? right.length : left.length);

  context.isElement = true;
  for (size_t i = length; i-- > 0;) {
    Object *x = left.parts[i], *y = right.parts[i];
    if (i > 1 && x == left.parts[i - 1] && x == left.parts[i - 2] &&
        y == right.parts[i - 1] && y == right.parts[i - 2])
      continue;
    if (isClosed(x) && isClosed(y)) {
      if (!subtype(a.part(x), b.part(y), context))
        return false;
      continue;
    }
    Context inner = context;
    inner.isOptional |= i >= left.length && context.level == 0;
    push(Goal::Kind::Subtype, a.part(x), b.part(y), inner);
  }
  return true;
}
