//===- SourceFiles.cpp - Programs, included files and packages ------------===//

#include "Parts.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::syntax;

constexpr unsigned deepestInclude = 100;

Object *SourceReader::loadProgram(SourceFile file, mlir::ModuleOp module) {
  llvm::SaveAndRestore kept(destination, module.getBody());
  return loadFile(parts.program.mainModule(), file);
}

Object *SourceReader::loadFile(Module &module, SourceFile file) {
  llvm::Expected<Expr *> tree =
      parts.rehearsal.isActive()
          ? parts.rehearsal.parse(file)
          : parseAll(file.text, parts.sources, parts.arena);
  if (!tree)
    return parts.fail(tree.takeError());
  llvm::SaveAndRestore current(currentFile, file.name.str());
  if (parts.rehearsal.isActive())
    return loadStatements(module, (*tree)->args);
  Object *value = core().nothing;
  for (Node *node : (*tree)->args)
    if (!isa<LineNumber>(node) && !(value = loadStatement(module, node)))
      return wrapInLoadError(node->loc);
  return value;
}

std::nullptr_t SourceReader::wrapException(StringRef type,
                                           ArrayRef<Object *> fields) {
  Interpreter::Failure failure = parts.interpreter.takeFailure();
  if (isInEval && failure.exception && parts.mode == Loader::Mode::Run) {
    SmallVector<Object *, 3> all(fields);
    all.push_back(failure.exception);
    parts.interpreter.raise(type, all);
    failure.exception = parts.interpreter.takeFailure().exception;
  }
  return parts.interpreter.resume(std::move(failure));
}

std::nullptr_t SourceReader::wrapInLoadError(llvm::SMLoc location) {
  SourceManager::Position at = parts.sources.locate(location);
  return wrapException("LoadError", {makeString(at.file), internInt(at.line)});
}

Object *SourceReader::includeHere(Module &module, StringRef path) {
  llvm::SmallString<128> full;
  if (llvm::sys::path::is_relative(path))
    full = llvm::sys::path::parent_path(currentFile);
  llvm::sys::path::append(full, path);
  return includeFile(module, full);
}

Object *SourceReader::includeFile(Module &module, StringRef path) {
  llvm::SaveAndRestore depth(includeDepth, includeDepth + 1);
  if (includeDepth > deepestInclude)
    return parts.interpreter.halt(
        {Halt::Kind::Unsupported, "files include one another more than " +
                                      std::to_string(deepestInclude) +
                                      " deep"});
  std::string absolute = parts.packages.absolutePath(path);
  if (Packages::workingFolder() != parts.packages.startFolder)
    path = absolute;
  if (isInEval && !llvm::sys::fs::exists(path)) {
    int32_t code = ENOENT;
    return parts.interpreter.raise(
        "SystemError", {makeString(("opening file \"" + path + "\"").str()),
                        boxBits(core().int32, &code), core().nothing});
  }
  llvm::Expected<SourceFile> file =
      parts.sources.open(path == "-" ? "./-" : path);
  if (!file)
    return parts.interpreter.raiseError(llvm::toString(file.takeError()));
  // Checking goes on after a failure, so it would try every way round a cycle.
  std::pair<Module *, StringRef> entry(&module, file->text);
  if (parts.rehearsal.isActive() && llvm::is_contained(openFiles, entry))
    return core().nothing;
  openFiles.push_back(entry);
  Object *value = loadFile(module, *file);
  openFiles.pop_back();
  return value;
}

Object *SourceReader::include(Module &module, StringRef path) {
  return aside(Purpose::Eval, [&] { return includeHere(module, path); });
}

/// Does nothing if the package is loaded or cannot be found; the import tells.
LogicalResult SourceReader::loadPackage(StringRef name) {
  if (name.empty() || parts.library.findModule(name))
    return success();
  std::optional<std::string> entry =
      parts.packages.findEntry(name, currentFile);
  if (!entry)
    return success();
  if (!isKeepingIR())
    noteGap("running code loads the package " + name);
  llvm::SaveAndRestore awaited(awaitedPackage, Symbol::get(name));
  llvm::SaveAndRestore outermost(finishedModules, {});
  if (!includeFile(parts.program.mainModule(), *entry))
    return failure();
  if (!awaitedPackage)
    return success();
  return toFailure(parts.interpreter.raiseError(
      "package `" + name + "` did not define the expected module `" + name +
      "`"));
}

LogicalResult SourceReader::loadPackageAside(StringRef name) {
  return success(aside(Purpose::Eval, [&] {
    return succeeded(loadPackage(name)) ? core().nothing : nullptr;
  }));
}

/// The path, if `node` is a call of the module's own `include` and the path can
/// be computed now. The file's statements then become part of the program's IR.
std::optional<std::string> SourceReader::staticIncludePath(Module &module,
                                                           Node *node) {
  Expr *call = asExpr(node, Head::Call);
  if (!call || call->args.size() != 2 || parts.sequencer.isExecuting() ||
      asSymbol(call->args[0]) != Symbol::get("include"))
    return std::nullopt;
  Object *path =
      parts.runForDefinition([&] { return eval(module, call->args[1]); });
  (void)parts.interpreter.takeFailure();
  if (auto *text = dyn_cast_if_present<String>(path))
    return text->str().str();
  return std::nullopt;
}
