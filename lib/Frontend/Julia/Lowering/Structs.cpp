//===- Structs.cpp - Type definitions, constructors and `new` -------------===//

#include "Builder.h"

#include "llvm/ADT/SmallPtrSet.h"

namespace jabs::syntax::lowering {

LogicalResult Builder::requireToplevel(Expr *expr) {
  if (!body->isToplevel)
    fail("'" + expr->headSymbol->str() + "' is not allowed inside a function");
  return success(body->isToplevel);
}

FailureOr<Builder::TypeHeader>
Builder::lowerTypeHeader(Node *node, TypeDefinition &definition) {
  Node *supertype = nullptr;
  if (Expr *subtype = asExpr(node, Head::Subtype);
      subtype && subtype->args.size() == 2) {
    node = subtype->args[0];
    supertype = subtype->args[1];
  }
  Expr *curly = asExpr(node, Head::Curly);
  TypeHeader header{unqualifiedName(curly ? curly->args[0] : node)};
  if (!header.name || isPlaceholder(header.name)) {
    fail(node, "invalid name for a type");
    return failure();
  }
  header.context.bound.push_back(header.name);
  SmallVector<Node *, 4> parts{arena.name({}, header.name)};
  for (Node *arg : curly ? curly->args.drop_front() : ArrayRef<Node *>()) {
    std::optional<TypeParameter> parameter = parseTypeParameter(arg);
    if (!parameter) {
      fail(arg, "invalid parameter of a type");
      return failure();
    }
    makePortable(*parameter, header.context);
    header.parameters.push_back(*parameter);
    parts.push_back(toSyntax(arena, *parameter));
  }
  definition.header =
      spell(parts.size() == 1 ? parts[0] : arena.expr({}, Head::Curly, parts));
  definition.supertype = spell(portable(supertype, header.context));
  return header;
}

Value Builder::lowerAbstractOrPrimitive(Expr *expr) {
  TypeDefinition definition{TypeDefinition::Kind::Abstract, {}, {}};
  if (failed(requireToplevel(expr)) ||
      failed(lowerTypeHeader(expr->args[0], definition)))
    return nothing();
  if (expr->head == Head::Primitive) {
    constexpr uint64_t maxBits = 1 << 23;
    Literal *bits = asLiteral(expr->args[1], Literal::Type::Int64);
    if (!bits)
      return definePrimitiveLate(expr);
    if (bits->bits == 0 || bits->bits % 8 != 0 || bits->bits >= maxBits)
      return fail(bits, "invalid number of bits for a primitive type");
    definition.kind = TypeDefinition::Kind::Primitive;
    definition.bits = bits->bits;
  }
  define(std::move(definition));
  return nothing();
}

//===----------------------------------------------------------------------===//
// Structs
//===----------------------------------------------------------------------===//

namespace {

/// The body of a `struct`, sorted into fields and code.
struct Members {
  SmallVector<Node *, 8> fields, code;
  SmallVector<bool, 8> isConst;

  void add(Node *node) {
    if (Expr *block = asExpr(node, Head::Block)) {
      for (Node *member : block->args)
        add(member);
      return;
    }
    if (isa<LineNumber, Literal>(node))
      return;
    Expr *marked = dyn_cast<Expr>(node);
    bool isMarked =
        marked && marked->args.size() == 1 &&
        (marked->head == Head::Const || marked->headSymbol->str() == "atomic");
    Node *field = isMarked ? marked->args[0] : node;
    if (!isa<Name>(field) && !asExpr(field, Head::TypeAssert))
      return code.push_back(node);
    fields.push_back(field);
    isConst.push_back(isMarked && marked->head == Head::Const);
  }

