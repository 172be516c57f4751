//===- GHCOps.cpp - Accessors and verifiers of the ghc dialect ------------===//

#include "jabs/Dialect/GHC/GHCOps.h"

using namespace mlir;
using namespace jabs;
using namespace jabs::ghc;

bool ghc::isSymbol(Attribute head) {
  if (auto integer = dyn_cast<IntegerAttr>(head))
    return integer.getType().isSignlessInteger(64) &&
           llvm::isInt<integerBits>(integer.getInt());
  return isa<StringAttr, BytesAttr, VectorAttr>(head);
}

Symbol ghc::toSymbol(Attribute head, unsigned arity) {
  if (auto name = dyn_cast<StringAttr>(head))
    return Symbol::functor(name, arity);
  if (auto integer = dyn_cast<IntegerAttr>(head))
    return Symbol::integer(integer.getInt());
  if (auto bytes = dyn_cast<BytesAttr>(head))
    return Symbol::string(bytes.getValue());
  return Symbol::vector(arity);
}

Attribute ghc::toAttribute(MLIRContext *context, const Symbol &symbol) {
  switch (symbol.kind) {
  case Symbol::Kind::Functor:
    return StringAttr::get(context, symbol.name);
  case Symbol::Kind::Integer:
    return IntegerAttr::get(IntegerType::get(context, 64), symbol.value);
  case Symbol::Kind::String:
    return BytesAttr::get(context, StringAttr::get(context, symbol.name));
  case Symbol::Kind::Vector:
    return VectorAttr::get(context);
  }
  llvm_unreachable("unknown kind of symbol");
}

std::optional<Builtin> ghc::builtinOf(Operation *op) {
  if (auto guard = dyn_cast<GuardOp>(op))
    return guard.getBuiltin();
  if (auto goal = dyn_cast<BuiltinOp>(op))
    return goal.getBuiltin();
  return std::nullopt;
}

SmallVector<Value, 2> ghc::awaitedOperands(Operation *op) {
  if (auto match = dyn_cast<MatchOp>(op))
    return {match.getTerm()};
  SmallVector<Value, 2> awaited;
  if (std::optional<Builtin> builtin = builtinOf(op))
    for (auto [index, input] : llvm::enumerate(op->getOperands()))
      if (infoOf(*builtin).waitsFor(index))
        awaited.push_back(input);
  return awaited;
}

EntryOp ghc::findEntry(ModuleOp module) {
  auto entries = module.getOps<EntryOp>();
  return entries.empty() ? EntryOp() : *entries.begin();
}

//===----------------------------------------------------------------------===//
// Predicates and clauses
//===----------------------------------------------------------------------===//

SmallVector<ClauseOp> PredicateOp::getClauses() {
  SmallVector<ClauseOp> clauses;
  for (Operation &op : *getBody()) {
    if (auto clause = dyn_cast<ClauseOp>(op))
      clauses.push_back(clause);
    else if (auto group = dyn_cast<SwitchOp>(op))
      llvm::append_range(clauses, group.getOps<ClauseOp>());
  }
  return clauses;
}

unsigned PredicateOp::getArity() {
  Operation *first = &getBody()->front();
  if (auto group = dyn_cast<SwitchOp>(first))
    first = &group.getBody()->front();
  return cast<ClauseOp>(first).getArguments().size();
}

StringRef PredicateOp::getDisplayName() {
  StringRef name = getSymName();
  name.consume_front("main:");
  return name;
}

bool PredicateOp::isAuxiliary() {
  return getSymName().rsplit('/').second.contains('$');
}

LogicalResult PredicateOp::verifyRegions() {
  if (getBody()->empty() || !isa<ClauseOp, SwitchOp>(getBody()->front()))
    return emitOpError("must start with a clause");
  for (Operation &op : *getBody())
    if (!isa<ClauseOp, SwitchOp, OtherwiseOp, AlternativelyOp>(op))
      return op.emitOpError("cannot stand in a predicate");
  unsigned arity = getArity();
  for (ClauseOp clause : getClauses())
    if (clause.getArguments().size() != arity)
      return clause.emitOpError("must have as many arguments as the first: ")
             << arity;
  return success();
}

Operation *ClauseOp::getGuardEnd() {
  return &*llvm::find_if(*getBody(), llvm::IsaPred<CommitOp, FailOp>);
}

