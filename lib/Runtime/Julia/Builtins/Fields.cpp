//===- Fields.cpp - Reading and writing fields ----------------------------===//

#include "Declare.h"
#include "FieldAccess.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

using Key = OneOf<int64_t, Symbol *>;
/// Julia's flags for bounds checks and atomic order, which change nothing here.
using Flags = Rest<OneOf<bool, Symbol *>>;

static std::optional<unsigned> findField(Object *object, Key key) {
  if (key.value->type != core().int64)
    return object->type->fieldIndex(cast<Symbol>(key.value));
  uint64_t index = key.value->bits<uint64_t>() - 1;
  return index < fieldCount(object) ? std::optional<unsigned>(index)
                                    : std::nullopt;
}

static std::nullptr_t refuseHiddenFields(Interpreter &interpreter,
                                         Object *object) {
  return interpreter.unsupported("access to the fields of a " +
                                 object->type->name->name->str());
}

static std::nullptr_t raiseNoField(Interpreter &interpreter, Object *container,
                                   DataType *type, Key key) {
  if (auto *name = dyn_cast<Symbol>(key.value))
    return interpreter.raiseError("type " + type->name->name->str() +
                                  " has no field " + name->str());
  return interpreter.raiseBoundsError(container, key.value);
}

//===----------------------------------------------------------------------===//
// getfield
//===----------------------------------------------------------------------===//

static Object *getFieldOf(Interpreter &interpreter, Object *object, Key key,
                          Flags /*flags*/) {
  if (std::optional<unsigned> index = findField(object, key)) {
    Object *value = getField(object, *index);
    return value ? value : interpreter.raise("UndefRefError", {});
  }
  if (auto *module = dyn_cast<Module>(object)) {
    if (auto *name = dyn_cast<Symbol>(key.value))
      return interpreter.getGlobal(*module, name);
    return interpreter.raiseTypeError("getglobal", core().symbol, key.value);
  }
  if (hasHiddenFields(object->type))
    return refuseHiddenFields(interpreter, object);
  return raiseNoField(interpreter, object, object->type, key);
}

static void refineGetField(TransferContext &context, ArrayRef<Fact> arguments,
                           Inferred &result) {
  auto *module = arguments[0].constantOf<Module>();
  auto *name = arguments[1].constantOf<Symbol>();
  result.value = Fact();
  merge(context.lattice, result,
        module && name
            ? context.readGlobal(module, name)
            : inferField(context.lattice, arguments[0], arguments[1]));
}

//===----------------------------------------------------------------------===//
// setfield!
//===----------------------------------------------------------------------===//

static Object *setFieldOf(Interpreter &interpreter, Object *object, Key key,
                          Object *value, Flags /*flags*/) {
  DataType *type = object->type;
  TypeName *name = type->name;
  if (hasHiddenFields(type))
    return refuseHiddenFields(interpreter, object);
  if (isa<Module>(object))
    return interpreter.raiseError("cannot assign variables in other modules");
  if (!type->isMutable())
    return interpreter.raiseError("setfield!: immutable struct of type " +
                                  name->name->str() + " cannot be changed");
  std::optional<unsigned> index = findField(object, key);
  if (!index)
    return raiseNoField(interpreter, object, type, key);
  if (!name->isFieldMutable(*index))
    return interpreter.raiseError(
        "setfield!: const field ." + name->fieldNames[*index]->str() +
        " of type " + name->name->str() + " cannot be changed");
  Type *fieldType = type->fieldTypes()[*index];
  if (value->type != fieldType && !isInstance(value, fieldType))
    return interpreter.raiseTypeError("setfield!", fieldType, value);
  setField(object, *index, value);
  return value;
}

