"""The derivation of a value as a tree, down to the facts."""

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.derivation import Step, step_of
from drivesel.explain.display import Display, listed
from drivesel.explain.formula_text import formula_lines
from drivesel.explain.verdict_text import check_text, status_line
from drivesel.language.pack import CheckRule
from drivesel.problems import InputError, Problem, suggest

_DEEPEST_INDENT = 90
_ORIGINS = {
    "given": "given",
    "assumed": "assumed",
    "absent": "not given",
    "catalog": "from the catalog",
    "nameplate": "from the nameplate",
}
_Branch = tuple[str, str, str, bool]
"""A name, what leads its line, what indents the lines below, and whether the value above it is known."""


def find_part(outcome: Outcome, part_id: str) -> Candidate:
    candidate = outcome.candidate(part_id)
    if candidate is not None:
        return candidate
    stages = outcome.pack.stages
    if not stages:
        raise InputError(Problem("unknown-part", f"pack '{outcome.pack.name}' selects no parts"))
    hint = f"join the members with +: {'+'.join(stage.name.upper() for stage in stages)}"
    for stage, pool, member in zip(stages, outcome.pools, part_id.split("+", len(stages) - 1), strict=False):
        if member in pool.positions:
            continue
        if pool.is_nameplate:
            hint = f"the nameplate describes '{pool.rows[0][0]}', in place of the catalog"
            break
        if member in stage.catalog.positions and not pool.is_left_out:
            behind = outcome.pack.read_by(stage.candidates.names())
            facts = listed([name for name in outcome.pack.inputs if name in behind])
            hint = f"which rows take part depends on {facts}" if facts else ""
            raise InputError(Problem("unknown-part", f"'{member}' takes no part in this decision", hint))
        if not any(member in other.catalog.positions for other in stages):
            hint = suggest(member, pool.positions, 5)
        break
    raise InputError(Problem("unknown-part", f"there is no part '{part_id}'", hint))


def view_for(outcome: Outcome, name: str, part_id: str | None) -> View:
    """Where a value or check is to be explained. One that differs by part is that of the leading part."""
    pack = outcome.pack
    subject = pack.nodes.get(name) or pack.checks.get(name)
    if subject is None:
        hint = suggest(name, [*pack.nodes, *pack.checks])
        raise InputError(Problem("unknown-name", f"pack '{pack.name}' has no value or check '{name}'", hint))
    if part_id is not None:
        return find_part(outcome, part_id)
    if not subject.stage:
        return outcome
    part = outcome.foremost
    if part is None:
        message = f"'{name}' differs from part to part, and this decision has none to offer"
        raise InputError(Problem("needs-part", message, "name the part too"))
    return part


def subject_view(outcome: Outcome, name: str, part_id: str | None) -> View:
    view, check = view_for(outcome, name, part_id), outcome.pack.checks.get(name)
    return outcome.foremost or view if check and check.stage and not view.of_part else view


def why_text(outcome: Outcome, name: str, part_id: str | None, display: Display) -> str:
    """Every step. A name that is both a value's and a check's gets both."""
    view, check = subject_view(outcome, name, part_id), outcome.pack.checks.get(name)
    tree = _Tree(outcome, view, display)
    if warning := status_line(outcome, display):
        tree.lines += [warning, ""]
    if isinstance(view, Candidate):
        tree.lines += [f"For {view.id}:", ""]
    if name in view.pack.nodes:
        tree.grow([(name, "", "", False)])
    if check and (view.of_part or not check.stage):
        tree.lines += [""] if name in view.pack.nodes else []
        tree.check(check)
    sources = [f"{key}: {citation}" for key, citation in tree.citations.items()]
    return "\n".join([*tree.lines, *([""] if sources else []), *sources])


class _Tree:
    def __init__(self, outcome: Outcome, view: View, display: Display) -> None:
        self._outcome, self._view, self._display = outcome, view, display
        self._shown: set[str] = set()
        self.lines: list[str] = []
        self.citations: dict[str, str] = {}

    def check(self, rule: CheckRule) -> None:
        view = self._view
        result = next((each for each in (*self._outcome.checks, *view.checks) if each.rule is rule), None)
        verdict = f"{result.verdict}, {check_text(result, view, self._display)}" if result else "does not apply"
        lines = [f"check {rule.name}: {verdict}"]
        terms = [rule.require] if result or not rule.when else [rule.when]
        lines += [f"│  {line}" for line in formula_lines(terms[0], view, self._display)]
        lines += [f"│  note: {rule.about.note.strip()}"] if rule.about.note else []
        self.lines += [*lines, f"│  [{' · '.join(filter(None, (rule.about.source, rule.about.at)))}]"]
        if rule.about.citation:
            self.citations[rule.about.source_key] = rule.about.citation
        self.grow(_branches(view.reads(terms), "", not result or result.unknown is None))

    def grow(self, waiting: list[_Branch]) -> None:
        while waiting:
            name, lead, indent, is_dead_end = waiting.pop()
            step = step_of(self._view.pack.nodes[name], self._view, self._display)
            if is_dead_end and step.origin == "derived" and isinstance(self._view.values[name], Unknown):
                self.lines.append(f"{lead}{self._headline(step)}  (not needed)")
                continue
            if name in self._shown and step.origin == "derived":
                self.lines.append(f"{lead}{self._headline(step)}  (see above)")
                continue
            self._shown.add(name)
            self.lines.append(lead + self._headline(step))
            self.lines += [f"{indent}{'│' if step.uses else ' '}  {line}" for line in self._details(step)]
            is_known = not isinstance(self._view.values[name], Unknown)
            waiting += _branches(list(step.uses), indent[-_DEEPEST_INDENT:], is_known)

    def _headline(self, step: Step) -> str:
        name, symbol = step.node.name, step.node.about.symbol
        headline = f"{name}{f' ({symbol})' if symbol and symbol != name else ''} = {step.value}"
        if step.origin == "derived":
            return headline
        typed = self._outcome.facts.given.get(name)
        as_typed = f" as {typed}" if isinstance(typed, str) and not f"{step.value} ".startswith(f"{typed} ") else ""
        return f"{headline}  ({', '.join(filter(None, (_ORIGINS[step.origin] + as_typed, step.at)))})"

    def _details(self, step: Step) -> list[str]:
        lines = list(step.how)
        if lines and lines[-1].startswith("= ") and lines[-1][2:].strip('"') != step.value:
            lines.append(f"= {step.value}")
        lines += [f"note: {note}" for note in step.notes]
        if step.origin != "derived":
            return lines
        if step.source and step.full_source and step.full_source != step.source:
            key, comma, clause = step.source.partition(",")
            self.citations[key] = step.full_source.removesuffix(comma + clause)
        return [*lines, f"[{' · '.join(filter(None, (step.source, step.at)))}]"]


def _branches(names: list[str], indent: str, of_known: bool) -> list[_Branch]:
    """Last first, as they are taken from the end."""
    return [
        (name, indent + ("├─ " if at else "└─ "), indent + ("│  " if at else "   "), of_known)
        for at, name in enumerate(reversed(names))
    ]
