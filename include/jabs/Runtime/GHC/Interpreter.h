//===- Interpreter.h - Runs the ghc dialect ---------------------*- C++ -*-===//

#ifndef JABS_RUNTIME_GHC_INTERPRETER_H
#define JABS_RUNTIME_GHC_INTERPRETER_H

#include "jabs/Runtime/GHC/Heap.h"
#include "jabs/Support/Problem.h"

#include <optional>

namespace mlir {
class ModuleOp;
class Operation;
} // namespace mlir

namespace jabs::ghc {

class Compiler;
class Machine;

/// A term of a running program. It is valid until the run goes on.
class TermView {
public:
  TermView(Machine &machine, Word term)
      : machine(&machine), term(resolve(term)) {}

  bool isBound() const { return !isUnbound(term); }
  /// These two need a bound term. The symbol of a string lacks the bytes.
  Symbol symbol() const;
  TermView argument(unsigned index) const;
  std::string spell() const;

private:
  Machine *machine;
  Word term;
};

/// Is told of each test and goal before it takes effect, with its operands, and
/// of each `ghc.commit`, with the arguments of the clause. An error ends the
/// run.
using Observer =
    function_ref<llvm::Error(mlir::Operation *, ArrayRef<TermView>)>;

struct RunOptions {
  raw_ostream *output = &llvm::outs(), *errorOutput = &llvm::errs();
  /// Chooses goals, and clauses that are equally able to commit, at random.
  std::optional<uint64_t> seed;
  Observer observer;
  /// Makes native code for hot predicates, unless there is a seed or an
  /// observer.
  Compiler *compiler = nullptr;
  /// The most bytes that live terms may take.
  size_t memoryLimit = size_t{1} << 30;
};

/// Runs the entry of `module` until no goal is left. Failure and deadlock are
/// problems of the input.
llvm::Error runProgram(mlir::ModuleOp module, const RunOptions &options);

} // namespace jabs::ghc

#endif // JABS_RUNTIME_GHC_INTERPRETER_H
