//===- Code.h - Flow graphs between syntax trees and MLIR -------*- C++ -*-===//
//
// Lowering has three stages. `Builder` turns a tree into flow graphs whose
// instructions read and write variables. `convertToSSA` decides which variables
// need a box or a check, and replaces the rest by values. `Emitter` writes the
// result as operations, and is the only stage that knows MLIR.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_CODE_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_CODE_H

#include "jabs/Frontend/Julia/LoweringContext.h"
#include "llvm/ADT/FunctionExtras.h"
#include "llvm/ADT/MapVector.h"

#include <optional>
#include <variant>

namespace jabs::syntax::lowering {

using llvm::SMLoc;

struct Block;
struct Body;
struct Closure;
struct Definition;
struct Inst;
struct Region;
struct Scope;

/// A local variable as one body sees it. A closure has its own for each
/// variable that it captures.
struct Variable {
  enum class Kind : uint8_t { Local, Argument, StaticParameter, Temporary };

  Symbol *name;
  Kind kind;
  Body *body;
  /// Its position in `body->variables`.
  unsigned index;
  /// If it is captured: what it is in the enclosing body, and the field for it.
  Variable *outer = nullptr;
  Symbol *field = nullptr;
  /// What it is in the body that declares it.
  Variable *root = this;

  /// How many `Region`s and loops enclose its declaration.
  unsigned regionDepth = 0, loopDepth = 0;
  unsigned writeCount = 0;
  /// The local function that definitions under this name add methods to.
  Closure *function = nullptr;
  /// The values and tests that it was computed from, in case it is a flag.
  SmallVector<Inst *, 2> sources = {};
  /// Whether `Op::Bind` may leave it unset.
  bool startsUnset = false;

  // The rest is kept by the root.
  Node *declaredType = nullptr;
  Scope *typeScope = nullptr;
  bool isTypeInProgress = false;
  bool isCaptured = false, isCapturedUnset = false;
  bool isAssignedInClosure = false;
  bool isBoxed = false;
  /// Where a method that cannot share a box takes a copy of it, if anywhere.
  std::optional<SMLoc> copiedAt = {};
  /// Whether its box must exist before its first assignment.
  bool needsEarlyBox = false;
  Symbol *boxName = nullptr;
};

enum class Op : uint8_t {
  // Accesses to `variable`. None is left after `convertToSSA`.
  /// Starts a new, unset binding.
  Declare,
  /// Assigns the operand.
  Write,
  /// Like `Write`, but the operand of a boxed variable is the box.
  Bind,
  Read,
  /// A read that gives an unset value rather than throw.
  Peek,
  /// A read that may throw, after which the variable is known to be set.
  Check,
  /// The operand is the variable's value again, with more known about it.
  Refine,
  /// A read for a closure: of the box, if there is one.
  Capture,
  /// In a handler: the `try` body may have captured the variable.
  AssumeCaptured,
  /// A `typeassert` that is needed only if the variable is boxed.
  AssertIfBoxed,

  // Accesses to `variable` that become operations if they are needed.
  Narrow,
  /// Makes a slot that holds the variable, before a `try`.
  Spill,
  /// Stores a value in a `Spill`'s slot.
  Mirror,
  /// Gives the variable the contents of a `Spill`'s slot.
  Reload,

  // Values that are in no block's list of instructions.
  Argument,
  Phi,
  /// Marks an argument of `Apply` as splatted.
  Splat,

  // Constants.
  /// `constant` is a literal, a spliced value, a name for a symbol, or a tuple.
  Constant,
  Module,
  /// `Val(constant)`.
  Val,

  // Operations of the dialect.
  Self,
  StaticParameter,
  Unset,
  IsSet,
  RequireSet,
  /// Says that the operand is assigned to the variable `name`.
  Mark,
  Closure,
  NewBox,
  LoadBox,
  StoreBox,
  GetGlobal,
  SetGlobal,
  SetConstant,
  Call,
  Apply,
  Builtin,
  Define,
  Catch,
  EndCatch,
  EndTry,
  Goto,
  If,
  Try,
  Return,
  Unreachable,
};

/// An instruction, and the value that it gives.
struct Inst {
  Op op;
  /// Whether it has no effect here, though others with its `op` may.
  bool isRemovable = false;
  bool isLive = false;
  /// Whether `linkDefinitions` has worked out `state`.
  bool hasState = false;
  /// The `VariableState` flags of `variable` after this instruction.
  uint8_t state = 0;
  /// A static parameter's position, a narrowing's outcome, or whether an
  /// argument is variadic.
  unsigned index = 0;
  SMLoc loc = {};
  /// Null for a `GetGlobal` that is not read until something uses it.
  Block *block = nullptr;
  MutableArrayRef<Inst *> operands = {};

