//===- Reader.h - KL1 text as terms -----------------------------*- C++ -*-===//

#ifndef JABS_FRONTEND_GHC_READER_H
#define JABS_FRONTEND_GHC_READER_H

#include "jabs/Dialect/GHC/Symbol.h"
#include "jabs/Support/SourceManager.h"
#include "llvm/Support/Allocator.h"
#include "llvm/Support/StringSaver.h"

namespace jabs::ghc {

/// A variable of one clause.
struct Variable {
  /// Empty for `_`.
  StringRef name;
  /// The variable that this one turned out to be, if any.
  Variable *alias = nullptr;

  Variable *resolve() { return alias ? alias->resolve() : this; }
};

/// A term of the source.
struct Term {
  enum class Kind : uint8_t {
    /// A function symbol and its arguments.
    Structure,
    /// A variable. The reader gives only its name, in `symbol.name`.
    Variable,
    /// The value of the arithmetic expression that is its one argument.
    Value,
  };

  Kind kind = Kind::Structure;
  Symbol symbol;
  ArrayRef<const Term *> arguments;
  Variable *variable = nullptr;
  /// Where its text starts.
  llvm::SMLoc loc;

  bool isVariable() const { return kind == Kind::Variable; }
  bool isStructure() const { return kind == Kind::Structure; }
  bool isCallable() const {
    return isStructure() && symbol.kind == Symbol::Kind::Functor;
  }
  bool is(StringRef name, unsigned arity) const {
    return isStructure() && symbol.isFunctor(name, arity);
  }
  const Term *operator[](unsigned index) const { return arguments[index]; }
};

/// Owns terms and their text.
class TermArena {
public:
  const Term *make(Symbol symbol, ArrayRef<const Term *> arguments,
                   llvm::SMLoc loc, Term::Kind kind = Term::Kind::Structure) {
    symbol.arity = arguments.size();
    return new (memory) Term{kind, symbol, arguments.copy(memory), {}, loc};
  }
  const Term *make(StringRef name, ArrayRef<const Term *> arguments,
                   llvm::SMLoc loc) {
    return make(Symbol::functor(name), arguments, loc);
  }
  const Term *make(Variable *variable, llvm::SMLoc loc) {
    return new (memory) Term{Term::Kind::Variable, {}, {}, variable, loc};
  }
  Variable *makeVariable(StringRef name) { return new (memory) Variable{name}; }
  StringRef save(const Twine &text) {
    return llvm::StringSaver(memory).save(text);
  }

private:
  llvm::BumpPtrAllocator memory;
};

/// Reads terms that each end in a full stop; the last need not, if
/// `stopIsOptional`. After an error it goes on at the next term, so the result
/// may hold several problems.
llvm::Expected<std::vector<const Term *>>
readTerms(SourceManager &sources, SourceFile file, TermArena &arena,
          bool stopIsOptional = false);

} // namespace jabs::ghc

#endif // JABS_FRONTEND_GHC_READER_H
