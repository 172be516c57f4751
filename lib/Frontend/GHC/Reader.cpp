//===- Reader.cpp - KL1 text as terms -------------------------------------===//

#include "jabs/Frontend/GHC/Reader.h"

#include "Complaints.h"
#include "Lexer.h"
#include "jabs/Dialect/GHC/Operators.h"
#include "jabs/Support/Recursion.h"
#include "jabs/Support/Text.h"

using namespace jabs;
using namespace jabs::ghc;

namespace {
/// An operator-precedence parser. A null term means that `problem` is set.
class Parser {
public:
  Parser(SourceManager &sources, SourceFile file, TermArena &arena)
      : sources(sources), arena(arena), lexer(file.text, arena),
        token(lexer.next()) {}

  bool isDone() const { return token.kind == Token::End; }

  llvm::Expected<const Term *> parseSentence(bool stopIsOptional) {
    const Term *term = parse(clausePriority);
    if (term && token.kind != Token::Stop && !(stopIsOptional && isDone()))
      term = expected("an operator or '.'");
    while (token.kind != Token::Stop && !isDone())
      take();
    take();
    if (!term)
      return llvm::make_error<Problem>(std::move(*problem));
    return term;
  }

private:
  struct Operand {
    const Term *term = nullptr;
    unsigned priority = 0;
  };

  Token take() { return std::exchange(token, lexer.next()); }

  bool consume(char punctuation) {
    if (!token.is(punctuation))
      return false;
    take();
    return true;
  }

  const Term *reject(const Token &at, const Twine &message,
                     Fault fault = Fault::Input) {
    problem.emplace(fault, sources.place(at.loc()), message);
    return nullptr;
  }

  const Term *expected(const Twine &what) {
    if (token.kind == Token::Unsupported)
      return reject(token, token.text + " not supported", Fault::Tool);
    if (token.kind == Token::Invalid)
      return reject(token, token.text);
    if (token.kind == Token::Atom && token.text == ".")
      return reject(token, "a full stop needs a space or a new line after it");
    if (isDone())
      return reject(token, "expected " + what + " before the end of the text");
    StringRef found(token.begin, token.end - token.begin);
    return reject(token, "expected " + what + ", found '" +
                             found.take_front(40) + "'");
  }

  std::optional<Operator> peekInfix() const {
    if (token.kind == Token::Atom || token.is(',') || token.is('|'))
      return infixOperator(token.text);
    return std::nullopt;
  }

  const Term *parse(unsigned highest) {
    return recurse([&] { return parseOperators(highest); });
  }

  const Term *parseOperators(unsigned highest) {
    llvm::SMLoc loc = token.loc();
    Operand left = parseOperand(highest);
    while (left.term) {
      std::optional<Operator> op = peekInfix();
      if (!op || op->priority > highest)
        break;
      if (left.priority > op->left)
        return reject(token, "'" + token.text +
                                 "' needs parentheses around its left side");
      StringRef name = take().text;
      const Term *right = parse(op->right);
      if (!right)
        return nullptr;
      left = {arena.make(name, {left.term, right}, loc), op->priority};
    }
    return left.term;
  }

  Operand parseOperand(unsigned highest) {
    llvm::SMLoc loc = token.loc();
    switch (token.kind) {
    case Token::Integer:
      return {makeInteger(take(), loc, /*isNegative=*/false)};
    case Token::String:
      return {arena.make(Symbol::string(take().text), {}, loc)};
    case Token::Variable:
      return {arena.make(Symbol::functor(take().text), {}, loc,
                         Term::Kind::Variable)};
    case Token::Atom:
    case Token::QuotedAtom:
      return parseAfterAtom(take(), highest);
    default:
      break;
    }
    if (consume('['))
      return {parseList(loc)};
    if (consume('{'))
      return {consume('}') ? arena.make(Symbol::vector(0), {}, loc)
                           : parseArguments(Symbol::vector(0), '}', loc)};
    if (!consume('('))
      return {expected("a term")};
    const Term *inner = parse(clausePriority);
    return {!inner || consume(')') ? inner : expected("an operator or ')'")};
  }

