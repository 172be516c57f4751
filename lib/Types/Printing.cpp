//===- Printing.cpp - Types as Julia spells them --------------------------===//

#include "TypePrinter.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;

void jabs::printType(raw_ostream &os, Object *term, NameIsVisible isVisible) {
  TypePrinter(os, isVisible).print(term);
}

std::string jabs::spellType(Object *term, NameIsVisible isVisible) {
  std::string text;
  llvm::raw_string_ostream os(text);
  printType(os, term, isVisible);
  return text;
}

void TypePrinter::print(Object *term) {
  recurse([&] {
    SmallVector<TypeVar *, 1> noWheres;
    if (!isa<Type>(term))
      printValue(term);
    else if (auto *all = dyn_cast<UnionAll>(term))
      printUnionAll(all);
    else
      printBody(cast<Type>(term), noWheres);
  });
}

//===----------------------------------------------------------------------===//
// Variables
//===----------------------------------------------------------------------===//

const std::string *TypePrinter::nameOf(Object *term) {
  for (const auto &[var, name] : llvm::reverse(scope))
    if (var == term)
      return &name;
  return nullptr;
}

/// Names the variable of `type` so that it hides none that `type` uses.
void TypePrinter::enter(UnionAll *type) {
  StringRef declared = type->var->name->str();
  std::string name = declared.str();
  auto clashes = [&] {
    return name == "_" || llvm::any_of(scope, [&](const auto &outer) {
             return outer.second == name && mentionsVar(type, outer.first);
           });
  };
  for (unsigned suffix = 1; clashes(); ++suffix)
    name = (declared + Twine(suffix)).str();
  scope.emplace_back(type->var, name);
}

void TypePrinter::printBound(Type *bound) {
  DataType *head = unwrapDataType(bound);
  bool needsParentheses =
      isa<UnionAll>(bound) && !(head && head->name->wrapper == bound);
  os << (needsParentheses ? "(" : "");
  print(bound);
  os << (needsParentheses ? ")" : "");
}

void TypePrinter::printDeclaration(TypeVar *var) {
  bool hasLower = !var->lower->isBottom(), hasUpper = var->upper != core().any;
  if (hasLower && hasUpper) {
    printBound(var->lower);
    os << "<:";
  }
  const std::string *name = nameOf(var);
  printIdentifier(name ? StringRef(*name) : var->name->str());
  if (hasLower || hasUpper) {
    os << (hasUpper ? "<:" : ">:");
    printBound(hasUpper ? var->upper : var->lower);
  }
}

void TypePrinter::printUnionAll(UnionAll *type) {
  size_t outer = scope.size();
  SmallVector<TypeVar *, 4> wheres;
  Type *body = type;
  for (; isa<UnionAll>(body); body = cast<UnionAll>(body)->body) {
    enter(cast<UnionAll>(body));
    wheres.push_back(cast<UnionAll>(body)->var);
  }
  printBody(body, wheres);
  if (!wheres.empty()) {
    os << (wheres.size() > 1 ? " where {" : " where ");
    llvm::interleaveComma(wheres, os,
                          [&](TypeVar *var) { printDeclaration(var); });
    os << (wheres.size() > 1 ? "}" : "");
  }
  scope.truncate(outer);
}

//===----------------------------------------------------------------------===//
// Base's aliases
//===----------------------------------------------------------------------===//

/// The alias of `name` that fixes its last parameter to `last`.
static StringRef aliasName(TypeName *name, Object *last) {
  const CoreTypes &types = core();
  StringRef base = name->module->str() == "Base" ? name->name->str() : "";
  if (std::optional<int64_t> rank = asInt(last); rank == 1 || rank == 2) {
    if (name == types.array)
      return rank == 1 ? "Vector" : "Matrix";
    if (name == types.abstractArray)
      return rank == 1 ? "AbstractVector" : "AbstractMatrix";
    if (name == types.denseArray)
      return rank == 1 ? "DenseVector" : "DenseMatrix";
    if (base == "BitArray")
      return rank == 1 ? "BitVector" : "BitMatrix";
  }
  if (base == "Complex")
    return last == types.float64   ? "ComplexF64"
           : last == types.float32 ? "ComplexF32"
           : last == types.float16 ? "ComplexF16"
                                   : "";
  if (base == "GenericIOBuffer" &&
      last == makeDataType(types.array, {types.uint8, internInt(1)}))
    return "IOBuffer";
  return "";
}

