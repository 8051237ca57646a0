import { describe, expect, it } from 'vitest';
import { SPEED_OF_LIGHT } from '../../../src/design/constants.ts';
import { readNec, RealGroundError } from '../../../src/formats/nec/nec.ts';
import { add, divide, multiply, ONE, scale, type Complex } from '../../../src/math/complex.ts';
import { impedanceOf } from '../../../src/solver/network/circuit.ts';
import { relativeGap, solve } from '../../driven/solve.ts';
import { deck, designOf, FED, gapsOf, ROD } from './decks.ts';

const OMEGA = 2 * Math.PI * 300e6;
const PAIR = [ROD, 'GW 2 5 0.2 0 -0.25 0.2 0 0.25 0.001', 'GE 0'];
const MAST = ['GW 1 5 0 0 0 0 0 0.25 0.001', 'GE 1'];

async function drivenBy(...cards: string[]) {
  const { document } = readNec(deck(...cards, 'FR 0 1 0 0 300'));
  return (await solve({ ...document, modes: 1, mesh: { quality: 'draft' } }, [300e6])).driven;
}

describe('FR cards', () => {
  const read = (...cards: string[]) => readNec(deck(ROD, 'GE 0', ...cards));

  it('add, multiply and combine', () => {
    const { frequenciesHz, document } = read('FR 0 3 0 0 144.1 -0.1', 'XQ', 'FR 1 3 0 0 36 2', 'XQ');
    expect(frequenciesHz).toEqual([36e6, 72e6, 143.9e6, 144e6, 144.1e6]);
    expect(document.band).toMatchObject({ from: '36 MHz', to: '144.1 MHz' });
  });

  it('give the band their own points, or widen it round a lone frequency', () => {
    expect(read('FR 0 21 0 0 140 0.5').document.band).toEqual({ from: '140 MHz', to: '150 MHz', points: 21 });
    expect(read('FR 0 0 0 0 100').document.band).toMatchObject({ from: '90 MHz', to: '110 MHz' });
    expect(read()).toMatchObject({
      frequenciesHz: [299.8e6],
      notes: [expect.stringContaining('no FR card')],
    });
  });
});

describe('the ground', () => {
  it.each([
    [['GN 0 0 0 0 13 0.005'], /^line 3: GN 0 is a real ground.*perfect ground/],
    [['GN 2 0 0 0 13 0.005'], /^line 3: GN 2 /],
    [['GN 1', 'GD 0 0 0 0 13 0.005 10 0'], /^line 4: GD /],
    [[], /^line 2: GE: .*no GN card/],
  ])('of %j is offered as a perfect one', (cards, message) => {
    const text = deck(...MAST, ...cards, 'FR 0 1 0 0 300');
    expect(() => readNec(text)).toThrow(RealGroundError);
    expect(() => readNec(text)).toThrow(message);
    const { document, notes } = readNec(text, { perfectGround: true });
    expect([document.ground, notes]).toEqual([{ z: 0 }, [expect.stringMatching(message)]]);
  });

  it('is taken away by GN -1, and not added by the option', () => {
    expect(readNec(deck(...MAST, 'GN 2 0 0 0 13 0.005', 'GN -1')).document.ground).toBeUndefined();
    expect(readNec(deck(ROD, ...FED), { perfectGround: true }).document.ground).toBeUndefined();
  });
});

