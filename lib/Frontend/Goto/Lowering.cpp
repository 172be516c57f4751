//===- Lowering.cpp - The goto language to the jl dialect -----------------===//
//
// The control-flow graph is built first, with empty blocks. Then SSA form is
// made as Cytron et al. do: block arguments go on the dominance frontiers of
// the assignments, and a walk of the dominator tree fills in the blocks.
//
//===----------------------------------------------------------------------===//

#include "Parser.h"
#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Frontend/Goto/Goto.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/Dominance.h"
#include "llvm/ADT/BitVector.h"
#include "llvm/ADT/DepthFirstIterator.h"
#include "llvm/ADT/SmallVectorExtras.h"

using namespace jabs;
using namespace jabs::gotos;
using mlir::Block;
using mlir::Location;
using mlir::Value;
using Kind = Instruction::Kind;
using DominatorTree = llvm::DominatorTreeBase<Block, /*IsPostDom=*/false>;

namespace {

struct BlockInfo {
  ArrayRef<Instruction> instructions;
  /// The blocks where a path from this one first meets a path around it.
  SmallVector<Block *, 2> frontier;
  /// The variable that each of the block's arguments stands for.
  SmallVector<unsigned, 2> arguments;
};

class Lowering {
public:
  Lowering(const Program &program, SourceFile file, SourceManager &sources,
           mlir::ModuleOp module)
      : program(program), sources(sources),
        builder(mlir::OpBuilder::atBlockEnd(module.getBody())),
        any(jl::ValueType::getAny(module.getContext())),
        fileName(builder.getStringAttr(file.name)),
        start(mlir::FileLineColLoc::get(fileName, 1, 1)) {}

  void run();

private:
  llvm::BitVector findReachableLeaders() const;
  void buildGraph(mlir::Region &body);
  void findFrontiers(mlir::Region &body, const DominatorTree &tree);
  void addBlockArguments(mlir::Region &body);
  void fillBlocks(const DominatorTree &tree);
  void fillBlock(Block *block);
  void findUnsetValues();
  void emitExit();
  void emitResult(const Variable &variable, Value value);

  Value emit(const Expression &expression);
  Value emit(const Operand &operand);
  Value callBase(Location loc, StringRef function, mlir::ValueRange arguments);
  Value constant(Location loc, mlir::Attribute value) {
    return jl::ConstantOp::create(builder, loc, any, value);
  }
  jl::RequireSetOp requireSet(Location loc, Value value, StringRef name) {
    return jl::RequireSetOp::create(builder, loc, any, value, name,
                                    /*inferredEffects=*/nullptr);
  }
  void assign(unsigned variable, Value value) {
    overwritten.emplace_back(variable, std::exchange(values[variable], value));
  }
  Location locate(llvm::SMLoc loc) {
    SourceManager::Position position = sources.locate(loc);
    return mlir::FileLineColLoc::get(fileName, position.line, position.column);
  }

  const Program &program;
  SourceManager &sources;
  mlir::OpBuilder builder;
  mlir::Type any;
  mlir::StringAttr fileName;
  Location start;

  DenseMap<Block *, BlockInfo> blocks;
  /// Null if no path reaches the end of the program.
  Block *exit = nullptr;
  Value unset;
  /// The value of each variable in the block that is being filled.
  std::vector<Value> values;
  std::vector<Value> valuesAtExit;
  /// The log that restores `values` when the walk leaves a block.
  std::vector<std::pair<unsigned, Value>> overwritten;
  /// The checks of block arguments, most of which prove needless.
  std::vector<jl::RequireSetOp> checks;
  llvm::DenseSet<Value> maybeUnset;
};

} // namespace

//===----------------------------------------------------------------------===//
// The control-flow graph
//===----------------------------------------------------------------------===//

/// The lines that a reachable jump can go on at. The last bit is the exit.
llvm::BitVector Lowering::findReachableLeaders() const {
  size_t end = program.instructions.size();
  llvm::BitVector reached(end + 1), leaders(end + 1);
  SmallVector<size_t> pending = {0};
  while (!pending.empty()) {
    size_t line = pending.pop_back_val();
    if (reached.test(line))
      continue;
    reached.set(line);
    if (line == end) {
      leaders.set(line);
      continue;
    }
    const Instruction &instruction = program.instructions[line];
    if (instruction.kind != Kind::Goto)
      pending.push_back(line + 1);
    if (instruction.kind == Kind::If)
      leaders.set(line + 1);
    if (instruction.kind != Kind::Assign) {
      pending.push_back(instruction.target);
      leaders.set(instruction.target);
    }
  }
  return leaders;
}

