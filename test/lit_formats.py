"""What lit runs for each kind of test file."""

import shlex
from pathlib import Path

import lit.formats
import lit.TestRunner
from lit.LitConfig import LitConfig
from lit.Test import Result, Test

TIME_LIMIT_SECONDS = 120

RUN = "jabs run %s"
COMPILE = "jabs run --tier=jit %s"
VERIFY = "jabs run --verify-types %s"
OPTIMIZE = (
    "jabs emit %s | jabs-opt --infer-types --fold-constants --devirtualize"
    " | jabs run -"
)

# In these folders a program beside NAME.out needs no RUN lines: each of the
# folder's commands must print exactly NAME.out.
COMMANDS_BY_FOLDER = {
    "Programs": [RUN, COMPILE, VERIFY, OPTIMIZE],
    "Base": [RUN, VERIFY],
}


class JabsTest(lit.formats.ShTest):
    """A file's RUN lines, after the commands that its folder implies."""

    def execute(self, test: Test, lit_config: LitConfig) -> Result:
        expected = Path(test.getSourcePath()).with_suffix(".out")
        implied = []
        if expected.exists():
            implied = [
                f"{command} | diff -u {shlex.quote(str(expected))} -"
                for command in COMMANDS_BY_FOLDER.get(test.path_in_suite[0], [])
            ]
        return lit.TestRunner.executeShTest(
            test, lit_config, useExternalSh=True, preamble_commands=implied
        )


def build_folder(lit_config: LitConfig) -> Path:
    default = Path(__file__).resolve().parents[1] / "build"
    return Path(lit_config.params.get("build", default)).resolve()


def limit_time(lit_config: LitConfig) -> None:
    """Makes a hang a failure. lit's own --timeout takes precedence."""
    supported, _ = lit_config.maxIndividualTestTimeIsSupported
    if supported:
        lit_config.maxIndividualTestTime = TIME_LIMIT_SECONDS