MatchOp ClauseOp::getLeadingMatch() {
  auto match = dyn_cast<MatchOp>(
      *llvm::find_if_not(*getBody(), llvm::IsaPred<TermOp, VarOp>));
  return match && isa<BlockArgument>(match.getTerm()) ? match : MatchOp();
}

std::optional<unsigned> jabs::ghc::indexedArgument(Operation *op) {
  auto clause = dyn_cast_if_present<ClauseOp>(op);
  MatchOp match = clause ? clause.getLeadingMatch() : MatchOp();
  if (!match)
    return std::nullopt;
  return cast<BlockArgument>(match.getTerm()).getArgNumber();
}

LogicalResult ClauseOp::verifyRegions() {
  if (!llvm::all_of(getBody()->getArgumentTypes(), llvm::IsaPred<TermType>))
    return emitOpError("arguments must be terms");
  if (llvm::count_if(*getBody(), llvm::IsaPred<CommitOp, FailOp>) != 1)
    return emitOpError("needs exactly one 'ghc.commit' or 'ghc.fail'");
  for (Operation &op : getGuard())
    if (!isa<TermOp, VarOp, MatchOp, GuardOp>(op))
      return op.emitOpError("cannot stand in a guard");
  if (isa<FailOp>(getGuardEnd()) && !getGoals().empty())
    return getGuardEnd()->emitOpError("must end its clause");
  for (Operation &op : getGoals())
    if (!isa<TermOp, VarOp, BuiltinOp, UnifyOp, AssignOp, CallOp>(op))
      return op.emitOpError("cannot stand in a body");
  return success();
}

LogicalResult SwitchOp::verifyRegions() {
  if (getBody()->empty())
    return emitOpError("needs a clause");
  for (Operation &op : *getBody()) {
    if (indexedArgument(&op) != getArgument())
      return op.emitOpError("must be a clause that first matches argument ")
             << getArgument();
  }
  return success();
}

static FailureOr<PredicateOp> verifyCallee(Operation *op,
                                           FlatSymbolRefAttr name,
                                           unsigned arity,
                                           SymbolTableCollection &symbols) {
  auto callee = symbols.lookupNearestSymbolFrom<PredicateOp>(op, name);
  if (!callee)
    return op->emitOpError("names no predicate: ") << name;
  if (callee.getArity() != arity)
    return op->emitOpError("passes ")
           << arity << " arguments to a predicate of " << callee.getArity();
  return callee;
}

LogicalResult EntryOp::verifySymbolUses(SymbolTableCollection &symbolTable) {
  if (findEntry((*this)->getParentOfType<ModuleOp>()) != *this)
    return emitOpError("must be the only entry of its module");
  return verifyCallee(*this, getCalleeAttr(), 0, symbolTable);
}

LogicalResult CallOp::verifySymbolUses(SymbolTableCollection &symbolTable) {
  FailureOr<PredicateOp> callee =
      verifyCallee(*this, getCalleeAttr(), getArguments().size(), symbolTable);
  if (succeeded(callee) && getDirect() && callee->getClauses().size() != 1)
    return emitOpError("is direct, so its callee must have one clause");
  return callee;
}

//===----------------------------------------------------------------------===//
// Terms and builtins
//===----------------------------------------------------------------------===//

static LogicalResult verifyArity(Operation *op, Attribute head, size_t arity) {
  if (arity && isa<IntegerAttr, BytesAttr>(head))
    return op->emitOpError("gives arguments to an integer or a string");
  return success();
}

LogicalResult TermOp::verify() {
  return verifyArity(*this, getHead(), getArguments().size());
}

LogicalResult MatchOp::verify() {
  return verifyArity(*this, getHead(), getArguments().size());
}

static LogicalResult verifyBuiltin(Operation *op, StringRef name) {
  std::optional<Builtin> builtin = lookupBuiltin(name);
  if (!builtin)
    return op->emitOpError("names no builtin: ") << name;
  const BuiltinInfo &info = infoOf(*builtin);
  if (isa<GuardOp>(op) ? !info.isAllowedInGuard() : !info.isAllowedInBody())
    return op->emitOpError("cannot apply '") << name << "'";
  if (op->getNumOperands() != info.inputs.size() ||
      op->getNumResults() != info.numResults)
    return op->emitOpError("needs ")
           << info.inputs.size() << " inputs and " << info.numResults
           << " results for '" << name << "'";
  return success();
}

LogicalResult GuardOp::verify() { return verifyBuiltin(*this, getCallee()); }
LogicalResult BuiltinOp::verify() { return verifyBuiltin(*this, getCallee()); }
