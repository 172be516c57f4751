//===- Captures.cpp - Copying or boxing captured variables ----------------===//
//
// A closure copies a variable that is set when the closure is made, and that
// nothing can assign afterwards. Any other captured variable lives in a box.
//
//===----------------------------------------------------------------------===//

#include "Flow.h"

namespace jabs::syntax::lowering {

namespace {

/// Appends instructions to a block.
struct Appender {
  Unit &unit;
  Block *block;
  SMLoc loc;

  Inst *add(Op op, ArrayRef<Inst *> operands = {},
            Symbol *name = nullptr) const {
    Inst *inst = unit.append(block, op, loc, operands);
    inst->name = name;
    return inst;
  }
  Inst *access(Op op, Variable *variable,
               ArrayRef<Inst *> operands = {}) const {
    Inst *inst = add(op, operands);
    inst->variable = variable;
    return inst;
  }
  Inst *global(Op op, Symbol *module, Symbol *name,
               ArrayRef<Inst *> operands = {}) const {
    Inst *inst = add(op, operands, name);
    inst->module = module;
    return inst;
  }
};

} // namespace

/// Empties each block, and hands its instructions to `rewrite`, which says
/// whether to put one back after what it has appended.
static void rewriteEach(Unit &unit, Body &body,
                        function_ref<bool(Inst *, const Appender &)> rewrite) {
  for (Block *block : body.blocks)
    for (Inst *inst : std::exchange(block->insts, {}))
      if (rewrite(inst, {unit, block, inst->loc}))
        block->insts.push_back(inst);
}

//===----------------------------------------------------------------------===//
// Captures
//===----------------------------------------------------------------------===//

static Inst *loadCapture(const Appender &out, Body &body, Variable *variable) {
  const Closure &closure = *body.closure;
  if (closure.isVariableSelf && variable->outer == closure.variable)
    return body.self;
  Inst *load;
  if (closure.isGlobal()) {
    load = out.global(Op::GetGlobal, out.unit.context.module, variable->field);
  } else {
    Inst *field = out.add(Op::Constant);
    field->constant = out.unit.context.arena.name({}, variable->field);
    load = out.add(Op::Builtin, {body.self, field}, Symbol::get("getfield"));
  }
  load->isRemovable = true;
  return load;
}

/// Whether each binding of the closure's variable holds that closure only.
static bool isOnlyValueOfVariable(const Closure &closure, const Body &body) {
  const Variable *variable = closure.variable;
  return variable && !variable->outer && variable->writeCount == 1 &&
         !variable->isAssignedInClosure && !body.hasLabels &&
         variable->loopDepth == closure.loopDepth;
}

static Inst *captureVariable(const Appender &out, const Closure &closure,
                             Variable *variable) {
  if (variable->kind == Variable::Kind::StaticParameter)
    return out.access(Op::Read, variable);
  for (Region *region = closure.region;
       region && region->depth > variable->regionDepth; region = region->parent)
    if (region->handler)
      Appender{out.unit, region->handler, out.loc}.access(Op::AssumeCaptured,
                                                          variable);
  return out.access(Op::Capture, variable);
}

static void publishCaptures(const Appender &out, const Closure &closure,
                            const Body &body) {
  bool runsOnce = closure.loopDepth == 0 && !body.hasLabels;
  for (auto [variable, name] : closure.captures) {
    Inst *value = captureVariable(out, closure, variable);
    if (!closure.isLate)
      out.global(runsOnce ? Op::SetConstant : Op::SetGlobal,
                 out.unit.context.module, name, value);
  }
}

static void fillClosure(const Appender &out, Inst *inst, const Body &body) {
  Closure &closure = *inst->closure;
  closure.isVariableSelf = isOnlyValueOfVariable(closure, body);
  if (closure.isVariableSelf)
    closure.captures.erase(closure.variable);
  SmallVector<Inst *, 8> operands;
  for (Variable *variable : closure.signatureVariables) {
    Inst *val =
        out.global(Op::GetGlobal, Symbol::get("Base"), Symbol::get("Val"));
    operands.push_back(out.add(Op::Builtin,
                               {val, out.access(Op::Read, variable)},
                               Symbol::get("apply_type")));
  }
  for (Variable *variable : llvm::make_first_range(closure.captures))
    operands.push_back(captureVariable(out, closure, variable));
  inst->operands = out.unit.copy(operands);
}

void expandCaptures(Unit &unit, Body &body) {
  Appender prologue{unit, body.blocks.front(), body.loc};
  for (Variable *variable : llvm::make_second_range(body.captured)) {
    variable->startsUnset = variable->root->isCapturedUnset;
    prologue.access(Op::Bind, variable, loadCapture(prologue, body, variable));
  }
  if (!body.makesClosures)
    return;
  rewriteEach(unit, body, [&](Inst *inst, const Appender &out) {
    if (inst->op != Op::Closure)
      return true;
    if (inst->closure->isGlobal())
      publishCaptures(out, *inst->closure, body);
    else
      fillClosure(out, inst, body);
    return !inst->closure->isGlobal();
  });
}

//===----------------------------------------------------------------------===//
// Boxes
//===----------------------------------------------------------------------===//

static void noteAccess(const Inst *inst) {
  Variable *variable = inst->variable;
  uint8_t before = inst->reaching->state;
  bool mayBeUnset = before & MayBeUnset;
  switch (inst->op) {
  case Op::Capture:
    variable->isCapturedUnset |= mayBeUnset;
    variable->isBoxed |= mayBeUnset;
    [[fallthrough]];
  case Op::Read:
  case Op::Peek:
    variable->needsEarlyBox |= mayBeUnset;
    break;
  case Op::Write:
    variable->isBoxed |= (before & MayBeCaptured) != 0;
    variable->needsEarlyBox |= mayBeUnset && (before & MayBeWritten);
    break;
  default:
    break;
  }
}

static void bindNewBox(const Appender &out, Variable *variable, Inst *value) {
  out.access(Op::Bind, variable, out.add(Op::NewBox, value, variable->boxName));
}

static void chooseBoxes(Unit &unit, Body &body) {
  for (Block *block : body.blocks)
    for (const Inst *inst : block->insts)
      if (inst->variable && inst->variable->isCaptured)
        noteAccess(inst);
  for (Variable *variable : body.variables) {
    variable->isBoxed |= variable->isAssignedInClosure;
    if (!variable->isBoxed)
      continue;
    if (variable->copiedAt)
      unit.fail(
          *variable->copiedAt,
          "a global method that a loop defines for several types cannot use '" +
              variable->name->str() + "', which may change later",
          Fault::Tool);
    unsigned number = unit.context.host.nextUniqueNumber();
    variable->boxName =
        Symbol::get((variable->name->str() + "#" + Twine(number)).str());
  }
}

/// Rewrites an access to a boxed variable, whose SSA value becomes the box.
static bool accessBox(Inst *inst, const Appender &out) {
  Variable *variable = inst->variable;
  Symbol *boxName = variable->root->boxName;
  bool mayBeUnset = inst->reaching->state & MayBeUnset;
  auto become = [&](Op op, ArrayRef<Inst *> operands, Symbol *name) {
    inst->op = op;
    inst->operands = out.unit.copy(operands);
    inst->name = name;
    inst->variable = nullptr;
    return true;
  };
  auto box = [&] { return out.access(Op::Peek, variable); };
  switch (inst->op) {
  case Op::Declare:
    if (variable->needsEarlyBox)
      bindNewBox(out, variable, out.add(Op::Unset));
    return !variable->needsEarlyBox;
  case Op::Write:
    if (variable->outer || variable->needsEarlyBox || !mayBeUnset)
      return become(Op::StoreBox, {box(), inst->operands[0]}, boxName);
    bindNewBox(out, variable, inst->operands[0]);
    return false;
  case Op::Read:
    if (mayBeUnset)
      return become(Op::RequireSet, out.add(Op::LoadBox, box(), boxName),
                    variable->name);
    [[fallthrough]];
  case Op::Peek:
    return become(Op::LoadBox, box(), boxName);
  case Op::AssertIfBoxed:
    return become(Op::Builtin, inst->operands, Symbol::get("typeassert"));
  case Op::Capture:
    inst->op = Op::Peek;
    return true;
  default:
    return inst->op == Op::Bind;
  }
}

bool insertBoxesAndChecks(Unit &unit, Body &body) {
  bool changed = false;
  if (body.makesClosures)
    chooseBoxes(unit, body);
  if (body.makesClosures || !body.captured.empty())
    rewriteEach(unit, body, [&](Inst *inst, const Appender &out) {
      if (!inst->variable || !inst->variable->root->isBoxed)
        return true;
      changed = true;
      return accessBox(inst, out);
    });
  // A `@goto` may skip a declaration.
  if (body.hasLabels) {
    Appender prologue{unit, body.blocks.front(), body.loc};
    for (Variable *variable : body.variables)
      if (variable->isBoxed && variable->needsEarlyBox)
        bindNewBox(prologue, variable, prologue.add(Op::Unset));
  }
  for (Block *block : body.blocks) {
    for (Inst *inst : block->insts) {
      if (inst->op == Op::Read && (inst->reaching->state & MayBeUnset)) {
        inst->op = Op::Check;
        changed = true;
      }
    }
  }
  return changed;
}

} // namespace jabs::syntax::lowering
