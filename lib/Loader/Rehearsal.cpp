//===- Rehearsal.cpp - Loads a program for checking -----------------------===//

#include "Parts.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Frontend/Julia/Shapes.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::syntax;
using mlir::Operation;

/// How long a statement may run if it evaluates code, and how long otherwise.
constexpr uint64_t evaluatingSteps = 2'000'000, briefSteps = 20'000;

Rehearsal::Rehearsal(Loader::Parts &parts) : parts(parts) {
  if (parts.mode == Loader::Mode::Check)
    parts.expander.tolerate(
        [this](Expr *call, Module &module) { return standIn(call, module); });
}

bool Rehearsal::isActive() const {
  return parts.mode == Loader::Mode::Check && !parts.reader.isInLibrary();
}

void Rehearsal::tell(Stage stage) {
  Interpreter::Failure failure = parts.interpreter.takeFailure();
  Object *exception = failure.exception;
  if (isSpeculating)
    return;
  bool isMalformed = failure.halt && failure.halt->kind == Halt::Kind::Invalid;
  parts.interpreter.resume(std::move(failure));
  // The budget of the code that failed may be used up.
  parts.interpreter.runIn(nullptr, [&] {
    llvm::handleAllErrors(parts.loader.takeError(), [&](Problem &problem) {
      if (parts.loader.listener)
        parts.loader.listener->setbackMet(
            {isMalformed && stage == Stage::Definition ? Stage::Syntax : stage,
             exception, problem});
    });
    return nullptr;
  });
}

//===----------------------------------------------------------------------===//
// What syntax may define
//===----------------------------------------------------------------------===//

static void forEachName(Node *node, function_ref<void(Symbol *)> visit) {
  if (Symbol *name = asSymbol(node))
    visit(name);
  else if (auto *quoted = dyn_cast_if_present<QuoteNode>(node))
    forEachName(quoted->value, visit);
  else if (auto *expr = dyn_cast_if_present<Expr>(node))
    for (Node *argument : expr->args)
      forEachName(argument, visit);
}

/// Doubts the functions and types that `node` defines, or merely lists.
static void doubtDefined(Doubts &doubts, Node *node, bool isHeader = false) {
  auto *expr = dyn_cast<Expr>(node);
  if (!expr || expr->head == Head::Dot)
    return forEachName(node, [&](Symbol *name) { doubts.addFunction(name); });
  if (expr->args.empty())
    return;
  switch (expr->head) {
  case Head::Struct:
    return doubtDefined(doubts, expr->args[expr->args.size() > 1],
                        /*isHeader=*/true);
  case Head::Abstract:
  case Head::Assign:
  case Head::Curly:
  case Head::Function:
  case Head::Subtype:
  case Head::TypeAssert:
  case Head::Where:
    return doubtDefined(doubts, expr->args.front(), /*isHeader=*/true);
  case Head::Call:
    return isHeader ? doubtDefined(doubts, expr->args.front()) : void();
  default:
    for (Node *argument : expr->args)
      doubtDefined(doubts, argument);
  }
}

static void doubtForm(Doubts &doubts, Node *form) {
  forEachName(form, [&](Symbol *name) { doubts.addName(name); });
  doubtDefined(doubts, form);
}

/// The same for text that does not parse. Its first line names what it defines.
static void doubtText(Doubts &doubts, StringRef text) {
  auto isInWord = [](char c) {
    return llvm::isAlnum(c) || c == '_' || c == '!' || !llvm::isASCII(c);
  };
  const char *headerEnd = text.split('\n').first.end();
  while (!(text = text.drop_until(isInWord)).empty()) {
    StringRef word = text.take_while(isInWord);
    text = text.drop_front(word.size());
    if (word.begin() < headerEnd)
      doubts.addFunction(Symbol::get(word));
    doubts.addName(Symbol::get(word));
  }
}

Expr *Rehearsal::parse(SourceFile file) {
  RecoveredFile parsed = parseRecovering(file, parts.sources, parts.arena);
  for (StringRef text : parsed.skipped)
    doubtText(doubts, text);
  for (const Problem &problem : parsed.problems)
    if (parts.loader.listener)
      parts.loader.listener->setbackMet({Stage::Syntax, nullptr, problem});
  return parsed.tree;
}

void Rehearsal::passOver(Module &module, Node *form) {
  if (isNamed(calleeOf(form), "include"))
    doubts.addAnyDefinition(module);
  doubtForm(doubts, form);
  // A stand-in for a macro call is not valid everywhere.
  llvm::SaveAndRestore quiet(isSpeculating, hasStandIn);
  parts.failedAt(form->loc);
  tell(Stage::Definition);
}

