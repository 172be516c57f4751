//===- Stack.cpp - How much of the C++ stack is left ----------------------===//

#include "jabs/Support/Stack.h"

#include <algorithm>
#include <pthread.h>
#include <sys/resource.h>

// Linux keeps at least 128 MB free below the stack that a process starts with.
constexpr size_t largestStack = size_t{96} << 20;
constexpr size_t largestSpare = size_t{4} << 20;

void jabs::enlargeMainStack() {
  rlimit limit{};
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= largestStack)
    return;
  limit.rlim_cur = std::min<rlim_t>(largestStack, limit.rlim_max);
  setrlimit(RLIMIT_STACK, &limit);
}

/// Under a limit on memory, the code and the heap take most of it.
static size_t affordableStack() {
  constexpr rlim_t share = 16;
  rlimit limit{};
  if (getrlimit(RLIMIT_AS, &limit) != 0)
    return largestStack;
  return std::min<rlim_t>(largestStack, limit.rlim_cur / share);
}

uintptr_t jabs::detail::findStackLimit() {
  auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  pthread_attr_t attributes;
  void *lowest = nullptr;
  size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0)
    return here - (size_t{1} << 20);
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  uintptr_t highest = reinterpret_cast<uintptr_t>(lowest) + size;
  size = std::min(size, affordableStack());
  return highest - size + std::min(size / 2, largestSpare);
}
