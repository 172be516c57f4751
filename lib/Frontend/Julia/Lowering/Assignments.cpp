//===- Assignments.cpp - Assignment, destructuring and declarations -------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

/// `node` if it is `object.name`, else null.
static Expr *asProperty(Node *node) {
  Expr *dot = asExpr(node, Head::Dot);
  return dot && dot->args.size() == 2 && !asExpr(dot->args[1], Head::Tuple)
             ? dot
             : nullptr;
}

/// `node` if it is a tuple with one expression for each element, else null.
static Expr *asPlainTuple(Node *node) {
  Expr *tuple = asExpr(node, Head::Tuple);
  if (!tuple || parametersOf(tuple->args))
    return nullptr;
  for (Node *element : tuple->args)
    if (asField(element) || asExpr(element, Head::Splat))
      return nullptr;
  return tuple;
}

Value Builder::lowerAssignment(Expr *expr, Use use, bool isConst) {
  if (isFunctionDefinition(expr))
    return lowerFunction(expr, use);
  Node *target = expr->args[0], *source = expr->args[1];
  if (Expr *alias = asExpr(target, Head::Curly)) {
    if (!unqualifiedName(alias->args[0]))
      return fail(target, "invalid name for a type alias");
    Value type = lowerWhere(source, alias->args.drop_front());
    assignName(alias->args[0], type, isConst || !findLocal(alias->args[0]));
    return type;
  }
  if (!isConst) {
    if (Expr *ref = asExpr(target, Head::Ref))
      return lowerIndexAssignment(ref, source);
    if (Expr *property = asProperty(target))
      return lowerPropertyAssignment(property, source);
    target = declareGlobalType(target);
  }
  Expr *targets = asPlainTuple(target), *sources = asPlainTuple(source);
  if (targets && sources && targets->args.size() == sources->args.size())
    return lowerParallelAssignment(targets, sources, isConst);
  Value value = lower(source);
  assign(target, value, isConst);
  return value;
}

// In these two, what is only a name is read after the rest has been computed.

Value Builder::lowerIndexAssignment(Expr *target, Node *source) {
  ArrayRef<Node *> indices = target->args.drop_front();
  Value array = isa<Expr>(target->args[0]) && usesBounds(indices)
                    ? lower(target->args[0])
                    : nullptr;
  Value value = isa<Expr>(source) ? lower(source) : nullptr;
  if (!array)
    array = lower(target->args[0]);
  if (!value)
    value = lower(source);
  auto located = at(target);
  callIndexed(base("setindex!"), {array, value}, lowerIndices(array, indices));
  return value;
}

Value Builder::lowerPropertyAssignment(Expr *target, Node *source) {
  Value object = isa<Expr>(target->args[0]) ? lower(target->args[0]) : nullptr;
  Value name = lower(target->args[1]);
  Value value = lower(source);
  if (!object)
    object = lower(target->args[0]);
  auto located = at(target);
  call(base("setproperty!"), {object, name, value});
  return value;
}

/// Julia assigns a name at once if its value is an atom that the earlier
/// targets do not mention, and no value from there on mentions the name. The
/// other targets wait until all the values are known.
Value Builder::lowerParallelAssignment(Expr *targets, Expr *sources,
                                       bool isConst) {
  auto noteNames = [](Node *node, size_t index, auto &lastMention) {
    walk(node, [&](Node *child) {
      if (Symbol *name = asSymbol(child))
        lastMention[name] = index + 1;
      return true;
    });
  };
  llvm::SmallDenseMap<Symbol *, size_t, 8> inSources, inTargets;
  for (auto [index, source] : llvm::enumerate(sources->args))
    noteNames(source, index, inSources);

  Values values;
  SmallVector<std::pair<Node *, Value>, 4> later;
  for (auto [index, target, source] :
       llvm::enumerate(targets->args, sources->args)) {
    values.push_back(lower(source));
    if (isa<Name>(target) && !isa<Expr>(source) &&
        inSources.lookup(asSymbol(target)) <= index &&
        !inTargets.contains(asSymbol(source)))
      assign(target, values.back(), isConst);
    else
      later.emplace_back(target, values.back());
    noteNames(target, index, inTargets);
  }
  for (auto [target, value] : later)
    assign(target, value, isConst);
  return tuple(values);
}

