//===- Worker.cpp - One analysis, in a process of its own -----------------===//

#include "Worker.h"

#include "llvm/Support/Errno.h"

#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace jabs;
using namespace jabs::server;
using llvm::sys::RetryAfterSignal;

[[noreturn]] static void runChild(function_ref<llvm::json::Value()> job,
                                  int channel, unsigned timeLimitSeconds) {
  // The standard input and output belong to the protocol.
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  std::signal(SIGALRM, SIG_DFL);
  alarm(timeLimitSeconds);
  llvm::raw_fd_ostream os(channel, /*shouldClose=*/false);
  os << job();
  os.flush();
  _exit(os.has_error());
}

Worker::Worker(function_ref<llvm::json::Value()> job,
               unsigned timeLimitSeconds) {
  std::array<int, 2> ends = {};
  if (pipe(ends.data()) != 0) {
    startError = llvm::errnoAsErrorCode();
    return;
  }
  channel = ends[0];
  child = fork();
  if (child == 0) {
    close(channel);
    runChild(job, ends[1], timeLimitSeconds);
  }
  if (child < 0)
    startError = llvm::errnoAsErrorCode();
  close(ends[1]);
}

Worker::~Worker() {
  if (child > 0) {
    kill(child, SIGKILL);
    reap();
  }
  if (channel >= 0)
    close(channel);
}

int Worker::reap() {
  int status = 0;
  RetryAfterSignal(-1, waitpid, std::exchange(child, -1), &status, 0);
  return status;
}

bool Worker::wait(int interruption) {
  std::vector<char> chunk(size_t{64} << 10);
  while (!startError) {
    std::array<pollfd, 2> watched = {
        {{channel, POLLIN, 0}, {interruption, POLLIN, 0}}};
    RetryAfterSignal(-1, poll, watched.data(), watched.size(), -1);
    if (watched[1].revents)
      return false;
    ssize_t count =
        RetryAfterSignal(-1, read, channel, chunk.data(), chunk.size());
    if (count <= 0)
      break;
    output.append(chunk.data(), count);
  }
  return true;
}

llvm::Expected<llvm::json::Value> Worker::takeResult() {
  if (startError)
    return llvm::errorCodeToError(startError);
  int status = reap();
  if (WIFSIGNALED(status))
    return llvm::createStringError(WTERMSIG(status) == SIGALRM
                                       ? "it took longer than --time-limit"
                                       : strsignal(WTERMSIG(status)));
  if (WEXITSTATUS(status) != 0)
    return llvm::createStringError("it ended with status " +
                                   Twine(WEXITSTATUS(status)));
  return llvm::json::parse(output);
}
