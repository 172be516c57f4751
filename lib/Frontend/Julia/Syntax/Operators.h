//===- Operators.h - The tables of Julia's operators ------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_SYNTAX_OPERATORS_H
#define JABS_LIB_FRONTEND_JULIA_SYNTAX_OPERATORS_H

#include "Token.h"

namespace jabs::syntax {

/// Completes `token` as the longest operator at `token.begin`, with its dot and
/// its suffix. Returns false if none starts there.
bool scanOperator(Token &token, const char *end);

/// The end of the run of operator suffixes at `position`.
const char *skipOperatorSuffix(const char *position, const char *end);

/// Whether `c` starts an operator that has a dotted form.
bool startsDottableOperator(char32_t c);

/// Whether `a op b op c` is `a op (b op c)` on this level.
bool isRightAssociative(Precedence level);

} // namespace jabs::syntax

#endif // JABS_LIB_FRONTEND_JULIA_SYNTAX_OPERATORS_H
