import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ANGLE,
  FREQUENCY,
  IMPEDANCE,
  LENGTH,
  NUMBER,
  sameDimension,
  type Quantity,
} from '../../src/design/dimensions.ts';
import { parseExpression } from '../../src/design/expression-syntax.ts';
import { evaluate, type Scope } from '../../src/design/expression.ts';
import { endsCleanly, refusalOf } from './helpers.ts';

const scope: Scope = {
  parameters: new Map([['L', { value: 0.06, dimension: LENGTH }]]),
  metresPerUnit: 1e-3,
};

function compute(text: string): Quantity {
  return evaluate(parseExpression(text), scope);
}

describe('expressions', () => {
  it.each([
    ['-2^2', -4],
    ['(-2)^2', 4],
    ['2^3^2', 512],
    ['(2^3)^2', 64],
    ['2^-1', 0.5],
    ['2^-2^2', 1 / 16],
    ['2*3^2', 18],
    ['2^3*2', 16],
    ['1 - 2 ^ 2', -3],
    ['8/4/2', 1],
    ['8-4-2', 2],
    ['2 - -3', 5],
    ['−3 + +1', -2],
    ['-sqrt(9)^2', -9],
    ['max(1,5) + min(2, 3, 4)', 7],
    ['2,5', 2.5],
  ])('follow the precedence of mathematics: %s', (text, value) => {
    expect(compute(text)).toEqual({ value, dimension: NUMBER });
  });

  it.each([
    ['L/2', 0.03, LENGTH],
    ['L + 5', 0.065, LENGTH],
    ['1in - 400 mil', 0.01524, LENGTH],
    ['sqrt(L * 15mm)', 0.03, LENGTH],
    ['((2mm)^3)^(1/3)', 0.002, LENGTH],
    ['hypot(3, 4mm)', 0.005, LENGTH],
    ['c0 / 2.4GHz / 2', 0.0624567620833, LENGTH],
    ['L * sin(30deg)', 0.03, LENGTH],
    ['L / 2cm', 3, NUMBER],
    ['90° - atan2(L, 60)', Math.PI / 4, ANGLE],
    ['1 / (2*pi*sqrt(10nH * 1pF))', 1.591549430919e9, FREQUENCY],
    ['50Ω + 1kohm', 1050, IMPEDANCE],
  ])('carry units: %s', (text, value, dimension) => {
    const result = compute(text);
    expect(result.value / value).toBeCloseTo(1, 10);
    expect(sameDimension(result.dimension, dimension)).toBe(true);
  });

  it.each([
    ['L + 1GHz', /cannot combine a length with a frequency/],
    ['1GHz + 1', /expected a frequency, but this is a plain number/],
    ['2^L', /expected a plain number, but this is a length/],
    ['sin(30)', /an angle needs its unit/],
    ['3mm^2', /needs brackets/],
    ['2L', /"L" is not a unit; to multiply, write 2\*L/],
    ['W', /no parameter "W"/],
    ['constructor', /no parameter/],
    ['__proto__', /no parameter/],
    ['toString(1)', /no function "toString"/],
    ['L.constructor', /cannot read/],
    ['true', /no parameter/],
    ['sqrt(1, 2)', /takes one value, not 2/],
    ['1/0', /division by zero/],
    ['sqrt(-1)', /not a finite/],
    ['1/10^999', /not a finite/],
    ['1e999', /not a finite/],
    ['1 2', /expected one value/],
    ['2(3)', /expected one value/],
    ['1.2.3', /cannot read/],
    ['L/2,5', /expected one value/],
    ['5,', /unexpected ","/],
    ['2**3', /cannot read/],
    ['(1 + 2', /unclosed \(/],
    ['2^', /expected expression after \^/],
    ['-', /a sign has no number/],
    ['1 < 2', /unexpected "<"/],
    ['  ', /a value is needed/],
    [`${'('.repeat(51)}1${')'.repeat(51)}`, /nest at most 50/],
    ['-'.repeat(100_000), /at most 1000 characters/],
  ])('refuse bad input %#', (text, message) => {
    expect(refusalOf(() => compute(text)).message).toMatch(message);
  });

  it('evaluate the longest chains that the limit allows', () => {
    expect(compute(`${'-'.repeat(999)}1`).value).toBe(-1);
    expect(compute(`${'1^'.repeat(499)}1`).value).toBe(1);
  });

  it('end in a value or a message, whatever is typed', () => {
    const token = fc.constantFrom(...'1 2.5 . e L mm GHz ° + - * / ^ ( ) , sqrt max pi this'.split(' '), ' ');
    fc.assert(
      fc.property(fc.string({ unit: token, maxLength: 10 }), (text) => endsCleanly(() => compute(text))),
      { seed: 1, numRuns: 20_000 },
    );
  });
});
