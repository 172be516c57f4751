//===- Modules.cpp - A program's modules and globals ----------------------===//

#include "jabs/Runtime/Julia/Program.h"

#include "jabs/Runtime/Julia/Builtin.h"

using namespace jabs;

Program::Program(Host &host)
    : theHost((initializeHeap(), host)),
      coreRoot(&addModule(nullptr, Symbol::get("Core"), /*isBare=*/true,
                          /*isLibrary=*/true)),
      baseRoot(&addModule(nullptr, Symbol::get("Base"), /*isBare=*/true,
                          /*isLibrary=*/true)),
      mainRoot(&addModule(nullptr, Symbol::get("Main"), /*isBare=*/false,
                          /*isLibrary=*/false)) {
  for (auto [name, value] : core().bindings)
    define(*declare(*coreRoot, name), value);
  for (Module *root : {baseRoot, mainRoot})
    define(*declare(*coreRoot, root->name), root);
}

Program::~Program() = default;

Object *Program::pin(Object *value) {
  pinned.push_back(value);
  return value;
}

//===----------------------------------------------------------------------===//
// Modules
//===----------------------------------------------------------------------===//

Module &Program::addModule(Module *parent, Symbol *name, bool isBare,
                           bool isLibrary) {
  Module &added = modules.emplace_back();
  added.type = core().module;
  added.name = name;
  added.path =
      parent ? Symbol::get((parent->path->str() + "." + name->str()).str())
             : name;
  added.parent = parent ? parent : &added;
  added.isLibrary = isLibrary;
  added.isBare = isBare;
  moduleByPath[added.path] = &added;

  // The first two modules are Core and Base.
  if (modules.size() > 1)
    added.usings.insert(&modules[0]);
  if (!isBare)
    added.usings.insert(&modules[1]);
  define(*declare(added, name), &added);
  added.exports.insert(name);
  if (Binding *binding = parent ? declare(*parent, name) : nullptr)
    define(*binding, &added);
  return added;
}

Module *Program::findModule(Symbol *path) {
  if (Module *known = moduleByPath.lookup(path))
    return known;
  // Submodules of the library come to be when their name is first used.
  auto [parentPath, name] = path->str().rsplit('.');
  Module *parent = name.empty() ? nullptr : findModule(Symbol::get(parentPath));
  if (parent && parent->isLibrary)
    lookupOwn(*parent, Symbol::get(name));
  return moduleByPath.lookup(path);
}

void Program::addUsing(Module &module, Module &used) {
  if (&module != &used && module.usings.insert(&used) && !module.isLibrary)
    ++currentEpoch;
}

void Program::addExport(Module &module, Symbol *name) {
  if (module.exports.insert(name))
    noteNewMeaningInUsers(module, name);
}

LogicalResult Program::addImport(Module &module, Symbol *name, Binding &binding,
                                 bool isExtensible) {
  Module::Entry &entry = module.names[name];
  if (entry.binding && entry.binding != &binding)
    return success(entry.binding->value &&
                   entry.binding->value == binding.value);
  entry.binding = &binding;
  entry.isImported |= isExtensible;
  noteNewMeaning(module, name);
  return success();
}

//===----------------------------------------------------------------------===//
// Names
//===----------------------------------------------------------------------===//

void Program::noteNewMeaning(Module &module, Symbol *name) {
  if (unsettledNames.erase({&module, name}))
    ++currentEpoch;
}

void Program::noteNewMeaningInUsers(Module &exporter, Symbol *name) {
  for (Module &user : modules)
    if (user.usings.contains(&exporter))
      noteNewMeaning(user, name);
}

Binding *Program::lookupOwn(Module &module, Symbol *name) {
  if (Binding *known = module.names.lookup(name).binding)
    return known;
  if (module.isBare && !module.isLibrary)
    return nullptr;
  const Builtin *builtin =
      &module == coreRoot ? findBuiltin(name->str()) : nullptr;
  if (builtin)
    define(*declare(module, name), builtinFunction(*builtin));
  else
    theHost.loadName(module, name);
  return module.names.lookup(name).binding;
}

Binding *Program::lookupThroughUsings(Module &module, Symbol *name) {
  Binding *found = nullptr;
  // Loading a name may add to the list.
  for (Module *used : llvm::to_vector(module.usings)) {
    if (!used->exports.contains(name) &&
        !(used->isLibrary && theHost.juliaExports(*used, name)))
      continue;
    // A module may export what it has from a module that uses it in turn.
    Binding *offered = lookupOwn(*used, name);
    if (!offered && searching.insert({used, name}).second) {
      offered = lookup(*used, name, /*peek=*/true);
      searching.erase({used, name});
    }
    if (found && offered && found != offered &&
        (!found->value || found->value != offered->value))
      return nullptr;
    found = offered ? offered : found;
  }
  if (found || !module.isLibrary || &module == coreRoot)
    return found;
  // The library also sees its own unexported names.
  Binding *internal =
      &module == baseRoot ? nullptr : lookupOwn(*baseRoot, name);
  return internal ? internal : lookupOwn(*coreRoot, name);
}

Binding *Program::lookup(Module &module, Symbol *name, bool peek) {
  if (Binding *own = lookupOwn(module, name))
    return own;
  Binding *found = lookupThroughUsings(module, name);
  if (!found && &module == coreRoot)
    found = lookupOwn(*baseRoot, name);
  if (found && (!peek || module.isLibrary))
    module.names[name].binding = found;
  else if (!module.isLibrary)
    unsettledNames.insert({&module, name});
  return found;
}

Binding *Program::declare(Module &module, Symbol *name) {
  Module::Entry &entry = module.names[name];
  if (entry.binding)
    return entry.binding->owner == &module ? entry.binding : nullptr;
  entry.binding = &bindings.emplace_back(Binding{&module, name});
  noteNewMeaning(module, name);
  if (module.exports.contains(name))
    noteNewMeaningInUsers(module, name);
  return &bindings.back();
}

void Program::define(Binding &binding, Object *value) {
  if (binding.value || binding.wasRead)
    ++currentEpoch;
  binding.value = value;
  binding.isConst = true;
  binding.isFrozen = value && isDeeplyImmutable(value);
  binding.wasRead = false;
  if (value && binding.owner == &modules[0] && binding.name->str() == "kwcall")
    keywordCaller = value->type->name;
}

void Program::setDeclaredType(Binding &binding, Type *type) {
  if (std::exchange(binding.wasRead, false))
    ++currentEpoch;
  binding.declaredType = type;
}

Object *Program::libraryValue(Module &module, StringRef name) {
  Binding *binding = lookup(module, Symbol::get(name));
  if (!binding || !binding->value)
    llvm::reportFatalInternalError("the library does not define " + name);
  return binding->value;
}
