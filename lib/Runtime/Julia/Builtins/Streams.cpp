//===- Streams.cpp - Builtins on the standard streams and files -----------===//
//
// Output and error go through LLVM's streams, so that they stay in order with
// the driver's messages. Input and files are C's buffered streams.
//
//===----------------------------------------------------------------------===//

#include "Declare.h"
#include "Posix.h"

#include <cstdio>
#include <mutex>
#include <unistd.h>

using namespace jabs;
using namespace jabs::builtins;

namespace {
enum StandardStream : uint8_t { Input, Output, Error };

struct Stream {
  /// Null once closed.
  FILE *file;
  bool wasWritten = false;
};

/// The streams of all engines, by handle. A handle is not used again, so a
/// closed stream stays closed.
class StreamTable {
public:
  static StreamTable &get() {
    static StreamTable table;
    return table;
  }

  int64_t add(FILE *file) {
    std::scoped_lock lock(mutex);
    streams.push_back({file});
    return std::ssize(streams) - 1;
  }
  Stream *find(int64_t handle) {
    std::scoped_lock lock(mutex);
    bool isOpen =
        static_cast<uint64_t>(handle) < streams.size() && streams[handle].file;
    return isOpen ? &streams[handle] : nullptr;
  }

private:
  std::mutex mutex;
  std::deque<Stream> streams{{stdin}, {nullptr}, {nullptr}};
};
} // namespace

static Stream *findStream(int64_t handle) {
  return StreamTable::get().find(handle);
}

/// Null if the stream is not open.
static FILE *fileFor(int64_t handle, bool writing) {
  Stream *stream = findStream(handle);
  if (!stream)
    return nullptr;
  // A prompt must show before its answer is awaited.
  if (handle == Input)
    llvm::outs().flush();
  // C asks for a seek between reading and writing.
  if (std::exchange(stream->wasWritten, writing) != writing)
    fseeko(stream->file, 0, SEEK_CUR);
  return stream->file;
}

/// The status of LLVM's stream, which would end the process over an error that
/// nobody took.
static int64_t takeStatus(llvm::raw_fd_ostream &os, int64_t success) {
  int error = os.error().value();
  os.clear_error();
  return error ? -error : success;
}

static int64_t openFile(String *path, String *mode) {
  FILE *file = std::fopen(cString(path), cString(mode));
  return file ? StreamTable::get().add(file) : -errno;
}

static int64_t flushStream(int64_t handle) {
  if (handle == Output || handle == Error) {
    llvm::outs().flush();
    return takeStatus(llvm::outs(), 0);
  }
  Stream *stream = findStream(handle);
  return stream ? statusOf(std::fflush(stream->file)) : -EBADF;
}

static int64_t closeStream(int64_t handle) {
  Stream *stream = findStream(handle);
  if (!stream || handle == Input)
    return flushStream(handle);
  return statusOf(std::fclose(std::exchange(stream->file, nullptr)));
}

static int64_t writePiece(int64_t handle, Piece piece) {
  StringRef text = piece.str();
  auto size = static_cast<int64_t>(text.size());
  if (handle == Output || handle == Error) {
    if (handle == Error)
      llvm::outs().flush();
    llvm::raw_fd_ostream &os = handle == Output ? llvm::outs() : llvm::errs();
    os << text;
    return takeStatus(os, size);
  }
  FILE *file = fileFor(handle, /*writing=*/true);
  if (!file)
    return -EBADF;
  return std::fwrite(text.begin(), 1, text.size(), file) == text.size()
             ? size
             : -errno;
}

static String *readBytes(Interpreter &interpreter, int64_t handle,
                         int64_t count) {
  constexpr int64_t chunk = 1 << 16;
  std::string text;
  FILE *file = fileFor(handle, /*writing=*/false);
  for (bool hasMore = file; hasMore && count > 0; count -= chunk) {
    size_t start = text.size(), wanted = std::min(count, chunk);
    text.resize(start + wanted);
    size_t got = std::fread(&text[start], 1, wanted, file);
    text.resize(start + got);
    hasMore = got == wanted;
  }
  return newString(interpreter, text);
}

static String *readUntil(Interpreter &interpreter, int64_t handle,
                         uint8_t delimiter) {
  FILE *file = fileFor(handle, /*writing=*/false);
  char *line = nullptr;
  size_t capacity = 0;
  ssize_t size = file ? getdelim(&line, &capacity, delimiter, file) : 0;
  String *result =
      newString(interpreter, StringRef(line, std::max<ssize_t>(size, 0)));
  std::free(line);
  return result;
}

static int64_t peekByte(int64_t handle) {
  FILE *file = fileFor(handle, /*writing=*/false);
  return file ? std::ungetc(std::getc(file), file) : EOF;
}

static int64_t seekTo(int64_t handle, int64_t offset, int64_t whence) {
  constexpr int origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
  Stream *stream = findStream(handle);
  if (!stream || whence < 0 || whence > 2)
    return stream ? -EINVAL : -EBADF;
  if (fseeko(stream->file, offset, origins[whence]) != 0)
    return -errno;
  return statusOf(ftello(stream->file));
}

static int64_t truncateTo(int64_t handle, int64_t size) {
  Stream *stream = findStream(handle);
  if (!stream)
    return -EBADF;
  if (std::fflush(stream->file) != 0)
    return -errno;
  return statusOf(ftruncate(fileno(stream->file), size));
}

static constexpr Builtin table[] = {
    external<"io_open", openFile>(),
    external<"io_close", closeStream>(),
    external<"io_flush", flushStream>(Builtin::Reach::Output),
    external<"io_write", writePiece>(Builtin::Reach::Output),
    external<"io_read", readBytes>(),
    external<"io_read_until", readUntil>(),
    external<"io_peek", peekByte>(),
    external<"io_seek", seekTo>(),
    external<"io_truncate", truncateTo>(),
};

ArrayRef<Builtin> builtins::streams() { return table; }
