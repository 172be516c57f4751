//===- SourceReader.cpp - Julia source, statement by statement ------------===//

#include "Parts.h"

#include "jabs/Support/Stack.h"
#include "mlir/IR/Builders.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::syntax;

SourceReader::SourceReader(Loader::Parts &parts)
    : parts(parts),
      scratch(mlir::ModuleOp::create(mlir::UnknownLoc::get(&parts.context))),
      destination(scratch.get().getBody()) {}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

Object *SourceReader::aside(Purpose purpose, function_ref<Object *()> body) {
  bool forLibrary = purpose == Purpose::Library;
  llvm::SaveAndRestore block(destination, scratch.get().getBody());
  llvm::SaveAndRestore library(isLibrary, forLibrary);
  llvm::SaveAndRestore evaluating(isInEval, !forLibrary);
  if (!forLibrary)
    return body();
  // What the library loads is the same whoever asks, and however deep in calls.
  StackReserve reserve;
  // It may call the program's methods, whose effects checking must not perform.
  Sandbox endless{~uint64_t{0}, /*mayDefine=*/true, /*isRehearsal=*/true};
  return parts.interpreter.runIn(
      parts.mode == Loader::Mode::Check ? &endless : nullptr, body);
}

void SourceReader::noteGap(const Twine &reason) {
  if (!gap)
    gap.emplace(Fault::Tool, parts.sources.place(statement),
                "cannot write this as IR: " + reason);
}

Object *SourceReader::eval(Module &module, Node *node) {
  return aside(Purpose::Eval, [&] { return loadStatement(module, node); });
}

Object *SourceReader::loadStatements(Module &module, ArrayRef<Node *> nodes) {
  Object *value = core().nothing;
  bool goesOn = parts.rehearsal.isActive() && !parts.sequencer.isExecuting();
  for (Node *node : nodes) {
    if (goesOn)
      parts.rehearsal.startForm(node);
    if (isa<LineNumber>(node) || (value = loadStatement(module, node)))
      continue;
    if (!goesOn)
      return nullptr;
    parts.rehearsal.passOver(module, node);
    value = core().nothing;
  }
  return value;
}

Object *SourceReader::loadStatement(Module &module, Node *node) {
  if (!hasStackRoom(0))
    return parts.interpreter.raise("StackOverflowError", {});
  if (isKeepingIR() && node->loc.isValid())
    statement = node->loc;
  {
    llvm::SaveAndRestore expanding(isExpandingStatement,
                                   isExpandingStatement || isKeepingIR());
    node = parts.expandForDefinition(node, module);
  }
  return node ? loadExpanded(module, node) : failToExpand();
}

/// Analysis passes over a statement that needs a macro of a missing package.
Object *SourceReader::failToExpand() {
  Interpreter::Failure failure = parts.interpreter.takeFailure();
  if (parts.sequencer.isExecuting() ||
      !parts.missingImports.explains(failure)) {
    parts.interpreter.resume(std::move(failure));
    wrapInLoadError(parts.expander.failedCall());
    return parts.failedAt(parts.expander.failedCall());
  }
  noteGap("it needs a package that was not found");
  parts.sequencer.isWorldOpen = true;
  return core().nothing;
}

/// Whether the statements of a top-level block share something local.
static bool hasLocalState(Node *node) {
  auto *expr = dyn_cast<Expr>(node);
  if (!expr)
    return false;
  if (expr->head == Head::Block || expr->head == Head::If)
    return llvm::any_of(expr->args, hasLocalState);
  return expr->head == Head::Local || expr->head == Head::Label;
}

