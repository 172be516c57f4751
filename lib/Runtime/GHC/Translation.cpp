//===- Translation.cpp - From the ghc dialect to instructions -------------===//

#include "Machine.h"
#include "jabs/Dialect/GHC/GHCOps.h"
#include "jabs/Support/Locations.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;
using mlir::ValueRange;

namespace {
class Translator {
public:
  Translator(const RunOptions &options, Machine &machine)
      : heap(machine.heap), atoms(machine.atoms), code(machine.code),
        isObserved(options.observer) {
    if (options.seed)
      random.emplace(~*options.seed);
  }

  void translate(EntryOp entry) {
    emit({.opcode = Opcode::Resume});
    addCallSite(entry, entry.getCalleeAttr(), 0);
    DenseMap<mlir::Attribute, uint32_t> entries;
    for (auto predicate : entry->getBlock()->getOps<PredicateOp>()) {
      entries[predicate.getSymNameAttr()] = here();
      code.predicates[here()] = predicate;
      translate(predicate);
    }
    for (auto [site, callee] : callees)
      code.sites[site].entry = entries.lookup(callee);
  }

private:
  /// Tests that do not know yet where to go when they fail.
  using Jumps = SmallVector<uint32_t>;
  /// With fewer clauses, trying each is faster than a table.
  static constexpr size_t fewestForTable = 4;

  uint32_t here() const { return code.instructions.size(); }
  void emit(Instruction instruction) {
    code.instructions.push_back(instruction);
  }
  void emitTest(Instruction instruction) {
    failures.push_back(here());
    emit(instruction);
  }
  void land(const Jumps &jumps) {
    for (uint32_t jump : jumps)
      code.instructions[jump].next = here();
  }

  uint32_t addSite(Site site) {
    code.numRegisters = std::max(code.numRegisters, site.arity);
    code.sites.push_back(site);
    return code.sites.size() - 1;
  }

  uint32_t addCallSite(Operation *op, mlir::FlatSymbolRefAttr callee,
                       uint32_t arity) {
    StringRef name = callee.getValue().rsplit('/').first;
    name.consume_front("main:");
    callees.emplace_back(code.sites.size(), callee.getAttr());
    return addSite({op, name, std::nullopt, arity});
  }

  uint32_t addBuiltinSite(BuiltinOp op) {
    uint32_t site = addSite({op, op.getCallee(), op.getBuiltin(),
                             op->getNumOperands() + op->getNumResults() + 1});
    if (op.getBuiltin() == Builtin::OpenStreams)
      for (StringRef name : standardStreams)
        addSite({op, name, Builtin::OutStream, 2});
    return site;
  }

  //===--------------------------------------------------------------------===//
  // Registers
  //===--------------------------------------------------------------------===//

  Register allocate(unsigned count = 1) {
    numUsed += count;
    code.numRegisters = std::max(code.numRegisters, numUsed);
    return numUsed - count;
  }

  Register define(ValueRange values) {
    Register first = allocate(values.size()), next = first;
    for (Value value : values)
      registers[value] = next++;
    return first;
  }

  Register addConstant(Word term) {
    code.constants.push_back(term);
    return -static_cast<Register>(code.constants.size());
  }

  /// A variable is made only when it is first needed.
  Register use(Value value) {
    if (!registers.contains(value))
      emit({.opcode = Opcode::NewVariable, .c = define(value)});
    return registers.lookup(value);
  }

  SmallVector<Register> use(ValueRange values) {
    return llvm::map_to_vector(values, [&](Value value) { return use(value); });
  }

  Register addList(ArrayRef<Register> list) {
    llvm::append_range(code.operands, list);
    return code.operands.size() - list.size();
  }

  //===--------------------------------------------------------------------===//
  // Terms and tests
  //===--------------------------------------------------------------------===//

  Word buildConstant(const Symbol &symbol, ArrayRef<Word> arguments) {
    if (symbol.isInteger())
      return makeInteger(symbol.value);
    if (symbol.isVector())
      return Array::create(heap, VectorFunctor, arguments, /*shared=*/true);
    if (symbol.kind == Symbol::Kind::String)
      return Array::create(
          heap, StringFunctor,
          llvm::map_to_vector(symbol.name.bytes(), makeInteger),
          /*shared=*/true);
    if (symbol.isCons())
      return heap.newCons(arguments[0], arguments[1]);
    uint32_t name = atoms.intern(symbol.name);
    return symbol.isAtom() ? makeAtom(name) : heap.newObject(name, arguments);
  }

  Word keyOf(const Symbol &symbol) {
    return symbolKey(
        buildConstant(symbol, SmallVector<Word>(symbol.arity, nil)));
  }

