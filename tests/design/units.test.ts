import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatFrequency, parseFrequency, parseLengthUnit } from '../../src/design/units.ts';
import { refusalOf } from './helpers.ts';

describe('parseFrequency', () => {
  it.each([
    ['2.4GHz', 2.4e9],
    ['4.1 GHz', 4.1e9],
    ['2,4 GHz', 2.4e9],
    ['0,915GHz', 915e6],
    ['450 mhz', 450e6],
    ['2.4e9', 2.4e9],
    ['2.4E+3MHz', 2.4e9],
    [' .5\u00a0kHz ', 500],
    ['50Hz', 50],
  ])('reads %j exactly', (text, hz) => {
    expect(parseFrequency(text)).toBe(hz);
  });

  it.each([
    ['2.4', /needs a unit/],
    ['2400', /needs a unit/],
    ['2,400 MHz', /ambiguous; write 2\.400 or 2400/],
    ['5mm', /this is a length/],
    ['450M', /not a frequency/],
    ['-1GHz', /above zero/],
    ['0GHz', /above zero/],
    ['1e999GHz', /finite/],
    ['1GHz 2GHz', /not a frequency/],
    ['', /not a frequency/],
  ])('refuses %j', (text, message) => {
    expect(refusalOf(() => parseFrequency(text)).message).toMatch(message);
  });
});

describe('formatFrequency', () => {
  it.each([
    [2.30149e9, '2.301 GHz'],
    [1e9, '1 GHz'],
    [999.97e6, '1 GHz'],
    [889.2e6, '889.2 MHz'],
    [0.5, '0.5 Hz'],
  ])('writes %d as %s', (hz, text) => {
    expect(formatFrequency(hz)).toBe(text);
  });

  it('reads back to four digits', () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-3, max: 1e18, noNaN: true }), (hz) => {
        expect(Math.abs(parseFrequency(formatFrequency(hz)) / hz - 1)).toBeLessThan(5.01e-4);
      }),
      { seed: 1 },
    );
  });
});

describe('parseLengthUnit', () => {
  it('gives metres', () => {
    expect(['mm', 'MM', 'µm', 'μm', 'mil', 'inch'].map(parseLengthUnit)).toEqual([
      1e-3, 1e-3, 1e-6, 1e-6, 25.4e-6, 0.0254,
    ]);
  });

  it.each(['GHz', 'constructor', 'yard'])('refuses %s', (text) => {
    expect(refusalOf(() => parseLengthUnit(text)).message).toMatch(/not a unit of length; use nm/);
  });
});
