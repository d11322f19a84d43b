"""Each test waits for a sign of the phase that it stops, and asserts on what follows, not on how soon."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from benchmark import dimacs
from programs import KELLER4, SANITISED, files, finish, generate, keys, run, script, start, veripb, wait_until


@pytest.fixture
def hard():
    return generate("hard.clq", "random", 500, 0.9)


def catches_interrupts(process):
    status = dict(line.split(":", 1) for line in Path(f"/proc/{process.pid}/status").read_text().splitlines())
    return int(status["SigCgt"], 16) >> (signal.SIGTERM - 1) & 1


def has_begun(name, size=0):
    return lambda: any(path.stat().st_size >= size for path in Path().glob(f"{name}.partial*"))


def assert_certifies(answer, graph):
    assert answer["status"] == "aborted"
    assert 0 < int(answer["omega"]) == int(answer["lower_bound"]) < int(answer["upper_bound"])
    verified = keys(run("verify", "p", graph))
    for key in ("status", "clique", "lower_bound", "upper_bound"):
        assert verified[key] == answer[key]


def test_a_timeout_states_the_best_clique_and_a_bound(hard):
    answer = keys(run("clique", hard, "--timeout", 1))
    clique = [int(word) for word in answer["clique"].split()]
    assert answer["status"] == "aborted"
    assert dimacs.read(Path(hard)).is_clique(clique)
    assert 0 < len(clique) == int(answer["lower_bound"]) < int(answer["upper_bound"]) < 500


@pytest.mark.parametrize("seconds", [1e-6, 0.3])
def test_a_timeout_closes_a_certificate(hard, seconds):
    answer = keys(run("clique", hard, "--timeout", seconds, "--prove", "p", "--verify"))
    assert answer["verified"] == "true"
    assert_certifies(answer, hard)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_in_the_search_closes_a_certificate(hard, stop):
    process = start("clique", hard, "--prove", "p")
    wait_until(has_begun("p.json"))
    process.send_signal(stop)
    assert_certifies(keys(finish(process)), hard)


@pytest.mark.parametrize("question", [[], ["--decide", 15]])
def test_an_interrupt_in_the_proof_closes_a_certificate(question):
    graph = generate("g.clq", "random", 600, 0.5)
    process = start("clique", graph, "--prove", "p", *question)
    wait_until(has_begun("p.pbp", 1e6))
    process.send_signal(signal.SIGINT)
    assert_certifies(keys(finish(process)), graph)


@pytest.fixture
def hard_pair():
    return [generate(f"{seed}.clq", "random", 40, 0.5, "--seed", seed) for seed in (1, 2)]


def assert_certifies_common_subgraph(answer, pair):
    assert answer["status"] == "aborted"
    assert int(answer["lower_bound"]) < int(answer["upper_bound"])
    verified = keys(run("verify", "p", *pair))
    for key in ("status", "lower_bound", "upper_bound"):
        assert verified[key] == answer[key]


@pytest.mark.parametrize("question", [[], ["--edges", "--connected"], ["--clique"]])
def test_a_timeout_states_the_best_common_subgraph_and_a_bound(question):
    pair = [generate(f"{seed}.clq", "random", 100, 0.1, "--seed", seed) for seed in (1, 2)]
    answer = keys(run("mcs", *pair, "--timeout", 2 if SANITISED else 0.7, *question))
    assert answer["status"] == "aborted"
    assert answer["mapping"].count("->") == int(answer["size"])
    assert 0 < int(answer.get("edges", answer["size"])) == int(answer["lower_bound"]) < int(answer["upper_bound"])


@pytest.mark.parametrize("question", [[], ["--decide", 1, "--count-solutions"]])
def test_an_interrupt_closes_the_certificate_of_a_common_subgraph(hard_pair, question):
    process = start("mcs", *hard_pair, "--prove", "p", *question)
    wait_until(has_begun("p.json"))
    process.send_signal(signal.SIGINT)
    assert_certifies_common_subgraph(keys(finish(process)), hard_pair)


def test_an_interrupt_in_the_proof_keeps_the_best_common_subgraph():
    pair = [generate(f"{seed}.clq", "random", 26, 0.5, "--seed", seed) for seed in (1, 2)]
    process = start("mcs", *pair, "--prove", "p")
    wait_until(has_begun("p.pbp", 1e6))
    process.send_signal(signal.SIGINT)
    answer = keys(finish(process))
    assert_certifies_common_subgraph(answer, pair)
    assert answer["size"] == keys(run("mcs", *pair))["size"]


def test_reading_stops_while_a_pipe_is_silent():
    read, write = os.pipe()
    os.write(write, b"p edge 77 5\ne 1 2\n")
    answer = keys(run("clique", "-", "--format", "dimacs", "--timeout", 0.2, stdin=read))
    assert (answer["status"], answer["omega"], answer["upper_bound"]) == ("aborted", "0", "77")
    os.close(read)
    os.close(write)


def test_a_second_interrupt_abandons_the_certificate():
    os.mkfifo("silent.clq")
    process = start("clique", "silent.clq", "--prove", "p")
    wait_until(lambda: catches_interrupts(process))
    process.send_signal(signal.SIGINT)
    with pytest.raises(subprocess.TimeoutExpired):
        process.wait(0.2)
    process.send_signal(signal.SIGINT)
    result = finish(process)
    assert keys(result)["status"] == "aborted"
    assert "proof_log" not in keys(result)
    assert "abandoned" in result.stderr
    assert files() == ["silent.clq"]


def test_an_interrupt_in_the_check_ends_the_checker():
    checker = script("slow", "echo $$ > pid.new; mv pid.new pid; exec sleep 1000")
    run("clique", KELLER4, "--prove", "p")
    for words, status in ((["clique", KELLER4, "--verify"], 0), (["verify", "p", KELLER4], 1)):
        process = start(*words, env={"VERIPB": checker})
        wait_until(Path("pid").exists)
        process.send_signal(signal.SIGINT)
        assert keys(finish(process, status))["verified"] == "false"
        assert not Path("/proc", Path("pid").read_text().strip()).exists()
        Path("pid").unlink()


def test_the_timeout_does_not_cover_the_check(monkeypatch):
    small = generate("g.clq", "johnson", 8, 2, 4)
    monkeypatch.setenv("VERIPB", script("late", f'sleep 1.2; exec "{veripb()}" "$@"'))
    began = time.monotonic()
    answer = keys(run("clique", small, "--verify", "--timeout", 1))
    assert time.monotonic() - began > 1
    assert (answer["status"], answer["verified"]) == ("true", "true")


def test_a_kill_leaves_the_earlier_certificate_whole():
    run("clique", KELLER4, "--prove", "p")
    process = start("clique", generate("g.clq", "random", 600, 0.5), "--prove", "p")
    wait_until(has_begun("p.pbp", 1e6))
    process.kill()
    finish(process, -signal.SIGKILL)
    assert keys(run("verify", "p", KELLER4))["verified"] == "true"
    assert has_begun("p.pbp")()
    run("clique", KELLER4, "--prove", "p")
    assert files() == ["g.clq", "p.json", "p.log", "p.opb", "p.pbp"]


def test_the_files_of_a_living_run_are_not_taken_for_leftovers(hard):
    process = start("clique", hard, "--prove", "p")
    wait_until(has_begun("p.json"))
    run("clique", KELLER4, "--prove", "p")
    process.send_signal(signal.SIGINT)
    assert_certifies(keys(finish(process)), hard)