describe('EX cards', () => {
  it('become ports in their own order, with their voltages', () => {
    const { ports } = designOf(
      deck(...PAIR, 'EX 0 2 3 0 0 -2', 'EX 0 1 1 0 -1 0', 'EX 0 1 4', 'ZO 75'),
    ).circuitry!;
    expect(ports.map(({ name }) => name)).toEqual(['Source 1 (2:3)', 'Source 2 (1:1)', 'Source 3 (1:4)']);
    expect(ports.map(({ voltage }) => voltage)).toEqual([{ re: 0, im: -2 }, { re: -1, im: 0 }, ONE]);
    expect(ports[0].reference.re).toBe(75);
  });

  it('may be a plane wave', () => {
    const { planeWave } = designOf(deck(ROD, 'GE 0', 'EX 1 1 1 0 90 180 90')).circuitry!;
    expect(planeWave).toMatchObject({
      direction: { theta: Math.PI / 2, phi: Math.PI },
      field: [{ re: 0 }, { re: 1 }],
    });
  });

  it('of a later run are named and left out, while cards after the last pattern count', () => {
    const runs = readNec(deck(ROD, ...FED, 'XQ', 'EX 0 1 2 0 1 0', 'LD 4 1 1 1 50', 'XQ'));
    expect([runs.document.ports.length, runs.document.loads.length]).toEqual([1, 0]);
    expect(runs.notes.join()).toMatch(/several runs.*EX at line 6, LD at line 7/);
    expect(readNec(deck(ROD, ...FED, 'RP 0 1 1', 'LD 4 1 1 1 50')).document.loads).toHaveLength(1);
  });
});

describe('LD cards', () => {
  const parallel = (r: number, l: number, c: number): Complex =>
    divide(ONE, { re: 1 / r, im: OMEGA * c - 1 / (OMEGA * l) });

  it.each([
    ['0 1 2 2 5 1e-7 2e-12', { re: 5, im: OMEGA * 1e-7 - 1 / (OMEGA * 2e-12) }],
    ['0 1 2 0 0 1e-7 0', { re: 0, im: OMEGA * 1e-7 }],
    ['1 1 2 2 900 1e-7 2e-12', parallel(900, 1e-7, 2e-12)],
    ['1 0 2 2 0 1e-7 2e-12', parallel(Infinity, 1e-7, 2e-12)],
    ['2 1 2 2 50 1e-6 2e-11', { re: 5, im: OMEGA * 1e-7 - 1 / (OMEGA * 2e-12) }],
    ['3 1 2 2 9000 1e-6 2e-11', parallel(900, 1e-7, 2e-12)],
    ['4 1 30% 30% 50 -20', { re: 50, im: -20 }],
    ['6 1 2 2 200 0.1uH 2pF', parallel(200 * OMEGA * 1e-7, 1e-7, 2e-12)],
    ['7 1 2 2 2 0.003', { re: 0, im: OMEGA * 1e-7 * Math.log(3) * 0.1 }],
  ])('LD %s puts its impedance on its segment', (fields, ohms) => {
    const design = designOf(deck(ROD, ...FED, `LD ${fields}`));
    expect(gapsOf(design).slice(1)).toEqual([
      [
        [0, 0, -0.15],
        [0, 0, -0.05],
      ],
    ]);
    expect(relativeGap(impedanceOf(design.circuitry!.loads[0].circuit, 300e6), ohms)).toBeLessThan(1e-8);
  });

  it('load a range, a tag or everything, and are cancelled by type -1', () => {
    const count = (...cards: string[]): number => readNec(deck(...PAIR, ...cards)).document.loads.length;
    expect([
      count('LD 4 2 2 4 1'),
      count('LD 4 2 0 0 1'),
      count('LD 4 0 0 0 1'),
      count('LD 4 0 4 7 1'),
    ]).toEqual([3, 5, 10, 4]);
    expect(count('LD 4 0 0 0 1', 'LD -1', 'LD 4 1 1 1 1')).toBe(1);
  });

  it('on more segments than a design has loads keep their total', () => {
    const { loads } = designOf(deck('GW 1 200 0 0 0 0 0 0.5 0.0001', ...FED, 'LD 2 1 0 0 30')).circuitry!;
    expect(loads.length).toBeLessThan(64);
    expect(loads.reduce((sum, { circuit }) => sum + impedanceOf(circuit, 300e6).re, 0)).toBeCloseTo(15, 8);
  });

  it('give each wire its own metal, even where the wires are mirror images', async () => {
    const lost = async (...loads: string[]): Promise<number> =>
      (await drivenBy(...PAIR, ...loads, 'EX 0 1 3 0 1 0', 'EX 0 2 3 0 1 0')).power[0].inMetal;
    const both = await lost('LD 5 0 0 0 1e9');
    expect((await lost('LD 5 2 0 0 1e9')) / both).toBeCloseTo(0.5, 2);
    expect((await lost('LD 5 1 0 0 1e9', 'LD 5 2 0 0 4e9')) / both).toBeCloseTo(0.75, 2);
  });
});

