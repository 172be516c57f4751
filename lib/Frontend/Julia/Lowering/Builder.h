//===- Builder.h - Syntax trees to flow graphs ------------------*- C++ -*-===//
//
// One pass over the tree. Entering a scope first finds the names that it binds,
// so every name is known to be local or global when it is met.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_BUILDER_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_BUILDER_H

#include "Scopes.h"
#include "Signature.h"
#include "llvm/Support/SaveAndRestore.h"

namespace jabs::syntax::lowering {

using Value = Inst *;
using Values = SmallVector<Value, 4>;

/// Whether any of `values` is an `Op::Splat`.
bool hasSplat(ArrayRef<Value> values);

/// What becomes of an expression's value.
enum class Use : uint8_t {
  Operand,
  Ignored,
  /// The body returns it. Branching constructs do that in each of their arms.
  Returned,
};

/// Whether a top-level statement only defines things, so that its value is of
/// no interest.
bool isDefinition(Node *statement);

/// The names that the code of a generated method can use.
struct GeneratedNames {
  Symbol *self = nullptr;
  SmallVector<Symbol *, 4> arguments, staticParameters;
};

/// Builds one `Body`.
class Builder {
public:
  /// `outer` is null for a top-level statement.
  Builder(Unit &unit, Scope *outer, Body *parent, SMLoc loc);

  Body *buildStatement(Node *statement);
  Body *buildGenerated(const GeneratedNames &names, Node *code);

private:
  /// Lowers in a new scope for as long as it lives.
  class NestedScope : llvm::SaveAndRestore<Scope *> {
  public:
    explicit NestedScope(Builder &builder);
  };

  //===--------------------------------------------------------------------===//
  // Instructions and blocks (Builder.cpp)
  //===--------------------------------------------------------------------===//

  Value fail(const Twine &message, Fault fault = Fault::Input);
  Value fail(Node *node, const Twine &message, Fault fault = Fault::Input);
  /// Gives new instructions the location of `node` while the result lives.
  llvm::SaveAndRestore<SMLoc> at(Node *node) {
    return {loc, node->loc.isValid() ? node->loc : loc};
  }

  Value emit(Op op, ArrayRef<Value> operands = {});
  Value constant(Node *node);
  Value nothing();
  Value boolean(bool value);
  Value integer(int64_t value);
  Value symbol(Symbol *name);
  Value symbolTuple(ArrayRef<Symbol *> names);
  Value moduleValue(Symbol *path);

  /// A global that is read where it is used, or is part of the call of it.
  Value global(Symbol *module, Symbol *name);
  Value base(StringRef name);
  Value core(StringRef name);
  Value broadcast(StringRef name);
  Value iterators(StringRef name);
  /// Reads `value` now, if it is such a global.
  Value place(Value value);
  Value splat(Value value);
  Value call(Value callee, ArrayRef<Value> arguments);
  Value builtin(StringRef name, ArrayRef<Value> arguments);
  Value tuple(ArrayRef<Value> elements);
  Value unsupported(StringRef what);
  void raise(Value exception);
  template <typename T> void define(T what) {
    define(unit.make<Definition>(loc, std::move(what)));
  }
  void define(Definition *definition);

  Block *newBlock() { return unit.make<Block>(); }
  void startBlock(Block *next);
  void terminate(Op op, ArrayRef<Value> operands, ArrayRef<Block *> targets);
  void jump(Block *target) { terminate(Op::Goto, {}, target); }
  /// Ends the block with a jump to `next`, and starts that.
  void fallInto(Block *next);
  /// Starts a block for whatever follows a jump, and gives a stand-in value.
  Value continueUnreached();
  Body *finish(Value result);

  //===--------------------------------------------------------------------===//
  // Variables (Variables.cpp)
  //===--------------------------------------------------------------------===//

