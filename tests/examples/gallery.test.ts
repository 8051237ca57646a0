import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { examples, findExample, type PrintedFigure } from '../../src/examples/index.ts';
import { compare, settingsFor } from '../../src/ui/examples/comparison.ts';
import { drawDesign, DRAWING_SIZE } from '../../src/ui/examples/drawing.ts';
import { readFigure } from '../../src/ui/examples/read-figure.ts';
import { bestMatch, searchExamples } from '../../src/ui/examples/search.ts';
import { splitSubscripts } from '../../src/ui/modes/Subscripted.tsx';
import { example, solve } from '../driven/solve.ts';

const found = (query: string): string[] => searchExamples(examples, query).map(({ id }) => id);

describe('search', () => {
  it('takes a section with those under it, and not a size that looks like one', () => {
    expect(found('section 6.4')).toEqual(['folded-pcb-plate-feed', 'folded-pcb-slotted']);
    expect(found('6.3.1')).toEqual(['pcb-two-ifas', 'pcb-end-plate', 'pcb-two-end-plates']);
    expect(found('60 x 40')).toEqual(['plate-60x40']);
  });

  it('needs every word, in any spelling', () => {
    expect(found('Circular POLARIZATION petal')).toEqual(['petals']);
    expect(found('yagi-uda')).toEqual(['yagi']);
    expect(found('J₀₂ folded')).toContain('folded-pcb');
    expect(found('loop varactor')).toEqual([]);
    expect(found(' ([ ')).toHaveLength(examples.length);
  });

  it('finds each example by its id and its title', () => {
    for (const { id, title } of examples) for (const query of [id, title]) expect(found(query)).toContain(id);
  });

  it('prefers a title to a summary', () => {
    expect(bestMatch([findExample('disc-40')!, findExample('loop')!], 'loop')?.id).toBe('loop');
  });
});

it.each(examples)('the drawing of $id fills its frame, and marks every port and load', ({ document }) => {
  const { shapes, marks } = drawDesign(resolveDesign(document));
  const points = shapes
    .flatMap(({ path }) => path.split(/[ML]/).slice(1))
    .map((point) => point.split(' ').map(Number));
  const filled = DRAWING_SIZE.map((size, axis) => {
    const [low, high] = [Math.min, Math.max].map((pick) =>
      pick(...points.map((point) => point[axis] / size)),
    );
    expect(low > 0 && high < 1).toBe(true);
    return high - low;
  });
  expect(Math.max(...filled)).toBeGreaterThan(0.75);
  expect(marks).toHaveLength(document.ports.length + document.loads.length);
});

describe('a printed figure', () => {
  const resonance: PrintedFigure = { label: '', measure: { kind: 'resonance', mode: 'J1' }, printed: 2e9 };

  it('is judged by how far the computed one lies from it, or by its limit', () => {
    expect([2.08e9, 1.8e9, 2.4e9].map((value) => compare(resonance, { value }).verdict)).toEqual([
      'agrees',
      'close',
      'differs',
    ]);
    expect(compare(resonance, { value: 1.8e9 }).difference).toBe('−10.0 %');
    expect(compare(resonance, { value: 2e9, caveat: 'past the sweep' }).verdict).toBe('not comparable');
    expect(compare(resonance, { value: 3e9, caveat: 'past the sweep' }).verdict).toBe('differs');
    const match: PrintedFigure = {
      label: '',
      measure: { kind: 'worst match', fromHz: 1, toHz: 2 },
      printed: -6,
      bound: 'under',
    };
    expect(compare(match, { value: -5.9 })).toEqual({
      printed: 'under −6 dB',
      computed: '−5.9 dB',
      difference: '+0.1 dB',
      verdict: 'differs',
    });
    expect(compare(match, { value: -30 }).verdict).toBe('agrees');
  });

  it('needs the example’s own value of a parameter that another figure sets', () => {
    const plane = findExample('notched-plane-fed')!;
    expect(settingsFor(plane, plane.published!.figures[0])).toEqual({ feedAt: 38, R0: 100, X0: 0 });
  });

  it('is read off a result, or found missing', async () => {
    const { result } = await solve({
      ...example('loop'),
      band: { from: '430MHz', to: '700MHz', points: 55 },
    });
    const around = { levelDb: -6, aroundHz: 438e6 } as const;
    expect(readFigure({ kind: 'antiresonance', index: 0 }, result)!.value / 617e6).toBeCloseTo(1, 2);
    expect(readFigure({ kind: 'lower edge', ...around }, result)?.caveat).toBe('past the sweep');
    expect(readFigure({ kind: 'upper edge', ...around }, result)?.caveat).toBeUndefined();
    expect(readFigure({ kind: 'notch', fromHz: 450e6, toHz: 500e6 }, result)).toBeNull();
    expect(readFigure({ kind: 'resonance', mode: 'J3' }, result)).toBeNull();
    expect(readFigure({ kind: 'worst coupling', fromHz: 0, toHz: 1e9 }, result)).toBeNull();
  });
});

it('sets the index of a mode’s name low, and no other number', () => {
  expect(splitSubscripts("J01 + J1' at 2 GHz, TM11e, P1, GSM900")).toEqual([
    'J',
    '01',
    ' + J',
    '1',
    "' at 2 GHz, TM",
    '11e',
    ', P1, GSM900',
  ]);
});
