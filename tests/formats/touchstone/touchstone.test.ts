import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/design/errors.ts';
import { looksLikeTouchstone, readTouchstone } from '../../../src/formats/touchstone/touchstone.ts';

const lines = (...all: string[]): string => all.join('\n');
const second = (options: string, ports: number, ...rest: string[]): string =>
  lines('[Version] 2.0', `# ${options}`, `[Number of Ports] ${ports}`, '[Number of Frequencies] 1', ...rest);
const tidy = (value: number): number => Number(value.toFixed(9)) + 0;
const matrixIn = (text: string, name = 'a.ts') =>
  readTouchstone(text, name).scattering[0].map((row) => row.map((pair) => pair.map(tidy)));
const realsIn = (text: string, name?: string) => matrixIn(text, name).map((row) => row.map(([re]) => re));

const TWO_PORT = lines(
  '# MHz S RI R 50',
  '100 0.1 0 0.2 0 0.3 0 0.4 0',
  '200.5 0.1 0.1 0.2 0.1 0.3 0.1 0.4 0.1',
  '',
);

// prettier-ignore
describe('a Touchstone file', () => {
  it.each([
    ['# Hz S RI R 50', '4100000000 0 -0.1'],
    ['# khz s db r 50', '4.1e6 -20 -90'],
    ['# R 50.0 MA MHz', '4100 0.1 270'],
    ['#', '4.1 .1 -90'],
  ])('may have the options %j', (options, data) => {
    const text = lines(options, data);
    expect(readTouchstone(text, 'dir/a.s1p')).toMatchObject({ name: 'a.s1p', frequenciesHz: [4.1e9], references: [50] });
    expect(matrixIn(text)).toEqual([[[0, -0.1]]]);
  });

  it('gives the same impedance normalised in version 1 and in ohms in version 2', () => {
    const ohmsIn = (text: string): number => {
      const { references, scattering } = readTouchstone(text, 'a');
      const [s] = scattering[0][0][0];
      return tidy((references[0] * (1 + s)) / (1 - s));
    };
    expect(ohmsIn(lines('# Z MA R 75', '1 2 0'))).toBe(150);
    expect(ohmsIn(lines('# Y MA R 75', '1 0.5 0'))).toBe(150);
    expect(ohmsIn(second('Z MA', 1, '[Reference] 20', '[Network Data]', '1 150 0'))).toBe(150);
  });

  // 30 Ω in series from port 1, then 60 Ω across port 2.
  it.each([
    ['Z', [90, 60, 60, 60]],
    ['Y', [1 / 30, -1 / 30, -1 / 30, 1 / 20]],
    ['H', [30, 1, -1, 1 / 60]],
    ['G', [1 / 90, -2 / 3, 2 / 3, 20]],
  ])('may hold %s parameters against unlike references', (parameter, values) => {
    const keywords = ['[Two-Port Data Order] 12_21', '[Reference] 10 ! one', '40 ! two', '[Network Data]'];
    const text = second(`${parameter} RI`, 2, ...keywords, `0 ${values.join(' 0 ')} 0`, '[End]');
    // Port 1 sees 30 + 60‖40 = 54 Ω, and port 2 sees 60‖40 = 24 Ω.
    const through = 2 * Math.sqrt(10 / 40) * (24 / 64);
    expect(realsIn(text)).toEqual([[44 / 64, through], [through, -16 / 64]]);
  });

  it('runs down the columns of a two-port unless it says otherwise', () => {
    const ordered = (order: string): string => second('RI', 2, `[Two-Port Data Order] ${order}`, '[Network Data]', '1 1 0 2 0 3 0 4 0');
    expect(realsIn(TWO_PORT, 'a.s2p')).toEqual([[0.1, 0.3], [0.2, 0.4]]);
    expect(realsIn(ordered('21_12'))).toEqual([[1, 3], [2, 4]]);
    expect(realsIn(ordered('12_21'))).toEqual([[1, 2], [3, 4]]);
  });

  it('runs along the rows of more ports, over wrapped lines, with or without a telling name', () => {
    const rows = [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4].map((j) => 10 * i + j));
    const block = rows.map((row) => `${row.slice(0, 4).join(' 0 ')} 0\n${row[4]} 0`).join('\n');
    for (const name of ['a.S5P', 'a.txt']) expect(realsIn(lines('# RI', `1 ${block}`, `2 ${block}`), name)).toEqual(rows);
  });

  it('may give half of a symmetric matrix', () => {
    const half = (format: string, data: string): string =>
      second('RI', 3, `[Matrix Format] ${format}`, '[Begin Information]', '[Maker] x', '[End Information]', '[Network Data]', data);
    const whole = [[1, 2, 3], [2, 4, 5], [3, 5, 6]];
    expect(realsIn(half('Upper', '1 1 0 2 0 3 0\n4 0 5 0\n6 0'))).toEqual(whole);
    expect(realsIn(half('lower', '1 1 0\n2 0 4 0\n3 0 5 0 6 0'))).toEqual(whole);
  });

  it.each([
    ['noise data', `${TWO_PORT}100 0.7 0.6 69 0.4\n300 2.7 0.5 -33 0.4`],
    ['a byte-order mark and Mac line ends', `\ufeff${TWO_PORT.replaceAll('\n', '\r')}`],
    ['tabs and comments', `! 1 2 3\n${TWO_PORT.replaceAll(' ', '\t').replaceAll('\n', ' ! # Hz\r\n\r\n')}`],
    ['commas', TWO_PORT.replaceAll(' ', ',')],
    ['decimal commas', TWO_PORT.replaceAll('.', ',')],
    ['a second option line', TWO_PORT.replace('\n', '\n# GHz Z\n')],
    ['a frequency given twice', `${TWO_PORT}200.5 0 0 0 0 0 0 0 0`],
    ['version 2 with noise data', `[version] 2.0\n${TWO_PORT.replace('\n', '\n[NUMBER OF PORTS] 2\n[Two-Port Data Order] 21_12\n[Number of Frequencies] 2\n[Number of Noise Frequencies] 1\n[Network Data]\n')}[Noise Data]\n1 1 1 1 1\n[End]`],
  ])('reads the same with %s', (_, text) => {
    expect(looksLikeTouchstone(text)).toBe(true);
    expect(readTouchstone(text, 'a.s2p')).toEqual(readTouchstone(TWO_PORT, 'a.s2p'));
  });

  it.each(['const a = 1;', '# A heading', '# Shell script', '[1, 2]', '[unclosed', ''])('is not %j', (text) => {
    expect(looksLikeTouchstone(text, 'a.ts')).toBe(false);
  });

  it.each([
    [TWO_PORT.slice(0, -9), 'a.s2p', /^line 3: the file is cut off/],
    [TWO_PORT.replace('0.3 0 ', ''), 'a.s2p', /^line 2: .*8 numbers.*has 6/],
    [TWO_PORT, 'a.s1p', /^line 2: a 1-port file has 2 numbers/],
    [lines('#', '1 0 0', '2 0 0', '3 0 0'), 'a.s2p', /^line 2: a 2-port file/],
    [TWO_PORT.replace('0.2', 'O.2'), 'a.s2p', /^line 2: expected a number, but found "O.2"/],
    [TWO_PORT.replace('200.5', '50'), 'a.s2p', /^line 3: the frequencies must rise/],
    [TWO_PORT.replace('RI', 'IR'), 'a.s2p', /^line 1: "IR" is not an option/],
    [TWO_PORT.replace('R 50', 'R 0'), 'a.s2p', /^line 1: a reference impedance must be above zero/],
    ['1 0 0', 'a.s1p', /^line 1: the option line/],
    [lines('# H', '1 0 0'), 'a.s1p', /^line 1: H parameters need two ports/],
    [lines('# Z RI', '1 -1 0'), 'a.s1p', /^line 2: .*no finite scattering matrix/],
    [second('', 2, '[Network Data]', '1 0 0 0 0 0 0 0 0'), 'a.ts', /^line 5: \[Two-Port Data Order] is missing/],
    [second('', 1, '[Network Data]', '1 0 0').replace('cies] 1', 'cies] 2'), 'a.ts', /^line 6: the file is cut off/],
    [second('', 3, '[Reference] 50 50', '[Network Data]', '1'), 'a.ts', /^line 5: .*3, but found 2/],
    [second('', 4, '[Mixed-Mode Order] D1,2'), 'a.ts', /^line 5: \[Mixed-Mode Order] is not supported/],
    [second('', 1e9), 'a.ts', /^line 3: .*limit is 128/],
  ])('%j as %s is refused with its line and cause', (text, name, message) => {
    expect(() => readTouchstone(text, name)).toThrow(message);
  });
});

