//===- Execution.cpp - The interpreter's loop -----------------------------===//

#include "Tiering.h"

using namespace jabs;
using namespace jabs::ghc;

// A goal that is not running is a record of its site and its arguments, or
// the top of a frame.

uint32_t Machine::load(Word goal) {
  if (isInteger(goal)) {
    auto site = static_cast<uint32_t>(integerOf(goal));
    std::generate_n(registers, code.sites[site].arity,
                    [&] { return scheduler.readyGoals().pop(); });
    return site;
  }
  ArrayRef<Word> fields = fieldsOf(goal);
  llvm::copy(fields.drop_front(), registers);
  return integerOf(fields.front());
}

Word Machine::saveGoal(uint32_t site, ArrayRef<Word> arguments) {
  Word goal = heap.newObject(makeHeader(RecordFunctor, 1 + arguments.size()));
  cellsOf(goal)[1] = makeInteger(site);
  llvm::copy(arguments, cellsOf(goal) + 2);
  return goal;
}

Word Machine::newGoal(uint32_t site, const Register *list) {
  uint32_t arity = code.sites[site].arity;
  Word goal = heap.newObject(makeHeader(RecordFunctor, 1 + arity));
  Word *cells = cellsOf(goal);
  cells[1] = makeInteger(site);
  for (uint32_t index = 0; index < arity; ++index)
    cells[2 + index] = registers[list[index]];
  return goal;
}

void Machine::suspend(uint32_t site, ArrayRef<Word> arguments) {
  scheduler.suspend(heap, saveGoal(site, arguments), awaited);
  awaited.clear();
}

void Machine::spawnWithPriority(Word goal, Word given, bool isLower) {
  given = resolve(given);
  int64_t priority =
      isInteger(given) ? std::max<int64_t>(integerOf(given), 0) : 0;
  if (isLower)
    priority = std::max<int64_t>(scheduler.priority() - priority, 0);
  scheduler.push(goal, priority);
}

bool Machine::test(const Instruction &instruction) {
  Word inputs[2] = {}, progress = nil;
  for (size_t i = 0; i < infoOf(instruction.builtin).inputs.size(); ++i)
    inputs[i] = registers[code.operands[instruction.b + i]];
  return evaluate(instruction.builtin, inputs, registers + instruction.c,
                  progress) == Outcome::Done;
}

llvm::Error Machine::apply(uint32_t site, const Register *list,
                           Register results) {
  Builtin builtin = *code.sites[site].builtin;
  const BuiltinInfo &info = infoOf(builtin);
  SmallVector<Word, 6> arguments;
  for (Register input : ArrayRef(list, info.inputs.size()))
    arguments.push_back(registers[input]);
  Word progress = nil;
  awaited.clear();
  Outcome outcome =
      evaluate(builtin, arguments.data(), registers + results, progress);
  if (outcome == Outcome::Fail)
    return goalFailed(site, arguments);
  if (outcome == Outcome::Wait) {
    for (Word &result : MutableArrayRef(registers + results, info.numResults))
      arguments.push_back(result = heap.newVariable());
    arguments.push_back(progress);
    suspend(site, arguments);
  }
  return llvm::Error::success();
}

llvm::Error Machine::resume(uint32_t site) {
  Builtin builtin = *code.sites[site].builtin;
  const BuiltinInfo &info = infoOf(builtin);
  MutableArrayRef<Word> arguments(registers, code.sites[site].arity);
  Word results[2];
  Outcome outcome = info.isProcess() ? step(site, arguments)
                                     : evaluate(builtin, registers, results,
                                                arguments.back());
  if (outcome == Outcome::Fail)
    return goalFailed(site, arguments);
  if (outcome == Outcome::Wait)
    suspend(site, arguments);
  else if (!info.isProcess())
    for (unsigned index = 0; index < info.numResults; ++index)
      if (!unify(arguments[info.inputs.size() + index], results[index]))
        return unificationFailed(site);
  return llvm::Error::success();
}

llvm::Error Machine::observe(const Instruction &instruction) {
  SmallVector<TermView> terms;
  for (Register operand :
       ArrayRef(code.operands).slice(instruction.b, instruction.a))
    terms.emplace_back(*this, registers[operand]);
  return options.observer(code.sites[instruction.next].op, terms);
}

llvm::Error Machine::collectGarbage(uint32_t site) {
  heap.collect(
      [&](Heap::RootVisitor visit) {
        std::for_each(registerFile.data(), registers + code.sites[site].arity,
                      visit);
        scheduler.forEachRoot(visit);
      },
      [&](Word ticket) { return scheduler.isValidTicket(ticket); });
  size_t liveSize = heap.size() + scheduler.numReadyWords();
  scheduler.noteLiveSize(liveSize);
  if (liveSize <= options.memoryLimit / sizeof(Word))
    return llvm::Error::success();
  return toolError(locate(code.sites[site].op),
                   "out of memory: the live terms take more than " +
                       Twine(options.memoryLimit >> 20) + " MB");
}

