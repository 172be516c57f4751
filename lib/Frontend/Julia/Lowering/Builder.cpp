//===- Builder.cpp - Instructions and blocks ------------------------------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

Builder::Builder(Unit &unit, Scope *outer, Body *parent, SMLoc loc)
    : unit(unit), arena(unit.context.arena), module(unit.context.module),
      body(unit.make<Body>()),
      scope(unit.make<Scope>(outer, outer ? outer->constructed : nullptr)),
      loc(loc) {
  body->loc = loc;
  body->parent = parent;
  body->isToplevel = !outer;
  unit.bodies.push_back(body);
  // The entry block is kept free for what later stages add to the prologue.
  startBlock(newBlock());
  if (outer)
    body->self = emit(Op::Self);
  fallInto(newBlock());
}

Builder::NestedScope::NestedScope(Builder &builder)
    : SaveAndRestore(builder.scope,
                     builder.unit.make<Scope>(builder.scope,
                                              builder.scope->constructed)) {}

bool isDefinition(Node *statement) {
  auto *expr = dyn_cast<Expr>(statement);
  if (!expr)
    return false;
  if (isFunctionDefinition(expr))
    return expr->args.size() == 1 || callOf(expr->args[0]);
  if (expr->head == Head::Global)
    return llvm::all_of(expr->args, [](Node *arg) {
      return isa<Name>(arg) || asExpr(arg, Head::TypeAssert);
    });
  return llvm::is_contained({Head::Macro, Head::Struct, Head::Abstract,
                             Head::Primitive, Head::Import, Head::Using,
                             Head::Export},
                            expr->head);
}

Body *Builder::buildStatement(Node *statement) {
  declareNamesIn(statement);
  if (!isDefinition(statement))
    return finish(lower(statement, Use::Returned));
  lower(statement, Use::Ignored);
  return finish(nothing());
}

Body *Builder::finish(Value result) {
  emitReturn(result);
  resolveGotos();
  return body;
}

Value Builder::fail(const Twine &message, Fault fault) {
  unit.fail(loc, message, fault);
  return nothing();
}

Value Builder::fail(Node *node, const Twine &message, Fault fault) {
  auto located = at(node);
  return fail(message, fault);
}

//===----------------------------------------------------------------------===//
// Values
//===----------------------------------------------------------------------===//

Value Builder::emit(Op op, ArrayRef<Value> operands) {
  Inst *inst = unit.makeInst(op, loc, operands);
  for (Value &operand : inst->operands)
    operand = place(operand);
  inst->block = block;
  block->insts.push_back(inst);
  return inst;
}

Value Builder::constant(Node *node) {
  Value value = emit(Op::Constant);
  value->constant = node;
  return value;
}

Value Builder::nothing() {
  static Literal literal{
      {Node::Kind::Literal, {}}, Literal::Type::Nothing, 0, {}};
  return constant(&literal);
}

Value Builder::boolean(bool value) {
  return constant(arena.literal({}, Literal::Type::Bool, value));
}

Value Builder::integer(int64_t value) {
  return constant(arena.literal({}, Literal::Type::Int64, value));
}

Value Builder::symbol(Symbol *name) { return constant(arena.name({}, name)); }

Value Builder::symbolTuple(ArrayRef<Symbol *> names) {
  SmallVector<Node *, 8> nodes;
  for (Symbol *name : names)
    nodes.push_back(arena.name({}, name));
  return constant(arena.expr({}, Head::Tuple, nodes));
}

Value Builder::moduleValue(Symbol *path) {
  Value value = emit(Op::Module);
  value->module = path;
  return value;
}

Value Builder::global(Symbol *module, Symbol *name) {
  Value value = unit.makeInst(Op::GetGlobal, loc);
  value->module = module;
  value->name = name;
  return value;
}

Value Builder::base(StringRef name) {
  static Symbol *const path = Symbol::get("Base");
  Value value = global(path, Symbol::get(name));
  value->isRemovable = true;
  return value;
}

Value Builder::core(StringRef name) {
  static Symbol *const path = Symbol::get("Core");
  Value value = global(path, Symbol::get(name));
  value->isRemovable = true;
  return value;
}

Value Builder::broadcast(StringRef name) {
  return global(Symbol::get("Base.Broadcast"), Symbol::get(name));
}

Value Builder::iterators(StringRef name) {
  return global(Symbol::get("Base.Iterators"), Symbol::get(name));
}

Value Builder::place(Value value) {
  if (value->op != Op::GetGlobal || value->block)
    return value;
  Value placed = emit(Op::GetGlobal);
  *placed = *value;
  placed->block = block;
  return placed;
}

Value Builder::splat(Value value) {
  return unit.makeInst(Op::Splat, loc, place(value));
}

bool hasSplat(ArrayRef<Value> values) {
  return llvm::any_of(values, [](Value v) { return v->op == Op::Splat; });
}

Value Builder::call(Value callee, ArrayRef<Value> arguments) {
  bool isSplatted = hasSplat(arguments);
  if (!isSplatted && callee->op == Op::GetGlobal && !callee->block) {
    Value result = emit(Op::Call, arguments);
    result->module = callee->module;
    result->name = callee->name;
    return result;
  }
  Values operands{callee};
  llvm::append_range(operands, arguments);
  return emit(isSplatted ? Op::Apply : Op::Call, operands);
}

Value Builder::builtin(StringRef name, ArrayRef<Value> arguments) {
  if (hasSplat(arguments))
    return call(core(name), arguments);
  Value result = emit(Op::Builtin, arguments);
  result->name = Symbol::get(name);
  return result;
}

Value Builder::tuple(ArrayRef<Value> elements) {
  Value result = builtin("tuple", elements);
  result->isRemovable = result->op == Op::Builtin;
  return result;
}

Value Builder::unsupported(StringRef what) {
  return builtin("unsupported", constant(arena.string({}, what)));
}

void Builder::raise(Value exception) {
  builtin("throw", exception);
  terminate(Op::Unreachable, {}, {});
}

void Builder::define(Definition *definition) {
  emit(Op::Define)->definition = definition;
}

//===----------------------------------------------------------------------===//
// Blocks
//===----------------------------------------------------------------------===//

void Builder::startBlock(Block *next) {
  next->position = body->blocks.size();
  body->blocks.push_back(next);
  block = next;
}

void Builder::terminate(Op op, ArrayRef<Value> operands,
                        ArrayRef<Block *> targets) {
  block->terminator = emit(op, operands);
  block->insts.pop_back();
  for (Block *target : targets)
    block->successors.push_back({target});
}

void Builder::fallInto(Block *next) {
  jump(next);
  startBlock(next);
}

Value Builder::continueUnreached() {
  startBlock(newBlock());
  return nothing();
}

} // namespace jabs::syntax::lowering
