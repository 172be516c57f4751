//===- Decoration.cpp - From shapes to classifier constraints -------------===//
//
// In principle each unknown becomes a copy of its shape, with fresh classifiers
// that have its scope. But copies can be exponentially large, and functions and
// effects are invariant. So equal ones share their parts instead, and each
// class gets one variable, with the scope that its members have in common,
// which bounds all the classifiers in it.
//
//===----------------------------------------------------------------------===//

#include "Solving.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/Sequence.h"

using namespace jabs;
using namespace jabs::stage;
using Kind = Term::Kind;

namespace {
class Decoration {
public:
  Decoration(ConstraintSystem &system, Partition &shapes, Partition &equals)
      : system(system), classifiers(system.classifiers), shapes(shapes),
        equals(equals) {}

  void run();

private:
  bool isCode(TermId term) const { return shapes[term].kind == Kind::Code; }
  bool isNonEmpty(TermId effect) const {
    return shapes[effect].kind == Kind::Answer;
  }
  bool isCompound(TermId term) const {
    return isNonEmpty(term) || shapes[term].kind == Kind::Function;
  }

  Classifier classifierOf(TermId code);
  /// The classifier of the first entry of an effect, and the other entries.
  std::pair<Classifier, TermId> split(TermId effect);
  void equate(TermId a, TermId b, Reason reason);
  void resume(const Call &call);
  void delimit(const Delimiter &delimiter);
  void confineClasses();

  ConstraintSystem &system;
  ClassifierSystem &classifiers;
  Partition &shapes, &equals;
  /// The pairs of effects that a `throw` has already related.
  llvm::DenseSet<std::pair<TermId, TermId>> resumed;
};
} // namespace

Classifier Decoration::classifierOf(TermId code) {
  Term &term = system.terms[code];
  if (!term.classifier)
    term.classifier = classifiers.addVariable(term.scope);
  return *term.classifier;
}

std::pair<Classifier, TermId> Decoration::split(TermId effect) {
  // Only a `throw` gives an effect a shape without making it equal to another.
  if (equals[effect].isUnknown()) {
    Term shape = shapes[effect], copy = shape;
    copy.scope = system.terms[effect].scope;
    copy.storage = {
        system.add({Kind::UnknownType, {}, {}, copy.scope, copy.origin}),
        system.add({Kind::UnknownEffect, {}, {}, copy.scope, copy.origin})};
    TermId whole = system.add(copy);
    shapes.grow();
    equals.grow();
    for (auto [part, original] : llvm::zip_equal(copy.parts(), shape.parts()))
      shapes.merge(part, original);
    shapes.merge(whole, effect);
    equals.merge(whole, effect);
  }
  ArrayRef<TermId> parts = equals[effect].parts();
  return {classifierOf(parts[0]), parts[1]};
}

void Decoration::equate(TermId a, TermId b, Reason reason) {
  SmallVector<std::pair<TermId, TermId>> pending = {{a, b}};
  while (!pending.empty()) {
    auto [left, right] = pending.pop_back_val();
    if (isCode(left)) {
      classifiers.require(classifierOf(left), classifierOf(right), reason);
      classifiers.require(classifierOf(right), classifierOf(left), reason);
    } else if (isCompound(left) &&
               equals.rootOf(left) != equals.rootOf(right)) {
      for (auto [first, second] :
           llvm::zip(equals[left].parts(), equals[right].parts()))
        pending.emplace_back(first, second);
      equals.merge(left, right);
    }
  }
}

void Decoration::resume(const Call &call) {
  classifiers.require(*call.thrown, split(call.current).first, call.reason);
  TermId latent = call.latent, current = call.current;
  while (
      isNonEmpty(latent) && equals.rootOf(latent) != equals.rootOf(current) &&
      resumed.insert({equals.rootOf(latent), equals.rootOf(current)}).second) {
    auto [lower, latentRest] = split(latent);
    auto [upper, currentRest] = split(current);
    classifiers.require(upper, lower, call.reason);
    latent = latentRest;
    current = currentRest;
  }
}

/// An outermost delimiter needs no eigenvariable: nothing can pass it.
void Decoration::delimit(const Delimiter &delimiter) {
  if (!isNonEmpty(delimiter.outer))
    return classifiers.dissolve(delimiter.eigenvariable);
  classifiers.require(classifiers.outerOf(delimiter.eigenvariable),
                      split(delimiter.outer).first, delimiter.reason);
}

void Decoration::confineClasses() {
  auto compounds =
      llvm::make_filter_range(llvm::seq<TermId>(system.terms.size()),
                              [&](TermId term) { return isCompound(term); });
  // Both are indexed by the root of a class.
  std::vector<std::optional<Scope>> scopes(system.terms.size());
  std::vector<Classifier> bounds(system.terms.size());
  for (TermId term : compounds) {
    Scope own = system.terms[term].scope;
    std::optional<Scope> &scope = scopes[equals.rootOf(term)];
    scope = classifiers.commonScope(scope.value_or(own), own);
  }
  for (auto [scope, bound] : llvm::zip_equal(scopes, bounds))
    if (scope)
      bound = classifiers.addVariable(*scope);
  for (TermId root : compounds) {
    if (!scopes[root])
      continue;
    Reason reason{equals[root].origin};
    for (TermId part : equals[root].parts()) {
      if (isCode(part))
        classifiers.require(bounds[root], classifierOf(part), reason);
      else if (isCompound(part))
        classifiers.require(bounds[root], bounds[equals.rootOf(part)], reason);
    }
  }
}

void Decoration::run() {
  for (auto [expected, found, reason] : system.relations) {
    if (isCode(expected))
      classifiers.require(classifierOf(expected), classifierOf(found), reason);
    else
      equate(expected, found, reason);
  }
  for (const Call &call : system.calls)
    if (!call.thrown && isNonEmpty(call.latent))
      equate(call.current, call.latent, call.reason);
  for (const Call &call : system.calls)
    if (call.thrown && isNonEmpty(call.latent))
      resume(call);
  for (const Delimiter &delimiter : system.delimiters)
    delimit(delimiter);
  confineClasses();
}

void stage::decorate(ConstraintSystem &system, Partition &shapes,
                     Partition &equals) {
  Decoration(system, shapes, equals).run();
}
