//===- UndefinedVariable.cpp - A variable that has no value ---------------===//

#include "Defect.h"

using namespace jabs;
using namespace jabs::jl;

static Module *moduleOf(const Wording &wording, const Defect &defect) {
  Method *method = defect.visit->code->method;
  return method ? method->module : &wording.program.mainModule();
}

static bool defines(Module &module, Symbol *name) {
  Binding *binding = module.names.lookup(name).binding;
  return !module.isLibrary && binding && binding->owner == &module;
}

static Finding describeLocal(const Wording &wording, const Defect &defect) {
  StringRef name = cast<RequireSetOp>(defect.op).getVariable();
  Finding finding = makeFinding(
      "undefined-variable", "the local variable '" + name +
                                (defect.isCertain ? "' has no value yet"
                                                  : "' may have no value yet"));
  if (defines(*moduleOf(wording, defect), Symbol::get(name)))
    finding.help = ("assigning to it here makes it local; write 'global " +
                    name + "' to mean the global")
                       .str();
  return finding;
}

static std::string adviceOn(const Wording &wording, const Defect &defect,
                            Module &module, Symbol *name) {
  for (Module *used : module.usings)
    if (defines(*used, name))
      return (used->name->str() + " has it, but does not export it").str();
  if (module.parent != &module && defines(*module.parent, name))
    return ("the module around has it; write 'using .." +
            module.parent->name->str() + ": " + name->str() + "'")
        .str();

  std::vector<StringRef> candidates;
  for (auto [known, entry] : module.names)
    if (entry.binding && !module.isLibrary)
      candidates.push_back(known->str());
  for (Module *used : module.usings)
    for (Symbol *exported : used->exports)
      if (!used->isLibrary)
        candidates.push_back(exported->str());
  if (auto method = dyn_cast<MethodOp>(defect.visit->code->code);
      method && method.getArgumentNames())
    llvm::append_range(
        candidates,
        method.getArgumentNames()->getAsValueRange<mlir::StringAttr>());
  std::string own = suggest(name->str(), candidates);
  return own.empty() ? suggest(name->str(), wording.loader.juliaExports())
                     : own;
}

Finding jl::describeUndefinedVariable(const Wording &wording,
                                      const Defect &defect) {
  if (defect.fault.kind == TypeFault::Kind::UnsetLocal)
    return describeLocal(wording, defect);
  Module *module = nullptr;
  Symbol *name = nullptr;
  if (defect.fault.kind == TypeFault::Kind::Rejected) {
    module = defect.fault.call.values[1].constantOf<Module>();
    name = defect.fault.call.values[2].constantOf<Symbol>();
  } else {
    GlobalAttr global = globalReadBy(defect.op);
    module = wording.program.findModule(Symbol::get(global.getModule()));
    name = Symbol::get(global.getName());
  }
  Finding finding = makeFinding(
      "undefined-variable",
      "'" + name->str() +
          (defect.fault.isCertain ? "' is not defined" : "' may be undefined") +
          (module == &wording.program.mainModule() || !module
               ? ""
               : " in " + module->name->str().str()));
  if (module && defect.fault.isCertain)
    finding.help = adviceOn(wording, defect, *module, name);
  return finding;
}
