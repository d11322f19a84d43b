"""The maximum common subgraph benchmarks: their peers, and the tests of an answer."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from . import BenchmarkError, labelled, readers
from .mivia import kind_of
from .pairs import Pair
from .problem import Answer, Benchmark, Instance
from .solvers import Solver, confirms, find_peers, mapping_in, own_solver
from .variants import VARIANTS, Variant

METHODS = ("auto", "split", "clique")
PEER_NAMES = ("mcsplit", "rrsplit", "glasgow", "rdkit")

MCSPLIT_FLAGS = {"vfmcs": (), "lad": ("-l",), "vfmcsv": ("-x",), "vfmcsve": ("-a",), "vfmcsved": ("-a", "-i")}
GLASGOW_FORMATS = ("vfmcs", "vfmcsv", "lad")
FINDMCS = Path(__file__).with_name("findmcs.py")


def _question(variant: Variant, format_name: str) -> tuple[str, ...]:
    return ("--format", format_name, *["--connected"] * variant.connected, *["--edges"] * variant.counts_edges)


def _peers(variant: Variant, format_name: str) -> dict[str, Solver | None]:
    """None for a peer that cannot be asked this."""
    able = []
    if format_name in MCSPLIT_FLAGS:
        split = ("-q", *MCSPLIT_FLAGS[format_name], *["-c"] * variant.connected, "min_max", "{}")
        able.append(Solver("mcsplit", ("mcsplit",), split, r"Solution size (\d+)"))
        if variant.name == "plain":
            able.append(Solver("rrsplit", ("rrsplit",), split, r"#2: (\d+)"))
    if format_name in GLASGOW_FORMATS:
        words = (*_question(variant, format_name), "{}")
        able.append(Solver("glasgow", ("glasgow_common_subgraph_solver",), words, r"^size = (\d+)", proves=True))
    if variant.name == "bonds":
        words, probe = (str(FINDMCS), "{}"), ("-c", "import rdkit")
        able.append(Solver("rdkit", ("python3",), words, r"^edges = (\d+)", stops_itself=True, probe=probe))
    return dict.fromkeys(PEER_NAMES) | {peer.name: peer for peer in able}


@dataclass(frozen=True)
class _Task:
    variant: Variant
    paths: list[Path]
    graphs: list[labelled.Graph]

    def files(self, solver: Solver) -> list[Path]:
        return self.paths

    def is_witnessed(self, output: str, found: int) -> bool:
        mapping = mapping_in(output)
        if mapping is None or not labelled.keeps_vertices(mapping, *self.graphs):
            return False
        edges = labelled.common_edges(mapping, *self.graphs)
        if self.variant.connected and not labelled.is_connected(set(mapping), edges):
            return False
        if self.variant.counts_edges:
            return len(edges) == found
        return len(mapping) == found and labelled.is_induced(mapping, *self.graphs)

    def is_proved(self, solver: Solver, proof: Path, verdict: str, found: int) -> bool:
        return confirms(solver, proof, verdict, self.paths, found)


def _prepare(variant: Variant, format_name: str, instance: Instance, solvers: list[Solver], scratch: Path) -> _Task:
    graphs = [readers.read(path, format_name) for path in instance.paths]
    return _Task(variant, [path.resolve() for path in instance.paths], graphs)


def _benchmark(pairs: list[Pair], variant: Variant, format_name: str, method: str, peers: list[str]) -> Benchmark:
    ours = own_solver(("mcs", "{}", *_question(variant, format_name), "--method", method), variant.objective)
    name = variant.name
    return Benchmark(
        instances=[Instance(p.name, p.paths, Answer(p.answers[name]) if name in p.answers else None) for p in pairs],
        solvers=[ours, *find_peers(peers, _peers(variant, format_name), ours)],
        prepare=partial(_prepare, variant, format_name),
        noun="pair",
        objective=variant.objective,
        question=name,
        folder=f"{name}-{method}",
        is_brief=True,
        shares_limit=True,
    )


def benchmarks(pairs: list[Pair], variants: list[str], methods: list[str], peers: list[str]) -> list[Benchmark]:
    """One for each variant and method. With no variant named, the first that applies to the files."""
    kind = kind_of(pairs)
    possible = [name for name, variant in VARIANTS.items() if kind in variant.formats]
    names = possible if "all" in variants else variants or possible[:1]
    for name in names:
        if name not in possible:
            raise BenchmarkError(f"{kind} files have no variant {name!r}: choose from {', '.join(possible)}")
    return [
        _benchmark(pairs, VARIANTS[name], VARIANTS[name].formats[kind], method, peers)
        for name in dict.fromkeys(names)
        for method in dict.fromkeys(methods or METHODS[:1])
    ]
