"""Every problem of a library: what keeps its files from loading, and what analysis finds in those that do."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from drivesel.authoring.checking.definition_problems import definition_problems, each_once, unused_definitions
from drivesel.authoring.checking.unknown_keys import store_without_unknown_keys, without_unknown_keys
from drivesel.authoring.checking.unread_files import stray_files
from drivesel.authoring.library_layers import headers, unused_internal_packs
from drivesel.authoring.scenarios import run_scenarios
from drivesel.language.catalog import Series
from drivesel.language.drawing import drawing_problems
from drivesel.language.pack import Pack
from drivesel.language.resolving import resolve_partly
from drivesel.language.scenario import ScenarioModel, scenario_paths
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store
from drivesel.problems import Problem, RuleError, suggest

_SUPPLIED_BY_A_USER = ("no-part", "unknown-name")


def check_library(store: Store, layer: int | None = None) -> list[Problem]:
    """The problems of one layer, with the errors that it causes in the others; or those of all. Sorted by place."""
    store, unknown_keys = store_without_unknown_keys(store, layer)
    layers = range(max([len(store.folders) - 1, *(file.layer for file in store.files.all)]) + 1)
    own = {file.shown for file in store.files.all if layer in (None, file.layer)}
    packs, load_errors = _load_packs(store, layer)
    found = [*definition_problems(packs), *_examples(packs, store)]
    found += (problem for pack in packs for problem in drawing_problems(pack))
    if not unknown_keys and not any(problem.severity == "error" for run in load_errors for problem in run):
        public = set(store.public_packs())
        found += unused_definitions([pack for pack in packs if pack.name in public])
    problems = each_once(
        [
            unknown_keys,
            *load_errors,
            _catalog_errors(store, layer),
            _replaced_amendments(store, layer),
            (problem for problem in found if problem.file in own or problem.severity == "error"),
            (problem for each in layers if layer in (None, each) for problem in stray_files(store, each)),
            _scenario_errors(store, layer),
        ]
    )
    return sorted(problems, key=lambda problem: (problem.file or "", problem.line or 0, problem.column or 0))


def _load_packs(store: Store, layer: int | None) -> tuple[list[Pack], list[list[Problem]]]:
    """The packs that the layer takes part in, each as far as it resolves, and their errors."""
    models = headers(store)
    unused = unused_internal_packs(store, models)
    without = Store((file for file in store.files.all if file.layer != layer), store.folders)
    spares_bundled = bool(layer) and not _may_change_bundled(store, layer)
    packs, errors = [], []
    for name, model in models.items():
        is_own = layer in (None, store.files.packs[name].layer)
        is_seen_through_users = model is not None and model.internal and name not in unused
        if is_seen_through_users or (spares_bundled and not store.files.packs[name].layer):
            continue
        pack, problems = resolve_partly(name, store.files, store.catalog)
        if name in unused:
            errors.append([problem for problem in problems if problem.code not in _SUPPLIED_BY_A_USER and is_own])
            errors += [[_unused_pack(store.files.packs[name], bool(problems))]] if is_own else []
        is_reached = pack is not None and any(file.layer == layer for file in pack.files)
        if is_own or is_reached or (problems and problems != resolve_partly(name, without.files, without.catalog)[1]):
            packs += [pack] if pack else []
            errors += [] if name in unused else [problems]
    return packs, errors


def _may_change_bundled(store: Store, layer: int | None) -> bool:
    bundled = {file.stem for file in store.files.all if not file.layer}
    amendments = set(store.files.amendments.values())
    own = [file for file in store.files.all if file.layer == layer]
    return any(file.stem in bundled or file in amendments or b"adds_to" in file.data for file in own)


def _replaced_amendments(store: Store, layer: int | None) -> Iterator[Problem]:
    for file, earlier in store.files.replaced.items():
        if file in store.files.amendments.values() and layer in (None, file.layer) and file.data != earlier.data:
            message = f"this file takes the place of {earlier.shown}, whose house rules no longer hold"
            yield Problem(
                "replaces-file", message, "rename it if both are to hold", file.shown, 1, 1, severity="warning"
            )


def _unused_pack(file: SourceFile, is_partial: bool) -> Problem:
    message = f"no pack uses the internal pack '{file.stem}'" + (", so it is checked only in part" * is_partial)
    return Problem("unused", message, "name it under 'use' in another pack", file.shown, 1, 1, severity="warning")


def _catalog_errors(store: Store, layer: int | None) -> Iterator[Problem]:
    for name, description in store.files.catalogs.items():
        if layer in (None, description.layer, store.files.rows.get(name, description).layer):
            try:
                catalog = store.catalog(name)
                catalog.rows  # noqa: B018  Reads every series.
                yield from (problem for series in catalog.series for problem in _unmatched_columns(series))
            except RuleError as error:
                yield from error.problems


def _unmatched_columns(series: Series) -> Iterator[Problem]:
    """Rows laid over another library's catalog load without some columns, and a check may then be skipped."""
    for name in series.sheet.absent_columns:
        near = suggest(name, series.sheet.own_headings, 0)
        is_misspelt = near.startswith("did you mean")
        hint = f"correct the heading ({near})" if is_misspelt else "add it; until then its cells count as empty"
        problem = Problem("missing-column", f"there is no column '{name}'", hint, series.rows_file.shown, 1, 1)
        yield problem if is_misspelt else replace(problem, severity="warning")


def _examples(packs: Sequence[Pack], store: Store) -> Iterator[Problem]:
    names = scenario_paths(store.folders)
    known = {*names, *(name.rpartition("/")[2] for name in names)}
    for pack in packs:
        if pack.example is not None and pack.example not in known and store.folders:
            problem = Problem(
                "unknown-example", f"there is no scenario '{pack.example}'", suggest(pack.example, names, 3)
            )
            yield replace(problem, severity="warning").at((pack.spot / "example").place())


def _scenario_errors(store: Store, layer: int | None) -> Iterator[Problem]:
    """What is wrong in the scenarios' own files. Whether the results are as expected is for `drivesel test`."""
    folders = store.folders if layer is None else store.folders[layer : layer + 1]
    files = set(map(str, scenario_paths(folders).values()))
    unknown_keys: list[Problem] = []

    def mend(file: SourceFile) -> SourceFile:
        mended, found = without_unknown_keys(file, ScenarioModel)
        unknown_keys.extend(found)
        return mended

    for run in run_scenarios(store, folders, mend):
        yield from (problem for problem in run.problems if problem.file in files and problem.code != "unexpected")
    yield from unknown_keys
