//===- GHCToLLVM.cpp - From the ghc dialect to the LLVM dialect -----------===//

#include "PredicateWriter.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

/// LLVM's time for a function grows faster than its size.
static constexpr size_t mostOperations = 3000;

std::string ghc::functionNameOf(StringRef predicate) {
  std::string name = "ghc.";
  llvm::raw_string_ostream(name).write_escaped(predicate);
  return name;
}

OperationSet ghc::findGroundTerms(PredicateOp predicate) {
  OperationSet ground;
  predicate.walk([&](TermOp op) {
    if (llvm::all_of(op.getArguments(), [&](Value argument) {
          return ground.contains(argument.getDefiningOp());
        }))
      ground.insert(op);
  });
  return ground;
}

std::optional<size_t> ghc::nativeSizeOf(PredicateOp predicate) {
  OperationSet ground = findGroundTerms(predicate);
  // What a guard has built stays on the heap if the guard fails.
  size_t size = 0, guardWords = predicate.getArity(), bodyWords = 0;
  for (ClauseOp clause : predicate.getClauses()) {
    size_t words = 0;
    for (Operation &op : *clause.getBody()) {
      if (ground.contains(&op))
        continue;
      // A goal that is handed back has its guards tried twice.
      if (builtinOf(&op) == Builtin::Display)
        return std::nullopt;
      size += 1 + (op.getNumOperands() + op.getNumResults()) / 4;
      if (!isa<MatchOp, GuardOp, CommitOp, FailOp>(op))
        words += 2 * op.getNumOperands() + op.getNumResults() + 2;
      else if (isa<CommitOp, FailOp>(op))
        guardWords += std::exchange(words, 0);
    }
    bodyWords = std::max(bodyWords, words);
  }
  if (size > mostOperations || guardWords + bodyWords > mostWordsPerReduction)
    return std::nullopt;
  return size;
}

SmallVector<Value> PredicateWriter::takeArguments(ValueRange registers) {
  auto arity = static_cast<int32_t>(predicate.getArity());
  SmallVector<Value> arguments(registers.take_front(arity));
  Value top = b.advance(MachineBuilder::StackTop, -(arity + 1));
  for (int32_t index = numArgumentRegisters; index < arity; ++index)
    arguments.push_back(b.load(top, -2 - index));
  return arguments;
}

SmallVector<PredicateWriter::Row>
PredicateWriter::makeRows(ValueRange arguments) {
  Operation *lastOtherwise = nullptr;
  for (OtherwiseOp op : predicate.getOps<OtherwiseOp>())
    lastOtherwise = op;
  SmallVector<Row> rows;
  for (ClauseOp clause : predicate.getClauses()) {
    if (clause->hasAttr(fact::unreached))
      continue;
    define(clause.getArguments(), arguments);
    Operation *place = predicate.getBody()->findAncestorOpInBlock(*clause);
    Row row = {&clause.getBody()->front(),
               lastOtherwise && place->isBeforeInBlock(lastOtherwise)};
    rows.push_back(isa<TermOp, VarOp>(row.next) ? advance(row) : row);
  }
  return rows;
}

void PredicateWriter::enterLoop(ValueRange arguments, Block *refused) {
  Knowledge::ScopeTy scope(known);
  // What is known of the first test's operands is known of every goal.
  ClauseOp first = predicate.getClauses().front();
  Operation *test =
      &*llvm::find_if_not(*first.getBody(), llvm::IsaPred<TermOp, VarOp>);
  SmallVector<Value> passed(arguments);
  for (auto [index, word] : llvm::enumerate(passed)) {
    bool isTested =
        llvm::is_contained(test->getOperands(), first.getArguments()[index]);
    if (loopArguments.integers[index])
      word = requireInteger(isTested ? test : nullptr, word, refused);
    else if (loopArguments.resolved[index])
      word = resolve(word);
  }
  b.jump(loop, passed);
}

void PredicateWriter::withinLimits(function_ref<void()> write) {
  Block *tests = b.addBlock(), *code = b.addBlock();
  b.jump(tests);
  b.enter(code);
  llvm::SaveAndRestore own(needs, Needs());
  write();

  b.enter(tests);
  auto check = [&](MachineBuilder::Cursor cursor, size_t limit) {
    b.jumpIf(b.compare(Compare::Ugt, b.read(cursor), b.loadState(limit)),
             handBack, Odds::Rarely);
  };
  if (needs.heap)
    check(MachineBuilder::HeapTop, offsetof(NativeState, heapLimit));
  if (needs.stack)
    check(MachineBuilder::StackTop, offsetof(NativeState, stackLimit));
  b.jump(code);
}

