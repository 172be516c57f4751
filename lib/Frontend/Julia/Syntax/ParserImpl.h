//===- ParserImpl.h - The recursive-descent parser of Julia -----*- C++ -*-===//
//
// The parser never backtracks, and looks at most two tokens ahead. At the first
// error it records the problem and moves to the end of the text for good. Every
// rule still returns some node, so that callers need no checks.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_FRONTEND_JULIA_SYNTAX_PARSERIMPL_H
#define JABS_LIB_FRONTEND_JULIA_SYNTAX_PARSERIMPL_H

#include "Lexer.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Frontend/Julia/Shapes.h"
#include "llvm/Support/SaveAndRestore.h"

#include <optional>

namespace jabs::syntax {

using NodeList = SmallVector<Node *, 6>;

class Parser {
public:
  Parser(StringRef text, SourceManager &sources, Arena &arena);

  /// The next statement of a file, if there is one.
  std::optional<TopLevelForm> parseForm();
  void expectEndOfInput();
  llvm::Error takeError();

private:
  /// The ways in which the surroundings change the grammar.
  struct Mode {
    /// A space separates expressions, as in `[a -b]` and `@m a b`.
    bool spaceSeparates = false;
    bool skipsNewlines = false;
    /// `:` belongs to an enclosing `?`.
    bool colonEnds = false;
    /// `where` belongs to an enclosing `where`.
    bool whereEnds = false;
    /// `for` starts a generator, rather than a loop as a macro's argument.
    bool forEnds = false;
    /// `begin` and `end` are indices.
    bool isIndex = false;
  };
  using ModeScope = llvm::SaveAndRestore<Mode>;

  /// Counts a level of recursion while it lives, and refuses too many.
  class Nesting {
  public:
    explicit Nesting(Parser &parser) : parser(parser) {
      if (++parser.depth > maxTreeDepth)
        parser.refuseDepth(parser.token.begin);
    }
    Nesting(const Nesting &) = delete;
    Nesting &operator=(const Nesting &) = delete;
    ~Nesting() { --parser.depth; }

  private:
    Parser &parser;
  };

  //===--------------------------------------------------------------------===//
  // Tokens, errors and nodes (Parser.cpp)
  //===--------------------------------------------------------------------===//

  /// `Newline` if a line break that matters here precedes the token.
  Token::Kind kindOf(const Token &other) const {
    return other.newlines && !mode.skipsNewlines ? Token::Newline : other.kind;
  }
  Token::Kind kind() const { return kindOf(token); }
  /// Whether the token is of this kind, and touches the previous one.
  bool isAttached(Token::Kind other) const {
    return token.kind == other && !token.spaceBefore;
  }
  bool closes(Token::Kind other) const {
    return other < Token::KwEnd || (other == Token::KwEnd && !mode.isIndex);
  }
  bool endsExpression(Token::Kind other) const {
    return other == Token::Newline || closes(other);
  }
  Token peek() const { return lexer.lex(token.end); }
  /// Goes on at `position`, where the text consumed so far ends.
  void seek(const char *position);
  /// Consumes the token, and returns where it starts.
  const char *consume();
  bool consumeIf(Token::Kind expected);
  /// Consumes an operator or a comma, after which the line may be broken.
  const char *consumeAndContinue();
  void skipNewlines() { token.newlines = 0; }
  /// Counts the rest of the line as consumed, if no token is left on it.
  void finishLine();
  /// Fails unless the token is `closer`, which it leaves unconsumed.
  void expectCloser(Token::Kind closer, const char *opener);
  void consumeCloser(Token::Kind closer, const char *opener);

  Node *fail(const char *at, const Twine &message, Fault fault = Fault::Input);
  /// Fails at the token, which is not the `expected` thing.
  Node *failExpected(const Twine &expected);
  void refuseDepth(const char *at);

  static llvm::SMLoc locOf(const char *at) {
    return llvm::SMLoc::getFromPointer(at);
  }
  Expr *checkHeight(Expr *expr);
  Expr *make(const char *at, Head head, ArrayRef<Node *> args = {});
  Expr *make(const char *at, Symbol *head, ArrayRef<Node *> args);
  Node *makeBool(const char *at, bool value);
  Node *makeNothing(const char *at);
  Node *makeLine(const char *at) { return arena.lineNumber(locOf(at)); }
  Name *makeName(const Token &name);
  /// A reference to a macro of `Core` that stands for a piece of syntax.
  Node *makeCoreMacro(const char *at, StringRef name);
  /// `body` as a block whose first line number is `at`.
  Node *makeBody(const char *at, Node *body);

