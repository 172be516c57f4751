//===- FactStorage.h - What a lattice owns ----------------------*- C++ -*-===//

#ifndef JABS_LIB_LATTICE_FACTSTORAGE_H
#define JABS_LIB_LATTICE_FACTSTORAGE_H

#include "jabs/Lattice/FactLattice.h"
#include "jabs/Values/Heap.h"
#include "llvm/ADT/TinyPtrVector.h"
#include "llvm/Support/Allocator.h"

namespace jabs {

/// One object for each class of equal ones.
template <typename T> class Interner {
public:
  T *get(uint64_t hash, function_ref<bool(T *)> matches,
         function_ref<T *()> create) {
    // The map reserves the greatest keys.
    llvm::TinyPtrVector<T *> &bucket = buckets[hash >> 1];
    for (T *entry : bucket)
      if (matches(entry))
        return entry;
    bucket.push_back(create());
    return bucket.back();
  }

private:
  DenseMap<uint64_t, llvm::TinyPtrVector<T *>> buckets;
};

struct FactLattice::Storage {
  llvm::BumpPtrAllocator arena;
  /// Keeps the constants alive.
  ValueList roots;
  Interner<Object> constants;
  Interner<PartialStruct> partials;
  Interner<Conditional> conditionals;

  /// The facts of types that have a simpler spelling.
  DenseMap<Type *, Fact> simplified;
  DenseMap<std::pair<Type *, Type *>, Type *> joins, widenings;
};

} // namespace jabs

#endif // JABS_LIB_LATTICE_FACTSTORAGE_H
