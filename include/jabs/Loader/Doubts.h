//===- Doubts.h - What code that was not loaded may define ------*- C++ -*-===//

#ifndef JABS_LOADER_DOUBTS_H
#define JABS_LOADER_DOUBTS_H

#include "jabs/Runtime/Julia/Module.h"
#include "llvm/ADT/DenseSet.h"

namespace jabs {

/// A guess at what the parts of a program that could not be loaded define. It
/// goes by the names that they mention, so only checking may rely on it.
class Doubts {
public:
  /// `name` may be a global of any module.
  void addName(Symbol *name) { changes += names.insert(name).second; }
  /// Functions and types of this name may have methods that are not known.
  void addFunction(Symbol *name) {
    addName(name);
    changes += functions.insert(name).second;
  }
  /// Any name may be visible in `module`.
  void addAnyName(const Module &module) {
    changes += openModules.insert(module.path).second;
  }
  /// The same, and any of its functions may have more methods.
  void addAnyDefinition(const Module &module) {
    addAnyName(module);
    changes += partialModules.insert(module.path).second;
  }

  bool hasName(Symbol *name) const { return names.contains(name); }
  bool hasFunction(Symbol *name) const { return functions.contains(name); }
  bool isPartial(Symbol *module) const {
    return partialModules.contains(module);
  }
  /// Whether `name`, which is not known in `module`, may yet be defined there.
  bool mayBeDefined(const Module &module, Symbol *name) const {
    return hasName(name) || openModules.contains(module.path) ||
           llvm::any_of(module.usings, [&](Module *used) {
             return isPartial(used->path) ||
                    (openModules.contains(used->path) &&
                     used->exports.contains(name));
           });
  }

  /// What rests on the answers above holds while this stays the same.
  unsigned revision() const { return changes; }

private:
  llvm::DenseSet<Symbol *> names, functions, openModules, partialModules;
  unsigned changes = 0;
};

} // namespace jabs

#endif // JABS_LOADER_DOUBTS_H
