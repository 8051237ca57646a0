import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankDesign } from '../../src/design/blank.ts';
import { fixed, minus, plus, times } from '../../src/design/formula/formula.ts';
import { writeFormula } from '../../src/design/formula/write.ts';
import { Sketch } from '../../src/editing/sketch/sketch.ts';

function sketchWith(L: number) {
  const parameters = [
    { name: 'L', value: L, unit: 'mm' },
    { name: 'W', value: '2*L/3' },
    { name: 'f', value: '2.4GHz' },
    { name: 'a1e', value: 3 },
    { name: 'tilt', value: '20deg' },
  ];
  return new Sketch({ ...blankDesign(), parameters });
}

const sketch = sketchWith(60);

describe('a formula as a sum of terms', () => {
  it.each([
    ['(L + W)/2 - W/2', 'L/2'],
    ['-(L - 1cm)', '10 - L'],
    ['L*0.3 + 7*W/30', '0.3*L + 7*W/30'],
    ['L - L + 2.5', 2.5],
    ['c0/f/2 + c0/f/2 - 1e-1', 'c0/f - 0.1'],
  ])('writes %s as %s', (source, tidy) => {
    expect(writeFormula(sketch.length(source))).toBe(tidy);
  });

  it('does not grow when it is moved there and back', () => {
    const there = writeFormula(plus(times(sketch.length('L*sin(tilt)'), 0.5), fixed(3)));
    expect(writeFormula(times(minus(sketch.length(there), fixed(3)), 2))).toBe('L*sin(tilt)');
  });

  it('keeps its meaning for other values of the parameters', () => {
    const pieces = [
      'L',
      'W/7',
      '2.5',
      '1in',
      'a1e',
      'c0/f/4',
      'L*cos(tilt)',
      'hypot(L, W)',
      '(L - W)*3',
      'L^2/W',
      '-L*-2',
      '1e-1*L',
      '2/3*L^2/W/2',
      'pi',
    ];
    const formula = fc
      .array(fc.tuple(fc.constantFrom('+', '-'), fc.constantFrom(...pieces)), { minLength: 1, maxLength: 5 })
      .map((terms) => terms.flat().join(' '));
    const other = sketchWith(83);
    fc.assert(
      fc.property(formula, fc.integer({ min: -500, max: 500 }), (source, hundredths) => {
        const rewritten = writeFormula(plus(times(sketch.length(source), hundredths / 100), fixed(4)));
        expect(other.length(rewritten).value).toBeCloseTo(
          (other.length(source).value * hundredths) / 100 + 4,
          6,
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