static void refineSetField(TransferContext &context, ArrayRef<Fact> arguments,
                           Inferred &result) {
  FactLattice &lattice = context.lattice;
  result.value = Fact();
  for (Type *member : unionMembers(arguments[0].type())) {
    FieldSelection selection = selectFields(member, arguments[1]);
    if (selection.fields.empty())
      allowRejection(result);
    for (const FieldInfo &field : selection.fields) {
      if (selection.mayMiss || !field.isExact)
        result.effects |= Effects::Throws;
      Type *accepted = field.isMutable ? field.type : core().bottom;
      result.value = lattice.join(
          result.value, require(lattice, result, arguments[2], accepted));
    }
  }
}

//===----------------------------------------------------------------------===//
// isdefined and nfields
//===----------------------------------------------------------------------===//

static Result<bool> isGlobalDefined(Interpreter &interpreter, Module &module,
                                    Object *key) {
  auto *name = dyn_cast<Symbol>(key);
  if (!name)
    return interpreter.raiseTypeError("isdefined", core().symbol, key);
  if (!module.isLibrary && failed(requireLoading(interpreter, "isdefined")))
    return nullptr;
  Program &program = interpreter.program();
  Binding *binding = program.lookup(module, name, /*peek=*/true);
  if (interpreter.isFailing())
    return nullptr;
  return binding ? binding->value != nullptr
                 : program.host().juliaHasName(module, name);
}

static Result<bool> isDefined(Interpreter &interpreter, Object *object, Key key,
                              Flags /*flags*/) {
  if (auto *module = dyn_cast<Module>(object))
    return isGlobalDefined(interpreter, *module, key.value);
  if (std::optional<unsigned> index = findField(object, key))
    return getField(object, *index) != nullptr;
  if (!hasHiddenFields(object->type))
    return false;
  // This is the usual way to ask whether a type is a singleton.
  auto *type = dyn_cast<DataType>(object);
  if (type && key.value == Symbol::get("instance"))
    return type->instance() != nullptr;
  return refuseHiddenFields(interpreter, object);
}

/// Whether the field of a value of `object` may be set, and may be unset.
static std::pair<bool, bool> definedness(Fact object, const FieldInfo &field) {
  if (!field.maybeUnset || object.partial())
    return {true, false};
  if (!object.constant() || !field.index || field.isMutable)
    return {true, true};
  bool isSet = getField(object.constant(), *field.index);
  return {isSet, !isSet};
}

static void refineIsDefined(TransferContext &context, ArrayRef<Fact> arguments,
                            Inferred &result) {
  FactLattice &lattice = context.lattice;
  Fact object = arguments[0], key = arguments[1];
  auto *module = object.constantOf<Module>();
  if (auto *name = key.constantOf<Symbol>(); module && name) {
    result.value = context.isGlobalDefined(module, name);
    if (!result.value.constant())
      result.effects |= Effects::Reads;
    return;
  }
  if (mayBe(object, core().module)) {
    result.effects |= Effects::Reads | Effects::Throws;
    return;
  }

  Fact ifTrue, ifFalse;
  for (Type *member : unionMembers(object.type())) {
    FieldSelection selection = selectFields(member, key);
    bool mayBeSet = false, mayBeUnset = selection.mayMiss;
    for (const FieldInfo &field : selection.fields) {
      auto [set, unset] = definedness(object, field);
      mayBeSet |= set;
      mayBeUnset |= unset;
      if (unset && field.isMutable)
        result.effects |= Effects::Reads;
    }
    Fact part = lattice.meet(object, member);
    ifTrue = mayBeSet ? lattice.join(ifTrue, part) : ifTrue;
    ifFalse = mayBeUnset ? lattice.join(ifFalse, part) : ifFalse;
  }
  result.value = testOf(lattice, arguments, ifTrue, ifFalse);
}

static Result<int64_t> countFields(Interpreter &interpreter, Object *object) {
  if (!object->type->isTuple() && hasHiddenFields(object->type))
    return refuseHiddenFields(interpreter, object);
  return int64_t{fieldCount(object)};
}

