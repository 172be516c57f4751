//===- Effects.h - What evaluation may do -----------------------*- C++ -*-===//

#ifndef JABS_LATTICE_EFFECTS_H
#define JABS_LATTICE_EFFECTS_H

#include "llvm/ADT/BitmaskEnum.h"

#include <cstdint>

namespace jabs {

/// What evaluation may do besides giving a value. The join is `|`.
enum class Effects : uint8_t {
  None = 0,
  Throws = 1 << 0,
  /// Depends on mutable memory.
  Reads = 1 << 1,
  /// Changes mutable memory, or the world outside.
  Writes = 1 << 2,
  /// Makes an object with an identity.
  Allocates = 1 << 3,
  /// May run for ever, or out of stack.
  Diverges = 1 << 4,
  /// May assign a global or a captured variable of the program.
  CallsWriter = 1 << 5,
  All = (1 << 6) - 1,
  /// No effect of the code: its facts rest on what the program's variables may
  /// hold at one point of the top level.
  Assumes = 1 << 6,
  LLVM_MARK_AS_BITMASK_ENUM(Assumes)
};
LLVM_ENABLE_BITMASK_ENUMS_IN_NAMESPACE();

inline bool hasAny(Effects effects, Effects wanted) {
  return (effects & wanted) != Effects::None;
}

} // namespace jabs

#endif // JABS_LATTICE_EFFECTS_H
