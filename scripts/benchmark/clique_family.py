"""Times gss on sparse graphs, with weights or on maximal cliques, beside its peers, and checks the answers."""

import argparse
import os
import re
import statistics
import sys
import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path

from . import BenchmarkError, family_peers, listing
from .family_peers import PEERS, Peer
from .process import Run, run_directly
from .solvers import find_peers, key_in, own_solver

QUESTIONS = {
    "sparse": ((), "omega", family_peers.write_mtx),
    "weighted": (("--weighted",), "weight", family_peers.write_weighted),
    "maximal": (("--maximal",), "solution_count", family_peers.write_arcs),
}
"""The flags, the key of the answer, and the format in which gss gets the graph that the peers get."""

REPEAT_BELOW_SECONDS = 2
GRACE_SECONDS = 5


@dataclass
class Line:
    name: str
    answer: str = "?"
    seconds: dict[str, float] = field(default_factory=dict)
    """By column, for the runs that finished. `gss*` leaves out reading, and so does a peer with a star."""
    timed_out: set[str] = field(default_factory=set)
    fault: str = ""


def _runs(command: list[str], options: argparse.Namespace, limit: float, stdin: str = os.devnull) -> list[Run]:
    runs = [run_directly(command, limit, stdin)]
    while len(runs) < options.repeat and runs[-1].seconds < min(REPEAT_BELOW_SECONDS, options.timeout):
        runs.append(run_directly(command, limit, stdin))
    return runs


def _time_gss(line: Line, command: list[str], known: str, options: argparse.Namespace) -> None:
    key = QUESTIONS[options.question][1]
    runs = _runs([*command, "--timeout", str(options.timeout)], options, options.timeout + GRACE_SECONDS)
    output = runs[-1].output
    if runs[-1].exit_status != 0:
        line.fault = f"gss failed: {output[-300:]!r}"
    elif any(key_in(run.output, "status") == "aborted" for run in runs):
        line.timed_out.add("gss")
    else:
        line.answer = key_in(output, key) or "?"
        line.seconds["gss"] = statistics.median(run.seconds for run in runs)
        line.seconds["gss*"] = statistics.median(int(key_in(run.output, "elapsed_us") or 0) / 1e6 for run in runs)
        if known and line.answer != known:
            line.fault = f"gss answers {line.answer}, and the table {known}"
    if options.certify and line.seconds.get("gss", options.timeout) < min(options.timeout, options.certify_below):
        checked = run_directly([*command, "--verify"], options.certify)
        if checked.timed_out:
            line.timed_out.add("certified")
        elif key_in(checked.output, "verified") == "true" and key_in(checked.output, key) == line.answer:
            line.seconds["certified"] = checked.seconds
        else:
            line.fault = f"the certificate failed: {checked.output[-300:]!r}"


def _column(peer: Peer) -> str:
    return peer.solver.name + ("*" if peer.microseconds_pattern else "")


def _time_peer(line: Line, peer: Peer, path: Path, options: argparse.Namespace) -> None:
    command = [*peer.solver.program, *(word.replace("{}", str(path)) for word in peer.solver.arguments)]
    runs = _runs(command, options, options.timeout, str(path) if peer.reads_standard_input else os.devnull)
    answer = peer.solver.answer_in(runs[-1].output)
    if any(run.timed_out for run in runs):
        line.timed_out.add(_column(peer))
    elif answer is None or line.answer not in ("?", str(answer)):
        print(f"notice: {line.name}: {peer.solver.name} is left out: it answers {answer}", file=sys.stderr)
    elif peer.microseconds_pattern:
        times = [re.findall(peer.microseconds_pattern, run.output)[-1].replace(",", "") for run in runs]
        line.seconds[_column(peer)] = statistics.median(map(int, times)) / 1e6
    else:
        line.seconds[_column(peer)] = statistics.median(run.seconds for run in runs)


def _measure(row: dict[str, str], peers: list[Peer], options: argparse.Namespace, scratch: Path) -> Line:
    flags, key, write = QUESTIONS[options.question]
    ours = own_solver(("clique", "{}", *flags), key)
    path = options.table.parent / row["file"]
    line = Line(re.sub(r"(\.[a-z]+)+$", "", path.name))
    if not peers:
        _time_gss(line, ours.command([path]), row["answer"], options)
        return line
    graph = family_peers.read(ours.program[0], path, scratch)
    _time_gss(line, ours.command([write(graph, scratch)]), row["answer"], options)
    for peer in peers:
        if peer.most_vertices is None or len(graph.weights) <= peer.most_vertices:
            _time_peer(line, peer, peer.write(graph, scratch), options)
    return line


