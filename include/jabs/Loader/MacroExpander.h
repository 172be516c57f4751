//===- MacroExpander.h - Julia's macros and their hygiene -------*- C++ -*-===//

#ifndef JABS_LOADER_MACROEXPANDER_H
#define JABS_LOADER_MACROEXPANDER_H

#include "jabs/Frontend/Julia/Syntax.h"
#include "jabs/Support/SourceManager.h"

#include <functional>
#include <memory>

namespace jabs {

class Interpreter;
struct Module;

/// Runs macros, and converts between syntax trees and the values that Julia
/// code sees. A function that returns null has failed, and has left an
/// exception or a halt in the interpreter.
///
/// It may be re-entered, as when a macro calls `eval` or needs a library method
/// whose body has macro calls.
class MacroExpander {
public:
  MacroExpander(Interpreter &interpreter, SourceManager &sources,
                syntax::Arena &arena);
  ~MacroExpander();

  /// Expands the macro calls in `node`, which is code of `module` and is left
  /// as it is. The result is `node` itself if there is nothing to expand.
  /// Quoted code is expanded only under `$`. The bodies of `module` and
  /// `toplevel` expressions are left for the caller to expand form by form.
  /// Unless `recursively`, so are the macro calls that a macro returns. Code
  /// that passes through a macro keeps its locations; what the macro itself
  /// wrote is placed at the call.
  syntax::Node *expand(syntax::Node *node, Module &module,
                       bool recursively = true);

  /// The `Expr`, `Symbol` or other value that stands for `node`.
  Object *toValue(syntax::Node *node);
  /// The reverse. The nodes are placed at `fallback`.
  syntax::Node *toSyntax(Object *value, llvm::SMLoc fallback);

  /// Gives the code to put in place of a macro call that has failed, or null.
  using StandIn = std::function<syntax::Node *(syntax::Expr *call, Module &)>;
  /// Expands for checking from now on: failed calls go to `standIn`, and of the
  /// macros of `Test` only the code under test is kept.
  void tolerate(StandIn standIn);

  /// After `expand` has failed, the place of the macro call that was at fault.
  llvm::SMLoc failedCall() const;

private:
  class Impl;
  std::unique_ptr<Impl> impl;
};

} // namespace jabs

#endif // JABS_LOADER_MACROEXPANDER_H
