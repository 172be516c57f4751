//===- Embedded.h - The library and Julia's API, in the binary --*- C++ -*-===//

#ifndef JABS_BASE_EMBEDDED_H
#define JABS_BASE_EMBEDDED_H

#include "llvm/ADT/StringRef.h"

namespace jabs::embedded {

/// The sources of lib/Base, as a `LibraryIndex` reads them.
llvm::StringRef libraryImage();

/// The tables of lib/Base/Api.
llvm::StringRef juliaNames();
llvm::StringRef juliaTypes();
llvm::StringRef juliaMethods();

} // namespace jabs::embedded

#endif // JABS_BASE_EMBEDDED_H
