//===- Reactions.cpp - The transfer functions -----------------------------===//

#include "jabs/Analysis/Modes/Reactions.h"

using namespace jabs;
using namespace jabs::ghc;

/// Passes between a term at port `whole` and its arguments, from port `first`.
static void linkArguments(GraphStore &store, const Symbol &symbol,
                          unsigned whole, unsigned first,
                          ArrayRef<Graph> received, Reaction &reaction) {
  Functor functor = store.functorOf(symbol);
  SmallVector<Graph> arguments(store.symbolOf(functor).arity, Graph::Empty);
  for (unsigned index = 0; index < symbol.arity; ++index) {
    unsigned slot = functor == Functor::Vector ? 0 : index;
    reaction.passed[first + index] =
        store.descend(received[whole], {functor, slot});
    arguments[slot] = store.join(arguments[slot], received[first + index]);
  }
  if (symbol.arity)
    reaction.passed[whole] = store.make(functor, Writers::None, arguments);
}

Reaction ghc::reactToTerm(GraphStore &store, const Symbol &symbol, Writers self,
                          ArrayRef<Graph> received) {
  Reaction reaction(received.size());
  reaction.written.back() = store.make(store.functorOf(symbol), self);
  linkArguments(store, symbol, symbol.arity, 0, received, reaction);
  return reaction;
}

Reaction ghc::reactToMatch(GraphStore &store, const Symbol &symbol,
                           ArrayRef<Graph> received) {
  Reaction reaction(received.size());
  Functor functor = store.functorOf(symbol);
  reaction.canSucceed = false;
  for (const Branch &branch : store.writtenBranches(received[0])) {
    reaction.canSucceed |= store.overlap(branch.functor, functor);
    reaction.canFail |= branch.functor != functor || !store.isExact(functor);
  }
  linkArguments(store, symbol, 0, 1, received, reaction);
  return reaction;
}

Reaction ghc::reactToUnification(ArrayRef<Graph> received) {
  Reaction reaction(2);
  reaction.passed = {received[1], received[0]};
  return reaction;
}

namespace {
class BuiltinReactor {
public:
  BuiltinReactor(GraphStore &store, Builtin builtin, Writers self,
                 ArrayRef<Graph> received)
      : store(store), builtin(builtin), info(infoOf(builtin)), self(self),
        received(received), reaction(received.size()) {}

  Reaction react() {
    checkInputs();
    if (!reaction.canSucceed)
      return std::move(reaction);
    if (info.takesIntegers())
      reactOnIntegers();
    else if (info.family == BuiltinInfo::TypeTest)
      reactToTypeTest();
    else if (info.family == BuiltinInfo::Test)
      reactToTest();
    else if (info.isProcess())
      reactToProcess();
    else
      reactOnStructures();
    return std::move(reaction);
  }

private:
  auto symbolsAt(unsigned port) {
    return store.writtenBranches(received[port]);
  }

  bool mayBe(unsigned port, Functor wanted) {
    return llvm::any_of(symbolsAt(port), [&](const Branch &branch) {
      return store.overlap(branch.functor, wanted);
    });
  }

  void write(unsigned port, Graph graph) {
    reaction.written[port] = store.join(reaction.written[port], graph);
  }
  void write(unsigned port, Functor functor) {
    write(port, store.make(functor, self));
  }
  void pass(unsigned port, Graph graph) {
    reaction.passed[port] = store.join(reaction.passed[port], graph);
  }

  Graph elementsAt(unsigned port) {
    return store.descend(received[port], {Functor::Vector, 0});
  }
  Graph inVector(Graph elements) {
    return store.make(Functor::Vector, Writers::None, elements);
  }

  /// The term at `element` is an element of the vector at `vector`.
  void linkElement(unsigned vector, unsigned element) {
    pass(element, elementsAt(vector));
    pass(vector, inVector(received[element]));
  }

  /// The array at `to` is new, and has elements of the one at `from`.
  void copyArray(unsigned from, unsigned to) {
    for (Functor kind : {Functor::String, Functor::Vector})
      if (mayBe(from, kind))
        write(to, kind);
    pass(to, inVector(elementsAt(from)));
    pass(from, inVector(elementsAt(to)));
  }

