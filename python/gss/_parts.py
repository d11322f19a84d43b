"""A graph from memory, on its way to the library."""

from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any

from . import _native
from ._errors import InputError, notice

NONE = "none"
"""As on the command line: the word for no labels, or no weights."""


def packed(vertices: Iterable[int]) -> bytes:
    return array("I", vertices).tobytes()


def _no_attribute(name: str) -> Iterable[Any]:
    return ()


@dataclass
class Parts:
    vertices: Sequence[Any]
    directed: bool
    tails: bytes
    heads: bytes

    vertex_attribute: Callable[[str], Iterable[Any]] = _no_attribute
    """The value of each vertex, with None where it has none. Empty if there is no such attribute."""

    edge_attribute: Callable[[str], Iterable[Any]] = _no_attribute
    default_label: str = NONE

    def build(self, reading: Mapping[str, Any], needs_weights: bool) -> _native.Graph:
        vertex_label = reading.get("vertex_label", self.default_label)
        edge_label = reading.get("edge_label", self.default_label)
        weight = reading.get("weight", NONE)
        if needs_weights and "weight" not in reading and any(w is not None for w in self.vertex_attribute("weight")):
            weight = "weight"
        attributes = {"vertex_label": vertex_label, "edge_label": edge_label, "weight": weight}
        source = {key: name for key, name in attributes.items() if isinstance(name, str) and name != self.default_label}
        return _native.build(
            {
                "vertices": len(self.vertices),
                "directed": self.directed,
                "tails": self.tails,
                "heads": self.heads,
                "vertex_labels": list(map(_label_text, self._per_vertex("vertex_label", vertex_label))),
                "edge_labels": list(map(_label_text, self._per_edge(edge_label))),
                "weights": list(map(_whole_weight, self.vertices, self._per_vertex("weight", weight))),
                "source": source | {"hydrogens": bool(reading.get("hydrogens"))},
            }
        )

    def _per_vertex(self, keyword: str, where: Any) -> list[Any]:
        if isinstance(where, str):
            return _attribute(self.vertex_attribute, "vertex", where, len(self.vertices))
        if isinstance(where, Mapping) or hasattr(where, "to_dict"):
            return [where.get(vertex) for vertex in self.vertices]
        if not isinstance(where, Iterable):
            raise TypeError(f"{keyword} must be an attribute's name, a mapping or a sequence, not {where!r}")
        if len(values := list(where)) != len(self.vertices):
            raise InputError(f"{keyword} has {len(values)} values, but the graph has {len(self.vertices)} vertices")
        return values

    def _per_edge(self, where: Any) -> list[Any]:
        if not isinstance(where, str):
            raise TypeError(f"edge_label must be an attribute's name, not {where!r}")
        return _attribute(self.edge_attribute, "edge", where, len(self.tails))


def _attribute(values_of: Callable[[str], Iterable[Any]], owner: str, name: str, count: int) -> list[Any]:
    if name == NONE or count == 0:
        return []
    values = list(values_of(name))
    if missing := sum(value is None for value in values) if values else count:
        if missing >= len(values):
            raise InputError(f"no {owner} has the attribute {name!r}")
        notice(f"the {owner} attribute {name!r} is missing in places")
    return values


def _whole(value: Any) -> int | None:
    try:
        return int(value) if not isinstance(value, str | bytes) and value == int(value) else None
    except (TypeError, ValueError, OverflowError):
        return None


def _label_text(label: Any) -> str:
    """Labels are compared as text, and numbers that are equal give the same."""
    if isinstance(label, str):
        return str(label)
    if (number := _whole(label)) is not None:
        return str(number)
    return "" if label is None else repr(float(label)) if isinstance(label, Real) else str(label)


def _whole_weight(vertex: Any, weight: Any) -> int:
    number = _whole(weight)
    if number is None or abs(number) >= 2**63:
        raise InputError(f"vertex {vertex!r} weighs {weight!r}, but a weight is a whole number below 2^63")
    return number
