import json
import re
from pathlib import Path

import pytest
from damage import edit, edit_manifest, refusal
from programs import KELLER4, generate, keys, run, script

STORED = Path(__file__).parent / "stored"


@pytest.fixture
def graph():
    path = generate("g.clq", "random", 50, 0.6)
    run("clique", path, "--prove", "p")
    return path


def drop_a_vertex(manifest):
    manifest["claim"]["clique"].pop()
    manifest["claim"]["omega"] -= 1


@pytest.mark.parametrize(
    ("name", "statement"),
    [
        ("optimum", "the largest clique has size 2"),
        ("independent", "the largest independent set has size 4"),
        ("yes", "there is a clique of size at least 2"),
        ("no", "there is no clique of size at least 3"),
        ("stopped", "the largest clique has size at least 2 and at most 3"),
        ("compact-optimum", "the largest clique has size 2"),
        ("compact-no", "there is no clique of size at least 3"),
        ("compact-stopped", "the largest clique has size at least 2 and at most 4"),
    ],
)
def test_certificates_of_format_version_1_stay_valid(name, statement):
    assert keys(run("verify", STORED / "v1" / name, STORED / "petersen.clq"))["statement"] == statement


@pytest.mark.parametrize(
    ("name", "graph_file", "statement"),
    [
        ("weighted-optimum", "weighted.clq", "the heaviest clique has weight 9000000006"),
        ("weighted-compact", "weighted.clq", "there is no clique of weight at least 9000000007"),
        (
            "weighted-stopped",
            "weighted.clq",
            "the heaviest independent set has weight at least 9000000013 and at most 9000000013",
        ),
        ("maximal", "petersen.clq", "there are exactly 15 maximal independent sets"),
        ("maximal-compact", "house.csv", "there are exactly 4 maximal cliques of size at least 2"),
        ("all-maximum", "petersen.clq", "there are exactly 5 maximum independent sets, of size 4"),
    ],
)
def test_certificates_of_weights_and_counts_stay_valid(name, graph_file, statement):
    assert keys(run("verify", STORED / "v1" / name, STORED / graph_file))["statement"] == statement


def test_the_same_graph_is_accepted_in_another_form(graph):
    answer = json.loads(run("verify", "p", generate("g.clq.b.gz", "random", 50, 0.6), "--json").stdout)
    assert answer["verified"] is True
    assert answer["omega"] == json.loads(Path("p.json").read_text())["claim"]["omega"]


@pytest.mark.parametrize(
    ("contents", "options"),
    [
        ("3\n1 1\n1 2\n1 0\n", ["--format", "directedlad"]),
        ("from,to\na,b\n", []),
        ("from,to\na,b\n", ["--header", "no"]),
    ],
)
def test_a_graph_is_read_as_it_was_for_the_proof(contents, options):
    Path("g").write_text(contents)
    clique = keys(run("clique", "g", "--prove", "p", *options))["clique"]
    assert keys(run("verify", "p", "g"))["clique"] == clique
    assert "another graph" in refusal(KELLER4)


def test_options_that_came_from_the_manifest_are_shown():
    Path("triangle").write_text("a b\nb c\nc a\n")
    run("clique", "triangle", "--title-lines", 1, "--prove", "p")
    result = run("verify", "p", "triangle")
    assert (keys(result)["omega"], keys(result)["read_with"]) == ("2", "--format edgelist --title-lines 1")
    assert "holds for the graph as read with --format edgelist --title-lines 1" in result.stderr
    assert "another graph" in refusal("triangle", "--title-lines", 0)


