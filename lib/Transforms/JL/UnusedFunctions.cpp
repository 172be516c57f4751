//===- UnusedFunctions.cpp - Erases what nothing calls --------------------===//

#include "UnusedFunctions.h"

using namespace mlir;
using namespace jabs::jl;

/// The attribute in which `op` may name a function. `SymbolTable` would intern
/// a dictionary for each operation, which takes as long as all of folding.
static Attribute calleesOf(Operation *op) {
  return TypeSwitch<Operation *, Attribute>(op)
      .Case<CallOp, ApplyOp>([](auto call) { return call.getTargetsAttr(); })
      .Case([](InvokeOp call) { return call.getCalleeAttr(); })
      .Default([](Operation *other) {
        return isa_and_present<JLDialect>(other->getDialect())
                   ? other->getRawDictionaryAttrs()
                   : other->getAttrDictionary();
      });
}

void jabs::jl::eraseUnusedFunctions(ModuleOp module,
                                    ArrayRef<FuncOp> candidates) {
  DenseMap<Attribute, FuncOp> unused;
  for (FuncOp function : candidates)
    unused[function.getSymNameAttr()] = function;
  SmallVector<Operation *> pending;
  for (Operation &op : module.getOps())
    if (auto function = dyn_cast<FuncOp>(op);
        !function || !unused.contains(function.getSymNameAttr()))
      pending.push_back(&op);

  AttrTypeWalker uses;
  uses.addWalk([&](FlatSymbolRefAttr use) {
    if (FuncOp needed = unused.lookup(use.getAttr())) {
      unused.erase(use.getAttr());
      pending.push_back(needed);
    }
  });
  while (!pending.empty() && !unused.empty())
    pending.pop_back_val()->walk([&](Operation *op) {
      if (Attribute callees = calleesOf(op))
        uses.walk(callees);
    });
  for (auto [name, function] : unused)
    function.erase();
}
