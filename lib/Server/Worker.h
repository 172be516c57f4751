//===- Worker.h - One analysis, in a process of its own ---------*- C++ -*-===//
//
// Analyses intern what they meet for the life of the process, and cannot be
// interrupted. In a child they can be dropped at the next keystroke, give all
// their memory back, and cannot bring the server down.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_SERVER_WORKER_H
#define JABS_LIB_SERVER_WORKER_H

#include "jabs/Support/LLVM.h"
#include "llvm/Support/JSON.h"

#include <sys/types.h>

namespace jabs::server {

class Worker {
public:
  /// Starts `job` in a copy of this process.
  Worker(function_ref<llvm::json::Value()> job, unsigned timeLimitSeconds);
  Worker(const Worker &) = delete;
  /// Ends the job if it still runs.
  ~Worker();

  /// Waits for the job to end, and returns true; or returns false once the
  /// descriptor `interruption` can be read. A negative one never can.
  bool wait(int interruption);
  /// What the job has returned, after `wait` has returned true.
  llvm::Expected<llvm::json::Value> takeResult();

private:
  int reap();

  pid_t child = -1;
  int channel = -1;
  std::error_code startError;
  std::string output;
};

} // namespace jabs::server

#endif // JABS_LIB_SERVER_WORKER_H
