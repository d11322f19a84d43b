"""Runs in pieces on a Dask cluster: `connect`, and the program `gss-cluster`. docs/pieces.md is the manual."""

import argparse
import logging
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from . import _native
from ._errors import InputError, MachineError

__all__ = ["connect"]

_QUIET = {"distributed.worker.profile.enabled": False, "distributed.admin.tick.interval": "500ms"}
"""A local cluster shares its cores with Dask's profiler and clock, which wake many times a second."""


def _cluster_class() -> Any:
    try:
        from ._dask import Cluster
    except ModuleNotFoundError as error:
        raise MachineError("a cluster needs Dask. Install it with 'pip install distributed'") from error
    return Cluster


@contextmanager
def connect(scheduler: str | None = None, workers: int | None = None) -> Iterator[Any]:
    """Gives a `distributed.Client`, for a solver's keyword `client`.

    With an address it joins that scheduler. Without one it starts a cluster on the loopback interface, with that many
    worker processes or else one for each core, and stops it at the end.
    """
    if scheduler is not None and workers is not None:
        raise InputError("a scheduler brings its own workers, so their number cannot be given too")
    if workers is not None and workers < 1:
        raise InputError(f"a cluster needs at least one worker, not {workers}")
    _cluster_class()
    import dask
    import distributed

    with ExitStack() as stack:
        if scheduler is None:
            stack.enter_context(dask.config.set(_QUIET))
        try:
            where = scheduler or stack.enter_context(
                distributed.LocalCluster(
                    n_workers=workers or len(os.sched_getaffinity(0)),
                    threads_per_worker=1,
                    host="127.0.0.1",
                    dashboard_address="127.0.0.1:0",
                    worker_dashboard_address="127.0.0.1:0",
                    silence_logs=logging.CRITICAL,
                )
            )
            client = stack.enter_context(distributed.Client(where, set_as_default=False))
        except ValueError as error:
            raise InputError(f"'{scheduler}' is no scheduler's address: {error}") from error
        except (OSError, RuntimeError, TypeError) as error:
            raise MachineError(f"cannot reach {scheduler or 'a local cluster'}: {error}") from error
        yield client


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="gss-cluster",
        usage="gss-cluster {clique,mcs,subgraph,trim} GRAPH... [--out FOLDER] [options]",
        description="Solves and proves in pieces, on a Dask cluster. It takes the options of the same command of gss, "
        "which 'gss-cluster COMMAND --help' lists. Without --prove or --verify, it checks each piece and keeps the "
        "certificate as FOLDER/proof. Started again, it does only what is left.",
        epilog="example: gss-cluster clique instances/keller4.clq --out run --workers 2",
        add_help=False,
        allow_abbrev=False,
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help="join this cluster, such as tcp://127.0.0.1:8786")
    parser.add_argument(
        "--workers", metavar="N", type=int, help="or start N local workers (default: one for each core)"
    )
    return parser


def _main() -> int:
    parser = _parser()
    own, words = parser.parse_known_args()
    if {"--help", "-h"} & set(words):
        print(parser.format_help(), flush=True)
        if words[0] in ("--help", "-h"):
            return 0
    elif words != ["--version"] and words[:1] not in (["clique"], ["mcs"], ["subgraph"], ["trim"]):
        parser.error("the first word must be clique, mcs, subgraph or trim")

    with ExitStack() as stack:

        def join() -> Any:
            client = stack.enter_context(connect(own.scheduler, own.workers))
            if sys.stderr.isatty():
                print(f"notice: with bokeh installed, Dask's dashboard is at {client.dashboard_link}", file=sys.stderr)
            return client

        try:
            cluster = _cluster_class()(join)
        except MachineError as error:
            print(f"error: {error}", file=sys.stderr)
            return 3
        return _native.run_on_cluster([b"gss-cluster", *map(os.fsencode, words)], cluster)
