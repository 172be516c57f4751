//===- BuiltinRules.h - The builtins that are done in line ------*- C++ -*-===//
//
// A rule does only the common case of its builtin. Every other case, and so
// every error, is left to the builtin's own evaluation.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_BUILTINRULES_H
#define JABS_LIB_CONVERSION_JLTOLLVM_BUILTINRULES_H

#include "Emitter.h"
#include "jabs/Runtime/Julia/Builtin.h"

namespace jabs::jl {

using Binary = Emitter::Binary;
using Cast = Emitter::Cast;
using Compare = Emitter::Compare;
/// What a rule gives: nothing if the types are not those that it handles.
using Result = std::optional<Lowered>;

class BuiltinCall {
public:
  BuiltinCall(Emitter &code, const Builtin &builtin,
              ArrayRef<Lowered> arguments, const Representation &result)
      : code(code), builtin(builtin), arguments(arguments), result(result) {}

  Lowered lower();

  /// Goes on if `condition` holds; else the builtin is sure to throw.
  void require(mlir::Value condition);
  /// Goes on if `condition` holds; else the builtin is evaluated.
  void expect(mlir::Value condition);

  template <typename T> T *constant(unsigned index) const {
    return dyn_cast_if_present<T>(arguments[index].constant);
  }
  /// The argument if it is a constant type without free variables.
  Type *type(unsigned index) const;
  /// The argument if it is an `Int`, else null.
  mlir::Value integer(unsigned index) const;

  Emitter &code;
  const Builtin &builtin;
  ArrayRef<Lowered> arguments;
  const Representation &result;

private:
  mlir::Block *evaluation = nullptr;
  bool mayReturnFromEvaluation = false;
};

struct BuiltinRule {
  using Lower = Result (*)(BuiltinCall &);

  StringLiteral name;
  Lower lower;
};

ArrayRef<BuiltinRule> numberRules();
ArrayRef<BuiltinRule> objectRules();
ArrayRef<BuiltinRule> arrayRules();
ArrayRef<BuiltinRule> stringRules();
/// For the functions of the C library's mathematics.
Result lowerRealFunction(BuiltinCall &call);

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_BUILTINRULES_H
