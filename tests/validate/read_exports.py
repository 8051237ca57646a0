"""Reads the exported files in the current folder, and prints what it finds as JSON."""
import csv
import json

import meshio
import numpy as np
import scipy.constants
import scipy.io
import scipy.linalg


def check_modes(data):
    R, X, J, values = data["R"], data["X"], data["J"], data["eigenvalues"].ravel()
    residual = np.linalg.norm(X @ J - R @ J * values, axis=0) / np.linalg.norm(X @ J, axis=0)
    return {
        "residual": residual.max(),
        "gram": np.abs(J.T @ R @ J - np.eye(len(values))).max(),
        "names": [name.strip() for name in data["mode_names"]],
    }


def resistance(data):
    """R = eta/(4 pi k) * double integral of (k^2 f.f' - div f div f') sin(kr)/r, on three points a triangle."""
    k = 2 * np.pi * data["frequency_hz"] / scipy.constants.c
    corners = data["nodes"][data["triangles"]]
    points = ((corners + corners.mean(axis=1, keepdims=True)) / 2).reshape(-1, 3)
    size = len(data["R"])
    vector, divergence = np.zeros((3, size, len(points))), np.zeros((size, len(points)))
    for side, sign in enumerate([1, -1]):
        for n, (triangle, free) in enumerate(zip(data["edge_triangles"][:, side], data["edge_free_nodes"][:, side])):
            if triangle >= 0:
                own = slice(3 * triangle, 3 * triangle + 3)
                vector[:, n, own] = sign * (points[own] - data["nodes"][free]).T / 6
                divergence[n, own] = sign / 3

    def coupling(sources, signs, charge_sign):
        kernel = k * np.sinc(k * np.linalg.norm(points[:, None] - sources[None], axis=2) / np.pi)
        currents = sum(sign * part @ kernel @ part.T for sign, part in zip(signs, vector))
        return k * k * currents - charge_sign * divergence @ kernel @ divergence.T

    total = coupling(points, [1, 1, 1], 1)
    if "ground_z" in data:
        total += coupling(points * [1, 1, -1] + [0, 0, 2 * data["ground_z"]], [-1, -1, 1], -1)
    return scipy.constants.mu_0 * scipy.constants.c / (4 * np.pi * k) * total


npz = dict(np.load("matrices.npz"))
inverses = scipy.linalg.eigvals(npz["R"], npz["X"])
currents = meshio.read("currents.vtu")
with open("modes.csv", encoding="utf-8") as file:
    headings, *rows = csv.reader(line for line in file if not line.startswith("#"))

print(
    json.dumps(
        {
            "mat": check_modes(scipy.io.loadmat("matrices.mat")),
            "npz": check_modes(npz),
            "eigenvalueError": max(np.abs(inverses * value - 1).min() for value in npz["eigenvalues"]),
            "resistanceError": np.linalg.norm(resistance(npz) - npz["R"]) / np.linalg.norm(npz["R"]),
            "triangles": [
                len(mesh.cells_dict["triangle"])
                for mesh in [meshio.read("mesh.msh", "gmsh"), meshio.read("resaved.msh", "gmsh"), currents]
            ],
            "currentShape": currents.cell_data[f"{npz['mode_names'][0]} current (A/m)"][0].shape,
            "patternShape": meshio.read("pattern.vtu").point_data["Directivity (dBi)"].shape,
            "tableShape": np.array(rows, dtype=float).shape,
        }
    )
)
