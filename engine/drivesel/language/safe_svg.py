"""An SVG file written anew from what is allowed, so that it can stand in a page: no script, nothing loaded."""

import hashlib
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from drivesel.problems import Refusal, refuse

_SVG = "http://www.w3.org/2000/svg"
_SHAPES = ("path", "line", "polyline", "polygon", "rect", "circle", "ellipse")
_ELEMENTS = (*_SHAPES, "g", "text", "tspan", "defs", "marker", "clipPath", "pattern")
_UNSEEN = ("metadata", "title", "desc")
_GEOMETRY = re.compile(
    r"d|points|[crd]?[xy]|[xy][12]|r|width|height|transform|viewBox|preserveAspectRatio|orient|ref[XY]"
    r"|marker(Width|Height|Units)|pattern(Units|ContentUnits|Transform)|clipPathUnits"
)
_LOOKS = re.compile(
    r"(fill|stroke|font|marker)(-[a-z]+)?|color|opacity|display|visibility|overflow|clip-(path|rule)"
    r"|text-anchor|dominant-baseline|baseline-shift|letter-spacing|paint-order|vector-effect"
)
_OWN_PIECE = re.compile(r"""url\(["']?#([\w.-]+)["']?\)""")
_HARMLESS_CALL = re.compile(r"\b(rgba?|hsla?|matrix|translate|scale|rotate|skew[XY])\s*\([^()]*\)")
_DEEPEST = 50
_HINT = "keep to lines, shapes and text, and save it as plain SVG with no style sheet"


def safe_svg(text: str, title: str) -> str:
    """What draws nothing, such as an editor's notes, is left out. What cannot be shown as drawn is refused."""
    if "<!ENTITY" in text:
        raise _bad("it declares entities")
    try:
        root = ElementTree.fromstring(text)
    except ElementTree.ParseError as error:
        raise _bad(f"it is not well-formed XML ({error})") from None
    if _name(root) != "svg":
        raise _bad("it is not SVG")
    # Several drawings share a page, and none may take an id of the page's own.
    prefix = f"drawing-{hashlib.sha256(text.encode()).hexdigest()[:8]}-"
    svg = Element("svg", {"xmlns": _SVG, "viewBox": _view_box(root), "role": "img", "aria-label": title})
    # On the outer element, a transform or an overflow could lay the drawing over the page.
    looks = {name: value for name, value in _attributes(root, prefix) if _LOOKS.fullmatch(name)}
    _copy_children(root, ElementTree.SubElement(svg, "g", looks), prefix, 0)
    return ElementTree.tostring(svg, encoding="unicode")


def _bad(reason: str, hint: str = _HINT) -> Refusal:
    return refuse("bad-drawing", reason, hint)


def _name(element: Element) -> str:
    return element.tag.removeprefix(f"{{{_SVG}}}")


def _view_box(root: Element) -> str:
    sides = (root.get(side, "").removesuffix("px") for side in ("width", "height"))
    numbers = (root.get("viewBox") or f"0 0 {' '.join(sides)}").replace(",", " ").split()
    is_box = len(numbers) == 4 and all(re.fullmatch(r"-?[0-9]*\.?[0-9]+", number) for number in numbers)
    if not is_box or min(map(float, numbers[2:])) <= 0:
        raise _bad("it has no usable viewBox", 'give its size, as in <svg viewBox="0 0 360 180">')
    return " ".join(numbers)


def _copy_children(source: Element, target: Element, prefix: str, depth: int) -> None:
    if depth > _DEEPEST:
        raise _bad(f"it is nested more than {_DEEPEST} deep")
    for child in source:
        name = _name(child)
        if name in _UNSEEN or name.startswith("{"):
            before = target[-1] if len(target) else None
            if before is None:
                target.text = (target.text or "") + (child.tail or "")
            else:
                before.tail = (before.tail or "") + (child.tail or "")
        elif name in _ELEMENTS:
            copy = ElementTree.SubElement(target, name, dict(_attributes(child, prefix)))
            copy.text, copy.tail = child.text, child.tail
            _copy_children(child, copy, prefix, depth + 1)
        else:
            raise _bad(f"it holds a <{name[:40]}>")


def _attributes(element: Element, prefix: str) -> Iterator[tuple[str, str]]:
    """Those in `style` become attributes, which a strict content security policy lets through."""
    styles = (piece.partition(":") for piece in element.get("style", "").split(";"))
    for name, value in (*element.items(), *((name.strip(), value.strip()) for name, _, value in styles)):
        if name.lower().startswith("on") or name.endswith("href"):
            raise _bad(f"it holds a script or a link ({name.rpartition('}')[2][:40]})")
        if name == "id":
            yield name, prefix + value
        elif _GEOMETRY.fullmatch(name) or _LOOKS.fullmatch(name):
            if re.search(r"[(\\]", _HARMLESS_CALL.sub("", _OWN_PIECE.sub("", value))):
                raise _bad(f"its '{name[:40]}' refers to something outside the file")
            yield name, _OWN_PIECE.sub(rf"url(#{prefix}\1)", value)
