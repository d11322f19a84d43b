import gzip
from pathlib import Path

import pytest
from programs import BIN, fake_gss, script, write_lad
from running_bench import bench, rows

PATH = 3, [(0, 1), (1, 2)]
TRIANGLE = 3, [(0, 1), (1, 2), (2, 0)]
SQUARE = 4, [(0, 1), (1, 2), (2, 3), (3, 0)]


@pytest.fixture
def pair():
    """A path lies in a triangle in six ways, none of them induced."""
    write_lad("p.lad", *PATH)
    write_lad("t.lad", *TRIANGLE)
    Path("known.tsv").write_text(
        "name\tpattern\ttarget\tsatisfiable\tinduced_satisfiable\tsolution_count\np-t\tp.lad\tt.lad\ttrue\tfalse\t6\n"
    )
    return "known.tsv", "--subgraph"


def test_each_layout_of_the_published_sets_is_paired_and_named():
    for name, graph in {
        "LV/g1": TRIANGLE,
        "LV/g10": SQUARE,
        "largerGraphs/g200-normed": TRIANGLE,
        "images-X/patterns/pattern1": PATH,
        "images-X/targets/target1": SQUARE,
        "images-Y/pattern2": TRIANGLE,
        "images-Y/target": SQUARE,
        "phase/hard-1-pattern": PATH,
        "phase/hard-1-target": PATH,
        "si/all/one.00/pattern": SQUARE,
        "si/all/one.00/target": SQUARE,
    }.items():
        Path("set", name).parent.mkdir(parents=True, exist_ok=True)
        write_lad(Path("set", name), *graph)
    plain = Path("set/phase/hard-1-target")
    plain.with_suffix(".lad.gz").write_bytes(gzip.compress(plain.read_bytes()))
    plain.unlink()
    bench("set", "--subgraph")
    assert {name: row["found"] for (name, _), row in rows("plain").items()} == {
        "g1-g10": "0",
        "g1-g200-normed": "1",
        "g10-g200-normed": "0",
        "images-X-pattern1-target1": "1",
        "Y-2": "0",
        "hard-1": "1",
        "one.00": "1",
    }


def test_every_variant_is_compared_with_its_column_and_certified(pair):
    bench(*pair, "--variant", "all", "--checked")
    for variant, known in (("plain", "1"), ("induced", "0"), ("count", "6")):
        row = rows(variant)["p-t", "gss"]
        assert (row["status"], row["known"], row["proof_status"]) == ("solved", known, "verified")


@pytest.mark.parametrize("output", ["status = false", "status = true\\nmapping = (0 -> 0) (1 -> 1) (2 -> 1)"])
def test_a_wrong_answer_or_mapping_fails_the_run(pair, output):
    bench(*pair, status=1, GSS_BIN=fake_gss(f"printf '{output}\\n'"))
    assert rows("plain")["p-t", "gss"]["status"] == "wrong"


def test_each_peer_gets_the_files_in_its_own_way(pair):
    ri = script("ri", 'cat "$3" > ri-target; echo "number of found matches: 1"')
    pathlad = script("pathlad", 'echo "$@" > pathlad-words; echo "Run completed: 1 solutions"')
    glasgow = script(
        "glasgow",
        f'{BIN}/glasgow_subgraph_solver "$@"; for last; do :; done; '
        '[ ! -f "$last.opb" ] || sed -i "1i preserved: x ;" "$last.opb"',
    )
    peers = [f"--peer=ri={ri}", f"--peer=pathlad={pathlad}", f"--peer=glasgow={glasgow}"]
    assert "- glasgow / gss: geometric mean" in bench(*pair, "--checked", *peers).stdout
    assert Path("ri-target").read_text() == "#graph\n3\na\na\na\n3\n0 1\n0 2\n1 2\n"
    assert [Path(word).name for word in Path("pathlad-words").read_text().split()[-4:]] == [
        *("-p", "pattern.lad", "-t", "target.lad")
    ]
    assert {row["status"] for row in rows("plain").values()} == {"solved"}
    assert rows("plain")["p-t", "glasgow"]["proof_status"] == "verified"


def test_an_unknown_pair_is_named_by_file_and_line():
    Path("suite.txt").write_text("# none\nabsent\n")
    assert "suite.txt:2: no pair 'absent'" in bench("suite.txt", "--subgraph", "--instances", ".", status=2).stderr
