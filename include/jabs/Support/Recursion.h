//===- Recursion.h - Recursion that cannot run out of stack -----*- C++ -*-===//

#ifndef JABS_SUPPORT_RECURSION_H
#define JABS_SUPPORT_RECURSION_H

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/Support/Compiler.h"
#include "llvm/Support/ProgramStack.h"

#include <type_traits>

namespace jabs {

namespace detail {
/// How many more times `recurse` may nest on this thread's stack.
inline thread_local constinit unsigned recursionBudget = 256;

LLVM_ATTRIBUTE_NOINLINE inline void
continueOnNewStack(llvm::function_ref<void()> step) {
  constexpr unsigned levels = 16384, bytesPerLevel = 8192;
  llvm::runOnNewStack(levels * bytesPerLevel, [&] {
    unsigned previous = recursionBudget;
    recursionBudget = levels;
    step();
    recursionBudget = previous;
  });
}
} // namespace detail

/// Runs one level of a recursion whose depth the input decides, on a new stack
/// if need be. That may be another thread's, so the caller must hold no lock
/// and `step` must not allocate from the garbage collector.
template <typename Step> auto recurse(Step &&step) {
  using Result = decltype(step());
  if (LLVM_LIKELY(detail::recursionBudget != 0)) {
    struct Level {
      Level() { --detail::recursionBudget; }
      ~Level() { ++detail::recursionBudget; }
    } level;
    return step();
  }
  if constexpr (std::is_void_v<Result>) {
    detail::continueOnNewStack(step);
  } else {
    Result result{};
    detail::continueOnNewStack([&] { result = step(); });
    return result;
  }
}

} // namespace jabs

#endif // JABS_SUPPORT_RECURSION_H
