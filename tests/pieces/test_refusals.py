"""`gss verify` on certificates in pieces that are damaged, or forged so that their hashes agree."""

import hashlib
import json
import shutil
from pathlib import Path

import pytest
from damage import edit_manifest, refusal
from programs import generate, run

QUESTIONS = {
    "clique": ["clique", "g.clq"],
    "weighted": ["clique", "g.clq", "--weighted"],
    "maximal": ["clique", "g.clq", "--maximal"],
    "mcs": ["mcs", "h.clq", "k.clq"],
    "subgraph": ["subgraph", "h.clq", "k.clq", "--count-solutions"],
}


def prove(words, name="p", seed=1):
    for path, order, density in [("g.clq", 24, 0.6), ("h.clq", 5, 0.5), ("k.clq", 7, 0.8)]:
        generate(path, "random", order, density, "--seed", seed + order)
    run(*words, "--pieces", 5, "--prove", name)
    return [word for word in words if word.endswith(".clq")]


@pytest.fixture(params=QUESTIONS)
def graphs(request):
    return prove(QUESTIONS[request.param])


def piece(number, kind, name="p"):
    return Path(f"{name}.pieces/{number}.{kind}")


def rehash():
    def change(manifest):
        for entry in manifest["pieces"]["list"]:
            texts = {kind: piece(entry["number"], kind).read_bytes() for kind in ("opb", "pbp")}
            entry.update({f"{kind}_sha256": hashlib.sha256(text).hexdigest() for kind, text in texts.items()})
            entry["bytes"] = sum(map(len, texts.values()))

    edit_manifest(change)


def write_cover_of_manifest():
    cubes = [entry["cube"].split() for entry in json.loads(Path("p.json").read_text())["pieces"]["list"]]
    clauses = ("".join(f"1 {word[1:] if word[0] == '~' else '~' + word} " for word in cube) for cube in cubes)
    piece("cover", "opb").write_text("".join(f"{clause}>= 1 ;\n" for clause in clauses))


def test_a_missing_piece_is_refused(graphs):
    for stem, kind in [(2, "pbp"), (2, "opb"), ("cover", "pbp"), ("cover", "opb")]:
        piece(stem, kind).rename("aside")
        assert f"{stem}.{kind}" in refusal(*graphs)
        Path("aside").rename(piece(stem, kind))
    rehash()
    write_cover_of_manifest()
    run("verify", "p", *graphs)


def test_swapped_pieces_are_refused(graphs):
    for kind in ("opb", "pbp"):
        piece(1, kind).rename("aside")
        piece(2, kind).rename(piece(1, kind))
        Path("aside").rename(piece(2, kind))
    assert "not the piece that the manifest lists" in refusal(*graphs)
    rehash()
    assert "the model is not the one" in refusal(*graphs)


def test_a_piece_in_place_of_another_is_refused(graphs):
    for kind in ("opb", "pbp"):
        shutil.copy(piece(1, kind), piece(2, kind))
    assert "not the piece that the manifest lists" in refusal(*graphs)
    rehash()
    assert "the model is not the one" in refusal(*graphs)


@pytest.mark.parametrize("question", QUESTIONS)
def test_a_piece_of_another_run_is_refused(question):
    prove(QUESTIONS[question], "other", seed=2)
    graphs = prove(QUESTIONS[question])
    shutil.copy(piece(1, "pbp", "other"), piece(1, "pbp"))
    assert "not the piece that the manifest lists" in refusal(*graphs)
    shutil.copy(piece(1, "opb", "other"), piece(1, "opb"))
    rehash()
    assert ".opb" in refusal(*graphs)


def test_a_piece_that_the_manifest_leaves_out_breaks_the_cover():
    graphs = prove(QUESTIONS["clique"])
    edit_manifest(lambda manifest: manifest["pieces"]["list"].pop())
    assert "cover.opb" in refusal(*graphs)
    write_cover_of_manifest()
    assert "VeriPB rejects" in refusal(*graphs)
    edit_manifest(lambda manifest: manifest["pieces"]["list"].clear())
    write_cover_of_manifest()
    assert "VeriPB rejects" in refusal(*graphs)


def test_a_smaller_optimum_cannot_be_claimed():
    graphs = prove(QUESTIONS["clique"])

    def shrink(manifest):
        manifest["claim"]["clique"].pop()
        manifest["claim"]["omega"] -= 1

    edit_manifest(shrink)
    assert "has another bound" in refusal(*graphs)
    edit_manifest(lambda manifest: [entry.update(bound=entry["bound"] - 1) for entry in manifest["pieces"]["list"]])
    assert "the model is not the one" in refusal(*graphs)
    assert "cannot be proved" in run("remake", "p", *graphs, *(f"--piece={k}" for k in range(1, 6)), status=1).stderr


def test_a_count_can_neither_repeat_a_piece_nor_misstate_one():
    graphs = prove(QUESTIONS["subgraph"])
    honest = Path("p.json").read_text()

    def counted(manifest):
        return next(entry for entry in manifest["pieces"]["list"] if entry["counts"])

    def repeat(manifest):
        manifest["pieces"]["list"].append(counted(manifest))
        manifest["claim"]["solution_count"] += counted(manifest)["counts"][0]

    edit_manifest(repeat)
    assert "may overlap" in refusal(*graphs)
    Path("p.json").write_text(honest)
    edit_manifest(lambda manifest: counted(manifest).update(counts=[counted(manifest)["counts"][0] + 1]))
    assert "do not add up" in refusal(*graphs)
    edit_manifest(lambda manifest: manifest["claim"].update(solution_count=manifest["claim"]["solution_count"] + 1))
    assert "it counts" in refusal(*graphs)


@pytest.mark.parametrize(
    "change",
    [
        {"cube": "x0"},
        {"cube": "x1  x2"},
        {"cube": 7},
        {"bound": 1.5},
        {"bound": -5},
        {"counts": [-1]},
        {"number": "../x"},
    ],
)
def test_a_malformed_entry_is_refused(change):
    graphs = prove(QUESTIONS["clique"])
    edit_manifest(lambda manifest: manifest["pieces"]["list"][0].update(change))
    assert "p.json" in refusal(*graphs)


def test_a_cube_must_name_what_the_problem_has(graphs):
    def rename(manifest):
        first = manifest["pieces"]["list"][0]["cube"].split()[0].lstrip("~")
        for entry in manifest["pieces"]["list"]:
            entry["cube"] = " ".join(
                word.replace(first, "q9_9") if word.lstrip("~") == first else word for word in entry["cube"].split()
            )

    edit_manifest(rename)
    write_cover_of_manifest()
    assert "not one that gss makes" in refusal(*graphs)
