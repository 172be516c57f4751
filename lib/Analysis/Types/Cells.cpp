//===- Cells.cpp - Globals and boxes, from all of their stores ------------===//

#include "Cells.h"

#include "Specializations.h"
#include "mlir/IR/Dominance.h"
#include "mlir/IR/Matchers.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using mlir::Operation;

/// The join of what may be stored to a cell. The stores may depend on it in
/// turn, so it is one more node of the driver's graph.
class jabs::CellSummary : public Summary {
public:
  CellSummary(Cells &cells, Cell &cell)
      : value(cell.settled), cells(cells), cell(cell) {}

  Fact value;

private:
  void advance() override {
    TypeInference &inference = cells.inference;
    FactLattice &lattice = inference.lattice;
    Fact next = value;
    auto add = [&](Operation *code, Method *method, Type *call) {
      Specialization &writer = inference.specializations().get(
          code, method, factsOfCall(lattice, call));
      if (inference.driver.request(code, writer))
        next = lattice.join(next, writer.stores.lookup(&cell));
    };
    for (Method *method : cell.writers)
      for (Type *call : unionMembers(method->signature))
        add(method->definition, method, call);
    if (cell.seesStatement)
      add(cells.statement, nullptr, makeTuple({core().nothingType}));
    next = isRecursive() ? lattice.widen(value, next) : next;
    if (std::exchange(value, next) != next)
      inference.driver.resultChanged();
  }
  void revisit(Operation *) override {}
  void finish() override {}

  Cells &cells;
  Cell &cell;
};

Cells::Cells(TypeInference &inference) : inference(inference) {}
Cells::~Cells() = default;

//===----------------------------------------------------------------------===//
// Finding cells
//===----------------------------------------------------------------------===//

/// The binding of a global, or the name of a box, that `op` stores to.
static const void *storedKey(Program &program, Operation *op) {
  return llvm::TypeSwitch<Operation *, const void *>(op)
      .Case([&](jl::SetGlobalOp store) -> const void * {
        Module *owner =
            program.findModule(Symbol::get(store.getGlobal().getModule()));
        return owner ? program.lookupOwn(
                           *owner, Symbol::get(store.getGlobal().getName()))
                     : nullptr;
      })
      .Case<jl::NewBoxOp, jl::StoreBoxOp>([](auto store) {
        return store.getVariableAttr().getAsOpaquePointer();
      })
      .Default(nullptr);
}

Cell *Cells::cellOf(Operation *store) {
  const void *key = storedKey(inference.program, store);
  if (!key)
    return nullptr;
  std::unique_ptr<Cell> &cell = cells[key];
  if (!cell) {
    cell = std::make_unique<Cell>();
    cell->settled = Fact().withUnset(isa<jl::SetGlobalOp>(store));
  }
  return cell.get();
}

Cell *Cells::known(const void *key) const {
  const auto *found = cells.find(key);
  bool isHidden =
      inference.loader.isWorldOpen() || inference.loader.mayEvaluate();
  return found == cells.end() || found->second->isOpaque || isHidden
             ? nullptr
             : found->second.get();
}

Cell *Cells::find(Binding &binding) {
  if (!binding.isConst &&
      (assignsAnyName || assignedAsProperty.contains(binding.name->str())))
    return nullptr;
  return known(&binding);
}

Cell *Cells::find(mlir::StringAttr boxedVariable) {
  return known(boxedVariable.getAsOpaquePointer());
}

Cell *Cells::storedBy(Operation *op) {
  return known(storedKey(inference.program, op));
}

//===----------------------------------------------------------------------===//
// Reading
//===----------------------------------------------------------------------===//

CellSummary &Cells::summaryOf(Cell &cell) {
  if (!cell.summary)
    cell.summary =
        summaries.emplace_back(std::make_unique<CellSummary>(*this, cell))
            .get();
  return *cell.summary;
}

Inferred Cells::read(Cell &cell, Operation *site) {
  CellSummary &summary = summaryOf(cell);
  cell.isReadByMethods |= !site || site->getParentOp() != statement;
  bool isReady = true;
  if (inference.driver.isSolving())
    isReady = inference.driver.request(site, summary);
  else
    inference.driver.solve(summary);
  return {isReady ? summary.value : Fact(), Effects::Reads | Effects::Assumes};
}

void Cells::dropSummaries() {
  // A closure's method may be added while code is inferred. It was opaque.
  if (summaries.empty() || inference.isBusy())
    return;
  for (auto &[key, cell] : cells)
    cell->summary = nullptr;
  summaries.clear();
  inference.specializations().dropAssumptions();
}

void Cells::invalidate(Cell &cell) {
  if (!cell.summary || cell.isOpaque)
    return;
  // Only a method's specializations outlast the statement that they were for.
  if (cell.isReadByMethods)
    dropSummaries();
  cell.summary = nullptr;
}

//===----------------------------------------------------------------------===//
// Methods
//===----------------------------------------------------------------------===//

