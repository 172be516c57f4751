"""The configuration of the lit tests.

The tools come from $JABS_BIN, or else from the build folder, which is build/
unless `--param build=FOLDER` names another.
"""

import os
import shlex
import sys
from pathlib import Path

tests = Path(__file__).resolve().parent
sys.path.insert(0, str(tests))

from lit_formats import JabsTest, build_folder, limit_time  # noqa: E402

build = build_folder(lit_config)
tools = Path(os.environ.get("JABS_BIN", build / "bin")).resolve()
# FileCheck, split-file, not, count and the stock mlir-opt stand beside lit.
llvm_tools = Path(sys.argv[0]).resolve().parent

config.name = "jabs"
config.test_format = JabsTest()
config.test_source_root = str(tests)
config.test_exec_root = str(build / "test")
config.suffixes = {".mlir", ".jl", ".goto", ".kl1", ".stg", ".test"}
config.excludes = {"Inputs", "__pycache__"}
limit_time(lit_config)
# ASan reserves terabytes of addresses, and must be the first library of a process.
if "JABS_FUZZ:BOOL=TRUE" in (build / "CMakeCache.txt").read_text():
    config.available_features.add("sanitizers")
    # For the projects that tests build against ours.
    for flags in ["CFLAGS", "CXXFLAGS"]:
        config.environment[flags] = "-fsanitize=address,undefined -fno-sanitize=vptr"

config.environment["PATH"] = os.pathsep.join(
    [str(tools), str(llvm_tools), config.environment["PATH"]]
)
config.substitutions += [
    (name, shlex.quote(str(path)))
    for name, path in {
        "%build": build,
        "%docs": tests.parent / "docs",
        "%exits": tests / "Inputs/exits.sh",
        "%infer": tests / "Inputs/infer.py",
        "%examples": tests.parent / "examples",
        "%library": build / "lib/Base/library.image",
        "%package": build / "lib/cmake/jabs",
        "%plugin": build / "lib/JabsPlugin.so",
        "%python": sys.executable,
        "%utils": tests.parent / "utils",
    }.items()
]
