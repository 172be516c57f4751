//===- JLDefinitionOps.td - The top level of a program -----*- tablegen -*-===//

#ifndef JABS_DIALECTS_JL_JLDEFINITIONOPS_TD
#define JABS_DIALECTS_JL_JLDEFINITIONOPS_TD

include "JL/JLBase.td"
include "mlir/IR/OpAsmInterface.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/FunctionInterfaces.td"

/// A definition. It takes effect in the Julia module whose path is `scope`.
class JL_DefinitionOp<string mnemonic, dag ownArguments, string syntax,
                      list<Trait> traits = []>
    : JL_Op<mnemonic, !listconcat(traits, [
          ParentOneOf<["::mlir::ModuleOp", "DefineOp"]>])> {
  let arguments = !con(ownArguments,
                       (ins DefaultValuedStrAttr<StrAttr, "Main">:$scope));
  let assemblyFormat = syntax # " `` custom<Scope>($scope) attr-dict";
}

//===----------------------------------------------------------------------===//
// Modules and names
//===----------------------------------------------------------------------===//

def JL_NewModuleOp : JL_DefinitionOp<"module",
    (ins StrAttr:$moduleName, UnitAttr:$bare, UnitAttr:$root),
    "custom<Name>($moduleName) (`bare` $bare^)? (`root` $root^)?"> {
  let summary = "declares a Julia module";
  let description = [{
    Makes an empty module. Later definitions name it after `in`. A bare module
    does not use `Base`. A root module, which is a package, has no parent: its
    path is its name, and only `jl.import` makes it visible elsewhere.

    ```mlir
    jl.module Geometry
    jl.function area in Main.Geometry
    jl.module Units root
    jl.function metres in Units
    ```
  }];
}

def JL_ImportOp : JL_DefinitionOp<"import",
    (ins StrAttr:$path, OptionalAttr<StrAttr>:$member,
         OptionalAttr<StrAttr>:$alias, UnitAttr:$isUsing),
    "(`using` $isUsing^)? $path (`:` $member^)? (`as` $alias^)?"> {
  let summary = "one clause of `import` or `using`";
  let description = [{
    The path is spelt as in Julia, leading dots included.

    ```mlir
    jl.import using ".Geometry"
    jl.import "Base" : "show" as "display"
    ```
  }];
}

def JL_ExportOp : JL_DefinitionOp<"export", (ins StrArrayAttr:$names),
                                  "$names"> {
  let summary = "offers names to modules that use this one";
}

def JL_GlobalOp : JL_DefinitionOp<"global",
    (ins StrAttr:$globalName, OptionalAttr<JL_TypeAttr>:$declaredType),
    "custom<Name>($globalName) (`:` custom<TypeAttr>($declaredType)^)?"> {
  let summary = "declares a global variable, perhaps with a type";
}

def JL_FunctionOp : JL_DefinitionOp<"function", (ins StrAttr:$functionName),
                                    "custom<Name>($functionName)"> {
  let summary = "declares a generic function without methods";
}

//===----------------------------------------------------------------------===//
// Types
//===----------------------------------------------------------------------===//

/// `header` is the type's name and parameters, spelt as in Julia.
class JL_TypeDefinitionOp<string mnemonic, dag ownArguments, string prefix,
                          string suffix>
    : JL_DefinitionOp<mnemonic,
          !con((ins JL_TypeAttr:$header, OptionalAttr<JL_TypeAttr>:$supertype),
               ownArguments),
          prefix # " custom<TypeHeader>($header, $supertype) " # suffix>;

def JL_AbstractTypeOp : JL_TypeDefinitionOp<"abstract_type", (ins), "", ""> {
  let summary = "declares an abstract type";
  let description = [{
    ```mlir
    jl.abstract_type Container{T} <: Any
    ```
  }];
}

def JL_PrimitiveTypeOp : JL_TypeDefinitionOp<"primitive_type",
    (ins ConfinedAttr<I64Attr, [IntPositive]>:$bits), "", "`bits` $bits"> {
  let summary = "declares a type of plain bits";
  let hasVerifier = 1;
}

def JL_StructOp : JL_TypeDefinitionOp<"struct",
    (ins UnitAttr:$isMutable, StrArrayAttr:$fieldNames,
         JL_TypeArrayAttr:$fieldTypes, DenseBoolArrayAttr:$fieldIsConst,
         OptionalAttr<I64Attr>:$initialized),
    "(`mutable` $isMutable^)?",
    [{`fields` `` custom<Fields>($fieldNames, $fieldTypes, $fieldIsConst)
      (`initialized` $initialized^)?}]> {
  let summary = "declares a composite type";
  let description = [{
    Constructors are separate methods. `initialized` is the least number of
    fields that one of them sets; it is all of them if left out.

    ```mlir
    jl.struct mutable Ring{T} fields(const value: T, next: Ring{T}) initialized 1
    ```
  }];
  let hasVerifier = 1;
}

def JL_ClosureTypeOp : JL_DefinitionOp<"closure_type",
    (ins StrAttr:$typeName, StrArrayAttr:$captures),
    "$typeName `captures` $captures"> {
  let summary = "declares the type of a local function";
  let description = [{
    A subtype of `Function` with a field and a type parameter for each capture.
    Its methods belong to every world, and their signatures are read when it is
    first called.

    ```mlir
    jl.closure_type "#add#1" captures ["n"]
    jl.method @add of (var"#add#1")(%x) { ... }
    ```
  }];
}

