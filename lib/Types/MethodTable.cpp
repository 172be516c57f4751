//===- MethodTable.cpp - Multiple dispatch --------------------------------===//

#include "jabs/Types/MethodTable.h"
#include "Storage.h"
#include "Terms.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// Sketches
//===----------------------------------------------------------------------===//

/// `Any` and `Type` are above too much to share their bits.
static constexpr uint64_t anyBit = 1, typeBit = 2;

static uint64_t bitOf(uint64_t hash) { return uint64_t(4) << (hash % 62); }

/// Tells `Type{Int}` from `Type{String}`, as constructors need.
static uint64_t bitOfTypeOf(DataType *type) {
  auto *argument = dyn_cast<Type>(type->parameters[0]);
  DataType *head = argument ? unwrapDataType(argument) : nullptr;
  if (!head || head->isTuple() || head->name->isBelow(core().type))
    return typeBit;
  return bitOf(head->name->hash);
}

static void sketchElement(Object *term, uint64_t &names, uint64_t &ancestors) {
  term = outlineOf(term);
  if (auto *members = dyn_cast<UnionType>(term)) {
    for (Type *member : members->members)
      recurse([&] { sketchElement(member, names, ancestors); });
    return;
  }
  ancestors |= anyBit;
  auto *type = dyn_cast<DataType>(term);
  if (!type || type == core().any) {
    names |= anyBit;
  } else if (type->name->isBelow(core().type)) {
    uint64_t bit = isTypeOf(type) ? bitOfTypeOf(type) : typeBit;
    names |= bit;
    ancestors |= bit | typeBit;
  } else {
    names |= bitOf(type->name->hash);
    for (TypeName *ancestor : type->name->ancestry.drop_front())
      ancestors |= bitOf(ancestor->hash);
  }
}

static TupleSketch sketchTuple(Type *type) {
  DataType *tuple = asTuple(unwrapUnionAll(type));
  TupleParts parts(tuple ? tuple : core().anyTuple);
  TupleSketch sketch = {};
  sketch.minLength = parts.fixed.size();
  sketch.maxLength = parts.rest ? ~0U : sketch.minLength;
  for (unsigned i = 0; i < TupleSketch::width; ++i)
    sketchElement(i < parts.fixed.size() ? parts.fixed[i] : core().any,
                  sketch.names[i], sketch.ancestors[i]);
  return sketch;
}

static const TupleSketch &sketchOf(MethodEntry *method) {
  std::atomic_ref<Type *> sketched(method->sketched);
  if (sketched.load(std::memory_order_acquire) != method->signature) {
    TupleSketch sketch = sketchTuple(method->signature);
    static constinit std::mutex mutex;
    std::lock_guard<std::mutex> guard(mutex);
    if (sketched.load(std::memory_order_relaxed) != method->signature) {
      method->sketch = sketch;
      sketched.store(method->signature, std::memory_order_release);
    }
  }
  return method->sketch;
}

static bool mayOverlap(const TupleSketch &a, const TupleSketch &b) {
  bool result = a.minLength <= b.maxLength && b.minLength <= a.maxLength;
  for (unsigned i = 0; i < TupleSketch::width; ++i)
    result &=
        ((a.names[i] & b.ancestors[i]) | (b.names[i] & a.ancestors[i])) != 0;
  return result;
}

//===----------------------------------------------------------------------===//
// Choosing among the applicable methods
//===----------------------------------------------------------------------===//

static bool mayOverlap(const MethodMatch &a, const MethodMatch &b) {
  return mayOverlap(a.method->sketch, b.method->sketch) &&
         !areObviouslyDisjoint(a.argumentTypes, b.argumentTypes);
}

/// Whether each case of the unions in `type` is within one of `signatures`.
static bool isCoveredByCases(Type *type, ArrayRef<Type *> signatures) {
  // Making the union takes quadratic time.
  constexpr size_t mostSignatures = 64;
  return signatures.size() <= mostSignatures && hasCases(type) &&
         isSubtype(type, makeUnion(signatures));
}

/// Of two methods with equal signatures, the later one wins.
static bool beats(const MethodMatch &a, const MethodMatch &b) {
  Type *first = a.method->signature, *second = b.method->signature;
  return isMoreSpecific(first, second) ||
         (a.method->firstWorld > b.method->firstWorld &&
          isSameType(first, second));
}

/// Keeps the method that beats all others, or else the rivals. All of them
/// cover the call.
static void keepBest(SmallVectorImpl<MethodMatch> &matches) {
  MethodMatch *best = matches.begin();
  for (MethodMatch &match : llvm::drop_begin(matches))
    if (beats(match, *best))
      best = &match;
  SmallVector<MethodMatch, 1> rivals;
  for (MethodMatch &match : matches)
    if (&match == best || !beats(*best, match))
      rivals.push_back(match);
  // Specificity is not transitive, so a beaten method may be the only rival.
  SmallVector<MethodMatch, 1> unbeaten;
  for (MethodMatch &match : rivals)
    if (llvm::none_of(rivals, [&](MethodMatch &other) {
          return &other != &match && beats(other, match);
        }))
      unbeaten.push_back(match);
  matches = std::move(unbeaten.size() > 1 ? unbeaten : rivals);
}

namespace {
/// Orders the methods that parts of an abstract call select.
class Ranking {
public:
  explicit Ranking(MutableArrayRef<MethodMatch> matches);

