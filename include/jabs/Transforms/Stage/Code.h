//===- Code.h - Generated code ----------------------------------*- C++ -*-===//

#ifndef JABS_TRANSFORMS_STAGE_CODE_H
#define JABS_TRANSFORMS_STAGE_CODE_H

#include "jabs/Dialect/Stage/StageOps.h"
#include "jabs/Support/LLVM.h"

namespace jabs::stage {

/// A node of future-stage code. Nodes are immutable, and may be shared.
struct Code {
  enum class Kind : uint8_t { Form, Variable, Sequence, Fun, Let, For };

  Kind kind;
  /// Which one, if the kind is `Form`.
  Form form = Form::Unit;
  /// The number of nodes that it has as a tree, or `UINT32_MAX` if more.
  uint32_t size = 1;
  /// A literal's value, or the name that is used or bound. An occurrence
  /// belongs to the nearest binder of its name, and the last part is a binder's
  /// body.
  int64_t number = 0;
  SmallVector<const Code *, 3> parts = {};
  /// The operation that built it.
  mlir::Operation *origin = nullptr;

  bool isBinder() const { return kind >= Kind::Fun; }
};

/// Prints closed code in its canonical form, on one line.
void printCode(raw_ostream &os, const Code &code);

/// An occurrence of a variable that nothing in `code` binds; null if it is
/// closed.
const Code *findFreeVariable(const Code &code);

} // namespace jabs::stage

#endif // JABS_TRANSFORMS_STAGE_CODE_H
