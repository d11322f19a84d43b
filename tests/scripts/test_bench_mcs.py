import random
import struct
import sys
from itertools import combinations
from pathlib import Path

import pytest
from programs import GSS, fake_gss, script, veripb, write_lad
from running_bench import bench, rows

PATHS_ANSWERS = {
    "plain": 9,
    "connected": 5,
    "vertex_labelled": 8,
    "labelled": 7,
    "labelled_connected": 4,
    "labelled_directed": 6,
}


def write_arg(path, labels, arcs):
    """With ten vertices, a label is an attribute's top bit."""
    words = [len(labels), *(label << 15 | v for v, label in enumerate(labels))]
    for v in range(len(labels)):
        out = [word for (a, b), label in arcs.items() if a == v for word in (b, label << 15 | v)]
        words += [len(out) // 2, *out]
    Path(path).write_bytes(struct.pack(f"<{len(words)}H", *words))


def write_molfile(path, elements, bonds):
    lines = ["", "", "", f"{len(elements):3}{len(bonds):3}  0  0  0  0            999 V2000"]
    lines += [f"{0:10.4f}{0:10.4f}{0:10.4f} {element:3} 0  0  0  0  0  0" for element in elements]
    lines += [f"{a:3}{b:3}{order:3}  0  0  0" for a, b, order in bonds]
    Path(path).write_text("\n".join([*lines, "M  END", "$$$$", ""]))


@pytest.fixture
def paths():
    """A path of ten vertices, against two of five with one odd label or direction for each variant to stumble on."""
    Path("set/inner").mkdir(parents=True)
    write_arg("set/inner/paths.A07", [0] * 10, {(v, v + 1): 0 for v in range(9)})
    arcs = {(0, 1): 0, (1, 2): 1, (2, 3): 0, (3, 4): 0, (5, 6): 0, (7, 6): 0, (7, 8): 0, (8, 9): 0}
    write_arg("set/inner/paths.B07", [1, *[0] * 8, 1], arcs)
    lines = [["name", *PATHS_ANSWERS], ["paths_07", *map(str, PATHS_ANSWERS.values())]]
    Path("known.tsv").write_text("".join("\t".join(line) + "\n" for line in lines))
    return "known.tsv", "--mcs", "--instances", "set"


@pytest.fixture
def small():
    """A triangle and a path of three vertices, which have an edge in common."""
    write_lad("triangle.lad", 3, [(0, 1), (1, 2), (0, 2)])
    write_lad("path.lad", 3, [(0, 1), (1, 2)])
    return "triangle.lad", "path.lad", "--mcs"


@pytest.fixture
def molecules():
    """Cyclopropanol and propanal share the two bonds of a chain of carbons: their C-O bonds differ in order."""
    write_molfile("ring.sdf", "HCCCO", [(1, 2, 1), (2, 3, 1), (3, 4, 1), (4, 2, 1), (4, 5, 1)])
    write_molfile("chain.sdf", "CCCOH", [(1, 2, 1), (2, 3, 1), (3, 4, 2), (1, 5, 1)])
    Path("molecules.tsv").write_text("name\tfirst\tsecond\nring|chain\tring.sdf\tchain.sdf\n")
    return "molecules.tsv", "--mcs"


def test_a_table_is_solved_in_every_variant_by_both_methods(paths):
    result = bench(*paths, "--variant", "all", "--method", "split", "--method", "clique")
    assert result.stdout.count("gss: 1 of 1 solved (0 with no known answer to compare), 0 wrong") == 12
    for variant, answer in PATHS_ANSWERS.items():
        for method in ("split", "clique"):
            assert rows(f"{variant}-{method}")["paths_07", "gss"]["size"] == str(answer)


@pytest.mark.parametrize("answer", [8, 10])
def test_our_answer_must_be_the_known_one(paths, answer):
    Path("other.tsv").write_text(f"name\tplain\npaths_07\t{answer}\n")
    bench("set", "--mcs", "--answers", "other.tsv", status=1)
    assert rows("plain-auto")["paths_07", "gss"]["status"] == "wrong"


def test_the_public_pairs_have_their_answers_in_the_project(paths):
    for side in "AB":
        Path(f"set/inner/paths.{side}07").rename(f"set/mcs30_r02_s10.{side}02")
    bench("set", "--mcs", status=1)
    assert rows("plain-auto")["mcs30_r02_s10_02", "gss"]["known"] == "8"


@pytest.mark.parametrize(
    ("variant", "size", "mapping", "status"),
    [
        ("plain", 2, "(0 -> 0) (2 -> 2)", "solved"),
        ("plain", 3, "(0 -> 0) (2 -> 2)", "wrong"),
        ("plain", 2, "(0 -> 0) (2 -> 0)", "wrong"),
        ("plain", 2, "(0 -> 0) (2 -> 10)", "wrong"),
        ("plain", 2, "(0 -> 0) (2 -> 1)", "wrong"),
        ("connected", 2, "(0 -> 0) (2 -> 2)", "wrong"),
        ("vertex_labelled", 1, "(0 -> 0)", "wrong"),
        ("vertex_labelled", 2, "(1 -> 1) (2 -> 2)", "solved"),
        ("labelled", 2, "(1 -> 1) (2 -> 2)", "wrong"),
        ("labelled", 2, "(6 -> 6) (7 -> 7)", "solved"),
        ("labelled_directed", 2, "(6 -> 6) (7 -> 7)", "wrong"),
    ],
)
def test_our_mapping_must_be_a_common_subgraph(paths, variant, size, mapping, status):
    fake = fake_gss(f"echo 'size = {size}'; echo 'mapping = {mapping}'")
    bench("set", "--mcs", "--variant", variant, GSS_BIN=fake, status=int(status == "wrong"))
    assert rows(f"{variant}-auto")["paths_07", "gss"]["status"] == status


def test_the_methods_must_agree_where_no_answer_is_known(small):
    fake = fake_gss(f'case "$*" in *split*) exec "{GSS}" "$@";; esac; echo "size = 1"; echo "mapping = (0 -> 0)"')
    result = bench(*small, "--method", "split", "--method", "clique", GSS_BIN=fake, status=1)
    assert "gss calls 1 the optimum, but another run found 2" in result.stderr


def test_a_suite_is_run_beside_the_peers_that_can_answer(paths):
    mcsplit = script("mcsplit", 'echo "$*" >> calls; [ "$2" = -c ] && echo Solution size 5 || echo Solution size 9')
    rrsplit = script("rrsplit", "echo '#2: 9 1234 0'")
    Path("suite.txt").write_text("# one pair\npaths_07\n")
    words = ["suite.txt", "--mcs", "--answers", "known.tsv", "--variant", "plain", "--variant", "connected"]
    words += ["--peer", f"mcsplit={mcsplit}", "--peer", f"rrsplit={rrsplit}", "--peer", "glasgow=/absent"]
    result = bench(*words)
    assert "glasgow is absent" in result.stderr
    assert "rrsplit is left out" in result.stderr
    assert result.stdout.count("fastest peer / gss: geometric mean") == 2
    assert [row["status"] for row in rows("plain-auto").values()] == ["solved"] * 3
    assert [row["status"] for row in rows("connected-auto").values()] == ["solved"] * 2

    bench(*words)
    files = " ".join(str(Path(f"set/inner/paths.{side}07").resolve()) for side in "AB")
    assert Path("calls").read_text() == f"-q min_max {files}\n-q -c min_max {files}\n"


@pytest.mark.parametrize(("size", "agreed", "status"), [(1, 0, 0), (2, 1, 0), (3, 0, 1)])
def test_a_peer_is_compared_with_us_where_no_answer_is_known(small, size, agreed, status):
    peer = script("rrsplit", f"[ $2 = -l ] && echo '#2: {size} 5 0'")
    Path("suite.txt").write_text("triangle.lad path.lad\n")
    result = bench("suite.txt", "--mcs", "--peer", f"rrsplit={peer}", status=status)
    assert f"rrsplit agrees with gss on {agreed} of the 1 that both solved" in result.stdout
    assert "| triangle-path | 2 |" in result.stdout


def test_brief_runs_are_repeated_more_often_with_nothing_in_between(small):
    peer = script("rrsplit", "cat /proc/$PPID/cmdline > parent; echo >> calls; echo '#2: 2 5 0'")
    bench(*small, "--peer", f"rrsplit={peer}", "--repeat", 3)
    assert Path("calls").read_text() == "\n" * 15
    assert "benchmark" in Path("parent").read_text().split("\0")


def test_runs_past_the_limit_count_as_the_limit():
    chance = random.Random(1)
    for name in ("a.lad", "b.lad"):
        write_lad(name, 100, [edge for edge in combinations(range(100), 2) if chance.random() < 0.5])
    bench("a.lad", "b.lad", "--mcs", "--timeout", 0.3, "--peer", f"mcsplit={script('mcsplit', 'sleep 1000')}")
    assert [(row["status"], float(row["solve_s"])) for row in rows("plain-auto").values()] == [("timeout", 0.3)] * 2


@pytest.mark.parametrize("variant", ["plain", "connected"])
def test_answers_are_proved_and_checked(paths, variant):
    peer = script("glasgow", f'exec "{GSS}" mcs "$@"')
    result = bench(*paths, "--variant", variant, "--checked", "--peer", f"glasgow={peer}")
    assert "checked: peer / gss: geometric mean" in result.stdout
    assert [row["proof_status"] for row in rows(f"{variant}-auto").values()] == ["verified"] * 2


def test_proving_and_checking_share_one_limit(small):
    peer = script("glasgow", '[ "$5" = --prove ] && echo slow > "$6.pbp" && sleep 1; echo "size = 2"')
    checker = script("checker", f'grep -qx slow "$2" && sleep 1000; exec "{veripb()}" "$@"')
    bench(*small, "--checked", "--timeout", 2, "--peer", f"glasgow={peer}", VERIPB=checker)
    row = rows("plain-auto")["triangle-path", "glasgow"]
    assert row["proof_status"] == "timeout"
    assert float(row["prove_s"]) + float(row["check_s"]) == pytest.approx(2, abs=1e-3)


def test_a_proof_for_other_graphs_is_rejected(small):
    fake = fake_gss(f'[ "$1" = verify ] && exec "{GSS}" verify "$2" "$3" "$3"; exec "{GSS}" "$@"')
    bench(*small, "--checked", GSS_BIN=fake, status=1)
    assert rows("plain-auto")["triangle-path", "gss"]["proof_status"] == "rejected"


def test_molecules_are_compared_by_bonds_beside_rdkit(molecules):
    python = script("python", "echo 'status = true'; echo 'edges = 2'; echo 'call_seconds = 0.25'")
    result = bench(*molecules, "--checked", "--timeout", 10, "--peer", f"rdkit={python}")
    assert "| pair | edges | gss | rdkit | rdkit call alone |" in result.stdout
    assert "| ring&#124;chain | 2 |" in result.stdout
    assert "rdkit agrees with gss on 1 of the 1" in result.stdout
    assert rows("bonds-auto")["ring|chain", "gss"]["proof_status"] == "verified"
    assert float(rows("bonds-auto")["ring|chain", "rdkit"]["call_s"]) == 0.25


def test_a_stopped_findmcs_is_not_compared(molecules):
    python = script("python", "echo 'status = aborted'; echo 'edges = 1'")
    assert "agrees" not in bench(*molecules, "--peer", f"rdkit={python}").stdout
    assert rows("bonds-auto")["ring|chain", "rdkit"]["status"] == "timeout"


def test_a_python_without_rdkit_is_an_absent_peer(molecules):
    assert "rdkit is absent" in bench(*molecules, "--peer", f"rdkit={sys.executable} -I -S").stderr


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["suite.txt"], "suite.txt:2: no pair 'absent_00'"),
        (["long.txt"], "long.txt:1: expected a pair's name, or two paths"),
        (["bad.tsv"], "bad.tsv:2: expected a column 'name', and whole numbers"),
        (["path.lad"], "needs a second graph"),
        (["path.lad", "cut.lad"], "cut.lad: cut short"),
        (["path.lad", "stray.lad"], "stray.lad: an edge ends at 5"),
        (["path.lad", "ring.sdf"], "one kind of file"),
        (["path.lad", "path.lad", "--variant", "labelled"], "LAD files have no variant 'labelled'"),
    ],
)
def test_bad_input_is_named(small, molecules, words, message):
    Path("suite.txt").write_text("\nabsent_00\n")
    Path("long.txt").write_text("a b c\n")
    Path("bad.tsv").write_text("name\tplain\nx\tmany\n")
    Path("cut.lad").write_text("2\n1 1\n")
    Path("stray.lad").write_text("1\n1 5\n")
    assert message in bench(*words, "--mcs", status=2).stderr
