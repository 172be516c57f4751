//===- JLBase.td - The jl dialect, its type and attributes -*- tablegen -*-===//

#ifndef JABS_DIALECTS_JL_JLBASE_TD
#define JABS_DIALECTS_JL_JLBASE_TD

include "mlir/IR/AttrTypeBase.td"
include "mlir/IR/EnumAttr.td"
include "mlir/IR/OpBase.td"

def JL_Dialect : Dialect {
  let name = "jl";
  let cppNamespace = "::jabs::jl";
  let summary = "Lowered Julia";
  let description = [{
    A module of this dialect is a Julia program after macro expansion and
    lowering. Its operations take effect in order, as the top level of a Julia
    file does: definitions add types, methods and names, and `jl.toplevel` runs
    code that sees the definitions before it.

    An operand's type follows a colon, and a result's an arrow. After that
    stands what else inference has proved: the value if it is a constant (the
    attribute `jl.known`), the effects, and the targets of a call.

    ```mlir
    %2 = jl.call "+"(%0, %1)
    %2 = jl.call "+"(%0: Int64, %1: Int64) -> Int64 = 5 effects(none)
    ```
  }];
  let useDefaultAttributePrinterParser = 1;
  let hasConstantMaterializer = 1;
  let hasOperationAttrVerify = 1;
  let extraClassDeclaration = [{
    /// Names the attribute that holds the proven value of a result.
    static constexpr ::llvm::StringLiteral knownAttrName = "jl.known";
    /// Names the attribute of a module that says it holds inferred facts.
    static constexpr ::llvm::StringLiteral inferredAttrName = "jl.inferred";

    ::mlir::Type parseType(::mlir::DialectAsmParser &parser) const override;
    void printType(::mlir::Type type,
                   ::mlir::DialectAsmPrinter &printer) const override;

  private:
    void registerInliner();
    void registerTypesAndAttributes();
  }];
}

class JL_Op<string mnemonic, list<Trait> traits = []>
    : Op<JL_Dialect, mnemonic, traits>;

//===----------------------------------------------------------------------===//
// The type
//===----------------------------------------------------------------------===//

def JL_Value : TypeDef<JL_Dialect, "Value"> {
  let typeName = "jl.value";
  let summary = "Julia value";
  let description = [{
    A Julia type expression, then `?` if the value may be that of an unset
    variable. Operations write the type bare, and leave out `Any`.

    ```mlir
    !jl.Any
    !jl<Vector{Int64}>
    !jl<Int64?>
    !jl<"Vector{<:Real}">
    ```

    A definition's types are read in its module, and inferred types in `Main`.
    Quotes are needed where the spelling is not made of MLIR's tokens.
  }];
  let parameters = (ins "::mlir::StringAttr":$spelling,
                        "bool":$maybeUnset);
  let builders = [
    TypeBuilder<(ins "::llvm::StringRef":$spelling), [{
      return $_get($_ctxt, ::mlir::StringAttr::get($_ctxt, spelling), false);
    }]>
  ];
  let extraClassDeclaration = [{
    static ValueType getAny(::mlir::MLIRContext *context) {
      return get(context, "Any");
    }
    bool isAny() const { return getSpelling() == "Any" && !getMaybeUnset(); }
  }];
}

def JL_TypeAttr : TypeAttrBase<"::jabs::jl::ValueType", "Julia type">;
def JL_TypeArrayAttr : TypedArrayAttrBase<JL_TypeAttr, "Julia types">;

//===----------------------------------------------------------------------===//
// Attributes
//===----------------------------------------------------------------------===//

class JL_Attr<string name, string attrMnemonic> : AttrDef<JL_Dialect, name> {
  let mnemonic = attrMnemonic;
  let assemblyFormat = "`<` params `>`";
}

def JL_GlobalAttr : JL_Attr<"Global", "global"> {
  let summary = "the name of a global";
  let description = [{
    A name as a module sees it, its imports included. Operations write `f`,
    `"+"`, `Base.iterate` or `Base."+"`; the module is a full path, and `Main`
    if left out.
  }];
  let parameters = (ins "::mlir::StringAttr":$module,
                        "::mlir::StringAttr":$name);
  let builders = [
    AttrBuilder<(ins "::llvm::StringRef":$module, "::llvm::StringRef":$name), [{
      return $_get($_ctxt, ::mlir::StringAttr::get($_ctxt, module),
                   ::mlir::StringAttr::get($_ctxt, name));
    }]>
  ];
}

def JL_SymbolAttr : JL_Attr<"Symbol", "symbol"> {
  let summary = "a `Symbol` constant";
  let parameters = (ins "::mlir::StringAttr":$name);
}

def JL_CharAttr : JL_Attr<"Char", "char"> {
  let summary = "a `Char` constant, as its UTF-8 bytes from the top down";
  let parameters = (ins "uint32_t":$bits);
}

def JL_ModuleAttr : JL_Attr<"Module", "module"> {
  let summary = "a `Module` constant, by its full path";
  let parameters = (ins "::mlir::StringAttr":$path);
}

def JL_InstanceAttr : JL_Attr<"Instance", "instance"> {
  let summary = "a constant of an immutable struct, field by field";
  let parameters = (ins "::jabs::jl::ValueType":$juliaType,
                        "::mlir::ArrayAttr":$fields);
}

def JL_PooledAttr : JL_Attr<"Pooled", "pooled"> {
  let summary = "an object that a macro or `eval` put in running code";
  let description = [{
    An index into the running program's pool. `jabs emit` never writes one.
  }];
  let parameters = (ins "unsigned":$index);
}

def JL_ConstantAttr : Attr<
    CPred<"::jabs::jl::isConstant($_self)">,
    "Julia constant"> {
  let storageType = "::mlir::Attribute";
  let returnType = "::mlir::Attribute";
  let convertFromStorage = "$_self";
  let constBuilderCall = "$0";
}

def JL_TargetAttr : JL_Attr<"Target", "target"> {
  let summary = "one case of a resolved call";
  let description = [{
    A call goes to the first of its targets whose guards hold, and is dispatched
    as usual if none does. `callee` is a `jl.func` or the name of a builtin.
    `guards` is empty, or has a type for the called value and for each argument.
  }];
  let parameters = (ins "::mlir::Attribute":$callee,
                        "::mlir::ArrayAttr":$guards);
}
def JL_TargetArrayAttr : TypedArrayAttrBase<JL_TargetAttr, "call targets">;

def JL_Effects : I32BitEnumAttr<"Effects", "what evaluation may do", [
    I32BitEnumAttrCaseNone<"None", "none">,
    I32BitEnumAttrCaseBit<"Throws", 0, "throws">,
    I32BitEnumAttrCaseBit<"Reads", 1, "reads">,
    I32BitEnumAttrCaseBit<"Writes", 2, "writes">,
    I32BitEnumAttrCaseBit<"Allocates", 3, "allocates">,
    I32BitEnumAttrCaseBit<"Diverges", 4, "diverges">]> {
  let cppNamespace = "::jabs::jl";
  let separator = ", ";
  let genSpecializedAttr = 0;
}
def JL_EffectsAttr : EnumAttr<JL_Dialect, JL_Effects, "effects"> {
  let assemblyFormat = "`<` $value `>`";
}

#endif // JABS_DIALECTS_JL_JLBASE_TD
