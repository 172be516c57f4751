//===- LibraryCalls.h - What a call of the library comes to -----*- C++ -*-===//

#ifndef JABS_LIB_CHECK_JULIA_LIBRARYCALLS_H
#define JABS_LIB_CHECK_JULIA_LIBRARYCALLS_H

#include "Sites.h"

#include <map>

namespace jabs::jl {

/// Follows calls through the library, which has many paths that it never takes.
/// It trusts a fault there only if the program's own types lead to it.
class LibraryCalls {
public:
  struct Trace {
    /// The nearest fault, if there is one.
    const TypeFault *fault = nullptr;
    /// How many calls deep it is.
    unsigned depth = 0;
    /// Whether the call never returns.
    bool isDoomed = false;
    /// The members of unions that the fault and each callback depend on.
    SmallVector<Type *, 0> members;
    /// The method that refuses a keyword, if that is the fault.
    Specialization *keywordMethod = nullptr;

    struct Callback {
      Specialization *code;
      SmallVector<Type *, 0> members;
    };
    SmallVector<Callback, 0> callbacks;
  };

  /// Says whether the program's own code can return a value of this type.
  using MayReturn = function_ref<bool(Specialization &, Type *)>;

  explicit LibraryCalls(TypeInference &inference) : inference(inference) {}

  /// The calls by which the library may come back to the program.
  ArrayRef<const ResolvedCall *> callbacksOf(Specialization &entry);
  const Trace &trace(Specialization &entry, MayReturn mayReturn);

private:
  TypeInference &inference;
  std::map<Specialization *, SmallVector<const ResolvedCall *, 0>> callbacks;
  std::map<Specialization *, Trace> traces;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_LIBRARYCALLS_H
