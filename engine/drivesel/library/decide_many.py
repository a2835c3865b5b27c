"""Many cases for one pack, here or on an executor."""

import io
import pickle
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Executor
from functools import cache, partial
from typing import Any

from drivesel.decision import Decision, conclude, decide_read, outcome_of
from drivesel.evaluation.facts import read_facts
from drivesel.evaluation.program import Program
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.library.chunks import map_chunks
from drivesel.library.store import Store
from drivesel.problems import InputError

Case = Mapping[str, Any]


def decide_many(
    store: Store, pack: str, cases: Iterable[Case], executor: Executor | None = None
) -> Iterator[Decision | InputError]:
    """An unknown or broken pack is raised at once; the cases are taken only as results are asked for."""
    program = store.program(pack)
    if executor is None:
        return (_decide(program, case) for case in cases)
    return _decide_elsewhere(program, cases, executor)


def _decide(program: Program, case: Case) -> Decision | InputError:
    try:
        frame = program.run(case)
        return decide_read(program, read_facts(program.pack, case)) if frame is None else conclude(program, frame)
    except InputError as error:
        return error


def _decide_elsewhere(program: Program, cases: Iterable[Case], executor: Executor) -> Iterator[Decision | InputError]:
    # Unknowns remember each other by identity, so a fresh copy in every result would pile up.
    one_unknown_each = cache(Unknown)

    class Unpickler(pickle.Unpickler):
        def find_class(self, module: str, name: str) -> Any:
            found = super().find_class(module, name)
            return one_unknown_each if found is Unknown else found

    for _, packed in map_chunks(partial(_decide_chunk, program), (_parcel(program, case) for case in cases), executor):
        for result in Unpickler(io.BytesIO(packed)).load():
            yield result if isinstance(result, InputError) else conclude(program, *result)


def _parcel(program: Program, case: Case) -> bytes:
    """Packed one by one: the caller may reuse its mapping, and a case that cannot travel must not sink its chunk."""
    try:
        return pickle.dumps(dict(case) if isinstance(case, Mapping) else case)
    except (pickle.PicklingError, TypeError, AttributeError):
        pass
    try:
        return pickle.dumps(read_facts(program.pack, case).values)
    except InputError as error:
        return pickle.dumps(error)


def _decide_chunk(program: Program, parcels: list[bytes]) -> bytes:
    results: list[object] = []
    for case in map(pickle.loads, parcels):
        decision = case if isinstance(case, InputError) else _decide(program, case)
        if isinstance(decision, InputError):
            results.append(decision)
        else:
            outcome = outcome_of(decision)
            results.append((outcome.frame, outcome.facts, outcome.found))
    return pickle.dumps(results)
