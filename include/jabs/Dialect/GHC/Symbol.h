//===- Symbol.h - Function symbols of Flat GHC ------------------*- C++ -*-===//

#ifndef JABS_DIALECT_GHC_SYMBOL_H
#define JABS_DIALECT_GHC_SYMBOL_H

#include "jabs/Support/LLVM.h"

#include <string>

namespace jabs::ghc {

/// Integers have this many bits, and wrap.
constexpr unsigned integerBits = 60;

/// The principal function symbol of a term. It borrows its name.
struct Symbol {
  /// An atom is a functor without arguments.
  enum class Kind : uint8_t { Functor, Integer, String, Vector };

  Kind kind = Kind::Functor;
  /// A functor's name, or a string's bytes.
  StringRef name;
  int64_t value = 0;
  unsigned arity = 0;

  static Symbol functor(StringRef name, unsigned arity = 0) {
    return {Kind::Functor, name, 0, arity};
  }
  static Symbol integer(int64_t value) { return {Kind::Integer, {}, value, 0}; }
  static Symbol string(StringRef bytes) { return {Kind::String, bytes, 0, 0}; }
  static Symbol vector(unsigned size) { return {Kind::Vector, {}, 0, size}; }
  static Symbol nil() { return functor("[]"); }
  static Symbol cons() { return functor(".", 2); }

  bool isInteger() const { return kind == Kind::Integer; }
  bool isVector() const { return kind == Kind::Vector; }
  bool isAtom() const { return kind == Kind::Functor && arity == 0; }
  bool isFunctor(StringRef wanted, unsigned count) const {
    return kind == Kind::Functor && arity == count && name == wanted;
  }
  bool isCons() const { return isFunctor(".", 2); }
  bool operator==(const Symbol &) const = default;
};

/// Whether `c` may be part of an atom such as `=<`.
bool isSymbolCharacter(char c);

/// An atom as source text, in quotes if it needs them.
std::string quoteAtom(StringRef name);
/// A string as source text.
std::string quoteString(StringRef bytes);
/// A term as source text, given the text of its arguments.
std::string spellTerm(const Symbol &symbol, ArrayRef<std::string> arguments);

} // namespace jabs::ghc

#endif // JABS_DIALECT_GHC_SYMBOL_H
