//===- Code.h - A body, laid out for the interpreter ------------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_CODE_H
#define JABS_LIB_RUNTIME_JULIA_CODE_H

#include "jabs/Runtime/Julia/Module.h"
#include "mlir/IR/Value.h"

namespace jabs {

struct Builtin;
struct DirectTarget;

/// An index into a frame's values. The called value is 0, and the arguments
/// follow it.
using Register = uint32_t;

enum class Opcode : uint8_t {
  Constant,
  Copy,
  Unset,
  StaticParameter,
  IsSet,
  RequireSet,
  /// Stops malformed IR that uses an unset variable as a value.
  RejectUnset,
  Closure,
  NewBox,
  StoreBox,
  LoadBox,
  GetGlobal,
  SetGlobal,
  CallGlobal,
  CallValue,
  Apply,
  Invoke,
  Builtin,
  Define,
  Goto,
  If,
  Return,
  Unreachable,
  Try,
  EndTry,
  Catch,
  EndCatch,
};

struct Instruction {
  Opcode opcode;
  Register result = 0;
  /// A range of `Code::operands`.
  uint32_t firstOperand = 0, operandCount = 0;
  /// The first of its successors in `Code::edges`, or a static parameter.
  uint32_t index = 0;
  /// The program's epoch when `binding` was looked up.
  uint32_t epoch = 0;
  /// Found on first use, since it may not be defined before then.
  union {
    Object *constant = nullptr;
    Binding *binding;
    const Builtin *builtin;
    DirectTarget *target;
  };
  mlir::Operation *op = nullptr;
};

/// How long some code has been interpreted in one epoch of the program.
struct Heat {
  uint32_t ticks = 0;
  unsigned epoch = 0;
};

struct Loop {
  Heat heat;
  uint64_t iterationStart = 0;
  /// Roughly how many ticks it would take to compile.
  uint32_t compileTicks = 0;
};

/// A jump that assigns a block's arguments.
struct Edge {
  uint32_t firstOperand, operandCount;
  Register firstArgument;
  uint32_t destination;
  mlir::Block *block;
  /// The loop whose header is `block`, or null.
  Loop *loop = nullptr;
  bool isBack = false;
};

struct Code {
  explicit Code(mlir::Operation *source);

  mlir::Operation *source;
  std::vector<Instruction> instructions;
  std::vector<Edge> edges;
  std::vector<Register> operands;
  std::vector<Loop> loops;
  DenseMap<mlir::Value, Register> registers;
  /// The first instruction of each block.
  DenseMap<mlir::Block *, uint32_t> starts;
  uint32_t argumentCount = 0;
  uint32_t registerCount = 0;
  /// The most operands of one instruction or edge.
  uint32_t widestUse = 0;
  uint32_t tryCount = 0;
  uint32_t compileTicks = 0;
  bool usesStaticParameters = false;
  bool isToplevel = false;
};

} // namespace jabs

#endif // JABS_LIB_RUNTIME_JULIA_CODE_H
