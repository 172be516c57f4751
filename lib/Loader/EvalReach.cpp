//===- EvalReach.cpp - Which code may reach `eval` ------------------------===//

#include "EvalReach.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;

/// Calls `visit` on each global that `code` may use; `M.f` has only a symbol.
static void forEachMention(mlir::Operation *code,
                           function_ref<void(StringRef)> visit) {
  for (mlir::Operation &op : code->getRegion(0).getOps())
    llvm::TypeSwitch<mlir::Operation *>(&op)
        .Case<jl::CallOp, jl::GetGlobalOp>([&](auto use) {
          if (jl::GlobalAttr global = use.getGlobalAttr())
            visit(global.getName());
        })
        .Case([&](jl::ClosureOp closure) {
          visit(closure.getClosureType().getName());
        })
        .Case([&](jl::BuiltinOp builtin) { visit(builtin.getBuiltin()); })
        .Case([&](jl::ConstantOp constant) {
          if (auto symbol = dyn_cast<jl::SymbolAttr>(constant.getValue()))
            visit(symbol.getName());
        });
}

bool EvalReach::isTainted(StringRef name) const {
  return name == "eval" || name == "include" || name == "include_string" ||
         name == "evalfile" || tainted.contains(name);
}

void EvalReach::taint(StringRef name) {
  wasMentioned = true;
  SmallVector<StringRef> pending = {name};
  while (!pending.empty()) {
    StringRef next = pending.pop_back_val();
    if (tainted.insert(next).second)
      llvm::append_range(pending, mentionedBy.lookup(next));
  }
}

void EvalReach::addMethod(jl::MethodOp method, StringRef name) {
  forEachMention(method, [&](StringRef mentioned) {
    if (isTainted(mentioned))
      taint(name);
    else
      mentionedBy[mentioned].push_back(name);
  });
}

bool EvalReach::reachesEval(jl::ToplevelOp statement) const {
  bool evaluates = false;
  forEachMention(statement,
                 [&](StringRef name) { evaluates |= isTainted(name); });
  return evaluates;
}

bool EvalReach::addStatement(jl::ToplevelOp statement) {
  bool evaluates = tainted.contains(unnamed) || reachesEval(statement);
  wasMentioned |= evaluates;
  if (evaluates)
    for (auto store : statement.getBody().getOps<jl::SetGlobalOp>())
      taint(store.getGlobal().getName());
  return evaluates || !statement.getBody().getOps<jl::DefineOp>().empty();
}
