//===- Files.cpp - Reading input and writing output -----------------------===//

#include "jabs/Support/Files.h"

#include "jabs/Support/Text.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/FileSystem.h"

#include <csignal>
#include <cstdlib>

using namespace jabs;
namespace fs = llvm::sys::fs;

static constexpr size_t mostMegabytes = 256;

/// Counts as it reads, since a pipe or a device has no size to ask for.
static llvm::Error readAll(fs::file_t file, std::string &bytes) {
  std::vector<char> chunk(size_t{64} << 10);
  for (;;) {
    llvm::Expected<size_t> count = fs::readNativeFile(file, chunk);
    if (!count || *count == 0)
      return count.takeError();
    if (bytes.size() + *count > mostMegabytes << 20)
      return llvm::createStringError("it is larger than " +
                                     Twine(mostMegabytes) + " MB");
    bytes.append(chunk.data(), *count);
  }
}

static std::string canonicalName(StringRef path) {
  llvm::SmallString<128> real;
  return fs::real_path(path, real) ? path.str() : real.str().str();
}

bool jabs::isSameFile(StringRef first, StringRef second) {
  return canonicalName(first) == canonicalName(second);
}

static llvm::StringMap<std::string> &overlays() {
  static llvm::StringMap<std::string> bytesByName;
  return bytesByName;
}

void jabs::overlayFile(StringRef path, std::string bytes) {
  overlays()[canonicalName(path)] = std::move(bytes);
}

static llvm::Error readBytes(StringRef path, std::string &bytes) {
  if (path == "-")
    return readAll(fs::getStdinHandle(), bytes);
  if (!overlays().empty() && overlays().contains(canonicalName(path))) {
    bytes = overlays().at(canonicalName(path));
    return llvm::Error::success();
  }
  llvm::Expected<fs::file_t> file = fs::openNativeFileForRead(path);
  if (!file)
    return file.takeError();
  llvm::Error error = readAll(*file, bytes);
  return llvm::joinErrors(std::move(error),
                          llvm::errorCodeToError(fs::closeFile(*file)));
}

llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>>
jabs::readFile(StringRef path) {
  std::string bytes;
  if (llvm::Error error = readBytes(path, bytes))
    return toolError({}, "cannot read '" + path +
                             "': " + llvm::toString(std::move(error)));
  StringRef name = path == "-" ? "<stdin>" : path;
  llvm::Expected<std::string> text = decodeText(name, std::move(bytes));
  if (!text)
    return text.takeError();
  return llvm::MemoryBuffer::getMemBufferCopy(*text, name);
}

static llvm::Error writeAll(llvm::raw_fd_ostream &os, StringRef content) {
  os << content;
  os.flush();
  std::error_code code = os.error();
  os.clear_error();
  return llvm::errorCodeToError(code);
}

static llvm::Error writeInPlace(StringRef path, StringRef content) {
  std::error_code code;
  llvm::raw_fd_ostream os(path, code);
  return code ? llvm::errorCodeToError(code) : writeAll(os, content);
}

/// Unlike `llvm::writeToOutput`, this keeps links and permissions.
static llvm::Error replace(StringRef path, StringRef content) {
  llvm::SmallString<128> target;
  if (fs::real_path(path, target))
    target = path;
  llvm::Expected<fs::TempFile> draft =
      fs::TempFile::create(Twine(target) + ".%%%%%%.tmp");
  if (!draft)
    return draft.takeError();
  llvm::raw_fd_ostream os(draft->FD, /*shouldClose=*/false);
  llvm::Error error = writeAll(os, content);
  if (error)
    return llvm::joinErrors(std::move(error), draft->discard());
  // A file system without permissions is no reason to fail.
  if (llvm::ErrorOr<fs::perms> permissions = fs::getPermissions(target))
    std::ignore = fs::setPermissions(draft->FD, *permissions);
  return draft->keep(target);
}

llvm::Error jabs::writeFile(StringRef path, StringRef content) {
  bool isStream = path == "-" || path.starts_with("/dev/std") ||
                  path.starts_with("/dev/fd/") ||
                  (fs::exists(path) && !fs::is_regular_file(path));
  if (llvm::Error error =
          isStream ? writeInPlace(path, content) : replace(path, content))
    return toolError({}, "cannot write '" + path +
                             "': " + llvm::toString(std::move(error)));
  return llvm::Error::success();
}

void jabs::reportResourceFailures(const char *toolName) {
  static const char *tool = toolName;
  static constexpr auto fail = [](const Twine &message) {
    llvm::errs() << tool << ": error: " << message << '\n';
    std::_Exit(static_cast<int>(Fault::Tool));
  };
  // A limit on the size of files is then an error in writing, not a crash.
  std::signal(SIGXFSZ, SIG_IGN);
  llvm::install_out_of_memory_new_handler();
  llvm::install_bad_alloc_error_handler([](void *, const char *, bool) {
    llvm::outs().flush();
    fail("out of memory");
  });
  // The streams must exist first, to be destroyed after the check.
  llvm::outs().flush();
  llvm::errs().flush();
  std::atexit([] {
    llvm::outs().flush();
    if (llvm::outs().has_error())
      fail("cannot write the output: " + llvm::outs().error().message());
    // A lost message must not change the exit status.
    llvm::errs().clear_error();
  });
}
