//===- Methods.cpp - The methods that one definition gives ----------------===//

#include "Builder.h"
#include "ShapeCheck.h"

#include "llvm/ADT/SmallPtrSet.h"
#include "llvm/ADT/StringExtras.h"

namespace jabs::syntax::lowering {

SmallVector<TypeParameter, 2>
Builder::usedTypeParameters(Function *function,
                            ArrayRef<Parameter> parameters) {
  SmallVector<Node *, 8> types{function->self.type};
  for (const Parameter &parameter : parameters)
    types.push_back(parameter.type);
  SmallVector<TypeParameter, 2> used;
  for (const TypeParameter &candidate :
       llvm::reverse(function->signature.typeParameters)) {
    if (llvm::none_of(
            types, [&](Node *type) { return mentions(type, candidate.name); }))
      continue;
    used.push_back(candidate);
    types.append({candidate.lower, candidate.upper});
  }
  std::reverse(used.begin(), used.end());
  return used;
}

/// Whether any value of `type` surely determines the static parameter `name`.
static bool determines(Node *type, Symbol *name) {
  Expr *curly = asExpr(type, Head::Curly);
  if (curly && curly->args.size() == 2 && isNamed(curly->args[0], "Type"))
    type = curly->args[1];
  return asSymbol(type) == name;
}

void Builder::bindArgument(Symbol *name, Value value) {
  if (name && !isPlaceholder(name))
    write(declareVariable(name, Variable::Kind::Argument), value);
}

Value Builder::addArgument(bool isVariadic) {
  Value argument = unit.makeInst(Op::Argument, loc);
  argument->index = isVariadic;
  argument->block = body->blocks.front();
  body->arguments.push_back(argument);
  return argument;
}

void Builder::bindStaticParameter(Symbol *name, std::optional<unsigned> index,
                                  bool isDetermined) {
  Variable *variable = declareVariable(name, Variable::Kind::StaticParameter);
  if (!index)
    return;
  Value value = emit(Op::StaticParameter);
  value->index = *index;
  variable->startsUnset = !isDetermined;
  access(Op::Bind, variable, value);
}

void Builder::bindSignature(Function *function, MethodKind kind,
                            ArrayRef<Parameter> parameters,
                            ArrayRef<TypeParameter> used) {
  body->closure = function->closure;
  isGeneratorBody = function->isGeneratorBody;
  for (const Parameter &parameter : parameters)
    bindArgument(parameter.name, addArgument(parameter.isVariadic));
  const Signature &signature = function->signature;
  if (kind == MethodKind::Positional)
    bindArgument(function->self.name, body->self);
  else if (kind == MethodKind::KeywordCall)
    body->self = body->arguments[1];
  else
    body->self =
        body->arguments[parameters.size() - signature.positional.size() - 1];

  unsigned index = 0;
  for (const TypeParameter &variable : signature.typeParameters) {
    bool isUsed = index < used.size() && used[index].name == variable.name;
    bool isDetermined =
        llvm::any_of(parameters, [&](const Parameter &parameter) {
          return determines(parameter.type, variable.name);
        });
    bindStaticParameter(
        variable.name, isUsed ? std::optional(index++) : std::nullopt,
        isDetermined || determines(function->self.type, variable.name));
  }
}

MethodDefinition Builder::describeMethod(Function *function, MethodKind kind,
                                         ArrayRef<Parameter> parameters,
                                         ArrayRef<TypeParameter> used) {
  MethodDefinition method;
  method.symbolHint = function->label;
  if (kind == MethodKind::KeywordCall) {
    method.symbolHint = unit.save((function->label + "#kw").str());
    method.selfType = "typeof(Core.kwcall)";
  } else if (kind == MethodKind::Positional && function->globalName) {
    method.functionName = function->globalName;
  } else if (kind == MethodKind::Positional) {
    method.selfType = spell(function->self.type);
    method.selfName = function->self.name;
  }
  for (auto [index, parameter] : llvm::enumerate(parameters)) {
    method.argumentNames.push_back(
        parameter.name ? parameter.name
                       : Symbol::get(("#arg" + Twine(index + 1)).str()));
    method.argumentTypes.push_back(parameter.type ? spell(parameter.type)
                                                  : "Any");
  }
  if (!used.empty()) {
    SmallVector<StringRef, 4> parts;
    for (const TypeParameter &variable : used)
      parts.push_back(spell(toSyntax(arena, variable)));
    method.whereClause = unit.save("{" + llvm::join(parts, ", ") + "}");
  }
  return method;
}

Definition *Builder::makeMethod(Function *function, MethodKind kind,
                                ArrayRef<Parameter> parameters,
                                CodeBuilder buildCode) {
  SmallVector<TypeParameter, 2> used = usedTypeParameters(function, parameters);
  auto *definition = unit.make<Definition>(
      loc, describeMethod(function, kind, parameters, used));
  auto &method = std::get<MethodDefinition>(definition->what);
  method.buildBody = [&method, &owner = unit, outer = scope, parent = body,
                      start = loc, indexed = indexing, function, kind, used,
                      parameters = SmallVector<Parameter, 4>(parameters),
                      buildCode = std::move(buildCode)]() mutable {
    Builder builder(owner, outer, parent, start);
    builder.indexing = indexed;
    builder.bindSignature(function, kind, parameters, used);
    method.body = builder.finish(buildCode(builder, builder.body->arguments));
  };
  if (!unit.isLazy || !function->closure->isGlobal() || scope->seesLocals())
    method.buildBody();
  return definition;
}

void Builder::addMethod(Function *function, Definition *method) {
  if (function->closure->isGlobal())
    function->methods.push_back(method);
  else
    function->closure->methods.push_back(method);
}

Node *Builder::expanded(Node *node) {
  if (!unit.isLazy || !body->parent->isToplevel || !isa<Expr>(node))
    return node;
  llvm::Expected<Node *> result = unit.context.host.expandMacros(node, module);
  if (!result)
    unit.fail(result.takeError());
  else if (succeeded(checkShape(unit, *result, loc)))
    return *result;
  return arena.literal({}, Literal::Type::Nothing);
}

Value Builder::lowerDefault(const Parameter &parameter) {
  return lowerScoped(expanded(parameter.defaultValue), Use::Operand);
}

Value Builder::lowerFunctionCode(Function *function,
                                 ArrayRef<Value> positional) {
  const Signature &signature = function->signature;
  Node *code = expanded(function->code);
  if (function->isGenerated) {
    declareNamesIn(code);
    return lower(code, Use::Returned);
  }
  Declarations destructured;
  for (const Parameter &parameter : signature.positional)
    if (parameter.pattern)
      findTargets(parameter.pattern, Declaration::Kind::Local, destructured);
  for (const Declaration &declaration : destructured) {
    declareExplicitly(declaration);
    if (declaration.type)
      declareType(declaration);
  }
  declareNamesIn(code);
  if (signature.returnType)
    returnType = lower(expanded(signature.returnType));
  for (auto [parameter, argument] : llvm::zip(signature.positional, positional))
    if (parameter.pattern)
      assign(parameter.pattern, argument);
  return lower(code, Use::Returned);
}

Body *Builder::buildGenerated(const GeneratedNames &names, Node *code) {
  bindArgument(names.self, body->self);
  for (Symbol *name : names.arguments)
    bindArgument(name, addArgument(/*isVariadic=*/false));
  for (auto [index, name] : llvm::enumerate(names.staticParameters))
    bindStaticParameter(name, index, /*isDetermined=*/false);
  declareNamesIn(code);
  return finish(lower(code, Use::Returned));
}

void Builder::forward(ArrayRef<Parameter> parameters, ArrayRef<Value> arguments,
                      Values &out) {
  for (auto [parameter, argument] : llvm::zip(parameters, arguments))
    out.push_back(parameter.isVariadic ? splat(argument) : argument);
}

/// The parameters whose defaults a method with the first `count` passes on. It
/// stops after one if a later default needs the value of an earlier one.
static ArrayRef<Parameter> defaultsAfter(ArrayRef<Parameter> all,
                                         size_t count) {
  ArrayRef<Parameter> rest = all.drop_front(count).take_while(
      [](const Parameter &parameter) { return parameter.defaultValue; });
  llvm::SmallPtrSet<Symbol *, 8> earlier;
  for (const Parameter &parameter : rest) {
    if (mentions(parameter.defaultValue,
                 [&](Symbol *name) { return earlier.contains(name); }))
      return rest.take_front();
    earlier.insert(parameter.name);
  }
  return rest;
}

SmallVector<Parameter, 4> Builder::leadingParameters(Function *function,
                                                     MethodKind kind) {
  if (kind == MethodKind::Positional)
    return {};
  return {Parameter{nullptr, coreName("NamedTuple")}, function->self};
}

void Builder::defineOptionalMethods(Function *function, MethodKind kind) {
  ArrayRef<Parameter> all = function->signature.positional;
  for (size_t count = 0; count < all.size(); ++count) {
    if (!all[count].defaultValue)
      continue;
    SmallVector<Parameter, 4> parameters = leadingParameters(function, kind);
    llvm::append_range(parameters, all.take_front(count));
    auto buildCode = [=](Builder &builder, ArrayRef<Value> arguments) {
      Values operands(arguments);
      for (const Parameter &parameter : defaultsAfter(all, count))
        operands.push_back(builder.lowerDefault(parameter));
      return builder.call(kind == MethodKind::Positional
                              ? builder.body->self
                              : builder.core("kwcall"),
                          operands);
    };
    addMethod(function, makeMethod(function, kind, parameters, buildCode));
  }
}

void Builder::defineMethods(Function *function) {
  defineOptionalMethods(function, MethodKind::Positional);
  if (function->signature.hasKeywords())
    return defineKeywordMethods(function);
  Definition *method = makeMethod(
      function, MethodKind::Positional, function->signature.positional,
      [=](Builder &builder, ArrayRef<Value> arguments) {
        return builder.lowerFunctionCode(function, arguments);
      });
  std::get<MethodDefinition>(method->what).isGenerated = function->isGenerated;
  addMethod(function, method);
}

} // namespace jabs::syntax::lowering
