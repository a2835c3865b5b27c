"""All that differs between two libraries, whatever their comments, order and spelling."""

from collections.abc import Iterator

from drivesel.authoring.changes.catalog_changes import catalog_changes
from drivesel.authoring.changes.change import Change, came_or_went, changed_aspects
from drivesel.authoring.changes.definition_fields import Item, items_of
from drivesel.authoring.library_layers import headers, unused_internal_packs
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
        if catalogs[0].name != name:
            continue  # A series is compared within its catalog.
        if len(catalogs) == 1:
            came, own = name in new.files.catalogs, catalogs[0].own
            changes.append(came_or_went(f"catalog {name}", "", own.title, own.spot.place(), came))
        elif len({tuple(file.digest for file in each.files) for each in catalogs}) > 1:
            changes += catalog_changes(*catalogs)
    return list(dict.fromkeys(changes))


def _packs(store: Store) -> dict[str, Pack]:
    models = headers(store)
    unused = unused_internal_packs(store, models)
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
    if type(old.rule) is type(new.rule):
        yield from changed_aspects(new.title, old.aspects, new.aspects, new.spot)
        yield from new.rule.entry_changes(old.rule, new.title) if old.rule and new.rule else ()
    else:
        yield Change(new.title, "", old.summary, new.summary, new.spot.place(key=True))
        shared = [key for key in new.aspects if key in old.aspects]
        before, after = ({key: each.aspects[key] for key in shared} for each in (old, new))
        yield from changed_aspects(new.title, before, after, new.spot)
