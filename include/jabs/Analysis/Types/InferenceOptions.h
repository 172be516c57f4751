//===- InferenceOptions.h - The limits of type inference --------*- C++ -*-===//

#ifndef JABS_ANALYSIS_TYPES_INFERENCEOPTIONS_H
#define JABS_ANALYSIS_TYPES_INFERENCEOPTIONS_H

#include "jabs/Lattice/Widening.h"

namespace jabs {

struct InferenceOptions {
  WideningLimits widening;
  /// The most combinations of union members that a call is split into.
  unsigned unionSplit = 16;
  /// The most methods of the library that one call is followed into. There is
  /// no such limit on the program's own methods.
  unsigned libraryMethods = 4;
  /// How many calls deep computed numbers are passed on as constants.
  unsigned constantDepth = 4;
  /// How long a call on constants may run to be replaced by its value.
  unsigned evaluationSteps = 20000;
  /// Without this, control is taken to follow every edge, as in the classic
  /// constant propagation that defines the goto language's results.
  bool prunesBranches = true;
  /// Whether each specialization keeps its `Details`.
  bool keepsDetails = false;
  /// Whether to infer for checking: `TypeFault`s are noted, and the program's
  /// own code keeps its details. That code goes on after a certain fault with
  /// an unknown value, so the facts are not those of any run.
  bool findsFaults = false;
  /// Whether what merely cannot be proved safe is noted too.
  bool findsUnproven = false;
};

} // namespace jabs

#endif // JABS_ANALYSIS_TYPES_INFERENCEOPTIONS_H
