//===- Trampolines.h - Between C's calling convention and values *- C++ -*-===//

#ifndef JABS_LIB_EMBED_TRAMPOLINES_H
#define JABS_LIB_EMBED_TRAMPOLINES_H

#include "jabs/JIT/NativeCompiler.h"
#include "jabs/Types/CoreTypes.h"

namespace mlir {
class MLIRContext;
} // namespace mlir

namespace jabs {

/// The types of a C function: machine numbers, `Bool`, and `Nothing` for
/// `void`.
struct CSignature {
  SmallVector<DataType *> arguments;
  DataType *result = nullptr;

  /// `type` if C has its like, else null.
  static DataType *admit(Type *type, bool isResult);
};

/// Compiles functions that move C's arguments to and from an array of words.
/// Each value is in the low bytes of its word, and the result is in the first.
class Trampolines {
public:
  using Handler = void (*)(void *data, uint64_t *words);
  using Caller = void (*)(uint64_t *words);

  explicit Trampolines(mlir::MLIRContext &context) : context(context) {}

  /// A C function that passes its arguments to `handler`.
  llvm::Expected<void *> fromC(const CSignature &signature, Handler handler,
                               void *data);
  /// A function that calls the C function at `address`.
  llvm::Expected<Caller> toC(const CSignature &signature, void *address);

private:
  llvm::Expected<void *> compile(StringRef text, void *target, void *data);

  mlir::MLIRContext &context;
  std::unique_ptr<NativeCompiler> native;
};

} // namespace jabs

#endif // JABS_LIB_EMBED_TRAMPOLINES_H
