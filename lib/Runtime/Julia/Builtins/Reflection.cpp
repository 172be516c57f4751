//===- Reflection.cpp - Builtins that take types apart --------------------===//

#include "Declare.h"
#include "FieldAccess.h"
#include "TypeAliases.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

using Form = TypeName::Form;

/// Runs `Function`, which cannot fail, on each type that the argument equals.
/// It must give the same answer for types that are equal but not identical.
template <auto Function>
static void forExactTypes(TransferContext &context, ArrayRef<Fact> arguments,
                          Inferred &result) {
  if (!mustBe(arguments[0], anyType()))
    return;
  Fact answers;
  for (const TypeBound &bound : typeBounds(arguments[0])) {
    if (!bound.isExact)
      return;
    auto answer = Function(bound.upper);
    answers = context.lattice.join(
        answers,
        context.lattice.constant(Julia<decltype(answer)>::box(answer)));
  }
  result.value = answers;
}

template <Name Spelling, auto Function> static constexpr Builtin question() {
  return typed<Spelling, Function, Effects::None, forExactTypes<Function>>();
}

//===----------------------------------------------------------------------===//
// Predicates
//===----------------------------------------------------------------------===//

/// The declared type under any `where` clauses, or null.
static DataType *bodyOf(Object *value) {
  Type *type = asType(value);
  return type ? unwrapDataType(type) : nullptr;
}

static bool isConcrete(Object *value) {
  return isa<DataType>(value) && cast<DataType>(value)->isConcrete;
}

static bool hasForm(Object *value, Form form) {
  DataType *body = bodyOf(value);
  return body && (body->isTuple() ? Form::Struct : body->name->form) == form;
}

static bool isAbstract(Object *value) { return hasForm(value, Form::Abstract); }

static bool isPrimitive(Object *value) {
  return hasForm(value, Form::Primitive);
}

static bool isStruct(Object *value) {
  return bodyOf(value) && !isAbstract(value) && !isPrimitive(value);
}

static bool isMutable(Object *value) {
  const CoreTypes &types = core();
  DataType *body = bodyOf(value);
  // In Julia these are mutable structs, although nothing changes them.
  return body &&
         (body->isMutable() ||
          llvm::is_contained({types.string, types.symbol, types.dataType,
                              types.typeVar, types.typeNameType},
                             body));
}

static bool isBits(Object *value) { return asBitsType(value); }

static bool isSingleton(Object *value) {
  return isConcrete(value) && cast<DataType>(value)->instance();
}

static bool selectsOneMethod(Object *value) {
  Type *type = asClosedType(value);
  return type && isDispatchTuple(type);
}

static bool hasFreeVars(Object *value) {
  auto *term = dyn_cast<Type>(value);
  return term && (term->hasFreeVars || isa<TypeVar>(term));
}

//===----------------------------------------------------------------------===//
// Declared types
//===----------------------------------------------------------------------===//

template <typename T, typename Range>
static TupleOf<T> tupleOf(Range &&values) {
  return {ValueList(values.begin(), values.end())};
}

static TupleOf<Object *> parametersOf(DataType *type) {
  return tupleOf<Object *>(type->parameters);
}

static TupleOf<Object *> fieldTypesOf(DataType *type) {
  return tupleOf<Object *>(type->fieldTypes());
}

static TupleOf<Symbol *> fieldNamesOf(DataType *type) {
  return tupleOf<Symbol *>(type->fieldNames());
}

static int64_t countFields(Type *type) {
  if (type->isBottom())
    return 0;
  DataType *body = bodyOf(type);
  if (!body)
    return -1;
  FieldList list = fieldsOf(type);
  return list.rest ? -1 : static_cast<int64_t>(list.fixed.size());
}

static int64_t fieldPosition(DataType *type, Symbol *name) {
  std::optional<unsigned> index = type->fieldIndex(name);
  return index ? *index + 1 : 0;
}

static bool isFieldConst(DataType *type, int64_t position) {
  return !type->name->isFieldMutable(static_cast<size_t>(position) - 1);
}

static Result<int64_t> fieldOffset(Interpreter &interpreter, DataType *type,
                                   int64_t position) {
  size_t index = static_cast<size_t>(position) - 1;
  if (!type->isConcrete || index >= type->layout().fields.size())
    return interpreter.raiseBoundsError(type, boxInt(position));
  return int64_t{type->layout().fields[index].offset};
}

static Object *instanceOf(Interpreter &interpreter, DataType *type) {
  return isSingleton(type) ? type->instance()
                           : interpreter.raise("UndefRefError", {});
}

static void refineInstance(TransferContext &context, ArrayRef<Fact> arguments,
                           Inferred &result) {
  if (Type *bound = typeBound(arguments[0]).upper)
    result.value = context.lattice.ofType(bound);
}

static DataType *supertypeOf(DataType *type) { return type->supertype(); }
static TypeName *nameOf(DataType *type) { return type->name; }

