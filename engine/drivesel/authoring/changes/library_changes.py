"""All that differs between two libraries, whatever their comments, order and spelling."""

from collections.abc import Iterator
from dataclasses import replace

from drivesel.authoring.changes.catalog_changes import catalog_changes
from drivesel.authoring.changes.change import Change, came_or_went, changed_aspects
from drivesel.authoring.changes.definition_fields import Item, items_of, summary_of
from drivesel.authoring.changes.mechanisms import case_changes, table_changes
from drivesel.authoring.library_layers import headers, unused_internal_packs
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Pack
from drivesel.library.store import Store
from drivesel.problems import Place, RuleError


def library_changes(old: Store, new: Store) -> list[Change]:
    """Raises the errors of a pack or catalog that does not load: what it means cannot be told."""
    before, after = _packs(old), _packs(new)
    changes: list[Change] = []
    told: set[tuple[Place, bool]] = set()
    for name, pack in sorted((before | after).items(), key=lambda pair: (pair[1].is_staged, pair[0])):
        if name not in before or name not in after:
            changes.append(came_or_went(f"pack {name}", "", pack.title, pack.spot.place(), name in after))
        elif before[name].fingerprint != pack.fingerprint:
            found = list(_pack_changes(before[name], pack))
            # A pack with stages repeats the changes of their packs, under other names.
            changes += (each for each in found if not pack.is_staged or (each.place, each.is_wording) not in told)
            told.update((each.place, each.is_wording) for each in found)
    for name in sorted(old.files.catalogs | new.files.catalogs):
        catalogs = [store.catalog(name) for store in (old, new) if name in store.files.catalogs]
        if len(catalogs) == 1:
            came = name in new.files.catalogs
            changes.append(came_or_went(f"catalog {name}", "", catalogs[0].title, catalogs[0].spot.place(), came))
        elif len({(each.spot.file.digest, each.rows_file.digest) for each in catalogs}) > 1:
            changes += catalog_changes(*catalogs)
    return list(dict.fromkeys(changes))


def _packs(store: Store) -> dict[str, Pack]:
    models = headers(store)
    unused = unused_internal_packs(models)
    packs, problems = {}, []
    for name, model in models.items():
        try:
            if name in unused or not (model and model.internal):
                packs[name] = store.pack(name)
        except RuleError as error:
            problems += [] if name in unused else error.problems
    if problems:
        raise RuleError(*problems)
    return packs


def _pack_changes(old: Pack, new: Pack) -> Iterator[Change]:
    before, after = items_of(old), items_of(new)
    for title, item in (before | after).items():
        if title in before and title in after:
            yield from _item_changes(before[title], item)
        else:
            yield came_or_went(title, "", item.summary, item.spot.place(key=True), title in after)


def _item_changes(old: Item, new: Item) -> Iterator[Change]:
    if old.node and new.node and type(old.node.how) is not type(new.node.how):
        yield Change(new.title, "", summary_of(old.node), summary_of(new.node), new.spot.place(key=True))
        shared = old.aspects.keys() & new.aspects.keys()
        old, new = (
            replace(each, aspects={k: v for k, v in each.aspects.items() if k in shared}) for each in (old, new)
        )
    yield from changed_aspects(new.title, old.aspects, new.aspects, new.spot)
    if old.node and new.node:
        was, now = old.node.how, new.node.how
        if isinstance(was, Table) and isinstance(now, Table):
            yield from table_changes(new.title, old.node, was, new.node, now)
        elif isinstance(was, Cases) and isinstance(now, Cases):
            yield from case_changes(new.title, was, now)
