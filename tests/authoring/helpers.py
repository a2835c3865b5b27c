"""Small libraries for the tests of authoring."""

import json
import textwrap

from drivesel.authoring.checking.library_problems import check_library
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store
from tests.support import cli

WINCH = "rules/winch.yaml"


def edit(folder, old, new, file=WINCH):
    """Replace text that stands once in the file, and give the line where it began."""
    path = folder / file
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), encoding="utf-8")
    return text[: text.index(old)].count("\n") + 1


def line_of(folder, text, file=WINCH):
    lines = (folder / file).read_text(encoding="utf-8").splitlines()
    return next(number for number, line in enumerate(lines, 1) if text in line)


def checked(folder, *arguments):
    ran = cli("check", folder, "--format", "json", *arguments)
    problems = json.loads(ran.out)["problems"]
    assert ran.code == (2 if any(problem["severity"] == "error" for problem in problems) else 0)
    return problems


def store_with(pack, others=None):
    """The pack `p`, with no bundled library under it."""
    texts = {"rules/p.yaml": "format: 1\n" + textwrap.dedent(pack).lstrip("\n")} | (others or {})
    return Store(SourceFile(name, textwrap.dedent(text).encode(), name) for name, text in texts.items())


def problems_of(pack, others=None, ignore=("no-source", "unused")):
    return [problem for problem in check_library(store_with(pack, others)) if problem.code not in ignore]


def codes_of(pack, others=None):
    return [problem.code for problem in problems_of(pack, others)]