Object *SourceReader::loadExpanded(Module &module, Node *node) {
  if (auto *expr = dyn_cast<Expr>(node)) {
    if (expr->head == Head::Module)
      return loadModule(module, expr);
    if (expr->head == Head::Toplevel ||
        (expr->head == Head::Block && !hasLocalState(expr)))
      return loadStatements(module, expr->args);
  }
  if (std::optional<std::string> path = staticIncludePath(module, node)) {
    Object *value = includeHere(module, *path);
    return value ? value : parts.failedAt(node->loc);
  }
  return loadLowered(module, [&](const LoweringContext &context, auto &out) {
    return lowerStatement(context, node, out);
  });
}

/// Defines the constant that `pathof` reads.
Object *SourceReader::notePackageFile(Module &package, llvm::SMLoc location) {
  std::string path = parts.packages.absolutePath(currentFile);
  Arena &arena = parts.arena;
  Node *text = parts.expander.toSyntax(makeString(path), location);
  return loadExpanded(
      package, arena.expr(location, Head::Const,
                          arena.expr(location, Head::Assign,
                                     {arena.name(location, "#file"), text})));
}

Object *SourceReader::loadModule(Module &parent, Expr *node) {
  bool hasParts = node->args.size() == 3;
  auto *usesBase = hasParts ? dyn_cast<Literal>(node->args[0]) : nullptr;
  Symbol *name = hasParts ? asSymbol(node->args[1]) : nullptr;
  Expr *body = hasParts ? asExpr(node->args[2], Head::Block) : nullptr;
  if (!usesBase || !name || !body)
    return parts.interpreter.raiseError("syntax: malformed module expression");

  bool isRoot = name == awaitedPackage && !finishedModules;
  if (isRoot)
    awaitedPackage = nullptr;
  mlir::OpBuilder builder(&parts.context);
  auto *module = dyn_cast_if_present<Module>(load(
      jl::NewModuleOp::create(builder, parts.locate(node->loc), name->str(),
                              !usesBase->bits, isRoot, parent.path->str())));
  SmallVector<Module *> finished;
  {
    llvm::SaveAndRestore list(finishedModules,
                              finishedModules ? finishedModules : &finished);
    if (!module || (isRoot && !notePackageFile(*module, node->loc)) ||
        !loadStatements(*module, body->args))
      return nullptr;
    finishedModules->push_back(module);
  }
  Symbol *initializer = Symbol::get("__init__");
  for (Module *ready : finished)
    if (ready->names.lookup(initializer).binding &&
        !loadExpanded(
            *ready, parts.arena.expr(node->loc, Head::Call,
                                     parts.arena.name(node->loc, initializer))))
      return wrapException("InitError", ready->name);
  return module;
}

//===----------------------------------------------------------------------===//
// Lowering
//===----------------------------------------------------------------------===//

Object *SourceReader::load(mlir::Operation *op) {
  auto code = dyn_cast<jl::ToplevelOp>(op);
  if (isExpandingStatement && !isLibrary &&
      (!code || llvm::any_of(code.getBody().getOps(),
                             llvm::IsaPred<jl::SetGlobalOp, jl::DefineOp>)))
    noteGap("a macro defines something while it is expanded");
  destination->push_back(op);
  return parts.sequencer.load(op);
}

Object *SourceReader::loadLowered(
    Module &module,
    function_ref<llvm::Error(const LoweringContext &, mlir::Block &)> lower) {
  mlir::Block lowered;
  if (llvm::Error error =
          lower({parts.context, parts.sources, parts.arena, *this, module.path},
                lowered)) {
    if (parts.interpreter.isFailing()) {
      llvm::consumeError(std::move(error));
      return nullptr;
    }
    if (!isInEval || includeDepth)
      return parts.fail(std::move(error));
    llvm::handleAllErrors(std::move(error), [&](const Problem &problem) {
      parts.interpreter.raiseError("syntax: " + problem.message);
    });
    return nullptr;
  }
  Object *value = core().nothing;
  while (value && !lowered.empty()) {
    mlir::Operation *op = &lowered.front();
    // A package's statements go before the import, so that IR stands alone.
    if (auto import = dyn_cast<jl::ImportOp>(op);
        import && failed(loadPackage(import.getPath().split('.').first)))
      return parts.failedAt(op->getLoc());
    op->remove();
    value = load(op);
  }
  return value;
}