describe('TL cards', () => {
  /** The self and mutual admittance of a line. */
  const lineOf = (ohms: number, metres: number): [Complex, Complex] => {
    const angle = (OMEGA * metres) / SPEED_OF_LIGHT;
    return [
      { re: 0, im: -1 / (Math.abs(ohms) * Math.tan(angle)) },
      { re: 0, im: 1 / (ohms * Math.sin(angle)) },
    ];
  };

  it.each([
    ['300 0.3', 300, 0.3, 0],
    ['-300 0', -300, 0.2, 0],
    ['75 0.3 0 0 0.01 0.01', 75, 0.3, 0.01],
  ])('TL %s lies in parallel with the source and the far gap', async (fields, ohms, metres, shunt) => {
    const { admittance, ports, power, networkInput } = await drivenBy(
      ...PAIR,
      `TL 1 3 2 3 ${fields}`,
      'EX 0 1 3 0 1 0',
    );
    const [[y], [self, mutual]] = [admittance, lineOf(ohms, metres)];
    const [across, far] = [add(y[0][1], mutual), add(add(y[1][1], self), { re: shunt, im: shunt })];
    const expected = add(add(y[0][0], self), scale(divide(multiply(across, across), far), -1));
    expect(relativeGap(ports[0].current[0], expected)).toBeLessThan(1e-8);
    expect([ports.map(({ isFed }) => isFed), networkInput]).toEqual([[true, false], null]);
    expect(power[0].inNetwork).toBeCloseTo(
      (shunt * (ports[1].voltage[0].re ** 2 + ports[1].voltage[0].im ** 2)) / 2,
      10,
    );
    expect((power[0].radiated + power[0].inNetwork) / power[0].input).toBeCloseTo(1, 6);
  });

  it('join two sources', async () => {
    const { admittance, ports, pairs } = await drivenBy(
      ...PAIR,
      'TL 1 3 2 3 300 0.3',
      'EX 0 1 3 0 1 0',
      'EX 0 2 3 0 0 1',
    );
    const [[y], [self, mutual]] = [admittance, lineOf(300, 0.3)];
    const expected = add(add(y[0][0], self), multiply(add(y[0][1], mutual), { re: 0, im: 1 }));
    expect(pairs).toEqual([]);
    expect(relativeGap(ports[0].current[0], expected)).toBeLessThan(1e-8);
  });

  it('need no metal for a distant speck that ends a stub or holds the source', async () => {
    const cards = [ROD, 'GW 9 1 0 0 999 0 0 999.001 0.0001', 'GE 0', 'TL 1 3 9 1 50 0.1'];
    const [self, mutual] = lineOf(50, 0.1);
    const through = (far: Complex): Complex => add(self, scale(divide(multiply(mutual, mutual), far), -1));
    const stub = await drivenBy(...cards, 'EX 0 1 3 0 1 0');
    const antenna = stub.admittance[0][0][0];
    expect(relativeGap(stub.ports[0].current[0], add(antenna, through(self)))).toBeLessThan(1e-8);
    const feeder = await drivenBy(...cards, 'EX 0 9 1 0 1 0');
    expect(relativeGap(feeder.networkInput!.current[0], through(add(self, antenna)))).toBeLessThan(1e-8);
  });
});

