//===- Services.cpp - What native code asks of the machine ----------------===//

#include "Tiering.h"

#include "llvm/ADT/StringSwitch.h"

using namespace jabs;
using namespace jabs::ghc;

/// After the last look at its limit, the stack may take a body's goals and then
/// the arguments of a call.
static constexpr size_t stackReserve = 2 * mostWordsPerReduction;
/// A smaller stack is not worth a collection.
static constexpr size_t largeStack = 1 << 16;

void Tiering::publish() {
  Scheduler &scheduler = machine.scheduler;
  GoalStack &stack = scheduler.readyGoals();
  if (stack.makeRoom(stackReserve) && stack.size() > largeStack)
    hasStackGrown = true;
  state.stackTop = stack.end();
  state.stackLimit = stack.endOfRoom() - stackReserve;
  state.turn = scheduler.turnLeft();
  state.stackFloor = scheduler.isTurnForOneGoal() || state.turn <= 0
                         ? stack.endOfRoom()
                         : stack.begin();

  Heap &heap = machine.heap;
  heap.makeRoom(mostWordsPerReduction);
  state.heapTop = heap.end();
  state.heapLimit = heap.needsCollection() || hasStackGrown
                        ? nullptr
                        : heap.endOfRoom() - mostWordsPerReduction;
}

void Tiering::retrieve() {
  machine.heap.setEnd(state.heapTop);
  machine.scheduler.readyGoals().setEnd(state.stackTop);
  machine.scheduler.setTurnLeft(state.turn);
}

Outcome Tiering::report(llvm::Error error) {
  if (!error)
    return Outcome::Done;
  failure.emplace(std::move(error));
  return Outcome::Fail;
}

Word Tiering::saveTopFrame() {
  GoalStack &stack = machine.scheduler.readyGoals();
  uint32_t arity = machine.code.sites[integerOf(stack.end()[-1])].arity;
  Word goal = machine.heap.newObject(makeHeader(RecordFunctor, 1 + arity));
  Word *top = stack.end();
  for (Word &field : MutableArrayRef(cellsOf(goal) + 1, 1 + arity))
    field = *--top;
  stack.setEnd(top);
  return goal;
}

Outcome Tiering::unify(Word site, Word left, Word right) {
  if (!machine.unify(left, right))
    return report(machine.unificationFailed(site));

  // Native code can take a goal that has woken only as a frame.
  GoalStack &stack = machine.scheduler.readyGoals();
  if (!stack.empty() && !isInteger(stack.end()[-1])) {
    ArrayRef<Word> fields = fieldsOf(stack.pop());
    stack.makeRoom(fields.size());
    stack.setEnd(std::reverse_copy(fields.begin(), fields.end(), stack.end()));
  }
  return Outcome::Done;
}

Outcome Tiering::suspend(Word term) {
  term = resolve(term);
  if (!isUnbound(term) || machine.heap.needsCollection())
    return Outcome::Fail;
  GoalStack &stack = machine.scheduler.readyGoals();
  stack.end()[-1] = makeInteger(static_cast<int64_t>(state.site));
  machine.scheduler.suspend(machine.heap, saveTopFrame(), term);
  return Outcome::Done;
}

Outcome Tiering::apply(Word site) {
  static constexpr Register inputs[firstResultOperand] = {0, 1, 2};
  llvm::copy(state.operands, machine.registers);
  llvm::Error error = machine.apply(site, inputs, firstResultOperand);
  std::copy_n(machine.registers, numArgumentRegisters, state.operands.begin());
  return report(std::move(error));
}

Outcome Tiering::test(Word builtin) {
  Word progress = nil;
  machine.awaited.clear();
  return machine.evaluate(static_cast<Builtin>(builtin), state.operands.data(),
                          &state.operands[firstResultOperand], progress);
}

Outcome Tiering::prioritize(Word priority, Word isLower) {
  machine.spawnWithPriority(saveTopFrame(), priority, isLower);
  return Outcome::Done;
}

template <auto Service, typename... Words>
[[gnu::flatten]] Word Tiering::serve(NativeState *state, Words... words) {
  Tiering &self = *state->owner;
  self.retrieve();
  Outcome outcome = (self.*Service)(words...);
  self.publish();
  return static_cast<Word>(outcome);
}

const void *Tiering::lookupService(StringRef name) {
  auto address = [](auto *function) {
    return reinterpret_cast<const void *>(function);
  };
  return llvm::StringSwitch<const void *>(name)
      .Case(service::unify, address(&serve<&Tiering::unify, Word, Word, Word>))
      .Case(service::apply, address(&serve<&Tiering::apply, Word>))
      .Case(service::suspend, address(&serve<&Tiering::suspend, Word>))
      .Case(service::test, address(&serve<&Tiering::test, Word>))
      .Case(service::prioritize,
            address(&serve<&Tiering::prioritize, Word, Word>))
      .Default(nullptr);
}

const void *ghc::lookupService(StringRef name) {
  return Tiering::lookupService(name);
}
