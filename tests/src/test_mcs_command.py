import json
import random
import re
from itertools import combinations, permutations
from pathlib import Path

import pytest
from benchmark import labelled, process, readers
from programs import ASPIRIN, BIN, GSS, PARACETAMOL, SANITISED, files, generate, keys, run, veripb, write_lad

GLASGOW = BIN / "glasgow_common_subgraph_solver"


@pytest.fixture
def pair():
    """The 5-cycle, and a triangle with a tail of two edges. They share a path of four vertices."""
    cycle = write_lad("a.lad", 5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])
    return cycle, write_lad("b.lad", 5, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4)])


def mapping_in(text):
    return {int(a): int(u) for a, u in re.findall(r"\((\d+) -> (\d+)\)", text)}


def induced_mappings(pair, at_least):
    first, second = (readers.read(Path(path), "lad") for path in pair)
    return sorted(
        list(zip(domain, images, strict=True))
        for size in range(at_least, len(first.vertices) + 1)
        for domain in combinations(first.vertices, size)
        for images in permutations(second.vertices, size)
        if labelled.is_induced(dict(zip(domain, images, strict=True)), first, second)
    )


@pytest.mark.parametrize("flags", [[], ["--clique"], ["--connected"], ["--clique", "--connected", "--verbose-proofs"]])
def test_a_script_for_the_glasgow_solver_works_unchanged(pair, flags):
    words = ["--first-format=lad", "--second-format", "auto", "--timeout", 0, "--prove", "proof", *flags, *pair]
    answer = keys(run(*words, program=GLASGOW))
    assert list(answer)[:-1] == [
        *("hostname", "commandline", "started_at", "first_file", "second_file"),
        *("first_properties", "first_vertices", "first_directed_edges"),
        *("second_properties", "second_vertices", "second_directed_edges"),
        *("proof_model", "proof_log", "status", "nodes", "size", "mapping", "runtime"),
    ]
    assert (answer["status"], answer["size"], answer["first_directed_edges"]) == ("true", "4", "10")
    assert list(mapping_in(answer["mapping"]).items()) in induced_mappings(pair, 4)
    assert "s VERIFIED BOUNDS 1 <= obj <= 1" in run("proof.opb", "proof.log", program=veripb()).stdout
    assert keys(run("verify", "proof", *pair))["mapping"] == answer["mapping"]


def test_options_may_name_the_files(pair):
    first, second = pair
    for words in (["--second-file", second, first], [second, "--first-file", first]):
        answer = keys(run(*words, program=GLASGOW))
        assert (answer["first_file"], answer["second_file"]) == pair


def test_decide_asks_for_at_least_that_many(pair):
    yes = keys(run("mcs", *pair, "--decide", 3, "--verify"))
    no = keys(run("mcs", *pair, "--decide", 5, "--verify"))
    assert (yes["status"], yes["verified"], no["status"], no["verified"]) == ("true", "true", "false", "true")
    assert list(mapping_in(yes["mapping"]).items()) in induced_mappings(pair, 3)
    assert "size" not in no


@pytest.mark.parametrize("at_least", [3, 5])
def test_a_listing_has_one_line_for_each_solution_and_no_other(pair, at_least):
    expected = induced_mappings(pair, at_least)
    words = ("mcs", *pair, "--decide", at_least, "--print-all-solutions", "--verify")
    text = run(*words)
    lines = [line for line in text.stdout.splitlines() if line.startswith("mapping = ")]
    assert sorted(list(mapping_in(line).items()) for line in lines) == expected
    assert keys(text)["solution_count"] == str(len(expected))

    *solutions, summary = map(json.loads, run(*words, "--json").stdout.splitlines())
    assert sorted(list(map(tuple, solution["mapping"])) for solution in solutions) == expected
    assert (summary["status"], summary["verified"]) == ("solved" if expected else "infeasible", True)

    counted = keys(run("mcs", *pair, "--decide", at_least, "--count-solutions"))
    assert counted["solution_count"] == str(len(expected))
    assert "mapping" not in counted


def test_molecules_are_compared_by_their_bonds():
    words = ("mcs", ASPIRIN, PARACETAMOL, "--edges", "--connected", "--verify")
    answer = json.loads(run(*words, "--json").stdout)
    assert list(answer) == list(keys(run(*words)))
    # The ring, and an oxygen on it.
    assert (answer["edges"], answer["size"], answer["verified"]) == (7, 7, True)
    graphs = [readers.read(path, "sdf") for path in (ASPIRIN, PARACETAMOL)]
    assert labelled.keeps_vertices(dict(answer["mapping"]), *graphs)
    assert len(labelled.common_edges(dict(answer["mapping"]), *graphs)) == 7


def test_records_pick_molecules_and_the_certificate_remembers_them():
    Path("both.sdf").write_text(ASPIRIN.read_text() + "$$$$\n" + PARACETAMOL.read_text() + "$$$$\n")
    words = ("mcs", "both.sdf", "both.sdf", "--edges", "--connected")
    assert keys(run(*words))["edges"] == "13"
    assert keys(run(*words, "--record", 2))["edges"] == "11"
    assert keys(run(*words, "--record", 2, "--first-record", 1, "--prove", "p"))["edges"] == "7"
    assert keys(run("verify", "p", "both.sdf", "both.sdf"))["edges"] == "7"
    assert "another graph" in run("verify", "p", "both.sdf", "both.sdf", "--second-record", 1, status=1).stderr
    assert "both.sdf" in run(*words, "--second-record", 3, status=2).stderr


