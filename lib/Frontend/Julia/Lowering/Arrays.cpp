//===- Arrays.cpp - Indexing, array literals and generators ---------------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

//===----------------------------------------------------------------------===//
// Indexing
//===----------------------------------------------------------------------===//

bool Builder::usesBounds(ArrayRef<Node *> indices) {
  static Symbol *const begin = Symbol::get("begin");
  static Symbol *const end = Symbol::get("end");
  return llvm::any_of(indices, [](Node *index) {
    return mentions(index,
                    [](Symbol *name) { return name == begin || name == end; });
  });
}

Builder::Arguments Builder::lowerIndices(Value array,
                                         ArrayRef<Node *> indices) {
  Arguments result;
  if (parametersOf(indices)) {
    fail(indices[0], "unexpected semicolon among indices");
    return result;
  }
  llvm::SaveAndRestore outer(indexing);
  for (Node *index : indices) {
    if (asExpr(index, Head::Assign))
      fail(index, "an assignment cannot be an index");
    if (usesBounds(index)) {
      indexing = {bindHidden(array)};
      Values &earlier = result.positional;
      if (hasSplat(earlier)) {
        Value count = builtin("nfields", tuple(earlier));
        indexing.dimension =
            bindHidden(builtin("add_int", {count, integer(1)}));
      } else if (indices.size() > 1) {
        indexing.dimension = bindHidden(integer(earlier.size() + 1));
      }
    }
    lowerArguments(index, result);
  }
  return result;
}

Value Builder::callIndexed(Value callee, ArrayRef<Value> leading,
                           Arguments indices) {
  indices.positional.insert(indices.positional.begin(), leading.begin(),
                            leading.end());
  return finishCall(callee, indices);
}

Value Builder::lowerBound(StringRef function) {
  Values arguments{read(capture(indexing.array, body))};
  if (indexing.dimension)
    arguments.push_back(read(capture(indexing.dimension, body)));
  return call(base(function), arguments);
}

//===----------------------------------------------------------------------===//
// Literals
//===----------------------------------------------------------------------===//

Values Builder::lowerArrayElements(ArrayRef<Node *> nodes) {
  for (Node *node : nodes)
    if (asField(node))
      fail(node, "an assignment cannot be an element of an array");
  return lowerElements(nodes);
}

Value Builder::lowerArrayLiteral(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  Values arguments;
  bool isTyped = llvm::is_contained(
      {Head::TypedVCat, Head::TypedHCat, Head::TypedNCat}, expr->head);
  if (isTyped)
    arguments.push_back(lower(args.consume_front()));
  if (expr->head == Head::NCat || expr->head == Head::TypedNCat)
    return lowerNCat(args, std::move(arguments), isTyped);
  if ((expr->head == Head::VCat || expr->head == Head::TypedVCat) &&
      llvm::any_of(args, [](Node *arg) { return asExpr(arg, Head::Row); }))
    return lowerRows(args, std::move(arguments), isTyped);
  llvm::append_range(arguments, lowerArrayElements(args));
  // The functions are named as the heads are.
  return call(base(expr->headSymbol->str()), arguments);
}

Value Builder::lowerRows(ArrayRef<Node *> rows, Values arguments,
                         bool isTyped) {
  Values lengths, elements;
  for (Node *const &node : rows) {
    Expr *row = asExpr(node, Head::Row);
    Values values = lowerArrayElements(row ? row->args : ArrayRef(node));
    if (hasSplat(values)) {
      Value all = tuple(values);
      lengths.push_back(builtin("nfields", all));
      elements.push_back(splat(all));
    } else {
      lengths.push_back(integer(values.size()));
      llvm::append_range(elements, values);
    }
  }
  arguments.push_back(tuple(lengths));
  llvm::append_range(arguments, elements);
  return call(base(isTyped ? "typed_hvcat" : "hvcat"), arguments);
}

namespace {

/// The layout of an N-dimensional literal. Its separators have levels from 1,
/// the tightest first; spaces come before single semicolons.
struct Layout {
  static constexpr uint64_t maxDimensions = 255;

  SmallVector<Node *, 16> elements;
  /// For each level, the number of elements in each group that it joins.
  SmallVector<SmallVector<int64_t, 4>, 4> groups;
  bool isRowFirst = false;

  static std::optional<unsigned> dimensionOf(Node *node) {
    Literal *literal = asLiteral(node, Literal::Type::Int64);
    if (!literal || literal->bits < 1 || literal->bits > maxDimensions)
      return std::nullopt;
    return literal->bits;
  }

  unsigned levelOf(unsigned dimension) const {
    return isRowFirst && dimension == 1 ? 2 : dimension;
  }

  /// Adds `node`, which is a whole group at each level below `outerLevel`.
  LogicalResult add(Node *node, unsigned outerLevel) {
    size_t start = elements.size();
    unsigned level = 1;
    ArrayRef<Node *> parts;
    if (Expr *row = asExpr(node, Head::Row)) {
      parts = row->args;
    } else if (Expr *slice = asExpr(node, Head::NRow)) {
      std::optional<unsigned> dimension = dimensionOf(slice->args[0]);
      if (!dimension)
        return failure();
      level = levelOf(*dimension);
      parts = slice->args.drop_front();
    } else {
      elements.push_back(node);
    }
    if (!parts.empty() && level >= outerLevel)
      return failure();
    for (Node *part : parts)
      if (failed(add(part, level)))
        return failure();
    for (; level < outerLevel; ++level)
      groups[level - 1].push_back(elements.size() - start);
    return success(elements.size() > start);
  }

