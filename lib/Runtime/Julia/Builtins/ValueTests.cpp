//===- ValueTests.cpp - Identity, and the types of values -----------------===//

#include "Declare.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

//===----------------------------------------------------------------------===//
// ===, ifelse and object_id
//===----------------------------------------------------------------------===//

static Object *evaluateEgal(Interpreter &, ArrayRef<Object *> arguments) {
  return boxBool(arguments[0] == arguments[1] ||
                 egal(arguments[0], arguments[1]));
}

/// What is left of `fact` if it is not the value of `other`.
static Fact without(FactLattice &lattice, Fact fact, Fact other) {
  Object *value = other.constant();
  if (!value)
    return fact;
  if (fact.constant())
    return egal(fact.constant(), value) ? Fact() : fact;
  if (value->type == core().boolean && fact.type() == core().boolean)
    return lattice.boolean(value != core().trueValue);
  if (value->type->instance())
    return lattice.subtract(fact, value->type);
  // Other types can be equal without being identical.
  auto *type = dyn_cast<DataType>(value);
  if (value == core().bottom ||
      (type && (type->isConcrete || type->parameters.empty())))
    return lattice.subtract(fact, makeTypeOf(cast<Type>(value)));
  return fact;
}

static Inferred transferEgal(TransferContext &context,
                             ArrayRef<Fact> arguments) {
  FactLattice &lattice = context.lattice;
  Fact a = lattice.forgetRefinements(arguments[0]);
  Fact b = lattice.forgetRefinements(arguments[1]);
  Fact both = lattice.meet(a, b);
  return {testOf(lattice, arguments, {both, both},
                 {without(lattice, a, b), without(lattice, b, a)})};
}

static Object *ifElse(bool condition, Object *a, Object *b) {
  return condition ? a : b;
}

static void refineIfElse(TransferContext &context, ArrayRef<Fact> arguments,
                         Inferred &result) {
  if (std::optional<bool> condition = arguments[0].constantBool())
    result.value = arguments[*condition ? 1 : 2];
  else
    result.value = context.lattice.join(arguments[1], arguments[2]);
}

static Result<uint64_t> objectId(Interpreter &interpreter, Object *value) {
  if (interpreter.sandbox() && !isDeeplyImmutable(value))
    return interpreter.halt(
        {Halt::Kind::Sandbox, "an address is not known during analysis"});
  return hashObject(value);
}

//===----------------------------------------------------------------------===//
// typeof
//===----------------------------------------------------------------------===//

static Object *evaluateTypeOf(Interpreter &, ArrayRef<Object *> arguments) {
  return arguments[0]->type;
}

/// A supertype of the concrete types of the values of `type`. That is not
/// `type` itself for `Type{T}`, whose values are of a kind.
static Type *boundOfConcreteTypes(Type *type) {
  SmallVector<Type *, 4> members = unionMembers(type);
  for (Type *&member : members) {
    DataType *data = unwrapDataType(member);
    if (data && data->name == core().type) {
      member = anyType();
    } else if (data && data->isTuple() && !data->isConcrete) {
      TupleShape shape = tupleShape(member), widened;
      for (Type *element : shape.fixed)
        widened.fixed.push_back(boundOfConcreteTypes(element));
      widened.rest = shape.rest ? boundOfConcreteTypes(shape.rest) : nullptr;
      if (widened.fixed != shape.fixed || widened.rest != shape.rest)
        member = makeTuple(widened);
    }
  }
  return makeUnion(members);
}

/// The same set as `Type{<:type}` less what no value has as its type, if `type`
/// is a struct under `where`: `Type{Vector{T}} where T` for `Vector`.
static Type *typesOfInstances(Type *type) {
  DataType *data = unwrapDataType(type);
  if (data && !data->isTuple() && data->name->form != TypeName::Form::Abstract)
    return rewrapUnionAll(makeTypeOf(data), type);
  return type == core().any || type == anyType() ? core().dataType
                                                 : typesBelow(type);
}

static Inferred transferTypeOf(TransferContext &context,
                               ArrayRef<Fact> arguments) {
  FactLattice &lattice = context.lattice;
  if (Object *value = arguments[0].constant())
    return {lattice.constant(value->type)};
  Fact result;
  for (Type *member : unionMembers(boundOfConcreteTypes(arguments[0].type()))) {
    auto *data = dyn_cast<DataType>(member);
    result =
        lattice.join(result, data && data->isConcrete
                                 ? lattice.constant(data)
                                 : lattice.ofType(typesOfInstances(member)));
  }
  return {result};
}

//===----------------------------------------------------------------------===//
// isa, typeassert and <:
//===----------------------------------------------------------------------===//

static bool isInstanceOf(Object *value, Type *type) {
  return value->type == type || isInstance(value, type);
}

