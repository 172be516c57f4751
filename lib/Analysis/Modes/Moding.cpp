//===- Moding.cpp - The mode constraints of a program ---------------------===//

#include "jabs/Analysis/Modes/Moding.h"

#include "llvm/ADT/TypeSwitch.h"

#include <deque>

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

bool ghc::usesVectorsAsArrays(mlir::ModuleOp module) {
  bool found = false;
  module.walk([&](Operation *op) {
    found |= llvm::is_contained({Builtin::Element, Builtin::NewVector,
                                 Builtin::SetElement, Builtin::Join,
                                 Builtin::Split, Builtin::Merge},
                                builtinOf(op).value_or(Builtin::Wait));
  });
  return found;
}

namespace {
class Generator {
public:
  /// The arguments of predicates must be the first roots of `problem`.
  Generator(mlir::ModuleOp module, ModeProblem &problem,
            const DenseMap<mlir::Attribute, unsigned> &firstArguments,
            const Respelling &respelling)
      : problem(problem), firstArguments(firstArguments),
        respelling(respelling), indexesVectors(usesVectorsAsArrays(module)) {}

  void constrain(PredicateOp predicate, ClauseOp clause) {
    slots.clear();
    slotOf.clear();
    occurrences.clear();
    for (mlir::BlockArgument value : clause.getArguments())
      addSlot(value,
              argumentPath(predicate.getSymNameAttr(), value.getArgNumber()));
    for (Operation &op : clause.getGuard())
      constrainTest(&op);
    // Uses come after definitions, so this finds all occurrences of each value.
    for (Operation &op : llvm::reverse(*clause.getBody()))
      constrainUses(&op);
    for (VarOp variable : clause.getOps<VarOp>()) {
      reason = {ModeReason::BodyVariable, variable, variable};
      oneWriter(std::nullopt, occurrences[variable]);
    }
    for (Value value : clause.getArguments())
      llvm::append_range(slotOf[value]->occurrences, occurrences[value]);
    for (Slot &slot : slots)
      constrainSlot(slot, clause);
  }

  std::vector<ModeReason> reasons;

private:
  /// A place in the head, which may have several names.
  struct Slot {
    Value value;
    ModePath path;
    /// Where the body has it.
    SmallVector<ModePath, 2> occurrences;
    MatchOp match;
    SmallVector<Slot *, 2> arguments;
  };

  ModePath argumentPath(mlir::Attribute predicate, unsigned index) const {
    return static_cast<ModePath>(firstArguments.at(predicate) + index);
  }

  ModePath extend(ModePath path, Symbol symbol, unsigned index) {
    // Where vectors are indexed, all their elements have one mode.
    if (symbol.isVector() && indexesVectors)
      symbol.arity = index = 0;
    auto key = std::tuple(
        symbol.name, symbol.isVector() ? ~symbol.arity : symbol.arity, index);
    return problem.extend(path,
                          labels.try_emplace(key, labels.size()).first->second);
  }

  void add(ModeConstraint::Kind kind, ArrayRef<Submode> submodes) {
    problem.constraints.push_back({kind, SmallVector<Submode, 2>(submodes)});
    reasons.push_back(reason);
  }
  void input(Submode submode) { add(ModeConstraint::Input, submode); }
  void allInput(Submode submode) { add(ModeConstraint::OneWriter, ~submode); }
  void opposite(Submode a, Submode b) {
    add(ModeConstraint::OneWriter, {a, b});
  }

  void oneWriter(std::optional<Submode> definition, ArrayRef<ModePath> uses) {
    SmallVector<Submode> submodes(uses.begin(), uses.end());
    if (definition)
      submodes.push_back(*definition);
    reason.numOccurrences = submodes.size();
    if (!submodes.empty())
      add(ModeConstraint::OneWriter, submodes);
  }

  //===--------------------------------------------------------------------===//
  // Heads and guards
  //===--------------------------------------------------------------------===//

  Slot *addSlot(Value value, ModePath path) {
    slots.push_back({value, path, {}, {}, {}});
    return slotOf[value] = &slots.back();
  }

  void constrainMatch(MatchOp match, Slot &slot) {
    reason = {ModeReason::HeadFunctor, match, match.getTerm()};
    input(slot.path);
    if (slot.match && slot.match.getSymbol() == match.getSymbol()) {
      for (auto [value, shared] : llvm::zip(match.getResults(), slot.arguments))
        slotOf[value] = shared;
      return;
    }
    slot.match = match;
    slot.arguments.clear();
    for (auto [index, value] : llvm::enumerate(match.getResults()))
      slot.arguments.push_back(
          addSlot(value, extend(slot.path, match.getSymbol(), index)));
  }

