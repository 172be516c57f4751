//===- MacroExpander.cpp - Julia's macros and their hygiene ---------------===//

#include "jabs/Loader/MacroExpander.h"

#include "BuiltinMacros.h"
#include "Conversion.h"
#include "Hygiene.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::macros;
using namespace jabs::syntax;
using llvm::SMLoc;

namespace {
/// What lasts from one call of `expand` to the next, and to those within it.
struct SharedState {
  Environment environment;
  unsigned expansionCount = 0;
  /// The levels of expressions and of macro calls that are being expanded.
  unsigned depth = 0;
  SMLoc failedCall = {};
  MacroExpander::StandIn standIn = nullptr;
};

/// A global that names a macro or a module.
struct GlobalName {
  Module *module = nullptr;
  Symbol *name = nullptr;
};

/// Expands one piece of code. Each step takes the expansion whose code the node
/// is, and returns null on failure.
class Expander {
public:
  Expander(SharedState &shared, Module &module, bool recursively)
      : shared(shared), environment(shared.environment),
        interpreter(environment.interpreter), module(module),
        hygiene(environment.arena, module), expandsNested(recursively) {}

  Node *expand(Node *node, const Expansion *owner, bool isStatement = false);

  /// The innermost macro call that has failed.
  SMLoc failedCall;

private:
  Node *mapArguments(Expr *expr, function_ref<Node *(Node *)> map);
  Node *expandExpr(Expr *expr, const Expansion *owner, bool isStatement);
  Node *expandQuoted(Node *node, const Expansion *owner, unsigned level);
  Node *expandEscape(Expr *escape, const Expansion *owner, bool isStatement);
  Node *expandResult(Node *result, Module &home, const Expansion *caller,
                     bool isStatement);
  Node *expandCall(Expr *call, const Expansion *owner, bool isStatement);
  Node *runCall(Expr *call, const Expansion *owner, bool isStatement);
  Node *runMacro(Expr *call, Object *macro, const Expansion *owner,
                 bool isStatement);
  GlobalName findGlobal(Node *path, const Expansion *owner);
  BuiltinMacro findBuiltin(GlobalName global);
  std::nullptr_t raiseSyntaxError(SMLoc loc, const Twine &message);

  SharedState &shared;
  const Environment &environment;
  Interpreter &interpreter;
  Module &module;
  Hygiene hygiene;
  llvm::BumpPtrAllocator expansions;
  /// Whether the macro calls in what a macro returns are expanded.
  bool expandsNested;
  /// How many macro calls, and how many expansions, the node at hand is within.
  unsigned openCalls = 0, openExpansions = 0;
  /// Whether a call has failed far inside the outermost one.
  bool isRunaway = false;
};
} // namespace

std::nullptr_t Expander::raiseSyntaxError(SMLoc loc, const Twine &message) {
  failedCall = loc;
  return interpreter.raiseError("syntax: " + message);
}

//===----------------------------------------------------------------------===//
// Walking the tree
//===----------------------------------------------------------------------===//

/// Returns `expr` itself if no argument changes.
Node *Expander::mapArguments(Expr *expr, function_ref<Node *(Node *)> map) {
  SmallVector<Node *, 4> args;
  for (auto [index, arg] : llvm::enumerate(expr->args)) {
    Node *mapped = map(arg);
    if (!mapped)
      return nullptr;
    if (mapped != arg && args.empty())
      args.assign(expr->args.begin(), expr->args.end());
    if (mapped != arg)
      args[index] = mapped;
  }
  if (args.empty())
    return expr;
  Expr *result = environment.arena.expr(expr->loc, expr->headSymbol, args);
  return result->height > maxTreeDepth ? environment.refuseDepth(expr->loc)
                                       : result;
}

Node *Expander::expand(Node *node, const Expansion *owner, bool isStatement) {
  if (auto *name = dyn_cast<Name>(node); name && owner)
    return hygiene.mark(name, *owner);
  auto *expr = dyn_cast<Expr>(node);
  if (!expr)
    return node;
  // Escapes and macro calls add to the recursion, but not to the result.
  llvm::SaveAndRestore nesting(shared.depth, shared.depth + 1);
  if (shared.depth > 2 * maxTreeDepth)
    return environment.refuse(
        node->loc,
        "macro expansion is nested too deeply; does a macro expand to itself?");
  return expandExpr(expr, owner, isStatement);
}

/// `@m(x) do ... end` as a call whose first argument is the function; null if
/// `block` follows anything but a macro call.
static Expr *asMacroCallWithBlock(Arena &arena, Expr *block) {
  Expr *call = block->args.size() == 2 ? asExpr(block->args[0], Head::MacroCall)
                                       : nullptr;
  if (!call || call->args.size() < 2)
    return nullptr;
  SmallVector<Node *> args(call->args);
  args.insert(args.begin() + 2, block->args[1]);
  return arena.expr(call->loc, Head::MacroCall, args);
}

