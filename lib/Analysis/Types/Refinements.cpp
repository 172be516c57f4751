//===- Refinements.cpp - Arithmetic on what tests tell --------------------===//

#include "Refinements.h"

using namespace jabs;

/// Sorts by subject, and meets what is said of the same one.
static void normalize(FactLattice &lattice, RefinementList &list) {
  SmallVector<Refinement> merged;
  for (const Refinement &next : list) {
    auto *place = llvm::partition_point(merged, [&](const Refinement &other) {
      return other.subject < next.subject;
    });
    if (place != merged.end() && place->subject == next.subject)
      place->fact = lattice.meet(place->fact, next.fact);
    else
      merged.insert(place, next);
  }
  list = std::move(merged);
}

Fact jabs::rewriteRefinements(
    FactLattice &lattice, Fact fact,
    function_ref<bool(bool, ArrayRef<Refinement>, RefinementList &)> rewrite) {
  Conditional before = lattice.outcomes(fact);
  auto rebuild = [&](bool outcome, RefinementList &list) {
    bool isPossible = before.on(outcome).isPossible &&
                      rewrite(outcome, before.on(outcome).refinements, list);
    if (!isPossible)
      list.clear();
    normalize(lattice, list);
    return Conditional::Outcome{isPossible, list};
  };
  SmallVector<Refinement> ifTrue, ifFalse;
  return lattice.conditional(rebuild(true, ifTrue), rebuild(false, ifFalse))
      .withUnset(fact.maybeUnset());
}

Fact jabs::addRefinements(FactLattice &lattice, Fact fact,
                          ArrayRef<Refinement> known) {
  if (known.empty())
    return fact;
  return rewriteRefinements(
      lattice, fact, [&](bool, ArrayRef<Refinement> old, RefinementList &list) {
        llvm::append_range(list, old);
        llvm::append_range(list, known);
        return true;
      });
}
