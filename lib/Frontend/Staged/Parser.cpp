//===- Parser.cpp - The staged language to the stage dialect --------------===//
//
// Evaluation order is the order of the text, so operations are built as it is
// read. After an error the parser sees only the end of the input, which brings
// every rule to a stop, and its IR is thrown away.
//
//===----------------------------------------------------------------------===//

#include "Lexer.h"
#include "jabs/Dialect/Stage/StageOps.h"
#include "jabs/Frontend/Staged/Staged.h"
#include "jabs/Support/Recursion.h"
#include "mlir/IR/Builders.h"
#include "llvm/ADT/StringSwitch.h"

using namespace jabs;
using namespace jabs::stage;
using mlir::Location;
using mlir::Value;

/// MLIR prints, parses and verifies nested regions by recursion.
constexpr unsigned deepestRegion = 20000;

namespace {

enum class Precedence : uint8_t {
  Comparison,
  Sum,
  Product,
  Application,
  Operand
};

struct Infix {
  Precedence precedence;
  Form form;
};

struct Expression {
  Value value;
  /// Whether the text is a `fun` or a name, and nothing more.
  bool isImmediate = false;
};

class Parser {
public:
  Parser(ArrayRef<Token> tokens, SourceFile file, SourceManager &sources,
         mlir::ModuleOp module)
      : tokens(tokens), sources(sources),
        builder(mlir::OpBuilder::atBlockEnd(module.getBody())),
        type(ValueType::get(module.getContext())),
        fileName(builder.getStringAttr(file.name)) {}

  llvm::Error parseProgram();

private:
  Expression parseExpression(bool endsRegion = false);
  Expression parseChain(bool endsRegion);
  void parseLet();
  void parseCodeLet(Location loc);
  Expression parseOpenForm();
  FunOp parseFunction(Location loc, StringRef separator, StringRef self = {});
  Value parseIf(Location loc);
  Value parseCodeIf(Location loc);
  template <typename OpT> Value parseBinder(Location loc);
  Value parseFor(Location loc);
  Expression parseInfix(Precedence lowest);
  Expression parseApplication();
  Value parseThrow(Location loc);
  Expression parseAtom(bool endsRegion = false);
  bool atAtom() const;

  /// Fills `region` with what `parse` reads, in which `names` are its
  /// arguments.
  void fill(mlir::Region &region, ArrayRef<StringRef> names,
            function_ref<Expression()> parse);
  void fillWithExpression(mlir::Region &region,
                          ArrayRef<StringRef> names = {}) {
    fill(region, names, [&] { return parseExpression(/*endsRegion=*/true); });
  }
  Value build(Location loc, Form form, mlir::ValueRange parts) {
    return CodeBuildOp::create(builder, loc, type, form, parts);
  }
  Value constant(Location loc, mlir::Attribute value) {
    return ConstantOp::create(builder, loc, type, value);
  }

  void bind(StringRef name, Value value) {
    shadowed.emplace_back(name, std::exchange(bindings[name], value));
  }
  void unbindTo(size_t mark) {
    for (; shadowed.size() > mark; shadowed.pop_back())
      bindings[shadowed.back().first] = shadowed.back().second;
  }

  const Token &peek() const { return tokens.front(); }
  Token take() { return tokens.size() > 1 ? tokens.consume_front() : peek(); }
  bool consume(StringRef symbol) {
    bool found = peek().text == symbol;
    if (found)
      take();
    return found;
  }
  void expect(StringRef symbol) {
    if (!consume(symbol))
      unexpected("'" + symbol + "'");
  }
  StringRef expectName() {
    if (peek().kind != Token::Kind::Name)
      unexpected("a name");
    return take().text;
  }
  void unexpected(const Twine &wanted);
  void fail(Fault fault, const Twine &message);
  Location here() {
    SourceManager::Position position = sources.locate(peek().loc());
    return mlir::FileLineColLoc::get(fileName, position.line, position.column);
  }

