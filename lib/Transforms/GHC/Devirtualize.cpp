//===- Devirtualize.cpp - --devirtualize on the ghc dialect ---------------===//

#include "Rewrites.h"
#include "mlir/IR/Builders.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

static void turnIntoAssignment(UnifyOp op) {
  auto side = op->getAttrOfType<mlir::IntegerAttr>(fact::first);
  if (!side)
    return;
  bool isRight = !side.getValue().isZero();
  mlir::OpBuilder builder(op);
  AssignOp::create(builder, op.getLoc(), op.getOperand(isRight),
                   op.getOperand(!isRight));
  op.erase();
}

/// Puts each run of clauses that start by matching one argument in a switch.
static void formSwitches(PredicateOp predicate) {
  for (Operation *op = &predicate.getBody()->front(); op;
       op = op->getNextNode()) {
    std::optional<unsigned> argument = indexedArgument(op);
    if (!argument || indexedArgument(op->getNextNode()) != argument)
      continue;
    mlir::OpBuilder builder(op);
    auto group = SwitchOp::create(builder, op->getLoc(), *argument);
    mlir::Block &cases = group.getBodyRegion().emplaceBlock();
    op = group;
    while (indexedArgument(op->getNextNode()) == argument)
      op->getNextNode()->moveBefore(&cases, cases.end());
  }
}

namespace {
/// Makes calls direct. A clause that a call selects among several becomes a
/// predicate of its own.
class CallResolver {
public:
  explicit CallResolver(mlir::ModuleOp module) : symbols(module) {
    for (PredicateOp predicate : module.getOps<PredicateOp>())
      clauses[predicate.getSymNameAttr()] = predicate.getClauses();
  }

  void resolve(CallOp call) {
    ArrayRef<ClauseOp> candidates = clauses.at(call.getCalleeAttr().getAttr());
    auto selected = call->getAttrOfType<mlir::IntegerAttr>(fact::selects);
    if (candidates.size() > 1 && selected &&
        selected.getValue().ult(candidates.size())) {
      call.setCallee(
          declare(candidates[selected.getValue().getZExtValue()]).getSymName());
      call.setDirect(true);
    } else if (candidates.size() == 1) {
      call.setDirect(true);
    }
  }

  /// Comes last, so that the copies get all rewrites of their originals.
  void copyClauses() {
    for (auto [clause, predicate] : outlined)
      predicate.getBodyRegion().emplaceBlock().push_back(clause->clone());
  }

private:
  PredicateOp declare(ClauseOp clause) {
    PredicateOp &made = outlined[clause];
    if (made)
      return made;
    auto owner = clause->getParentOfType<PredicateOp>();
    std::string name = nameForPartOf(owner, symbols, suffixes[owner]);
    mlir::OpBuilder builder(owner);
    made = PredicateOp::create(builder, clause.getLoc(), name);
    symbols.insert(made);
    return made;
  }

  mlir::SymbolTable symbols;
  DenseMap<mlir::Attribute, SmallVector<ClauseOp>> clauses;
  llvm::MapVector<Operation *, PredicateOp> outlined;
  DenseMap<Operation *, unsigned> suffixes;
};
} // namespace

void ghc::devirtualize(mlir::ModuleOp module, DevirtualizeCounts &counts) {
  CallResolver resolver(module);
  auto predicates = llvm::to_vector(module.getOps<PredicateOp>());
  llvm::DenseSet<mlir::Attribute> switched;
  for (PredicateOp predicate : predicates) {
    formSwitches(predicate);
    if (!predicate.getOps<SwitchOp>().empty())
      switched.insert(predicate.getSymNameAttr());
  }
  auto rewrite = [&](Operation *member) {
    llvm::TypeSwitch<Operation *>(member)
        .Case<MatchOp, GuardOp, BuiltinOp>([](auto test) {
          if (test->hasAttr(fact::ready))
            test.setNowait(true);
        })
        .Case(turnIntoAssignment)
        .Case([&](CallOp call) {
          resolver.resolve(call);
          bool hasSwitch = switched.contains(call.getCalleeAttr().getAttr());
          ++(call.getDirect() ? counts.direct
             : hasSwitch      ? counts.split
                              : counts.dynamic);
        });
  };
  for (PredicateOp predicate : predicates)
    predicate->walk(rewrite);
  resolver.copyClauses();
}