  void checkInputs() {
    for (auto [port, need] : llvm::enumerate(info.inputs)) {
      if (need == 'w')
        reaction.canSucceed &= store.isWritten(received[port]);
      if (need != 'i')
        continue;
      reaction.canSucceed &= mayBe(port, Functor::AnyInteger);
      for (const Branch &branch : symbolsAt(port))
        reaction.canFail |= !store.symbolOf(branch.functor).isInteger();
    }
  }

  void reactOnIntegers() {
    reaction.canSucceed = false;
    unsigned last = info.inputs.size() - 1;
    for (const Branch &a : symbolsAt(0))
      for (const Branch &b : symbolsAt(last))
        if (store.symbolOf(a.functor).isInteger() &&
            store.symbolOf(b.functor).isInteger())
          reactOnIntegers(a.functor, b.functor);
  }

  void reactOnIntegers(Functor first, Functor second) {
    bool areKnown = store.isExact(first) && store.isExact(second);
    int64_t a = store.symbolOf(first).value, b = store.symbolOf(second).value;
    if (info.family == BuiltinInfo::Comparison) {
      reaction.canSucceed |= !areKnown || holds(builtin, a, b);
      reaction.canFail |= !areKnown || !holds(builtin, a, b);
      return;
    }
    // An unknown divisor shows as 0.
    std::optional<int64_t> value = calculate(builtin, a, b);
    reaction.canFail |= !value;
    if (!value && store.isExact(second))
      return;
    reaction.canSucceed = true;
    write(info.inputs.size(), areKnown
                                  ? store.functorOf(Symbol::integer(*value))
                                  : Functor::AnyInteger);
  }

  void reactToTypeTest() {
    reaction.canSucceed = false;
    for (const Branch &branch : symbolsAt(0))
      (accepts(builtin, store.symbolOf(branch.functor)) ? reaction.canSucceed
                                                        : reaction.canFail) =
          true;
    for (unsigned port = 1; port < received.size(); ++port)
      write(port, Functor::AnyInteger);
  }

  void reactToTest() {
    if (builtin == Builtin::Compare)
      write(2, Functor::AnyInteger);
    if (builtin != Builtin::Same && builtin != Builtin::Differ)
      return;
    bool mayAgree = false, mayDiffer = false, hasParts = false;
    for (const Branch &a : symbolsAt(0)) {
      hasParts |= store.symbolOf(a.functor).arity != 0;
      for (const Branch &b : symbolsAt(1)) {
        // To `differ`, all vectors are alike.
        mayAgree |= store.overlap(a.functor, b.functor) ||
                    (store.symbolOf(a.functor).isVector() &&
                     store.symbolOf(b.functor).isVector());
        mayDiffer |= a.functor != b.functor || !store.isExact(a.functor);
      }
    }
    // `same` can always succeed, as both may be one unbound variable.
    reaction.canSucceed = builtin == Builtin::Same || mayDiffer;
    reaction.canFail = builtin == Builtin::Same
                           ? mayDiffer || (mayAgree && hasParts)
                           : mayAgree;
  }

  void reactToFunctor() {
    write(2, Functor::AnyInteger);
    for (const Branch &branch : symbolsAt(0)) {
      const Symbol &symbol = store.symbolOf(branch.functor);
      if (symbol.arity && !symbol.isVector()) {
        write(1, store.isExact(branch.functor)
                     ? store.functorOf(Symbol::functor(symbol.name))
                     : Functor::AnyAtom);
      } else {
        pass(1, store.make(branch.functor, branch.writers, branch.arguments));
        pass(0, received[1]);
      }
    }
  }

  void reactToArg() {
    if (received[1] == Graph::Unknown) {
      pass(2, Graph::Unknown);
      return pass(1,
                  received[2] == Graph::Empty ? Graph::Empty : Graph::Unknown);
    }
    for (const Branch &branch : symbolsAt(1)) {
      SmallVector<Graph> arguments(branch.arguments.size(), Graph::Empty);
      for (auto [index, argument] : llvm::enumerate(branch.arguments)) {
        if (!mayBe(0, store.functorOf(Symbol::integer(index + 1))))
          continue;
        pass(2, argument);
        arguments[index] = received[2];
      }
      pass(1, store.make(branch.functor, Writers::None, arguments));
    }
  }

