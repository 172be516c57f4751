//===- Terms.cpp - Values, named by how they are computed -----------------===//

#include "Terms.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using mlir::Value;

bool Term::mentions(const Term *part) const {
  return this == part || (size > part->size &&
                          llvm::any_of(arguments, [&](const Term *argument) {
                            return argument->mentions(part);
                          }));
}

const Term *Terms::intern(Term term) {
  if (!term.head.empty())
    term.head = Symbol::get(term.head)->str();
  SmallVector<const void *> key = {
      term.constant, term.leaf.getAsOpaquePointer(), term.head.data()};
  for (const Term *argument : term.arguments) {
    key.push_back(argument);
    term.size += argument->size;
  }
  return &interned.try_emplace(std::move(key), std::move(term)).first->second;
}

const Term *Terms::constant(Object *value) {
  return intern({inference.lattice.constant(value).constant()});
}

const Term *Terms::variable(StringRef head, StringRef name) {
  return apply(head, constant(Symbol::get(name)));
}

//===----------------------------------------------------------------------===//
// Simplifying
//===----------------------------------------------------------------------===//

static std::optional<int64_t> integerOf(const Term *term) {
  if (term->constant && term->constant->type == core().int64)
    return term->constant->bits<int64_t>();
  return std::nullopt;
}

const Term *Terms::simplifyTest(StringRef head,
                                ArrayRef<const Term *> arguments) {
  auto negate = [&](const Term *test) { return apply("!", test); };
  const Term *a = arguments.front(), *b = arguments.back();
  if (arguments.size() == 1) {
    if (head == "!" && a->constant && a->constant->type == core().boolean)
      return constant(boxBool(!a->constant->bits<bool>()));
    if (head == "!" && a->head == "!")
      return a->arguments.front();
    return head == "isodd" ? negate(apply("iseven", a)) : nullptr;
  }
  if (head == "===")
    return apply("==", arguments);
  if (head == "!=" || head == "!==" || head == "≠")
    return negate(apply("==", arguments));
  if (head == ">")
    return apply("<", {b, a});
  if (head == "<=" || head == "≤")
    return negate(apply("<", {b, a}));
  if (head == ">=" || head == "≥")
    return negate(apply("<", {a, b}));
  // A vector that is written out is not empty.
  if (head == "==" && b->constant == core().nothing && a->head == "iterate" &&
      a->arguments.size() == 1 && a->arguments[0]->head == "vect" &&
      !a->arguments[0]->arguments.empty())
    return constant(boxBool(false));
  if (head == "==" && a->constant && !b->constant)
    return apply("==", {b, a});
  if (head == "==" && a->constant && a->constant->type == b->constant->type)
    return constant(boxBool(egal(a->constant, b->constant)));
  if (std::optional<int64_t> left = integerOf(a), right = integerOf(b);
      head == "<" && left && right)
    return constant(boxBool(*left < *right));
  return nullptr;
}

/// What the first round of a loop gets, so that `i > 1` is known to fail there.
const Term *Terms::firstOf(const Term *collection) {
  const Term *one = constant(boxInt(1));
  if (collection->head == ":" && !collection->arguments.empty())
    return collection->arguments.front();
  if (collection->head == "eachindex" || collection->head == "axes")
    return one;
  if (collection->head == "enumerate")
    return apply("tuple", {one, apply("first", collection->arguments)});
  return nullptr;
}

const Term *Terms::simplifyItem(const Term *owner, int64_t index) {
  ArrayRef<const Term *> parts = owner->arguments;
  if (owner->head == "tuple" && index >= 1 && index <= std::ssize(parts))
    return parts[index - 1];
  if (owner->constant && owner->constant->type->isTuple() && index >= 1 &&
      index <= fieldCount(owner->constant))
    return constant(getField(owner->constant, index - 1));
  if (owner->head == "indexed_iterate" && index == 1 && parts.size() >= 2)
    return apply("item", parts.take_front(2));
  if (owner->head == "iterate" && index == 1 && parts.size() == 1)
    return firstOf(parts.front());
  return nullptr;
}

const Term *Terms::apply(StringRef head, ArrayRef<const Term *> arguments) {
  if (arguments.size() == 2 &&
      (head == "getproperty" || head == "getfield" || head == "getindex")) {
    if (integerOf(arguments[1]))
      head = "item";
    else if (head != "getindex" && arguments[1]->constant)
      head = "field";
  }
  const Term *simpler = nullptr;
  if (head == "item" && arguments.size() == 2 && integerOf(arguments[1]))
    simpler = simplifyItem(arguments[0], *integerOf(arguments[1]));
  else if (arguments.size() == 1 || arguments.size() == 2)
    simpler = simplifyTest(head, arguments);
  return simpler ? simpler
                 : intern({nullptr, {}, head, llvm::to_vector<2>(arguments)});
}

const Term *Terms::replace(const Term *term,
                           ArrayRef<Replacement> replacements) {
  for (auto [from, to] : replacements)
    if (term == from)
      return to;
  auto arguments = llvm::map_to_vector<2>(term->arguments, [&](auto *argument) {
    return replace(argument, replacements);
  });
  return arguments == term->arguments ? term : apply(term->head, arguments);
}

//===----------------------------------------------------------------------===//
// From operations
//===----------------------------------------------------------------------===//

const Term *Terms::build(const Specialization &code, Value value) {
  constexpr size_t mostArguments = 4;
  Operation *op = value.getDefiningOp();
  const Term *leaf = intern({nullptr, value});
  if (auto read = dyn_cast_if_present<GetGlobalOp>(op))
    return variable("global", read.getGlobal().getName());
  if (auto read = dyn_cast_if_present<LoadBoxOp>(op))
    return variable("box", read.getVariable());
  if (auto read = dyn_cast_if_present<LoadSlotOp>(op))
    return apply("slot", intern({nullptr, read.getSlot()}));

  StringRef name = calledName(op);
  if (name.empty() || (name.size() > 1 && name.ends_with("!")) ||
      (op->getNumOperands() > mostArguments && name != "vect"))
    return leaf;
  const Term *term =
      apply(name, llvm::map_to_vector(op->getOperands(), [&](Value operand) {
              return of(code, operand);
            }));
  if (term->size < largest)
    return term;
  return name == "vect" ? apply(name, of(code, op->getOperand(0))) : leaf;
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
    return {{variable("global", store.getGlobal().getName()), operand(0)}};
  if (auto store = dyn_cast<NewBoxOp>(op))
    return {{variable("box", store.getVariable()), operand(0)}};
  if (auto store = dyn_cast<StoreBoxOp>(op))
    return {{variable("box", store.getVariable()), operand(1)}};
  if (auto store = dyn_cast<StoreSlotOp>(op))
    return {{apply("slot", intern({nullptr, store.getSlot()})), operand(1)}};
  if (op->getNumOperands() != 3)
    return std::nullopt;
  if (callsOneOf(op, {"setproperty!", "setfield!"}))
    return {{apply("getfield", {operand(0), operand(1)}), operand(2)}};
  if (calledName(op) == "setindex!")
    return {{apply("getindex", {operand(0), operand(2)}), operand(1)}};
  return std::nullopt;
}
