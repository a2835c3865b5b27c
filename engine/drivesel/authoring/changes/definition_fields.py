"""Each definition of a pack as a set of named aspects, which can be compared one by one."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from drivesel.authoring.changes.canonical_forms import of_term
from drivesel.authoring.changes.change import Aspect, Aspects, banded, fixed, formula, word
from drivesel.authoring.mechanisms.dispatch import rule_of
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.explain.formula_text import in_names
from drivesel.language.about import About
from drivesel.language.documents import Spot, read_document
from drivesel.language.models import PackModel
from drivesel.language.pack import CheckRule, Column, Input, Node, NoticeRule, Pack, Plot
from drivesel.reading.value_types import ValueType

_NAME_LISTS = ("alternatives", "factors", "try_other", "nearest")


@dataclass(frozen=True)
class Item:
    title: str
    spot: Spot
    summary: str
    aspects: Aspects
    rule: Rule[Any] | None = None


def wording(about: About) -> Aspects:
    texts = {"label": about.label, "symbol": about.symbol, "help": about.help, "note": about.note}
    texts["other_names"] = ", ".join(about.other_names) or None
    texts["short"] = None if about.short is None else str(about.short).lower()
    return {key: word(text, True) for key, text in (texts | {"source": about.full_source}).items()}


def of_type(type_: ValueType, is_declared: bool = True) -> Aspects:
    unit, band = type_.unit, type_.range
    aspects = {
        "type": word(type_.kind),
        "unit": Aspect((unit.dimension, f"{unit.scale:.12g}", unit.offset), unit.text) if unit.text else None,
        "range": banded(band, type_) if band and not band.is_any else None,
        "usual": banded(type_.usual, type_) if type_.usual and is_declared else None,
        "scale": word(type_.scale),
    }
    choices = type_.choices if is_declared and not type_.scale else ()
    for choice in type_.choices if is_declared else ():
        names = sorted(name for name, meant in type_.other_names if meant == choice)
        aspects[f"names of {choice}"] = word(", ".join(names))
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
    for key, rank in (("rank", pack.rank), ("rank_with_series", pack.rank_with_series)):
        aspects[key] = Aspect(tuple(map(of_term, rank)), ", ".join(map(in_names, rank))) if rank else None
    aspects["stages"] = word(", ".join(stage.name for stage in pack.stages))
    for stage in pack.stages:
        aspects[f"{stage.name} catalog".strip()] = word(stage.catalog.name)
        aspects[f"{stage.name} when".strip()] = formula(stage.when)
        aspects[f"{stage.name} candidates".strip()] = formula(stage.candidates)
    aspects |= {key: word(", ".join(getattr(pack, key) or ())) for key in _NAME_LISTS}
    aspects |= {"later_inputs": word(", ".join(sorted(pack.later_inputs))), "max_parts": word(pack.max_parts)}
    words = {"title": pack.title, "description": pack.description, "example": pack.example, "drawing": pack.drawing}
    words["brief"] = ", ".join(f"{heading}: {name}" for name, heading in pack.brief.items())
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
            rule = rule_of(each)
            kind = "rule" if rule else "input"
            title = f"amendment{f' {depth}' * (depth > 1)} of {name}" if depth else f"{kind} {name}"
            own = rule.aspects() if rule else _input_aspects(each)
            aspects = of_type(each.type, is_declared=not rule) | own | wording(each.about)
            aspects["round"] = word(each.about.round)
            yield Item(title, each.about.spot, rule.summary() if rule else "", aspects, rule)


def _input_aspects(node: Node) -> Aspects:
    how = node.how
    assert isinstance(how, Input)
    return {
        "default": None if how.default is None else fixed(how.default, node.type),
        "default formula" if how.is_assumed and how.derive else "derive": formula(how.derive),
        "worse": word(how.worse),
        "optional": word(str(how.optional).lower()),
        "group": word(how.group, True),
    }


def _check_item(check: CheckRule) -> Item:
    aspects = {
        "require": formula(check.require),
        "when": formula(check.when),
        "else": word("unverified" if check.proves_nothing else "fail"),
        "advice": word(check.advice),
        "margin": word(str(check.is_margin).lower()),
    }
    return Item(f"check {check.name}", check.about.spot, in_names(check.require), aspects | wording(check.about))


def _notice_item(notice: NoticeRule) -> Item:
    text = "".join(piece if isinstance(piece, str) else f"{{{in_names(piece)}}}" for piece in notice.text)
    aspects = {"when": formula(notice.when), "level": word(notice.level), "text": word(text)}
    aspects["not_checked"] = word("true") if notice.not_checked else None
    aspects["to_order"] = word("true") if notice.to_order else None
    return Item(f"notice {notice.name}", notice.about.spot, text, aspects | wording(notice.about))


def _plot_item(plot: Plot) -> Item:
    aspects = {key: word(getattr(plot, key)) for key in ("sweep", "x", "y", "points", "true_proportions")}
    aspects |= {"from": formula(plot.start), "to": formula(plot.end), "when": formula(plot.when)}
    return Item(f"plot {plot.name}", plot.about.spot, "", aspects | wording(plot.about))
