//===- Flow.cpp - Dominators and reaching definitions ---------------------===//
//
// Phis are placed on iterated dominance frontiers. One walk over the dominator
// tree links the accesses and logs each variable's definitions, so that a phi's
// operands can be looked up later, if some read turns out to need them.
//
//===----------------------------------------------------------------------===//

#include "Flow.h"

namespace jabs::syntax::lowering {

//===----------------------------------------------------------------------===//
// Dominators
//===----------------------------------------------------------------------===//

void orderBlocks(Body &body) {
  SmallVector<std::pair<Block *, size_t>, 16> path;
  auto enter = [&](Block *block) {
    block->order = 0;
    path.emplace_back(block, block->successors.size());
  };
  enter(body.blocks.front());
  body.blocks.clear();
  while (!path.empty()) {
    auto &[block, remaining] = path.back();
    if (remaining == 0) {
      body.blocks.push_back(block);
      path.pop_back();
    } else if (Block *next = block->successors[--remaining].target;
               next->order == Block::unreachable) {
      enter(next);
    }
  }
  std::reverse(body.blocks.begin(), body.blocks.end());
  for (auto [index, block] : llvm::enumerate(body.blocks)) {
    block->order = index;
    for (Edge &edge : block->successors)
      edge.target->predecessors.push_back(block);
  }
}

static Block *commonDominator(Block *a, Block *b) {
  while (a != b) {
    Block *&later = a->order > b->order ? a : b;
    later = later->dominator;
  }
  return a;
}

void analyzeFlow(Body &body) {
  orderBlocks(body);
  Block *entry = body.blocks.front();
  for (bool changed = true; changed;) {
    changed = false;
    for (Block *block : llvm::drop_begin(body.blocks)) {
      // Latest first, so that the arms of a long chain climb it only once.
      Block *dominator = nullptr;
      for (Block *source : llvm::reverse(block->predecessors))
        if (source->dominator || source == entry)
          dominator = dominator ? commonDominator(dominator, source) : source;
      changed |= std::exchange(block->dominator, dominator) != dominator;
    }
  }
  for (Block *block : llvm::drop_begin(body.blocks)) {
    block->dominator->dominated.push_back(block);
    for (Block *runner : block->predecessors)
      for (; runner != block->dominator &&
             (runner->frontier.empty() || runner->frontier.back() != block);
           runner = runner->dominator)
        runner->frontier.push_back(block);
  }
}

//===----------------------------------------------------------------------===//
// Reaching definitions
//===----------------------------------------------------------------------===//

/// Whether `op` gives its variable a new name for the same value.
static bool renames(Op op) {
  return op == Op::Narrow || op == Op::Refine || op == Op::Check;
}

static bool changes(Op op) {
  return op == Op::Declare || op == Op::Write || op == Op::Bind ||
         op == Op::Reload || op == Op::Capture || op == Op::AssumeCaptured;
}

/// Whether the state or the value before `inst` is needed.
static bool observes(const Inst *inst) {
  Op op = inst->op;
  return op == Op::Read || op == Op::Peek || op == Op::Check ||
         op == Op::Capture || op == Op::Spill ||
         (op == Op::Write && inst->variable->isCaptured);
}

/// Whether a phi here should merge what is only a renaming. One on a loop would
/// merely hide that the value is invariant.
static bool mergesRenamings(const Block *block) {
  constexpr size_t maxPredecessors = 32;
  return block->predecessors.size() <= maxPredecessors &&
         block->predecessors.back()->order < block->order;
}

static uint8_t stateAfter(const Inst *inst) {
  switch (inst->op) {
  case Op::Declare:
    return MayBeUnset;
  case Op::Write:
    return MayBeWritten;
  case Op::Bind:
    return inst->variable->startsUnset ? MayBeUnset | MayBeWritten
                                       : MayBeWritten;
  case Op::Phi: {
    uint8_t state = 0;
    for (const Inst *operand : inst->operands)
      state |= operand->state;
    return state;
  }
  case Op::Check:
    return inst->reaching->state & ~MayBeUnset;
  case Op::Reload:
    return inst->reaching->state | MayBeWritten;
  case Op::Capture:
  case Op::AssumeCaptured:
    return inst->reaching->state | MayBeCaptured;
  default:
    return inst->reaching->state;
  }
}

namespace {

class Linker {
public:
  Linker(Unit &unit, Body &body)
      : unit(unit), body(body), variables(body.variables.size()) {}

  void run() {
    findSites();
    placePhis();
    walkDominatorTree();
    completeNeeded();
    propagateStates();
  }

private:
  struct Record {
    SmallVector<Block *, 2> changedIn, renamedIn;
    Inst *current = nullptr;
    bool hasPhis = false;
    /// `current` from each time on.
    SmallVector<std::pair<unsigned, Inst *>, 0> history;
  };