  ArrayRef<Token> tokens;
  SourceManager &sources;
  mlir::OpBuilder builder;
  mlir::Type type;
  mlir::StringAttr fileName;

  llvm::StringMap<Value> bindings;
  /// The log that restores `bindings` when a scope ends.
  std::vector<std::pair<StringRef, Value>> shadowed;
  unsigned depth = 0;
  std::unique_ptr<Problem> problem;
};

} // namespace

void Parser::fail(Fault fault, const Twine &message) {
  if (!problem)
    problem =
        std::make_unique<Problem>(fault, sources.place(peek().loc()), message);
  tokens = tokens.take_back();
}

void Parser::unexpected(const Twine &wanted) {
  if (peek().kind == Token::Kind::End)
    return fail(Fault::Input, "expected " + wanted + ", but the input ends");
  fail(Fault::Input, "expected " + wanted + ", not '" + peek().text + "'");
}

void Parser::fill(mlir::Region &region, ArrayRef<StringRef> names,
                  function_ref<Expression()> parse) {
  if (++depth > deepestRegion)
    fail(Fault::Tool, "binders, branches and delimiters are nested more than " +
                          Twine(deepestRegion) + " deep");
  mlir::OpBuilder::InsertionGuard guard(builder);
  mlir::Block *block = builder.createBlock(&region);
  size_t mark = shadowed.size();
  for (size_t index = 0; index < names.size(); ++index)
    block->addArgument(type, region.getLoc());
  // A parameter hides the function's own name.
  for (size_t index = names.size(); index-- > 0;)
    bind(names[index], block->getArgument(index));
  Value result = recurse(parse).value;
  YieldOp::create(builder, result.getLoc(), result);
  unbindTo(mark);
  --depth;
}

//===----------------------------------------------------------------------===//
// Chains of `let`, `%let` and `%;`
//===----------------------------------------------------------------------===//

Expression Parser::parseExpression(bool endsRegion) {
  size_t mark = shadowed.size();
  Expression result = recurse([&] { return parseChain(endsRegion); });
  result.isImmediate &= shadowed.size() == mark;
  unbindTo(mark);
  return result;
}

/// `%let` and `%;` reach to the end of their region, so the first of them opens
/// one unless the expression already ends one.
Expression Parser::parseChain(bool endsRegion) {
  auto inBlock = [&](Location loc, function_ref<void()> addFirst) {
    auto block = BlockOp::create(builder, loc, type);
    fill(block.getBody(), {}, [&] {
      addFirst();
      return parseChain(/*endsRegion=*/true);
    });
    return Expression{block};
  };
  while (true) {
    if (consume("let")) {
      parseLet();
      continue;
    }
    Location loc = here();
    if (consume("%let")) {
      if (!endsRegion)
        return inBlock(loc, [&] { parseCodeLet(loc); });
      parseCodeLet(loc);
      continue;
    }
    if (Expression open = parseOpenForm(); open.value)
      return open;
    Expression first = parseInfix(Precedence::Comparison);
    if (peek().text != "%;")
      return first;
    loc = here();
    take();
    if (!endsRegion)
      return inBlock(loc, [&] { CodeDoOp::create(builder, loc, first.value); });
    CodeDoOp::create(builder, loc, first.value);
  }
}

void Parser::parseLet() {
  bool isRecursive = consume("rec");
  Location loc = here();
  StringRef name = expectName();
  Expression bound;
  if (isRecursive || peek().kind == Token::Kind::Name) {
    bound = {parseFunction(loc, "=", isRecursive ? name : StringRef()), true};
  } else {
    expect("=");
    bound = parseExpression();
  }
  expect("in");

  if (bound.isImmediate) {
    if (auto function = bound.value.getDefiningOp<FunOp>())
      function.setVariable(name);
    // Another name for a named function is as polymorphic as the first.
    if (auto use = bound.value.getDefiningOp<UseOp>()) {
      if (auto function = use.getValue().getDefiningOp<FunOp>();
          function && function.getVariable()) {
        bound.value = function;
        use.erase();
      }
    }
  }
  bind(name, bound.value);
}

