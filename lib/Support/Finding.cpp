//===- Finding.cpp - Findings and their printers --------------------------===//

#include "jabs/Support/Finding.h"

#include "jabs/Support/Terminal.h"
#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/JSON.h"

using namespace jabs;
namespace json = llvm::json;

llvm::Error jabs::addSyntaxFindings(llvm::Error error, Findings &findings) {
  return llvm::handleErrors(
      std::move(error), [&](std::unique_ptr<Problem> problem) -> llvm::Error {
        if (problem->fault != Fault::Input)
          return {std::move(problem)};
        findings
            .emplace_back("syntax", Severity::Error, problem->place,
                          problem->message)
            .notes = std::move(problem->notes);
        return llvm::Error::success();
      });
}

void jabs::sortFindings(Findings &findings) {
  auto identity = [](const Finding &finding) {
    return std::tie(finding.place, finding.kind, finding.message);
  };
  // The index makes the order total, and so the choice among duplicates.
  std::vector<const Finding *> order;
  for (const Finding &finding : findings)
    order.push_back(&finding);
  llvm::sort(order, [&](const Finding *a, const Finding *b) {
    return std::tuple(identity(*a), a->severity, a->stack.size(), a) <
           std::tuple(identity(*b), b->severity, b->stack.size(), b);
  });
  Findings sorted;
  for (const Finding *finding : order)
    if (sorted.empty() || identity(sorted.back()) != identity(*finding))
      sorted.push_back(*finding);
  findings = std::move(sorted);
}

bool jabs::hasFailures(ArrayRef<Finding> findings) {
  return llvm::any_of(findings, [](const Finding &finding) {
    return finding.severity != Severity::Note;
  });
}

StringRef jabs::nameOf(Severity severity) {
  constexpr StringLiteral names[] = {"error", "warning", "note"};
  return names[static_cast<unsigned>(severity)];
}

void jabs::printFindingsAsText(raw_ostream &os, ArrayRef<Finding> findings,
                               SourceManager &sources) {
  for (const Finding &finding : findings) {
    sources.print(os, finding.place, nameOf(finding.severity),
                  finding.message + " [" + finding.kind + "]");
    for (const Problem::Note &note : finding.notes)
      sources.print(os, note.place, "note", note.message);
    for (const Finding::Frame &frame : finding.stack)
      os << "  in " << printable(frame.callee) << ", called at "
         << printable(frame.place.file) << ':' << frame.place.line << '\n';
    if (!finding.help.empty())
      os << "  help: " << printable(finding.help) << '\n';
  }
}

void jabs::printFindingsAsJSON(raw_ostream &os, ArrayRef<Finding> findings) {
  json::OStream out(os, /*IndentSize=*/2);
  auto writePlace = [&](const SourcePlace &place) {
    out.attribute("file", toValidUTF8(place.file));
    out.attribute("line", place.line);
    out.attribute("column", place.column);
  };
  auto writePlaced = [&](const SourcePlace &place, StringRef key,
                         StringRef text) {
    out.object([&] {
      writePlace(place);
      out.attribute(key, toValidUTF8(text));
    });
  };
  out.arrayBegin();
  for (const Finding &finding : findings) {
    out.objectBegin();
    out.attribute("kind", finding.kind);
    out.attribute("severity", nameOf(finding.severity));
    writePlace(finding.place);
    out.attribute("message", toValidUTF8(finding.message));
    if (!finding.help.empty())
      out.attribute("help", toValidUTF8(finding.help));
    out.attributeArray("notes", [&] {
      for (const Problem::Note &note : finding.notes)
        writePlaced(note.place, "message", note.message);
    });
    out.attributeArray("stack", [&] {
      for (const Finding::Frame &frame : finding.stack)
        writePlaced(frame.place, "callee", frame.callee);
    });
    out.objectEnd();
  }
  out.arrayEnd();
  os << '\n';
}

static json::Object sarifMessage(StringRef text) {
  return json::Object{{"text", toValidUTF8(text)}};
}

static json::Object sarifLocation(const SourcePlace &place, StringRef message) {
  std::string uri;
  for (char c : place.file)
    uri += llvm::isAlnum(c) || StringRef("/._-~").contains(c)
               ? std::string(1, c)
               : "%" + llvm::toHex(StringRef(&c, 1));
  json::Object physical{{"artifactLocation", json::Object{{"uri", uri}}}};
  if (place.line)
    physical["region"] = json::Object{
        {"startLine", place.line}, {"startColumn", std::max(place.column, 1U)}};
  json::Object location{{"physicalLocation", std::move(physical)}};
  if (!message.empty())
    location["message"] = sarifMessage(message);
  return location;
}

static json::Value sarifResult(const Finding &finding) {
  json::Array related, frames;
  for (const Problem::Note &note : finding.notes) {
    json::Object location = sarifLocation(note.place, note.message);
    location["id"] = related.size();
    related.push_back(std::move(location));
  }
  for (const Finding::Frame &frame : finding.stack)
    frames.push_back(
        json::Object{{"location", sarifLocation(frame.place, frame.callee)}});
  json::Object result{
      {"ruleId", finding.kind},
      {"level", nameOf(finding.severity)},
      {"message", sarifMessage(finding.help.empty()
                                   ? finding.message
                                   : finding.message + "\n" + finding.help)},
      {"locations", json::Array{sarifLocation(finding.place, {})}},
      {"relatedLocations", std::move(related)}};
  if (!frames.empty())
    result["stacks"] = json::Array{json::Object{{"frames", std::move(frames)}}};
  return result;
}

void jabs::printFindingsAsSARIF(raw_ostream &os, ArrayRef<Finding> findings,
                                StringRef version) {
  json::Object driver{{"name", "jabs"}, {"version", version}};
  json::Object run{
      {"tool", json::Object{{"driver", std::move(driver)}}},
      {"columnKind", "unicodeCodePoints"},
      {"results", json::Array(llvm::map_range(findings, sarifResult))}};
  json::OStream(os, /*IndentSize=*/2)
      .value(json::Object{{"version", "2.1.0"},
                          {"runs", json::Array{std::move(run)}}});
  os << '\n';
}
