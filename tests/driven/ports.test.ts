/** Drawn ports: how they converge, and what is said of those that cannot work. */
import { describe, expect, it } from 'vitest';
import type { DesignDocument } from '../../src/design/document.ts';
import { InputError } from '../../src/design/errors.ts';
import type { Complex } from '../../src/math/complex.ts';
import { documentOf, example, relativeGap, solve } from './solve.ts';

const sheet = (size: number[], rest: object = {}): object => ({
  kind: 'sheet',
  id: 'sheet',
  region: { kind: 'rectangle', size },
  ...rest,
});
const rod = (radius: number): object => ({
  kind: 'wire',
  id: 'rod',
  radius,
  path: {
    kind: 'polyline',
    points: [
      [0, 0, -50],
      [0, 0, 50],
    ],
  },
});
const fed = (parts: object[], at: object, rest: object = {}): DesignDocument =>
  documentOf({ parts, ports: [{ at }], ...rest });
const acrossStrip = { kind: 'strip', part: 'sheet', from: [-1, 0, 0], to: [1, 0, 0] };
const bridge = (from: number[], to: number[]): object => ({ kind: 'bridge', from, to, width: 2 });

const slotted = sheet([], {
  region: {
    kind: 'difference',
    operands: [
      { kind: 'rectangle', size: [100, 60] },
      { kind: 'rectangle', size: [70, 3] },
    ],
  },
});

describe('the impedance of a drawn port', () => {
  // Away from series resonance, where a delta gap's growing capacitance would show most.
  it.each<[string, DesignDocument, number]>([
    ['on a wire', example('dipole'), 1.6e9],
    ['across a strip', fed([sheet([100, 6])], acrossStrip), 2e9],
    ['across a slot', fed([slotted], bridge([0, -1.5, 0], [0, 1.5, 0])), 2e9],
    ['down to ground', example('monopole-single-feed'), 4.5e9],
  ])('settles under refinement %s', async (_where, document, hz) => {
    const impedances: Complex[] = [];
    for (const refinement of [1, 1.6, 2.5]) {
      impedances.push((await solve(document, [hz], refinement)).driven.ports[0].impedance[0]!);
    }
    const [coarse, middle] = impedances.map((impedance) => relativeGap(impedance, impedances[2]));
    expect(middle).toBeLessThan(0.015);
    expect(middle).toBeLessThan(coarse);
  });
});

describe('a design that cannot work', () => {
  const plate = sheet([60, 40]);
  const standing = sheet([40, 40], { plane: 'xz', origin: [0, 0, 20] });

  it.each<[string, DesignDocument, string, RegExp]>([
    [
      'a gap beside its strip',
      fed([plate], { ...acrossStrip, from: [-1, 30, 0], to: [1, 30, 0] }),
      'ports[0]',
      /off the metal/,
    ],
    [
      'a bridge that ends in the air',
      fed([plate], bridge([30, 0, 0], [35, 0, 0])),
      'ports[0]',
      /off the metal/,
    ],
    ['a bridge that lies on metal', fed([plate], bridge([-1, 0, 0], [1, 0, 0])), 'ports[0]', /short/],
    [
      'a probe in a sheet that stands on the ground',
      fed([standing], bridge([0, 0, 0], [0, 0, 2]), { ground: {} }),
      'ports[0]',
      /short/,
    ],
    [
      'a wire too thick for its length',
      fed([rod(20)], { kind: 'wire', part: 'rod', along: 0.5 }),
      'parts[0]',
      /thick/,
    ],
  ])('names the field for %s', async (_fault, document, field, message) => {
    const refusal = await solve(document, [1e9]).catch((error: unknown) => error);
    expect(refusal).toBeInstanceOf(InputError);
    expect((refusal as InputError).field).toContain(field);
    expect((refusal as InputError).message).toMatch(message);
  });
});
