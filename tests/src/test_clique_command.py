import json
import re
import resource
import subprocess
from pathlib import Path

import pytest
from benchmark import dimacs, process
from programs import BIN, GSS, KELLER4, ROOT, SANITISED, files, generate, keys, run, veripb

GLASGOW = BIN / "glasgow_clique_solver"


def test_a_script_for_the_glasgow_solver_works_unchanged():
    answer = keys(run(KELLER4, "--prove", "proof", "--timeout", "0", "--format=dimacs", program=GLASGOW))
    assert list(answer)[:7] == ["hostname", "commandline", "started_at", "file", "proof_model", "proof_log", "status"]
    assert (answer["status"], answer["omega"], answer["proof_log"]) == ("true", "11", "proof.pbp")
    assert int(answer["nodes"]) > 0
    assert int(answer["runtime"]) >= 0
    clique = [int(word) for word in answer["clique"].split()]
    assert len(clique) == 11
    assert dimacs.read(KELLER4).is_clique(clique)
    for log in ("proof.pbp", "proof.log"):
        assert "s VERIFIED BOUNDS 160 <= obj <= 160" in run("proof.opb", log, program=veripb()).stdout
    assert keys(run("verify", "proof", KELLER4))["statement"] == "the largest clique has size 11"


@pytest.mark.parametrize("flag", ["--colour-ordering=sorted", "--restarts-constant=100", "--geometric-restarts=1.5"])
def test_a_tuning_flag_of_the_glasgow_solver_gets_one_notice(flag):
    result = run("--graph-file", KELLER4, flag, "--input-order", program=GLASGOW)
    assert keys(result)["omega"] == "11"
    assert re.fullmatch(rf"notice: {flag.split('=')[0]} .*no effect here\n", result.stderr)


def test_only_verbose_proofs_have_comments():
    run("clique", KELLER4, "--prove", "quiet")
    assert keys(run("clique", KELLER4, "--prove", "loud", "--verbose-proofs", "--verify"))["verified"] == "true"
    assert "%" not in Path("quiet.pbp").read_text()
    assert "% with vertices" in Path("loud.pbp").read_text()


def test_decide_asks_for_at_least_that_many():
    yes = keys(run("clique", KELLER4, "--decide", 9, "--verify"))
    no = keys(run("clique", KELLER4, "--decide", 12, "--verify"))
    assert (yes["status"], yes["omega"], yes["verified"]) == ("true", "9", "true")
    assert (no["status"], no["verified"]) == ("false", "true")
    assert "omega" not in no


def test_json_has_the_same_keys_as_the_text():
    words = ("clique", KELLER4, "--complement", "--verify", "--prove", "p")
    answer = json.loads(run(*words, "--json").stdout)
    assert list(answer) == list(keys(run(*words)))
    assert (answer["status"], answer["omega"], answer["verified"]) == ("solved", 15, True)
    assert dimacs.read(KELLER4).complement().is_clique(answer["clique"])
    assert json.loads(run("clique", KELLER4, "--decide", 12, "--json").stdout)["status"] == "infeasible"


def test_names_stay_text_in_results():
    name = 'g\nomega = 9 ".csv'
    Path(name).write_text('plain,two words\n"a->b",plain\n"a->b",two words\nplain,plain\n')
    result = run("clique", name)
    assert keys(result)["clique"] == 'plain "two words" "a->b"'
    assert keys(result)["omega"] == "3"
    assert "loops are ignored: 1" in result.stderr
    answer = json.loads(run("clique", name, "--json").stdout)
    assert (answer["file"], answer["clique"]) == (name, ["plain", "two words", "a->b"])


def test_a_graph_may_come_on_standard_input():
    with KELLER4.open() as graph:
        assert keys(run("clique", "-", stdin=graph))["omega"] == "11"


def test_verify_alone_leaves_no_files(tmp_path):
    answer = keys(run("clique", KELLER4, "--verify", env={"TMPDIR": str(tmp_path)}))
    assert answer["verified"] == "true"
    assert "proof_log" not in answer
    assert files() == []


