//===- Lowering.cpp - From KL1 to the ghc dialect -------------------------===//

#include "jabs/Frontend/GHC/Lowering.h"

#include "Clauses.h"
#include "jabs/Dialect/GHC/GHCOps.h"
#include "jabs/Support/Locations.h"
#include "jabs/Support/Recursion.h"
#include "mlir/IR/Builders.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Location;
using mlir::Operation;
using mlir::Value;

namespace {
class Lowering {
public:
  Lowering(mlir::ModuleOp module, SourceManager &sources,
           Complaints &complaints)
      : module(module), builder(module.getContext()), sources(sources),
        complaints(complaints), termType(builder.getType<TermType>()) {}

  void lowerPredicate(const Predicate &predicate) {
    builder.setInsertionPointToEnd(module.getBody());
    auto op = PredicateOp::create(
        builder, locate(predicate.clauses.front().loc), predicate.name);
    mlir::Block &clauses = op.getBodyRegion().emplaceBlock();
    for (const Clause &clause : predicate.clauses) {
      builder.setInsertionPointToEnd(&clauses);
      if (clause.separator == Separator::Otherwise)
        OtherwiseOp::create(builder, locate(clause.loc));
      else if (clause.separator == Separator::Alternatively)
        AlternativelyOp::create(builder, locate(clause.loc));
      lowerClause(clause);
    }
  }

private:
  Location locate(llvm::SMLoc loc) {
    return locationOf(sources.locate(loc), builder.getContext());
  }

  /// A location that also names those of `terms` that are variables.
  Location locate(llvm::SMLoc loc, ArrayRef<const Term *> terms) {
    SmallVector<StringRef> names;
    for (const Term *term : terms)
      names.push_back(term && term->isVariable() ? term->variable->name : "");
    return withVariableNames(locate(loc), names);
  }

  Value &valueOf(const Term *variable) {
    return values[variable->variable->resolve()];
  }

  void lowerClause(const Clause &clause) {
    values.clear();
    isInGuard = true;
    auto op = ClauseOp::create(builder, locate(clause.loc));
    mlir::Block &block = op.getBodyRegion().emplaceBlock();
    builder.setInsertionPointToEnd(&block);
    for (const Term *pattern : clause.head)
      match(block.addArgument(termType, locate(pattern->loc, pattern)),
            pattern);
    lowerGuard(clause.guard);
    CommitOp::create(builder, op.getLoc());
    isInGuard = false;
    for (const Goal &goal : clause.body)
      lowerGoal(goal);
  }

  //===--------------------------------------------------------------------===//
  // Terms
  //===--------------------------------------------------------------------===//

  Operation *apply(Builtin builtin, ArrayRef<Value> inputs, Location loc) {
    const BuiltinInfo &info = infoOf(builtin);
    SmallVector<mlir::Type> types(info.numResults, termType);
    if (isInGuard)
      return GuardOp::create(builder, loc, types, info.name, inputs);
    return BuiltinOp::create(builder, loc, types, info.name, inputs);
  }

  Value build(const Term *term) {
    if (term->isVariable()) {
      Value &value = valueOf(term);
      if (!value)
        value = VarOp::create(builder, locate(term->loc, term), termType);
      return value;
    }
    if (term->kind == Term::Kind::Value)
      return compute((*term)[0], /*mustCheck=*/true);
    SmallVector<Value> arguments = build(term->arguments);
    return TermOp::create(builder, locate(term->loc), termType,
                          toAttribute(builder.getContext(), term->symbol),
                          arguments);
  }

  SmallVector<Value> build(ArrayRef<const Term *> terms) {
    SmallVector<Value> built;
    for (const Term *term : terms)
      built.push_back(recurse([&] { return build(term); }));
    return built;
  }

  /// `mustCheck` asks for an integer even if the expression is a variable.
  Value compute(const Term *expression, bool mustCheck) {
    if (expression->isVariable() && mustCheck)
      return apply(Builtin::Plus, build(expression), locate(expression->loc))
          ->getResult(0);
    if (!expression->isStructure() || expression->symbol.isInteger())
      return build(expression);
    std::optional<Builtin> builtin = arithmeticOperator(expression->symbol);
    if (!builtin) {
      if (expression->is("int", 1))
        complaints.unsupported(expression->loc, "floating-point arithmetic");
      else
        complaints.invalid(expression->loc, "expected an integer expression");
      return build(expression);
    }
    SmallVector<Value, 2> inputs;
    for (const Term *operand : expression->arguments)
      inputs.push_back(recurse([&] { return compute(operand, false); }));
    return apply(*builtin, inputs, locate(expression->loc))->getResult(0);
  }

  //===--------------------------------------------------------------------===//
  // Guards
  //===--------------------------------------------------------------------===//

  void match(Value value, const Term *pattern) {
    if (pattern->isVariable() && !valueOf(pattern)) {
      valueOf(pattern) = value;
      if (Operation *op = value.getDefiningOp(); isa_and_present<GuardOp>(op) &&
                                                 op->getNumResults() == 1 &&
                                                 variableName(value).empty())
        op->setLoc(withVariableNames(op->getLoc(), pattern->variable->name));
      return;
    }
    if (!pattern->isStructure()) {
      apply(Builtin::Same, {build(pattern), value}, locate(pattern->loc));
      return;
    }
    SmallVector<mlir::Type> types(pattern->arguments.size(), termType);
    auto op = MatchOp::create(
        builder, locate(pattern->loc, pattern->arguments), types, value,
        toAttribute(builder.getContext(), pattern->symbol));
    for (unsigned index = 0; index < types.size(); ++index)
      recurse([&] { match(op->getResult(index), (*pattern)[index]); });
  }

