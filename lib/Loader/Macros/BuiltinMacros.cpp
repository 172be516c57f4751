//===- BuiltinMacros.cpp - The library macros that C++ expands ------------===//

#include "BuiltinMacros.h"

#include "jabs/Frontend/Julia/Shapes.h"
#include "llvm/ADT/APInt.h"
#include "llvm/ADT/StringSwitch.h"

using namespace jabs;
using namespace jabs::macros;
using namespace jabs::syntax;

static Node *nothing(const BuiltinCall &call) {
  return call.environment.arena.literal(call.loc, Literal::Type::Nothing);
}

/// The argument, if there is just one.
static Node *onlyArgument(const BuiltinCall &call) {
  return call.arguments.size() == 1 ? call.arguments[0] : nullptr;
}

static Node *withoutEscapes(Node *node) {
  for (Expr *escape = nullptr;
       (escape = asExpr(node, Head::Escape)) && escape->args.size() == 1;)
    node = escape->args[0];
  return node;
}

//===----------------------------------------------------------------------===//
// Docstrings and annotations
//===----------------------------------------------------------------------===//

/// Whether `form` says what a docstring is about, and defines nothing.
static bool onlyNames(Node *form) {
  auto *expr = dyn_cast<Expr>(withoutEscapes(form));
  if (!expr)
    return true;
  if (expr->head == Head::Tuple)
    return llvm::all_of(expr->args, onlyNames);
  return llvm::is_contained({Head::Call, Head::Curly, Head::Dot, Head::Quote,
                             Head::TypeAssert, Head::Where},
                            expr->head);
}

static Node *expandDocstring(const BuiltinCall &call) {
  if (call.arguments.size() != 2)
    return nullptr;
  return onlyNames(call.arguments[1]) ? nothing(call) : call.arguments[1];
}

static Node *expandInlining(const BuiltinCall &call) {
  return call.arguments.empty() ? nothing(call) : onlyArgument(call);
}

static Node *expandSimd(const BuiltinCall &call) {
  bool hasOption = call.arguments.size() == 2 && isa<Name>(call.arguments[0]);
  Node *form = hasOption ? call.arguments[1] : onlyArgument(call);
  Expr *loop = form ? asExpr(form, Head::For) : nullptr;
  if (!loop || loop->args.size() != 2)
    return form;
  Arena &arena = call.environment.arena;
  Node *marker =
      arena.globalRef(call.loc, Symbol::get("Core"), Symbol::get("simd_loop"));
  Node *body =
      arena.expr(call.loc, Head::Block,
                 {arena.expr(call.loc, Head::Call, marker), loop->args[1]});
  return arena.expr(loop->loc, Head::For, {loop->args[0], body});
}

/// Settings such as `:total` and `!:nothrow` come first; a definition may
/// follow.
static Node *expandSettings(const BuiltinCall &call) {
  if (call.arguments.empty())
    return nullptr;
  Node *last = call.arguments.back();
  Expr *negation = asExpr(last, Head::Call);
  bool isNegated = negation && negation->args.size() == 2 &&
                   asSymbol(negation->args[0]) == Symbol::get("!");
  return isa<QuoteNode>(isNegated ? negation->args[1] : last) ? nothing(call)
                                                              : last;
}

/// It wraps a parameter in a signature, and names some in a body.
static Node *expandSpecialization(const BuiltinCall &call) {
  Node *parameter = onlyArgument(call);
  if (!parameter || call.isStatement)
    return nothing(call);
  if (Expr *optional = asExpr(parameter, Head::Assign))
    return call.environment.arena.expr(optional->loc, Head::Keyword,
                                       optional->args);
  return parameter;
}

//===----------------------------------------------------------------------===//
// Syntax that is spelt as a macro
//===----------------------------------------------------------------------===//

template <Head head> static Node *expandNameForm(const BuiltinCall &call) {
  Node *name = onlyArgument(call);
  if (!name || !isa<Name>(withoutEscapes(name)))
    return nullptr;
  return call.environment.arena.expr(call.loc, head, name);
}

static Node *expandModule(const BuiltinCall &call) {
  return call.arguments.empty()
             ? call.environment.arena.spliced(call.loc, &call.module)
             : nullptr;
}

static Node *expandGenerated(const BuiltinCall &call) {
  Arena &arena = call.environment.arena;
  Node *isGenerating = arena.expr(call.loc, Head::Generated, {});
  if (call.arguments.empty())
    return isGenerating;
  auto *definition = dyn_cast_if_present<Expr>(onlyArgument(call));
  if (!definition || !isFunctionDefinition(definition) ||
      definition->args.size() != 2)
    return nullptr;
  Node *noFallback =
      arena.expr(call.loc, Head::Meta, arena.name(call.loc, "generated_only"));
  Node *body = arena.expr(call.loc, Head::If,
                          {isGenerating, definition->args[1], noFallback});
  return arena.expr(definition->loc, definition->head,
                    {definition->args[0], body});
}

template <bool isSigned> static Node *expandInt128(const BuiltinCall &call) {
  constexpr unsigned width = 128;
  Literal *literal = asLiteral(onlyArgument(call), Literal::Type::String);
  if (!literal)
    return nullptr;
  StringRef digits = literal->text;
  bool isNegative = isSigned && digits.consume_front("-");
  if (!isNegative)
    digits.consume_front("+");
  unsigned radix = digits.consume_front("0x")   ? 16
                   : digits.consume_front("0o") ? 8
                   : digits.consume_front("0b") ? 2
                                                : 10;
  llvm::APInt value;
  if (digits.ltrim('0').size() > width || digits.getAsInteger(radix, value) ||
      !value.isIntN(width))
    return nullptr;
  value = value.zextOrTrunc(width);
  if (isNegative)
    value.negate();
  if (isSigned && value.isNegative() != (isNegative && !value.isZero()))
    return nullptr;
  Object *boxed =
      boxBits(isSigned ? core().int128 : core().uint128, value.getRawData());
  return call.environment.arena.spliced(
      call.loc, call.environment.interpreter.program().pin(boxed));
}

BuiltinMacro macros::findBuiltinMacro(Symbol *name) {
  return llvm::StringSwitch<BuiltinMacro>(name->str())
      .Case("@doc", expandDocstring)
      .Cases({"@inline", "@noinline"}, expandInlining)
      .Cases({"@inbounds", "@boundscheck", "@fastmath", "@polly", "@pure",
              "@propagate_inbounds", "@nospecializeinfer", "@__doc__"},
             onlyArgument)
      .Case("@simd", expandSimd)
      .Cases({"@assume_effects", "@constprop"}, expandSettings)
      .Cases({"@nospecialize", "@specialize"}, expandSpecialization)
      .Case("@isdefined", expandNameForm<Head::IsDefined>)
      .Case("@goto", expandNameForm<Head::Goto>)
      .Case("@label", expandNameForm<Head::Label>)
      .Case("@__MODULE__", expandModule)
      .Case("@generated", expandGenerated)
      .Case("@int128_str", expandInt128<true>)
      .Case("@uint128_str", expandInt128<false>)
      .Default(nullptr);
}