/// Every instance of one declaration has its name.
static void refineName(TransferContext &context, ArrayRef<Fact> arguments,
                       Inferred &result) {
  TypeBound bound = typeBound(arguments[0]);
  DataType *body = bound.upper ? bodyOf(bound.upper) : nullptr;
  if (body && body->name != core().type && !isKind(body) && !isAbstract(body))
    result.value = context.lattice.constant(body->name);
}

static Symbol *symbolOf(TypeName *name) { return name->name; }
static Type *wrapperOf(TypeName *name) { return name->wrapper; }

static Module *moduleOf(Interpreter &interpreter, TypeName *name) {
  Module *module = interpreter.program().findModule(name->module);
  return module ? module
                : interpreter.unsupported("the module " + name->module->str());
}

static Symbol *functionName(Object *function) {
  return function->type->name->displayName();
}

//===----------------------------------------------------------------------===//
// Other terms, and relations
//===----------------------------------------------------------------------===//

static TupleOf<Term> membersOf(Type *type) {
  if (auto *alternatives = dyn_cast<UnionType>(type))
    return tupleOf<Term>(alternatives->members);
  return {ValueList(type->isBottom() ? 0 : 1, type)};
}

static TypeVar *variableOf(UnionAll *type) { return type->var; }
static Term innerOf(UnionAll *type) { return {type->body}; }
static Symbol *variableName(TypeVar *var) { return var->name; }
static Term lowerOf(TypeVar *var) { return {var->lower}; }
static Term upperOf(TypeVar *var) { return {var->upper}; }
static Term elementOf(Vararg *vararg) { return {vararg->element}; }

static OneOf<int64_t, TypeVar *, Nothing> countOf(Vararg *vararg) {
  return {vararg->count ? vararg->count : core().nothing};
}

static Type *intersectTypes(Type *a, Type *b) { return intersect(a, b); }

static void refineEqual(TransferContext &context, ArrayRef<Fact> arguments,
                        Inferred &result) {
  bool mayEqual = false, mayDiffer = false;
  for (const TypeBound &a : typeBounds(arguments[0])) {
    for (const TypeBound &b : typeBounds(arguments[1])) {
      bool fits = (!a.isExact || isSubtype(a.upper, b.upper)) &&
                  (!b.isExact || isSubtype(b.upper, a.upper));
      mayEqual |= fits;
      mayDiffer |= !fits || !a.isExact || !b.isExact;
    }
  }
  result.value = booleanOf(context.lattice, mayEqual, mayDiffer);
}

static String *spell(Interpreter &interpreter,
                     OneOf<Type *, TypeVar *, Vararg *> term) {
  if (failed(requireLoading(interpreter, "type_spell")))
    return nullptr;
  Program &program = interpreter.program();
  return newString(interpreter,
                   program.spell(withAliases(program, cast<Type>(term.value))));
}

static constexpr Builtin table[] = {
    question<"type_isconcrete", isConcrete>(),
    question<"type_isabstract", isAbstract>(),
    question<"type_isprimitive", isPrimitive>(),
    question<"type_isstruct", isStruct>(),
    question<"type_ismutable", isMutable>(),
    question<"type_isbits", isBits>(),
    question<"type_issingleton", isSingleton>(),
    question<"type_isdispatchtuple", selectsOneMethod>(),
    question<"type_hasfreevars", hasFreeVars>(),

    typed<"type_parameters", parametersOf>(),
    typed<"type_fieldtypes", fieldTypesOf>(),
    typed<"type_fieldnames", fieldNamesOf>(),
    question<"type_fieldcount", countFields>(),
    typed<"type_fieldindex", fieldPosition>(),
    typed<"type_field_isconst", isFieldConst>(),
    typed<"type_fieldoffset", fieldOffset, throws>(),
    typed<"type_instance", instanceOf, throws, refineInstance>(),
    typed<"type_supertype", supertypeOf>(),
    typed<"type_name", nameOf, Effects::None, refineName>(),
    typed<"typename_symbol", symbolOf>(),
    typed<"typename_wrapper", wrapperOf>(),
    typed<"typename_module", moduleOf>(),
    typed<"function_name", functionName>(),

    typed<"union_members", membersOf>(),
    typed<"unionall_var", variableOf>(),
    typed<"unionall_body", innerOf>(),
    typed<"typevar_name", variableName>(),
    typed<"typevar_lower", lowerOf>(),
    typed<"typevar_upper", upperOf>(),
    typed<"vararg_element", elementOf>(),
    typed<"vararg_count", countOf>(),

    typed<"type_equal", isSameType, Effects::None, refineEqual>(),
    typed<"type_intersect", intersectTypes>(),
    typed<"type_join", typeJoin>(),
    typed<"type_subtract", subtract>(),
    typed<"type_morespecific", isMoreSpecific>(),
    typed<"type_spell", spell, Effects::Reads>(),
};

ArrayRef<Builtin> builtins::reflection() { return table; }
