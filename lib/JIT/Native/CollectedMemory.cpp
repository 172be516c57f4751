//===- CollectedMemory.cpp - Passes for a collected heap ------------------===//

#include "CollectedMemory.h"

#include "llvm/Analysis/InstructionSimplify.h"
#include "llvm/Analysis/ValueTracking.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/IntrinsicInst.h"
#include "llvm/IR/Module.h"

using namespace llvm;

//===----------------------------------------------------------------------===//
// Objects that do not escape
//===----------------------------------------------------------------------===//

void jabs::describeAllocator(Function &allocator) {
  allocator.addRetAttr(Attribute::NoAlias);
  allocator.setOnlyAccessesArgMemory();
  allocator.setWillReturn();
}

/// A choice between pointers counts as an escape. So in a loop an object is
/// dead before the next is made, and both can have one place.
static bool escapes(Value *object) {
  SmallVector<Value *> addresses = {object};
  while (!addresses.empty()) {
    for (Use &use : addresses.pop_back_val()->uses()) {
      User *user = use.getUser();
      bool isStoredTo =
          isa<StoreInst>(user) &&
          use.getOperandNo() == StoreInst::getPointerOperandIndex();
      if (isa<GetElementPtrInst>(user))
        addresses.push_back(user);
      else if (!isStoredTo && !isa<LoadInst, ICmpInst, MemIntrinsic>(user))
        return true;
    }
  }
  return false;
}

bool jabs::moveObjectsToFrame(Function &function, Function &allocator) {
  constexpr Align alignment = Align::Constant<16>();
  SmallVector<CallInst *> calls;
  for (Instruction &instruction : instructions(function))
    if (auto *call = dyn_cast<CallInst>(&instruction);
        call && call->getCalledFunction() == &allocator &&
        isa<ConstantInt>(call->getArgOperand(0)) && !escapes(call))
      calls.push_back(call);
  for (CallInst *call : calls) {
    auto *size = cast<ConstantInt>(call->getArgOperand(0));
    IRBuilder<> builder(&*function.getEntryBlock().begin());
    AllocaInst *place = builder.CreateAlloca(
        ArrayType::get(builder.getInt8Ty(), size->getZExtValue()));
    place->setAlignment(alignment);
    builder.SetInsertPoint(call);
    builder.CreateMemSet(place, builder.getInt8(0), size, alignment);
    // A test for null that stayed would keep the fields out of registers.
    replaceAndRecursivelySimplify(call, place);
    call->eraseFromParent();
  }
  return !calls.empty();
}

//===----------------------------------------------------------------------===//
// Base pointers
//===----------------------------------------------------------------------===//

/// The pointers that are indexed by a variable or backwards.
static SmallSetVector<Value *, 8> findBasePointers(Function &function) {
  SmallSetVector<Value *, 8> bases;
  for (Instruction &instruction : instructions(function)) {
    auto *address = dyn_cast<GetElementPtrInst>(&instruction);
    APInt offset(64, 0);
    if (!address ||
        (address->accumulateConstantOffset(function.getDataLayout(), offset) &&
         offset.isNonNegative()))
      continue;
    Value *base = getUnderlyingObject(address, /*MaxLookup=*/0);
    if (!isa<Constant, AllocaInst>(base))
      bases.insert(base);
  }
  return bases;
}

void jabs::keepBasePointers(Function &function) {
  for (Value *base : findBasePointers(function)) {
    IRBuilder<> builder(&*function.getEntryBlock().begin());
    Value *slot = builder.CreateAlloca(base->getType());
    if (auto *definition = dyn_cast<Instruction>(base))
      builder.SetInsertPoint(*definition->getInsertionPointAfterDef());
    builder.CreateStore(base, slot, /*isVolatile=*/true);
  }
}
