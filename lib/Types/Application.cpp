//===- Application.cpp - Braces applied to a type, with Julia's checks ----===//

#include "Terms.h"
#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/SmallPtrSet.h"

using namespace jabs;

char ApplyTypeError::ID;

void ApplyTypeError::log(raw_ostream &os) const {
  if (!expected) {
    os << message;
    return;
  }
  os << "in " << message << ", ";
  auto *var = dyn_cast<TypeVar>(expected);
  if (var)
    os << "in " << var->name->str() << ", ";
  os << "expected " << spellType(expected) << ", got ";
  if (auto *type = dyn_cast<Type>(got); type && type->isProper())
    os << "Type{" << spellType(type) << "}";
  else
    os << "a value of type " << spellType(got->type);
}

std::error_code ApplyTypeError::convertToErrorCode() const {
  return llvm::inconvertibleErrorCode();
}

static llvm::Error refuse(const Twine &message, Object *expected = nullptr,
                          Object *got = nullptr) {
  auto error = std::make_unique<ApplyTypeError>();
  error->message = message.str();
  error->expected = expected;
  error->got = got;
  return llvm::Error(std::move(error));
}

static bool isTypeOrVar(Object *parameter) {
  return isa<Type>(parameter) && !isa<Vararg>(parameter);
}

static llvm::Expected<Type *> applyUnion(ArrayRef<Object *> parameters) {
  SmallVector<Type *, 4> members;
  for (Object *parameter : parameters) {
    if (!isTypeOrVar(parameter))
      return refuse("Union", core().type->wrapper, parameter);
    members.push_back(cast<Type>(parameter));
  }
  return makeUnion(members);
}

static llvm::Expected<Type *> applyVararg(Vararg *head,
                                          ArrayRef<Object *> parameters) {
  SmallVector<Object *, 2> all;
  if (head != core().vararg)
    all.push_back(head->element);
  if (head->count)
    all.push_back(head->count);
  llvm::append_range(all, parameters);
  if (all.size() > 2)
    return refuse("too many parameters for Vararg");
  if (all.empty())
    return head;
  if (!isTypeOrVar(all[0]))
    return refuse("Vararg", core().type->wrapper, all[0]);
  Object *count = all.size() == 2 ? all[1] : nullptr;
  if (count && !isa<TypeVar>(count)) {
    if (!asInt(count))
      return refuse("Vararg", core().int64, count);
    if (*asInt(count) < 0)
      return refuse("Vararg length is negative: " + Twine(*asInt(count)));
  }
  return makeVararg(cast<Type>(all[0]), count);
}

static llvm::Expected<Type *> applyTuple(ArrayRef<Object *> parameters) {
  for (auto [index, parameter] : llvm::enumerate(parameters)) {
    if (isa<Vararg>(parameter) && index + 1 != parameters.size())
      return refuse("Tuple", core().type->wrapper, parameter);
    if (!isValidParameter(parameter))
      return refuse("Type", core().type->wrapper, parameter);
    if (parameter == core().bottom)
      return refuse("Tuple field type cannot be Union{}");
  }
  return makeTupleOf(parameters);
}

/// Parameters with free variables are checked when those get their values.
static bool isWithinBounds(Object *parameter, Type *lower, Type *upper) {
  if (!isClosed(parameter) || lower->hasFreeVars || upper->hasFreeVars)
    return true;
  auto *type = dyn_cast<Type>(parameter);
  if (!type)
    return lower->isBottom() && upper == core().any;
  return isSubtype(lower, type) && isSubtype(type, upper);
}

static llvm::Error checkNamedTuple(DataType *type) {
  Object *names = type->parameters[0];
  if (!names->type->isTuple())
    return llvm::Error::success();
  size_t count = names->type->parameters.size();
  if (type->fieldTypes().size() != count)
    return refuse("NamedTuple", core().symbol, names);
  llvm::SmallPtrSet<Symbol *, 8> seen;
  for (unsigned index = 0; index < count; ++index)
    if (Symbol *name = type->fieldName(index); !seen.insert(name).second)
      return refuse("duplicate field name in NamedTuple: \"" + name->str() +
                    "\" is not unique");
  DataType *fields = asTuple(type->parameters[1]);
  if (fields && !fields->hasFreeVars &&
      (TupleParts(fields).rest || fields->parameters.size() != count))
    return refuse("NamedTuple names and field types must have matching "
                  "lengths");
  return llvm::Error::success();
}

static llvm::Error checkParameter(StringRef name, TypeVar *var,
                                  Object *parameter, ArrayRef<TypeVar *> vars,
                                  ArrayRef<Object *> values) {
  if (isa<Vararg>(parameter) || !isValidParameter(parameter))
    return refuse("Type", core().type->wrapper, parameter);
  if (var->lower->isBottom() && var->upper == core().any)
    return llvm::Error::success();
  auto *lower = dyn_cast<Type>(substitute(var->lower, vars, values));
  auto *upper = dyn_cast<Type>(substitute(var->upper, vars, values));
  if (!lower || !upper)
    return refuse(name, var, parameter);
  if (!isWithinBounds(parameter, lower, upper))
    return refuse(name, withBounds(var, lower, upper), parameter);
  return llvm::Error::success();
}

/// Checks what a tuple type such as `NTuple` does with its parameters.
static llvm::Error checkRest(DataType *tuple, ArrayRef<TypeVar *> vars,
                             ArrayRef<Object *> values) {
  Vararg *rest = TupleParts(tuple).rest;
  if (!rest)
    return llvm::Error::success();
  SmallVector<Object *, 2> parts = {substitute(rest->element, vars, values)};
  if (rest->count)
    parts.push_back(isa<TypeVar>(rest->count)
                        ? substitute(cast<Type>(rest->count), vars, values)
                        : rest->count);
  return applyVararg(core().vararg, parts).takeError();
}

static llvm::Expected<Type *> applyUnionAll(Type *head,
                                            ArrayRef<Object *> parameters) {
  DataType *declared = unwrapDataType(head);
  StringRef name = declared ? declared->name->name->str() : "Type";
  SmallVector<TypeVar *, 4> vars;
  SmallVector<Object *, 4> values;
  for (Object *parameter : parameters) {
    auto *all = dyn_cast<UnionAll>(head);
    if (!all)
      return refuse("too many parameters for type");
    if (llvm::Error error =
            checkParameter(name, all->var, parameter, vars, values))
      return error;
    vars.push_back(all->var);
    values.push_back(parameter);
    head = all->body;
  }
  if (declared && declared->isTuple())
    if (llvm::Error error = checkRest(declared, vars, values))
      return error;
  auto *result = cast<Type>(substitute(head, vars, values));
  if (declared && result->isBottom())
    return refuse("Tuple field type cannot be Union{}");
  if (declared && declared->name == core().namedTuple)
    if (llvm::Error error =
            checkNamedTuple(cast<DataType>(unwrapUnionAll(result))))
      return error;
  return result;
}

llvm::Expected<Type *> jabs::applyType(Object *head,
                                       ArrayRef<Object *> parameters) {
  if (head == core().anyTuple)
    return applyTuple(parameters);
  if (head == core().unionType)
    return applyUnion(parameters);
  if (auto *rest = dyn_cast<Vararg>(head))
    return applyVararg(rest, parameters);
  if (!isa<UnionAll>(head))
    return refuse("Type{...} expression", core().unionAll, head);
  return applyUnionAll(cast<Type>(head), parameters);
}
