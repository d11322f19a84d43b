import itertools
import json
import math
from pathlib import Path
from xml.etree import ElementTree

import pytest
from programs import ASPIRIN, KELLER4, PARACETAMOL, files, generate, keys, run, script

SVG = "{http://www.w3.org/2000/svg}"


def panels(path="p.svg"):
    return ElementTree.parse(path).findall(f"{SVG}g")


def marked(panel, kind):
    return [element for element in panel.iter() if element.get("class") == f"{kind} marked"]


def names(vertices):
    return [vertex.find(f"{SVG}title").text for vertex in vertices]


def caption(path="p.svg"):
    return ElementTree.parse(path).findall(f"{SVG}text")[-1].text


def test_a_clique_is_marked_in_its_neighbourhood_and_no_vertices_overlap():
    clique = keys(run("clique", KELLER4, "--draw", "p.svg"))["clique"].split()
    (panel,) = panels()
    assert names(marked(panel, "vertex")) == clique
    assert len(marked(panel, "edge")) == 11 * 10 // 2
    assert caption() == "Largest clique: 11 vertices"
    centres = [(float(circle.get("cx")), float(circle.get("cy"))) for circle in panel.iter(f"{SVG}circle")]
    assert 11 < len(centres) < 50
    assert f"{len(centres)} of 171 vertices" in Path("p.svg").read_text()
    assert min(itertools.starmap(math.dist, itertools.combinations(centres, 2))) > 26


def test_a_vertex_and_its_image_share_a_colour():
    result = run("mcs", ASPIRIN, PARACETAMOL, "--edges", "--connected", "--json", "--draw", "p.svg")
    colours = [
        {int(name.split(":")[0]): vertex[1].get("fill") for name, vertex in zip(names(own), own, strict=True)}
        for own in (marked(panel, "vertex") for panel in panels())
    ]
    mapping = json.loads(result.stdout)["mapping"]
    assert [colours[0][a] for a, _ in mapping] == [colours[1][u] for _, u in mapping]
    assert len(set(colours[0].values())) == len(mapping)
    assert [len(marked(panel, "edge")) for panel in panels()] == [7, 7]


def test_an_embedding_marks_only_the_patterns_edges_in_a_large_target():
    Path("path.csv").write_text("a,b\nb,c\n")
    run("subgraph", "path.csv", generate("large.clq", "powerlaw", 20000, 3), "--draw", "p.svg")
    assert [len(marked(panel, "edge")) for panel in panels()] == [2, 2]
    assert Path("p.svg").stat().st_size < 100_000


def test_names_stay_text():
    hostile = ["</text><script>x</script>", '"&amp;\\N', "a\x01\ufffe]]>"]
    quoted = ['"' + name.replace('"', '""') + '"' for name in hostile]
    Path("<g>.csv").write_text("".join(f"{a},{b},<i>\n" for a, b in itertools.combinations(quoted, 2)))
    run("draw", "<g>.csv", "--format", "csv", "--output", "p.svg")
    assert names(marked(panels()[0], "vertex")) == [*hostile[:2], "a\ufffd\ufffd]]>"]
    tags = {element.tag.removeprefix(SVG) for element in ElementTree.parse("p.svg").iter()}
    assert tags <= {"svg", "g", "rect", "text", "title", "circle", "path"}


def test_a_stored_solution_is_drawn_only_if_it_fits():
    Path("result.json").write_text(run("clique", KELLER4, "--decide", 4, "--json", "--prove", "c").stdout)
    for stored in ("result.json", "c.json"):
        run("draw", KELLER4, "--solution", stored, "--output", "p.svg")
        assert len(marked(panels()[0], "vertex")) == 4
    for text, cause in [("{", "expected"), ("[]", "no clique"), ('{"clique": [999]}', "no vertex 999")]:
        Path("bad.json").write_text(text)
        assert cause in run("draw", KELLER4, "--solution", "bad.json", status=2).stderr
    Path("bad.json").write_text(json.dumps({"clique": list(range(1, 30))}))
    assert "holds no clique" in run("draw", KELLER4, "--solution", "bad.json", status=2).stderr


@pytest.mark.parametrize("text", ["p edge 0 0\n", "p edge 500 0\n", "p edge 2 2\ne 1 1\ne 1 2\n"])
def test_odd_graphs_are_drawn(text):
    Path("g.clq").write_text(text)
    for words in (["g.clq"], ["g.clq", "--mark", "none"], ["g.clq", "g.clq", "--mark", "embedding"]):
        assert ElementTree.fromstring(run("draw", *words).stdout).tag == f"{SVG}svg"


def test_a_picture_that_cannot_be_made_is_refused_before_the_search(tmp_path):
    result = run("clique", KELLER4, "--draw", "p.svg", env={"PATH": str(tmp_path)}, status=3)
    assert (result.stdout, "install graphviz" in result.stderr) == ("", True)
    assert ".svg" in run("clique", KELLER4, "--draw", "p.png", status=2).stderr
    assert "count" in run("clique", KELLER4, "--maximal", "--draw", "p.svg", status=2).stderr
    assert files() == []


def test_a_failing_graphviz_loses_neither_the_answer_nor_an_earlier_picture(tmp_path):
    script("neato", "echo broken; exit 1")
    Path("p.svg").write_text("earlier")
    result = run("clique", KELLER4, "--draw", "p.svg", env={"PATH": str(tmp_path)}, status=3)
    assert keys(result)["omega"] == "11"
    assert "broken" in result.stderr
    assert (files(), Path("p.svg").read_text()) == (["neato", "p.svg"], "earlier")
