//===- Passes.cpp - The passes toward native code -------------------------===//

#include "jabs/Conversion/Passes.h"

#include "jabs/Conversion/GHCToLLVM/GHCToLLVM.h"
#include "jabs/Conversion/JLToLLVM/JLToLLVM.h"
#include "jabs/Conversion/LLVMCommon/ArithmeticBuilder.h"
#include "jabs/Support/Diagnostics.h"
#include "jabs/Transforms/Passes.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"

namespace jabs {
#define GEN_PASS_DEF_CONVERTGHCTOLLVMPASS
#define GEN_PASS_DEF_CONVERTJLTOLLVMPASS
#define GEN_PASS_DEF_SPECIALIZEPASS
#include "jabs/Conversion/Passes.h.inc"
} // namespace jabs

using namespace jabs;

/// Runs `body` with the definitions of `module` loaded.
static LogicalResult
withProgram(mlir::ModuleOp module,
            function_ref<llvm::Error(jl::Linkage &)> body) {
  SourceManager sources;
  Loader loader(*module.getContext(), sources, Loader::Mode::Define);
  provideReturnTypes(loader);
  jl::Linkage linkage(loader, *module.getContext(),
                      jl::Linkage::Spelling::Portable);
  llvm::Error error = loader.loadIR(module);
  if (!error)
    error = body(linkage);
  if (!error)
    return success();
  return emitProblems(module.getLoc(), std::move(error));
}

static llvm::Error specialize(mlir::ModuleOp module, StringRef entry,
                              jl::UnitWriter &writer, jl::Linkage &linkage) {
  llvm::Expected<Type *> call = linkage.loader.readCall(entry);
  if (!call)
    return call.takeError();
  if (!isDispatchTuple(*call))
    return inputError({}, "the types in '" + entry + "' are not concrete");
  Program &program = linkage.loader.program();
  Method *method = program.dispatch(*call, program.latestWorld()).method;
  if (!method)
    return inputError({}, "no method matches the entry '" + entry + "'");
  mlir::StringAttr name = linkage.functionFor(*call);
  if (auto known = module.lookupSymbol<jl::FuncOp>(name);
      known && !known.isExternal())
    return llvm::Error::success();
  mlir::Operation *code = program.host().bodyOf(*method, *call);
  if (!code)
    return linkage.loader.takeError();
  if (!writer.write(module, name, *call, code, method, method))
    return toolError({}, "only the interpreter can run '" + entry + "'");
  return llvm::Error::success();
}

namespace {

struct Specialize : impl::SpecializePassBase<Specialize> {
  using Base::Base;

  void runOnOperation() override {
    if (failed(withProgram(getOperation(), [&](jl::Linkage &linkage) {
          TypeInference inference(linkage.loader,
                                  {.widening = {}, .keepsDetails = true});
          jl::UnitWriter writer(inference, linkage);
          for (const std::string &entry : entries)
            if (llvm::Error error =
                    specialize(getOperation(), entry, writer, linkage))
              return error;
          return llvm::Error(llvm::Error::success());
        })))
      signalPassFailure();
  }
};

struct ConvertJLToLLVM : impl::ConvertJLToLLVMPassBase<ConvertJLToLLVM> {
  void getDependentDialects(mlir::DialectRegistry &registry) const override {
    registerLLVMDialect(registry);
  }

  void runOnOperation() override {
    mlir::ModuleOp module = getOperation();
    LogicalResult converted = success();
    if (failed(withProgram(module,
                           [&](jl::Linkage &linkage) {
                             converted = jl::convertToLLVM(module, linkage);
                             return llvm::Error::success();
                           })) ||
        failed(converted))
      return signalPassFailure();
    for (mlir::Operation &op : llvm::make_early_inc_range(module.getOps()))
      if (isa_and_present<jl::JLDialect>(op.getDialect()))
        op.erase();
  }
};

struct ConvertGHCToLLVM : impl::ConvertGHCToLLVMPassBase<ConvertGHCToLLVM> {
  void getDependentDialects(mlir::DialectRegistry &registry) const override {
    registerLLVMDialect(registry);
  }

  void runOnOperation() override { ghc::convertToLLVM(getOperation()); }
};

struct PipelineOptions : mlir::PassPipelineOptions<PipelineOptions> {
  ListOption<std::string> entries{
      *this, "entry", llvm::cl::desc("A call to lower, such as f(::Int64)")};
};

} // namespace

void jabs::registerConversionPipelines() {
  mlir::PassPipelineRegistration<PipelineOptions>(
      "lower-julia", "Take calls of a Julia program to the LLVM dialect",
      [](mlir::OpPassManager &passes, const PipelineOptions &options) {
        passes.addPass(
            createSpecializePass({llvm::to_vector(options.entries)}));
        passes.addPass(createConvertJLToLLVMPass());
      });
  mlir::PassPipelineRegistration<>(
      "lower-ghc", "Take a Flat GHC program to the LLVM dialect",
      [](mlir::OpPassManager &passes) {
        passes.addPass(createInferModesPass());
        passes.addPass(createConvertGHCToLLVMPass());
      });
}
