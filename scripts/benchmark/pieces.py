"""Certifies hard graphs in pieces, measures what pieces and workers cost, and estimates runs that are out of reach."""

import argparse
import contextlib
import json
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import gss.cluster

from . import BenchmarkError, estimate, listing

WHOLE_BELOW_SECONDS = 1
"""A graph that is solved this soon gets one proof, which may use its symmetries."""


@dataclass(frozen=True)
class Measured:
    keys: dict[str, Any]
    seconds: float
    cpu_seconds: float
    peak_bytes: int


def _gss(*words: object) -> list[str]:
    return [str(Path(os.environ["GSS_BIN"]) / "gss"), *map(str, words)]


def _cluster(*words: object) -> list[str]:
    return [sys.executable, "-c", "import sys, gss.cluster; sys.exit(gss.cluster._main())", *map(str, words)]


def _bytes_in(folder: str) -> int:
    total = 0
    for parent, _, names in os.walk(folder):
        for name in names:
            with contextlib.suppress(FileNotFoundError):
                total += os.lstat(os.path.join(parent, name)).st_size
    return total


def _measure(command: list[str]) -> Measured:
    """Its temporary folder is weighed ten times a second."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    peak = 0
    with tempfile.TemporaryDirectory() as scratch:
        start = time.perf_counter()
        environment = os.environ | {"TMPDIR": scratch}
        pipe = subprocess.PIPE
        with subprocess.Popen([*command, "--json"], stdout=pipe, stderr=pipe, text=True, env=environment) as process:
            while True:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    output, errors = process.communicate(timeout=0.1)
                    break
                peak = max(peak, _bytes_in(scratch))
        seconds = time.perf_counter() - start
    if process.returncode != 0:
        raise BenchmarkError(errors.strip())
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return Measured(json.loads(output), seconds, cpu, peak)


def _certify(path: Path, options: argparse.Namespace) -> Measured:
    words: list[object] = ["clique", path, "--verify", "--timeout", options.timeout]
    if _measure(_gss("clique", path, "--timeout", WHOLE_BELOW_SECONDS)).keys["status"] != "solved":
        words += ["--threads", options.threads, "--disk-limit", options.disk_limit]
    return _measure(_gss(*words))


def table(options: argparse.Namespace) -> int:
    print("| graph | omega | pieces | seconds | CPU seconds | proof, GB | most disk, GB |\n| --- |" + " ---: |" * 6)
    certified = 0
    for place, row in listing.table_rows(options.table):
        if "file" not in row or "answer" not in row:
            raise BenchmarkError(f"{place}: expected the columns 'file' and 'answer'")
        name = re.sub(r"(\.[a-z]+)+$", "", Path(row["file"]).name)
        if not re.search(options.only, name) or (options.skip and re.search(options.skip, name)):
            continue
        run = _certify(options.table.parent / row["file"], options)
        keys = run.keys
        if keys["status"] != "solved" or not keys["verified"] or run.seconds > options.timeout:
            print(f"| {name} | | | over {options.timeout:g} | | | |", flush=True)
            continue
        if row["answer"] and keys["omega"] != int(row["answer"]):
            print(f"{name}: gss certifies {keys['omega']}, and the table has {row['answer']}", file=sys.stderr)
            return 1
        certified += 1
        sizes = f"{keys['proof_bytes'] / 1e9:.2f} | {run.peak_bytes / 1e9:.2f}" if "pieces" in keys else " | "
        times = f"{run.seconds:.2f} | {run.cpu_seconds:.2f}"
        print(f"| {name} | {keys['omega']} | {keys.get('pieces', 1)} | {times} | {sizes} |", flush=True)
    print(f"\ncertified: {certified}")
    return 0


def overhead(options: argparse.Namespace) -> int:
    words = [*options.words, "--verify"]
    if options.cluster:
        runs = {f"workers: {n}": _measure(_cluster(*words, "--pieces", 16, "--workers", n)) for n in (1, 2)}
    else:
        # At the same time and on a core each, since a machine's speed drifts by more than they differ.
        cores = sorted(os.sched_getaffinity(0))
        pinned = [["taskset", "-c", str(core), *_gss(*words)] for core in (cores[0], cores[-1])]
        with ProcessPoolExecutor(2) as pool:
            whole, cut = pool.map(_measure, [pinned[0], [*pinned[1], "--pieces", "16"]])
        runs = {"one proof": whole, "pieces": cut}
    print("| run | pieces | seconds | CPU seconds |\n| --- | ---: | ---: | ---: |")
    for name, run in runs.items():
        if not run.keys["verified"]:
            raise BenchmarkError(f"{name}: not verified")
        print(f"| {name} | {run.keys.get('pieces', 1)} | {run.seconds:.1f} | {run.cpu_seconds:.1f} |", flush=True)
    return 0


def scheduler(options: argparse.Namespace) -> int:
    """This process holds the scheduler and the client, and all tasks pass through both."""
    with tempfile.TemporaryDirectory() as scratch, gss.cluster.connect(workers=2) as client:
        start = time.process_time()
        gss.maximum_clique(options.graph, client=client, pieces=options.pieces, verify=True, out=scratch)
        seconds = time.process_time() - start
        events = (Path(scratch) / "proof.pieces" / "state").read_text().splitlines()[1:]
    tasks = sum('"merged"' not in event for event in events)
    print(f"{tasks} tasks, {seconds / tasks:.4f} CPU seconds each")
    return 0


def sample(options: argparse.Namespace) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        _measure(_gss("clique", options.graph, "--verify", "--out", scratch, "--timeout", 0.2))
        header = (Path(scratch) / "proof.pieces" / "state").read_text().splitlines()[0]
        shutil.rmtree(Path(scratch) / "proof.pieces")
        sampler = estimate.Sampler(options.graph, json.loads(header.split(" ", 1)[1])["job"], options.omega, scratch)
        print(sampler.estimate(options.seed, options.cubes, options.proofs).describe(options.cores, options.per_task))
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench-pieces", description=__doc__, allow_abbrev=False)
    commands = parser.add_subparsers(required=True)

    command = commands.add_parser("table", help="certify each graph of a table")
    command.set_defaults(run=table)
    command.add_argument("table", type=Path, help="tab-separated, with the columns 'file' and 'answer'")
    command.add_argument("--only", default="", metavar="PATTERN", help="only the graphs that match")
    command.add_argument("--skip", default="", metavar="PATTERN", help="not those that match")
    command.add_argument("--timeout", type=float, default=3600, metavar="SECONDS", help="for each (default 3600)")
    command.add_argument("--threads", type=int, default=2, metavar="N")
    command.add_argument("--disk-limit", default="20G", metavar="SIZE")

    command = commands.add_parser("overhead", help="certify one answer in one proof, and in pieces")
    command.set_defaults(run=overhead)
    command.add_argument("--cluster", action="store_true", help="instead, on one and on two of Dask's workers")
    command.add_argument("words", nargs=argparse.REMAINDER, help="a solver's command and its graphs")

    command = commands.add_parser("scheduler", help="measure what a task costs Dask's scheduler and its client")
    command.set_defaults(run=scheduler)
    command.add_argument("graph", type=Path, help="an easy one")
    command.add_argument("--pieces", type=int, default=1000, metavar="N")

    command = commands.add_parser("estimate", help="estimate a clique's certificate from a sample of its pieces")
    command.set_defaults(run=sample)
    command.add_argument("graph", type=Path, help="a DIMACS file")
    command.add_argument("omega", type=int, help="the size of its largest clique")
    command.add_argument("--seed", type=int, default=0)
    command.add_argument("--cubes", type=int, default=100, metavar="N", help="searched at each depth (default 100)")
    command.add_argument("--proofs", type=int, default=16, metavar="N", help="proved and checked (default 16)")
    command.add_argument("--cores", type=int, default=1000, metavar="N", help="of the cluster (default 1000)")
    command.add_argument("--per-task", type=float, default=0.006, metavar="SECONDS", help="the scheduler's overhead")

    options = parser.parse_args()
    try:
        return int(options.run(options))
    except (BenchmarkError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
