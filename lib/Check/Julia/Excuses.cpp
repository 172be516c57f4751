//===- Excuses.cpp - When a member of a union is not to be blamed ---------===//
//
// These are the guesses that keep the default mode quiet. Each names a way in
// which programmers know more about a value than its type says.
//
//===----------------------------------------------------------------------===//

#include "Paths.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using mlir::Value;

static bool isOneOf(StringRef name, ArrayRef<StringLiteral> names) {
  return llvm::is_contained(names, name);
}

//===----------------------------------------------------------------------===//
// Sources
//===----------------------------------------------------------------------===//

/// A library keeps invariants between the fields of its own structures, which
/// nothing here can see. So does a script that reads what it has just built.
bool Paths::Search::trustsStoredValues() const {
  return visit.isHypothetical || !code.method ||
         !code.method->module->path->str().starts_with("Main");
}

/// For a goal that is a field or an element.
bool Paths::Search::isTrueRead(const PathState &state, Operation *op) {
  const Term *goal = state.goal, *owner = goal->arguments.front();
  if (goal->head == "field")
    return !trustsStoredValues() &&
           !(owner->leaf && owner->leaf.getDefiningOp<SelfOp>());
  if (paths.survey.siftedTypes.contains(member.type()))
    return false;
  Type *container = factOf(code, op->getOperand(0)).type();
  bool isTuple = isSubtype(container, core().anyTuple) ||
                 nameOf(container) == core().namedTuple;
  // An index that is not known selects among the types of a tuple's elements.
  if (isTuple || goal->head == "getfield" || goal->head == "getproperty")
    return goal->head == "item";
  // People know what they have put under a key that they spell out.
  if (calledName(op) == "getindex" && goal->arguments.back()->constant &&
      !isAbsence(member.type()))
    return false;
  return !trustsStoredValues() || !code.method;
}

/// The value of a constant, or of a pattern or a match that is made of them. A
/// pattern is mutable, so inference has not tried it.
static Object *evaluateMatch(TypeInference &inference,
                             const Specialization &code, Value value) {
  Operation *op = inference.originOf(value).getDefiningOp();
  const ResolvedCall *call = op ? callAt(code, op) : nullptr;
  TypeName *made = nameOf(factOf(code, value).type());
  if (!call || isa<ApplyOp>(op) ||
      (calledName(op) != "match" && !(made && made->name->str() == "Regex")) ||
      llvm::any_of(call->targets, [](const CallTarget &target) {
        return !target.method || !target.method->isLibrary;
      }))
    return factOf(code, value).constant();
  ValueList values = {
      inference.lattice.ofType(tupleShape(call->signature).fixed[0])
          .constant()};
  for (Value operand : op->getOperands().drop_front(!globalReadBy(op)))
    values.push_back(evaluateMatch(inference, code, operand));
  if (llvm::is_contained(values, nullptr))
    return nullptr;
  Interpreter &interpreter = inference.loader.interpreter();
  Sandbox sandbox{inference.options.evaluationSteps};
  Object *result = interpreter.runIn(
      &sandbox, [&] { return interpreter.callLatest(values); });
  (void)interpreter.takeFailure();
  return result;
}

/// Whether the case `taken` of a call narrows an abstract argument.
static bool isGuess(Type *call, Type *taken) {
  TupleShape all = tupleShape(call), part = tupleShape(taken);
  for (auto [whole, member] : llvm::zip(all.fixed, part.fixed))
    if (whole != member && !llvm::is_contained(unionMembers(whole), member))
      return true;
  return false;
}

