"""Sorting parts by early exit: one loop for each stage, leaving a branch at the first check that it fails."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from drivesel.evaluation.candidates import Pool, left_out_prefixes, rank_of
from drivesel.evaluation.compiler.backend import Matcher
from drivesel.evaluation.compiler.code_generator import CodeGenerator
from drivesel.evaluation.compiler.emitter import Emitter, indented, tuple_of
from drivesel.evaluation.compiler.expressions import Expressions, ranks_of
from drivesel.evaluation.compiler.inference import Inference
from drivesel.evaluation.optimizer.early_stop import Bound, EarlyStop
from drivesel.evaluation.optimizer.row_index import Index, Rows, equality_of, window_of
from drivesel.evaluation.runtime.frame import Found, frame_slots, requirement_slot
from drivesel.language.pack import Column, Input, Pack, Requirement, names_read
from drivesel.language.terms import Term
from drivesel.reading.value_types import TOLERANCE


def part_requirements(pack: Pack, pools: Sequence[Pool]) -> dict[int, Requirement]:
    """Those that read a part, by their position among all, without those of a stage that is left out."""
    left_out = left_out_prefixes(pack, pools)
    return {at: rule for at, rule in enumerate(pack.requirements) if rule.stage and not rule.name.startswith(left_out)}


class SearchWriter:
    def __init__(self, pack: Pack, pools: Sequence[Pool], matcher: Matcher) -> None:
        self._pack, self._pools, self._matcher, self._emitter = pack, pools, matcher, Emitter(pack)
        self._rules, self._rank = part_requirements(pack, pools), rank_of(pack, pools)
        ranked_by = (term.names() for term in self._rank.values())
        self._wanted = pack.read_by(names_read(self._rules.values()).union(*ranked_by))
        self._full = {
            name: node.how.position
            for name in self._wanted
            if isinstance((node := pack.nodes[name]).how, Column) and pools[node.stage - 1].is_full(node.how.position)
        }
        self._generator = CodeGenerator(Expressions(self._emitter, matcher, Inference(pack, self._full), self._hoist))
        self._order = {name: position for position, name in enumerate(pack.nodes)}
        self._written: set[str] = set()
        self._stage, self._owner = 0, ""
        self._before_loop: list[list[str]] = [[] for _ in pack.stages]
        self._in_row: dict[str, int] = {}
        leading = next(iter(self._rank.values()), None)
        leading = leading if leading and self._ranks_as_it_is(leading) else None
        self._early_stop = EarlyStop(pack, leading, self._full, self._emitter)
        self._bound: Bound | None = None

    def compile(self, watched: int | None = None) -> Callable[..., Found]:
        emitter, stages = self._emitter, range(1, len(self._pack.stages) + 1)
        loops = [self._loop(stage, watched) for stage in stages]
        lines = self._arrival()
        for stage in reversed(stages):
            head, body = loops[stage - 1]
            lines = [*self._before_loop[stage - 1], *head, *indented(body + lines)]
        counters = [f"dropped{at}" if at in self._rules else "0" for at, _ in enumerate(self._pack.requirements)]
        start = [
            f"{tuple_of(map(emitter.variable, frame_slots(self._pack)))} = frame",
            "passed, open_, watched, open0, is_led = [], [], [], True, False",
            Bound.START,
            *(f"dropped{at} = 0" for at in self._rules),
        ]
        end = f"return {emitter.constant(Found)}(passed, open_, {tuple_of(counters)}, None, watched, is_whole)"
        return emitter.function("frame, leader_only=False", [*start, *lines, end])

    def _loop(self, stage: int, watched: int | None) -> tuple[list[str], list[str]]:
        rules = {at: rule for at, rule in self._rules.items() if rule.stage == stage}
        head = self._head(stage, self._rows_with_fixed_values(stage), {} if watched in rules else rules)
        self._stage = stage
        branch = tuple_of(f"row{each}[-1]" for each in range(1, stage + 1))
        lines = [f"open{stage} = open{stage - 1}"]
        lines += self._early_stop.test(stage) + self._bound_test(stage)
        for at, rule in rules.items():
            lines += self._nodes(self._pack.read_by(names_read([rule])))
            self._owner = requirement_slot(rule)
            verdict, verdict_lines = self._generator.verdict(rule, skipped="True")
            note = f"watched.append({branch}); " if at == watched else ""
            lines += [*verdict_lines, f"if {verdict} is not True:"]
            lines += [f"    if {verdict} is False: {note}dropped{at} += 1; continue", f"    open{stage} &= {verdict}"]
        if self._pack.is_staged:
            give_up = f"return {self._emitter.constant(Found)}([], [], (), ({branch}, open{stage}))"
            lines.append(f"if open{stage} is not True and open{stage}.blocks and not is_led: {give_up}")
        return head, lines + self._nodes(self._wanted)

    def _bound_test(self, stage: int) -> list[str]:
        """Only where the first rank costs next to nothing: it reads just cells, and what is kept in the row."""
        owner, term = next(iter(self._rank.items()), ("", None))
        if not self._pack.is_staged or term is None or not term.type.is_numeric or self._early_stop.applies:
            return []
        if stage != term.stage:
            return ["is_led = False"] if stage < term.stage else []
        read = self._pack.read_by(term.names())
        own = (self._pack.nodes[name] for name in read if self._pack.nodes[name].stage == stage)
        if not all(isinstance(node.how, Column) or node.name in self._in_row for node in own):
            return []
        self._bound, lines, key = Bound(), self._nodes(read), self._emitter.temporary()
        self._owner = owner
        return [*lines, *self._assignment(term, key), *self._bound.test(key)]

    def _head(self, stage: int, rows: Rows, rules: dict[int, Requirement]) -> list[str]:
        waiting = list(rules.items())
        equality = equality_of(waiting[0][1], self._full) if waiting else None
        word_rule = waiting.pop(0) if equality else None
        window = window_of(waiting[0][1], self._pack, self._full) if waiting else None
        if not rows or not (equality or window):
            return [self._early_stop.loop(stage, self._emitter.constant(rows))]
        self._stage, self._owner = stage, "the index"
        operands = [window.bound, *(operand for _, operand in window.steps)] if window else []
        arguments = [
            self._generator.code.of(equality.word) if equality else "None",
            *map(self._generator.code.of, operands),
        ]
        index = self._emitter.constant(Index(rows, equality, window))
        return [
            f"rows{stage}, by_word, by_window = {index}({', '.join(arguments)})",
            *([f"dropped{word_rule[0]} += by_word"] if word_rule else []),
            *([f"dropped{waiting[0][0]} += by_window"] if window else []),
            self._early_stop.loop(stage, f"rows{stage}"),
        ]

    def _rows_with_fixed_values(self, stage: int) -> Rows:
        """A rule that reads nothing but the part's own cells is worked out once, and kept in its row."""
        own: set[str] = set()
        for name, node in self._pack.nodes.items():
            if name in self._wanted and node.stage == stage and not isinstance(node.how, Input):
                own.update([name] if own.issuperset(node.reads) else [])
        nodes = [node for node in self._pack.nodes.values() if node.name in own]
        fixed = [node.name for node in nodes if not isinstance(node.how, Column)]
        rows = self._pools[stage - 1].rows
        if not fixed or not rows:
            return rows
        generator = CodeGenerator(Expressions(Emitter(self._pack), self._matcher))
        row = f"row{stage}"
        lines = [line for node in nodes for line in generator.node(node)]
        lines.append(f"return {tuple_of([f'*{row}[:-1]', *map(generator.emitter.variable, fixed), f'{row}[-1]'])}")
        self._in_row.update({name: len(rows[0]) - 1 + at for at, name in enumerate(fixed)})
        return list(map(self._matcher.wrap(generator.emitter.function(row, lines)), rows))

    def _nodes(self, names: set[str]) -> list[str]:
        """Those of this stage that are not written yet, so that each is worked out only once a part gets that far."""
        lines = []
        for name in sorted(names - self._written, key=self._order.__getitem__):
            node = self._pack.nodes[name]
            if node.stage == self._stage:
                self._written.add(name)
                self._owner = name
                if name in self._in_row:
                    lines.append(f"{self._emitter.variable(name)} = row{node.stage}[{self._in_row[name]}]")
                else:
                    lines += self._generator.node(node)
        return lines

    def _arrival(self) -> list[str]:
        keys = []
        lines: list[str] = []
        for owner, term in self._rank.items():
            self._owner = owner
            keys.append(self._emitter.temporary())
            if term.stage < self._stage:
                hoisted = self._in_stage(term.stage, self._rank_key, term, keys[-1])
                self._before_loop[term.stage] += hoisted
            else:
                lines += self._rank_key(term, keys[-1])
        last = f"open{self._stage}"
        keys += [f"row{stage}[-1]" for stage in range(1, self._stage + 1)]
        lines += [f"if {last} is True:", f"    passed.append({tuple_of(keys)})"]
        lines += [f"    {self._bound.tighten(keys[0])}"] if self._bound else []
        return [*lines, f"else: open_.append({tuple_of([*keys, last])})"]

    def _ranks_as_it_is(self, term: Term) -> bool:
        """Whether it is always known, and no two of its values are so near that they tie."""
        if term.op != "ref" or not self._generator.code.inference.is_known(term):
            return False
        if not term.type.is_numeric or term.value not in self._full:
            return True
        cells = sorted({row[self._full[term.value]] for row in self._pools[term.stage - 1].rows})
        return not any(math.isclose(a, b, rel_tol=10 * TOLERANCE) for a, b in pairwise(cells))

    def _rank_key(self, term: Term, key: str) -> list[str]:
        code = self._generator.code.of(term)
        code = f"{self._emitter.constant(ranks_of(term.type))}[{code}]" if term.type.scale else code
        if self._ranks_as_it_is(term):
            return [f"{key} = {code}"]
        is_word = term.type.kind in ("text", "choice") and not term.type.scale
        lines = self._emitter.guarded([f"{key} = {code}"], self._owner, key)
        lines += [f"if type({key}) is Unknown:", f"    if {key}.blocks: open{self._stage} &= {key}"]
        lines.append(f"    {key} = {self._emitter.constant(chr(0x10FFFF)) if is_word else 'INFINITY'}")
        if term.type.is_numeric:
            # Keeps some 9 digits, so that rounding noise does not break a tie.
            lines.append(f"elif abs({key}) < 1e290: {key} = (split := {key} * 4194305.0) - (split - {key})")
        return lines

    def _hoist(self, term: Term) -> str | None:
        if term.stage >= self._stage:
            return None
        variable = self._emitter.temporary()
        lines = self._in_stage(term.stage, self._assignment, term, variable)
        self._before_loop[term.stage] += lines
        return variable

    def _assignment(self, term: Term, variable: str) -> list[str]:
        return self._emitter.guarded([f"{variable} = {self._generator.code.of(term)}"], self._owner, variable)

    def _in_stage(self, stage: int, write: Callable[[Term, str], list[str]], term: Term, variable: str) -> list[str]:
        inner, self._stage = self._stage, stage
        lines = write(term, variable)
        self._stage = inner
        return lines
