//===- MissingImports.h - Imports that could not be performed ---*- C++ -*-===//

#ifndef JABS_LIB_LOADER_MISSINGIMPORTS_H
#define JABS_LIB_LOADER_MISSINGIMPORTS_H

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Loader/Loader.h"

namespace jabs {

class MissingImports {
public:
  const Loader::MissingImport &add(jl::ImportOp import);
  ArrayRef<Loader::MissingImport> all() const { return missing; }
  /// Whether one would give `module` this very name.
  bool binds(Module &module, Symbol *name) const;
  /// Whether `failure` may come from the use of a name that is missing.
  bool explains(const Interpreter::Failure &failure) const;

private:
  std::vector<Loader::MissingImport> missing;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_MISSINGIMPORTS_H