static void refineIsa(TransferContext &context, ArrayRef<Fact> arguments,
                      Inferred &result) {
  FactLattice &lattice = context.lattice;
  Fact value = arguments[0], ifTrue, ifFalse;
  for (const TypeBound &bound : typeBounds(arguments[1])) {
    ifTrue = lattice.join(ifTrue, lattice.meet(value, bound.upper));
    if (!bound.isExact)
      ifFalse = value;
    else if (!mustBe(value, bound.upper))
      ifFalse = lattice.join(ifFalse, lattice.subtract(value, bound.upper));
  }
  result.value = testOf(lattice, arguments, ifTrue, ifFalse);
}

static Object *typeAssert(Interpreter &interpreter, Object *value, Type *type) {
  return isInstanceOf(value, type)
             ? value
             : interpreter.raiseTypeError("typeassert", type, value);
}

static void refineTypeAssert(TransferContext &context, ArrayRef<Fact> arguments,
                             Inferred &result) {
  FactLattice &lattice = context.lattice;
  result.value = Fact();
  for (const TypeBound &bound : typeBounds(arguments[1])) {
    result.value =
        lattice.join(result.value, lattice.meet(arguments[0], bound.upper));
    if (!bound.isExact || !mustBe(arguments[0], bound.upper))
      result.effects |= Effects::Throws;
  }
  // An assertion that can hold is how a program narrows a type on purpose.
  if (result.value.isBottom())
    result = rejected();
  else if (result.value.type() == core().boolean)
    result.value = testOf(lattice, arguments,
                          lattice.meet(result.value, lattice.boolean(true)),
                          lattice.meet(result.value, lattice.boolean(false)));
}

static bool isSubtypeOf(Type *a, Type *b) { return isSubtype(a, b); }

static void refineSubtype(TransferContext &context, ArrayRef<Fact> arguments,
                          Inferred &result) {
  bool mayHold = false, mayFail = false;
  for (const TypeBound &a : typeBounds(arguments[0])) {
    for (const TypeBound &b : typeBounds(arguments[1])) {
      bool boundsAgree = isSubtype(a.upper, b.upper);
      mayFail |= !boundsAgree || (!b.isExact && !a.upper->isBottom());
      mayHold |=
          boundsAgree ||
          (!a.isExact && (a.mayBeBottom || !areDisjoint(a.upper, b.upper)));
    }
  }
  FactLattice &lattice = context.lattice;
  result.value = booleanOf(lattice, mayHold, mayFail);
  Type *super = exactType(arguments[1]);
  if (mayHold && mayFail && super && !arguments[0].constant())
    result.value = testOf(lattice, arguments,
                          lattice.meet(arguments[0], typesBelow(super)),
                          lattice.subtract(arguments[0], typesBelow(super)));
}

//===----------------------------------------------------------------------===//
// sizeof
//===----------------------------------------------------------------------===//

static bool hasDefiniteSize(Object *term) {
  auto *data = dyn_cast<DataType>(term);
  return data && data->isConcrete && data->name->form != TypeName::Form::Opaque;
}

static Result<int64_t> sizeOf(Interpreter &interpreter, Object *value) {
  if (isa<String, Symbol>(value))
    return static_cast<int64_t>(static_cast<TextObject *>(value)->length);
  if (auto *array = dyn_cast<Array>(value))
    return static_cast<int64_t>(array->length * array->elementSize);
  Type *type = asType(value) ? asType(value) : value->type;
  if (hasDefiniteSize(type))
    return int64_t{cast<DataType>(type)->layout().size};
  DataType *body = unwrapDataType(type);
  if (!body)
    return interpreter.unsupported("the size of a union");
  bool isAbstract = body->name->form == TypeName::Form::Abstract;
  return interpreter.raiseError((isAbstract ? "Abstract type " : "Type ") +
                                body->name->name->str() +
                                " does not have a definite size.");
}

static void refineSizeOf(TransferContext &context, ArrayRef<Fact> arguments,
                         Inferred &result) {
  Type *type = exactType(arguments[0]);
  if (!mayBe(arguments[0], anyType()))
    type = arguments[0].type();
  if (type && hasDefiniteSize(type))
    result = {context.lattice.integer(cast<DataType>(type)->layout().size)};
  else if (mustBe(arguments[0], unionOf<String *, Symbol *>()))
    result.effects = Effects::None;
  else if (mayBe(arguments[0], core().array->wrapper))
    result.effects |= Effects::Reads;
}

static constexpr Builtin table[] = {
    {"===", 2, 2, evaluateEgal, transferEgal},
    typed<"ifelse", ifElse, Effects::None, refineIfElse>(),
    typed<"object_id", objectId>(),
    {"typeof", 1, 1, evaluateTypeOf, transferTypeOf},
    typed<"isa", isInstanceOf, Effects::None, refineIsa>(),
    typed<"typeassert", typeAssert, Effects::None, refineTypeAssert>(),
    typed<"<:", isSubtypeOf, Effects::None, refineSubtype>(),
    typed<"sizeof", sizeOf, throws, refineSizeOf>(),
};

ArrayRef<Builtin> builtins::valueTests() { return table; }
