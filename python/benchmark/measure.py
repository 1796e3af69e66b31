"""Measures the installed package: its first answer, its rate and its memory.

Run it on an idle machine, after .ci/python or `pip install .`, and after the launcher has built
its jar:  python python/benchmark/measure.py [INSTANCES]
"""

import math
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pyarrow as pa

import orthotour
from orthotour import _install

HERE = Path(__file__).resolve().parent
ROUNDS = 5
TURNS = 5
LIBRARY_ROUNDS = 15
"""The library starts cold at each turn, while label stays warm."""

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
    """The library and label take turns. A turn's rate is the median of its last three rounds."""
    boxes.tofile(file)
    java = [_install.java_home() / "bin/java", *_install.jvm_options()]
    classpath = ":".join([str(_install.JAR), *_install.more_jars()])
    regions = pa.FixedSizeListArray.from_arrays(
        pa.FixedSizeListArray.from_arrays(boxes.ravel(), 4), 10
    )
    inputs = {"NumPy": boxes, "Arrow": pa.table({"id": np.arange(len(boxes)), "regions": regions})}
    shares: dict[str, list[float]] = {kind: [] for kind in inputs}
    for _ in range(TURNS):
        program = HERE / "LibraryRate.java"
        *rounds, total = run(*java, "-cp", classpath, program, file, LIBRARY_ROUNDS)
        library = len(boxes) / statistics.median(rounds[-3:])
        print(f"  the Java library {library:,.0f} a second; first round {rounds[0]:.2f} s")
        for kind, data in inputs.items():
            rounds = [label_seconds(data, total) for _ in range(ROUNDS)]
            rate = len(boxes) / statistics.median(rounds[-3:])
            shares[kind].append(rate / library)
            print(f"  label from {kind} {rate:,.0f} a second; first round {rounds[0]:.2f} s")
    for kind, each in shares.items():
        print(
            f"{name}: label from {kind} has {statistics.median(each):.0%} of the library's rate"
            f" ({min(each):.0%} to {max(each):.0%})"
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
