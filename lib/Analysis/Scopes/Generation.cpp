//===- Generation.cpp - The typing rules, as constraints ------------------===//
//
// Each value has the result type of its operation's rule, and each use asks for
// `expected >= found`, which is all the subsumption there is. A fresh unknown
// records the scope in which it is made, and may mention no other
// eigenvariable.
//
// A named function is visited where it is used. The constraints of any use
// imply those of the definition, so it is visited in place only if it has no
// use.
//
//===----------------------------------------------------------------------===//

#include "Generation.h"

#include "jabs/Support/Recursion.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::stage;
using mlir::Operation;
using mlir::Value;
using Kind = Term::Kind;

namespace {

/// `k : <hole>^holeClassifier =[effect]=> <answer>^answerClassifier`.
struct Continuation {
  TermId hole, answer, effect;
  Classifier holeClassifier, answerClassifier;
};

/// A `code.let` or `code.do` that waits for the code that its region yields.
struct Wrap {
  Operation *op;
  Classifier outer, inner;
};

class Rules {
public:
  Rules(Generation &result, Copying copying, uint64_t mostCopies)
      : result(result), system(result.system), classifiers(system.classifiers),
        copying(copying), budget(mostCopies) {}

  void visitGenerator(GeneratorOp generator);

private:
  /// Requires `expected >= ` the type of what `region` yields.
  void visitRegion(mlir::Region &region, TermId expected, Reason reason = {});
  void visitOperation(Operation *op);
  TermId visitFunction(FunOp function);
  TermId instantiate(FunOp function);

  TermId infer(BlockOp op);
  TermId infer(ConstantOp op);
  TermId infer(UseOp op) { return typeOf(op.getValue()); }
  TermId infer(UnboundOp op) { return misuse(TypeFault::Kind::UnboundName); }
  TermId infer(ComputeOp op);
  TermId infer(IfOp op);
  TermId infer(FunOp op) { return visitFunction(op); }
  TermId infer(ApplyOp op);
  TermId infer(ResetOp op);
  TermId infer(ShiftOp op);
  TermId infer(ThrowOp op);
  TermId infer(CodeBuildOp op);
  TermId infer(CodeFunOp op);
  TermId infer(CodeForOp op);
  TermId infer(CodeLetOp op);
  void visitStatement(CodeDoOp op);
  /// Visits the body of a binder, and gives the type of the code in it.
  TermId visitBinder(mlir::Region &body, TermId variable, Classifier outer);
  /// The code types of the operands of `form`, and last that of its result.
  SmallVector<TermId, 4> signatureOf(Form form);

  TermId make(Kind kind, std::array<TermId, 3> parts = {}) {
    return system.add({kind, parts, {}, scope, current});
  }
  TermId fresh() { return make(Kind::UnknownType); }
  TermId code(TermId type, Classifier classifier) {
    return system.add({Kind::Code, {type}, classifier, scope, current});
  }
  Classifier freshClassifier() { return classifiers.addVariable(scope); }
  /// Makes a new `d >= outer` the current scope.
  Classifier enterScope(Classifier outer);

  TermId typeOf(Value value);
  Operation *siteOf(Value value) {
    return value.getDefiningOp() ? value.getDefiningOp() : current;
  }
  void expect(TermId expected, Value value) {
    TermId found = typeOf(value);
    system.relations.push_back({expected, found, {siteOf(value)}});
  }
  TermId misuse(TypeFault::Kind kind);
  void recordEffect() {
    std::optional<TermId> &recorded = result.typings[current].effect;
    recorded = recorded.value_or(effect);
  }
  void recordType(Operation *op, TermId type) {
    std::optional<TermId> &recorded = result.typings[op].type;
    recorded = recorded.value_or(type);
  }

  Generation &result;
  ConstraintSystem &system;
  ClassifierSystem &classifiers;
  Copying copying;
  uint64_t budget;

  Operation *current = nullptr;
  Scope scope = closed;
  TermId effect = 0;
  std::vector<Wrap> wraps;
  // A region is never visited during a visit to itself, so these need to hold
  // only what the latest visit has found.
  DenseMap<Value, TermId> types;
  DenseMap<Value, Continuation> continuations;
  DenseMap<Operation *, llvm::SmallDenseMap<Scope, TermId, 2>> instances;
  llvm::DenseSet<Operation *> misused;
};

} // namespace

//===----------------------------------------------------------------------===//
// Regions and names
//===----------------------------------------------------------------------===//

void Rules::visitGenerator(GeneratorOp generator) {
  current = generator;
  effect = make(Kind::Pure);
  result.type = code(fresh(), closed);
  recordType(generator, result.type);
  visitRegion(generator.getBody(), result.type);
}

