//===- Builtins.cpp - The builtins of Flat GHC ----------------------------===//

#include "jabs/Dialect/GHC/Builtins.h"

#include "llvm/ADT/StringSwitch.h"

using namespace jabs;
using namespace jabs::ghc;

const BuiltinInfo &ghc::infoOf(Builtin builtin) {
  static constexpr BuiltinInfo table[] = {
#define BUILTIN(id, name, inputs, results, family)                             \
  {name, inputs, results, BuiltinInfo::family},
#include "jabs/Dialect/GHC/Builtins.def"
  };
  return table[static_cast<unsigned>(builtin)];
}

std::optional<Builtin> ghc::lookupBuiltin(StringRef name) {
  return llvm::StringSwitch<std::optional<Builtin>>(name)
#define BUILTIN(id, name, inputs, results, family) .Case(name, Builtin::id)
#include "jabs/Dialect/GHC/Builtins.def"
      .Default(std::nullopt);
}

static constexpr std::pair<StringLiteral, Builtin> operators[] = {
    {"+", Builtin::Add},        {"-", Builtin::Subtract},
    {"*", Builtin::Multiply},   {"/", Builtin::Divide},
    {"mod", Builtin::Modulo},   {"/\\", Builtin::And},
    {"\\/", Builtin::Or},       {"xor", Builtin::Xor},
    {"<<", Builtin::ShiftLeft}, {">>", Builtin::ShiftRight},
    {"+", Builtin::Plus},       {"-", Builtin::Minus},
    {"\\", Builtin::Complement}};

std::optional<Builtin> ghc::arithmeticOperator(const Symbol &symbol) {
  for (auto [name, builtin] : operators)
    if (symbol.isFunctor(name, infoOf(builtin).inputs.size()))
      return builtin;
  return std::nullopt;
}

StringRef ghc::operatorOf(Builtin arithmetic) {
  return llvm::find_if(operators,
                       [&](auto entry) { return entry.second == arithmetic; })
      ->first;
}

bool ghc::accepts(Builtin typeTest, const Symbol &symbol) {
  switch (typeTest) {
  case Builtin::IsInteger:
    return symbol.isInteger();
  case Builtin::IsAtom:
    return symbol.isAtom();
  case Builtin::IsAtomic:
    return symbol.isAtom() || symbol.isInteger();
  case Builtin::IsList:
    return symbol.isCons();
  case Builtin::IsVector:
    return symbol.isVector();
  case Builtin::IsString:
    return symbol.kind == Symbol::Kind::String;
  default:
    return true;
  }
}

ArrayRef<StreamMessage> ghc::streamMessages() {
  static constexpr StreamMessage table[] = {
      {"nl", 0, StreamMessage::Newline, false},
      {"putc", 1, StreamMessage::Character, false},
      {"puts", 1, StreamMessage::Bytes, false},
      {"fwrite", 1, StreamMessage::Bytes, false},
      {"fwrite", 2, StreamMessage::Bytes, true},
      {"print", 1, StreamMessage::PlainTerm, false},
      {"putt", 1, StreamMessage::Term, false},
      {"puttq", 1, StreamMessage::QuotedTerm, false},
      {"putwt", 1, StreamMessage::WrappedTerm, false},
      {"putwtq", 1, StreamMessage::WrappedTerm, false},
      {"sync", 1, StreamMessage::Flush, true},
      {"fflush", 1, StreamMessage::Flush, true},
      {"fclose", 1, StreamMessage::Flush, true},
  };
  return table;
}

const StreamMessage *ghc::lookupStreamMessage(const Symbol &symbol) {
  for (const StreamMessage &message : streamMessages())
    if (symbol.isFunctor(message.name, message.arity))
      return &message;
  return nullptr;
}
