import itertools
import json
import math
import random
import re
import signal
from pathlib import Path
from xml.etree import ElementTree

import pytest
from damage import edit, edit_manifest, refusal
from programs import ROOT, files, finish, generate, keys, run, start, wait_until

MYCIELSKI = ROOT / "instances" / "mycielski5.clq"
STORED = ROOT / "tests" / "verify" / "stored"
SVG = "{http://www.w3.org/2000/svg}"


def edges_in(path):
    return [tuple(line.split()[1:]) for line in Path(path).read_text().splitlines() if line.startswith("e ")]


def test_a_colouring_is_printed_in_the_files_names_with_colours_from_one():
    Path("g.csv").write_text("a,b\nb,c c\nc c,a\nd,\na,a\n")
    result = run("colour", "g.csv", "--json", "--prove", "p")
    answer = json.loads(result.stdout)
    colours = dict(answer["colouring"])
    assert (answer["chromatic_number"], {colours[v] for v in ("a", "b", "c c")}) == (3, {1, 2, 3})
    assert "loops are ignored" in result.stderr
    shown = keys(run("verify", "p", "g.csv"))
    assert f'("c c" -> {colours["c c"]})' in shown["colouring"]
    assert shown["statement"] == "the chromatic number is 3"


def test_a_timeout_certifies_a_clique_and_a_colouring():
    hard = generate("hard.clq", "random", 125, 0.5)
    result = keys(run("colour", hard, "--timeout", 0.5, "--prove", "p"))
    assert result["status"] == "aborted"
    assert "chromatic_number" not in result
    statement = f"the chromatic number is at least {result['lower_bound']} and at most {result['upper_bound']}"
    assert keys(run("verify", "p", hard))["statement"] == statement


def test_the_model_is_the_problem_alone_and_the_proof_fixes_the_colours():
    run("colour", MYCIELSKI, "--prove", "p")
    model = Path("p.opb").read_text().splitlines()
    assert [len(line.split()) for line in model] == [2 * 4 + 3] * 23 + [2 * 2 + 3] * (71 * 4)
    steps = Path("p.pbp").read_text().splitlines()
    assert any(step.startswith("red ") for step in steps)
    assert all(" : " in step for step in steps if step.startswith("rup "))


def test_a_false_or_edited_certificate_is_refused():
    def fresh(*words):
        run("colour", MYCIELSKI, "--prove", "p", *words)

    fresh()
    edit_manifest(lambda manifest: [pair.__setitem__(1, 5) for pair in manifest["claim"]["colouring"]])
    assert "share a colour" in refusal(MYCIELSKI)
    fresh()

    def waste_a_colour(manifest):
        manifest["claim"]["colouring"][0][1] = manifest["claim"]["chromatic_number"] = 6

    edit_manifest(waste_a_colour)
    assert "the model is not the one" in refusal(MYCIELSKI)
    fresh("--decide", 4)
    edit_manifest(lambda manifest: manifest["question"].update(decide=5))
    assert "the model is not the one" in refusal(MYCIELSKI)
    fresh("--decide", 5)
    edit_manifest(lambda manifest: manifest.update(claim={"status": "infeasible"}))
    assert "does not show the manifest's claim" in refusal(MYCIELSKI)
    fresh("--model", "compact")
    edit("p.opb", lambda text: text.replace("1 ~x0_0 1 ~x1_0", "1 ~x0_0 1 ~x2_0"))
    assert "the model is not the one" in refusal(MYCIELSKI)
    fresh()
    edit("p.pbp", lambda text: re.sub(r"(?m)^red .*$", "red 1 ~x0_0 1 ~x5_1 >= 1 : ;", text, count=1))
    assert "VeriPB rejects" in refusal(MYCIELSKI)


@pytest.mark.parametrize("name", ["colouring", "colouring-compact"])
def test_stored_certificates_are_accepted(name):
    result = run("verify", STORED / "v1" / name, STORED / "petersen.clq")
    assert keys(result)["statement"] == "the chromatic number is 3"


def hidden_mycielski():
    """Joined by a few edges to 500 vertices of high degree in four classes, and all under shuffled names."""
    chance = random.Random(1)
    crowd = [(u, v) for u, v in itertools.combinations(range(500), 2) if (u - v) % 4 and chance.random() < 0.15]
    edges = [(f"m{u}", f"m{v}") for u, v in edges_in(MYCIELSKI)] + [(f"c{u}", f"c{v}") for u, v in crowd]
    edges += [(f"m{u}", f"c{chance.randrange(500)}") for u in range(1, 24)]
    chance.shuffle(edges)
    Path("g.csv").write_text("".join(f"{u},{v}\n" for u, v in edges))


