//===- Constraints.h - Types, effects and constraints on them ---*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_SCOPES_CONSTRAINTS_H
#define JABS_LIB_ANALYSIS_SCOPES_CONSTRAINTS_H

#include "jabs/Analysis/Scopes/Classifiers.h"

#include <array>

namespace jabs::stage {

/// An index into `ConstraintSystem::terms`.
using TermId = unsigned;

/// A type of either stage, or an effect.
struct Term {
  enum class Kind : uint8_t {
    UnknownType,
    UnknownEffect,
    Int,
    Bool,
    Unit,
    Array,
    /// `a -> b`, in generated code.
    Arrow,
    /// `t1 -[s]-> t2`, with the parts t1, t2 and s.
    Function,
    /// `<a>^classifier`.
    Code,
    /// `[]`.
    Pure,
    /// `t :: s`.
    Answer,
  };

  Kind kind;
  std::array<TermId, 3> storage = {};
  /// Set on `Code`, and by `Decoration` on an unknown that turns out to be
  /// code.
  std::optional<Classifier> classifier;
  /// The eigenvariables that it may mention.
  Scope scope = closed;
  mlir::Operation *origin = nullptr;

  bool isUnknown() const {
    return kind == Kind::UnknownType || kind == Kind::UnknownEffect;
  }
  bool isEffect() const {
    return kind == Kind::UnknownEffect || kind == Kind::Pure ||
           kind == Kind::Answer;
  }
  ArrayRef<TermId> parts() const {
    size_t count = kind == Kind::Function                        ? 3
                   : kind == Kind::Arrow || kind == Kind::Answer ? 2
                   : kind == Kind::Code                          ? 1
                                                                 : 0;
    return ArrayRef(storage).take_front(count);
  }
};

/// `expected >= found` between types, or `expected = found` between effects.
struct Relation {
  TermId expected, found;
  Reason reason;
};

/// Code with the effect `latent` runs where the effect is `current`. That asks
/// nothing if `latent` is `[]`.
struct Call {
  TermId latent, current;
  /// The classifier of a `throw`'s result. A throw may raise the classifiers of
  /// the effect, whereas any other call needs the two to be equal.
  std::optional<Classifier> thrown;
  Reason reason;
};

/// A `reset0` whose body has the effect `<a>^eigenvariable :: outer`.
struct Delimiter {
  Classifier eigenvariable;
  TermId outer;
  Reason reason;
};

struct ConstraintSystem {
  TermId add(Term term) {
    terms.push_back(term);
    return terms.size() - 1;
  }

  std::vector<Term> terms;
  std::vector<Relation> relations;
  std::vector<Call> calls;
  std::vector<Delimiter> delimiters;
  ClassifierSystem classifiers;
};

} // namespace jabs::stage

#endif // JABS_LIB_ANALYSIS_SCOPES_CONSTRAINTS_H
