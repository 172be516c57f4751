#!/usr/bin/env bash
# usage: exits.sh STATUS COMMAND...
# Runs the command, and succeeds only if it exits with exactly that status.
expected=$1
shift
"$@"
actual=$?
if ((actual != expected)); then
  echo "error: exit status $actual, not $expected: $*" >&2
  exit 1
fi
