//===- CodeBuilder.h - Makes operations of the LLVM dialect -----*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_CODEBUILDER_H
#define JABS_LIB_CONVERSION_JLTOLLVM_CODEBUILDER_H

#include "jabs/Conversion/LLVMCommon/ArithmeticBuilder.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/Interfaces/FunctionInterfaces.h"
#include "llvm/ADT/StringSet.h"

namespace jabs::jl {

/// What the builders of one module share.
struct ModuleSymbols {
  /// Loads the LLVM dialect.
  explicit ModuleSymbols(mlir::ModuleOp module);

  mlir::ModuleOp module;
  mlir::Type pointer;
  llvm::StringSet<> declared;
  llvm::StringMap<mlir::ArrayAttr> aliasTags;
};

/// A place in memory. Places of different classes never overlap; one without a
/// class may overlap any.
struct Place {
  mlir::Value address;
  StringRef aliasClass;
};

class CodeBuilder : public ArithmeticBuilder {
public:
  enum class Expect : uint8_t { Either, True };

  /// What a function of the runtime may do to memory that compiled code sees.
  enum class Access : uint8_t {
    Any,
    /// It depends only on its arguments, and can be dropped if it is unused.
    None,
    /// It can be dropped too, but depends on what it reads.
    Reads,
    /// It reads or writes only what its arguments point to.
    Arguments,
  };

  CodeBuilder(mlir::RewriterBase &rewriter, mlir::Location loc,
              ModuleSymbols &symbols);

  mlir::Type pointerType() const { return symbols.pointer; }
  mlir::Type structType(ArrayRef<mlir::Type> fields);

  Value word(int64_t value) { return integer(integerType(64), value); }
  Value boolean(bool value) { return integer(integerType(1), value); }
  Value null();
  Value poison(mlir::Type type);
  /// The address of something outside the module, of at least so many bytes.
  Value global(StringRef name, unsigned bytes = 8);

  Value intrinsic(StringRef name, mlir::Type result, ValueRange arguments);
  Value pack(ValueRange fields);
  Value extract(Value packed, unsigned index);

  Value offset(Value address, int64_t bytes);
  Value element(Value address, Value index, unsigned elementBytes);
  /// A loaded pointer is null, or has `reachable` bytes behind it.
  Value load(mlir::Type type, Place place, unsigned reachable = 0,
             bool mayBeNull = true);
  void store(Value value, Place place);
  /// Memory in the frame, which is made at the start of `entry`.
  Value allocateInFrame(Block *entry, mlir::Type type, unsigned count = 1);

  /// `result` may be null. A pointer result is as for `load`.
  Value callRuntime(StringRef name, mlir::Type result, ValueRange arguments,
                    Access access = Access::Any, unsigned reachable = 0);
  /// Calls the function `name` of this module or, if that is empty, the first
  /// argument.
  Value call(StringRef name, mlir::Type result, ValueRange arguments,
             unsigned reachable = 0);
  mlir::FunctionOpInterface createFunction(StringRef name, mlir::Type result,
                                           ArrayRef<mlir::Type> arguments);
  void markInline(mlir::FunctionOpInterface function);
  void markReachable(mlir::FunctionOpInterface function, unsigned argument,
                     unsigned bytes);

  //===--------------------------------------------------------------------===//
  // Control
  //===--------------------------------------------------------------------===//

  /// The first new block splits off what follows the insertion point.
  Block *addBlock(mlir::TypeRange arguments = {});
  void enter(Block *block) { rewriter.setInsertionPointToEnd(block); }
  void jump(Block *target, ValueRange arguments = {});
  void branch(Value condition, Block *ifTrue, Block *ifFalse,
              Expect expect = Expect::Either);
  /// Goes on in a new block if `condition` holds.
  void continueIf(Value condition, Block *otherwise,
                  Expect expect = Expect::True);
  void leave(Value result);
  void unreachable();
  /// Goes on at what was split off, or marks it as never reached.
  void rejoin();
  void abandonRest();

protected:
  mlir::RewriterBase &rewriter;

private:
  mlir::ArrayAttr aliasTag(StringRef aliasClass);
  mlir::ArrayAttr reachableResult(unsigned bytes);

  ModuleSymbols &symbols;
  Block *rest = nullptr;
};

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_CODEBUILDER_H
