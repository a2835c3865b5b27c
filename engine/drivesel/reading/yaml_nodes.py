"""YAML events to nodes and plain data in one pass, within the limits on depth and size."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from drivesel import limits
from drivesel.problems import Place, Problem, Refusal, refuse
from drivesel.reading.yaml_errors import symbols_as_band, too_deep

_NULLS = ("", "~", "null", "Null", "NULL")


class IndexedMapping(yaml.MappingNode):
    """`entries` finds the nodes of a key and its value at once, merged ones too."""

    entries: dict[str, tuple[yaml.Node, yaml.Node]]


class Composed(NamedTuple):
    node: yaml.Node
    data: Any
    height: int


class Composer:
    """PyYAML's own composer recurses in C without a limit, so deep nesting would crash the process."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Composed, int]] = {}
        self.count = 0

    def document(self) -> Composed | None:
        found = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                composed = self._compose(next(self.events), 1)
                if found is None or found.data is None:
                    found = composed
                elif composed.data is not None:
                    hint = "remove the '---' line, or move what follows it to a file of its own"
                    raise self._refuse("several-documents", "a second document starts here", hint, event)
        return found

    def _compose(self, event: Any, depth: int) -> Composed:
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        self._grow(1, depth, event)
        if event.tag is not None:
            hint = "if the '!' is part of a text, put the text in quotes"
            self.problems += self._refuse("yaml-tag", "tags that start with '!' are not read", hint, event).problems
        if isinstance(event, yaml.ScalarEvent):
            start: Any = event.start_mark
            node = yaml.ScalarNode("tag:yaml.org,2002:str", event.value, start, event.end_mark, event.style or None)  # type: ignore[arg-type]
            composed = Composed(node, None if not event.style and event.value in _NULLS else event.value, 0)
        elif isinstance(event, yaml.SequenceStartEvent):
            composed = self._sequence(event, depth)
        else:
            composed = self._mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = composed, self.count - before
        return composed

    def _alias(self, event: Any, depth: int) -> Composed:
        if event.anchor not in self.anchors:
            message = f"'*{event.anchor}' refers to nothing that is complete above it"
            raise self._refuse("yaml-alias", message, "if the '*' is part of a text, put the text in quotes", event)
        composed, size = self.anchors[event.anchor]
        self._grow(size, depth + composed.height, event)
        return composed

    def _grow(self, size: int, depth: int, event: Any) -> None:
        self.count += size
        if depth > limits.YAML_DEPTH:
            raise too_deep(self._place(event))
        if self.count > limits.YAML_NODES:
            message = f"with its aliases written out, the file is over the limit of {limits.YAML_NODES} entries"
            raise self._refuse("yaml-too-large", message, "move long lists to a catalog", event)

    def _sequence(self, start: Any, depth: int) -> Composed:
        items = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self._compose(event, depth + 1))
        end: Any = event.end_mark
        nodes = [item.node for item in items]
        node = yaml.SequenceNode("tag:yaml.org,2002:seq", nodes, start.start_mark, end, bool(start.flow_style))
        return Composed(node, [item.data for item in items], 1 + max((item.height for item in items), default=0))

    def _mapping(self, start: Any, depth: int) -> Composed:
        node = IndexedMapping("tag:yaml.org,2002:map", [], start.start_mark, None, bool(start.flow_style))
        node.entries = {}
        data: dict[str, Any] = {}
        height, merged = 0, None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self._compose(event, depth + 1).node
            if not isinstance(key, yaml.ScalarNode):
                raise self._not_a_key(key)
            value = self._compose(next(self.events), depth + 1)
            node.value.append((key, value.node))
            height = max(height, value.height)
            if key.value in data:
                first = node.entries[key.value][0].start_mark.line + 1
                hint = "keep one of the two"
                if node.flow_style and key.value[:1].isdigit() and value.data is None:
                    hint = "decimal commas? Write numbers with a point"
                message = f"'{key.value}' is given twice; the first is on line {first}"
                self.problems += self._refuse("repeated-key", message, hint, key).problems
            else:
                node.entries[key.value] = key, value.node
                data[key.value] = value.data
                if key.value == "<<" and not key.style:
                    merged = value
        node.end_mark = event.end_mark
        if merged:
            self._merge(node, data, merged)
        return Composed(node, data, height + 1)

    def _merge(self, node: IndexedMapping, data: dict[str, Any], merged: Composed) -> None:
        key, _ = node.entries.pop("<<")
        del data["<<"]
        is_list = isinstance(merged.data, list)
        for source, values in zip(merged.node.value, merged.data, strict=True) if is_list else [merged[:2]]:
            if not isinstance(source, IndexedMapping):
                raise self._refuse("yaml-alias", "'<<' can only merge maps", "write '<<: *name'", key)
            for name in values:
                if name not in data:
                    node.entries[name], data[name] = source.entries[name], values[name]

    def _not_a_key(self, key: yaml.Node) -> Refusal:
        if isinstance(key, yaml.SequenceNode):
            first = key.value[0].value if key.value else ""
            if isinstance(first, str) and first.lstrip("-+.")[:1].isdigit():
                return symbols_as_band(self._place(key))
        hint = "join several choices with 'or', as in 'gear or v_belt'; put text with brackets in quotes"
        return self._refuse("yaml-syntax", "a list or map cannot be a key", hint, key)

    def _place(self, marked: Any) -> Place:
        return Place(self.file, marked.start_mark.line + 1, marked.start_mark.column + 1)

    def _refuse(self, code: str, message: str, hint: str, marked: Any) -> Refusal:
        return refuse(code, message, hint, self._place(marked))
