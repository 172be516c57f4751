//===- Conditions.cpp - What tests tell inside a body ---------------------===//

#include "BodyInference.h"

using namespace jabs;
using mlir::Block;
using mlir::Operation;
using mlir::Value;

Fact BodyInference::narrow(Value value, Value condition, bool outcome) {
  Fact fact = currentFact(value);
  Conditional test = lattice.outcomes(currentFact(condition));
  if (!test.on(outcome).isPossible)
    return {};
  uintptr_t subject = subjectOf(value);
  if (subject == subjectOf(condition))
    return lattice.meet(fact, lattice.boolean(outcome)).withUnset(false);
  for (const Refinement &refinement : test.on(outcome).refinements)
    if (refinement.subject == subject)
      return lattice.meet(fact, refinement.fact)
          .withUnset(fact.maybeUnset() && refinement.fact.maybeUnset());
  return fact;
}

Fact BodyInference::bindRefinements(Fact result, ArrayRef<Value> operands) {
  if (!result.conditional())
    return result;
  auto bind = [&](bool, ArrayRef<Refinement> byPosition, RefinementList &list) {
    for (auto [position, fact] : byPosition) {
      Value operand = position < operands.size() ? operands[position] : Value();
      if (!operand || operand.getDefiningOp<jl::ConstantOp>())
        continue;
      list.push_back({subjectOf(operand), fact});
      refineOwners(operand, fact, list);
      // The outcome of one test may tell that of another, as with `!`.
      const Conditional *inner = currentFact(operand).conditional();
      if (std::optional<bool> outcome = fact.constantBool(); inner && outcome) {
        if (!inner->on(*outcome).isPossible)
          return false;
        llvm::append_range(list, inner->on(*outcome).refinements);
      }
    }
    return true;
  };
  return rewriteRefinements(lattice, result, bind);
}

/// Adds to a `Bool` what the branches that lead straight to `at` have shown, so
/// that `a isa T && b` still tells of `a` after its two paths meet.
Fact BodyInference::withPathConditions(Fact flag, Operation *at,
                                       mlir::BlockOperand *edge) {
  constexpr unsigned longestPath = 12;
  if (!isBool(flag))
    return flag;
  SmallVector<Refinement> known;
  Block *block = at->getBlock();
  for (unsigned length = 0; length < longestPath; ++length) {
    if (!edge && !block->hasOneUse())
      break;
    edge = edge ? edge : &*block->use_begin();
    if (auto branch = dyn_cast<jl::IfOp>(edge->getOwner())) {
      const FactState *condition =
          getLatticeElementFor(getProgramPointAfter(at), branch.getCondition());
      if (const Conditional *test = condition->fact.conditional())
        llvm::append_range(known,
                           test->on(edge->getOperandNumber() == 0).refinements);
    }
    block = std::exchange(edge, nullptr)->getOwner()->getBlock();
  }
  return addRefinements(lattice, flag, known);
}

/// Keeps the refinements of the body's arguments, and names those by position.
Fact BodyInference::exportRefinements(Fact result, Value returnedValue) {
  Block &entry = specialization.code->getRegion(0).front();
  Method *method = specialization.method;
  size_t fixedCount = entry.getNumArguments() - (method && method->isVariadic);
  auto addAs = [&](uintptr_t subject, Fact fact, RefinementList &list) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    auto *pointer = reinterpret_cast<void *>(subject);
    auto argument =
        dyn_cast<mlir::BlockArgument>(Value::getFromOpaquePointer(pointer));
    if (argument && argument.getOwner() == &entry &&
        argument.getArgNumber() < fixedCount)
      list.push_back({argument.getArgNumber() + 1, fact});
  };
  return rewriteRefinements(
      lattice, result,
      [&](bool outcome, ArrayRef<Refinement> old, RefinementList &list) {
        for (auto [subject, fact] : old)
          addAs(subject, fact, list);
        addAs(subjectOf(returnedValue), lattice.boolean(outcome), list);
        return true;
      });
}

//===----------------------------------------------------------------------===//
// Tests of fields
//===----------------------------------------------------------------------===//

BodyInference::FieldPath BodyInference::pathOf(Value value) {
  Value origin = shape.originOf(value);
  // A change of the path is announced as one of the origin's fact.
  if (origin != value && origin.getDefiningOp())
    getLatticeElementFor(getProgramPointAfter(visiting), origin);
  return fieldPaths.lookup(origin);
}

void BodyInference::noteFieldRead(Operation *op, std::optional<FieldRead> read,
                                  ArrayRef<Value> operands) {
  constexpr size_t longestPath = 4;
  FieldPath path;
  if (read && read->position < operands.size() && operands[read->position]) {
    Value owner = operands[read->position];
    path.push_back({shape.originOf(owner), read->type, read->index});
    llvm::append_range(path, pathOf(owner));
    path.truncate(std::min(path.size(), longestPath));
  }
  Value result = op->getResult(0);
  if (path == fieldPaths.lookup(result))
    return;
  fieldPaths[result] = std::move(path);
  propagateIfChanged(getLatticeElement(result), mlir::ChangeResult::Change);
}

/// Adds what the `fact` of a value tells of the structs that it was read from.
void BodyInference::refineOwners(Value field, Fact fact, RefinementList &list) {
  for (const FieldStep &step : pathOf(field)) {
    auto fields = llvm::map_to_vector(step.type->fieldTypes(), [&](Type *type) {
      return lattice.ofType(type);
    });
    fields[step.index] = lattice.meet(
        fields[step.index], lattice.forgetRefinements(fact).withUnset(false));
    fact = step.type->isTuple() ? lattice.tupleOf(fields)
                                : lattice.structOf(step.type, fields);
    list.push_back({subjectOf(step.owner), fact});
  }
}

std::optional<FieldRead> BodyInference::returnedField() const {
  Method *method = specialization.method;
  std::optional<FieldRead> common;
  for (auto [op, value] : returned) {
    FieldPath path = fieldPaths.lookup(shape.originOf(op->getOperand(0)));
    auto owner = path.empty()
                     ? nullptr
                     : dyn_cast<mlir::BlockArgument>(path.front().owner);
    if (!owner || !owner.getOwner()->isEntryBlock())
      return std::nullopt;
    FieldRead read{owner.getArgNumber() + 1, path.front().type,
                   path.front().index};
    if ((common && common != read) || (method && method->isVariadic &&
                                       read.position == method->argumentCount))
      return std::nullopt;
    common = read;
  }
  return common;
}