def _cell(line: Line, column: str, options: argparse.Namespace) -> str:
    if column in line.timed_out:
        return f">{options.certify if column == 'certified' else options.timeout:g}"
    return f"{line.seconds[column]:.3g}" if column in line.seconds else ""


def _summary(lines: list[Line], name: str, columns: list[str], options: argparse.Namespace) -> str:
    """Against the fastest of these columns. A run that timed out counts as the limit."""
    ratios = []
    for line in lines:
        times = line.seconds | dict.fromkeys(line.timed_out, options.timeout)
        theirs = min((times[column] for column in columns if column in times), default=0)
        ours = times.get("gss*" if name.endswith("*") else "gss")
        if ours and theirs > options.least and min(ours, theirs) < options.timeout:
            ratios.append(theirs / ours)
    if not ratios:
        return f"{name}: no graph to compare"
    mean = statistics.geometric_mean(ratios)
    return f"{name} / gss: {mean:.2f} by geometric mean over {len(ratios)} graphs; the least is {min(ratios):.2f}"


def _present_peers(options: argparse.Namespace) -> list[Peer]:
    known = {peer.solver.name: peer for peer in PEERS[options.question]}
    solvers = {name: peer.solver for name, peer in known.items()}
    found = find_peers(options.peer, solvers, own_solver(("clique", "{}"), "omega"))
    return [replace(known[solver.name], solver=solver) for solver in found]


def run(options: argparse.Namespace) -> int:
    peers = _present_peers(options)
    theirs = [_column(peer) for peer in peers]
    columns = ["gss", *(["gss*"] if any("*" in name for name in theirs) else []), *theirs]
    columns += ["certified"] if options.certify else []
    print(f"| graph | answer | {' | '.join(columns)} |\n| --- |" + " ---: |" * (1 + len(columns)))
    lines = []
    with tempfile.TemporaryDirectory() as scratch:
        for place, row in listing.table_rows(options.table):
            if "file" not in row or "answer" not in row:
                raise BenchmarkError(f"{place}: expected the columns 'file' and 'answer'")
            if re.search(options.only, row["file"]):
                lines.append(line := _measure(row, peers, options, Path(scratch)))
                cells = [line.name, line.answer, *(_cell(line, column, options) for column in columns)]
                print(f"| {' | '.join(cells)} |", flush=True)
    if not lines:
        raise BenchmarkError(f"{options.table}: no graphs")
    print()
    for name in theirs:
        print(_summary(lines, name, [name], options))
    if len(whole := [name for name in theirs if "*" not in name]) > 1:
        print(_summary(lines, "the fastest peer", whole, options))
    for line in lines:
        if line.fault:
            print(f"{line.name}: {line.fault}", file=sys.stderr)
    return 1 if any(line.fault for line in lines) else 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench-cliques", description=__doc__, allow_abbrev=False)
    names = "; ".join(f"{key}: {', '.join(peer.solver.name for peer in peers)}" for key, peers in PEERS.items())
    option = parser.add_argument
    option("question", choices=QUESTIONS)
    option("table", type=Path, help="tab-separated, with the columns 'file' and 'answer'; an answer may be empty")
    option("--peer", action="append", default=[], metavar="NAME[=COMMAND]", help=f"also run this peer ({names})")
    option("--timeout", type=float, default=10.0, metavar="SECONDS", help="for each process (default 10)")
    option("--repeat", type=int, default=5, metavar="N", help="take the median of N runs of up to 2 s (default 5)")
    option("--least", type=float, default=0.0, metavar="SECONDS", help="compare only where the peer takes longer")
    option("--only", default="", metavar="PATTERN", help="only the files that match")
    option("--certify", type=float, metavar="SECONDS", help="also time --verify, within this limit")
    option("--certify-below", type=float, default=1.0, metavar="SECONDS", help="if solved this soon (default 1)")
    try:
        return run(parser.parse_args())
    except (BenchmarkError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
