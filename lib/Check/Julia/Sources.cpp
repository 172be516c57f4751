//===- Sources.cpp - Whether a bad value can really come from somewhere ---===//
//
// These and Guards.cpp are the guesses that keep the default mode quiet. Each
// names a way in which programmers know more about a value than its type says.
//
//===----------------------------------------------------------------------===//

#include "Paths.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using mlir::Value;
using Kind = Term::Kind;

/// A library keeps invariants between the fields of its own structures, which
/// nothing here can see. So does a script that reads what it has just built.
bool Paths::Search::trustsStoredValues() const {
  return visit.isHypothetical || !code.method ||
         !code.method->module->path->str().starts_with("Main");
}

/// Whether `field` is read from the called value, as captured variables are.
static bool isCaptured(const Term *field) {
  Value owner = field->arguments.front()->leaf;
  return owner && owner.getDefiningOp<SelfOp>();
}

/// For a goal that is a field or an element.
bool Paths::Search::isTrueRead(const PathState &state, Operation *op) {
  const Term *goal = state.goal;
  if (goal->is(Kind::Field))
    return !trustsStoredValues() || isCaptured(goal);
  if (paths.survey.siftedTypes.contains(member.type()))
    return false;
  Type *container = factOf(code, op->getOperand(0)).type();
  bool isTuple = isSubtype(container, core().anyTuple) ||
                 nameOf(container) == core().namedTuple;
  // An index that is not known selects among the types of a tuple's elements.
  if (isTuple || goal->callsOneOf({"getfield", "getproperty"}))
    return goal->is(Kind::Item);
  // People know what they have put under a key that they spell out.
  if (calledName(op) == "getindex" && goal->arguments.back()->constant &&
      !isAbsence(member.type()) &&
      factOf(code, op->getResult(0)).type() != member.type())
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
  if (goal->isPart() || goal->callsOneOf({"getfield", "getproperty"}))
    return isTrueRead(state, op);

  for (const CallTarget &target : call->targets) {
    // The results of methods that may never be selected make no real union.
    if (call->targets.size() > 1 &&
        (!isDispatchTuple(target.signature) ||
         isGuess(call->signature, target.signature)))
      return false;
  }
  if (!callsProgram(*call))
    return isTrueLibraryResult(state, op, *call);
  for (Value operand : op->getOperands())
    if (TypeName *name = nameOf(factOf(code, operand).type());
        name && name->form == TypeName::Form::Mutable &&
        !isLibraryType(paths.inference.program, name))
      state.stateful = terms.of(code, operand);
  return true;
}

/// Searches on from another place, and takes over the source that it finds.
bool Paths::Search::continues(PathState &state, const Visit &in, Operation *use,
                              Value value, Fact bad) {
  std::optional<Witness> found =
      Search(paths, in, bad, budget, nesting + 1).run(use, value);
  state.source = found ? found->source : nullptr;
  return found.has_value();
}

bool Paths::Search::holdsUnsiftedAbsence(Type *type) const {
  return anyTypeIn(type, [&](Type *part) {
    return isAbsence(part) && !paths.survey.siftedTypes.contains(part);
  });
}

/// If the member wraps one of an operand's union, as a broadcast does, that one
/// must be able to get here.
bool Paths::Search::isTrueWrapper(PathState &state, Operation *op) {
  for (Value operand : op->getOperands()) {
    auto *given = dyn_cast<UnionType>(factOf(code, operand).type());
    if (!given || nesting >= deepestNesting)
      continue;
    for (Type *part : given->members)
      if (holdsUnsiftedAbsence(part) && mentionsType(member.type(), part))
        return continues(state, visit, op, operand, lattice.ofType(part));
  }
  return true;
}

