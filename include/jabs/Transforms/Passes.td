//===- Passes.td - The passes of jabs ----------------------*- tablegen -*-===//

#ifndef JABS_TRANSFORMS_PASSES_TD
#define JABS_TRANSFORMS_PASSES_TD

include "mlir/Pass/PassBase.td"

// LLVM's release builds compile `-mlir-pass-statistics` out.
def PrintStatistics : Option<"printsStatistics", "statistics", "bool", "false",
    "Print the pass's statistics to standard error">;

def InferTypesPass : Pass<"infer-types", "::mlir::ModuleOp"> {
  let summary = "Infer the types, constants and effects of Julia code";
  let description = [{
    Infers from the entry points: each `jl.toplevel`, each public `jl.func`, the
    calls given as `entry`, and each method that none of these reaches and whose
    signature is concrete.

    The facts are written into the IR. Entry points are annotated in place. A
    method is left as it is, since any call may still reach it; each of its
    specializations becomes a private `jl.func`. What is called in Base is only
    declared. See `test/Transforms/JL/infer-types.mlir`.
  }];
  let options = [
    ListOption<"entries", "entry", "std::string",
               "A call to infer, such as f(::Int64)">,
    Option<"unionLength", "max-union-length", "unsigned",
           "::jabs::WideningLimits().unionLength",
           "The most members of a union before it is widened">,
    Option<"tupleLength", "max-tuple-length", "unsigned",
           "::jabs::WideningLimits().tupleLength",
           "The most elements of a growing tuple before it is widened">,
    Option<"typeDepth", "max-type-depth", "unsigned",
           "::jabs::WideningLimits().typeDepth",
           "The deepest nesting of a growing type before it is widened">,
    Option<"unionSplit", "max-union-split", "unsigned",
           "::jabs::InferenceOptions().unionSplit",
           "The most combinations of union members that a call is split into">,
    Option<"libraryMethods", "max-library-methods", "unsigned",
           "::jabs::InferenceOptions().libraryMethods",
           "The most methods of Base that one call is followed into">,
    Option<"constantDepth", "max-constant-depth", "unsigned",
           "::jabs::InferenceOptions().constantDepth",
           "How many calls deep computed numbers are passed on as constants">,
    Option<"evaluationSteps", "max-evaluation-steps", "unsigned",
           "::jabs::InferenceOptions().evaluationSteps",
           "How long a call on constants may run to be replaced by its value">,
    PrintStatistics
  ];
  let statistics = [
    Statistic<"specializations", "specializations",
              "Specializations written into the IR">,
    Statistic<"values", "values", "Values inferred">,
    Statistic<"concreteValues", "concrete-values",
              "Values with a concrete type">,
    Statistic<"constantValues", "constant-values", "Values proved constant">
  ];
}

def InferModesPass : Pass<"infer-modes", "::mlir::ModuleOp"> {
  let summary = "Infer the modes and moded types of Flat GHC code";
  let description = [{
    Solves Ueda's mode constraints, and interprets the program abstractly from
    its `ghc.entry` on moded type graphs.

    The facts are written into the IR as attributes: each predicate's modes and
    types, the tests that never succeed, fail or wait, the unifications that are
    first writes, and the clause that a call selects. See
    `test/Transforms/GHC/infer-modes.mlir`.
  }];
  let options = [PrintStatistics];
  let statistics = [
    Statistic<"specializations", "specializations",
              "Pairs of a predicate and a call pattern">,
    Statistic<"arguments", "arguments", "Arguments of predicates">,
    Statistic<"modedArguments", "moded-arguments",
              "Arguments whose polarity is forced">
  ];
}

def MostCopies : Option<"mostCopies", "max-copies", "uint64_t",
    "::jabs::stage::ScopeOptions().mostCopies",
    "The most operations that are copied to type named functions">;

def InferScopesPass : Pass<"infer-scopes", "::mlir::ModuleOp"> {
  let summary = "Infer the types, effects and classifiers of code generators";
  let description = [{
    Writes them onto the operations of each `stage.generator`. It fails if a
    generator could get stuck, or build code that is open or ill typed. See
    `test/Analysis/Scopes/infer-scopes.stg`.
  }];
  let options = [MostCopies];
}

def ExpandStagesPass : Pass<"expand-stages", "::mlir::ModuleOp"> {
  let summary = "Replace code generators by the code that they build";
  let description = [{
    Checks each `stage.generator` as `--infer-scopes` does, runs it, and puts in
    its place a Julia program that prints the value of the generated code. See
    `test/Transforms/Stage/expand-stages.stg`.
  }];
  let dependentDialects = ["::jabs::jl::JLDialect"];
  let options = [
    MostCopies,
    Option<"steps", "max-steps", "uint64_t",
           "::jabs::stage::ExpansionLimits().steps",
           "The most operations that a generator may run">,
    Option<"codeSize", "max-code-size", "uint32_t",
           "::jabs::stage::ExpansionLimits().codeSize",
           "The most nodes of generated code">
  ];
}

def CheckPass : Pass<"check", "::mlir::ModuleOp"> {
  let summary = "Report the type errors in Julia code";
  let description = [{
    Gives the findings of `jabs check` as diagnostics, and fails if one is an
    error or a warning. It changes nothing. See
    `test/Check/Julia/diagnostics.mlir`.
  }];
  let options = [
    Option<"isStrict", "strict", "bool", "false",
           "Report all that cannot be proved safe">,
    Option<"notesPerformance", "perf", "bool", "false",
           "Remark on dynamic dispatch and boxed variables">
  ];
}

def FoldConstantsPass : Pass<"fold-constants", "::mlir::ModuleOp"> {
  let summary = "Replace proven constants, and remove dead code";
  let description = [{
    Replaces each value that inference has proved constant, removes the branches
    that cannot be taken, and removes unused operations that have no effect and
    cannot throw. It runs inference first if the IR holds no facts. See
    `test/Transforms/JL/fold-constants.mlir`.

    In Flat GHC it folds arithmetic and guards, and removes the clauses that
    cannot commit. See `test/Transforms/GHC/fold-constants.kl1`.
  }];
  let options = [PrintStatistics];
  let statistics = [
    Statistic<"constants", "constants", "Values replaced by constants">,
    Statistic<"branches", "branches", "Branches and clauses decided">
  ];
}

def DevirtualizePass : Pass<"devirtualize", "::mlir::ModuleOp"> {
  let summary = "Turn dynamic dispatch into direct calls";
  let description = [{
    Turns a call with one target into a direct call, and a call with a few into
    type tests and direct calls. A dynamic call is kept for whatever may match no
    target, so that it still throws. It runs inference first if the IR holds no
    facts. See `test/Transforms/JL/devirtualize.mlir`.

    In Flat GHC it resolves clause selection into a direct call or a switch,
    turns first writes into assignments, and drops the suspension tests on bound
    terms. See `test/Transforms/GHC/devirtualize.kl1`.
  }];
  let options = [
    Option<"mostCases", "max-cases", "unsigned", "8",
           "The most targets that a call is split into">,
    PrintStatistics
  ];
  let statistics = [
    Statistic<"direct", "direct", "Calls made direct">,
    Statistic<"split", "split", "Calls split into cases">,
    Statistic<"dynamic", "dynamic", "Calls left dynamic">
  ];
}

#endif // JABS_TRANSFORMS_PASSES_TD
