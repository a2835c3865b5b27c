"""`drivesel run --ask`: the missing facts, one question at a time."""

import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import typer

from drivesel.cli.arguments import typed_facts
from drivesel.cli.output import tell
from drivesel.cli.repeating import command_line
from drivesel.decision import decide_read, outcome_of
from drivesel.evaluation.facts import FactSource, read_sources
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.program import Program
from drivesel.evaluation.runtime.unknown import Cause, join_all
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.ways_out import other_choices
from drivesel.explain.display import accepts, listed
from drivesel.explain.unknown_text import derived_from
from drivesel.problems import InputError

_INTERRUPTED = 130


class Question(NamedTuple):
    fact: str
    instead: Sequence[str] = ()
    """The facts from which it would be derived."""
    would_do: Sequence[str] = ()
    """The choices that allow a part, where the assumed one allows none."""


def ask_for_facts(
    context: typer.Context, program: Program, sources: Sequence[FactSource], assignments: Sequence[str] | None
) -> list[str]:
    """The assignments with the answers added. However the command ends, it then says how to repeat it."""
    interview = Interview(program, sources, assignments or ())
    try:
        interview.hold()
    except (KeyboardInterrupt, EOFError) as ending:
        tell("")
        is_interrupt = isinstance(ending, KeyboardInterrupt)
        if is_interrupt or interview.outcome.status is Status.INCOMPLETE:
            tell("Stopped, and nothing was written. To go on from here:")
            tell(f"  {command_line(context, interview.assignments)} --ask")
            raise typer.Exit(_INTERRUPTED if is_interrupt else 1) from None

    def say_how_to_repeat() -> None:
        try:
            sys.stdout.flush()
        finally:
            tell(f"\nTo repeat this:\n  {command_line(context, interview.assignments)}")

    context.call_on_close(say_how_to_repeat)
    tell("")
    return interview.assignments


class Interview:
    """It decides again after each answer, so it asks only for what the branch taken needs."""

    def __init__(self, program: Program, sources: Sequence[FactSource], assignments: Sequence[str]) -> None:
        self._program, self._pack, self._sources = program, program.pack, sources
        self._passed: set[str] = set()
        self.assignments = list(assignments)
        self.outcome = self._decide(self.assignments)

    def hold(self) -> None:
        if self._next():
            _tell_wrapped(
                f"{self._pack.title}. A number may have its own unit. Enter skips, ? lists the choices, Ctrl-C stops."
            )
        while question := self._next():
            self._show(question)
            while (answer := _read_line(f"{question.fact} = ")) and not self._take(question.fact, answer):
                pass
            self._passed.add(question.fact)

    def _decide(self, assignments: Sequence[str]) -> Outcome:
        read = read_sources(self._pack, [*self._sources, typed_facts(assignments)])
        return outcome_of(decide_read(self._program, read))

    def _next(self) -> Question | None:
        outcome = self.outcome
        causes: Sequence[Cause] = ()
        if outcome.status is Status.INCOMPLETE:
            causes = outcome.lacking
        elif outcome.status is Status.UNVERIFIED:
            unknown = join_all(outcome.blockers, outcome.leading.unknown if outcome.leading else None)
            causes = unknown.of_kind("fact", "optional_fact") if unknown is not None else ()
        assumed = (Question(name, would_do=list(leaders)) for name, leaders in other_choices(outcome))
        questions = (*assumed, *self._questions(causes), *map(Question, outcome.gaps))
        return next((q for q in questions if q.fact not in self._passed and q.fact in self._pack.facts), None)

    def _questions(self, causes: Iterable[Cause]) -> Iterator[Question]:
        """Each fact, then those that stand in for it if it is skipped."""
        for cause in causes:
            instead = derived_from(cause)
            yield Question(cause.name, instead)
            if instead and cause.via is not None:
                yield from self._questions(cause.via.of_kind("fact", "optional_fact"))

    def _show(self, question: Question) -> None:
        facts = self._pack.facts
        about = facts[question.fact].about
        lines = [about.help or ""]
        if question.would_do:
            assumed, others = self.outcome.values[question.fact], listed(list(question.would_do), "or")
            lines.append(f"The assumed {assumed} allows no part; {others} would.")
        elif self.outcome.status is Status.UNVERIFIED:
            lines.append("Optional, but the result is unverified without it.")
        if question.instead and self._passed.isdisjoint(question.instead):
            others = listed([f"{facts[name].about.label} ({name})" for name in question.instead if name in facts])
            lines.append(f"Or press Enter, and give {others}.")
        tell("")
        _tell_wrapped(f"{about.label}{f' ({about.symbol})' * bool(about.symbol)}: {accepts(facts[question.fact].type)}")
        for line in filter(None, lines):
            _tell_wrapped(line, "  ")

    def _take(self, fact: str, answer: str) -> bool:
        if answer == "?":
            type_ = self._pack.facts[fact].type
            _tell_wrapped(", ".join(type_.choices) if type_.choices else accepts(type_), "  ")
            return False
        # `NAME=` on the command line took the fact away, and the answer takes its place.
        kept = [each for each in self.assignments if self._pack.fact_named(each.partition("=")[0].strip()) != fact]
        assignments = [*kept, f"{fact}={answer}"]
        try:
            outcome = self._decide(assignments)
        except InputError as error:
            tell(error)
            return False
        self.assignments, self.outcome = assignments, outcome
        for warning in (text for name, text in outcome.facts.warnings if name == fact):
            _tell_wrapped(warning, "  ")
        return True


def _tell_wrapped(text: str, indent: str = "") -> None:
    width = max(shutil.get_terminal_size().columns, 40)
    tell(textwrap.fill(text, width, initial_indent=indent, subsequent_indent="  ", break_on_hyphens=False))


def _read_line(prompt: str) -> str:
    """The prompt goes to standard error, so that the result alone can be piped."""
    print(prompt, end="", file=sys.stderr, flush=True)
    line = sys.stdin.buffer.readline() if sys.stdin else b""
    if not line:
        raise EOFError
    return line.decode(sys.stdin.encoding, "replace").strip()
