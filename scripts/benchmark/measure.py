"""Runs one solver on one instance, and judges its answer."""

import math
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from . import process
from .problem import Answer, Benchmark, Instance, Task
from .results import Row
from .solvers import OURS, Solver, key_in

REPEAT_BELOW_SECONDS = 2
"""Longer runs are steady enough to time once."""

BRIEF_SECONDS = 0.1
BRIEF_REPEAT_FACTOR = 5
"""One turn of the scheduler can double a brief run, so the median is taken of this many times more."""

GRACE_SECONDS = 5
"""gss stops itself at the limit, so that its bounds can be checked. It is killed this much later."""


@dataclass(frozen=True)
class Plan:
    benchmark: Benchmark
    timeout: float
    repeat: int
    checker: str | None
    """Set if answers are also to be proved and checked."""
    scratch: Path

    def runs_wanted(self, seconds: float) -> int:
        if self.benchmark.is_brief and self.repeat > 1 and seconds < BRIEF_SECONDS:
            return self.repeat * BRIEF_REPEAT_FACTOR
        return self.repeat if seconds < REPEAT_BELOW_SECONDS else 1


def _median_run(command: list[str], limit: float, plan: Plan, before: Callable[[], None] = lambda: None) -> process.Run:
    start = process.run_directly if plan.benchmark.is_brief else process.run
    runs: list[process.Run] = []
    while not runs or len(runs) < plan.runs_wanted(min(run.seconds for run in runs)):
        before()
        runs.append(start(command, limit))
        if runs[-1].exit_status != 0:
            return runs[-1]
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def _judge(solver: Solver, run: process.Run, task: Task, answer: Answer | None) -> str:
    found = solver.answer_in(run.output)
    if run.timed_out:
        return "timeout"
    # Some peers exit with a status of their own choosing.
    if found is None or (solver.name == OURS and run.exit_status != 0):
        print(f"{solver.name} failed with status {run.exit_status}: {run.output[-300:]!r}", file=sys.stderr)
        return "failed"
    if solver.name == OURS and not task.is_witnessed(run.output, found):
        return "wrong"
    aborted = key_in(run.output, "status") == "aborted"
    upper = float(key_in(run.output, "upper_bound") or math.inf) if aborted else found
    if answer and answer.contradicts(found, upper):
        return "wrong"
    return "timeout" if aborted else "solved"


def _cut_lines(path: Path, start: str) -> None:
    mended = path.with_suffix(".mended")
    with path.open("rb") as lines, mended.open("wb") as kept:
        kept.writelines(line for line in lines if not line.startswith(start.encode()))
    mended.replace(path)


def _measure_proof(row: Row, solver: Solver, task: Task, plan: Plan, checker: str) -> None:
    with tempfile.TemporaryDirectory(dir=plan.scratch) as folder:
        name = Path(folder) / "proof"
        model, log = name.with_suffix(".opb"), name.with_suffix(".pbp")

        def clear() -> None:
            for old in Path(folder).iterdir():
                old.unlink()

        command = [*solver.command(task.files(solver)), *solver.proof_arguments, "--prove", str(name)]
        proving = _median_run(command, plan.timeout, plan, clear)
        row.prove_s, row.prove_mb = min(proving.seconds, plan.timeout), proving.peak_mb
        if proving.timed_out or proving.exit_status != 0 or not log.exists():
            row.proof_status = "timeout" if proving.timed_out else "failed"
            return
        row.write_s = max(row.prove_s - (row.solve_s or 0), 0.0)
        row.proof_bytes = log.stat().st_size
        if solver.unreadable_line:
            _cut_lines(model, solver.unreadable_line)

        limit = plan.timeout - row.prove_s if plan.benchmark.shares_limit else plan.timeout
        checking = _median_run([checker, str(model), str(log)], limit, plan)
        row.check_s, row.check_mb = min(checking.seconds, limit), checking.peak_mb
        if checking.timed_out:
            row.proof_status = "timeout"
        elif checking.exit_status == 0 and task.is_proved(solver, name, checking.output, row.found or 0):
            row.proof_status = "verified"
        else:
            print(f"{solver.name}'s proof was rejected: {checking.output[-300:]!r}", file=sys.stderr)
            row.proof_status = "rejected"


def measure(solver: Solver, instance: Instance, task: Task, plan: Plan) -> Row:
    command, limit = solver.command(task.files(solver)), plan.timeout
    if solver.stops_itself:
        command, limit = [*command, "--timeout", str(plan.timeout)], plan.timeout + GRACE_SECONDS
    run = _median_run(command, limit, plan)
    call_seconds = key_in(run.output, "call_seconds")
    row = Row(
        instance=instance.name,
        solver=solver.name,
        status=_judge(solver, run, task, instance.answer),
        found=solver.answer_in(run.output),
        known=instance.answer.value if instance.answer else None,
        solve_s=min(run.seconds, plan.timeout),
        solve_mb=run.peak_mb,
        call_s=min(float(call_seconds), plan.timeout) if call_seconds else None,
    )
    if plan.checker and solver.proves:
        if row.status == "solved":
            _measure_proof(row, solver, task, plan, plan.checker)
        elif row.status == "timeout":
            row.proof_status, row.prove_s = "timeout", plan.timeout
    return row
