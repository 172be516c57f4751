//===- Tiering.cpp - Moves goals between the interpreter and native code --===//

#include "Tiering.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SmallVectorExtras.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

/// Compiling so many operations takes about ten times as long as interpreting
/// so many reductions. That is too short a wait to notice, if the run then
/// ends.
static constexpr uint64_t reductionsPerUnit = 1 << 17;
static constexpr size_t operationsPerUnit = 200;
/// Before the first unit, modes are inferred for the whole program.
static constexpr uint64_t reductionsPerInstruction = 1 << 8;
/// A predicate must have had so many reductions for each of its operations.
static constexpr uint64_t leastHeat = 1 << 9;

Tiering::Tiering(Machine &machine, Compiler &compiler)
    : machine(machine), compiler(compiler), entries(machine.code.sites.size()),
      heat(entries.size()),
      patience(compiler.isEager()
                   ? 1
                   : reductionsPerUnit + reductionsPerInstruction *
                                             machine.code.instructions.size()) {
  state.owner = this;
  state.entries = entries.data();
  state.constants = machine.registers;
}

uint32_t Tiering::atomOf(StringRef name) { return machine.atoms.intern(name); }

uint32_t Tiering::siteOf(Operation *goal) {
  std::vector<Site> &all = machine.code.sites;
  if (sites.empty())
    for (auto [number, site] : llvm::enumerate(all))
      sites.try_emplace(site.op, number);
  // The interpreter has no site for a unification that it has done away with.
  auto [entry, isNew] = sites.try_emplace(goal, all.size());
  if (isNew)
    all.push_back({goal, {}, {}});
  return entry->second;
}

int32_t Tiering::constantOf(Operation *op) {
  return machine.code.constantRegisters.at(op);
}

/// Predicates are known by where their instructions start.
SmallVector<uint32_t> Tiering::chooseHotPredicates() {
  const Code &code = machine.code;
  llvm::MapVector<uint32_t, uint64_t> heatOf;
  for (uint32_t site = 0; site < entries.size(); ++site)
    if (code.sites[site].entry && !isCompiled(site))
      heatOf[code.sites[site].entry] += heat[site];
  auto candidates = heatOf.takeVector();
  llvm::sort(candidates, [](auto a, auto b) {
    return std::tie(b.second, a.first) < std::tie(a.second, b.first);
  });

  SmallVector<uint32_t> chosen;
  size_t total = 0;
  for (auto [start, reductions] : candidates) {
    if (!compiler.isEager() &&
        (reductions < leastHeat || total >= operationsPerUnit))
      break;
    std::optional<size_t> cost = compiler.costOf(code.predicates.at(start));
    if (cost && (compiler.isEager() || reductions >= *cost * leastHeat)) {
      chosen.push_back(start);
      total += *cost;
    }
  }
  patience =
      compiler.isEager()
          ? UINT64_MAX
          : reductionsPerUnit * std::max<size_t>(total / operationsPerUnit, 1);
  return chosen;
}

llvm::Error Tiering::compileHotPredicates() {
  const Code &code = machine.code;
  SmallVector<uint32_t> chosen = chooseHotPredicates();
  if (chosen.empty())
    return llvm::Error::success();
  llvm::Expected<NativeUnit> compiled = compiler.compile(
      llvm::map_to_vector(
          chosen, [&](uint32_t start) { return code.predicates.at(start); }),
      *this);
  if (!compiled)
    return compiled.takeError();

  DenseMap<uint32_t, void *> addresses;
  for (auto [start, address] : llvm::zip(chosen, compiled->predicates))
    addresses[start] = address;
  for (uint32_t site = 0; site < entries.size(); ++site)
    if (!isCompiled(site))
      entries[site] =
          addresses.lookup_or(code.sites[site].entry, compiled->leave);
  unit = std::move(*compiled);
  return llvm::Error::success();
}

llvm::Error Tiering::runNatively(std::optional<uint32_t> &site) {
  auto arguments = [&] {
    return MutableArrayRef(machine.registers, machine.code.sites[*site].arity);
  };
  // No run of native code changes the level of priority.
  GoalStack &stack = machine.scheduler.readyGoals();
  for (;;) {
    // The limits are for the stack without this goal's frame.
    publish();
    for (Word argument : llvm::reverse(arguments()))
      stack.push(argument);
    stack.push(makeInteger(*site));
    std::copy_n(machine.registers, numArgumentRegisters,
                state.operands.begin());
    state.site = *site;
    state.stackTop = stack.end();
    unit.enter(&state);
    if (failure)
      return *std::exchange(failure, std::nullopt);
    retrieve();
    if (state.site == NativeState::noGoal) {
      site.reset();
      return llvm::Error::success();
    }
    site = state.site;
    stack.setEnd(stack.end() - 1);
    for (auto [index, argument] : llvm::enumerate(arguments())) {
      Word pushed = stack.pop();
      argument = index < numArgumentRegisters ? state.operands[index] : pushed;
    }

    bool isHeapFull = state.heapTop > state.heapLimit;
    if (isHeapFull) {
      hasStackGrown = false;
      if (llvm::Error error = machine.collectGarbage(*site))
        return error;
    }
    if (machine.scheduler.turnLeft() <= 0) {
      machine.scheduler.preempt(machine.saveGoal(*site, arguments()));
      site.reset();
      return llvm::Error::success();
    }
    if (!isHeapFull && stack.end() <= state.stackLimit)
      return llvm::Error::success();
  }
}

llvm::Error Tiering::reduce(uint32_t first) {
  for (std::optional<uint32_t> site = first; site;
       site = std::exchange(machine.nextSite, std::nullopt)) {
    if (!isCompiled(*site)) {
      ++heat[*site];
      if (--patience == 0)
        if (llvm::Error error = compileHotPredicates())
          return error;
    }
    if (isCompiled(*site)) {
      if (llvm::Error error = runNatively(site); error || !site)
        return error;
      machine.awaited.clear();
      if (!isCompiled(*site)) {
        machine.nextSite = site;
        continue;
      }
    }
    if (llvm::Error error = machine.reduce(*site))
      return error;
  }
  return llvm::Error::success();
}
