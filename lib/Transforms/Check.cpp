//===- Check.cpp - The --check pass ---------------------------------------===//

#include "jabs/Check/Julia/Checks.h"
#include "jabs/Support/Locations.h"
#include "jabs/Support/Suppression.h"
#include "jabs/Transforms/Passes.h"

namespace jabs {
#define GEN_PASS_DEF_CHECKPASS
#include "jabs/Transforms/Passes.h.inc"
} // namespace jabs

using namespace jabs;

static void emitFinding(mlir::ModuleOp module, const Finding &finding) {
  auto locate = [&](const SourcePlace &place) {
    return locationOf(place, module.getLoc());
  };
  mlir::Location location = locate(finding.place);
  mlir::InFlightDiagnostic diagnostic =
      finding.severity == Severity::Error     ? mlir::emitError(location)
      : finding.severity == Severity::Warning ? mlir::emitWarning(location)
                                              : mlir::emitRemark(location);
  diagnostic << finding.message << " [" << finding.kind << "]";
  if (!finding.help.empty())
    diagnostic << "; " << finding.help;
  for (const Problem::Note &note : finding.notes)
    diagnostic.attachNote(locate(note.place)) << note.message;
  for (const Finding::Frame &frame : finding.stack)
    diagnostic.attachNote(locate(frame.place)) << "in " << frame.callee;
}

namespace {
struct Check : impl::CheckPassBase<Check> {
  using Base::Base;

  void runOnOperation() override {
    jl::CheckOptions options;
    options.isStrict = isStrict;
    options.notesPerformance = notesPerformance;
    Findings findings;
    llvm::handleAllErrors(jl::checkModule(getOperation(), options, findings),
                          [&](const Problem &problem) {
                            findings.emplace_back(
                                "not-checked", Severity::Error, problem.place,
                                problem.message);
                          });
    SourceManager sources;
    applyIgnoreComments(findings, {}, sources);
    sortFindings(findings);
    for (const Finding &finding : findings)
      emitFinding(getOperation(), finding);
    markAllAnalysesPreserved();
    if (hasFailures(findings))
      signalPassFailure();
  }
};
} // namespace
