import { describe, expect, it } from 'vitest';
import { parseDesign } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { examples } from '../../src/examples/index.ts';
import { documentProblems } from '../../src/ui/design/document-problems.ts';
import { readCursorText } from '../../src/ui/panels/typed-frequency.ts';
import { applyEdit, blamedField, type EditedDesign, type FieldKey } from '../../src/ui/session/edits.ts';
import { resolutionOf } from '../../src/ui/session/resolution.ts';
import { documentWith, sheetOf } from '../design/helpers.ts';

const [{ document }] = examples;
const plate: EditedDesign = { document, design: resolveDesign(document), refused: [] };

function typed(...edits: [FieldKey, string][]): EditedDesign {
  return edits.reduce((state, [key, text]) => applyEdit(state, { key, text }), plate);
}

describe('typing in a design field', () => {
  it('takes expressions with units', () => {
    const { design, refused } = typed(['parameter length', 'width + 1 in']);
    expect(refused).toEqual([]);
    expect(design.parts[0]).toMatchObject({ region: { size: [expect.closeTo(0.0654), 0.04] } });
  });

  it.each<[FieldKey, string, RegExp]>([
    ['parameter length', '2 * lenght', /lenght/],
    ['parameter length', '-5', /^A dimension of “Plate” must/],
    ['parameter length', '', /./],
    ['band.from', '2.4', /needs a unit/],
    ['band.from', '20 GHz', /^The end of the band must be above/],
    ['band.points', '1', /2 or more/],
    ['modes', '2.5', /whole number/],
  ])('refuses %s = "%s" and keeps the design', (key, text, message) => {
    const state = typed([key, text]);
    expect(state.design).toBe(plate.design);
    expect(state.refused).toMatchObject([{ key, text, message: expect.stringMatching(message) }]);
  });

  it('lets a later edit mend an earlier one', () => {
    const { design, refused } = typed(['band.from', '20 GHz'], ['band.to', '30 GHz']);
    expect(refused).toEqual([]);
    expect(design.band).toMatchObject({ fromHz: 20e9, toHz: 30e9 });
  });

  it('applies a good edit while another field is still refused', () => {
    const { design, refused } = typed(['parameter width', 'oops'], ['modes', '3']);
    expect(design.modeCount).toBe(3);
    expect(refused.map(({ text }) => text)).toEqual(['oops']);
  });
});

describe('typing in a design that cannot be solved', () => {
  const opened = (keys: object): EditedDesign => ({
    ...resolutionOf(parseDesign(documentWith(keys))),
    refused: [],
  });

  it('is checked even where there are no parts', () => {
    const empty = opened({ parts: [] });
    expect(applyEdit(empty, { key: 'band.to', text: '2.4' }).refused).toHaveLength(1);
    expect(applyEdit(empty, { key: 'band.to', text: '2,4 GHz' }).refused).toEqual([]);
  });

  it('mends one fault of two, and still refuses a third', () => {
    const broken = opened({ parts: [sheetOf({ kind: 'rectangle', size: [-1, -2] })] });
    const half = applyEdit(broken, { key: 'field parts[0].region.size[0]', text: '60', unit: 'mm' });
    expect([half.refused, half.problem?.field]).toEqual([[], 'parts[0].region.size[1]']);
    expect(applyEdit(half, { key: 'field parts[0].origin[2]', text: 'oops' }).refused).toHaveLength(1);
    const whole = applyEdit(half, { key: 'field parts[0].region.size[1]', text: '3/8 in', unit: 'mm' });
    expect(whole.design.parts).toMatchObject([{ region: { size: [0.06, expect.closeTo(0.009525, 9)] } }]);
  });

  it('names a circle of parameters, which either member can break', () => {
    const circle = opened({
      parameters: [
        { name: 'a', value: 'b' },
        { name: 'b', value: '2*a' },
      ],
    });
    expect(documentProblems(circle)).toMatchObject([
      { message: expect.stringMatching(/circular: a → b → a/) },
    ]);
    for (const name of ['a', 'b'])
      expect(applyEdit(circle, { key: `parameter ${name}`, text: '3' }).problem).toBeNull();
  });
});

it('blames a refusal on the setting it names, else on the last edit, and a crash on neither', () => {
  const blamed = ['band.points', 'parts[0]', undefined].map((path) => blamedField(path, 'parameter width'));
  expect(blamed).toEqual(['band.points', 'parameter width', null]);
});

describe('typing a cursor frequency', () => {
  const read = (text: string): number => readCursorText(text, 2.3e9, [0.5e9, 4e9]);

  it('gives a bare number the unit on show', () => {
    expect(['2.4', '2,4', '900 MHz', '1.5e9', '3000000000'].map(read)).toEqual([
      2.4e9, 2.4e9, 9e8, 1.5e9, 3e9,
    ]);
  });

  it('says why it refuses', () => {
    expect(() => read('7')).toThrow('Outside the band, 500 MHz to 4 GHz');
    expect(() => read('high')).toThrow('not a frequency');
  });
});
