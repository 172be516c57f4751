//===- JuliaApi.h - What real Julia has -------------------------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_JULIAAPI_H
#define JABS_LIB_LOADER_JULIAAPI_H

#include "jabs/Frontend/Julia/Syntax.h"
#include "jabs/Loader/Loader.h"
#include "llvm/ADT/StringMap.h"

namespace jabs {

/// Answers from the tables of lib/Base/Api. A name or a method that Julia has
/// and our library lacks is a gap in jabs, not a mistake in the program.
class JuliaApi {
public:
  explicit JuliaApi(Loader::Parts &parts) : parts(parts) {}

  static bool exports(Module &module, Symbol *name);
  static bool hasName(Module &module, Symbol *name);
  static bool hasModule(StringRef path);
  static bool hasField(TypeName *type, Symbol *field);
  static bool hasKeyword(Symbol *function, Symbol *keyword);
  static std::vector<StringRef> baseExports();
  bool hasOtherMethod(Type *call);
  /// Declares `name` without methods if it is a function that Julia exports
  /// and the library lacks, so that the program can add its own.
  void declareIfLacking(Module &module, Symbol *name);

private:
  struct RealMethod {
    Type *signature;
    /// Whether it mentions a type that our library lacks.
    bool hasStandIn;
  };

  bool findOtherMethod(Type *call);
  std::optional<RealMethod> readMethod(StringRef signature);
  Object *resolve(syntax::Node *name);
  Object *standIn(StringRef line);
  bool mentionsStandIn(Object *term) const;

  Loader::Parts &parts;
  DenseMap<Type *, bool> answers;
  DenseMap<const char *, std::optional<RealMethod>> methods;
  /// Empty types with the place in the hierarchy of those that we lack.
  DenseMap<const char *, Object *> standIns;
  llvm::DenseSet<TypeName *> standInNames, lackingFunctions;
  bool usedStandIn = false;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_JULIAAPI_H
