"""Certifies chromatic numbers beside CaDiCaL, times the trimmer beside drat-trim, and compares the ways to trim."""

import argparse
import json
import os
import re
import shutil
import statistics
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

from . import BenchmarkError, dimacs, listing, process

UNSATISFIABLE = 20
"""A SAT solver's exit status."""

PEER_SECONDS = (1, 60)
"""Ratios are over the graphs that CaDiCaL refutes in this time."""

DAY = 86_400
METHODS = ("interact", "plain", "deletion")


class WrongAnswerError(Exception):
    pass


def _gss(limit: float, *words: object) -> tuple[float, dict[str, Any]]:
    """Past the limit: the limit, and no keys."""
    run = process.run_directly([str(Path(os.environ["GSS_BIN"]) / "gss"), *map(str, words), "--json"], limit)
    if run.timed_out:
        return limit, {}
    if run.exit_status != 0:
        raise (WrongAnswerError if run.exit_status == 1 else BenchmarkError)(run.output.strip())
    return run.seconds, json.loads(run.output[run.output.index("{") :])


def _write_direct_encoding(path: Path, colours: int, formula: Path) -> None:
    """With the colours of one largest clique fixed."""
    lower = dimacs.read(path).lower
    palette = range(1, colours + 1)
    clauses = [[v * colours + c for c in palette] for v in range(len(lower))]
    edges = [(u, v) for v, row in enumerate(lower) for u in range(v) if row >> u & 1]
    clauses += [[-(u * colours + c), -(v * colours + c)] for u, v in edges for c in palette]
    clique = _gss(60, "clique", path, "--timeout", 10)[1]["clique"]
    clauses += [[(v - 1) * colours + c] for v, c in zip(clique, palette, strict=False)]
    lines = [f"p cnf {len(lower) * colours} {len(clauses)}", *(" ".join(map(str, [*each, 0])) for each in clauses)]
    formula.write_text("\n".join(lines) + "\n")


def _refute(*files: Path) -> float | None:
    run = process.run_directly(["cadical", "-q", *map(str, files)], PEER_SECONDS[1] * len(files))
    if not run.timed_out and run.exit_status != UNSATISFIABLE:
        raise WrongAnswerError(f"CaDiCaL does not refute {files[0].name}")
    return None if run.timed_out else run.seconds


def _check(program: str, *words: object) -> float:
    run = process.run_directly([program, *map(str, words)], DAY)
    if not re.search(r"\b[cs] VERIFIED", run.output):
        raise WrongAnswerError(f"{program} does not accept the proof:\n{run.output}")
    return run.seconds


def _time_peers(path: Path, colours: int, scratch: Path) -> dict[str, float]:
    formula, proof, hinted = scratch / "direct.cnf", scratch / "direct.drat", scratch / "direct.lrat"
    _write_direct_encoding(path, colours, formula)
    seconds = _refute(formula)
    times = {} if seconds is None else {"CaDiCaL": seconds}
    if seconds is None or seconds < PEER_SECONDS[0]:
        return times
    if _gss(2 * PEER_SECONDS[1], "colour", path, "--export", scratch / "own")[1]:
        times["CaDiCaL, reduced"] = _refute(scratch / "own.cnf") or PEER_SECONDS[1]
    if shutil.which("drat-trim") and _refute(formula, proof):
        times["drat-trim"] = _check("drat-trim", formula, proof, "-c", scratch / "core", "-L", hinted)
        times["gss drat"] = _gss(DAY, "drat", formula, proof, "--core", scratch / "core", "--lrat", hinted)[0]
        if shutil.which("lrat-check"):
            times["lrat-check"] = _check("lrat-check", formula, hinted)
    return times


