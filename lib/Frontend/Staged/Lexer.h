//===- Lexer.h - The tokens of the staged language --------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_STAGED_LEXER_H
#define JABS_LIB_FRONTEND_STAGED_LEXER_H

#include "jabs/Support/SourceManager.h"

namespace jabs::stage {

struct Token {
  /// A keyword is a `Symbol`, like punctuation.
  enum class Kind : uint8_t { End, Integer, Name, Symbol };

  Kind kind;
  StringRef text;
  int64_t integer = 0;

  llvm::SMLoc loc() const { return llvm::SMLoc::getFromPointer(text.data()); }
};

/// The tokens of `text`. The last one is `End`.
llvm::Expected<std::vector<Token>> tokenize(StringRef text,
                                            SourceManager &sources);

} // namespace jabs::stage

#endif // JABS_LIB_FRONTEND_STAGED_LEXER_H
