// Uses the dialects, the passes and the engine of an installed jabs.

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Embed/Engine.h"
#include "jabs/InitAll.h"
#include "jabs/Transforms/Passes.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/Parser/Parser.h"
#include "mlir/Pass/PassManager.h"

int main(int argc, char **argv) {
  mlir::DialectRegistry registry;
  jabs::registerAllDialects(registry);
  mlir::MLIRContext context(registry, mlir::MLIRContext::Threading::DISABLED);
  auto module = mlir::parseSourceFile<mlir::ModuleOp>(argv[argc - 1], &context);
  mlir::PassManager passes(&context);
  passes.addPass(jabs::createInferTypesPass());
  if (!module || failed(passes.run(*module)))
    return 1;
  for (auto function : module->getOps<jabs::jl::FuncOp>())
    llvm::outs() << "function: " << function.getSymName() << '\n';

  llvm::ExitOnError check;
  jabs::Engine engine;
  check(engine.add(jabs::Engine::Format::Source, "half(x) = x / 2", "half.jl"));
  llvm::outs() << "type: " << check(engine.inferType("half(::Int64)")) << '\n';
}
