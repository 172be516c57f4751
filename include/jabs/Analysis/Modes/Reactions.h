//===- Reactions.h - The transfer functions ---------------------*- C++ -*-===//
//
// An operation is joined to terms at its ports: its operands, then its results.
// At each port it receives what the rest of the program writes to that term,
// and it reacts by sending what it writes there, or passes on from its other
// ports. Every reaction is monotone.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_ANALYSIS_MODES_REACTIONS_H
#define JABS_ANALYSIS_MODES_REACTIONS_H

#include "jabs/Analysis/Modes/TypeGraph.h"
#include "jabs/Dialect/GHC/Builtins.h"

namespace jabs::ghc {

struct Reaction {
  explicit Reaction(size_t numPorts)
      : written(numPorts, Graph::Empty), passed(numPorts, Graph::Empty) {}

  /// For each port: the operation's own symbols, and those of others.
  SmallVector<Graph, 4> written, passed;
  /// If neither holds, the operation waits for ever.
  bool canSucceed = true, canFail = false;
};

/// `self` is the writer of whatever the operation writes.
Reaction reactToTerm(GraphStore &store, const Symbol &symbol, Writers self,
                     ArrayRef<Graph> received);
Reaction reactToMatch(GraphStore &store, const Symbol &symbol,
                      ArrayRef<Graph> received);
Reaction reactToUnification(ArrayRef<Graph> received);
Reaction reactToBuiltin(GraphStore &store, Builtin builtin, Writers self,
                        ArrayRef<Graph> received);

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_REACTIONS_H
