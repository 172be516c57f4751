//===- Globals.cpp - Reads of globals that are not defined ----------------===//

#include "Checker.h"

#include "jabs/Loader/Doubts.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using Kind = TypeFault::Kind;

/// Whether a letter is missing inside a name, or one differs inside a long one.
/// Packages tend to name their variants by a prefix, a suffix or a digit.
static bool isSlipFor(StringRef name, StringRef meant) {
  size_t shortest = name.size() < meant.size() ? 4 : 6;
  return name.size() >= shortest && meant.size() >= shortest &&
         name.front() == meant.front() && name.back() == meant.back() &&
         name.find_first_of("0123456789") == StringRef::npos &&
         name.edit_distance(meant, /*AllowReplacements=*/true, 1) == 1;
}

/// A missing package may export any name, but hardly one that is a slip of the
/// pen for a known one.
bool Checker::isMisspelt(GlobalAttr global) {
  if (loader.missingImports().empty())
    return false;
  Program &program = loader.program();
  Module *module = program.findModule(Symbol::get(global.getModule()));
  Symbol *name = Symbol::get(global.getName());
  if (!module || module->isLibrary || loader.doubts().hasName(name) ||
      loader.doubts().isPartial(module->path) ||
      program.lookup(*module, name, /*peek=*/true) ||
      program.host().juliaHasName(*module, name))
    return false;
  auto [known, isNew] = misspellings.try_emplace(global);
  auto isMeant = [&](StringRef meant) { return isSlipFor(name->str(), meant); };
  if (isNew)
    known->second =
        llvm::any_of(loader.juliaExports(), isMeant) ||
        llvm::any_of(module->names, [&](const auto &entry) {
          return entry.second.binding && isMeant(entry.first->str());
        });
  return known->second;
}

/// Whether an earlier statement assigns the global only in some of its
/// branches, and no test stands before `op` reads it.
bool Checker::isSkippedAssignment(const Visit &visit, Operation *op) {
  GlobalAttr name = globalReadBy(op);
  Symbol *symbol = Symbol::get(name.getName());
  auto found = survey.globals.find(symbol);
  if (found == survey.globals.end())
    return false;
  Survey::Global &global = found->second;
  if (!global.isChosenByStatement || global.wasTested ||
      global.store.getGlobal() != name ||
      global.store->getBlock()->isEntryBlock() || !assigned.contains(name) ||
      loader.doubts().hasName(symbol))
    return false;
  for (const Visit *at = &visit; at; op = at->site, at = at->caller)
    if (!op->getBlock()->isEntryBlock() || at->library || at->isHypothetical)
      return false;
  // One finding is enough.
  global.wasTested = paths.mayLeaveUnset(*global.code, name.getName());
  return global.wasTested;
}

/// Inference takes a global that nothing has assigned to end the code.
void Checker::checkGlobal(const Visit &visit, Operation *op,
                          Exceptions caught) {
  Specialization &code = *visit.code;
  GlobalAttr global = globalReadBy(op);
  if (isMisspelt(global)) {
    report({{Kind::UndefinedGlobal, {}}, &visit, op}, caught);
    return;
  }
  if (callAt(code, op))
    return;
  bool hasValue = !factOf(code, op->getResult(0)).isBottom();
  bool mayThrow =
      hasAny(code.details->effects.lookup(op), jabs::Effects::Throws);
  if (hasValue ? !(options.isStrict ? mayThrow : isSkippedAssignment(visit, op))
               : assigned.contains(global) || visit.isHypothetical)
    return;
  Defect defect{{Kind::UndefinedGlobal, {}, !hasValue}, &visit, op};
  defect.isCertain = !hasValue;
  report(defect, caught);
}