void Parser::parseCodeLet(Location loc) {
  StringRef name = expectName();
  expect("=");
  Value value = parseExpression().value;
  expect("in");
  bind(name, CodeLetOp::create(builder, loc, type, name, value));
}

//===----------------------------------------------------------------------===//
// Forms that extend as far right as they can
//===----------------------------------------------------------------------===//

/// Gives no value if none of them starts here.
Expression Parser::parseOpenForm() {
  Location loc = here();
  if (consume("fun"))
    return {parseFunction(loc, "->"), true};
  if (consume("if"))
    return {parseIf(loc)};
  if (consume("%if"))
    return {parseCodeIf(loc)};
  if (consume("shift0"))
    return {parseBinder<ShiftOp>(loc)};
  if (consume("%fun"))
    return {parseBinder<CodeFunOp>(loc)};
  return {};
}

FunOp Parser::parseFunction(Location loc, StringRef separator, StringRef self) {
  SmallVector<StringRef, 2> names = {expectName()};
  if (!self.empty())
    names.push_back(self);
  auto function = FunOp::create(builder, loc, type, mlir::StringAttr());
  fill(function.getBody(), names, [&] {
    if (peek().kind == Token::Kind::Name)
      return Expression{parseFunction(here(), separator)};
    expect(separator);
    return parseExpression(/*endsRegion=*/true);
  });
  return function;
}

Value Parser::parseIf(Location loc) {
  auto branch = IfOp::create(builder, loc, type, parseExpression().value);
  expect("then");
  fillWithExpression(branch.getThenRegion());
  expect("else");
  fillWithExpression(branch.getElseRegion());
  return branch;
}

Value Parser::parseCodeIf(Location loc) {
  Value condition = parseExpression().value;
  expect("then");
  Value whenTrue = parseExpression().value;
  expect("else");
  Value whenFalse = parseExpression().value;
  return build(loc, Form::If, {condition, whenTrue, whenFalse});
}

template <typename OpT> Value Parser::parseBinder(Location loc) {
  StringRef name = expectName();
  expect("->");
  auto binder = OpT::create(builder, loc, type, name);
  fillWithExpression(binder.getBody(), name);
  return binder;
}

//===----------------------------------------------------------------------===//
// Operators and atoms
//===----------------------------------------------------------------------===//

static std::optional<Infix> findInfix(StringRef symbol) {
  symbol.consume_front("%");
  return llvm::StringSwitch<std::optional<Infix>>(symbol)
      .Case("<", Infix{Precedence::Comparison, Form::Less})
      .Case("<=", Infix{Precedence::Comparison, Form::LessOrEqual})
      .Case("=", Infix{Precedence::Comparison, Form::Equal})
      .Case("+", Infix{Precedence::Sum, Form::Add})
      .Case("-", Infix{Precedence::Sum, Form::Subtract})
      .Case("*", Infix{Precedence::Product, Form::Multiply})
      .Case("/", Infix{Precedence::Product, Form::Divide})
      .Case("@", Infix{Precedence::Application, Form::Apply})
      .Default(std::nullopt);
}

Expression Parser::parseInfix(Precedence lowest) {
  Expression left = parseApplication();
  bool isComparison = false;
  while (std::optional<Infix> infix = findInfix(peek().text)) {
    if (infix->precedence < lowest)
      break;
    if (isComparison) {
      fail(Fault::Input, "comparisons do not chain; add parentheses");
      break;
    }
    isComparison = infix->precedence == Precedence::Comparison;
    Location loc = here();
    bool buildsCode = take().text.starts_with("%");
    auto tighter =
        static_cast<Precedence>(llvm::to_underlying(infix->precedence) + 1);
    Value right = parseInfix(tighter).value;
    if (buildsCode)
      left = {build(loc, infix->form, {left.value, right})};
    else
      left = {ComputeOp::create(builder, loc, type, infix->form, left.value,
                                right)};
  }
  return left;
}

