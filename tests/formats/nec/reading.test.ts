import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/design/errors.ts';
import { resolveDesign } from '../../../src/design/resolve.ts';
import { looksLikeNec, readNec } from '../../../src/formats/nec/nec.ts';
import { deck, FED, ROD } from './decks.ts';

const PLAIN = deck(
  'GW 1 5 0 -250.125 0 0 250.125 0 1',
  'GM 0 0 0 0 0 0 0 500',
  'GS 0 0 0.001',
  'GE 0',
  'EX 0 1 3 0 1 0',
  'FR 0 1 0 0 144.1',
);

describe('the form of a deck', () => {
  it.each([
    ['Windows line ends and a final Ctrl-Z', `${PLAIN.replaceAll('\n', '\r\n')}\u001a`],
    ['Mac line ends', PLAIN.replaceAll('\n', '\r')],
    ['a byte-order mark and lower case', `\ufeff${PLAIN.toLowerCase()}`],
    ['tabs', PLAIN.replaceAll(' ', '\t')],
    ['commas', PLAIN.replaceAll(' ', ',').replaceAll('\n', ',,\n')],
    ['a name that touches its first field', PLAIN.replace(/^(..) /gm, '$1').replaceAll(' ', ', ')],
    [
      'blank lines and comments',
      `CM\nCE\n${PLAIN.replaceAll('\n', " ' it's 1,5 m\n\n  ' GW 2\n# GN 2\n! x\n")}and more`,
    ],
    ['words after the last field', PLAIN.replace('0 1\n', '0 1 the driven element, 2 m\n')],
    [
      'cards that only print',
      PLAIN.replace('EN', 'EK\nKH 0 0 0 0 1.5\nPT -1\nPQ 0\nRP 0 19 37 1000 0 0 5 10\nNE 0 1 1 1\nXQ\nEN'),
    ],
    [
      'exponents',
      PLAIN.replace('144.1', '.1441E+03').replace('0.001', '1.D-3').replace('GW 1 5', 'GW 1. +5'),
    ],
    [
      'formulas with spaces',
      PLAIN.replace('500', '(200 + 50) * 2').replace('0.001', 'mm').replace('0 1\n', '0 100 cm\n'),
    ],
    [
      'fixed columns, with fields that touch or are blank',
      deck(
        'GW  1    5        0.-250.12500                     250.12500        0.        1.',
        'GM                                                                500.',
        'GS              .001',
        'GE',
        'EX  0    1    3             1.',
        'FR       1               144.1',
      ),
    ],
  ])('changes nothing: %s', (_, text) => {
    expect(looksLikeNec(text)).toBe(true);
    expect(readNec(text)).toEqual(readNec(PLAIN));
  });

  it.each([
    '',
    '{"version": 1}',
    '$MeshFormat\n2.2 0 8',
    '# GHz S MA R 50\n1 0 0',
    'GRID 1 0 0 0\nCTRIA3 1 1 1 2 3',
    'CEND\nBEGIN BULK\nGRID 1',
    'solid a',
  ])('is not that of %j', (text) => expect(looksLikeNec(text)).toBe(false));

  it('may lack EN only if it looks whole', () => {
    expect(readNec(PLAIN.replace('EN\n', '')).notes.join()).toMatch(/without an EN card/);
    for (let length = 1; length < PLAIN.indexOf('\nEN'); length++)
      expect(() => readNec(PLAIN.slice(0, length))).toThrow(/^line \d+: /);
  });
});

