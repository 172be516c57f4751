//===- TypeConstruction.cpp - Making types --------------------------------===//

#include "Declare.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

//===----------------------------------------------------------------------===//
// apply_type
//===----------------------------------------------------------------------===//

static Object *applyTypeTo(Interpreter &interpreter, Object *head,
                           Rest<Object *> parameters) {
  llvm::Expected<Type *> type = applyType(head, parameters.values);
  return type ? *type : interpreter.raiseApplyTypeError(type.takeError());
}

/// Null if Julia refuses.
static Type *tryApply(Object *head, ArrayRef<Object *> parameters) {
  return llvm::expectedToOptional(applyType(head, parameters))
      .value_or(nullptr);
}

/// A value that gives the same type as `fact` does as a parameter, or null.
static Object *knownParameter(Fact fact) {
  return fact.constant() ? fact.constant() : exactType(fact);
}

/// Whether the parameter is certain to put a free variable into the result.
static bool isOpen(Fact parameter) {
  auto *term = parameter.constantOf<Type>();
  return (term && (term->hasFreeVars || isa<TypeVar>(term))) ||
         mustBe(parameter, core().typeVar);
}

static Type *inferUnion(ArrayRef<Fact> members) {
  SmallVector<Type *, 4> bounds;
  for (Fact member : members) {
    if (mayBe(member, core().typeVar))
      return Julia<Term>::type();
    bounds.push_back(typeBound(member).upper);
    if (!bounds.back())
      return core().bottom;
  }
  return typesBelow(makeUnion(bounds));
}

static Type *inferTupleType(ArrayRef<Fact> elements) {
  SmallVector<Type *, 4> bounds;
  for (Fact element : elements) {
    bool isLast = bounds.size() + 1 == elements.size();
    auto *vararg = element.constantOf<Vararg>();
    if (isLast && mayBe(element, core().typeofVararg))
      bounds.push_back(vararg ? vararg : core().vararg);
    else if (Type *bound = typeBound(element).upper;
             bound && mustBe(element, anyType()))
      bounds.push_back(bound);
    else
      bounds.push_back(core().any);
  }
  return typesBelow(makeTuple(bounds));
}

/// A variable that ranges over what `parameter` may be in the place of `var`.
/// It keeps the declared bounds, though a parameter with free variables is not
/// checked against them: no value has the type that results from that.
static TypeVar *standIn(TypeVar *var, Fact parameter) {
  Type *upper = var->upper;
  Type *known = typeBound(parameter).upper;
  if (known && !known->isBottom() && mustBe(parameter, anyType()) &&
      var->lower->isBottom() && !upper->hasFreeVars && isSubtype(known, upper))
    upper = known;
  return TypeVar::create(var->name, var->lower, upper);
}

/// `Type{Head{Int, B}} where B`, with a variable for each unknown parameter.
static Type *inferInstance(Type *head, ArrayRef<Fact> parameters) {
  SmallVector<TypeVar *, 4> unknown;
  Type *type = head;
  for (Fact parameter : parameters) {
    auto *all = dyn_cast<UnionAll>(type);
    if (!all)
      return unknown.empty() ? core().bottom : anyType();
    Object *value = knownParameter(parameter);
    if (!value)
      value = unknown.emplace_back(standIn(all->var, parameter));
    type = tryApply(all, value);
    if (!type || !type->isProper())
      return !type && unknown.empty() ? core().bottom : Julia<Term>::type();
  }
  // Unions and tuples are normalised, so that an instance may take another
  // form.
  DataType *body = unwrapDataType(type);
  bool keepsForm = body && !body->isTuple();
  Type *result = makeTypeOf(type);
  for (TypeVar *var : llvm::reverse(unknown))
    result = makeUnionAll(var, result);
  return keepsForm ? result : typesBelow(closeOver(type, result));
}

static Type *inferApplied(Object *head, ArrayRef<Fact> parameters) {
  if (isa<Vararg>(head))
    return core().typeofVararg;
  Type *type = asType(head);
  if (!type)
    return core().bottom;
  if (type->hasFreeVars || llvm::any_of(parameters, isOpen))
    return isa<DataType>(unwrapUnionAll(type)) && type != core().unionType
               ? anyType()
               : Julia<Term>::type();
  if (type == core().unionType)
    return inferUnion(parameters);
  if (type == core().anyTuple)
    return inferTupleType(parameters);
  return inferInstance(type, parameters);
}

static Inferred inferApplyType(FactLattice &lattice, Object *head,
                               ArrayRef<Fact> parameters) {
  auto known = llvm::to_vector<4>(llvm::map_range(parameters, knownParameter));
  if (llvm::is_contained(known, nullptr))
    return {lattice.ofType(inferApplied(head, parameters)), Effects::Throws,
            true};
  Type *type = tryApply(head, known);
  if (!type)
    return rejected();
  if (llvm::all_of(parameters, [](Fact fact) { return fact.constant(); }))
    return {lattice.constant(type)};
  return {lattice.ofType(asClosedType(type) ? makeTypeOf(type) : type->type)};
}

static void refineApplyType(TransferContext &context, ArrayRef<Fact> arguments,
                            Inferred &result) {
  FactLattice &lattice = context.lattice;
  Fact head = arguments[0];
  if (Object *value = knownParameter(head)) {
    result = inferApplyType(lattice, value, arguments.drop_front());
    return;
  }
  // An instance is a subtype of its head, unless that is a special form.
  Type *bound = typeBound(head).upper;
  DataType *body = bound ? unwrapDataType(bound) : nullptr;
  bool isOrdinary = body && mustBe(head, anyType()) && !body->isTuple() &&
                    !isSubtype(core().unionType, bound) &&
                    llvm::none_of(arguments.drop_front(), isOpen);
  result.value = lattice.ofType(
      isOrdinary ? typesBelow(bound) : unionOf<Type *, TypeVar *, Vararg *>());
  allowRejection(result);
}

//===----------------------------------------------------------------------===//
// where
//===----------------------------------------------------------------------===//

static TypeVar *newTypeVar(Symbol *name, Term lower, Term upper) {
  return TypeVar::create(name, cast<Type>(lower.value),
                         cast<Type>(upper.value));
}

static Term newUnionAll(TypeVar *var, Term body) {
  return {makeUnionAll(var, cast<Type>(body.value))};
}

static void refineUnionAll(TransferContext &context, ArrayRef<Fact> arguments,
                           Inferred &result) {
  auto *var = arguments[0].constantOf<TypeVar>();
  auto *body = arguments[1].constantOf<Type>();
  if (var && body)
    result.value = context.lattice.constant(makeUnionAll(var, body));
  else if (mustBe(arguments[1], anyType()))
    result.value = context.lattice.ofType(anyType());
}

static constexpr Builtin table[] = {
    typed<"apply_type", applyTypeTo, Effects::None, refineApplyType>(),
    typed<"_typevar", newTypeVar, Effects::Allocates>(),
    typed<"_unionall", newUnionAll, Effects::None, refineUnionAll>(),
};

ArrayRef<Builtin> builtins::typeConstruction() { return table; }
