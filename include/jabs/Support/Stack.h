//===- Stack.h - How much of the C++ stack is left --------------*- C++ -*-===//

#ifndef JABS_SUPPORT_STACK_H
#define JABS_SUPPORT_STACK_H

#include <cstddef>
#include <cstdint>

namespace jabs {

/// Lets the main thread's stack grow as far as the system allows, up to a size
/// that suits deep recursion in interpreted code. Call it first in `main`.
void enlargeMainStack();

namespace detail {
/// The lowest address that the stack may reach; 0 until it is first needed.
inline thread_local constinit uintptr_t stackLimit = 0;
uintptr_t findStackLimit();
} // namespace detail

/// Whether `bytes` fit on this thread's stack, with enough to spare for the
/// compiler's own bounded recursion.
inline bool hasStackRoom(size_t bytes) {
  if (!detail::stackLimit)
    detail::stackLimit = detail::findStackLimit();
  return reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) >
         detail::stackLimit + bytes;
}

/// While it lives, `hasStackRoom` gives away some of what it keeps to spare, so
/// that an overflow can be reported.
class StackReserve {
public:
  StackReserve() : previous(detail::stackLimit) {
    if (previous)
      detail::stackLimit = previous - size;
  }
  ~StackReserve() { detail::stackLimit = previous; }

private:
  static constexpr size_t size = size_t{64} << 10;
  uintptr_t previous;
};

} // namespace jabs

#endif // JABS_SUPPORT_STACK_H
