//===- Analysis.h - What the server asks of each language -------*- C++ -*-===//

#ifndef JABS_LIB_SERVER_ANALYSIS_H
#define JABS_LIB_SERVER_ANALYSIS_H

#include "TextMap.h"
#include "jabs/Check/Julia/Checks.h"
#include "mlir/IR/BuiltinOps.h"

namespace jabs::server {

/// What is known of one token. Any part but the range may be empty.
struct Annotation {
  lsp::Range range;
  /// A line of code to show on hover.
  std::string hover;
  /// An inlay hint for the end of the range.
  std::string hint = {};
  std::vector<lsp::Location> definitions = {};
};
using Annotations = std::vector<Annotation>;

/// Unlike LLVM's `toJSON`, this gives a value that may outlive `location`.
json::Value copyToJSON(const lsp::Location &location);
json::Value toJSON(const Annotation &annotation);
bool fromJSON(const json::Value &value, Annotation &annotation,
              json::Path path);

/// One document, as a worker sees it.
class Analysis {
public:
  Analysis(SourceManager &sources, SourceFile file,
           ArrayRef<SourceFile> otherDocuments,
           const jl::CheckOptions &options);

  /// A module that lasts as long as the worker.
  mlir::ModuleOp makeModule();
  /// Whether `path` names this document.
  bool isHere(StringRef path);
  /// The token at `place`; nothing if that is in no file that an editor can
  /// open, as the library is not.
  std::optional<lsp::Location> locate(const SourcePlace &place);

  SourceManager &sources;
  const SourceFile file;
  const TextMap text;
  /// The other open documents of its language.
  const ArrayRef<SourceFile> otherDocuments;
  const jl::CheckOptions &options;
  mlir::MLIRContext context{mlir::MLIRContext::Threading::DISABLED};

private:
  llvm::StringMap<bool> pathsHere;
  llvm::StringMap<std::optional<TextMap>> otherTexts;
};

struct Language {
  llvm::Error (*check)(Analysis &, Findings &);
  /// May be null.
  Annotations (*annotate)(Analysis &);
};

/// Null if the extension is not one of ours.
const Language *languageOf(StringRef path);

/// The document's findings, as an array of the protocol's diagnostics.
json::Value diagnose(const Language &language, Analysis &analysis);
/// A diagnostic that says why there are no others.
json::Value diagnoseFailure(llvm::Error error);

llvm::Error checkJulia(Analysis &analysis, Findings &findings);
Annotations annotateJulia(Analysis &analysis);
llvm::Error checkGHC(Analysis &analysis, Findings &findings);
Annotations annotateGHC(Analysis &analysis);

} // namespace jabs::server

#endif // JABS_LIB_SERVER_ANALYSIS_H