  const Term *makeInteger(const Token &digits, llvm::SMLoc loc,
                          bool isNegative) {
    if (digits.value >= (uint64_t{1} << (integerBits - 1)) + isNegative)
      return reject(digits, "this integer does not fit in 60 bits");
    auto value = static_cast<int64_t>(digits.value);
    return arena.make(Symbol::integer(isNegative ? -value : value), {}, loc);
  }

  bool startsOperand() const {
    if (token.kind == Token::Punctuation)
      return token.is('(') || token.is('[') || token.is('{');
    if (token.kind == Token::Atom)
      return !infixOperator(token.text) || prefixOperator(token.text) ||
             *token.end == '(';
    return token.kind != Token::Stop && !isDone();
  }

  Operand parseAfterAtom(const Token &atom, unsigned highest) {
    bool isAdjacent = token.begin == atom.end;
    if (isAdjacent && consume('('))
      return {parseArguments(Symbol::functor(atom.text), ')', atom.loc())};
    if (atom.kind == Token::Atom && isAdjacent) {
      if (atom.text == "-" && token.kind == Token::Integer)
        return {makeInteger(take(), atom.loc(), /*isNegative=*/true)};
      if (atom.text == "string" && *token.begin == '#' && token.begin[1] == '"')
        return {parseTaggedString(atom)};
    }
    std::optional<Operator> op = prefixOperator(atom.text);
    if (atom.kind != Token::Atom || !op || !startsOperand())
      return {arena.make(atom.text, {}, atom.loc())};
    // People write `2 * -X`, though the priorities forbid it.
    const Term *operand = parse(std::min(op->right, highest));
    if (!operand)
      return {};
    return {arena.make(atom.text, {operand}, atom.loc()),
            std::min(op->priority, highest)};
  }

  /// `string#"text"`, of which `#"text"` was taken for a character code.
  const Term *parseTaggedString(const Token &tag) {
    lexer.moveTo(token.begin + 1);
    take();
    if (token.kind != Token::String)
      return expected("a string");
    return arena.make(Symbol::string(take().text), {}, tag.loc());
  }

  bool parseSequence(SmallVectorImpl<const Term *> &items) {
    do
      items.push_back(parse(argumentPriority));
    while (items.back() && consume(','));
    return items.back() != nullptr;
  }

  const Term *parseArguments(Symbol symbol, char close, llvm::SMLoc loc) {
    SmallVector<const Term *> arguments;
    if (!parseSequence(arguments))
      return nullptr;
    if (!consume(close))
      return expected("',' or '" + Twine(close) + "'");
    return arena.make(symbol, arguments, loc);
  }

  const Term *parseList(llvm::SMLoc loc) {
    if (consume(']'))
      return arena.make(Symbol::nil(), {}, loc);
    SmallVector<const Term *> items;
    if (!parseSequence(items))
      return nullptr;
    const Term *list = consume('|')
                           ? parse(argumentPriority)
                           : arena.make(Symbol::nil(), {}, token.loc());
    if (!list)
      return nullptr;
    if (!consume(']'))
      return expected("',', '|' or ']'");
    for (size_t index = items.size(); index--;)
      list = arena.make(Symbol::cons(), {items[index], list},
                        index ? items[index]->loc : loc);
    return list;
  }

  SourceManager &sources;
  TermArena &arena;
  Lexer lexer;
  Token token;
  std::optional<Problem> problem;
};
} // namespace

llvm::Expected<std::vector<const Term *>> ghc::readTerms(SourceManager &sources,
                                                         SourceFile file,
                                                         TermArena &arena,
                                                         bool stopIsOptional) {
  file.text = skipShebang(file.text);
  Parser parser(sources, file, arena);
  std::vector<const Term *> terms;
  llvm::Error problems = llvm::Error::success();
  for (unsigned count = 0; !parser.isDone() && count < mostProblems;) {
    if (auto term = parser.parseSentence(stopIsOptional)) {
      terms.push_back(*term);
    } else {
      problems = llvm::joinErrors(std::move(problems), term.takeError());
      ++count;
    }
  }
  if (problems)
    return problems;
  return terms;
}
