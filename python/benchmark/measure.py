"""Measures the installed package: its first answer, its rate and its memory.

Run it on an idle machine, after .ci/python or `pip install .`, and after the launcher has built
its jar:  python python/benchmark/measure.py [INSTANCES]
"""

import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from subprocess import PIPE

import numpy as np
import pyarrow as pa

import orthotour
from orthotour import _install, _jvm

HERE = Path(__file__).resolve().parent
WARMING_ROUNDS = 15
ROUNDS = 41

MEMORY = """
import resource, sys, numpy, orthotour
boxes = numpy.tile(numpy.fromfile(sys.argv[1]).reshape(-1, 10, 4), (int(sys.argv[2]), 1, 1))
labels = orthotour.label(boxes, progress=False)
unit = 1 if sys.platform == "darwin" else 1024
peak = unit * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(boxes.nbytes + labels.memory_usage().sum(), peak)
"""


def run(*command: object) -> list[float]:
    """The numbers that a command prints."""
    return [float(word) for word in subprocess.check_output(list(map(str, command))).split()]


def seconds(*command: object) -> float:
    start = time.perf_counter()
    subprocess.run(list(map(str, command)), check=True, capture_output=True)
    return time.perf_counter() - start


def first_answer(folder: Path) -> None:
    (folder / "one.jsonl").write_text('{"id": 1, "boxes": [[0, 0, 1, 1], [5, 0, 6, 2]]}\n')
    launcher = [HERE.parents[1] / "job/bin/orthotour", "solve", folder / "one.jsonl"]
    job = min(seconds(*launcher, folder / f"out-{round_}") for round_ in range(2))
    print(f"The launcher on one row: {job:.2f} s")
    for call in ("solve([(0, 0, 1, 1), (5, 0, 6, 2)])", "label([[(0, 0, 1, 1), (5, 0, 6, 2)]])"):
        code = f"import orthotour; orthotour.{call}"
        ours = min(seconds(sys.executable, "-c", code) for _ in range(2))
        print(f"Starting Python and {call[:5]}: {ours:.2f} s, {ours / job:.0%} of that")


def rates(name: str, boxes: np.ndarray, file: Path) -> None:
    """The library and label take turns, so that both meet the same spells of a noisy machine."""
    boxes.tofile(file)
    java = [str(_install.java_home() / "bin/java"), *_jvm.options()]
    classpath = ":".join([str(_install.JAR), *_install.more_jars()])
    regions = pa.FixedSizeListArray.from_arrays(
        pa.FixedSizeListArray.from_arrays(boxes.ravel(), 4), 10
    )
    inputs = {"NumPy": boxes, "Arrow": pa.table({"id": np.arange(len(boxes)), "regions": regions})}
    command = [*java, "-cp", classpath, str(HERE / "LibraryRate.java"), str(file)]
    with subprocess.Popen(command, bufsize=0, stdin=PIPE, stdout=PIPE) as library:
        assert library.stdin is not None
        assert library.stdout is not None
        rounds = []
        for _ in range(WARMING_ROUNDS + ROUNDS):
            library.stdin.write(b".")
            theirs, total = map(float, library.stdout.readline().split())
            rounds.append([theirs, *(label_seconds(data, total) for data in inputs.values())])
    first, warm = rounds[0], np.array(rounds[WARMING_ROUNDS:])
    print(f"{name}: the library solves {len(boxes) / np.median(warm[:, 0]):,.0f} a second")
    for column, kind in enumerate(inputs, start=1):
        low, median, high = np.percentile(warm[:, 0] / warm[:, column], [25, 50, 75])
        print(
            f"  label from {kind} has {median:.0%} of that rate (quartiles {low:.0%}, {high:.0%});"
            f" first round {first[column]:.2f} s, the library's {first[0]:.2f} s"
        )


def label_seconds(data: object, total_length: float) -> float:
    start = time.perf_counter()
    labels = orthotour.label(data, progress=False)
    taken = time.perf_counter() - start
    assert math.isclose(labels["length"].to_numpy().sum(), total_length)
    return taken


def single_calls(boxes: np.ndarray) -> None:
    for _ in range(2):
        start = time.perf_counter()
        for regions in boxes:
            orthotour.solve(regions)
    print(f"solve in a loop: {len(boxes) / (time.perf_counter() - start):,.0f} a second")


def memory(file: Path, instances: int) -> None:
    for factor in (1, 10):
        data, peak = run(sys.executable, "-c", MEMORY, file, factor)
        print(
            f"{factor * instances:,} instances: {data / 2**20:,.0f} MiB of input and results,"
            f" {peak / 2**20:,.0f} MiB at the process's peak"
        )


def main() -> None:
    instances = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
    random = np.random.default_rng(0)
    low = random.random((instances, 10, 2))
    computed = np.concatenate([low, low + 0.1 * random.random(low.shape)], axis=2)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        first_answer(folder)
        # Before Java starts here: a child's peak is never below its parent's size.
        computed.round(6).tofile(folder / "decimals")
        memory(folder / "decimals", instances)
        rates("Six-digit decimals", computed.round(6), folder / "decimals")
        rates("Computed doubles", computed, folder / "computed")
        single_calls(computed[: instances // 50].round(6))


if __name__ == "__main__":
    main()