def test_another_graph_is_refused(graph):
    other = generate("other.clq", "random", 50, 0.6, "--seed", 1)
    assert "is for another graph" in refusal(other)

    # Nor does it help to bring the other graph's manifest along.
    run("clique", other, "--prove", "q")
    Path("q.json").replace("p.json")
    assert "the model is not the one for this graph" in refusal(other)


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text + "1 ~x1 >= 1 ;\n",
        lambda text: text.replace(">= 1", ">= 2", 1),
        lambda text: text.replace("min: 1 ~x1", "min:"),
        lambda text: text[: text.rindex("\n", 0, -1) + 1],
    ],
)
def test_an_edited_model_is_refused(graph, change):
    edit("p.opb", change)
    assert re.search(r"p\.opb:\d+: the model is not the one", refusal(graph))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda m: m["claim"].update(omega=m["claim"]["omega"] + 1), "claim is false or was edited"),
        (lambda m: m["claim"].update(clique=list(range(1, m["claim"]["omega"] + 1))), "are not adjacent"),
        (lambda m: m["claim"].update(clique=[1, 1], omega=2), "listed twice"),
        (lambda m: m["claim"].update(clique=[51], omega=1), "no vertex 51"),
        (drop_a_vertex, "does not show the manifest's claim"),
        (lambda m: m["claim"].update(status="aborted", lower_bound=m["claim"]["omega"], upper_bound=1), "impossible"),
        (lambda m: m.update(claim={"status": "infeasible"}), "none was asked for"),
        (lambda m: m.update(claim=[]), "claim is false or was edited"),
        (lambda m: m["question"].update(decide=40), "smaller than the one asked for"),
        (lambda m: m["question"].update(decide=2), "the model is not the one"),
        (lambda m: m["question"].update(complement=True), "are adjacent"),
        (lambda m: m["question"].update(weighted=True), "a part that this gss does not know"),
        (lambda m: m.update(version=2), "format version 2"),
        (lambda m: m["model"].update(version=2), "the model is version 2"),
        (lambda m: m.update(problem="sudoku"), "the problem is 'sudoku'"),
        (lambda m: m.update(inputs=[]), "about 0 graphs"),
        (lambda m: m.pop("claim"), "the manifest is damaged"),
    ],
)
def test_an_edited_manifest_is_refused(graph, change, message):
    edit_manifest(change)
    assert message in refusal(graph)


def test_a_yes_cannot_be_passed_off_as_a_no(graph):
    run("clique", graph, "--decide", 3, "--prove", "p")
    edit_manifest(lambda m: m.update(claim={"status": "infeasible"}))
    assert "it concludes SATISFIABLE, and the claim needs UNSATISFIABLE" in refusal(graph)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: "", "cut short"),
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: text.replace("end pseudo-Boolean proof;", ""), "cut short"),
        (lambda text: text + "pol 1;\n", "VeriPB rejects the proof"),
        (lambda text: re.sub(r"^pol .*\n(?=output)", "pol 1;\n", text, flags=re.M), "VeriPB rejects the proof"),
        (lambda text: re.sub(r"conclusion .*", "conclusion NONE;", text), "concludes nothing"),
        (lambda text: re.sub(r"^pol .*\n(?=output)", "a >= 1;\n", text, flags=re.M), "unchecked assumption"),
        (lambda text: re.sub(r"BOUNDS \d+", "BOUNDS 1", text), "does not show the manifest's claim"),
        (
            lambda text: text.replace("output NONE", "del id 1;\noutput NONE").replace("soli", "del id 2;\nsoli"),
            "rejects",
        ),
    ],
)
def test_a_damaged_proof_is_refused(graph, change, message):
    edit("p.pbp", change)
    reason = refusal(graph, env={"RUST_BACKTRACE": "1"})
    assert message in reason
    assert "backtrace" not in reason


@pytest.mark.parametrize("part", ["json", "opb", "pbp"])
def test_an_incomplete_certificate_is_refused(graph, part):
    Path(f"p.{part}").unlink()
    assert f"p.{part}: the certificate is incomplete" in refusal(graph)
    Path(f"p.{part}").mkdir()
    assert f"p.{part}" in refusal(graph)


@pytest.mark.parametrize("text", ["", "{", "7", "[" * 100_000], ids=["empty", "cut", "number", "deep"])
def test_a_manifest_that_is_no_json_object_is_refused(graph, text):
    Path("p.json").write_text(text)
    assert "the manifest is damaged" in refusal(graph)


def test_only_a_clean_exit_with_the_right_conclusion_is_acceptance(graph):
    left_out = 50 - json.loads(Path("p.json").read_text())["claim"]["omega"]
    verdict = f"echo 's VERIFIED BOUNDS {left_out} <= obj <= {left_out}'"
    assert "rejects" in refusal(graph, env={"VERIPB": script("late-failure", f"{verdict}; exit 1")})
    assert "concludes nothing" in refusal(graph, env={"VERIPB": script("silent", "exit 0")})
    assert "rejects" in run("clique", graph, "--verify", env={"VERIPB": script("no", "exit 1")}, status=1).stderr
    killed = script("killed", f"{verdict}; kill -9 $$")
    assert "signal 9" in run("verify", "p", graph, env={"VERIPB": killed}, status=3).stderr
