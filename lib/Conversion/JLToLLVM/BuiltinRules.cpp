//===- BuiltinRules.cpp - The builtins that are done in line --------------===//

#include "BuiltinRules.h"

#include "jabs/Runtime/Julia/RealFunctions.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::jl;

static BuiltinRule::Lower findRule(StringRef name) {
  static const auto rules = [] {
    llvm::StringMap<BuiltinRule::Lower> all;
    for (ArrayRef<BuiltinRule> family :
         {numberRules(), objectRules(), arrayRules(), stringRules()})
      for (const BuiltinRule &rule : family)
        all[rule.name] = rule.lower;
    return all;
  }();
  return findRealFunction(name) ? lowerRealFunction : rules.lookup(name);
}

Type *BuiltinCall::type(unsigned index) const {
  auto *given = constant<Type>(index);
  return given && given->isProper() && !given->hasFreeVars ? given : nullptr;
}

mlir::Value BuiltinCall::integer(unsigned index) const {
  const Lowered &argument = arguments[index];
  return argument.kind() == Representation::Kind::Scalar &&
                 argument.type() == core().int64
             ? argument.leaves.front()
             : mlir::Value();
}

void BuiltinCall::require(mlir::Value condition) {
  if (!evaluation)
    evaluation = code.addBlock();
  code.continueIf(condition, evaluation);
}

void BuiltinCall::expect(mlir::Value condition) {
  mayReturnFromEvaluation = true;
  require(condition);
}

Lowered BuiltinCall::lower() {
  BuiltinRule::Lower rule = findRule(builtin.name);
  std::optional<Lowered> value;
  if (rule && !result.isEmpty() && builtin.accepts(arguments.size()))
    value = rule(*this);
  Site site{Site::Kind::Builtin, &builtin};
  if (!value)
    value = code.perform(site, arguments, result);
  if (!evaluation)
    return code.coerce(*value, result);

  Merge merge(code, result);
  merge.add(*value);
  code.enter(evaluation);
  llvm::SaveAndRestore cold(code.isCold, true);
  if (mayReturnFromEvaluation)
    merge.add(code.perform(site, arguments, result));
  else
    code.fail(site, arguments);
  return merge.finish();
}
