"""Input impedance of parallel round tubes, with the exact kernel: a reference that needs no thin-wire approximation.

Reads JSON on standard input: {"megahertz", "gap", "fed", "tubes": [{"x", "steps": [[z0, z1, radius], ...]}]}, in metres.
A tube is open at its ends, and has a flat shoulder at each step. Its current is even round it and linear on each
cell of its profile, and is found by Galerkin's method. The gap is centred on z = 0. Prints [R, X].
"""

import json
import sys

import numpy as np
from scipy.special import ellipe, ellipk

ETA = 376.730313412
CELLS_PER_TUBE = 100
CELLS_PER_SHOULDER = 3


def gauss(count):
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def profile(steps, cuts):
    """(radius, z) of each node. Cells crowd toward every corner and cut, where the charge is singular."""
    corners = [(a, z) for z0, z1, a in steps for z in [z0, *(c for c in cuts if z0 < c < z1), z1]]
    length = steps[-1][1] - steps[0][0]
    nodes = [np.array(corners[0])]
    for p, q in zip(np.array(corners), np.array(corners[1:])):
        count = max(CELLS_PER_SHOULDER, int(CELLS_PER_TUBE * (q[1] - p[1]) / length))
        nodes += [p + (q - p) * (1 - np.cos(np.pi * i / count)) / 2 for i in range(1, count + 1)]
    return np.array(nodes)


def ring_kernels(r, r2, dz, k):
    """The means of exp(-jkR)/R round two coaxial rings: plain, and weighted by the cosine of the angle."""
    widest = np.hypot(r + r2, dz)
    m = np.clip(4 * r * r2 / widest**2, 1e-12, 1 - 1e-16)
    mean = np.sqrt(r * r + r2 * r2 + dz * dz)
    plain = 2 / np.pi * ellipk(m) / widest + np.expm1(-1j * k * mean) / mean
    return plain, 2 / np.pi * ((2 - m) * ellipk(m) - 2 * ellipe(m)) / (m * widest)


def impedances(p, q, k, apart):
    """Between the hat functions of two profiles whose axes are `apart`."""
    dp, dq = np.diff(p, axis=0), np.diff(q, axis=0)
    z = np.zeros((len(p), len(q)), complex)
    # Cubing crowds the inner points toward the logarithm at the nearest point of each cell.
    u, w = gauss(12)
    u, w = u**3, 3 * u**2 * w
    for i in range(len(dp)):
        for s, weight in zip(*gauss(4)):
            point = p[i] + s * dp[i]
            near = np.clip(((point - q[:-1]) * dq).sum(1) / (dq * dq).sum(1), 0, 1)[:, None]
            t = np.hstack([near * (1 - u), near + (1 - near) * u])
            dt = np.hstack([near * w, (1 - near) * w])
            r2, z2 = (q[:-1, axis, None] + t * dq[:, axis, None] for axis in (0, 1))
            if apart == 0:
                axial, radial = ring_kernels(point[0], r2, point[1] - z2, k)
            else:
                reach = np.hypot(apart, point[1] - z2)
                axial, radial = np.exp(-1j * k * reach) / reach, 0
            vector = (dp[i, 1] * dq[:, 1, None] * axial + dp[i, 0] * dq[:, 0, None] * radial) * dt
            scalar = (axial * dt).sum(1)
            for a, (hat, slope) in enumerate([(1 - s, -1), (s, 1)]):
                for b, (hat2, slope2) in enumerate([(1 - t, -1), (t, 1)]):
                    terms = k * hat * (vector * hat2).sum(1) - slope * slope2 * scalar / k
                    z[i + a, b : len(dq) + b] += weight * terms
    return 1j * ETA / (4 * np.pi) * z[1:-1, 1:-1]


def gap_weights(nodes, gap):
    share = np.diff(np.clip(nodes[:, 1], -gap / 2, gap / 2)) / gap
    return (share[:-1] + share[1:]) / 2


def main():
    job = json.load(sys.stdin)
    k, gap, tubes = 2 * np.pi * job["megahertz"] / 299.792458, job["gap"], job["tubes"]
    is_fed = [i == job["fed"] for i in range(len(tubes))]
    shapes = [(t["x"], profile(t["steps"], [-gap / 2, gap / 2] if fed else [])) for t, fed in zip(tubes, is_fed)]
    z = np.block([[impedances(p, q, k, abs(x - x2)) for x2, q in shapes] for x, p in shapes])
    v = np.concatenate([fed * gap_weights(p, gap) for (_, p), fed in zip(shapes, is_fed)])
    ohms = 1 / (v @ np.linalg.solve(z, v))
    print(json.dumps([ohms.real, ohms.imag]))


main()
