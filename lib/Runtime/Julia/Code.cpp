//===- Code.cpp - Lays out a body for the interpreter ---------------------===//

#include "Code.h"

#include "jabs/Dialect/JL/JLOps.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;
using mlir::Value;

static Opcode opcodeOf(Operation *op) {
  auto is = [](Opcode opcode) { return [opcode](auto) { return opcode; }; };
  return llvm::TypeSwitch<Operation *, Opcode>(op)
      .Case([](CallOp call) {
        return call.getGlobal() ? Opcode::CallGlobal : Opcode::CallValue;
      })
      .Case<ConstantOp>(is(Opcode::Constant))
      .Case<BuiltinOp>(is(Opcode::Builtin))
      .Case<ReturnOp>(is(Opcode::Return))
      .Case<GotoOp>(is(Opcode::Goto))
      .Case<IfOp>(is(Opcode::If))
      .Case<GetGlobalOp>(is(Opcode::GetGlobal))
      .Case<SelfOp, NarrowOp, AssumeOp, StoreSlotOp, LoadSlotOp>(
          is(Opcode::Copy))
      .Case<UnsetOp, NewSlotOp>(is(Opcode::Unset))
      .Case<StaticParameterOp>(is(Opcode::StaticParameter))
      .Case<IsSetOp>(is(Opcode::IsSet))
      .Case<RequireSetOp>(is(Opcode::RequireSet))
      .Case<ClosureOp>(is(Opcode::Closure))
      .Case<NewBoxOp>(is(Opcode::NewBox))
      .Case<StoreBoxOp>(is(Opcode::StoreBox))
      .Case<LoadBoxOp>(is(Opcode::LoadBox))
      .Case<SetGlobalOp>(is(Opcode::SetGlobal))
      .Case<ApplyOp>(is(Opcode::Apply))
      .Case<InvokeOp>(is(Opcode::Invoke))
      .Case<DefineOp>(is(Opcode::Define))
      .Case<TryOp>(is(Opcode::Try))
      .Case<EndTryOp>(is(Opcode::EndTry))
      .Case<CatchOp>(is(Opcode::Catch))
      .Case<EndCatchOp>(is(Opcode::EndCatch))
      .Default(Opcode::Unreachable);
}

/// The values that may be null at run time.
static llvm::DenseSet<Value> findMaybeUnset(mlir::Region &body) {
  llvm::DenseSet<Value> found;
  SmallVector<Value> pending;
  auto add = [&](Value value) {
    if (found.insert(value).second)
      pending.push_back(value);
  };
  for (Operation &op : body.getOps())
    if (isa<UnsetOp, LoadSlotOp, LoadBoxOp, StaticParameterOp>(op))
      add(op.getResult(0));
  while (!pending.empty()) {
    for (mlir::OpOperand &use : pending.pop_back_val().getUses()) {
      if (isa<NarrowOp, AssumeOp>(use.getOwner()))
        add(use.getOwner()->getResult(0));
      else if (auto branch = dyn_cast<mlir::BranchOpInterface>(use.getOwner()))
        if (auto next =
                branch.getSuccessorBlockArgument(use.getOperandNumber()))
          add(*next);
    }
  }
  return found;
}

/// Parts of LLVM take quadratic time, which shows from a few thousand
/// instructions on.
static uint32_t compileTicksFor(uint64_t instructions) {
  return std::min<uint64_t>(instructions * (300 + instructions / 8),
                            std::numeric_limits<int32_t>::max());
}

namespace {

class CodeBuilder {
public:
  explicit CodeBuilder(Code &code)
      : code(code), body(code.source->getRegion(0)),
        maybeUnset(findMaybeUnset(body)), registers(code.registers) {}

  void build() {
    numberValues();
    for (Block &block : body) {
      code.starts[&block] = code.instructions.size();
      for (Operation &op : block)
        add(&op);
    }
    for (Edge &edge : code.edges)
      edge.destination = code.starts[edge.block];
    code.compileTicks = compileTicksFor(code.instructions.size());
    findLoops();
  }

private:
  void findLoops() {
    code.loops.resize(loopEnds.size());
    for (Edge &edge : code.edges) {
      auto *found = loopEnds.find(edge.block);
      if (found == loopEnds.end())
        continue;
      edge.loop = &code.loops[found - loopEnds.begin()];
      edge.loop->compileTicks =
          compileTicksFor(found->second - edge.destination);
    }
  }

  void numberValues() {
    Register next = 1;
    for (Block &block : body) {
      for (Value argument : block.getArguments())
        registers[argument] = next++;
      for (Operation &op : block)
        for (Value result : op.getResults())
          registers[result] = next++;
    }
    code.registerCount = next;
  }

  /// Stores the registers of `values`, and returns where they start.
  uint32_t addOperands(mlir::ValueRange values) {
    uint32_t first = code.operands.size();
    for (Value value : values)
      code.operands.push_back(registers[value]);
    code.widestUse = std::max<uint32_t>(code.widestUse, values.size());
    return first;
  }

  Instruction &append(Opcode opcode, Operation *op, mlir::ValueRange inputs) {
    Instruction &instruction = code.instructions.emplace_back();
    instruction.opcode = opcode;
    instruction.op = op;
    instruction.firstOperand = addOperands(inputs);
    instruction.operandCount = inputs.size();
    return instruction;
  }

  void add(Operation *op) {
    for (mlir::OpOperand &use : op->getOpOperands())
      if (maybeUnset.contains(use.get()) && !acceptsUnset(use))
        append(Opcode::RejectUnset, op, use.get());

    if (auto store = dyn_cast<StoreSlotOp>(op)) {
      // A slot is a register that is written more than once.
      append(Opcode::Copy, op, store.getValue()).result =
          registers[store.getSlot()];
      return;
    }
    Instruction &instruction = append(opcodeOf(op), op, op->getOperands());
    if (op->getNumResults())
      instruction.result = registers[op->getResult(0)];
    if (isa<SelfOp>(op))
      code.operands.push_back(0);
    if (auto parameter = dyn_cast<StaticParameterOp>(op)) {
      instruction.index = std::min<uint64_t>(parameter.getIndex(), ~0U);
      code.usesStaticParameters = true;
    }
    if (op->getNumSuccessors())
      instruction.index = addEdges(cast<mlir::BranchOpInterface>(op));
    code.tryCount += isa<TryOp>(op);
  }

  uint32_t addEdges(mlir::BranchOpInterface branch) {
    uint32_t first = code.edges.size();
    for (auto [index, block] : llvm::enumerate(branch->getSuccessors())) {
      mlir::OperandRange passed =
          branch.getSuccessorOperands(index).getForwardedOperands();
      code.edges.push_back(
          {addOperands(passed), static_cast<uint32_t>(passed.size()),
           passed.empty() ? 0 : registers[block->getArgument(0)], 0, block});
      code.edges.back().isBack = code.starts.contains(block);
      if (code.edges.back().isBack)
        loopEnds[block] = code.instructions.size();
    }
    return first;
  }

  Code &code;
  mlir::Region &body;
  llvm::DenseSet<Value> maybeUnset;
  DenseMap<Value, Register> &registers;
  /// For each header, the instruction after its last back edge.
  llvm::MapVector<Block *, uint32_t> loopEnds;
};

} // namespace

Code::Code(Operation *source)
    : source(source), argumentCount(source->getRegion(0).getNumArguments()),
      isToplevel(isa<ToplevelOp>(source)) {
  CodeBuilder(*this).build();
}