Value Builder::lowerUpdate(Node *target, function_ref<Value(Value)> compute) {
  if (Expr *typed = asExpr(target, Head::TypeAssert);
      typed && typed->args.size() == 2)
    return lowerUpdate(typed->args[0], [&](Value old) {
      return compute(builtin("typeassert", {old, lower(typed->args[1])}));
    });
  if (Expr *ref = asExpr(target, Head::Ref)) {
    Value array = lower(ref->args[0]);
    Arguments indices = lowerIndices(array, ref->args.drop_front());
    Value value = compute(callIndexed(base("getindex"), array, indices));
    callIndexed(base("setindex!"), {array, value}, indices);
    return value;
  }
  if (Expr *property = asProperty(target)) {
    Value object = lower(property->args[0]), name = lower(property->args[1]);
    Value value = compute(call(base("getproperty"), {object, name}));
    call(base("setproperty!"), {object, name, value});
    return value;
  }
  Value value = compute(lower(target));
  assign(target, value);
  return value;
}

//===----------------------------------------------------------------------===//
// Targets
//===----------------------------------------------------------------------===//

Node *Builder::declareGlobalType(Node *target) {
  Expr *typed = asExpr(target, Head::TypeAssert);
  Symbol *name = typed && typed->args.size() == 2
                     ? unqualifiedName(typed->args[0])
                     : nullptr;
  if (!name || isPlaceholder(name) || findLocal(typed->args[0]))
    return target;
  if (body->isToplevel) {
    TypeContext context;
    define(GlobalDeclaration{name, spell(portable(typed->args[1], context))});
  } else {
    fail(target, "the type of a global must be declared at the top level");
  }
  return typed->args[0];
}

void Builder::assign(Node *target, Value value, bool isConst) {
  if (!isConst)
    target = declareGlobalType(target);
  if (unqualifiedName(target))
    return assignName(target, value, isConst);
  auto located = at(target);
  if (Expr *tuple = asExpr(target, Head::Tuple)) {
    if (parametersOf(tuple->args))
      return destructureProperties(tuple, value, isConst);
    return destructure(tuple->args, value, isConst);
  }
  if (Expr *typed = asExpr(target, Head::TypeAssert);
      typed && typed->args.size() == 2) {
    // A local has had its type since the start of its scope. What is not a
    // variable must have the type before it is assigned.
    if (!unqualifiedName(typed->args[0]))
      lower(typed);
    else if (!findLocal(typed->args[0]))
      value = convert(lower(typed->args[1]), value);
    return assign(typed->args[0], value, isConst);
  }
  if (Expr *ref = asExpr(target, Head::Ref); ref && !isConst) {
    Value array = lower(ref->args[0]);
    callIndexed(base("setindex!"), {array, value},
                lowerIndices(array, ref->args.drop_front()));
  } else if (Expr *property = asProperty(target); property && !isConst) {
    call(base("setproperty!"),
         {lower(property->args[0]), lower(property->args[1]), value});
  } else {
    fail("cannot assign to this expression");
  }
}