/// Notes `M.x = v` and the like, which assign a global without naming it.
void Cells::noteIndirectStores(Operation *op) {
  auto call = dyn_cast<jl::CallOp>(op);
  StringRef name =
      llvm::TypeSwitch<Operation *, StringRef>(op)
          .Case<jl::CallOp, jl::GetGlobalOp>([](auto use) {
            return use.getGlobal() ? use.getGlobalAttr().getName().getValue()
                                   : "";
          })
          .Case([](jl::BuiltinOp builtin) { return builtin.getBuiltin(); })
          .Case([](jl::ConstantOp constant) {
            auto symbol = dyn_cast<jl::SymbolAttr>(constant.getValue());
            return symbol ? symbol.getName().getValue() : "";
          })
          .Default(StringRef());
  if (name != "setproperty!" && name != "setglobal!" && name != "global")
    return;
  jl::SymbolAttr property;
  bool isNew = false;
  if (call && call.getArguments().size() >= 3 &&
      mlir::matchPattern(call.getArguments()[1], mlir::m_Constant(&property)))
    isNew = assignedAsProperty.insert(property.getName()).second;
  else
    isNew = !std::exchange(assignsAnyName, true);
  if (isNew)
    dropSummaries();
}

void Cells::addMethod(Method &method) {
  for (Operation &op : method.definition->getRegion(0).getOps()) {
    noteIndirectStores(&op);
    Cell *cell = cellOf(&op);
    if (cell && (cell->writers.empty() || cell->writers.back() != &method)) {
      invalidate(*cell);
      cell->writers.push_back(&method);
      cell->isOpaque |= method.isGenerated;
      hasWriters = true;
    }
  }
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

/// Whether anything in the statement can read a global after `store`.
static bool maySeeStore(jl::SetGlobalOp store) {
  auto mayRead = [](Operation &op) {
    return isa<jl::GetGlobalOp, jl::CallOp, jl::ApplyOp, jl::InvokeOp,
               jl::BuiltinOp>(op);
  };
  mlir::Block *block = store->getBlock();
  return !isa<jl::ReturnOp>(block->getTerminator()) ||
         llvm::any_of(llvm::make_range(store->getIterator(), block->end()),
                      mayRead);
}

/// What a method has stored stays, even if a later definition changes what it
/// would store now.
void Cells::settleWrittenCells() {
  for (auto &[key, cell] : cells) {
    if (cell->writers.empty() || !known(key))
      continue;
    inference.driver.solve(summaryOf(*cell));
    cell->settled = cell->summary->value;
  }
}

Specialization &Cells::addStatement(jl::ToplevelOp code) {
  llvm::SaveAndRestore current(statement, code.getOperation());
  llvm::MapVector<Cell *, SmallVector<Operation *, 1>> stores;
  for (Operation &op : code.getBody().getOps()) {
    noteIndirectStores(&op);
    if (Cell *cell = cellOf(&op)) {
      stores[cell].push_back(&op);
      auto global = dyn_cast<jl::SetGlobalOp>(op);
      if (!global || maySeeStore(global)) {
        invalidate(*cell);
        cell->seesStatement = true;
      }
    }
  }

  Specialization &inferred = inference.inferEntry(code);
  if (hasAny(inferred.effects, Effects::CallsWriter))
    settleWrittenCells();

  mlir::DominanceInfo dominance(code);
  for (auto &[cell, ops] : stores) {
    // A global that is assigned on every path has lost its earlier value.
    bool isReplaced =
        isa<jl::SetGlobalOp>(ops.front()) &&
        llvm::all_of(code.getBody().getOps<jl::ReturnOp>(),
                     [&](Operation *exit) {
                       return dominance.dominates(ops.front(), exit);
                     });
    Fact kept = cell->settled;
    if (isReplaced)
      kept = cell->seesStatement && !cell->writers.empty()
                 ? kept.withUnset(false)
                 : Fact();
    invalidate(*cell);
    cell->settled = inference.lattice.join(kept, inferred.stores.lookup(cell));
    cell->seesStatement = false;
  }
  return inferred;
}

void Cells::passStatement(jl::ToplevelOp code) {
  bool matters = hasWriters;
  for (Operation &op : code.getBody().getOps()) {
    noteIndirectStores(&op);
    matters |= isa<jl::SetGlobalOp, jl::NewBoxOp>(op);
  }
  if (matters)
    addStatement(code);
}

void Cells::addOpaqueCode(Operation *code) {
  for (Operation &op : code->getRegion(0).getOps()) {
    noteIndirectStores(&op);
    if (Cell *cell = cellOf(&op)) {
      invalidate(*cell);
      cell->isOpaque = true;
    }
  }
}

void Cells::addOpaqueStatement(jl::ToplevelOp code) {
  addOpaqueCode(code);
  // It may have called any of the methods that store.
  for (auto &[key, cell] : cells)
    cell->isOpaque |= !cell->writers.empty();
  dropSummaries();
}
