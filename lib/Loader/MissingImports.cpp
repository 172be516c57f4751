//===- MissingImports.cpp - Imports that could not be performed -----------===//

#include "MissingImports.h"

#include "jabs/Support/Locations.h"

using namespace jabs;

const Loader::MissingImport &MissingImports::add(jl::ImportOp import) {
  StringRef from = import.getPath();
  StringRef last = from.substr(from.rfind('.') + 1);
  missing.push_back(
      {placeOf(import.getLoc()), from.str(), Symbol::get(import.getScope()),
       Symbol::get(
           import.getAlias().value_or(import.getMember().value_or(last))),
       import.getIsUsing() && !import.getMember()});
  return missing.back();
}

bool MissingImports::binds(Module &module, Symbol *name) const {
  return llvm::any_of(missing, [&](const Loader::MissingImport &import) {
    return import.importer == module.path && import.name == name;
  });
}

bool MissingImports::explains(const Interpreter::Failure &failure) const {
  if (failure.halt)
    return failure.halt->kind == Halt::Kind::Unsupported && !missing.empty();
  if (failure.exception->type->name->name->str() != "UndefVarError")
    return false;
  Object *name = getField(failure.exception, 0);
  return llvm::any_of(missing, [&](const Loader::MissingImport &import) {
    return import.bringsExports || import.name == name;
  });
}
