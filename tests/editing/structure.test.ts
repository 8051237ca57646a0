import { describe, expect, it } from 'vitest';
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { formatExpression, parseExpression } from '../../src/design/expression-syntax.ts';
import { findFaults } from '../../src/design/faults.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { readingsOf, readTyped } from '../../src/design/typed-value.ts';
import { readClip, writeClip } from '../../src/editing/commands/clip.ts';
import { withLengthUnit } from '../../src/editing/commands/length-unit.ts';
import { clipOf, deleteItems, pasteClip } from '../../src/editing/commands/paste.ts';
import { withIds } from '../../src/editing/document/ids.ts';
import {
  deleteParameter,
  parametersFor,
  renameParameter,
  withParameterUnit,
} from '../../src/editing/parameters/edits.ts';
import { examples, findExample } from '../../src/examples/index.ts';
import { documentWith, refusalOf, sheetOf } from '../design/helpers.ts';

const documentOf = (keys: object): DesignDocument => parseDesign(documentWith(keys));
const rectangle = (size: unknown[], rest: object = {}): object => ({ kind: 'rectangle', size, ...rest });
const rod = (id: string, x: unknown): object => ({
  kind: 'wire',
  id,
  radius: 0.5,
  path: {
    kind: 'polyline',
    points: [
      [x, 0, '-h'],
      [x, 0, 'h'],
    ],
  },
});
const onRod = (id: string, part: string): object => ({ id, at: { kind: 'wire', part, along: 0.5 } });

/** The physical design, without the noise of the last digits. */
function meaningOf(document: DesignDocument): string {
  return JSON.stringify(resolveDesign(parseDesign(document)), (_, value) =>
    typeof value === 'number'
      ? Number(Math.fround(Math.abs(value) < 1e-16 ? 0 : value).toPrecision(7))
      : value,
  );
}

const awkward = documentOf({
  parameters: [
    { name: 'L', value: 60, unit: 'mm', range: { min: 40, max: 100, step: 0.5 } },
    { name: 'bare', value: 8 },
    { name: 'k', value: 2 },
    { name: 'm', value: 'L/3 + 1', unit: 'cm' },
    { name: 'min', value: 'min(L, 45) - k' },
    { name: 'tilt', value: 'atan2(3, L)', unit: 'deg' },
  ],
  parts: [
    sheetOf(rectangle(['L + 2*k', 'min'], { centre: ['-bare', '-(2^k)'], rotation: 'tilt' }), {
      origin: ['0,5', '1m - m', 'k*L'],
    }),
    {
      kind: 'mesh',
      vertices: [
        [0, 0, 5],
        [9, 0, 5],
        [0, 9, 5],
      ],
      triangles: [[0, 1, 2]],
    },
  ],
  ports: [
    {
      at: { kind: 'bridge', from: [0, 0, 1], to: [0, 0, '3/2'], width: 'bare/k' },
      reference: { resistance: 75 },
    },
  ],
  network: { elements: [{ kind: 'line', from: 'input', to: 'ports[0]', length: 30 }] },
  ground: { z: -3 },
  mesh: { refine: [{ kind: 'point', centre: [1, 2, 3], radius: 4, size: 1 }] },
});

describe('another unit of length', () => {
  it('leaves every example, and formulas with bare numbers, as they are', () => {
    for (const document of [awkward, ...examples.map((example) => example.document)]) {
      const inches = withLengthUnit(document, 'in');
      expect(meaningOf(inches)).toBe(meaningOf(document));
      expect(meaningOf(withLengthUnit(inches, 'm'))).toBe(meaningOf(document));
    }
  });

  it('converts parameters and their sliders, and comes back to round numbers', () => {
    const { parameters } = withLengthUnit(awkward, 'cm');
    expect(parameters.slice(0, 3)).toEqual([
      { name: 'L', value: 6, unit: 'cm', range: { min: 4, max: 10, step: 0.05 } },
      { name: 'bare', value: 0.8, unit: 'cm' },
      { name: 'k', value: 2 },
    ]);
    expect(withLengthUnit(withLengthUnit(awkward, 'mil'), 'mm').parameters[0].value).toBe(60);
  });

  it.each(['a - (b - c)', 'a/(b*c)', '(-a)^2', '-a^2', 'a^(b^c)', '(2mm)^2', '-(a + b)*max(1, 2)'])(
    'keeps the brackets of %s',
    (text) => {
      expect(formatExpression(parseExpression(text))).toBe(text);
    },
  );
});

