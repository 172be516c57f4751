//===- CoreTypes.cpp - Declaring the types that C++ knows by name ---------===//

#include "Storage.h"
#include "Terms.h"

using namespace jabs;

constinit DataType detail::termTypes[6] = {};
constinit DataType detail::symbolType = {}, detail::stringType = {};
constinit DataType detail::moduleType = {}, detail::typeNameType = {};
constinit TypeName detail::tupleName = {}, detail::typeName = {};
constinit CoreTypes detail::coreTypes = {};
constinit std::atomic<bool> detail::coreIsReady = false;

namespace {
class CoreBuilder {
public:
  void build() {
    declareRoots();
    declareKinds();
    declareNumbers();
    declareText();
    declareTuples();
    declareContainers();
    declareValues();
    types.bindings = copyImmortal(ArrayRef(bindings));
  }

private:
  using Form = TypeName::Form;

  void declareRoots();
  void declareKinds();
  void declareNumbers();
  void declareText();
  void declareTuples();
  void declareContainers();
  void declareValues();

  void bind(StringRef name, Object *value) {
    bindings.emplace_back(Symbol::get(name), value);
  }
  TypeVar *variable(StringRef name, Type *upper = nullptr) {
    return TypeVar::create(Symbol::get(name), types.bottom,
                           upper ? upper : types.any);
  }
  DataType *declare(StringRef name, Form form, DataType *supertype,
                    unsigned bits = 0, DataType *place = nullptr);
  DataType *abstract(StringRef name, DataType *supertype) {
    return declare(name, Form::Abstract, supertype);
  }
  DataType *primitive(StringRef name, DataType *supertype, unsigned bits) {
    return declare(name, Form::Primitive, supertype, bits);
  }
  /// An opaque type whose values cannot change.
  DataType *frozen(StringRef name, DataType *supertype, DataType &place) {
    declare(name, Form::Opaque, supertype, 0, &place)->name->isMutable = false;
    return &place;
  }
  /// Its supertype is `above` with the same parameters, or `Any`.
  TypeName *generic(StringRef name, Form form, ArrayRef<TypeVar *> parameters,
                    TypeName *above = nullptr, unsigned bits = 0,
                    TypeName *place = nullptr);

  CoreTypes &types = detail::coreTypes;
  Symbol *module = Symbol::get("Core");
  SmallVector<std::pair<Symbol *, Object *>, 64> bindings;
};
} // namespace

static DataType &typeOfTerms(TypeKind kind) {
  return detail::termTypes[static_cast<unsigned>(kind)];
}

DataType *CoreBuilder::declare(StringRef name, Form form, DataType *supertype,
                               unsigned bits, DataType *place) {
  DataType *type = place ? place : createImmortal<DataType>();
  initializeTypeName(createImmortal<TypeName>(), type, Symbol::get(name),
                     module, form, {}, bits);
  setSupertype(type->name, supertype ? supertype : type);
  bind(name, type);
  return type;
}

TypeName *CoreBuilder::generic(StringRef name, Form form,
                               ArrayRef<TypeVar *> parameters, TypeName *above,
                               unsigned bits, TypeName *place) {
  TypeName *result = place ? place : createImmortal<TypeName>();
  initializeTypeName(result, nullptr, Symbol::get(name), module, form,
                     parameters, bits);
  setSupertype(result,
               above ? makeDataType(above, SmallVector<Object *, 2>(parameters))
                     : types.any);
  bind(name, result->wrapper);
  return result;
}

void CoreBuilder::declareRoots() {
  types.bottom = createImmortal<Type>();
  types.bottom->type = &typeOfTerms(TypeKind::Bottom);
  types.bottom->isCanonical = true;
  types.any = abstract("Any", nullptr);
  types.function = abstract("Function", types.any);
  types.builtin = abstract("Builtin", types.function);
  types.module =
      declare("Module", Form::Opaque, types.any, 0, &detail::moduleType);
}

void CoreBuilder::declareKinds() {
  types.type = generic("Type", Form::Abstract, {variable("T")}, nullptr, 0,
                       &detail::typeName);
  auto *someType = cast<DataType>(unwrapUnionAll(types.type->wrapper));
  types.dataType = frozen("DataType", someType, typeOfTerms(TypeKind::Data));
  types.unionType = frozen("Union", someType, typeOfTerms(TypeKind::Union));
  types.unionAll =
      frozen("UnionAll", someType, typeOfTerms(TypeKind::UnionAll));
  for (DataType *kind : {types.dataType, types.unionType, types.unionAll})
    kind->isAtom = false;
  types.typeofBottom = frozen("TypeofBottom", makeTypeOf(types.bottom),
                              typeOfTerms(TypeKind::Bottom));
  // `Type{Union{}}` is another spelling of `TypeofBottom`.
  makeTypeOf(types.bottom)->isCanonical = false;
  types.typeVar = frozen("TypeVar", types.any, typeOfTerms(TypeKind::Var));
  types.typeofVararg =
      frozen("TypeofVararg", types.any, typeOfTerms(TypeKind::Vararg));
  types.typeNameType = frozen("TypeName", types.any, detail::typeNameType);
}

