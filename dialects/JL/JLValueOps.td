//===- JLValueOps.td - Constants, variables and calls ------*- tablegen -*-===//

#ifndef JABS_DIALECTS_JL_JLVALUEOPS_TD
#define JABS_DIALECTS_JL_JLVALUEOPS_TD

include "JL/JLBase.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/CallInterfaces.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

/// An operation in a body.
class JL_BodyOp<string mnemonic, list<Trait> traits = []>
    : JL_Op<mnemonic, !listconcat(traits, [
          ParentOneOf<["MethodOp", "FuncOp", "ToplevelOp"]>])>;

/// The syntax of a single operand, and of a list of them.
class JL_Operand<string name> {
  string syntax = "custom<Operand>($" # name # ", type($" # name # "))";
}
class JL_Operands<string name> {
  string syntax = "custom<Operands>($" # name # ", type($" # name # "))";
}

/// The syntax of what follows the operands.
class JL_Facts {
  string result = " `` custom<Result>(type($result), attr-dict)";
  string effects = result # " `` custom<Effects>($inferredEffects)";
  string targets = effects # " (`to` custom<Targets>($targets)^)?";
}

/// An operation with one result, whose type is `Any` until it is inferred.
class JL_ValueOp<string mnemonic, list<Trait> traits = []>
    : JL_BodyOp<mnemonic, traits> {
  let results = (outs JL_Value:$result);
}

/// An operation that may have any effect until inference says which it has.
class JL_EffectfulOp<string mnemonic, dag ownArguments, list<Trait> traits = []>
    : JL_ValueOp<mnemonic, !listconcat(traits, [
          DeclareOpInterfaceMethods<MemoryEffectsOpInterface>])> {
  let arguments = !con(ownArguments,
                       (ins OptionalAttr<JL_EffectsAttr>:$inferredEffects));
  let extraClassDefinition = [{
    void $cppClass::getEffects(
        ::llvm::SmallVectorImpl<::mlir::MemoryEffects::EffectInstance> &all) {
      addMemoryEffects(*this, getInferredEffects(), all);
    }
  }];
}

//===----------------------------------------------------------------------===//
// Constants
//===----------------------------------------------------------------------===//

def JL_ConstantOp : JL_ValueOp<"constant", [ConstantLike, Pure]> {
  let summary = "a constant";
  let description = [{
    | Syntax | Attribute |
    |---|---|
    | `5`, `2.5`, `true`, `"text"` | `i64`, `f64`, bool, string |
    | `Int8(5)`, `UInt64(5)`, `Float32(2.5)` | `si8`, `ui64`, `f32` |
    | `nothing` | unit |
    | `:name`, `Char("a")`, `Module("Main")` | `#jl.symbol`, `#jl.char`, `#jl.module` |
    | `Vector{Int64}`, `type "Val{'a'}"` | a type |
    | `(1, 2.5)` | an array |
    | `UnitRange{Int64}(1, 5)`, `typeof(f)()` | `#jl.instance` |
  }];
  let arguments = (ins JL_ConstantAttr:$value);
  let builders = [
    OpBuilder<(ins "::mlir::Attribute":$value), [{
      build($_builder, $_state, ValueType::getAny(value.getContext()), value);
    }]>
  ];
  let hasFolder = 1;
  let assemblyFormat = "custom<Constant>($value)" # JL_Facts<>.result;
}

def JL_SelfOp : JL_ValueOp<"self", [Pure]> {
  let summary = "the value that was called: a function, closure or type";
  let assemblyFormat = JL_Facts<>.result;
}

def JL_StaticParameterOp : JL_ValueOp<"static_parameter", [Pure]> {
  let summary = "the value of one of the method's `where` variables";
  let description = [{
    Variables count from 0, outermost first. The result is unset if the call
    does not determine the variable.
  }];
  let arguments = (ins ConfinedAttr<I64Attr, [IntNonNegative]>:$index);
  let assemblyFormat = "$index" # JL_Facts<>.result;
}

