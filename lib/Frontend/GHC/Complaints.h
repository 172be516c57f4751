//===- Complaints.h - The problems of a KL1 program -------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_GHC_COMPLAINTS_H
#define JABS_LIB_FRONTEND_GHC_COMPLAINTS_H

#include "jabs/Support/SourceManager.h"

namespace jabs::ghc {

/// After so many, more are of no use.
constexpr unsigned mostProblems = 20;

/// Collects the problems of a translation, which goes on after each.
class Complaints {
public:
  explicit Complaints(SourceManager &sources) : sources(sources) {}

  void invalid(llvm::SMLoc loc, const Twine &message) {
    add(Fault::Input, loc, message);
  }
  void unsupported(llvm::SMLoc loc, const Twine &what) {
    add(Fault::Tool, loc, what + " is not supported");
  }
  llvm::Error take();

private:
  void add(Fault fault, llvm::SMLoc loc, const Twine &message);

  SourceManager &sources;
  std::vector<Problem> problems;
};

} // namespace jabs::ghc

#endif // JABS_LIB_FRONTEND_GHC_COMPLAINTS_H
