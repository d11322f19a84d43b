"""The maximum clique benchmark: its peers, and the tests of an answer."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from . import dimacs
from .problem import Benchmark, Instance
from .solvers import OURS, Solver, find_peers, key_in, own_solver

PEERS = {
    peer.name: peer
    for peer in (
        Solver("glasgow", ("glasgow_clique_solver",), ("{}",), r"^omega = (\d+)", proves=True),
        Solver("momc", ("momc",), ("{}",), r"Max_CLQ (\d+)"),
        Solver("clisat", ("mcp",), ("mcp", "-g", "{}", "-t", "1", "-a", "1"), r"\((\d+)\)\]\s*$"),
        Solver("cliquer", ("cliquer",), ("-q", "-q", "-u", "{}"), r"size=(\d+)"),
    )
}


@dataclass(frozen=True)
class _Task:
    graph: dimacs.Graph
    our_file: Path
    plain_file: Path

    def files(self, solver: Solver) -> list[Path]:
        return [self.our_file if solver.name == OURS else self.plain_file]

    def is_witnessed(self, output: str, found: int) -> bool:
        clique = [int(word) for word in (key_in(output, "clique") or "").split()]
        return len(clique) == found and self.graph.is_clique(clique)

    def is_proved(self, solver: Solver, proof: Path, verdict: str, found: int) -> bool:
        left_out = len(self.graph.lower) - found
        conclusion = f"s VERIFIED BOUNDS {left_out} <= obj <= {left_out}"
        return conclusion in verdict.splitlines() and "assumption" not in verdict


def _prepare(instance: Instance, solvers: list[Solver], scratch: Path, as_stored: bool) -> _Task:
    (path,) = instance.paths
    graph = dimacs.read(path)
    # BHOSLIB also publishes its graphs as independent set problems.
    if ".mis" in [suffix.lower() for suffix in path.suffixes]:
        graph, as_stored = graph.complement(), False
    plain = scratch / "graph.clq"
    if not as_stored or any(solver.name != OURS for solver in solvers):
        graph.write(plain)
    return _Task(graph, path.resolve() if as_stored else plain, plain)


def benchmark(instances: list[Instance], peers: list[str], as_stored: bool) -> Benchmark:
    ours = own_solver(("clique", "{}"), "omega")
    return Benchmark(
        instances=instances,
        solvers=[ours, *find_peers(peers, PEERS, ours)],
        prepare=partial(_prepare, as_stored=as_stored),
        noun="graph",
        objective="omega",
    )
