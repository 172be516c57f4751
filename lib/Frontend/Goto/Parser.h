//===- Parser.h - The syntax of the goto language ---------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_GOTO_PARSER_H
#define JABS_LIB_FRONTEND_GOTO_PARSER_H

#include "jabs/Support/SourceManager.h"

#include <optional>

namespace jabs::gotos {

struct Operand {
  llvm::SMLoc loc;
  /// An index into `Program::variables`; none for an integer.
  std::optional<unsigned> variable;
  int64_t integer = 0;
};

/// `left`, or `left operation right`.
struct Expression {
  Operand left;
  /// The name of the operator in Julia's Base; empty if there is none.
  StringRef operation;
  llvm::SMLoc operationLoc;
  Operand right;
};

struct Instruction {
  enum class Kind : uint8_t { Assign, Goto, If };

  Kind kind = Kind::Assign;
  llvm::SMLoc loc;
  /// What `Assign` assigns, or `If` tests.
  Expression expression;
  /// The variable that `Assign` sets.
  unsigned variable = 0;
  /// Where `Goto` and `If` jump to; the number of instructions means the exit.
  size_t target = 0;
};

struct Variable {
  std::string name;
  /// Where the program first names it.
  llvm::SMLoc loc;
};

struct Program {
  std::vector<Instruction> instructions;
  std::vector<Variable> variables;
};

llvm::Expected<Program> parse(SourceFile file, SourceManager &sources);

} // namespace jabs::gotos

#endif // JABS_LIB_FRONTEND_GOTO_PARSER_H
