//===- TypeAliases.cpp - The program's own names for types ----------------===//

#include "TypeAliases.h"

#include "jabs/Support/Recursion.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/SmallVectorExtras.h"

#include <mutex>

using namespace jabs;

namespace {
struct AliasUse {
  Binding *alias;
  SmallVector<Object *, 2> parameters;
};
} // namespace

/// An alias only counts in a module that declares the type, or a member of it.
static llvm::SmallSetVector<Module *, 2> declaringModules(Program &program,
                                                          Type *type) {
  llvm::SmallSetVector<Module *, 2> modules;
  for (Type *member : unionMembers(type)) {
    DataType *body = unwrapDataType(member);
    Module *owner = body ? program.findModule(body->name->module) : nullptr;
    if (owner && !owner->isLibrary)
      modules.insert(owner);
  }
  return modules;
}

/// Subtyping binds no variable to a free one, so this goes by position.
static void bindByPosition(Type *alias, DataType *type,
                           SmallVectorImpl<Object *> &values) {
  DataType *body = unwrapDataType(alias);
  if (!body || body->name != type->name)
    return;
  for (auto *all = dyn_cast<UnionAll>(alias); all;
       all = dyn_cast<UnionAll>(all->body)) {
    Object *&value = values.emplace_back(nullptr);
    for (auto [declared, given] : llvm::zip(body->parameters, type->parameters))
      if (declared == all->var)
        value = given;
  }
}

/// The parameters with which the constant `binding` spells `type`, if it does.
static std::optional<AliasUse> useAsAlias(Binding &binding, Type *type) {
  auto *alias = dyn_cast_if_present<Type>(binding.value);
  if (!binding.isConst || !alias || !alias->isProper() || alias->hasFreeVars)
    return std::nullopt;
  if (DataType *body = unwrapDataType(alias);
      body && body->name->wrapper == alias)
    return std::nullopt;
  AliasUse use{&binding, {}};
  if (type->hasFreeVars && isa<DataType>(type))
    bindByPosition(alias, cast<DataType>(type), use.parameters);
  else if (!isSubtype(type, alias, use.parameters))
    return std::nullopt;
  if (llvm::is_contained(use.parameters, nullptr))
    return std::nullopt;
  std::optional<Type *> applied =
      use.parameters.empty()
          ? alias
          : llvm::expectedToOptional(applyType(alias, use.parameters));
  if (!applied ||
      (type->hasFreeVars ? *applied != type : !isSubtype(*applied, type)))
    return std::nullopt;
  return use;
}

/// The one alias that spells `type`. If several do, Julia takes none.
static std::optional<AliasUse> findAlias(Program &program, Type *type) {
  SmallVector<AliasUse, 1> uses;
  for (Module *module : declaringModules(program, type))
    for (auto &[name, entry] : module->names)
      if (entry.binding && entry.binding->owner == module &&
          (module == &program.mainModule() || module->exports.contains(name)))
        if (std::optional<AliasUse> use = useAsAlias(*entry.binding, type))
          uses.push_back(*use);
  return uses.size() == 1 ? std::optional(uses.front()) : std::nullopt;
}

/// A type with the name and the variables of `alias`. Types are never freed, so
/// each is made once.
static TypeName *namesakeOf(Binding &alias) {
  static std::mutex mutex;
  static DenseMap<std::tuple<Symbol *, Symbol *, Object *>, TypeName *> made;
  std::lock_guard<std::mutex> guard(mutex);
  TypeName *&name = made[{alias.owner->path, alias.name, alias.value}];
  if (name)
    return name;
  SmallVector<TypeVar *, 2> vars;
  for (auto *all = dyn_cast<UnionAll>(alias.value); all;
       all = dyn_cast<UnionAll>(all->body))
    vars.push_back(all->var);
  name = declareType(alias.name, alias.owner->path, TypeName::Form::Abstract,
                     vars);
  setSupertype(name, core().any);
  return name;
}

static SmallVector<Object *, 4> allWithAliases(Program &program,
                                               ArrayRef<Object *> parameters) {
  return llvm::map_to_vector<4>(parameters, [&](Object *parameter) -> Object * {
    auto *term = dyn_cast<Type>(parameter);
    return term ? builtins::withAliases(program, term) : parameter;
  });
}

static Type *clauseWithAliases(Program &program, UnionAll *all) {
  TypeVar *var = all->var;
  Type *upper = builtins::withAliases(program, var->upper);
  Type *body = builtins::withAliases(program, all->body);
  if (upper == var->upper)
    return body == all->body ? all : makeUnionAll(var, body);
  TypeVar *renamed = TypeVar::create(var->name, var->lower, upper);
  return makeUnionAll(renamed, cast<Type>(substitute(body, {var}, {renamed})));
}

static Type *partsWithAliases(Program &program, Type *term) {
  auto rename = [&](Type *part) {
    return builtins::withAliases(program, part);
  };
  if (auto *all = dyn_cast<UnionAll>(term))
    return clauseWithAliases(program, all);
  if (auto *either = dyn_cast<UnionType>(term))
    return makeUnion(llvm::map_to_vector(either->members, rename));
  if (auto *rest = dyn_cast<Vararg>(term))
    return makeVararg(rename(rest->element), rest->count);
  auto *type = dyn_cast<DataType>(term);
  if (!type)
    return term;
  auto parameters = allWithAliases(program, type->parameters);
  return llvm::equal(parameters, type->parameters)
             ? type
             : makeDataType(type->name, parameters);
}

Type *builtins::withAliases(Program &program, Type *term) {
  return recurse([&]() -> Type * {
    auto *type = dyn_cast<DataType>(term);
    bool mayHaveAlias = type ? !type->parameters.empty() : isa<UnionType>(term);
    std::optional<AliasUse> use =
        mayHaveAlias ? findAlias(program, term) : std::nullopt;
    return use ? makeDataType(namesakeOf(*use->alias),
                              allWithAliases(program, use->parameters))
               : partsWithAliases(program, term);
  });
}
