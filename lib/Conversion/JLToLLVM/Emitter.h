//===- Emitter.h - Julia's values and failures in LLVM ----------*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_EMITTER_H
#define JABS_LIB_CONVERSION_JLTOLLVM_EMITTER_H

#include "CodeBuilder.h"
#include "Representation.h"

namespace jabs::jl {

/// A function takes the leaves of the called value and of its arguments. It
/// returns a pointer that is null on failure, if its result is boxed; else the
/// leaves of the result, and then whether it succeeded.
struct Signature {
  SmallVector<const Representation *> inputs;
  const Representation *result;
  bool isInModule;
};

/// What the patterns know of the function that is being converted.
struct FunctionState {
  mlir::Block *entry = nullptr;
  /// Returns the pending failure to the caller.
  mlir::Block *failure = nullptr;
  Lowered self;
  const Representation *result = nullptr;
  DenseMap<mlir::Block *, SmallVector<const Representation *>> blockArguments;
  /// The innermost `jl.try` around an operation, and where its failures go.
  DenseMap<mlir::Operation *, mlir::Operation *> guards;
  DenseMap<mlir::Operation *, mlir::Block *> landings;
  /// The memory for the leaves of each slot.
  DenseMap<mlir::Operation *, SmallVector<mlir::Value>> slots;
  /// Memory for the operands of sites, by its length.
  DenseMap<unsigned, mlir::Value> buffers;
};

struct ModuleState {
  ModuleState(mlir::ModuleOp module, Linkage &linkage)
      : linkage(linkage), symbols(module),
        representations(linkage, symbols.pointer) {}

  Linkage &linkage;
  ModuleSymbols symbols;
  Representations representations;
  DenseMap<mlir::Attribute, Signature> signatures;
  FunctionState function;
  bool usesAllocator = false;
};

/// The most concrete types that an object's is compared with in line.
constexpr size_t mostComparisons = 16;

/// The alias class of all that never changes once its object is made.
constexpr StringLiteral immutableClass = "immutable";

/// Emits the code for one operation.
class Emitter : public CodeBuilder {
public:
  Emitter(mlir::RewriterBase &rewriter, mlir::Operation *op, ModuleState &state)
      : CodeBuilder(rewriter, op->getLoc(), state.symbols), state(state),
        op(op) {}

  const Representation &representationOf(Type *type) {
    return state.representations.of(type);
  }

  //===--------------------------------------------------------------------===//
  // Values.cpp
  //===--------------------------------------------------------------------===//

  Value addressOf(Object *object);
  Lowered lowerConstant(Object *value);
  /// What dead code computes.
  Lowered undefined(const Representation &representation);
  Lowered scalar(DataType *type, Value value) {
    return {&representationOf(type), {value}};
  }
  Lowered boxed(Type *type, Value pointer, bool maybeUnset = false) {
    return {&state.representations.boxed(type, maybeUnset), {pointer}};
  }
  /// A value of a type that `Representation::Kind::Fields` holds.
  Lowered record(const Representation &representation, ArrayRef<Lowered> fields,
                 Value box = {});

  /// `value`, which is known to be of the type of `to`.
  Lowered coerce(const Lowered &value, const Representation &to);
  Value box(const Lowered &value);

  /// Emits `body` for each alternative of a tagged value that `isPossible`.
  Lowered
  forEachCase(const Lowered &tagged, const Representation &result,
              function_ref<Lowered(const Lowered &)> body,
              function_ref<bool(const Representation &)> isPossible = {});

  //===--------------------------------------------------------------------===//
  // Tests.cpp
  //===--------------------------------------------------------------------===//

  Value isNotNull(Value pointer) {
    return compare(Compare::Ne, pointer, null());
  }
  Value isSet(const Lowered &value);
  Value isInstance(const Lowered &value, Type *type);
  Value areEgal(const Lowered &a, const Lowered &b);
  Value typeOfObject(Value object);

  //===--------------------------------------------------------------------===//
  // Memory.cpp
  //===--------------------------------------------------------------------===//

  /// How many bytes a pointer to any value of `type` has behind it, or 0.
  static unsigned reachableBytes(Type *type);
  /// An object of a concrete type, with a zeroed payload.
  Value allocate(DataType *type);
  /// Writes the function `allocatorName` at the insertion point.
  void defineAllocator();
  /// Also tells LLVM that it is not negative, so that it can be compared with
  /// the bounds of a loop.
  Value loadSize(Place place);
  Value payloadOf(Value object) { return offset(object, sizeof(Object)); }
  Lowered loadInline(DataType *type, Place place);
  void storeInline(DataType *type, const Lowered &value, Place place);
  /// The result may be unset if the field may be.
  Lowered loadField(DataType *type, Value object, unsigned index);
  void storeField(DataType *type, Value object, unsigned index,
                  const Lowered &value);
  /// A value of the concrete `type`, with these leading fields.
  Lowered construct(DataType *type, ArrayRef<Lowered> fields);

  //===--------------------------------------------------------------------===//
  // Calls.cpp
  //===--------------------------------------------------------------------===//

  /// The first argument of the functions that need the interpreter.
  Value runtime() { return global("jabs_runtime"); }
  Block *failureTarget();
  /// Has the runtime do `site`, and goes on if that succeeds.
  Lowered perform(Site site, ArrayRef<Lowered> operands,
                  const Representation &result);
  /// Ends the block with a `site` that always fails.
  void fail(Site site, ArrayRef<Lowered> operands = {});
  /// Goes on if `condition` holds, and else fails.
  void failUnless(Value condition, Site site, ArrayRef<Lowered> operands = {});

  mlir::Type resultTypeFor(const Representation &result);
  void returnValue(const Lowered &value);
  void returnFailure(const Representation &result);
  /// Calls a compiled function, by name or else at `address`.
  Lowered callNative(mlir::StringAttr name, Value address,
                     ArrayRef<Lowered> inputs, Block *onFailure);
  /// Calls a function that may not be compiled yet.
  Lowered invoke(mlir::StringAttr name, ArrayRef<Lowered> inputs);
  void checkStack();

  ModuleState &state;
  /// Whether the code is rarely run, and should be short rather than quick.
  bool isCold = false;

private:
  Lowered unbox(const Lowered &value, const Representation &to);
  Lowered tag(const Lowered &value, const Representation &to, unsigned index);
  Lowered classify(const Lowered &value, const Representation &to);
  Value boxFields(const Lowered &value);
  Value isObjectInstance(Value object, Type *known, Type *type);
  Value isEgalToUnboxed(const Lowered &unboxed, const Lowered &other);
  Value callSite(Site site, ArrayRef<Lowered> operands, unsigned reachable = 0);

  mlir::Operation *op;
};

/// A block where the values of several paths meet.
class Merge {
public:
  Merge(Emitter &code, const Representation &representation)
      : code(code), representation(representation),
        block(code.addBlock(representation.leaves)) {}

  /// Ends the current block.
  void add(const Lowered &value) {
    Lowered passed = code.coerce(value, representation);
    code.jump(block, passed.leaves);
  }
  Lowered finish() {
    code.enter(block);
    return {&representation,
            SmallVector<mlir::Value, 2>(block->getArguments())};
  }

private:
  Emitter &code;
  const Representation &representation;
  mlir::Block *block;
};

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_EMITTER_H
