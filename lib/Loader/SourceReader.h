//===- SourceReader.h - Julia source, statement by statement ----*- C++ -*-===//

#ifndef JABS_LIB_LOADER_SOURCEREADER_H
#define JABS_LIB_LOADER_SOURCEREADER_H

#include "jabs/Frontend/Julia/Lowering.h"
#include "jabs/Loader/Loader.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/OwningOpRef.h"
#include "llvm/ADT/StringMap.h"

namespace jabs {

/// Expands, lowers and loads statements. Each must take effect before the next
/// is expanded, since it may define a macro.
class SourceReader : private syntax::LoweringHost {
public:
  explicit SourceReader(Loader::Parts &parts);

  /// Loads a file, and keeps its IR in `module`.
  Object *loadProgram(SourceFile file, mlir::ModuleOp module);
  Object *include(Module &module, StringRef path);
  Object *eval(Module &module, syntax::Node *node);
  /// Loads a package for running code, if it can be found and is not loaded.
  LogicalResult loadPackageAside(StringRef name);
  /// Loads one form of the library, whose methods are lowered when needed.
  Object *loadLibraryForm(Module &module, syntax::Node *form);
  LogicalResult finishBody(Method &method, syntax::DeferredBody body);
  mlir::Operation *lowerGenerated(Method &method, syntax::Node *body);

  /// Says that the program comes from IR, in which generated names are taken.
  void avoidNamesOfIR() { programNumber += 1U << 20; }
  /// Whether what is loaded now becomes part of the program's IR.
  bool isKeepingIR() const { return destination != scratch.get().getBody(); }

  /// Whether it is part of the library.
  bool isInLibrary() const { return isLibrary; }
  /// Whether it comes from `eval` or a generator.
  bool isEvaluating() const { return isInEval; }

  /// The first reason why the program's IR cannot stand alone.
  const std::optional<Problem> &gapInIR() const { return gap; }

  /// The file that relative paths start from.
  std::string currentFile;

private:
  // SourceFiles.cpp
  Object *loadFile(Module &module, SourceFile file);
  Object *includeHere(Module &module, StringRef path);
  Object *includeFile(Module &module, StringRef path);
  std::optional<std::string> staticIncludePath(Module &module,
                                               syntax::Node *node);
  LogicalResult loadPackage(StringRef name);
  /// Makes a pending exception the last field of a new one, if code can see it.
  std::nullptr_t wrapException(StringRef type, ArrayRef<Object *> fields);
  std::nullptr_t wrapInLoadError(llvm::SMLoc location);

  // SourceReader.cpp
  Object *loadStatement(Module &module, syntax::Node *node);
  Object *loadStatements(Module &module, ArrayRef<syntax::Node *> nodes);
  Object *loadExpanded(Module &module, syntax::Node *node);
  Object *notePackageFile(Module &package, llvm::SMLoc location);
  Object *loadModule(Module &parent, syntax::Expr *node);
  Object *loadLowered(
      Module &module,
      function_ref<llvm::Error(const syntax::LoweringContext &, mlir::Block &)>
          lower);
  Object *load(mlir::Operation *op);
  enum class Purpose : uint8_t { Library, Eval };
  /// Runs `body`, which loads code, without keeping its IR.
  Object *aside(Purpose purpose, function_ref<Object *()> body);
  void noteGap(const Twine &reason);
  Object *failToExpand();

  unsigned nextUniqueNumber() override {
    return isLibrary ? ++libraryNumber : ++programNumber;
  }
  bool marksAssignments() override;
  std::string uniqueSymbolName(StringRef hint) override;
  mlir::Attribute constantFor(Object *value) override;
  void printValue(raw_ostream &os, Object *value) override;
  llvm::Expected<syntax::Node *> expandMacros(syntax::Node *node,
                                              Symbol *module) override;

  Loader::Parts &parts;
  /// Holds the IR of the library and of `eval`.
  mlir::OwningOpRef<mlir::ModuleOp> scratch;
  mlir::Block *destination;
  bool isLibrary = false;
  /// The library has its own numbers, so that what it has loaded does not show
  /// in the program's names.
  unsigned programNumber = 0, libraryNumber = 0;
  llvm::StringMap<unsigned> symbolUses;
  /// The statement of the program that is being loaded.
  llvm::SMLoc statement;
  bool isExpandingStatement = false;
  std::optional<Problem> gap;
  unsigned hiddenValueCount = 0;
  unsigned includeDepth = 0;
  /// The text of each file that is being included, and its module.
  SmallVector<std::pair<Module *, StringRef>> openFiles;
  bool isInEval = false;
  /// The package whose file is being loaded, until its module starts.
  Symbol *awaitedPackage = nullptr;
  /// The modules whose `__init__` waits for the outermost one to end, or null.
  SmallVectorImpl<Module *> *finishedModules = nullptr;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_SOURCEREADER_H
