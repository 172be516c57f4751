//===- Code.cpp - Flow graphs between syntax trees and MLIR ---------------===//

#include "Code.h"

using namespace jabs;
using namespace jabs::syntax::lowering;

Unit::~Unit() {
  llvm::consumeError(takeError());
  for (auto [object, destroy] : destructors)
    destroy(object);
}

MutableArrayRef<Inst *> Unit::copy(ArrayRef<Inst *> values) {
  return values.empty() ? MutableArrayRef<Inst *>() : values.copy(allocator);
}

Inst *Unit::makeInst(Op op, SMLoc loc, ArrayRef<Inst *> operands) {
  auto *inst = new (allocator.Allocate<Inst>()) Inst();
  inst->op = op;
  inst->loc = loc;
  inst->operands = copy(operands);
  return inst;
}

Inst *Unit::append(Block *block, Op op, SMLoc loc, ArrayRef<Inst *> operands) {
  Inst *inst = makeInst(op, loc, operands);
  inst->block = block;
  block->insts.push_back(inst);
  return inst;
}

Symbol *Unit::hiddenName(const Twine &name) {
  unsigned number = context.host.nextUniqueNumber();
  return Symbol::get(("#" + name + "#" + Twine(number)).str());
}

void Unit::fail(SMLoc loc, const Twine &message, Fault fault) {
  if (!error)
    fail(llvm::make_error<Problem>(fault, context.sources.place(loc), message));
}

void Unit::fail(llvm::Error newError) {
  if (error)
    llvm::consumeError(std::move(newError));
  else
    error.emplace(std::move(newError));
}

LogicalResult Unit::countWork(SMLoc loc) {
  if (workLeft == 0)
    fail(loc, "this statement expands to too much code", Fault::Tool);
  else
    --workLeft;
  return failure(hasFailed());
}

llvm::Error Unit::takeError() {
  if (!error)
    return llvm::Error::success();
  llvm::Error result = std::move(*error);
  error.reset();
  return result;
}
