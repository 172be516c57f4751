//===- InferTypes.cpp - Infers a module from its entry points -------------===//

#include "Annotator.h"
#include "UnusedFunctions.h"

#include "jabs/Support/Diagnostics.h"
#include "mlir/IR/AttrTypeSubElements.h"

using namespace jabs;
using namespace jabs::jl;

/// Renames the specializations of an earlier run, whose names the new ones will
/// want, and returns them.
static SmallVector<FuncOp> retireSpecializations(mlir::ModuleOp module) {
  SmallVector<FuncOp> retired;
  if (!module->hasAttr(JLDialect::inferredAttrName))
    return retired;
  mlir::SymbolTable symbols(module);
  DenseMap<mlir::Attribute, mlir::StringAttr> newNames;
  for (FuncOp function : module.getOps<FuncOp>()) {
    if (!function.isPrivate())
      continue;
    retired.push_back(function);
    std::string name = function.getSymName().str();
    do
      name += "'";
    while (symbols.lookup(name));
    auto renamed = mlir::StringAttr::get(module.getContext(), name);
    newNames[function.getSymNameAttr()] = renamed;
    symbols.remove(function);
    function.setSymNameAttr(renamed);
    symbols.insert(function);
  }
  mlir::AttrTypeReplacer replacer;
  replacer.addReplacement([&](mlir::FlatSymbolRefAttr use) {
    mlir::StringAttr name = newNames.lookup(use.getAttr());
    return name ? mlir::FlatSymbolRefAttr::get(name) : use;
  });
  replacer.recursivelyReplaceElementsIn(module);
  return retired;
}

/// Whether a method that nothing calls is worth inferring by itself.
static bool isEntryByItself(Program &program, Method *method) {
  if (!method || method->isGenerated ||
      !method->isActiveIn(program.latestWorld()) ||
      !isDispatchTuple(method->signature))
    return false;
  Symbol *name = program.familyName(method->signature)->functionName;
  return name && !name->str().starts_with("@");
}

/// Infers the entry points that do not belong to a place in the top level.
static llvm::Error inferRemainingEntries(mlir::ModuleOp module,
                                         ArrayRef<std::string> entries,
                                         TypeInference &inference,
                                         Annotator &annotator) {
  for (FuncOp function : module.getOps<FuncOp>())
    if (function.isPublic() && !function.isExternal())
      annotator.addEntry(inference.inferEntry(function));

  for (const std::string &entry : entries) {
    llvm::Expected<Type *> call = inference.loader.readCall(entry);
    if (!call)
      return call.takeError();
    ResolvedCall resolved = inference.inferCall(*call);
    if (resolved.targets.empty())
      return inputError({}, "no method matches the entry '" + entry + "'");
    for (const CallTarget &target : resolved.targets)
      if (target.specialization)
        annotator.addMethod(*target.specialization);
  }

  for (MethodOp op : module.getOps<MethodOp>())
    if (Method *method = inference.program.host().methodOf(op);
        isEntryByItself(inference.program, method) &&
        !annotator.hasWritten(method))
      annotator.addMethod(inference.inferBody(op, method, method->signature));
  return llvm::Error::success();
}

LogicalResult jl::inferTypes(mlir::ModuleOp module, InferenceOptions options,
                             ArrayRef<std::string> entries,
                             InferenceCounts &counts) {
  if (llvm::none_of(module.getOps(), [](mlir::Operation &op) {
        return isa_and_present<JLDialect>(op.getDialect());
      }))
    return success();
  SmallVector<FuncOp> retired = retireSpecializations(module);

  SourceManager sources;
  Loader loader(*module.getContext(), sources, Loader::Mode::Define);
  provideReturnTypes(loader);
  options.keepsDetails = true;
  TypeInference inference(loader, options);
  Annotator annotator(inference, module, counts);
  inference.followProgram(
      [&](Specialization &statement) { annotator.addEntry(statement); });
  llvm::Error error = loader.loadIR(module);
  if (!error)
    error = inferRemainingEntries(module, entries, inference, annotator);
  annotator.finish();
  if (error)
    return emitProblems(module.getLoc(), std::move(error));

  eraseUnusedFunctions(module, retired);
  module->setAttr(JLDialect::inferredAttrName,
                  mlir::UnitAttr::get(module.getContext()));
  return success();
}

namespace {
struct JLOptimizer : OptimizerInterface {
  using OptimizerInterface::OptimizerInterface;

  LogicalResult requireFacts(mlir::ModuleOp module) const override {
    InferenceCounts counts;
    if (module->hasAttr(JLDialect::inferredAttrName))
      return success();
    return inferTypes(module, {}, {}, counts);
  }
  LogicalResult foldConstants(mlir::ModuleOp module,
                              FoldCounts &counts) const override {
    return jl::foldConstants(module, counts);
  }
  LogicalResult devirtualize(mlir::ModuleOp module, unsigned mostCases,
                             DevirtualizeCounts &counts) const override {
    return jl::devirtualize(module, mostCases, counts);
  }
};
} // namespace

void jl::registerOptimizer(mlir::DialectRegistry &registry) {
  registerTransferFunctions(registry);
  registry.addExtension(+[](mlir::MLIRContext *, JLDialect *dialect) {
    dialect->addInterfaces<JLOptimizer>();
  });
}