/// Makes the blocks and their terminators, which as yet test and pass nothing.
void Lowering::buildGraph(mlir::Region &body) {
  ArrayRef<Instruction> instructions = program.instructions;
  Block *entry = builder.createBlock(&body);
  unset = jl::UnsetOp::create(builder, start, any);

  llvm::BitVector leaders = findReachableLeaders();
  std::vector<Block *> blockAt(leaders.size());
  for (unsigned line : leaders.set_bits())
    blockAt[line] = &body.emplaceBlock();
  exit = blockAt.back();

  auto terminate = [&](Block *block, size_t first) {
    size_t next = first + 1;
    while (instructions[next - 1].kind == Kind::Assign && !blockAt[next])
      ++next;
    blocks[block].instructions = instructions.slice(first, next - first);
    const Instruction &last = instructions[next - 1];
    builder.setInsertionPointToEnd(block);
    if (last.kind == Kind::If)
      jl::IfOp::create(builder, locate(last.loc), unset, mlir::ValueRange(),
                       mlir::ValueRange(), blockAt[last.target], blockAt[next]);
    else
      jl::GotoOp::create(builder, locate(last.loc), mlir::ValueRange(),
                         blockAt[last.kind == Kind::Goto ? last.target : next]);
  };
  // Nothing may jump to an entry block.
  if (blockAt[0])
    jl::GotoOp::create(builder, start, mlir::ValueRange(), blockAt[0]);
  else
    terminate(entry, 0);
  for (unsigned line : leaders.set_bits())
    if (blockAt[line] != exit)
      terminate(blockAt[line], line);
}

//===----------------------------------------------------------------------===//
// SSA form
//===----------------------------------------------------------------------===//

// LLVM's IDFCalculator walks the dominator tree once for each variable. With
// the frontiers at hand, a variable costs only the arguments that it needs.
void Lowering::findFrontiers(mlir::Region &body, const DominatorTree &tree) {
  for (Block &join : body) {
    for (Block *predecessor : join.getPredecessors()) {
      for (auto *node = tree.getNode(predecessor);
           node != tree.getNode(&join)->getIDom(); node = node->getIDom()) {
        auto &frontier = blocks[node->getBlock()].frontier;
        if (!frontier.empty() && frontier.back() == &join)
          break;
        frontier.push_back(&join);
      }
    }
  }
}

void Lowering::addBlockArguments(mlir::Region &body) {
  std::vector<SmallVector<Block *, 2>> assignments(program.variables.size());
  for (Block &block : body)
    for (const Instruction &instruction : blocks[&block].instructions)
      if (instruction.kind == Kind::Assign &&
          (assignments[instruction.variable].empty() ||
           assignments[instruction.variable].back() != &block))
        assignments[instruction.variable].push_back(&block);

  for (auto [variable, pending] : llvm::enumerate(assignments)) {
    Location loc = locate(program.variables[variable].loc);
    while (!pending.empty()) {
      for (Block *join : blocks.at(pending.pop_back_val()).frontier) {
        auto &arguments = blocks.find(join)->second.arguments;
        if (!arguments.empty() && arguments.back() == variable)
          continue;
        arguments.push_back(variable);
        join->addArgument(any, loc);
        pending.push_back(join);
      }
    }
  }
}

void Lowering::fillBlocks(const DominatorTree &tree) {
  values.assign(program.variables.size(), unset);
  // The length of the log after each dominator of the current block.
  SmallVector<size_t> marks = {0};
  for (const auto *node : llvm::depth_first(tree.getRootNode())) {
    marks.truncate(node->getLevel() + 1);
    for (; overwritten.size() > marks.back(); overwritten.pop_back())
      values[overwritten.back().first] = overwritten.back().second;
    fillBlock(node->getBlock());
    marks.push_back(overwritten.size());
  }
}

void Lowering::fillBlock(Block *block) {
  const BlockInfo &info = blocks.at(block);
  for (auto [variable, argument] :
       llvm::zip_equal(info.arguments, block->getArguments()))
    assign(variable, argument);
  if (block == exit) {
    valuesAtExit = values;
    return;
  }

  auto branch = cast<mlir::BranchOpInterface>(block->getTerminator());
  builder.setInsertionPoint(branch);
  for (const Instruction &instruction : info.instructions) {
    if (instruction.kind == Kind::Assign)
      assign(instruction.variable, emit(instruction.expression));
    else if (instruction.kind == Kind::If)
      cast<jl::IfOp>(*branch).getConditionMutable().assign(
          emit(instruction.expression));
  }
  for (auto [index, successor] : llvm::enumerate(block->getSuccessors()))
    branch.getSuccessorOperands(index).append(llvm::map_to_vector(
        blocks.at(successor).arguments,
        [&](unsigned variable) { return values[variable]; }));
}