static std::optional<Form> findPrefix(StringRef symbol) {
  return llvm::StringSwitch<std::optional<Form>>(symbol)
      .Case("%int", Form::Int)
      .Case("%bool", Form::Bool)
      .Case("%array", Form::Array)
      .Case("%get", Form::Get)
      .Case("%set", Form::Set)
      .Default(std::nullopt);
}

Expression Parser::parseApplication() {
  Location loc = here();
  if (std::optional<Form> form = findPrefix(peek().text)) {
    take();
    SmallVector<Value, 3> parts;
    while (parts.size() < arityOf(*form))
      parts.push_back(parseAtom().value);
    return {build(loc, *form, parts)};
  }
  if (consume("reset0")) {
    auto reset = ResetOp::create(builder, loc, type);
    fill(reset.getBody(), {}, [&] { return parseAtom(/*endsRegion=*/true); });
    return {reset};
  }
  if (consume("throw"))
    return {parseThrow(loc)};

  Expression result = parseAtom();
  while (atAtom())
    result = {
        ApplyOp::create(builder, loc, type, result.value, parseAtom().value)};
  return result;
}

Value Parser::parseThrow(Location loc) {
  Location nameLoc = here();
  StringRef name = expectName();
  Value continuation = bindings.lookup(name);
  if (!continuation)
    continuation = UnboundOp::create(builder, nameLoc, type, name);
  return ThrowOp::create(builder, loc, type, name, continuation,
                         parseAtom().value);
}

bool Parser::atAtom() const {
  static constexpr StringLiteral openers[] = {"(", "true", "false", "%unit",
                                              "%for"};
  return peek().kind == Token::Kind::Integer ||
         peek().kind == Token::Kind::Name ||
         llvm::is_contained(openers, peek().text);
}

Expression Parser::parseAtom(bool endsRegion) {
  Location loc = here();
  if (!atAtom()) {
    static constexpr StringLiteral openForms[] = {
        "fun", "let", "if", "shift0", "%fun", "%let", "%if", "reset0", "throw"};
    if (findPrefix(peek().text) || llvm::is_contained(openForms, peek().text))
      fail(Fault::Input, "'" + peek().text + "' needs parentheses here");
    unexpected("an expression");
    return {build(loc, Form::Unit, {})};
  }
  Token token = take();
  if (token.kind == Token::Kind::Integer)
    return {constant(loc, builder.getI64IntegerAttr(token.integer))};
  if (token.kind == Token::Kind::Name) {
    if (Value value = bindings.lookup(token.text))
      return {UseOp::create(builder, loc, type, token.text, value), true};
    return {UnboundOp::create(builder, loc, type, token.text)};
  }
  if (token.text == "(") {
    Expression inner = parseExpression(endsRegion);
    expect(")");
    return inner;
  }
  if (token.text == "%unit")
    return {build(loc, Form::Unit, {})};
  if (token.text == "%for")
    return {parseFor(loc)};
  return {constant(loc, builder.getBoolAttr(token.text == "true"))};
}

Value Parser::parseFor(Location loc) {
  StringRef name = expectName();
  expect("=");
  Value first = parseExpression().value;
  expect("to");
  Value last = parseExpression().value;
  expect("do");
  auto loop = CodeForOp::create(builder, loc, type, name, first, last);
  fillWithExpression(loop.getBody(), name);
  expect("done");
  return loop;
}

llvm::Error Parser::parseProgram() {
  auto generator = GeneratorOp::create(builder, here());
  fillWithExpression(generator.getBody());
  if (peek().kind != Token::Kind::End)
    unexpected("the end of the program");
  if (!problem)
    return llvm::Error::success();
  eraseGenerator(generator);
  return llvm::Error(std::move(problem));
}

llvm::Error jabs::lowerStaged(SourceFile file, SourceManager &sources,
                              mlir::ModuleOp module) {
  llvm::Expected<std::vector<Token>> tokens = tokenize(file.text, sources);
  if (!tokens)
    return tokens.takeError();
  module.getContext()->loadDialect<StageDialect>();
  return Parser(*tokens, file, sources, module).parseProgram();
}
