/** Wire antennas near resonance against NEC-2, run as the program nec2c. */
import { expect, it } from 'vitest';
import type { DesignDocument } from '../../src/design/document.ts';
import { magnitude, subtract, type Complex } from '../../src/math/complex.ts';
import { decibels } from '../../src/solver/network/quantities.ts';
import { documentOf, example, solve } from '../driven/solve.ts';
import { ohms, runNec2c } from './nec2c.ts';

interface Antenna {
  readonly name: string;
  readonly document: DesignDocument;
  /** The cards up to the frequency's, in metres and written apart from the document. */
  readonly cards: readonly string[];
  /** θ and φ in degrees. */
  readonly toward: readonly [number, number];
  readonly megahertz: readonly number[];
}

function runNec({ cards, toward }: Antenna, megahertz: number): { impedance: Complex; gainDb: number } {
  const deck = [
    'CE',
    ...cards,
    `FR 0 1 0 0 ${megahertz} 0`,
    `RP 0 1 1 1000 ${toward.join(' ')} 0 0`,
    'EN',
    '',
  ];
  const { impedances, gainDb } = runNec2c(deck.join('\n'));
  return { impedance: impedances[0], gainDb };
}

const rod = (tag: number, x: number, length: number, radius: number): string =>
  `GW ${tag} 31 ${x} 0 ${-length / 2} ${x} 0 ${length / 2} ${radius}`;

const wire = (id: string, ...points: number[][]): object => ({
  kind: 'wire',
  id,
  radius: 0.5,
  path: { kind: 'polyline', points },
});

const antennas: readonly Antenna[] = [
  {
    name: 'dipole',
    document: example('dipole'),
    cards: [rod(1, 0, 0.15, 0.0005), 'GE 0', 'EK', 'EX 0 1 16 0 1 0'],
    toward: [90, 0],
    megahertz: [915, 940, 965],
  },
  {
    name: 'Yagi',
    document: example('yagi'),
    cards: [
      rod(1, -0.14, 0.342, 0.001),
      rod(2, 0, 0.322, 0.001),
      rod(3, 0.14, 0.306, 0.001),
      'GE 0',
      'EK',
      'EX 0 2 16 0 1 0',
    ],
    toward: [90, 0],
    megahertz: [425, 432, 439],
  },
  {
    name: 'loop',
    document: example('loop'),
    // NEC draws an arc in the xz plane, so it is turned about x. The first segment is centred on φ = 0.
    cards: ['GA 1 120 0.1145 -1.5 358.5 0.0005', 'GM 0 0 -90 0 0 0 0 0 0', 'GE 0', 'EK', 'EX 0 1 1 0 1 0'],
    toward: [0, 0],
    megahertz: [430, 440, 450],
  },
  {
    name: 'top-loaded monopole',
    document: documentOf({
      parts: [wire('mast', [0, 0, 0], [0, 0, 100]), wire('top', [-60, 0, 100], [0, 0, 100], [60, 0, 100])],
      ports: [{ at: { kind: 'wire', part: 'mast', along: 0 } }],
      ground: {},
    }),
    // NEC converges slowly at a fork, so its segments are made nearly as short as its extended kernel allows.
    cards: [
      'GW 1 60 0 0 0 0 0 0.1 0.0005',
      'GW 2 36 0 0 0.1 0.06 0 0.1 0.0005',
      'GW 3 36 0 0 0.1 -0.06 0 0.1 0.0005',
      'GE 1',
      'GN 1',
      'EK',
      'EX 0 1 1 0 1 0',
    ],
    toward: [90, 0],
    megahertz: [380, 390, 400],
  },
  {
    name: 'inverted L',
    document: documentOf({
      parts: [wire('mast', [0, 0, 0], [0, 0, 100], [90, 0, 100])],
      ports: [{ at: { kind: 'wire', part: 'mast', along: 0 } }],
      ground: {},
    }),
    cards: [
      'GW 1 20 0 0 0 0 0 0.1 0.0005',
      'GW 2 18 0 0 0.1 0.09 0 0.1 0.0005',
      'GE 1',
      'GN 1',
      'EX 0 1 1 0 1 0',
    ],
    toward: [90, 0],
    megahertz: [385, 397, 410],
  },
];

it.each(antennas)('the $name agrees with NEC-2 in impedance and gain', async (antenna) => {
  const { driven } = await solve(
    antenna.document,
    antenna.megahertz.map((megahertz) => megahertz * 1e6),
  );
  const references = antenna.megahertz.map((megahertz) => runNec(antenna, megahertz));
  references.forEach((nec, point) => {
    const impedance = driven.ports[0].impedance[point]!;
    const gainDb = decibels(driven.observation[point]!.gain!);
    const line =
      `${antenna.name} at ${antenna.megahertz[point]} MHz: ${ohms(impedance)}, ${gainDb.toFixed(2)} dBi; ` +
      `NEC-2 ${ohms(nec.impedance)}, ${nec.gainDb.toFixed(2)} dBi`;
    console.log(line);
    expect
      .soft(magnitude(subtract(impedance, nec.impedance)), line)
      .toBeLessThan(0.05 * magnitude(nec.impedance) + 3);
    expect.soft(Math.abs(gainDb - nec.gainDb), line).toBeLessThan(0.3);
  });
  expect(
    references[0].impedance.im * references[2].impedance.im,
    'the frequencies span a resonance',
  ).toBeLessThan(0);
});
