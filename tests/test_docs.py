"""The README and the docs run as written.

Each page runs in an empty folder, from top to bottom. A block with title="PATH" is written there as a file. In a
`console` block each command must give the lines below it, where `...` stands for anything, and exit with 0 or with
its `# exit N`. `python` blocks must run, and `>>>` examples in `pycon` blocks must give what they show.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, write_files

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)([^\n]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def shows(expected, actual):
    lines = [line.rstrip() for line in expected.strip("\n").splitlines()]
    patterns = [
        "(?:.*\n)*?" if line.strip() == "..." else re.escape(line).replace(r"\.\.\.", ".*") + "\n" for line in lines
    ]
    return re.fullmatch("".join(patterns), "".join(f"{line.rstrip()}\n" for line in actual.strip("\n").splitlines()))


def run_console(block):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "PYTHONUNBUFFERED": "1", "PYTHONUTF8": "1"}
    for command, expected in COMMAND.findall(block):
        ran = subprocess.run(
            ["bash", "-c", command], env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
        )
        code = re.search(r"# exit (\d)", command)
        assert ran.returncode == (int(code[1]) if code else 0), f"$ {command}\n{ran.stdout}"
        assert shows(expected, ran.stdout), f"$ {command}\n{ran.stdout}"


@pytest.mark.skipif(not shutil.which("bash"), reason="the examples are written for bash")
@each_page
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "example"}
    for language, info, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if title := re.search(r'title="(.+?)"', info):
            write_files(tmp_path, {title[1]: block})
        elif language == "console":
            run_console(block)
        elif language == "python":
            exec(block, names)
        elif language == "pycon":
            example = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            assert not doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example, clear_globs=False).failed
            names = example.globs


@each_page
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", text)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def test_the_comparison_can_fail():
    assert shows("a\n...\nd ... f\n", "a\nb\nc\nd e f\n")
    assert not shows("a\n...\nd\n", "a\nb\nd\ne\n")
    assert not shows("", "a\n")