//===----------------------------------------------------------------------===//
// Macros
//===----------------------------------------------------------------------===//

/// Code for a macro call that has failed. It has an unknown value, and so have
/// the variables that the call appears to assign.
Node *Rehearsal::standIn(Expr *call, Module &module) {
  if (!isActive())
    return nullptr;
  Interpreter::Failure failure = parts.interpreter.takeFailure();
  // What Julia's own macros define is among their arguments.
  bool isJulias = failure.halt && failure.halt->kind == Halt::Kind::Unsupported;
  if (call == currentForm && !isJulias)
    doubts.addAnyName(module);
  if (failedMacroCalls.insert(call->loc.getPointer()).second) {
    parts.interpreter.resume(std::move(failure));
    parts.failedAt(call->loc);
    tell(Stage::Macro);
  }
  hasStandIn = true;

  Arena &arena = parts.arena;
  Node *unknown = arena.globalRef(call->loc, parts.program.coreModule().path,
                                  Symbol::get("#unknown"));
  SmallVector<Node *> statements;
  for (Node *argument : call->args.drop_front(call->args.empty() ? 0 : 1)) {
    doubtForm(doubts, argument);
    Node *target = assignedIn(argument);
    if (asSymbol(target) || asExpr(target, Head::Tuple))
      statements.push_back(
          arena.expr(call->loc, Head::Assign, {target, unknown}));
  }
  statements.push_back(unknown);
  return arena.expr(call->loc, Head::Block, statements);
}

//===----------------------------------------------------------------------===//
// Definitions
//===----------------------------------------------------------------------===//

Object *Rehearsal::define(Operation *definition) {
  if (auto group = dyn_cast<jl::DefineOp>(definition)) {
    performed.insert(group);
    for (Operation &member : group.getBody().front())
      define(&member);
    return core().nothing;
  }
  if (Object *value = parts.runForDefinition(
          [&] { return parts.definer.define(definition); }))
    return value;
  failToDefine(definition);
  return core().nothing;
}

void Rehearsal::doubtDefinition(Operation *definition) {
  auto parse = [&](jl::ValueType type) {
    Node *node = parts.types.parse(type.getSpelling());
    (void)parts.interpreter.takeFailure();
    return node;
  };
  llvm::TypeSwitch<Operation *>(definition)
      .Case([&](jl::MethodOp method) {
        if (method.getFunctionName())
          return doubts.addFunction(Symbol::get(*method.getFunctionName()));
        forEachName(parse(*method.getSelfType()),
                    [&](Symbol *name) { doubts.addFunction(name); });
      })
      .Case<jl::StructOp, jl::AbstractTypeOp, jl::PrimitiveTypeOp>(
          [&](auto type) {
            if (Node *header = parse(type.getHeader()))
              doubtDefined(doubts, header);
          })
      .Case([&](jl::GlobalOp global) {
        doubts.addName(Symbol::get(global.getGlobalName()));
      });
}

void Rehearsal::failToDefine(Operation *definition) {
  if (auto import = dyn_cast<jl::ImportOp>(definition))
    return failToImport(import);
  tell(Stage::Definition);
  doubtDefinition(definition);
  if (isa<jl::MethodOp>(definition) && parts.loader.listener)
    parts.loader.listener->codeHidden(definition);
}

