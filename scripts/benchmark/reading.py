"""Times the reading of large edge lists beside igraph, or checks that a folder of graph files is read as listed."""

import argparse
import csv
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from . import BenchmarkError
from .process import run

GSS = str(Path(os.environ.get("GSS_BIN", "build/bin")) / "gss")
LIMIT_S = 600
EDGES_PER_VERTEX = 10

# It prints the time of the call alone, so that the interpreter's start does not count against it.
IGRAPH = """import igraph, sys, time
start = time.perf_counter()
graph = getattr(igraph.Graph, sys.argv[1])(sys.argv[2], directed=False)
print(time.perf_counter() - start, graph.ecount())"""

KINDS: dict[str, tuple[Callable[[random.Random, int], object], str]] = {
    "uniform": (lambda chance, vertices: chance.randrange(vertices), "Read_Edgelist"),
    "skewed, with gaps": (lambda chance, vertices: 3 * int(vertices * chance.random() ** 3), "Read_Edgelist"),
    "names": (lambda chance, vertices: f"user_{chance.randrange(vertices)}", "Read_Ncol"),
}
"""How each draws the end of an edge, and igraph's reader for it."""


def _time_gss(path: Path, repeat: int) -> tuple[float, float]:
    """The median seconds, and the peak in bytes."""
    runs = [run([GSS, "info", str(path)], LIMIT_S) for _ in range(repeat)]
    if any(one.exit_status != 0 for one in runs):
        raise BenchmarkError(f"gss failed: {runs[-1].output}")
    return statistics.median(one.seconds for one in runs), 1e6 * max(one.peak_mb or 0 for one in runs)


def _time_igraph(python: str, reader: str, path: Path, edges: int) -> float:
    words = run([python, "-c", IGRAPH, reader, str(path)], LIMIT_S).output.split()
    if words[-1:] != [str(edges)]:
        raise BenchmarkError(f"igraph failed: {' '.join(words)}")
    return float(words[-2])


def time_reading(most_edges: int, python: str | None, repeat: int) -> None:
    if python is None:
        print("notice: igraph is left out: name a Python that has it with --igraph", file=sys.stderr)
    print("| edge list | edges | gss, s | bytes an edge | igraph, s | igraph / gss |\n| --- |" + " ---: |" * 5)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "edges.txt"
        for kind, (draw, reader) in KINDS.items():
            for edges in (most_edges // 10, most_edges):
                chance, vertices = random.Random(edges), max(edges // EDGES_PER_VERTEX, 1)
                with path.open("w") as file:
                    file.writelines(f"{draw(chance, vertices)} {draw(chance, vertices)}\n" for _ in range(edges))
                    os.fsync(file)
                seconds, peak = _time_gss(path, repeat)
                peer = None if python is None else _time_igraph(python, reader, path, edges)
                beside = " | " if peer is None else f"{peer:.2f} | {peer / seconds:.1f}"
                print(f"| {kind} | {edges:,} | {seconds:.3f} | {peak / edges:.1f} | {beside} |", flush=True)


def _fault_in(path: Path, listed: dict[str, str] | None) -> str | None:
    # Nothing in a LAD file says that it is directed.
    options = ["--format", "directedlad"] if listed and listed["format"] == "lad-directed" else []
    result = subprocess.run([GSS, "info", path, "--json", *options], capture_output=True, text=True, check=False)
    if result.returncode != 0:
        return result.stderr.strip()
    info = json.loads(result.stdout)
    info["directed"] = "mixed" if info["mixed"] else json.dumps(info["directed"])
    keys = ("vertices", "edges", "directed", "loops") if listed else ()
    wrong = [f"{key} is {info[key]}, not {listed[key]}" for key in keys if listed and str(info[key]) != listed[key]]
    return f"{path}: {'; '.join(wrong)}" if wrong else None


def check_folder(folder: Path) -> int:
    listed: dict[Path, dict[str, str]] = {}
    for table in folder.rglob("expected.tsv"):
        with table.open(newline="") as file:
            listed |= {table.parent / row["file"]: row for row in csv.DictReader(file, delimiter="\t")}
    others = (path for path in folder.rglob("*") if path.is_file() and path.suffix not in (".md", ".tsv", ".vtx"))
    paths = sorted({*listed, *others})
    if not paths:
        raise BenchmarkError(f"{folder}: no graph files")
    faults = [fault for path in paths if (fault := _fault_in(path, listed.get(path)))]
    print(*faults, f"{len(paths)} files, {len(listed)} with listed figures, {len(faults)} misread or refused", sep="\n")
    return 1 if faults else 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench-reading", description=__doc__)
    parser.add_argument("--edges", type=int, default=10_000_000, help="of the larger lists; the smaller have a tenth")
    parser.add_argument("--igraph", metavar="PYTHON", help="a Python that has igraph")
    parser.add_argument("--repeat", type=int, default=5, help="take the median of this many runs of gss")
    parser.add_argument("--check", type=Path, metavar="FOLDER", help="read its files, and compare with expected.tsv")
    options = parser.parse_args()
    if options.edges < 10 or options.repeat < 1:
        parser.error("--edges must be at least 10, and --repeat at least 1")
    try:
        if options.check:
            return check_folder(options.check)
        time_reading(options.edges, options.igraph, options.repeat)
    except (BenchmarkError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
