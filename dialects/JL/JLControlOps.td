//===- JLControlOps.td - Branches and exceptions -----------*- tablegen -*-===//

#ifndef JABS_DIALECTS_JL_JLCONTROLOPS_TD
#define JABS_DIALECTS_JL_JLCONTROLOPS_TD

include "JL/JLValueOps.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"

/// A branch. A block's argument may have a wider type than what is passed.
class JL_BranchOp<string mnemonic, list<Trait> traits = []>
    : JL_BodyOp<mnemonic, !listconcat(traits, [
          Terminator, DeclareOpInterfaceMethods<BranchOpInterface>])> {
  let extraClassDeclaration = [{
    bool areTypesCompatible(::mlir::Type from, ::mlir::Type to) {
      return ::llvm::isa<ValueType>(from) && ::llvm::isa<ValueType>(to);
    }
  }];
}

class JL_Edge<string block, string values> {
  string syntax =
      "custom<Edge>($" # block # ", $" # values # ", type($" # values # "))";
}

def JL_GotoOp : JL_BranchOp<"goto", [Pure]> {
  let summary = "an unconditional branch";
  let arguments = (ins Variadic<JL_Value>:$destOperands);
  let successors = (successor AnySuccessor:$dest);
  let assemblyFormat = JL_Edge<"dest", "destOperands">.syntax # " attr-dict";
}

def JL_IfOp : JL_BranchOp<"if", [AttrSizedOperandSegments]> {
  let summary = "branches on a `Bool`, or throws `TypeError` on another value";
  let description = [{
    ```mlir
    jl.if %c, ^then(%x), ^else
    ```
  }];
  let arguments = (ins JL_Value:$condition, Variadic<JL_Value>:$trueOperands,
                       Variadic<JL_Value>:$falseOperands);
  let successors = (successor AnySuccessor:$trueDest, AnySuccessor:$falseDest);
  let assemblyFormat =
      JL_Operand<"condition">.syntax #
      " `,` " #
      JL_Edge<"trueDest", "trueOperands">.syntax #
      " `,` " #
      JL_Edge<"falseDest", "falseOperands">.syntax #
      " attr-dict";
}

def JL_ReturnOp : JL_BodyOp<"return", [Pure, Terminator]> {
  let summary = "returns a value";
  let arguments = (ins JL_Value:$value);
  let assemblyFormat = JL_Operand<"value">.syntax # " attr-dict";
}

def JL_UnreachableOp : JL_BodyOp<"unreachable", [Terminator]> {
  let summary = "ends a block after an operation that never returns";
  let assemblyFormat = "attr-dict";
}

def JL_TryOp : JL_BranchOp<"try", [AttrSizedOperandSegments]> {
  let summary = "installs an exception handler";
  let description = [{
    Goes on at `body`. Until the matching `jl.end_try`, an exception removes the
    handler and goes to `handler`, which begins with `jl.catch`. The handler
    sees SSA values as they were here; later assignments reach it through slots.

    ```mlir
      jl.try ^body catch ^handler
    ^body:
      %0 = jl.call risky()
      jl.end_try
      jl.return %0
    ^handler:
      %e = jl.catch
      jl.end_catch
      jl.return %e
    ```
  }];
  let arguments = (ins Variadic<JL_Value>:$bodyOperands,
                       Variadic<JL_Value>:$handlerOperands);
  let successors = (successor AnySuccessor:$body, AnySuccessor:$handler);
  let assemblyFormat =
      JL_Edge<"body", "bodyOperands">.syntax #
      " `catch` " #
      JL_Edge<"handler", "handlerOperands">.syntax #
      " attr-dict";
}

def JL_EndTryOp : JL_BodyOp<"end_try"> {
  let summary = "removes the innermost exception handler";
  let assemblyFormat = "attr-dict";
}

def JL_CatchOp : JL_ValueOp<"catch"> {
  let summary = "gives the exception that was caught";
  let description = [{
    It is the current exception, for `rethrow()`, until `jl.end_catch`.
  }];
  let assemblyFormat = JL_Facts<>.result;
}

def JL_EndCatchOp : JL_BodyOp<"end_catch"> {
  let summary = "ends the handling of the current exception";
  let assemblyFormat = "attr-dict";
}

#endif // JABS_DIALECTS_JL_JLCONTROLOPS_TD
