import sys
from pathlib import Path

import pytest
from programs import BIN, ROOT, run, script


def bench(*words, status=0):
    environment = {"GSS_BIN": str(BIN), "PYTHONPATH": str(ROOT / "scripts")}
    words = ("-m", "benchmark.clique_family", *words, "--repeat", 1)
    return run(*words, program=sys.executable, env=environment, status=status)


def table(answer):
    Path("g.clq").write_text("p edge 4 4\nn 4 7\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n")
    Path("answers.tsv").write_text(f"file\tanswer\ng.clq\t{answer}\n")
    return "answers.tsv"


@pytest.mark.parametrize(("question", "answer"), [("sparse", 3), ("weighted", 8), ("maximal", 2)])
def test_an_answer_is_certified_and_compared_with_the_table(question, answer):
    row = bench(question, table(answer), "--certify", 100, "--certify-below", 100).stdout.splitlines()[2]
    name, found, solved, certified = row.strip("| ").split(" | ")
    assert (name, int(found)) == ("g", answer)
    assert min(float(solved), float(certified)) > 0
    assert f"and the table {answer + 1}" in bench(question, table(answer + 1), status=1).stderr


def test_a_peer_counts_only_if_it_is_present_and_agrees():
    right = script("right", "grep -c '^[23],3$\\|^3,2$'")
    peers = [f"trimble-bits={right}", f"trimble-lists={script('wrong', 'echo 9')}", "qc-tomita=absent"]
    result = bench("maximal", table(2), *(f"--peer={peer}" for peer in peers))
    assert "trimble-bits / gss:" in result.stdout
    assert "trimble-lists is left out: it answers 9" in result.stderr
    assert "qc-tomita is absent" in result.stderr
