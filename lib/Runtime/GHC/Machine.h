//===- Machine.h - The abstract machine of Flat GHC -------------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_GHC_MACHINE_H
#define JABS_LIB_RUNTIME_GHC_MACHINE_H

#include "Terms.h"
#include "jabs/Dialect/GHC/Builtins.h"
#include "jabs/Runtime/GHC/Interpreter.h"
#include "jabs/Runtime/GHC/Native.h"
#include "jabs/Runtime/GHC/Scheduler.h"

namespace jabs::ghc {

/// A goal's arguments come first. Constants have negative numbers.
using Register = int32_t;

/// `a`, `b` and `c` are those of the instruction; `list` is `Code::operands`
/// from `b` on. A test that fails or must wait goes to `next`. For the rest,
/// `next` is a site.
enum class Opcode : uint8_t {
  /// Tests that `a` is `word`.
  MatchAtomic,
  /// These test `a`, and put its arguments in `c` and on. A structure has the
  /// header `word`, and a vector `b` elements.
  MatchCons,
  MatchStructure,
  MatchVector,
  /// Tests that `a` is the string `b`.
  MatchString,
  /// Goes to where table `b` sends the symbol of `a`.
  Switch,
  /// Integer builtins on `a` and `b`, with the result in `c`.
  Compare,
  Calculate,
  /// Any builtin of a guard on `list`, with results in `c` and on.
  Test,
  Fail,
  /// Suspends the goal if a test had to wait.
  Otherwise,
  /// The same, but else the run fails.
  NoClause,

  NewVariable,
  /// `c` becomes `[a|b]`, or an object of `list` with the header `word`.
  NewCons,
  NewStructure,
  NewVector,
  Move,
  Unify,
  /// Like `Calculate` and `Test`, but they become goals if they must wait.
  Compute,
  Apply,
  /// Adds a goal with the arguments `list`; the second has a priority of `a`,
  /// or `a` less than the current one if `c` is set.
  Spawn,
  SpawnWithPriority,
  /// Goes on with a goal whose arguments are in place.
  Execute,
  Proceed,
  /// The code of every goal that is a builtin.
  Resume,
  /// Shows the observer `a` registers of `list`.
  Observe,
};

struct Instruction {
  Opcode opcode;
  Builtin builtin = Builtin::Wait;
  Register a = 0, b = 0, c = 0;
  uint32_t next = 0;
  Word word = 0;
};

/// A goal of the source. The arguments of a builtin's goal are its inputs, its
/// results, and a word in which it keeps its progress.
struct Site {
  mlir::Operation *op = nullptr;
  /// The callee, for people.
  StringRef name;
  std::optional<Builtin> builtin;
  uint32_t arity = 0;
  /// Where its code starts. Instruction 0 is `Resume`.
  uint32_t entry = 0;
};

struct Code {
  std::vector<Instruction> instructions;
  std::vector<Register> operands;
  std::vector<DenseMap<Word, uint32_t>> switches;
  /// The first is the entry's.
  std::vector<Site> sites;
  /// Register -1 is the first.
  std::vector<Word> constants;
  unsigned numRegisters = numArgumentRegisters;
  /// For a compiler: the predicate whose code starts at an instruction, and the
  /// constant that an operation makes or matches.
  DenseMap<uint32_t, mlir::Operation *> predicates;
  DenseMap<mlir::Operation *, Register> constantRegisters;
};

class Machine {
public:
  Machine(const RunOptions &options,
          function_ref<SourcePlace(mlir::Operation *)> locate)
      : options(options), locate(locate), scheduler(options.seed) {}

  llvm::Error run();

  /// A term for a message.
  std::string spell(Word term);

  Heap heap;
  AtomTable atoms;
  Code code;

private:
  /// `Wait` adds to `awaited`; `Fail` in a body sets `reason`.
  using Outcome = ghc::Outcome;
  friend class Tiering;

  // Execution.cpp
  llvm::Error reduce(uint32_t site);
  /// Puts the arguments of `goal` in the registers, and returns its site.
  uint32_t load(Word goal);
  Word saveGoal(uint32_t site, ArrayRef<Word> arguments);
  Word newGoal(uint32_t site, const Register *list);
  void suspend(uint32_t site, ArrayRef<Word> arguments);
  void spawnWithPriority(Word goal, Word given, bool isLower);
  bool test(const Instruction &instruction);
  llvm::Error apply(uint32_t site, const Register *list, Register results);
  llvm::Error resume(uint32_t site);
  llvm::Error observe(const Instruction &instruction);
  llvm::Error collectGarbage(uint32_t site);

  // Failures.cpp
  std::string spellGoal(const Site &site, ArrayRef<Word> arguments);
  llvm::Error goalFailed(uint32_t site, ArrayRef<Word> arguments);
  llvm::Error unificationFailed(uint32_t site);
  llvm::Error checkForDeadlock();

  // Unification.cpp
  void bind(Word variable, Word value) {
    if (isAwaited(variable))
      scheduler.wake(*cellsOf(variable));
    *cellsOf(variable) = value;
  }
  /// On failure, `clash` holds the two parts that differ.
  bool unify(Word left, Word right) {
    left = resolve(left);
    right = resolve(right);
    if (!isUnbound(left) || isUnbound(right))
      return unifyInFull(left, right);
    bind(left, right);
    return true;
  }
  bool unifyInFull(Word left, Word right);
  Outcome same(Word left, Word right);
  Outcome compare(Word left, Word right, Word &sign);
  int compareSymbols(Word left, Word right);
  /// `progress` must be `nil` at first, and is again once `term` is ground.
  Outcome awaitGround(Word term, Word &progress);

  // Builtins.cpp
  Outcome wait(Word variable) {
    awaited.push_back(variable);
    return Outcome::Wait;
  }
  Outcome fail(StringRef why, Fault whose = Fault::Input) {
    reason = why;
    fault = whose;
    return Outcome::Fail;
  }
  Outcome evaluate(Builtin builtin, Word *inputs, Word *results,
                   Word &progress);
  Outcome access(Builtin builtin, const Word *inputs, Word *results);
  Outcome construct(Builtin builtin, const Word *inputs, Word *results,
                    Word &progress);
  Outcome newArray(uint32_t functor, Word contents, Word &result,
                   Word &progress);
  Outcome awaitElement(uint32_t functor, Word &element);

  // Processes.cpp
  Outcome step(uint32_t site, MutableArrayRef<Word> arguments);
  Outcome merge(uint32_t site, Word &input, Word output, Word &state);
  Outcome openStreams(uint32_t site, Word &requests);
  Outcome serve(raw_ostream &os, Word &messages, Word &progress);
  Outcome handle(raw_ostream &os, Word message, Word &progress);
  Outcome reply(Word variable, Word value);

  const RunOptions &options;
  function_ref<SourcePlace(mlir::Operation *)> locate;
  Scheduler scheduler;
  /// The constants, then the registers.
  std::vector<Word> registerFile;
  Word *registers = nullptr;
  /// The variables on which tests of the running goal had to wait.
  SmallVector<Word> awaited;
  /// With tiers, `reduce` stops after one reduction, and leaves here the site
  /// of the goal that it would have gone on with.
  bool hasTiers = false;
  std::optional<uint32_t> nextSite;
  StringRef reason;
  Fault fault = Fault::Input;
  std::pair<Word, Word> clash;
};

} // namespace jabs::ghc

#endif // JABS_LIB_RUNTIME_GHC_MACHINE_H