bool Paths::Search::isTrueLibraryResult(PathState &state, Operation *op,
                                        const ResolvedCall &call) {
  // A comparison gives `missing` only if it is given one.
  if (isAbsence(member.type()) && member.type() != core().nothingType &&
      !mentionsType(call.signature, member.type()))
    return false;
  if (Object *known = evaluateMatch(paths.inference, code, op->getResult(0)))
    return member.contains(known);
  if (calledName(op) == "apply_type")
    return false;
  // What is taken from a collection, such as its maximum, is found in it.
  if (ArrayRef<const Term *> given = state.goal->arguments;
      calledName(op).starts_with("find") && given.size() == 2 &&
      !given[1]->constant && given[0] != given[1] &&
      given[0]->mentions(given[1]))
    return false;
  // Which collection the library builds depends on elements that it has seen.
  if (auto *named = unwrapDataType(member.type());
      named && !named->parameters.empty() && !named->isTuple())
    return !trustsStoredValues() && holdsUnsiftedAbsence(named) &&
           isTrueWrapper(state, op);
  if (factOf(code, op->getResult(0)).type() == member.type())
    return true;
  for (Value operand : op->getOperands()) {
    Type *given = factOf(code, operand).type();
    if (isa<UnionType>(given) && mentionsType(given, member.type()) &&
        !call.targets.empty()) {
      state.goal = terms.of(code, operand);
      return require(state, state.goal, member);
    }
  }
  // Arithmetic on a union may give another union, through any of its members.
  return isAbsence(member.type()) ||
         llvm::all_of(call.targets, [&](const CallTarget &target) {
           return target.signature == call.signature;
         });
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

/// Only a global that is assigned once, or in the branches of one statement, is
/// known to hold what is stored.
bool Paths::Search::isTrueGlobal(PathState &state) {
  Survey::Global global = paths.survey.globals.lookup(
      cast<Symbol>(state.goal->arguments[0]->constant));
  if (global.code == &code)
    return member.isBottom();
  if (!global.code || global.wasTested || nesting > deepestNesting)
    return false;
  // The branch that chose the value may go with one that has been taken here.
  bool hasBranched = state.conditions.size() > 1;
  if (global.storeCount == 1) {
    Value stored = paths.inference.originOf(global.store.getValue());
    return (stored.getDefiningOp() || !hasBranched) &&
           continues(state, Visit{global.code}, global.store, stored, member);
  }
  if (!global.isChosenByStatement || hasBranched)
    return false;
  std::optional<Witness> found =
      Search(paths, Visit{global.code}, member, budget, nesting + 1)
          .runFromEnd(state.goal);
  state.source = found ? found->source : nullptr;
  return found.has_value();
}

/// A closure has what the code that makes it has.
bool Paths::Search::isTrueCapture(PathState &state) {
  DataType *closure = unwrapDataType(code.arguments.values[0].type());
  auto *name = dyn_cast<Symbol>(state.goal->arguments.back()->constant);
  std::optional<unsigned> index =
      closure ? closure->fieldIndex(name) : std::nullopt;
  if (!index || nesting >= deepestNesting)
    return false;
  for (const Visit *inner = &visit; inner->caller; inner = inner->caller) {
    const Specialization &outer = *inner->caller->code;
    for (ClosureOp made : outer.code->getRegion(0).getOps<ClosureOp>()) {
      if (nameOf(factOf(outer, made).type()) != closure->name)
        continue;
      // A test may stand between the making of a closure and its use.
      Value captured = made->getOperand(*index);
      Operation *use = llvm::is_contained(made->getUsers(), inner->site)
                           ? inner->site
                           : made.getOperation();
      return continues(state, *inner->caller, use, captured, member);
    }
  }
  return false;
}

/// Whether `op`, or the program's own code that it calls, assigns this field.
static bool setsField(const Specialization &code, Operation *op, Symbol *name,
                      unsigned depth = 2) {
  if (fieldSetBy(code, op) == name)
    return true;
  const ResolvedCall *call = depth ? callAt(code, op) : nullptr;
  return call && llvm::any_of(call->targets, [&](const CallTarget &target) {
           Specialization *callee = target.specialization;
           return callee && callee->details &&
                  llvm::any_of(operationsOf(*callee), [&](Operation &inner) {
                    return setsField(*callee, &inner, name, depth - 1);
                  });
         });
}

/// Whether all paths to `op` pass an operation for which `test` holds. It looks
/// only at the block of `op`, and at the entry.
static bool follows(Operation *op, function_ref<bool(Operation &)> test) {
  mlir::Block *block = op->getBlock();
  return std::any_of(block->begin(), op->getIterator(), test) ||
         (!block->isEntryBlock() &&
          llvm::any_of(block->getParent()->front(), test));
}

/// As in `fit!(model); predict(model)`, where nothing clears the field again.
bool Paths::Search::isSetEarlier(const Term *field) {
  auto *name = dyn_cast<Symbol>(field->arguments.back()->constant);
  Type *stored = paths.survey.storedTypes.lookup(name);
  if (!stored || !areDisjoint(stored, member.type()))
    return false;
  const Term *owner = field->arguments.front();
  for (const Visit *inner = &visit; !owner->is(Kind::Global);
       inner = inner->caller) {
    auto argument = dyn_cast_if_present<mlir::BlockArgument>(owner->leaf);
    Value passed = argument && argument.getOwner()->isEntryBlock() &&
                           inner->caller && !inner->library
                       ? operandAt(inner->site, argument.getArgNumber() + 1)
                       : Value();
    if (!passed)
      return false;
    const Specialization &outer = *inner->caller->code;
    owner = terms.of(outer, passed);
    auto isOwner = [&](Value operand) {
      return terms.of(outer, operand) == owner;
    };
    if (follows(inner->site, [&](Operation &op) {
          return llvm::any_of(op.getOperands(), isOwner) &&
                 setsField(outer, &op, name);
        }))
      return true;
  }
  Survey::Global global =
      paths.survey.globals.lookup(cast<Symbol>(owner->arguments[0]->constant));
  return llvm::any_of(global.changes, [&](auto change) {
    return setsField(*change.first, change.second, name);
  });
}

/// Whether `code` branches on what it reads from a field of this name.
static bool testsField(Terms &terms, const Specialization &code,
                       const Term *name) {
  auto isField = [&](const Term *term) {
    return term->is(Kind::Field) && term->arguments.back() == name;
  };
  return llvm::any_of(code.code->getRegion(0).getOps<IfOp>(), [&](IfOp branch) {
    if (const Conditional *test =
            factOf(code, branch.getCondition()).conditional())
      for (const Refinement &refinement : test->ifTrue.refinements)
        if (isField(terms.of(code, subjectOf(refinement))))
          return true;
    // A loop over what the field holds is no test.
    const Term *test = terms.of(code, branch.getCondition());
    return test->anyPart(isField) && !test->anyPart([](const Term *part) {
      return part->callsOneOf({"iterate"});
    });
  });
}

/// For a field that the body has not assigned.
bool Paths::Search::isTrueField(PathState &state) {
  if (isCaptured(state.goal))
    return isTrueCapture(state);
  unsigned remaining = deepestNesting;
  for (const Visit *outer = visit.caller; outer && remaining--;
       outer = outer->caller)
    if (testsField(terms, *outer->code, state.goal->arguments.back()))
      return false;
  return !isSetEarlier(state.goal);
}

bool Paths::Search::isTrueAtEntry(PathState &state) {
  const Term *goal = state.goal;
  if (followsVector)
    return true;
  // A `Ref`, like a box, is there to be assigned from elsewhere.
  if (goal->is(Kind::Box) || goal->calls("getindex", 1))
    return false;
  if (goal->is(Kind::Global))
    return isTrueGlobal(state);
  if (goal->is(Kind::Field))
    return isTrueField(state);
  auto argument = dyn_cast_if_present<mlir::BlockArgument>(goal->leaf);
  return !argument || isTrueArgument(argument);
}
