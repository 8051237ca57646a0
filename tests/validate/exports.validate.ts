/** The exported files, as other programs read them. It needs gmsh, and Python with SciPy and meshio. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { MATRIX_CASES } from '../export/bodies.ts';
import { bytesOf, solved } from '../export/read-back.ts';

const FILES = [
  'matrices.mat',
  'matrices.npz',
  'mesh.msh',
  'currents.vtu',
  'pattern.vtu',
  'modes.csv',
] as const;
const reader = fileURLToPath(new URL('read_exports.py', import.meta.url));

describe.each(MATRIX_CASES)('a body with %s', async (_, document, given) => {
  const folder = mkdtempSync(join(tmpdir(), 'cma-exports-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const { fromHz, toHz } = resolveDesign(document).band!;
  const plain = await solved(document, [given ?? (fromHz + toHz) / 2]);
  const source = { ...plain, modes: plain.modes.map((mode) => ({ ...mode, name: `λ ${mode.name}` })) };
  for (const name of FILES) writeFileSync(join(folder, name), await bytesOf(source, name));
  execFileSync('gmsh', ['mesh.msh', '-save', '-format', 'msh41', '-o', 'resaved.msh', '-v', '1'], {
    cwd: folder,
  });
  const found = JSON.parse(
    execFileSync(process.env.PYTHON ?? '/usr/bin/python3', [reader], {
      cwd: folder,
      encoding: 'utf8',
    }).trim(),
  );

  it('SciPy and NumPy load matrices whose modes are the exported ones', () => {
    for (const { residual, gram, names } of [found.mat, found.npz]) {
      expect(residual).toBeLessThan(1e-6);
      expect(gram).toBeLessThan(1e-6);
      expect(names).toEqual(source.modes.map(({ name }) => name));
    }
    expect(found.eigenvalueError).toBeLessThan(1e-5);
  });

  it('R is what the edge table and the stated basis give by plain quadrature', () => {
    expect(found.resistanceError).toBeLessThan(2e-3);
  });

  it('Gmsh and meshio read the mesh, the currents and the pattern', () => {
    const triangles = source.mesh.triangles.length / 3;
    expect(found.triangles).toEqual([triangles, triangles, triangles]);
    expect(found.currentShape).toEqual([triangles, 3]);
    expect(found.patternShape).toEqual([37 * 73]);
    expect(found.tableShape).toEqual([1, 1 + 3 * source.modes.length]);
  });
});
