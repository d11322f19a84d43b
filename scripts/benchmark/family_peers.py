"""The peers for sparse graphs, weights and maximal cliques, and the files that they read."""

import struct
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from . import BenchmarkError
from .solvers import Solver


@dataclass(frozen=True)
class Graph:
    """Without loops or direction, and numbered from 0."""

    neighbours: list[list[int]]
    weights: list[int]

    def edges(self) -> list[tuple[int, int]]:
        return [(v, u) for v, row in enumerate(self.neighbours) for u in row if u < v]


def read(gss: str, path: Path, scratch: Path) -> Graph:
    """gss does the reading, so the table of answers is the only check on that."""
    plain = scratch / "read.clq"
    run = subprocess.run([gss, "convert", path, "--output", plain], capture_output=True, text=True, check=False)
    if run.returncode != 0:
        raise BenchmarkError(run.stderr.strip())
    rows: list[set[int]] = []
    weights: list[int] = []
    for kind, *words in map(str.split, plain.read_text().splitlines()):
        if kind == "p":
            rows, weights = [set() for _ in range(int(words[1]))], [1] * int(words[1])
        elif kind == "n":
            weights[int(words[0]) - 1] = int(words[1])
        elif kind == "e" and words[0] != words[1]:
            v, u = int(words[0]) - 1, int(words[1]) - 1
            rows[v].add(u)
            rows[u].add(v)
    return Graph([sorted(row) for row in rows], weights)


def write_mtx(graph: Graph, scratch: Path) -> Path:
    size, edges = len(graph.weights), graph.edges()
    head = f"%%MatrixMarket matrix coordinate pattern symmetric\n{size} {size} {len(edges)}\n"
    (scratch / "g.mtx").write_text(head + "".join(f"{v + 1} {u + 1}\n" for v, u in edges))
    return scratch / "g.mtx"


def write_weighted(graph: Graph, scratch: Path) -> Path:
    edges = graph.edges()
    lines = [f"p edge {len(graph.weights)} {len(edges)}\n"]
    lines += [f"n {v + 1} {weight}\n" for v, weight in enumerate(graph.weights)]
    (scratch / "g.wclq").write_text("".join(lines + [f"e {v + 1} {u + 1}\n" for v, u in edges]))
    return scratch / "g.wclq"


def write_arcs(graph: Graph, scratch: Path) -> Path:
    arcs = [f"{v},{u}\n" for v, row in enumerate(graph.neighbours) for u in row]
    (scratch / "arcs").write_text(f"{len(graph.weights)}\n{len(arcs)}\n" + "".join(arcs))
    return scratch / "arcs"


def write_binary(graph: Graph, scratch: Path) -> Path:
    ends = [u for row in graph.neighbours for u in row]
    head = [4, len(graph.weights), len(ends), *map(len, graph.neighbours)]
    (scratch / "b_degree.bin").write_bytes(struct.pack(f"{len(head)}i", *head))
    (scratch / "b_adj.bin").write_bytes(struct.pack(f"{len(ends)}i", *ends))
    return scratch


@dataclass(frozen=True)
class Peer:
    solver: Solver
    write: Callable[[Graph, Path], Path]
    microseconds_pattern: str = ""
    """If it is compared without reading: where it prints its own time."""
    reads_standard_input: bool = False
    most_vertices: int | None = None
    """Above this, its matrix takes gigabytes."""


def _quick_cliques(algorithm: str, most_vertices: int | None = None) -> Peer:
    arguments = (f"--algorithm={algorithm}", "--input-file={}")
    solver = Solver(f"qc-{algorithm}", ("qc",), arguments, r"(\d+) maximal cliques")
    return Peer(solver, write_arcs, most_vertices=most_vertices)


def _trimble(name: str, program: str) -> Peer:
    return Peer(Solver(name, (program,), (), r"(\d+)\s*\Z"), write_arcs, reads_standard_input=True)


PEERS = {
    "sparse": [
        Peer(
            Solver("mc-brb", ("MC-BRB",), ("MC-BRB", "{}"), r"Maximum Clique Size: (\d+)"),
            write_binary,
            microseconds_pattern=r"Total Time: ([\d,]+)",
        ),
        Peer(
            Solver("pmc", ("pmc",), ("-f", "{}", "-a", "0", "-t", "1"), r"(?:\(omega\):|found clique of size) (\d+)"),
            write_mtx,
        ),
    ],
    "weighted": [
        Peer(Solver("trimble", ("colour_order",), ("-q", "-o", "-3", "{}"), r"^\d+ (\d+) \d+ \d+\s*\Z"), write_weighted)
    ],
    "maximal": [
        _quick_cliques("degeneracy"),
        _quick_cliques("tomita", most_vertices=20_000),
        _trimble("trimble-bits", "bk"),
        _trimble("trimble-lists", "bk_lists"),
    ],
}
