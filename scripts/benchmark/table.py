"""The table of ratios, in Markdown."""

import re
import statistics
from collections.abc import Callable
from dataclasses import dataclass

from .results import FAULTS, Row
from .solvers import OURS

Rows = dict[str, Row]
"""One instance's rows, by solver."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    finished: bool


def solving(row: Row | None) -> Cost | None:
    if row is None or row.solve_s is None or row.status in FAULTS:
        return None
    return Cost(row.solve_s, row.status == "solved")


def checked(row: Row | None) -> Cost | None:
    if row is None or row.checked_s is None or row.is_faulty:
        return None
    return Cost(row.checked_s, row.proof_status == "verified")


def called(row: Row | None) -> Cost | None:
    if row is None or row.call_s is None or row.status in FAULTS:
        return None
    return Cost(row.call_s, row.status == "solved")


def _best_peer(rows: Rows, cost_of: Callable[[Row], Cost | None]) -> Cost | None:
    costs = [cost for row in rows.values() if row.solver != OURS and (cost := cost_of(row))]
    return min(costs, key=lambda cost: cost.seconds, default=None)


@dataclass(frozen=True)
class Ratio:
    title: str
    above: Callable[[Rows], Cost | None]
    below: Callable[[Rows], Cost | None]

    def of(self, rows: Rows) -> tuple[float, str] | None:
        """The ratio, and a sign if a time limit makes it a bound. None if neither side finished."""
        above, below = self.above(rows), self.below(rows)
        if above is None or below is None or not (above.finished or below.finished):
            return None
        return above.seconds / below.seconds, ">" if not above.finished else "<" if not below.finished else ""


RATIOS = (
    Ratio("fastest peer / gss", lambda rows: _best_peer(rows, solving), lambda rows: solving(rows.get(OURS))),
    Ratio("peer's call alone / gss", lambda rows: _best_peer(rows, called), lambda rows: solving(rows.get(OURS))),
    Ratio("checked: peer / gss", lambda rows: _best_peer(rows, checked), lambda rows: checked(rows.get(OURS))),
    Ratio("gss checked / fastest peer", lambda rows: checked(rows.get(OURS)), lambda rows: _best_peer(rows, solving)),
)


def _of_one_peer(peer: str) -> Ratio:
    return Ratio(f"{peer} / gss", lambda rows: solving(rows.get(peer)), lambda rows: solving(rows.get(OURS)))


def _as_text(name: str) -> str:
    """An instance's name must not become markup."""
    return re.sub(r"[^\w .,/+=-]|\b_|_\b", lambda match: f"&#{ord(match[0])};", name)


def _seconds(seconds: float) -> str:
    return f"{seconds:.{4 if seconds < 0.1 else 3}f}"


def _time(cost: Cost | None, status: str | None) -> str:
    return (status or "") if cost is None else f"{'' if cost.finished else '>'}{_seconds(cost.seconds)}"


def _ratios(graphs: dict[str, Rows]) -> list[Ratio]:
    return [ratio for ratio in RATIOS if any(ratio.of(rows) for rows in graphs.values())]


def _agreement(graphs: dict[str, Rows], peer: str) -> list[str]:
    """Where no answer is known, the peers' answers are all that there is to compare with."""
    both = {
        name: (rows[peer].found, rows[OURS].found)
        for name, rows in graphs.items()
        if rows[peer].status == rows[OURS].status == "solved"
    }
    differences = [
        f"{_as_text(name)} ({theirs} against {ours})" for name, (theirs, ours) in both.items() if theirs != ours
    ]
    line = f"- {peer} agrees with gss on {len(both) - len(differences)} of the {len(both)} that both solved"
    return [f"{line}, and not on {', '.join(differences)}" if differences else line] if both else []


def summary(graphs: dict[str, Rows], solvers: list[str], noun: str) -> str:
    lines = []
    for solver in solvers:
        rows = [by_solver[solver] for by_solver in graphs.values() if solver in by_solver]
        solved = [row for row in rows if row.status == "solved"]
        line = f"- {solver}: {len(solved)} of {len(rows)} solved"
        line += f" ({sum(row.known is None for row in solved)} with no known answer to compare)"
        if any(row.proof_status for row in rows):
            line += f", {sum(row.proof_status == 'verified' for row in rows)} verified"
        line += f", {sum(row.is_faulty for row in rows)} wrong or failed"
        if solved:
            line += f"; the slowest solved in {_seconds(max(row.solve_s or 0 for row in solved))} s"
        lines.append(line)
    lines += [line for solver in solvers if solver != OURS for line in _agreement(graphs, solver)]
    peers = [solver for solver in solvers if solver != OURS]
    for ratio in [*map(_of_one_peer, peers if len(peers) > 1 else []), *RATIOS]:
        values = {name: found[0] for name, rows in graphs.items() if (found := ratio.of(rows))}
        if not values:
            continue
        least, most = min(values, key=values.__getitem__), max(values, key=values.__getitem__)
        mean = statistics.geometric_mean(values.values())
        lines.append(
            f"- {ratio.title}: geometric mean {mean:.2f} over {len(values)} {noun}s, "
            f"from {values[least]:.2f} ({_as_text(least)}) to {values[most]:.2f} ({_as_text(most)})"
        )
    return "\n".join([*lines, ""])


def render(graphs: dict[str, Rows], solvers: list[str], noun: str = "graph", objective: str = "omega") -> str:
    provers = [s for s in solvers if any(s in rows and rows[s].proof_status for rows in graphs.values())]
    libraries = [s for s in solvers if any(rows[s].call_s is not None for rows in graphs.values())]
    ratios = _ratios(graphs)
    header = [noun, objective, *solvers, *(f"{s} call alone" for s in libraries)]
    header += [*(f"{s} checked" for s in provers), *(f"{s} proof MB" for s in provers)]
    table = [header + [ratio.title for ratio in ratios], ["---"] + ["---:"] * (len(header) + len(ratios) - 1)]
    for name, rows in graphs.items():
        cells = [_as_text(name), str(rows[OURS].found) if rows[OURS].status == "solved" else ""]
        cells += [_time(solving(rows[s]), rows[s].status) for s in solvers]
        cells += [_time(called(rows[s]), None) for s in libraries]
        cells += [_time(checked(rows[s]), rows[s].proof_status) for s in provers]
        cells += ["" if (size := rows[s].proof_bytes) is None else f"{size / 1e6:.2f}" for s in provers]
        cells += [f"{found[1]}{found[0]:.2f}" if (found := ratio.of(rows)) else "" for ratio in ratios]
        table.append(cells)
    lines = ["| " + " | ".join(cells) + " |" for cells in table]
    return "\n".join([*lines, "", summary(graphs, solvers, noun)])
