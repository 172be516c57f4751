//===- Server.h - The language server ---------------------------*- C++ -*-===//

#ifndef JABS_SERVER_SERVER_H
#define JABS_SERVER_SERVER_H

#include "jabs/Check/Julia/Checks.h"

namespace jabs::server {

struct ServerOptions {
  jl::CheckOptions check;
  /// How long one analysis may take; 0 for no limit.
  unsigned timeLimitSeconds = 0;
  /// Whether messages are separated by `// -----` and have no headers. Then all
  /// work on one is done before the next is read, so that output is repeatable.
  bool isDelimited = false;
};

/// Serves a client on the standard input and output. Succeeds if the client
/// asks for a shutdown and then for the exit. It forks, so the process must
/// have no other thread.
LogicalResult serve(const ServerOptions &options);

} // namespace jabs::server

#endif // JABS_SERVER_SERVER_H
