//===- Declarations.cpp - Declared types, their supertypes and fields -----===//

#include "Storage.h"
#include "Terms.h"

using namespace jabs;

constinit std::atomic<uint32_t> jabs::relationEpoch = 0;

static void setAncestry(TypeName *name, DataType *supertype) {
  SmallVector<TypeName *, 8> ancestry;
  if (supertype && supertype->name != name)
    llvm::append_range(ancestry, supertype->name->ancestry);
  ancestry.push_back(name);
  name->ancestry = copyImmortal(ArrayRef(ancestry));
}

void jabs::initializeTypeName(TypeName *result, DataType *type, Symbol *name,
                              Symbol *module, TypeName::Form form,
                              ArrayRef<TypeVar *> parameters,
                              unsigned primitiveBits) {
  using Form = TypeName::Form;
  result->type = &detail::typeNameType;
  result->name = name;
  result->module = module;
  result->form = form;
  result->parameters = copyImmortal(parameters);
  result->hash = mixHash(hashObject(name), hashObject(module));
  result->primitiveBits = primitiveBits;
  result->isMutable = form == Form::Mutable || form == Form::Opaque;
  result->isComplete = !result->hasFields();
  result->mayBeBits = form == Form::Primitive;
  setAncestry(result, core().any);

  if (type) {
    initializeDataType(type, result, {});
    result->wrapper = type;
  } else if (!parameters.empty()) {
    Type *wrapper = makeDataType(result, SmallVector<Object *, 4>(parameters));
    for (TypeVar *parameter : llvm::reverse(parameters))
      wrapper = makeUnionAll(parameter, wrapper);
    result->wrapper = wrapper;
  }
}

TypeName *jabs::declareType(Symbol *name, Symbol *module, TypeName::Form form,
                            ArrayRef<TypeVar *> parameters,
                            unsigned primitiveBits) {
  auto *result = createImmortal<TypeName>();
  initializeTypeName(result,
                     parameters.empty() ? createImmortal<DataType>() : nullptr,
                     name, module, form, parameters, primitiveBits);
  return result;
}

static bool mentionsName(Object *term, TypeName *name) {
  auto search = [&](Object *part) { return mentionsName(part, name); };
  return recurse([&] {
    if (auto *type = dyn_cast<DataType>(term))
      return type->name == name || llvm::any_of(type->parameters, search);
    if (auto *type = dyn_cast<UnionType>(term))
      return llvm::any_of(type->members, search);
    if (auto *all = dyn_cast<UnionAll>(term))
      return search(all->body) || search(all->var->upper);
    auto *rest = dyn_cast<Vararg>(term);
    return rest && search(rest->element);
  });
}

void jabs::setSupertype(TypeName *name, DataType *supertype) {
  name->declaredSupertype = supertype;
  setAncestry(name, supertype);
  // Making such a supertype may have asked about the unfinished type.
  if (mentionsName(supertype, name))
    ++relationEpoch;
}

/// Whether the fields of a type depend on its parameter at `index`.
static bool storesParameter(TypeName *name, size_t index) {
  if (name == core().tuple || name == core().namedTuple)
    return true;
  return llvm::any_of(name->declaredFieldTypes, [&](Type *field) {
    return mentionsVar(field, name->parameters[index]);
  });
}

/// Whether computing the layout of `term` may need that of `name`: because it
/// is stored there, or because a union must be sorted.
static bool layoutNeeds(Object *term, TypeName *name, bool isStored) {
  if (auto *rest = dyn_cast<Vararg>(term))
    return layoutNeeds(rest->element, name, isStored);
  auto *type = dyn_cast<DataType>(term);
  if (!type)
    return mentionsName(term, name);
  if (type->name == name && isStored)
    return true;
  return recurse([&] {
    for (auto [index, parameter] : llvm::enumerate(type->parameters))
      if (layoutNeeds(parameter, name,
                      isStored && storesParameter(type->name, index)))
        return true;
    return false;
  });
}