  void translateOp(TermOp op) {
    Symbol symbol = op.getSymbol();
    SmallVector<Register> arguments = use(op.getArguments());
    if (llvm::all_of(arguments, [](Register r) { return r < 0; })) {
      auto words = llvm::map_to_vector(
          arguments, [&](Register r) { return code.constants[-r - 1]; });
      registers[op] = addConstant(buildConstant(symbol, words));
      code.constantRegisters[op] = registers[op];
    } else if (symbol.isCons()) {
      emit({.opcode = Opcode::NewCons,
            .a = arguments[0],
            .b = arguments[1],
            .c = define(op.getResult())});
    } else {
      emit({.opcode =
                symbol.isVector() ? Opcode::NewVector : Opcode::NewStructure,
            .b = addList(arguments),
            .c = define(op.getResult()),
            .word = makeHeader(atoms.intern(symbol.name), symbol.arity)});
    }
  }

  void translateOp(MatchOp op) {
    Symbol symbol = op.getSymbol();
    Instruction test = {.opcode = Opcode::MatchStructure,
                        .a = use(op.getTerm()),
                        .b = static_cast<Register>(symbol.arity),
                        .c = define(op.getResults()),
                        .word = keyOf(symbol)};
    if (symbol.isAtom() || symbol.isInteger()) {
      test.opcode = Opcode::MatchAtomic;
    } else if (symbol.isCons()) {
      test.opcode = Opcode::MatchCons;
    } else if (symbol.isVector()) {
      test.opcode = Opcode::MatchVector;
    } else if (symbol.kind == Symbol::Kind::String) {
      test.opcode = Opcode::MatchString;
      test.b = addConstant(buildConstant(symbol, {}));
      code.constantRegisters[op] = test.b;
    }
    emitTest(test);
  }

  /// An instruction for a builtin: `onIntegers` if it is one of those.
  Instruction apply(Operation *op, Opcode onIntegers, Opcode general) {
    Builtin builtin = *builtinOf(op);
    SmallVector<Register> inputs = use(op->getOperands());
    Register results = define(op->getResults());
    if (infoOf(builtin).takesIntegers())
      return {onIntegers, builtin, inputs.front(), inputs.back(), results};
    return {general, builtin, 0, addList(inputs), results};
  }

  void translateOp(GuardOp op) {
    emitTest(apply(op,
                   op->getNumResults() ? Opcode::Calculate : Opcode::Compare,
                   Opcode::Test));
  }

  void translateOp(FailOp) { emitTest({.opcode = Opcode::Fail}); }

  //===--------------------------------------------------------------------===//
  // Goals
  //===--------------------------------------------------------------------===//

  void translateOp(BuiltinOp op) {
    if (infoOf(op.getBuiltin()).isProcess()) {
      use(op.getOutputs());
      return goals.push_back(op);
    }
    Instruction instruction = apply(op, Opcode::Compute, Opcode::Apply);
    instruction.next = addBuiltinSite(op);
    emit(instruction);
  }

  void translateOp(CallOp op) { goals.push_back(op); }

  void unify(Operation *op) {
    Value left = op->getOperand(0), right = op->getOperand(1);
    if (registers.contains(left) && !registers.contains(right))
      std::swap(left, right);
    Register value = use(right);
    // A variable that does not exist yet can simply be the other side.
    if (auto [entry, isNew] = registers.try_emplace(left, value); !isNew)
      emit({.opcode = Opcode::Unify,
            .a = entry->second,
            .b = value,
            .next = addSite({op, {}, {}})});
  }
  void translateOp(UnifyOp op) { unify(op); }
  void translateOp(AssignOp op) { unify(op); }

  /// Puts `arguments` in the first registers, some of which they may be.
  void moveToFront(MutableArrayRef<Register> arguments) {
    auto size = static_cast<Register>(arguments.size());
    numUsed = std::max<unsigned>(numUsed, size);
    SmallVector<Register> sources(arguments);
    for (Register index = 0; index < size; ++index)
      if (Register from = sources[index];
          from >= 0 && from < index && sources[from] != from)
        emit({.opcode = Opcode::Move,
              .a = from,
              .c = arguments[index] = allocate()});
    for (Register index = 0; index < size; ++index)
      if (arguments[index] != index)
        emit({.opcode = Opcode::Move, .a = arguments[index], .c = index});
  }

  /// Returns whether it has ended the body, which it may if `isFirst`.
  bool startGoal(Operation *op, bool isFirst) {
    auto call = dyn_cast<CallOp>(op);
    SmallVector<Register> arguments =
        use(call ? call.getArguments() : op->getOperands());
    if (!call) {
      arguments.append(use(op->getResults()));
      arguments.push_back(addConstant(nil));
    }
    uint32_t site =
        call ? addCallSite(op, call.getCalleeAttr(), arguments.size())
             : addBuiltinSite(cast<BuiltinOp>(op));
    if (call && call.getPriority()) {
      emit({.opcode = Opcode::SpawnWithPriority,
            .a = use(call.getPriority()),
            .b = addList(arguments),
            .c = call.getLower(),
            .next = site});
      return false;
    }
    if (isFirst)
      moveToFront(arguments);
    emit({.opcode = isFirst ? Opcode::Execute : Opcode::Spawn,
          .b = isFirst ? 0 : addList(arguments),
          .next = site});
    return isFirst;
  }

