"""Finding and running scenarios."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from drivesel.authoring.expectations import unmet_expectations
from drivesel.decision import decide_read, outcome_of
from drivesel.evaluation.facts import FactSource, read_sources
from drivesel.evaluation.outcome import Outcome
from drivesel.language.scenario import Mend, Scenario, read_scenario, scenario_paths
from drivesel.library.store import Store
from drivesel.problems import DriveselError, InputError, Problem, suggest


class ScenarioRun(NamedTuple):
    name: str
    outcome: Outcome | None
    problems: list[Problem]
    """The expectations that were not met or, with no outcome, the errors that kept it from running."""


def find_scenario(store: Store, name: str) -> Scenario | None:
    """By its path, its name in a library, or the last part of that name."""
    if Path(name).suffix.lower() in (".yaml", ".yml", ".json"):
        return read_scenario(Path(name))
    paths = scenario_paths(store.folders)
    found = [name] if name in paths else [known for known in paths if known.rpartition("/")[2] == name]
    if len(found) > 1:
        raise InputError(
            Problem("which-scenario", f"several scenarios are named '{name}'", f"say {' or '.join(found)}")
        )
    return read_scenario(paths[found[0]], found[0]) if found else None


def scenario_facts(scenario: Scenario) -> FactSource:
    return FactSource(scenario.model.facts, scenario.fact_places)


def scenario_pack(store: Store, scenario: Scenario) -> str:
    name = scenario.model.pack
    if name not in store.files.packs and name not in store.files.amendments:
        hint = f"{suggest(name, store.public_packs())} (for a pack of your own, add --library DIR)"
        raise (scenario.spot / "pack").error("unknown-pack", f"there is no pack '{name}'", hint)
    return name


def decide_scenario(store: Store, scenario: Scenario) -> Outcome:
    program = store.program(scenario_pack(store, scenario))
    return outcome_of(decide_read(program, read_sources(program.pack, [scenario_facts(scenario)])))


def run_scenarios(store: Store, folders: Sequence[Path], mend: Mend | None = None) -> Iterator[ScenarioRun]:
    for name, path in scenario_paths(folders).items():
        try:
            scenario = read_scenario(path, name, mend)
            store.program(scenario_pack(store, scenario))
        except DriveselError as error:
            yield ScenarioRun(name, None, error.problems)
        else:
            yield from (_run(store, each) for each in scenario.with_variants())


def _run(store: Store, scenario: Scenario) -> ScenarioRun:
    try:
        outcome = decide_scenario(store, scenario)
        return ScenarioRun(scenario.name, outcome, list(unmet_expectations(scenario, outcome)))
    except DriveselError as error:
        return ScenarioRun(scenario.name, None, error.problems)