  Variable *newVariable(Symbol *name, Variable::Kind kind, Body *owner);
  Variable *newTemporary();
  /// Starts a new variable, which hides any other of that name.
  Variable *declareVariable(Symbol *name, Variable::Kind kind);
  Variable *bindHidden(Value value);
  /// Declares what `code`, which is directly in the current scope, binds.
  void declareNamesIn(ArrayRef<Node *> code);
  void declareExplicitly(const Declaration &declaration);
  void declareType(const Declaration &declaration);
  /// Starts new variables for the names in a pattern.
  void declareTargets(Node *pattern);
  /// The local that `node` names as this body sees it, or null.
  Variable *findLocal(Node *node);
  Variable *capture(Variable *variable, Body *into);

  Value access(Op op, Variable *variable, ArrayRef<Value> operands = {});
  Value read(Variable *variable) { return access(Op::Read, variable); }
  void write(Variable *variable, Value value);
  void mirrorForHandlers(Variable *variable, Value value);
  Value declaredTypeOf(Variable *variable);
  Value convert(Value type, Value value);
  Value lowerName(Name *name);
  void assignName(Node *name, Value value, bool isConst = false);
  Value lowerIsDefined(Expr *expr);
  Value lowerLocals();

  //===--------------------------------------------------------------------===//
  // Expressions (Expressions.cpp)
  //===--------------------------------------------------------------------===//

  Value lower(Node *node, Use use = Use::Operand);
  Value lowerExpr(Expr *expr, Use use);
  /// Lowers an operator such as `<:`, which is a head and also a function.
  Value lowerHeadAsCall(Expr *expr);
  Value lowerOtherHead(Expr *expr, Use use);
  Value lowerStatements(ArrayRef<Node *> statements, Use use);
  Value lowerScoped(Node *code, Use use);
  Value lowerTypeAssert(Expr *expr);
  Value lowerDot(Expr *expr);
  Value lowerCurly(Expr *expr);
  Value lowerWhere(Node *type, ArrayRef<Node *> parameters);
  Value makeTypeVar(const TypeParameter &parameter);

  //===--------------------------------------------------------------------===//
  // Calls, tuples and broadcasting (Calls.cpp, Broadcasts.cpp)
  //===--------------------------------------------------------------------===//

  /// An entry of a named tuple: `name = value`, `key => value` or `value...`.
  struct Field {
    Symbol *name;
    Value key, value;
  };
  struct Arguments {
    Values positional;
    SmallVector<Field, 2> keywords;
  };

  Value lowerCallee(Node *node);
  Value lowerElement(Node *node);
  Values lowerElements(ArrayRef<Node *> nodes);
  Field lowerField(Node *node);
  void lowerArguments(ArrayRef<Node *> nodes, Arguments &out,
                      bool isFused = false);
  Value lowerCall(Expr *expr);
  Value finishCall(Value callee, const Arguments &arguments);
  Value lowerDo(Expr *expr, Use use);
  Value lowerTuple(Expr *expr);
  Value namedTuple(Value names, ArrayRef<Value> values);
  Value mergeFields(ArrayRef<Field> fields);
  /// `Val(n)` if this is `x ^ n` with a literal `n`, else null.
  Value literalExponent(Node *callee, ArrayRef<Node *> arguments);

  static bool isBroadcast(Node *node);
  /// The operator `+` for a name or a reference `.+`, else null.
  Node *undotted(Node *node);
  /// Lowers an operand of a broadcast, which stays lazy if it is one too.
  Value lowerFused(Node *node);
  Value lowerDotCall(Node *callee, ArrayRef<Node *> nodes);
  Value lowerDotComparison(Expr *expr);
  Value lowerDotAssign(Node *target, Symbol *op, Node *source);

  //===--------------------------------------------------------------------===//
  // Indexing, arrays and generators (Arrays.cpp)
  //===--------------------------------------------------------------------===//

  /// What `begin` and `end` refer to. `dimension` is null for a sole index.
  struct Indexing {
    Variable *array = nullptr, *dimension = nullptr;
  };

  static bool usesBounds(ArrayRef<Node *> indices);
  Arguments lowerIndices(Value array, ArrayRef<Node *> indices);
  /// Calls `callee(leading..., indices...)`.
  Value callIndexed(Value callee, ArrayRef<Value> leading, Arguments indices);
  Value lowerBound(StringRef function);
  Values lowerArrayElements(ArrayRef<Node *> nodes);
  Value lowerArrayLiteral(Expr *expr);
  Value lowerRows(ArrayRef<Node *> rows, Values arguments, bool isTyped);
  Value lowerNCat(ArrayRef<Node *> args, Values arguments, bool isTyped);
  Value lowerComprehension(Expr *expr);
  Value lowerGenerator(Expr *expr);
  Value lowerGeneratorFunction(Node *pattern, Node *code);