  //===--------------------------------------------------------------------===//
  // Clauses
  //===--------------------------------------------------------------------===//

  void observe(Operation *op, ValueRange terms) {
    emit({.opcode = Opcode::Observe,
          .a = static_cast<Register>(terms.size()),
          .b = addList(use(terms)),
          .next = addSite({op, {}, {}})});
  }

  Jumps translate(ClauseOp clause) {
    registers.clear();
    numUsed = 0;
    define(clause.getArguments());
    for (Operation &op : *clause.getBody()) {
      if (isObserved && isa<CommitOp>(op))
        observe(&op, clause.getArguments());
      else if (isObserved && !isa<TermOp, VarOp, FailOp>(op))
        observe(&op, op.getOperands());
      llvm::TypeSwitch<Operation *>(&op)
          .Case<TermOp, MatchOp, GuardOp, FailOp, BuiltinOp, CallOp, UnifyOp,
                AssignOp>([&](auto typed) { translateOp(typed); });
    }
    // The ready goals are a stack, so this runs them in the source's order.
    bool hasEnded = false;
    while (!goals.empty()) {
      Operation *goal = goals.pop_back_val();
      hasEnded = startGoal(goal, goals.empty());
    }
    if (!hasEnded)
      emit({.opcode = Opcode::Proceed});
    return std::exchange(failures, {});
  }

  /// Shuffles each run of clauses if the choice among them is to be random.
  SmallVector<Operation *> inOrderOfTrial(mlir::Block &block) {
    auto ops = llvm::to_vector(llvm::make_pointer_range(block));
    for (size_t first = 0, index = 0; random && index < ops.size(); ++index) {
      if (isa<ClauseOp, SwitchOp>(ops[index]))
        std::swap(ops[index], ops[first + random->below(index - first + 1)]);
      else
        first = index + 1;
    }
    return ops;
  }

  void translateIndexed(ArrayRef<Operation *> clauses, unsigned argument) {
    if (clauses.size() < fewestForTable) {
      for (Operation *clause : clauses)
        land(translate(cast<ClauseOp>(clause)));
      return;
    }
    Jumps unmatched = {here()};
    emit({.opcode = Opcode::Switch,
          .a = static_cast<Register>(argument),
          .b = static_cast<Register>(code.switches.size())});
    DenseMap<Word, uint32_t> &table = code.switches.emplace_back();
    DenseMap<Word, Jumps> failuresByKey;
    for (auto clause : llvm::map_range(clauses, llvm::CastTo<ClauseOp>)) {
      Word key = keyOf(clause.getLeadingMatch().getSymbol());
      table.try_emplace(key, here());
      land(failuresByKey[key]);
      failuresByKey[key] = translate(clause);
    }
    land(unmatched);
    for (const Jumps &jumps : failuresByKey.values())
      land(jumps);
  }

  void translate(PredicateOp predicate) {
    SmallVector<Operation *> ops = inOrderOfTrial(*predicate.getBody());
    for (ArrayRef<Operation *> rest = ops; !rest.empty();) {
      if (std::optional<unsigned> argument = indexedArgument(rest.front())) {
        ArrayRef<Operation *> run = rest.take_while(
            [&](Operation *op) { return indexedArgument(op) == argument; });
        translateIndexed(run, *argument);
        rest = rest.drop_front(run.size());
        continue;
      }
      Operation *op = rest.consume_front();
      if (auto clause = dyn_cast<ClauseOp>(op))
        land(translate(clause));
      else if (auto group = dyn_cast<SwitchOp>(op))
        translateIndexed(inOrderOfTrial(*group.getBody()), group.getArgument());
      else if (isa<OtherwiseOp>(op))
        emit({.opcode = Opcode::Otherwise});
    }
    emit({.opcode = Opcode::NoClause});
  }

  Heap &heap;
  AtomTable &atoms;
  Code &code;
  bool isObserved;
  std::optional<Random> random;
  SmallVector<std::pair<uint32_t, mlir::Attribute>> callees;

  // Of the current clause.
  DenseMap<Value, Register> registers;
  unsigned numUsed = 0;
  Jumps failures;
  SmallVector<Operation *> goals;
};
} // namespace

llvm::Error ghc::runProgram(mlir::ModuleOp module, const RunOptions &options) {
  EntryOp entry = findEntry(module);
  if (!entry)
    return toolError({},
                     "nothing to run: there is no main:main/0, and no --goal");
  auto locate = [](Operation *op) { return placeOf(op->getLoc()); };
  Machine machine(options, locate);
  Translator(options, machine).translate(entry);
  llvm::Error outcome = machine.run();
  options.output->flush();
  return outcome;
}
