//===- Terms.cpp - Values, named by how they are computed -----------------===//

#include "Terms.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using mlir::Value;
using Kind = Term::Kind;

bool Term::mentions(const Term *part) const {
  return this == part || (size > part->size &&
                          llvm::any_of(arguments, [&](const Term *argument) {
                            return argument->mentions(part);
                          }));
}

bool Term::anyPart(function_ref<bool(const Term *)> test) const {
  return test(this) || llvm::any_of(arguments, [&](const Term *argument) {
           return argument->anyPart(test);
         });
}

const Term *Terms::intern(Term term) {
  if (term.is(Kind::Call))
    term.function = Symbol::get(term.function)->str();
  SmallVector<const void *> key = {
      term.constant, term.leaf.getAsOpaquePointer(), term.function.data()};
  for (const Term *argument : term.arguments) {
    key.push_back(argument);
    term.size += argument->size;
  }
  return &interned.try_emplace({term.kind, std::move(key)}, term).first->second;
}

const Term *Terms::constant(Object *value) {
  return intern({Kind::Constant, inference.lattice.constant(value).constant()});
}

const Term *Terms::variable(Kind kind, StringRef name) {
  return read(kind, constant(Symbol::get(name)));
}

//===----------------------------------------------------------------------===//
// Simplifying
//===----------------------------------------------------------------------===//

static std::optional<int64_t> integerOf(const Term *term) {
  if (term->constant && term->constant->type == core().int64)
    return term->constant->bits<int64_t>();
  return std::nullopt;
}

const Term *Terms::simplifyTest(StringRef function,
                                ArrayRef<const Term *> arguments) {
  auto negate = [&](const Term *test) { return apply("!", test); };
  const Term *a = arguments.front(), *b = arguments.back();
  if (arguments.size() == 1) {
    if (function == "!" && a->constant && a->constant->type == core().boolean)
      return constant(boxBool(!a->constant->bits<bool>()));
    if (function == "!" && a->calls("!", 1))
      return a->arguments.front();
    return function == "isodd" ? negate(apply("iseven", a)) : nullptr;
  }
  if (function == "===")
    return apply("==", arguments);
  if (function == "!=" || function == "!==" || function == "≠")
    return negate(apply("==", arguments));
  if (function == "∈" || function == "∉")
    return function == "∈" ? apply("in", arguments)
                           : negate(apply("in", arguments));
  if (function == ">")
    return apply("<", {b, a});
  if (function == "<=" || function == "≤")
    return negate(apply("<", {b, a}));
  if (function == ">=" || function == "≥")
    return negate(apply("<", {a, b}));
  if (function == "==" && a->constant && !b->constant)
    return apply("==", {b, a});
  if (function == "==" && a->constant && a->constant->type == b->constant->type)
    return constant(boxBool(egal(a->constant, b->constant)));
  if (std::optional<int64_t> left = integerOf(a), right = integerOf(b);
      function == "<" && left && right)
    return constant(boxBool(*left < *right));
  return nullptr;
}

/// What the first round of a loop gets, so that `i > 1` is known to fail there.
const Term *Terms::firstOf(const Term *collection) {
  const Term *one = constant(boxInt(1));
  if (collection->callsOneOf({":"}))
    return collection->arguments.front();
  if (collection->callsOneOf({"eachindex", "axes"}))
    return one;
  if (collection->calls("enumerate", 1))
    return apply("tuple", {one, apply("first", collection->arguments)});
  return nullptr;
}

const Term *Terms::simplifyItem(const Term *owner, int64_t index) {
  ArrayRef<const Term *> parts = owner->arguments;
  if (owner->function == "tuple" && index >= 1 && index <= std::ssize(parts))
    return parts[index - 1];
  if (owner->constant && owner->constant->type->isTuple() && index >= 1 &&
      index <= fieldCount(owner->constant))
    return constant(getField(owner->constant, index - 1));
  if (owner->function == "indexed_iterate" && index == 1 && parts.size() >= 2)
    return read(Kind::Item, parts.take_front(2));
  if (owner->calls("iterate", 1) && index == 1)
    return firstOf(parts.front());
  return nullptr;
}

const Term *Terms::read(Kind kind, ArrayRef<const Term *> arguments) {
  if (kind == Kind::Item)
    if (std::optional<int64_t> index = integerOf(arguments[1]))
      if (const Term *simpler = simplifyItem(arguments[0], *index))
        return simpler;
  return intern({.kind = kind, .arguments = llvm::to_vector<2>(arguments)});
}

const Term *Terms::apply(StringRef function, ArrayRef<const Term *> arguments) {
  bool readsField = function == "getproperty" || function == "getfield";
  if (arguments.size() == 2 && (readsField || function == "getindex")) {
    if (integerOf(arguments[1]))
      return read(Kind::Item, arguments);
    if (readsField && arguments[1]->constant)
      return read(Kind::Field, arguments);
  }
  if (arguments.size() == 1 || arguments.size() == 2)
    if (const Term *simpler = simplifyTest(function, arguments))
      return simpler;
  return intern(
      {Kind::Call, nullptr, {}, function, llvm::to_vector<2>(arguments)});
}

