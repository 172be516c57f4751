#!/usr/bin/env bash
# Runs the commands of session.py in a folder, and prints each answer on a line,
# with positions as LINE:UNIT and without quotes.
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
cd "$1"
read -ra options <<<"${LSP_OPTIONS:-}"
python3 "$here/session.py" "${@:2}" | jabs-lsp --delimited "${options[@]}" |
  sed -E 's/Content-Length: [0-9]+\r$//; /^\r?$/d
    s/\{"character":([0-9]+),"line":([0-9]+)\}/\2:\1/g
    s/\{"end":([0-9:]+),"start":([0-9:]+)\}/\2-\1/g
    s/"jsonrpc":"2.0",//; s/"//g' | tail -n +2
