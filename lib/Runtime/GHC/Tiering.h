//===- Tiering.h - Moves goals between the tiers ----------------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_GHC_TIERING_H
#define JABS_LIB_RUNTIME_GHC_TIERING_H

#include "Machine.h"

namespace jabs::ghc {

class Tiering : Linkage {
public:
  Tiering(Machine &machine, Compiler &compiler);

  /// Like `Machine::reduce`, but each reduction runs in the best tier for it.
  llvm::Error reduce(uint32_t first);

  static const void *lookupService(StringRef name);

private:
  // Tiering.cpp
  uint32_t atomOf(StringRef name) override;
  uint32_t siteOf(mlir::Operation *goal) override;
  int32_t constantOf(mlir::Operation *op) override;
  bool isCompiled(uint32_t site) const { return entries[site] != unit.leave; }
  SmallVector<uint32_t> chooseHotPredicates();
  llvm::Error compileHotPredicates();
  /// Leaves in `site` a goal that needs the interpreter, if there is one.
  llvm::Error runNatively(std::optional<uint32_t> &site);

  // Services.cpp
  /// Tells native code where the heap and the stack stand, and the converse.
  void publish();
  void retrieve();
  /// Keeps an error until native code has returned.
  Outcome report(llvm::Error error);
  /// Pops a frame, and returns its goal as a record.
  Word saveTopFrame();
  template <auto Service, typename... Words>
  static Word serve(NativeState *state, Words... words);
  Outcome unify(Word site, Word left, Word right);
  Outcome apply(Word site);
  Outcome test(Word builtin);
  Outcome suspend(Word term);
  Outcome prioritize(Word priority, Word isLower);

  Machine &machine;
  Compiler &compiler;
  NativeState state = {};
  /// The latest unit.
  NativeUnit unit = {};
  /// For each site, its code, and how often its goals were interpreted.
  std::vector<void *> entries;
  std::vector<uint64_t> heat;
  /// The reductions to interpret before it is time to compile.
  uint64_t patience;
  /// Frames count towards the limit on memory, which a collection checks.
  bool hasStackGrown = false;
  DenseMap<mlir::Operation *, uint32_t> sites;
  std::optional<llvm::Error> failure;
};

} // namespace jabs::ghc

#endif // JABS_LIB_RUNTIME_GHC_TIERING_H
