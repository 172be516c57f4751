//===- Hygiene.cpp - Keeping a macro's names apart from its caller's ------===//
//
// A macro can return any tree, so nothing here trusts the number of arguments.
// Lowering reports what is malformed.
//
//===----------------------------------------------------------------------===//

#include "Hygiene.h"

#include "jabs/Frontend/Julia/Shapes.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::macros;
using namespace jabs::syntax;

//===----------------------------------------------------------------------===//
// Shapes
//===----------------------------------------------------------------------===//

/// `node` if it has one of these heads and at least `count` arguments.
static Expr *match(Node *node, std::initializer_list<Head> heads,
                   size_t count = 1) {
  auto *expr = dyn_cast_if_present<Expr>(node);
  return expr && expr->args.size() >= count &&
                 llvm::is_contained(heads, expr->head)
             ? expr
             : nullptr;
}

static bool opensFunction(Expr *expr) {
  return isFunctionDefinition(expr) || match(expr, {Head::Arrow, Head::Macro});
}

/// Where the name of a function or macro stands in its definition, or null.
static Node **nameOf(Expr *definition) {
  if (definition->head == Head::Arrow)
    return nullptr;
  if (Expr *call = callOf(definition->args[0]))
    return call->args.data();
  return definition->args.size() == 1 ? definition->args.data() : nullptr;
}

//===----------------------------------------------------------------------===//
// Names
//===----------------------------------------------------------------------===//

Node *Hygiene::mark(Name *name, const Expansion &expansion) {
  Node *copy = arena.name(name->loc, name->symbol);
  marks[copy] = &expansion;
  return copy;
}

Hygiene::Variable Hygiene::variableOf(Node *node) const {
  return {asSymbol(node), isa<Name>(node) ? marks.lookup(node) : nullptr};
}

Node *Hygiene::freshName(Node *name) {
  auto [symbol, expansion] = variableOf(name);
  if (!expansion)
    return name;
  return arena.name(
      name->loc, ("#" + Twine(expansion->number) + "#" + symbol->str()).str());
}

/// The name by which code defines or assigns a global of the macro's module.
Node *Hygiene::globalName(Node *name) {
  auto [symbol, expansion] = variableOf(name);
  if (!expansion)
    return name;
  if (expansion->module == &module)
    return arena.name(name->loc, symbol);
  return arena.globalRef(name->loc, expansion->module->path, symbol);
}

/// Whether lowering gives the name a meaning of its own.
static bool isSpecial(Symbol *name) {
  return isPlaceholder(name) || isForeignCall(name) ||
         llvm::is_contained({"begin", "end", "<:", ">:"}, name->str());
}

Node *Hygiene::resolveName(Node *name) {
  auto [symbol, expansion] = variableOf(name);
  if (!expansion || isSpecial(symbol) || (isInStruct && symbol->str() == "new"))
    return name;
  switch (roles.lookup({symbol, expansion})) {
  case Role::Free:
    return arena.globalRef(name->loc, expansion->module->path, symbol);
  case Role::Local:
    return freshName(name);
  case Role::Global:
    return globalName(name);
  case Role::Verbatim:
  case Role::Adopted:
    return name;
  }
  llvm_unreachable("unknown role");
}

void Hygiene::exposeDefinition(Node *result, const Expansion &expansion) {
  auto *definition = dyn_cast<Expr>(result);
  Node **name = definition && isFunctionDefinition(definition)
                    ? nameOf(definition)
                    : nullptr;
  if (name && variableOf(*name).second == &expansion)
    *name = globalName(*name);
}

//===----------------------------------------------------------------------===//
// What code binds
//===----------------------------------------------------------------------===//

void Hygiene::bind(Node *name, Role role) {
  if (Variable variable = variableOf(name); variable.second)
    roles.insert(variable, role);
}