//===----------------------------------------------------------------------===//
// Code
//===----------------------------------------------------------------------===//

def JL_MethodOp : JL_Op<"method", [
    IsolatedFromAbove, Symbol, ParentOneOf<["::mlir::ModuleOp", "DefineOp"]>,
    DeclareOpInterfaceMethods<OpAsmOpInterface,
                              ["getAsmBlockArgumentNames"]>]> {
  let summary = "adds a method to a generic function";
  let description = [{
    The header has the signature; in the body every argument is `Any`. If the
    last type is a `Vararg`, that argument is the tuple of the remaining values.

    The method extends the function or type `functionName`, which is declared if
    it is new, or else every value of type `selfType`. The name is left out when
    it is the symbol's.

    ```mlir
    jl.method @width(%i: Interval{T}) where {T<:Real} { ... }
    jl.method @width_1 of width(%xs: Vararg{Int64}) { ... }
    jl.method @call of (Scale)(%x) in Main.Geometry { ... }
    ```

    The body of a `generated` method receives the arguments' types, and returns
    the syntax of the code to run.
  }];
  let arguments = (ins SymbolNameAttr:$sym_name,
                       OptionalAttr<StrAttr>:$functionName,
                       OptionalAttr<JL_TypeAttr>:$selfType,
                       JL_TypeArrayAttr:$argumentTypes,
                       OptionalAttr<StrAttr>:$whereClause,
                       OptionalAttr<StrArrayAttr>:$argumentNames,
                       UnitAttr:$generated,
                       DefaultValuedStrAttr<StrAttr, "Main">:$scope);
  let regions = (region MinSizedRegion<1>:$body);
  let extraClassDeclaration = [{
    /// Whether the last type is spelt as a `Vararg`. An alias is not seen.
    bool hasVarargs();
  }];
  let hasCustomAssemblyFormat = 1;
  let hasVerifier = 1;
  let hasRegionVerifier = 1;
}

def JL_FuncOp : JL_Op<"func", [
    FunctionOpInterface, IsolatedFromAbove, HasParent<"::mlir::ModuleOp">,
    DeclareOpInterfaceMethods<SymbolUserOpInterface>,
    DeclareOpInterfaceMethods<OpAsmOpInterface,
                              ["getAsmBlockArgumentNames"]>]> {
  let summary = "code that is called directly";
  let description = [{
    A function outside every method table. A public one is an entry point for
    inference. `--infer-types` writes a private one for each specialization of
    a method, which it names after `specializes`; such a function takes its
    static parameters as the method does, and varargs as a tuple.
    `selfType` is the type of
    the called value; it stands in brackets if callers must pass that value.

    A function without a body stands for the method of Base that its signature
    selects.

    ```mlir
    jl.func @main(%x: Int64) { ... }
    jl.func private @"f(Int64)"(%x: Int64) -> Float64 of typeof(f) specializes @f { ... }
    jl.func private @"#add#1(Int64)"(%x: Int64) -> Int64 of [var"#add#1"{Int64} ] specializes @add { ... }
    jl.func private @"+(Int64, Int64)"(Int64, Int64) -> Int64 of typeof(+)
    ```
  }];
  let arguments = (ins SymbolNameAttr:$sym_name,
                       TypeAttrOf<FunctionType>:$function_type,
                       OptionalAttr<StrAttr>:$sym_visibility,
                       OptionalAttr<JL_TypeAttr>:$selfType,
                       UnitAttr:$takesSelf,
                       OptionalAttr<FlatSymbolRefAttr>:$method,
                       OptionalAttr<StrArrayAttr>:$argumentNames,
                       OptionalAttr<DictArrayAttr>:$arg_attrs,
                       OptionalAttr<DictArrayAttr>:$res_attrs);
  let regions = (region AnyRegion:$body);
  let extraClassDeclaration = [{
    ::llvm::ArrayRef<::mlir::Type> getArgumentTypes() {
      return getFunctionType().getInputs();
    }
    ::llvm::ArrayRef<::mlir::Type> getResultTypes() {
      return getFunctionType().getResults();
    }
    ::mlir::Region *getCallableRegion() {
      return isExternal() ? nullptr : &getBody();
    }
  }];
  let hasCustomAssemblyFormat = 1;
  let hasVerifier = 1;
  let hasRegionVerifier = 1;
}

def JL_ToplevelOp : JL_Op<"toplevel", [
    IsolatedFromAbove, NoRegionArguments, HasParent<"::mlir::ModuleOp">]> {
  let summary = "a top-level statement";
  let description = [{
    Runs once, when the program reaches it. Each of its calls sees all the
    methods defined so far.
  }];
  let regions = (region MinSizedRegion<1>:$body);
  let assemblyFormat = "attr-dict-with-keyword $body";
  let hasRegionVerifier = 1;
}

def JL_DefineOp : JL_Op<"define", [
    IsolatedFromAbove, NoRegionArguments, NoTerminator, SingleBlock,
    SymbolTable, HasParent<"ToplevelOp">]> {
  let summary = "definitions inside a top-level statement";
  let description = [{
    Performs its definitions each time that it is reached: those under an `if`,
    in a loop or in a `let`.
  }];
  let regions = (region SizedRegion<1>:$body);
  let assemblyFormat = "attr-dict-with-keyword $body";
}

#endif // JABS_DIALECTS_JL_JLDEFINITIONOPS_TD
