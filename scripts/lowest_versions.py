"""Prints the lowest version that pyproject.toml allows of each library that users install."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text())["project"]
extras = project["optional-dependencies"]
for requirement in (*project["dependencies"], *extras["bot"], *extras["web"]):
    if not (lowest := re.match(r"([\w-]+)>=([\d.]+)", requirement)):
        raise SystemExit(f"{requirement} has no lowest version")
    print(f"{lowest[1]}=={lowest[2]}")