void Rehearsal::failToImport(jl::ImportOp import) {
  StringRef root = import.getPath().split('.').first;
  bool isMissing = !root.empty() && !parts.library.findModule(root);
  // An empty module will do for one of Julia's, whose names are known.
  if (isMissing && JuliaApi::hasModule(root)) {
    (void)parts.interpreter.takeFailure();
    parts.program.addModule(nullptr, Symbol::get(root), /*isBare=*/false,
                            /*isLibrary=*/true);
    define(import);
    return;
  }
  tell(isMissing ? Stage::Import : Stage::Definition);
  const Loader::MissingImport &missing = parts.missingImports.add(import);
  doubts.addName(missing.name);
  if (Module *importer = parts.program.findModule(missing.importer);
      importer && missing.bringsExports)
    doubts.addAnyName(*importer);
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

static void forEachGlobal(jl::ToplevelOp statement,
                          function_ref<void(jl::GlobalAttr)> visit) {
  for (Operation &op : statement.getBody().getOps())
    llvm::TypeSwitch<Operation *>(&op)
        .Case<jl::CallOp, jl::GetGlobalOp, jl::SetGlobalOp>([&](auto use) {
          if (jl::GlobalAttr global = use.getGlobalAttr())
            visit(global);
        });
}

bool Rehearsal::run(jl::ToplevelOp statement, uint64_t steps) {
  Sandbox sandbox{steps, /*mayDefine=*/true, /*isRehearsal=*/true};
  Object *value = parts.interpreter.runIn(
      &sandbox, [&] { return parts.interpreter.run(statement); });
  (void)parts.interpreter.takeFailure();
  return value;
}

void Rehearsal::postpone(jl::ToplevelOp statement) {
  forEachGlobal(statement, [&](jl::GlobalAttr global) {
    Module *owner = parts.moduleAt(global.getModule());
    Binding *binding =
        owner && !owner->isLibrary
            ? owner->names.lookup(Symbol::get(global.getName())).binding
            : nullptr;
    if (binding && !binding->isFrozen)
      postponedByName[global].push_back(postponed.size());
  });
  postponed.push_back(statement);
}

/// Runs the earlier statements that may have set or changed the variables which
/// `statement` uses.
void Rehearsal::catchUp(jl::ToplevelOp statement) {
  SmallVector<std::pair<unsigned, jl::ToplevelOp>> needed;
  auto addNeeds = [&](jl::GlobalAttr global) {
    for (unsigned index : std::exchange(postponedByName[global], {}))
      if (postponed[index])
        needed.emplace_back(index, std::exchange(postponed[index], {}));
  };
  forEachGlobal(statement, addNeeds);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows.
  for (size_t next = 0; next < needed.size(); ++next)
    forEachGlobal(needed[next].second, addNeeds);
  llvm::sort(needed, llvm::less_first());
  for (auto [index, earlier] : needed)
    run(earlier, briefSteps);
}

/// Performs the definitions that the statement did not get to. Where they are
/// alternatives, the last one stands for all and is doubted.
void Rehearsal::defineSpeculatively(jl::ToplevelOp statement) {
  llvm::SaveAndRestore quiet(isSpeculating, true);
  DenseMap<mlir::Attribute, mlir::Block *> definedIn;
  for (auto group : statement.getBody().getOps<jl::DefineOp>()) {
    for (auto method : group.getBody().getOps<jl::MethodOp>()) {
      mlir::Attribute name = method.getFunctionNameAttr();
      if (name &&
          definedIn.try_emplace(name, group->getBlock()).first->second !=
              group->getBlock())
        doubtDefinition(method);
    }
    if (!performed.contains(group))
      define(group);
  }
}

bool Rehearsal::usesVariables(jl::ToplevelOp statement) {
  bool found = false;
  forEachGlobal(statement, [&](jl::GlobalAttr global) {
    Module *owner = parts.moduleAt(global.getModule());
    Binding *binding =
        owner ? parts.program.lookup(*owner, Symbol::get(global.getName()),
                                     /*peek=*/true)
              : nullptr;
    found |= binding && !binding->isFrozen;
  });
  return found;
}

void Rehearsal::rehearse(jl::ToplevelOp statement) {
  bool evaluates = parts.sequencer.mayReachEval(statement);
  // The statement may expect the code that it evaluates to fail.
  llvm::SaveAndRestore quiet(
      isSpeculating,
      isSpeculating || !statement.getBody().getOps<jl::TryOp>().empty());
  catchUp(statement);
  bool hasRun = run(statement, evaluates ? evaluatingSteps : briefSteps);
  // A run may take another branch, if a variable decides it.
  if (!hasRun || usesVariables(statement))
    defineSpeculatively(statement);
  if (!hasRun && evaluates)
    doubtEvaluated(statement);
}

/// Doubts all that a statement may have gone on to evaluate, had it not failed.
void Rehearsal::doubtEvaluated(jl::ToplevelOp statement) {
  for (auto constant : statement.getBody().getOps<jl::ConstantOp>())
    if (auto symbol = dyn_cast<jl::SymbolAttr>(constant.getValue()))
      doubts.addFunction(Symbol::get(symbol.getName()));
  auto doubtModule = [&](mlir::StringAttr path) {
    Module *module = parts.moduleAt(path);
    if (module && !module->isLibrary)
      doubts.addAnyDefinition(*module);
  };
  forEachGlobal(statement, [&](jl::GlobalAttr global) {
    doubtModule(global.getModule());
  });
  for (auto constant : statement.getBody().getOps<jl::ConstantOp>())
    if (auto module = dyn_cast<jl::ModuleAttr>(constant.getValue()))
      doubtModule(module.getPath());
}
