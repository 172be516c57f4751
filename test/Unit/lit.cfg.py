"""Has lit run the GoogleTest programs that jabs_add_unittest builds."""

import sys
from pathlib import Path

import lit.formats

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from lit_formats import build_folder, limit_time  # noqa: E402

config.name = "jabs-unit"
config.test_format = lit.formats.GoogleTest(".", "Tests")
config.test_source_root = str(build_folder(lit_config) / "unittests")
config.test_exec_root = config.test_source_root
limit_time(lit_config)
