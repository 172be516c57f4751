//===- FieldAccess.cpp - Which fields an access may select ----------------===//

#include "FieldAccess.h"
#include "JuliaTypes.h"

using namespace jabs;
using namespace jabs::builtins;

bool builtins::hasHiddenFields(DataType *type) {
  return isKind(type) || type == core().typeVar ||
         type == core().typeofVararg || type == core().typeNameType;
}

/// For values of which nothing is known.
static FieldList unknownFields() {
  FieldInfo any{core().any, std::nullopt};
  any.isMutable = any.maybeUnset = true;
  return {{}, any, true};
}

static FieldList fieldsOfTuple(Type *tuple, bool isExact) {
  FieldList list;
  TupleShape shape = tupleShape(tuple);
  for (Type *element : shape.fixed)
    list.fixed.push_back({element, list.fixed.size(), nullptr, isExact});
  if (shape.rest && !shape.rest->isBottom())
    list.rest = FieldInfo{shape.rest, std::nullopt};
  return list;
}

static FieldList fieldsOfNamedTuple(DataType *body, Type *type) {
  Type *types = closeOver(body->parameters[1], type);
  DataType *tuple = unwrapDataType(types);
  FieldList list =
      fieldsOfTuple(tuple && tuple->isTuple() ? types : core().anyTuple,
                    asClosedType(body->parameters[1]));

  Object *names = body->parameters[0];
  list.hasUnknownNames = !names->type->isTuple();
  if (list.hasUnknownNames)
    return list;
  for (unsigned index = 0; index < fieldCount(names); ++index) {
    if (index == list.fixed.size())
      list.fixed.push_back({list.rest ? list.rest->type : core().any, index});
    list.fixed[index].name = dyn_cast<Symbol>(getField(names, index));
  }
  list.rest.reset();
  return list;
}

static FieldInfo fieldOfStruct(DataType *body, Type *type, unsigned index) {
  TypeName *name = body->name;
  Type *declared = body->fieldTypes()[index];
  FieldInfo field{closeOver(declared, type), index, name->fieldNames[index]};
  field.isExact = !declared->hasFreeVars;
  field.isMutable = name->isFieldMutable(index);
  field.maybeUnset = index >= name->initializedFields && !asBitsType(declared);
  return field;
}

/// The body of `type` if its fields are those of one declaration.
static DataType *asStruct(Type *type) {
  DataType *body = unwrapDataType(type);
  if (!body || body->isTuple() || body->name == core().namedTuple ||
      hasHiddenFields(body))
    return nullptr;
  return body->name->hasFields() ? body : nullptr;
}

FieldList builtins::fieldsOf(Type *type) {
  if (DataType *body = asStruct(type)) {
    FieldList list;
    for (unsigned index = 0; index < body->fieldTypes().size(); ++index)
      list.fixed.push_back(fieldOfStruct(body, type, index));
    return list;
  }
  DataType *body = unwrapDataType(type);
  if (body && body->isTuple())
    return fieldsOfTuple(type, body->isConcrete);
  if (body && body->name == core().namedTuple)
    return fieldsOfNamedTuple(body, type);
  if (!body || body->name->form == TypeName::Form::Abstract ||
      hasHiddenFields(body))
    return unknownFields();
  return {};
}

static FieldSelection selectAll(const FieldList &list) {
  FieldSelection selection{{list.fixed.begin(), list.fixed.end()}, true};
  if (list.rest)
    selection.fields.push_back(*list.rest);
  return selection;
}

static FieldSelection selectByName(const FieldList &list, Symbol *name) {
  if (list.hasUnknownNames)
    return selectAll(list);
  FieldSelection selection{{}, true};
  for (const FieldInfo &field : list.fixed) {
    if (name && field.name == name)
      return {{field}, false};
    if (!name && field.name)
      selection.fields.push_back(field);
  }
  return selection;
}

static FieldSelection selectByPosition(const FieldList &list,
                                       int64_t position) {
  if (position >= 1 && static_cast<size_t>(position) <= list.fixed.size())
    return {{list.fixed[position - 1]}, false};
  if (position >= 1 && list.rest)
    return {{*list.rest}, true};
  return {{}, true};
}

FieldSelection builtins::selectFields(Type *type, Fact key) {
  auto *name = key.constantOf<Symbol>();
  // The common case need not close the types of all the other fields.
  if (DataType *body = name ? asStruct(type) : nullptr) {
    if (std::optional<unsigned> index = body->fieldIndex(name))
      return {{fieldOfStruct(body, type, *index)}, false};
    return {{}, true};
  }
  FieldList list = fieldsOf(type);
  if (std::optional<int64_t> position = key.constantInt())
    return selectByPosition(list, *position);
  return mustBe(key, core().symbol) ? selectByName(list, name)
                                    : selectAll(list);
}

static Inferred readField(FactLattice &lattice, Fact object,
                          const FieldInfo &field) {
  if (field.index && !field.isMutable) {
    if (Object *constant = object.constant()) {
      Object *value = getField(constant, *field.index);
      return value ? Inferred{lattice.constant(value)}
                   : Inferred{Fact(), Effects::Throws};
    }
    if (std::optional<Fact> known = lattice.knownField(object, *field.index))
      return {lattice.forgetRefinements(*known)};
  }
  return {lattice.ofType(field.type),
          (field.isMutable ? Effects::Reads : Effects::None) |
              (field.maybeUnset ? Effects::Throws : Effects::None)};
}

Inferred builtins::inferField(FactLattice &lattice, Fact object, Fact key) {
  Inferred result;
  key = require(lattice, result, key, unionOf<int64_t, Symbol *>());
  if (key.isBottom())
    return result;
  for (Type *member : unionMembers(object.type())) {
    if (member == core().module) {
      merge(lattice, result,
            {lattice.any(), Effects::Reads | Effects::Throws, true});
      continue;
    }
    FieldSelection selection = selectFields(member, key);
    for (const FieldInfo &field : selection.fields)
      merge(lattice, result, readField(lattice, object, field));
    if (selection.fields.empty())
      allowRejection(result);
    else if (selection.mayMiss)
      result.effects |= Effects::Throws;
  }
  return result;
}