  //===--------------------------------------------------------------------===//
  // Statements (Parser.cpp)
  //===--------------------------------------------------------------------===//

  /// What the statements of a block may be, beyond ordinary code.
  enum class BlockKind : uint8_t { Plain, Documented, Fields };

  Node *parseDocumented();
  /// Parses up to the keyword that ends the block, or the end of the input.
  void parseStatements(NodeList &out, BlockKind blockKind);
  Node *parseBlock(BlockKind blockKind = BlockKind::Plain);

  //===--------------------------------------------------------------------===//
  // Operators (ParseOperators.cpp)
  //===--------------------------------------------------------------------===//

  /// Any expression; bare commas make a tuple.
  Node *parseStatement();
  /// An expression that a comma ends.
  Node *parseItem();
  Node *parseBareTuple();
  Node *parseAssignmentTail(const char *start, Node *target,
                            Node *(Parser::*parseValue)());
  Node *makeAssignment(const char *start, const char *at, Node *target,
                       Node *value);
  /// An expression of the infix operators from `weakest` up to `Shift`.
  Node *parseInfix(Precedence weakest);
  Precedence infixPrecedence() const;
  bool startsNextItem() const;
  Node *parseInfixTail(Node *left, Precedence level);
  Node *parseOperatorChain(Node *first);
  Node *parseConditional(Node *condition);
  Node *parseComparison(Node *first);
  Node *parseRange(Node *first);
  Node *parseOperand();
  Node *parseWhereClauses(Node *body);
  Node *parseJuxtaposition();
  bool isJuxtaposed(Node *left);
  Node *parseUnary();
  Node *parseSignedNumber();
  Node *parseUnaryBeforeParen();
  Node *makePrefixCall(const Token &op, NodeList &arguments);
  Node *parsePower();
  Node *parsePowerTail(const char *start, Node *base);
  Node *parseSigil();

  //===--------------------------------------------------------------------===//
  // Atoms, calls, fields and macro calls (ParsePostfix.cpp)
  //===--------------------------------------------------------------------===//

  /// If `isQuoted`, keywords and syntactic operators are names.
  Node *parseAtom(bool isQuoted = false);
  Node *parseWord(bool isQuoted);
  Node *parseOperatorName(bool isQuoted);
  Node *parseQuotation();
  Node *makeQuotation(const char *at, Node *quoted);
  Node *parsePrimary();
  Node *parsePostfix(const char *start, Node *base);
  bool startsPostfixBracket();
  Node *parseApplication(const char *start, Node *base, Head head);
  bool startsStringMacro(Node *base) const;

  Node *parseDoBlock(Node *call);
  Node *parseTranspose(Node *base);
  Node *parseField(Node *base);
  Node *parseFieldName();
  Node *parseStringMacro(const char *start, Node *name);
  /// `module` is the path before the `@`, if there is one.
  Node *parseMacroName(Node *module);
  Node *parseMacroCall(const char *start, Node *module);
  Node *parseSpacedMacroCall(const char *start, Node *name);

  //===--------------------------------------------------------------------===//
  // Brackets (ParseBrackets.cpp)
  //===--------------------------------------------------------------------===//

  /// What stands between brackets, before it is known what they mean.
  struct ItemList {
    struct Semicolon {
      /// The number of items before it.
      size_t index;
      const char *at, *nextToken;
    };

    const char *opener = nullptr;
    NodeList items;
    SmallVector<Semicolon, 1> semicolons;
    bool hasComma = false;
    /// Whether an item is a generator without parentheses of its own.
    bool hasGenerator = false;

    bool startsWithSplat() const { return !items.empty() && isSplat(items[0]); }
    /// Whether its punctuation makes it a tuple or the arguments of a call, and
    /// not a block or one expression in parentheses.
    bool isArgumentList() const;
    /// Whether it is one item and no punctuation.
    bool isSingle() const {
      return items.size() == 1 && !hasComma && semicolons.empty();
    }
  };
  /// Which assignments in a list are keyword arguments.
  enum class Keywords : uint8_t {
    None,
    BeforeSemicolon,
    AfterSemicolon,
    Everywhere,
  };

