import json
import random
import re
import signal
from itertools import permutations
from pathlib import Path

import pytest
from benchmark import process
from benchmark.solvers import mapping_in
from programs import BIN, GSS, SANITISED, files, finish, generate, keys, run, start, veripb, wait_until, write_lad

GLASGOW = BIN / "glasgow_subgraph_solver"
TRIANGLE = [(0, 1), (1, 2), (2, 0)]
KITE = [*TRIANGLE, (1, 3), (2, 3), (3, 4)]


@pytest.fixture
def pair():
    """A triangle, and two triangles on one edge, with a tail."""
    return write_lad("p.lad", 3, TRIANGLE), write_lad("t.lad", 5, KITE)


def count(*words):
    answer = keys(run("subgraph", *words, "--count-solutions", "--verify"))
    assert answer["verified"] == "true"
    return int(answer["solution_count"])


def test_a_script_for_the_glasgow_solver_works_unchanged(pair):
    words = ["--pattern-format=lad", "--timeout", 0, "--prove", "proof", "--pattern-automorphism-group-size", 6]
    answer = keys(run(*words, "--target-file", pair[1], pair[0], program=GLASGOW))
    assert list(answer)[:-1] == [
        *("hostname", "commandline", "started_at", "pattern_file", "target_file"),
        *("pattern_properties", "pattern_vertices", "pattern_directed_edges"),
        *("target_properties", "target_vertices", "target_directed_edges", "pattern_automorphism_group_size"),
        *("proof_model", "proof_log", "status", "nodes", "propagations", "mapping", "runtime"),
    ]
    assert set(mapping_in(f"mapping = {answer['mapping']}").values()) in ({0, 1, 2}, {1, 2, 3})
    assert "s VERIFIED SATISFIABLE" in run("proof.opb", "proof.log", program=veripb()).stdout
    assert keys(run("verify", "proof", *pair))["mapping"] == answer["mapping"]


def test_each_tuning_flag_of_the_glasgow_solver_gets_one_notice(pair):
    flags = ["--triggered-restarts", "--restarts=none", "--no-nds", "--no-clique-detection", "--distance3"]
    result = run(*pair, *flags, "--parallel", "--threads=2", "--enumerate", program=GLASGOW)
    assert keys(result)["solution_count"] == "12"
    noticed = re.findall(r"^notice: (\S+) .*no effect here$", result.stderr, re.MULTILINE)
    assert sorted(noticed) == sorted(flag.split("=")[0] for flag in flags)


def test_each_flag_asks_its_own_question(pair):
    path = write_lad("path.lad", 3, [(0, 1), (1, 2)])
    degrees = [2, 3, 3, 3, 1]
    assert count(path, pair[1]) == count(path, pair[1], "--locally-injective") == sum(d * (d - 1) for d in degrees)
    assert count(path, pair[1], "--noninjective") == sum(d * d for d in degrees)
    assert count(path, pair[1], "--induced") == sum(d * (d - 1) for d in degrees) - 12
    assert count(*pair, "--pattern-less-than", "0<1", "--pattern-less-than", "1<2") == 2
    assert count(*pair, "--pattern-less-than", "0<1,1<2", "--pin", "2=3") == 1
    assert count(*pair, "--target-occurs-less-than", "0<1") == 3


def test_a_listing_has_one_line_for_each_solution_and_no_other(pair):
    expected = sorted([*permutations([0, 1, 2]), *permutations([1, 2, 3])])
    lines = run("subgraph", *pair, "--print-all-solutions").stdout.splitlines()
    assert sorted(tuple(mapping_in(line).values()) for line in lines if line.startswith("mapping")) == expected
    *solutions, summary = map(json.loads, run("subgraph", *pair, "--print-all-solutions", "--json").stdout.splitlines())
    assert sorted(tuple(u for _, u in solution["mapping"]) for solution in solutions) == expected
    assert (summary["status"], summary["solution_count"]) == ("solved", 12)


@pytest.mark.parametrize(("limit", "status", "found"), [(5, "aborted", 5), (12, "aborted", 12), (13, "true", 12)])
def test_reaching_the_solution_limit_aborts(pair, limit, status, found):
    answer = keys(run("subgraph", *pair, "--solution-limit", limit, "--verify"))
    assert (answer["status"], answer["solution_count"], answer["verified"]) == (status, str(found), "true")