/// Julia lets a macro use, without `esc`, an escaped name that it has given to
/// a method's parameter or to a type, within that definition.
void Hygiene::adoptEscaped(Node *declared, const Expansion *expansion) {
  const Expansion *writer = marks.lookup(declared);
  if (expansion && !writer && isa<Name>(declared))
    roles.insert({asSymbol(declared), expansion}, Role::Adopted);
  if (!expansion || writer != expansion)
    return;
  if (Expr *keywords = asExpr(declared, Head::Parameters)) {
    for (Node *keyword : keywords->args)
      adoptEscaped(keyword, expansion);
  } else if (match(declared,
                   {Head::Curly, Head::Keyword, Head::Splat, Head::Subtype}) ||
             match(declared, {Head::TypeAssert}, 2)) {
    adoptEscaped(cast<Expr>(declared)->args[0], expansion);
  }
}

/// Binds the variables in the target of an assignment.
void Hygiene::bindPattern(Node *pattern, Role role) {
  if (Expr *tuple = asExpr(pattern, Head::Tuple)) {
    for (Node *element : tuple->args)
      bindPattern(element, role);
  } else if (Expr *properties = asExpr(pattern, Head::Parameters)) {
    for (Node *property : properties->args)
      bindPattern(property, Role::Verbatim);
  } else if (match(pattern, {Head::Splat}) ||
             match(pattern, {Head::TypeAssert}, 2)) {
    bindPattern(cast<Expr>(pattern)->args[0], role);
  } else if (role != Role::Local ||
             roles.lookup(variableOf(pattern)) != Role::Verbatim) {
    bind(pattern, role);
  }
}

void Hygiene::bindTypeVariables(ArrayRef<Node *> variables) {
  for (Node *variable : variables) {
    if (Expr *bounded = match(variable, {Head::Subtype, Head::Supertype}, 2))
      variable = bounded->args[0];
    else if (Expr *between = match(variable, {Head::Comparison}, 3))
      variable = between->args[2];
    bind(variable, Role::Local);
  }
}

void Hygiene::bindParameters(ArrayRef<Node *> parameters, Role role) {
  for (Node *parameter : parameters) {
    if (Expr *keywords = asExpr(parameter, Head::Parameters))
      bindParameters(keywords->args, Role::Verbatim);
    else if (Expr *optional = match(parameter, {Head::Keyword, Head::Assign}))
      bindPattern(optional->args[0], role);
    else
      bindPattern(parameter,
                  asExpr(parameter, Head::Splat) ? Role::Local : role);
  }
}

void Hygiene::bindSignature(Expr *definition) {
  Node *signature = definition->args[0];
  // In `x::T -> y` the type is the parameter's, and not the result's.
  bool mayHaveResultType = definition->head != Head::Arrow;
  while (Expr *wrapper = match(signature, {Head::Where, Head::TypeAssert})) {
    if (wrapper->head == Head::Where)
      bindTypeVariables(wrapper->args.drop_front());
    else if (!mayHaveResultType)
      break;
    signature = wrapper->args[0];
  }

  if (Expr *call = match(signature, {Head::Call})) {
    for (Node *parameter : call->args.drop_front())
      adoptEscaped(parameter, marks.lookup(call));
    bindParameters(
        call->args.drop_front(asExpr(call->args[0], Head::TypeAssert) ? 0 : 1),
        Role::Local);
  } else if (Expr *tuple = asExpr(signature, Head::Tuple)) {
    bindParameters(tuple->args, Role::Local);
  } else if (Expr *block = match(signature, {Head::Block})) {
    // `(x; k = 1) -> y` is parsed as if it were two statements.
    bindParameters(block->args.take_front(), Role::Local);
    bindParameters(block->args.drop_front(), Role::Verbatim);
  } else if (definition->args.size() > 1) {
    bindParameters(signature, Role::Local);
  }
}