  /// Parses from the opening bracket up to, but not including, `closer`.
  void parseOpenList(ItemList &list, Token::Kind closer);
  void parseList(ItemList &list, Token::Kind closer);
  NodeList parseArguments(Token::Kind closer, Keywords keywords);
  void parseListItems(ItemList &list, Token::Kind closer);
  /// The items, led by a `parameters` expression of those after a semicolon.
  NodeList toArguments(const ItemList &list, Keywords keywords);
  Node *toParenthesized(const ItemList &list);
  Node *parseParentheses(bool isQuoted);
  Node *parseGenerator(Node *element);
  void parseIterations(NodeList &out);
  Node *parseIteration();

  //===--------------------------------------------------------------------===//
  // Arrays (ParseArrays.cpp)
  //===--------------------------------------------------------------------===//

  struct Concatenation;

  /// Parses `[...]` or `{...}`; `prefix`, if any, is the type or array before.
  Expr *parseArray(const char *start, Node *prefix);
  Head parseArrayContents(NodeList &out, Token::Kind closer, bool mayBeIndex);
  void parseSeparator(Concatenation &state);
  Node *parseSlices(Concatenation &state, Node *first, int64_t limit);
  Node *makeSlice(int64_t dimension, NodeList &parts);

  //===--------------------------------------------------------------------===//
  // Keywords (ParseKeywords.cpp, ParseImports.cpp)
  //===--------------------------------------------------------------------===//

  bool startsKeywordForm() const;
  Node *parseKeywordForm();
  /// Parses a block and its `end`.
  Node *parseBlockToEnd(const char *opener,
                        BlockKind blockKind = BlockKind::Plain);
  Node *parseBegin();
  Node *parseIf();
  Node *parseLoop();
  Node *parseLet();
  Node *parseTry();
  void parseCatch(NodeList &parts);
  Node *parseJump();
  Node *parseDeclaration();
  Node *parseFunction();
  Node *parseParenthesizedSignature();
  Node *parseNamedSignature(const char *start, Node *name);
  Node *parseTypeHeader();
  Node *parseStruct();
  Node *parseAbstractOrPrimitive();
  Node *parseModule();

  Node *parseImport();
  Node *parseImportItem(bool allowsRenaming);
  Node *parseImportPath();
  Node *parseImportedName(bool mayBeQuoted);
  Node *parseExport();

  //===--------------------------------------------------------------------===//
  // Literals (ParseNumbers.cpp, ParseStrings.cpp)
  //===--------------------------------------------------------------------===//

  /// `start` is at the number's sign, if it has one.
  Node *parseNumber(const char *start);
  Node *makeDecimal(const char *start, StringRef digits);
  Node *makeBased(const char *start, StringRef digits);
  Node *makeFloat(const char *start, MutableArrayRef<char> digits);
  Node *makeWideInteger(const char *start, StringRef macro, StringRef digits);

  struct QuotedText;

  /// Parses from a `"` or a backtick. A raw string has no interpolation, and no
  /// escapes other than for its delimiter.
  Node *parseString(bool isRaw);
  void scanQuoted(QuotedText &text);
  void checkText(StringRef text);
  const char *parseInterpolation(const char *dollar, QuotedText &text);
  Node *assemble(const QuotedText &text);
  void unescape(StringRef text, SmallVectorImpl<char> &out);
  const char *unescapeOne(const char *backslash, const char *end,
                          SmallVectorImpl<char> &out);
  Node *parseCharacter();
  Node *parseQuotedName();

  Lexer lexer;
  SourceManager &sources;
  Arena &arena;

  Token token;
  /// Where the consumed text ends.
  const char *consumedEnd = nullptr;
  Mode mode;
  unsigned depth = 0;
  /// Where the latest statement of a struct's body starts.
  const char *fieldStart = nullptr;
  /// Where the latest macro name ends. A string that touches it has escapes but
  /// no interpolation.
  const char *macroNameEnd = nullptr;
  /// The latest nodes that were written as a number, as a string, and as a
  /// keyword form. What may follow an expression depends on this.
  Node *lastNumber = nullptr, *lastString = nullptr, *lastKeywordForm = nullptr;
  std::unique_ptr<Problem> problem;
};

} // namespace jabs::syntax

#endif // JABS_LIB_FRONTEND_JULIA_SYNTAX_PARSERIMPL_H
