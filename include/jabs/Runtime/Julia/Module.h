//===- Module.h - Julia modules and their globals ---------------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_MODULE_H
#define JABS_RUNTIME_JULIA_MODULE_H

#include "jabs/Types/CoreTypes.h"
#include "llvm/ADT/SetVector.h"

namespace jabs {

struct Module;

/// A global variable or constant.
struct Binding {
  Module *owner;
  Symbol *name;
  /// Null while unassigned.
  Object *value = nullptr;
  /// The type of a typed global, else null.
  Type *declaredType = nullptr;
  bool isConst = false;
  /// Whether it is a constant through which nothing can ever change.
  bool isFrozen = false;
  /// Whether inference has taken it for a variable without a declared type.
  bool wasRead = false;
};

struct Module : ModuleObject {
  struct Entry {
    Binding *binding = nullptr;
    /// Whether `import` brought it, so that definitions here extend it.
    bool isImported = false;
  };

  /// A root module is its own parent.
  Module *parent;
  /// Whether it is part of Core, Base or a standard library.
  bool isLibrary;
  bool isBare;
  /// The names that have been defined, imported or looked up so far.
  DenseMap<Symbol *, Entry> names;
  llvm::SetVector<Module *> usings;
  llvm::SetVector<Symbol *> exports;

  static bool classof(const Object *object) {
    return object->type == core().module;
  }
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_MODULE_H
