//===- ObjectRules.cpp - Tests, tuples, fields and globals in line --------===//

#include "BuiltinRules.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;
using Kind = Representation::Kind;

//===----------------------------------------------------------------------===//
// Tests
//===----------------------------------------------------------------------===//

static Result testIdentity(BuiltinCall &call) {
  return call.code.scalar(
      core().boolean, call.code.areEgal(call.arguments[0], call.arguments[1]));
}

static Result testType(BuiltinCall &call) {
  if (!call.type(1))
    return std::nullopt;
  return call.code.scalar(
      core().boolean, call.code.isInstance(call.arguments[0], call.type(1)));
}

static void requireType(BuiltinCall &call, const Lowered &value, Type *type) {
  if (!isSubtype(value.type(), type))
    call.require(call.code.isInstance(value, type));
}

static Result assertType(BuiltinCall &call) {
  if (!call.type(1))
    return std::nullopt;
  requireType(call, call.arguments[0], call.type(1));
  return call.arguments[0];
}

static Lowered typeOfValue(Emitter &code, const Lowered &value) {
  if (value.kind() == Kind::Tagged)
    return code.forEachCase(
        value, code.representationOf(core().dataType),
        [&](const Lowered &member) { return typeOfValue(code, member); });
  if (DataType *type = value.representation->concreteType())
    return code.lowerConstant(type);
  return code.boxed(core().dataType, code.typeOfObject(code.box(value)));
}

static Result typeOf(BuiltinCall &call) {
  return typeOfValue(call.code, call.arguments[0]);
}

static Result choose(BuiltinCall &call) {
  Emitter &code = call.code;
  const Lowered &condition = call.arguments[0];
  if (condition.type() != core().boolean || condition.kind() != Kind::Scalar)
    return std::nullopt;
  if (condition.constant)
    return call.arguments[condition.constant->bits<uint8_t>() ? 1 : 2];
  Lowered a = code.coerce(call.arguments[1], call.result);
  Lowered b = code.coerce(call.arguments[2], call.result);
  Lowered chosen{&call.result};
  for (auto [first, second] : llvm::zip_equal(a.leaves, b.leaves))
    chosen.leaves.push_back(code.select(condition.leaves[0], first, second));
  return chosen;
}

//===----------------------------------------------------------------------===//
// Construction
//===----------------------------------------------------------------------===//

static Result newTuple(BuiltinCall &call) {
  SmallVector<Type *> elements;
  for (const Lowered &argument : call.arguments) {
    Type *type = argument.type();
    // The type of a tuple has the kinds of the types in it.
    if (Type *held = typeOfArgument(type))
      type = held->type;
    else if (!isKind(type) && !areDisjoint(type, core().type->wrapper))
      type = core().any;
    elements.push_back(type);
  }
  auto *type = dyn_cast<DataType>(makeTuple(elements));
  if (type && type->isConcrete)
    return call.code.construct(type, call.arguments);
  if (type && call.code.representationOf(type).kind == Kind::Fields)
    return call.code.record(call.code.representationOf(type), call.arguments);
  return std::nullopt;
}

static DataType *asStruct(Type *type) {
  auto *data = dyn_cast_if_present<DataType>(type);
  return data && data->isConcrete && data->name->isComplete &&
                 (data->name->form == TypeName::Form::Struct ||
                  data->name->form == TypeName::Form::Mutable)
             ? data
             : nullptr;
}

static Result construct(BuiltinCall &call, ArrayRef<Lowered> fields,
                        bool mayBePartial) {
  DataType *type = asStruct(call.type(0));
  if (!type)
    return std::nullopt;
  size_t count = type->fieldTypes().size();
  size_t least =
      mayBePartial && type->isMutable() ? type->name->initializedFields : count;
  if (fields.size() < least || fields.size() > count)
    return std::nullopt;
  for (auto [field, declared] : llvm::zip(fields, type->fieldTypes()))
    requireType(call, field, declared);
  return call.code.construct(type, fields);
}

static Result newStruct(BuiltinCall &call) {
  return construct(call, call.arguments.drop_front(), /*mayBePartial=*/true);
}

