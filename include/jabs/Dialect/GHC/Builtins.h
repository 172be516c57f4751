//===- Builtins.h - The builtins of Flat GHC --------------------*- C++ -*-===//

#ifndef JABS_DIALECT_GHC_BUILTINS_H
#define JABS_DIALECT_GHC_BUILTINS_H

#include "jabs/Dialect/GHC/Symbol.h"
#include "llvm/Support/MathExtras.h"

#include <optional>

namespace jabs::ghc {

enum class Builtin : uint8_t {
#define BUILTIN(id, name, inputs, results, family) id,
#include "jabs/Dialect/GHC/Builtins.def"
};

struct BuiltinInfo {
  enum Family : uint8_t {
    Arithmetic,
    Comparison,
    TypeTest,
    Test,
    Accessor,
    Constructor,
    /// Runs as a goal of its own, however ready its input is.
    Process,
  };

  StringLiteral name;
  StringLiteral inputs;
  unsigned numResults;
  Family family;

  bool takesIntegers() const { return family <= Comparison; }
  bool isProcess() const { return family == Process; }
  bool isAllowedInGuard() const { return family <= Accessor; }
  bool isAllowedInBody() const {
    return family == Arithmetic || family >= Accessor;
  }
  /// Whether it never waits for more than the symbols of its inputs.
  bool isShallow() const { return family <= TypeTest || family == Accessor; }
  bool waitsFor(unsigned input) const { return inputs[input] != '_'; }
};

const BuiltinInfo &infoOf(Builtin builtin);
std::optional<Builtin> lookupBuiltin(StringRef name);

/// The builtin that an operator of arithmetic stands for, and the converse.
std::optional<Builtin> arithmeticOperator(const Symbol &symbol);
StringRef operatorOf(Builtin arithmetic);

/// The value of an arithmetic builtin; none on division by zero. One with a
/// single input ignores `b`.
inline std::optional<int64_t> calculate(Builtin builtin, int64_t a, int64_t b) {
  auto wrap = llvm::SignExtend64<integerBits>;
  auto bits = static_cast<uint64_t>(a);
  bool shiftsAllOut = static_cast<uint64_t>(b) >= integerBits;
  switch (builtin) {
  case Builtin::Add:
    return wrap(a + b);
  case Builtin::Subtract:
    return wrap(a - b);
  case Builtin::Multiply:
    return wrap(bits * b);
  case Builtin::Divide:
    return b ? std::optional(wrap(a / b)) : std::nullopt;
  case Builtin::Modulo:
    return b ? std::optional(a % b) : std::nullopt;
  case Builtin::And:
    return a & b;
  case Builtin::Or:
    return a | b;
  case Builtin::Xor:
    return a ^ b;
  case Builtin::ShiftLeft:
    return shiftsAllOut ? 0 : wrap(bits << b);
  case Builtin::ShiftRight:
    return a >> (shiftsAllOut ? integerBits : b);
  case Builtin::Minus:
    return wrap(-a);
  case Builtin::Complement:
    return ~a;
  default:
    return a;
  }
}

/// Whether a comparison builtin holds.
inline bool holds(Builtin comparison, int64_t a, int64_t b) {
  switch (comparison) {
  case Builtin::Less:
    return a < b;
  case Builtin::LessEqual:
    return a <= b;
  case Builtin::Greater:
    return a > b;
  case Builtin::GreaterEqual:
    return a >= b;
  case Builtin::Equal:
    return a == b;
  default:
    return a != b;
  }
}

/// Whether a type test accepts terms with this symbol.
bool accepts(Builtin typeTest, const Symbol &symbol);

/// A message that an output stream understands.
struct StreamMessage {
  enum Action : uint8_t {
    Newline,
    Character,
    Bytes,
    PlainTerm,
    Term,
    QuotedTerm,
    WrappedTerm,
    Flush,
  };

  StringLiteral name;
  unsigned arity;
  Action action;
  /// Whether the stream writes an integer to the last argument.
  bool hasReply;

  /// Whether the first argument is what is to be written.
  bool hasPayload() const { return arity > unsigned{hasReply}; }
};

ArrayRef<StreamMessage> streamMessages();
const StreamMessage *lookupStreamMessage(const Symbol &symbol);

/// The requests to `open_streams`. Each is answered by `normal(Stream)`.
constexpr StringLiteral standardStreams[] = {"stdout", "stderr"};

} // namespace jabs::ghc

#endif // JABS_DIALECT_GHC_BUILTINS_H
