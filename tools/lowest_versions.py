"""Print each dependency pinned to the lowest version that pyproject.toml allows: a constraints file for pip."""

import re
import sys
import tomllib
from pathlib import Path

_DEVELOPERS_EXTRAS = ("bench", "dev")

project = tomllib.loads((Path(__file__).resolve().parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
extras = (listed for name, listed in project["optional-dependencies"].items() if name not in _DEVELOPERS_EXTRAS)
for requirement in (each for listed in (project["dependencies"], *extras) for each in listed):
    if not (bound := re.match(r"([\w.-]+)[^;]*?[>=]=([\w.]+)", requirement)):
        sys.exit(f"pyproject.toml: '{requirement}' has no lower bound")
    print(f"{bound[1]}=={bound[2]}")