/// What a statement declares or defines: `x` for `x = 1`, `f` for `f() = 1`.
static Node *targetOf(Node *statement) {
  while (Expr *constant = match(statement, {Head::Const}))
    statement = constant->args[0];
  auto *expr = dyn_cast<Expr>(statement);
  if (expr && isFunctionDefinition(expr))
    return nameOf(expr) && isa<Name>(*nameOf(expr)) ? *nameOf(expr) : statement;
  return match(expr, {Head::Assign}) ? expr->args[0] : statement;
}

void Hygiene::collectAssigned(Node *node, SmallVectorImpl<Node *> &globals) {
  auto *expr = dyn_cast<Expr>(node);
  if (!expr || expr->head == Head::Struct || expr->head == Head::Module)
    return;
  if (expr->head == Head::Assign || expr->head == Head::Function)
    bindPattern(targetOf(expr), Role::Local);
  if (opensFunction(expr))
    return;

  bool holdsFields =
      expr->head == Head::Tuple || expr->head == Head::Parameters;
  for (Node *arg : expr->args) {
    if (expr->head == Head::Local)
      bindPattern(targetOf(arg), Role::Local);
    else if (expr->head == Head::Global)
      globals.push_back(targetOf(arg));
    Expr *field = holdsFields ? match(arg, {Head::Assign}, 2) : nullptr;
    collectAssigned(field ? field->args[1] : arg, globals);
  }
}

/// As in Julia, an assignment makes a name local throughout the function, or
/// the expansion, that it is in; loops and `let` do not confine it.
void Hygiene::bindAssigned(Node *code) {
  SmallVector<Node *, 0> globals;
  collectAssigned(code, globals);
  for (Node *target : globals)
    bindPattern(target, Role::Global);
}

//===----------------------------------------------------------------------===//
// Resolution
//===----------------------------------------------------------------------===//

Node *Hygiene::resolveAll(Node *node) {
  if (marks.empty())
    return node;
  Scope scope(roles);
  bindAssigned(node);
  resolve(node);
  marks.clear();
  return node;
}

void Hygiene::resolve(Node *&node) {
  if (auto *expr = dyn_cast<Expr>(node))
    resolveExpr(expr);
  else if (isa<Name>(node))
    node = resolveName(node);
}

void Hygiene::resolveEach(MutableArrayRef<Node *> nodes) {
  for (Node *&node : nodes)
    resolve(node);
}

void Hygiene::resolveQuoted(Node *node) {
  while (auto *quoted = dyn_cast<QuoteNode>(node))
    node = quoted->value;
  if (Expr *interpolation = asExpr(node, Head::Dollar))
    resolveEach(interpolation->args);
  else if (auto *expr = dyn_cast<Expr>(node))
    for (Node *arg : expr->args)
      resolveQuoted(arg);
}

/// Resolves the declaration of a field or a global, except for its name.
void Hygiene::resolveDeclared(Node *&node) {
  if (Expr *group = match(node, {Head::Block, Head::Const, Head::Global,
                                 Head::Splat, Head::Tuple})) {
    for (Node *&arg : group->args)
      resolveDeclared(arg);
    return;
  }
  Expr *pair = match(node, {Head::Assign, Head::TypeAssert}, 2);
  if (pair && !isFunctionDefinition(pair)) {
    resolveDeclared(pair->args[0]);
    resolveEach(pair->args.drop_front());
  } else if (!isa<Name>(node)) {
    resolve(node);
  }
}

/// Resolves `name = value` in a call or a named tuple.
void Hygiene::resolveField(Expr *field) {
  resolveEach(field->args.drop_front(isa<Name>(field->args[0]) ? 1 : 0));
}

void Hygiene::resolveFields(Expr *list) {
  for (Node *&arg : list->args) {
    Node *written = arg;
    if (Expr *field = match(arg, {Head::Assign});
        field && !isFunctionDefinition(field))
      resolveField(field);
    else
      resolve(arg);
    // After `;`, a lone `x` is short for `x = x`.
    if (list->head == Head::Parameters && arg != written)
      arg = arena.expr(written->loc, Head::Keyword, {written, arg});
  }
}

