"""Times one whole process."""

import contextlib
import os
import shutil
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass, replace

from . import BenchmarkError


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_mb: float | None
    exit_status: int
    timed_out: bool
    output: str


def _kill_group(leader: int) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(leader, signal.SIGKILL)


def run_directly(command: list[str], limit: float, stdin: str = os.devnull) -> Run:
    """Wall-clock time, with nothing in between. Past the limit, the process and its children are killed."""
    with tempfile.TemporaryFile() as output, open(stdin, "rb") as source:
        start = time.perf_counter()
        with subprocess.Popen(command, stdin=source, stdout=output, stderr=output, start_new_session=True) as process:
            # A wait with a timeout would poll, and a timer's thread would compete with a short run.
            handler = signal.signal(signal.SIGALRM, lambda *_: _kill_group(process.pid))
            try:
                signal.setitimer(signal.ITIMER_REAL, limit)
                status = process.wait()
                seconds = time.perf_counter() - start
            finally:
                signal.setitimer(signal.ITIMER_REAL, 0)
                signal.signal(signal.SIGALRM, handler)
                _kill_group(process.pid)
        output.seek(0)
        return Run(
            seconds=seconds,
            peak_mb=None,
            exit_status=status,
            timed_out=seconds >= limit,
            output=output.read().decode(errors="replace"),
        )


def run(command: list[str], limit: float) -> Run:
    """Wall-clock time and peak memory."""
    # A child of this interpreter would inherit its peak memory, so GNU time stands between them.
    gnu_time = shutil.which("gtime") or shutil.which("time")
    if gnu_time is None:
        raise BenchmarkError("GNU time is not on the PATH")
    with tempfile.NamedTemporaryFile("r") as usage:
        timed = run_directly([gnu_time, "-f", "%M", "-o", usage.name, *command], limit)
        kilobytes = usage.read().split()[-1:]
        return replace(timed, peak_mb=int(kilobytes[0]) * 1024 / 1e6 if kilobytes else None)