std::optional<TypePrinter::Application> TypePrinter::aliasOf(DataType *type) {
  if (type->parameters.empty())
    return std::nullopt;
  StringRef alias = aliasName(type->name, type->parameters.back());
  ArrayRef<Object *> parameters = type->parameters.drop_back();
  // Julia does not see `Vector` in `Array{Set{T}, 1}`.
  if (alias.empty() || llvm::any_of(parameters, [&](Object *parameter) {
        return !isClosed(parameter) && !nameOf(parameter);
      }))
    return std::nullopt;
  Application result = {Symbol::get("Base"), Symbol::get(alias), parameters,
                        type->name->parameters};
  if (!canOmitModule(result.module, result.name))
    return std::nullopt;
  return result;
}

/// `VecOrMat` and its like.
std::optional<TypePrinter::Application> TypePrinter::aliasOf(Type *vector,
                                                             Type *matrix) {
  auto *a = dyn_cast<DataType>(vector), *b = dyn_cast<DataType>(matrix);
  if (!a || !b || a->name != b->name || a->parameters.size() != 2 ||
      a->parameters[0] != b->parameters[0] || asInt(a->parameters[1]) != 1 ||
      asInt(b->parameters[1]) != 2)
    return std::nullopt;
  std::optional<Application> result = aliasOf(a);
  if (!result)
    return std::nullopt;
  StringRef prefix = result->name->str().drop_back(StringRef("Vector").size());
  result->name = Symbol::get((prefix + "VecOrMat").str());
  return canOmitModule(result->module, result->name) ? result : std::nullopt;
}

//===----------------------------------------------------------------------===//
// Bodies
//===----------------------------------------------------------------------===//

/// Removes from `wheres` the variables that need no clause.
void TypePrinter::printApplication(Application application,
                                   SmallVectorImpl<TypeVar *> &wheres) {
  ArrayRef<Object *> parameters = application.parameters;
  auto isUsedOnce = [&](TypeVar *var) {
    auto mentions = [&](Object *term) { return mentionsVar(term, var); };
    return llvm::count_if(parameters, mentions) == 1 &&
           llvm::none_of(wheres, [&](TypeVar *other) {
             return mentions(other->lower) || mentions(other->upper);
           });
  };
  while (!parameters.empty() && !wheres.empty()) {
    TypeVar *var = wheres.back();
    TypeVar *declared = application.declared[parameters.size() - 1];
    if (parameters.back() != var || var->lower != declared->lower ||
        var->upper != declared->upper || !isUsedOnce(var))
      break;
    parameters = parameters.drop_back();
    wheres.pop_back();
  }

  printName(application.module, application.name);
  if (parameters.empty())
    return;
  SmallVector<TypeVar *, 4> nameless;
  os << '{';
  llvm::interleaveComma(parameters, os, [&](Object *parameter) {
    auto *var = dyn_cast<TypeVar>(parameter);
    if (!var || !var->name->str().starts_with("#") ||
        !llvm::is_contained(wheres, var) || !isUsedOnce(var) ||
        (!var->lower->isBottom() && var->upper != core().any))
      return print(parameter);
    os << (var->lower->isBottom() ? "<:" : ">:");
    print(var->lower->isBottom() ? var->upper : var->lower);
    nameless.push_back(var);
  });
  os << '}';
  llvm::erase_if(
      wheres, [&](TypeVar *var) { return llvm::is_contained(nameless, var); });
}

/// The alias of a member, if no other member of `type` overlaps that alias.
Symbol *TypePrinter::loneAliasOf(Type *member, UnionType *type) {
  DataType *head = unwrapDataType(member);
  if (!head || head->parameters.empty() || member->hasFreeVars)
    return nullptr;
  StringRef alias = aliasName(head->name, head->parameters.back());
  if (alias.empty())
    return nullptr;
  TypeName *name = head->name;
  Type *family = rewrapUnionAll(replaceVar(unwrapUnionAll(name->wrapper),
                                           name->parameters.back(),
                                           head->parameters.back()),
                                name->wrapper);
  for (Type *other : type->members)
    if (other != member && !areDisjoint(other, family))
      return nullptr;
  return Symbol::get(alias);
}

