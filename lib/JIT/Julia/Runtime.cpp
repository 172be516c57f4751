//===- Runtime.cpp - What compiled Julia calls ----------------------------===//

#include "Runtime.h"

#include "jabs/Runtime/Julia/Builtin.h"
#include "jabs/Runtime/Julia/RealFunctions.h"
#include "jabs/Support/Stack.h"
#include "jabs/Types/Relations.h"

#include <alloca.h>

using namespace jabs;
using namespace jabs::jl;

Runtime::Runtime(Interpreter &interpreter, Compiler &compiler)
    : interpreter(interpreter), access(interpreter), compiler(compiler),
      freeLists(static_cast<heap::FreeLists *>(
          allocateRoot(sizeof(heap::FreeLists)))) {}

Runtime::~Runtime() { freeRoot(freeLists); }

//===----------------------------------------------------------------------===//
// Sites
//===----------------------------------------------------------------------===//

void Runtime::checkWitness() {
  Program &program = interpreter.program();
  if (witness && witnessed != std::pair(program.epoch(), program.latestWorld()))
    setField(std::exchange(witness, nullptr), 0, nullptr);
}

Object *Runtime::worldWitness() {
  checkWitness();
  Program &program = interpreter.program();
  if (!witness) {
    witness = program.pin(makeStruct(core().box, core().nothing));
    witnessed = {program.epoch(), program.latestWorld()};
  }
  return witness;
}

Object *Runtime::performOn(Site &site, ArrayRef<Object *> values) {
  switch (site.kind) {
  case Site::Kind::Frame:
    return nullptr;
  case Site::Kind::Call:
    return access.call(values, site.cache);
  case Site::Kind::Apply:
    return access.apply(values, site.isSplatted);
  case Site::Kind::Builtin:
    return site.builtin->accepts(values.size())
               ? site.builtin->evaluate(interpreter, values)
               : interpreter.callBuiltin(*site.builtin, values);
  case Site::Kind::Closure:
    return site.closureType ? makeClosureValue(site.closureType, values)
                            : interpreter.halt({Halt::Kind::Invalid,
                                                "expected a closure type"});
  case Site::Kind::NonBoolean:
    return interpreter.raiseTypeError("if", core().boolean, values.front());
  case Site::Kind::Unset:
    return interpreter.raise("UndefVarError", values);
  case Site::Kind::UnsetField:
    return interpreter.raise("UndefRefError", {});
  case Site::Kind::StackOverflow:
    return interpreter.raise("StackOverflowError", {});
  }
  llvm_unreachable("every kind is handled");
}

Object *Runtime::perform(Site &site, void *const *words) {
  size_t count = site.operands.size();
  // The collector finds the values on the stack.
  auto **values = static_cast<Object **>(alloca(count * sizeof(Object *)));
  for (size_t index = 0; index < count; ++index) {
    auto [constant, bitsType] = site.operands[index];
    if (constant)
      values[index] = constant;
    else if (bitsType)
      values[index] = boxBits(bitsType, static_cast<const void *>(words++));
    else
      values[index] = static_cast<Object *>(*words++);
  }
  Object *result = performOn(site, {values, count});
  // The call may have run compiled code on another stack.
  compiler.stackLimit = jabs::detail::stackLimit;
  checkWitness();
  if (!result)
    for (Interpreter::TraceEntry frame : site.frames)
      access.recordFrame(frame);
  return result;
}

//===----------------------------------------------------------------------===//
// The functions, whose integers are all words
//===----------------------------------------------------------------------===//

static Object *perform(Runtime *runtime, Site *site, void *const *words) {
  return runtime->perform(*site, words);
}

static uint64_t caughtCount(Runtime *runtime) {
  return runtime->access.caughtCount();
}

static uint64_t catchException(Runtime *runtime, uint64_t outer) {
  return succeeded(runtime->access.catchException(outer));
}

static Object *caughtException(Runtime *runtime) {
  return runtime->interpreter.caughtException();
}

static void endCatch(Runtime *runtime) { runtime->access.endCatch(); }

static void *takeBlock(uint64_t bytes, void **head, uint64_t contents) {
  return heap::takeBlock(*head, bytes / heap::granuleBytes,
                         static_cast<heap::Contents>(contents));
}

static void *refill(Runtime *runtime, uint64_t bytes, void **head,
                    uint64_t contents) {
  return succeeded(runtime->interpreter.checkMemory())
             ? takeBlock(bytes, head, contents)
             : nullptr;
}

static Object *allocateLarge(DataType *type) { return makeStruct(type, {}); }

static Object *fieldOf(Object *tuple, uint64_t index) {
  return getField(tuple, index);
}

static uint64_t testType(Object *value, Type *type) {
  return isInstance(value, type);
}

static uint64_t testIdentity(Object *a, Object *b) { return egal(a, b); }

static int64_t compareStrings(String *a, String *b) {
  return a->str().compare(b->str());
}

static uint64_t hasAt(String *string, String *piece, uint64_t position) {
  return position - 1 <= string->length &&
         string->str().substr(position - 1).starts_with(piece->str());
}

static Object *newVector(DataType *type, size_t length, size_t /*unused*/) {
  return makeArray(type, length);
}

static Object *newMatrix(DataType *type, size_t rows, size_t columns) {
  return makeArray(type, {rows, columns});
}

const void *Runtime::addressOf(StringRef name) {
  auto code = [](auto *function) {
    return reinterpret_cast<const void *>(function);
  };
  return llvm::StringSwitch<const void *>(name)
      .Case("jabs_runtime", this)
      .Case("jabs_free_lists", freeLists)
      .Case("jabs_stack_limit", &compiler.stackLimit)
      .Case("jabs_perform", code(::perform))
      .Case("jabs_caught_count", code(caughtCount))
      .Case("jabs_catch", code(catchException))
      .Case("jabs_caught", code(caughtException))
      .Case("jabs_end_catch", code(endCatch))
      .Case("jabs_take_block", code(takeBlock))
      .Case("jabs_refill", code(refill))
      .Case("jabs_allocate_large", code(allocateLarge))
      .Case("jabs_box_bits", code(boxBits))
      .Case("jabs_field", code(fieldOf))
      .Case("jabs_isa", code(testType))
      .Case("jabs_egal", code(testIdentity))
      .Case("jabs_compare_strings", code(compareStrings))
      .Case("jabs_string_has_at", code(hasAt))
      .Case("jabs_new_vector", code(newVector))
      .Case("jabs_new_matrix", code(newMatrix))
      .Default(code(findRealFunction(name.split('_').second)));
}
