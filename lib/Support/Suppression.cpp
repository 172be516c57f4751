//===- Suppression.cpp - Findings that people have accepted ---------------===//

#include "jabs/Support/Suppression.h"

#include "jabs/Support/Files.h"
#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/Path.h"

#include <set>

using namespace jabs;
namespace fs = llvm::sys::fs;
namespace json = llvm::json;
namespace path = llvm::sys::path;

namespace {
/// The lines of the files that findings stand in.
class Lines {
public:
  Lines(SourceManager &sources, ArrayRef<SourceFile> files) : sources(sources) {
    for (SourceFile file : files)
      texts[file.name] = file.text;
  }

  StringRef at(const SourcePlace &place) {
    auto [lines, isNew] = split.try_emplace(place.file);
    if (isNew)
      textOf(place.file).split(lines->second, '\n');
    return place.line && place.line <= lines->second.size()
               ? lines->second[place.line - 1]
               : "";
  }

private:
  StringRef textOf(StringRef file) {
    if (texts.contains(file) || !fs::is_regular_file(file))
      return texts.lookup(file);
    return llvm::expectedToOptional(sources.open(file))
        .value_or(SourceFile())
        .text;
  }

  SourceManager &sources;
  llvm::StringMap<StringRef> texts;
  llvm::StringMap<SmallVector<StringRef, 0>> split;
};
} // namespace

//===----------------------------------------------------------------------===//
// Comments
//===----------------------------------------------------------------------===//

constexpr StringLiteral ignoreMark = "jabs: ignore ";

/// Words after the list of kinds are the reason.
static SmallVector<StringRef> kindsIgnoredOn(StringRef line) {
  auto [before, rest] = line.rsplit(ignoreMark);
  SmallVector<StringRef> kinds;
  if (!before.rtrim().ends_with("#") && !before.rtrim().ends_with("%"))
    return kinds;
  do {
    rest = rest.ltrim();
    StringRef kind =
        rest.take_while([](char c) { return llvm::isAlpha(c) || c == '-'; });
    if (!kind.empty())
      kinds.push_back(kind);
    rest = rest.drop_front(kind.size()).ltrim();
  } while (rest.consume_front(","));
  return kinds;
}

void jabs::applyIgnoreComments(Findings &findings, ArrayRef<SourceFile> files,
                               SourceManager &sources) {
  Lines lines(sources, files);
  std::set<const char *> used;
  llvm::erase_if(findings, [&](const Finding &finding) {
    for (StringRef kind : kindsIgnoredOn(lines.at(finding.place)))
      if (kind == finding.kind)
        return used.insert(kind.data()), true;
    return false;
  });
  for (SourceFile file : files) {
    if (!file.text.contains(ignoreMark))
      continue;
    for (StringRef line : llvm::split(file.text, '\n'))
      for (StringRef kind : kindsIgnoredOn(line))
        if (!used.contains(kind.data()))
          findings.emplace_back(
              "unused-ignore", Severity::Note,
              sources.place(llvm::SMLoc::getFromPointer(kind.data())),
              "this line has no finding of the kind '" + kind + "' to ignore");
  }
}

//===----------------------------------------------------------------------===//
// Baselines
//===----------------------------------------------------------------------===//

/// File, kind and code.
using Entry = std::array<std::string, 3>;
constexpr std::array<StringLiteral, 3> entryKeys = {"file", "kind", "code"};

static llvm::SmallString<128> absolute(StringRef file) {
  llvm::SmallString<128> result = file;
  if (!fs::make_absolute(result))
    path::remove_dots(result, /*remove_dot_dot=*/true);
  return result;
}

static Entry entryFor(const Finding &finding, StringRef baseline,
                      Lines &lines) {
  llvm::SmallString<128> file = absolute(finding.place.file);
  llvm::SmallString<128> folder = path::parent_path(absolute(baseline));
  auto [rest, extra] = std::mismatch(path::begin(file), path::end(file),
                                     path::begin(folder), path::end(folder));
  llvm::SmallString<128> relative;
  for (; extra != path::end(folder); ++extra)
    path::append(relative, "..");
  path::append(relative, rest, path::end(file));
  return {toValidUTF8(relative), finding.kind,
          toValidUTF8(lines.at(finding.place).trim())};
}

llvm::Error jabs::writeBaseline(StringRef path, ArrayRef<Finding> findings,
                                SourceManager &sources) {
  Lines lines(sources, {});
  json::Array entries;
  for (const Finding &finding : findings) {
    if (finding.severity == Severity::Note)
      continue;
    json::Object object;
    for (auto [key, text] :
         llvm::zip(entryKeys, entryFor(finding, path, lines)))
      object[key] = text;
    entries.push_back(std::move(object));
  }
  std::string text;
  llvm::raw_string_ostream os(text);
  json::OStream(os, /*IndentSize=*/2).value(std::move(entries));
  return writeFile(path, text + '\n');
}

llvm::Error jabs::applyBaseline(StringRef path, Findings &findings,
                                SourceManager &sources) {
  llvm::Expected<SourceFile> file = sources.open(path);
  if (!file)
    return file.takeError();
  auto malformed = [&] {
    return toolError({}, "'" + path +
                             "' is not a baseline; --write-baseline makes one");
  };
  std::optional<json::Value> parsed =
      llvm::expectedToOptional(json::parse(file->text));
  if (!parsed || !parsed->getAsArray())
    return malformed();
  std::map<Entry, size_t> counts;
  for (const json::Value &value : *parsed->getAsArray()) {
    Entry entry;
    const json::Object *object = value.getAsObject();
    for (auto [key, text] : llvm::zip(entryKeys, entry)) {
      std::optional<StringRef> given =
          object ? object->getString(key) : std::nullopt;
      if (!given)
        return malformed();
      text = *given;
    }
    ++counts[entry];
  }

  Lines lines(sources, {});
  Findings kept;
  for (Finding &finding : findings) {
    size_t &count = counts[entryFor(finding, path, lines)];
    if (count)
      --count;
    else
      kept.push_back(std::move(finding));
  }
  findings = std::move(kept);
  return llvm::Error::success();
}
