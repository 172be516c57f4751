//===- GHCProgramOps.td - Predicates and clauses -----------*- tablegen -*-===//

#ifndef JABS_DIALECTS_GHC_GHCPROGRAMOPS_TD
#define JABS_DIALECTS_GHC_GHCPROGRAMOPS_TD

include "GHC/GHCBase.td"
include "mlir/IR/SymbolInterfaces.td"

def GHC_PredicateOp : GHC_Op<"predicate", [
    HasParent<"::mlir::ModuleOp">, IsolatedFromAbove, NoRegionArguments,
    NoTerminator, SingleBlock, Symbol]> {
  let summary = "the clauses among which a goal chooses";
  let description = [{
    A goal commits to any one clause whose guard succeeds. If there is none it
    waits, or fails if no guard waits. A name has the form `module:name/arity`;
    `$` and a number follow if the compiler made the predicate.
  }];
  let arguments = (ins SymbolNameAttr:$sym_name);
  let regions = (region SizedRegion<1>:$bodyRegion);
  let assemblyFormat = "$sym_name attr-dict-with-keyword $bodyRegion";
  let hasRegionVerifier = 1;
  let extraClassDeclaration = [{
    /// All clauses in order, those of switches included.
    ::llvm::SmallVector<ClauseOp> getClauses();
    unsigned getArity();
    /// The name for people: without the module if that is `main`.
    ::llvm::StringRef getDisplayName();
    /// Whether the compiler made it.
    bool isAuxiliary();
  }];
}

def GHC_ClauseOp : GHC_Op<"clause", [
    ParentOneOf<["PredicateOp", "SwitchOp"]>, NoTerminator, SingleBlock,
    DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmBlockArgumentNames"]>]> {
  let summary = "a guard, then `ghc.commit` and a body, or `ghc.fail`";
  let description = [{
    The block's arguments are the goal's. The guard is tried in order, and stops
    at the first test that fails or must wait. The goals of the body are
    concurrent, but its unifications, and its builtins that need not wait, take
    effect in order before any of its calls starts.
  }];
  let regions = (region SizedRegion<1>:$bodyRegion);
  let hasCustomAssemblyFormat = 1;
  let hasRegionVerifier = 1;
  let extraClassDeclaration = [{
    ::mlir::Block::BlockArgListType getArguments() {
      return getBody()->getArguments();
    }
    /// The `ghc.commit` or `ghc.fail`.
    ::mlir::Operation *getGuardEnd();
    ::llvm::iterator_range<::mlir::Block::iterator> getGuard() {
      return {getBody()->begin(), getGuardEnd()->getIterator()};
    }
    ::llvm::iterator_range<::mlir::Block::iterator> getGoals() {
      return {std::next(getGuardEnd()->getIterator()), getBody()->end()};
    }
    /// The first test of the guard, if it is a match of an argument.
    MatchOp getLeadingMatch();
  }];
}

def GHC_OtherwiseOp : GHC_Op<"otherwise", [HasParent<"PredicateOp">]> {
  let summary = "later clauses are tried only if all earlier ones have failed";
  let assemblyFormat = "attr-dict";
}

def GHC_AlternativelyOp : GHC_Op<"alternatively", [HasParent<"PredicateOp">]> {
  let summary = "later clauses are tried only if no earlier one can commit now";
  let assemblyFormat = "attr-dict";
}

def GHC_SwitchOp : GHC_Op<"switch", [
    HasParent<"PredicateOp">, NoRegionArguments, NoTerminator, SingleBlock]> {
  let summary = "clauses that are selected by the symbol of one argument";
  let description = [{
    Each clause starts by matching the given argument, counted from 0. The
    argument is inspected once, and only the clauses for its symbol are tried.
  }];
  let arguments = (ins I32Attr:$argument);
  let regions = (region SizedRegion<1>:$bodyRegion);
  let assemblyFormat = "$argument attr-dict-with-keyword $bodyRegion";
  let hasRegionVerifier = 1;
}

def GHC_EntryOp : GHC_Op<"entry", [
    HasParent<"::mlir::ModuleOp">,
    DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "names the predicate, without arguments, that starts a run";
  let description = [{
    Inference and the rewrites assume that there is no other way in.
  }];
  let arguments = (ins FlatSymbolRefAttr:$callee);
  let assemblyFormat = "$callee attr-dict";
}

#endif // JABS_DIALECTS_GHC_GHCPROGRAMOPS_TD
