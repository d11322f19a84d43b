"""A graph that has been converted, with the way back to the caller's vertices."""

import os
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, Unpack

from . import _keywords, _native
from ._errors import InputError, notice
from ._sources import parts_of


class Graph:
    """Any graph that the solvers take, converted once for many calls, or with reading options of its own."""

    _held: _native.Graph
    _vertex: Callable[[int], Any]

    def __init__(self, source: Any, **reading: Unpack[_keywords.Reading]) -> None:
        other = converted(source, _keywords.checked("Graph", reading, _keywords.Reading))
        self._held, self._vertex = other._held, other._vertex

    @cached_property
    def vertices(self) -> tuple[Any, ...]:
        """The caller's own, in the order in which certificates number them."""
        return tuple(map(self._vertex, range(self._held.vertex_count)))

    @property
    def directed(self) -> bool:
        return self._held.directed

    def __repr__(self) -> str:
        links = "arcs" if self.directed else "edges"
        return f"<gss.Graph of {self._held.vertex_count} vertices and {self._held.edge_count} {links}>"

    @cached_property
    def _places(self) -> dict[Any, int]:
        return {vertex: place for place, vertex in enumerate(self.vertices)}

    def _place_of(self, vertex: Any, keyword: str) -> int:
        if vertex not in self._places:
            raise InputError(f"{keyword} names {vertex!r}, which is not a vertex of its graph")
        return self._places[vertex]


def converted(
    source: Any, reading: Mapping[str, Any], needs_weights: bool = False, recorded: Mapping[str, Any] | None = None
) -> Graph:
    """`recorded` is how a certificate's maker read the graph."""
    if isinstance(source, Graph):
        return source
    graph = Graph.__new__(Graph)
    if isinstance(source, str | bytes | os.PathLike):
        graph._held = _read(os.fsdecode(source), reading, recorded or {})
        graph._vertex = graph._held.name
        return graph
    if recorded and not recorded["format"]:
        kept = ("vertex_label", "edge_label", "weight", "hydrogens")
        reading = {key: recorded[key] for key in kept if key in recorded} | dict(reading)
    parts = parts_of(source, reading)
    graph._held = parts.build(reading, needs_weights)
    graph._vertex = parts.vertices.__getitem__
    return graph


def _read(path: str, reading: Mapping[str, Any], recorded: Mapping[str, Any]) -> _native.Graph:
    columns = {
        key: str(reading[key]) for key in ("vertex_label", "edge_label", "weight") if type(reading.get(key)) is int
    }
    graph, notices = _native.read(path, {**reading, **columns}, recorded)
    if reading.get("directed", graph.directed) != graph.directed:
        raise InputError(
            f"{path}: directed={reading['directed']} contradicts the file, whose format gives the direction"
        )
    for line in notices:
        notice(line)
    return graph
