import json
import shutil
import signal
from pathlib import Path

import pytest
from programs import (
    ASPIRIN,
    KELLER4,
    ROOT,
    SANITISED,
    files,
    finish,
    generate,
    keys,
    run,
    script,
    start,
    veripb,
    wait_until,
)
from runs import SlowChecker, events, identities

HAMMING = ROOT / "instances" / "hamming6-4.clq"
STORED = ROOT / "tests" / "verify" / "stored"


def pieces(*words, graph=KELLER4, **options):
    return run("clique", graph, "--pieces", 12, *words, **options)


def test_a_certificate_has_a_manifest_pieces_and_a_cover_and_no_whole_model():
    run("clique", KELLER4, "--prove", "p")
    result = keys(pieces("--prove", "p"))
    count = int(result["pieces"])
    assert (count >= 12, result["omega"], result["proof_manifest"], result["proof_kept"]) == (
        True,
        "11",
        "p.json",
        "true",
    )
    assert files() == ["p.json", "p.pieces"]
    names = {f"{stem}.{kind}" for stem in [*range(1, count + 1), "cover"] for kind in ("opb", "pbp")}
    assert {path.name for path in Path("p.pieces").iterdir()} == {*names, "state"}
    assert "s VERIFIED UNSATISFIABLE" in run("p.pieces/1.opb", "p.pieces/1.pbp", program=veripb()).stdout
    shown = keys(run("verify", "p", KELLER4, "--threads", 2))
    assert (shown["pieces"], shown["statement"]) == (str(count), "the largest clique has size 11")


def test_one_thread_repeats_a_run_exactly():
    for name in "pq":
        pieces("--prove", name)
    assert Path("p.json").read_text() == Path("q.json").read_text()


def test_pieces_that_are_checked_and_not_kept_can_be_made_again():
    result = pieces("--verify", "--out", "run")
    assert (keys(result)["verified"], keys(result)["proof_kept"]) == ("true", "false")
    assert "checked and not kept" in result.stderr
    assert sorted(path.name for path in Path("run/proof.pieces").iterdir()) == ["cover.opb", "cover.pbp", "state"]
    assert "gss remake" in run("verify", "run/proof", KELLER4, status=1).stderr

    shutil.rmtree("run/proof.pieces")
    manifest = Path("run/proof.json").read_text()
    assert keys(run("remake", "run/proof", KELLER4, "--piece", 3))["pieces_written"] == "1"
    assert int(keys(run("remake", "run/proof", KELLER4))["pieces_written"]) == int(keys(result)["pieces"]) - 1
    assert Path("run/proof.json").read_text() == manifest
    assert keys(run("verify", "run/proof", KELLER4))["verified"] == "true"
    assert "no piece 999" in run("remake", "run/proof", KELLER4, "--piece", 999, status=2).stderr


def test_without_a_folder_nothing_is_left(tmp_path):
    assert keys(pieces("--verify", env={"TMPDIR": str(tmp_path)}))["verified"] == "true"
    assert files() == []


def test_the_disk_limit_is_kept_by_cutting_again():
    graph = generate("g.clq", "random", 130, 0.8)
    whole = int(keys(run("clique", graph, "--pieces", 1, "--prove", "whole"))["proof_bytes"])
    limit = whole // 3
    measure = f'cat run/*/unfinished-* 2>/dev/null | wc -c >> used; exec "{veripb()}" "$@"'
    words = ["--pieces", 1, "--verify", "--out", "run", "--disk-limit", limit]
    result = keys(run("clique", graph, *words, env={"VERIPB": script("measuring", measure)}))
    assert (result["verified"], int(result["proof_bytes"]) > limit) == ("true", True)
    assert events("run/proof.pieces", "too_large")
    assert 0 < max(map(int, Path("used").read_text().split())) <= limit


def test_a_disk_limit_that_cannot_be_kept_is_an_error_and_loses_nothing():
    assert "disk limit is too low" in run("mcs", ASPIRIN, ASPIRIN, "--verify", "--disk-limit", 100, status=3).stderr
    assert "higher one" in pieces("--prove", "p", "--disk-limit", "500kB", status=3).stderr
    assert sum(path.stat().st_size for path in Path("p.pieces").glob("[0-9]*")) <= 500_000
    assert int(keys(pieces("--prove", "p", "--disk-limit", "1GiB"))["pieces_reused"]) > 0
    assert "a size such as" in pieces("--disk-limit", "lots", status=2).stderr