/// Follows `jl.unset` through the branches, and drops the checks it misses.
void Lowering::findUnsetValues() {
  SmallVector<Value> pending = {unset};
  maybeUnset.insert(unset);
  while (!pending.empty()) {
    for (mlir::OpOperand &use : pending.pop_back_val().getUses()) {
      auto branch = dyn_cast<mlir::BranchOpInterface>(use.getOwner());
      if (!branch)
        continue;
      Value argument =
          *branch.getSuccessorBlockArgument(use.getOperandNumber());
      if (maybeUnset.insert(argument).second)
        pending.push_back(argument);
    }
  }

  for (Value &value : valuesAtExit)
    if (auto check = value.getDefiningOp<jl::RequireSetOp>();
        check && !maybeUnset.contains(check.getValue()))
      value = check.getValue();
  for (jl::RequireSetOp check : checks) {
    if (!maybeUnset.contains(check.getValue())) {
      check.replaceAllUsesWith(check.getValue());
      check.erase();
    }
  }
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

Value Lowering::callBase(Location loc, StringRef function,
                         mlir::ValueRange arguments) {
  auto global = builder.getAttr<jl::GlobalAttr>("Base", function);
  return jl::CallOp::create(builder, loc, any, global, arguments,
                            /*targets=*/nullptr, /*inferredEffects=*/nullptr);
}

Value Lowering::emit(const Operand &operand) {
  if (!operand.variable)
    return constant(locate(operand.loc),
                    builder.getI64IntegerAttr(operand.integer));
  Value value = values[*operand.variable];
  if (value != unset && !isa<mlir::BlockArgument>(value))
    return value;
  checks.push_back(requireSet(locate(operand.loc), value,
                              program.variables[*operand.variable].name));
  assign(*operand.variable, checks.back());
  return checks.back();
}

Value Lowering::emit(const Expression &expression) {
  Value left = emit(expression.left);
  if (expression.operation.empty())
    return left;
  Value right = emit(expression.right);
  return callBase(locate(expression.operationLoc), expression.operation,
                  {left, right});
}

//===----------------------------------------------------------------------===//
// The exit
//===----------------------------------------------------------------------===//

void Lowering::emitResult(const Variable &variable, Value value) {
  Location loc = locate(variable.loc);
  Block *after = nullptr;
  if (maybeUnset.contains(value)) {
    mlir::Region *body = exit->getParent();
    Block *whenSet = &body->emplaceBlock();
    after = &body->emplaceBlock();
    Value isSet = jl::IsSetOp::create(builder, loc, any, value);
    jl::IfOp::create(builder, loc, isSet, mlir::ValueRange(),
                     mlir::ValueRange(), whenSet, after);
    builder.setInsertionPointToEnd(whenSet);
    value = requireSet(loc, value, variable.name);
  }

  auto global = builder.getAttr<jl::GlobalAttr>("Main", variable.name);
  jl::SetGlobalOp::create(builder, loc, global, value, /*isConst=*/false);
  Value label = constant(loc, builder.getStringAttr(variable.name + " = "));
  callBase(loc, "println", {label, value});

  if (after) {
    jl::GotoOp::create(builder, loc, mlir::ValueRange(), after);
    builder.setInsertionPointToEnd(after);
  }
}

void Lowering::emitExit() {
  auto order = llvm::to_vector(llvm::seq(program.variables.size()));
  llvm::sort(order, [&](size_t a, size_t b) {
    return program.variables[a].name < program.variables[b].name;
  });
  builder.setInsertionPointToEnd(exit);
  for (size_t variable : order)
    if (valuesAtExit[variable] != unset)
      emitResult(program.variables[variable], valuesAtExit[variable]);
  jl::ReturnOp::create(builder, start, constant(start, builder.getUnitAttr()));
}

void Lowering::run() {
  mlir::Region &body = jl::ToplevelOp::create(builder, start).getBody();
  buildGraph(body);

  mlir::DominanceInfo dominance;
  const DominatorTree &tree = dominance.getDomTree(&body);
  findFrontiers(body, tree);
  addBlockArguments(body);
  fillBlocks(tree);
  findUnsetValues();
  if (exit)
    emitExit();
  if (unset.use_empty())
    unset.getDefiningOp()->erase();
}

llvm::Error jabs::lowerGoto(SourceFile file, SourceManager &sources,
                            mlir::ModuleOp module) {
  llvm::Expected<Program> program = parse(file, sources);
  if (!program)
    return program.takeError();
  module.getContext()->loadDialect<jl::JLDialect>();
  Lowering(*program, file, sources, module).run();
  return llvm::Error::success();
}
