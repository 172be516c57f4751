//===- RealFunctions.h - The mathematical builtins, unboxed -----*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_REALFUNCTIONS_H
#define JABS_RUNTIME_JULIA_REALFUNCTIONS_H

#include "jabs/Support/LLVM.h"

namespace jabs {

/// A function of one argument ignores the second.
using RealFunction = double (*)(double, double);

/// What the builtin `name`, such as `libm_sin`, computes; else null.
RealFunction findRealFunction(StringRef name);

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_REALFUNCTIONS_H
