import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from benchmark import table
from benchmark.results import Row
from programs import BIN, KELLER4, generate, script
from running_bench import bench, rows


@pytest.fixture
def folder():
    Path("set/inner").mkdir(parents=True)
    generate("set/hamming6-4.clq.gz", "hamming", 6, 4)
    generate("set/inner/johnson8-4-4.clq.b", "johnson", 8, 4, 4)
    return "set"


def test_a_folder_is_solved_proved_checked_and_drawn(folder):
    result = bench(folder, "--checked", "--peer", "momc=/absent/momc", "--peer", f"glasgow={BIN}/glasgow_clique_solver")
    assert "momc is absent" in result.stderr
    assert "is gss's own" in result.stderr
    assert "gss: 2 of 2 solved (0 with no known answer to compare), 2 verified, 0 wrong" in result.stdout
    row = rows()["johnson8-4-4", "gss"]
    assert (row["omega"], row["known"], row["proof_status"]) == ("14", "14", "verified")
    for column in ("solve_s", "prove_s", "check_s", "proof_bytes", "solve_mb", "prove_mb", "check_mb"):
        assert float(row[column]) > 0
    assert ElementTree.parse("out/cactus.svg").getroot().tag.endswith("svg")


def test_a_second_run_does_only_what_is_left(folder):
    peer = script("momc", 'echo ran >> calls; grep -q "p edge 64 704" "$1" && echo Max_CLQ 4 || echo Max_CLQ 13')
    Path("suite.txt").write_text("# one graph\nhamming6-4.clq.gz\n")
    bench("suite.txt", "--instances", folder, "--peer", f"momc={peer}")
    first = rows()
    bench(folder, "--peer", f"momc={peer}")
    assert Path("calls").read_text() == "ran\n" * 2
    assert first.items() < rows().items()
    assert [rows()[name, "momc"]["status"] for name in ("hamming6-4", "johnson8-4-4")] == ["solved", "wrong"]
    assert "another timeout" in bench(folder, "--timeout", 5, status=2).stderr


def test_results_without_the_later_columns_are_taken_up(folder):
    Path("out").mkdir()
    Path("out/results.csv").write_text("instance,solver,status,omega,known,solve_s\nhamming6-4,gss,solved,4,4,7.5\n")
    assert "| hamming6-4 | 4 | 7.500 |" in bench(folder).stdout
    assert [row["omega"] for row in rows().values()] == ["4", "14"]


@pytest.mark.parametrize(
    ("answer", "status"), [("11\tproved", 0), ("10\tproved", 1), ("12\tproved", 1), ("10\tbest-known", 0)]
)
def test_our_answer_must_be_the_known_one(answer, status):
    Path("answers.tsv").write_text(f"file\tanswer\tstatus\nkeller4.clq\t{answer}\n")
    bench(KELLER4, "--answers", "answers.tsv", status=status)
    assert rows()["keller4", "gss"]["status"] == ("wrong" if status else "solved")


def test_an_independent_set_file_is_complemented():
    shutil.copy(KELLER4, "k.mis")
    bench(".")
    assert rows()["k", "gss"]["omega"] == "15"


def test_runs_past_the_limit_count_as_the_limit():
    generate("hard.clq", "random", 400, 0.9)
    bench("hard.clq", "--timeout", 0.5, "--peer", f"momc={script('momc', 'sleep 1000')}")
    assert [(row["status"], float(row["solve_s"])) for row in rows().values()] == [("timeout", 0.5)] * 2


def test_a_name_stays_text_in_the_tables():
    generate("=1+2|<b>.clq", "johnson", 8, 2, 4)
    bench(".")
    bench(".")
    assert list(rows()) == [("'=1+2|<b>", "gss")]
    assert "| =1+2&#124;&#60;b&#62; |" in Path("out/ratios.md").read_text()


def test_bad_input_is_named_by_file_and_line():
    Path("suite.txt").write_text("\nabsent.clq\n")
    assert "suite.txt:2: no file 'absent.clq'" in bench("suite.txt", status=2).stderr
    Path("g.clq").write_text("p edge 2 1\ne 1 3\n")
    assert "g.clq:2: not a valid" in bench("g.clq", status=2).stderr


def test_ratios_take_the_fastest_right_peer_graph_by_graph():
    def graph(name, *times):
        solvers = ("gss", "momc", "clisat")
        return {s: Row(name, s, status, solve_s=t) for s, (status, t) in zip(solvers, times, strict=True)}

    text = table.render(
        {
            "a": graph("a", ("solved", 1), ("solved", 2), ("solved", 5)),
            "b": graph("b", ("solved", 1), ("wrong", 0.1), ("timeout", 8)),
            "c": graph("c", ("timeout", 8), ("timeout", 8), ("timeout", 8)),
        },
        ["gss", "momc", "clisat"],
    )
    assert "geometric mean 4.00 over 2 graphs, from 2.00 (a) to 8.00 (b)" in text
    assert "| wrong | >8.000 | >8.00 |" in text
