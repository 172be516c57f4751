//===- Failures.cpp - Exceptions and halts --------------------------------===//

#include "jabs/Runtime/Julia/Interpreter.h"

#include "jabs/Support/Stack.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

std::nullptr_t Interpreter::raise(Object *exception) {
  // An exception that is thrown again still comes from where it began.
  if (exception == caughtException())
    trace = caughtTraces.back();
  else
    trace.clear();
  exceptions.front() = exception;
  return nullptr;
}

std::nullptr_t Interpreter::raise(StringRef typeName,
                                  ArrayRef<Object *> fields) {
  // The type may have to be loaded, even when the stack has overflowed.
  StackReserve reserve;
  Object *type = theProgram.libraryValue(theProgram.baseModule(), typeName);
  return raise(makeStruct(cast<DataType>(type), fields));
}

std::nullptr_t Interpreter::raiseError(const Twine &message) {
  return raise("ErrorException", makeString(message.str()));
}

std::nullptr_t Interpreter::raiseArgumentError(const Twine &message) {
  return raise("ArgumentError", makeString(message.str()));
}

std::nullptr_t Interpreter::raiseTypeError(StringRef function, Object *expected,
                                           Object *got, StringRef context) {
  return raise("TypeError",
               {Symbol::get(function), makeString(context), expected, got});
}

std::nullptr_t Interpreter::raiseBoundsError(Object *container, Object *index) {
  return raise("BoundsError", {container, index});
}

std::nullptr_t Interpreter::raiseOutOfMemory() {
  if (currentSandbox)
    return halt({Halt::Kind::Sandbox, "it needs too much memory"});
  raise("OutOfMemoryError", {});
  heap::isShort = false;
  return nullptr;
}

std::nullptr_t Interpreter::raiseMethodError(ArrayRef<Object *> values) {
  Type *callType = callTypeOf(values);
  if (theProgram.host().juliaHasOtherMethod(callType))
    return unsupported("the method `" + theProgram.spellCall(callType) + "`");
  uint64_t age = currentWorld;
  return raise("MethodError",
               {values.front(), makeTupleValue(values.drop_front()),
                boxBits(core().uint64, &age)});
}

std::nullptr_t Interpreter::raiseApplyTypeError(llvm::Error error) {
  llvm::handleAllErrors(std::move(error), [&](const ApplyTypeError &reason) {
    auto *var = dyn_cast_if_present<TypeVar>(reason.expected);
    StringRef context = var                        ? var->name->str()
                        : reason.message == "Type" ? "parameter"
                                                   : "";
    if (reason.expected)
      raiseTypeError(reason.message, reason.expected, reason.got, context);
    else
      raiseError(reason.message);
  });
  return nullptr;
}

std::nullptr_t Interpreter::halt(Halt reason) {
  trace.clear();
  pendingHalt = std::move(reason);
  return nullptr;
}

std::nullptr_t Interpreter::unsupported(const Twine &feature) {
  return halt({Halt::Kind::Unsupported, (feature + " is not supported").str()});
}

Object *Interpreter::caughtException() const {
  return caughtTraces.size() > hiddenExceptions ? exceptions.back() : nullptr;
}

bool Interpreter::isFailing() const {
  return pendingHalt || exceptions.front();
}

Interpreter::Failure Interpreter::takeFailure() {
  Object *exception = std::exchange(exceptions.front(), nullptr);
  return {pendingHalt ? nullptr : exception,
          std::exchange(pendingHalt, std::nullopt), std::exchange(trace, {})};
}

std::nullptr_t Interpreter::resume(Failure failure) {
  exceptions.front() = failure.exception;
  pendingHalt = std::move(failure.halt);
  trace = std::move(failure.trace);
  return nullptr;
}