def test_compressed_pieces_are_smaller_and_verify():
    result = keys(pieces("--prove", "p", "--compress"))
    assert sum(path.stat().st_size for path in Path("p.pieces").glob("*.zst")) < int(result["proof_bytes"]) / 2
    assert not Path("p.pieces/1.pbp").exists()
    assert keys(run("verify", "p", KELLER4))["verified"] == "true"
    Path("p.pieces/1.pbp.zst").write_bytes(Path("p.pieces/1.pbp.zst").read_bytes()[:-9])
    assert "1.pbp.zst" in run("verify", "p", KELLER4, status=1).stderr


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGINT])
def test_a_run_that_is_started_again_does_only_what_is_left(how):
    checker = SlowChecker()
    words = ["clique", KELLER4, "--pieces", 30, "--prove", "p", "--verify"]
    process = start(*words, env=checker.env)
    wait_until(lambda: len(events("p.pieces", "proved")) >= 5)
    assert "another run is using" in run(*words, status=2).stderr
    process.send_signal(how)
    stopped = finish(process, -how if how == signal.SIGKILL else 0)
    if how == signal.SIGINT:
        bounds = {key: keys(stopped)[key] for key in ("status", "lower_bound", "upper_bound")}
        assert (bounds["status"], bounds["lower_bound"]) == ("aborted", "11")
        assert bounds.items() <= keys(run("verify", "p", KELLER4)).items()
    finished = identities("p.pieces")
    with Path("p.pieces/state").open("a") as state:
        state.write('12345 {"event":"prov')

    result = keys(run(*words, env=checker.env))
    assert (result["verified"], int(result["pieces_reused"])) == ("true", len(finished))
    assert {checker.times_checked()[piece] for piece in finished} == {1}
    assert not Path("p.opb").exists()
    assert keys(run("verify", "p", KELLER4))["omega"] == "11"


def test_a_later_check_and_a_damaged_state_cost_only_what_they_must():
    count = keys(pieces("--prove", "p"))["pieces"]
    assert keys(pieces("--prove", "p", "--verify"))["pieces_reused"] == count
    assert "rejects" in pieces("--prove", "q", "--verify", env={"VERIPB": script("no", "exit 1")}, status=1).stderr
    assert not Path("q.json").exists()

    lines = Path("p.pieces/state").read_text().splitlines(keepends=True)
    third = [i for i, line in enumerate(lines) if '"proved"' in line][2]
    lines[third] = lines[third].replace('"bound":11', '"bound":10')
    Path("p.pieces/state").write_text("".join(lines))
    assert keys(pieces("--prove", "p"))["pieces_reused"] == "2"
    assert keys(run("verify", "p", KELLER4))["verified"] == "true"


def test_a_folder_of_another_graph_or_question_is_refused_and_stays_whole():
    pieces("--prove", "p")
    for words, graph in [
        ([], HAMMING),
        (["--decide", 12], KELLER4),
        (["--complement"], KELLER4),
        (["--maximal"], KELLER4),
    ]:
        assert "another graph or question" in pieces("--prove", "p", *words, graph=graph, status=2).stderr
    assert keys(run("verify", "p", KELLER4))["verified"] == "true"
    for weight, status in [(2, 0), (3, 2)]:
        Path("w.clq").write_text(f"p edge 2 1\nn 1 {weight}\ne 1 2\n")
        pieces("--prove", "w", "--weighted", graph="w.clq", status=status)
    Path("mine.pieces").mkdir()
    Path("mine.pieces/1.opb").write_text("mine")
    assert "not the state of a run" in pieces("--prove", "mine", status=2).stderr


def test_a_hard_search_is_cut_and_a_timeout_certifies_its_bounds():
    hard = generate("hard.clq", "random", 300, 0.9)
    result = keys(pieces("--prove", "p", "--verify", "--timeout", 1.5, graph=hard))
    assert (result["status"], result["verified"]) == ("aborted", "true")
    assert SANITISED or int(result["pieces"]) > 100
    assert keys(run("verify", "p", hard))["upper_bound"] == result["upper_bound"]


def test_a_yes_gets_an_ordinary_certificate_and_a_listing_has_no_repeats():
    assert keys(run("subgraph", HAMMING, KELLER4, "--pieces", 4, "--prove", "p", "--verify"))["proof_log"] == "p.pbp"
    *listed, summary = pieces(
        "--maximal", "--print-all-solutions", "--json", "--verify", graph=HAMMING
    ).stdout.splitlines()
    assert len(set(listed)) == len(listed) == json.loads(summary)["solution_count"] == 464


@pytest.mark.parametrize(
    ("name", "graphs", "statement"),
    [
        ("optimum", ["petersen.clq"], "the largest clique has size 2"),
        ("weighted", ["weighted.clq"], "the heaviest clique has weight"),
        ("maximal", ["petersen.clq"], "there are exactly 15 maximal cliques"),
        ("common", ["kite.csv", "house.csv"], "the largest common induced subgraph has"),
        ("embeddings", ["corner.csv", "house.csv"], "the number of embeddings"),
    ],
)
def test_stored_certificates_in_pieces_are_accepted(name, graphs, statement):
    result = run("verify", STORED / "v1" / "pieces" / name, *(STORED / graph for graph in graphs))
    assert keys(result)["statement"].startswith(statement)


def test_a_stored_run_goes_on():
    shutil.copytree(STORED / "v1" / "pieces" / "optimum.pieces", "p.pieces")
    Path("p.pieces/2.pbp").unlink()
    result = keys(run("clique", STORED / "petersen.clq", "--pieces", 3, "--prove", "p", "--verify"))
    assert (result["verified"], int(result["pieces_reused"])) == ("true", int(result["pieces"]) - 1)


def test_a_merged_cube_is_searched_again_before_it_is_proved():
    run("clique", KELLER4, "--pieces", 4, "--prove", "p")
    proved, merged = ({event["node"] for event in events("p.pieces", kind)} for kind in ("proved", "merged"))
    assert proved & merged
    assert proved <= {event["node"] for event in events("p.pieces", "searched")}
