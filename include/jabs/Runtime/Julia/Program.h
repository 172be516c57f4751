//===- Program.h - The definitions of a Julia program -----------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_PROGRAM_H
#define JABS_RUNTIME_JULIA_PROGRAM_H

#include "jabs/Runtime/Julia/Host.h"
#include "jabs/Runtime/Julia/Module.h"
#include "jabs/Values/Heap.h"
#include "llvm/ADT/DenseSet.h"

#include <deque>

namespace jabs {

/// Modules, globals and methods. A program belongs to one thread at a time.
class Program {
public:
  explicit Program(Host &host);
  ~Program();

  Host &host() { return theHost; }

  /// Keeps `value` alive as long as the program.
  Object *pin(Object *value);

  /// Counts the definitions that have changed the answer to an earlier
  /// `lookup`, `match` or `dispatch`, or the value of a constant. What was
  /// derived from such answers holds as long as this stays the same.
  unsigned epoch() const { return currentEpoch; }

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
  void addExport(Module &module, Symbol *name);
  /// Makes `binding` visible as `name`. Fails if that means something else.
  LogicalResult addImport(Module &module, Symbol *name, Binding &binding,
                          bool isExtensible);

  /// What `name` means in `module`, or null. As in Julia, a name that is found
  /// through `using` keeps that meaning, unless `peek` is set.
  Binding *lookup(Module &module, Symbol *name, bool peek = false);
  /// Like `lookup`, but not through `using`.
  Binding *lookupOwn(Module &module, Symbol *name);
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
  /// Like `spell`, with a path before every name that `Core` does not export.
  std::string spellAbsolute(Object *term);
  /// What people call the values of this type when they call them: `f`, `Foo`.
  std::string spellCallee(Type *callee);
  /// A call of this tuple type, as in `f(::Int64, ::String)`.
  std::string spellCall(Type *call);

  //===--------------------------------------------------------------------===//
  // Methods
  //===--------------------------------------------------------------------===//

  World latestWorld() const { return world; }

  /// Adds a method in a new world or, if `timeless`, in all worlds.
  Method &addMethod(const Method &method, bool timeless);
  /// All that have been added so far, replaced ones included.
  const std::deque<Method> &allMethods() const { return methods; }
  /// The type name under which the methods of this signature are kept.
  TypeName *familyName(Type *signature) { return familyOf(signature).name; }
  /// Null if there are more than `limit` matches, or the callee is not known.
  std::optional<MethodMatches> match(Type *call, World world,
                                     unsigned limit = ~0U);
  /// The method for arguments of exactly these types. The answer is cached.
  const Dispatch &dispatch(Type *call, World world);
  /// The most specific method that accepts all of `call`, as for `invoke`.
  Dispatch dispatchCovering(Type *call, World world);

private:
  Binding *lookupThroughUsings(Module &module, Symbol *name);
  void noteNewMeaning(Module &module, Symbol *name);
  void noteNewMeaningInUsers(Module &exporter, Symbol *name);

  MethodFamily &family(TypeName *name, bool isConstructor);
  MethodFamily &familyOf(Type *signature);
  LogicalResult collectFamilies(Type *callee,
                                SmallVectorImpl<MethodFamily *> &found);
  /// The methods that a call of this type may select, loaded if need be.
  LogicalResult collectCandidates(Type *call,
                                  SmallVectorImpl<MethodEntry *> &candidates);
  void invalidateQueries(MethodFamily &family, Method &added);

  Host &theHost;
  ValueList pinned;
  unsigned currentEpoch = 0;

  std::deque<Module> modules;
  std::deque<Binding, RootAllocator<Binding>> bindings;
  DenseMap<Symbol *, Module *> moduleByPath;
  /// Names that have been looked up, and whose meaning may yet change.
  llvm::DenseSet<std::pair<Module *, Symbol *>> unsettledNames;
  /// The lookups through `using` that are under way.
  llvm::DenseSet<std::pair<Module *, Symbol *>> searching;

  World world = 1;
  std::deque<Method> methods;
  DenseMap<std::pair<TypeName *, unsigned>, std::unique_ptr<MethodFamily>>
      families;
  /// The type of `Core.kwcall`, once it exists.
  TypeName *keywordCaller = nullptr;
  std::deque<Dispatch> dispatches;
  /// For each call type, what it has selected in each range of worlds.
  DenseMap<Type *, SmallVector<Dispatch *, 1>> dispatchCache;

  Module *coreRoot, *baseRoot, *mainRoot;
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_PROGRAM_H
