"""Turns short commands into the delimited messages of a whole LSP session.

    open FILE [TEXT_FILE]     change FILE TEXT_FILE     close FILE
    hover FILE LINE UNIT      definition FILE LINE UNIT     hints FILE

Positions count from 0, as in the protocol. The id of a request is the number of
its command, from 1.
"""

import json
import sys
from pathlib import Path


def send(method: str, params: object, number: int | None = None) -> None:
    message = {"jsonrpc": "2.0", "method": method, "params": params}
    print(json.dumps(message if number is None else {**message, "id": number}))
    print("// -----")


def position(line: int, unit: int) -> dict[str, int]:
    return {"line": line, "character": unit}


def perform(number: int, verb: str, file: str, *rest: str) -> None:
    document = {"uri": Path(file).absolute().as_uri(), "version": number}
    params: dict[str, object] = {"textDocument": document}
    if verb in ("open", "change"):
        text = Path(rest[0] if rest else file).read_bytes().decode()
        if verb == "open":
            document.update(languageId="", text=text)
        else:
            params["contentChanges"] = [{"text": text}]
    if verb in ("open", "change", "close"):
        send(f"textDocument/did{verb.title()}", params)
    elif verb == "hints":
        params["range"] = {"start": position(0, 0), "end": position(1000, 0)}
        send("textDocument/inlayHint", params, number)
    else:
        params["position"] = position(*map(int, rest))
        send(f"textDocument/{verb}", params, number)


def main() -> None:
    send("initialize", {"capabilities": {}}, 0)
    for number, command in enumerate(sys.argv[1:], 1):
        perform(number, *command.split())
    send("shutdown", None, len(sys.argv))
    send("exit", None)


if __name__ == "__main__":
    main()
