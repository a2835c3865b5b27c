"""Following `use` and applying amendments: which definitions a pack has."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from drivesel.language.declarations import TYPE_KEYS, distinct_words, is_same_unit
from drivesel.language.definitions import Definition, Definitions, Entry
from drivesel.language.documents import Document, Spot, read_document
from drivesel.language.files import LayeredFiles
from drivesel.language.models import InputModel, PackModel
from drivesel.language.source_file import SourceFile
from drivesel.language.unparsed_keys import knows_namespaces
from drivesel.problems import Problem, Refusal, RuleError, suggest
from drivesel.reading.units import parse_unit

_SECTIONS = ("inputs", "rules", "checks", "notices", "plots")
_NOT_IN_AMENDMENTS = ("select", "outputs", "internal", "example", "extends", "purpose", "drawing")
_DEEPEST_USE = 100


class Linker:
    """Gathers for one pack and the packs that it applies. Each file is read once."""

    def __init__(self, files: LayeredFiles) -> None:
        self._files = files
        self._documents: dict[SourceFile, Document[PackModel]] = {}
        self._gathered: dict[str, Definitions] = {}
        self._open: list[str] = []
        self._replacements: defaultdict[Entry, list[tuple[Entry, str]]] = defaultdict(list)
        self.problems: list[Problem] = []

    def document(self, file: SourceFile) -> Document[PackModel]:
        if file not in self._documents:
            self._documents[file] = read_document(file, PackModel)
        return self._documents[file]

    def pack_document(self, name: str, named_at: Spot) -> Document[PackModel]:
        file = self._files.packs.get(self._files.pack_name(name))
        if file is None:
            raise named_at.error("unknown-pack", f"there is no pack '{name}'", suggest(name, self._files.packs))
        return self.document(file)

    def lineage(self, document: Document[PackModel]) -> list[Document[PackModel]]:
        """The packs that it extends, the furthest first, and then itself. `gather` has refused a loop by now."""
        extended = document.model.extends
        return [*(self.lineage(self.pack_document(extended, document.spot)) if extended else ()), document]

    def gather(self, name: str) -> Definitions:
        for amended in self._amendments:
            self._unamended(amended)
        plain = self._unamended(name)
        result = Definitions(sources=dict(plain.sources), scales=dict(plain.scales), files=dict(plain.files))
        result.set_aside = plain.set_aside
        for shelf, amended_shelf in zip(plain.shelves(), result.shelves(), strict=True):
            amended_shelf.update({key: self._amend(definition, result) for key, definition in shelf.items()})
        return result

    @cached_property
    def _amendments(self) -> dict[str, list[Document[PackModel]]]:
        by_pack = defaultdict(list)
        problems: list[Problem] = []
        for file in self._files.amendments.values():
            try:
                document = self.document(file)
                if document.model.amends is None:
                    raise (document.spot / "amends").error("empty-value", "'amends' names no pack", "name the pack")
                self.pack_document(document.model.amends, document.spot / "amends")
                by_pack[self._files.pack_name(document.model.amends)].append(document)
            except RuleError as error:
                problems += error.problems
        if problems:
            raise RuleError(*problems)
        return dict(by_pack)

    def _unamended(self, name: str) -> Definitions:
        """With what amendments add, but not yet with what they replace: that reaches across packs."""
        name = self._files.pack_name(name)
        if name not in self._gathered:
            self._open.append(name)
            try:
                scope = Definitions()
                for document in (self.document(self._files.packs[name]), *self._amendments.get(name, ())):
                    self._add_file(scope, document)
                self._gathered[name] = scope
            finally:
                self._open.pop()
        return self._gathered[name]

    def _add_file(self, scope: Definitions, document: Document[PackModel]) -> None:
        model, spot = document.model, document.spot
        if model.extends and not model.amends:
            self._use(scope, model.extends, spot / "extends", model)
        inherited = {definition.first for shelf in scope.shelves() for definition in shelf.values() if model.extends}
        for position, used in enumerate(model.use):
            self._use(scope, used, spot / "use" / position, model)
        scope.files[spot.file] = None
        scales = {key: distinct_words(words, spot / "scales" / key) for key, words in model.scales.items()}
        for key in _add_words(scope, Definitions(sources=model.sources, scales=scales)):
            self._clash(spot / ("sources" if key in model.sources else "scales") / key, key, "a used pack")
        for key in _NOT_IN_AMENDMENTS if model.amends else ():
            if key in model.model_fields_set:
                self._report(spot / key, "not-amendable", f"an amendment cannot change '{key}'", "remove it")
        for entry in _entries(document):
            shelf = scope.shelf(entry.section)
            name = meant if (meant := scope.meant(entry.name, spot.file)) in shelf else entry.name
            earlier = shelf.get(name)
            is_inherited = earlier is not None and earlier.first in inherited
            if earlier is None or (is_inherited and _takes_over_input(entry, earlier)):
                shelf[name] = Definition((entry,))
                continue
            may_restate = model.amends or entry.section == "inputs" or is_inherited
            is_restated = may_restate and earlier.first.section == entry.section
            other_type = _other_type(entry, earlier) if is_restated else None
            if (other_type or not is_restated) and self._keep_apart(scope, shelf, earlier, Definition((entry,))):
                continue
            if not is_restated:
                self._clash(entry.spot, entry.name, _where(earlier.first))
            elif other_type and entry.section == "inputs":
                message = f"'{entry.name}' has another {other_type} in {_where(earlier.first)}"
                hint = "a restated input keeps its type; or rename it"
                self._report(entry.spot / other_type, "name-clash", message, hint)
            elif model.amends:
                self._replace(earlier.first, entry, self._files.pack_name(model.amends))
            else:
                shelf[name] = Definition((*earlier.entries, entry))

    def _keep_apart(self, scope: Definitions, shelf: dict[str, Definition], *both: Definition) -> bool:
        """A name in a namespace gives way to one that was chosen without knowing of it, and becomes NAMESPACE_NAME."""
        for ours, theirs in (both, both[::-1]):
            namespace, name = self.document(ours.first.spot.file).model.namespace, ours.first.name
            if namespace and not knows_namespaces(theirs.first.spot.file):
                scope.set_aside[name] = f"{namespace}_{name}"
                shelf[name], shelf[scope.set_aside[name]] = theirs, ours
                return True
        return False

    def _use(self, scope: Definitions, name: str, spot: Spot, user: PackModel) -> None:
        self.pack_document(name, spot)
        name = self._files.pack_name(name)
        if name in self._open:
            loop = " -> ".join([*self._open[self._open.index(name) :], name])
            raise spot.error("cycle", f"packs use each other: {loop}", "move what they share into a third pack")
        if len(self._open) > _DEEPEST_USE:
            raise spot.error("limit", f"packs use each other deeper than the limit of {_DEEPEST_USE}")
        used = self._unamended(name)
        scope.files.update(used.files)
        scope.set_aside.update(used.set_aside)
        for key in _add_words(scope, used):
            self._clash(spot, key, f"'{name}' and in another used pack", key=False)
        for shelf, used_shelf in zip(scope.shelves(), used.shelves(), strict=True):
            for key, definition in used_shelf.items():
                earlier = shelf.setdefault(key, definition)
                if earlier.first is not definition.first and self._keep_apart(scope, shelf, earlier, definition):
                    continue
                if earlier.first is not definition.first or _differ(earlier, definition, user.inputs.get(key)):
                    self._clash(spot, key, f"{_where(earlier.last)} and in {_where(definition.last)}", key=False)
                else:
                    shelf[key] = Definition(tuple(dict.fromkeys(earlier.entries + definition.entries)))

    def _replace(self, original: Entry, entry: Entry, amended_pack: str) -> None:
        replacements = self._replacements[original]
        for other in (original, *(other for other, _ in replacements)):
            amends = self.document(other.spot.file).model.amends
            if amends and other.spot.file.layer == entry.spot.file.layer:
                message = f"'{entry.name}' is amended in {_where(other)} too"
                self._report(entry.spot, "amended-twice", message, "join the two into one")
                return
        replacements.append((entry, amended_pack))
        replacements.sort(key=lambda replacement: replacement[0].spot.file.layer)

    def _amend(self, definition: Definition, scope: Definitions, with_spares: bool = True) -> Definition:
        entries = list(definition.entries)
        position = 1
        for entry, amended_pack in self._replacements.get(definition.first, ()):
            theirs = self._gathered[amended_pack]
            # A pack that uses the amended one and restates an input still has the last word.
            seen_there = next(d for d in theirs.shelf(entry.section).values() if d.first is entries[0]).entries
            position = max(position, 1 + max(entries.index(other) for other in seen_there if other in entries))
            entries.insert(position, entry)
            position += 1
            scope.files.update(theirs.files)
            _add_words(scope, theirs)
            if with_spares:
                scope.spare.update({key: self._amend(value, scope, False) for key, value in theirs.values.items()})
        return replace(definition, entries=tuple(entries))

    def _clash(self, spot: Spot, name: str, where: str, key: bool = True) -> None:
        hint = "rename one; to replace a definition, write a file with 'amends'"
        self.problems += spot.error("name-clash", f"'{name}' is already defined in {where}", hint, key).problems

    def _report(self, spot: Spot, code: str, message: str, hint: str) -> None:
        self.problems += spot.error(code, message, hint, key=True).problems


def agreed_scale(files: LayeredFiles, name: str) -> tuple[str, ...] | None:
    """The words of a scale, if all packs that define it agree on them."""
    found = set()
    for file in files.packs.values():
        with suppress(RuleError):
            if name in file.text and (words := read_document(file, PackModel).model.scales.get(name)):
                found.add(tuple(words))
    return found.pop() if len(found) == 1 else None


def _entries(document: Document[PackModel]) -> Iterator[Entry]:
    for section in _SECTIONS:
        for name, model in getattr(document.model, section).items():
            yield Entry(section, name, model, document.spot / section / name)


def _takes_over_input(entry: Entry, earlier: Definition) -> bool:
    return entry.section == "rules" and earlier.first.section == "inputs"


def _add_words(scope: Definitions, other: Definitions) -> list[str]:
    """Bring in sources and scales. Returns the keys that already stand for something else."""
    clashes = [key for key, text in other.sources.items() if scope.sources.setdefault(key, text) != text]
    return clashes + [key for key, words in other.scales.items() if scope.scales.setdefault(key, words) != words]


def _other_type(entry: Entry, earlier: Definition) -> str | None:
    """The key by which it states another type than the earlier definition has."""
    keys = (key for key in TYPE_KEYS if key in entry.model.model_fields_set)
    is_inferred = entry.section == "rules" and not any(getattr(earlier.merged, key) for key in TYPE_KEYS)
    return None if is_inferred else next((key for key in keys if not _same(key, entry.model, earlier.merged)), None)


def _same(key: str, ours: InputModel, theirs: InputModel) -> bool:
    if key == "unit" and ours.unit and theirs.unit:
        with suppress(Refusal):
            return is_same_unit(parse_unit(ours.unit), parse_unit(theirs.unit))
    is_number = not (theirs.type or theirs.choices or theirs.scale)
    return getattr(ours, key) == getattr(theirs, key) or (key == "type" and ours.type == "number" and is_number)


def _differ(first: Definition, second: Definition, restated: InputModel | None) -> bool:
    """Whether two packs restate one key of an input in different ways, and their user does not settle it."""
    return any(
        getattr(ours.model, key) != getattr(theirs.model, key)
        for ours in set(first.entries) - set(second.entries)
        for theirs in set(second.entries) - set(first.entries)
        for key in ours.model.model_fields_set & theirs.model.model_fields_set
        if restated is None or key not in restated.model_fields_set
    )


def _where(entry: Entry) -> str:
    return f"{entry.spot.file.shown}:{entry.spot.place(key=True).line}"
