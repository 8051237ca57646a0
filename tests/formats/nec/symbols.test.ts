import { describe, expect, it } from 'vitest';
import { evaluateParameters, withParameter } from '../../../src/design/parameters.ts';
import { deckFrequencies, readNec } from '../../../src/formats/nec/nec.ts';
import { deck, designOf, FED, pointsOf, ROD } from './decks.ts';

/** Every number of a design, in one list. */
const numbersIn = (value: unknown): number[] =>
  typeof value === 'number'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

describe('a formula', () => {
  it.each([
    ['1 + x*3 - 4/x', 5],
    ['-X^2', -4],
    ['x^3^2', 64],
    ['x^-1', 0.5],
    ['1/(x*x)/x', 0.125],
    ['3/x*(1/x)', 0.75],
    ['SIN(15*x) + cos(30*x) + Tan(22.5*x)', 2],
    ['atn(x - 1)', 45],
    ['sqr(8*x) + log(exp(x)) + log10(50*x)', 8],
    ['int(1.3*x) + 10*fix(-1.3*x) + abs(-x) + sgn(-x)', -16],
    ['mod(7, x)', 1],
    ['x*PI', 2 * Math.PI],
    ['3ft/in + 20 mm + x*cm', 36.04],
    ['10pF/1nH', 0.01],
    ['1.5D2 + +007', 157],
    ['#12/mm', 1.02626],
    ['#0000/in', 0.23],
  ])('%s keeps its value as a parameter', (formula, value) => {
    const { document } = readNec(deck('SY x=2', `SY y = ${formula}`, ROD, ...FED));
    expect(evaluateParameters(document)[1].value).toBeCloseTo(value, 5);
  });
});

describe('symbols', () => {
  const parametric = (values: Record<string, number>): string =>
    deck(
      `SY ${Object.entries(values)
        .map(([name, value]) => `${name}=${value}`)
        .join(', ')}`,
      'SY half=300/f/4*len',
      'GW 1 9 0 -half 0 0 half 0 r',
      'GA 2 6 half/2 10 turn + 90 r',
      'GH 3 8 half half/2 (len + 1)/10 0 (len + 1)/10 0 r',
      'GM 1 2 0 0 turn 0 0 half 3',
      'GM 0 0 turn 10 0 len 2 3',
      'GX 10 100',
      'GS 0 0 len',
      'GE 0',
      'LD 0 1 2 2 r*1000 len*uH 10pF/len',
      'LD 2 11 2 2 len 1e-6 0',
      'LD 5 0 0 0 len*1e7',
      'TL 1 5 11 5 -50*len 0 0 0 1/f r',
      'EX 0 1 5 0 len r',
      'FR 0 3 0 0 f f/100',
    );
  const given = { f: 100, len: 0.9, r: 0.002, turn: 20 };

  it.each(Object.entries({ f: 130, len: 1.2, r: 0.003, turn: 55 }))(
    'drive the design, so that setting %s is the same as editing the deck',
    (name, value) => {
      const set = numbersIn(designOf(parametric(given), { [name]: value }));
      const edited = numbersIn(designOf(parametric({ ...given, [name]: value })));
      expect(edited).not.toEqual(numbersIn(designOf(parametric(given))));
      expect(set).toHaveLength(edited.length);
      set.forEach((number, i) =>
        expect(Math.abs(number - edited[i])).toBeLessThanOrEqual(1e-9 * Math.abs(number)),
      );
    },
  );

  it('drive the frequencies', () => {
    const { document, frequencies, frequenciesHz } = readNec(parametric(given));
    expect(frequenciesHz).toEqual([100e6, 101e6, 102e6]);
    expect(deckFrequencies(frequencies, withParameter(document, 'f', '200'))).toEqual([200e6, 202e6, 204e6]);
  });

  it('stay readable, and take their comments and a slider', () => {
    const { document } = readNec(deck("SY Len=0.5 'tip to tip", 'GW 1 5 0 0 -LEN/2 0 0 len/2 #14', ...FED));
    expect(document.parameters).toEqual([
      { name: 'Len', value: 0.5, label: 'Len: tip to tip', range: { min: 0.25, max: 0.75 } },
    ]);
    expect(document.parts[0]).toMatchObject({
      path: {
        points: [
          [0, 0, '-Len/2'],
          [0, 0, 'Len/2'],
        ],
      },
    });
    expect(document.ports[0].at).toMatchObject({ gap: '0.15*Len' });
  });

  it('may be defined again, and may have the name of a constant or a unit', () => {
    const rod = 'GW 1 1 x 0 0 x 0 c0*pi*m 0.001';
    const design = designOf(deck('SY x=1, c0=2, pi=3, m=4', rod, 'SY X=x+1', rod, 'GE 0'), { x: 5 });
    expect(pointsOf(design).map((points) => points[1])).toEqual([
      [5, 0, 24],
      [6, 0, 24],
    ]);
  });

  it('keep their values, with a note, where the design could not hold their formulas', () => {
    const tumbling = (angle: string): string =>
      deck('SY a=7, d=1', 'GW 1 1 d 0 0 d 1 0 0.001', `GM 1 20 ${angle} ${angle} 0 0 0 d`, 'GE 0');
    expect(readNec(tumbling('a')).notes[0]).toMatch(/angles of the GM cards are fixed/);
    expect(pointsOf(designOf(tumbling('a'), { d: 2 }))).toEqual(pointsOf(designOf(tumbling('7'), { d: 2 })));
    const many = deck(
      'SY x=0',
      ...Array.from({ length: 600 }, () => 'SY x=x+1'),
      'GW 1 1 0 0 0 0 0 x 1',
      'GE 0',
    );
    expect(readNec(many).notes[0]).toMatch(/too many/);
    expect(pointsOf(designOf(many))[0][1]).toEqual([0, 0, 600]);
  });
});
