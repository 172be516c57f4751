//===- Parser.cpp - The syntax of the goto language -----------------------===//

#include "Parser.h"

#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

using namespace jabs;
using namespace jabs::gotos;
using llvm::Error;
using llvm::SMLoc;

namespace {

struct Operator {
  StringRef spelling;
  StringRef function;
};

constexpr Operator arithmetic[] = {{"+", "+"}, {"-", "-"}, {"*", "*"}};
// A spelling stands before those that are a prefix of it.
constexpr Operator comparisons[] = {{"<=", "<="}, {"≤", "<="}, {"<", "<"},
                                    {">=", ">="}, {"≥", ">="}, {">", ">"},
                                    {"==", "=="}, {"!=", "!="}};

class Parser {
public:
  explicit Parser(SourceManager &sources) : sources(sources) {}

  llvm::Expected<Program> parseProgram(StringRef text);

private:
  Error parseInstruction(Instruction &instruction);
  Error parseAssignment(Instruction &instruction);
  Error parseIf(Instruction &instruction);
  Error parseTarget(Instruction &instruction);
  Error parseOperand(Operand &operand);
  bool consumeOperator(ArrayRef<Operator> operators, Expression &expression);
  bool consumeKeyword(StringRef keyword);
  std::optional<unsigned> consumeVariable();

  /// Moves past `length` bytes and the blanks after them.
  void advance(size_t length) { line = line.drop_front(length).ltrim(); }
  SMLoc here() const { return SMLoc::getFromPointer(line.data()); }
  Error error(const Twine &message) {
    bool isStray = !line.empty() && !llvm::isPrint(line.front()) &&
                   !sizeOfWideLetter(line) && !line.starts_with("≤") &&
                   !line.starts_with("≥");
    return inputError(sources.place(here()),
                      isStray ? describeStrayCharacter(line) : message.str());
  }

  SourceManager &sources;
  /// The unread part of the current line, without its comment.
  StringRef line;
  Program program;
  llvm::StringMap<unsigned> variableByName;
};

} // namespace

/// The name or keyword that `text` starts with; empty if there is none.
static StringRef leadingName(StringRef text) {
  return text.empty() || llvm::isDigit(text.front()) ? "" : leadingWord(text);
}

bool Parser::consumeKeyword(StringRef keyword) {
  if (leadingName(line) != keyword)
    return false;
  advance(keyword.size());
  return true;
}

std::optional<unsigned> Parser::consumeVariable() {
  StringRef name = leadingName(line);
  if (name.empty() || name == "if" || name == "goto")
    return std::nullopt;
  auto [entry, isNew] = variableByName.try_emplace(composeAccents(name),
                                                   program.variables.size());
  if (isNew)
    program.variables.push_back({entry->first().str(), here()});
  advance(name.size());
  return entry->second;
}

bool Parser::consumeOperator(ArrayRef<Operator> operators,
                             Expression &expression) {
  for (const Operator &candidate : operators) {
    if (!line.starts_with(candidate.spelling))
      continue;
    expression.operation = candidate.function;
    expression.operationLoc = here();
    advance(candidate.spelling.size());
    return true;
  }
  return false;
}

Error Parser::parseOperand(Operand &operand) {
  operand.loc = here();
  operand.variable = consumeVariable();
  if (operand.variable)
    return Error::success();

  size_t sign = line.starts_with("-") ? 1 : 0;
  size_t digits = line.drop_front(sign).take_while(llvm::isDigit).size();
  if (digits == 0)
    return error("expected a variable or an integer");
  if (line.take_front(sign + digits).getAsInteger(10, operand.integer))
    return error("this integer does not fit in 64 bits");
  advance(sign + digits);
  return Error::success();
}

Error Parser::parseTarget(Instruction &instruction) {
  StringRef digits = line.take_while(llvm::isDigit);
  if (digits.empty())
    return error("expected a line number, counted from 0");
  // A number too large to read is past the last line too.
  if (digits.getAsInteger(10, instruction.target))
    instruction.target = SIZE_MAX;
  advance(digits.size());
  return Error::success();
}

Error Parser::parseIf(Instruction &instruction) {
  Expression &test = instruction.expression;
  if (Error failure = parseOperand(test.left))
    return failure;
  if (!consumeOperator(comparisons, test))
    return error("expected a comparison: <, <=, >, >=, == or !=");
  if (Error failure = parseOperand(test.right))
    return failure;
  if (!consumeKeyword("goto"))
    return error("expected 'goto'");
  return parseTarget(instruction);
}

Error Parser::parseAssignment(Instruction &instruction) {
  std::optional<unsigned> variable = consumeVariable();
  if (!variable)
    return error("expected an assignment, 'goto' or 'if'");
  instruction.variable = *variable;
  if (!line.starts_with(":="))
    return error("expected ':='");
  advance(2);

  Expression &value = instruction.expression;
  if (Error failure = parseOperand(value.left))
    return failure;
  if (consumeOperator(arithmetic, value))
    return parseOperand(value.right);
  if (!line.empty())
    return error("expected +, -, * or the end of the line");
  return Error::success();
}

Error Parser::parseInstruction(Instruction &instruction) {
  instruction.loc = here();
  if (consumeKeyword("goto")) {
    instruction.kind = Instruction::Kind::Goto;
    return parseTarget(instruction);
  }
  if (consumeKeyword("if")) {
    instruction.kind = Instruction::Kind::If;
    return parseIf(instruction);
  }
  return parseAssignment(instruction);
}

llvm::Expected<Program> Parser::parseProgram(StringRef text) {
  for (StringRef whole : llvm::split(text, '\n')) {
    line = whole.split('#').first.trim();
    if (line.empty())
      continue;
    if (Error failure = parseInstruction(program.instructions.emplace_back()))
      return failure;
    if (!line.empty())
      return error("expected the end of the line");
  }
  for (Instruction &jump : program.instructions)
    jump.target = std::min(jump.target, program.instructions.size());
  return std::move(program);
}

llvm::Expected<Program> gotos::parse(SourceFile file, SourceManager &sources) {
  return Parser(sources).parseProgram(file.text);
}