void CoreBuilder::declareNumbers() {
  types.number = abstract("Number", types.any);
  types.real = abstract("Real", types.number);
  types.integer = abstract("Integer", types.real);
  types.signedInt = abstract("Signed", types.integer);
  types.unsignedInt = abstract("Unsigned", types.integer);
  types.abstractFloat = abstract("AbstractFloat", types.real);
  types.boolean = primitive("Bool", types.integer, 8);
  types.int8 = primitive("Int8", types.signedInt, 8);
  types.int16 = primitive("Int16", types.signedInt, 16);
  types.int32 = primitive("Int32", types.signedInt, 32);
  types.int64 = primitive("Int64", types.signedInt, 64);
  types.int128 = primitive("Int128", types.signedInt, 128);
  types.uint8 = primitive("UInt8", types.unsignedInt, 8);
  types.uint16 = primitive("UInt16", types.unsignedInt, 16);
  types.uint32 = primitive("UInt32", types.unsignedInt, 32);
  types.uint64 = primitive("UInt64", types.unsignedInt, 64);
  types.uint128 = primitive("UInt128", types.unsignedInt, 128);
  types.float16 = primitive("Float16", types.abstractFloat, 16);
  types.float32 = primitive("Float32", types.abstractFloat, 32);
  types.float64 = primitive("Float64", types.abstractFloat, 64);
  bind("Int", types.int64);
  bind("UInt", types.uint64);
}

void CoreBuilder::declareText() {
  types.abstractChar = abstract("AbstractChar", types.any);
  types.character = primitive("Char", types.abstractChar, 32);
  types.abstractString = abstract("AbstractString", types.any);
  types.string = frozen("String", types.abstractString, detail::stringType);
  types.symbol = frozen("Symbol", types.any, detail::symbolType);
}

void CoreBuilder::declareTuples() {
  types.tuple = &detail::tupleName;
  initializeTypeName(types.tuple, nullptr, Symbol::get("Tuple"), module,
                     Form::Struct, {}, 0);
  setSupertype(types.tuple, types.any);
  setFields(types.tuple, {}, {}, {}, 0);
  types.vararg = makeVararg(types.any);
  types.anyTuple = makeDataType(types.tuple, {types.vararg});
  types.emptyTuple = makeDataType(types.tuple, {});
  types.tuple->wrapper = types.anyTuple;
  bind("Tuple", types.anyTuple);
  bind("Vararg", types.vararg);

  types.namedTuple =
      generic("NamedTuple", Form::Struct,
              {variable("names"), variable("T", types.anyTuple)});
  setFields(types.namedTuple, {}, {}, {}, 0);
}

void CoreBuilder::declareContainers() {
  auto array = [&](StringRef name, Form form, TypeName *above) {
    return generic(name, form, {variable("T"), variable("N")}, above);
  };
  types.abstractArray = array("AbstractArray", Form::Abstract, nullptr);
  types.denseArray = array("DenseArray", Form::Abstract, types.abstractArray);
  types.array = array("Array", Form::Opaque, types.denseArray);
  types.ref = generic("Ref", Form::Abstract, {variable("T")});
  types.ptr = generic("Ptr", Form::Primitive, {variable("T")}, types.ref, 64);
  types.box = declare("Box", Form::Mutable, types.any);
  setFields(types.box->name, {Symbol::get("contents")}, {types.any}, {}, 0);
}

void CoreBuilder::declareValues() {
  types.nothingType = declare("Nothing", Form::Struct, types.any);
  setFields(types.nothingType->name, {}, {}, {}, 0);
  types.nothing = types.nothingType->instance();
  bind("nothing", types.nothing);
  const uint8_t yes = 1, no = 0;
  types.trueValue = internBits(types.boolean, &yes);
  types.falseValue = internBits(types.boolean, &no);
}

void detail::initializeCore() {
  // Building the types calls `core()`, and reads only what is already there.
  static thread_local constinit bool isBuilding = false;
  if (isBuilding)
    return;
  static constinit std::mutex mutex;
  std::lock_guard<std::mutex> guard(mutex);
  if (coreIsReady.load(std::memory_order_relaxed))
    return;
  isBuilding = true;
  CoreBuilder().build();
  isBuilding = false;
  coreIsReady.store(true, std::memory_order_release);
}
