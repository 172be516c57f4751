//===- Jumps.cpp - Jumps, exceptions, and the ways out of a try -----------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

//===----------------------------------------------------------------------===//
// Jumps
//===----------------------------------------------------------------------===//

void Builder::leave(const Destination &destination, Value value) {
  using Kind = Destination::Kind;
  if (destination.kind == Kind::Throw)
    return raise(value);
  for (Region *inner = region; inner != destination.region;
       inner = inner->parent) {
    emit(inner->kind == Region::Kind::Catch ? Op::EndCatch : Op::EndTry);
    if (inner->kind != Region::Kind::TryWithFinally)
      continue;
    auto *exit = llvm::find_if(inner->exits, [&](const Region::Exit &known) {
      return known.destination == destination;
    });
    if (exit == inner->exits.end())
      exit = &inner->exits.emplace_back(
          Region::Exit{destination, newBlock(), newTemporary()});
    if (value)
      access(Op::Write, exit->value, value);
    return jump(exit->block);
  }
  if (destination.kind == Kind::Jump)
    return jump(destination.block);
  if (returnType) {
    // A failure to convert is the fault of this value, not of the signature.
    llvm::SaveAndRestore located(loc, value->loc.isValid() ? value->loc : loc);
    value = convert(returnType, value);
  }
  terminate(Op::Return, value, {});
}

void Builder::emitReturn(Value value) {
  leave({Destination::Kind::Return}, value);
}

Value Builder::lowerReturn(Expr *expr) {
  if (isGeneratorBody)
    return fail("'return' is not allowed in a comprehension or a generator");
  emitReturn(expr->args.empty() ? nothing()
                                : lower(expr->args[0], Use::Returned));
  return continueUnreached();
}

Value Builder::lowerLoopExit(Expr *expr) {
  if (!loop)
    return fail("'" + expr->headSymbol->str() + "' outside a loop");
  leave(expr->head == Head::Break ? loop->exit : loop->next);
  return continueUnreached();
}

Value Builder::lowerGotoOrLabel(Expr *expr) {
  Symbol *name = unqualifiedName(expr->args[0]);
  if (!name)
    return fail("a label must be a name");
  body->hasLabels = true;
  if (expr->head == Head::Goto) {
    gotos.push_back({name, loc, block, region});
    return continueUnreached();
  }
  auto [entry, isNew] = labels.try_emplace(name, here(newBlock()));
  if (!isNew)
    return fail("the label '" + name->str() + "' is defined more than once");
  fallInto(entry->second.block);
  return nothing();
}

/// Ends the block of each `@goto`, now that all the labels are known.
void Builder::resolveGotos() {
  for (const PendingGoto &pending : gotos) {
    block = pending.block;
    region = pending.region;
    loc = pending.loc;
    auto label = labels.find(pending.label);
    if (label == labels.end()) {
      fail("there is no label '" + pending.label->str() + "' in this function");
      return;
    }
    for (Region *inner = region; inner != label->second.region;
         inner = inner->parent) {
      if (!inner || inner->kind == Region::Kind::TryWithFinally) {
        fail(inner ? "'@goto' cannot leave a 'try' that has a 'finally'"
                   : "'@goto' cannot enter a 'try' or a 'catch'");
        return;
      }
    }
    leave(label->second);
  }
}

//===----------------------------------------------------------------------===//
// Exceptions
//===----------------------------------------------------------------------===//

enum TryClause : uint8_t { TryBody, CatchVariable, CatchBody, Finally, Else };

static Node *clauseOf(Expr *expr, TryClause clause) {
  if (clause >= expr->args.size() || isFalse(expr->args[clause]))
    return nullptr;
  return expr->args[clause];
}

void Builder::enterRegion(Region::Kind kind) {
  region = unit.make<Region>(kind, region, region ? region->depth + 1 : 1);
}

Region *Builder::enterTry(Region::Kind kind) {
  enterRegion(kind);
  region->before = block;
  region->handler = newBlock();
  unit.append(region->handler, Op::Catch, loc);
  Block *start = newBlock();
  terminate(Op::Try, {}, {start, region->handler});
  startBlock(start);
  return region;
}

Value Builder::startHandler(Region *tried) {
  region = tried->parent;
  enterRegion(Region::Kind::Catch);
  // This first block is kept for what the `try` body did to variables.
  startBlock(tried->handler);
  fallInto(newBlock());
  return tried->handler->insts.front();
}