Node *Expander::expandExpr(Expr *expr, const Expansion *owner,
                           bool isStatement) {
  auto expandArguments = [&] {
    Node *result = mapArguments(expr, [&](Node *arg) {
      return expand(arg, owner, expr->head == Head::Block);
    });
    if (result && owner)
      hygiene.markExpr(result, *owner);
    return result;
  };
  switch (expr->head) {
  case Head::MacroCall:
    return openCalls && !expandsNested ? expr
                                       : expandCall(expr, owner, isStatement);
  case Head::Do:
    if (Expr *call = asMacroCallWithBlock(environment.arena, expr);
        call && (!openCalls || expandsNested))
      return expandCall(call, owner, isStatement);
    break;
  case Head::Escape:
    return expandEscape(expr, owner, isStatement);
  case Head::Quote:
    return expandQuoted(expr, owner, 0);
  case Head::Inert:
    return expr;
  case Head::Toplevel:
    return owner ? expandArguments() : expr;
  case Head::Module: {
    // Its macro calls belong to a module that does not exist yet.
    llvm::SaveAndRestore nested(expandsNested, false);
    return owner ? expandArguments() : expr;
  }
  default:
    break;
  }
  if (expr->head == Head::Other &&
      expr->headSymbol->str() == "hygienic-scope") {
    auto *home =
        expr->args.size() >= 2 ? dyn_cast<Spliced>(expr->args[1]) : nullptr;
    if (!home || !isa<Module>(home->value))
      return raiseSyntaxError(expr->loc,
                              "malformed `hygienic-scope` expression");
    return expandResult(expr->args[0], *cast<Module>(home->value), owner,
                        isStatement);
  }
  return expandArguments();
}

/// `level` counts the quotes that no `$` has left.
Node *Expander::expandQuoted(Node *node, const Expansion *owner,
                             unsigned level) {
  if (auto *quoted = dyn_cast<QuoteNode>(node)) {
    Node *value = expandQuoted(quoted->value, owner, level);
    if (!value || value == quoted->value)
      return value ? node : nullptr;
    return environment.arena.quoteNode(node->loc, value);
  }
  auto *expr = dyn_cast<Expr>(node);
  if (!expr)
    return node;
  llvm::SaveAndRestore nesting(shared.depth, shared.depth + 1);
  if (expr->head == Head::Quote)
    ++level;
  else if (expr->head == Head::Dollar)
    --level;
  return mapArguments(expr, [&](Node *arg) {
    return level == 0 ? expand(arg, owner) : expandQuoted(arg, owner, level);
  });
}

Node *Expander::expandEscape(Expr *escape, const Expansion *owner,
                             bool isStatement) {
  if (!owner || escape->args.size() != 1)
    return raiseSyntaxError(
        escape->loc,
        "`esc` is used outside a macro's result, or once too often");
  return expand(escape->args[0], owner->caller, isStatement);
}

/// Expands what a macro of the module `home` has returned.
Node *Expander::expandResult(Node *result, Module &home,
                             const Expansion *caller, bool isStatement) {
  auto *expansion =
      new (expansions) Expansion{&home, caller, ++shared.expansionCount};
  {
    llvm::SaveAndRestore open(openExpansions, openExpansions + 1);
    result = expand(result, expansion, isStatement);
  }
  if (!result)
    return nullptr;
  hygiene.exposeDefinition(result, *expansion);
  return openExpansions ? result : hygiene.resolveAll(result);
}

//===----------------------------------------------------------------------===//
// Finding a macro
//===----------------------------------------------------------------------===//

/// The global that `path` ends in. Its module is null on failure.
GlobalName Expander::findGlobal(Node *path, const Expansion *owner) {
  for (Expr *escape = nullptr; owner && (escape = asExpr(path, Head::Escape)) &&
                               escape->args.size() == 1;) {
    path = escape->args[0];
    owner = owner->caller;
  }
  if (Symbol *name = asSymbol(path))
    return {owner ? owner->module : &module, name};
  if (auto *global = dyn_cast<GlobalRef>(path))
    return {environment.moduleOf(*global), global->name};

  Expr *dot = asExpr(path, Head::Dot);
  auto *field = dot && dot->args.size() == 2 ? dyn_cast<QuoteNode>(dot->args[1])
                                             : nullptr;
  if (!field || !isa<Name>(field->value))
    return {raiseSyntaxError(path->loc, "invalid name in a macro call")};
  Object *parent = nullptr;
  if (auto *spliced = dyn_cast<Spliced>(dot->args[0]))
    parent = spliced->value;
  else if (GlobalName outer = findGlobal(dot->args[0], owner); outer.module)
    parent = interpreter.getGlobal(*outer.module, outer.name);
  if (parent && !isa<Module>(parent))
    return {raiseSyntaxError(path->loc,
                             "the path of a macro must consist of modules")};
  return {llvm::cast_if_present<Module>(parent), asSymbol(field->value)};
}

