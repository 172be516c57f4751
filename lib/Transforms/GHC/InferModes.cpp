//===- InferModes.cpp - Writes inferred facts into the IR -----------------===//

#include "Rewrites.h"
#include "jabs/Analysis/Modes/GraphPrinting.h"
#include "jabs/Analysis/Modes/ModeAnalysis.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/Verifier.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

namespace {
class Annotator {
public:
  explicit Annotator(mlir::ModuleOp module)
      : analysis(module), builder(module.getContext()),
        hasEntry(findEntry(module) != nullptr) {
    counts.specializations = analysis.graphs.getReached().size();
    for (PredicateOp predicate : module.getOps<PredicateOp>())
      for (auto [index, clause] : llvm::enumerate(predicate.getClauses()))
        clauseNumbers[clause] = index;
  }

  void annotate(PredicateOp predicate) {
    predicate->walk(forgetFacts);
    annotateSignature(predicate);
    for (ClauseOp clause : predicate.getClauses()) {
      mark(clause, fact::unreached,
           hasEntry && !analysis.factsOf(&clause.getBody()->front()).isReached);
      for (Operation &op : *clause.getBody())
        annotateMember(&op);
    }
  }

  InferenceCounts counts;

private:
  static void forgetFacts(Operation *op) {
    if (op->getDiscardableAttrDictionary().empty())
      return;
    for (StringRef name :
         {fact::modes, fact::types, fact::bound, fact::unreached, fact::never,
          fact::safe, fact::ready, fact::integral, fact::known, fact::first,
          fact::selects})
      op->removeDiscardableAttr(name);
  }

  void mark(Operation *op, StringRef name, bool holds) {
    if (holds)
      op->setDiscardableAttr(name, builder.getUnitAttr());
  }

  void annotateSignature(PredicateOp predicate) {
    SmallVector<StringRef> modes;
    SmallVector<int64_t> bound;
    for (unsigned index = 0; index < predicate.getArity(); ++index) {
      std::optional<Polarity> polarity =
          analysis.moding.polarityOf(predicate, index);
      modes.push_back(!polarity                   ? "any"
                      : *polarity == Polarity::In ? "in"
                                                  : "out");
      ++counts.arguments;
      counts.modedArguments += polarity.has_value();
      if (analysis.boundness.isBound(predicate, index))
        bound.push_back(index);
    }
    if (!modes.empty())
      predicate->setDiscardableAttr(fact::modes,
                                    builder.getStrArrayAttr(modes));
    if (!bound.empty())
      predicate->setDiscardableAttr(fact::bound,
                                    builder.getI64ArrayAttr(bound));

    auto nameOf = [&](Occurrence goal) { return analysis.graphs.nameOf(goal); };
    GraphPrinter::Grammar grammar =
        GraphPrinter(analysis.graphs.getStore(), nameOf)
            .grammarOf(analysis.graphs.modedTypesOf(predicate));
    auto lines = llvm::to_vector_of<StringRef>(
        llvm::concat<std::string>(grammar.roots, grammar.rules));
    if (!lines.empty())
      predicate->setDiscardableAttr(fact::types,
                                    builder.getStrArrayAttr(lines));
  }

  bool isReady(Operation *op) {
    std::optional<Builtin> builtin = builtinOf(op);
    return (!builtin || infoOf(*builtin).isShallow() ||
            builtin == Builtin::Differ) &&
           llvm::all_of(op->getOpOperands(), [&](mlir::OpOperand &use) {
             return analysis.boundness.isBound(use);
           });
  }

  bool isIntegral(Operation *op) {
    std::optional<Builtin> builtin = builtinOf(op);
    return builtin && infoOf(*builtin).takesIntegers() &&
           llvm::all_of(op->getOperands(), [&](mlir::Value operand) {
             return analysis.isInteger(operand);
           });
  }

  void annotateOperands(Operation *op) {
    SmallVector<mlir::Attribute> constants(op->getNumOperands(),
                                           builder.getUnitAttr());
    bool knowsAny = false;
    for (mlir::OpOperand &use : op->getOpOperands()) {
      std::optional<Symbol> constant = analysis.constantOf(use.get());
      if (!constant || !analysis.boundness.isBound(use))
        continue;
      constants[use.getOperandNumber()] =
          toAttribute(builder.getContext(), *constant);
      knowsAny = true;
    }
    if (knowsAny)
      op->setDiscardableAttr(fact::known, builder.getArrayAttr(constants));
  }

  void annotateMember(Operation *op) {
    ModeAnalysis::Facts facts = analysis.factsOf(op);
    bool isTest = isa<MatchOp, GuardOp, BuiltinOp>(op);
    mark(op, fact::ready, isTest && isReady(op));
    if (!facts.isReached)
      return;
    mark(op, fact::never, isTest && !facts.canSucceed);
    mark(op, fact::safe, isTest && facts.canSucceed && !facts.canFail);
    mark(op, fact::integral, isIntegral(op));
    if (!isa<MatchOp>(op))
      annotateOperands(op);
    if (isa<UnifyOp>(op) && !(facts.mayBeBound[0] && facts.mayBeBound[1]))
      op->setDiscardableAttr(fact::first,
                             builder.getI64IntegerAttr(facts.mayBeBound[0]));
    if (auto call = dyn_cast<CallOp>(op))
      if (ClauseOp clause = analysis.selectedBy(call);
          clause && (clause->getPrevNode() || clause->getNextNode()))
        op->setDiscardableAttr(
            fact::selects, builder.getI64IntegerAttr(clauseNumbers.at(clause)));
  }

  ModeAnalysis analysis;
  mlir::Builder builder;
  bool hasEntry;
  DenseMap<Operation *, unsigned> clauseNumbers;
};

/// Each rewrite infers anew when it is done, so that facts always describe the
/// IR that holds them.
struct GHCOptimizer : OptimizerInterface {
  using OptimizerInterface::OptimizerInterface;

  LogicalResult requireFacts(mlir::ModuleOp module) const override {
    if (!module->hasAttr(fact::inferred))
      inferModes(module);
    return success();
  }

  LogicalResult foldConstants(mlir::ModuleOp module,
                              FoldCounts &counts) const override {
    ghc::foldConstants(module, counts);
    return finish(module);
  }

  /// A switch is a table, so its size needs no limit.
  LogicalResult devirtualize(mlir::ModuleOp module, unsigned,
                             DevirtualizeCounts &counts) const override {
    ghc::devirtualize(module, counts);
    return finish(module);
  }

  static LogicalResult finish(mlir::ModuleOp module) {
    // Facts that were written by hand may have been wrong.
    if (failed(mlir::verify(module)))
      return failure();
    if (findEntry(module))
      module->setAttr(fact::specialized,
                      mlir::UnitAttr::get(module.getContext()));
    inferModes(module);
    return success();
  }
};
} // namespace

InferenceCounts ghc::inferModes(mlir::ModuleOp module) {
  if (!hasPredicates(module))
    return {};
  Annotator annotator(module);
  for (PredicateOp predicate : module.getOps<PredicateOp>())
    annotator.annotate(predicate);
  module->setAttr(fact::inferred, mlir::UnitAttr::get(module.getContext()));
  return annotator.counts;
}

bool ghc::isSpecialized(mlir::ModuleOp module) {
  return module->hasAttr(fact::specialized);
}

void ghc::registerOptimizer(mlir::DialectRegistry &registry) {
  registry.addExtension(+[](mlir::MLIRContext *, GHCDialect *dialect) {
    dialect->addInterfaces<GHCOptimizer>();
  });
}
