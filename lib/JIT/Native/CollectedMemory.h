//===- CollectedMemory.h - Passes for a collected heap ----------*- C++ -*-===//

#ifndef JABS_LIB_JIT_NATIVE_COLLECTEDMEMORY_H
#define JABS_LIB_JIT_NATIVE_COLLECTEDMEMORY_H

namespace llvm {
class Function;
} // namespace llvm

namespace jabs {

/// Tells LLVM what `NativeCompiler::Options::allocator` promises.
void describeAllocator(llvm::Function &allocator);

/// Puts in the frame each object from `allocator` whose address is only used to
/// load, store and compare. Returns whether there was one.
bool moveObjectsToFrame(llvm::Function &function, llvm::Function &allocator);

/// See `NativeCompiler::Options::keepsBasePointers`. No pass may follow it.
void keepBasePointers(llvm::Function &function);

} // namespace jabs

#endif // JABS_LIB_JIT_NATIVE_COLLECTEDMEMORY_H
