//===- Facts.h - The attributes that --infer-modes writes -------*- C++ -*-===//

#ifndef JABS_DIALECT_GHC_FACTS_H
#define JABS_DIALECT_GHC_FACTS_H

#include "jabs/Support/LLVM.h"

namespace jabs::ghc::fact {

/// On the module: it holds facts; a rewrite has used them.
constexpr StringLiteral inferred = "ghc.inferred",
                        specialized = "ghc.specialized";
/// On a predicate: a polarity for each argument; the moded type of
/// each, then the rules of their grammar; the arguments that start bound.
constexpr StringLiteral modes = "ghc.modes", types = "ghc.types",
                        bound = "ghc.bound";
/// On a clause: no goal ever tries it.
constexpr StringLiteral unreached = "ghc.unreached";
/// On a test or a builtin: it never succeeds; never fails; never waits.
constexpr StringLiteral never = "ghc.never", safe = "ghc.safe",
                        ready = "ghc.ready";
/// On arithmetic or a comparison: no operand is ever bound but to an integer.
constexpr StringLiteral integral = "ghc.integral";
/// For each operand, the constant that it is bound to by then, or `unit`.
constexpr StringLiteral known = "ghc.known";
/// On a unification: the number of a side that no other goal binds.
constexpr StringLiteral first = "ghc.first";
/// On a call: the number of the clause to which it commits, if it ever does.
constexpr StringLiteral selects = "ghc.selects";

} // namespace jabs::ghc::fact

#endif // JABS_DIALECT_GHC_FACTS_H
