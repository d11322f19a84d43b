import gzip
from pathlib import Path

import pytest
from programs import files, generate, keys, run

SQUARE = "c all four clauses, and one more\np cnf 4 5\n1 2 0\n-1 2 0\n1 -2 0 -1\n-2 0\n3 4 0\n"


def binary(text):
    def number(value):
        return bytes([value]) if value < 128 else bytes([value % 128 + 128]) + number(value // 128)

    steps = [line.split() for line in text.splitlines()]
    return b"".join(
        (b"d" if step[0] == "d" else b"a") + b"".join(number(2 * abs(int(w)) + (int(w) < 0)) for w in step if w != "d")
        for step in steps
    )


def expect_lrat(formula, lrat):
    """Checks hints by their definition."""
    rows = [line.split() for line in Path(formula).read_text().splitlines()[1:]]
    clauses = {i: set(map(int, row[:-1])) for i, row in enumerate(rows, 1)}
    for number, *rest in map(str.split, Path(lrat).read_text().splitlines()):
        if rest[0] == "d":
            for gone in rest[1:-1]:
                del clauses[int(gone)]
            continue
        end = rest.index("0")
        false = set(clauses.setdefault(int(number), set(map(int, rest[:end]))))
        *units, conflict = map(int, rest[end + 1 : -1])
        for hint in units:
            (unit,) = clauses[hint] - false
            false.add(-unit)
        assert conflict < int(number)
        assert clauses[conflict] <= false
    assert clauses[int(number)] == set()


@pytest.fixture
def exported():
    run("colour", generate("m.clq", "mycielski", 5), "--export", "e")
    return Path("e.drat").read_text()


@pytest.mark.parametrize("family", [["mycielski", 5], ["keller", 3], ["random", 4, 0], ["random", 40, 0.4]])
def test_an_export_is_a_refutation_as_drat_and_as_lrat(family):
    run("colour", generate("g.clq", *family), "--export", "e")
    assert keys(run("drat", "e.cnf", "e.drat"))["verified"] == "true"
    expect_lrat("e.cnf", "e.lrat")


def test_a_yes_exports_only_the_formula_and_leaves_no_earlier_proof(exported):
    assert "only the formula" in run("colour", "m.clq", "--decide", 5, "--export", "e").stderr
    assert files() == ["e.cnf", "m.clq"]


def test_text_binary_and_compressed_proofs_trim_alike(exported):
    Path("b.drat").write_bytes(binary(exported))
    Path("z.drat").write_bytes(gzip.compress(binary(exported)))
    Path("w.drat").write_text("c a comment\r\n" + exported.replace("\n", "\r\n"), encoding="utf-16", newline="")
    results = [keys(run("drat", "e.cnf", f"{name}.drat", "--lrat", f"{name}.out")) for name in "ebzw"]
    assert all(result == results[0] for result in results)
    assert len({Path(f"{name}.out").read_text() for name in "ebzw"}) == 1
    expect_lrat("e.cnf", "b.out")


def test_the_core_and_the_lemmas_are_a_refutation_of_their_own():
    Path("f.cnf").write_text(SQUARE)
    Path("f.drat").write_text("-3 0\n2 0\n0\n")
    assert keys(run("drat", "f.cnf", "f.drat", "--core", "core", "--lemmas", "lemmas"))["core_clauses"] == "4"
    assert "3" not in Path("core").read_text() + Path("lemmas").read_text()
    run("drat", "core", "lemmas")


def test_a_damaged_proof_is_refused_and_nothing_is_written(exported):
    lines = exported.splitlines(keepends=True)
    damaged = {
        "without a conflict": "".join(lines[: len(lines) // 2]).encode(),
        "neither RUP nor RAT": "".join(line for i, line in enumerate(lines) if i % 3 or i > 60).encode(),
        "bad:2: expected a number": b"1 2 0\n1 x 0\n",
        "cut short within": binary(exported)[:-1] + b"\x05",
        "byte 3": b"a\x02\x00x",
        "a variable is not from": b"a\xff\xff\xff\xff\xff\xff\x00",
    }
    for cause, data in damaged.items():
        Path("bad").write_bytes(data)
        result = run("drat", "e.cnf", "bad", "--lrat", "out", status=1)
        assert cause in result.stderr
        assert keys(result)["verified"] == "false"
        assert not Path("out").exists()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "f.cnf:1: the file has no line 'p cnf"),
        ("1 2 0\n", "f.cnf:1: expected 'p cnf"),
        ("p cnf 2 1\n1 3 0\n", "f.cnf:2: expected a number from -2 to 2"),
        ("p cnf 2 2\n1 2 0\n-1", "1 whole clauses, but declares 2"),
    ],
)
def test_a_bad_formula_is_bad_input(text, cause):
    Path("f.cnf").write_text(text)
    assert cause in run("drat", "f.cnf", "/dev/null", status=2).stderr
