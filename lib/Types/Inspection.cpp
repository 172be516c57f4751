//===- Inspection.cpp - Taking types apart --------------------------------===//

#include "Terms.h"

using namespace jabs;

Type *jabs::unwrapUnionAll(Type *type) {
  while (auto *all = dyn_cast<UnionAll>(type))
    type = all->body;
  return type;
}

Type *jabs::rewrapUnionAll(Type *body, Type *wrapper) {
  if (!body->hasFreeVars)
    return body;
  if (auto *rest = dyn_cast<Vararg>(body)) {
    bool keepsCount = rest->count && isClosed(rest->count);
    return makeVararg(rewrapUnionAll(rest->element, wrapper),
                      keepsCount ? rest->count : nullptr);
  }
  SmallVector<UnionAll *, 4> clauses;
  for (; isa<UnionAll>(wrapper); wrapper = clauses.back()->body)
    clauses.push_back(cast<UnionAll>(wrapper));
  for (UnionAll *clause : llvm::reverse(clauses)) {
    TypeVar *var = clause->var;
    if (findOccurrences(body, var).isDiagonal() &&
        !findOccurrences(clause->body, var).isDiagonal()) {
      // Bounds are left alone: `S>:T` must not become `S>:Any`.
      Type *upper = var->upper;
      body = findOccurrences(body, var).inBound ? core().any
                                                : replaceVar(body, var, upper);
    }
    body = makeUnionAll(var, body);
  }
  return body;
}

SmallVector<Type *, 4> jabs::unionMembers(Type *type) {
  if (type->isBottom())
    return {};
  if (auto *direct = dyn_cast<UnionType>(type))
    return SmallVector<Type *, 4>(direct->members);
  auto *body = dyn_cast<UnionType>(unwrapUnionAll(type));
  if (!body)
    return {type};
  SmallVector<Type *, 4> members;
  for (Type *member : body->members)
    llvm::append_range(members, unionMembers(rewrapUnionAll(member, type)));
  return members;
}

Type *jabs::typeOfArgument(Type *type) {
  auto *data = dyn_cast<DataType>(type);
  if (!data || !isTypeOf(data) || data->hasFreeVars)
    return nullptr;
  return dyn_cast<Type>(data->parameters[0]);
}

DataType *jabs::dispatchTypeOf(Object *value) {
  auto *type = dyn_cast<Type>(value);
  return type && type->isProper() && !type->hasFreeVars ? makeTypeOf(type)
                                                        : value->type;
}

bool jabs::isKind(Type *type) {
  auto *data = dyn_cast<DataType>(type);
  return data && data->isConcrete && data->name->isBelow(&detail::typeName);
}

bool jabs::isDispatchLeaf(Type *type) {
  DataType *tuple = asTuple(type);
  return tuple ? tuple->isConcrete : type->isAtom;
}

bool jabs::isDispatchTuple(Type *type) {
  DataType *tuple = asTuple(type);
  return tuple && llvm::all_of(tuple->parameters, [](Object *element) {
           return isa<Type>(element) && isDispatchLeaf(cast<Type>(element));
         });
}

TupleShape jabs::tupleShape(Type *tuple) {
  auto close = [&](Object *element) -> Type * {
    auto *type = dyn_cast<Type>(element);
    return type ? rewrapUnionAll(type, tuple) : core().any;
  };
  TupleParts parts(cast<DataType>(unwrapUnionAll(tuple)));
  TupleShape shape;
  for (Object *element : parts.fixed)
    shape.fixed.push_back(close(element));
  if (parts.rest)
    shape.rest = close(parts.rest->element);
  return shape;
}

bool jabs::hasCases(Object *term) {
  auto *type = dyn_cast<Type>(term);
  if (!type || type->isAtom)
    return false;
  return recurse([&] {
    if (auto *var = dyn_cast<TypeVar>(type))
      return hasCases(var->upper);
    if (auto *all = dyn_cast<UnionAll>(type))
      return hasCases(all->body);
    if (DataType *tuple = asTuple(type))
      return !tuple->isConcrete && llvm::any_of(tuple->parameters, hasCases);
    return isa<UnionType>(type);
  });
}
