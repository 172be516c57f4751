# Under a limit on memory, endless recursion is still the program's error.
# UNSUPPORTED: sanitizers
# RUN: (ulimit -v 150000; %exits 1 jabs run --tier=interpret %s 2>&1) | FileCheck %s
# CHECK: error: StackOverflowError

deeper(n) = 1 + deeper(n + 1)
deeper(1)
