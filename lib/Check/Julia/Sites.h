//===- Sites.h - Reading inferred code --------------------------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_JULIA_SITES_H
#define JABS_LIB_CHECK_JULIA_SITES_H

#include "jabs/Analysis/Types/TypeInference.h"

namespace jabs::jl {

/// A set of the exceptions that faults raise.
enum class Exceptions : uint8_t {
  None = 0,
  MethodErrors = 1 << 0,
  UndefVarErrors = 1 << 1,
  TypeErrors = 1 << 2,
  /// What else builtins throw, as for a field that is not there.
  BuiltinErrors = 1 << 3,
  LLVM_MARK_AS_BITMASK_ENUM(BuiltinErrors)
};
LLVM_ENABLE_BITMASK_ENUMS_IN_NAMESPACE();

/// One way in which the program's own code comes to run.
struct Visit {
  Specialization *code;
  /// Null for a statement, and for a method that is taken by its signature.
  const Visit *caller = nullptr;
  /// The call in `caller`.
  mlir::Operation *site = nullptr;
  /// What `site` calls in the library, if the call comes through there.
  Specialization *library = nullptr;
  /// What the callers catch.
  Exceptions caught = Exceptions::None;
  /// Whether no caller has come here for just one member of a union.
  bool isCertain = true;
  /// Whether the chain of calls starts at a signature.
  bool isHypothetical = false;
  /// The member of a union for which `site` comes here, and its source.
  Type *member = nullptr;
  mlir::Operation *source = nullptr;
};

inline auto operationsOf(const Specialization &code) {
  return code.code->getRegion(0).getOps();
}
inline bool isReached(const Specialization &code, mlir::Operation *op) {
  return code.details->effects.contains(op);
}
inline Fact factOf(const Specialization &code, mlir::Value value) {
  return code.details->facts.lookup(value);
}
/// Null unless `op` is a call that is reached.
const ResolvedCall *callAt(const Specialization &code, mlir::Operation *op);
/// Whether it is a method outside the library.
inline bool isProgram(const CallTarget &target) {
  return target.method && !target.method->isLibrary;
}
inline bool callsProgram(const ResolvedCall &call) {
  return llvm::any_of(call.targets, isProgram);
}
/// Whether control may go along this edge.
bool isTaken(TypeInference &inference, const Specialization &code,
             mlir::BlockOperand &edge);
/// The value that a refinement inside a body is about.
mlir::Value subjectOf(const Refinement &refinement);

/// The name of the builtin or global that `op` calls, or else empty.
StringRef calledName(mlir::Operation *op);
bool callsOneOf(mlir::Operation *op, ArrayRef<StringLiteral> names);
/// The field that `op` assigns, if it does and the name is known.
Symbol *fieldSetBy(const Specialization &code, mlir::Operation *op);
/// The global that `op` reads or calls, if any.
GlobalAttr globalReadBy(mlir::Operation *op);
/// The operand that has this position in the tuple type of a site, or null.
mlir::Value operandAt(mlir::Operation *op, size_t position);

bool isKeywordCall(Type *call);
/// The keywords that a call of this tuple type gives, if they are known.
SmallVector<StringRef> keywordsOf(Type *call);
/// For a method of `Core.kwcall`, the keywords that it looks for, and the
/// others that it is given.
SmallVector<StringRef> acceptedKeywords(const Specialization &code);
SmallVector<StringRef> refusedKeywords(const Specialization &code);

/// These need a call of a builtin.
StringRef builtinNameOf(const CallFacts &call);
/// Whether it reads a global of a known module and name.
bool readsGlobal(const CallFacts &call);
bool assertsBool(const CallFacts &call);
/// The type whose field it is about.
Type *fieldOwnerOf(const CallFacts &call);
SmallVector<StringRef> fieldNamesOf(Type *type);

/// The declaration that `type` instantiates; null for a union and the like.
TypeName *nameOf(Type *type);
/// The name of the function or type that a call of this tuple type is to.
Symbol *functionNameOf(Program &program, Type *call);
bool isLibraryType(Program &program, TypeName *name);
bool isAbstract(Type *type);
/// Whether `test` holds of `term`, or of a type that stands anywhere in it.
bool anyTypeIn(Object *term, function_ref<bool(Type *)> test);
inline bool mentionsType(Object *term, Type *part) {
  return anyTypeIn(term, [&](Type *inner) { return inner == part; });
}
/// Whether it is `Nothing` or `Missing`.
bool isAbsence(Type *type);
/// Whether it is the type of what a group of a regular expression captures.
/// Only the pattern tells whether that can be `nothing`.
bool isCapture(Type *type);

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_SITES_H
