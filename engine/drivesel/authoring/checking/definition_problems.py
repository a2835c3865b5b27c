"""What is wrong with the definitions of packs that load. One definition may stand in many packs, and is told once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from drivesel.authoring.analysis.conditions import Translator
from drivesel.authoring.checking.formula_slips import formula_slips, slips_in
from drivesel.authoring.mechanisms.dispatch import Domains, rule_of
from drivesel.authoring.written_definitions import Identity, identity, is_written_rule, shown_names, written_name
from drivesel.language.about import About
from drivesel.language.pack import CheckRule, Column, Input, Node, NoticeRule, Pack
from drivesel.problems import Problem, suggest

_Key = tuple[str, str | None, int | None, int | None]
_ONLY_IF_IN_EVERY_PACK = ("never-matches", "unknown-source")


def _key(problem: Problem) -> _Key:
    return problem.code, problem.file, problem.line, problem.column


def each_once(runs: Iterable[Iterable[Problem]]) -> list[Problem]:
    """Packs word one fault differently, by their stages and ranges. The first to find it at a place tells it."""
    told: set[_Key] = set()
    problems = []
    for run in runs:
        new = [problem for problem in dict.fromkeys(run) if _key(problem) not in told]
        told.update(map(_key, new))
        problems += new
    return problems


def definition_problems(packs: Sequence[Pack]) -> list[Problem]:
    runs: defaultdict[Identity, list[list[Problem]]] = defaultdict(list)
    for pack in sorted(packs, key=lambda pack: pack.is_staged):
        translator = Translator(pack, Domains(pack))
        items: list[Node | CheckRule | NoticeRule] = [*pack.checks.values(), *pack.notices.values()]
        items += (node for node in pack.nodes.values() if not isinstance(node.how, Column))
        for item in items:
            found = [*formula_slips(item, pack), *_unknown_source(item.about)]
            if isinstance(item, Node) and is_written_rule(item) and (rule := rule_of(item)):
                found += (*rule.problems(translator), *_sources_of_rule(item, rule.citing_entries()))
            runs[identity(item.about.spot)].append(found)
        for key, terms in (("rank", pack.rank), ("rank_with_series", pack.rank_with_series)):
            for at, term in enumerate(terms):
                spot = pack.select_spots[key] / at
                runs[identity(spot)].append([problem.at(spot.place()) for problem in slips_in(term, pack)])
        for plot in pack.plots.values():
            runs[identity(plot.about.spot)].append(list(_unknown_source(plot.about)))
    return each_once(map(_agreed, runs.values()))


def _agreed(runs: list[list[Problem]]) -> list[Problem]:
    everywhere = set.intersection(*(set(map(_key, run)) for run in runs))
    return [each for each in each_once(runs) if each.code not in _ONLY_IF_IN_EVERY_PACK or _key(each) in everywhere]


def _unknown_source(about: About) -> Iterator[Problem]:
    if about.source and about.citation is None:
        own = about.spot.document.data.get("sources") or ()
        hint = "; ".join(filter(None, (suggest(about.source_key, own), "write the full citation under 'sources'")))
        problem = Problem("unknown-source", f"'{about.source_key}' is not a key of 'sources'", hint, severity="warning")
        yield problem.at((about.spot / "source").place())


def _sources_of_rule(node: Node, entries: Sequence[About]) -> Iterator[Problem]:
    for entry in entries:
        yield from _unknown_source(entry)
    if not node.about.source and not (entries and all(entry.source for entry in entries)):
        message, hint = f"'{written_name(node)}' has no source", "add 'source: KEY, clause', with KEY from 'sources'"
        yield Problem("no-source", message, hint, severity="warning").at(node.about.spot.place(key=True))


def unused_definitions(packs: Sequence[Pack]) -> Iterator[Problem]:
    used: set[Identity] = set()
    defined: dict[Identity, tuple[Node, Pack]] = {}
    for pack in packs:
        read = pack.read_by(
            [*shown_names(pack), *(name for name, node in pack.nodes.items() if _needs_no_reader(node))]
        )
        for node in pack.nodes.values():
            if isinstance(node.how, Input) or is_written_rule(node):
                defined.setdefault(identity(node.about.spot), (node, pack))
                if node.name in read:
                    # An input may be restated in several of the pack's files.
                    files = pack.files if isinstance(node.how, Input) else [node.about.spot.file]
                    used.update((file.shown, node.about.spot.path) for file in files)
    return (_unused(*found) for key, found in defined.items() if key not in used)


def _needs_no_reader(node: Node) -> bool:
    """A replaced rule; or one labelled for people and listed with each part, which `outputs` cannot name."""
    spot = node.about.spot
    if "base(" in node.name or not (node.stage and is_written_rule(node)):
        return "base(" in node.name
    return spot.document.node(*spot.path, "label") is not None and "amends" not in spot.document.data


def _unused(node: Node, pack: Pack) -> Problem:
    name, spot = written_name(node), node.about.spot
    if "amends" in spot.document.data:
        others = [other for other, each in pack.nodes.items() if each.about.spot.file != spot.file and "(" not in other]
        near = suggest(name, others)
        hint = "to replace a definition, give it the same name" + (f": {near}" if near.startswith("did") else "")
        problem = Problem(
            "replaces-nothing", f"'{name}' replaces nothing, and nothing reads it", hint, severity="warning"
        )
    else:
        hint = "use it or remove it" if isinstance(node.how, Input) else "use it, list it under 'outputs', or remove it"
        problem = Problem("unused", f"no output, check or notice depends on '{name}'", hint, severity="warning")
    return problem.at(spot.place(key=True))
