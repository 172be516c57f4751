//===- PrintLiterals.h - Literals as Julia spells them ----------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_SYNTAX_PRINTLITERALS_H
#define JABS_LIB_FRONTEND_JULIA_SYNTAX_PRINTLITERALS_H

#include "jabs/Frontend/Julia/Syntax.h"

namespace jabs::syntax {

/// Prints what Julia's `repr` gives.
void printLiteral(raw_ostream &os, const Literal &literal);

/// Prints the inside of a string or character literal, with a backslash before
/// each character of `special`.
void printEscaped(raw_ostream &os, StringRef text, StringRef special = "\"$");

/// Prints `text` in quotes, as a raw string.
void printRawString(raw_ostream &os, StringRef text);

} // namespace jabs::syntax

#endif // JABS_LIB_FRONTEND_JULIA_SYNTAX_PRINTLITERALS_H
