//===- Check.cpp - The findings in a generator ----------------------------===//

#include "jabs/Check/Staged/Check.h"

#include "Kinds.h"

using namespace jabs;

Findings stage::check(const ScopeInference &inference) {
  Findings findings;
  for (const TypeFault &fault : inference.typeFaults())
    findings.push_back(describe(fault));
  for (const ScopeFault &fault : inference.scopeFaults())
    findings.push_back(describe(fault));
  sortFindings(findings);
  return findings;
}

llvm::Expected<stage::ScopeInference>
stage::requireAccepted(GeneratorOp generator, const ScopeOptions &options) {
  llvm::Expected<ScopeInference> inference =
      ScopeInference::run(generator, options);
  if (!inference || inference->isAccepted())
    return inference;
  llvm::Error problems = llvm::Error::success();
  for (const Finding &finding : check(*inference))
    problems = llvm::joinErrors(
        std::move(problems),
        llvm::make_error<Problem>(Fault::Input, finding.place, finding.message,
                                  finding.notes));
  return problems;
}

llvm::Error stage::checkGenerators(mlir::ModuleOp module,
                                   const ScopeOptions &options,
                                   Findings &findings) {
  for (GeneratorOp generator : module.getOps<GeneratorOp>()) {
    llvm::Expected<ScopeInference> inference =
        ScopeInference::run(generator, options);
    if (!inference)
      return inference.takeError();
    llvm::append_range(findings, check(*inference));
  }
  return llvm::Error::success();
}