  void constrainTest(Operation *op) {
    if (auto match = dyn_cast<MatchOp>(op))
      if (Slot *slot = slotOf.lookup(match.getTerm()))
        return constrainMatch(match, *slot);
    auto guard = dyn_cast<GuardOp>(op);
    if (!guard || op == respelling.dropped ||
        guard.getBuiltin() == Builtin::Display)
      return;
    bool isDeep = llvm::is_contained({Builtin::Same, Builtin::Compare},
                                     guard.getBuiltin());
    for (Value value : guard.getInputs()) {
      reason = {isDeep ? ModeReason::GuardDeepRead : ModeReason::GuardRead, op,
                value};
      if (Slot *slot = slotOf.lookup(value))
        isDeep ? allInput(slot->path) : input(slot->path);
    }
  }

  void constrainSlot(Slot &slot, ClauseOp clause) {
    if (!slot.match) {
      reason = {ModeReason::HeadVariable, clause, slot.value};
      return oneWriter(~Submode(slot.path), slot.occurrences);
    }
    // The body has the matched term where it has the variable.
    reason = {ModeReason::BodyFunctor, slot.match, slot.value};
    for (ModePath path : slot.occurrences) {
      input(path);
      for (auto [index, argument] : llvm::enumerate(slot.arguments))
        argument->occurrences.push_back(
            extend(path, slot.match.getSymbol(), index));
    }
  }

  /// The body may only read what a guard has computed or taken out of a term.
  void constrainGuardResults(Operation *op) {
    std::optional<Builtin> builtin = builtinOf(op);
    bool areIntegers =
        builtin && infoOf(*builtin).family != BuiltinInfo::Accessor;
    for (Value value : op->getResults()) {
      reason = {ModeReason::BodyFunctor, op, value};
      if (Slot *slot = slotOf.lookup(value))
        llvm::append_range(slot->occurrences, occurrences[value]);
      else
        for (ModePath path : occurrences[value])
          areIntegers ? input(path) : allInput(path);
    }
  }

  //===--------------------------------------------------------------------===//
  // Bodies
  //===--------------------------------------------------------------------===//

  ModePath addOccurrence(mlir::OpOperand &use, ModePath path) {
    return occurrences[&use == respelling.use ? respelling.value : use.get()]
        .emplace_back(path);
  }
  ModePath addOccurrence(mlir::OpOperand &use) {
    return addOccurrence(use, problem.addRoot());
  }

  void constrainUses(Operation *op) {
    reason = {ModeReason::BuiltinMode, op, {}};
    llvm::TypeSwitch<Operation *>(op)
        .Case<UnifyOp, AssignOp>([&](Operation *) {
          reason.rule = ModeReason::Unification;
          ModePath left = addOccurrence(op->getOpOperand(0));
          opposite(left, addOccurrence(op->getOpOperand(1)));
        })
        .Case([&](CallOp call) {
          for (mlir::OpOperand &use : call.getArgumentsMutable())
            addOccurrence(use, argumentPath(call.getCalleeAttr().getAttr(),
                                            use.getOperandNumber()));
          for (mlir::OpOperand &use : call.getPriorityMutable())
            input(addOccurrence(use));
        })
        .Case([&](TermOp term) { constrainTerm(term); })
        .Case([&](BuiltinOp goal) { constrainBuiltin(goal); })
        .Case<MatchOp, GuardOp>(
            [&](Operation *) { constrainGuardResults(op); });
  }

  void constrainTerm(TermOp term) {
    SmallVector<ModePath, 2> paths = occurrences[term];
    if (paths.size() > 1 && !term.getArguments().empty()) {
      // A term that is shared is as a variable that is unified with it.
      ModePath side = problem.addRoot();
      reason = {ModeReason::BodyVariable, term, term};
      oneWriter(~Submode(side), paths);
      paths = {side};
    }
    reason = {ModeReason::BodyFunctor, term, term};
    for (ModePath path : paths) {
      input(path);
      for (mlir::OpOperand &use : term->getOpOperands())
        addOccurrence(use,
                      extend(path, term.getSymbol(), use.getOperandNumber()));
    }
  }

  //===--------------------------------------------------------------------===//
  // Builtins
  //===--------------------------------------------------------------------===//

  ModePath elementOfVector(ModePath vector) {
    return extend(vector, Symbol::vector(1), 0);
  }

  /// Gives all tails of a list its mode, and returns the path of its elements.
  ModePath elementOfList(ModePath list) {
    opposite(list, ~Submode(extend(list, Symbol::cons(), 1)));
    return extend(list, Symbol::cons(), 0);
  }

  void constrainOutputStream(ModePath stream) {
    input(stream);
    ModePath element = elementOfList(stream);
    input(element);
    for (const StreamMessage &message : streamMessages()) {
      Symbol symbol = Symbol::functor(message.name, message.arity);
      if (message.hasPayload())
        allInput(extend(element, symbol, 0));
      if (message.hasReply)
        input(~Submode(extend(element, symbol, message.arity - 1)));
    }
  }