//===----------------------------------------------------------------------===//
// Local variables
//===----------------------------------------------------------------------===//

def JL_UnsetOp : JL_ValueOp<"unset", [Pure]> {
  let summary = "the value of a variable that has not been assigned";
  let description = [{
    It may be passed to a block, narrowed, put in a slot or a new box, or
    tested. Any other use needs a `jl.require_set` first.
  }];
  let assemblyFormat = JL_Facts<>.result;
}

def JL_IsSetOp : JL_ValueOp<"is_set", [Pure]> {
  let summary = "tells whether a variable has been assigned";
  let arguments = (ins JL_Value:$value);
  let assemblyFormat = JL_Operand<"value">.syntax # JL_Facts<>.result;
}

def JL_RequireSetOp : JL_EffectfulOp<"require_set",
    (ins JL_Value:$value, StrAttr:$variable)> {
  let summary = "gives its operand, or throws `UndefVarError` if that is unset";
  let description = [{
    ```mlir
    %1 = jl.require_set %0, "x"
    ```
  }];
  let assemblyFormat =
      JL_Operand<"value">.syntax #
      " `,` $variable" #
      JL_Facts<>.effects;
}

def JL_NarrowOp : JL_ValueOp<"narrow", [NoMemoryEffect]> {
  let summary = "a value, where a condition is known to have an outcome";
  let description = [{
    Gives `value` again. A sparse analysis has one fact for each SSA value, so
    each side of a test needs its own name for the variable that was tested.

    ```mlir
    %1 = jl.narrow %x if %0
    %2 = jl.narrow %x unless %0
    ```
  }];
  let arguments = (ins JL_Value:$value, JL_Value:$condition, BoolAttr:$outcome);
  let assemblyFormat =
      JL_Operand<"value">.syntax #
      " custom<Outcome>($outcome) " #
      JL_Operand<"condition">.syntax #
      JL_Facts<>.result;
}

def JL_AssumeOp : JL_ValueOp<"assume", [NoMemoryEffect]> {
  let summary = "a value, with more that is known of it";
  let description = [{
    Gives `value` again, and carries the `jl.known` that a block's argument
    cannot. Where a call is inlined, it gives a value the type that it had there.

    ```mlir
    %1 = jl.assume %x: Int64 -> Int64 = 5
    ```
  }];
  let arguments = (ins JL_Value:$value);
  let assemblyFormat = JL_Operand<"value">.syntax # JL_Facts<>.result;
}

def JL_NewSlotOp : JL_ValueOp<"new_slot", [MemoryEffects<[MemAlloc]>]> {
  let summary = "a cell that carries a variable into an exception handler";
  let description = [{
    The slot starts unset. Only `jl.store_slot` and `jl.load_slot` may use it,
    and its type is that of its contents.
  }];
  let hasVerifier = 1;
  let assemblyFormat = JL_Facts<>.result;
}

def JL_StoreSlotOp : JL_BodyOp<"store_slot", [MemoryEffects<[MemWrite]>]> {
  let summary = "writes a slot";
  let arguments = (ins JL_Value:$slot, JL_Value:$value);
  let hasVerifier = 1;
  let assemblyFormat =
      JL_Operand<"slot">.syntax #
      " `,` " #
      JL_Operand<"value">.syntax #
      " attr-dict";
}

def JL_LoadSlotOp : JL_ValueOp<"load_slot", [MemoryEffects<[MemRead]>]> {
  let summary = "reads a slot, which may be unset";
  let arguments = (ins JL_Value:$slot);
  let hasVerifier = 1;
  let assemblyFormat = JL_Operand<"slot">.syntax # JL_Facts<>.result;
}

//===----------------------------------------------------------------------===//
// Closures
//===----------------------------------------------------------------------===//

