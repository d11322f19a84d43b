import re
from pathlib import Path

import pytest
from damage import edit, edit_manifest, refusal
from programs import keys, run

STORED = Path(__file__).parent / "stored"
PAIR = STORED / "house.csv", STORED / "kite.csv"


def prove(*question):
    return keys(run("mcs", *PAIR, "--prove", "p", *question))


@pytest.mark.parametrize(
    ("name", "statement"),
    [
        ("mcs-optimum", "the largest common induced subgraph has 4 vertices"),
        ("mcs-no", "there is no connected common induced subgraph with at least 5 vertices"),
        ("mcs-yes", "there is a common subgraph with at least 3 edges"),
        ("mcs-count", "the number of mappings that give a connected common subgraph with at least 5 edges is 4"),
        ("mcs-stopped", "the largest common induced subgraph has at least 0 and at most 5 vertices"),
    ],
)
def test_certificates_of_format_version_1_stay_valid(name, statement):
    assert keys(run("verify", STORED / "v1" / name, *PAIR))["statement"] == statement


def test_both_graphs_are_needed_in_their_order():
    prove()
    assert "about two graphs, not one" in refusal(PAIR[0])
    assert "another graph" in refusal(*reversed(PAIR))
    run("clique", PAIR[0], "--prove", "p")
    assert "about one graph, not two" in refusal(*PAIR)


@pytest.mark.parametrize(("label", "other"), [("roof,,top", "roof,,tip"), ("c,d,floor", "c,d,wall")])
def test_a_graph_with_another_label_is_refused(label, other):
    prove()
    Path("house.csv").write_text(PAIR[0].read_text())
    edit("house.csv", lambda text: text.replace(label, other))
    assert "another graph" in refusal("house.csv", PAIR[1])

    # Nor does it help to bring the other graph's manifest along.
    run("mcs", "house.csv", PAIR[1], "--prove", "q")
    Path("q.json").replace("p.json")
    assert "the model is not the one" in refusal("house.csv", PAIR[1])


def claim_mapping(*pairs):
    return lambda m: m["claim"].update(mapping=[pair.split() for pair in pairs], size=len(pairs))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda m: m["claim"].update(size=5), "claim is false or was edited"),
        (claim_mapping("a p"), "does not show the manifest's claim"),
        (claim_mapping("roof p"), "claim is false or was edited"),
        (claim_mapping("a p", "c p"), "claim is false or was edited"),
        (claim_mapping("a p", "a q"), "claim is false or was edited"),
        (claim_mapping("a p", "c q"), "claim is false or was edited"),
        (claim_mapping("a nowhere"), "no vertex"),
        (lambda m: m.update(claim={"status": "infeasible"}), "none was asked for"),
        (lambda m: m["question"].update(connected=True), "the model is not the one"),
        (lambda m: m["question"].update(edges=True), "claim is false or was edited"),
        (lambda m: m["question"].update(decide=5), "smaller than the one asked for"),
        (lambda m: m["question"].update(weighted=True), "a part that this gss does not know"),
        (lambda m: m["model"].update(version=2), "the model is version 2"),
    ],
)
def test_an_edited_manifest_is_refused(change, message):
    prove()
    edit_manifest(change)
    assert message in refusal(*PAIR)


def test_the_model_of_a_smaller_question_is_refused():
    prove()
    edit("p.opb", lambda text: text + "1 x0_null >= 1 ;\n")
    assert re.search(r"p\.opb:\d+: the model is not the one", refusal(*PAIR))


def count():
    return int(prove("--decide", 4, "--count-solutions")["solution_count"])


def claim_count(number):
    edit_manifest(lambda m: m["claim"].update(solution_count=number))


@pytest.mark.parametrize("error", [-1, 1])
def test_an_edited_count_is_refused(error):
    claim_count(count() + error)
    assert "the proof does not show the manifest's claim: it counts" in refusal(*PAIR)


def test_one_solution_cannot_be_passed_off_as_all():
    count()
    proof = Path("p.pbp").read_text()
    first_solution = re.search(r"^solx .*\n", proof, re.M)
    Path("p.pbp").write_text(proof[: first_solution.end()] + proof[proof.index("output NONE") :])
    claim_count(1)
    assert "its last step is no contradiction" in refusal(*PAIR)


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("red 1 fresh >= 1 : fresh -> 1;", "this rule could lose solutions"),
        ("pol 1; red 1 fresh >= 1 : fresh -> 1;", "the line is not one step"),
        ("% comment\rred 1 fresh >= 1 : fresh -> 1;", "the line is not plain text"),
    ],
)
def test_a_step_that_veripb_accepts_but_a_count_cannot_trust_is_refused(step, message):
    count()
    edit("p.pbp", lambda text: re.sub(r"^rup >= 1 .*\n", rf"\g<0>{step}\n\g<0>", text, flags=re.M))
    assert message in refusal(*PAIR)
