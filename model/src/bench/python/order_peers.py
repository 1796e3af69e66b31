"""Closed Manhattan tours of points by a peer, for `model/bin/benchmark orders peers`.

The argument is `highs` or `lkh`. Each line of the input has the integers x y x y ... of one
instance. Each line of the output has the tour's length, or -1 if HiGHS ran out of time, and the
seconds that the peer took.
"""

import sys
import time
from itertools import combinations, pairwise

import elkai
import highspy

HIGHS_SECONDS = 15


def lkh(lengths: list[list[int]]) -> int:
    """LKH with its defaults. It proves nothing."""
    tour = elkai.DistanceMatrix(lengths).solve_tsp()
    return sum(lengths[one][other] for one, other in pairwise(tour))


def cycles(size: int, edges: list[tuple[int, int]]) -> list[list[int]]:
    """The points of each cycle that the edges form."""
    labels = list(range(size))
    for one, other in edges:
        old, new = labels[one], labels[other]
        labels = [new if label == old else label for label in labels]
    return [[at for at in range(size) if labels[at] == label] for label in sorted(set(labels))]


def highs(lengths: list[list[int]]) -> int:
    """Solves the integer program, adds a row for each subtour, and solves it again."""
    deadline = time.perf_counter() + HIGHS_SECONDS
    size = len(lengths)
    edges = list(combinations(range(size), 2))
    columns = {edge: column for column, edge in enumerate(edges)}
    every = list(range(len(edges)))
    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.setOptionValue("threads", 1)
    model.setOptionValue("mip_rel_gap", 0.0)
    model.addVars(len(edges), [0.0] * len(edges), [1.0] * len(edges))
    model.changeColsCost(len(edges), every, [float(lengths[a][b]) for a, b in edges])
    model.changeColsIntegrality(len(edges), every, [1] * len(edges))
    for point in range(size):
        row = [columns[min(point, at), max(point, at)] for at in range(size) if at != point]
        model.addRow(2, 2, len(row), row, [1.0] * len(row))
    while time.perf_counter() < deadline:
        model.setOptionValue("time_limit", deadline - time.perf_counter())
        model.run()
        if model.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            break
        values = model.getSolution().col_value
        taken = [edge for edge, value in zip(edges, values, strict=True) if value > 0.5]
        found = cycles(size, taken)
        if len(found) == 1:
            return sum(lengths[one][other] for one, other in taken)
        for cycle in found:
            if 2 * len(cycle) <= size:
                row = [columns[edge] for edge in combinations(cycle, 2)]
                model.addRow(0, len(cycle) - 1, len(row), row, [1.0] * len(row))
    return -1


def main() -> None:
    peer = {"highs": highs, "lkh": lkh}[sys.argv[1]]
    for line in sys.stdin:
        numbers = [int(word) for word in line.split()]
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        lengths = [[abs(x - u) + abs(y - v) for u, v in points] for x, y in points]
        start = time.perf_counter()
        length = peer(lengths)
        print(length, time.perf_counter() - start, flush=True)


if __name__ == "__main__":
    main()