describe('parameters', () => {
  it('can each be renamed, even where a unit or a function is spelt alike', () => {
    for (const { name } of awkward.parameters) {
      expect(meaningOf(renameParameter(awkward, name, 'other'))).toBe(meaningOf(awkward));
    }
    expect(refusalOf(() => renameParameter(awkward, 'k', 'L')).message).toMatch(/already/);
    expect(refusalOf(() => renameParameter(awkward, 'k', '2k')).message).toMatch(/letters/);
  });

  it('can all be deleted, one after another, with no change to the design', () => {
    for (const document of [awkward, ...examples.slice(0, 12).map((example) => example.document)]) {
      const names = document.parameters.map(({ name }) => name);
      for (const order of [names, names.toReversed()]) {
        const bare = order.reduce((left, name) => deleteParameter(left, name), document);
        expect([bare.parameters, meaningOf(bare)]).toEqual([[], meaningOf(document)]);
      }
    }
  });

  it('cannot be deleted from a circle, whose members are named', () => {
    const circle = documentOf({
      parameters: [
        { name: 'a', value: 'b' },
        { name: 'b', value: 'a' },
      ],
      parts: [sheetOf(rectangle(['a', 'oops']))],
    });
    expect(refusalOf(() => deleteParameter(circle, 'a')).message).toMatch(/parameters\[1\], parts\[0\]/);
    expect(findFaults(circle).map(({ message }) => message)).toEqual([
      'parameter b: the definition is circular: a → b → a',
      'parts[0].region.size[1]: there is no parameter "oops"',
    ]);
  });

  it('keep their value in another unit of the same kind', () => {
    for (const name of ['L', 'm', 'min'])
      expect(meaningOf(withParameterUnit(awkward, name, 'in'))).toBe(meaningOf(awkward));
  });

  it.each([
    ['w', { value: 40, unit: 'mm' }],
    ['2*w + 4', { value: 18, unit: 'mm' }],
    ['w*L', { value: expect.closeTo(2 / 3) }],
    ['L/w', { value: 1.5 }],
    ['c0/w/2', { value: expect.closeTo(3.7474), unit: 'GHz' }],
  ])('are made for %s such that a field of 40 mm stays so', (text, expected) => {
    expect(parametersFor(awkward, text, 40, 'mm')).toEqual([{ name: 'w', ...expected }]);
  });
});

describe('typed values', () => {
  it.each([
    ['3/8 in', 9.525],
    ['1"', 25.4],
    ['1 1/2″', 38.1],
    ['1mm + 1/4in', 7.35],
    ['1/2 cm', 5],
    ['2,5', 2.5],
    ['40 mils', 1.016],
  ])('take %s as a length', (text, millimetres) => {
    const { parts } = resolveDesign(
      documentOf({ parts: [{ kind: 'sphere', radius: readTyped(text, 'mm', 'mm') }] }),
    );
    expect(parts[0]).toMatchObject({ polarRadius: expect.closeTo(millimetres / 1000, 12) });
  });

  it('are in SI where the unit on show would make nonsense of them', () => {
    expect([readTyped('2.4e9', 'GHz', 'GHz'), readTyped('5e-13', 'pF')]).toEqual([2.4, '0.5pF']);
  });

  it('get the unit on show', () => {
    expect(['0,5', '360/8', '1 rad'].map((text) => readTyped(text, 'deg'))).toEqual([
      '0.5deg',
      '(360/8)*1deg',
      '1 rad',
    ]);
  });

  it.each([
    ['2,400 MHz', 'GHz', ['2.400 MHz', '2400 MHz']],
    ['2.4', 'GHz', ['2.4 GHz', '2.4 MHz']],
    ['450m', 'GHz', ['450 MHz']],
    ['4.7p', 'pF', ['4.7 pF', '4.7*p']],
    ['2L + 1mm', 'mm', ['2*L + 1mm']],
    ['1,5*L', 'mm', ['1.5*L']],
  ])('question %s', (text, unit, readings) => {
    expect(readingsOf(text, unit)).toEqual(readings);
  });
});

const array = documentOf({
  parameters: [
    { name: 'h', value: 70, unit: 'mm' },
    { name: 'd', value: 50, unit: 'mm' },
    { name: 'spare', value: 1 },
  ],
  parts: [rod('a', 0), rod('b', 'd'), rod('c', 100)],
  ports: [onRod('P1', 'a'), onRod('P2', 'b'), onRod('P3', 'c')],
  network: {
    elements: [
      { kind: 'divider', from: 'input', to: ['P1', 'x', 'P3'] },
      { kind: 'line', from: 'x', to: 'P2', length: 20 },
      { kind: 'line', from: 'P2', to: 'open', length: 9 },
    ],
  },
  mesh: { refine: [{ kind: 'port', port: 'P2', radius: 5, factor: 2 }] },
});

const slotted = documentOf({
  parts: [
    sheetOf({ kind: 'difference', operands: [rectangle([60, 40]), rectangle([30, 2], { name: 'Slot' })] }),
  ],
  ports: [{ at: { kind: 'bridge', from: [0, -1, 0], to: [0, 1, 0], width: 1 } }],
});

