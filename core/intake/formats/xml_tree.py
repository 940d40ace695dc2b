"""XML from a user's file, as a tree."""

from __future__ import annotations

from xml.etree.ElementTree import Element, TreeBuilder, XMLParser  # nosec B405

__all__ = ["Element", "xml_tree"]


class _WithoutDoctype(TreeBuilder):
    """A document type can define entities that swell to fill the memory. No spreadsheet has one."""

    def doctype(self, name: str, public: str, system: str) -> None:
        raise ValueError(name)


def xml_tree(text: str | bytes) -> Element:
    """The root. It raises `SyntaxError` or `ValueError` for text that is not such XML."""
    parser = XMLParser(target=_WithoutDoctype())  # nosec B314
    parser.feed(text)
    root: Element = parser.close()
    return root
