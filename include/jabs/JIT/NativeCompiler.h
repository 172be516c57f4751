//===- NativeCompiler.h - From the LLVM dialect to running code -*- C++ -*-===//

#ifndef JABS_JIT_NATIVECOMPILER_H
#define JABS_JIT_NATIVECOMPILER_H

#include "jabs/Support/LLVM.h"
#include "llvm/Support/Error.h"

#include <memory>

namespace mlir {
class ModuleOp;
} // namespace mlir

namespace jabs {

/// Optimises modules of the LLVM dialect for the host CPU, and links them into
/// this process with ORC. It knows no source language. The code lives as long
/// as the compiler, which belongs to one thread at a time.
class NativeCompiler {
public:
  struct Options {
    /// Keeps in the frame each pointer that others are computed from, since a
    /// conservative collector cannot follow one that has left its object.
    bool keepsBasePointers = false;
    /// Hoists, unrolls and vectorises, which only counted loops repay.
    bool optimizesLoops = true;
    /// Stops the back end from turning selections into branches.
    bool keepsSelects = false;
    /// A function whose first argument is a size, and which gives so many new
    /// bytes of zeros, or null. Its calls are removed if they can be, and else
    /// inlined.
    StringRef allocator = {};
    /// A function whose calls are removed. The loop around each may reorder the
    /// sums and products of floats that it accumulates.
    StringRef loopMarker = {};
    /// Receives the optimised LLVM IR, unless it is null.
    raw_ostream *listing = nullptr;
  };
  /// The address of a function or global that a module only declares. Null
  /// leaves the name to the libraries of the process.
  using Resolver = function_ref<const void *(StringRef name)>;

  /// Starts LLVM's native target, so call it only once there is work for it.
  static llvm::Expected<std::unique_ptr<NativeCompiler>>
  create(Options options);
  ~NativeCompiler();

  /// Gives the address of each function in `exports`. Modules share no names.
  /// One with many functions is compiled on all cores.
  llvm::Expected<SmallVector<void *>>
  compile(mlir::ModuleOp module, ArrayRef<StringRef> exports, Resolver resolve);

private:
  struct Session;
  explicit NativeCompiler(std::unique_ptr<Session> session);

  std::unique_ptr<Session> session;
};

} // namespace jabs

#endif // JABS_JIT_NATIVECOMPILER_H
