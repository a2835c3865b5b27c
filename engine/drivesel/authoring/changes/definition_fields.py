"""Each definition of a pack as a set of named aspects, which can be compared one by one."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from drivesel.authoring.changes.canonical import of_band, of_term, of_value
from drivesel.explain.display import EXACT
from drivesel.explain.formula_text import in_names
from drivesel.language.about import About
from drivesel.language.documents import Spot, read_document
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.models import PackModel
from drivesel.language.pack import CheckRule, Column, Input, Node, NoticeRule, Pack, Plot
from drivesel.language.terms import TRUE, Term
from drivesel.reading.value_types import ValueType


@dataclass(frozen=True, slots=True)
class Aspect:
    meaning: Hashable
    text: str
    is_wording: bool = False


Aspects = dict[str, Aspect | None]
"""By the key that it is written under. None is absent."""


@dataclass(frozen=True)
class Item:
    title: str
    spot: Spot
    summary: str
    aspects: Aspects
    node: Node | None = field(default=None, repr=False)


def word(text: object, is_wording: bool = False) -> Aspect | None:
    plain = " ".join(str(text).split()) if text else ""
    return Aspect(plain, plain, is_wording) if plain else None


def formula(term: Term | Halt | None) -> Aspect | None:
    if term is None or term is TRUE:
        return None
    return Aspect(of_term(term), f"{term.kind} ({term.reason})" if isinstance(term, Halt) else in_names(term))


def wording(about: About) -> Aspects:
    texts = {"label": about.label, "symbol": about.symbol, "help": about.help, "note": about.note}
    return {key: word(text, True) for key, text in (texts | {"source": about.full_source}).items()}


def of_type(type_: ValueType, with_choices: bool = True) -> Aspects:
    unit, band = type_.unit, type_.range
    aspects = {
        "type": word(type_.kind),
        "unit": Aspect((unit.dimension, f"{unit.scale:.12g}", unit.offset), unit.text) if unit.text else None,
        "range": Aspect(of_band(band, unit), band.text) if band and not band.is_any else None,
        "scale": word(type_.scale),
    }
    choices = type_.choices if with_choices and not type_.scale else ()
    return aspects | {f"choice {choice}": Aspect(True, "") for choice in choices}


def items_of(pack: Pack) -> dict[str, Item]:
    items = [_pack_item(pack), *_node_items(pack), *_scale_items(pack)]
    items += map(_check_item, pack.checks.values())
    items += map(_notice_item, pack.notices.values())
    items += map(_plot_item, pack.plots.values())
    return {item.title: item for item in items}


def _pack_item(pack: Pack) -> Item:
    aspects: Aspects = {f"output {name}": Aspect(True, "") for name in pack.outputs}
    aspects |= {f"shown value {name}": Aspect(True, "") for name in pack.show}
    if pack.rank:
        aspects["rank"] = Aspect(tuple(map(of_term, pack.rank)), ", ".join(map(in_names, pack.rank)))
    aspects["stages"] = word(", ".join(stage.name for stage in pack.stages))
    for stage in pack.stages:
        aspects[f"{stage.name} catalog".strip()] = word(stage.catalog.name)
        aspects[f"{stage.name} when".strip()] = formula(stage.when)
    words = {"title": pack.title, "description": pack.description, "example": pack.example}
    return Item(f"pack {pack.name}", pack.spot, "", aspects | {key: word(text, True) for key, text in words.items()})


def _scale_items(pack: Pack) -> Iterator[Item]:
    for file in pack.files:
        if file.name.startswith("rules/") and "scales" in file.text:
            document = read_document(file, PackModel)
            for name, words in document.model.scales.items():
                order = ", ".join(words)
                yield Item(f"scale {name}", document.spot / "scales" / name, order, {"order": word(order)})


def _node_items(pack: Pack) -> Iterator[Item]:
    """The lowest definition that still counts keeps the rule's name, so a replaced table is compared cell by cell."""
    for name, node in pack.nodes.items():
        if name.startswith("base(") or isinstance(node.how, Column):
            continue
        chain = [node]
        while (base := f"base({chain[0].name})") in chain[0].reads:
            chain.insert(0, pack.nodes[base])
        for depth, each in enumerate(chain):
            kind = "input" if isinstance(each.how, Input) else "rule"
            title = f"amendment{f' {depth}' * (depth > 1)} of {name}" if depth else f"{kind} {name}"
            aspects = of_type(each.type, with_choices=kind == "input") | _mechanism(each) | wording(each.about)
            yield Item(title, each.about.spot, summary_of(each), aspects, each)


def summary_of(node: Node) -> str:
    how = node.how
    if isinstance(how, Formula):
        return in_names(how.term)
    return "" if isinstance(how, Input) else f"{type(how).__name__.lower()} on {', '.join(node.reads) or 'nothing'}"


def _mechanism(node: Node) -> Aspects:
    """Without the cells of a table and the cases of a list: those must be paired first."""
    how = node.how
    if isinstance(how, Input):
        default = Aspect(of_value(how.default, node.type.unit), EXACT.value(how.default, node.type))
        return {
            "default": None if how.default is None else default,
            "derive": formula(how.derive),
            "optional": word(str(how.optional).lower()),
            "group": word(how.group, True),
        }
    if isinstance(how, Lookup):
        conditions = {f"lookup {each.sign} {each.column}": formula(each.term) for each in how.conditions}
        return {"lookup": word(f"{how.column} in {how.catalog.name}"), **conditions}
    if isinstance(how, Cases):
        return {"hit": word(how.hit)}
    if isinstance(how, Formula):
        return {"formula": formula(how.term)}
    return dict(zip(("rows", "columns"), map(formula, how.terms()), strict=False))


def _check_item(check: CheckRule) -> Item:
    aspects = {
        "require": formula(check.require),
        "when": formula(check.when),
        "else": word("unverified" if check.proves_nothing else "fail"),
        "advice": word(check.advice),
    }
    return Item(f"check {check.name}", check.about.spot, in_names(check.require), aspects | wording(check.about))


def _notice_item(notice: NoticeRule) -> Item:
    text = "".join(piece if isinstance(piece, str) else f"{{{in_names(piece)}}}" for piece in notice.text)
    aspects = {"when": formula(notice.when), "level": word(notice.level), "text": word(text)}
    return Item(f"notice {notice.name}", notice.about.spot, text, aspects | wording(notice.about))


def _plot_item(plot: Plot) -> Item:
    aspects = {key: word(getattr(plot, key)) for key in ("sweep", "x", "y", "points", "true_proportions")}
    aspects |= {"from": formula(plot.start), "to": formula(plot.end), "when": formula(plot.when)}
    return Item(f"plot {plot.name}", plot.about.spot, "", aspects | wording(plot.about))
