//===- Lowering.cpp - Julia syntax to the jl dialect ----------------------===//

#include "jabs/Frontend/Julia/Lowering.h"

#include "Builder.h"
#include "Emitter.h"
#include "Flow.h"
#include "ShapeCheck.h"
#include "jabs/Frontend/Julia/Parser.h"

using namespace jabs;
using namespace jabs::syntax;
using namespace jabs::syntax::lowering;

/// Converts the bodies that were built since the last call.
static llvm::Error finishBodies(Unit &unit) {
  for (Body *body : std::exchange(unit.bodies, {}))
    if (!unit.hasFailed())
      convertToSSA(unit, *body);
  return unit.takeError();
}

static llvm::Error lowerInto(Unit &unit, Emitter &emitter, Node *statement,
                             mlir::Block &out) {
  if (failed(checkShape(unit, statement, statement->loc)))
    return unit.takeError();
  Body *body =
      Builder(unit, nullptr, nullptr, statement->loc).buildStatement(statement);
  if (llvm::Error error = finishBodies(unit))
    return error;
  emitter.emitClosures(out);
  emitter.emitStatement(*body, !isDefinition(statement), out);
  return llvm::Error::success();
}

llvm::Error syntax::lowerStatement(const LoweringContext &context,
                                   Node *statement, mlir::Block &out) {
  Unit unit(context, /*isLazy=*/false);
  Emitter emitter(unit);
  return lowerInto(unit, emitter, statement, out);
}

static llvm::Error lowerDeferred(Unit &unit, MethodDefinition &method,
                                 mlir::Operation *op, mlir::Block &out) {
  method.buildBody();
  if (llvm::Error error = finishBodies(unit)) {
    unit.closures.clear();
    return error;
  }
  Emitter emitter(unit, op->getLoc());
  emitter.emitClosures(out);
  emitter.emitBody(*method.body, op->getRegion(0));
  return llvm::Error::success();
}

llvm::Error syntax::lowerStatementLazily(
    const LoweringContext &context, Node *statement, mlir::Block &out,
    function_ref<void(mlir::Operation *, DeferredBody)> defer) {
  auto unit = std::make_shared<Unit>(context, /*isLazy=*/true);
  Emitter emitter(*unit);
  if (llvm::Error error = lowerInto(*unit, emitter, statement, out))
    return error;
  for (auto [op, method] : emitter.deferred)
    defer(op, [unit, op, method](mlir::Block &closures) {
      return lowerDeferred(*unit, *method, op, closures);
    });
  return llvm::Error::success();
}

static llvm::Expected<GeneratedNames> namesOf(const LoweringContext &context,
                                              jl::MethodOp method) {
  GeneratedNames names;
  if (auto self =
          method->getAttrOfType<mlir::StringAttr>(Emitter::selfNameAttr))
    names.self = Symbol::get(self);
  names.arguments.resize(method.getArgumentTypes().size());
  if (mlir::ArrayAttr written = method.getArgumentNamesAttr())
    for (auto [name, attribute] : llvm::zip(names.arguments, written))
      name = Symbol::get(cast<mlir::StringAttr>(attribute));
  if (!method.getWhereClause())
    return names;

  SourceFile clause =
      context.sources.add("where clause", *method.getWhereClause());
  llvm::Expected<Node *> list =
      parseExpression(clause.text, context.sources, context.arena);
  if (!list)
    return list.takeError();
  if (Expr *braces = asExpr(*list, Head::Braces))
    for (Node *node : braces->args)
      if (std::optional<TypeParameter> parameter = parseTypeParameter(node))
        names.staticParameters.push_back(parameter->name);
  return names;
}

llvm::Error syntax::lowerGeneratedBody(const LoweringContext &context,
                                       mlir::Operation *method, Node *body,
                                       mlir::Block &out) {
  auto original = cast<jl::MethodOp>(method);
  llvm::Expected<GeneratedNames> names = namesOf(context, original);
  if (!names)
    return names.takeError();
  Unit unit(context, /*isLazy=*/false);
  if (failed(checkShape(unit, body, body->loc)))
    return unit.takeError();
  Builder builder(unit, unit.make<Scope>(nullptr, nullptr), nullptr, body->loc);
  Body *code = builder.buildGenerated(*names, body);
  if (llvm::Error error = finishBodies(unit))
    return error;

  Emitter emitter(unit, original.getLoc());
  emitter.emitClosures(out);
  auto copy = cast<jl::MethodOp>(method->cloneWithoutRegions());
  copy.setGenerated(false);
  copy.setSymName(context.host.uniqueSymbolName(original.getSymName()));
  mlir::Block &entry = copy.getBody().emplaceBlock();
  for (mlir::BlockArgument argument : original.getBody().getArguments())
    entry.addArgument(argument.getType(), argument.getLoc());
  out.push_back(copy);
  emitter.emitBody(*code, copy.getBody());
  return llvm::Error::success();
}
