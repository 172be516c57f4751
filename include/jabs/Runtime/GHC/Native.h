//===- Native.h - What the machine shares with native code ------*- C++ -*-===//
//
// Native code commits, or waits for one variable. It hands back any other goal,
// and the interpreter tries that again.
//
// A goal that native code starts is a frame on the scheduler's stack: its
// arguments from last to first, and then its site as an integer. The code for a
// goal pops that frame, but gets the first arguments in registers and the site
// in the state, so a direct call need not write those.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_RUNTIME_GHC_NATIVE_H
#define JABS_RUNTIME_GHC_NATIVE_H

#include "jabs/Runtime/GHC/Heap.h"
#include "llvm/Support/Error.h"

namespace mlir {
class Operation;
} // namespace mlir

namespace jabs::ghc {

constexpr unsigned numArgumentRegisters = 6;
/// A reduction in native code takes at most so many words of the heap, and of
/// the stack.
constexpr size_t mostWordsPerReduction = 1024;

/// `Wait` means that an input is not bound yet.
enum class Outcome : uint8_t { Done, Wait, Fail };

class Tiering;

struct NativeState {
  static constexpr Word noGoal = ~Word{0};

  /// Native code keeps these three in registers.
  Word *heapTop, *stackTop;
  int64_t turn;
  /// No body that needs room starts beyond a limit, and no frame is taken at
  /// the floor.
  Word *heapLimit, *stackLimit, *stackFloor;
  /// That of the running goal, or `noGoal`.
  Word site;
  /// The code for the goals of each site.
  void *const *entries;
  const Word *constants;
  /// The argument registers, or a builtin's inputs and then its results.
  std::array<Word, numArgumentRegisters> operands;
  Tiering *owner;
};
constexpr unsigned firstResultOperand = 3;

/// What native code asks of the machine. Each takes the state and the words
/// named here, may move the stack, and returns an `Outcome`.
namespace service {
/// A site and two terms. `Fail` ends the run.
constexpr StringLiteral unify = "jabs_ghc_unify";
/// The site of a body's builtin. `Fail` ends the run.
constexpr StringLiteral apply = "jabs_ghc_apply";
/// A builtin, which is only tried.
constexpr StringLiteral test = "jabs_ghc_test";
/// The term for which the running goal waits, with all arguments in its frame.
/// `Fail` leaves the goal to the interpreter.
constexpr StringLiteral suspend = "jabs_ghc_suspend";
/// A priority for the top frame, and whether it counts down from the current.
constexpr StringLiteral prioritize = "jabs_ghc_prioritize";
} // namespace service

/// Null if there is no service of that name.
const void *lookupService(StringRef name);

/// The numbers by which native code names the parts of a program.
class Linkage {
public:
  virtual ~Linkage() = default;

  virtual uint32_t atomOf(StringRef name) = 0;
  /// For a call, a unification or a builtin of a body.
  virtual uint32_t siteOf(mlir::Operation *goal) = 0;
  /// The place in `NativeState::constants` of a term without variables, or of
  /// the string that a match expects.
  virtual int32_t constantOf(mlir::Operation *op) = 0;
};

struct NativeUnit {
  /// Runs the goal in the state, and others after it.
  void (*enter)(NativeState *);
  /// The entry for a goal without native code, which hands the goal back.
  void *leave;
  SmallVector<void *> predicates;
};

class Compiler {
public:
  virtual ~Compiler() = default;

  /// Whether to compile all of a program before it starts.
  virtual bool isEager() const = 0;
  /// The size of a predicate in operations; none if it cannot be compiled.
  virtual std::optional<size_t> costOf(mlir::Operation *predicate) = 0;
  virtual llvm::Expected<NativeUnit>
  compile(ArrayRef<mlir::Operation *> predicates, Linkage &linkage) = 0;
};

} // namespace jabs::ghc

#endif // JABS_RUNTIME_GHC_NATIVE_H
