//===- AmbiguousMethod.cpp - A call with no most specific method ----------===//

#include "Defect.h"

#include "jabs/Support/Locations.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;

Finding jl::describeAmbiguousMethod(const Wording &wording,
                                    const Defect &defect) {
  Program &program = wording.program;
  Type *call = defect.fault.call.type();
  Finding finding = makeFinding(
      "ambiguous-method",
      "the call " + wording.spellCall(call) +
          (defect.fault.isCertain ? " is ambiguous" : " may be ambiguous"));
  std::optional<MethodMatches> found =
      program.match(call, program.latestWorld());
  if (!found || !defect.fault.isCertain)
    return finding;
  Type *shared = core().anyTuple;
  for (const MethodMatch &match : found->matches) {
    auto *method = static_cast<Method *>(match.method);
    shared = intersect(shared, method->signature);
    if (!method->isLibrary)
      finding.notes.push_back({placeOf(method->definition->getLoc()),
                               wording.spellCall(method->signature) +
                                   " is one of the methods that match"});
  }
  finding.help = "define " +
                 wording.spellCall(isa<DataType>(shared) ? shared : call) +
                 " to settle it";
  return finding;
}
