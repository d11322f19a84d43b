import dataclasses
import itertools
import json
import pickle
import signal
import sys
import threading
import time
from pathlib import Path

import networkx as nx
import pytest
from programs import ASPIRIN, KELLER4, PARACETAMOL, ROOT, finish, run, start

import gss

HARD = gss.Graph(nx.gnp_random_graph(400, 0.9, seed=1))
HAMMING = ROOT / "instances" / "hamming6-4.clq"


def thread_count():
    return len(list(Path("/proc/self/task").iterdir()))


@pytest.mark.parametrize(
    ("words", "function", "options"),
    [
        (["clique", KELLER4], gss.maximum_clique, {}),
        (["clique", KELLER4, "--decide", 12], gss.maximum_clique, {"decide": 12}),
        (["clique", HAMMING, "--maximal"], gss.count_cliques, {}),
        (["mcs", ASPIRIN, PARACETAMOL, "--edges"], gss.maximum_common_subgraph, {"edges": True}),
        (["subgraph", HAMMING, KELLER4], gss.find_subgraph, {}),
        (["subgraph", ASPIRIN, ASPIRIN, "--count-solutions"], gss.find_subgraph, {"count_solutions": True}),
        (["colour", HAMMING], gss.minimum_colouring, {}),
        (["colour", ASPIRIN, "--decide", 1], gss.minimum_colouring, {"decide": 1}),
    ],
)
def test_a_result_has_the_values_of_the_json_keys(words, function, options):
    printed = json.loads(run(*words, "--json", "--verify", "--prove", "p").stdout)
    result = function(*(word for word in words if isinstance(word, Path)), verify=True, prove="p", **options)
    for key, value in dataclasses.asdict(result).items():
        assert key == "runtime" or value == (dict(printed[key]) if isinstance(value, dict) else printed.get(key)), key
    assert pickle.loads(pickle.dumps(result)) == result


def test_a_stopped_run_has_bounds_and_is_neither_true_nor_false():
    result = gss.maximum_clique(HARD, timeout=0.05)
    assert result.status == "aborted"
    assert 0 < result.lower_bound == len(result.clique) < result.upper_bound
    with pytest.raises(ValueError, match="neither yes nor no"):
        bool(result)


def test_an_enumeration_is_lazy_and_ends_when_it_is_dropped():
    before = thread_count()
    cliques = gss.maximal_cliques(HARD)
    assert thread_count() == before
    assert len(list(itertools.islice(cliques, 1000))) == 1000
    used = time.process_time()
    time.sleep(0.3)
    assert time.process_time() - used < 0.1
    assert cliques.result is None
    del cliques
    time.sleep(0.05)
    assert thread_count() == before


def test_an_enumeration_tells_how_it_ended():
    with gss.maximal_cliques(HAMMING, verify=True, threads=2) as cliques:
        assert len(list(cliques)) == cliques.result.solution_count == 464
        assert cliques.result.verified
    assert len(list(gss.subgraphs([(0, 1)], HARD, solution_limit=5))) == 5
    with pytest.warns(gss.Notice, match="the time ran out"):
        list(gss.maximal_cliques(HARD, timeout=0.02))
    with pytest.raises(gss.InputError, match="decided size"):
        next(gss.common_subgraphs(HAMMING, HAMMING))


def test_other_threads_run_during_a_call():
    ticks = []
    solver = threading.Thread(target=gss.maximum_clique, args=[HARD], kwargs={"timeout": 0.3})
    solver.start()
    while solver.is_alive():
        ticks.append(time.sleep(0.001))
    assert len(ticks) > 20


def test_callbacks_hear_progress_and_improvements_and_may_raise():
    heard, found = [], []

    def hear(progress):
        heard.append(progress)
        raise KeyError

    with pytest.raises(KeyError):
        gss.maximum_clique(HARD, on_progress=hear, on_improvement=found.append)
    assert heard[0].phase == "searching"
    assert heard[0].best == len(found[-1]) < heard[0].bound


@pytest.mark.parametrize(
    "call",
    [
        "gss.maximum_clique(hard, prove='p')",
        "gss.count_cliques(hard, threads=2)",
        "list(gss.maximal_cliques(hard, min_size=70))",
        "gss.maximum_common_subgraph(hard, nx.gnp_random_graph(90, 0.5))",
    ],
)
def test_ctrl_c_ends_a_call_and_leaves_no_files(call, installed):
    code = f"import gss, networkx as nx\nhard = gss.Graph(nx.gnp_random_graph(400, 0.9))\nprint(flush=True)\n{call}"
    process = start("-c", code, program=sys.executable, env=installed)
    process.stdout.readline()
    time.sleep(0.3)
    process.send_signal(signal.SIGINT)
    assert "KeyboardInterrupt" in finish(process, -signal.SIGINT).stderr
    assert list(Path().iterdir()) == []


def test_without_veripb_proving_works_and_verifying_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.delenv("VERIPB", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("HOME", str(tmp_path))
    assert gss.maximum_clique(KELLER4, prove="p").proof_log == "p.pbp"
    with pytest.raises(gss.MachineError, match=r"^[^\n]*cargo install veripb[^\n]*$"):
        gss.verify("p", KELLER4)
    run("clique", KELLER4, "--prove", "q")
    (line,) = run("verify", "q", KELLER4, status=3).stderr.splitlines()
    assert "cargo install veripb" in line


def test_a_result_shows_itself_in_the_callers_names(monkeypatch):
    result = gss.maximum_clique([(("x", 1), "<b>")], draw="picture.svg")
    assert result._repr_svg_() == Path("picture.svg").read_text()
    assert "('x', 1)" in result._repr_svg_()
    assert "&lt;b&gt;" in result._repr_svg_()
    assert "&lt;b&gt;" in gss.minimum_colouring([("a", "<b>")])._repr_svg_()
    assert gss.count_cliques(HAMMING)._repr_svg_() is None
    monkeypatch.setenv("PATH", "")
    assert result._repr_svg_() is None
