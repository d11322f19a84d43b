"""Times the Python package beside networkx and igraph, on the peer's own graphs and with their conversion."""

import argparse
import statistics
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import igraph
import networkx

import gss


@dataclass(frozen=True)
class Contest:
    problem: str
    peer: str
    theirs: Callable[..., Any]
    ours: Callable[..., Any]
    shapes: tuple[tuple[int, float], ...]
    """The order and density of a random graph, or of a pattern's target. It grows until the peer needs long enough."""

    pattern: tuple[int, float] | None = None


def _count(solutions: Any) -> int:
    return sum(1 for _ in solutions)


def _omega(graph: Any) -> Any:
    return gss.maximum_clique(graph).omega


def _listed(graph: Any) -> int:
    return _count(gss.maximal_cliques(graph))


def _embeddings(pattern: Any, target: Any) -> int:
    return _count(gss.subgraphs(pattern, target, induced=True))


def _vf2(pattern: Any, target: Any) -> int:
    return _count(networkx.isomorphism.GraphMatcher(target, pattern).subgraph_isomorphisms_iter())


def _lad(pattern: Any, target: Any) -> int:
    return len(target.get_subisomorphisms_lad(pattern, induced=True))


_CLIQUES = ((300, 0.1), (100, 0.3), (60, 0.5), (40, 0.7), (30, 0.9))
_TARGETS = ((20, 0.3), (20, 0.5))
CONTESTS = (
    Contest("maximum clique", "networkx", lambda g: networkx.max_weight_clique(g, None)[1], _omega, _CLIQUES),
    Contest("maximum clique", "igraph", lambda g: g.clique_number(), _omega, _CLIQUES),
    Contest("maximal cliques", "networkx", lambda g: _count(networkx.find_cliques(g)), _listed, _CLIQUES[1:4]),
    Contest("maximal cliques", "igraph", lambda g: len(g.maximal_cliques()), _listed, _CLIQUES[1:4]),
    Contest("induced subgraphs", "networkx", _vf2, _embeddings, _TARGETS, (10, 0.5)),
    Contest("induced subgraphs", "igraph", _lad, _embeddings, _TARGETS, (10, 0.5)),
)


def _graphs(contest: Contest, shape: tuple[int, float], seed: int) -> list[Any]:
    shapes = [contest.pattern, shape] if contest.pattern else [shape]
    graphs = [networkx.fast_gnp_random_graph(*each, seed=seed + i) for i, each in enumerate(shapes)]
    if contest.peer == "igraph":
        return [igraph.Graph(len(graph), list(graph.edges)) for graph in graphs]
    return graphs


def _timed(solve: Callable[..., Any], graphs: list[Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return solve(*graphs), time.perf_counter() - start


def _ratio(contest: Contest, order: int, density: float, options: argparse.Namespace) -> float:
    while True:
        graphs = _graphs(contest, (order, density), options.seed)
        answer, theirs = _timed(contest.theirs, graphs)
        if theirs >= 0.7 * options.seconds:
            break
        order += max(1, round(order * (1.1 - density) * (0.4 if theirs < options.seconds / 10 else 0.15)))
    runs = [_timed(contest.ours, graphs) for _ in range(3)]
    if runs[0][0] != answer:
        sys.exit(f"error: {contest.problem}: gss answers {runs[0][0]}, and {contest.peer} {answer}")
    ours = statistics.median(seconds for _, seconds in runs)
    cells = (contest.problem, contest.peer, f"G({order}, {density})", answer, f"{theirs:.3g}", f"{ours:.3g}")
    print("|", " | ".join(map(str, cells)), f"| {theirs / ours:.1f} |", flush=True)
    return theirs / ours


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench-python", description=__doc__, allow_abbrev=False)
    parser.add_argument("--seconds", type=float, default=1.0, help="about what each graph takes the peer (default 1)")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    print("| problem | peer | graph | answer | peer, seconds | gss | ratio |\n| --- | --- | --- |" + " ---: |" * 4)
    ratios = [[_ratio(contest, *shape, options) for shape in contest.shapes] for contest in CONTESTS]
    print()
    for contest, own in zip(CONTESTS, ratios, strict=True):
        mean = statistics.geometric_mean(own)
        print(f"{contest.problem}, {contest.peer} / gss: {mean:.1f} by geometric mean; the least is {min(own):.1f}")


if __name__ == "__main__":
    main()
