"""SciPy's KD-tree and LAPACK's banded Cholesky, on inputs that are written for Planish to read too.

usage: scipy_peers.py closest|factor FOLDER
It is a process of its own, so that its memory does not count towards the peaks of later ones.
"""
import json
import statistics
import sys
import time
from pathlib import Path

import numpy as np
import scipy.sparse as sp
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.spatial import cKDTree

POINTS, NEAR_QUERIES, FAR_QUERIES = 1_000_000, 500_000, 20_000
NET = 60


def median(times, work):
    seconds = []
    for _ in range(times):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), result


def closest(folder):
    random = np.random.default_rng(0)

    def on_surface(count):
        x, y = random.uniform(-1, 1, (2, count))
        return np.c_[150 * x, 300 * y, 60 * np.sin(2.5 * y + 0.4 * x) + 6 * x * x]

    points = on_surface(POINTS)
    points.astype("<f8").tofile(folder / "points.bin")
    building, tree = median(1, lambda: cKDTree(points))
    figures = {"build": building}
    for name, count, offset in (("near", NEAR_QUERIES, 0.3), ("far", FAR_QUERIES, 10)):
        queries = on_surface(count) + random.normal(0, offset, (count, 3))
        queries.astype("<f8").tofile(folder / f"{name}.bin")
        seconds, (distances, _) = median(3, lambda: tree.query(queries, workers=1))
        figures[name] = {"count": count, "seconds": seconds, "distance": distances.mean()}
    return figures


def factor(folder):
    """A positive definite matrix with the pattern of a bicubic net that has three unknowns a point."""
    along = sp.diags([1.0] * 7, range(-3, 4), (NET, NET))
    below = sp.tril(sp.kron(sp.kron(along, along), np.ones((3, 3))).tocsr(), -1).tocoo()
    below.eliminate_zeros()
    below.data = np.random.default_rng(0).uniform(-1, 1, below.nnz)
    matrix = below + below.T
    matrix = matrix + sp.diags(0.5 * np.ravel(abs(matrix).sum(1)))
    lower = sp.tril(matrix).tocoo()
    np.c_[lower.row, lower.col, lower.data].astype("<f8").tofile(folder / "matrix.bin")
    band = np.zeros(((lower.row - lower.col).max() + 1, matrix.shape[0]), order="F")
    band[lower.row - lower.col, lower.col] = lower.data
    copies = [band.copy(order="F") for _ in range(7)]
    seconds, factored = median(
        len(copies), lambda: cholesky_banded(copies.pop(), overwrite_ab=True, lower=True, check_finite=False))
    error = abs(cho_solve_banded((factored, True), matrix @ np.ones(matrix.shape[0])) - 1).max()
    return {"seconds": seconds, "error": error}


if __name__ == "__main__":
    print(json.dumps({"closest": closest, "factor": factor}[sys.argv[1]](Path(sys.argv[2]))))
