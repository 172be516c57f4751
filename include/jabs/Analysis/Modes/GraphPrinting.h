//===- GraphPrinting.h - Graphs as text and pictures ------------*- C++ -*-===//

#ifndef JABS_ANALYSIS_MODES_GRAPHPRINTING_H
#define JABS_ANALYSIS_MODES_GRAPHPRINTING_H

#include "jabs/Analysis/Modes/TypeGraph.h"

namespace jabs::ghc {

/// Prints graphs as a grammar, or for Graphviz. `?f` is a symbol that is read,
/// `!f@10` one that the goal on line 10 writes, and `_` is anything else.
class GraphPrinter {
public:
  /// `nameOf` gives the place of a goal.
  GraphPrinter(const GraphStore &store,
               function_ref<std::string(Occurrence)> nameOf)
      : store(store), nameOf(nameOf) {}

  /// A line for each root, then a rule for each node that these name.
  struct Grammar {
    SmallVector<std::string> roots, rules;
  };
  Grammar grammarOf(ArrayRef<Graph> roots) const;

  /// Prints a cluster in which `title` points to the roots. `id` must differ
  /// among the clusters of a picture.
  void printCluster(raw_ostream &os, unsigned id, StringRef title,
                    ArrayRef<Graph> roots, ArrayRef<std::string> labels) const;

  /// A path as a pattern with `*` at its end, such as `[_|f(*)]`.
  std::string spellPath(ArrayRef<Step> path) const;

private:
  std::string spell(Functor functor, ArrayRef<std::string> arguments) const;
  std::string spell(const Branch &branch,
                    ArrayRef<std::string> arguments) const;

  const GraphStore &store;
  function_ref<std::string(Occurrence)> nameOf;
};

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_GRAPHPRINTING_H
