//===- LibraryCalls.cpp - What a call of the library comes to -------------===//

#include "LibraryCalls.h"

using namespace jabs;
using namespace jabs::jl;
using Trace = LibraryCalls::Trace;

/// Visits the sites of `code` in the order of its body.
static void forEachSite(Specialization &code,
                        function_ref<void(const ResolvedCall &)> visit) {
  for (mlir::Operation &op : operationsOf(code))
    if (auto site = code.sites.find(&op); site != code.sites.end())
      visit(site->second);
}

ArrayRef<const ResolvedCall *>
LibraryCalls::callbacksOf(Specialization &entry) {
  auto [slot, isNew] = callbacks.try_emplace(&entry);
  SmallVector<const ResolvedCall *, 0> &found = slot->second;
  llvm::SetVector<Specialization *> reached;
  if (isNew)
    reached.insert(&entry);
  for (size_t next = 0; next < reached.size(); ++next)
    forEachSite(*reached[next], [&](const ResolvedCall &site) {
      if (callsProgram(site))
        found.push_back(&site);
      for (const CallTarget &target : site.targets)
        if (!isProgram(target) && target.specialization &&
            target.specialization->leads.toProgram)
          reached.insert(target.specialization);
    });
  return found;
}

namespace {
/// A breadth-first search from one call.
class Tracer {
public:
  Tracer(TypeInference &inference, Specialization &entry,
         ArrayRef<const ResolvedCall *> callbacks,
         LibraryCalls::MayReturn mayReturn)
      : inference(inference), entry(entry), callbacks(callbacks),
        mayReturn(mayReturn) {}

  Trace run();

private:
  struct Step {
    Specialization *code;
    unsigned depth;
    /// Whether every call on the way here is doomed.
    bool isDoomed;
    /// Whether it reduces over no elements, which the program may never do.
    bool isForEmpty;
    SmallVector<Type *, 0> members;
    Specialization *caller = nullptr;
  };

  bool isProgramsMember(Type *whole, Type *member);
  bool admits(const ResolvedCall &site, Type *taken, Step &step);
  void addFault(const TypeFault &fault, const Step &step);
  void follow(const CallTarget &target, Step step);

  TypeInference &inference;
  Specialization &entry;
  ArrayRef<const ResolvedCall *> callbacks;
  LibraryCalls::MayReturn mayReturn;
  std::deque<Step> pending;
  llvm::DenseSet<std::pair<Specialization *, unsigned>> seen;
  Trace trace;
};
} // namespace

bool Tracer::isProgramsMember(Type *whole, Type *member) {
  if (isCapture(whole) && member == core().nothingType)
    return false;
  // A type alone, such as that of a default value, makes no union.
  auto isInUnion = [&](auto &self, Object *type) -> bool {
    if (auto *either = dyn_cast<UnionType>(type))
      return mentionsType(either, member);
    auto *named = dyn_cast<DataType>(type);
    if (named && named->isTuple() && named != entry.signature &&
        llvm::is_contained(named->parameters, member))
      return true;
    return named && llvm::any_of(named->parameters, [&](Object *parameter) {
             return self(self, parameter);
           });
  };
  auto returnsMember = [&](const CallTarget &target) {
    Specialization *code = target.specialization;
    return code && isProgram(target) &&
           functionNameOf(inference.program, code->signature) !=
               Symbol::get("iterate") &&
           llvm::is_contained(unionMembers(code->result.type()), member) &&
           mayReturn(*code, member);
  };
  return isInUnion(isInUnion, entry.signature) ||
         llvm::any_of(callbacks, [&](const ResolvedCall *call) {
           return llvm::any_of(call->targets, returnsMember);
         });
}

/// Whether the case `taken` of a call is due to the program, and not to a union
/// of the library's making, or to a guess at what an abstract type holds.
bool Tracer::admits(const ResolvedCall &site, Type *taken, Step &step) {
  step.isDoomed &= site.leads.isDoomed && site.outcome.value.isBottom();
  if (taken == site.signature || step.isDoomed ||
      inference.options.findsUnproven)
    return true;
  TupleShape all = tupleShape(site.signature), part = tupleShape(taken);
  for (auto [whole, member] : llvm::zip(all.fixed, part.fixed)) {
    // The library makes many a union with `Nothing`, and the rest is real.
    if (whole == member || (member != core().nothingType &&
                            whole == makeUnion({core().nothingType, member})))
      continue;
    if (!llvm::is_contained(unionMembers(whole), member) ||
        !isProgramsMember(whole, member))
      return false;
    step.members.push_back(member);
  }
  return all.fixed.size() == part.fixed.size();
}

void Tracer::addFault(const TypeFault &fault, const Step &step) {
  bool isThrown = fault.kind == TypeFault::Kind::Thrown;
  // The library indexes tuples and asserts types where it knows better.
  bool isInternal = fault.kind == TypeFault::Kind::Rejected &&
                    !assertsBool(fault.call) &&
                    (fault.call.values.size() < 3 ||
                     !fault.call.values[2].constantOf<Symbol>());
  if (!step.isDoomed && !inference.options.findsUnproven &&
      (isThrown || isInternal || step.isForEmpty))
    return;
  // A fault that ends the call says most, and a real one more than a `throw`.
  auto rank = [](const TypeFault &of, bool isDoomed) {
    return std::tuple(of.isCertain, isDoomed,
                      of.kind != TypeFault::Kind::Thrown);
  };
  if (trace.fault &&
      rank(fault, step.isDoomed) <= rank(*trace.fault, trace.isDoomed))
    return;
  trace.fault = &fault;
  trace.depth = step.depth;
  trace.isDoomed = step.isDoomed;
  trace.members = step.members;
  bool refusesKeyword =
      isThrown && step.caller && !refusedKeywords(*step.caller).empty();
  trace.keywordMethod = refusesKeyword ? step.caller : nullptr;
}

void Tracer::follow(const CallTarget &target, Step step) {
  Specialization *code = target.specialization;
  if (!code)
    return;
  if (code->details) {
    if (!step.isForEmpty && seen.insert({code, 0}).second)
      trace.callbacks.push_back({code, step.members});
    return;
  }
  step.caller = std::exchange(step.code, code);
  step.depth += 1;
  step.isDoomed &= code->leads.isDoomed;
  step.isForEmpty |= functionNameOf(inference.program, target.signature)
                         ->str()
                         .ends_with("reduce_empty");
  if (code->leads != Leads() &&
      seen.insert({code, step.isDoomed + 2 * step.isForEmpty}).second)
    pending.push_back(std::move(step));
}

Trace Tracer::run() {
  pending.push_back({&entry, 1, entry.leads.isDoomed, false, {}});
  for (; !pending.empty(); pending.pop_front())
    forEachSite(*pending.front().code, [&](const ResolvedCall &site) {
      for (const TypeFault &fault : site.faults)
        if (Step step = pending.front(); admits(site, fault.call.type(), step))
          addFault(fault, step);
      for (const CallTarget &target : site.targets)
        if (Step step = pending.front(); admits(site, target.signature, step))
          follow(target, std::move(step));
    });
  return std::move(trace);
}

const Trace &LibraryCalls::trace(Specialization &entry, MayReturn mayReturn) {
  auto [slot, isNew] = traces.try_emplace(&entry);
  if (isNew)
    slot->second =
        Tracer(inference, entry, callbacksOf(entry), mayReturn).run();
  return slot->second;
}