void Rules::visitRegion(mlir::Region &region, TermId expected, Reason reason) {
  llvm::SaveAndRestore outerScope(scope);
  llvm::SaveAndRestore parent(current);
  size_t mark = wraps.size();
  for (Operation &op : region.front().without_terminator()) {
    if (result.stoppedAt)
      return;
    recurse([&] { visitOperation(&op); });
  }
  if (result.stoppedAt)
    return;

  current = region.front().getTerminator();
  Value yielded = cast<YieldOp>(current).getValue();
  TermId found = typeOf(yielded);
  reason.site = siteOf(yielded);
  for (; wraps.size() > mark; wraps.pop_back()) {
    current = wraps.back().op;
    TermId body = fresh();
    system.relations.push_back(
        {code(body, wraps.back().inner), found, {reason.site}});
    found = code(body, wraps.back().outer);
    reason.site = current;
  }
  system.relations.push_back({expected, found, reason});
}

void Rules::visitOperation(Operation *op) {
  current = op;
  if (!result.typings.try_emplace(op).second && budget != 0)
    --budget;
  if (auto statement = dyn_cast<CodeDoOp>(op))
    return visitStatement(statement);
  if (auto function = dyn_cast<FunOp>(op);
      function && function.getVariable() && !op->use_empty()) {
    instances.erase(op);
    return;
  }
  TermId type = llvm::TypeSwitch<Operation *, TermId>(op)
                    .Case<BlockOp, ConstantOp, UseOp, UnboundOp, ComputeOp,
                          IfOp, FunOp, ApplyOp, ResetOp, ShiftOp, ThrowOp,
                          CodeBuildOp, CodeFunOp, CodeForOp, CodeLetOp>(
                        [&](auto concrete) { return infer(concrete); });
  types[op->getResult(0)] = type;
  recordType(op, type);
}

TermId Rules::misuse(TypeFault::Kind kind) {
  if (misused.insert(current).second)
    result.misusedNames.push_back({kind, current});
  return fresh();
}

TermId Rules::typeOf(Value value) {
  if (continuations.contains(value))
    return misuse(TypeFault::Kind::ContinuationAsValue);
  if (auto function = value.getDefiningOp<FunOp>();
      function && function.getVariable())
    return instantiate(function);
  return types.at(value);
}

Classifier Rules::enterScope(Classifier outer) {
  scope = classifiers.addEigenvariable(outer, current);
  std::optional<Classifier> &recorded = result.typings[current].eigenvariable;
  recorded = recorded.value_or(scope);
  return scope;
}

//===----------------------------------------------------------------------===//
// The present stage
//===----------------------------------------------------------------------===//

TermId Rules::instantiate(FunOp function) {
  if (copying == Copying::EachScope) {
    auto &known = instances[function];
    if (auto found = known.find(scope); found != known.end())
      return found->second;
  }
  if (budget == 0 && result.typings[function].type && !result.stoppedAt)
    result.stoppedAt = function;
  llvm::SaveAndRestore user(current, function.getOperation());
  TermId type = visitFunction(function);
  recordType(function, type);
  if (copying == Copying::EachScope)
    instances[function][scope] = type;
  return type;
}

TermId Rules::visitFunction(FunOp function) {
  llvm::SaveAndRestore outerEffect(effect, make(Kind::UnknownEffect));
  TermId parameter = fresh(), returned = fresh();
  TermId type = make(Kind::Function, {parameter, returned, effect});
  mlir::Region &body = function.getBody();
  types[body.getArgument(0)] = parameter;
  if (body.getNumArguments() > 1)
    types[body.getArgument(1)] = type;
  visitRegion(body, returned);
  return type;
}

TermId Rules::infer(BlockOp op) {
  TermId type = fresh();
  visitRegion(op.getBody(), type);
  return type;
}

TermId Rules::infer(ConstantOp op) {
  return make(isa<mlir::BoolAttr>(op.getValue()) ? Kind::Bool : Kind::Int);
}

TermId Rules::infer(ComputeOp op) {
  TermId integer = make(Kind::Int);
  expect(integer, op.getLhs());
  expect(integer, op.getRhs());
  return isArithmetic(op.getForm()) ? integer : make(Kind::Bool);
}

TermId Rules::infer(IfOp op) {
  expect(make(Kind::Bool), op.getCondition());
  TermId type = fresh();
  visitRegion(op.getThenRegion(), type);
  visitRegion(op.getElseRegion(), type);
  return type;
}

