//===- Complaints.cpp - The problems of a KL1 program ---------------------===//

#include "Complaints.h"

using namespace jabs;
using namespace jabs::ghc;

void Complaints::add(Fault fault, llvm::SMLoc loc, const Twine &message) {
  if (problems.size() == mostProblems)
    return;
  Problem problem(fault, sources.place(loc), message);
  if (llvm::none_of(problems,
                    [&](const Problem &p) { return p.place == problem.place; }))
    problems.push_back(std::move(problem));
}

llvm::Error Complaints::take() {
  llvm::Error all = llvm::Error::success();
  for (Problem &problem : std::exchange(problems, {}))
    all = llvm::joinErrors(std::move(all),
                           llvm::make_error<Problem>(std::move(problem)));
  return all;
}
