"""The keys of `select` that say what to try when no part is allowed."""

from drivesel.language.documents import Spot
from drivesel.language.models import NearestModel
from drivesel.language.pack import CheckRule, Input, Nearest
from drivesel.language.scopes import Resolver
from drivesel.language.terms import Term
from drivesel.problems import suggest


def choice_input(resolver: Resolver, name: str, spot: Spot) -> Term:
    term = resolver.context(resolver.outer).name(name, spot)
    if not isinstance(resolver.nodes[term.value].how, Input) or term.type.kind != "choice" or term.stage:
        raise spot.error("wrong-type", f"'{name}' is not an input with choices", "name one that has a default")
    return term


def nearest_of(model: NearestModel | None, spot: Spot, checks: list[CheckRule], resolver: Resolver) -> Nearest | None:
    if model is None or resolver.problems:
        return None
    of_parts = [check.name for check in checks if check.stage]
    if model.check not in of_parts:
        message = f"there is no check '{model.check}' that reads a part"
        raise (spot / "check").error("unknown-name", message, suggest(model.check, of_parts))
    context = resolver.context(resolver.outer)
    value, wanted = context.name(model.value, spot / "value"), context.name(model.wanted, spot / "wanted")
    if not value.stage or not value.type.is_numeric:
        raise (spot / "value").error("wrong-type", f"'{model.value}' is not a number that reads a part")
    if wanted.stage or not wanted.type.is_numeric or wanted.type.unit != value.type.unit:
        message = f"'{model.wanted}' must be a number that reads no part, in the unit of '{model.value}'"
        raise (spot / "wanted").error("wrong-type", message)
    return Nearest(model.check, value.value, wanted.value)
