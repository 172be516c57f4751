//===- BuiltinMacros.h - The library macros that C++ expands ----*- C++ -*-===//
//
// Nearly every program has docstrings and annotations. Expanding them here
// saves loading and interpreting a macro for each at start-up.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_LOADER_MACROS_BUILTINMACROS_H
#define JABS_LIB_LOADER_MACROS_BUILTINMACROS_H

#include "Conversion.h"

namespace jabs::macros {

struct BuiltinCall {
  const Environment &environment;
  Module &module;
  llvm::SMLoc loc;
  ArrayRef<syntax::Node *> arguments;
  /// Whether the call stands directly in a block.
  bool isStatement;
};

/// Gives code that counts as the caller's own. It gives null for arguments that
/// it does not know, which then go to the library's definition of the macro.
using BuiltinMacro = syntax::Node *(*)(const BuiltinCall &);

/// Null unless the library's macro of this name, `@` included, is built in.
BuiltinMacro findBuiltinMacro(Symbol *name);
/// The same for the macros of `Test`, when a program is checked.
BuiltinMacro findTestOutline(Symbol *name);

} // namespace jabs::macros

#endif // JABS_LIB_LOADER_MACROS_BUILTINMACROS_H
