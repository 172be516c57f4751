//===- Labels.cpp - The facts of a body that people are shown -------------===//

#include "Labels.h"

#include "jabs/Report/Bodies.h"

using namespace jabs;

BodyLabels jabs::collectLabels(FactLattice &lattice,
                               const Specialization &body) {
  const Specialization::Details &details = *body.details;
  BodyLabels result;
  // Names that lowering and hygiene make have a `#`.
  auto addVariable = [&](StringRef name, Fact fact) {
    if (name.empty() || name.contains('#'))
      return false;
    Fact &known = result.variables[name];
    known = lattice.join(known, lattice.ofType(fact.type()));
    return true;
  };
  forEachArgument(body, addVariable);

  for (mlir::Operation &op : body.code->getRegion(0).getOps()) {
    if (!details.effects.contains(&op) || op.getNumResults() == 0)
      continue;
    Fact fact =
        lattice.forgetRefinements(details.facts.lookup(op.getResult(0)));
    auto named = dyn_cast<mlir::NameLoc>(op.getLoc());
    auto call = details.calls.find(&op);
    if (named && addVariable(named.getName(), fact))
      result.labels.push_back({&op, named.getName(), nullptr, fact});
    else if (call != details.calls.end() && !isa<jl::BuiltinOp>(op) &&
             call->second.signature && !call->second.signature->isBottom())
      result.labels.push_back({&op, {}, call->second.signature, fact});
    else if (auto global = dyn_cast<jl::GetGlobalOp>(op);
             global && details.effects.lookup(&op) != Effects::None)
      result.labels.push_back(
          {&op, global.getGlobal().getName(), nullptr, fact});
  }
  return result;
}

std::string jabs::spellConstant(Program &program, Fact fact) {
  if (fact.isJustType() || !fact.constant() ||
      !isValidParameter(fact.constant()))
    return {};
  return " = " + program.spell(fact.constant());
}