  //===--------------------------------------------------------------------===//
  // Assignments (Assignments.cpp)
  //===--------------------------------------------------------------------===//

  Value lowerAssignment(Expr *expr, Use use, bool isConst = false);
  Value lowerIndexAssignment(Expr *target, Node *source);
  Value lowerPropertyAssignment(Expr *target, Node *source);
  Value lowerParallelAssignment(Expr *targets, Expr *sources, bool isConst);
  Value lowerUpdate(Node *target, function_ref<Value(Value)> compute);
  Value lowerDeclaration(Expr *expr, Use use, bool isConst = false);
  Value lowerConst(Expr *expr, Use use);
  /// Declares a global's type if `target` is `global::T`, and takes it off.
  Node *declareGlobalType(Node *target);
  void assign(Node *target, Value value, bool isConst = false);
  void destructure(ArrayRef<Node *> targets, Value value, bool isConst);
  void destructureProperties(Expr *targets, Value value, bool isConst);

  //===--------------------------------------------------------------------===//
  // Branches and loops (Conditions.cpp, Loops.cpp)
  //===--------------------------------------------------------------------===//

  /// Where the arms of a branching expression meet.
  struct Join {
    Use use;
    Block *block;
    Variable *result;
    size_t firstCondition;
  };
  struct Loop {
    Destination exit, next;
  };

  Join makeJoin(Use use);
  void arrive(const Join &join, Value value);
  Value finishJoin(const Join &join);
  void branch(Value condition, Block *onTrue, Block *onFalse);
  void branch(Value condition, Block *onTrue, Block *onFalse,
              ArrayRef<Variable *> tested);
  void lowerCondition(Node *node, Block *onTrue, Block *onFalse);
  void lowerNegatedChain(Expr *negation, Block *onTrue, Block *onFalse);
  /// Tests all but the last operand of a chain of `&&` or `||`, and gives that.
  Node *lowerChainPrefix(Expr *expr, Block *shortCircuit);
  /// Tests all but the last link of a comparison, and gives that one's value.
  Value lowerComparisonPrefix(Expr *expr, Block *onFalse);
  /// Calls `lowerArm` in each arm of an `if`; with null for a missing `else`.
  void lowerArms(Expr *expr, function_ref<void(Node *)> lowerArm);
  Value lowerIf(Expr *expr, Use use);
  Value lowerShortCircuit(Expr *expr, Use use);
  Value lowerComparison(Expr *expr, Use use);

  Value lowerLet(Expr *expr, Use use);
  Value lowerWhile(Expr *expr);
  Value lowerFor(Expr *expr);
  void lowerIteration(ArrayRef<Node *> bindings, Node *code, Block *done,
                      const Destination &exit, Declarations &outerNames);
  void lowerLoopBody(Node *code, const Destination &exit);
  Node *declareLoopTargets(Node *pattern);

  //===--------------------------------------------------------------------===//
  // Jumps and exceptions (Jumps.cpp)
  //===--------------------------------------------------------------------===//

  struct PendingGoto {
    Symbol *label;
    SMLoc loc;
    Block *block;
    Region *region;
  };

  Destination here(Block *target) {
    return {Destination::Kind::Jump, target, region};
  }
  /// Leaves the regions on the way to `destination`, and goes there.
  void leave(const Destination &destination, Value value = nullptr);
  void emitReturn(Value value);
  Value lowerReturn(Expr *expr);
  Value lowerLoopExit(Expr *expr);
  Value lowerGotoOrLabel(Expr *expr);
  void resolveGotos();