BuiltinMacro Expander::findBuiltin(GlobalName global) {
  if (BuiltinMacro outline = findTestOutline(global.name);
      outline && shared.standIn) {
    Binding *known = interpreter.program().lookup(*global.module, global.name);
    if (!known || known->owner->isLibrary)
      return outline;
  }
  // Looking a name up loads its definition, which the library can do without.
  if (global.module->isLibrary)
    return findBuiltinMacro(global.name);
  Binding *binding = interpreter.program().lookup(*global.module, global.name);
  return binding && binding->owner->isLibrary ? findBuiltinMacro(binding->name)
                                              : nullptr;
}

//===----------------------------------------------------------------------===//
// Calling a macro
//===----------------------------------------------------------------------===//

Node *Expander::runMacro(Expr *call, Object *macro, const Expansion *owner,
                         bool isStatement) {
  Converter converter(environment);
  Node *source = call->args[1];
  if (!isa<LineNumber>(source))
    source = environment.arena.lineNumber(call->loc);
  ValueList values{macro, converter.toValue(source), &module};
  for (Node *argument : call->args.drop_front(2)) {
    values.push_back(converter.toValue(argument));
    if (!values.back())
      return nullptr;
  }

  Object *value = interpreter.callLatest(values);
  Node *result = value ? converter.toSyntax(value, call->loc) : nullptr;
  if (!result)
    return nullptr;

  // Names belong to the module of the method, which may extend another's macro.
  Program &program = interpreter.program();
  Method *method =
      program.dispatch(callTypeOf(values), program.latestWorld()).method;
  return expandResult(result, method ? *method->module : module, owner,
                      isStatement);
}

Node *Expander::runCall(Expr *call, const Expansion *owner, bool isStatement) {
  if (call->args.size() < 2)
    return raiseSyntaxError(call->loc, "malformed macro call");
  if (auto *spliced = dyn_cast<Spliced>(call->args[0]))
    return runMacro(call, spliced->value, owner, isStatement);

  GlobalName global = findGlobal(call->args[0], owner);
  if (!global.module)
    return nullptr;
  if (BuiltinMacro builtin = findBuiltin(global))
    if (Node *result = builtin({environment, module, call->loc,
                                call->args.drop_front(2), isStatement}))
      return expand(result, owner, isStatement);
  Object *macro = interpreter.getGlobal(*global.module, global.name);
  return macro ? runMacro(call, macro, owner, isStatement) : nullptr;
}

Node *Expander::expandCall(Expr *call, const Expansion *owner,
                           bool isStatement) {
  llvm::SaveAndRestore open(openCalls, openCalls + 1);
  Node *result = runCall(call, owner, isStatement);
  // To go on inside a macro that expands to itself could take for ever.
  constexpr unsigned deepestRecovery = 64;
  isRunaway =
      openCalls > 1 && (isRunaway || (!result && openCalls > deepestRecovery));
  if (!result && shared.standIn && !isRunaway)
    if (Node *other = shared.standIn(call, module))
      result = expand(other, owner, isStatement);
  if (!result && !failedCall.isValid())
    failedCall = call->loc;
  return result;
}

//===----------------------------------------------------------------------===//
// MacroExpander
//===----------------------------------------------------------------------===//

class MacroExpander::Impl : public SharedState {};

MacroExpander::MacroExpander(Interpreter &interpreter, SourceManager &sources,
                             Arena &arena)
    : impl(std::make_unique<Impl>(SharedState{{interpreter, sources, arena}})) {
}

MacroExpander::~MacroExpander() = default;

Node *MacroExpander::expand(Node *node, Module &module, bool recursively) {
  Expander expander(*impl, module, recursively);
  Node *result = expander.expand(node, nullptr);
  if (!result)
    impl->failedCall =
        expander.failedCall.isValid() ? expander.failedCall : node->loc;
  return result;
}

Object *MacroExpander::toValue(Node *node) {
  return Converter(impl->environment).toValue(node);
}

Node *MacroExpander::toSyntax(Object *value, SMLoc fallback) {
  return Converter(impl->environment).toSyntax(value, fallback);
}

void MacroExpander::tolerate(StandIn standIn) {
  impl->standIn = std::move(standIn);
}

SMLoc MacroExpander::failedCall() const { return impl->failedCall; }
