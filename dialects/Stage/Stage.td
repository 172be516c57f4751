//===- Stage.td - The stage dialect ------------------------*- tablegen -*-===//

#ifndef JABS_DIALECTS_STAGE_STAGE_TD
#define JABS_DIALECTS_STAGE_STAGE_TD

include "mlir/IR/AttrTypeBase.td"
include "mlir/IR/EnumAttr.td"
include "mlir/IR/OpBase.td"

def Stage_Dialect : Dialect {
  let name = "stage";
  let cppNamespace = "::jabs::stage";
  let summary = "Code generators with shift0 and reset0";
  let description = [{
    A `stage.generator` runs in the present stage, and builds one piece of code
    for the future stage. Operations run in order. Those named `stage.code.*`
    build code.

    `--infer-scopes` writes what it finds as the attributes `stage.type`,
    `stage.effect` and `stage.classifier`. No pass reads them.
  }];
  let useDefaultTypePrinterParser = 1;
  let extraClassDeclaration = [{
    static constexpr ::llvm::StringLiteral typeAttrName = "stage.type";
    static constexpr ::llvm::StringLiteral effectAttrName = "stage.effect";
    static constexpr ::llvm::StringLiteral classifierAttrName =
        "stage.classifier";
  }];
}

def Stage_Value : TypeDef<Stage_Dialect, "Value"> {
  let mnemonic = "value";
  let summary = "present-stage value";
  let description = [{
    An integer, a boolean, a function, a piece of code or a continuation.
  }];
}

def Stage_Form : I32EnumAttr<"Form", "a form of code that binds no name", [
    I32EnumAttrCase<"Add", 0, "add">,
    I32EnumAttrCase<"Subtract", 1, "sub">,
    I32EnumAttrCase<"Multiply", 2, "mul">,
    I32EnumAttrCase<"Divide", 3, "div">,
    I32EnumAttrCase<"Less", 4, "lt">,
    I32EnumAttrCase<"LessOrEqual", 5, "le">,
    I32EnumAttrCase<"Equal", 6, "eq">,
    I32EnumAttrCase<"Int", 7, "int">,
    I32EnumAttrCase<"Bool", 8, "bool">,
    I32EnumAttrCase<"Unit", 9, "unit">,
    I32EnumAttrCase<"Apply", 10, "apply">,
    I32EnumAttrCase<"If", 11, "if">,
    I32EnumAttrCase<"Array", 12, "array">,
    I32EnumAttrCase<"Get", 13, "get">,
    I32EnumAttrCase<"Set", 14, "set">]> {
  let cppNamespace = "::jabs::stage";
}

class Stage_Op<string mnemonic, list<Trait> traits = []>
    : Op<Stage_Dialect, mnemonic, traits>;

class Stage_ValueOp<string mnemonic, list<Trait> traits = []>
    : Stage_Op<mnemonic, traits> {
  let results = (outs Stage_Value:$result);
}

/// One block with between `least` and `most` arguments.
class Stage_Body<int least, int most = least> : Region<
    And<[SizedRegion<1>.predicate,
         CPred<"::jabs::stage::hasArguments($_self, " # least # ", " # most #
               ")">]>,
    "one block with " # least # !if(!eq(least, most), "", " or " # most) #
    !if(!eq(most, 1), " argument", " arguments")>;

//===----------------------------------------------------------------------===//
// Structure
//===----------------------------------------------------------------------===//

def Stage_GeneratorOp : Stage_Op<"generator", [
    IsolatedFromAbove, HasParent<"::mlir::ModuleOp">]> {
  let summary = "a program that yields closed code";
  let regions = (region Stage_Body<0>:$body);
  let assemblyFormat = "$body attr-dict";
  let hasRegionVerifier = 1;
}

def Stage_YieldOp : Stage_Op<"yield", [Terminator]> {
  let summary = "gives the value of a region";
  let arguments = (ins Stage_Value:$value);
  let assemblyFormat = "$value attr-dict";
}

def Stage_BlockOp : Stage_ValueOp<"block"> {
  let summary = "bounds the reach of `stage.code.let` and `stage.code.do`";
  let regions = (region Stage_Body<0>:$body);
  let assemblyFormat = "$body attr-dict";
}

//===----------------------------------------------------------------------===//
// The present stage
//===----------------------------------------------------------------------===//

def Stage_ConstantOp : Stage_ValueOp<"constant"> {
  let summary = "an integer or a boolean";
  let arguments = (ins AnyAttrOf<[I64Attr, BoolAttr]>:$value);
  let assemblyFormat = "attr-dict $value";
}

def Stage_UseOp : Stage_ValueOp<"use"> {
  let summary = "one occurrence of a name";
  let description = [{
    Gives its operand. It carries the place of the occurrence and, for a named
    function, the type that it has there.

    ```mlir
    %1 = stage.use "x" = %0
    ```
  }];
  let arguments = (ins StrAttr:$variable, Stage_Value:$value);
  let assemblyFormat = "$variable `=` $value attr-dict";
}

