//===- JuliaCommands.h - What the commands on Julia share -------*- C++ -*-===//

#ifndef JABS_TOOLS_JABS_JULIACOMMANDS_H
#define JABS_TOOLS_JABS_JULIACOMMANDS_H

#include "Language.h"

#include "jabs/Loader/Loader.h"

namespace jabs::driver {

/// A loader for the invocation, which lasts to the end of the process.
Loader &makeLoader(Invocation &invocation, Loader::Mode mode);
/// `jabs infer --format=html`, on Julia source.
llvm::Expected<int> printJuliaPage(Invocation &invocation);

} // namespace jabs::driver

#endif // JABS_TOOLS_JABS_JULIACOMMANDS_H
