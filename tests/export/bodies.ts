import { documentOf, example } from '../driven/solve.ts';

const blade = (id: string, plane: string, size: number[], centre: number[]) => ({
  kind: 'sheet',
  id,
  plane,
  region: { kind: 'rectangle', size, centre },
});

/** Two crossed blades stand on the ground beside a fed and loaded wire: junctions, one of them on a mirror. */
export const grounded = documentOf({
  name: 'Blades & <wire> -- $End',
  ground: {},
  parts: [
    blade('a', 'xz', [20, 30], [0, 15]),
    blade('b', 'yz', [20, 30], [0, 15]),
    {
      kind: 'wire',
      id: 'w',
      radius: 0.3,
      path: {
        kind: 'polyline',
        points: [
          [25, 0, 0],
          [25, 0, 40],
        ],
      },
    },
  ],
  ports: [{ id: 'P1', at: { kind: 'wire', part: 'w', along: 0 } }],
  loads: [
    { id: 'L1', at: { kind: 'wire', part: 'w', along: 0.6 }, circuit: { kind: 'series', inductance: '5nH' } },
  ],
  band: { from: '1GHz', to: '2GHz', points: 5 },
  modes: 4,
});

/** A strip of squares, whose middle edge is the delta gap `feed`. */
export function strip(keys: object = {}, feedEdge = [8, 9]) {
  const vertices = Array.from({ length: 18 }, (_, i) => [3 * (i % 2), 0, 8 * Math.floor(i / 2)]);
  const triangles = Array.from({ length: 16 }, (_, i) => [i, i + 1, i + 2]);
  return documentOf({
    parts: [{ kind: 'mesh', id: 'm', vertices, triangles, curves: [{ name: 'feed', edges: [feedEdge] }] }],
    ports: [{ id: 'P1', at: { kind: 'curve', part: 'm', curve: 'feed' } }],
    modes: 2,
    ...keys,
  });
}

/** With the frequency to export at. */
export const MATRIX_CASES = [
  ['junctions, a ground and a load', grounded, 1.5e9],
  ['three mirrors and degenerate modes', example('sphere'), null],
  ['two loads on a loop', example('loop-loaded'), null],
  ['a delta gap and no symmetry', strip(), 2e9],
] as const;