  /// Moves out the methods that may win, the more specific first.
  SmallVector<MethodMatch, 1> takeWinners();
  bool isAmbiguous();

private:
  enum class State : uint8_t { Unseen, Open, Kept, Dropped };
  void visit(unsigned index);
  bool isCoveredBy(Type *type, ArrayRef<unsigned> methods);

  MutableArrayRef<MethodMatch> matches;
  /// For each method, those that overlap and beat it.
  SmallVector<SmallVector<unsigned, 2>, 8> betters;
  /// The pairs that overlap, and of which neither wins.
  SmallVector<std::pair<unsigned, unsigned>, 4> rivals;
  SmallVector<State, 8> states;
  SmallVector<unsigned, 8> order;
  bool hasCircle = false;
};
} // namespace

Ranking::Ranking(MutableArrayRef<MethodMatch> matches)
    : matches(matches), betters(matches.size()), states(matches.size()) {
  for (unsigned i = 0; i < matches.size(); ++i) {
    for (unsigned j = 0; j < i; ++j) {
      if (!mayOverlap(matches[i], matches[j]))
        continue;
      if (beats(matches[i], matches[j]))
        betters[j].push_back(i);
      else if (beats(matches[j], matches[i]))
        betters[i].push_back(j);
      else
        rivals.emplace_back(j, i);
    }
  }
  for (unsigned i = 0; i < matches.size(); ++i)
    visit(i);
}

bool Ranking::isCoveredBy(Type *type, ArrayRef<unsigned> methods) {
  SmallVector<Type *, 8> signatures;
  for (unsigned index : methods) {
    if (matches[index].covers ||
        isSubtype(type, matches[index].method->signature))
      return true;
    signatures.push_back(matches[index].method->signature);
  }
  return signatures.size() > 1 && isCoveredByCases(type, signatures);
}

void Ranking::visit(unsigned index) {
  if (states[index] != State::Unseen) {
    hasCircle |= states[index] == State::Open;
    return;
  }
  states[index] = State::Open;
  SmallVector<unsigned, 4> settled;
  for (unsigned better : betters[index]) {
    recurse([&] { visit(better); });
    if (states[better] != State::Open)
      settled.push_back(better);
  }
  bool neverWins = isCoveredBy(matches[index].argumentTypes, settled);
  states[index] = neverWins ? State::Dropped : State::Kept;
  if (!neverWins)
    order.push_back(index);
}

bool Ranking::isAmbiguous() {
  auto isUnsettled = [&](std::pair<unsigned, unsigned> pair) {
    SmallVector<unsigned, 4> judges;
    for (unsigned better : betters[pair.first])
      if (llvm::is_contained(betters[pair.second], better))
        judges.push_back(better);
    if (llvm::any_of(judges, [&](unsigned i) { return matches[i].covers; }))
      return false;
    Type *shared = intersect(matches[pair.first].argumentTypes,
                             matches[pair.second].method->signature);
    return !shared->isBottom() && !isCoveredBy(shared, judges);
  };
  return hasCircle || llvm::any_of(rivals, isUnsettled);
}

SmallVector<MethodMatch, 1> Ranking::takeWinners() {
  SmallVector<MethodMatch, 1> winners;
  for (unsigned index : order)
    winners.push_back(std::move(matches[index]));
  return winners;
}

//===----------------------------------------------------------------------===//
// Matching
//===----------------------------------------------------------------------===//

static void bindStaticParameters(MethodMatch &match, Type *call) {
  Type *signature = match.method->signature;
  if (!isa<UnionAll>(signature))
    return;
  if (match.covers)
    isSubtype(call, signature, match.staticParameters);
  else
    intersect(call, signature, match.staticParameters);
}

static bool isCovered(Type *call, ArrayRef<MethodMatch> matches) {
  SmallVector<Type *, 8> signatures;
  for (const MethodMatch &match : matches) {
    if (match.covers)
      return true;
    signatures.push_back(match.method->signature);
  }
  return signatures.size() > 1 && isCoveredByCases(call, signatures);
}

std::optional<MethodMatches>
jabs::matchMethods(ArrayRef<MethodEntry *> candidates, Type *call, World world,
                   unsigned limit) {
  MethodMatches result;
  TupleSketch sketch = sketchTuple(call);
  bool isConcrete = isDispatchTuple(call);
  size_t sureWinners = 0;
  for (MethodEntry *method : candidates) {
    Type *signature = method->signature;
    if (!mayOverlap(sketch, sketchOf(method)) || !method->isActiveIn(world) ||
        areObviouslyDisjoint(call, signature))
      continue;
    bool covers = isSubtype(call, signature);
    if (!covers && isConcrete)
      continue;
    Type *shared = covers ? call : intersect(call, signature);
    if (shared->isBottom())
      continue;
    result.matches.push_back({method, shared, {}, covers});
    if (!isConcrete && isDispatchTuple(signature) && ++sureWinners > limit)
      return std::nullopt;
  }

  result.covered = isCovered(call, result.matches);
  if (result.matches.size() > 1 && isConcrete) {
    keepBest(result.matches);
    result.ambiguous = result.matches.size() > 1;
  } else if (result.matches.size() > 1) {
    Ranking ranking(result.matches);
    result.ambiguous = ranking.isAmbiguous();
    result.matches = ranking.takeWinners();
  }
  if (result.matches.size() > limit)
    return std::nullopt;
  for (MethodMatch &match : result.matches)
    bindStaticParameters(match, call);
  return result;
}
