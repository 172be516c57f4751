//===- Analysis.cpp - What the languages share ----------------------------===//

#include "Analysis.h"

#include "jabs/Check/Staged/Check.h"
#include "jabs/Frontend/Staged/Staged.h"
#include "jabs/InitAll.h"
#include "jabs/Support/Files.h"
#include "jabs/Support/Suppression.h"
#include "jabs/Support/Terminal.h"
#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace jabs;
using namespace jabs::server;

json::Value server::copyToJSON(const lsp::Location &location) {
  return json::Object{{"uri", location.uri.uri().str()},
                      {"range", location.range}};
}

json::Value server::toJSON(const Annotation &annotation) {
  json::Array definitions(llvm::map_range(annotation.definitions, copyToJSON));
  return json::Object{{"range", annotation.range},
                      {"hover", printable(annotation.hover)},
                      {"hint", printable(annotation.hint)},
                      {"definitions", std::move(definitions)}};
}

bool server::fromJSON(const json::Value &value, Annotation &annotation,
                      json::Path path) {
  json::ObjectMapper object(value, path);
  return object && object.map("range", annotation.range) &&
         object.map("hover", annotation.hover) &&
         object.map("hint", annotation.hint) &&
         object.map("definitions", annotation.definitions);
}

Analysis::Analysis(SourceManager &sources, SourceFile file,
                   ArrayRef<SourceFile> otherDocuments,
                   const jl::CheckOptions &options)
    : sources(sources), file(file), text(file.text),
      otherDocuments(otherDocuments), options(options) {
  mlir::DialectRegistry registry;
  registerAllDialects(registry);
  context.appendDialectRegistry(registry);
}

mlir::ModuleOp Analysis::makeModule() {
  return mlir::ModuleOp::create(mlir::UnknownLoc::get(&context));
}

bool Analysis::isHere(StringRef path) {
  auto [known, isNew] = pathsHere.try_emplace(path);
  if (isNew)
    known->second = isSameFile(path, file.name);
  return known->second;
}

std::optional<lsp::Location> Analysis::locate(const SourcePlace &place) {
  const TextMap *map = &text;
  llvm::SmallString<128> path = file.name;
  if (!isHere(place.file)) {
    auto [known, isNew] = otherTexts.try_emplace(place.file);
    if (isNew && llvm::sys::fs::is_regular_file(place.file))
      if (auto other = llvm::expectedToOptional(sources.open(place.file)))
        known->second.emplace(other->text);
    if (!known->second || llvm::sys::fs::real_path(place.file, path))
      return std::nullopt;
    map = &*known->second;
  }
  auto uri = llvm::expectedToOptional(lsp::URIForFile::fromFile(path));
  if (!uri)
    return std::nullopt;
  return lsp::Location(*uri, map->rangeOf(map->tokenAt(place)));
}

//===----------------------------------------------------------------------===//
// Languages
//===----------------------------------------------------------------------===//

static llvm::Error checkStaged(Analysis &analysis, Findings &findings) {
  mlir::ModuleOp module = analysis.makeModule();
  if (llvm::Error error = lowerStaged(analysis.file, analysis.sources, module))
    return error;
  return stage::checkGenerators(module, {}, findings);
}

const Language *server::languageOf(StringRef path) {
  static constexpr Language julia = {checkJulia, annotateJulia};
  static constexpr Language kl1 = {checkGHC, annotateGHC};
  static constexpr Language staged = {checkStaged, nullptr};
  return llvm::StringSwitch<const Language *>(llvm::sys::path::extension(path))
      .CaseLower(".jl", &julia)
      .CaseLower(".kl1", &kl1)
      .CaseLower(".ghc", &kl1)
      .CaseLower(".stg", &staged)
      .Default(nullptr);
}

//===----------------------------------------------------------------------===//
// Diagnostics
//===----------------------------------------------------------------------===//

static lsp::DiagnosticSeverity convert(Severity severity) {
  switch (severity) {
  case Severity::Error:
    return lsp::DiagnosticSeverity::Error;
  case Severity::Warning:
    return lsp::DiagnosticSeverity::Warning;
  case Severity::Note:
    return lsp::DiagnosticSeverity::Information;
  }
  llvm_unreachable("unknown severity");
}

/// LLVM's `Diagnostic` has no `code`, which is where editors show the kind.
static json::Value makeDiagnostic(StringRef kind, Severity severity,
                                  lsp::Range range, StringRef message,
                                  json::Array related = {}) {
  return json::Object{{"source", "jabs"},
                      {"code", kind.str()},
                      {"severity", static_cast<int>(convert(severity))},
                      {"range", range},
                      {"message", printable(message)},
                      {"relatedInformation", std::move(related)}};
}

/// The finding's own place, or else the innermost call here that leads to it.
static const SourcePlace *findAnchor(Analysis &analysis,
                                     const Finding &finding) {
  if (analysis.isHere(finding.place.file))
    return &finding.place;
  for (const Finding::Frame &frame : finding.stack)
    if (analysis.isHere(frame.place.file))
      return &frame.place;
  return nullptr;
}

static json::Value convert(Analysis &analysis, const Finding &finding,
                           const SourcePlace &anchor) {
  std::string text = finding.message;
  json::Array related;
  auto relate = [&](const SourcePlace &place, const std::string &message) {
    std::optional<lsp::Location> location = analysis.locate(place);
    if (location)
      related.push_back(json::Object{{"location", copyToJSON(*location)},
                                     {"message", printable(message)}});
    return location.has_value();
  };
  if (&anchor != &finding.place)
    relate(finding.place, "it fails here");
  for (const Problem::Note &note : finding.notes)
    if (!relate(note.place, note.message))
      text += "\nnote: " + note.message;
  for (const Finding::Frame &frame : finding.stack)
    relate(frame.place, "in " + frame.callee);
  if (!finding.help.empty())
    text += "\nhelp: " + finding.help;
  return makeDiagnostic(finding.kind, finding.severity,
                        analysis.text.rangeOf(analysis.text.tokenAt(anchor)),
                        text, std::move(related));
}

json::Value server::diagnoseFailure(llvm::Error error) {
  return makeDiagnostic("not-checked", Severity::Note, {},
                        "checking stopped: " +
                            llvm::toString(std::move(error)));
}

json::Value server::diagnose(const Language &language, Analysis &analysis) {
  Findings findings;
  json::Array diagnostics;
  if (llvm::Error error =
          addSyntaxFindings(language.check(analysis, findings), findings))
    diagnostics.push_back(diagnoseFailure(std::move(error)));
  applyIgnoreComments(findings, analysis.file, analysis.sources);
  sortFindings(findings);
  for (const Finding &finding : findings) {
    if (const SourcePlace *anchor = findAnchor(analysis, finding))
      diagnostics.push_back(convert(analysis, finding, *anchor));
    else if (finding.kind == "syntax")
      diagnostics.push_back(
          diagnoseFailure(inputError(finding.place, finding.message)));
  }
  return diagnostics;
}
