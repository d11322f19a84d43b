"""The networkx backend `gss`. Its functions keep networkx's contracts, errors included.

networkx loads this module as it starts, so that may be imported only within a function.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from ._errors import InputError
from ._graph import Graph
from ._solutions import Solutions
from ._solvers import solve

_SERVED = ("find_cliques", "find_cliques_recursive", "max_weight_clique", "node_clique_number")


def info() -> dict[str, Any]:
    return {
        "backend_name": "gss",
        "project": "gss",
        "package": "gss",
        "short_summary": "Bit-parallel clique solvers in C++.",
        "functions": {name: {} for name in _SERVED},
    }


class Held:
    """networkx keeps this with the graph, until that changes."""

    __networkx_backend__ = "gss"

    def __init__(self, original: Any) -> None:
        self.original = original

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.original)

    def is_directed(self) -> bool:
        return bool(self.original.is_directed())

    def is_multigraph(self) -> bool:
        return bool(self.original.is_multigraph())

    def around(self, clique: list[Any]) -> Graph:
        """The graph on the vertices that could join the clique."""
        adjacent = self.original.adj
        others = [v for v in adjacent[clique[0]] if all(v != u and v in adjacent[u] for u in clique)]
        kept = set(others)
        return Graph({v: [u for u in adjacent[v] if u in kept] for v in others})


def convert_from_nx(graph: Any, *_: Any, **__: Any) -> Held:
    return graph if isinstance(graph, Held) else Held(graph)


def convert_to_nx(value: Any, *, name: str | None = None) -> Any:
    return value.original if isinstance(value, Held) else value


def can_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool:
    graph = args[0] if args else kwargs["G"]
    return not graph.is_directed()


def find_cliques(G: Held, nodes: Iterable[Any] | None = None) -> Iterator[list[Any]]:
    if len(G.original) == 0:
        return
    given = list(nodes or ())
    if any(u not in G.original or any(not G.original.has_edge(u, v) for v in given[:i]) for i, u in enumerate(given)):
        raise ValueError(f"the nodes {given} are not a clique")
    if len(set(given)) < len(given):
        raise ValueError(f"the nodes {given} are not all different")
    cliques: Solutions[list[Any]] = Solutions("clique-count", [G.around(given) if given else G.graph], {})
    yield from (given + rest for rest in cliques) if given else cliques


find_cliques_recursive = find_cliques


def max_weight_clique(G: Held, weight: str | None = "weight") -> tuple[list[Any], int]:
    if weight is None:
        clique = solve("clique", [G.graph], {}).clique or []
        return clique, len(clique)
    weights = [data[weight] for _, data in G.original.nodes(data=True)]
    if not all(isinstance(each, int) for each in weights):
        raise ValueError(f"the attribute {weight!r} of a node is not an integer")
    try:
        result = solve("weighted-clique", [Graph(G.original, weight=weights)], {})
    except InputError as error:
        raise NotImplementedError(str(error)) from error
    return result.clique or [], result.weight or 0


def node_clique_number(
    G: Held, nodes: Any = None, cliques: Iterable[list[Any]] | None = None, separate_nodes: bool = False
) -> int | dict[Any, int]:
    if cliques is None and nodes is not None:
        if nodes in G.original:
            return 1 + (solve("clique", [G.around([nodes])], {}).omega or 0)
        return {v: 1 + (solve("clique", [G.around([v])], {}).omega or 0) for v in nodes}
    largest: dict[Any, int] = {}
    for clique in find_cliques(G) if cliques is None else cliques:
        for v in clique:
            largest[v] = max(largest.get(v, 0), len(clique))
    if nodes is None:
        return largest
    return largest[nodes] if nodes in G.original else {v: largest.get(v, 0) for v in nodes}