  void enterRegion(Region::Kind kind);
  Region *enterTry(Region::Kind kind);
  /// Enters the handler of a `try`, and gives the exception.
  Value startHandler(Region *tried);
  Value lowerTry(Expr *expr, Use use);
  Value lowerTryCatch(Expr *expr, Use use);
  Value lowerTryFinally(Expr *expr, Use use);
  void copyFinally(Region *tried, Node *code);
  void shareFinally(Region *tried, Node *code);
  /// Goes on to where control was going before a `finally` clause.
  void resume(const Region::Exit &exit);

  //===--------------------------------------------------------------------===//
  // Quotation (Quotation.cpp)
  //===--------------------------------------------------------------------===//

  /// Builds `node` as a value. A `$` is code if it takes `level` to zero; with
  /// no level, none is.
  Value lowerQuoted(Node *node, std::optional<unsigned> level);
  Value lowerQuotedExpr(Expr *expr, std::optional<unsigned> level);
  Value lowerQuotedLine(LineNumber *line);

  //===--------------------------------------------------------------------===//
  // Types in definitions (TypeText.cpp)
  //===--------------------------------------------------------------------===//

  struct TypeContext {
    /// The `where` variables, and other names that must stay as they are.
    SmallVector<Symbol *, 4> bound;
    /// The local function whose signature it is, if any.
    Closure *closure = nullptr;
    bool usesCaptures = false;
  };

  /// Rewrites a type so that the loader can evaluate it in the module.
  Node *portable(Node *type, TypeContext &context, bool isUnderCall = false);
  Node *portableName(Name *name, TypeContext &context, bool isUnderCall);
  Node *portableWhere(Expr *expr, TypeContext &context, bool isUnderCall);
  void makePortable(TypeParameter &parameter, TypeContext &context);
  /// Evaluates `node` now into a hidden global, and gives the name of that; or
  /// else gives a `let` for the loader to evaluate.
  Node *hide(Node *node, const TypeContext &context);
  /// The source of a portable type; empty for null.
  StringRef spell(Node *type);
  Node *coreName(StringRef name);
  Node *baseName(StringRef name);
  /// The `where` variable for one of a closure's `signatureVariables`.
  static Symbol *signatureVariableName(size_t index);

  //===--------------------------------------------------------------------===//
  // Functions (Functions.cpp, Methods.cpp, Keywords.cpp)
  //===--------------------------------------------------------------------===//

  /// One `function` expression, which may give several methods.
  struct Function {
    Signature signature;
    Node *code = nullptr;
    /// The called value, whose type is never null.
    Parameter self = {};
    /// The global function, if it is named without a module.
    Symbol *globalName = nullptr;
    /// What its methods are called in the IR.
    StringRef label = {};
    Closure *closure = nullptr;
    bool isGenerated = false, isGeneratorBody = false;
    /// The methods, if they are global.
    SmallVector<Definition *, 2> methods = {};
  };
  enum class MethodKind : uint8_t {
    Positional,
    /// Of `Core.kwcall`: the keywords and the called value come first.
    KeywordCall,
    /// Of a hidden function: each keyword and the called value come first.
    KeywordBody,
  };
  /// Builds a method's code, given all its arguments.
  using CodeBuilder = llvm::unique_function<Value(Builder &, ArrayRef<Value>)>;

  Value lowerFunction(Expr *expr, Use use);
  Value lowerMacro(Expr *expr, Use use);
  Value lowerEmptyFunction(Node *name, Use use);
  Value lowerAnonymous(Function *function);
  Value lowerLocalFunction(Name *name, Function *function);
  Value lowerGlobalFunction(Expr *expr, Function *function, Use use);
  Node *resolveGlobalCallee(Function *function);
  Closure *newClosure(Symbol *typeName);
  Value makeClosure(Closure *closure);
  void makeSignaturePortable(Function *function, TypeContext &context);
  void defineClosureMethods(Function *function, Closure *closure);
  void publish(Function *function);

