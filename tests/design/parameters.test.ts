import { describe, expect, it } from 'vitest';
import { MAX_PARAMETERS, parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { evaluateParameters, withParameter } from '../../src/design/parameters.ts';
import { documentWith, refusalOf } from './helpers.ts';

function documentOf(...parameters: object[]): DesignDocument {
  return parseDesign(documentWith({ parameters }));
}

function valuesOf(document: DesignDocument): string[] {
  return evaluateParameters(document).map(({ value, unit }) => `${value} ${unit}`.trim());
}

describe('evaluateParameters', () => {
  it('follows references in any order, and gives each value in its unit', () => {
    const document = documentOf(
      { name: 'half', value: 'L/2' },
      { name: 'L', value: '2in', unit: 'cm', label: 'Length', range: { min: 1, max: 9 } },
      { name: 'f', value: '2400MHz' },
      { name: 'tilt', value: 30, unit: 'deg' },
      { name: 'ratio', value: 'half/L' },
      { name: 'area', value: 'L*1m' },
      { name: 'longer', value: 'L + 1', unit: 'cm' },
    );
    expect(valuesOf(document)).toEqual([
      '25.4 mm',
      '5.08 cm',
      '2.4 GHz',
      '30 deg',
      '0.5',
      '0.0508 m^2',
      '6.08 cm',
    ]);
    expect(evaluateParameters(document).slice(0, 2)).toMatchObject([
      { label: 'half', text: 'L/2', isDerived: true },
      { label: 'Length', text: '2in', isDerived: false, range: { min: 1, max: 9 } },
    ]);
  });

  it('takes names that objects or JavaScript use', () => {
    const names = ['constructor', '__proto__', 'toString', 'this', 'null', 'λ'];
    const document = documentOf(...names.map((name) => ({ name, value: 2 })), {
      name: 'all',
      value: names.join('*'),
    });
    expect(valuesOf(document).at(-1)).toBe('64');
  });

  it('follows the longest chain that the limit allows', () => {
    const chain = Array.from({ length: MAX_PARAMETERS }, (_, i) => ({
      name: `p${i}`,
      value: i + 1 < MAX_PARAMETERS ? `p${i + 1} + 1` : 1,
    }));
    expect(valuesOf(documentOf(...chain))[0]).toBe(String(MAX_PARAMETERS));
  });

  it('shows the circle in a circular definition', () => {
    const document = documentOf(
      { name: 'a', value: 'b' },
      { name: 'b', value: 'c + 1' },
      { name: 'c', value: '2*b' },
    );
    expect(refusalOf(() => evaluateParameters(document))).toMatchObject({
      message: 'parameter c: the definition is circular: b → c → b',
      field: 'parameters[2].value',
    });
  });

  it('blames the parameter at fault, not the one that uses it', () => {
    const document = documentOf({ name: 'a', value: 'L' }, { name: 'L', value: '2GHz', unit: 'mm' });
    expect(refusalOf(() => evaluateParameters(document))).toMatchObject({
      message: 'parameter L: expected a length, but this is a frequency',
      field: 'parameters[1].value',
    });
  });
});

describe('withParameter', () => {
  const document = documentOf({ name: 'L', value: 60, unit: 'mm' }, { name: 'W', value: 'L/2' });

  it('changes a copy, and what depends on it', () => {
    expect(valuesOf(withParameter(document, 'L', '8cm'))).toEqual(['80 mm', '40 mm']);
    expect(valuesOf(document)).toEqual(['60 mm', '30 mm']);
  });

  it('lists the names when given another', () => {
    expect(refusalOf(() => withParameter(document, '__proto__', '1')).message).toBe(
      'there is no parameter "__proto__"; use L or W',
    );
  });
});