/// Runs the goal in the registers, and the first goal of each body after it,
/// until one ends, waits or has had its turn.
llvm::Error Machine::reduce(uint32_t site) {
  Word *const r = registers;
  const Instruction *const start = code.instructions.data();
  const Register *const operands = code.operands.data();
  const Instruction *pc = start + code.sites[site].entry;

  // Goes to the next clause, noting whether `term` was only not bound yet.
  auto reject = [&](const Instruction &test, Word term) {
    if (isUnbound(term))
      awaited.push_back(term);
    pc = start + test.next;
  };
  auto arguments = [&] { return ArrayRef(r, code.sites[site].arity); };

  for (;;) {
    const Instruction &in = *pc++;
    switch (in.opcode) {
    case Opcode::MatchAtomic:
      if (Word term = r[in.a] = resolve(r[in.a]); term != in.word)
        reject(in, term);
      break;
    case Opcode::MatchCons:
      if (Word term = resolve(r[in.a]); tagOf(term) == Tag::Cons) {
        r[in.c] = cellsOf(term)[0];
        r[in.c + 1] = cellsOf(term)[1];
      } else {
        reject(in, term);
      }
      break;
    case Opcode::MatchStructure:
      if (Word term = resolve(r[in.a]);
          tagOf(term) == Tag::Structure && *cellsOf(term) == in.word)
        llvm::copy(fieldsOf(term), r + in.c);
      else
        reject(in, term);
      break;
    case Opcode::MatchVector:
      if (Word term = resolve(r[in.a]);
          Array::isVector(term) && Array(term).size() == size_t(in.b))
        llvm::copy(Array(term).elements(heap), r + in.c);
      else
        reject(in, term);
      break;
    case Opcode::MatchString:
      if (same(r[in.a], r[in.b]) != Outcome::Done)
        pc = start + in.next;
      break;
    case Opcode::Switch:
      if (Word term = resolve(r[in.a]); isUnbound(term))
        reject(in, term);
      else
        pc = start + code.switches[in.b].lookup_or(symbolKey(term), in.next);
      break;
    case Opcode::Compare:
    case Opcode::Calculate: {
      Word a = resolve(r[in.a]), b = resolve(r[in.b]);
      if (!isInteger(a) || !isInteger(b)) {
        reject(in, isInteger(a) ? b : a);
      } else if (in.opcode == Opcode::Compare) {
        if (!holds(in.builtin, integerOf(a), integerOf(b)))
          pc = start + in.next;
      } else if (auto n = calculate(in.builtin, integerOf(a), integerOf(b))) {
        r[in.c] = makeInteger(*n);
      } else {
        pc = start + in.next;
      }
      break;
    }
    case Opcode::Test:
      if (!test(in))
        pc = start + in.next;
      break;
    case Opcode::Fail:
      pc = start + in.next;
      break;
    case Opcode::Otherwise:
    case Opcode::NoClause:
      if (!awaited.empty()) {
        suspend(site, arguments());
        return llvm::Error::success();
      }
      if (in.opcode == Opcode::NoClause)
        return goalFailed(site, arguments());
      break;

    case Opcode::NewVariable:
      r[in.c] = heap.newVariable();
      break;
    case Opcode::NewCons:
      r[in.c] = heap.newCons(r[in.a], r[in.b]);
      break;
    case Opcode::NewStructure:
    case Opcode::NewVector: {
      Word object = r[in.c] = heap.newObject(in.word);
      for (auto [index, field] : llvm::enumerate(fieldsOf(object)))
        field = r[operands[in.b + index]];
      if (in.opcode == Opcode::NewVector)
        r[in.c] = Array::create(heap, VectorFunctor, fieldsOf(object));
      break;
    }
    case Opcode::Move:
      r[in.c] = r[in.a];
      break;
    case Opcode::Unify: {
      Word left = resolve(r[in.a]), right = resolve(r[in.b]);
      if (isUnbound(left) && !isUnbound(right))
        bind(left, right);
      else if (!unify(left, right))
        return unificationFailed(in.next);
      break;
    }
    case Opcode::Compute: {
      Word a = resolve(r[in.a]), b = resolve(r[in.b]);
      std::optional<int64_t> value;
      if (isInteger(a) && isInteger(b))
        value = calculate(in.builtin, integerOf(a), integerOf(b));
      if (value)
        r[in.c] = makeInteger(*value);
      else if (Register list[] = {in.a, in.b};
               llvm::Error error = apply(in.next, list, in.c))
        return error;
      break;
    }
    case Opcode::Apply:
      if (llvm::Error error = apply(in.next, operands + in.b, in.c))
        return error;
      break;
    case Opcode::Spawn:
      scheduler.push(newGoal(in.next, operands + in.b));
      break;
    case Opcode::SpawnWithPriority:
      spawnWithPriority(newGoal(in.next, operands + in.b), r[in.a], in.c);
      break;
    case Opcode::Execute:
      site = in.next;
      awaited.clear();
      if (LLVM_UNLIKELY(!scheduler.tick())) {
        scheduler.preempt(saveGoal(site, arguments()));
        return llvm::Error::success();
      }
      if (LLVM_UNLIKELY(heap.needsCollection()))
        if (llvm::Error error = collectGarbage(site))
          return error;
      if (hasTiers) {
        nextSite = site;
        return llvm::Error::success();
      }
      pc = start + code.sites[site].entry;
      break;
    case Opcode::Proceed:
      return llvm::Error::success();
    case Opcode::Resume:
      return resume(site);
    case Opcode::Observe:
      if (llvm::Error error = observe(in))
        return error;
      break;
    }
  }
}

llvm::Error Machine::run() {
  registerFile.assign(code.constants.rbegin(), code.constants.rend());
  registerFile.resize(code.constants.size() + code.numRegisters, nil);
  registers = registerFile.data() + code.constants.size();

  std::optional<Tiering> tiering;
  hasTiers = options.compiler && !options.seed && !options.observer;
  if (hasTiers)
    tiering.emplace(*this, *options.compiler);

  scheduler.push(saveGoal(0, {}));
  while (std::optional<Word> goal = scheduler.pop()) {
    uint32_t site = load(*goal);
    awaited.clear();
    if (heap.needsCollection())
      if (llvm::Error error = collectGarbage(site))
        return error;
    if (llvm::Error error = tiering ? tiering->reduce(site) : reduce(site))
      return error;
  }
  return checkForDeadlock();
}