const Term *Terms::replace(const Term *term,
                           ArrayRef<Replacement> replacements) {
  for (auto [from, to] : replacements)
    if (term == from)
      return to;
  auto arguments = llvm::map_to_vector<2>(term->arguments, [&](auto *argument) {
    return replace(argument, replacements);
  });
  if (arguments == term->arguments)
    return term;
  return term->is(Kind::Call) ? apply(term->function, arguments)
                              : read(term->kind, arguments);
}

//===----------------------------------------------------------------------===//
// Emptiness
//===----------------------------------------------------------------------===//

const Term *Terms::isEmpty(const Term *collection) {
  ArrayRef<const Term *> parts = collection->arguments;
  if (collection->callsOneOf({"vect", "tuple"}))
    return constant(boxBool(false));
  if (parts.size() == 1 &&
      collection->callsOneOf({"eachindex", "enumerate", "pairs", "keys",
                              "values", "reverse", "sort", "collect"}))
    return isEmpty(parts[0]);
  if (collection->calls(":", 2) && integerOf(parts[0]) == 1)
    return apply("!", isPositive(parts[1]));
  if (collection->calls(":", 3) && integerOf(parts[1]) == -1 &&
      integerOf(parts[2]) == 1)
    return apply("!", isPositive(parts[0]));
  return apply("isempty", collection);
}

const Term *Terms::isPositive(const Term *count) {
  return count->calls("length", 1) ? apply("!", isEmpty(count->arguments[0]))
                                   : apply("<", {constant(boxInt(0)), count});
}

const Term *Terms::impliedBy(const Term *test, bool outcome) {
  auto as = [&](bool holds, const Term *term) {
    return holds ? term : apply("!", term);
  };
  if (test->calls("isempty", 1))
    return as(outcome, isEmpty(test->arguments[0]));
  if (!test->calls("==", 2) && !test->calls("<", 2))
    return nullptr;
  const Term *a = test->arguments[0], *b = test->arguments[1];
  std::optional<int64_t> left = integerOf(a), right = integerOf(b);
  if (test->function == "<") {
    if (left == 0 || (left > 0 && outcome))
      return as(outcome, isPositive(b));
    return right > 0 && !outcome ? isPositive(a) : nullptr;
  }
  if (a->calls("iterate", 1) && b->constant == core().nothing)
    return as(outcome, isEmpty(a->arguments[0]));
  if (a->calls("length", 1) && right == 0)
    return as(!outcome, isPositive(a));
  return right > 0 && outcome ? isPositive(a) : nullptr;
}

//===----------------------------------------------------------------------===//
// From operations
//===----------------------------------------------------------------------===//

const Term *Terms::build(const Specialization &code, Value value) {
  constexpr size_t mostArguments = 4;
  Operation *op = value.getDefiningOp();
  if (auto load = dyn_cast_if_present<GetGlobalOp>(op))
    return variable(Kind::Global, load.getGlobal().getName());
  if (auto load = dyn_cast_if_present<LoadBoxOp>(op))
    return variable(Kind::Box, load.getVariable());
  if (auto load = dyn_cast_if_present<LoadSlotOp>(op))
    return read(Kind::Slot, leaf(load.getSlot()));

  StringRef name = calledName(op);
  if (name.empty() || (name.size() > 1 && name.ends_with("!")) ||
      (op->getNumOperands() > mostArguments && name != "vect"))
    return leaf(value);
  const Term *term =
      apply(name, llvm::map_to_vector(op->getOperands(), [&](Value operand) {
              return of(code, operand);
            }));
  if (term->size < largest)
    return term;
  return name == "vect" ? apply(name, of(code, op->getOperand(0)))
                        : leaf(value);
}

const Term *Terms::of(const Specialization &code, Value value) {
  // Taking the operations in order keeps the recursion shallow.
  if (prepared.insert(&code).second)
    for (Operation &op : operationsOf(code))
      if (op.getNumResults() && isReached(code, &op))
        of(code, op.getResult(0));
  value = inference.originOf(value);
  if (const Term *term = known.lookup({&code, value}))
    return term;
  Fact fact = factOf(code, value);
  const Term *term = fact.constant() && !fact.maybeUnset()
                         ? constant(fact.constant())
                         : build(code, value);
  return known[{&code, value}] = term;
}

std::optional<Terms::Replacement> Terms::storeBy(const Specialization &code,
                                                 Operation *op) {
  auto operand = [&](unsigned index) {
    return of(code, op->getOperand(index));
  };
  if (auto store = dyn_cast<SetGlobalOp>(op))
    return {{variable(Kind::Global, store.getGlobal().getName()), operand(0)}};
  if (auto store = dyn_cast<NewBoxOp>(op))
    return {{variable(Kind::Box, store.getVariable()), operand(0)}};
  if (auto store = dyn_cast<StoreBoxOp>(op))
    return {{variable(Kind::Box, store.getVariable()), operand(1)}};
  if (auto store = dyn_cast<StoreSlotOp>(op))
    return {{read(Kind::Slot, leaf(store.getSlot())), operand(1)}};
  if (op->getNumOperands() != 3)
    return std::nullopt;
  if (callsOneOf(op, {"setproperty!", "setfield!"}))
    return {{apply("getfield", {operand(0), operand(1)}), operand(2)}};
  if (calledName(op) == "setindex!")
    return {{apply("getindex", {operand(0), operand(2)}), operand(1)}};
  return std::nullopt;
}