TermId Rules::infer(ApplyOp op) {
  TermId parameter = fresh(), returned = fresh();
  TermId latent = make(Kind::UnknownEffect);
  expect(make(Kind::Function, {parameter, returned, latent}), op.getCallee());
  expect(parameter, op.getArgument());
  system.calls.push_back({latent, effect, {}, {op}});
  recordEffect();
  return returned;
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

TermId Rules::infer(ResetOp op) {
  TermId answer = fresh(), outerEffect = make(Kind::UnknownEffect);
  Classifier outer = freshClassifier();
  TermId type = code(answer, outer);
  system.calls.push_back({outerEffect, effect, {}, {op}});
  recordEffect();

  llvm::SaveAndRestore outerScope(scope);
  TermId body = code(answer, enterScope(outer));
  system.delimiters.push_back({scope, outerEffect, {op}});
  llvm::SaveAndRestore innerEffect(effect,
                                   make(Kind::Answer, {body, outerEffect}));
  visitRegion(op.getBody(), body);
  return type;
}

TermId Rules::infer(ShiftOp op) {
  Continuation continuation{fresh(), fresh(), make(Kind::UnknownEffect),
                            freshClassifier(), freshClassifier()};
  TermId answer = code(continuation.answer, continuation.answerClassifier);
  system.relations.push_back(
      {effect, make(Kind::Answer, {answer, continuation.effect}), {op}});
  classifiers.require(continuation.holeClassifier,
                      continuation.answerClassifier,
                      {op, op, Reason::Role::Inserts});
  recordEffect();

  continuations[op.getBody().getArgument(0)] = continuation;
  llvm::SaveAndRestore innerEffect(effect, continuation.effect);
  visitRegion(op.getBody(), answer, {op, op, Reason::Role::Moves});
  return code(continuation.hole, continuation.holeClassifier);
}

TermId Rules::infer(ThrowOp op) {
  auto found = continuations.find(op.getContinuation());
  if (found == continuations.end())
    return op.getContinuation().getDefiningOp<UnboundOp>()
               ? fresh()
               : misuse(TypeFault::Kind::ThrowToValue);
  Continuation continuation = found->second;
  Classifier thrown = freshClassifier();
  expect(code(continuation.hole,
              classifiers.addUnion(continuation.holeClassifier, thrown)),
         op.getValue());
  classifiers.require(thrown, continuation.answerClassifier, {op});
  system.calls.push_back({continuation.effect, effect, thrown, {op}});
  recordEffect();
  return code(continuation.answer, thrown);
}

//===----------------------------------------------------------------------===//
// Building code
//===----------------------------------------------------------------------===//

SmallVector<TermId, 4> Rules::signatureOf(Form form) {
  switch (form) {
  case Form::Unit:
    return {make(Kind::Unit)};
  case Form::Apply: {
    TermId parameter = fresh(), returned = fresh();
    return {make(Kind::Arrow, {parameter, returned}), parameter, returned};
  }
  case Form::If: {
    TermId branch = fresh();
    return {make(Kind::Bool), branch, branch, branch};
  }
  case Form::Array:
    return {make(Kind::Int), make(Kind::Int), make(Kind::Array)};
  case Form::Get:
    return {make(Kind::Array), make(Kind::Int), make(Kind::Int)};
  case Form::Set:
    return {make(Kind::Array), make(Kind::Int), make(Kind::Int),
            make(Kind::Unit)};
  default:
    TermId integer = make(Kind::Int);
    return {integer, integer, isArithmetic(form) ? integer : make(Kind::Bool)};
  }
}

TermId Rules::infer(CodeBuildOp op) {
  Classifier classifier = freshClassifier();
  if (op.getForm() == Form::Int || op.getForm() == Form::Bool) {
    TermId literal = make(op.getForm() == Form::Int ? Kind::Int : Kind::Bool);
    expect(literal, op.getParts().front());
    return code(literal, classifier);
  }
  SmallVector<TermId, 4> signature = signatureOf(op.getForm());
  for (auto [part, type] : llvm::zip(op.getParts(), signature))
    expect(code(type, classifier), part);
  return code(signature.back(), classifier);
}

TermId Rules::visitBinder(mlir::Region &body, TermId variable,
                          Classifier outer) {
  llvm::SaveAndRestore outerScope(scope);
  Classifier inner = enterScope(outer);
  types[body.getArgument(0)] = code(variable, inner);
  TermId type = fresh();
  visitRegion(body, code(type, inner));
  return type;
}

TermId Rules::infer(CodeFunOp op) {
  Classifier outer = freshClassifier();
  TermId parameter = fresh();
  TermId returned = visitBinder(op.getBody(), parameter, outer);
  return code(make(Kind::Arrow, {parameter, returned}), outer);
}

TermId Rules::infer(CodeForOp op) {
  Classifier outer = freshClassifier();
  TermId integer = make(Kind::Int);
  expect(code(integer, outer), op.getFirst());
  expect(code(integer, outer), op.getLast());
  visitBinder(op.getBody(), integer, outer);
  return code(make(Kind::Unit), outer);
}

TermId Rules::infer(CodeLetOp op) {
  Classifier outer = freshClassifier();
  TermId variable = fresh();
  expect(code(variable, outer), op.getValue());
  Classifier inner = enterScope(outer);
  wraps.push_back({op, outer, inner});
  return code(variable, inner);
}

void Rules::visitStatement(CodeDoOp op) {
  Classifier classifier = freshClassifier();
  expect(code(fresh(), classifier), op.getValue());
  wraps.push_back({op, classifier, classifier});
}

Generation stage::generateConstraints(GeneratorOp generator, Copying copying,
                                      uint64_t mostCopies) {
  Generation result;
  Rules(result, copying, mostCopies).visitGenerator(generator);
  return result;
}