/// Whether the member may really come from `op`, which gives the goal. It may
/// pass the goal on to an operand.
bool Paths::Search::isTrueSource(PathState &state, Operation *op) {
  const Term *goal = state.goal;
  Fact whole = factOf(code, op->getResult(0));
  if (!isa<LoadSlotOp, LoadBoxOp, GetGlobalOp, UnsetOp>(op))
    state.source = op;
  if (isa<StaticParameterOp>(op))
    return whole.isBottom();
  const ResolvedCall *call = callAt(code, op);
  if (!call || member.isBottom())
    return true;
  if (isCapture(whole.type()) && member.type() == core().nothingType)
    return false;
  if (!goal->arguments.empty() &&
      isOneOf(goal->head,
              {"field", "item", "getindex", "getfield", "getproperty"}))
    return isTrueRead(state, op);

  bool isSplit = false, isLibrary = true;
  for (const CallTarget &target : call->targets) {
    isLibrary &= !target.method || target.method->isLibrary;
    // The results of methods that may never be selected make no real union.
    if (call->targets.size() > 1 &&
        (!isDispatchTuple(target.signature) ||
         isGuess(call->signature, target.signature)))
      return false;
    isSplit |= target.signature != call->signature;
  }
  if (!isLibrary) {
    for (Value operand : op->getOperands())
      if (TypeName *name = nameOf(factOf(code, operand).type());
          name && name->form == TypeName::Form::Mutable &&
          !isLibraryType(paths.inference.program, name))
        state.stateful = terms.of(code, operand);
    return true;
  }
  // A comparison gives `missing` only if it is given one.
  if (isAbsence(member.type()) && member.type() != core().nothingType &&
      !mentionsType(call->signature, member.type()))
    return false;
  if (Object *known = evaluateMatch(paths.inference, code, op->getResult(0)))
    return member.contains(known);
  if (calledName(op) == "apply_type")
    return false;
  // Which collection the library builds depends on elements that it has seen.
  if (auto *named = dyn_cast<DataType>(unwrapUnionAll(member.type()));
      named && !named->parameters.empty() && !named->isTuple())
    return mentionsType(named, core().nothingType) && !trustsStoredValues() &&
           !paths.survey.siftedTypes.contains(core().nothingType);
  for (Value operand : op->getOperands()) {
    Type *given = factOf(code, operand).type();
    if (isa<UnionType>(given) && mentionsType(given, member.type()) &&
        (isSplit || !call->targets.empty())) {
      state.goal = terms.of(code, operand);
      return require(state, state.goal, member);
    }
  }
  // Arithmetic on a union may give another union, through any of its members.
  return !isSplit || isAbsence(member.type());
}

/// A method need not handle what a more specific one takes from it.
bool Paths::Search::isTrueArgument(mlir::BlockArgument argument) {
  if (factOf(code, argument).type() == member.type())
    return true;
  TupleShape shape = tupleShape(code.signature);
  size_t position = argument.getArgNumber() + 1;
  if (!code.method || visit.caller || position >= shape.fixed.size())
    return !visit.caller;
  shape.fixed[position] = member.type();
  Program &program = paths.inference.program;
  std::optional<MethodMatches> found =
      program.match(makeTuple(shape), program.latestWorld());
  return found && found->matches.size() == 1;
}

/// Only a global that is assigned once is known to hold what is stored.
bool Paths::Search::isTrueGlobal(PathState &state) {
  Survey::Global global = paths.survey.globals.lookup(
      cast<Symbol>(state.goal->arguments[0]->constant));
  if (global.storeCount != 1 || global.wasTested || global.code == &code ||
      nesting > 3)
    return false;
  // The branch that chose the value may go with one that has been taken here.
  Value stored = paths.inference.originOf(global.store.getValue());
  if (!stored.getDefiningOp() && state.conditions.size() > 1)
    return false;
  std::optional<Witness> found =
      Search(paths, Visit{global.code}, member, budget, nesting + 1)
          .run(global.store, stored);
  state.source = found ? found->source : nullptr;
  return found.has_value();
}

/// Whether `code` branches on what it reads from a field of this name.
static bool testsField(Terms &terms, const Specialization &code,
                       const Term *name) {
  for (IfOp branch : code.code->getRegion(0).getOps<IfOp>())
    if (auto *test = factOf(code, branch.getCondition()).conditional())
      for (const Refinement &refinement : test->ifTrue.refinements)
        if (const Term *tested = terms.of(code, subjectOf(refinement));
            tested->head == "field" && tested->arguments.back() == name)
          return true;
  return false;
}

bool Paths::Search::isTrueAtEntry(PathState &state) {
  const Term *goal = state.goal;
  if (followsVector || goal->head == "slot")
    return true;
  if (goal->head == "box")
    return false;
  if (goal->head == "global")
    return isTrueGlobal(state);
  if (auto argument = dyn_cast_if_present<mlir::BlockArgument>(goal->leaf))
    return isTrueArgument(argument);
  if (goal->head != "field")
    return true;
  unsigned remaining = 3;
  for (const Visit *outer = visit.caller; outer && remaining--;
       outer = outer->caller)
    if (testsField(terms, *outer->code, goal->arguments.back()))
      return false;
  return true;
}

//===----------------------------------------------------------------------===//
// Guards
//===----------------------------------------------------------------------===//

/// The functions that people ask first, to know that `search` will succeed.
static SmallVector<StringLiteral> questionsBefore(StringRef search) {
  if (search.starts_with("find") || search == "match")
    return {"occursin", "contains", "in", "∈", "∉", "any", "count"};
  if (search == "iterate")
    return {"isempty", "length"};
  if (search == "get")
    return {"haskey", "in", "∈", "keys"};
  if (search == "tryparse")
    return {"all", "occursin"};
  return {};
}

static bool anyPart(const Term *term, function_ref<bool(const Term *)> test) {
  return test(term) || llvm::any_of(term->arguments, [&](const Term *part) {
           return anyPart(part, test);
         });
}

