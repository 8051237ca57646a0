import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { type Block, spaceOf, unfold } from '../../src/solver/basis/block.ts';

/** One flux through each of three triangles. The mirror exchanges the first two, and the third lies in it. */
const fluxes = (parity: number): Block => ({
  elementsPerTriangle: 1,
  images: [Int32Array.of(0, 2), Int32Array.of(1, 2)],
  parity,
  groups: [[[[0, 1]]], [[[2, 1]]]],
});

it.each([
  [0, 0, [1, 1, 2]],
  [0, 1, [1, -1, 0]],
  [1, 0, [1, -1, 0]],
  [1, 1, [1, 1, 2]],
])('gives a block of parity %i its signs in the class of parity %i', (own, parity, expected) => {
  const block = fluxes(own);
  const space = spaceOf(block, parity);
  expect(space.size).toBe(own === parity ? 2 : 1);
  expect([...unfold(space, block.images, Float64Array.of(1, 1), 3, 1)]).toEqual(expected);
});

it.each([['geometry', 'shapes cells wires sites mesher']])(
  'lets each folder of src/%s import only those before it',
  (layer, names) => {
    const order = names.split(' ');
    const root = new URL(`../../src/${layer}/`, import.meta.url);
    const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).map((file) =>
      file.replaceAll('\\', '/'),
    );
    for (const file of files.filter((name) => /\/.*\.ts$/.test(name))) {
      const rank = order.indexOf(file.split('/')[0]);
      expect(rank, file).toBeGreaterThanOrEqual(0);
      const url = new URL(file, root);
      for (const [, path] of readFileSync(url, 'utf8').matchAll(/from '(\.[^']*)'/g)) {
        const { href } = new URL(path, url);
        if (href.startsWith(root.href))
          expect(
            order.indexOf(href.slice(root.href.length).split('/')[0]),
            `${file}: ${path}`,
          ).toBeLessThanOrEqual(rank);
      }
    }
  },
);