static Result splatNew(BuiltinCall &call) {
  const Lowered &tuple = call.arguments[1];
  if (tuple.kind() != Kind::Fields || !cast<DataType>(tuple.type())->isTuple())
    return std::nullopt;
  SmallVector<Lowered> fields;
  for (unsigned index : llvm::seq(tuple.representation->members.size()))
    fields.push_back(tuple.member(index));
  return construct(call, fields, /*mayBePartial=*/false);
}

//===----------------------------------------------------------------------===//
// Fields
//===----------------------------------------------------------------------===//

/// The struct or tuple type that says which fields `object` has, or null.
static DataType *shapeOf(const Lowered &object) {
  return object.kind() == Kind::Fields ? cast<DataType>(object.type())
                                       : asStruct(object.type());
}

/// The field that the second argument selects, if that is a constant.
static std::optional<unsigned> selectedField(BuiltinCall &call,
                                             DataType *type) {
  Object *key = call.arguments[1].constant;
  if (!type || !key)
    return std::nullopt;
  if (auto *name = dyn_cast<Symbol>(key))
    return type->fieldIndex(name);
  if (key->type == core().int64 &&
      key->bits<uint64_t>() - 1 < type->fieldTypes().size())
    return key->bits<uint64_t>() - 1;
  return std::nullopt;
}

static bool areFlags(ArrayRef<Lowered> arguments) {
  return llvm::all_of(arguments, [](const Lowered &flag) {
    return flag.type() == core().boolean || flag.type() == core().symbol;
  });
}

static Lowered readField(BuiltinCall &call, DataType *type, unsigned index) {
  Emitter &code = call.code;
  const Lowered &object = call.arguments[0];
  if (object.kind() == Kind::Fields)
    return object.member(index);
  Lowered field = code.loadField(type, code.box(object), index);
  if (!field.representation->maybeUnset)
    return field;
  // The builtin would say the same, but the object would escape to it.
  code.failUnless(code.isSet(field), {Site::Kind::UnsetField});
  return code.boxed(field.type(), field.leaves.front());
}

/// For a position that is not a constant.
static Result readFieldAt(BuiltinCall &call, DataType *type, Value position) {
  Emitter &code = call.code;
  const Lowered &object = call.arguments[0];
  ArrayRef<Type *> types = type->fieldTypes();
  if (types.empty())
    return std::nullopt;
  DataType *element = object.kind() == Kind::Boxed && llvm::all_equal(types)
                          ? type->layout().fields[0].inlineType
                          : nullptr;
  if (object.kind() != Kind::Fields && (!element || type->isMutable()))
    return std::nullopt;
  Value index = code.binary(Binary::Sub, position, code.word(1));
  call.require(code.compare(Compare::Ult, index, code.word(types.size())));
  if (element)
    return code.loadInline(
        element, {code.element(code.payloadOf(object.leaves[0]), index,
                               llvm::alignTo(element->layout().size,
                                             element->layout().alignment)),
                  immutableClass});

  Merge merge(code, call.result);
  for (unsigned next : llvm::seq(types.size() - 1)) {
    mlir::Block *otherwise = code.addBlock();
    code.continueIf(code.compare(Compare::Eq, index, code.word(next)),
                    otherwise, Emitter::Expect::Either);
    merge.add(object.member(next));
    code.enter(otherwise);
  }
  merge.add(object.member(types.size() - 1));
  return merge.finish();
}

static Result readGlobal(BuiltinCall &call);

/// The same call, for one of the types that its first argument may have.
static Lowered lowerFor(BuiltinCall &call, const Lowered &first) {
  SmallVector<Lowered> arguments(call.arguments);
  arguments[0] = first;
  return BuiltinCall(call.code, call.builtin, arguments, call.result).lower();
}

/// For a boxed object of one of several struct types.
static Result readFieldOfAny(BuiltinCall &call, ArrayRef<Type *> members) {
  if (members.size() > mostComparisons || !llvm::all_of(members, asStruct))
    return std::nullopt;
  Emitter &code = call.code;
  const Lowered &object = call.arguments[0];
  Merge merge(code, call.result);
  for (Type *member : members.drop_back()) {
    mlir::Block *otherwise = code.addBlock();
    code.continueIf(code.isInstance(object, member), otherwise,
                    Emitter::Expect::Either);
    merge.add(lowerFor(call, code.boxed(member, object.leaves.front())));
    code.enter(otherwise);
  }
  merge.add(lowerFor(call, code.boxed(members.back(), object.leaves.front())));
  return merge.finish();
}

