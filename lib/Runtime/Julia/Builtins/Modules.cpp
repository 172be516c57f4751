//===- Modules.cpp - Builtins on modules and globals ----------------------===//

#include "Declare.h"

using namespace jabs;
using namespace jabs::builtins;

/// Julia's atomic order, which changes nothing here.
using Order = Rest<Symbol *>;

static Object *getGlobal(Interpreter &interpreter, Module *module, Symbol *name,
                         Order /*order*/) {
  return interpreter.getGlobal(*module, name);
}

static void refineGetGlobal(TransferContext &context, ArrayRef<Fact> arguments,
                            Inferred &result) {
  auto *module = arguments[0].constantOf<Module>();
  auto *name = arguments[1].constantOf<Symbol>();
  if (!module || !name)
    return;
  bool mayReject = result.mayReject;
  result = context.readGlobal(module, name);
  if (mayReject)
    allowRejection(result);
}

static Object *setGlobal(Interpreter &interpreter, Module *module, Symbol *name,
                         Object *value, Order /*order*/) {
  return interpreter.setGlobal(*module, name, value);
}

static void refineSetGlobal(TransferContext & /*context*/,
                            ArrayRef<Fact> arguments, Inferred &result) {
  result.value = arguments[2];
}

/// Null if there is none, or if loading it failed.
static Binding *peek(Interpreter &interpreter, Module *module, Symbol *name) {
  return interpreter.program().lookup(*module, name, /*peek=*/true);
}

static Type *bindingType(Interpreter &interpreter, Module *module,
                         Symbol *name) {
  Binding *binding = peek(interpreter, module, name);
  if (interpreter.isFailing())
    return nullptr;
  return binding && binding->declaredType ? binding->declaredType : core().any;
}

static Result<bool> isConstant(Interpreter &interpreter, Module *module,
                               Symbol *name) {
  Binding *binding = peek(interpreter, module, name);
  if (interpreter.isFailing())
    return nullptr;
  if (!binding && interpreter.program().host().juliaHasName(*module, name))
    return interpreter.unsupported("`" + name->str() + "`");
  return binding && binding->isConst;
}

static bool isExported(Interpreter &interpreter, Module *module, Symbol *name) {
  return module->isLibrary
             ? interpreter.program().host().juliaExports(*module, name)
             : module->exports.contains(name);
}

static Result<VectorOf<Symbol *>> namesOf(Interpreter &interpreter,
                                          Module *module, bool all) {
  if (module->isLibrary)
    return interpreter.unsupported("listing the names of the library");
  llvm::SetVector<Symbol *> names = module->exports;
  names.insert(module->name);
  // `Main` counts all of its own names as public.
  if (all || module == &interpreter.program().mainModule())
    for (auto [name, entry] : module->names)
      if (entry.binding && entry.binding->owner == module &&
          (all || !name->str().starts_with("#")))
        names.insert(name);
  SmallVector<Object *> sorted(names.begin(), names.end());
  llvm::sort(sorted, [](Object *a, Object *b) {
    return cast<Symbol>(a)->str() < cast<Symbol>(b)->str();
  });
  return VectorOf<Symbol *>::make(sorted);
}

static Symbol *nameOf(Module *module) { return module->name; }
static Module *parentOf(Module *module) { return module->parent; }

static Module *newModule(Interpreter &interpreter, Symbol *name, bool isBare) {
  Program &program = interpreter.program();
  Module &module =
      program.addModule(nullptr, name, isBare, /*isLibrary=*/false);
  module.parent = &program.mainModule();
  return &module;
}

static constexpr Builtin table[] = {
    typed<"getglobal", getGlobal, reads, refineGetGlobal>(),
    typed<"setglobal!", setGlobal, Effects::All, refineSetGlobal>(),
    typed<"get_binding_type", bindingType, reads>(world),
    typed<"module_isconst", isConstant, reads>(world),
    typed<"module_isexported", isExported, reads>(world),
    typed<"module_names", namesOf, reads | Effects::Allocates>(world),
    typed<"module_name", nameOf>(),
    typed<"module_parent", parentOf>(),
    external<"module_new", newModule>(),
};

ArrayRef<Builtin> builtins::modules() { return table; }
