//===- Optimizer.h - The LLVM passes that compiled code gets ----*- C++ -*-===//

#ifndef JABS_LIB_JIT_NATIVE_OPTIMIZER_H
#define JABS_LIB_JIT_NATIVE_OPTIMIZER_H

#include "jabs/JIT/NativeCompiler.h"

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace jabs {

void optimize(llvm::Module &module, llvm::TargetMachine &machine,
              const NativeCompiler::Options &options);

} // namespace jabs

#endif // JABS_LIB_JIT_NATIVE_OPTIMIZER_H
