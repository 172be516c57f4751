//===- Declare.cpp - Builtins from C++ signatures -------------------------===//

#include "Declare.h"

using namespace jabs;
using namespace jabs::builtins;

LogicalResult builtins::requireLoading(Interpreter &interpreter,
                                       StringRef builtin) {
  if (!interpreter.sandbox() || interpreter.sandbox()->mayDefine)
    return success();
  return toFailure(interpreter.halt(
      {Halt::Kind::Sandbox,
       ("`" + builtin + "` cannot run during analysis").str()}));
}

LogicalResult builtins::requireBase(Interpreter &interpreter, int64_t base) {
  if (2 <= base && base <= 62)
    return success();
  return toFailure(
      interpreter.raiseArgumentError("the base must be from 2 to 62"));
}

String *builtins::newString(Interpreter &interpreter, size_t length,
                            function_ref<void(char *)> fill) {
  if (failed(spendBytes(interpreter, length)))
    return nullptr;
  String *string = makeString(length, fill);
  return string ? string : interpreter.raiseOutOfMemory();
}

String *builtins::newString(Interpreter &interpreter, StringRef text) {
  return newString(interpreter, text.size(),
                   [&](char *bytes) { llvm::copy(text, bytes); });
}

Inferred builtins::detail::transferSignature(TransferContext &context,
                                             ArrayRef<Fact> arguments,
                                             ArrayRef<Type *> parameters,
                                             Type *result, Effects effects,
                                             Refine refine) {
  Inferred inferred{context.lattice.ofType(result), effects};
  SmallVector<Fact, 4> narrowed;
  for (auto [index, argument] : llvm::enumerate(arguments)) {
    Type *parameter = parameters[std::min(index, parameters.size() - 1)];
    narrowed.push_back(require(context.lattice, inferred, argument, parameter));
    if (narrowed.back().isBottom())
      return rejected();
  }
  if (refine)
    refine(context, narrowed, inferred);
  return inferred;
}
