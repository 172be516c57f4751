//===- Program.h - The definitions of a Julia program -----------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_PROGRAM_H
#define JABS_RUNTIME_JULIA_PROGRAM_H

#include "jabs/Runtime/Julia/Host.h"
#include "jabs/Runtime/Julia/Module.h"
#include "jabs/Values/Heap.h"

#include <deque>

namespace jabs {

/// Hears of definitions that may change what a name or a call means.
class DefinitionListener {
public:
  virtual ~DefinitionListener() = default;
  virtual void methodAdded(MethodFamily &family, Method &method) = 0;
  /// A global called `name` was declared, imported or made constant somewhere.
  virtual void nameChanged(Symbol *name) = 0;
};

/// Modules, globals and methods. A program belongs to one thread at a time.
class Program {
public:
  explicit Program(Host &host);
  ~Program();

  Host &host() { return theHost; }

  /// Keeps `value` alive as long as the program.
  Object *pin(Object *value);

  void addListener(DefinitionListener *listener);
  void removeListener(DefinitionListener *listener);

  //===--------------------------------------------------------------------===//
  // Modules and globals
  //===--------------------------------------------------------------------===//

  Module &coreModule() { return *coreRoot; }
  Module &baseModule() { return *baseRoot; }
  Module &mainModule() { return *mainRoot; }

  /// Makes a module, and binds it in `parent` unless that is null.
  Module &addModule(Module *parent, Symbol *name, bool isBare, bool isLibrary);
  /// The newest module with this full path, or null.
  Module *findModule(Symbol *path);
  void addUsing(Module &module, Module &used);
  /// Makes `binding` visible as `name`. Fails if that means something else.
  LogicalResult addImport(Module &module, Symbol *name, Binding &binding,
                          bool isExtensible);

  /// What `name` means in `module`, or null. As in Julia, a name that is found
  /// through `using` keeps that meaning, unless `peek` is set.
  Binding *lookup(Module &module, Symbol *name, bool peek = false);
  /// The module's own global `name`, made if need be. Null if the name is
  /// already another module's.
  Binding *declare(Module &module, Symbol *name);
  /// Binds a constant.
  void define(Binding &binding, Object *value);
  void setDeclaredType(Binding &binding, Type *type);
  /// The value of a global that the library must have.
  Object *libraryValue(Module &module, StringRef name);

  /// Whether code in `reader` can write `name` of `module` without a path.
  bool isVisible(Module &reader, Symbol *module, Symbol *name);
  /// A term as Julia prints it for code in `Main`.
  std::string spell(Object *term);

  //===--------------------------------------------------------------------===//
  // Methods
  //===--------------------------------------------------------------------===//

  World latestWorld() const { return world; }

  /// Adds a method in a new world or, if `timeless`, in all worlds.
  Method &addMethod(const Method &method, bool timeless);
  MethodFamily &family(TypeName *name, bool isConstructor);
  /// The families whose methods a call of this tuple type may select, loaded.
  /// Fails if the callee's type is too wide to tell.
  LogicalResult familiesFor(Type *call, SmallVectorImpl<MethodFamily *> &out);
  /// Null if there are more than `limit` matches, or the callee is not known.
  std::optional<MethodMatches> match(Type *call, World world,
                                     unsigned limit = ~0U);
  /// The method for arguments of exactly these types. The answer is cached.
  const Dispatch &dispatch(Type *call, World world);
  /// The most specific method that accepts all of `call`, as for `invoke`.
  Dispatch dispatchCovering(Type *call, World world);

private:
  void notifyNameChanged(Symbol *name);
  Binding *lookupThroughUsings(Module &module, Symbol *name);
  MethodFamily &familyOf(Type *signature);

  Host &theHost;
  ValueList pinned;
  SmallVector<DefinitionListener *, 2> listeners;

  std::deque<Module> modules;
  std::deque<Binding, RootAllocator<Binding>> bindings;
  DenseMap<Symbol *, Module *> moduleByPath;
  Module *coreRoot, *baseRoot, *mainRoot;

  World world = 1;
  std::deque<Method> methods;
  DenseMap<std::pair<TypeName *, unsigned>, std::unique_ptr<MethodFamily>>
      families;
  struct CachedDispatch;
  DenseMap<Type *, CachedDispatch *> dispatchCache;
  llvm::SpecificBumpPtrAllocator<CachedDispatch> *dispatchStorage;
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_PROGRAM_H
