//===- Finding.h - What `jabs check` reports --------------------*- C++ -*-===//

#ifndef JABS_SUPPORT_FINDING_H
#define JABS_SUPPORT_FINDING_H

#include "jabs/Support/SourceManager.h"

namespace jabs {

enum class Severity : uint8_t {
  /// It fails whenever it is reached.
  Error,
  /// It fails on some path.
  Warning,
  /// Advice, which leaves the exit status alone.
  Note,
};

/// `error`, `warning` or `note`.
StringRef nameOf(Severity severity);

/// One thing that a check has found, in any language.
struct Finding {
  /// A call on the way to the finding: where it is, and what it calls.
  struct Frame {
    SourcePlace place;
    std::string callee;
  };

  Finding(StringRef kind, Severity severity, SourcePlace place,
          const Twine &message)
      : kind(kind), severity(severity), place(std::move(place)),
        message(message.str()) {}

  /// A stable name such as `no-method`.
  std::string kind;
  Severity severity;
  SourcePlace place;
  std::string message;
  /// Other places that bear on it.
  std::vector<Problem::Note> notes;
  /// What to do about it; may be empty.
  std::string help;
  /// The virtual call stack, innermost call first.
  std::vector<Frame> stack;
};

using Findings = std::vector<Finding>;

/// Adds the problems of `error` that are the input's fault as findings of kind
/// `syntax`, and returns the others.
llvm::Error addSyntaxFindings(llvm::Error error, Findings &findings);

/// Sorts by place. Of findings with the same place, kind and message, it keeps
/// the most severe, and of those the one with the shortest stack.
void sortFindings(Findings &findings);

/// Whether any is an error or a warning.
bool hasFailures(ArrayRef<Finding> findings);

void printFindingsAsText(raw_ostream &os, ArrayRef<Finding> findings,
                         SourceManager &sources);
void printFindingsAsJSON(raw_ostream &os, ArrayRef<Finding> findings);
/// SARIF 2.1.0. `version` is that of jabs.
void printFindingsAsSARIF(raw_ostream &os, ArrayRef<Finding> findings,
                          StringRef version);

} // namespace jabs

#endif // JABS_SUPPORT_FINDING_H
