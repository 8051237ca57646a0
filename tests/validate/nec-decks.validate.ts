/** Decks through the reader, mesher and solver, against nec2c and against the exact kernel on tubes. */
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { readNec } from '../../src/formats/nec/nec.ts';
import { GAP_SHARE } from '../../src/formats/nec/runs.ts';
import { magnitude, scale, subtract, type Complex } from '../../src/math/complex.ts';
import { decibels } from '../../src/solver/network/quantities.ts';
import { solve } from '../driven/solve.ts';
import { designOf, gapsOf } from '../formats/nec/decks.ts';
import { textOf, TRIAL_DECKS, type TrialDeck } from './nec-decks.ts';
import { ohms, runNec2c } from './nec2c.ts';
import { runPython } from './python.ts';

async function drivenBy(deck: TrialDeck) {
  const { document, frequenciesHz } = readNec(textOf(deck));
  return (await solve({ ...document, modes: 2 }, frequenciesHz)).driven;
}

/** What NEC's pattern radiates, over what its sources and losses say that it does. It is 1 where NEC is right. */
function powerBalance(deck: TrialDeck): number {
  const hasGround = deck.cards.includes('GN 1');
  const pattern = `RP 0 ${hasGround ? 91 : 181} 73 1002 0 0 1 5`;
  const { averageGain, efficiency } = runNec2c(textOf(deck).replace(/^RP.*/m, pattern));
  return averageGain / (hasGround ? 2 : 1) / efficiency;
}

it.each(TRIAL_DECKS)('the $name agrees with NEC-2', async (deck) => {
  const [driven, nec, balance] = [await drivenBy(deck), runNec2c(textOf(deck)), powerBalance(deck)];
  const gainDb = decibels(driven.observation[0]!.gain!);
  const efficiency = driven.power[0].radiated / driven.power[0].input;
  // By a bend, joint or step, the field of NEC's source does not sum to its voltage, and the balance is the factor.
  const corrected = nec.impedances.map((impedance) => scale(impedance, balance));
  const necDb = nec.gainDb - decibels(balance);
  const found = corrected.map((_, port) => driven.ports[port].impedance[0]!);
  const line = [
    deck.name,
    ohms(found[0]),
    ohms(nec.impedances[0]),
    balance.toFixed(2),
    ohms(corrected[0]),
    gainDb.toFixed(2),
    necDb.toFixed(2),
  ].join(' | ');
  console.log(`| ${line} |`);
  corrected.forEach((expected, port) => {
    const error = subtract(found[port], expected);
    expect
      .soft(deck.isUnsettled ? Math.abs(error.re) : magnitude(error), line)
      .toBeLessThan(0.05 * magnitude(expected) + 3);
  });
  expect.soft(Math.abs(gainDb - necDb), line).toBeLessThan(0.3);
  expect.soft(efficiency, line).toBeCloseTo(nec.efficiency, 2);
});

it.each([
  ['a load in the first of two sections', ['LD 4 1 3 3 200']],
  ['a load in the second alone', ['LD 4 2 3 3 200']],
  ['a two-port', ['NT 1 6 2 6 0.02 0.01 0.005 0.003 0.01 -0.02']],
])('%s acts as in nec2c', async (_name, cards) => {
  const pair = ['CE', 'GW 1 11 0.1 0 -0.24 0.1 0 0.24 0.0005', 'GX 1 100', 'GE 0'];
  const text = [...pair, ...cards, 'EX 0 1 6 0 1 0', 'FR 0 1 0 0 300', 'XQ', 'EN', ''].join('\n');
  const { driven } = await solve({ ...readNec(text).document, modes: 2 }, [300e6]);
  const [expected] = runNec2c(text).impedances;
  expect(magnitude(subtract(driven.ports[0].impedance[0]!, expected))).toBeLessThan(
    0.05 * magnitude(expected) + 3,
  );
});