it('any change to a Touchstone file gives finite data or a located error', () => {
  const samples = [
    TWO_PORT,
    second(
      'H DB',
      2,
      '[Two-Port Data Order] 12_21',
      '[Reference] 50 75',
      '[Network Data]',
      '1 1 2 3 4 5 6 7 8',
      '[End]',
    ),
  ];
  const piece = fc.oneof(
    fc.constantFrom('', '\n', ' ', '!', '#', '[', ']', '-', ',', 'e308', 'e-999', '0', '9', 'R', 'Z'),
    fc.string({ maxLength: 4, unit: 'binary' }),
  );
  const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(8), piece), { maxLength: 4 });
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      edits,
      fc.constantFrom('a.s2p', 'a.s0p', 'a'),
      (sample, changes, name) => {
        const text = changes.reduce(
          (each, [at, cut, put]) => each.slice(0, at) + put + each.slice(at + cut),
          sample,
        );
        let measurement;
        try {
          measurement = readTouchstone(text, name);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toMatch(/^line \d+: /);
          return;
        }
        const { frequenciesHz, references, scattering } = measurement;
        expect([frequenciesHz, references, scattering].flat(4).every(Number.isFinite)).toBe(true);
        expect(scattering.map(({ length }) => length)).toEqual(frequenciesHz.map(() => references.length));
      },
    ),
    { seed: Number(process.env.FORMAT_SEED ?? 6), numRuns: 2000 * Number(process.env.FORMAT_RUNS ?? 1) },
  );
});

describe('port impedances in comments', () => {
  const read = (...lines: string[]) => readTouchstone(lines.join('\n'), 'horn').scattering;

  it('are the references of a file that states none', () => {
    // A match to 150 Ω and then to 50 + j100 Ω.
    const data = ['1 0 0', '! Gamma 0 20', '! Port Impedance150 0', '2 0 0', '! Port Impedance 50 100'];
    const expected = [0.5, 0, 0.5, 0.5].map((part) => expect.closeTo(part, 12));
    expect(read('# GHZ S MA', ...data).flat(3)).toEqual(expected);
    expect(read('# GHZ S MA R 50', ...data).flat(3)).toEqual([0, 0, 0, 0]);
    expect(() => read('# GHZ S MA', ...data.slice(0, -1))).toThrow(/^line 5: the file is cut off/);
  });

  it('may differ from port to port, and run over lines', () => {
    // A plain connection between 25 Ω and 100 Ω.
    const through = read('# GHZ S RI', '1 0.6 0 0.8 0 0.8 0 -0.6 0', '! Port Impedance 25 0', '! 100 0');
    expect(through.flat(3)).toEqual([0, 0, 1, 0, 1, 0, 0, 0].map((part) => expect.closeTo(part, 12)));
  });
});
