//===- Loader.h - Takes in a Julia program, as source or IR -----*- C++ -*-===//

#ifndef JABS_LOADER_LOADER_H
#define JABS_LOADER_LOADER_H

#include "jabs/Runtime/Julia/Interpreter.h"
#include "jabs/Support/SourceManager.h"

namespace mlir {
class MLIRContext;
class ModuleOp;
} // namespace mlir

namespace jabs {

class Doubts;

/// Works through the top level of a program, one statement at a time, and links
/// the library to it on demand.
class Loader {
public:
  enum class Mode : uint8_t {
    /// Runs everything.
    Run,
    /// Performs definitions and expands macros, and runs nothing else. Code
    /// that a definition needs runs in a sandbox.
    Define,
    /// Like `Define`, but goes on past whatever fails, and guesses where that
    /// mode would open the world. Only checking may rely on the result.
    Check,
  };

  Loader(mlir::MLIRContext &context, SourceManager &sources, Mode mode);
  ~Loader();

  Program &program();
  Interpreter &interpreter();

  /// Names a project folder to search for packages before all others.
  void setProject(StringRef folder);

  /// Loads Julia source into `Main`, and appends its IR to `module`, which must
  /// outlive the loader.
  llvm::Error loadSource(SourceFile file, mlir::ModuleOp module);
  /// Loads the operations of the jl dialect in `module`.
  llvm::Error loadIR(mlir::ModuleOp module);
  /// Fails if the IR that `loadSource` made would not do the same by itself, in
  /// another process.
  llvm::Error requireCompleteIR();
  /// The program's argument to `exit`, if that is how loading ended.
  std::optional<int> exitStatus() const;
  /// The same, for a caller that goes on regardless.
  std::optional<int> takeExitStatus();

  /// Runs what the program has given to `atexit`.
  llvm::Error runExitHooks(int status);

  /// A clause of `import` or `using` whose package was not found, or which asks
  /// for a part of Julia that the library lacks.
  struct MissingImport {
    SourcePlace place;
    /// What it imports from, as written.
    std::string path;
    /// The path of the module that it stands in.
    Symbol *importer;
    /// The name that it would bind there.
    Symbol *name;
    /// Whether it would also bring in exports, which may be any names.
    bool bringsExports;
  };
  /// In `Mode::Define`, the imports that were passed over.
  ArrayRef<MissingImport> missingImports() const;

  /// In `Mode::Define`, whether code that was not run may have defined
  /// anything. Nothing is known of calls from then on.
  bool isWorldOpen() const;
  /// In `Mode::Define`, whether any code so far mentions `eval` or `include`.
  bool mayEvaluate() const;

  /// In `Mode::Check`, what the code that was not loaded may have defined.
  Doubts &doubts();

  /// A failure that `Mode::Check` has gone past.
  struct Setback {
    enum class Stage : uint8_t { Syntax, Import, Macro, Definition, Generator };

    Stage stage;
    /// Null unless Julia code threw.
    Object *exception;
    const Problem &problem;
  };

  /// Follows the program as it is loaded without being run.
  class Listener {
  public:
    virtual ~Listener() = default;
    /// A method outside the library has been added.
    virtual void methodAdded(Method &method) {}
    /// There is code that may run although `methodAdded` does not tell of it in
    /// time, or of all that belongs with it.
    virtual void codeHidden(mlir::Operation *code) {}
    /// A `jl.toplevel` comes next. It `isStatic` if it is known to run in the
    /// program's latest world throughout.
    virtual void statementReached(mlir::Operation *statement, bool isStatic) {}
    /// `Mode::Check` has gone past a failure.
    virtual void setbackMet(const Setback &setback) {}
  };
  Listener *listener = nullptr;
  /// Whether the IR of source says which variable each value is assigned to.
  bool marksAssignments = false;
  /// Answers `Host::returnType`; null halts the program.
  std::function<Type *(Type *)> inferReturnType;

  /// Whether real Julia has this field, or this keyword of a function or
  /// constructor, although the library may not.
  bool juliaHasField(TypeName *type, Symbol *field);
  bool juliaHasKeyword(Symbol *function, Symbol *keyword);
  /// The names that real Julia's `Base` and `Core` export.
  std::vector<StringRef> juliaExports();

  /// The tuple type of a call that is written like `f(::Int64, ::String)`.
  llvm::Expected<Type *> readCall(StringRef text);
  /// The attribute for `value`, or null if another process could not read it.
  mlir::Attribute portableConstant(Object *value);
  /// Whether the spelling of `term` means the same to another process that has
  /// loaded the same IR.
  bool isPortable(Object *term);

  /// Takes the interpreter's failure as an error for the user.
  llvm::Error takeError();

  struct Parts;

private:
  std::unique_ptr<Parts> parts;
};

} // namespace jabs

#endif // JABS_LOADER_LOADER_H
