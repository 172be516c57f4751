//===- TypeMap.cpp - Inferred types by their place in the source ----------===//

#include "jabs/Report/Bodies.h"
#include "jabs/Report/TypePage.h"

#include "Labels.h"
#include "jabs/Support/Locations.h"

using namespace jabs;
using Grade = TypeMap::Grade;

static Grade gradeOf(Type *type) {
  if (type->isBottom())
    return Grade::Never;
  if (isDispatchLeaf(type))
    return Grade::Concrete;
  return llvm::all_of(unionMembers(type), isDispatchLeaf) ? Grade::Union
                                                          : Grade::Abstract;
}

void TypeMap::describe(mlir::Operation *op, const Twine &subject, Fact fact) {
  constexpr size_t mostDescriptions = 16;
  Program &program = inference.program;
  std::pair description(gradeOf(fact.type()),
                        (subject + "::" + program.spell(fact.type()) +
                         spellConstant(program, fact))
                            .str());
  Spot &spot = byPlace[placeOf(op->getLoc())];
  if (llvm::is_contained(spot.descriptions, description))
    return;
  spot.grade = std::max(spot.grade, description.first);
  auto *better = llvm::find_if(spot.descriptions, [&](const auto &other) {
    return other.first < description.first;
  });
  spot.descriptions.insert(better, std::move(description));
  if (spot.descriptions.size() > mostDescriptions) {
    spot.descriptions.pop_back();
    spot.hasMore = true;
  }
}

void TypeMap::addBody(const Specialization &body) {
  Program &program = inference.program;
  auto isNew = [&](mlir::Operation *op, Type *call, Fact fact) {
    return seen.insert({op, call, fact.type(), fact.constant()}).second;
  };
  BodyLabels found = collectLabels(inference.lattice, body);
  for (const Label &label : found.labels)
    if (body.isWritten(label.op) && isNew(label.op, label.call, label.fact))
      describe(label.op, label.subject(program), label.fact);

  // The start of a method stands for the whole of it.
  Fact result = inference.lattice.ofType(body.result.type());
  if (!body.method || !isNew(body.code, body.signature, result))
    return;
  describe(body.code, program.spellCall(body.signature), result);
  for (auto [name, fact] : found.variables)
    if (!fact.isBottom())
      describe(body.code, name, fact);
}

void TypeMap::walk(const Specialization &root, bool isHypothetical) {
  VisitedBodies visited;
  forEachReached(root, visited, [&](const Specialization &body) {
    if (body.method && body.method->isLibrary)
      return true;
    auto [known, isNew] =
        reached.try_emplace(body.code->getLoc(), isHypothetical);
    if (isHypothetical && !known->second)
      return false;
    addBody(body);
    return true;
  });
}

void TypeMap::add(const ResolvedCall &call) {
  for (const CallTarget &target : call.targets)
    if (target.specialization)
      add(*target.specialization);
}

void TypeMap::addIfUnreached(Method &method) {
  if (method.isGenerated || reached.contains(method.definition->getLoc()))
    return;
  for (Type *call : unionMembers(method.signature))
    walk(inference.inferBody(method.definition, &method, call),
         /*isHypothetical=*/true);
}
