//===- Registry.cpp - Finding builtins by name and by value ---------------===//

#include "Families.h"

#include <atomic>
#include <mutex>

using namespace jabs;
using namespace jabs::builtins;

std::vector<const Builtin *> jabs::allBuiltins() {
  std::vector<const Builtin *> all;
  for (ArrayRef<Builtin> family :
       {valueTests(), valueConstruction(), typeConstruction(), fields(),
        calls(), integers(), floats(), conversions(), arrays(), strings(),
        numberText(), unicode(), regexes(), bigIntegers(), reflection(),
        modules(), streams(), operatingSystem()})
    llvm::append_range(all, llvm::make_pointer_range(family));
  return all;
}

namespace {
/// Only the functions change after construction, so reading needs no lock.
class Registry {
public:
  struct Entry {
    const Builtin *builtin = nullptr;
    /// Null until somebody asks for it.
    std::atomic<Object *> function = nullptr;
  };

  static Registry &get() {
    static Registry registry(allBuiltins());
    return registry;
  }

  Entry *find(Symbol *name) const { return byName.lookup(name); }

  Object *functionOf(Symbol *name) {
    std::lock_guard<std::mutex> lock(mutex);
    Entry &entry = *find(name);
    if (!entry.function)
      entry.function =
          declareFunctionType(name, Symbol::get("Core"), core().builtin)
              ->instance();
    return entry.function;
  }

private:
  explicit Registry(ArrayRef<const Builtin *> all)
      : entries(all.size()), byName(all.size()) {
    for (auto [entry, builtin] : llvm::zip_equal(entries, all)) {
      entry.builtin = builtin;
      byName[Symbol::get(builtin->name)] = &entry;
    }
  }

  std::vector<Entry> entries;
  DenseMap<Symbol *, Entry *> byName;
  std::mutex mutex;
};
} // namespace

const Builtin *jabs::findBuiltin(StringRef name) {
  Registry::Entry *entry = Registry::get().find(Symbol::get(name));
  return entry ? entry->builtin : nullptr;
}

Object *jabs::builtinFunction(const Builtin &builtin) {
  return Registry::get().functionOf(Symbol::get(builtin.name));
}

const Builtin *jabs::asBuiltin(Object *function) {
  Symbol *name = function->type->name->functionName;
  Registry::Entry *entry = name ? Registry::get().find(name) : nullptr;
  return entry && entry->function == function ? entry->builtin : nullptr;
}