void PredicateWriter::writeSuspension(ValueRange arguments) {
  Value term = b.load(awaited);
  b.jumpIf(hasTag(term, Tag::Atomic), handBack, Odds::Seldom);
  pushFrame(arguments, 0);
  b.jumpIf(b.equals(b.callService(service::suspend, term),
                    static_cast<Word>(Outcome::Done)),
           proceed, Odds::Mostly);
  // Taking the arguments from the frame keeps them out of saved registers.
  b.tailCall(leaveName, loadRegisters());
}

SmallVector<Value> PredicateWriter::loadRegisters() {
  Value top = b.read(MachineBuilder::StackTop);
  SmallVector<Value> registers;
  for (int32_t depth = 2; registers.size() < numArgumentRegisters; ++depth)
    registers.push_back(b.load(top, -depth));
  return registers;
}

/// Each function has a copy of this, so that its jump is predicted apart.
void PredicateWriter::writeProceed() {
  Block *idle = b.addBlock();
  Value top = b.read(MachineBuilder::StackTop);
  b.jumpIf(b.compare(Compare::Ule, top,
                     b.loadState(offsetof(NativeState, stackFloor))),
           idle, Odds::Rarely);
  // A goal that is a record, not a frame, is for the machine to take.
  Value last = b.load(top, -1);
  b.jumpIf(b.equals(b.binary(Binary::And, last, 1), 0), idle, Odds::Rarely);

  SmallVector<Value> registers = loadRegisters();
  Value site = numberOf(last);
  b.storeState(site, offsetof(NativeState, site));
  b.tailCallSite(site, registers);

  b.enter(idle);
  b.storeState(b.word(NativeState::noGoal), offsetof(NativeState, site));
  b.jump(stop);
}

void PredicateWriter::write() {
  Knowledge::ScopeTy scope(known);
  b.setLocation(predicate.getLoc());
  ValueRange registers =
      b.beginFunction(functionNameOf(predicate.getSymName()));
  awaited = b.addLocal();
  addReciprocals();
  loop = b.addBlock(predicate.getArity());
  handBack = b.addBlock();
  proceed = b.addBlock();
  stop = b.addBlock();
  SmallVector<Value> given = takeArguments(registers);
  Block *refused = b.addBlock();
  enterLoop(given, refused);
  b.enter(refused);
  b.tailCall(leaveName, passArguments(given));

  b.enter(loop);
  ValueRange arguments = loop->getArguments();
  for (auto [index, word] : llvm::enumerate(arguments))
    if (loopArguments.integers[index] || loopArguments.resolved[index])
      learn(word, word, loopArguments.integers[index]);
  b.store(b.word(nil), awaited);
  Block *noneLeft = b.addBlock();
  withinLimits([&] { writeRows(makeRows(arguments), noneLeft); });

  b.setLocation(predicate.getLoc());
  b.enter(noneLeft);
  writeSuspension(arguments);
  b.enter(handBack);
  b.tailCall(leaveName, passArguments(arguments));
  b.enter(proceed);
  writeProceed();
  b.enter(stop);
  b.leave();
  b.endFunction();
}

void ghc::writeFunctions(ArrayRef<PredicateOp> predicates, Linkage &linkage,
                         mlir::ModuleOp target) {
  mlir::OpBuilder operations(target.getContext());
  MachineBuilder builder(operations, target);
  builder.writeEntrance(enterName);
  for (auto [index, argument] :
       llvm::enumerate(builder.beginFunction(leaveName)))
    builder.storeState(argument, offsetof(NativeState, operands), index);
  builder.leave();

  llvm::StringSet<> unit;
  for (PredicateOp predicate : predicates)
    unit.insert(predicate.getSymName());
  for (PredicateOp predicate : predicates)
    PredicateWriter(builder, linkage, unit, predicate).write();
}

namespace {
/// Stands in for a running machine.
class Numbering : public Linkage {
public:
  uint32_t atomOf(StringRef name) override {
    return atoms.try_emplace(name, atoms.size()).first->second;
  }
  uint32_t siteOf(Operation *goal) override {
    return sites.try_emplace(goal, sites.size()).first->second;
  }
  int32_t constantOf(Operation *op) override {
    return constants.try_emplace(op, constants.size()).first->second;
  }

private:
  llvm::StringMap<uint32_t> atoms = {{"[]", ghc::atomOf(nil)}};
  DenseMap<Operation *, uint32_t> sites;
  DenseMap<Operation *, int32_t> constants;
};
} // namespace

void ghc::convertToLLVM(mlir::ModuleOp module) {
  if (!hasPredicates(module))
    return;
  auto predicates = llvm::filter_to_vector(
      module.getOps<PredicateOp>(), [](PredicateOp predicate) {
        return nativeSizeOf(predicate).has_value();
      });
  Numbering numbering;
  writeFunctions(predicates, numbering, module);
  for (Operation &op : llvm::make_early_inc_range(module.getOps()))
    if (isa<PredicateOp, EntryOp>(op))
      op.erase();
  module->removeAttr(fact::inferred);
  module->removeAttr(fact::specialized);
}
