//===- Help.cpp - What `--help` says after the options --------------------===//
//
// A test runs each line that starts with `$` in the folder of the examples.
//
//===----------------------------------------------------------------------===//

#include "Help.h"

#include "llvm/ADT/StringSwitch.h"

using llvm::StringLiteral;

constexpr StringLiteral overview = R"(
EXAMPLES:

  Find type errors without running anything:
    $ jabs check loop.jl
  Ask what a call returns:
    $ jabs infer loop.jl 'loop(::Int64)'
  Run a program:
    $ jabs run primes.kl1
  Optimise its IR, and run that:
    $ jabs emit loop.jl | jabs-opt --fold-constants --devirtualize | jabs run -

The extension names the language: .jl Julia, .kl1 or .ghc Flat GHC, .stg the
staged language, .goto the goto language, .mlir or .mlirbc IR. The file - is
standard input, which is IR unless -x says otherwise. The files above come with
jabs, in examples/.

The exit status is 0 for success, 1 if the input is at fault, and 2 if jabs
could not do the job.
)";

constexpr StringLiteral check = R"(
EXAMPLES:

  Check a file; a folder or a package is checked in the same way:
    $ jabs check loop.jl
  Also point out dynamic dispatch and boxed variables:
    $ jabs check --perf loop.jl
  Accept today's findings, and from then on see only new ones:
    $ jabs check --write-baseline=known.json accounts.jl
    $ jabs check --baseline=known.json accounts.jl
  Write findings for a code-scanning service:
    $ jabs check --format=sarif primes.kl1 > findings.sarif

An error fails whenever it is reached, and a warning on some path; either makes
the exit status 1. A note is advice. To accept one finding, end its line with
the comment `# jabs: ignore KIND`.
)";

constexpr StringLiteral emit = R"(
EXAMPLES:

  Read the IR of a program:
    $ jabs emit --locations=false loop.jl
  See it with the inferred types:
    $ jabs emit loop.jl | jabs-opt --infer-types
)";

constexpr StringLiteral infer = R"(
EXAMPLES:

  The return type of a Julia call, whose arguments are types or values:
    $ jabs infer loop.jl 'loop(::Int64)' 'loop(3)'
  The method's source, with the type of each variable and call:
    $ jabs infer --annotate loop.jl 'loop(::Int64)'
  A web page of the whole program, with its types and findings:
    $ jabs infer --format=html accounts.jl > accounts.html
  The modes of Flat GHC predicates:
    $ jabs infer --goal='sift(Ns,Ps)' primes.kl1
  The constants of a goto program:
    $ jabs infer loop.goto
)";

constexpr StringLiteral parse = R"(
EXAMPLES:

  The tree that Julia's Meta.parseall gives:
    $ jabs parse loop.jl
    $ echo 'f(x) = 2x + 1' | jabs parse -x julia -
)";

constexpr StringLiteral run = R"(
EXAMPLES:

  Run a program. Options stand before the file; what follows is the program's:
    $ jabs run loop.jl first second
  Compile at once, and see what is compiled:
    $ jabs run --tier=jit --trace-compile loop.jl
  Try another schedule of Flat GHC goals:
    $ jabs run --seed=7 primes.kl1
  See the code that a generator builds:
    $ jabs run --show-code power.stg
)";

llvm::StringRef jabs::driver::helpFor(llvm::StringRef command) {
  return llvm::StringSwitch<llvm::StringRef>(command)
      .Case("check", check)
      .Case("emit", emit)
      .Case("infer", infer)
      .Case("parse", parse)
      .Case("run", run)
      .Default(overview);
}
