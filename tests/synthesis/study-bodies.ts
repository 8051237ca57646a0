import { parseDesign, type DesignInput } from '../../src/design/document.ts';

/** It names no modes, so their numbers come from tracking alone. */
export const barePlate = (length: number, rest: Partial<DesignInput> = {}) =>
  parseDesign({
    version: 1,
    name: 'Plate',
    parameters: [
      { name: 'length', value: length, unit: 'mm' },
      { name: 'width', value: 40, unit: 'mm' },
    ],
    parts: [{ kind: 'sheet', region: { kind: 'rectangle', size: ['length', 'width'] } }],
    band: { from: '1GHz', to: '3GHz', points: 11 },
    modes: 3,
    mesh: { quality: 'draft' },
    ...rest,
  });

export const rod = (id: string, x: string | number, length: string | number) => ({
  kind: 'wire' as const,
  id,
  radius: 0.5,
  path: {
    kind: 'polyline' as const,
    points: [
      [x, 0, `-${length}/2`],
      [x, 0, `${length}/2`],
    ] as [string | number, number, string][],
  },
});

export const dipole = (rest: Partial<DesignInput> = {}) =>
  parseDesign({
    version: 1,
    name: 'Dipole',
    parameters: [{ name: 'length', value: 150, unit: 'mm', range: { min: 100, max: 200 } }],
    parts: [rod('rod', 0, 'length')],
    ports: [{ id: 'P1', at: { kind: 'wire', part: 'rod', along: 0.5 } }],
    band: { from: '700MHz', to: '1.2GHz', points: 26 },
    modes: 2,
    mesh: { quality: 'draft' },
    ...rest,
  });