def table(options: argparse.Namespace) -> None:
    columns = ["checked"]
    if options.peers:
        if not shutil.which("cadical"):
            raise BenchmarkError("cadical is not on the PATH")
        columns += ["CaDiCaL", "CaDiCaL, reduced", "gss drat", "drat-trim", "lrat-check"]
    print(f"| graph | colours | {' | '.join(columns)} |\n| --- |{' ---: |' * (len(columns) + 1)}")
    ratios = defaultdict(list)
    certified = []
    for place, row in listing.table_rows(options.table):
        if "file" not in row or "answer" not in row:
            raise BenchmarkError(f"{place}: expected the columns 'file' and 'answer'")
        path = options.table.parent / row["file"]
        if not row["answer"] or not re.search(options.only, path.stem):
            continue
        answer = int(row["answer"])
        with tempfile.TemporaryDirectory() as scratch:
            seconds, keys = _gss(options.timeout, "colour", path, "--verify", "--prove", Path(scratch) / "proof")
            if keys and (keys["chromatic_number"], keys["verified"]) != (answer, True):
                raise WrongAnswerError(f"{path}: gss has {keys['chromatic_number']}, and the table has {answer}")
            times = {"checked": seconds} | (_time_peers(path, answer - 1, Path(scratch)) if options.peers else {})
        certified.append(bool(keys))
        cells = [f"{times[column]:.2f}" if column in times else "" for column in columns]
        print(f"| {path.stem} | {answer} | {'' if keys else 'over '}{' | '.join(cells)} |", flush=True)
        for ours, theirs in [("checked", "CaDiCaL"), ("checked", "CaDiCaL, reduced"), ("gss drat", "drat-trim")]:
            if theirs in times and times["CaDiCaL"] >= PEER_SECONDS[0]:
                ratios[f"{ours} / {theirs}"].append(times[ours] / times[theirs])
    print(f"\ncertified: {sum(certified)} of {len(certified)}")
    for name, each in ratios.items():
        mean = statistics.geometric_mean(each)
        print(f"{name}: {mean:.2f} by geometric mean over {len(each)} graphs; the greatest is {max(each):.2f}")


def trim(options: argparse.Namespace) -> None:
    print("| method | seed | vertices | edges | critical | seconds |\n| --- |" + " ---: |" * 5)
    for seed in options.seed or range(4):
        for method in options.method or METHODS:
            words = ["--colours", options.colours, "--method", method, "--seed", seed, "--timeout", options.timeout]
            with tempfile.TemporaryDirectory() as scratch:
                seconds, keys = _gss(DAY, "trim", options.graph, *words, "--output", f"{scratch}/small.clq", "--verify")
            if not keys.get("verified"):
                raise BenchmarkError(f"{options.graph}: no subgraph was found that needs more colours")
            cells = [method, seed, keys["vertices"], keys["edges"], "yes" if keys["critical"] else "no", round(seconds)]
            print(f"| {' | '.join(map(str, cells))} |", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench-colouring", description=__doc__, allow_abbrev=False)
    commands = parser.add_subparsers(required=True)

    command = commands.add_parser("table", help="certify each graph of a table that has an answer")
    command.set_defaults(run=table)
    command.add_argument("table", type=Path, help="tab-separated, with the columns 'file' and 'answer'")
    command.add_argument("--only", default="", metavar="PATTERN", help="only the graphs that match")
    command.add_argument("--timeout", type=float, default=120, metavar="SECONDS", help="for each (default 120)")
    command.add_argument("--peers", action="store_true", help="also run cadical, and drat-trim and lrat-check if found")

    command = commands.add_parser("trim", help="run 'gss trim' with each method and seed")
    command.set_defaults(run=trim)
    command.add_argument("graph", type=Path)
    command.add_argument("colours", type=int)
    command.add_argument("--method", action="append", choices=METHODS, help="only this one; may be repeated")
    command.add_argument("--seed", action="append", type=int, metavar="N", help="likewise; by default 0 to 3")
    command.add_argument("--timeout", type=float, default=0, metavar="SECONDS", help="for each; by default one pass")

    options = parser.parse_args()
    try:
        options.run(options)
    except (BenchmarkError, OSError, WrongAnswerError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1 if isinstance(error, WrongAnswerError) else 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