def test_the_instruction_set_is_the_best_unless_forced():
    flags = set(Path("/proc/cpuinfo").read_text().split())
    best = "avx512" if {"avx512vbmi", "avx512_vpopcntdq"} <= flags else "avx2" if "avx2" in flags else "plain"
    assert keys(run("clique", KELLER4, env={"GSS_ISA": ""}))["isa"] == best
    assert keys(run("clique", KELLER4, env={"GSS_ISA": "plain"}))["isa"] == "plain"
    assert "must be plain, avx2 or avx512" in run("clique", KELLER4, env={"GSS_ISA": "mmx"}, status=2).stderr


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (None, "g.clq: cannot open: No such file or directory"),
        ("", "g.clq:1: the file is empty"),
        ("p edge 3 3\ne 1 2\n", "g.clq:2: the file is cut short"),
        ("p edge 3 1\ne 1 4\n", "g.clq:2: vertex 4 is above the 3 that line 1 declares"),
    ],
)
def test_a_bad_graph_gives_status_2_and_no_certificate(contents, message):
    if contents is not None:
        Path("g.clq").write_text(contents)
    result = run("clique", "g.clq", "--prove", "p", status=2)
    assert message in result.stderr
    assert result.stdout == ""
    assert set(files()) <= {"g.clq"}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "a command is needed"),
        (["cliques"], "no command 'cliques'"),
        (["clique"], "usage: gss clique GRAPH"),
        (["clique", KELLER4, KELLER4], "usage: gss clique GRAPH"),
        (["clique", KELLER4, "--weighted", "--maximal"], "--weighted finds one clique"),
        (["clique", KELLER4, "--maximal", "--all-maximum"], "--maximal contradicts --all-maximum"),
        (["clique", KELLER4, "--maximal", "--decide", "3"], "use --min-size"),
        (["clique", KELLER4, "--min-size", "3"], "--min-size needs --maximal"),
        (["clique", KELLER4, "--threads", "5000"], "threads must be at most 4096"),
        (["generate", "powerlaw", "3", "3"], "fewer than the vertices"),
        (["clique", KELLER4, "--dec", "3"], "--dec"),
        (["clique", KELLER4, "--decide", "-1"], "--decide must be a whole number"),
        (["clique", KELLER4, "--timeout", "nan"], "--timeout must be a number"),
        (["clique", KELLER4, "--order", "best"], "--order must be"),
        (["clique", KELLER4, "--format", "png"], "the format 'png'"),
        (["clique", KELLER4, "--prove", ""], "--prove needs a value"),
        (["clique", KELLER4, "--prove", "absent/p"], "absent/p.opb: cannot write"),
        (["generate", "cube", "3"], "no family 'cube'"),
        (["generate", "hamming", "3"], "usage: gss generate hamming LENGTH DISTANCE"),
        (["generate", "keller", "2", "--output", "g.png"], "cannot write this format"),
    ],
)
def test_bad_usage_gives_status_2(words, message):
    assert message in run(*words, status=2).stderr


@pytest.mark.parametrize("room", [0, 30_000, 200_000])
def test_a_full_disk_gives_status_3_and_keeps_the_earlier_certificate(room):
    small = generate("small.clq", "johnson", 8, 2, 4)
    run("clique", small, "--prove", "old")
    before = {name: Path(name).read_bytes() for name in files()}
    for name in ("old", "new"):
        result = run(
            *("clique", KELLER4, "--prove", name),
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
            status=3,
        )
        assert f"{name}.pbp: cannot write" in result.stderr
        assert {name: Path(name).read_bytes() for name in files()} == before


@pytest.mark.parametrize("part", ["opb", "pbp", "json"])
def test_no_space_for_any_one_file_gives_status_3_and_no_other_file(part):
    Path(f"p.{part}").symlink_to("/dev/full")
    assert "No space left on device" in run("clique", KELLER4, "--prove", "p", status=3).stderr
    assert files() == [f"p.{part}"]


def test_a_result_that_cannot_be_printed_gives_status_3():
    with open("/dev/full", "w") as full:
        assert "standard output: cannot write" in run("clique", KELLER4, stdout=full, status=3).stderr


def test_a_missing_checker_gives_status_3_before_the_search(tmp_path):
    hard = generate("hard.clq", "random", 500, 0.9)
    for env in ({"VERIPB": "/absent/veripb"}, {"VERIPB": "", "PATH": str(tmp_path), "HOME": str(tmp_path)}):
        assert "no proof checker" in run("clique", hard, "--verify", env=env, status=3).stderr


@pytest.mark.skipif(SANITISED, reason="the sanitisers' own memory dwarfs the program's")
def test_memory_stays_small_for_1500_vertices_and_for_a_long_proof():
    dense = generate("dense.clq.b", "random", 1500, 0.9)
    assert process.run([str(GSS), "clique", dense, "--timeout", "1"], 100).peak_mb < 100
    proving = process.run([str(GSS), "clique", generate("g.clq.b", "random", 1500, 0.25), "--prove", "p"], 100)
    assert Path("p.pbp").stat().st_size > 100e6
    Path("p.pbp").unlink()
    assert proving.peak_mb < 50


def test_the_manual_lists_every_option():
    manual = (ROOT / "docs" / "commands.md").read_text()
    for command in re.findall(r"^  ([a-z]+)  ", run("--help").stdout, re.MULTILINE):
        options = re.findall(r"^  (--[a-z0-9-]+)", run(command, "--help").stdout, re.MULTILINE)
        assert "--version" in options
        assert [option for option in options if f"`{option}" not in manual] == []
    assert run("--version").stdout == run("--version", program=GLASGOW).stdout != ""


def test_the_instances_are_what_their_script_generates(tmp_path):
    subprocess.run([ROOT / "instances" / "generate", tmp_path], check=True)
    assert files() == sorted(path.name for path in (ROOT / "instances").glob("*.clq*"))
    for name in files():
        assert Path(name).read_bytes() == (ROOT / "instances" / name).read_bytes()
    assert run("generate", "keller", 4).stdout == KELLER4.read_text()
