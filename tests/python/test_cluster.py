"""A real scheduler and worker processes, on the loopback interface."""

import os
import signal
import sys
from pathlib import Path

import distributed
import networkx as nx
import psutil
import pytest
from programs import ASPIRIN, KELLER4, PARACETAMOL, finish, keys, run, start, wait_until
from runs import SlowChecker, events, identities

import gss
import gss.cluster

PIECES = "run/proof.pieces"


@pytest.fixture
def cluster(installed):
    """A scheduler and two workers, each in a folder of its own. Gives a run's words, the workers and the checker."""
    checker = SlowChecker(0.1)
    processes = []

    def dask(folder, *words):
        Path(folder).mkdir()
        with Path(folder, "log").open("w") as log:
            options = {"env": installed | checker.env, "cwd": folder, "stdout": log, "stderr": log}
            processes.append(
                start(
                    "-m",
                    "dask",
                    *words,
                    "--host",
                    "127.0.0.1",
                    "--no-dashboard",
                    "--dashboard-address",
                    "127.0.0.1:0",
                    program=sys.executable,
                    **options,
                )
            )

    try:
        dask("scheduler", "scheduler", "--port", 0)
        wait_until(lambda: "Scheduler at:" in Path("scheduler/log").read_text())
        address = Path("scheduler/log").read_text().split("Scheduler at:")[1].split()[0]
        for name in ("one", "two"):
            dask(name, "worker", address, "--nthreads", 1, "--no-nanny", "--local-directory", ".")
        with distributed.Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=100)
        yield ["clique", KELLER4, "--pieces", 30, "--out", "run", "--scheduler", address], processes[1:], checker
    finally:
        for process in processes:
            process.kill()
            process.wait()


def start_client(words, installed):
    return start(*words, program="gss-cluster", env=installed)


def expect_verified(process):
    result = keys(finish(process))
    assert (result["status"], result["omega"], result["verified"]) == ("true", "11", "true")
    assert keys(run("verify", "run/proof", KELLER4, "--threads", 2))["verified"] == "true"
    return result


def wait_for_some_pieces():
    wait_until(lambda: len(events(PIECES, "proved")) >= 4)


def test_a_run_outlives_a_worker(cluster, installed):
    words, workers, checker = cluster
    client = start_client(words, installed)
    wait_for_some_pieces()
    finished = identities(PIECES)
    workers[0].kill()
    result = expect_verified(client)
    assert len(events(PIECES, "proved")) == int(result["pieces"]) > len(finished)
    assert {checker.times_checked()[piece] for piece in finished} == {1}


def test_a_run_goes_on_after_its_client_is_killed_and_after_a_piece_is_damaged(cluster, installed):
    words, _, checker = cluster
    client = start_client(words, installed)
    wait_for_some_pieces()
    client.kill()
    finish(client, -signal.SIGKILL)
    finished = identities(PIECES)
    result = expect_verified(start_client(words, installed))
    assert int(result["pieces"]) > int(result["pieces_reused"]) == len(finished)
    assert {checker.times_checked()[piece] for piece in finished} == {1}

    before = checker.times_checked()
    damaged = Path(PIECES, "2.pbp")
    damaged.write_text(damaged.read_text().replace("pol", "lop", 1))
    assert "2.pbp" in run("verify", "run/proof", KELLER4, status=1).stderr
    result = expect_verified(start_client(words, installed))
    assert int(result["pieces_reused"]) == int(result["pieces"]) - 1
    assert (checker.times_checked() - before).total() == 1


def test_without_an_address_a_local_cluster_listens_on_loopback_alone(installed):
    client = start_client(["clique", KELLER4, "--out", "run", "--workers", 2], installed | SlowChecker().env)
    wait_for_some_pieces()
    family = [psutil.Process(client.pid), *psutil.Process(client.pid).children()]
    sockets = [each for process in family for each in process.net_connections() if each.status == psutil.CONN_LISTEN]
    assert {each.laddr.ip for each in sockets} == {"127.0.0.1"}
    expect_verified(client)


def test_workers_trim_a_graph(installed):
    words = ["trim", KELLER4, "--colours", 2, "--output", "small.clq", "--verify", "--workers", 1]
    result = keys(finish(start_client(words, installed)))
    assert (result["critical"], result["verified"]) == ("true", "true")
    assert int(result["vertices"]) % 2 == 1
    assert result["edges"] == result["vertices"]


def test_python_solves_each_problem_on_a_client(installed, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", installed["PYTHONPATH"])
    named = nx.relabel_nodes(nx.karate_club_graph(), lambda v: ("member", v))
    with gss.cluster.connect(workers=1) as client:
        options = {"client": client, "verify": True, "pieces": 4}
        result = gss.maximum_clique(named, **options)
        assert (result.omega, result.verified, result.clique[0][0], result.proof_kept) == (5, True, "member", False)
        assert gss.count_cliques(named, **options).solution_count == 36
        assert gss.maximum_common_subgraph(ASPIRIN, PARACETAMOL, edges=True, connected=True, **options).edges == 7
        assert gss.find_subgraph(ASPIRIN, ASPIRIN, pin={1: 1}, count_solutions=True, **options).solution_count == 1
        client.run(lambda: os.environ.update(VERIPB="missing"))
        with pytest.raises(gss.MachineError, match="no proof checker"):
            gss.maximum_clique(named, **options)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["info", KELLER4], "must be clique, mcs, subgraph or trim"),
        (["clique", KELLER4], "--out"),
        (["clique", "missing.clq", "--out", "run"], "missing.clq"),
        (["clique", KELLER4, "--out", "run", "--workers", 0], "at least one worker"),
        (["clique", KELLER4, "--out", "run", "--workers", 1, "--scheduler", "tcp://127.0.0.1:1"], "its own workers"),
    ],
)
def test_bad_usage_starts_no_cluster(words, cause, installed):
    assert cause in finish(start_client(words, installed), 2).stderr
