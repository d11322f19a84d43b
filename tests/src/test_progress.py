import contextlib
import os
import pty
import re
import signal
import termios

from programs import KELLER4, finish, generate, run, script, start, veripb


def on_terminal(*words, until=None, columns=100, env=None):
    """What standard error shows. Once that matches `until`, the run is interrupted."""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, columns))
    process = start(*words, stderr=theirs, env={"TERM": "xterm"} | (env or {}))
    os.close(theirs)
    shown = ""
    with contextlib.suppress(OSError), open(ours, "rb", buffering=0) as terminal:
        while chunk := terminal.read(4096):
            shown += chunk.decode()
            if until and re.search(until, shown):
                process.send_signal(signal.SIGINT)
                until = None
    assert "\x1b" not in finish(process).stdout
    assert until is None, shown
    return shown


def test_a_long_search_shows_one_line_and_takes_it_back():
    hard = generate("hard.clq", "random", 500, 0.9)
    line = r"\rsearching, \d+ s \| best \d+ \| bound \d+ \| about \d+% done\x1b\[K"
    shown = on_terminal("clique", hard, "--timeout", 30, until=line)
    assert "\n" not in shown
    assert shown.endswith("\r\x1b[K")
    narrow = on_terminal("clique", hard, "--timeout", 30, until="searching", columns=20)
    assert max(map(len, narrow.replace("\x1b[K", "").split("\r"))) == 19


def test_the_line_follows_the_proof_and_its_check():
    long = generate("long.clq", "random", 300, 0.74)
    on_terminal("clique", long, "--verify", until=r"proving, \d+ s \| best (\d+) \| bound \1 .*\| proof [\d.]+ MB")
    slow = {"VERIPB": script("slow", f'sleep 1; exec "{veripb()}" "$@"')}
    on_terminal(
        "clique", KELLER4, "--prove", "p", "--verify", env=slow, until=r"checking, .*% done \| proof [\d.]+ [kM]B"
    )
    assert "checking" in on_terminal("verify", "p", KELLER4, env=slow)


def test_a_pipe_and_a_dumb_terminal_get_none_of_it():
    hard = generate("hard.clq", "random", 500, 0.9)
    assert run("clique", hard, "--timeout", 0.8).stderr == ""
    assert on_terminal("clique", hard, "--timeout", 0.8, env={"TERM": "dumb"}) == ""