describe('deleting', () => {
  it('a part takes its port, that branch of the network, its refinement and its own parameters', () => {
    const left = deleteItems(array, ['parts[1]']);
    expect(left.ports.map(({ id }) => id)).toEqual(['P1', 'P3']);
    expect(left.network?.elements).toMatchObject([{ kind: 'divider', to: ['P1', 'P3'] }]);
    expect([left.mesh.refine, left.parameters.map(({ name }) => name)]).toEqual([undefined, ['h', 'spare']]);
    expect(deleteItems(left, ['ports[0]']).network?.elements).toMatchObject([
      { kind: 'line', to: 'P3', delay: 0 },
    ]);
    expect(deleteItems(left, ['ports[0]', 'parts[1]']).network).toBeUndefined();
  });

  it('any one part or port of any example leaves nothing dangling', () => {
    for (const { id, document } of examples) {
      for (const list of ['parts', 'ports'] as const) {
        for (const index of [...document[list].keys()].slice(0, 3)) {
          expect([id, findFaults(parseDesign(deleteItems(document, [`${list}[${index}]`])))]).toEqual([
            id,
            [],
          ]);
        }
      }
    }
  });

  it('a cut-out leaves the plate, and the plate takes its cut-outs and bridges', () => {
    expect(deleteItems(slotted, ['parts[0].region.operands[1]']).parts).toMatchObject([
      { region: rectangle([60, 40]) },
    ]);
    expect(deleteItems(slotted, ['parts[0].region.operands[0]'])).toMatchObject({ parts: [], ports: [] });
  });

  it('keeps a port on a part that was named by its place in the list', () => {
    const [first, second] = [rod('a', 0), rod('b', 30)].map((part) => ({ ...part, id: undefined }));
    const document = documentOf({
      parameters: array.parameters,
      parts: [first, second],
      ports: [onRod('P1', 'parts[1]')],
    });
    expect(findFaults(deleteItems(document, ['parts[0]']))).toEqual([]);
  });
});

describe('pasting', () => {
  const throughText = (document: DesignDocument, paths: string[]): ReturnType<typeof clipOf> =>
    readClip(writeClip(clipOf(document, paths)))!;

  it('into a design in inches brings parameters and ports, and keeps the size', () => {
    const target = documentOf({
      lengthUnit: 'in',
      parameters: [{ name: 'h', value: 1 }],
      parts: [rod('b', 9)],
      ports: [onRod('P2', 'b')],
    });
    const { document, paths } = pasteClip(target, throughText(array, ['parts[1]']));
    const { parts, circuitry, refinements } = resolveDesign(parseDesign(document));
    expect(paths).toEqual(['parts[1]']);
    expect(parts[0]).toEqual(resolveDesign(target).parts[0]);
    expect(parts[1]).toMatchObject({
      id: 'b2',
      radius: expect.closeTo(0.0005, 9),
      path: { points: [[expect.closeTo(0.05, 9), 0, expect.closeTo(-0.07, 9)], expect.anything()] },
    });
    expect(circuitry?.ports[1]).toMatchObject({ id: 'P3', at: { part: 'b2' } });
    expect(refinements).toMatchObject([{ where: { at: { part: 'b2' } } }]);
  });

  it('beside the original shares what others share, and copies the rest', () => {
    const { document } = pasteClip(array, clipOf(array, ['parts[1]']));
    expect(document.parameters.map(({ name }) => name)).toEqual(['h', 'd', 'spare', 'd2']);
    expect(document.parts[3]).toMatchObject({
      path: {
        points: [
          ['d2 + 30', 0, '-h'],
          ['d2 + 30', 0, 'h'],
        ],
      },
    });
  });

  it('a cut-out cuts again, beside the first, and needs a sheet', () => {
    const clip = throughText(slotted, ['parts[0].region.operands[1]']);
    const { document, paths } = pasteClip(slotted, clip);
    expect(paths).toEqual(['parts[0].region.operands[2]']);
    expect(document.parts).toMatchObject([
      { region: { operands: [{}, {}, { name: 'Slot 2', centre: [0, 10] }] } },
    ]);
    expect(refusalOf(() => pasteClip(array, clip)).message).toMatch(/belongs on a sheet/);
  });

  it('a whole example into an empty design gives the same metal and gaps', () => {
    const { document } = findExample('monopole-double-feed')!;
    const all = document.parts.map((_, i) => `parts[${i}]`);
    const pasted = resolveDesign(pasteClip(documentOf({ parts: [] }), throughText(document, all)).document);
    const original = resolveDesign(withIds(document));
    expect([pasted.parts, pasted.circuitry?.ports]).toEqual([original.parts, original.circuitry?.ports]);
  });

  it('ignores other text, and refuses a damaged copy', () => {
    expect(readClip('GW 1 9 0 0 0')).toBeNull();
    expect(refusalOf(() => readClip(writeClip(clipOf(array, ['parts[0]'])).slice(0, 90))).message).toMatch(
      /cut short/,
    );
  });
});
