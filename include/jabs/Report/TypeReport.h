//===- TypeReport.h - Inferred types, for people ----------------*- C++ -*-===//
//
// These read `Specialization::Details`, which inference must have kept.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_REPORT_TYPEREPORT_H
#define JABS_REPORT_TYPEREPORT_H

#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/Report/Bodies.h"

namespace jabs {

/// Prints the source of each method that `call` reaches directly, with the type
/// of every variable and call. Variables need `Loader::marksAssignments`.
void printAnnotatedSource(raw_ostream &os, TypeInference &inference,
                          SourceManager &sources, const ResolvedCall &call);

/// How well the program's own code is inferred. An expression is a call or a
/// read of a global or captured variable that gives a value; it counts once in
/// each specialization.
class ConcreteShare {
public:
  /// Counts all that `call` reaches and that has not been counted.
  void add(const ResolvedCall &call);
  void print(raw_ostream &os) const;

private:
  void addBody(const Specialization &body);

  VisitedBodies visited;
  unsigned expressions = 0, concrete = 0, belowAny = 0;
};

} // namespace jabs

#endif // JABS_REPORT_TYPEREPORT_H
