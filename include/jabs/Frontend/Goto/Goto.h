//===- Goto.h - The goto language -------------------------------*- C++ -*-===//
//
// One instruction a line, numbered from 0:
//
//   x := 1              x := a + b          (also - and *)
//   goto 8              if a < b goto 4     (also <= ≤ > >= ≥ == !=)
//
// An operand is a variable or a 64-bit integer. `#` starts a comment, and lines
// without an instruction have no number. The program ends when it runs or jumps
// past its last line.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_FRONTEND_GOTO_GOTO_H
#define JABS_FRONTEND_GOTO_GOTO_H

#include "jabs/Support/SourceManager.h"

namespace mlir {
class ModuleOp;
} // namespace mlir

namespace jabs {

/// Parses `file`, and appends one `jl.toplevel` for it to `module`. At its exit
/// that code takes the variables that are set in order of name, stores each to
/// the global of that name in `Main`, and prints `NAME = VALUE`.
llvm::Error lowerGoto(SourceFile file, SourceManager &sources,
                      mlir::ModuleOp module);

} // namespace jabs

#endif // JABS_FRONTEND_GOTO_GOTO_H
