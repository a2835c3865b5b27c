"""A file that takes the place of another, often by the accident of its name, can break that other's users."""

from collections.abc import Callable

from drivesel.language.files import LayeredFiles
from drivesel.problems import Problem

_MOST_TRIED = 8


def blame_replacements(
    problems: list[Problem], files: LayeredFiles, problems_with: Callable[[LayeredFiles], list[Problem]]
) -> list[Problem]:
    """With one problem at such a file, in place of all that it causes in earlier libraries."""
    layers = {file.shown: file.layer for file in files.all}
    rules = (*files.packs.values(), *files.catalogs.values())
    for file in [file for file in rules if file in files.replaced][:_MOST_TRIED]:
        earlier = [problem for problem in problems if layers.get(problem.file or "", file.layer) < file.layer]
        if not earlier:
            continue
        rest = (other for other in files.all if (other.stem, other.layer) != (file.stem, file.layer))
        remaining = problems_with(LayeredFiles(rest))
        if caused := [problem for problem in earlier if problem not in remaining]:
            message = (
                f"this file takes the place of {files.replaced[file].shown}, and lacks what other packs need of that"
            )
            first = f"{caused[0].file}:{caused[0].line}: {caused[0].message}"
            hint = f"rename it, unless it is meant to; then start from a copy of that file. The first fault is {first}"
            problems = [
                Problem("replaces-file", message, hint, file.shown, 1, 1),
                *(p for p in problems if p not in caused),
            ]
    return problems
