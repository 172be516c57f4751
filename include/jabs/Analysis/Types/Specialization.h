//===- Specialization.h - A body, inferred for some arguments ---*- C++ -*-===//

#ifndef JABS_ANALYSIS_TYPES_SPECIALIZATION_H
#define JABS_ANALYSIS_TYPES_SPECIALIZATION_H

#include "jabs/Analysis/Solver/SummaryDriver.h"
#include "jabs/Runtime/Julia/Builtin.h"
#include "jabs/Runtime/Julia/Method.h"
#include "mlir/IR/Value.h"
#include "llvm/ADT/MapVector.h"

namespace jabs {

class BodyInference;
struct Cell;
class Specialization;
class TypeInference;

/// What is known of the values of a call: the called value, then the arguments.
struct CallFacts {
  SmallVector<Fact, 4> values;
  /// The type of any number of further arguments, or null.
  Type *rest = nullptr;

  /// The tuple type that the call is dispatched by.
  Type *type() const;
  bool contains(ArrayRef<Object *> objects) const;
};

/// Says that the result of a call is a field of one of its immutable values.
struct FieldRead {
  unsigned position;
  DataType *type;
  unsigned index;

  bool operator==(const FieldRead &) const = default;
};

/// One thing that a call can reach.
struct CallTarget {
  /// The tuple type of the calls that come here.
  Type *signature;
  /// Null for a builtin or a `jl.func`.
  Method *method = nullptr;
  const Builtin *builtin = nullptr;
  /// Null for a builtin, and for a library method that was simply evaluated.
  Specialization *specialization = nullptr;
};

/// A case in which an operation fails because of its types.
struct TypeFault {
  enum class Kind : uint8_t {
    NoMethod,
    Ambiguous,
    /// A builtin refuses its arguments.
    Rejected,
    /// Code throws what a failed dispatch or test of a type would.
    Thrown,
    NotBool,
    UndefinedGlobal,
    UnsetLocal,
  };

  Kind kind;
  /// The values of the case; for the last three kinds, just the one value.
  CallFacts call;
  /// False if the case cannot be proved to fail, nor to succeed.
  bool isCertain = true;
};

/// What a check would find by following a call.
struct Leads {
  /// A fault that is not `Thrown`.
  bool toFault = false;
  /// A method outside the library.
  bool toProgram = false;
  /// A case that never returns, and on some path because of a fault.
  bool isDoomed = false;

  bool operator==(const Leads &) const = default;
};

/// What inference has found out about one call.
struct ResolvedCall {
  /// The tuple type of the call.
  Type *signature = nullptr;
  /// Refinements in the value name the call's values by position.
  Inferred outcome;
  SmallVector<CallTarget, 1> targets;
  /// Whether a call always goes to the first target whose signature it fits.
  bool isDecidable = true;
  /// Whether every call has a target.
  bool isCovered = true;
  /// Whether the outcome can no longer change, and is the same for any caller.
  bool isReusable = true;
  std::optional<FieldRead> fieldRead = std::nullopt;
  /// These are filled in only if the options say `findsFaults`.
  SmallVector<TypeFault, 0> faults = {};
  Leads leads = {};
};

/// The facts about one body for one set of arguments. They are kept beside the
/// body, which all its specializations share.
class Specialization : public Summary {
public:
  /// What is known inside the body. Dead code is left out.
  struct Details {
    DenseMap<mlir::Value, Fact> facts;
    DenseMap<mlir::Operation *, Effects> effects;
    DenseMap<mlir::Operation *, ResolvedCall> calls;
    /// For a `jl.apply`, how many values each splatted operand gives.
    DenseMap<mlir::Operation *, SmallVector<int64_t, 1>> splatLengths;
  };

  Specialization(TypeInference &inference, mlir::Operation *code,
                 Method *method, CallFacts arguments, unsigned constantDepth);
  ~Specialization() override;

  /// A `jl.method`, `jl.func` or `jl.toplevel`.
  mlir::Operation *const code;
  /// The method that the code is, or specializes; else null.
  Method *const method;
  const CallFacts arguments;
  Type *const signature;
  /// How many callers in a row have passed it numbers of their own making.
  const unsigned constantDepth;

  /// Refinements in the result name the arguments by position.
  Fact result;
  Effects effects = Effects::None;
  /// Set only once the result is complete.
  std::optional<FieldRead> fieldRead;
  /// What the body itself stores to globals and boxes.
  llvm::SmallMapVector<Cell *, Fact, 1> stores;
  /// Null unless the options ask for it.
  std::unique_ptr<Details> details;

  /// If the options say `findsFaults`, the operations that have any leads. They
  /// include conditions and reads of variables.
  DenseMap<mlir::Operation *, ResolvedCall> sites;
  Leads leads;

  /// Whether `op` stands for something that the program says. The rest is the
  /// library, and what lowering adds for constructors, keywords and defaults.
  bool isWritten(mlir::Operation *op) const;
  /// Whether more is known of an argument than its type.
  bool hasConstants() const;

private:
  void advance() override;
  void revisit(mlir::Operation *site) override;
  void finish() override;

  struct Solver;
  TypeInference &inference;
  std::unique_ptr<Solver> solver;
};

} // namespace jabs

#endif // JABS_ANALYSIS_TYPES_SPECIALIZATION_H
