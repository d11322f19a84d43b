"""Weights, counts, large sparse graphs and threads, from the command line."""

import json
from pathlib import Path

import pytest
from benchmark import process
from programs import GSS, KELLER4, ROOT, SANITISED, files, generate, keys, run

HOUSE = "a,b\nb,c\nc,d\nd,a\nc,the roof\nd,the roof\nshed,\n"


def test_the_heaviest_clique_need_not_be_the_largest():
    Path("g.clq").write_text("p edge 5 4\nn 4 9000000000\nn 5 -1\ne 1 2\ne 1 3\ne 2 3\ne 4 5\n")
    answer = keys(run("clique", "g.clq", "--weighted", "--prove", "p"))
    assert (answer["weight"], answer["omega"], answer["clique"]) == ("9000000000", "1", "4")
    assert keys(run("verify", "p", "g.clq"))["weight"] == "9000000000"
    assert keys(run("clique", "g.clq", "--weighted", "--decide", 9000000001, "--verify"))["status"] == "false"
    assert keys(run("clique", "g.clq"))["omega"] == "3"


def test_a_graph_without_weights_gets_a_notice():
    result = run("clique", KELLER4, "--weighted")
    assert keys(result)["weight"] == "11"
    assert "every vertex weighs 1" in result.stderr


def test_weights_that_overflow_are_refused():
    Path("g.clq").write_text(f"p edge 2 1\nn 1 {2**62}\nn 2 {2**62}\ne 1 2\n")
    assert "g.clq: the weights overflow" in run("clique", "g.clq", "--weighted", "--prove", "p", status=2).stderr
    assert files() == ["g.clq"]


def test_maximal_cliques_are_counted_by_size():
    Path("g.csv").write_text(HOUSE)
    answer = keys(run("clique", "g.csv", "--maximal", "--prove", "p"))
    assert (answer["solution_count"], answer["omega"], answer["sizes"]) == ("5", "3", "(1 -> 1) (2 -> 3) (3 -> 1)")
    assert "clique" not in answer
    assert keys(run("verify", "p", "g.csv"))["statement"] == "there are exactly 5 maximal cliques"
    none = keys(run("clique", "g.csv", "--maximal", "--min-size", 4, "--verify"))
    assert (none["status"], none["solution_count"], none["verified"]) == ("false", "0", "true")


def test_a_listing_has_one_line_for_each_clique():
    Path("g.csv").write_text(HOUSE)
    words = ("clique", "g.csv", "--print-all-solutions")
    assert [line for line in run(*words).stdout.splitlines() if line.startswith("clique")] == [
        'clique = c d "the roof"'
    ]
    *cliques, summary = map(json.loads, run(*words, "--maximal", "--min-size", 2, "--json").stdout.splitlines())
    assert sorted(line["clique"] for line in cliques) == [["a", "b"], ["a", "d"], ["b", "c"], ["c", "d", "the roof"]]
    assert (summary["solution_count"], summary["sizes"]) == (4, [[2, 3], [3, 1]])


def test_all_maximum_cliques_of_a_code_are_counted():
    """The extended Hamming code has 30 equivalent linear forms, each with 16 cosets."""
    answer = keys(run("clique", ROOT / "instances" / "hamming8-4.clq.b", "--all-maximum", "--threads", 0))
    assert (answer["solution_count"], answer["omega"]) == ("480", "16")


def test_a_stopped_count_says_that_nothing_is_certified():
    graph = generate("g.clq", "random", 200, 0.9)
    result = run("clique", graph, "--maximal", "--timeout", 0.3, "--prove", "p")
    assert keys(result)["status"] == "aborted"
    assert "nothing is certified" in result.stderr
    assert files() == ["g.clq"]


def test_a_count_allows_no_deletion_from_the_core_that_has_a_witness():
    """VeriPB accepts it, but with a witness a deletion could let a clique be counted that is none."""
    Path("g.csv").write_text(HOUSE)
    run("clique", "g.csv", "--maximal", "--prove", "p")
    proof = Path("p.pbp").read_text()
    Path("p.pbp").write_text(proof.replace(" : : subproof", " : x1 x1 : subproof", 1))
    assert "the proof shows no count" in run("verify", "p", "g.csv", status=1).stderr


@pytest.mark.parametrize("question", [[], ["--weighted"], ["--maximal"]])
def test_a_large_sparse_graph_takes_no_quadratic_memory(question):
    graph = generate("g.mtx", "powerlaw", 100_000, 4)
    timed = process.run([str(GSS), "clique", graph, *question], 100)
    assert "omega = 5" in timed.output  # the first five vertices: each later one has only four earlier neighbours
    assert SANITISED or timed.peak_mb < 60


@pytest.mark.parametrize("question", [[], ["--weighted"], ["--all-maximum"]])
def test_one_thread_with_one_seed_repeats_exactly(question):
    graph = generate("g.clq", "random", 120, 0.7)
    answers = [keys(run("clique", graph, *question, "--seed", 5, "--prove", name)) for name in "pq"]
    assert answers[0]["nodes"] == answers[1]["nodes"]
    assert Path("p.pbp").read_bytes() == Path("q.pbp").read_bytes()
