//===- ConcreteShare.cpp - How much of a program is inferred concrete -----===//

#include "jabs/Report/TypeReport.h"

#include "llvm/Support/Format.h"

using namespace jabs;

void ConcreteShare::addBody(const Specialization &body) {
  for (auto [value, fact] : body.details->facts) {
    if (fact.isBottom() ||
        !isa_and_present<jl::ApplyOp, jl::BuiltinOp, jl::CallOp,
                         jl::GetGlobalOp, jl::InvokeOp, jl::LoadBoxOp>(
            value.getDefiningOp()))
      continue;
    ++expressions;
    concrete += isDispatchLeaf(fact.type());
    belowAny += fact.type() != core().any;
  }
}

void ConcreteShare::add(const ResolvedCall &call) {
  auto visit = [&](const Specialization &body) {
    if (!body.method || !body.method->isLibrary)
      addBody(body);
    return true;
  };
  for (const CallTarget &target : call.targets)
    if (target.specialization)
      forEachReached(*target.specialization, visited, visit);
}

void ConcreteShare::print(raw_ostream &os) const {
  auto share = [&](unsigned count) {
    return llvm::format("%.1f%%",
                        expressions ? 100.0 * count / expressions : 100);
  };
  os << expressions << " expressions: " << concrete << " concrete ("
     << share(concrete) << "), " << belowAny << " below Any ("
     << share(belowAny) << ")\n";
}
