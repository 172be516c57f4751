//===- Optimizer.cpp - The LLVM passes that compiled code gets ------------===//
//
// Passes and analyses are named one by one. `PassBuilder` would link all that
// LLVM has, and every run of jabs would pay for registering their options.
//
//===----------------------------------------------------------------------===//

#include "Optimizer.h"

#include "CollectedMemory.h"
#include "llvm/Analysis/AssumptionCache.h"
#include "llvm/Analysis/BasicAliasAnalysis.h"
#include "llvm/Analysis/BlockFrequencyInfo.h"
#include "llvm/Analysis/BranchProbabilityInfo.h"
#include "llvm/Analysis/DemandedBits.h"
#include "llvm/Analysis/LastRunTrackingAnalysis.h"
#include "llvm/Analysis/LazyValueInfo.h"
#include "llvm/Analysis/LoopAccessAnalysis.h"
#include "llvm/Analysis/MemoryDependenceAnalysis.h"
#include "llvm/Analysis/MemorySSA.h"
#include "llvm/Analysis/OptimizationRemarkEmitter.h"
#include "llvm/Analysis/PostDominators.h"
#include "llvm/Analysis/ProfileSummaryInfo.h"
#include "llvm/Analysis/TargetLibraryInfo.h"
#include "llvm/Analysis/TargetTransformInfo.h"
#include "llvm/Analysis/TypeBasedAliasAnalysis.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/Module.h"
#include "llvm/Target/TargetMachine.h"
#include "llvm/Transforms/IPO/AlwaysInliner.h"
#include "llvm/Transforms/InstCombine/InstCombine.h"
#include "llvm/Transforms/Scalar/ADCE.h"
#include "llvm/Transforms/Scalar/ConstraintElimination.h"
#include "llvm/Transforms/Scalar/CorrelatedValuePropagation.h"
#include "llvm/Transforms/Scalar/EarlyCSE.h"
#include "llvm/Transforms/Scalar/GVN.h"
#include "llvm/Transforms/Scalar/IndVarSimplify.h"
#include "llvm/Transforms/Scalar/InductiveRangeCheckElimination.h"
#include "llvm/Transforms/Scalar/JumpThreading.h"
#include "llvm/Transforms/Scalar/LICM.h"
#include "llvm/Transforms/Scalar/LoopDeletion.h"
#include "llvm/Transforms/Scalar/LoopIdiomRecognize.h"
#include "llvm/Transforms/Scalar/LoopPassManager.h"
#include "llvm/Transforms/Scalar/LoopRotation.h"
#include "llvm/Transforms/Scalar/LoopUnrollPass.h"
#include "llvm/Transforms/Scalar/SROA.h"
#include "llvm/Transforms/Scalar/SimpleLoopUnswitch.h"
#include "llvm/Transforms/Scalar/SimplifyCFG.h"
#include "llvm/Transforms/Vectorize/LoopVectorize.h"

using namespace llvm;

template <typename... Analyses, typename Manager>
static void registerAll(Manager &manager) {
  (manager.registerPass([] { return Analyses(); }), ...);
}

namespace {
/// The inner managers come first, since the outer ones clear them at the end.
struct Analyses {
  explicit Analyses(TargetMachine &machine);

  LoopAnalysisManager loops;
  FunctionAnalysisManager functions;
  ModuleAnalysisManager modules;
};
} // namespace

Analyses::Analyses(TargetMachine &machine) {
  registerAll<PassInstrumentationAnalysis, ShouldRunExtraSimpleLoopUnswitch>(
      loops);
  registerAll<AssumptionAnalysis, BasicAA, BlockFrequencyAnalysis,
              BranchProbabilityAnalysis, DemandedBitsAnalysis,
              DominatorTreeAnalysis, LastRunTrackingAnalysis, LazyValueAnalysis,
              LoopAccessAnalysis, LoopAnalysis, MemoryDependenceAnalysis,
              MemorySSAAnalysis, OptimizationRemarkEmitterAnalysis,
              PassInstrumentationAnalysis, PostDominatorTreeAnalysis,
              ScalarEvolutionAnalysis, ShouldRunExtraVectorPasses,
              TargetLibraryAnalysis, TypeBasedAA>(functions);
  registerAll<PassInstrumentationAnalysis, ProfileSummaryAnalysis>(modules);
  functions.registerPass([&] { return machine.getTargetIRAnalysis(); });
  functions.registerPass([] {
    AAManager aliases;
    aliases.registerFunctionAnalysis<BasicAA>();
    aliases.registerFunctionAnalysis<TypeBasedAA>();
    return aliases;
  });

  loops.registerPass(
      [&] { return FunctionAnalysisManagerLoopProxy(functions); });
  functions.registerPass(
      [&] { return LoopAnalysisManagerFunctionProxy(loops); });
  functions.registerPass(
      [&] { return ModuleAnalysisManagerFunctionProxy(modules); });
  modules.registerPass(
      [&] { return FunctionAnalysisManagerModuleProxy(functions); });
}