def test_hydrogens_count_only_on_request():
    atoms = "".join(f"{'0.0000':>10}{'0.0000':>10}{'0.0000':>10} {element}   0  0\n" for element in "OHH")
    Path("w.mol").write_text(
        f"water\n\n\n  3  2  0  0  0  0  0  0  0  0999 V2000\n{atoms}  1  2  1\n  1  3  1\nM  END\n"
    )
    dropped = run("mcs", "w.mol", "w.mol")
    assert keys(dropped)["size"] == "1"
    assert "--hydrogens" in dropped.stderr
    assert keys(run("mcs", "w.mol", "w.mol", "--hydrogens", "--prove", "p"))["size"] == "3"
    assert keys(run("verify", "p", "w.mol", "w.mol"))["size"] == "3"


def test_each_graph_has_its_own_format():
    for name in "ab":
        Path(name).write_text("3\n1 1\n1 2\n1 0\n")
    assert keys(run("mcs", "a", "b", "--format", "directedlad"))["size"] == "3"
    answer = keys(run("mcs", "a", "b", "--format", "lad", "--second-format", "directedlad", "--prove", "p"))
    assert (answer["size"], answer["first_properties"], answer["second_properties"]) == ("1", "", "directed")
    assert keys(run("verify", "p", "a", "b"))["second_format"] == "directedlad"


def test_labels_on_one_side_get_a_notice():
    Path("a.csv").write_text("p,q,red\np,,x\n")
    Path("b.csv").write_text("r,s\n")
    result = run("mcs", "a.csv", "b.csv")
    assert keys(result)["size"] == "1"
    assert re.findall(r"only a\.csv has (\w+) labels", result.stderr) == ["vertex", "edge"]


def test_names_stay_text_in_results_and_proofs():
    Path("a.csv").write_text('"x) (y -> z",two words\n"x) (y -> z",,; a >= 1;\n')
    answer = keys(run("mcs", "a.csv", "a.csv", "--prove", "p", "--verbose-proofs", "--verify"))
    assert answer["mapping"] == '("x) (y -> z" -> "x) (y -> z") ("two words" -> "two words")'
    assert answer["verified"] == "true"
    assert "words" not in Path("p.opb").read_text() + Path("p.pbp").read_text()
    assert json.loads(run("mcs", "a.csv", "a.csv", "--json").stdout)["mapping"][1] == ["two words"] * 2


def test_one_graph_may_come_on_standard_input(pair):
    with open(pair[1]) as second:
        assert keys(run("mcs", pair[0], "-", stdin=second))["size"] == "4"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["a.lad"], "usage: gss mcs FIRST SECOND"),
        (["--second-file", "b.lad"], "usage: gss mcs FIRST SECOND"),
        (["a.lad", "b.lad", "--first-file", "a.lad"], "usage: gss mcs FIRST SECOND"),
        (["-", "-"], "only one of the graphs"),
        (["a.lad", "absent.lad"], "absent.lad: cannot open"),
        (["a.lad", "cut.lad"], "cut.lad:2:"),
        (["a.lad", "b.lad", "--count-solutions"], "needs --decide"),
        (["a.lad", "b.lad", "--method", "best"], "--method must be"),
        (["a.lad", "b.lad", "--method", "split", "--clique"], "contradicts"),
        (["a.lad", "b.lad", "--first-record", "0"], "--first-record counts from 1"),
    ],
)
def test_bad_input_gives_status_2_and_no_certificate(pair, words, message):
    Path("cut.lad").write_text("3\n1 1\n")
    result = run("mcs", *words, "--prove", "p", status=2)
    assert message in result.stderr
    assert result.stdout == ""
    assert files() == [*pair, "cut.lad"]


@pytest.mark.parametrize(("flag", "message"), [("--clique", "association graph"), ("--verify", "million terms")])
def test_graphs_too_large_for_a_method_or_a_model_are_refused(flag, message):
    graph = generate("g.clq", "random", 400, 0.1)
    assert message in run("mcs", graph, graph, flag, status=2).stderr


@pytest.mark.parametrize("part", ["opb", "pbp", "json"])
def test_no_space_for_any_one_file_gives_status_3_and_no_other_file(pair, part):
    Path(f"p.{part}").symlink_to("/dev/full")
    assert "No space left on device" in run("mcs", *pair, "--prove", "p", status=3).stderr
    assert files() == [*pair, f"p.{part}"]


def test_a_listing_that_cannot_be_printed_ends_the_search():
    graph = generate("g.clq", "random", 40, 0.5)
    with open("/dev/full", "w") as full:
        result = run("mcs", graph, graph, "--decide", 1, "--print-all-solutions", stdout=full, status=3)
    assert "standard output: cannot write" in result.stderr


@pytest.mark.skipif(SANITISED, reason="the sanitisers' own memory dwarfs the program's")
def test_memory_follows_the_edges_of_large_sparse_graphs():
    size = 40_000
    choose = random.Random(0).randrange
    edges = [(v, choose(v)) for v in range(1, size) for _ in range(2)]
    pair = write_lad("a.lad", size, edges), write_lad("b.lad", size, edges[:-10])
    # One bit matrix would take 200 MB.
    assert process.run([str(GSS), "mcs", *pair, "--timeout", "1"], 100).peak_mb < 100
