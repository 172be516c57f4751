//===- Cells.h - Globals and boxes, from all of their stores ----*- C++ -*-===//
//
// An untyped global, or a captured variable that is assigned again, is a cell.
// The whole program is known, so a cell holds only what some store puts there.
// A method that stores is inferred for its declared signature, which covers
// every call of it. Top-level statements are taken in order, and each leaves
// what it knows for the next.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_ANALYSIS_TYPES_CELLS_H
#define JABS_LIB_ANALYSIS_TYPES_CELLS_H

#include "jabs/Analysis/Types/TypeInference.h"

#include "llvm/ADT/MapVector.h"

namespace jabs {

class CellSummary;

struct Cell {
  /// What it may hold before the current statement.
  Fact settled;
  SmallVector<Method *, 1> writers;
  /// Whether the current statement may read what it stores itself.
  bool seesStatement = false;
  /// Whether code that is not inferred may store to it.
  bool isOpaque = false;
  bool isReadByMethods = false;
  /// Null until it is read, and whenever the above change.
  CellSummary *summary = nullptr;
};

class Cells {
public:
  explicit Cells(TypeInference &inference);
  ~Cells();

  /// Notes the stores in a method of the program.
  void addMethod(Method &method);
  /// Infers a statement, and notes what it leaves in cells.
  Specialization &addStatement(jl::ToplevelOp code);
  /// Notes a statement that nobody needs facts about.
  void passStatement(jl::ToplevelOp code);
  /// Notes a statement that cannot be inferred.
  void addOpaqueStatement(jl::ToplevelOp code);

  /// Notes any other code that is not inferred.
  void addOpaqueCode(mlir::Operation *code);

  /// Null if not all of the stores are known.
  Cell *find(Binding &binding);
  Cell *find(mlir::StringAttr boxedVariable);
  /// The cell that `op` stores to, or null.
  Cell *storedBy(mlir::Operation *op);
  /// What `cell` may hold. It is bottom while `site` has to wait for that.
  Inferred read(Cell &cell, mlir::Operation *site);

  /// Forgets what has been inferred from the contents of cells.
  void dropSummaries();

private:
  friend class CellSummary;

  Cell *known(const void *key) const;
  Cell *cellOf(mlir::Operation *store);
  void noteIndirectStores(mlir::Operation *op);
  CellSummary &summaryOf(Cell &cell);
  void settleWrittenCells();
  void invalidate(Cell &cell);

  TypeInference &inference;
  llvm::MapVector<const void *, std::unique_ptr<Cell>> cells;
  std::vector<std::unique_ptr<CellSummary>> summaries;
  /// The statement that is being inferred, or null.
  mlir::Operation *statement = nullptr;

  bool hasWriters = false;
  /// Names that may be assigned as a property of a module, and whether any may.
  llvm::DenseSet<StringRef> assignedAsProperty;
  bool assignsAnyName = false;
};

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_CELLS_H
