//===- Embedded.cpp - The library and Julia's API, inside the binary ------===//

#include "jabs/Base/Embedded.h"

// The assembler copies a file far faster than the compiler reads an array.
#define JABS_EMBED(function, file)                                             \
  asm(".pushsection .rodata." #function ",\"a\"\n"                             \
      "jabs_" #function "_begin: .incbin \"" file "\"\n"                       \
      "jabs_" #function "_end: .byte 0\n"                                      \
      ".popsection");                                                          \
  extern "C" __attribute__((visibility("hidden")))                             \
  const char jabs_##function##_begin[],                                        \
      jabs_##function##_end[];                                                 \
  llvm::StringRef jabs::embedded::function() {                                 \
    return {                                                                   \
        jabs_##function##_begin,                                               \
        static_cast<size_t>(jabs_##function##_end - jabs_##function##_begin)}; \
  }

// NOLINTBEGIN(hicpp-no-assembler, readability-identifier-naming)
JABS_EMBED(libraryImage, JABS_LIBRARY_IMAGE)
JABS_EMBED(juliaNames, JABS_API_FOLDER "/names.tsv")
JABS_EMBED(juliaTypes, JABS_API_FOLDER "/types.tsv")
JABS_EMBED(juliaMethods, JABS_API_FOLDER "/methods.tsv")
// NOLINTEND(hicpp-no-assembler, readability-identifier-naming)