static Result getFieldOf(BuiltinCall &call) {
  Emitter &code = call.code;
  const Lowered &object = call.arguments[0];
  if (object.kind() == Kind::Tagged)
    return code.forEachCase(object, call.result, [&](const Lowered &member) {
      return lowerFor(call, member);
    });
  if (isa<UnionType>(object.type()))
    return readFieldOfAny(call, unionMembers(object.type()));
  if (call.constant<Module>(0))
    return readGlobal(call);
  DataType *type = shapeOf(object);
  if (!type || !areFlags(call.arguments.drop_front(2)))
    return std::nullopt;
  if (std::optional<unsigned> index = selectedField(call, type))
    return readField(call, type, *index);
  if (Value position = call.integer(1))
    return readFieldAt(call, type, position);
  return std::nullopt;
}

static Result setFieldOf(BuiltinCall &call) {
  Emitter &code = call.code;
  DataType *type = asStruct(call.arguments[0].type());
  std::optional<unsigned> index = selectedField(call, type);
  if (!index || !type->isMutable() || !areFlags(call.arguments.drop_front(3)) ||
      (*index < type->name->fieldIsConst.size() &&
       type->name->fieldIsConst[*index]))
    return std::nullopt;
  const Lowered &value = call.arguments[2];
  requireType(call, value, type->fieldTypes()[*index]);
  code.storeField(type, code.box(call.arguments[0]), *index, value);
  return value;
}

static Result isFieldDefined(BuiltinCall &call) {
  Emitter &code = call.code;
  DataType *type = asStruct(call.arguments[0].type());
  std::optional<unsigned> index = selectedField(call, type);
  if (!index || call.arguments[0].kind() != Kind::Boxed ||
      !areFlags(call.arguments.drop_front(2)))
    return std::nullopt;
  Lowered field = code.loadField(type, call.arguments[0].leaves[0], *index);
  return code.scalar(core().boolean, code.isSet(field));
}

//===----------------------------------------------------------------------===//
// Globals
//===----------------------------------------------------------------------===//

/// The global that the first two of `count` arguments name, or null.
static Binding *namedGlobal(BuiltinCall &call, size_t count) {
  auto *module = call.constant<Module>(0);
  auto *name = call.constant<Symbol>(1);
  if (!module || !name || call.arguments.size() != count)
    return nullptr;
  return call.code.state.linkage.loader.program().lookup(*module, name,
                                                         /*peek=*/true);
}

static Place placeOf(Emitter &code, Binding &binding) {
  return {code.global(code.state.linkage.nameOf(&binding.value, "global")),
          "global"};
}

static Result readGlobal(BuiltinCall &call) {
  Emitter &code = call.code;
  Binding *binding = namedGlobal(call, 2);
  if (!binding)
    return std::nullopt;
  Value value = code.load(code.pointerType(), placeOf(code, *binding),
                          Emitter::reachableBytes(call.result.type));
  call.expect(code.isNotNull(value));
  return code.boxed(call.result.type, value);
}

static Result writeGlobal(BuiltinCall &call) {
  Emitter &code = call.code;
  Binding *binding = namedGlobal(call, 3);
  if (!binding || binding->isConst ||
      binding->owner != call.constant<Module>(0))
    return std::nullopt;
  const Lowered &value = call.arguments[2];
  // A later declaration of a type or a constant must end the epoch.
  if (!binding->declaredType)
    binding->wasRead = true;
  else if (!isSubtype(value.type(), binding->declaredType))
    call.expect(code.isInstance(value, binding->declaredType));
  Value object = code.box(value);
  code.store(object, placeOf(code, *binding));
  return code.boxed(value.type(), object);
}

static constexpr BuiltinRule rules[] = {
    {"===", testIdentity},
    {"isa", testType},
    {"typeassert", assertType},
    {"typeof", typeOf},
    {"ifelse", choose},
    {"tuple", newTuple},
    {"new", newStruct},
    {"splatnew", splatNew},
    {"getfield", getFieldOf},
    {"setfield!", setFieldOf},
    {"isdefined", isFieldDefined},
    {"getglobal", readGlobal},
    {"setglobal!", writeGlobal},
};

ArrayRef<BuiltinRule> jl::objectRules() { return rules; }
