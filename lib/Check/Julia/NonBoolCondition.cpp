//===- NonBoolCondition.cpp - A condition that is no `Bool` ---------------===//

#include "Defect.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;

Finding jl::describeNonBoolCondition(const Wording &wording,
                                     const Defect &defect) {
  // The library may assert the type of a condition before it branches.
  bool isAsserted = defect.fault.kind == TypeFault::Kind::Rejected;
  Type *type = defect.fault.call.values[isAsserted].type();
  Finding finding =
      makeFinding("non-bool-condition",
                  Twine(defect.library ? "a" : "the") + " condition " +
                      (defect.isCertain ? "is " : "may be ") +
                      wording.program.spell(type) + ", not Bool");
  if (isSubtype(type, core().abstractArray->wrapper))
    finding.help = "reduce it with 'any' or 'all'";
  else if (isSubtype(type, core().number))
    finding.help = "compare it, as in '!= 0'";
  else if (isAbsence(type) && type != core().nothingType)
    finding.help = "give it a default with 'coalesce'";
  return finding;
}
