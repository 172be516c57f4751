//===- Optimizer.h - The LLVM passes that compiled code gets ----*- C++ -*-===//

#ifndef JABS_LIB_JIT_NATIVE_OPTIMIZER_H
#define JABS_LIB_JIT_NATIVE_OPTIMIZER_H

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace jabs {

void optimize(llvm::Module &module, llvm::TargetMachine &machine,
              bool optimizesLoops);

/// See `NativeCompiler::Options::keepsBasePointers`. No pass may follow it.
void keepBasePointers(llvm::Module &module);

} // namespace jabs

#endif // JABS_LIB_JIT_NATIVE_OPTIMIZER_H
