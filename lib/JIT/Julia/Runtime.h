//===- Runtime.h - What compiled Julia calls --------------------*- C++ -*-===//

#ifndef JABS_LIB_JIT_JULIA_RUNTIME_H
#define JABS_LIB_JIT_JULIA_RUNTIME_H

#include "jabs/Conversion/JLToLLVM/Linkage.h"
#include "jabs/Runtime/Julia/Tiering.h"
#include "jabs/Values/FreeLists.h"

namespace jabs::jl {

class Runtime {
public:
  Runtime(Interpreter &interpreter, Compiler &compiler);
  ~Runtime();

  /// The address of a name that starts with `jabs_`, or null.
  const void *addressOf(StringRef name);

  /// `words` has an entry for each operand that is not a constant.
  Object *perform(Site &site, void *const *words);

  /// A `Core.Box` that is emptied by the next definition, or whatever else ends
  /// the epoch. A loop at the top level watches it.
  Object *worldWitness();

  Interpreter &interpreter;
  InterpreterAccess access;

private:
  Object *performOn(Site &site, ArrayRef<Object *> values);
  void checkWitness();

  Compiler &compiler;
  /// Compiled code has lists of its own, at an address that is the same for
  /// every thread.
  heap::FreeLists *freeLists;
  Object *witness = nullptr;
  std::pair<unsigned, World> witnessed;
};

} // namespace jabs::jl

#endif // JABS_LIB_JIT_JULIA_RUNTIME_H
