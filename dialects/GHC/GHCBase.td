//===- GHCBase.td - The ghc dialect and its type -----------*- tablegen -*-===//

#ifndef JABS_DIALECTS_GHC_GHCBASE_TD
#define JABS_DIALECTS_GHC_GHCBASE_TD

include "mlir/IR/AttrTypeBase.td"
include "mlir/IR/OpAsmInterface.td"
include "mlir/IR/OpBase.td"

def GHC_Dialect : Dialect {
  let name = "ghc";
  let cppNamespace = "::jabs::ghc";
  let summary = "Flat GHC";
  let description = [{
    Predicates, clauses, guards and goals are operations, and logic variables
    are SSA values.

    ```mlir
    ghc.predicate @"main:append/3" {
      ghc.clause(%xs, %ys, %zs) {
        ghc.match %xs, "[]"
        ghc.commit
        ghc.unify %zs, %ys
      }
      ghc.clause(%list, %ys, %zs) {
        %x, %xs = ghc.match %list, "."/2
        ghc.commit
        %rest = ghc.var
        %cell = ghc.term "."(%x, %rest)
        ghc.unify %zs, %cell
        ghc.call @"main:append/3"(%xs, %ys, %rest)
      }
    }
    ```
  }];
  let useDefaultAttributePrinterParser = 1;
  let useDefaultTypePrinterParser = 1;
}

class GHC_Op<string mnemonic, list<Trait> traits = []>
    : Op<GHC_Dialect, mnemonic, traits>;

def GHC_Term : TypeDef<GHC_Dialect, "Term"> {
  let mnemonic = "term";
  let summary = "term, which may be or contain unbound variables";
}

def GHC_BytesAttr : AttrDef<GHC_Dialect, "Bytes"> {
  let mnemonic = "string";
  let summary = "the symbol of a string";
  let parameters = (ins "::mlir::StringAttr":$value);
  let assemblyFormat = "`<` $value `>`";
}

def GHC_VectorAttr : AttrDef<GHC_Dialect, "Vector"> {
  let mnemonic = "vector";
  let summary = "the symbol of a vector";
}

/// An integer, the name of an atom or functor, `string "text"` or `vector`.
def GHC_SymbolAttr : Attr<CPred<"::jabs::ghc::isSymbol($_self)">,
                          "function symbol"> {
  let storageType = "::mlir::Attribute";
  let returnType = "::mlir::Attribute";
  let convertFromStorage = "$_self";
  let constBuilderCall = "$0";
}

#endif // JABS_DIALECTS_GHC_GHCBASE_TD
