//===- Guards.cpp - Tests that rule out more than inference sees ----------===//

#include "Paths.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using mlir::Value;
using Kind = Term::Kind;

/// The functions that people ask first, to know that `search` will succeed.
static SmallVector<StringLiteral> questionsBefore(StringRef search) {
  if (search.starts_with("find") || search == "match")
    return {"occursin", "contains", "startswith", "endswith",
            "in",       "any",      "count"};
  if (search == "iterate")
    return {"isempty", "length"};
  if (search == "get")
    return {"haskey", "in"};
  if (search == "tryparse")
    return {"all", "occursin"};
  return {};
}

/// Whether `test` asks about the state of the object that has the `field`: by a
/// predicate, a flag, or another field that it compares with a constant.
static bool asksAboutOwner(const Term *test, const Term *field) {
  const Term *owner = field->arguments.front();
  auto isOtherField = [&](const Term *term) {
    return term != field && term->is(Kind::Field) &&
           term->arguments.front() == owner;
  };
  if (test->calls("!", 1))
    return asksAboutOwner(test->arguments.front(), field);
  if (!test->callsOneOf({"==", "<"}))
    return isOtherField(test) ||
           (test != field && !test->callsOneOf({"isa", "isnothing"}) &&
            llvm::is_contained(test->arguments, owner));
  const Term *left = test->arguments.front(), *right = test->arguments.back();
  return (left->constant && asksAboutOwner(right, field)) ||
         (right->constant && asksAboutOwner(left, field));
}

bool Paths::Search::isOwnCall(const Term *term) const {
  Program &program = paths.inference.program;
  return term->is(Kind::Call) &&
         !program.host().juliaHasName(program.mainModule(),
                                      Symbol::get(term->function));
}

/// Whoever tests one element knows that others may be missing too.
static bool testsOtherElement(const Term *test, const Term *element) {
  if (!test->calls("==", 2) && !test->calls("isnothing", 1))
    return false;
  const Term *tested = test->arguments.front();
  return tested != element && tested->callsOneOf({"getindex"}) &&
         tested->arguments.front() == element->arguments.front();
}

/// Whether both are constants, and `text` holds the string or character
/// `needle`.
static bool holdsText(const Term *text, const Term *needle) {
  auto *whole = dyn_cast_if_present<String>(text->constant);
  if (!whole || !needle->constant)
    return false;
  if (auto *part = dyn_cast<String>(needle->constant))
    return whole->str().contains(part->str());
  return needle->constant->type == core().character &&
         whole->str().contains(
             static_cast<char>(needle->constant->bits<uint32_t>() >> 24));
}

/// Whether `question` is about what `search` looks in, and looks for.
static bool asksAbout(const Term *question, const Term *search) {
  ArrayRef<const Term *> given = search->arguments;
  if (question->callsOneOf({"startswith", "endswith"}) &&
      !holdsText(question->arguments.back(), given.front()))
    return false;
  if (search->calls("get", 3) && !question->mentions(given[1]))
    return false;
  return llvm::any_of(given,
                      [&](const Term *argument) {
                        return !argument->constant &&
                               llvm::is_contained(question->arguments,
                                                  argument);
                      }) ||
         (search->calls("get", 3) && question->mentions(given[0]));
}

/// Whether this outcome of `test` says that `search` will find something.
bool Paths::Search::ensuresSuccess(const Term *test, bool outcome,
                                   const Term *search) const {
  if (test->calls("!", 1))
    return ensuresSuccess(test->arguments.front(), !outcome, search);
  SmallVector<StringLiteral> questions = questionsBefore(search->function);
  if (questions.empty())
    return false;
  // A plain question must be answered with yes, unless it asks for emptiness.
  if (test->callsOneOf(questions) || isOwnCall(test))
    return (outcome || search->function == "iterate") &&
           asksAbout(test, search);
  return test->anyPart([&](const Term *part) {
    return part->callsOneOf(questions) && asksAbout(part, search);
  });
}

