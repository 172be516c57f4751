//===- Classifiers.h - Constraints between classifiers ----------*- C++ -*-===//
//
// A classifier stands for a set of eigenvariables. A variable starts as all
// those of its scope and only shrinks, so solving finds the greatest solution,
// and a union on the left of `>=` needs no search.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_ANALYSIS_SCOPES_CLASSIFIERS_H
#define JABS_ANALYSIS_SCOPES_CLASSIFIERS_H

#include "jabs/Analysis/Scopes/DepthSet.h"

#include <vector>

namespace mlir {
class Operation;
} // namespace mlir

namespace jabs::stage {

/// A classifier of some `ClassifierSystem`.
using Classifier = unsigned;
/// An eigenvariable together with those that enclose it, or `closed` for none.
using Scope = Classifier;
/// The classifier 0 of closed code, and the empty scope.
constexpr Classifier closed = 0;

/// Why a constraint holds.
struct Reason {
  enum class Role : uint8_t {
    Plain,
    /// The body of `shift` takes the place of its delimiter.
    Moves,
    /// What `shift` gives may use the binders that it inserts.
    Inserts,
  };

  /// The expression that the constraint is about.
  mlir::Operation *site = nullptr;
  mlir::Operation *shift = nullptr;
  Role role = Role::Plain;
};

class ClassifierSystem {
public:
  /// A constraint `upper >= eigenvariable`.
  struct Demand {
    Classifier upper, eigenvariable;
    Reason reason;
  };

  ClassifierSystem() { nodes.emplace_back(); }

  /// A variable that may hold only the eigenvariables of `scope`.
  Classifier addVariable(Scope scope);
  /// A new `d >= outer`, directly inside the scope of the variable `outer`.
  Classifier addEigenvariable(Classifier outer, mlir::Operation *binder);
  /// `a U b`, where the scope of `b` includes that of `a`. It may stand only on
  /// the left of a constraint.
  Classifier addUnion(Classifier a, Classifier b);
  /// Makes an eigenvariable mean just its outer classifier.
  void dissolve(Classifier eigenvariable) {
    nodes[eigenvariable].isDissolved = true;
  }
  void dissolveAll() {
    for (Node &node : nodes)
      node.isDissolved = true;
  }
  void require(Classifier upper, Classifier lower, Reason reason);

  /// Finds the greatest solution, and gives the demands that it does not meet.
  /// No other solution meets them either.
  std::vector<Demand> solve();

  /// The constraints that carry an unmet demand's eigenvariable to a variable
  /// outside its scope, in order. A path through a `shift0` is preferred.
  SmallVector<Reason> explain(const Demand &demand) const;
  /// Whether the solution of `classifier` holds `eigenvariable`.
  bool holds(Classifier classifier, Classifier eigenvariable) const;
  /// Prints the solution as a union of eigenvariables, such as `d2` or `0`.
  void print(raw_ostream &os, Classifier classifier) const;

  Scope commonScope(Scope a, Scope b) const;
  mlir::Operation *binderOf(Classifier eigenvariable) const {
    return nodes[eigenvariable].binder;
  }
  Classifier outerOf(Classifier eigenvariable) const {
    return nodes[eigenvariable].first;
  }
  bool isDissolved(Classifier eigenvariable) const {
    return nodes[eigenvariable].isDissolved;
  }

private:
  static constexpr unsigned noEdge = ~0U;

  struct Node {
    enum class Kind : uint8_t { Variable, Eigenvariable, Union };

    Kind kind = Kind::Variable;
    bool isDissolved = false;
    /// An eigenvariable is its own scope.
    Scope scope = closed;
    /// The outer classifier of an eigenvariable, or the sides of a union.
    Classifier first = closed, second = closed;
    /// Of a scope: its size, and an ancestor for searches in logarithmic time.
    unsigned depth = 0;
    Scope jump = closed;
    /// An eigenvariable prints as `d` and this.
    unsigned number = 0;
    unsigned lastOut = noEdge, lastIn = noEdge;
    mlir::Operation *binder = nullptr;
    DepthSet value;
  };

  /// The value of `from` bounds that of a variable `to`, or is part of another.
  struct Edge {
    Classifier from, to;
    unsigned previousOut, previousIn;
    Reason reason;
  };

  Classifier addNode(Node node);
  void addEdge(Classifier from, Classifier to, Reason reason = {});
  DepthSet evaluate(const Edge &edge) const;
  Scope parentOf(Scope scope) const { return nodes[nodes[scope].first].scope; }
  Scope ancestorOf(Scope scope, unsigned depth) const;
  bool isInScope(Classifier classifier, Classifier eigenvariable) const;

  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::vector<Demand> demands;
  unsigned eigenvariables = 0;
};

} // namespace jabs::stage

#endif // JABS_ANALYSIS_SCOPES_CLASSIFIERS_H
