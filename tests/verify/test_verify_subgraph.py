import re
from pathlib import Path

import pytest
from damage import edit, edit_manifest, refusal
from programs import keys, run

STORED = Path(__file__).parent / "stored"
HOUSE, KITE, CORNER = (STORED / f"{name}.csv" for name in ("house", "kite", "corner"))
IN_THE_TARGET = "of the pattern in the target"


def prove(pattern, *question):
    return keys(run("subgraph", pattern, KITE, "--prove", "p", *question))


@pytest.mark.parametrize(
    ("name", "pattern", "statement"),
    [
        ("subgraph-yes", CORNER, f"there is an embedding {IN_THE_TARGET}"),
        ("subgraph-no", HOUSE, f"there is no embedding {IN_THE_TARGET}"),
        ("subgraph-compact", HOUSE, f"there is no induced embedding {IN_THE_TARGET}"),
        (
            "subgraph-count",
            CORNER,
            f"the number of induced locally injective homomorphisms {IN_THE_TARGET} "
            "under the given pins and orders is 2",
        ),
    ],
)
def test_certificates_of_format_version_1_stay_valid(name, pattern, statement):
    assert keys(run("verify", STORED / "v1" / name, pattern, KITE))["statement"] == statement


def claim_images(*images):
    return lambda m: m["claim"].update(mapping=[list(pair) for pair in zip("abc", images, strict=False)])


@pytest.mark.parametrize("model", ["standard", "compact"])
@pytest.mark.parametrize(
    ("change", "message"),
    [
        (claim_images("p", "q"), "does not give each vertex of the pattern one image"),
        (claim_images("p", "q", "p"), "share the image p"),
        (claim_images("p", "q", "s"), "is not to"),
        (lambda m: m.update(claim={"status": "infeasible"}), "the claim needs UNSATISFIABLE"),
        (lambda m: m["question"].update(pins=[["b", "s"]]), "not where it is pinned"),
        (lambda m: m["question"].update(pattern_less_than=[["a", "a"]]), "before itself"),
        (lambda m: m["question"].update(injectivity="some"), "a part that this gss does not know"),
        (lambda m: m["model"].update(kind="tiny"), "of 'tiny'"),
    ],
)
def test_an_edited_manifest_is_refused(model, change, message):
    prove(CORNER, "--model", model)
    edit_manifest(change)
    assert message in refusal(CORNER, KITE)


@pytest.mark.parametrize("model", ["standard", "compact"])
def test_a_no_to_a_narrower_question_is_no_answer_to_a_wider_one(model):
    assert prove(CORNER, "--pin", "b=s", "--pin", "a=t", "--model", model)["status"] == "false"
    edit_manifest(lambda m: m["question"].update(pins=[]))
    assert re.search(r"p\.opb:\d+: ", refusal(CORNER, KITE))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: text + "1 ~x0_0 >= 1 ;\n", "the model is not the one"),
        (lambda text: text + "* 1\n1 ~x0_0 >= 1 ;\n", "the model is not the one"),
        (lambda text: text.replace(">= 1", ">= 2", 1), "the model is not the one"),
        (lambda text: text + "* 100000\n>= 1 ;\n", "no constraint of this number"),
        (lambda text: text + "* 0\n>= 1 ;\n", "no constraint of this number"),
        (lambda text: text[: text.rindex("* ")], "VeriPB rejects the proof"),
    ],
)
def test_a_compact_model_may_hold_only_constraints_of_the_standard_one(change, message):
    prove(HOUSE, "--model", "compact")
    edit("p.opb", change)
    assert message in refusal(HOUSE, KITE)


def test_a_compact_model_is_part_of_the_standard_one():
    prove(HOUSE, "--model", "standard")
    standard = Path("p.opb").read_text().splitlines()
    prove(HOUSE, "--model", "compact")
    cited = re.findall(r"\* (\d+)\n(.*)\n", Path("p.opb").read_text())
    assert 0 < len(cited) < len(standard)
    assert [line for _, line in cited] == [standard[int(number) - 1] for number, _ in cited]


def test_an_edited_count_is_refused():
    count = int(prove(CORNER, "--count-solutions", "--model", "compact")["solution_count"])
    edit_manifest(lambda m: m["claim"].update(solution_count=count + 1))
    assert f"it counts {count} solutions" in refusal(CORNER, KITE)
