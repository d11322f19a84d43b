"""Labelled graphs, and the definitions of a common subgraph, to test reported mappings."""

from dataclasses import dataclass

Mapping = dict[int, int]


@dataclass(frozen=True)
class Graph:
    vertices: dict[int, int | str]
    """Each vertex's label, by its number in the file."""
    arcs: dict[tuple[int, int], int]
    """Each arc's label. An edge is both arcs."""


def keeps_vertices(mapping: Mapping, first: Graph, second: Graph) -> bool:
    """Whether the mapping is one-to-one, and between vertices of the same label."""
    return len(set(mapping.values())) == len(mapping) and all(
        a in first.vertices and first.vertices[a] == second.vertices.get(u) for a, u in mapping.items()
    )


def is_induced(mapping: Mapping, first: Graph, second: Graph) -> bool:
    pairs = mapping.items()
    return all(first.arcs.get((a, b)) == second.arcs.get((u, v)) for a, u in pairs for b, v in pairs)


def common_edges(mapping: Mapping, first: Graph, second: Graph) -> set[frozenset[int]]:
    """The edges of the first graph that land on an edge of the same label."""
    return {
        frozenset((a, b))
        for (a, b), label in first.arcs.items()
        if a in mapping and b in mapping and second.arcs.get((mapping[a], mapping[b])) == label
    }


def is_connected(vertices: set[int], edges: set[frozenset[int]]) -> bool:
    reached = set(sorted(vertices)[:1])
    while further := {v for edge in edges if edge & reached for v in edge} - reached:
        reached |= further
    return reached == vertices
