//===- LoweringContext.h - What lowering works with -------------*- C++ -*-===//

#ifndef JABS_FRONTEND_JULIA_LOWERINGCONTEXT_H
#define JABS_FRONTEND_JULIA_LOWERINGCONTEXT_H

#include "jabs/Frontend/Julia/Syntax.h"
#include "jabs/Support/SourceManager.h"

namespace mlir {
class Attribute;
class Block;
class MLIRContext;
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

struct LoweringContext {
  mlir::MLIRContext &context;
  SourceManager &sources;
  /// Owns the tree, and outlives every `DeferredBody`.
  Arena &arena;
  LoweringHost &host;
  /// The full path of the Julia module that the code is in.
  Symbol *module;
};

} // namespace jabs::syntax

#endif // JABS_FRONTEND_JULIA_LOWERINGCONTEXT_H