  Variable *variable = nullptr;
  /// A global, a module or a builtin.
  Symbol *module = nullptr, *name = nullptr;
  union {
    Node *constant = nullptr;
    Closure *closure;
    Definition *definition;
  };
  /// A variable that this value was assigned to.
  Variable *assignedTo = nullptr;

  /// The definition of `variable` that holds before this instruction.
  Inst *reaching = nullptr;
  /// An equal value to use instead of this one.
  Inst *replacement = nullptr;
  /// The opaque form of its `mlir::Value`.
  const void *emitted = nullptr;
};

struct Edge {
  Block *target;
  SmallVector<Inst *, 2> arguments = {};
};

struct Block {
  SmallVector<Inst *, 8> insts;
  Inst *terminator = nullptr;
  SmallVector<Edge, 2> successors;
  /// Its place in the source.
  unsigned position = 0;

  // Set by `analyzeFlow`, for reachable blocks.
  static constexpr unsigned unreachable = ~0U;
  /// Its place in reverse post-order.
  unsigned order = unreachable;
  SmallVector<Block *, 2> predecessors;
  Block *dominator = nullptr;
  SmallVector<Block *, 2> dominated, frontier;

  // Set by `linkDefinitions`.
  SmallVector<Inst *, 2> phis;
  /// The interval of the walk over the dominator tree that is spent below it.
  unsigned entered = 0, left = 0;

  mlir::Block *emitted = nullptr;

  bool dominates(const Block *other) const {
    return order != unreachable && entered <= other->entered &&
           other->left <= left;
  }
};

/// Where control goes when it leaves a construct.
struct Destination {
  enum class Kind : uint8_t { Jump, Return, Throw };

  Kind kind;
  /// For a jump, the block and the innermost region around it.
  Block *block = nullptr;
  Region *region = nullptr;

  bool operator==(const Destination &) const = default;
};

/// A stretch of code that control cannot leave without an operation.
struct Region {
  enum class Kind : uint8_t { Try, TryWithFinally, Catch };

  /// A way out that has to run the `finally` clause first.
  struct Exit {
    Destination destination;
    Block *block;
    /// What is returned or thrown.
    Variable *value;
  };

  Kind kind;
  Region *parent;
  unsigned depth;
  /// The block that ends in `Op::Try`, and the start of the handler.
  Block *before = nullptr, *handler = nullptr;
  DenseMap<Variable *, Inst *> spills = DenseMap<Variable *, Inst *>();
  SmallVector<Exit, 2> exits = {};
};

/// The code of a method or of a top-level statement.
struct Body {
  SMLoc loc;
  /// The body that the method is defined in.
  Body *parent = nullptr;
  bool isToplevel = false;
  bool hasLabels = false;
  /// What holds the method's captures, and the value to read them from.
  Closure *closure = nullptr;
  Inst *self = nullptr;

  SmallVector<Inst *, 4> arguments;
  /// The first is the entry. They are in reverse post-order after
  /// `analyzeFlow`.
  SmallVector<Block *, 8> blocks;
  SmallVector<Variable *, 8> variables;
  /// Its own variable for each one of `parent` that it captures.
  llvm::SmallMapVector<Variable *, Variable *, 4> captured;
  bool makesClosures = false;
};

/// The captures that the methods of a local function share. A global method has
/// one without a type, and finds its captures in hidden globals.
struct Closure {
  SMLoc loc;
  Symbol *typeName = nullptr;
  /// The field or hidden global for each captured variable.
  llvm::SmallMapVector<Variable *, Symbol *, 4> captures = {};
  llvm::SmallDenseMap<Symbol *, unsigned, 4> usesOfFieldName{};
  /// The variables that signatures mention. Each is captured as `Val{value}`,
  /// ahead of `captures`, so that dispatch can find it in the closure's type.
  SmallVector<Variable *, 1> signatureVariables = {};
  SmallVector<Definition *, 1> methods = {};

