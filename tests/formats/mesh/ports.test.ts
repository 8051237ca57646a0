import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { meshMetalOf } from '../../../src/formats/mesh/mesh-part.ts';
import { refusalOf } from '../../design/helpers.ts';
import { gmshDesign } from '../gmsh/read-gmsh.ts';

const dipole = readFileSync(
  new URL('../../fixtures/reference/meshes/necked-dipole.msh', import.meta.url),
  'utf8',
);

const portsFor = (...curves: string[]) =>
  meshMetalOf({
    points: [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
    ],
    faces: [{ corners: [0, 1, 2], group: 'metal', at: 1 }],
    links: curves.map((curve) => ({ ends: [0, 1], curve })),
  }).ports;

it('drives the curve port1 with 1 V', () => {
  expect(gmshDesign(dipole, 'mm').circuitry?.ports).toMatchObject([
    { name: 'port1', state: 'driven', voltage: { re: 1, im: 0 }, at: { kind: 'curve', curve: 'port1' } },
  ]);
});

it('orders ports by number, and passes over other curves', () => {
  expect(portsFor('port10', 'support1', 'Port 2', 'port1')?.map(({ id }) => id)).toEqual([
    'port1',
    'Port 2',
    'port10',
  ]);
  expect(portsFor('rim', 'port')).toEqual([]);
});

it('refuses two curves for one port', () => {
  expect(refusalOf(() => portsFor('port1', 'PORT01')).message).toMatch(/both port 1/);
});
