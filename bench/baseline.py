"""The usual method at native speed, on matrices that are handed to it. Prints one JSON object.

usage: baseline.py qz|arpack SIZE MODES FILE...   (each file holds X and then R, as doubles)
"""

import json
import sys
import time

import numpy as np
from scipy import linalg
from scipy.sparse.linalg import LinearOperator, eigs


def by_qz(x, r, _count):
    values, _vectors = linalg.eig(x, r)
    return values[np.isfinite(values)]


def by_arpack(x, r, count):
    factors = linalg.lu_factor(x, check_finite=False)
    operator = LinearOperator(x.shape, lambda v: linalg.lu_solve(factors, r @ v, check_finite=False), dtype=float)
    inverses, _vectors = eigs(operator, k=count)
    return 1 / inverses


def main():
    method, size, count, *paths = sys.argv[1:]
    size, count = int(size), int(count)
    solve = {"qz": by_qz, "arpack": by_arpack}[method]
    seconds, eigenvalues = [], []
    for path in paths:
        x, r = np.fromfile(path).reshape(2, size, size)
        times = []
        for _ in range(2 if method == "qz" else 3):
            start = time.perf_counter()
            values = solve(x, r, count)
            times.append(time.perf_counter() - start)
        seconds.append(min(times))
        eigenvalues.append(sorted(values.real.tolist(), key=abs)[:count])
    print(json.dumps({"seconds": seconds, "eigenvalues": eigenvalues}))


main()