  void constrainOpenStreams(ModePath requests) {
    ModePath request = elementOfList(requests);
    input(request);
    for (StringRef name : standardStreams) {
      ModePath answer = extend(request, Symbol::functor(name, 1), 0);
      input(~Submode(answer));
      constrainOutputStream(extend(answer, Symbol::functor("normal", 1), 0));
    }
  }

  /// `ports` has the inputs, then the results.
  void constrainPorts(Builtin builtin, ArrayRef<ModePath> ports) {
    auto copyElements = [&](unsigned from, unsigned to) {
      ModePath source = elementOfVector(ports[from]);
      opposite(source, elementOfVector(ports[to]));
      input(~Submode(ports[to]));
    };
    switch (builtin) {
    case Builtin::Functor:
    case Builtin::Element:
    case Builtin::Arg:
      allInput(ports[builtin == Builtin::Arg]);
      for (ModePath result : ports.drop_front(infoOf(builtin).inputs.size()))
        allInput(~Submode(result));
      return;
    case Builtin::NewVector:
      input(~Submode(ports[1]));
      input(~Submode(elementOfVector(ports[1])));
      return opposite(elementOfList(ports[0]), elementOfVector(ports[1]));
    case Builtin::SetElement:
      copyElements(0, 4);
      opposite(ports[2], elementOfVector(ports[4]));
      input(~Submode(ports[3]));
      return opposite(ports[3], elementOfVector(ports[0]));
    case Builtin::Join:
      copyElements(0, 2);
      return copyElements(1, 2);
    case Builtin::Split:
      copyElements(0, 2);
      return copyElements(0, 3);
    case Builtin::Merge: {
      opposite(ports[0], ~Submode(elementOfVector(ports[0])));
      input(~Submode(ports[1]));
      ModePath element = elementOfList(ports[0]);
      return opposite(element, elementOfList(ports[1]));
    }
    case Builtin::OutStream:
      return constrainOutputStream(ports[0]);
    case Builtin::OpenStreams:
      return constrainOpenStreams(ports[0]);
    case Builtin::Print:
    case Builtin::NewString:
      allInput(ports[0]);
      [[fallthrough]];
    default:
      for (ModePath result : ports.drop_front(infoOf(builtin).inputs.size()))
        input(~Submode(result));
    }
  }

  void constrainBuiltin(BuiltinOp goal) {
    const BuiltinInfo &info = infoOf(goal.getBuiltin());
    SmallVector<ModePath> ports;
    for (mlir::OpOperand &use : goal->getOpOperands()) {
      ports.push_back(addOccurrence(use));
      if (info.waitsFor(use.getOperandNumber()))
        input(ports.back());
    }
    for (size_t count = info.numResults; count; --count)
      ports.push_back(problem.addRoot());
    constrainPorts(goal.getBuiltin(), ports);
    for (auto [value, port] : llvm::zip(
             goal.getOutputs(), ArrayRef(ports).take_back(info.numResults)))
      if (!occurrences[value].empty())
        oneWriter(port, occurrences[value]);
      else if (goal.getBuiltin() != Builtin::Merge)
        allInput(~Submode(port));
  }

  ModeProblem &problem;
  const DenseMap<mlir::Attribute, unsigned> &firstArguments;
  const Respelling &respelling;
  DenseMap<std::tuple<StringRef, unsigned, unsigned>, uint32_t> labels;
  bool indexesVectors;
  /// That of the constraints now being added.
  ModeReason reason = {};

  // Of the current clause.
  std::deque<Slot> slots;
  DenseMap<Value, Slot *> slotOf;
  DenseMap<Value, SmallVector<ModePath, 2>> occurrences;
};
} // namespace

Moding::Moding(mlir::ModuleOp module, const Respelling &respelling) {
  ModeProblem problem;
  std::vector<ModePath> arguments;
  for (PredicateOp predicate : module.getOps<PredicateOp>()) {
    firstArguments[predicate.getSymNameAttr()] = arguments.size();
    for (unsigned count = predicate.getArity(); count; --count)
      arguments.push_back(problem.addRoot());
  }
  Generator generator(module, problem, firstArguments, respelling);
  for (PredicateOp predicate : module.getOps<PredicateOp>())
    for (ClauseOp clause : predicate.getClauses())
      generator.constrain(predicate, clause);

  ModeSolution solution = solveModes(problem, arguments);
  polarities = std::move(solution.polarities);
  wellModed = solution.isWellModed;
  for (ArrayRef<unsigned> conflict : solution.conflicts) {
    conflicts.emplace_back();
    for (unsigned index : conflict)
      conflicts.back().push_back(generator.reasons[index]);
  }
}