void Builder::destructure(ArrayRef<Node *> targets, Value value, bool isConst) {
  if (llvm::count_if(targets, isSplat) > 1) {
    fail("only one target of an assignment may have '...'");
    return;
  }
  auto part = [&](Value pair, int64_t index) {
    Value result = builtin("getfield", {pair, integer(index)});
    result->isRemovable = true;
    return result;
  };
  // Names are assigned as their values arrive, and other targets at the end.
  SmallVector<std::pair<Node *, Value>, 2> later;
  auto deliver = [&](Node *target, Value element) {
    if (isa<Expr>(target))
      later.emplace_back(target, element);
    else
      assign(target, element, isConst);
  };

  Value state = nullptr;
  auto callWithState = [&](StringRef function, Values arguments) {
    if (state)
      arguments.push_back(state);
    return call(base(function), arguments);
  };
  int64_t position = 0;
  while (!targets.empty()) {
    Node *target = targets.consume_front();
    Expr *slurp = asExpr(target, Head::Splat);
    if (!slurp) {
      Value pair =
          callWithState("indexed_iterate", {value, integer(++position)});
      deliver(target, part(pair, 1));
      state = part(pair, 2);
    } else if (!targets.empty()) {
      Value halves =
          callWithState("split_rest", {value, integer(targets.size())});
      deliver(slurp->args[0], part(halves, 1));
      value = part(halves, 2);
      state = nullptr;
      position = 0;
    } else if (Symbol *name = asSymbol(slurp->args[0]);
               !name || !isPlaceholder(name)) {
      deliver(slurp->args[0], callWithState("rest", {value}));
    }
  }
  for (auto [target, element] : later)
    assign(target, element, isConst);
}

void Builder::destructureProperties(Expr *targets, Value value, bool isConst) {
  if (targets->args.size() > 1)
    fail("unexpected semicolon in a tuple");
  for (Node *target : parametersOf(targets->args)->args) {
    Expr *typed = asExpr(target, Head::TypeAssert);
    Symbol *name = unqualifiedName(typed ? typed->args[0] : target);
    if (!name) {
      fail(target, "expected the name of a property");
      return;
    }
    auto located = at(target);
    assign(target, call(base("getproperty"), {value, symbol(name)}), isConst);
  }
}

//===----------------------------------------------------------------------===//
// Declarations
//===----------------------------------------------------------------------===//

Value Builder::lowerDeclaration(Expr *expr, Use use, bool isConst) {
  if (use == Use::Operand && isDefinition(expr))
    return fail("a 'global' declaration has no value");
  if (use == Use::Returned)
    use = Use::Operand;
  Value result = nothing();
  SmallVector<Node *, 4> pending(llvm::reverse(expr->args));
  while (!pending.empty()) {
    Node *item = pending.pop_back_val();
    auto located = at(item);
    auto *inner = dyn_cast<Expr>(item);
    if (!inner && unqualifiedName(item) && !isConst) {
      if (expr->head == Head::Global && body->isToplevel)
        define(GlobalDeclaration{unqualifiedName(item), {}});
    } else if (!inner) {
      return fail("invalid '" + expr->headSymbol->str() + "' declaration");
    } else if (inner->head == Head::Assign) {
      result = lowerAssignment(inner, use, isConst);
    } else if (inner->head == Head::Tuple) {
      pending.append(inner->args.rbegin(), inner->args.rend());
    } else if (inner->head == Head::TypeAssert && inner->args.size() == 2 &&
               unqualifiedName(inner->args[0]) && !isConst) {
      declareGlobalType(inner);
    } else if (inner->head == Head::Const || inner->head == Head::Function ||
               updatingOperator(inner)) {
      result = lower(inner, use);
    } else {
      return fail("invalid '" + expr->headSymbol->str() + "' declaration");
    }
  }
  return result;
}

Value Builder::lowerConst(Expr *expr, Use use) {
  auto *inner = dyn_cast<Expr>(expr->args[0]);
  if (inner && inner->head == Head::Assign)
    return lowerAssignment(inner, use, /*isConst=*/true);
  if (inner && (inner->head == Head::Global || inner->head == Head::Local))
    return lowerDeclaration(inner, use, /*isConst=*/true);
  return fail("expected an assignment after 'const'");
}

} // namespace jabs::syntax::lowering