static bool mayBeBitsField(Type *field, TypeName *owner) {
  auto *type = dyn_cast<DataType>(field);
  if (!type)
    return isa<TypeVar>(field);
  return type->name->mayBeBits && !layoutNeeds(type, owner, /*isStored=*/true);
}

void jabs::setFields(TypeName *name, ArrayRef<Symbol *> names,
                     ArrayRef<Type *> types, ArrayRef<bool> isConst,
                     unsigned initializedFields) {
  SmallVector<bool, 8> constFlags(isConst);
  constFlags.resize(names.size());
  name->fieldNames = copyImmortal(names);
  name->declaredFieldTypes = copyImmortal(types);
  name->fieldIsConst = copyImmortal(ArrayRef(constFlags));
  name->initializedFields = initializedFields;
  if (name->form == TypeName::Form::Struct)
    name->mayBeBits = llvm::all_of(
        types, [&](Type *field) { return mayBeBitsField(field, name); });
  name->isComplete = true;
}

DataType *jabs::declareFunctionType(Symbol *function, Symbol *module,
                                    DataType *supertype) {
  TypeName *name = declareType(Symbol::get(("#" + function->str()).str()),
                               module, TypeName::Form::Struct, {});
  name->functionName = function;
  setSupertype(name, supertype);
  setFields(name, {}, {}, {}, 0);
  return cast<DataType>(name->wrapper);
}

//===----------------------------------------------------------------------===//
// Instantiations
//===----------------------------------------------------------------------===//

DataType *DataType::supertype() {
  if (DataType *known = cachedSupertype.load(std::memory_order_acquire))
    return known;
  if (!name->declaredSupertype)
    return core().any;
  auto *result = cast<DataType>(
      substitute(name->declaredSupertype, name->parameters, parameters));
  cachedSupertype.store(result, std::memory_order_release);
  return result;
}

ArrayRef<Symbol *> DataType::fieldNames() {
  if (name != core().namedTuple)
    return name->fieldNames;
  Object *names = parameters[0];
  if (!isTupleOfSymbols(names))
    return {};
  return {reinterpret_cast<Symbol **>(names->payload()),
          names->type->parameters.size()};
}

static Type *asFieldType(Object *term) {
  auto *type = dyn_cast<Type>(term);
  return type ? type : core().any;
}

static Type *computeFieldType(DataType *type, size_t index) {
  if (type->isTuple())
    return asFieldType(type->parameters[index]);
  if (type->name != core().namedTuple)
    return asFieldType(substitute(type->name->declaredFieldTypes[index],
                                  type->name->parameters, type->parameters));
  Object *fields = type->parameters[1];
  if (auto *var = dyn_cast<TypeVar>(fields))
    fields = var->upper;
  DataType *tuple = asTuple(fields);
  if (!tuple || !TupleParts(tuple).allowsLength(type->fieldNames().size()))
    return core().any;
  return asFieldType(TupleParts(tuple)[index]);
}

ArrayRef<Type *> DataType::fieldTypes() {
  if (parameters.empty())
    return name->declaredFieldTypes;
  size_t count = isTuple()                   ? parameters.size()
                 : name == core().namedTuple ? fieldNames().size()
                                             : name->declaredFieldTypes.size();
  Type **types = cachedFieldTypes.load(std::memory_order_acquire);
  if (!types && count != 0) {
    types = static_cast<Type **>(allocateImmortal(count * sizeof(Type *)));
    for (size_t index = 0; index < count; ++index)
      types[index] = computeFieldType(this, index);
    cachedFieldTypes.store(types, std::memory_order_release);
  }
  return {types, count};
}

std::optional<unsigned> DataType::fieldIndex(Symbol *field) {
  ArrayRef<Symbol *> names = fieldNames();
  const auto *found = llvm::find(names, field);
  if (found == names.end())
    return std::nullopt;
  return found - names.begin();
}

Symbol *DataType::fieldName(unsigned index) {
  ArrayRef<Symbol *> names = fieldNames();
  return index < names.size() ? names[index] : nullptr;
}