  /// Whether every named variable of `term` has a value.
  bool isKnown(const Term *term) {
    bool known = true;
    forEachVariable(term, [&](Variable *variable) {
      known &= values.lookup(variable) ||
               (variable->name.empty() && term->isStructure());
    });
    return known;
  }

  /// Lowers a guard test, unless it needs a value that no test has given yet.
  bool tryTest(const Goal &test) {
    if (test.kind == Goal::Apply) {
      if (!llvm::all_of(test.arguments,
                        [&](const Term *term) { return isKnown(term); }))
        return false;
      Operation *op = apply(test.builtin, build(test.arguments),
                            locate(test.loc, test.results));
      for (auto [result, pattern] : llvm::zip(op->getResults(), test.results))
        if (pattern)
          match(result, pattern);
      return true;
    }
    const Term *subject = test.arguments[0], *pattern = test.arguments[1];
    if (pattern->kind == Term::Kind::Value || !isKnown(subject) ||
        (subject->isStructure() && !pattern->isStructure() && isKnown(pattern)))
      std::swap(subject, pattern);
    if (!isKnown(subject))
      return false;
    match(build(subject), pattern);
    return true;
  }

  void lowerGuard(ArrayRef<Goal> tests) {
    auto pending = llvm::to_vector(llvm::make_pointer_range(tests));
    while (!pending.empty()) {
      SmallVector<const Goal *> postponed;
      for (const Goal *test : pending)
        if (!tryTest(*test))
          postponed.push_back(test);
      if (postponed.size() == pending.size())
        return rejectUnknownVariable(*pending.front());
      pending = std::move(postponed);
    }
  }

  void rejectUnknownVariable(const Goal &test) {
    StringRef name = "_";
    for (const Term *argument : test.arguments)
      forEachVariable(argument, [&](Variable *variable) {
        if (!values.lookup(variable) && !variable->name.empty())
          name = variable->name;
      });
    complaints.invalid(test.loc, "neither the head nor the guard gives '" +
                                     name + "' a value for this test");
  }

  //===--------------------------------------------------------------------===//
  // Bodies
  //===--------------------------------------------------------------------===//

  void lowerGoal(const Goal &goal) {
    SmallVector<Value> arguments = build(goal.arguments);
    Location loc = locate(goal.loc);
    if (goal.kind == Goal::Unify) {
      UnifyOp::create(builder, loc, arguments[0], arguments[1]);
    } else if (goal.kind == Goal::Call) {
      Value priority = goal.priority ? build(goal.priority) : Value();
      CallOp::create(builder, loc, goal.callee, arguments, priority,
                     priority && goal.isPriorityLower);
    } else {
      Operation *op = apply(goal.builtin, arguments, loc);
      for (auto [result, term] : llvm::zip(op->getResults(), goal.results))
        if (term)
          UnifyOp::create(builder, loc, build(term), result);
    }
  }

  mlir::ModuleOp module;
  mlir::OpBuilder builder;
  SourceManager &sources;
  Complaints &complaints;
  TermType termType;
  DenseMap<Variable *, Value> values;
  bool isInGuard = false;
};
} // namespace

static llvm::Expected<const Term *> readGoal(SourceManager &sources,
                                             StringRef text, TermArena &arena) {
  if (text.empty())
    return nullptr;
  auto terms = readTerms(sources, sources.add(goalFileName, text), arena,
                         /*stopIsOptional=*/true);
  if (!terms)
    return terms.takeError();
  if (terms->size() != 1)
    return toolError({}, "the goal must be one term");
  return terms->front();
}

/// A mistake in the goal is one of usage, not of the program.
static llvm::Error blameGoalOnUsage(llvm::Error error) {
  return llvm::handleErrors(std::move(error),
                            [](std::unique_ptr<Problem> problem) {
                              if (problem->place.file == goalFileName)
                                problem->fault = Fault::Tool;
                              return llvm::Error(std::move(problem));
                            });
}

static llvm::Error lower(mlir::ModuleOp module, SourceManager &sources,
                         ArrayRef<SourceFile> files, StringRef goalText) {
  TermArena arena;
  std::vector<std::vector<const Term *>> sentences;
  llvm::Error problems = llvm::Error::success();
  for (SourceFile file : files) {
    if (auto terms = readTerms(sources, file, arena))
      sentences.push_back(std::move(*terms));
    else
      problems = llvm::joinErrors(std::move(problems), terms.takeError());
  }
  if (problems)
    return problems;
  llvm::Expected<const Term *> goal = readGoal(sources, goalText, arena);
  if (!goal)
    return goal.takeError();

  llvm::StringSet<> defined;
  for (PredicateOp predicate : module.getOps<PredicateOp>())
    defined.insert(predicate.getSymName());
  Complaints complaints(sources);
  NormalProgram program =
      normalize(sentences, *goal, std::move(defined), arena, complaints);
  if (llvm::Error error = complaints.take())
    return error;

  Lowering lowering(module, sources, complaints);
  for (const Predicate &predicate : program.predicates)
    lowering.lowerPredicate(predicate);
  EntryOp entry = findEntry(module);
  if (entry && *goal) {
    entry.setCallee(program.entry);
  } else if (!entry && !program.entry.empty()) {
    auto builder = mlir::OpBuilder::atBlockBegin(module.getBody());
    EntryOp::create(builder, module.lookupSymbol(program.entry)->getLoc(),
                    program.entry);
  }
  return complaints.take();
}

llvm::Error ghc::lowerProgram(mlir::ModuleOp module, SourceManager &sources,
                              ArrayRef<SourceFile> files, StringRef goal) {
  module.getContext()->getOrLoadDialect<GHCDialect>();
  return blameGoalOnUsage(lower(module, sources, files, goal));
}
