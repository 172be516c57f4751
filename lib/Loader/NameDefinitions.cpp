//===- NameDefinitions.cpp - Modules, globals and imports -----------------===//

#include "Parts.h"

#include "jabs/Types/Relations.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;

Object *Definer::define(mlir::Operation *op) {
  if (isa<jl::FuncOp>(op))
    return core().nothing;
  if (auto group = dyn_cast<jl::DefineOp>(op)) {
    for (mlir::Operation &definition : group.getBody().front())
      if (!define(&definition))
        return nullptr;
    return core().nothing;
  }
  auto scope = dyn_cast_if_present<mlir::StringAttr>(
      op->getInherentAttr("scope").value_or(nullptr));
  StringRef path = scope ? scope.getValue() : "Main";
  Module *module = parts.moduleAt(path);
  Object *value =
      module ? defineIn(*module, op)
             : parts.interpreter.halt(
                   {Halt::Kind::Invalid, ("there is no module " + path).str()});
  return value ? value : parts.failedAt(op->getLoc());
}

Object *Definer::defineIn(Module &module, mlir::Operation *op) {
  using Form = TypeName::Form;
  return llvm::TypeSwitch<mlir::Operation *, Object *>(op)
      .Case([&](jl::MethodOp method) { return defineMethod(module, method); })
      .Case([&](jl::FunctionOp function) {
        return functionToExtend(module,
                                Symbol::get(function.getFunctionName()));
      })
      .Case([&](jl::StructOp type) {
        return defineType(module, type.getHeader(), type.getSupertype(),
                          type.getIsMutable() ? Form::Mutable : Form::Struct, 0,
                          type);
      })
      .Case([&](jl::AbstractTypeOp type) {
        return defineType(module, type.getHeader(), type.getSupertype(),
                          Form::Abstract);
      })
      .Case([&](jl::PrimitiveTypeOp type) {
        return defineType(module, type.getHeader(), type.getSupertype(),
                          Form::Primitive, type.getBits());
      })
      .Case([&](jl::ClosureTypeOp type) {
        return defineClosureType(module, type);
      })
      .Case([&](jl::NewModuleOp added) { return defineModule(module, added); })
      .Case([&](jl::GlobalOp global) { return defineGlobal(module, global); })
      .Case([&](jl::ImportOp import) { return defineImport(module, import); })
      .Case([&](jl::ExportOp exported) {
        for (StringRef name :
             exported.getNames().getAsValueRange<mlir::StringAttr>())
          parts.program.addExport(module, Symbol::get(name));
        return core().nothing;
      })
      .Default([&](mlir::Operation *) {
        return parts.interpreter.halt(
            {Halt::Kind::Invalid, "expected a definition"});
      });
}

Object *Definer::defineModule(Module &parent, jl::NewModuleOp op) {
  Symbol *name = Symbol::get(op.getModuleName());
  if (op.getRoot()) {
    if (parts.library.findModule(name->str()))
      return parts.interpreter.raiseError("there is already a root module " +
                                          name->str());
    return &parts.program.addModule(nullptr, name, op.getBare(),
                                    /*isLibrary=*/false);
  }
  Binding *binding = parts.program.declare(parent, name);
  if (!binding || (binding->value && !isa<Module>(binding->value)))
    return parts.interpreter.raiseError("invalid redefinition of constant " +
                                        name->str());
  return &parts.program.addModule(&parent, name, op.getBare(),
                                  /*isLibrary=*/false);
}

//===----------------------------------------------------------------------===//
// Globals
//===----------------------------------------------------------------------===//

Binding *Definer::declareAssigned(jl::SetGlobalOp store) {
  jl::GlobalAttr global = store.getGlobal();
  Module *owner = parts.moduleAt(global.getModule());
  return owner ? parts.program.declare(*owner, Symbol::get(global.getName()))
               : nullptr;
}

void Definer::declareAssignedGlobals(mlir::Operation *code) {
  for (auto store : code->getRegion(0).getOps<jl::SetGlobalOp>())
    declareAssigned(store);
}

