//===- IllModed.cpp - The finding `ill-moded` -----------------------------===//

#include "Wording.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

static bool isAboutVariable(const ModeReason &reason) {
  return reason.rule == ModeReason::HeadVariable ||
         reason.rule == ModeReason::BodyVariable;
}

static SourcePlace placeOf(const ModeReason &reason) {
  return placeOf(isAboutVariable(reason) ? reason.value.getLoc()
                                         : reason.op->getLoc());
}

static std::string explain(const ModeReason &reason) {
  std::string term = reason.value ? quoted(spellValue(reason.value)) : "";
  bool isAlone = reason.numOccurrences == 1;
  switch (reason.rule) {
  case ModeReason::HeadFunctor:
    return sourcePredicateOf(reason.op).str() +
           " reads this symbol, so it is input (HF)";
  case ModeReason::GuardRead:
    return "the guard reads " + term + ", so it is input (GV)";
  case ModeReason::GuardDeepRead:
    return term + " is compared with another term, so all of it is input (HV)";
  case ModeReason::Unification:
    return "the sides of " + quoted(spellGoal(reason.op)) +
           " have opposite modes (BU)";
  case ModeReason::BodyFunctor:
    return "the goal that is given " + term + " has it as input (BF)";
  case ModeReason::HeadVariable:
    return isAlone ? "the body does not use " + term +
                         ", so all of it is input (BV)"
                   : "exactly one of the caller and the goals with " + term +
                         " writes it (BV)";
  case ModeReason::BodyVariable:
    return isAlone
               ? term + " occurs once, so that goal must write all of it (BV)"
               : "exactly one occurrence of " + term + " writes it (BV)";
  case ModeReason::BuiltinMode:
    return quoted(spellGoal(reason.op)) + " has a fixed mode";
  }
  llvm_unreachable("unknown rule");
}

namespace {
/// A variable that occurs once, and the one whose name is most like it.
struct Typo {
  Value lonely, similar;
  /// Lower is likelier.
  unsigned cost = UINT_MAX;
};
} // namespace

static SmallVector<Value> namedVariablesOf(ClauseOp clause) {
  SmallVector<Value> values(clause.getArguments());
  for (Operation &op : *clause.getBody())
    llvm::append_range(values, op.getResults());
  llvm::erase_if(values,
                 [](Value value) { return variableName(value).empty(); });
  return values;
}

/// A slip in a name nearly always leaves a variable that occurs only once. It
/// is suspect if it, or the one that it resembles, is in the conflict.
static Typo findTypo(ArrayRef<ModeReason> conflict) {
  llvm::DenseSet<Value> involved;
  llvm::SmallSetVector<Operation *, 4> clauses;
  for (const ModeReason &reason : conflict) {
    if (!isAboutVariable(reason) && reason.rule != ModeReason::GuardDeepRead)
      continue;
    involved.insert(reason.value);
    clauses.insert(isa<ClauseOp>(reason.op) ? reason.op
                                            : reason.op->getParentOp());
  }
  constexpr unsigned mostEdits = 2;
  constexpr size_t mostVariables = 256;
  Typo best;
  for (Operation *clause : clauses) {
    // A conditional's arm lists variables that its source does not mention.
    bool isArm = clause->getParentOfType<PredicateOp>().isAuxiliary();
    SmallVector<Value> variables = namedVariablesOf(cast<ClauseOp>(clause));
    variables.truncate(std::min(variables.size(), mostVariables));
    for (Value lonely : variables) {
      StringRef name = variableName(lonely);
      if (name.starts_with("_") ||
          (isArm && isa<mlir::BlockArgument>(lonely)) ||
          !lonely.hasNUses(lonely.getDefiningOp<VarOp>() ? 1 : 0))
        continue;
      for (Value similar : variables) {
        unsigned edits =
            name.edit_distance(variableName(similar), true, mostEdits);
        unsigned numInvolved =
            involved.contains(lonely) + involved.contains(similar);
        unsigned cost = 4 * edits + 2 * !involved.contains(lonely) +
                        !involved.contains(similar);
        if (edits && edits <= mostEdits && numInvolved && cost < best.cost)
          best = {lonely, similar, cost};
      }
    }
  }
  return best;
}

static Finding describe(ArrayRef<ModeReason> conflict) {
  // A variable's constraint is the likeliest to be the unintended one.
  auto suspicion = [](const ModeReason &reason) {
    return isAboutVariable(reason) ? 1 + (reason.numOccurrences != 2) : 0;
  };
  const ModeReason &main = *llvm::max_element(
      conflict, [&](auto &a, auto &b) { return suspicion(a) < suspicion(b); });
  Finding finding("ill-moded", Severity::Warning, placeOf(main),
                  "no mode meets these " + Twine(conflict.size()) +
                      " constraints");
  if (isAboutVariable(main))
    finding.message += " on " + quoted(spellValue(main.value));
  if (Typo typo = findTypo(conflict); typo.lonely) {
    std::string lonely = quoted(variableName(typo.lonely));
    finding.place = placeOf(typo.lonely.getLoc());
    finding.message += "; " + lonely + " occurs only once";
    finding.help = "one of " + lonely + " and " +
                   quoted(variableName(typo.similar)) +
                   " may be a misspelling of the other";
  }
  for (const ModeReason &reason : conflict)
    finding.notes.push_back({placeOf(reason), explain(reason)});
  llvm::sort(finding.notes, [](const Problem::Note &a, const Problem::Note &b) {
    return std::tie(a.place, a.message) < std::tie(b.place, b.message);
  });
  return finding;
}

void ghc::checkModes(const Moding &moding, Findings &findings) {
  for (ArrayRef<ModeReason> conflict : moding.getConflicts())
    findings.push_back(describe(conflict));
}
