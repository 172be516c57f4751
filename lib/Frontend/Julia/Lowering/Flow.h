//===- Flow.h - From variables to SSA values --------------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_FLOW_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_FLOW_H

#include "Code.h"

namespace jabs::syntax::lowering {

/// What may have happened to a variable's current binding, on some path.
enum VariableState : uint8_t {
  MayBeUnset = 1,
  MayBeWritten = 2,
  MayBeCaptured = 4,
};

/// Drops unreachable blocks, orders the rest, and lists their predecessors.
void orderBlocks(Body &body);

/// Does that, and finds the dominators and the dominance frontiers.
void analyzeFlow(Body &body);

/// Sets `reaching` on each access to a variable. The definitions that reads
/// depend on get their `state` and, if they are phis, their operands; other
/// phis cost no more than their placement.
void linkDefinitions(Unit &unit, Body &body);

/// Writes the code that loads the body's own captures, and the code that reads
/// those of the closures that it makes. The enclosing body must be finished.
void expandCaptures(Unit &unit, Body &body);

/// Gives a box to each captured variable that cannot be copied, and a check to
/// each read that may find its variable unset. Says whether anything changed.
bool insertBoxesAndChecks(Unit &unit, Body &body);

/// Runs the above, then leaves only the operations and block arguments that are
/// needed, in as few blocks as it can.
void convertToSSA(Unit &unit, Body &body);

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_FLOW_H