  /// The term at `element` comes from the array at port 0.
  void takeElement(unsigned element) {
    linkElement(0, element);
    if (mayBe(0, Functor::String))
      write(element, Functor::AnyInteger);
  }

  void reactToNewVector() {
    write(1, Functor::Vector);
    if (mayBe(0, Functor::AnyInteger))
      write(1, inVector(store.make(store.functorOf(Symbol::integer(0)), self)));
    pass(1, inVector(store.elementsOfStream(received[0])));
    pass(0, store.makeStream(Writers::None, elementsAt(1)));
  }

  void reactOnStructures() {
    reaction.canFail = builtin != Builtin::Functor;
    switch (builtin) {
    case Builtin::Functor:
      return reactToFunctor();
    case Builtin::Arg:
      return reactToArg();
    case Builtin::Size:
      return write(1, Functor::AnyInteger);
    case Builtin::Element:
      return takeElement(2);
    case Builtin::NewVector:
      return reactToNewVector();
    case Builtin::NewString:
      return write(2, Functor::String);
    case Builtin::SetElement:
      takeElement(3);
      linkElement(4, 2);
      return copyArray(0, 4);
    case Builtin::Join:
      copyArray(1, 2);
      return copyArray(0, 2);
    default:
      copyArray(0, 3);
      return copyArray(0, 2);
    }
  }

  /// What an output stream writes in the messages that it gets.
  Graph repliesTo(Graph stream) {
    if (store.elementsOfStream(stream) == Graph::Unknown)
      return store.makeStream(Writers::None, Graph::Unknown);
    Graph replies = Graph::Empty;
    for (const Branch &branch :
         store.writtenBranches(store.elementsOfStream(stream))) {
      const StreamMessage *message =
          lookupStreamMessage(store.symbolOf(branch.functor));
      if (!message || !message->hasReply)
        continue;
      SmallVector<Graph> arguments(message->arity, Graph::Empty);
      arguments.back() = store.make(Functor::AnyInteger, self);
      replies = store.join(
          replies, store.make(branch.functor, Writers::None, arguments));
    }
    return store.makeStream(Writers::None, replies);
  }

  void reactToOpenStreams() {
    if (store.elementsOfStream(received[0]) == Graph::Unknown)
      return write(0, repliesTo(received[0]));
    Functor normal = store.functorOf(Symbol::functor("normal", 1));
    for (const Branch &request :
         store.writtenBranches(store.elementsOfStream(received[0]))) {
      if (request.arguments.size() != 1)
        continue;
      Graph stream = store.descend(request.arguments[0], {normal, 0});
      Graph answer = store.make(normal, self, repliesTo(stream));
      write(0,
            store.makeStream(Writers::None, store.make(request.functor,
                                                       Writers::None, answer)));
    }
  }

  void reactToProcess() {
    if (builtin == Builtin::OutStream) {
      write(0, repliesTo(received[0]));
    } else if (builtin == Builtin::OpenStreams) {
      reactToOpenStreams();
    } else if (builtin == Builtin::Merge) {
      bool hasMessages = false;
      store.forEachWrite(received[0], [&](const Branch &branch) {
        hasMessages |= branch.functor == Functor::Cons;
      });
      write(1, hasMessages ? store.makeStream(self, Graph::Empty)
                           : store.make(Functor::Nil, self));
      pass(1, store.makeStream(Writers::None,
                               store.elementsOfStream(
                                   received[0], /*throughVectors=*/true)));
      pass(0,
           store.makeStream(Writers::None, store.elementsOfStream(received[1]),
                            /*throughVectors=*/true));
    }
  }

  GraphStore &store;
  Builtin builtin;
  const BuiltinInfo &info;
  Writers self;
  ArrayRef<Graph> received;
  Reaction reaction;
};
} // namespace

Reaction ghc::reactToBuiltin(GraphStore &store, Builtin builtin, Writers self,
                             ArrayRef<Graph> received) {
  return BuiltinReactor(store, builtin, self, received).react();
}