def test_names_may_hold_signs_and_stay_text():
    Path("p.csv").write_text('"a=b","c,d"\n')
    Path("t.csv").write_text('"x=y",; red >= 1;\n')
    words = ("subgraph", "p.csv", "t.csv", "--prove", "p", "--verbose-proofs", "--verify")
    answer = json.loads(run(*words, "--pin", "c,d=x=y", "--json").stdout)
    assert (answer["mapping"], answer["verified"]) == ([["a=b", "; red >= 1;"], ["c,d", "x=y"]], True)
    assert "red" not in Path("p.opb").read_text() + Path("p.pbp").read_text()


def test_only_a_pattern_with_labels_that_the_target_lacks_gets_a_notice():
    Path("red.csv").write_text("a,b,red\n")
    Path("plain.csv").write_text("a,b\n")
    assert run("subgraph", "plain.csv", "red.csv", "--format", "csv").stderr == ""
    result = run("subgraph", "red.csv", "plain.csv")
    assert keys(result)["status"] == "false"
    assert "only red.csv has edge labels" in result.stderr


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--pin", "0=9"], "--pin '0=9': t.lad has no vertex '9'"),
        (["--pin", "3=0"], "p.lad has no vertex '3'"),
        (["--pin", "0"], "expected two vertices with '='"),
        (["--pattern-less-than", "1<1"], "puts vertex 1 before itself"),
        (["--noninjective", "--locally-injective"], "contradicts"),
        (["--solution-limit", "0"], "at least 1"),
        (["--model", "tiny"], "--model must be"),
        (["--decide", "1"], "--decide"),
    ],
)
def test_bad_usage_gives_status_2_and_no_certificate(pair, words, message):
    result = run("subgraph", *pair, *words, "--prove", "p", status=2)
    assert message in result.stderr
    assert (result.stdout, files()) == ("", list(pair))


@pytest.mark.parametrize("part", ["opb", "pbp", "json"])
def test_no_space_for_any_one_file_gives_status_3_and_no_other_file(pair, part):
    Path(f"q.{part}").symlink_to("/dev/full")
    assert "No space left on device" in run("subgraph", *pair, "--prove", "q", status=3).stderr
    assert files() == sorted([*pair, f"q.{part}"])


@pytest.fixture
def hard():
    return generate("p.clq", "random", 60, 0.5), generate("t.clq", "random", 300, 0.5, "--seed", 1)


def test_a_run_that_stops_with_nothing_keeps_the_earlier_certificate(pair, hard):
    run("subgraph", *pair, "--prove", "p")
    result = run("subgraph", *hard, "--timeout", 0.3, "--prove", "p", "--verify")
    assert (keys(result)["status"], keys(result)["verified"]) == ("aborted", "false")
    assert "nothing is certified" in result.stderr
    assert keys(run("verify", "p", *pair))["verified"] == "true"


def test_an_interrupted_count_certifies_its_first_mapping(hard):
    words = generate("small.clq", "random", 12, 0.3), hard[1]
    with open("listing", "w") as listing:
        counting = start("subgraph", *words, "--print-all-solutions", "--prove", "p", "--model=compact", stdout=listing)
        wait_until(lambda: Path("listing").stat().st_size > 0)
        counting.send_signal(signal.SIGINT)
        finish(counting)
    lines = Path("listing").read_text().splitlines()
    listed = [line for line in lines if line.startswith("mapping")]
    assert {"status = aborted", f"solution_count = {len(listed)}"} <= set(lines)
    verified = keys(run("verify", "p", *words))
    assert (verified["status"], verified["statement"]) == (
        "aborted",
        "there is an embedding of the pattern in the target",
    )
    assert "solution_count" not in verified


@pytest.mark.skipif(SANITISED, reason="the sanitisers' own memory dwarfs the program's")
@pytest.mark.parametrize("question", [[], ["--count-solutions"]])
def test_memory_follows_the_arcs_of_a_large_sparse_target(pair, question):
    size = 34_000
    choose = random.Random(0).randrange
    target = write_lad("large.lad", size, [(choose(size), choose(size)) for _ in range(180_000)])
    # One bit matrix would take 144 MB.
    finding = process.run([str(GSS), "subgraph", pair[0], target, *question], 100)
    assert "status = true" in finding.output
    assert finding.peak_mb < 50
