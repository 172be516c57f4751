//===- Engine.h - Julia inside another program ------------------*- C++ -*-===//
//
// This header and Problem.h are the C++ embedding API; docs/embedding.md is its
// manual. Every error is a `jabs::Problem`, after which the engine can go on.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_EMBED_ENGINE_H
#define JABS_EMBED_ENGINE_H

#include "jabs/Support/Problem.h"

#include <memory>

namespace mlir {
class PassManager;
} // namespace mlir

namespace jabs {

/// A Julia program, with its interpreter and its JIT. Engines share nothing
/// that a program can see. Each may be used by one thread at a time.
class Engine {
public:
  enum class Format : uint8_t { Source, IR };

  Engine();
  ~Engine();

  /// Runs the statements of `text` in `Main`. `name` stands in locations.
  llvm::Error add(Format format, StringRef text, StringRef name);

  /// Gives the IR of a whole program after `pipeline`, such as
  /// `infer-types,fold-constants`. It neither sees nor changes what was added.
  llvm::Expected<std::string> transform(Format format, StringRef text,
                                        StringRef name, StringRef pipeline);

  /// Runs on each unit of typed `jl.func`s before the JIT converts it. It
  /// starts empty. A unit on which it fails stays interpreted.
  mlir::PassManager &unitPasses();
  /// Appends a textual pipeline to `unitPasses`.
  llvm::Error addUnitPasses(StringRef pipeline);

  /// The return type of a call such as `f(::Int64)`, as Julia spells it.
  llvm::Expected<std::string> inferType(StringRef call);

  /// A C function for a signature such as `f(::Int64, ::Float64)::Float64`. It
  /// is valid as long as the engine, and calls the latest method. If that fails
  /// it returns zero, and leaves an error for `takeCallError`.
  llvm::Expected<void *> lookup(StringRef signature);
  llvm::Error takeCallError();

  /// Defines a method that calls the C function at `address`, for a signature
  /// such as `log_level(::Int32)::Nothing`.
  llvm::Error registerFunction(StringRef signature, void *address);

private:
  class Impl;
  std::unique_ptr<Impl> impl;
};

} // namespace jabs

#endif // JABS_EMBED_ENGINE_H