  void defineMethods(Function *function);
  void defineOptionalMethods(Function *function, MethodKind kind);
  void defineKeywordMethods(Function *function);
  Definition *makeMethod(Function *function, MethodKind kind,
                         ArrayRef<Parameter> parameters, CodeBuilder buildCode);
  MethodDefinition describeMethod(Function *function, MethodKind kind,
                                  ArrayRef<Parameter> parameters,
                                  ArrayRef<TypeParameter> used);
  /// The `where` variables that a method with these parameters can determine.
  static SmallVector<TypeParameter, 2>
  usedTypeParameters(Function *function, ArrayRef<Parameter> parameters);
  SmallVector<Parameter, 4> leadingParameters(Function *function,
                                              MethodKind kind);
  static void addMethod(Function *function, Definition *method);
  void bindSignature(Function *function, MethodKind kind,
                     ArrayRef<Parameter> parameters,
                     ArrayRef<TypeParameter> used);
  Value addArgument(bool isVariadic);
  void bindArgument(Symbol *name, Value value);
  void bindStaticParameter(Symbol *name, std::optional<unsigned> index,
                           bool isDetermined);
  /// `node` with its macros expanded, if the unit has put that off.
  Node *expanded(Node *node);
  Value lowerDefault(const Parameter &parameter);
  Value lowerFunctionCode(Function *function, ArrayRef<Value> positional);
  /// Appends the values that pass these arguments on to another method.
  void forward(ArrayRef<Parameter> parameters, ArrayRef<Value> arguments,
               Values &out);

  void defineKeywordBody(Function *function, Closure *target);
  Value callKeywordBody(Function *function, Closure *target, Values keywords,
                        ArrayRef<Value> positional);
  Value lowerKeywordDefault(const Parameter &keyword);
  Value lowerKeyword(const Parameter &keyword, Value given,
                     ArrayRef<Symbol *> unknownNames);
  Value lowerKeywordCall(Function *function, Closure *target,
                         ArrayRef<Value> arguments);
  Value lowerDefaultKeywordCall(Function *function, Closure *target,
                                ArrayRef<Value> arguments);

  //===--------------------------------------------------------------------===//
  // Types and modules (Structs.cpp, Modules.cpp)
  //===--------------------------------------------------------------------===//

  struct TypeHeader {
    Symbol *name;
    SmallVector<TypeParameter, 2> parameters = {};
    TypeContext context = {};
  };

  LogicalResult requireToplevel(Expr *expr);
  FailureOr<TypeHeader> lowerTypeHeader(Node *node, TypeDefinition &definition);
  Value lowerAbstractOrPrimitive(Expr *expr);
  SmallVector<Parameter, 4> lowerFields(ArrayRef<Node *> nodes,
                                        TypeHeader &header,
                                        TypeDefinition &definition);
  Value lowerStruct(Expr *expr);
  void defineDefaultConstructors(const TypeHeader &header,
                                 ArrayRef<Parameter> fields);
  void defineConstructor(const TypeHeader &header, ArrayRef<Parameter> fields,
                         bool isConverting);
  Value lowerNewType(Node *callee);
  Value lowerNew(Expr *expr);
  Value construct(Value type, ArrayRef<Value> values);

  Value lowerImport(Expr *expr);
  Value lowerExport(Expr *expr);
  Value lowerNestedToplevel(Expr *expr, Use use);

  //===--------------------------------------------------------------------===//
  // Definitions by `eval` (LateDefinitions.cpp)
  //===--------------------------------------------------------------------===//

  Value makeExpr(StringRef head, ArrayRef<Value> args);
  Value evalInModule(Value syntax);
  /// For a primitive type whose size is computed.
  Value definePrimitiveLate(Expr *expr);
  /// For a global method that a loop defines for several types. Its methods
  /// must have been built, to find what it captures, and are not used.
  void defineMethodLate(Expr *definition, Function *function);

  Unit &unit;
  Arena &arena;
  /// The Julia module that the code is in.
  Symbol *module;
  Body *body;
  Scope *scope;
  SMLoc loc;
  Block *block = nullptr;
  Region *region = nullptr;
  const Loop *loop = nullptr;
  unsigned loopDepth = 0, finallyDepth = 0;
  Indexing indexing;
  Value returnType = nullptr;
  bool isGeneratorBody = false;
  /// The assignments that have passed types through hidden globals.
  Values hiddenStores;
  /// Every value that has been branched on.
  SmallVector<Value, 8> conditions;
  DenseMap<Symbol *, Destination> labels;
  SmallVector<PendingGoto, 0> gotos;
};

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_BUILDER_H