  void findSites();
  void placePhis();
  void setCurrent(Record &record, Inst *definition);
  void linkBlock(Block *block);
  void walkDominatorTree();
  void completeNeeded();
  void propagateStates();

  Unit &unit;
  Body &body;
  SmallVector<Record, 16> variables;
  /// The definitions to restore on the way back up the dominator tree.
  SmallVector<std::pair<Record *, Inst *>, 32> shadowed;
  SmallVector<Inst *, 32> needed;
  /// What reaches a use that no definition does.
  Inst *undeclared = nullptr;
  unsigned clock = 0;
};

} // namespace

void Linker::findSites() {
  undeclared = unit.append(body.blocks.front(), Op::Declare, body.loc);
  for (Block *block : body.blocks) {
    block->phis.clear();
    for (Inst *inst : block->insts) {
      inst->hasState = false;
      inst->state = 0;
      if (!inst->variable || (!changes(inst->op) && !renames(inst->op)))
        continue;
      Record &record = variables[inst->variable->index];
      auto &sites = renames(inst->op) ? record.renamedIn : record.changedIn;
      if (!block->frontier.empty() && (sites.empty() || sites.back() != block))
        sites.push_back(block);
    }
  }
}

void Linker::placePhis() {
  for (auto [variable, record] : llvm::zip(body.variables, variables)) {
    record.current = undeclared;
    for (bool isRenaming : {false, true}) {
      auto &pending = isRenaming ? record.renamedIn : record.changedIn;
      while (!pending.empty()) {
        for (Block *merge : pending.pop_back_val()->frontier) {
          if ((!merge->phis.empty() &&
               merge->phis.back()->variable == variable) ||
              (isRenaming && !mergesRenamings(merge)))
            continue;
          Inst *phi = unit.makeInst(Op::Phi, {});
          phi->variable = variable;
          phi->block = merge;
          merge->phis.push_back(phi);
          record.hasPhis = true;
          pending.push_back(merge);
        }
      }
    }
  }
}

void Linker::setCurrent(Record &record, Inst *definition) {
  record.current = definition;
  if (record.hasPhis)
    record.history.emplace_back(clock, definition);
}

void Linker::linkBlock(Block *block) {
  block->entered = ++clock;
  for (Inst *inst : llvm::concat<Inst *>(block->phis, block->insts)) {
    if (!inst->variable)
      continue;
    Record &record = variables[inst->variable->index];
    inst->reaching = record.current;
    if (observes(inst))
      needed.push_back(record.current);
    if (inst->op == Op::Phi || changes(inst->op) || renames(inst->op)) {
      shadowed.emplace_back(&record, record.current);
      setCurrent(record, inst);
    }
  }
}

void Linker::walkDominatorTree() {
  struct Visit {
    Block *block;
    size_t shadowedCount, nextChild;
  };
  SmallVector<Visit, 16> path;
  auto enter = [&](Block *block) {
    path.push_back({block, shadowed.size(), 0});
    linkBlock(block);
  };
  enter(body.blocks.front());
  while (!path.empty()) {
    Visit &visit = path.back();
    if (visit.nextChild < visit.block->dominated.size()) {
      enter(visit.block->dominated[visit.nextChild++]);
      continue;
    }
    visit.block->left = ++clock;
    while (shadowed.size() > visit.shadowedCount) {
      auto [record, definition] = shadowed.pop_back_val();
      setCurrent(*record, definition);
    }
    path.pop_back();
  }
}

void Linker::completeNeeded() {
  SmallVector<Inst *, 8> operands;
  while (!needed.empty()) {
    Inst *inst = needed.pop_back_val();
    if (std::exchange(inst->hasState, true) || inst->op == Op::Declare ||
        inst->op == Op::Write || inst->op == Op::Bind)
      continue;
    if (inst->op != Op::Phi) {
      needed.push_back(inst->reaching);
      continue;
    }
    auto &history = variables[inst->variable->index].history;
    operands.clear();
    for (Block *source : inst->block->predecessors) {
      auto *later = llvm::partition_point(
          history, [&](auto &entry) { return entry.first <= source->entered; });
      operands.push_back(later == history.begin() ? undeclared
                                                  : later[-1].second);
    }
    inst->operands = unit.copy(operands);
    llvm::append_range(needed, operands);
  }
}

void Linker::propagateStates() {
  SmallVector<Inst *, 64> definitions;
  for (Block *block : body.blocks) {
    llvm::erase_if(block->phis, [](Inst *phi) { return !phi->hasState; });
    for (Inst *inst : llvm::concat<Inst *>(block->phis, block->insts))
      if (inst->hasState)
        definitions.push_back(inst);
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (Inst *inst : definitions) {
      uint8_t state = stateAfter(inst);
      changed |= std::exchange(inst->state, state) != state;
    }
  }
}

void linkDefinitions(Unit &unit, Body &body) { Linker(unit, body).run(); }

} // namespace jabs::syntax::lowering
