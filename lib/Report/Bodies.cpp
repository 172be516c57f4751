//===- Bodies.cpp - Going through inferred code ---------------------------===//

#include "jabs/Report/Bodies.h"

#include "jabs/Dialect/JL/JLOps.h"

using namespace jabs;

void jabs::forEachReached(const Specialization &root, VisitedBodies &visited,
                          function_ref<bool(const Specialization &)> visit) {
  SmallVector<const Specialization *> pending;
  auto reach = [&](const Specialization *body) {
    if (body && body->details && visited.insert(body).second)
      pending.push_back(body);
  };
  for (reach(&root); !pending.empty();) {
    const Specialization &body = *pending.pop_back_val();
    if (!visit(body))
      continue;
    for (mlir::Operation &op : body.code->getRegion(0).getOps())
      if (auto call = body.details->calls.find(&op);
          call != body.details->calls.end())
        for (const CallTarget &target : call->second.targets)
          reach(target.specialization);
  }
}

void jabs::forEachArgument(const Specialization &body,
                           function_ref<void(StringRef, Fact)> visit) {
  auto method = dyn_cast<jl::MethodOp>(body.code);
  if (!method || !method.getArgumentNames())
    return;
  for (auto [name, argument] :
       llvm::zip(method.getArgumentNames()->getAsValueRange<mlir::StringAttr>(),
                 method.getBody().getArguments()))
    visit(name, body.details->facts.lookup(argument));
}