/// Here `name = value` is a parameter with a default.
void Hygiene::resolveSignature(Node *&signature) {
  if (Expr *wrapper = match(signature, {Head::Where, Head::TypeAssert})) {
    resolveSignature(wrapper->args[0]);
    resolveEach(wrapper->args.drop_front());
  } else if (Expr *list =
                 match(signature, {Head::Call, Head::Tuple, Head::Block})) {
    for (Node *&parameter : list->args) {
      if (Expr *optional = match(parameter, {Head::Keyword, Head::Assign}))
        resolveEach(optional->args);
      else
        resolve(parameter);
    }
  } else {
    resolve(signature);
  }
}

void Hygiene::resolveFunction(Expr *definition) {
  Scope scope(roles);
  if (Node **name = nameOf(definition); name && definition->head == Head::Macro)
    *name = globalName(*name);
  // The parameters come first, so that assigning a keyword does not rename it.
  bindSignature(definition);
  for (Node *part : definition->args)
    bindAssigned(part);
  resolveSignature(definition->args[0]);
  resolveEach(definition->args.drop_front());
}

void Hygiene::resolveType(Expr *declaration) {
  Scope scope(roles);
  bool isStruct = declaration->head == Head::Struct;
  Node *&header = declaration->args[isStruct ? 1 : 0];
  adoptEscaped(header, marks.lookup(declaration));
  Node *name = header;
  if (Expr *subtype = match(name, {Head::Subtype}))
    name = subtype->args[0];
  if (Expr *curly = match(name, {Head::Curly})) {
    bindTypeVariables(curly->args.drop_front());
    name = curly->args[0];
  }
  bind(name, Role::Verbatim);
  if (!isStruct)
    return resolveEach(declaration->args);
  resolve(header);
  llvm::SaveAndRestore inStruct(isInStruct, true);
  resolveDeclared(declaration->args[2]);
}

/// Resolves a form that has variables of its own, other than by assignment.
void Hygiene::resolveBinder(Expr *expr) {
  Scope scope(roles);
  MutableArrayRef<Node *> args = expr->args;
  if (expr->head == Head::Where) {
    bindTypeVariables(args.drop_front());
  } else if (expr->head == Head::Try) {
    resolve(args.consume_front());
    bind(args[0], Role::Local);
  } else if (expr->head == Head::Let) {
    Expr *several = asExpr(args[0], Head::Block);
    for (Node *variable : several ? several->args : args.take_front())
      bindPattern(variable, Role::Local);
  } else {
    // A module's name stays as it is.
    args = args.take_back();
    bindAssigned(args[0]);
  }
  resolveEach(args);
}

void Hygiene::resolveExpr(Expr *expr) {
  if (expr->args.empty())
    return;
  if (opensFunction(expr))
    return resolveFunction(expr);
  if (match(expr, {Head::Struct}, 3) ||
      match(expr, {Head::Abstract, Head::Primitive}))
    return resolveType(expr);
  if (match(expr, {Head::Let, Head::Module, Head::Try, Head::Where}, 2))
    return resolveBinder(expr);

  switch (expr->head) {
  case Head::Quote:
    return resolveQuoted(expr);
  case Head::Keyword:
    return resolveField(expr);
  case Head::Parameters:
  case Head::Tuple:
    return resolveFields(expr);
  case Head::Global:
    for (Node *&arg : expr->args)
      resolveDeclared(arg);
    return;
  case Head::Goto:
  case Head::Label:
    expr->args[0] = freshName(expr->args[0]);
    return;
  case Head::Boundscheck:
  case Head::Export:
  case Head::Import:
  case Head::Inbounds:
  case Head::Meta:
  case Head::Using:
    return;
  default:
    return resolveEach(expr->args);
  }
}