@pytest.mark.parametrize("method", ["interact", "plain", "deletion"])
def test_a_hidden_mycielski_graph_is_found_exactly_and_certified(method):
    hidden_mycielski()
    result = keys(run("trim", "g.csv", "--colours", 4, "--output", "small.csv", "--method", method, "--verify"))
    assert [result[key] for key in ("status", "vertices", "edges", "critical", "verified")] == [
        "true",
        "23",
        "71",
        "true",
        "true",
    ]
    assert set(re.findall(r"\w+", Path("small.csv").read_text())) == {f"m{v}" for v in range(1, 24)}
    assert keys(run("verify", "small.csv", "small.csv"))["statement"] == "there is no colouring with at most 4 colours"


@pytest.mark.parametrize("output", ["small.clq", "small.mtx", "small.graph"])
def test_a_format_that_renumbers_keeps_the_names_in_comments(output):
    Path("g.csv").write_text("x,a\na,b\nb,c\nc,a\n")
    run("trim", "g.csv", "--colours", 2, "--output", output, "--verify")
    text = Path(output).read_text()
    assert re.findall(r"vertex (\d) is (\w)", text) == [("1", "a"), ("2", "b"), ("3", "c")]
    assert "it is vertex-critical" in text


def test_a_graph_that_can_be_coloured_gets_a_clear_message_and_no_files():
    result = run("trim", MYCIELSKI, "--colours", 5, "--output", "small.clq")
    assert (keys(result)["status"], files()) == ("false", [])
    assert "can be coloured with 5 colours" in result.stderr
    assert "--colours" in run("trim", MYCIELSKI, "--output", "small.clq", status=2).stderr
    assert "cannot write this format" in run("trim", MYCIELSKI, "--colours", 3, "--output", "s.png", status=2).stderr
    mine = generate("mine.clq", "mycielski", 4)
    assert "overwrite" in run("trim", mine, "--colours", 3, "--output", mine, status=2).stderr


def test_with_a_timeout_passes_go_on_and_a_stop_certifies_the_best_so_far():
    graph = generate("g.clq", "random", 60, 0.15)
    words = ["trim", graph, "--colours", 3, "--threads", 2, "--verify"]
    process = start(*words, "--output", "small.clq", "--timeout", 100)
    wait_until(lambda: Path("small.clq").exists())
    process.send_signal(signal.SIGINT)
    result = keys(finish(process))
    assert result["verified"] == "true"
    assert keys(run("info", "small.clq"))["vertices"] == result["vertices"]
    assert ("not known to be" in Path("small.clq").read_text()) == (result["critical"] == "false")
    assert int(keys(run("trim", MYCIELSKI, "--colours", 3, "--output", "m.clq", "--timeout", 1))["passes"]) > 1


def test_a_colouring_is_drawn_at_the_given_coordinates_without_graphviz():
    Path("g.clq").write_text("p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n")
    Path("g.vtx").write_text('# a triangle\n{0, 0}\r\n"1e0";0;\n;;\n{(3 - 2)/2, Sqrt[3]*-(-1/2)}\n')
    run("colour", "g.clq", "--draw", "p.svg", "--coordinates", "g.vtx", env={"PATH": ""})
    circles = list(ElementTree.parse("p.svg").iter(f"{SVG}circle"))
    assert len({circle.get("fill") for circle in circles}) == 3
    a, b, c = ((float(circle.get("cx")), float(circle.get("cy"))) for circle in circles)
    assert math.dist(a, b) == pytest.approx(math.dist(b, c), abs=0.2) == pytest.approx(math.dist(a, c), abs=0.2)
    assert a[0] < b[0]
    assert c[1] < a[1] == b[1]

    Path("r.json").write_text(run("colour", "g.clq", "--json").stdout)
    for words in (["--solution", "r.json"], ["--mark", "colouring"]):
        assert len(set(re.findall(r'<circle[^>]* fill="([^"]*)', run("draw", "g.clq", *words).stdout))) == 3
    for text, cause in [
        ("0 0\n{1, Sqrt[2}\n", "g.vtx:2: expected a closing"),
        ("{1/0, 0}", "g.vtx:1"),
        ("0 0\n", "vertex 2"),
    ]:
        Path("g.vtx").write_text(text)
        assert cause in run("draw", "g.clq", "--coordinates", "g.vtx", status=2).stderr
