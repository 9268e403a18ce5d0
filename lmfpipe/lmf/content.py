"""What an element says, apart from how it is formatted."""

from typing import NamedTuple

from lmfpipe.lmf.elements import XML_SPACE, Element, local, text_of


class Content(NamedTuple):
    """An element without its formatting. Only children of one kind keep their order."""

    tag: str
    attributes: tuple[tuple[str, str], ...]
    text: str
    children: tuple["Content", ...]


def content(element: Element) -> Content:
    attributes = tuple(sorted(element.items()))
    text = (element.text or "").strip(XML_SPACE)
    if not len(element):
        return Content(str(element.tag), attributes, text, ())
    children = sorted(element.iterchildren("*"), key=_kind)
    return Content(str(element.tag), attributes, text_of(element), tuple(map(content, children)))


def _kind(element: Element) -> tuple[str, str]:
    is_feat = local(element.tag) == "feat"
    return str(element.tag), element.get("att", "") if is_feat else ""
