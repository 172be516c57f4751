//===- Processes.cpp - The merger and output streams ----------------------===//
//
// A process handles all of its stream that exists, and leaves its arguments at
// the part for which it then waits.
//
//===----------------------------------------------------------------------===//

#include "Machine.h"

using namespace jabs;
using namespace jabs::ghc;

static constexpr StringLiteral notAStream = "it needs a list that ends";

Machine::Outcome Machine::reply(Word variable, Word value) {
  return unify(variable, value) ? Outcome::Done
                                : fail("another goal has written its result");
}

/// Each input has a goal of its own. They share `state`, a record of the end of
/// the output and the number of open inputs.
Machine::Outcome Machine::merge(uint32_t site, Word &input, Word output,
                                Word &state) {
  if (state == nil)
    state = heap.newObject(RecordFunctor, {output, makeInteger(1)});
  Word &end = fieldsOf(state)[0], &numOpen = fieldsOf(state)[1];
  // The output may lead back to the input, so other goals must get a turn.
  for (unsigned count = 0; tagOf(input = resolve(input)) == Tag::Cons;
       input = fieldsOf(input)[1]) {
    if (++count > 1024) {
      scheduler.preempt(saveGoal(site, {input, nil, state}));
      return Outcome::Done;
    }
    Word tail = heap.newVariable();
    if (reply(std::exchange(end, tail),
              heap.newCons(fieldsOf(input)[0], tail)) == Outcome::Fail)
      return Outcome::Fail;
  }
  if (isUnbound(input))
    return wait(input);
  if (input != nil && !Array::isVector(input))
    return fail("an input must be a list or a vector");

  ArrayRef<Word> inputs = argumentsOf(heap, input);
  for (Word added : llvm::reverse(inputs))
    scheduler.push(saveGoal(site, {added, nil, state}));
  numOpen = makeInteger(integerOf(numOpen) + inputs.size() - 1);
  return numOpen == makeInteger(0) ? reply(end, nil) : Outcome::Done;
}

Machine::Outcome Machine::handle(raw_ostream &os, Word message,
                                 Word &progress) {
  if (isUnbound(message))
    return wait(message);
  static constexpr StreamMessage bareCode = {"", 1, StreamMessage::Character,
                                             false};
  const StreamMessage *kind =
      isInteger(message) ? &bareCode
                         : lookupStreamMessage(atoms.symbolOf(message));
  if (!kind)
    return fail("this message is not supported", Fault::Tool);
  Word payload = message, answer = makeInteger(0);
  if (kind->hasPayload() && kind != &bareCode) {
    payload = resolve(fieldsOf(message)[0]);
    if (Outcome outcome = awaitGround(payload, progress);
        outcome != Outcome::Done)
      return outcome;
  }

  switch (kind->action) {
  case StreamMessage::Newline:
    os << '\n';
    break;
  case StreamMessage::Character:
    if (!isInteger(payload))
      return fail("the message needs a character code");
    os << static_cast<char>(integerOf(payload));
    break;
  case StreamMessage::Bytes:
    if (!Array::isString(payload))
      return fail("the message needs a string");
    os << Array(payload).bytes(heap);
    answer = makeInteger(Array(payload).size());
    break;
  case StreamMessage::Flush:
    os.flush();
    break;
  default:
    os << writeTerm(heap, atoms, payload,
                    {.usesOperators = kind->action != StreamMessage::PlainTerm,
                     .quotesAtoms = kind->action == StreamMessage::QuotedTerm,
                     .isWrapped = kind->action == StreamMessage::WrappedTerm});
  }
  return kind->hasReply ? reply(fieldsOf(message).back(), answer)
                        : Outcome::Done;
}

Machine::Outcome Machine::serve(raw_ostream &os, Word &messages,
                                Word &progress) {
  // A list without a cycle has fewer cells than the heap has words.
  for (size_t left = heap.size();
       left && tagOf(messages = resolve(messages)) == Tag::Cons;
       messages = fieldsOf(messages)[1], --left)
    if (Outcome outcome = handle(os, resolve(fieldsOf(messages)[0]), progress);
        outcome != Outcome::Done)
      return outcome;
  // A program that writes for ever must not outlive its output.
  if (&os == &llvm::outs() && llvm::outs().has_error())
    return fail("the output has failed", Fault::Tool);
  if (isUnbound(messages))
    return wait(messages);
  return messages == nil ? Outcome::Done : fail(notAStream);
}

/// The two sites after that of `open_streams` serve its standard streams.
Machine::Outcome Machine::openStreams(uint32_t site, Word &requests) {
  for (; tagOf(requests = resolve(requests)) == Tag::Cons;
       requests = fieldsOf(requests)[1]) {
    Word request = resolve(fieldsOf(requests)[0]);
    if (isUnbound(request))
      return wait(request);
    Symbol symbol = atoms.symbolOf(request);
    const auto *found = llvm::find(standardStreams, symbol.name);
    if (found == std::end(standardStreams) || symbol.arity != 1)
      return fail("only stdout/1 and stderr/1 are supported", Fault::Tool);
    Word stream = heap.newVariable();
    scheduler.push(
        saveGoal(site + 1 + (found - standardStreams), {stream, nil}));
    if (reply(fieldsOf(request)[0],
              heap.newObject(atoms.intern("normal"), stream)) == Outcome::Fail)
      return Outcome::Fail;
  }
  if (isUnbound(requests))
    return wait(requests);
  return requests == nil ? Outcome::Done : fail(notAStream);
}

Machine::Outcome Machine::step(uint32_t site, MutableArrayRef<Word> arguments) {
  Word &input = arguments.front(), &progress = arguments.back();
  switch (*code.sites[site].builtin) {
  case Builtin::Merge:
    return merge(site, input, arguments[1], progress);
  case Builtin::OpenStreams:
    return openStreams(site, input);
  case Builtin::OutStream:
    return serve(code.sites[site].name == "stderr" ? *options.errorOutput
                                                   : *options.output,
                 input, progress);
  default:
    Outcome outcome = awaitGround(input, progress);
    if (outcome == Outcome::Done)
      *options.output << writeTerm(heap, atoms, input, {}) << '\n';
    return outcome;
  }
}