static void refineCountFields(TransferContext &context,
                              ArrayRef<Fact> arguments, Inferred &result) {
  FactLattice &lattice = context.lattice;
  Fact count;
  for (Type *member : unionMembers(arguments[0].type())) {
    FieldList list = fieldsOf(member);
    if (list.rest)
      return;
    count = lattice.join(
        count, lattice.integer(static_cast<int64_t>(list.fixed.size())));
  }
  result.value = count;
}

//===----------------------------------------------------------------------===//
// fieldtype
//===----------------------------------------------------------------------===//

/// Null if `type`, which is no union, has no such field.
static Type *declaredFieldType(Type *type, Key key) {
  DataType *body = unwrapDataType(type);
  if (!body ||
      (body->name->form == TypeName::Form::Abstract && !body->isTuple()))
    return nullptr;
  std::optional<unsigned> named;
  if (auto *name = dyn_cast<Symbol>(key.value))
    if (named = body->fieldIndex(name); !named)
      return nullptr;
  int64_t position = named ? *named + 1 : key.value->bits<int64_t>();
  if (position < 1)
    return nullptr;
  size_t index = position - 1;
  if (body->isConcrete)
    return index < body->fieldTypes().size() ? body->fieldTypes()[index]
                                             : nullptr;
  FieldList list = fieldsOf(type);
  if (index < list.fixed.size())
    return list.fixed[index].type;
  return list.rest ? list.rest->type : nullptr;
}

static Type *fieldTypeOf(Interpreter &interpreter, Type *type, Key key,
                         Flags /*flags*/) {
  SmallVector<Type *, 4> members = unionMembers(type);
  if (members.empty())
    return interpreter.raiseTypeError("fieldtype", core().dataType, type);
  for (Type *&member : members) {
    DataType *body = unwrapDataType(member);
    if (!body || member->hasFreeVars || hasHiddenFields(body))
      return interpreter.unsupported("`fieldtype` of " +
                                     interpreter.program().spell(type));
    member = declaredFieldType(member, key);
    if (!member)
      return raiseNoField(interpreter, type, body, key);
  }
  return members.size() == 1 ? members[0] : makeUnion(members);
}

/// A fact for the types of the fields that `key` selects in types below
/// `bound`.
static Inferred inferFieldType(FactLattice &lattice, const TypeBound &bound,
                               Fact key) {
  SmallVector<Type *, 4> members = unionMembers(bound.upper);
  Inferred result{Fact(), Effects::Throws};
  if (members.size() != 1)
    return {lattice.ofType(anyType()), Effects::Throws};
  FieldSelection selection = selectFields(members[0], key);
  for (const FieldInfo &field : selection.fields) {
    bool isKnown = field.isExact || (bound.isExact && !selection.mayMiss);
    result.value = lattice.join(
        result.value, lattice.ofType(isKnown ? makeTypeOf(field.type)
                                             : typesBelow(field.type)));
  }
  if (selection.fields.empty())
    return rejected();
  if (bound.isExact && !selection.mayMiss)
    result.effects = Effects::None;
  return result;
}

static void refineFieldType(TransferContext &context, ArrayRef<Fact> arguments,
                            Inferred &result) {
  result.value = Fact();
  for (const TypeBound &bound : typeBounds(arguments[0]))
    merge(context.lattice, result,
          inferFieldType(context.lattice, bound, arguments[1]));
}

static constexpr Builtin table[] = {
    typed<"getfield", getFieldOf, Effects::None, refineGetField>(),
    typed<"setfield!", setFieldOf, Effects::Writes, refineSetField>(),
    typed<"isdefined", isDefined, Effects::None, refineIsDefined>(),
    typed<"nfields", countFields, Effects::None, refineCountFields>(),
    typed<"fieldtype", fieldTypeOf, Effects::None, refineFieldType>(),
};

ArrayRef<Builtin> builtins::fields() { return table; }
