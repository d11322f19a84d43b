"""Each way to get gss solves and verifies a clique, outside the checkout."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from programs import BUILD, KELLER4, ROOT, keys, run

PROVED = "omega = 3\nthe largest clique has size 3\n"
JOBS = str(os.cpu_count())


def call(*words):
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, env=environment, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def expect_programs(folder):
    assert keys(run("clique", KELLER4, "--verify", program=folder / "gss"))["verified"] == "true"
    assert keys(run(KELLER4, program=folder / "glasgow_clique_solver"))["omega"] == "11"


def test_the_examples_build_against_the_installed_package_and_run(tmp_path):
    call("cmake", "--install", BUILD, "--prefix", tmp_path / "first")
    prefix = (tmp_path / "first").rename(tmp_path / "moved")
    expect_programs(prefix / "bin")
    headers = [path.name for path in (prefix / "include").rglob("*") if path.is_file()]
    assert sorted(headers) == sorted(path.name for path in (ROOT / "gss").glob("*.hh"))
    assert [path for path in prefix.rglob("*.cmake") if str(ROOT) in path.read_text()] == []

    manual = prefix / "share" / "doc" / "gss"
    call("cmake", "-S", manual / "examples", "-B", "made", f"-DCMAKE_PREFIX_PATH={prefix}")
    call("cmake", "--build", "made", "--parallel", JOBS)
    Path("instances").symlink_to(manual / "instances")
    assert call("made/clique") == PROVED
    assert call("made/boost_graph").endswith("5 maximal cliques\n")
    assert call("made/molecules").endswith("7 common bonds, 1 symmetry\n")
    assert call("made/stop").splitlines()[-1].startswith("aborted: at most")
    assert call("strace", "-f", "-o", "calls", "-e", "%file,clone,clone3", "made/small_calls").startswith("mean omega")
    calls = Path("calls").read_text().splitlines()[1:-1]
    assert [line for line in calls if ".so" not in line and "AT_EMPTY_PATH" not in line] == []


def write_caller(how):
    Path("CMakeLists.txt").write_text(f"""
cmake_minimum_required(VERSION 3.22)
project(caller LANGUAGES CXX)
{how}
add_executable(clique {ROOT}/examples/clique.cc)
target_link_libraries(clique PRIVATE gss::gss)
add_library(plugin SHARED {ROOT}/examples/clique.cc)
target_link_libraries(plugin PRIVATE gss::gss)
""")


def test_a_project_that_adds_gss_keeps_its_flags_and_gets_no_tests():
    write_caller(f"add_subdirectory({ROOT} gss)")
    call("cmake", "-S", ".", "-B", "made", "-G", "Ninja")
    assert "CMAKE_BUILD_TYPE:STRING=\n" in Path("made/CMakeCache.txt").read_text()
    commands = call("ninja", "-C", "made", "-t", "commands").splitlines()
    (own,) = (line for line in commands if " -c " in line and "clique.dir" in line)
    flags = [word for word in own.split() if word.startswith(("-W", "-O", "-f", "-D", "-I", "-std"))]
    assert flags == [f"-I{Path('made/gss/include').resolve()}", "-std=gnu++20"]
    assert all("-O3" in line for line in commands if "kernel.cc" in line and " -c " in line)
    assert [line for line in commands if "/tests/" in line or "gss_commands" in line] == []


@pytest.mark.packages
def test_the_deb_and_the_tarball_hold_a_working_gss():
    call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", "packed")
    (deb,), (tarball,) = (list(Path("packed").glob(f"gss*.{kind}")) for kind in ("deb", "tar.gz"))
    call("dpkg-deb", "--extract", deb, "root")
    expect_programs(Path("root/usr/bin"))
    assert list(Path("root/usr").rglob("gssConfig.cmake"))
    Path("unpacked").mkdir()
    call("tar", "-xf", tarball, "-C", "unpacked", "--strip-components=1")
    expect_programs(Path("unpacked/bin"))


def expect_pip_to_install(requirement):
    call(sys.executable, "-m", "venv", "new")
    call("new/bin/pip", "install", requirement)
    expect_programs(Path("new/bin"))
    code = "import gss; print(gss.maximum_clique([(0, 1), (1, 2), (2, 0)], verify=True).verified)"
    assert call("new/bin/python", "-c", code) == "True\n"
    (package,) = Path("new/lib").glob("*/site-packages/gss")
    assert (package / "py.typed").exists()
    call("new/bin/pip", "install", "networkx")
    code = "import networkx as nx; print(nx.max_weight_clique(nx.complete_graph(3), None, backend='gss'))"
    assert call("new/bin/python", "-c", code) == "([0, 1, 2], 3)\n"


@pytest.mark.packages
def test_a_wheel_works_in_a_new_environment():
    # With the same flags at the same depth, a compiler cache serves the library.
    settings = ["-Cbuild-dir=build-wheel", f"-Ccmake.define.GSS_WERROR={os.environ.get('GSS_WERROR', 'OFF')}"]
    call(sys.executable, "-m", "pip", "wheel", ROOT, "--wheel-dir", "wheels", *settings)
    (wheel,) = Path("wheels").iterdir()
    expect_pip_to_install(wheel)


@pytest.mark.from_git
def test_pip_installs_from_a_git_url():
    expect_pip_to_install(f"git+file://{ROOT}")


@pytest.mark.from_git
def test_fetchcontent_builds_from_a_git_url():
    commit = call("git", "-C", ROOT, "rev-parse", "HEAD").strip()
    write_caller(f"""include(FetchContent)
FetchContent_Declare(gss GIT_REPOSITORY file://{ROOT} GIT_TAG {commit})
FetchContent_MakeAvailable(gss)""")
    call("cmake", "-S", ".", "-B", "made")
    call("cmake", "--build", "made", "--parallel", JOBS)
    assert call("made/clique") == PROVED