/// Julia puts aliases after the other members, and variables last.
void TypePrinter::printUnion(UnionType *type) {
  ArrayRef<Type *> members = type->members;
  SmallVector<Application, 1> pairs;
  SmallVector<std::pair<StringRef, Type *>, 2> aliased;
  llvm::ListSeparator comma;
  os << "Union{";
  while (!members.empty() && !isa<TypeVar>(members.front())) {
    Type *member = members.consume_front();
    if (std::optional<Application> pair =
            members.empty() ? std::nullopt : aliasOf(member, members.front())) {
      pairs.push_back(*pair);
      members.consume_front();
    } else if (Symbol *alias = loneAliasOf(member, type)) {
      aliased.emplace_back(alias->str(), member);
    } else {
      os << comma;
      print(member);
    }
  }
  for (const Application &pair : pairs) {
    SmallVector<TypeVar *, 1> noWheres;
    os << comma;
    printApplication(pair, noWheres);
  }
  llvm::sort(aliased, llvm::less_first());
  for (Type *member :
       llvm::concat<Type *const>(llvm::make_second_range(aliased), members)) {
    os << comma;
    print(member);
  }
  os << '}';
}

void TypePrinter::printTuple(DataType *tuple) {
  constexpr size_t longestSpeltOut = 3;
  ArrayRef<Object *> elements = tuple->parameters;
  size_t run = 0;
  while (run < elements.size() &&
         elements.drop_back(run).back() == elements.back())
    ++run;
  Symbol *module = tuple->name->module;
  if (run > longestSpeltOut && run == elements.size()) {
    printName(module, Symbol::get("NTuple"));
    os << '{' << run << ", ";
    print(elements.back());
    os << '}';
    return;
  }
  printName(module, tuple->name->name);
  if (tuple == core().anyTuple)
    return;
  bool isFolded = run > longestSpeltOut && isa<Type>(elements.back());
  os << '{';
  llvm::interleaveComma(elements.drop_back(isFolded ? run : 0), os,
                        [&](Object *element) { print(element); });
  if (isFolded) {
    os << ", ";
    printVararg(makeVararg(cast<Type>(elements.back()), internInt(run)));
  }
  os << '}';
}

void TypePrinter::printNamedTuple(DataType *type) {
  os << "@NamedTuple{";
  llvm::interleaveComma(
      llvm::enumerate(type->fieldTypes()), os, [&](auto field) {
        printIdentifier(type->fieldName(field.index())->str());
        if (field.value() == core().any)
          return;
        os << "::";
        print(field.value());
      });
  os << '}';
}

void TypePrinter::printVararg(Vararg *rest) {
  os << "Vararg{";
  print(rest->element);
  if (rest->count) {
    os << ", ";
    print(rest->count);
  }
  os << '}';
}

static bool hasSpeltOutFields(DataType *type) {
  if (type->name != core().namedTuple || !isTupleOfSymbols(type->parameters[0]))
    return false;
  DataType *fields = asTuple(type->parameters[1]);
  return fields && !TupleParts(fields).rest &&
         fields->parameters.size() == type->fieldTypes().size();
}

void TypePrinter::printBody(Type *body, SmallVectorImpl<TypeVar *> &wheres) {
  if (body->isBottom()) {
    os << "Union{}";
  } else if (auto *var = dyn_cast<TypeVar>(body)) {
    const std::string *name = nameOf(var);
    name ? printIdentifier(*name) : printDeclaration(var);
  } else if (auto *rest = dyn_cast<Vararg>(body)) {
    printVararg(rest);
  } else if (auto *type = dyn_cast<UnionType>(body)) {
    std::optional<Application> alias;
    if (type->members.size() == 2)
      alias = aliasOf(type->members[0], type->members[1]);
    alias ? printApplication(*alias, wheres) : printUnion(type);
  } else if (DataType *tuple = asTuple(body)) {
    printTuple(tuple);
  } else if (auto *data = cast<DataType>(body); hasSpeltOutFields(data)) {
    printNamedTuple(data);
  } else if (TypeName *name = data->name; name->functionName) {
    os << "typeof(";
    printName(name->module, name->functionName);
    os << ')';
  } else {
    printApplication(
        aliasOf(data).value_or(Application{name->module, name->name,
                                           data->parameters, name->parameters}),
        wheres);
  }
}
