//===- Lowering.h - Julia syntax to the jl dialect --------------*- C++ -*-===//

#ifndef JABS_FRONTEND_JULIA_LOWERING_H
#define JABS_FRONTEND_JULIA_LOWERING_H

#include "jabs/Frontend/Julia/Syntax.h"
#include "jabs/Support/SourceManager.h"
#include "llvm/ADT/FunctionExtras.h"

namespace mlir {
class Attribute;
class Block;
class MLIRContext;
class Operation;
} // namespace mlir

namespace jabs::syntax {

/// What lowering needs from the program that it adds to.
class LoweringHost {
public:
  virtual ~LoweringHost() = default;

  /// A number for generated names that this program has not used before.
  virtual unsigned nextUniqueNumber() = 0;
  /// `hint`, changed as far as needed to be a new symbol of the IR module.
  virtual std::string uniqueSymbolName(StringRef hint) = 0;
  /// The attribute for a value that was spliced into a tree.
  virtual mlir::Attribute constantFor(Object *value) = 0;
  /// Prints a Julia expression that gives `value` in any module.
  virtual void printValue(raw_ostream &os, Object *value) = 0;
  /// Whether each assignment to a local leaves a `jl.assume` of the value, with
  /// the variable's name in its location.
  virtual bool marksAssignments() { return false; }
  /// Expands all the macro calls in `node`.
  virtual llvm::Expected<Node *> expandMacros(Node *node, Symbol *module) = 0;
};

/// Fills in the body of a `jl.method`. The closure types that the body needs,
/// and their methods, are appended to the given block.
using DeferredBody = llvm::unique_function<llvm::Error(mlir::Block &)>;

struct LoweringContext {
  mlir::MLIRContext &context;
  SourceManager &sources;
  /// Owns the tree, and outlives every `DeferredBody`.
  Arena &arena;
  LoweringHost &host;
  /// The full path of the Julia module that the code is in.
  Symbol *module;
};

/// Lowers one top-level statement whose macros are expanded, and appends the
/// definitions and `jl.toplevel` operations for it to `out`. The caller takes
/// `toplevel`, `module` and top-level `block` expressions apart. If the
/// statement's value is not that of a definition, the last operation is a
/// `jl.toplevel` that returns it.
llvm::Error lowerStatement(const LoweringContext &context, Node *statement,
                           mlir::Block &out);

/// Like `lowerStatement`, but leaves the top-level methods with an empty entry
/// block, and hands `defer` the means to finish each. Their bodies may still
/// hold macro calls.
llvm::Error
lowerStatementLazily(const LoweringContext &context, Node *statement,
                     mlir::Block &out,
                     function_ref<void(mlir::Operation *, DeferredBody)> defer);

/// Lowers `body`, which a `generated` method gave and whose macros are
/// expanded, as the body of a copy of that `jl.method`. The copy is appended to
/// `out`, after the closures that it needs.
llvm::Error lowerGeneratedBody(const LoweringContext &context,
                               mlir::Operation *method, Node *body,
                               mlir::Block &out);

} // namespace jabs::syntax

#endif // JABS_FRONTEND_JULIA_LOWERING_H