it('every segment lies where nec2c puts it, and runs the same way', () => {
  const geometry = [
    'GW 1 2 1 2 3 2 2.5 3.5 0',
    'GC 0 0 1.5 0.001 0.002',
    'GA 2 3 0.7 20 110 0.001',
    'GM 0 0 10 20 30 4 5 6 2',
    'GH 3 4 0.9 -0.5 0.2 0.3 0.4 0 0.001',
    'GM 4 1 -15 0 40 2 3 1 3',
    'GM 0 0 0 0 0 1 1 1',
    'GS 0 0 0.5',
    'GX 10 101',
    'GR 100 3',
    'GE 0',
  ];
  const rows = runNec2c(['CE', ...geometry, 'EN', ''].join('\n')).table('SEGMENTATION DATA');
  expect(rows).toHaveLength(13 * 4 * 3);
  rows.forEach(([, x, y, z, length, alpha, beta, , , , , tag], i) => {
    const number = rows.slice(0, i + 1).filter((row) => row[11] === tag).length;
    const [[from, to]] = gapsOf(designOf([...geometry, `EX 0 ${tag} ${number} 0 1 0`, 'EN'].join('\n')));
    const [up, round] = [alpha, beta].map((degrees) => (degrees * Math.PI) / 180);
    const along = [Math.cos(up) * Math.cos(round), Math.cos(up) * Math.sin(round), Math.sin(up)];
    [x, y, z].forEach((centre, axis) => {
      expect(from[axis]).toBeCloseTo(centre - (length * along[axis]) / 2, 3);
      expect(to[axis]).toBeCloseTo(centre + (length * along[axis]) / 2, 3);
    });
  });
});

it.each(['1 1 1 0 60 30 25 0 0 0', '2 1 1 0 20 30 25 0 0 1', '3 1 1 0 20 30 25 0 0 1'])(
  'the wave EX %s drives the current that it does in nec2c',
  async (fields) => {
    const cards = [
      'GH 1 48 0.23 0.69 0.16 0.16 0.16 0.16 0.002',
      'GE 0',
      'LD 4 1 24 24 50 0',
      `EX ${fields}`,
    ];
    const text = textOf({ name: '', cards, megahertz: 300, toward: [0, 0] });
    const [re, im] = runNec2c(text).table('CURRENTS AND LOCATION')[23].slice(6);
    const { document } = readNec(text);
    const [{ at }] = document.loads;
    const port = {
      at,
      state: 'terminated',
      reversed: false,
      amplitude: 1,
      phase: 0,
      reference: { resistance: 50 },
    } as const;
    const { driven } = await solve({ ...document, loads: [], ports: [port], modes: 2 }, [300e6]);
    const current = scale(driven.ports[0].receivedVoltage![0], -1 / 50);
    expect(magnitude(subtract(current, { re, im })) / Math.hypot(re, im)).toBeLessThan(0.05);
  },
);

describe('against the exact kernel', () => {
  type Step = readonly [from: number, to: number, radius: number];
  const plain = (half: number, radius: number): Step[] => [[-half, half, radius]];
  const SEGMENTS = 21;

  it.each<[string, number, number, [number, Step[]][]]>([
    [
      'stepped dipole',
      14.1,
      0,
      [
        [
          0,
          [
            [-5.2, -2.5, 0.006],
            [-2.5, 2.5, 0.0125],
            [2.5, 5.2, 0.006],
          ],
        ],
      ],
    ],
    ['thick dipole', 144, 0, [[0, plain(0.47, 0.012)]]],
    [
      'thick Yagi',
      432,
      1,
      [
        [0, 0.168],
        [0.13, 0.158],
        [0.2, 0.151],
        [0.36, 0.148],
        [0.56, 0.146],
      ].map(([x, half]) => [x, plain(half, 0.002)]),
    ],
  ])('the %s is within 2 Ω', async (name, megahertz, fed, tubes) => {
    const steps = tubes.flatMap(([x, own]) => own.map((step) => [x, ...step]));
    const source = steps.findIndex(([x, from, to]) => x === tubes[fed][0] && from === -to);
    const wires = steps.map(
      ([x, from, to, radius], i) => `GW ${i + 1} ${SEGMENTS} ${x} 0 ${from} ${x} 0 ${to} ${radius}`,
    );
    const deck: TrialDeck = {
      name,
      megahertz,
      toward: [90, 0],
      cards: [...wires, 'GE 0', 'EK', `EX 0 ${source + 1} 11 0 1 0`],
    };
    const job = {
      megahertz,
      fed,
      gap: (GAP_SHARE * 2 * steps[source][2]) / SEGMENTS,
      tubes: tubes.map(([x, own]) => ({ x, steps: own })),
    };
    const [re, im] = runPython<number[]>(
      [fileURLToPath(new URL('tubes.py', import.meta.url))],
      job,
      'python3-scipy',
    );
    const [found, exact]: Complex[] = [(await drivenBy(deck)).ports[0].impedance[0]!, { re, im }];
    console.log(
      `| ${name} | ${ohms(found)} | ${ohms(exact)} | ${ohms(runNec2c(textOf(deck)).impedances[0])} |`,
    );
    expect(magnitude(subtract(found, exact))).toBeLessThan(2);
  });
});
