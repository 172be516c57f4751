//===- Posix.h - What builtins that call the system share -------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_POSIX_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_POSIX_H

#include "jabs/Types/Object.h"

#include <cerrno>

namespace jabs::builtins {

/// The empty name, which names nothing, if a NUL would cut `string` short.
inline const char *cString(String *string) {
  return string->str().contains('\0') ? "" : string->str().begin();
}

/// The result of a C function, or minus `errno` if it failed.
inline int64_t statusOf(int64_t result) { return result < 0 ? -errno : result; }

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_POSIX_H
