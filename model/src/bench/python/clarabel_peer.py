"""Times Clarabel on open tours through convex polygons in order.

The argument is a metric. Each line of the input is an instance: polygons between semicolons, each
as x y x y ... counterclockwise. Each line of the output is the seconds of the quickest of three
solves, without building the problem or the solver, and the length.
"""

import sys
import time

import clarabel
import numpy as np
from scipy import sparse

# The length of a leg is the greatest of its products with these.
DIRECTIONS = {
    "manhattan": [(1, 1), (1, -1), (-1, 1), (-1, -1)],
    "chebyshev": [(1, 0), (-1, 0), (0, 1), (0, -1)],
}


def solve(polygons: list[np.ndarray], metric: str) -> tuple[float, float]:
    """The unknowns are x and y of each stop, and then the length of each leg."""
    size = len(polygons)
    scale = max(float(np.abs(polygon).max()) for polygon in polygons)
    rows: list[dict[int, float]] = []
    limits: list[float] = []
    for stop, polygon in enumerate(polygons):
        for tail, head in zip(polygon / scale, np.roll(polygon, -1, axis=0) / scale, strict=True):
            normal = np.array([head[1] - tail[1], tail[0] - head[0]]) / np.linalg.norm(head - tail)
            rows.append({2 * stop: normal[0], 2 * stop + 1: normal[1]})
            limits.append(float(normal @ tail))
    cones = [clarabel.NonnegativeConeT(len(rows))]
    for leg in range(size - 1):
        x, y, length = 2 * leg, 2 * leg + 1, 2 * size + leg
        if metric == "euclidean":
            rows += [{length: -1}, {x: 1, x + 2: -1}, {y: 1, y + 2: -1}]
            cones.append(clarabel.SecondOrderConeT(3))
        else:
            for a, b in DIRECTIONS[metric]:
                rows.append({length: -1, x: -a, x + 2: a, y: -b, y + 2: b})
            cones.append(clarabel.NonnegativeConeT(4))
    unknowns = 3 * size - 1
    matrix = sparse.dok_matrix((len(rows), unknowns))
    for row, entries in enumerate(rows):
        for column, value in entries.items():
            matrix[row, column] = value
    costs = np.concatenate([np.zeros(2 * size), np.ones(size - 1)])
    bounds = np.concatenate([limits, np.zeros(len(rows) - len(limits))])
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    squares = sparse.csc_matrix((unknowns, unknowns))
    least = float("inf")
    for _ in range(3):
        solver = clarabel.DefaultSolver(squares, costs, matrix.tocsc(), bounds, cones, settings)
        start = time.perf_counter()
        solution = solver.solve()
        least = min(least, time.perf_counter() - start)
    return least, solution.obj_val * scale


def main() -> None:
    for line in sys.stdin.read().splitlines():
        polygons = [np.array(text.split(), dtype=float).reshape(-1, 2) for text in line.split(";")]
        print(*solve(polygons, sys.argv[1]))


if __name__ == "__main__":
    main()
