//===- GHCOps.h - The ghc dialect -------------------------------*- C++ -*-===//

#ifndef JABS_DIALECT_GHC_GHCOPS_H
#define JABS_DIALECT_GHC_GHCOPS_H

#include "jabs/Dialect/GHC/Builtins.h"
#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/Dialect.h"
#include "mlir/IR/OpImplementation.h"
#include "mlir/IR/SymbolTable.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"

#include "jabs/Dialect/GHC/GHCDialect.h.inc"

#define GET_TYPEDEF_CLASSES
#include "jabs/Dialect/GHC/GHCTypes.h.inc"

#define GET_ATTRDEF_CLASSES
#include "jabs/Dialect/GHC/GHCAttributes.h.inc"

namespace jabs::ghc {

/// The file in the locations of a goal that was given apart from the program.
constexpr StringLiteral goalFileName = "<goal>";

bool isSymbol(mlir::Attribute head);
Symbol toSymbol(mlir::Attribute head, unsigned arity);
mlir::Attribute toAttribute(mlir::MLIRContext *context, const Symbol &symbol);

/// Records in a location the source variables that an operation's results, or a
/// block argument, stand for. A name may be empty.
mlir::Location withVariableNames(mlir::Location location,
                                 ArrayRef<StringRef> names);
/// The source variable that `value` stands for; empty if none is known.
StringRef variableName(mlir::Value value);

/// A term, or a goal or test, much as its source has it.
std::string spellValue(mlir::Value value);
std::string spellGoal(mlir::Operation *op);

/// The argument that `op` starts by matching, if it is such a clause. It may be
/// null.
std::optional<unsigned> indexedArgument(mlir::Operation *op);

/// The builtin of a `ghc.guard` or `ghc.builtin`.
std::optional<Builtin> builtinOf(mlir::Operation *op);
/// The operands that must be bound before `op` can do anything.
SmallVector<mlir::Value, 2> awaitedOperands(mlir::Operation *op);

} // namespace jabs::ghc

#define GET_OP_CLASSES
#include "jabs/Dialect/GHC/GHCOps.h.inc"

namespace jabs::ghc {

/// Whether `module` holds a Flat GHC program.
inline bool hasPredicates(mlir::ModuleOp module) {
  return !module.getOps<PredicateOp>().empty();
}

/// The program's `ghc.entry`, or null.
EntryOp findEntry(mlir::ModuleOp module);

} // namespace jabs::ghc

#endif // JABS_DIALECT_GHC_GHCOPS_H