def Stage_UnboundOp : Stage_ValueOp<"unbound"> {
  let summary = "a name that nothing binds, which has no type";
  let arguments = (ins StrAttr:$variable);
  let assemblyFormat = "$variable attr-dict";
}

def Stage_ComputeOp : Stage_ValueOp<"compute"> {
  let summary = "arithmetic or a comparison on two integers";
  let arguments = (ins Stage_Form:$form, Stage_Value:$lhs, Stage_Value:$rhs);
  let assemblyFormat = "$form `(` $lhs `,` $rhs `)` attr-dict";
  let hasVerifier = 1;
}

def Stage_IfOp : Stage_ValueOp<"if"> {
  let summary = "runs one of two regions";
  let arguments = (ins Stage_Value:$condition);
  let regions = (region Stage_Body<0>:$thenRegion, Stage_Body<0>:$elseRegion);
  let assemblyFormat = "$condition $thenRegion `else` $elseRegion attr-dict";
}

def Stage_FunOp : Stage_ValueOp<"fun"> {
  let summary = "a function";
  let description = [{
    The first argument is the parameter. A second one is the function itself,
    for recursion. A function with a name has its own types, effects and
    classifiers at each use; one without has a single type.

    ```mlir
    %0 = stage.fun "identity" {
    ^bb0(%x: !stage.value):
      stage.yield %x
    }
    ```
  }];
  let arguments = (ins OptionalAttr<StrAttr>:$variable);
  let regions = (region Stage_Body<1, 2>:$body);
  let assemblyFormat = "($variable^)? $body attr-dict";
}

def Stage_ApplyOp : Stage_ValueOp<"apply"> {
  let summary = "calls a function";
  let arguments = (ins Stage_Value:$callee, Stage_Value:$argument);
  let assemblyFormat = "$callee `(` $argument `)` attr-dict";
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

def Stage_ResetOp : Stage_ValueOp<"reset0"> {
  let summary = "runs a region under a delimiter";
  let regions = (region Stage_Body<0>:$body);
  let assemblyFormat = "$body attr-dict";
}

def Stage_ShiftOp : Stage_ValueOp<"shift0"> {
  let summary = "captures the continuation up to the nearest delimiter";
  let description = [{
    Removes the continuation and its delimiter, and runs the region in their
    place. The region's argument is the continuation; the result is whatever is
    thrown to it. This inserts a `let` at the delimiter:

    ```mlir
    %1 = stage.shift0 "k" {
    ^bb0(%k: !stage.value):
      %u = stage.code.let "u" = %0
      %2 = stage.throw "k" = %k(%u)
      stage.yield %2
    }
    ```
  }];
  let arguments = (ins StrAttr:$variable);
  let regions = (region Stage_Body<1>:$body);
  let assemblyFormat = "$variable $body attr-dict";
}

def Stage_ThrowOp : Stage_ValueOp<"throw"> {
  let summary = "resumes a continuation under a new delimiter";
  let arguments = (ins StrAttr:$variable, Stage_Value:$continuation,
                       Stage_Value:$value);
  let assemblyFormat = "$variable `=` $continuation `(` $value `)` attr-dict";
}

//===----------------------------------------------------------------------===//
// Building code
//===----------------------------------------------------------------------===//

def Stage_CodeBuildOp : Stage_ValueOp<"code.build"> {
  let summary = "builds one node of code";
  let description = [{
    `int` and `bool` make a literal of a present-stage value. The operands of
    the other forms are code.

    ```mlir
    %1 = stage.code.build int(%0)
    %2 = stage.code.build add(%1, %1)
    ```
  }];
  let arguments = (ins Stage_Form:$form, Variadic<Stage_Value>:$parts);
  let assemblyFormat = "$form `(` $parts `)` attr-dict";
  let hasVerifier = 1;
}

def Stage_CodeFunOp : Stage_ValueOp<"code.fun"> {
  let summary = "builds a function around the code that its region yields";
  let arguments = (ins StrAttr:$variable);
  let regions = (region Stage_Body<1>:$body);
  let assemblyFormat = "$variable $body attr-dict";
}

def Stage_CodeForOp : Stage_ValueOp<"code.for"> {
  let summary = "builds a loop around the code that its region yields";
  let arguments = (ins StrAttr:$variable, Stage_Value:$first,
                       Stage_Value:$last);
  let regions = (region Stage_Body<1>:$body);
  let assemblyFormat = "$variable `=` $first `to` $last $body attr-dict";
}

def Stage_CodeLetOp : Stage_ValueOp<"code.let"> {
  let summary = "builds a `let` around the code that the rest of its region "
                "yields";
  let description = [{
    The result is the code of the new variable.
  }];
  let arguments = (ins StrAttr:$variable, Stage_Value:$value);
  let assemblyFormat = "$variable `=` $value attr-dict";
}

def Stage_CodeDoOp : Stage_Op<"code.do"> {
  let summary = "puts code before the code that the rest of its region yields";
  let arguments = (ins Stage_Value:$value);
  let assemblyFormat = "$value attr-dict";
}

#endif // JABS_DIALECTS_STAGE_STAGE_TD
