//===- Keywords.cpp - Functions that take keyword arguments ---------------===//
//
// The code goes in a hidden function that takes every keyword by position. The
// plain method calls it with the defaults, and a method of `Core.kwcall` calls
// it with what it finds in a named tuple.
//
//===----------------------------------------------------------------------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

Value Builder::lowerKeywordDefault(const Parameter &keyword) {
  if (keyword.defaultValue)
    return lowerDefault(keyword);
  raise(call(core("UndefKeywordError"), symbol(keyword.name)));
  return continueUnreached();
}

/// Reads one keyword from `given`. Its type is checked here if it can be known.
Value Builder::lowerKeyword(const Parameter &keyword, Value given,
                            ArrayRef<Symbol *> unknownNames) {
  Join join = makeJoin(Use::Operand);
  Block *present = newBlock(), *absent = newBlock();
  Value name = symbol(keyword.name);
  branch(builtin("isdefined", {given, name}), present, absent, {});
  startBlock(present);
  Value value = builtin("getfield", {given, name});
  if (keyword.writtenType && !mentions(keyword.writtenType, [&](Symbol *used) {
        return llvm::is_contained(unknownNames, used);
      })) {
    Variable *checked = newTemporary();
    write(checked, value);
    Value type = lower(keyword.writtenType);
    Block *right = newBlock(), *wrong = newBlock();
    branch(builtin("isa", {value, type}), right, wrong, checked);
    startBlock(wrong);
    raise(call(core("TypeError"),
               {symbol(Symbol::get("keyword argument")), name, type, value}));
    startBlock(right);
    value = read(checked);
  }
  arrive(join, value);
  startBlock(absent);
  arrive(join, lowerKeywordDefault(keyword));
  return finishJoin(join);
}

Value Builder::callKeywordBody(Function *function, Closure *target,
                               Values keywords, ArrayRef<Value> positional) {
  keywords.push_back(body->self);
  forward(function->signature.positional, positional, keywords);
  Value callee = emit(Op::Closure);
  callee->closure = target;
  return call(callee, keywords);
}

Value Builder::lowerKeywordCall(Function *function, Closure *target,
                                ArrayRef<Value> arguments) {
  const Signature &signature = function->signature;
  Value given = arguments[0];
  ArrayRef<Value> positional = arguments.drop_front(2);
  // A type that depends on these is checked by dispatch instead.
  SmallVector<Symbol *, 4> unknownNames, names;
  for (const TypeParameter &parameter : signature.typeParameters)
    unknownNames.push_back(parameter.name);
  for (const TypeParameter &known :
       usedTypeParameters(function, signature.positional))
    llvm::erase(unknownNames, known.name);

  Values values;
  for (const Parameter &keyword : signature.keywords) {
    values.push_back(lowerKeyword(keyword, given, unknownNames));
    bindArgument(keyword.name, values.back());
    names.push_back(keyword.name);
  }
  Value surplus = given;
  if (!names.empty())
    surplus = call(base("structdiff"),
                   {given, builtin("apply_type",
                                   {core("NamedTuple"), symbolTuple(names)})});
  if (signature.otherKeywords) {
    values.push_back(call(base("pairs"), surplus));
  } else {
    Block *none = newBlock(), *some = newBlock();
    branch(builtin("===", {builtin("nfields", surplus), integer(0)}), none,
           some, {});
    startBlock(some);
    Values operands{given, body->self};
    forward(signature.positional, positional, operands);
    call(base("kwerr"), operands);
    terminate(Op::Unreachable, {}, {});
    startBlock(none);
  }
  return callKeywordBody(function, target, std::move(values), positional);
}

Value Builder::lowerDefaultKeywordCall(Function *function, Closure *target,
                                       ArrayRef<Value> arguments) {
  Values values;
  for (const Parameter &keyword : function->signature.keywords) {
    values.push_back(lowerKeywordDefault(keyword));
    bindArgument(keyword.name, values.back());
  }
  if (function->signature.otherKeywords)
    values.push_back(call(base("pairs"), mergeFields({})));
  return callKeywordBody(function, target, std::move(values), arguments);
}

void Builder::defineKeywordBody(Function *function, Closure *target) {
  const Signature &signature = function->signature;
  SmallVector<Parameter, 8> parameters(signature.keywords.begin(),
                                       signature.keywords.end());
  if (signature.otherKeywords)
    parameters.push_back(*signature.otherKeywords);
  parameters.push_back(function->self);
  // The body is defined before the function that its type would name.
  if (usedTypeParameters(function, {}).empty() && !function->closure)
    parameters.back().type = nullptr;
  size_t leading = parameters.size();
  llvm::append_range(parameters, signature.positional);

  Definition *definition =
      makeMethod(function, MethodKind::KeywordBody, parameters,
                 [=](Builder &builder, ArrayRef<Value> arguments) {
                   return builder.lowerFunctionCode(
                       function, arguments.drop_front(leading));
                 });
  auto &method = std::get<MethodDefinition>(definition->what);
  method.symbolHint = target->typeName->str();
  method.selfType = spell(arena.name({}, target->typeName));
  method.isGenerated = function->isGenerated;
  target->methods.push_back(definition);
}

void Builder::defineKeywordMethods(Function *function) {
  ArrayRef<Parameter> positional = function->signature.positional;
  Closure *target = newClosure(unit.hiddenName(function->label));
  defineKeywordBody(function, target);
  addMethod(function,
            makeMethod(function, MethodKind::Positional, positional,
                       [=](Builder &builder, ArrayRef<Value> arguments) {
                         return builder.lowerDefaultKeywordCall(
                             function, target, arguments);
                       }));

  defineOptionalMethods(function, MethodKind::KeywordCall);
  SmallVector<Parameter, 4> parameters =
      leadingParameters(function, MethodKind::KeywordCall);
  llvm::append_range(parameters, positional);
  addMethod(function,
            makeMethod(function, MethodKind::KeywordCall, parameters,
                       [=](Builder &builder, ArrayRef<Value> arguments) {
                         return builder.lowerKeywordCall(function, target,
                                                         arguments);
                       }));
}

} // namespace jabs::syntax::lowering