def JL_ClosureOp : JL_ValueOp<"closure", [Pure]> {
  let summary = "makes a local function";
  let description = [{
    Builds a value of a `jl.closure_type`. Each parameter of the result's type
    is `Core.Typeof` of the capture. Methods read captures with the `getfield`
    builtin on `jl.self`.

    ```mlir
    %f = jl.closure "#add#1"(%n)
    ```
  }];
  let arguments = (ins JL_GlobalAttr:$closureType,
                       Variadic<JL_Value>:$captures);
  let assemblyFormat =
      "custom<Global>($closureType) `` " #
      JL_Operands<"captures">.syntax #
      JL_Facts<>.result;
}

def JL_NewBoxOp : JL_ValueOp<"new_box", [MemoryEffects<[MemAlloc]>]> {
  let summary = "the cell of a captured variable that is assigned again";
  let description = [{
    Makes a `Core.Box` that holds `value`, which may be unset. `variable` is the
    same string on every operation that touches this variable's box, and on no
    other: the variable's name, `#`, and a number.
  }];
  let arguments = (ins JL_Value:$value, StrAttr:$variable);
  let assemblyFormat =
      "$variable `,` " #
      JL_Operand<"value">.syntax #
      JL_Facts<>.result;
}

def JL_StoreBoxOp : JL_BodyOp<"store_box", [MemoryEffects<[MemWrite]>]> {
  let summary = "writes a box";
  let arguments = (ins JL_Value:$box, JL_Value:$value, StrAttr:$variable);
  let assemblyFormat =
      "$variable `,` " #
      JL_Operand<"box">.syntax #
      " `,` " #
      JL_Operand<"value">.syntax #
      " attr-dict";
}

def JL_LoadBoxOp : JL_ValueOp<"load_box", [MemoryEffects<[MemRead]>]> {
  let summary = "reads a box, which may be unset";
  let arguments = (ins JL_Value:$box, StrAttr:$variable);
  let assemblyFormat =
      "$variable `,` " #
      JL_Operand<"box">.syntax #
      JL_Facts<>.result;
}

//===----------------------------------------------------------------------===//
// Globals
//===----------------------------------------------------------------------===//

def JL_GetGlobalOp : JL_EffectfulOp<"get_global", (ins JL_GlobalAttr:$global)> {
  let summary = "reads a global, or throws `UndefVarError`";
  let assemblyFormat = "custom<Global>($global)" # JL_Facts<>.effects;
}

