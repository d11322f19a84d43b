"""The command line."""

import argparse
import hashlib
import math
import signal
import sys
import tempfile
from pathlib import Path

from . import BenchmarkError, clique, mcs, mivia, pairs, plot, solnon, solvers, subgraph, suite, table
from .measure import Plan, measure
from .problem import Benchmark
from .results import Results, Row, write_whole
from .variants import VARIANTS


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        allow_abbrev=False,
        description="Times gss beside its peers, and checks every answer. Run again, it does only what is left.",
    )
    option = parser.add_argument
    option("target", type=Path, help="a folder of graphs, a graph, a suite file, or a table of pairs")
    option("second", type=Path, nargs="?", help="the second graph of a single pair")
    problem = parser.add_mutually_exclusive_group().add_argument
    problem("--mcs", action="store_true", help="find common subgraphs of pairs, not cliques")
    problem("--subgraph", action="store_true", help="find patterns in targets, not cliques")
    option(
        "--variant",
        action="append",
        default=[],
        choices=[*VARIANTS, *subgraph.FLAGS, "all"],
        metavar="NAME",
        help=f"with --mcs, once or more: {', '.join(VARIANTS)} or all (default plain, or bonds for molecules); "
        f"with --subgraph: {', '.join(subgraph.FLAGS)} or all",
    )
    option("--method", action="append", default=[], choices=mcs.METHODS, help="with --mcs, once or more (default auto)")
    option(
        "--peer",
        action="append",
        default=[],
        metavar="NAME[=COMMAND]",
        help=f"also run this peer, from the PATH or as COMMAND: {', '.join(clique.PEERS)}; "
        f"with --mcs, {', '.join(mcs.PEER_NAMES)}; with --subgraph, {', '.join(subgraph.PEER_NAMES)}",
    )
    option("--checked", action="store_true", help="also write proofs, and time VeriPB on them")
    option("--timeout", type=float, default=60.0, metavar="SECONDS", help="for each process (default 60)")
    option("--repeat", type=int, default=3, metavar="N", help="take the median of N runs of up to 2 s (default 3)")
    option("--out", type=Path, metavar="FOLDER", help="where the results go (default bench-results/TARGET)")
    option("--instances", type=Path, metavar="FOLDER", help="what the paths in a suite file start from")
    option("--answers", type=Path, metavar="FILE", help="a tab-separated table of known answers")
    option("--as-stored", action="store_true", help="give gss each file as it is, not the plain text that peers get")
    arguments = parser.parse_intermixed_args()
    if not 0 < arguments.timeout < math.inf or arguments.repeat < 1:
        parser.error("--timeout and --repeat must be above 0")
    if not (arguments.mcs or arguments.subgraph) and (arguments.second or arguments.variant):
        parser.error("a second graph and --variant need --mcs or --subgraph")
    if arguments.method and not arguments.mcs:
        parser.error("--method needs --mcs")
    return arguments


def fingerprint(path: Path | str) -> str:
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()[:16]


def chosen_benchmarks(arguments: argparse.Namespace) -> list[Benchmark]:
    if arguments.mcs:
        listed = pairs.load(mivia.LAYOUT, arguments.target, arguments.second, arguments.instances, arguments.answers)
        return mcs.benchmarks(listed, arguments.variant, arguments.method, arguments.peer)
    if arguments.subgraph:
        listed = pairs.load(solnon.LAYOUT, arguments.target, arguments.second, arguments.instances, arguments.answers)
        return subgraph.benchmarks(listed, arguments.variant, arguments.peer)
    graphs = suite.load(arguments.target, arguments.instances, arguments.answers)
    return [clique.benchmark(graphs, arguments.peer, arguments.as_stored)]


def default_folder(arguments: argparse.Namespace) -> Path:
    name = "-".join(path.resolve().stem for path in (arguments.target, arguments.second) if path)
    return Path("bench-results") / (name + ("-checked" if arguments.checked else ""))


def complete(benchmark: Benchmark, arguments: argparse.Namespace, out: Path) -> dict[str, table.Rows]:
    """Measures whatever the folder does not hold yet."""
    checker = solvers.find_checker() if arguments.checked else None
    results = Results(
        out,
        benchmark.objective,
        {key: getattr(arguments, key) for key in ("timeout", "repeat", "checked", "as_stored")}
        | {f"build of {s.name}": [fingerprint(s.program[0]), *s.program[1:]] for s in benchmark.solvers}
        | {
            f"graph or answer for {i.name}": [*map(fingerprint, i.paths), i.answer and i.answer.value]
            for i in benchmark.instances
        },
    )
    with tempfile.TemporaryDirectory(prefix="scratch-", dir=out) as scratch:
        plan = Plan(benchmark, arguments.timeout, arguments.repeat, checker, Path(scratch).resolve())
        for instance in benchmark.instances:
            pending = [solver for solver in benchmark.solvers if (instance.name, solver.name) not in results.rows]
            if not pending:
                continue
            task = benchmark.prepare(instance, pending, plan.scratch)
            for solver in pending:
                row = measure(solver, instance, task, plan)
                results.add(row)
                proof = f", proof {row.proof_status}" if row.proof_status else ""
                print(f"{instance.name!r}: {solver.name} {row.status} in {row.solve_s:.3f} s{proof}", file=sys.stderr)
    return {i.name: {s.name: results.rows[i.name, s.name] for s in benchmark.solvers} for i in benchmark.instances}


def report(benchmark: Benchmark, graphs: dict[str, table.Rows], out: Path, in_full: bool) -> None:
    names = [solver.name for solver in benchmark.solvers]
    text = table.render(graphs, names, benchmark.noun, benchmark.objective)
    write_whole(out / "ratios.md", text.encode())
    write_whole(out / "cactus.svg", plot.render(graphs, names, benchmark.noun))
    print(text if in_full else f"{benchmark.folder}:\n{table.summary(graphs, names, benchmark.noun)}")
    print(f"results.csv, ratios.md and cactus.svg are in {out}", end="\n" if in_full else "\n\n", flush=True)


def is_sound(rows: list[Row]) -> bool:
    """Whether gss stands, given every run of one question on one instance. Its solutions have been tested."""
    best = max((row.found or 0 for row in rows if row.status in ("solved", "timeout")), default=0)
    ours = [row for row in rows if row.solver == solvers.OURS]
    beaten = [row for row in ours if row.status == "solved" and row.found != best]
    for row in beaten:
        print(f"{row.instance!r}: gss calls {row.found} the optimum, but another run found {best}", file=sys.stderr)
    return not beaten and not any(row.is_faulty for row in ours)


def run(arguments: argparse.Namespace) -> int:
    benchmarks = chosen_benchmarks(arguments)
    runs: dict[tuple[str, str], list[Row]] = {}
    for benchmark in benchmarks:
        out = (arguments.out or default_folder(arguments)) / benchmark.folder
        graphs = complete(benchmark, arguments, out)
        report(benchmark, graphs, out, in_full=len(benchmarks) == 1)
        for name, rows in graphs.items():
            runs.setdefault((benchmark.question, name), []).extend(rows.values())
    return 1 if sum(not is_sound(rows) for rows in runs.values()) else 0


def main() -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return run(parse_arguments())
    except (BenchmarkError, FileNotFoundError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        print(f"error: {error}", file=sys.stderr)
        return 3
    except KeyboardInterrupt:
        print("interrupted: the same command resumes", file=sys.stderr)
        return 130


if __name__ == "__main__":
    sys.exit(main())
