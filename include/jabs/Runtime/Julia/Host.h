//===- Host.h - What the runtime asks of the layers above it ----*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_HOST_H
#define JABS_RUNTIME_JULIA_HOST_H

#include "jabs/Runtime/Julia/Method.h"

namespace mlir {
class Attribute;
class Operation;
} // namespace mlir

namespace jabs {

/// Running code can define things, evaluate syntax and reach parts of the
/// library that are not loaded yet. The loader does that for it.
///
/// A function that fails has left an exception or a halt in the interpreter.
class Host {
public:
  virtual ~Host() = default;

  /// Defines `name` if the library has it in `module`, or if it is the `eval`
  /// or `include` that every module has.
  virtual void loadName(Module &module, Symbol *name) = 0;
  /// Adds the library's methods to `family`. Unless `fully`, it may put off
  /// those that need a value of a type that is not loaded yet.
  virtual void loadMethods(MethodFamily &family, bool fully) = 0;
  /// Whether a library module exports `name` under real Julia.
  virtual bool juliaExports(Module &module, Symbol *name) = 0;
  /// Whether `name` would be defined in `module` under real Julia.
  virtual bool juliaHasName(Module &module, Symbol *name) = 0;
  /// Whether real Julia may have a method for some call of this tuple type for
  /// which our library has none.
  virtual bool juliaHasOtherMethod(Type *call) = 0;

  /// The operation whose region is the code of `method`; for a generated
  /// method, the code for the concrete tuple type `call`. Null on failure.
  virtual mlir::Operation *bodyOf(Method &method, Type *call) = 0;
  /// The method that a `jl.method` operation has defined, or null.
  virtual Method *methodOf(mlir::Operation *definition) = 0;
  /// The value of a constant attribute or of a type attribute. Null on failure.
  virtual Object *valueOf(mlir::Attribute constant) = 0;
  /// Performs a definition, or those in a `jl.define`.
  virtual LogicalResult define(mlir::Operation *definition) = 0;

  /// `Core.eval`. Null on failure, as are the next three.
  virtual Object *eval(Module &module, Object *syntax) = 0;
  /// Evaluates a file, relative to the one that is being loaded.
  virtual Object *include(Module &module, StringRef path) = 0;
  /// `Meta.parseall`.
  virtual Object *parse(StringRef text, StringRef fileName) = 0;
  virtual Object *macroExpand(Module &module, Object *syntax,
                              bool recursively) = 0;
  /// A type that holds every result of a call of this tuple type.
  virtual Type *returnType(Type *call) = 0;
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_HOST_H
