//===- FreeLists.h - Small blocks that need no lock -------------*- C++ -*-===//

#ifndef JABS_VALUES_FREELISTS_H
#define JABS_VALUES_FREELISTS_H

#include <cstddef>
#include <cstdint>

namespace jabs::heap {

/// Whether a block may hold the only pointer to another.
enum class Contents : uint8_t { Bits, Pointers };

/// Small blocks come in multiples of this size.
constexpr size_t granuleBytes = 16;
constexpr size_t smallGranules = 16;

/// Free blocks by their contents and size. They are zero but for their first
/// word, which links them. The lists must be where the collector finds them.
struct FreeLists {
  void *heads[2][smallGranules + 1];
};

/// Takes a zeroed block from a list, which is refilled if it is empty. It is
/// never null; see `isShort`.
void *takeBlock(void *&head, size_t granules, Contents contents);

} // namespace jabs::heap

#endif // JABS_VALUES_FREELISTS_H
