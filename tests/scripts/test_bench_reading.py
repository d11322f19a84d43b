from pathlib import Path

from programs import BIN, ROOT, run, script


def bench(*words, status=0):
    return run(*words, program=ROOT / "scripts" / "bench-reading", env={"GSS_BIN": str(BIN)}, status=status)


def test_each_list_is_timed_beside_the_peer():
    peer = script("python", 'echo 2.5 "$(wc -l < "$4")"')
    rows = bench("--edges", 100, "--repeat", 1, "--igraph", peer).stdout.splitlines()[2:]
    assert [row.split(" | ")[1::3] for row in rows] == 3 * [["10", "2.50"], ["100", "2.50"]]
    assert "igraph failed" in bench("--edges", 100, "--igraph", script("python", "echo 2.5 7"), status=2).stderr


def test_a_folder_is_checked_against_its_table():
    Path("g.csv").write_text("a,b\n")
    table = "file\tformat\tvertices\tedges\tdirected\tloops\ng.csv\tcsv\t2\t{}\tfalse\t0\n"
    Path("expected.tsv").write_text(table.format(1))
    assert "1 with listed figures, 0 misread" in bench("--check", ".").stdout
    Path("expected.tsv").write_text(table.format(2))
    Path("cut.clq").write_text("p edge 2 1\n")
    report = bench("--check", ".", status=1).stdout
    assert "edges is 1, not 2" in report
    assert "cut.clq:1: the file is cut short" in report
