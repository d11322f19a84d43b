"""Runs what the manual and `--help` show."""

import doctest
import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest
from programs import BUILD, ROOT, run, veripb

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

ELSEWHERE = ("scripts/", "cmake ", "cpack ", "pip ", "cargo ", "sudo ", "dask ", "export ")
"""Set-up, which tests/package and `.ci/run` do, and what needs the public sets or other machines."""


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)
    return [(language, text) for language, text in found if language in languages]


@pytest.fixture(autouse=True)
def as_in_the_checkout(in_an_empty_folder, installed, monkeypatch):
    Path("instances").symlink_to(ROOT / "instances")
    Path("build").symlink_to(BUILD)
    folders = [BUILD / "bin", Path(veripb()).parent, Path(installed["PATH"].split(os.pathsep)[0])]
    monkeypatch.setenv("PATH", os.pathsep.join([*map(str, folders), os.environ["PATH"]]))
    monkeypatch.setenv("PYTHONPATH", installed["PYTHONPATH"])


def expect(command, lines):
    """Each of the lines is printed, in that order. `...` stands for anything."""
    if command.startswith(ELSEWHERE):
        return
    done = subprocess.run(command, shell=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    assert done.returncode == (1 if "verified = false" in lines else 0), f"{command}\n{done.stdout}"
    printed = iter(done.stdout.splitlines())
    for line in lines:
        pattern = ".*".join(map(re.escape, line.split("...")))
        assert line == "..." or any(re.fullmatch(pattern, each) for each in printed), f"{line}\n{done.stdout}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_commands_and_python_do_what_it_says(page):
    names = {}
    for language, text in blocks(page, "sh", "console", "python", "pycon"):
        if language == "sh":
            for line in text.splitlines():
                expect(line, re.findall(r"# (\w+ = \S+)$", line))
        elif language == "console":
            for step in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
                command, *lines = step.splitlines()
                expect(command, lines)
        elif language == "python":
            Path("shown.py").write_text(text)
            expect("python shown.py", re.findall(r"^ *print.*  # (.*)$", text, re.MULTILINE))
        else:
            test = doctest.DocTestParser().get_doctest(text, names, page.name, None, 0)
            assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test, clear_globs=False).failed == 0
            names = test.globs


def test_the_cpp_that_is_shown_is_in_the_examples():
    def words(text):
        return " ".join(text.split())

    examples = [words(path.read_text()) for path in (ROOT / "examples").glob("*.cc")]
    shown = [text for page in PAGES for _, text in blocks(page, "cpp")]
    assert shown
    assert [text for text in shown if not any(words(text) in example for example in examples)] == []


def test_each_commands_help_has_examples_that_work():
    commands = re.findall(r"^  ([a-z]+)  ", run("--help").stdout, re.MULTILINE)
    assert "draw" in commands
    for command in commands:
        examples = run(command, "--help").stdout.split("Examples:\n")[1].splitlines()
        assert examples
        for example in examples:
            run(*shlex.split(example)[1:])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
