import { describe, expect, it } from 'vitest';
import { isWithin } from '../../src/design/paths.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { examples, findExample } from '../../src/examples/index.ts';
import { byChapter } from '../../src/ui/examples/chapters.ts';
import { fieldsOf } from '../../src/ui/session/circuit-fields.ts';
import { applyChoice, applyEdit, type EditedDesign } from '../../src/ui/session/edits.ts';
import { fieldValue, type FieldValue } from '../../src/ui/session/field-values.ts';

function opened(id: string): EditedDesign {
  const { document } = findExample(id)!;
  return { document, design: resolveDesign(document), refused: [] };
}

function shown({ document }: EditedDesign, path: string): FieldValue {
  return fieldValue(
    document,
    fieldsOf(document).find((field) => field.path === path)!,
  );
}

/** As the field's own box would send it. */
function typed(state: EditedDesign, path: string, text: string): EditedDesign {
  const { key, unit } = shown(state, path);
  return applyEdit(state, { key, unit, text });
}

describe('a value of a port or load', () => {
  it('takes a bare number in the unit on show, and shows it bare again', () => {
    const state = typed(opened('loop'), 'ports[0].phase', '−90');
    expect(state.design.circuitry?.ports[0].voltage).toEqual({ re: 0, im: -1 });
    expect(shown(state, 'ports[0].phase')).toMatchObject({ text: '-90', value: -90, symbol: '°' });
  });

  it('keeps another unit as typed, and gives its value in the usual one', () => {
    const state = typed(opened('loop'), 'ports[0].reference.resistance', '0.3 kohm');
    expect(shown(state, 'ports[0].reference.resistance')).toMatchObject({ text: '0.3 kohm', value: 300 });
  });

  it('edits the parameter that it names, so every field that shares it follows', () => {
    const state = typed(opened('loop-loaded'), 'loads[0].circuit.reactance', '200');
    expect(state.document.loads).toEqual(opened('loop-loaded').document.loads);
    expect(shown(state, 'loads[1].circuit.reactance')).toMatchObject({
      value: 200,
      link: { isShared: true },
    });
  });

  it('guards a formula from the slider', () => {
    const state = typed(opened('loop'), 'ports[0].phase', 'feedAngle + 30deg');
    expect(shown(state, 'ports[0].phase')).toMatchObject({ value: 30, isDerived: true });
  });

  it('is refused with its reason, and names the port where the text stands elsewhere', () => {
    const own = typed(opened('loop'), 'ports[0].reference.resistance', '-5');
    expect(own.refused).toMatchObject([
      { text: '-5', message: expect.stringMatching(/^A reference impedance/) },
    ]);
    const shared = applyEdit(opened('monopole-double-feed'), { key: 'parameter Z0', text: '0' });
    expect(shared.refused).toMatchObject([
      { field: 'ports[0].reference.resistance', message: expect.stringMatching(/^P1/) },
    ]);
  });

  it('can be typed back as it is shown, in every example', () => {
    for (const { id } of examples) {
      const state = opened(id);
      for (const { path } of fieldsOf(state.document)) {
        const after = typed(state, path, shown(state, path).text);
        expect([id, path, after.refused, shown(after, path).value]).toEqual([
          id,
          path,
          [],
          shown(state, path).value,
        ]);
      }
    }
  });
});

it('keeps the assumed θ over a ground when φ alone is typed', () => {
  const assumed = applyChoice(opened('monopole-single-feed'), 'observation', undefined);
  const { theta, phi } = typed(assumed, 'observation.phi', '45').design.circuitry!.observation;
  expect([theta, phi]).toEqual([assumed.design.circuitry?.observation.theta, Math.PI / 4]);
});

it('lights a bare plate, and forgets refused text with the wave', () => {
  const lit = typed(applyChoice(opened('plate-60x40'), 'planeWave', {}), 'planeWave.amplitude', '0');
  expect([lit.design.circuitry?.planeWave?.field[0].re, lit.refused.length]).toEqual([1, 1]);
  const dark = applyChoice(lit, 'planeWave', undefined);
  expect([dark.design.circuitry, dark.refused]).toEqual([undefined, []]);
});

it('tells a path inside another from one that merely starts alike', () => {
  const paths = ['ports[1]', 'ports[1].at', 'ports[10]', undefined];
  expect(paths.map((path) => isWithin(path, 'ports[1]'))).toEqual([true, true, false, false]);
  expect(isWithin('groundPlane', 'ground')).toBe(false);
});

it('lists every example under exactly one chapter', () => {
  const chapters = byChapter(examples);
  expect(chapters.flatMap((chapter) => chapter.examples)).toHaveLength(examples.length);
  expect(chapters.find((chapter) => chapter.examples.some(({ id }) => id === 'loop'))?.title).toMatch(
    /^Chapter 4/,
  );
});