describe('a faulty deck', () => {
  it.each([
    [['GW 1 5 0 0 0 0 0 1O 0.001', ...FED], /^line 1: GW: cannot read field 8, "1O"/],
    [['GW 1 5 0 0 0 0 0 len 0.001', ...FED], /^line 1: GW: .*defines "len"/],
    [['GW 1 5 0 0 0 0 0 1', ...FED], /^line 1: GW: it needs 9 fields/],
    [['GW 1 5 0 0 0 0 0 1 0', ...FED], /^line 1: GW: without a GC card/],
    [['GW 1 5 0 0 0 0 0 0 0.001', ...FED], /^line 1: GW: .*no length/],
    [['GW 1 5.5 0 0 0 0 0 1 0.001', ...FED], /^line 1: GW: field 2 must be a whole number/],
    [['GW 1 5 0 0 0 0 0 1 0.001 7', ...FED], /^line 1: GW: it has 10 fields/],
    [['GW 1,5,0,,0,0,0,1,0.001', ...FED], /^line 1: GW: field 4 is empty/],
    [[ROD, 'GE 0', 'FR 0 1 0 0 14,2'], /^line 3: FR: "14,2" could be one number or two/],
    [['SY a=1/0', ROD, ...FED], /^line 1: SY: .*not a finite/],
    [['SY a=2*(3', ROD, ...FED], /^line 1: SY: .*ends too soon/],
    [['SY d1=2, a=0.5D1', ROD, ...FED], /^line 1: SY: .*an exponent or the symbol/],
    [['SY a', ROD, ...FED], /^line 1: SY: expected a name/],
    [[ROD, 'SP 0 0 1 1 1 0 0 1', ...FED], /^line 2: SP: .*not supported/],
    [['GF 0', ...FED], /^line 1: GF: .*not supported/],
    [[ROD, ...FED, 'NT 1 1 1 2 1 0 2 0 4 0'], /^line 5: NT: .*not supported/],
    [[ROD, ...FED, 'QQ 1'], /^line 5: "QQ 1" does not start/],
    [[ROD, 'GE 0', 'EX 4 0 0 0 1 1 1'], /^line 3: EX: type 4/],
    [[ROD, 'GE 0', 'EX 0 1 6 0 1'], /^line 3: EX: there is no segment 6: tag 1 has 5/],
    [[ROD, 'GE 0', 'EX 0 2 1 0 1'], /^line 3: EX: no wire has the tag 2/],
    [[ROD, ...FED, 'EX 6 1 2 0 1'], /^line 5: EX: type 6/],
    [[ROD, ...FED, 'LD 8 1 1 1 1'], /^line 5: LD: .*type 8/],
    [[ROD, ...FED, 'LD 4 1 1 1 -50'], /^line 5: LD: a negative resistance/],
    [[ROD, 'EX 0 1 3 0 1 0'], /^line 2: EX: a GE card must/],
    [[ROD, 'GX 1 100', ...FED], /^line 2: GX: the wire of line 1 lies in the mirror x = 0/],
    [[ROD, 'GM 1 1 0 0 0 1 0 0 4', ...FED], /^line 2: GM: no wire has the tag 4/],
    [[ROD, 'GE 1', 'GN 1'], /^line 1: GW: the wire goes below the ground/],
    [['GW 1 5 0 0 0 0 0 1 0.001', 'GE -1', 'GN 1'], /^line 2: GE: .*unjoined is not supported/],
    [['GW 1 2000000000 0 0 0 0 0 1 0.001', ...FED], /^line 1: GW: .*limit is 50,000/],
    [[ROD, 'GM 1 999999999 0 0 0 1', ...FED], /^line 2: GM: .*limit/],
    [[ROD, 'GR 1 99', 'GR 1 99', ...FED], /^line 3: GR: .*limit is 6,000/],
    [[ROD, 'GE 0', 'FR 0 999999999 0 0 1 1'], /^line 3: FR: .*at most 5001/],
    [[`SY a=${'('.repeat(400)}1${')'.repeat(400)}`, ROD, ...FED], /^line 1: SY: .*nest at most 50/],
  ])('%j is refused with its line and cause', (cards, message) => {
    expect(() => readNec(deck(...cards))).toThrow(message);
  });
});

describe('any text', () => {
  const RICH = [
    'CM A sample',
    'CE',
    'SY a=0.25, b=a*2',
    'GW 1 5 1 0 0 1 0 a 0.001',
    'GW 2 3 1 0 a b 0 a 0',
    'GC 0 0 1.1 0.001 0.002',
    'GA 3 4 0.1 10 90 #14',
    'GH 4 8 0.1 0.1 0.05 0.05 0.05 0.05 0.001',
    'GM 1 1 0 0 30 1 1 b 3',
    'GR 10 2',
    'GS 0 0 2',
    'GE 1',
    'GN 1',
    'LD 0 1 2 2 1 1e-7 1e-11',
    'LD 5 2 0 0 5e7',
    'LD 7 3 1 2 2 0.01',
    'TL 1 1 2 2 -50 0 0 0 0.1 0',
    'NT 1 2 3 1 0.1 1 0.05 -1 0.2 0',
    'EX 0 1 50% 0 1 0',
    'FR 0 3 0 0 100 b',
    'RP 0 1 1 0 90 0',
    'EN',
  ].map((card) => card.split(' '));
  const word = fc.oneof(
    fc.constantFrom(
      '',
      '0',
      '-1',
      '1',
      '2',
      '3',
      '7',
      '1e300',
      '1e-300',
      '-1e-320',
      '1e999',
      '999999',
      '0.5',
      'a',
      '-a',
      'a-a',
      'b^a',
      '1/a',
      'a*1e308',
      '(',
      ',',
      '%',
      '#',
      '\n',
    ),
    fc.constantFrom(...RICH.map(([name]) => name)),
    fc.string({ maxLength: 6 }),
  );

  function expectOutcome(text: string): void {
    let imported;
    try {
      imported = readNec(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^line \d+: /);
      return;
    }
    resolveDesign(imported.document);
  }

  it('made by changing a deck gives a sound design or a located error', () => {
    expect(readNec(RICH.map((card) => card.join(' ')).join('\n')).document.parts.length).toBeGreaterThan(9);
    const edit = fc.tuple(fc.nat(RICH.length - 1), fc.nat(10), word);
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const cards = RICH.map((card) => [...card]);
        for (const [card, field, text] of edits) cards[card][field % cards[card].length] = text;
        expectOutcome(cards.map((card) => card.join(' ')).join('\n'));
      }),
      { seed: Number(process.env.FORMAT_SEED ?? 6), numRuns: 500 * Number(process.env.FORMAT_RUNS ?? 1) },
    );
  });

  it('at all gives a located error', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          fc.string({ unit: 'binary' }),
          fc.array(word).map((words) => words.join(' ')),
        ),
        expectOutcome,
      ),
      { seed: 6, numRuns: 300 },
    );
  });
});
