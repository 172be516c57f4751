//===- ModeSolver.h - Ueda and Morita's mode constraints --------*- C++ -*-===//
//
// A mode gives each path `in` or `out`. Constraints on one or two paths are
// solved by unifying mode graphs, in almost linear time. Those on more are
// reduced to the former where they can be, and else propagated path by path.
// The general problem is NP-complete, so the solver may leave it open.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_ANALYSIS_MODES_MODESOLVER_H
#define JABS_ANALYSIS_MODES_MODESOLVER_H

#include "jabs/Support/LLVM.h"

#include <optional>
#include <vector>

namespace jabs::ghc {

/// A root, such as an argument of a predicate, and then steps into terms.
enum class ModePath : uint32_t {};

enum class Polarity : uint8_t { In, Out };

/// The mode at a path and all below it, or its inverse.
struct Submode {
  Submode(ModePath path, bool isInverted = false)
      : path(path), isInverted(isInverted) {}
  Submode operator~() const { return {path, !isInverted}; }

  ModePath path;
  bool isInverted;
};

struct ModeConstraint {
  enum Kind : uint8_t {
    /// The one submode is `in` at its top.
    Input,
    /// At every path, exactly one of the submodes is `out`. So one alone is
    /// `out` throughout, and two are opposite.
    OneWriter,
  };

  Kind kind;
  SmallVector<Submode, 2> submodes;
};

struct ModeProblem {
  ModePath addRoot() {
    paths.emplace_back(std::nullopt, 0);
    return static_cast<ModePath>(paths.size() - 1);
  }
  /// `label` numbers a pair of a functor and an argument.
  ModePath extend(ModePath parent, uint32_t label) {
    paths.emplace_back(parent, label);
    return static_cast<ModePath>(paths.size() - 1);
  }

  /// For each path, the one that it extends, and by which label.
  std::vector<std::pair<std::optional<ModePath>, uint32_t>> paths;
  std::vector<ModeConstraint> constraints;
};

struct ModeSolution {
  /// Disjoint sets of constraints, each contradictory, and minimal in that.
  std::vector<SmallVector<unsigned>> conflicts;
  /// For each path asked about, what the other constraints force.
  std::vector<std::optional<Polarity>> polarities;
  /// Whether a mode that meets all constraints was found.
  bool isWellModed = false;
};

ModeSolution solveModes(const ModeProblem &problem, ArrayRef<ModePath> queries);

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_MODESOLVER_H