  /// The least number of fields that a call of `new` sets.
  size_t countInitialized() const {
    size_t least = fields.size();
    for (Node *statement : code)
      walk(statement, [&](Node *node) {
        Expr *call = asExpr(node, Head::Call);
        if (call && isCallOfNew(call) && llvm::none_of(call->args, isSplat))
          least = std::min(least, call->args.size() - 1);
        return true;
      });
    return least;
  }
};

} // namespace

/// Adds the fields to `definition`, and gives them as a constructor takes them.
SmallVector<Parameter, 4> Builder::lowerFields(ArrayRef<Node *> nodes,
                                               TypeHeader &header,
                                               TypeDefinition &definition) {
  SmallVector<Parameter, 4> fields;
  llvm::SmallPtrSet<Symbol *, 8> names;
  for (Node *node : nodes) {
    Expr *typed = asExpr(node, Head::TypeAssert);
    Symbol *name = unqualifiedName(typed ? typed->args[0] : node);
    if (!name || (typed && typed->args.size() != 2)) {
      fail(node, "invalid name for a field");
      break;
    }
    if (!names.insert(name).second)
      fail(node, "there is already a field '" + name->str() + "'");
    Node *type = typed ? portable(typed->args[1], header.context) : nullptr;
    definition.fields.push_back({name, type ? spell(type) : "Any", false});
    bool isAny = isNamed(type, "Any") &&
                 !llvm::is_contained(header.context.bound, asSymbol(type));
    bool isShadowing = llvm::is_contained(header.context.bound, name);
    fields.push_back({isShadowing ? nullptr : name, isAny ? nullptr : type});
  }
  return fields;
}

Value Builder::lowerStruct(Expr *expr) {
  TypeDefinition definition{TypeDefinition::Kind::Struct, {}, {}};
  if (failed(requireToplevel(expr)))
    return nothing();
  if (!asLiteral(expr->args[0], Literal::Type::Bool))
    return fail("malformed 'struct' expression");
  definition.isMutable = !isFalse(expr->args[0]);
  FailureOr<TypeHeader> header = lowerTypeHeader(expr->args[1], definition);
  if (failed(header))
    return nothing();

  Members members;
  members.add(expr->args[2]);
  SmallVector<Parameter, 4> fields =
      lowerFields(members.fields, *header, definition);
  for (auto [field, node, isConst] :
       llvm::zip(definition.fields, members.fields, members.isConst)) {
    field.isConst = isConst;
    if (isConst && !definition.isMutable)
      fail(node, "only a field of a mutable struct can be 'const'");
  }
  for (Node *statement : members.code) {
    Expr *assignment = asExpr(statement, Head::Assign);
    if (assignment && !isFunctionDefinition(assignment))
      fail(statement, "a field cannot have a default value; see 'Base.@kwdef'");
  }
  if (size_t count = members.countInitialized(); count < fields.size())
    definition.initialized = count;
  define(std::move(definition));

  auto *constructed =
      unit.make<Constructed>(header->name, header->parameters.size());
  for (const Parameter &field : fields)
    constructed->isFieldTyped.push_back(field.type);
  NestedScope nested(*this);
  scope->constructed = constructed;
  scope->names[header->name] = nullptr;
  if (members.code.empty())
    defineDefaultConstructors(*header, fields);
  declareNamesIn(members.code);
  lowerStatements(members.code, Use::Ignored);
  return nothing();
}

//===----------------------------------------------------------------------===//
// Constructors
//===----------------------------------------------------------------------===//

void Builder::defineDefaultConstructors(const TypeHeader &header,
                                        ArrayRef<Parameter> fields) {
  defineConstructor(header, fields, /*isConverting=*/true);
  if (!header.parameters.empty() ||
      llvm::any_of(fields, [](const Parameter &field) { return field.type; }))
    defineConstructor(header, fields, /*isConverting=*/false);
}

/// Defines `Name{T}(x)`, which converts its arguments, or else `Name(x::T)`.
void Builder::defineConstructor(const TypeHeader &header,
                                ArrayRef<Parameter> fields, bool isConverting) {
  auto *function = unit.make<Function>();
  Signature &signature = function->signature;
  signature.typeParameters = header.parameters;
  for (const Parameter &field : fields)
    signature.positional.push_back(
        {field.name, isConverting ? nullptr : field.type});
  SmallVector<Node *, 4> parts{arena.name({}, header.name)};
  for (const TypeParameter &parameter : header.parameters)
    parts.push_back(arena.name({}, parameter.name));
  Node *applied =
      parts.size() > 1 ? arena.expr({}, Head::Curly, parts) : nullptr;

  function->label = header.name->str();
  function->closure = newClosure(nullptr);
  if (applied && isConverting)
    function->self.type =
        arena.expr({}, Head::Curly, {coreName("Type"), applied});
  else
    function->globalName = header.name;
  if (usedTypeParameters(function, signature.positional).size() <
      header.parameters.size())
    return;

  auto buildCode = [=](Builder &builder, ArrayRef<Value> arguments) {
    Value type = builder.body->self;
    if (isConverting)
      return builder.construct(type, arguments);
    Values operands{type};
    if (applied) {
      llvm::append_range(operands, builder.lowerElements(
                                       cast<Expr>(applied)->args.drop_front()));
      operands.assign({builder.builtin("apply_type", operands)});
    }
    llvm::append_range(operands, arguments);
    return builder.builtin("new", operands);
  };
  define(makeMethod(function, MethodKind::Positional, signature.positional,
                    buildCode));
}

Value Builder::construct(Value type, ArrayRef<Value> values) {
  Values operands{type};
  for (auto [index, value] : llvm::enumerate(values))
    operands.push_back(
        scope->constructed->isFieldTyped[index]
            ? convert(builtin("fieldtype", {type, integer(index + 1)}), value)
            : value);
  return builtin("new", operands);
}

Value Builder::lowerNewType(Node *callee) {
  const Constructed &constructed = *scope->constructed;
  Expr *curly = asExpr(callee, Head::Curly);
  ArrayRef<Node *> parameters =
      curly ? curly->args.drop_front() : constructed.impliedParameters;
  if (parameters.size() != constructed.parameterCount &&
      llvm::none_of(parameters, isSplat))
    return fail("'new' needs " + Twine(constructed.parameterCount) +
                " type parameters here");
  SmallVector<Node *, 4> parts{arena.globalRef({}, module, constructed.name)};
  llvm::append_range(parts, parameters);
  return lower(parameters.empty() ? parts[0]
                                  : arena.expr({}, Head::Curly, parts));
}

Value Builder::lowerNew(Expr *expr) {
  Value type = lowerNewType(expr->args[0]);
  Arguments arguments;
  lowerArguments(expr->args.drop_front(), arguments);
  if (!arguments.keywords.empty())
    return fail("'new' takes no keyword arguments");
  size_t fieldCount = scope->constructed->isFieldTyped.size();
  if (!hasSplat(arguments.positional)) {
    if (arguments.positional.size() > fieldCount)
      return fail("'new' has more arguments than the type has fields");
    return construct(type, arguments.positional);
  }

  Value all = tuple(arguments.positional);
  Block *complete = newBlock(), *wrong = newBlock();
  branch(builtin("===", {builtin("nfields", all), integer(fieldCount)}),
         complete, wrong, {});
  startBlock(wrong);
  // This throws the error for the wrong number of fields.
  builtin("splatnew", {type, all});
  terminate(Op::Unreachable, {}, {});
  startBlock(complete);
  Values values;
  for (size_t index = 1; index <= fieldCount; ++index)
    values.push_back(builtin("getfield", {all, integer(index)}));
  return construct(type, values);
}

} // namespace jabs::syntax::lowering
