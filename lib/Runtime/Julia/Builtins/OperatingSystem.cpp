//===- OperatingSystem.cpp - Builtins on files, time and the process ------===//

#include "Declare.h"
#include "Posix.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/RandomNumberGenerator.h"

#include <chrono>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>
#include <utime.h>

using namespace jabs;
using namespace jabs::builtins;

using Strings = VectorOf<String *>;

template <typename Range> static Strings stringsOf(const Range &texts) {
  ValueList strings;
  for (StringRef text : texts)
    strings.push_back(makeString(text));
  return Strings::make(strings);
}

//===----------------------------------------------------------------------===//
// Files
//===----------------------------------------------------------------------===//

static double secondsOf(const timespec &time) {
  return static_cast<double>(time.tv_sec) +
         static_cast<double>(time.tv_nsec) * 1e-9;
}

/// The fields of Julia's `StatStruct`, after its description.
using FileStatus =
    std::tuple<uint64_t, uint64_t, uint64_t, int64_t, uint64_t, uint64_t,
               uint64_t, int64_t, int64_t, int64_t, double, double>;

static FileStatus fileStatus(String *path, bool follow) {
  struct stat status = {};
  if ((follow ? stat : lstat)(cString(path), &status) != 0)
    return {};
  return {status.st_dev,
          status.st_ino,
          status.st_mode,
          status.st_nlink,
          status.st_uid,
          status.st_gid,
          status.st_rdev,
          status.st_size,
          status.st_blksize,
          status.st_blocks,
          secondsOf(status.st_mtim),
          secondsOf(status.st_ctim)};
}

static Result<Strings, int64_t> listFolder(String *path) {
  std::vector<std::string> names;
  std::error_code error;
  for (llvm::sys::fs::directory_iterator entry(cString(path), error), end;
       !error && entry != end; entry.increment(error))
    names.push_back(llvm::sys::path::filename(entry->path()).str());
  if (error)
    return int64_t{-error.value()};
  return stringsOf(names);
}

static Result<String *, int64_t> realPath(String *path) {
  char resolved[PATH_MAX];
  if (!realpath(cString(path), resolved))
    return statusOf(-1);
  return makeString(resolved);
}

static int64_t makeFolder(String *path, uint32_t mode) {
  return statusOf(mkdir(cString(path), mode));
}

static int64_t changeMode(String *path, uint32_t mode) {
  return statusOf(chmod(cString(path), mode));
}

static int64_t touchPath(String *path) {
  return statusOf(utime(cString(path), nullptr));
}

static int64_t makeLink(String *target, String *path, bool symbolic) {
  return statusOf((symbolic ? symlink : link)(cString(target), cString(path)));
}

static Result<String *, int64_t> readLink(String *path) {
  char target[PATH_MAX];
  ssize_t size = readlink(cString(path), target, sizeof(target));
  if (size < 0)
    return statusOf(-1);
  return makeString(StringRef(target, size));
}

static int64_t removePath(String *path) {
  return statusOf(std::remove(cString(path)));
}

static int64_t renamePath(String *from, String *to) {
  return statusOf(std::rename(cString(from), cString(to)));
}

static int64_t changeFolder(String *path) {
  return statusOf(chdir(cString(path)));
}

static String *errorText(int64_t error) {
  return makeString(std::generic_category().message(static_cast<int>(error)));
}

//===----------------------------------------------------------------------===//
// The environment and clocks
//===----------------------------------------------------------------------===//

static Result<String *, Nothing> getVariable(String *name) {
  if (const char *value = std::getenv(cString(name)))
    return makeString(value);
  return Nothing();
}

static int64_t setVariable(String *name, OneOf<String *, Nothing> value) {
  auto *text = dyn_cast<String>(value.value);
  if (text && text->str().contains('\0'))
    return -EINVAL;
  return statusOf(text ? setenv(cString(name), cString(text), /*replace=*/1)
                       : unsetenv(cString(name)));
}

static Strings listVariables() {
  SmallVector<StringRef> entries;
  for (char **entry = environ; *entry; ++entry)
    entries.push_back(*entry);
  return stringsOf(entries);
}

static uint64_t monotonicNanoseconds() {
  return std::chrono::nanoseconds(
             std::chrono::steady_clock::now().time_since_epoch())
      .count();
}

static double secondsSinceEpoch() {
  return std::chrono::duration<double>(
             std::chrono::system_clock::now().time_since_epoch())
      .count();
}

static int64_t localOffset() {
  std::time_t now = std::time(nullptr);
  std::tm local = {};
  localtime_r(&now, &local);
  return local.tm_gmtoff;
}

//===----------------------------------------------------------------------===//
// The process
//===----------------------------------------------------------------------===//

static Strings programArguments(Interpreter &interpreter) {
  return stringsOf(interpreter.arguments);
}

static int64_t processId() { return getpid(); }

static Nothing sleepFor(double seconds) {
  constexpr double longest = 1e9;
  llvm::outs().flush();
  if (seconds > 0)
    std::this_thread::sleep_for(
        std::chrono::duration<double>(std::min(seconds, longest)));
  return {};
}

static Object *exitWith(Interpreter &interpreter, int64_t status) {
  return interpreter.halt({Halt::Kind::Exit, "", static_cast<int>(status)});
}

static Result<uint64_t> entropy(Interpreter &interpreter) {
  uint64_t bits = 0;
  if (std::error_code error = llvm::getRandomBytes(&bits, sizeof(bits)))
    return interpreter.raiseError("no entropy: " + error.message());
  return bits;
}

static Nothing collect() {
  collectGarbage();
  return {};
}

static int64_t allocated() { return static_cast<int64_t>(allocatedBytes()); }

static constexpr Builtin table[] = {
    external<"fs_stat", fileStatus>(),
    external<"fs_list", listFolder>(),
    external<"fs_realpath", realPath>(),
    external<"fs_mkdir", makeFolder>(),
    external<"fs_chmod", changeMode>(),
    external<"fs_touch", touchPath>(),
    external<"fs_link", makeLink>(),
    external<"fs_readlink", readLink>(),
    external<"fs_remove", removePath>(),
    external<"fs_rename", renamePath>(),
    external<"fs_chdir", changeFolder>(),
    external<"os_error_text", errorText>(),

    external<"env_get", getVariable>(),
    external<"env_set!", setVariable>(),
    external<"env_list", listVariables>(),
    external<"clock_ns", monotonicNanoseconds>(),
    external<"clock_time", secondsSinceEpoch>(),
    external<"clock_utc_offset", localOffset>(),

    external<"process_args", programArguments>(Builtin::Reach::CommandLine),
    external<"process_id", processId>(),
    external<"process_sleep", sleepFor>(),
    typed<"process_exit", exitWith, Effects::Writes, neverReturns>(world),
    external<"os_entropy", entropy>(),
    external<"gc_collect", collect>(),
    external<"gc_allocated", allocated>(),
};

ArrayRef<Builtin> builtins::operatingSystem() { return table; }