bool Paths::Search::isGuardedBy(const PathState &state, const Term *test,
                                bool outcome) const {
  const Term *goal = state.goal;
  // As in `atend(parser) || peek(parser).kind`.
  if (state.stateful && test->anyPart([&](const Term *part) {
        return part != goal && !part->is(Kind::Field) &&
               !part->callsOneOf({"==", "isa", "isnothing"}) &&
               llvm::is_contained(part->arguments, state.stateful);
      }))
    return true;
  if (!goal)
    return false;
  // Inference learns nothing of a value from these.
  if (test->anyPart([&](const Term *part) {
        return (followsVector || part->callsOneOf({"applicable", "typeof",
                                                   "any", "all", "in"})) &&
               part != goal && part->function != "iterate" &&
               part->mentions(goal);
      }))
    return true;
  if (goal->arguments.empty())
    return false;
  // As in `height(node.left) > 1`.
  if (goal->is(Kind::Field))
    return asksAboutOwner(test, goal) || test->anyPart([&](const Term *part) {
      return isOwnCall(part) && llvm::is_contained(part->arguments, goal);
    });

  if (goal->callsOneOf({"getindex"}))
    return test->anyPart(
        [&](const Term *part) { return testsOtherElement(part, goal); });
  return ensuresSuccess(test, outcome, goal);
}

/// Whether `op` tests the goal for another's sake, as in `@test at !== nothing`
/// or `require(at !== nothing, message)`.
bool Paths::Search::isAssertedBy(const PathState &state, Operation *op) {
  if (!callsOneOf(op, {"===", "!==", "==", "!=", "!", "isa"}))
    return false;
  const Term *test = terms.of(code, op->getResult(0));
  return test != state.goal && test->mentions(state.goal) &&
         llvm::all_of(op->getUsers(), [&](Operation *user) {
           const ResolvedCall *call = callAt(code, user);
           return call && callsProgram(*call) &&
                  hasAny(call->outcome.effects, jabs::Effects::Throws);
         });
}

/// Whether `op` is given the object that the goal is read from, and changes it.
bool Paths::Search::mayBeRepairedBy(const PathState &state, Operation *op) {
  const ResolvedCall *call = callAt(code, op);
  const Term *goal = state.goal;
  if (!call || !hasAny(call->outcome.effects, jabs::Effects::Writes))
    return false;
  bool isRead = goal->isPart() || goal->callsOneOf({"get"});
  if ((!followsVector && !isRead) ||
      (!callsProgram(*call) && !calledName(op).ends_with("!")))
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

/// How many elements a collection has if it is written out; else 0.
static size_t countWrittenElements(const Term *collection) {
  if (collection->constant && collection->constant->type->isTuple())
    return fieldCount(collection->constant);
  return collection->callsOneOf({"vect", "tuple"})
             ? collection->arguments.size()
             : 0;
}

/// Whether `test` and later ones that fail on this path leave no case.
bool Paths::Search::isExhaustive(const PathState &state, const Term *test,
                                 IfOp branch) {
  if (test->calls("!", 1))
    test = test->arguments.front();
  if (test->arguments.size() != 2 || !test->is(Kind::Call))
    return false;
  const Term *a = test->arguments[0], *b = test->arguments[1];
  StringRef alternative = test->function == "in" ? "==" : test->function;
  size_t sameCount = 0;
  llvm::SmallPtrSet<const Term *, 8> failing;
  for (auto [term, fact] : state.conditions)
    if (fact.constantBool() == false) {
      failing.insert(term);
      sameCount += term->calls(alternative, 2) && term->arguments.front() == a;
    }
  auto fails = [&](StringRef function, const Term *left, const Term *right) {
    return failing.contains(terms.apply(function, {left, right}));
  };
  if (fails("<", a, b) && fails("<", b, a) &&
      (fails("==", a, b) || fails("==", b, a)))
    return true;
  if (sameCount < 2)
    return false;
  if (test->function == "in")
    return !failing.contains(test) && sameCount >= countWrittenElements(b);
  if (test->function == "==" && b->constant)
    return sameCount == countInstances(paths.inference, b->constant->type);
  // Inference cannot take the subtypes away from an abstract type.
  Operation *isaCall = branch.getCondition().getDefiningOp();
  return calledName(isaCall) == "isa" &&
         isAbstract(factOf(code, isaCall->getOperand(0)).type());
}
