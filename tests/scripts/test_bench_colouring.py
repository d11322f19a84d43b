import os
import sys
from pathlib import Path

from programs import BIN, ROOT, generate, run, script


def bench(*words, status=0):
    environment = {
        "GSS_BIN": str(BIN),
        "PYTHONPATH": str(ROOT / "scripts"),
        "PATH": f"{Path.cwd()}:{os.environ['PATH']}",
    }
    return run("-m", "benchmark.colouring", *words, program=sys.executable, env=environment, status=status)


def table(answer):
    generate("g.clq", "mycielski", 4)
    Path("answers.tsv").write_text(f"file\tanswer\ng.clq\t{answer}\nopen.clq\t\n")
    return "answers.tsv"


def test_an_answer_is_certified_and_compared_with_the_table():
    assert "certified: 1 of 1" in bench("table", table(4)).stdout
    assert "gss has 4, and the table has 5" in bench("table", table(5), status=1).stderr


def test_the_peer_gets_the_direct_encoding_and_must_refute_it():
    script("cadical", 'cp "$2" given.cnf; exit 10')
    assert "CaDiCaL does not refute" in bench("table", table(4), "--peers", status=1).stderr
    assert Path("given.cnf").read_text().startswith(f"p cnf {11 * 3} {11 + 20 * 3 + 2}\n")


def test_each_method_trims():
    table(4)
    rows = bench("trim", "g.clq", 3, "--seed", 1).stdout.splitlines()[2:]
    assert [row.split(" | ")[2:5] for row in rows] == [["11", "20", "yes"]] * 3
