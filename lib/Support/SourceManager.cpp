//===- SourceManager.cpp - Source text and places in it -------------------===//

#include "jabs/Support/SourceManager.h"

#include "jabs/Support/Files.h"
#include "jabs/Support/Terminal.h"
#include "jabs/Support/Text.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"

using namespace jabs;

static unsigned countCodePoints(const char *begin, const char *end) {
  return end - begin - std::count_if(begin, end, continuesCodePoint);
}

namespace {
/// A buffer that counts code points in constant time, however long a line is.
class CountedBuffer : public llvm::MemoryBuffer {
public:
  explicit CountedBuffer(std::unique_ptr<MemoryBuffer> text)
      : text(std::move(text)) {
    init(this->text->getBufferStart(), this->text->getBufferEnd(),
         /*RequiresNullTerminator=*/false);
  }

  StringRef getBufferIdentifier() const override {
    return text->getBufferIdentifier();
  }
  BufferKind getBufferKind() const override { return text->getBufferKind(); }

  unsigned count(const char *begin, const char *end) const {
    return end - begin <= stride ? countCodePoints(begin, end)
                                 : countBefore(end) - countBefore(begin);
  }

private:
  static constexpr ptrdiff_t stride = 256;

  unsigned countBefore(const char *position) const {
    auto startOf = [&](size_t block) {
      return getBufferStart() + block * stride;
    };
    size_t block = (position - getBufferStart()) / stride;
    for (size_t next = before.size(); next <= block; ++next)
      before.push_back(before.back() +
                       countCodePoints(startOf(next - 1), startOf(next)));
    return before[block] + countCodePoints(startOf(block), position);
  }

  std::unique_ptr<MemoryBuffer> text;
  /// The code points before each block, as far as they have been needed.
  mutable SmallVector<unsigned, 1> before = {0};
};
} // namespace

SourceFile SourceManager::adopt(std::unique_ptr<llvm::MemoryBuffer> buffer) {
  SourceFile file{buffer->getBufferIdentifier(), buffer->getBuffer()};
  bufferByEnd[file.text.end()] = buffers.AddNewSourceBuffer(
      std::make_unique<CountedBuffer>(std::move(buffer)), {});
  return file;
}

llvm::Expected<SourceFile> SourceManager::open(StringRef path) {
  auto buffer = readFile(path);
  if (!buffer)
    return buffer.takeError();
  opened[(*buffer)->getBufferIdentifier()] = buffers.getNumBuffers() + 1;
  return adopt(std::move(*buffer));
}

SourceFile SourceManager::add(StringRef name, StringRef text) {
  return adopt(llvm::MemoryBuffer::getMemBufferCopy(text, name));
}

SourceFile SourceManager::borrow(StringRef name, StringRef text) {
  return adopt(llvm::MemoryBuffer::getMemBuffer(text, name));
}

SourceManager::Position SourceManager::locate(llvm::SMLoc loc) {
  const char *pointer = loc.getPointer();
  auto found = bufferByEnd.lower_bound(pointer);
  if (!pointer || found == bufferByEnd.end())
    return {};
  unsigned id = found->second;
  const auto *buffer =
      static_cast<const CountedBuffer *>(buffers.getMemoryBuffer(id));
  if (pointer < buffer->getBufferStart())
    return {};

  Position position{buffer->getBufferIdentifier(),
                    buffers.getBufferInfo(id).getLineNumber(pointer)};
  if (id != lastBuffer || position.line != lastPosition.line) {
    lastPointer =
        buffers.getBufferInfo(id).getPointerForLineNumber(position.line);
    lastPosition.column = 1;
  }
  position.column =
      pointer >= lastPointer
          ? lastPosition.column + buffer->count(lastPointer, pointer)
          : lastPosition.column - buffer->count(pointer, lastPointer);
  lastPointer = pointer;
  lastBuffer = id;
  return lastPosition = position;
}

SourcePlace SourceManager::place(llvm::SMLoc loc) {
  Position position = locate(loc);
  return {position.file.str(), position.line, position.column};
}

llvm::SMLoc SourceManager::startOfLine(StringRef file, unsigned line) {
  unsigned id = opened.lookup(file);
  const char *start =
      id && line ? buffers.getBufferInfo(id).getPointerForLineNumber(line)
                 : nullptr;
  while (start && (*start == ' ' || *start == '\t'))
    ++start;
  return llvm::SMLoc::getFromPointer(start);
}

StringRef SourceManager::lineText(const SourcePlace &place) {
  auto find = [&]() -> unsigned {
    for (unsigned id = buffers.getNumBuffers(); id > 0; --id)
      if (buffers.getMemoryBuffer(id)->getBufferIdentifier() == place.file)
        return id;
    return 0;
  };
  unsigned id = find();
  // Locations in IR name files that this run has not read.
  if (!id && llvm::sys::fs::is_regular_file(place.file)) {
    llvm::consumeError(open(place.file).takeError());
    id = find();
  }
  if (!id)
    return {};
  const char *start =
      buffers.getBufferInfo(id).getPointerForLineNumber(place.line);
  if (!start)
    return {};
  StringRef rest(start, buffers.getMemoryBuffer(id)->getBufferEnd() - start);
  return rest.split('\n').first.rtrim('\r');
}

void SourceManager::print(raw_ostream &os, const SourcePlace &place,
                          StringRef severity, const Twine &message) {
  auto style = [&](raw_ostream::Colors colour) {
    if (usesColour)
      os.changeColor(colour, /*Bold=*/true);
  };
  style(raw_ostream::SAVEDCOLOR);
  os << (place.file.empty() ? "jabs" : printable(place.file));
  if (place.line)
    os << ':' << place.line << ':' << std::max(place.column, 1U);
  os << ": ";
  style(severity == "error"     ? raw_ostream::RED
        : severity == "warning" ? raw_ostream::MAGENTA
                                : raw_ostream::CYAN);
  os << severity << ": ";
  if (usesColour)
    os.resetColor();
  os << printable(message.str()) << '\n';
  if (StringRef line = place.line ? lineText(place) : StringRef();
      line.data()) {
    std::string indent = printSourceLine(os, line, std::max(place.column, 1U));
    os << indent << "^\n";
  }
}

int SourceManager::report(raw_ostream &os, llvm::Error error) {
  int status = 0;
  llvm::handleAllErrors(
      std::move(error),
      [&](const Problem &problem) {
        print(os, problem.place, "error", problem.message);
        for (const Problem::Note &note : problem.notes)
          print(os, note.place, "note", note.message);
        status = std::max(status, static_cast<int>(problem.fault));
      },
      [&](const llvm::ErrorInfoBase &other) {
        print(os, {}, "error", other.message());
        status = static_cast<int>(Fault::Tool);
      });
  return status;
}
