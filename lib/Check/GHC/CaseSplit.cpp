//===- CaseSplit.cpp - Telling apart goals that exclude each other --------===//

#include "CaseSplit.h"

#include "mlir/IR/Builders.h"
#include "mlir/IR/IRMapping.h"
#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

static constexpr size_t mostCopies = 16;

/// The symbols that `value` may have, if it surely gets no more than one of
/// them and they can be listed.
static SmallVector<Functor> casesOf(GraphInference &inference, Value value) {
  GraphStore &store = inference.getStore();
  llvm::SmallSetVector<Functor, 4> cases;
  auto predicate = value.getParentRegion()->getParentOfType<PredicateOp>();
  for (const Specialization *context : inference.getReached(predicate)) {
    unsigned numWriters = 0;
    context->writesTo(value).forEachSender(
        [&](Writes::Port, Graph sent) { numWriters += store.isWritten(sent); });
    if (numWriters > 1 || context->writesTo(value).isCrowded())
      return {};
    for (const Branch &branch :
         store.writtenBranches(context->writesTo(value).all(store)))
      cases.insert(branch.functor);
  }
  if (cases.contains(Functor::AnyInteger) || cases.contains(Functor::AnyAtom))
    return {};
  return SmallVector<Functor>(cases.getArrayRef());
}

/// Each case is a symbol for each of some variables.
using Case = SmallVector<std::pair<Value, Functor>, 2>;

static SmallVector<Case> casesOf(GraphInference &inference, ClauseOp clause) {
  llvm::MapVector<Value, unsigned> numCalls;
  for (CallOp call : clause.getOps<CallOp>())
    for (Value argument : call.getArguments())
      ++numCalls[argument];
  SmallVector<Case> cases(1);
  for (auto [value, count] : numCalls) {
    SmallVector<Functor> symbols =
        count > 1 ? casesOf(inference, value) : SmallVector<Functor>();
    if (symbols.size() < 2 || symbols.size() * cases.size() > mostCopies)
      continue;
    for (const Case &earlier : std::exchange(cases, {}))
      for (Functor symbol : symbols)
        cases.emplace_back(earlier).emplace_back(value, symbol);
  }
  return cases;
}

CaseSplit::CaseSplit(mlir::ModuleOp original, GraphInference &inference,
                     ArrayRef<Operation *> clauses) {
  mlir::IRMapping copies;
  for (Operation *clause : clauses) {
    SmallVector<Case> cases = casesOf(inference, cast<ClauseOp>(clause));
    if (cases.size() == 1)
      continue;
    if (!module)
      module = cast<mlir::ModuleOp>(original->clone(copies));
    Operation *whole = copies.lookup(clause);
    mlir::OpBuilder builder(whole);
    for (const Case &each : cases) {
      mlir::IRMapping values;
      builder.clone(*clause, values);
      for (auto [value, functor] : each)
        assumptions[values.lookup(value)] =
            inference.getStore().symbolOf(functor);
    }
    whole->erase();
  }
}
