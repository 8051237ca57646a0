import { describe, expect, it } from 'vitest';
import { parseDesign } from '../../src/design/document.ts';
import { DESIGN_VERSION, migrate, type Migration } from '../../src/design/migrate.ts';
import { documentWith, refusalOf, sheetOf } from './helpers.ts';

const square = { kind: 'rectangle', size: [1, 1] };
const withRegion = (region: unknown, rest?: object): object => ({ parts: [sheetOf(region, rest)] });

describe('parseDesign', () => {
  it('fills in the defaults, and accepts its own output', () => {
    const document = parseDesign(documentWith());
    expect(document).toMatchObject({
      version: DESIGN_VERSION,
      lengthUnit: 'mm',
      parameters: [],
      parts: [{ plane: 'xy' }],
      band: { points: 201 },
      modes: 8,
      mesh: { quality: 'normal' },
    });
    expect(parseDesign(JSON.parse(JSON.stringify(document)))).toEqual(document);
  });

  it.each<[object, string | RegExp]>([
    [{ colour: 'red' }, 'design: unknown key "colour"'],
    [JSON.parse('{ "__proto__": {} }') as object, 'design: unknown key "__proto__"'],
    [withRegion({ kind: 'rectangle', sise: [1, 1] }), 'parts[0].region: unknown key "sise"'],
    [
      withRegion({ kind: 'rectangle', size: [1, null] }),
      'parts[0].region.size[1]: expected a number or text, not null',
    ],
    [withRegion({ kind: 'rectangle', size: [1, 2, 3] }), 'parts[0].region.size: must have at most 2 entries'],
    [withRegion({ kind: 'rectangle', size: [1] }), /^parts\[0\]\.region\.size.*(at least 2 entries|missing)/],
    [withRegion({ kind: 'rectangle', size: [1, Infinity] }), /size\[1\]: .*not Infinity/],
    [
      withRegion({ kind: 'circle' }),
      /^parts\[0\]\.region\.kind: expected "rectangle", "ellipse", .* not "circle"$/,
    ],
    [
      withRegion({ kind: 'union', operands: [square, { kind: 'ellipse' }] }),
      'parts[0].region.operands[1].radii: missing; expected a list',
    ],
    [
      withRegion({ kind: 'polygon', corners: [[0, 0], { at: [1, 0], ark: 1 }] }),
      'parts[0].region.corners[1]: unknown key "ark"',
    ],
    [withRegion(square, { plane: 'zz' }), 'parts[0].plane: expected "xy", "xz", "yz" or an object, not "zz"'],
    [withRegion(square, { plane: { u: [1, 0, 0] } }), 'parts[0].plane.v: missing; expected a list'],
    [{ band: undefined }, 'band: missing; expected an object'],
    [{ band: { from: 1, to: 2, points: 2.5 } }, 'band.points: expected a whole number, not 2.5'],
    [{ modes: 0 }, 'modes: must be at least 1'],
    [{ lengthUnit: 'yard' }, /^lengthUnit: expected "nm", /],
    [{ parameters: [{ name: '2a', value: 1 }] }, /^parameters\[0\]\.name: a name is made of letters/],
    [{ parameters: [{ name: 'pi', value: 3 }] }, 'parameters[0].name: this name belongs to a constant'],
    [{ parameters: [{ name: 'a', value: 1, unit: 'yd' }] }, /^parameters\[0\]\.unit: expected a unit/],
    [
      { parameters: [{ name: 'a', value: 1, range: { min: 2, max: 1 } }] },
      'parameters[0].range: min must be below max',
    ],
    [
      { parameters: [1, 2].map((value) => ({ name: 'a', value })) },
      'parameters[1].name: "a" is already the name of parameters[0]',
    ],
    [
      { parts: [1, 2].map(() => sheetOf(square, { id: 'a' })) },
      'parts[1].id: "a" is already the id of parts[0]',
    ],
    [{ version: undefined }, /^version: missing/],
    [{ version: '1' }, 'version: expected a whole number from 1, not "1"'],
    [{ version: 2, novelty: true }, /^version: this design is of version 2, .* up to version 1; update/],
  ])('names the field at fault %#', (changes, message) => {
    const refusal = refusalOf(() => parseDesign(documentWith(changes)));
    expect(refusal.message).toMatch(message);
    expect(refusal.field).toBeTruthy();
  });

  it.each([[null], [[]], ['text'], [3]])('refuses %j', (input) => {
    expect(refusalOf(() => parseDesign(input)).message).toMatch(/is a JSON object/);
  });

  it('takes 90 nested operations, and refuses 100,000 without overflowing the stack', () => {
    const nested = (depth: number): object => {
      let region: object = square;
      for (let level = 0; level < depth; level++) region = { kind: 'union', operands: [region] };
      return documentWith(withRegion(region));
    };
    expect(parseDesign(nested(90)).parts).toHaveLength(1);
    expect(refusalOf(() => parseDesign(nested(100_000))).message).toMatch(/nest at most/);
  });
});

describe('migrate', () => {
  const steps: Migration[] = ['a', 'b'].map((mark) => (older) => ({
    ...older,
    trail: `${String(older.trail)}${mark}`,
  }));

  it.each([
    [1, 'ab'],
    [2, 'b'],
    [3, ''],
  ])('runs the steps after version %d in order', (version, trail) => {
    expect(migrate({ version, trail: '' }, steps)).toEqual({ version: 3, trail });
  });
});
