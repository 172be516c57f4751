//===- GHCJIT.cpp - Compiles the hot predicates of a Flat GHC program -----===//

#include "jabs/JIT/GHCJIT.h"

#include "jabs/Conversion/GHCToLLVM/GHCToLLVM.h"
#include "jabs/JIT/NativeCompiler.h"
#include "jabs/Support/Problem.h"
#include "jabs/Transforms/GHC/Transforms.h"

using namespace jabs;
using namespace jabs::ghc;

static llvm::Error cannotCompile(llvm::Error cause) {
  return toolError({}, "cannot make native code, so use --tier=interpret: " +
                           llvm::toString(std::move(cause)));
}

static bool holdsFacts(mlir::ModuleOp module) {
  auto check = [](mlir::Operation *op) {
    return op->getDiscardableAttrDictionary().empty()
               ? mlir::WalkResult::advance()
               : mlir::WalkResult::interrupt();
  };
  return module.walk(check).wasInterrupted();
}

GHCJIT::GHCJIT(mlir::ModuleOp module, Options options)
    : module(module), options(options) {}

GHCJIT::~GHCJIT() = default;

std::optional<size_t> GHCJIT::costOf(mlir::Operation *predicate) {
  auto [entry, isNew] = costs.try_emplace(predicate);
  if (isNew)
    entry->second = nativeSizeOf(cast<PredicateOp>(predicate));
  return entry->second;
}

llvm::Error GHCJIT::start() {
  if (options.infersModes || holdsFacts(module))
    inferModes(module);
  auto made = NativeCompiler::create({.optimizesLoops = false,
                                      .keepsSelects = true,
                                      .listing = options.listing});
  return std::move(made).moveInto(compiler);
}

llvm::Expected<NativeUnit> GHCJIT::compile(ArrayRef<mlir::Operation *> ops,
                                           Linkage &linkage) {
  if (!compiler)
    if (llvm::Error error = start())
      return cannotCompile(std::move(error));

  auto predicates = llvm::map_to_vector(ops, llvm::CastTo<PredicateOp>);
  SmallVector<std::string> exports = {enterName.str(), leaveName.str()};
  for (PredicateOp predicate : predicates) {
    exports.push_back(functionNameOf(predicate.getSymName()));
    if (options.trace)
      *options.trace << "compiling " << predicate.getDisplayName() << '\n';
  }
  mlir::OwningOpRef<mlir::ModuleOp> code =
      mlir::ModuleOp::create(module.getLoc());
  writeFunctions(predicates, linkage, *code);
  auto addresses = compiler->compile(
      *code, llvm::to_vector_of<StringRef>(exports), lookupService);
  if (!addresses)
    return cannotCompile(addresses.takeError());
  return NativeUnit{reinterpret_cast<void (*)(NativeState *)>((*addresses)[0]),
                    (*addresses)[1],
                    SmallVector<void *>(llvm::drop_begin(*addresses, 2))};
}