describe('NT cards', () => {
  it.each([
    [0.02, 0.01, -0.005, 0.003, 0.01, -0.02],
    [0.02, 0.01, 0.005, 0.003, 0.01, -0.02],
    [0, 0, 0, 1, 0, 0],
    [0.01, 0.02, 0, 0, 0, 0],
  ])('NT %d %d %d %d %d %d adds its admittances to those of the gaps', async (...values) => {
    const { admittance, ports } = await drivenBy(...PAIR, `NT 1 3 2 3 ${values.join(' ')}`, 'EX 0 1 3 0 1 0');
    const [y] = admittance;
    const [near, across, far] = [y[0][0], y[0][1], y[1][1]].map((own, i) =>
      add(own, { re: values[2 * i], im: values[2 * i + 1] }),
    );
    const expected = add(near, scale(divide(multiply(across, across), far), -1));
    expect(relativeGap(ports[0].current[0], expected)).toBeLessThan(1e-7);
  });

  const WITH_SPECK = [ROD, 'GW 9 1 0 0 999 0 0 999.001 0.0001', 'GE 0'];

  it.each([
    ['NT 1 3 9 1 0.01 0.02 0 0 1e10 0', WITH_SPECK],
    ['NT 1 3 1 3 0.002 0.02 0.004 0 0 0', [ROD, 'GE 0']],
  ])('%s is one admittance across the source', async (card, wires) => {
    const { admittance, ports } = await drivenBy(...wires, card, 'EX 0 1 3 0 1 0');
    const expected = add(admittance[0][0][0], { re: 0.01, im: 0.02 });
    expect(relativeGap(ports[0].current[0], expected)).toBeLessThan(1e-8);
  });

  it('turn a distant voltage into a current source', async () => {
    const { ports } = await drivenBy(...WITH_SPECK, 'EX 0 9 1 0 0 2', 'NT 9 1 1 3 0 0 0 1 0 0');
    expect(relativeGap(ports[0].current[0], { re: 2, im: 0 })).toBeLessThan(1e-7);
  });
});

describe('the segments that an LD card loads', () => {
  const ARM = 'GW 1 3 1 1 1 1 1 2 0.001';
  const loaded = (...cards: string[]): string =>
    readNec(deck(ARM, ...cards))
      .document.loads.map(({ name }) => name!.match(/\d+/g)!.join('.'))
      .join(' ');

  it.each([
    [['GX 1 100', 'GE 0'], '1.2 2.2'],
    [['GR 1 3', 'GS 0 0 2', 'GM 0 0 30 0 0 0 0 5', 'GE 0'], '1.2 2.2 3.2'],
    [['GR 1 2', 'GR 2 3', 'GE 0'], '1.2 3.2 5.2'],
    [['GX 1 101', 'GM 0 0 0 0 0 0 0 5', 'GE 1', 'GN 1'], '1.2 3.2'],
    [['GX 1 100', 'GM 0 0 30 0 0 0 0 5', 'GE 1', 'GN 1'], '1.2'],
    [['GX 1 100', 'GW 5 1 9 9 9 9 9 10 0.001', 'GE 0'], '1.2'],
    [['GX 1 100', 'GM 0 0 0 0 0 0 0 5 2', 'GE 0'], '1.2'],
    [['GM 1 1 0 0 180', 'GE 0'], '1.2'],
  ])('after %j are %s, by the symmetry that NEC-2 keeps', (cards, expected) => {
    expect(loaded(...cards, 'LD 4 1 2 2 50')).toBe(expected);
  });

  it('are noted where they are not those written', () => {
    const notesOf = (...cards: string[]): string =>
      readNec(deck(ARM, 'GX 1 100', 'GE 0', ...cards, 'FR 0 1 0 0 100')).notes.join();
    expect(notesOf('LD 4 1 2 2 50', 'LD 4 2 2 2 50', 'LD 5 0 0 0 5e7')).toBe('');
    expect(notesOf('LD 4 2 2 2 50')).toMatch(/^line 2: GX: .*line 4: LD: .*does not count/);
  });

  it('are all of a tag from segment 0, and stop at its end', () => {
    expect(loaded('GE 0', 'LD 4 1 0 2 50')).toBe('1.1 1.2 1.3');
    expect(loaded('GE 0', 'LD 4 1 2 99 50')).toBe('1.2 1.3');
  });
});

it('GS 1 and GS 2 with no scale are feet and inches', () => {
  const unitOf = (card: string): string => readNec(deck(ROD, card, 'GP', ...FED)).document.lengthUnit;
  expect(['GS 1', 'GS 2 0 0'].map(unitOf)).toEqual(['ft', 'in']);
});
