"""A run's tasks on a Dask cluster. The library decides what they are, and Dask where and how often they run."""

import json
import queue
import tempfile
import time
import uuid
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from functools import lru_cache
from pathlib import Path
from typing import Any

import distributed

from . import _native
from ._errors import Error, MachineError

_RETRIES = 2
_PATIENCE = 0.02
"""Seconds. The library heeds its limits between two waits."""

_SECONDS_BETWEEN_COUNTS = 2

Outcome = tuple[str, dict[str, bytes]]
"""A report, and by name the files of a piece that is kept."""


class Cluster:
    """The library calls these methods, as those of `Cluster` in gss/run/cluster.hh."""

    def __init__(self, connect: Callable[[], Any]) -> None:
        self._connect = connect
        self._name = uuid.uuid4().hex
        self._client: Any = None
        self._futures: set[Any] = set()
        self._done: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._size = (1, 1)
        self._counted_at = float("-inf")

    def begin(self, job: str, graphs: Sequence[_native.Graph], folder: Path) -> None:
        self._client = self._connect()
        self._folder = folder
        # As a task's result and not as scattered data, the job outlives any worker.
        self._job = self._client.submit(_hold, job, tuple(graphs), key=f"gss-job-{self._name}")

    def size(self) -> tuple[int, int]:
        """The threads of all workers, and of those on the busiest host."""
        if time.monotonic() - self._counted_at > _SECONDS_BETWEEN_COUNTS:
            on_host: Counter[str] = Counter()
            for address, threads in self._ask(self._client.nthreads).items():
                on_host[address.rpartition(":")[0]] += threads
            self._size = (max(on_host.total(), 1), max(on_host.values(), default=1))
            self._counted_at = time.monotonic()
        return self._size

    def submit(self, task: str) -> None:
        key = f"gss-{json.loads(task)['task']}-{uuid.uuid4().hex}"
        future = self._ask(
            lambda: self._client.submit(_perform, self._job, self._name, task, key=key, retries=_RETRIES)
        )
        future.add_done_callback(self._done.put)
        self._futures.add(future)

    def wait(self) -> str | None:
        try:
            future = self._done.get(timeout=_PATIENCE)
        except queue.Empty:
            return None
        try:
            report, files = self._ask(lambda: future.result(timeout=_PATIENCE))
        except TimeoutError:  # its worker has died since, and Dask is at it again
            self._done.put(future)
            return None
        self._futures.discard(future)
        future.release()
        for name, data in files.items():
            path = self._folder / Path(name).name
            try:
                path.write_bytes(data)
            except OSError as error:
                raise MachineError(f"{path}: cannot write: {error.strerror}") from error
        return str(report)

    def end(self) -> None:
        for future in self._futures:
            future.release()
        self._futures.clear()
        self._job = None

    def _ask(self, question: Callable[[], Any]) -> Any:
        try:
            return question()
        except (Error, TimeoutError):
            raise
        except (Exception, CancelledError) as error:
            raise MachineError(f"the cluster has failed: {type(error).__name__}: {error}") from error


def _hold(job: str, graphs: tuple[_native.Graph, ...]) -> tuple[str, tuple[_native.Graph, ...]]:
    return job, graphs


@lru_cache(maxsize=2)
def _shelf(name: str) -> list[_native.Worker]:
    """Where a process keeps the worker of a job."""
    return []


def _perform(job: tuple[str, tuple[_native.Graph, ...]], name: str, task: str) -> Outcome:
    if not (shelf := _shelf(name)):
        shelf.append(_native.Worker(*job))
    process = distributed.get_worker()

    def heed(_: object) -> None:
        if process.status in (distributed.Status.closing, distributed.Status.closed):
            raise MachineError("the worker is closing")

    with tempfile.TemporaryDirectory(dir=process.local_directory, ignore_cleanup_errors=True) as folder:
        report = shelf[0].perform(task, folder, heed)
        return report, {path.name: path.read_bytes() for path in Path(folder).iterdir()}
