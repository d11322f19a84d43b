"""The solvers. A graph is whatever `Graph` takes, and docs/python.md lists the keywords."""

from collections.abc import Mapping, Sequence
from typing import Any, Unpack

from . import _keywords, _native
from ._errors import InputError, notice
from ._graph import Graph, converted
from ._keywords import checked, reading_in
from ._result import Progress, Result, result_of
from ._solutions import Solutions


def maximum_clique(graph: Any, /, **options: Unpack[_keywords.Clique]) -> Result:
    """Finds a largest clique, or with `weighted` a heaviest. An arc counts as an edge."""
    given = checked("maximum_clique", options, _keywords.Clique)
    return solve("weighted-clique" if given.get("weighted") else "clique", _one(graph, given), given)


def maximal_cliques(graph: Any, /, **options: Unpack[_keywords.Cliques]) -> Solutions[list[Any]]:
    """Lists the cliques that no vertex can join, or with `all_maximum` the largest."""
    given = checked("maximal_cliques", options, _keywords.Cliques)
    return Solutions("clique-count", _one(graph, given), given)


def count_cliques(graph: Any, /, **options: Unpack[_keywords.CliqueCount]) -> Result:
    """Counts what `maximal_cliques` lists, many times faster."""
    given = checked("count_cliques", options, _keywords.CliqueCount)
    return solve("clique-count", _one(graph, given), given)


def minimum_colouring(graph: Any, /, **options: Unpack[_keywords.Colour]) -> Result:
    """Finds the chromatic number, and a colouring with that many colours, which count from 1."""
    given = checked("minimum_colouring", options, _keywords.Colour)
    return solve("colouring", _one(graph, given), given)


def maximum_common_subgraph(first: Any, second: Any, /, **options: Unpack[_keywords.CommonSubgraph]) -> Result:
    """Finds a largest common induced subgraph, or with `edges` one with the most edges."""
    given = checked("maximum_common_subgraph", options, _keywords.CommonSubgraph)
    return solve("mcs", _first_and_second(first, second, given), given)


def common_subgraphs(
    first: Any, second: Any, /, **options: Unpack[_keywords.CommonSubgraphs]
) -> Solutions[dict[Any, Any]]:
    """Lists the mappings that give a common subgraph of at least the size `decide`."""
    given = checked("common_subgraphs", options, _keywords.CommonSubgraphs) | {"count_solutions": True}
    return Solutions("mcs", _first_and_second(first, second, given), given)


def find_subgraph(pattern: Any, target: Any, /, **options: Unpack[_keywords.Subgraph]) -> Result:
    """Finds a one-to-one mapping of the pattern into the target under which edges land on edges."""
    given = checked("find_subgraph", options, _keywords.Subgraph)
    return solve("subgraph", _pattern_and_target(pattern, target, given), given)


def subgraphs(pattern: Any, target: Any, /, **options: Unpack[_keywords.Subgraphs]) -> Solutions[dict[Any, Any]]:
    """Lists the mappings of which `find_subgraph` finds one."""
    given = checked("subgraphs", options, _keywords.Subgraphs) | {"count_solutions": True}
    return Solutions("subgraph", _pattern_and_target(pattern, target, given), given)


def solve(problem: str, graphs: Sequence[Graph], given: Mapping[str, Any]) -> Result:
    """One call of the library."""
    options = dict(given)
    held = [graph._held for graph in graphs]
    if "draw" in given:
        if given.get("count_solutions") or "solution_limit" in given:
            raise InputError("draw shows one solution, so it cannot be combined with a count")
        _native.write_picture(given["draw"], held, None)
    if "client" in given:
        from ._dask import Cluster  # only a caller who has a client has Dask

        options["cluster"] = Cluster(lambda: given["client"])
    if "on_progress" in given:
        options["on_progress"] = lambda fields: given["on_progress"](Progress(*fields))
    if "on_improvement" in given:
        options["on_improvement"] = lambda places: given["on_improvement"](_solution_of(places, graphs))
    result = result_of(_native.solve(problem, held, options), graphs)
    if "draw" in given:
        result.draw(given["draw"])
    return result


def _solution_of(places: list[int], graphs: Sequence[Graph]) -> list[Any] | dict[Any, Any]:
    if len(graphs) == 1:
        return list(map(graphs[0]._vertex, places))
    return dict(zip(map(graphs[0]._vertex, places[::2]), map(graphs[1]._vertex, places[1::2]), strict=True))


def _one(source: Any, given: Mapping[str, Any]) -> list[Graph]:
    weighted = bool(given.get("weighted"))
    graph = converted(source, reading_in(given), weighted)
    if graph._held.loop_count:
        notice(f"loops are ignored: {graph._held.loop_count}")
    if weighted and graph._held.vertex_count and not graph._held.has_weights:
        notice("every vertex weighs 1")
    if "weight" in given and not weighted:
        notice("weights count only in maximum_clique, with weighted=True")
    return [graph]


def _notice_lone_labels(role: str, one: _native.Graph, other: _native.Graph) -> None:
    for kind, is_lone in (
        ("vertex", one.has_vertex_labels and not other.has_vertex_labels and other.vertex_count),
        ("edge", one.has_edge_labels and not other.has_edge_labels and other.edge_count),
    ):
        if is_lone:
            notice(f"only the {role} has {kind} labels; a missing label counts as a label of its own")


def _first_and_second(first: Any, second: Any, given: Mapping[str, Any]) -> list[Graph]:
    graphs = [converted(first, reading_in(given, "first")), converted(second, reading_in(given, "second"))]
    _notice_lone_labels("first graph", graphs[0]._held, graphs[1]._held)
    _notice_lone_labels("second graph", graphs[1]._held, graphs[0]._held)
    return graphs


def _pattern_and_target(pattern: Any, target: Any, given: dict[str, Any]) -> list[Graph]:
    """It also turns the vertices that the keywords name into numbers."""
    small, large = converted(pattern, reading_in(given, "pattern")), converted(target, reading_in(given, "target"))
    _notice_lone_labels("pattern", small._held, large._held)
    for key, one, other in (
        ("pin", small, large),
        ("pattern_less_than", small, small),
        ("target_occurs_less_than", large, large),
    ):
        if key in given:
            pairs = given[key].items() if isinstance(given[key], Mapping) else given[key]
            given[key] = [(one._place_of(a, key), other._place_of(b, key)) for a, b in pairs]
    return [small, large]