  /// The variable that the closure is first assigned to, and whether it never
  /// holds anything else, so that the closure need not capture it.
  Variable *variable = nullptr;
  bool isVariableSelf = false;
  /// Where it is made.
  Region *region = nullptr;
  unsigned loopDepth = 0;
  bool isMade = false;
  /// Whether its method gets copies through `eval`, and not hidden globals.
  bool isLate = false;

  bool isGlobal() const { return !typeName; }
};

//===----------------------------------------------------------------------===//
// Definitions. Types are text, and an empty string is an absent attribute.
//===----------------------------------------------------------------------===//

struct MethodDefinition {
  StringRef symbolHint;
  Symbol *functionName = nullptr;
  StringRef selfType, whereClause;
  SmallVector<Symbol *, 4> argumentNames;
  SmallVector<StringRef, 4> argumentTypes;
  bool isGenerated = false;
  /// What the code of a generated method calls the called value.
  Symbol *selfName = nullptr;
  /// Null until `buildBody` has run.
  Body *body = nullptr;
  llvm::unique_function<void()> buildBody;
};

struct FunctionDeclaration {
  Symbol *name;
};

struct GlobalDeclaration {
  Symbol *name;
  StringRef type;
};

struct ImportClause {
  StringRef path, member, alias;
  bool isUsing;
};

struct ExportClause {
  SmallVector<StringRef, 4> names;
};

struct TypeDefinition {
  enum class Kind : uint8_t { Abstract, Primitive, Struct };

  struct Field {
    Symbol *name;
    StringRef type;
    bool isConst;
  };

  Kind kind;
  StringRef header, supertype;
  uint64_t bits = 0;
  bool isMutable = false;
  SmallVector<Field, 4> fields = {};
  std::optional<unsigned> initialized = {};
};

struct Definition {
  SMLoc loc;
  std::variant<MethodDefinition, FunctionDeclaration, GlobalDeclaration,
               ImportClause, ExportClause, TypeDefinition>
      what;
};

//===----------------------------------------------------------------------===//
// Unit
//===----------------------------------------------------------------------===//

/// Owns everything that is made for one top-level statement.
class Unit {
public:
  Unit(const LoweringContext &context, bool isLazy)
      : context(context), isLazy(isLazy) {}
  Unit(const Unit &) = delete;
  Unit &operator=(const Unit &) = delete;
  ~Unit();

  template <typename T, typename... Args> T *make(Args &&...args) {
    T *object = new (allocator.Allocate<T>()) T{std::forward<Args>(args)...};
    if constexpr (!std::is_trivially_destructible_v<T>)
      destructors.emplace_back(object,
                               [](void *p) { static_cast<T *>(p)->~T(); });
    return object;
  }
  MutableArrayRef<Inst *> copy(ArrayRef<Inst *> values);
  StringRef save(StringRef text) { return text.copy(allocator); }

  /// Makes an instruction that is in no block's list.
  Inst *makeInst(Op op, SMLoc loc, ArrayRef<Inst *> operands = {});
  Inst *append(Block *block, Op op, SMLoc loc, ArrayRef<Inst *> operands = {});
  /// `#name#N`, with a number that is new to the program.
  Symbol *hiddenName(const Twine &name);

  /// Records an error. Only the first is kept; the builder carries on with a
  /// stand-in value, and nothing is emitted.
  void fail(SMLoc loc, const Twine &message, Fault fault = Fault::Input);
  void fail(llvm::Error error);
  bool hasFailed() const { return error.has_value(); }
  llvm::Error takeError();

  /// Defaults and declared types are lowered once for each use, which is
  /// exponential if they nest. So the work is kept in proportion to the input.
  void allowWorkFor(size_t nodes) { workLeft += 64 * nodes; }
  /// Counts the lowering of one node. Fails if there has been an error.
  LogicalResult countWork(SMLoc loc);

  const LoweringContext context;
  /// Whether the bodies of global methods wait, with their macros unexpanded.
  const bool isLazy;
  /// What has been built and not yet emitted, outermost first.
  SmallVector<Body *, 4> bodies;
  SmallVector<Closure *, 2> closures;

private:
  llvm::BumpPtrAllocator allocator;
  SmallVector<std::pair<void *, void (*)(void *)>, 32> destructors;
  std::optional<llvm::Error> error;
  size_t workLeft = 100000;
};

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_CODE_H
