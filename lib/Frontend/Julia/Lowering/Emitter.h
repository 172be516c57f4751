//===- Emitter.h - Flow graphs to operations --------------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_EMITTER_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_EMITTER_H

#include "Code.h"
#include "jabs/Dialect/JL/JLOps.h"
#include "mlir/IR/Builders.h"

namespace jabs::syntax::lowering {

/// Writes what a `Unit` holds in SSA form as operations of the jl dialect.
class Emitter {
public:
  /// `fallback` is for code that has no location of its own.
  explicit Emitter(Unit &unit, mlir::LocationAttr fallback = {});

  /// Names the attribute that holds a generated method's `selfName`.
  static constexpr StringLiteral selfNameAttr = "self_name";

  /// Appends the closure types that the unit has gained, and their methods.
  void emitClosures(mlir::Block &out);
  /// Appends the definitions that a statement starts with, and a `jl.toplevel`
  /// for the rest. That is left out if it is empty and `needsValue` is false.
  void emitStatement(Body &body, bool needsValue, mlir::Block &out);
  /// Fills in a region whose entry block has its arguments and nothing else.
  void emitBody(Body &body, mlir::Region &region);

  /// The methods that were emitted without their bodies.
  SmallVector<std::pair<mlir::Operation *, MethodDefinition *>, 4> deferred;

private:
  mlir::Location locate(SMLoc loc);
  mlir::StringAttr string(Symbol *symbol);
  /// Null for empty text.
  mlir::StringAttr optionalString(StringRef text);
  mlir::TypeAttr optionalType(StringRef text);
  jl::GlobalAttr global(Symbol *module, Symbol *name);
  mlir::Attribute literal(const Literal &node);
  mlir::Attribute constant(Node *node);

  template <typename OpType, typename... Args>
  mlir::Value create(const Inst &inst, Args &&...args) {
    return OpType::create(builder, locate(inst.loc), any,
                          std::forward<Args>(args)...);
  }
  mlir::Value emitValue(const Inst &inst, mlir::ValueRange operands);
  mlir::Value emitApply(const Inst &inst);
  void emitInst(Inst &inst);
  void emitTerminator(const Block &block);
  void emitDefine(const Inst &inst);

  void emit(Definition &definition);
  void emit(mlir::Location loc, MethodDefinition &method);
  void emit(mlir::Location loc, const FunctionDeclaration &function);
  void emit(mlir::Location loc, const GlobalDeclaration &variable);
  void emit(mlir::Location loc, const ImportClause &clause);
  void emit(mlir::Location loc, const ExportClause &clause);
  void emit(mlir::Location loc, const TypeDefinition &type);

  Unit &unit;
  mlir::MLIRContext *context;
  mlir::OpBuilder builder;
  jl::ValueType any;
  mlir::StringAttr scope, file;

  mlir::Location lastLocation;
  llvm::SmallDenseMap<const char *, mlir::LocationAttr, 64> locations;
  llvm::SmallDenseMap<Symbol *, mlir::StringAttr, 32> strings;
  llvm::SmallDenseMap<std::pair<Symbol *, Symbol *>, jl::GlobalAttr, 32>
      globals;
};

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_EMITTER_H