/// Whether `test` asks about the state of the object that has the `field`: by a
/// predicate, a flag, or another field that it compares with a constant.
static bool asksAboutOwner(const Term *test, const Term *field) {
  const Term *owner = field->arguments.front();
  auto isOtherField = [&](const Term *term) {
    return term != field && term->head == "field" &&
           term->arguments.front() == owner;
  };
  if (test->head == "!")
    return asksAboutOwner(test->arguments.front(), field);
  if (test->head != "==" && test->head != "<")
    return isOtherField(test) ||
           (test != field && test->head != "isa" && test->head != "isnothing" &&
            llvm::is_contained(test->arguments, owner));
  const Term *left = test->arguments.front(), *right = test->arguments.back();
  return (left->constant && asksAboutOwner(right, field)) ||
         (right->constant && asksAboutOwner(left, field));
}

bool Paths::Search::isGuardedBy(const PathState &state,
                                const Term *test) const {
  const Term *goal = state.goal;
  // As in `atend(parser) || peek(parser).kind`.
  if (state.stateful && anyPart(test, [&](const Term *part) {
        return part != goal &&
               !isOneOf(part->head, {"field", "==", "isa", "isnothing"}) &&
               llvm::is_contained(part->arguments, state.stateful);
      }))
    return true;
  if (!goal)
    return false;
  // Inference learns nothing of a value from these.
  if (anyPart(test, [&](const Term *part) {
        return (followsVector || isOneOf(part->head, {"applicable", "typeof",
                                                      "any", "all", "in"})) &&
               part != goal && part->head != "iterate" && part->mentions(goal);
      }))
    return true;
  if (goal->arguments.empty())
    return false;
  if (goal->head == "field")
    return asksAboutOwner(test, goal);
  SmallVector<StringLiteral> questions = questionsBefore(goal->head);
  return anyPart(test, [&](const Term *part) {
    return isOneOf(part->head, questions) &&
           llvm::any_of(part->arguments, [&](const Term *argument) {
             return !argument->constant &&
                    llvm::is_contained(goal->arguments, argument);
           });
  });
}

/// Whether `op` is given the object that the goal is read from, and changes it.
bool Paths::Search::mayBeRepairedBy(const PathState &state, Operation *op) {
  const ResolvedCall *call = callAt(code, op);
  const Term *goal = state.goal;
  if (!call || !hasAny(call->outcome.effects, jabs::Effects::Writes))
    return false;
  bool callsProgram = llvm::any_of(call->targets, [](const CallTarget &target) {
    return target.method && !target.method->isLibrary;
  });
  bool isRead = isOneOf(goal->head, {"field", "item", "getindex", "get"});
  if ((!followsVector && !isRead) ||
      (!callsProgram && !calledName(op).ends_with("!")))
    return false;
  const Term *changed = followsVector ? goal : goal->arguments.front();
  return llvm::any_of(op->getOperands(), [&](Value operand) {
    return terms.of(code, operand) == changed;
  });
}

/// How many values an enumeration has; 0 for any other type.
static size_t countInstances(TypeInference &inference, DataType *type) {
  if (type->supertype()->name->name->str() != "Enum")
    return 0;
  Program &program = inference.program;
  Object *instances = program.libraryValue(program.baseModule(), "instances");
  Object *all = inference.inferCall(callTypeOf({instances, type}))
                    .outcome.value.constant();
  return all ? fieldCount(all) : 0;
}

/// Whether `test` and later ones, which all fail on this path, leave no case.
bool Paths::Search::isExhaustive(const PathState &state, const Term *test,
                                 IfOp branch) {
  if (test->head == "!")
    test = test->arguments.front();
  if (test->arguments.size() != 2)
    return false;
  const Term *a = test->arguments[0], *b = test->arguments[1];
  size_t sameCount = 0;
  llvm::SmallPtrSet<const Term *, 8> failing;
  for (auto [term, fact] : state.conditions)
    if (fact.constantBool() == false) {
      failing.insert(term);
      sameCount += term->head == test->head && term->arguments.front() == a;
    }
  auto fails = [&](StringRef head, const Term *left, const Term *right) {
    return failing.contains(terms.apply(head, {left, right}));
  };
  if (fails("<", a, b) && fails("<", b, a) &&
      (fails("==", a, b) || fails("==", b, a)))
    return true;
  if (sameCount < 2)
    return false;
  if (test->head == "==" && b->constant)
    return sameCount == countInstances(paths.inference, b->constant->type);
  // Inference cannot take the subtypes away from an abstract type.
  Operation *isaCall = branch.getCondition().getDefiningOp();
  return calledName(isaCall) == "isa" &&
         isAbstract(factOf(code, isaCall->getOperand(0)).type());
}
