//===- Recovery.cpp - Parses the rest of a file that has errors -----------===//
//
// After an error the parser cannot know where the form ends, but the layout
// tells. The lines of that form are blanked, and the file is parsed again.
//
//===----------------------------------------------------------------------===//

#include "jabs/Frontend/Julia/Parser.h"

#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::syntax;

namespace {
struct Line {
  StringRef text;
  size_t indent;
  /// Empty for a blank line, a comment, or a line inside a long string.
  StringRef code;

  StringRef firstWord() const {
    return code.take_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
  }
  bool startsModule() const {
    return firstWord() == "module" || firstWord() == "baremodule";
  }
  bool startsForm() const {
    static constexpr StringLiteral continuing[] = {"catch", "else", "elseif",
                                                   "end", "finally"};
    return !code.empty() && !StringRef(")]}").contains(code.front()) &&
           !llvm::is_contained(continuing, firstWord());
  }
};
} // namespace

static std::vector<Line> linesOf(StringRef text) {
  std::vector<Line> lines;
  bool isInString = false;
  for (StringRef line : llvm::split(text, '\n')) {
    StringRef code = line.ltrim();
    lines.push_back({line, line.size() - code.size(),
                     isInString || code.starts_with("#") ? "" : code});
    isInString ^= line.count("\"\"\"") % 2;
  }
  return lines;
}

/// The first line of the top-level form that `faulty` belongs to.
static size_t formStart(ArrayRef<Line> lines, size_t faulty) {
  size_t start = 0, level = ~size_t{0};
  for (auto [index, line] : llvm::enumerate(lines.take_front(faulty + 1))) {
    if (!line.startsForm() || line.indent > level)
      continue;
    start = index;
    level = line.startsModule() ? ~size_t{0} : line.indent;
  }
  return start;
}

static ArrayRef<Line> formAround(ArrayRef<Line> lines, size_t faulty) {
  size_t start = formStart(lines, faulty), level = lines[start].indent;
  size_t stop = start + 1;
  for (; stop < lines.size() && !lines[start].startsModule(); ++stop) {
    const Line &line = lines[stop];
    if (line.code.empty() || line.indent > level)
      continue;
    if (line.startsForm() || line.indent < level)
      break;
    if (line.firstWord() == "end") {
      ++stop;
      break;
    }
  }
  // The form is whole, and what is wrong comes after it.
  return faulty >= stop ? lines.slice(faulty, 1)
                        : lines.slice(start, stop - start);
}

RecoveredFile syntax::parseRecovering(SourceFile file, SourceManager &sources,
                                      Arena &arena) {
  constexpr unsigned mostErrors = 50;
  RecoveredFile result;
  StringRef text = file.text;
  for (unsigned count = 0; count < mostErrors; ++count) {
    std::optional<Problem> problem;
    llvm::handleAllErrors(parseAll(text, sources, arena).moveInto(result.tree),
                          [&](const Problem &found) { problem = found; });
    if (!problem)
      return result;

    std::vector<Line> lines = linesOf(text);
    // A bracket that is left open is noticed only in a later form.
    unsigned number = problem->notes.empty() ? problem->place.line
                                             : problem->notes[0].place.line;
    ArrayRef<Line> form =
        formAround(lines, std::clamp<size_t>(number, 1, lines.size()) - 1);
    // Blanking may have parted a module from its `end`.
    bool isFollowOn =
        count && (form[0].startsModule() || !form[0].startsForm());
    if (!isFollowOn)
      result.problems.push_back(*problem);
    const char *begin = form.front().text.begin();
    result.skipped.emplace_back(begin, form.back().text.end() - begin);

    std::string blanked = text.str();
    for (const Line &line : form)
      std::fill_n(blanked.begin() + (line.text.begin() - text.begin()),
                  line.text.size(), ' ');
    text = sources.add(file.name, blanked).text;
  }
  result.skipped.push_back(text);
  result.tree = arena.expr({}, Head::Toplevel, {});
  return result;
}