static FunctionPassManager scalarPasses() {
  FunctionPassManager passes;
  passes.addPass(SimplifyCFGPass());
  passes.addPass(SROAPass(SROAOptions::ModifyCFG));
  passes.addPass(EarlyCSEPass(/*UseMemorySSA=*/true));
  passes.addPass(InstCombinePass());
  passes.addPass(JumpThreadingPass());
  passes.addPass(CorrelatedValuePropagationPass());
  passes.addPass(SimplifyCFGPass());
  passes.addPass(InstCombinePass());
  return passes;
}

static FunctionPassManager loopPasses() {
  FunctionPassManager passes;
  LoopPassManager hoisting;
  hoisting.addPass(LoopRotatePass());
  hoisting.addPass(LICMPass(LICMOptions()));
  hoisting.addPass(SimpleLoopUnswitchPass());
  passes.addPass(createFunctionToLoopPassAdaptor(std::move(hoisting),
                                                 /*UseMemorySSA=*/true));
  passes.addPass(GVNPass());
  passes.addPass(ConstraintEliminationPass());
  passes.addPass(IRCEPass());
  passes.addPass(SimplifyCFGPass());
  passes.addPass(InstCombinePass());

  LoopPassManager counting;
  counting.addPass(IndVarSimplifyPass());
  counting.addPass(LoopIdiomRecognizePass());
  counting.addPass(LoopDeletionPass());
  counting.addPass(LoopFullUnrollPass());
  passes.addPass(createFunctionToLoopPassAdaptor(std::move(counting)));
  passes.addPass(SimplifyCFGPass());
  passes.addPass(LoopVectorizePass());
  passes.addPass(InstCombinePass());
  passes.addPass(ADCEPass());
  passes.addPass(SimplifyCFGPass());
  return passes;
}

static void markSelectsUnpredictable(Function &function) {
  for (Instruction &instruction : instructions(function))
    if (isa<SelectInst>(instruction))
      instruction.setMetadata(LLVMContext::MD_unpredictable,
                              MDNode::get(function.getContext(), {}));
}

/// Lets LLVM reorder the arithmetic that leads on from what `loop` carries.
static void relaxReductions(Loop &loop) {
  SmallSetVector<Instruction *, 8> carried;
  for (PHINode &phi : loop.getHeader()->phis())
    if (phi.getType()->isFloatingPointTy())
      carried.insert(&phi);
  for (size_t index = 0; index < carried.size(); ++index) {
    for (User *user : carried[index]->users()) {
      auto *next = cast<Instruction>(user);
      if (loop.contains(next) && isa<BinaryOperator, PHINode, SelectInst>(next))
        carried.insert(next);
    }
    if (isa<BinaryOperator>(carried[index]))
      carried[index]->setHasAllowReassoc(true);
  }
}

/// Comes first, since a marker would hinder the passes, or be moved by them.
static void removeLoopMarkers(Function &marker,
                              FunctionAnalysisManager &analyses) {
  while (!marker.use_empty()) {
    auto *call = cast<Instruction>(marker.user_back());
    BasicBlock *block = call->getParent();
    Function &function = *block->getParent();
    call->eraseFromParent();
    analyses.invalidate(
        function, SROAPass(SROAOptions::PreserveCFG).run(function, analyses));
    if (Loop *loop =
            analyses.getResult<LoopAnalysis>(function).getLoopFor(block))
      relaxReductions(*loop);
  }
}

/// An object that only another has held is free once that is in registers.
static void removeAllocations(Function &function, Function &allocator,
                              FunctionAnalysisManager &analyses) {
  constexpr unsigned deepestNesting = 4;
  for (unsigned depth = 0;
       depth < deepestNesting && jabs::moveObjectsToFrame(function, allocator);
       ++depth) {
    analyses.invalidate(function, PreservedAnalyses::none());
    scalarPasses().run(function, analyses);
  }
}

void jabs::optimize(Module &module, TargetMachine &machine,
                    const NativeCompiler::Options &options) {
  Analyses analyses(machine);
  auto definitions = [&] {
    return make_filter_range(
        module, [](Function &function) { return !function.isDeclaration(); });
  };
  if (Function *marker = module.getFunction(options.loopMarker))
    removeLoopMarkers(*marker, analyses.functions);
  Function *allocator = module.getFunction(options.allocator);
  if (allocator)
    describeAllocator(*allocator);
  for (Function &function : definitions()) {
    if (&function == allocator)
      continue;
    scalarPasses().run(function, analyses.functions);
    if (allocator)
      removeAllocations(function, *allocator, analyses.functions);
  }
  if (allocator) {
    // What was true of the call is not true of the body in its place.
    allocator->setAttributes({});
    allocator->addFnAttr(Attribute::AlwaysInline);
    AlwaysInlinerPass(/*InsertLifetime=*/false).run(module, analyses.modules);
    analyses.functions.clear();
  }
  for (Function &function : definitions()) {
    if (allocator) {
      // Only a refill of the allocator's list can fail.
      FunctionPassManager passes;
      passes.addPass(JumpThreadingPass());
      passes.run(function, analyses.functions);
    }
    if (options.optimizesLoops &&
        !analyses.functions.getResult<LoopAnalysis>(function).empty())
      loopPasses().run(function, analyses.functions);
    if (options.keepsSelects)
      markSelectsUnpredictable(function);
    if (options.keepsBasePointers)
      keepBasePointers(function);
  }
}
