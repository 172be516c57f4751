//===- TypeAliases.h - The program's own names for types --------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_TYPEALIASES_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_TYPEALIASES_H

#include "jabs/Runtime/Julia/Program.h"

namespace jabs::builtins {

/// A term that prints as Julia shows `term`: each part that the program has an
/// alias for, such as `const Vec3{T} = Vec{3,T}`, becomes a type of that name.
/// It is good for nothing but printing.
Type *withAliases(Program &program, Type *term);

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_TYPEALIASES_H
