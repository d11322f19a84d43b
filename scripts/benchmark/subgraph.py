"""The subgraph isomorphism benchmarks: their peers, and the tests of an answer."""

import resource
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from . import BenchmarkError, labelled, readers
from .pairs import Pair
from .problem import Answer, Benchmark, Instance
from .solvers import Solver, confirms, find_peers, mapping_in, own_solver

FLAGS = {"plain": (), "induced": ("--induced",), "count": ("--count-solutions",)}
PEER_NAMES = ("glasgow", "pathlad", "ri")

STATUS = r"^status = (\w+)"
COUNT = r"^solution_count = (\d+)"


def _peers(variant: str) -> dict[str, Solver | None]:
    """None for a peer that cannot be asked this."""
    counts, induced = variant == "count", variant == "induced"
    glasgow = Solver(
        "glasgow",
        ("glasgow_subgraph_solver",),
        ("--format", "lad", *FLAGS[variant], "{}"),
        COUNT if counts else STATUS,
        proves=True,
        proof_arguments=("--no-clique-detection",),
        unreadable_line="preserved:",
    )
    words = (*["-f"] * (not counts), *["-i"] * induced, "-s", "1000000", "{}")
    pathlad = Solver("pathlad", ("PathLAD+",), words, r"Run completed: (\d+) solutions", file_flags=("-p", "-t"))
    ri = Solver("ri", ("ri36",), ("ind" if induced else "mono", "gfu", "{}"), r"number of found matches: ([01])")
    return {"glasgow": glasgow, "pathlad": pathlad, "ri": None if counts else ri}


@dataclass(frozen=True)
class _Task:
    variant: str
    graphs: list[labelled.Graph]
    lad_files: list[Path]
    gfu_files: list[Path]

    def files(self, solver: Solver) -> list[Path]:
        return self.gfu_files[::-1] if solver.name == "ri" else self.lad_files

    def is_witnessed(self, output: str, found: int) -> bool:
        if self.variant == "count" or not found:
            return True
        pattern, target = self.graphs
        mapping = mapping_in(output)
        return (
            mapping is not None
            and mapping.keys() == pattern.vertices.keys()
            and labelled.keeps_vertices(mapping, pattern, target)
            and all((mapping[a], mapping[b]) in target.arcs for a, b in pattern.arcs)
            and (self.variant != "induced" or labelled.is_induced(mapping, pattern, target))
        )

    def is_proved(self, solver: Solver, proof: Path, verdict: str, found: int) -> bool:
        return confirms(solver, proof, verdict, self.lad_files, found)


def _write_gfu(path: Path, graph: labelled.Graph) -> None:
    edges = [f"{u} {v}" for u, v in sorted(graph.arcs) if u <= v]
    lines = ["#graph", str(len(graph.vertices)), *["a"] * len(graph.vertices), str(len(edges)), *edges]
    path.write_text("\n".join([*lines, ""]))


def _prepare(variant: str, instance: Instance, solvers: list[Solver], scratch: Path) -> _Task:
    graphs = [readers.read(path, "lad") for path in instance.paths]
    lad_files, gfu_files = ([scratch / f"{role}.{end}" for role in ("pattern", "target")] for end in ("lad", "gfu"))
    for path, graph, lad_file, gfu_file in zip(instance.paths, graphs, lad_files, gfu_files, strict=True):
        lad_file.write_bytes(readers.contents_of(path))
        if any(solver.name == "ri" for solver in solvers):
            _write_gfu(gfu_file, graph)
    return _Task(variant, graphs, lad_files, gfu_files)


def _benchmark(pairs: list[Pair], variant: str, peers: list[str]) -> Benchmark:
    objective = "solution_count" if variant == "count" else "found"
    ours = own_solver(("subgraph", "{}", "--format", "lad", *FLAGS[variant]), objective)
    ours = replace(ours, answer_pattern=COUNT if variant == "count" else STATUS)
    return Benchmark(
        instances=[
            Instance(p.name, p.paths, Answer(p.answers[variant]) if variant in p.answers else None) for p in pairs
        ],
        solvers=[ours, *find_peers(peers, _peers(variant), ours)],
        prepare=partial(_prepare, variant),
        noun="pair",
        objective=objective,
        question=variant,
        folder=variant,
        is_brief=True,
        shares_limit=True,
    )


def benchmarks(pairs: list[Pair], variants: list[str], peers: list[str]) -> list[Benchmark]:
    """One for each variant; with none named, for the plain one."""
    names = list(FLAGS) if "all" in variants else variants or ["plain"]
    for name in names:
        if name not in FLAGS:
            raise BenchmarkError(f"subgraph search has no variant {name!r}: choose from {', '.join(FLAGS)}")

    # PathLAD+ keeps its tables on the stack.
    most = resource.getrlimit(resource.RLIMIT_STACK)[1]
    resource.setrlimit(resource.RLIMIT_STACK, (most, most))
    return [_benchmark(pairs, name, peers) for name in dict.fromkeys(names)]
