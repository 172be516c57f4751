//===- Builtin.h - The functions that C++ implements ------------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_BUILTIN_H
#define JABS_RUNTIME_JULIA_BUILTIN_H

#include "jabs/Lattice/Effects.h"
#include "jabs/Lattice/FactLattice.h"

namespace jabs {

class Interpreter;
struct Module;

/// The abstract result of an operation.
struct Inferred {
  /// Bottom if the operation never returns.
  Fact value;
  Effects effects = Effects::None;
  /// Whether a builtin may refuse the types of its arguments, as opposed to
  /// failing on their values. It implies `Effects::Throws`.
  bool mayReject = false;
};

/// What a transfer function may ask of the analysis.
class TransferContext {
public:
  explicit TransferContext(FactLattice &lattice) : lattice(lattice) {}
  virtual ~TransferContext() = default;

  virtual Module &coreModule() = 0;
  virtual Inferred readGlobal(Module *module, Symbol *name) = 0;
  /// A `Bool` fact.
  virtual Fact isGlobalDefined(Module *module, Symbol *name) = 0;
  /// A call of `arguments[0]` that selects its method by the tuple type
  /// `signature`, which includes the callee.
  virtual Inferred invoke(Type *signature, ArrayRef<Fact> arguments) = 0;
  /// A `Bool` fact: whether a call of this tuple type has a method.
  virtual Fact isApplicable(Type *call) = 0;
  /// The value of `Host::returnType` for this tuple type.
  virtual Fact returnType(Type *call) = 0;

  FactLattice &lattice;
};

/// Everything about one builtin. `Core` binds each under its name.
struct Builtin {
  static constexpr unsigned variadic = ~0U;

  /// What a builtin touches beyond its arguments and what they reach.
  enum class Reach : uint8_t {
    /// Nothing: it may run during analysis.
    Arguments,
    /// The program's arguments, which a rehearsal may read.
    CommandLine,
    /// What is written to a stream. A rehearsal skips it, with the status 0.
    Output,
    /// The outside world, addresses, or the program's definitions.
    World,
  };

  StringLiteral name;
  /// Callers check the number of arguments for both functions below.
  unsigned minArguments, maxArguments;
  /// Checks its arguments, whatever they are. Null if it threw.
  Object *(*evaluate)(Interpreter &, ArrayRef<Object *>);
  /// Holds every outcome of `evaluate` on values in the facts, none of which is
  /// bottom. The analysis itself evaluates calls on immutable constants.
  Inferred (*transfer)(TransferContext &, ArrayRef<Fact>);
  Reach reach = Reach::Arguments;

  bool accepts(size_t count) const {
    return minArguments <= count && count <= maxArguments;
  }
};

/// Every builtin, family by family.
std::vector<const Builtin *> allBuiltins();
/// Null if there is no such builtin.
const Builtin *findBuiltin(StringRef name);
/// The singleton function that stands for a builtin, and the reverse.
Object *builtinFunction(const Builtin &builtin);
const Builtin *asBuiltin(Object *function);

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_BUILTIN_H
