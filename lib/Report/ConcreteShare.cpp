//===- ConcreteShare.cpp - How much of a program is inferred concrete -----===//

#include "jabs/Report/TypeReport.h"

#include "llvm/Support/Format.h"

using namespace jabs;

void ConcreteShare::add(const ResolvedCall &call) {
  SmallVector<Specialization *> pending;
  auto follow = [&](const ResolvedCall &next) {
    for (const CallTarget &target : next.targets)
      if (target.specialization && visited.insert(target.specialization).second)
        pending.push_back(target.specialization);
  };
  follow(call);
  while (!pending.empty()) {
    Specialization &current = *pending.pop_back_val();
    for (const auto &[op, next] : current.details->calls)
      follow(next);
    if (current.method && current.method->isLibrary)
      continue;
    for (auto [value, fact] : current.details->facts) {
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