def JL_SetGlobalOp : JL_BodyOp<"set_global"> {
  let summary = "assigns a global";
  let description = [{
    The value is converted to the global's declared type, if it has one.

    ```mlir
    jl.set_global total, %0
    jl.set_global const WIDTH, %1
    ```
  }];
  let arguments = (ins JL_GlobalAttr:$global, JL_Value:$value,
                       UnitAttr:$isConst);
  let assemblyFormat =
      "(`const` $isConst^)? custom<Global>($global) `,` " #
      JL_Operand<"value">.syntax #
      " attr-dict";
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

def JL_CallOp : JL_EffectfulOp<"call",
    (ins OptionalAttr<JL_GlobalAttr>:$global, Variadic<JL_Value>:$inputs,
         OptionalAttr<JL_TargetArrayAttr>:$targets),
    [DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "calls a value, by dynamic dispatch";
  let description = [{
    The called value is `global` if there is one, and else the first operand.
    Inference records in `targets` what the call can reach.

    ```mlir
    %1 = jl.call "+"(%x, %0)
    %2 = jl.call %f(%1) -> Int64 effects(none) to [@"f(Int64)"]
    ```
  }];
  let extraClassDeclaration = [{
    /// The called value; null if it is a global.
    ::mlir::Value getCallee() {
      return getGlobal() ? ::mlir::Value() : getInputs().front();
    }
    ::mlir::OperandRange getArguments() {
      return getInputs().drop_front(getGlobal() ? 0 : 1);
    }
  }];
  let hasVerifier = 1;
  let assemblyFormat =
      "custom<Call>($global, $inputs, type($inputs))" #
      JL_Facts<>.targets;
}

def JL_ApplyOp : JL_EffectfulOp<"apply",
    (ins JL_Value:$callee, Variadic<JL_Value>:$arguments,
         DenseBoolArrayAttr:$isSplatted,
         OptionalAttr<DenseI64ArrayAttr>:$lengths,
         OptionalAttr<JL_TargetArrayAttr>:$targets),
    [DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "a call with splatted arguments";
  let description = [{
    A splatted operand is a tuple or an `Array`; lowering passes other iterables
    through `Base.splatted`. If inference knows how many values each splatted
    operand gives, it records that in `lengths`, with the call's `targets`.

    ```mlir
    %1 = jl.apply %f(%x, %rest ...)
    ```
  }];
  let hasVerifier = 1;
  let assemblyFormat =
      JL_Operand<"callee">.syntax #
      " `` custom<Splats>($arguments, type($arguments), $isSplatted)" #
      JL_Facts<>.targets #
      " (`lengths` $lengths^)?";
}

def JL_InvokeOp : JL_EffectfulOp<"invoke",
    (ins FlatSymbolRefAttr:$callee, Variadic<JL_Value>:$inputs,
         UnitAttr:$hasSelf),
    [CallOpInterface, DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "calls a `jl.func` directly";
  let description = [{
    The called value stands in brackets. It is left out if the function's type
    for it has a single value. A function with a body gets one operand for each
    of its arguments, so varargs come as a tuple.

    ```mlir
    %1 = jl.invoke @"f(Int64)"(%x: Int64) -> Int64
    %2 = jl.invoke @"#add#1(Int64)"[%closure](%x: Int64) -> Int64
    ```
  }];
  let extraClassDeclaration = [{
    ::mlir::OperandRange getArguments() {
      return getInputs().drop_front(getHasSelf() ? 1 : 0);
    }

    // CallOpInterface. No argument or result has attributes.
    ::mlir::CallInterfaceCallable getCallableForCallee() {
      return getCalleeAttr();
    }
    void setCalleeFromCallable(::mlir::CallInterfaceCallable callee) {
      setCalleeAttr(::llvm::cast<::mlir::FlatSymbolRefAttr>(
          ::llvm::cast<::mlir::SymbolRefAttr>(callee)));
    }
    ::mlir::OperandRange getArgOperands() { return getArguments(); }
    ::mlir::MutableOperandRange getArgOperandsMutable() {
      return getInputsMutable().slice(getHasSelf() ? 1 : 0,
                                      getArguments().size());
    }
    ::mlir::ArrayAttr getArgAttrsAttr() { return {}; }
    ::mlir::ArrayAttr getResAttrsAttr() { return {}; }
    void setArgAttrsAttr(::mlir::ArrayAttr) {}
    void setResAttrsAttr(::mlir::ArrayAttr) {}
    ::mlir::Attribute removeArgAttrsAttr() { return {}; }
    ::mlir::Attribute removeResAttrsAttr() { return {}; }
  }];
  let hasVerifier = 1;
  let assemblyFormat =
      "$callee `` custom<InvokeInputs>($hasSelf, $inputs, type($inputs))" #
      JL_Facts<>.effects;
}

def JL_BuiltinOp : JL_EffectfulOp<"builtin",
    (ins StrAttr:$builtin, Variadic<JL_Value>:$arguments)> {
  let summary = "calls a builtin function";
  let description = [{
    ```mlir
    %1 = jl.builtin add_int(%x, %y)
    %2 = jl.builtin new(%type, %1)
    ```
  }];
  let assemblyFormat =
      "custom<Name>($builtin) `` " #
      JL_Operands<"arguments">.syntax #
      JL_Facts<>.effects;
}

#endif // JABS_DIALECTS_JL_JLVALUEOPS_TD
