import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { Circuitry } from '../../src/design/circuitry.ts';
import { readGmsh } from '../../src/formats/gmsh/gmsh.ts';
import { circuitryOfMesh } from '../../src/formats/gmsh/ports.ts';
import { refusalOf } from '../design/helpers.ts';

const dipole = readGmsh(
  readFileSync(new URL('../fixtures/reference/meshes/necked-dipole.msh', import.meta.url), 'utf8'),
  1e-3,
);

function withCurves(...names: string[]): Circuitry | undefined {
  return circuitryOfMesh({ ...dipole, curves: names.map((name) => ({ ...dipole.curves[0], name })) });
}

it('drives the curve port1 with 1 V', () => {
  expect(circuitryOfMesh(dipole)?.ports).toMatchObject([
    { name: 'port1', state: 'driven', voltage: { re: 1, im: 0 }, at: { kind: 'curve', curve: 'port1' } },
  ]);
});

it('orders ports by number, and passes over other curves', () => {
  expect(withCurves('port10', 'support1', 'Port 2', 'port1')?.ports.map(({ name }) => name)).toEqual([
    'port1',
    'Port 2',
    'port10',
  ]);
  expect(withCurves('rim', 'port')).toBeUndefined();
});

it('refuses two curves for one port', () => {
  expect(refusalOf(() => withCurves('port1', 'PORT01')).message).toMatch(/both port 1/);
});