Object *SourceReader::loadLibraryForm(Module &module, Node *form) {
  return aside(Purpose::Library, [&]() -> Object * {
    auto *expr = cast<Expr>(form);
    // The macros in a method wait until its body is lowered.
    if (expr->head == Head::MacroCall || expr->head == Head::Const ||
        expr->head == Head::Global)
      if (!(form = parts.expander.expand(form, module)))
        return nullptr;
    if (asExpr(form, Head::Block) || asExpr(form, Head::Toplevel))
      return loadExpanded(module, form);
    return loadLowered(module, [&](const LoweringContext &context, auto &out) {
      return lowerStatementLazily(
          context, form, out, [&](mlir::Operation *method, DeferredBody body) {
            parts.definer.defer(method, std::move(body));
          });
    });
  });
}

LogicalResult SourceReader::finishBody(Method &method, DeferredBody body) {
  return success(aside(Purpose::Library, [&] {
    return loadLowered(*method.module, [&](const LoweringContext &, auto &out) {
      return body(out);
    });
  }));
}

mlir::Operation *SourceReader::lowerGenerated(Method &method, Node *body) {
  mlir::Operation *lowered = nullptr;
  auto lower = [&](const LoweringContext &context,
                   mlir::Block &out) -> llvm::Error {
    llvm::Expected<Node *> expanded = expandMacros(body, context.module);
    if (!expanded)
      return expanded.takeError();
    if (llvm::Error error =
            lowerGeneratedBody(context, method.definition, *expanded, out))
      return error;
    // It is only a body, and defines no method.
    lowered = &out.back();
    lowered->moveBefore(destination, destination->end());
    return llvm::Error::success();
  };
  return aside(method.isLibrary ? Purpose::Library : Purpose::Eval,
               [&] { return loadLowered(*method.module, lower); })
             ? lowered
             : nullptr;
}

//===----------------------------------------------------------------------===//
// What lowering asks
//===----------------------------------------------------------------------===//

bool SourceReader::marksAssignments() {
  return parts.loader.marksAssignments && !isLibrary;
}

std::string SourceReader::uniqueSymbolName(StringRef hint) {
  std::string name = hint.str();
  if (!isKeepingIR())
    return name;
  while (!symbolUses.try_emplace(name).second)
    name = (hint + "_" + Twine(++symbolUses[hint])).str();
  return name;
}

mlir::Attribute SourceReader::constantFor(Object *value) {
  mlir::Attribute constant = parts.constants.attributeFor(value);
  if (isKeepingIR() && isa<jl::PooledAttr>(constant))
    noteGap("a macro puts a " + parts.program.spell(value->type) +
            " in the code");
  return constant;
}

void SourceReader::printValue(raw_ostream &os, Object *value) {
  if (isValidParameter(value) && parts.constants.isPortable(value) &&
      (isa<Type>(value) ? !cast<Type>(value)->hasFreeVars
                        : !isa<Symbol>(value))) {
    os << parts.program.spellAbsolute(value);
    return;
  }
  // Anything else is named by a hidden constant.
  if (isKeepingIR())
    noteGap("a macro puts a " + parts.program.spell(value->type) +
            " in a type");
  Symbol *name = Symbol::get("#value#" + std::to_string(hiddenValueCount++));
  Module &owner = parts.program.coreModule();
  parts.program.define(*parts.program.declare(owner, name), value);
  owner.names[name].binding->isFrozen = true;
  os << "Core.var\"" << name->str() << '"';
}

llvm::Expected<Node *> SourceReader::expandMacros(Node *node, Symbol *module) {
  if (Node *expanded =
          parts.expandForDefinition(node, *parts.program.findModule(module)))
    return expanded;
  // The interpreter holds the reason.
  return inputError({}, "a macro failed");
}
