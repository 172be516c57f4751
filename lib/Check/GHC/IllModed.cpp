//===- IllModed.cpp - The finding `ill-moded` -----------------------------===//

#include "Kinds.h"
#include "Typos.h"
#include "Wording.h"

using namespace jabs;
using namespace jabs::ghc;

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

static Finding describe(ArrayRef<ModeReason> conflict) {
  // A variable's constraint is the likeliest to be the unintended one.
  auto suspicion = [](const ModeReason &reason) {
    return isAboutVariable(reason) ? 1 + (reason.numOccurrences != 2) : 0;
  };
  const ModeReason &main = *llvm::max_element(
      conflict, [&](auto &a, auto &b) { return suspicion(a) < suspicion(b); });
  Finding finding("ill-moded", Severity::Warning, placeOf(main),
                  conflict.size() == 1
                      ? "no mode meets this constraint"
                      : "no mode meets these " + Twine(conflict.size()) +
                            " constraints");
  if (isAboutVariable(main))
    finding.message += " on " + quoted(spellValue(main.value));
  for (const ModeReason &reason : conflict)
    finding.notes.push_back({placeOf(reason), explain(reason)});
  llvm::sort(finding.notes, [](const Problem::Note &a, const Problem::Note &b) {
    return std::tie(a.place, a.message) < std::tie(b.place, b.message);
  });
  return finding;
}

static void blame(const Typo &typo, Finding &finding) {
  mlir::Value written = typo.written;
  bool isAtDefinition = typo.repair.dropped ||
                        (written.hasOneUse() && written.getDefiningOp<VarOp>());
  finding.place =
      placeOf(isAtDefinition ? written.getLoc()
                             : typo.repair.use->getOwner()->getLoc());
  finding.message += "; " + quoted(variableName(written)) +
                     " may be a misspelling of " +
                     quoted(variableName(typo.meant));
  finding.help =
      quoted(variableName(typo.lonely)) + " occurs only once in its clause";
}

void ghc::checkModes(ModeAnalysis &analysis, Findings &findings) {
  auto needsGoal = [](ArrayRef<ModeReason> conflict) {
    return llvm::any_of(conflict, [](const ModeReason &reason) {
      return isInEntryGoal(reason.op);
    });
  };
  // A conflict with the entry goal, or a second one from the same typo, is most
  // likely a consequence.
  auto conflicts = analysis.moding.getConflicts();
  bool isGoalToBlame = llvm::all_of(conflicts, needsGoal);
  TypoFinder typos(analysis.module, analysis.moding);
  llvm::SmallPtrSet<mlir::OpOperand *, 4> blamed;
  for (ArrayRef<ModeReason> conflict : conflicts) {
    if (!isGoalToBlame && needsGoal(conflict))
      continue;
    std::optional<Typo> typo = typos.find(conflict);
    if (typo && !blamed.insert(typo->repair.use).second)
      continue;
    findings.push_back(describe(conflict));
    if (typo)
      blame(*typo, findings.back());
  }
}