  /// The size of each dimension, if all the groups of a level are alike.
  std::optional<SmallVector<int64_t, 4>> dimensions() const {
    SmallVector<int64_t, 4> sizes;
    int64_t below = 1;
    for (ArrayRef<int64_t> level : groups) {
      if (!llvm::all_equal(level))
        return std::nullopt;
      sizes.push_back(level[0] / below);
      below = level[0];
    }
    if (isRowFirst)
      std::swap(sizes[0], sizes[1]);
    return sizes;
  }
};

} // namespace

static bool isSlice(Node *node) {
  return asExpr(node, Head::Row) || asExpr(node, Head::NRow);
}

Value Builder::lowerNCat(ArrayRef<Node *> args, Values arguments,
                         bool isTyped) {
  std::optional<unsigned> dimension = Layout::dimensionOf(args.consume_front());
  if (!dimension)
    return fail("invalid dimension in an array literal");
  Value callee = base(isTyped ? "typed_hvncat" : "hvncat");
  if (llvm::none_of(args, isSlice)) {
    arguments.push_back(integer(*dimension));
    llvm::append_range(arguments, lowerArrayElements(args));
    return call(callee, arguments);
  }

  Layout layout;
  for (Node *arg : args)
    walk(arg, [&](Node *node) {
      layout.isRowFirst |= asExpr(node, Head::Row) != nullptr;
      return isSlice(node);
    });
  unsigned levels = layout.levelOf(*dimension);
  layout.groups.resize(levels);
  for (Node *arg : args)
    if (failed(layout.add(arg, levels)))
      return fail(arg, "invalid slice in an array literal");
  layout.groups.back().push_back(layout.elements.size());
  for (Node *element : layout.elements)
    if (asExpr(element, Head::Splat))
      return fail(element, "cannot splat into a literal of several dimensions");

  auto integers = [&](ArrayRef<int64_t> numbers) {
    SmallVector<Node *, 4> nodes;
    for (int64_t number : numbers)
      nodes.push_back(arena.literal({}, Literal::Type::Int64, number));
    return arena.expr({}, Head::Tuple, nodes);
  };
  if (auto sizes = layout.dimensions()) {
    arguments.push_back(constant(integers(*sizes)));
  } else {
    SmallVector<Node *, 4> shape;
    for (ArrayRef<int64_t> level : layout.groups)
      shape.push_back(integers(level));
    arguments.push_back(constant(arena.expr({}, Head::Tuple, shape)));
  }
  arguments.push_back(boolean(layout.isRowFirst));
  llvm::append_range(arguments, lowerArrayElements(layout.elements));
  return call(callee, arguments);
}

//===----------------------------------------------------------------------===//
// Generators
//===----------------------------------------------------------------------===//

Value Builder::lowerComprehension(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  Values arguments;
  if (expr->head == Head::TypedComprehension)
    arguments.push_back(lower(args.consume_front()));
  // Macros may leave out the `generator` around the body and the iterators.
  arguments.push_back(lower(
      args.size() == 1 ? args[0] : arena.expr({}, Head::Generator, args)));
  return call(base("collect"), arguments);
}

Value Builder::lowerGeneratorFunction(Node *pattern, Node *code) {
  Symbol *name = asSymbol(pattern);
  if (name && name == asSymbol(code) && !isPlaceholder(name))
    return base("identity");
  auto *function = unit.make<Function>();
  Parameter &parameter = function->signature.positional.emplace_back();
  if (name && !isPlaceholder(name))
    parameter.name = name;
  else
    parameter.pattern = pattern;
  function->code = code;
  function->isGeneratorBody = true;
  return lowerAnonymous(function);
}

Value Builder::lowerGenerator(Expr *expr) {
  ArrayRef<Node *> bindings = expr->args.drop_front();
  Expr *filter =
      bindings.size() == 1 ? asExpr(bindings[0], Head::Filter) : nullptr;
  if (filter)
    bindings = filter->args.drop_front();
  SmallVector<Node *, 2> patterns, sources;
  for (Node *node : bindings) {
    Expr *binding = asExpr(node, Head::Assign);
    if (!binding)
      return fail(node, "invalid iteration specification");
    patterns.push_back(binding->args[0]);
    sources.push_back(binding->args[1]);
  }
  Node *pattern = patterns.size() == 1 ? patterns[0]
                                       : arena.expr({}, Head::Tuple, patterns);

  Values values;
  for (Node *source : sources)
    values.push_back(lower(source));
  Value iterator =
      values.size() == 1 ? values[0] : call(iterators("product"), values);
  if (filter)
    iterator =
        call(iterators("Filter"),
             {lowerGeneratorFunction(pattern, filter->args[0]), iterator});
  return call(base("Generator"),
              {lowerGeneratorFunction(pattern, expr->args[0]), iterator});
}

} // namespace jabs::syntax::lowering
