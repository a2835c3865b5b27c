"""Finding the catalogs that a user's column to rank by is meant for."""

from collections.abc import Mapping

from drivesel.language.catalog_ranking import rank_column, rank_columns, ranking_of
from drivesel.library.store import Store
from drivesel.problems import InputError, Problem, suggest


def ranked_by(store: Store, written: str, catalogs: Mapping[str, str]) -> Store:
    """For each catalog that has the column, or the one named before a colon. `catalogs` maps names to catalogs."""
    name, colon, rest = written.partition(":")
    names, column = ([catalogs[name]], rest) if colon and name in catalogs else (list(catalogs.values()), written)
    having = [name for name in dict.fromkeys(names) if rank_column(store.catalog(name), column)]
    if not having:
        hint = suggest(column, dict.fromkeys(each for name in names for each in rank_columns(store.catalog(name))))
        message = f"there is no column '{column.removeprefix('-')}' to rank by"
        raise InputError(Problem("unknown-column", message, hint or "only a catalog's parts are ranked"))
    for name in having:
        store = store.with_rank(store.catalog(name).own.rows_file, column)
        ranking_of(store.catalog(name))  # A cell that cannot be ranked is told at once.
    return store
