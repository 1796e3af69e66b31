"""The JVM within a Python process: starting it, interrupting it, and forking beside it."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

WORKERS = """
import multiprocessing, orthotour

def length(x):
    return orthotour.solve([(0, 0, 0, 0), (x, 1, x, 1)]).length

def in_workers(method):
    with multiprocessing.get_context(method).Pool(1) as pool:
        try:
            return pool.map(length, [1, 2])
        except RuntimeError as error:
            return error

if __name__ == "__main__":
    print(in_workers("fork"), length(3), in_workers("spawn"), in_workers("fork"), sep="\\n")
"""

INTERRUPTED = """
import time, jpype, numpy, orthotour

def solvers():
    threads = jpype.JClass("java.lang.Thread").getAllStackTraces().keySet()
    return [t for t in threads if t.getName() == "orthotour" and t.getState().name() == "RUNNABLE"]

corners = numpy.random.default_rng(0).integers(0, 10**6, (10_000, 500, 2))
try:
    orthotour.label(numpy.concatenate([corners, corners + 9], axis=2), reorder="all", threads=1)
except KeyboardInterrupt:
    while solvers():
        time.sleep(0.05)
    print("stopped, and then", orthotour.solve([(0, 0, 0, 0), (1, 1, 1, 1)]).length)
"""


def python(*arguments: str | Path, **environment: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, *arguments],
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )


def test_workers_solve_unless_they_are_forked_from_a_running_java(tmp_path: Path) -> None:
    (tmp_path / "workers.py").write_text(WORKERS)
    before, parent, spawned, forked = python(tmp_path / "workers.py").stdout.splitlines()
    assert (before, parent, spawned) == ("[2.0, 3.0]", "4.0", "[2.0, 3.0]")
    assert "multiprocessing_context='spawn'" in forked


def test_long_work_shows_a_bar_and_ctrl_c_stops_it() -> None:
    with subprocess.Popen(
        [sys.executable, "-c", INTERRUPTED], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as child:
        try:
            shown = b""
            while b"/10000" not in shown and (more := child.stderr.read1()):
                shown += more
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=120)[0] == b"stopped, and then 2.0\n", shown
        finally:
            child.kill()


@pytest.mark.parametrize("version", [None, "1.8.0_392", "11.0.2"])
def test_a_missing_or_old_java_is_named_with_its_cure(tmp_path: Path, version: str | None) -> None:
    if version:
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin/java").touch(0o755)
        (tmp_path / "release").write_text(f'JAVA_VERSION="{version}"\n')
    code = "import orthotour; orthotour.solve([])"
    errors = python("-c", code, JAVA_HOME="", PATH=str(tmp_path / "bin")).stderr
    assert "RuntimeError: Orthotour needs Java 17 or newer" in errors
    assert "conda install -c conda-forge openjdk" in errors
