import { Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { checkMatrixSize } from '../../src/solver/fields/rwg-system.ts';
import { grounded, MATRIX_CASES } from './bodies.ts';
import { bytesOf, readCsv, readMat, readNpz, solved } from './read-back.ts';

const dot = (a: number[], b: number[]) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const apply = (symmetric: number[][], vector: number[]) => symmetric.map((row) => dot(row, vector));

describe.each(MATRIX_CASES)('the matrices of a body with %s', async (_, document, given) => {
  const { fromHz, toHz } = resolveDesign(document).band!;
  const frequencyHz = given ?? (fromHz + toHz) / 2;
  const source = await solved(document, [frequencyHz]);
  const { numbers, texts } = readMat(await bytesOf(source, 'matrices.mat'));
  const { R, X, J } = numbers;

  it('satisfy X J = λ R J and JᵀRJ = 1, with the eigenvalues that solve reports', () => {
    expect(R).toHaveLength(source.result.unknowns);
    expect(texts.mode_names).toEqual(source.result.modes.map(({ label }) => label));
    J.forEach((current, mode) => {
      const eigenvalue = numbers.eigenvalues[0][mode];
      const [resistive, reactive] = [apply(R, current), apply(X, current)];
      const residual = reactive.map((x, i) => x - eigenvalue * resistive[i]);
      expect(Math.hypot(...residual) / Math.hypot(...reactive)).toBeLessThan(1e-6);
      J.forEach((other, index) => expect(dot(other, resistive)).toBeCloseTo(index === mode ? 1 : 0, 6));
      expect(eigenvalue / source.result.modes[mode].eigenvalues[0]!).toBeCloseTo(1, 3);
    });
  });

  it('give the exported current by way of the edge table', async () => {
    const table = readCsv(await bytesOf(source, 'currents.csv'));
    ['x', 'y', 'z'].forEach((axis, index) => {
      const rebuilt = table['Area (m^2)'].map(() => 0);
      [1, -1].forEach((sign, side) =>
        J[0].forEach((amperes, edge) => {
          const triangle = numbers.edge_triangles[side][edge] - 1;
          if (triangle < 0) return;
          const arm =
            table[`Centroid ${axis} (m)`][triangle] -
            numbers.nodes[index][numbers.edge_free_nodes[side][edge] - 1];
          rebuilt[triangle] += (sign * amperes * arm) / (2 * table['Area (m^2)'][triangle]);
        }),
      );
      const exported = table[`${texts.mode_names[0]} current ${axis} (A/m)`];
      const error = Math.hypot(...rebuilt.map((x, i) => x - exported[i]));
      expect(error).toBeLessThan(1e-5 * (1 + Math.hypot(...exported)));
    });
  });
});

describe('a port', async () => {
  const source = await solved(grounded);
  const request = { frequencyHz: 1.25e9 };
  const [mat, npz] = [
    readMat(await bytesOf(source, 'matrices.mat', request)),
    readNpz(await bytesOf(source, 'matrices.npz', request)),
  ];

  it('has the admittance of the sweep when R + jX is solved for its vector', () => {
    const {
      R,
      X,
      port_vectors: [v],
      load_reactances,
    } = npz.numbers;
    const real = [
      ...R.map((row, i) => [...row, ...X[i].map((x) => -x)]),
      ...X.map((row, i) => [...row, ...R[i]]),
    ];
    const currents = solve(new Matrix(real), Matrix.columnVector([...v, ...v.map(() => 0)])).to1DArray();
    const driven = source.result.driven!;
    const { re, im } = driven.admittance[driven.frequenciesHz.indexOf(1.25e9)][0][0];
    const error = Math.hypot(dot(v, currents) - re, dot(v, currents.slice(v.length)) - im);
    expect(error / Math.hypot(re, im)).toBeLessThan(1e-3);
    expect(load_reactances[0][0]).toBeCloseTo(2 * Math.PI * 1.25e9 * 5e-9, 9);
  });

  it('is the same in both files, but for the first index', () => {
    const indexed = ['index_base', 'triangles', 'edge_nodes', 'edge_triangles', 'edge_free_nodes'];
    const shifted = indexed.map((name) => [
      name,
      npz.numbers[name].map((column) => column.map((index) => index + 1)),
    ]);
    expect(JSON.stringify(mat.numbers)).toBe(
      JSON.stringify({ ...npz.numbers, ...Object.fromEntries(shifted) }),
    );
    expect(mat.texts).toEqual(npz.texts);
    expect(mat.texts.readme.join()).toMatch(/exp\(\+j omega t\).*R, X \(ohm\)/);
  });
});

it('refuses matrices that would not fit in memory', () => {
  expect(() => checkMatrixSize(5000)).not.toThrow();
  expect(() => checkMatrixSize(9000)).toThrow(/1296 MB.*limit is 5000 unknowns.*coarser mesh/);
});
