//===- Linkage.h - What compiled code refers to in the process --*- C++ -*-===//

#ifndef JABS_CONVERSION_JLTOLLVM_LINKAGE_H
#define JABS_CONVERSION_JLTOLLVM_LINKAGE_H

#include "jabs/Dialect/JL/JLDialect.h"
#include "jabs/Loader/Loader.h"
#include "llvm/ADT/StringMap.h"

namespace jabs {
struct CachedCall;
} // namespace jabs

namespace jabs::jl {

/// An operation that compiled code leaves to the runtime.
struct Site {
  enum class Kind : uint8_t {
    /// Only a place in the trace of a failure.
    Frame,
    Call,
    Apply,
    Builtin,
    Closure,
    /// These raise the error for a condition, and for an unset variable's name.
    NonBoolean,
    Unset,
    /// These two take no operand.
    UnsetField,
    StackOverflow,
  };
  /// Unless it is a constant, the code passes one word for it: a pointer to the
  /// value or, if there is a `bitsType`, the value's bytes.
  struct Operand {
    Object *constant = nullptr;
    DataType *bitsType = nullptr;
  };

  Kind kind;
  const Builtin *builtin = nullptr;
  TypeName *closureType = nullptr;
  SmallVector<bool> isSplatted = {};
  SmallVector<Operand, 3> operands = {};
  /// Innermost first: there are several where code has been inlined.
  SmallVector<Interpreter::TraceEntry, 2> frames = {};
  CachedCall *cache = nullptr;
};

/// The types, constants, sites and functions that the units of one epoch name
/// in their IR. It must outlive their code.
class Linkage {
public:
  enum class Spelling : uint8_t {
    /// Another process can read the IR, unless it has a pooled constant.
    Portable,
    /// Types are spelt for people, and constants are pooled.
    Readable,
    /// Everything is a number, which is quickest.
    Numbered,
  };

  Linkage(Loader &loader, mlir::MLIRContext &context, Spelling spelling);

  ValueType typeFor(Type *type, bool maybeUnset = false);
  mlir::Attribute attributeFor(Object *value);
  /// Null if the type or constant cannot be read.
  Type *typeOf(mlir::Type type);
  Object *valueOf(mlir::Attribute constant);

  /// The name of the function for calls of this tuple type.
  mlir::StringAttr functionFor(Type *call);
  /// Holds the function's address once it is compiled.
  void *&slotOf(mlir::StringAttr function);

  Site &addSite(Site site) { return sites.emplace_back(std::move(site)); }

  /// The name of the global that stands for `address`.
  StringRef nameOf(const void *address, StringRef kind);
  StringRef nameOf(Object *value);
  /// Null if no global has this name.
  const void *addressOf(StringRef name) const { return addresses.lookup(name); }

  Loader &loader;
  mlir::MLIRContext &context;

private:
  mlir::StringAttr uniqueName(std::string name);

  Spelling spelling;
  llvm::StringMap<unsigned> nameUses;
  DenseMap<Type *, mlir::StringAttr> spellings, functions;
  DenseMap<mlir::Attribute, Type *> types;
  DenseMap<Object *, mlir::Attribute> attributes;
  DenseMap<mlir::Attribute, Object *> values;
  /// Keeps every value that code refers to alive.
  ValueList pool;

  DenseMap<mlir::Attribute, std::unique_ptr<void *>> slots;
  std::deque<Site> sites;
  DenseMap<const void *, StringRef> names;
  llvm::StringMap<const void *> addresses;
};

} // namespace jabs::jl

#endif // JABS_CONVERSION_JLTOLLVM_LINKAGE_H
