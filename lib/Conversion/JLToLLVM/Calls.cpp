//===- Calls.cpp - Calls of the runtime and of compiled functions ---------===//
//
// A failure is left pending in the interpreter, and each frame that it leaves
// adds itself to the trace. So nothing is paid for a trace until then.
//
//===----------------------------------------------------------------------===//

#include "Emitter.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;
using Kind = Representation::Kind;

//===----------------------------------------------------------------------===//
// Sites
//===----------------------------------------------------------------------===//

static void addFrames(mlir::Location location, Site &site) {
  if (auto inlined = dyn_cast<mlir::CallSiteLoc>(location)) {
    addFrames(inlined.getCallee(), site);
    addFrames(inlined.getCaller(), site);
  } else if (auto frame = dyn_cast<mlir::OpaqueLoc>(location)) {
    site.frames.push_back(
        {frame.getFallbackLocation().getAsOpaquePointer(),
         mlir::OpaqueLoc::getUnderlyingLocationOrNull<Method *>(frame)});
  }
}

mlir::Block *Emitter::failureTarget() {
  FunctionState &function = state.function;
  mlir::Operation *guard = function.guards.lookup(op);
  return guard ? function.landings.lookup(guard) : function.failure;
}

Value Emitter::callSite(Site site, ArrayRef<Lowered> operands,
                        unsigned reachable) {
  addFrames(loc, site);
  SmallVector<Value> words;
  for (const Lowered &operand : operands) {
    Site::Operand &passed = site.operands.emplace_back();
    passed.constant =
        operand.constant ? operand.constant : operand.representation->instance;
    if (passed.constant)
      continue;
    Value leaf = operand.kind() == Kind::Scalar ? operand.leaves[0] : Value();
    if (!leaf || leaf.getType().isInteger(1) || leaf.getType().isInteger(128)) {
      words.push_back(box(operand));
      continue;
    }
    passed.bitsType = operand.representation->concreteType();
    words.push_back(leaf);
  }

  Value buffer = null();
  if (!words.empty()) {
    unsigned length = llvm::PowerOf2Ceil(std::max<size_t>(words.size(), 4));
    Value &shared = state.function.buffers[length];
    if (!shared)
      shared = allocateInFrame(state.function.entry, pointerType(), length);
    buffer = shared;
  }
  for (auto [index, next] : llvm::enumerate(words))
    store(next, {offset(buffer, index * sizeof(void *)), "operands"});
  Linkage &linkage = state.linkage;
  Value address =
      global(linkage.nameOf(&linkage.addSite(std::move(site)), "site"));
  return callRuntime("jabs_perform", pointerType(),
                     {runtime(), address, buffer}, Access::Any, reachable);
}

void Emitter::fail(Site site, ArrayRef<Lowered> operands) {
  llvm::SaveAndRestore cold(isCold, true);
  callSite(std::move(site), operands);
  jump(failureTarget());
}

void Emitter::failUnless(Value condition, Site site,
                         ArrayRef<Lowered> operands) {
  Block *failing = addBlock(), *next = addBlock();
  branch(condition, next, failing, Expect::True);
  enter(failing);
  fail(std::move(site), operands);
  enter(next);
}

Lowered Emitter::perform(Site site, ArrayRef<Lowered> operands,
                         const Representation &result) {
  if (result.isEmpty()) {
    Block *dead = addBlock();
    fail(std::move(site), operands);
    enter(dead);
    return undefined(result);
  }
  Value object =
      callSite(std::move(site), operands, reachableBytes(result.type));
  continueIf(isNotNull(object), failureTarget());
  return coerce(boxed(result.type, object), result);
}

//===----------------------------------------------------------------------===//
// Compiled functions
//===----------------------------------------------------------------------===//

mlir::Type Emitter::resultTypeFor(const Representation &result) {
  if (result.kind == Kind::Boxed)
    return pointerType();
  auto fields = result.leaves;
  fields.push_back(integerType(1));
  return structType(fields);
}

void Emitter::returnValue(const Lowered &value) {
  if (value.kind() == Kind::Boxed)
    return leave(value.leaves.front());
  auto fields = value.leaves;
  fields.push_back(boolean(true));
  leave(pack(fields));
}

void Emitter::returnFailure(const Representation &result) {
  if (result.kind == Kind::Boxed)
    return leave(null());
  auto fields = undefined(result).leaves;
  fields.push_back(boolean(false));
  leave(pack(fields));
}

Lowered Emitter::callNative(mlir::StringAttr name, Value address,
                            ArrayRef<Lowered> inputs, Block *onFailure) {
  const Signature &signature = state.signatures.at(name);
  const Representation &result = *signature.result;
  SmallVector<Value> arguments;
  if (address)
    arguments.push_back(address);
  for (auto [input, wanted] : llvm::zip_equal(inputs, signature.inputs))
    llvm::append_range(arguments, coerce(input, *wanted).leaves);

  bool isBoxed = result.kind == Kind::Boxed;
  Value returned = call(address ? "" : name.getValue(), resultTypeFor(result),
                        arguments, isBoxed ? reachableBytes(result.type) : 0);
  continueIf(isBoxed ? isNotNull(returned)
                     : extract(returned, result.leaves.size()),
             onFailure);
  Lowered value{&result};
  for (unsigned index : llvm::seq(result.leaves.size()))
    value.leaves.push_back(isBoxed ? returned : extract(returned, index));
  return value;
}

Lowered Emitter::invoke(mlir::StringAttr name, ArrayRef<Lowered> inputs) {
  const Signature &signature = state.signatures.at(name);
  Linkage &linkage = state.linkage;
  Merge merge(*this, *signature.result);
  Block *failing = addBlock();
  void *&slot = linkage.slotOf(name);
  Value address;
  if (!signature.isInModule && slot) {
    address = global(linkage.nameOf(slot, "code"));
  } else if (!signature.isInModule) {
    address =
        load(pointerType(), {global(linkage.nameOf(&slot, "slot")), "slot"});
    Block *compiled = addBlock(), *missing = addBlock();
    branch(isNotNull(address), compiled, missing, Expect::True);
    enter(missing);
    llvm::SaveAndRestore cold(isCold, true);
    merge.add(perform({Site::Kind::Call}, inputs, *signature.result));
    enter(compiled);
  }
  merge.add(callNative(name, address, inputs, failing));
  enter(failing);
  fail({Site::Kind::Frame});
  return merge.finish();
}

void Emitter::checkStack() {
  mlir::Type bits = integerType(64);
  Value here = allocateInFrame(state.function.entry, integerType(8));
  Value limit = load(bits, {global("jabs_stack_limit"), "stack limit"});
  failUnless(compare(Compare::Ult, limit, convert(Cast::PtrToInt, bits, here)),
             {Site::Kind::StackOverflow});
}