Object *Definer::defineGlobal(Module &module, jl::GlobalOp op) {
  Binding *binding =
      parts.program.declare(module, Symbol::get(op.getGlobalName()));
  if (!op.getDeclaredType())
    return core().nothing;
  TypeReader::Scope scope{module};
  Type *type = parts.types.read(op.getDeclaredType()->getSpelling(), scope);
  if (!type)
    return nullptr;
  bool conflicts =
      !binding || binding->isConst ||
      (binding->declaredType ? !isSameType(binding->declaredType, type)
                             : binding->value && type != core().any);
  if (conflicts || !type->isProper())
    return parts.interpreter.raiseError(
        "cannot set type for global " + module.name->str() + "." +
        op.getGlobalName() +
        ". It already has a value or is already set to a different type.");
  parts.program.setDeclaredType(*binding, type);
  return core().nothing;
}

//===----------------------------------------------------------------------===//
// Imports
//===----------------------------------------------------------------------===//

/// Handles an import whose path has a `name` that `owner` does not define.
Object *Definer::importAbsent(jl::ImportOp op, Module &owner, Symbol *name,
                              bool isLast) {
  if (owner.isLibrary && JuliaApi::hasName(owner, name)) {
    if (!isLast || (op.getIsUsing() && !op.getMember()))
      return parts.interpreter.unsupported("`" + owner.path->str() + "." +
                                           name->str() + "`");
    // A single name may never be used, so it fails only when it is.
    parts.missingImports.add(op);
    return core().nothing;
  }
  if (!isLast || op.getIsUsing())
    return parts.interpreter.raise("UndefVarError", name);
  // Julia only warns; and under analysis a missing package may have the name.
  if (parts.mode != Loader::Mode::Run)
    parts.missingImports.add(op);
  else
    llvm::errs() << "WARNING: could not import " << owner.name->str() << '.'
                 << name->str() << " into " << op.getScope() << '\n';
  return core().nothing;
}

/// Finds where an import's path starts, and removes that part from `path`.
Module *Definer::findImportRoot(Module &module, StringRef &path) {
  if (path.consume_front(".")) {
    Module *root = &module;
    while (path.consume_front("."))
      root = root->parent;
    return root;
  }
  StringRef name;
  std::tie(name, path) = path.split('.');
  if (failed(parts.reader.loadPackageAside(name)))
    return nullptr;
  if (Module *root = parts.library.findModule(name))
    return root;
  if (JuliaApi::hasModule(name))
    return parts.interpreter.unsupported("the standard library " + name);
  return parts.interpreter.halt(
      {Halt::Kind::Unsupported,
       ("the package " + name +
        " is not supported: it is not in the project, its manifest or "
        "JULIA_LOAD_PATH")
           .str()});
}

Object *Definer::defineImport(Module &module, jl::ImportOp op) {
  Program &program = parts.program;
  StringRef path = op.getPath();
  Module *root = findImportRoot(module, path);
  if (!root)
    return nullptr;
  SmallVector<StringRef> names;
  path.split(names, '.', /*MaxSplit=*/-1, /*KeepEmpty=*/false);
  if (op.getMember())
    names.push_back(*op.getMember());

  Binding *binding = program.lookup(*root, root->name);
  for (const StringRef &name : names) {
    auto *owner = dyn_cast_if_present<Module>(binding->value);
    if (!owner)
      return parts.interpreter.raiseError("invalid import path: `" +
                                          binding->name->str() +
                                          "` does not name a module");
    Symbol *symbol = Symbol::get(name);
    parts.api.declareIfLacking(*owner, symbol);
    if (!(binding = program.lookup(*owner, symbol)))
      return importAbsent(op, *owner, symbol, &name == &names.back());
  }
  if (op.getIsUsing() && !op.getMember()) {
    auto *used = dyn_cast_if_present<Module>(binding->value);
    if (!used)
      return parts.interpreter.raiseError("invalid using path: `" +
                                          binding->name->str() +
                                          "` does not name a module");
    program.addUsing(module, *used);
  }
  Symbol *name = Symbol::get(
      op.getAlias().value_or(names.empty() ? root->name->str() : names.back()));
  // As in Julia, an import that conflicts with a name in use is ignored.
  (void)program.addImport(module, name, *binding, !op.getIsUsing());
  return core().nothing;
}