Value Builder::lowerTry(Expr *expr, Use use) {
  if (clauseOf(expr, Else) && !clauseOf(expr, CatchBody))
    return fail("a 'try' with an 'else' needs a 'catch'");
  if (clauseOf(expr, Finally))
    return lowerTryFinally(expr, use);
  if (clauseOf(expr, CatchBody))
    return lowerTryCatch(expr, use);
  return lowerScoped(expr->args[TryBody], use);
}

Value Builder::lowerTryCatch(Expr *expr, Use use) {
  Join join = makeJoin(use);
  auto leaveWith = [&](Value value, Op end) {
    if (use == Use::Returned)
      emitReturn(value);
    region = region->parent;
    if (use != Use::Returned) {
      emit(end);
      arrive(join, value);
    }
  };

  Region *tried = enterTry(Region::Kind::Try);
  if (Node *otherwise = clauseOf(expr, Else)) {
    lowerScoped(expr->args[TryBody], Use::Ignored);
    emit(Op::EndTry);
    region = tried->parent;
    arrive(join, lowerScoped(otherwise, use));
  } else {
    leaveWith(lowerScoped(expr->args[TryBody], use), Op::EndTry);
  }

  Value exception = startHandler(tried);
  {
    NestedScope nested(*this);
    if (Node *name = clauseOf(expr, CatchVariable)) {
      if (!isa<Name>(name))
        fail(name, "invalid name for the exception");
      declareTargets(name);
      assign(name, exception);
    }
    leaveWith(lowerScoped(expr->args[CatchBody], use), Op::EndCatch);
  }
  return finishJoin(join);
}

/// A copy of a `finally` clause for each way out keeps the paths apart, which
/// is precise. Clauses that are nested deeper than this in others get only one.
static constexpr unsigned maxCopiedFinallyDepth = 2;

Value Builder::lowerTryFinally(Expr *expr, Use use) {
  Destination after = here(newBlock());
  Variable *result = newTemporary();
  Region *tried = enterTry(Region::Kind::TryWithFinally);
  Value value = clauseOf(expr, CatchBody)
                    ? lowerTryCatch(expr, use)
                    : lowerScoped(expr->args[TryBody], use);
  if (use == Use::Returned) {
    emitReturn(value);
  } else {
    access(Op::Write, result, value);
    leave(after);
  }
  region = tried->parent;

  llvm::SaveAndRestore deeper(finallyDepth, finallyDepth + 1);
  if (finallyDepth <= maxCopiedFinallyDepth)
    copyFinally(tried, expr->args[Finally]);
  else
    shareFinally(tried, expr->args[Finally]);
  startBlock(after.block);
  return use == Use::Operand ? read(result) : nothing();
}

void Builder::resume(const Region::Exit &exit) {
  bool hasValue = exit.destination.kind != Destination::Kind::Jump;
  leave(exit.destination, hasValue ? read(exit.value) : nullptr);
}

void Builder::copyFinally(Region *tried, Node *code) {
  for (const Region::Exit &exit : tried->exits) {
    startBlock(exit.block);
    lowerScoped(code, Use::Ignored);
    resume(exit);
  }
  startHandler(tried);
  lowerScoped(code, Use::Ignored);
  builtin("_rethrow", {});
  terminate(Op::Unreachable, {}, {});
  region = tried->parent;
}

void Builder::shareFinally(Region *tried, Node *code) {
  Region::Exit thrown{{Destination::Kind::Throw}, newBlock(), newTemporary()};
  write(thrown.value, startHandler(tried));
  emit(Op::EndCatch);
  jump(thrown.block);
  region = tried->parent;
  tried->exits.push_back(thrown);

  Variable *chosen = newTemporary();
  Block *shared = newBlock();
  for (auto [index, exit] : llvm::enumerate(tried->exits)) {
    startBlock(exit.block);
    write(chosen, integer(index));
    jump(shared);
  }
  startBlock(shared);
  lowerScoped(code, Use::Ignored);
  for (auto [index, exit] :
       llvm::enumerate(ArrayRef(tried->exits).drop_back())) {
    Block *taken = newBlock(), *next = newBlock();
    branch(builtin("===", {read(chosen), integer(index)}), taken, next, {});
    startBlock(taken);
    resume(exit);
    startBlock(next);
  }
  resume(thrown);
}

} // namespace jabs::syntax::lowering
