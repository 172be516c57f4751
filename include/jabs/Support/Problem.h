//===- Problem.h - Located errors as values ---------------------*- C++ -*-===//

#ifndef JABS_SUPPORT_PROBLEM_H
#define JABS_SUPPORT_PROBLEM_H

#include "jabs/Support/LLVM.h"
#include "llvm/Support/Error.h"

#include <string>
#include <vector>

namespace jabs {

/// A place in a source file. Lines and columns count from 1, and columns count
/// code points; 0 means unknown.
struct SourcePlace {
  std::string file;
  unsigned line = 0;
  unsigned column = 0;

  auto operator<=>(const SourcePlace &) const = default;
};

/// Who is to blame for a problem. The values are the tools' exit statuses.
enum class Fault : uint8_t {
  /// The input is wrong: a syntax error, an uncaught exception.
  Input = 1,
  /// jabs cannot do the job: an unreadable file, a limit, a missing feature.
  Tool = 2,
};

/// The `llvm::Error` payload of every jabs library.
class Problem : public llvm::ErrorInfo<Problem> {
public:
  struct Note {
    SourcePlace place;
    std::string message;
  };

  Problem(Fault fault, SourcePlace place, const Twine &message,
          std::vector<Note> notes = {})
      : fault(fault), place(std::move(place)), message(message.str()),
        notes(std::move(notes)) {}

  /// Writes `file:line:column: message`.
  void log(raw_ostream &os) const override;
  std::error_code convertToErrorCode() const override;

  static char ID; // NOLINT(readability-identifier-naming)

  Fault fault;
  SourcePlace place;
  std::string message;
  std::vector<Note> notes;
};

inline llvm::Error inputError(SourcePlace place, const Twine &message) {
  return llvm::make_error<Problem>(Fault::Input, std::move(place), message);
}

inline llvm::Error toolError(SourcePlace place, const Twine &message) {
  return llvm::make_error<Problem>(Fault::Tool, std::move(place), message);
}

} // namespace jabs

#endif // JABS_SUPPORT_PROBLEM_H
