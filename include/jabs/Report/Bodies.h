//===- Bodies.h - Going through inferred code -------------------*- C++ -*-===//

#ifndef JABS_REPORT_BODIES_H
#define JABS_REPORT_BODIES_H

#include "jabs/Analysis/Types/Specialization.h"
#include "llvm/ADT/DenseSet.h"

namespace jabs {

using VisitedBodies = llvm::DenseSet<const Specialization *>;

/// Calls `visit` on `root` and on all that it calls, in a repeatable order, but
/// for those in `visited` and those without details. It returns whether to go
/// on to a body's callees.
void forEachReached(const Specialization &root, VisitedBodies &visited,
                    function_ref<bool(const Specialization &)> visit);

/// Calls `visit` on each argument of `body`, if it is a method that names them.
void forEachArgument(const Specialization &body,
                     function_ref<void(StringRef name, Fact fact)> visit);

} // namespace jabs

#endif // JABS_REPORT_BODIES_H
