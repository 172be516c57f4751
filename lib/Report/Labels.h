//===- Labels.h - The facts of a body that people are shown -----*- C++ -*-===//

#ifndef JABS_LIB_REPORT_LABELS_H
#define JABS_LIB_REPORT_LABELS_H

#include "jabs/Analysis/Types/TypeInference.h"

namespace jabs {

/// What is known of one assignment, call or read of a global.
struct Label {
  mlir::Operation *op;
  /// The variable, unless `call` gives the tuple type of a call.
  StringRef name;
  Type *call;
  Fact fact;

  std::string subject(Program &program) const {
    return call ? program.spellCall(call) : name.str();
  }
};

struct BodyLabels {
  /// The type of each variable, over the whole body.
  llvm::MapVector<StringRef, Fact> variables;
  std::vector<Label> labels;
};

/// `body` must have its details.
BodyLabels collectLabels(FactLattice &lattice, const Specialization &body);

/// ` = value` if `fact` is a constant that can be shown; else empty.
std::string spellConstant(Program &program, Fact fact);

} // namespace jabs

#endif // JABS_LIB_REPORT_LABELS_H
