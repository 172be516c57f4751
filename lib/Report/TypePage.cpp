//===- TypePage.cpp - Inferred types as a web page ------------------------===//

#include "jabs/Report/TypePage.h"

#include "jabs/Support/Terminal.h"
#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using Grade = TypeMap::Grade;

constexpr StringLiteral head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<style>
:root { color-scheme: light dark }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 72em;
       margin: 2em auto 20em; padding: 0 1em }
h1 { font-size: 1.4em }
h2 { font-size: 1.1em; margin-top: 2em }
code, .source { font: 14px/1.6 ui-monospace, monospace }
.concrete { --tint: #2da44e22; --mark: solid #2da44e }
.never { --tint: #8250df33; --mark: dotted #8250df }
.union, .warning { --tint: #d4a72c44; --mark: dashed #bf8700 }
.abstract, .error { --tint: #e5534b44; --mark: double #e5534b }
.note { --tint: #8882; --mark: solid #888 }
.key, .spot { background: var(--tint); border-bottom: 3px var(--mark) }
.key { padding: 0 .4em; margin-right: .6em; white-space: nowrap }
.source { border: 1px solid #8886; padding: .5em 0; tab-size: 4 }
.line { white-space: pre-wrap; overflow-wrap: anywhere; padding-left: 5em;
        position: relative; border-left: 5px var(--mark, solid transparent) }
.line::before { content: attr(data-line); display: inline-block; width: 4em;
                margin: 0 1em 0 -5em; text-align: right; color: #888 }
.line:target { background: #8883 }
.spot:hover::after, .spot:focus::after {
  content: attr(data-types); position: absolute; top: 100%; left: 5em;
  z-index: 1; padding: .3em .7em; pointer-events: none; background: Canvas;
  border: 1px solid #888; box-shadow: 0 2px 8px #0005 }
.finding { background: var(--tint); padding: .3em .8em; margin: .5em 0;
           overflow-wrap: anywhere }
.source .finding { margin: .2em 1em .4em 5.3em; font-family: sans-serif }
.finding ul { margin: 0 }
</style>
)";

static StringRef nameOf(Grade grade) {
  constexpr StringLiteral names[] = {"concrete", "never", "union", "abstract"};
  return names[static_cast<unsigned>(grade)];
}

/// All that comes from the program is written through this.
static std::string escape(StringRef text) {
  std::string result;
  llvm::raw_string_ostream os(result);
  llvm::printHTMLEscaped(printable(text), os);
  return result;
}

static bool isInWord(char byte) {
  return llvm::isAlnum(byte) || !llvm::isASCII(byte) || byte == '_' ||
         byte == '!' || byte == '@';
}

static bool isInOperator(char byte) {
  return StringRef("+-*/\\^%<>=!&|~:").contains(byte);
}

namespace {

class PagePrinter {
public:
  PagePrinter(raw_ostream &os, const TypeMap &types, ArrayRef<SourceFile> files,
              ArrayRef<Finding> findings)
      : os(os), spots(types.spots()), files(files), findings(findings) {
    for (auto [index, file] : llvm::enumerate(files))
      fileNumbers.try_emplace(file.name, index);
    for (const Finding &finding : findings)
      findingsByLine[{finding.place.file, finding.place.line}].push_back(
          &finding);
  }

  void print();

private:
  using Spots = llvm::iterator_range<
      std::map<SourcePlace, TypeMap::Spot>::const_iterator>;

  void printKey();
  void printPlace(const SourcePlace &place);
  void printFinding(const Finding &finding);
  void printSpot(const TypeMap::Spot &spot, StringRef text);
  void printCode(StringRef text, Spots onLine);
  void printLine(const SourceFile &file, unsigned line, StringRef text);

  raw_ostream &os;
  const std::map<SourcePlace, TypeMap::Spot> &spots;
  ArrayRef<SourceFile> files;
  ArrayRef<Finding> findings;
  llvm::StringMap<size_t> fileNumbers;
  DenseMap<std::pair<StringRef, unsigned>, SmallVector<const Finding *, 1>>
      findingsByLine;
};

} // namespace

void PagePrinter::printKey() {
  constexpr std::pair<Grade, StringLiteral> meanings[] = {
      {Grade::Concrete, "concrete"},
      {Grade::Union, "union of concrete types"},
      {Grade::Abstract, "abstract"},
      {Grade::Never, "never returns"}};
  os << "<p>";
  for (auto [grade, meaning] : meanings)
    os << "<span class=\"key " << nameOf(grade) << "\">" << meaning << ": "
       << llvm::count_if(spots,
                         [&](const auto &entry) {
                           return entry.second.grade == grade &&
                                  fileNumbers.contains(entry.first.file);
                         })
       << "</span>\n";
  os << "<p>Point at marked code, or tab to it, to see its types.\n";
}

void PagePrinter::printPlace(const SourcePlace &place) {
  auto file = fileNumbers.find(place.file);
  if (file == fileNumbers.end())
    os << "<a>";
  else
    os << "<a href=\"#f" << file->second << '-' << place.line << "\">";
  os << escape(place.file) << ':' << place.line << "</a>";
}

void PagePrinter::printFinding(const Finding &finding) {
  StringRef severity = nameOf(finding.severity);
  os << "<div class=\"finding " << severity << "\">";
  printPlace(finding.place);
  os << ": <b>" << severity << "</b>: " << escape(finding.message) << " ["
     << finding.kind << "]<ul>\n";
  for (const Problem::Note &note : finding.notes) {
    os << "<li>";
    printPlace(note.place);
    os << ": " << escape(note.message) << '\n';
  }
  for (const Finding::Frame &frame : finding.stack) {
    os << "<li>in <code>" << escape(frame.callee) << "</code>, called at ";
    printPlace(frame.place);
    os << '\n';
  }
  if (!finding.help.empty())
    os << "<li>help: " << escape(finding.help) << '\n';
  os << "</ul></div>\n";
}

void PagePrinter::printSpot(const TypeMap::Spot &spot, StringRef text) {
  os << "<span class=\"spot " << nameOf(spot.grade)
     << "\" tabindex=\"0\" data-types=\"";
  llvm::ListSeparator separator("&#10;");
  for (const auto &[grade, description] : spot.descriptions)
    os << separator << escape(description);
  os << (spot.hasMore ? "&#10;and more" : "") << "\">" << escape(text)
     << "</span>";
}

void PagePrinter::printCode(StringRef text, Spots onLine) {
  unsigned column = 1;
  // Takes characters up to the column `end`, for as long as they are `wanted`.
  auto take = [&](unsigned end, llvm::function_ref<bool(char)> wanted) {
    StringRef start = text;
    for (; !text.empty() && column < end && (!wanted || wanted(text[0]));
         ++column)
      text = text.drop_front(firstCodePoint(text).size());
    return start.drop_back(text.size());
  };
  for (auto spot = onLine.begin(); spot != onLine.end(); ++spot) {
    os << escape(take(spot->first.column, nullptr));
    if (text.empty())
      break;
    // A place has no extent, so the mark covers the token that starts there.
    auto next = std::next(spot);
    unsigned end = next == onLine.end() ? ~0U : next->first.column;
    StringRef start = text;
    char first = take(column + 1, nullptr).front();
    if (isInOperator(first))
      take(end, isInOperator);
    else if (isInWord(first) || first == '.')
      take(end, isInWord);
    printSpot(spot->second, start.drop_back(text.size()));
  }
  os << escape(text);
}

void PagePrinter::printLine(const SourceFile &file, unsigned line,
                            StringRef text) {
  Spots onLine(spots.lower_bound({file.name.str(), line, 0}),
               spots.lower_bound({file.name.str(), line + 1, 0}));
  Grade worst = Grade::Concrete;
  for (const auto &[place, spot] : onLine)
    worst = std::max(worst, spot.grade);
  os << "<div class=\"line";
  if (!onLine.empty())
    os << ' ' << nameOf(worst);
  os << "\" id=\"f" << fileNumbers.lookup(file.name) << '-' << line
     << "\" data-line=\"" << line << "\">";
  printCode(text, onLine);
  os << "</div>\n";
  for (const Finding *finding : findingsByLine.lookup({file.name, line}))
    os << "<div class=\"finding " << nameOf(finding->severity) << "\">"
       << escape(finding->message) << "</div>\n";
}

void PagePrinter::print() {
  std::string title = "Types of " + escape(files.front().name);
  os << head << "<title>" << title << "</title>\n<h1>" << title << "</h1>\n";
  printKey();
  os << "<h2>Findings: " << findings.size() << "</h2>\n";
  for (const Finding &finding : findings)
    printFinding(finding);
  for (const SourceFile &file : files) {
    os << "<h2>" << escape(file.name) << "</h2>\n<div class=\"source\">\n";
    StringRef rest = file.text;
    for (unsigned line = 1; !rest.empty(); ++line) {
      auto [text, after] = rest.split('\n');
      printLine(file, line, text.rtrim('\r'));
      rest = after;
    }
    os << "</div>\n";
  }
  os << "</html>\n";
}

void jabs::printTypePage(raw_ostream &os, const TypeMap &types,
                         ArrayRef<SourceFile> files,
                         ArrayRef<Finding> findings) {
  PagePrinter(os, types, files, findings).print();
}
