//===- GHCClauseOps.td - Terms, guards and goals -----------*- tablegen -*-===//

#ifndef JABS_DIALECTS_GHC_GHCCLAUSEOPS_TD
#define JABS_DIALECTS_GHC_GHCCLAUSEOPS_TD

include "GHC/GHCBase.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

class GHC_ClauseMemberOp<string mnemonic, list<Trait> traits = []>
    : GHC_Op<mnemonic, !listconcat(traits, [HasParent<"ClauseOp">])>;

/// Its results print as the source variables that they stand for.
class GHC_NamingOp<string mnemonic, list<Trait> traits = []>
    : GHC_ClauseMemberOp<mnemonic, !listconcat(traits, [
          DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmResultNames"]>])> {
  let extraClassDefinition = [{
    void $cppClass::getAsmResultNames(::mlir::OpAsmSetValueNameFn setName) {
      nameValues((*this)->getResults(), setName);
    }
  }];
}

//===----------------------------------------------------------------------===//
// Terms
//===----------------------------------------------------------------------===//

def GHC_VarOp : GHC_NamingOp<"var"> {
  let summary = "a new unbound variable";
  let results = (outs Res<GHC_Term, "", [MemAlloc]>:$result);
  let assemblyFormat = "attr-dict";
}

def GHC_TermOp : GHC_ClauseMemberOp<"term", [Pure]> {
  let summary = "a function symbol applied to terms";
  let description = [{
    ```mlir
    %0 = ghc.term 42
    %1 = ghc.term "[]"
    %2 = ghc.term "."(%0, %1)
    %3 = ghc.term string "text"
    %4 = ghc.term vector(%2, %3)
    ```
  }];
  let arguments = (ins GHC_SymbolAttr:$head, Variadic<GHC_Term>:$arguments);
  let results = (outs GHC_Term:$result);
  let assemblyFormat =
      "custom<Head>($head) (`` `(` $arguments^ `)`)? attr-dict";
  let hasVerifier = 1;
  let extraClassDeclaration = [{
    Symbol getSymbol() { return toSymbol(getHead(), getArguments().size()); }
  }];
}

//===----------------------------------------------------------------------===//
// Guards
//===----------------------------------------------------------------------===//

def GHC_MatchOp : GHC_NamingOp<"match"> {
  let summary = "tests the symbol of a term, and gives its arguments";
  let description = [{
    It waits until the term is bound; `nowait` asserts that it is.

    ```mlir
    ghc.match %n, 0
    %head, %tail = ghc.match nowait %list, "."/2
    ```
  }];
  let arguments = (ins GHC_Term:$term, GHC_SymbolAttr:$head, UnitAttr:$nowait);
  let results = (outs Variadic<GHC_Term>:$arguments);
  let assemblyFormat = [{
    (`nowait` $nowait^)? $term `,` custom<Pattern>($head, type($arguments))
    attr-dict
  }];
  let hasVerifier = 1;
  let extraClassDeclaration = [{
    Symbol getSymbol() { return toSymbol(getHead(), getArguments().size()); }
  }];
}

class GHC_ApplyOp<string mnemonic> : GHC_NamingOp<mnemonic> {
  let arguments = (ins StrAttr:$callee, Variadic<GHC_Term>:$inputs,
                       UnitAttr:$nowait);
  let results = (outs Variadic<GHC_Term>:$outputs);
  let assemblyFormat = [{
    (`nowait` $nowait^)? custom<Builtin>($callee, type($outputs))
    `` `(` $inputs `)` attr-dict
  }];
  let hasVerifier = 1;
  let extraClassDeclaration = [{
    Builtin getBuiltin() { return *lookupBuiltin(getCallee()); }
  }];
}

def GHC_GuardOp : GHC_ApplyOp<"guard"> {
  let summary = "a builtin in a guard";
  let description = [{
    The clause waits for the inputs, and fails if the builtin rejects them.

    ```mlir
    %rest = ghc.guard modulo(%x, %p)
    ghc.guard equal(%rest, %zero)
    ```
  }];
}

def GHC_CommitOp : GHC_ClauseMemberOp<"commit"> {
  let summary = "ends a guard, and chooses the clause";
  let assemblyFormat = "attr-dict";
}

def GHC_FailOp : GHC_ClauseMemberOp<"fail"> {
  let summary = "ends a clause that may wait, but never commits";
  let assemblyFormat = "attr-dict";
}

//===----------------------------------------------------------------------===//
// Goals
//===----------------------------------------------------------------------===//

def GHC_BuiltinOp : GHC_ApplyOp<"builtin"> {
  let summary = "a builtin in a body";
  let description = [{
    If it must wait, it becomes a goal and its results are variables that it
    binds later. The run fails if the builtin rejects its inputs.

    ```mlir
    %sum = ghc.builtin add(%x, %y)
    ```
  }];
}

def GHC_UnifyOp : GHC_ClauseMemberOp<"unify"> {
  let summary = "makes two terms equal, or fails the run";
  let arguments = (ins GHC_Term:$left, GHC_Term:$right);
  let assemblyFormat = "$left `,` $right attr-dict";
}

def GHC_AssignOp : GHC_ClauseMemberOp<"assign"> {
  let summary = "a unification whose left side is known to be unbound";
  let arguments = (ins GHC_Term:$variable, GHC_Term:$value);
  let assemblyFormat = "$variable `,` $value attr-dict";
}

def GHC_CallOp : GHC_ClauseMemberOp<"call", [
    AttrSizedOperandSegments,
    DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "starts a goal";
  let description = [{
    The callee of a `direct` call has one clause, so there is no selection. A
    goal has its parent's priority, unless it is given one, or an amount by
    which to be lower; anything but an integer counts as 0.

    ```mlir
    ghc.call @"main:sift/2"(%xs, %ys)
    ghc.call direct @"main:start/1"(%xs) priority %one lower
    ```
  }];
  let arguments = (ins FlatSymbolRefAttr:$callee, Variadic<GHC_Term>:$arguments,
                       Optional<GHC_Term>:$priority, UnitAttr:$lower,
                       UnitAttr:$direct);
  let assemblyFormat = [{
    (`direct` $direct^)? $callee `(` $arguments `)` (`priority` $priority^)?
    (`lower` $lower^)? attr-dict
  }];
}

#endif // JABS_DIALECTS_GHC_GHCCLAUSEOPS_TD
