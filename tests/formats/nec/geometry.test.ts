import { describe, expect, it } from 'vitest';
import { readNec } from '../../../src/formats/nec/nec.ts';
import { meshDesign } from '../../../src/geometry/mesh-design.ts';
import { piecesOf } from '../../geometry/currents.ts';
import { unknownsOf } from '../../geometry/inspect.ts';
import { deck, designOf, FED, gapsOf, pointsOf, ROD } from './decks.ts';

const wiresOf = (...cards: string[]) => pointsOf(designOf(deck(...cards, 'GE 0')));
const meshOf = (...cards: string[]) =>
  meshDesign(designOf(deck(...cards)), { topFrequencyHz: 300e6, quality: 'normal' });
const sourceAt = (address: string, ...cards: string[]) =>
  gapsOf(designOf(deck(...cards, 'GE 0', `EX 0 ${address} 0 1 0`)))[0];
const SLANT = 'GW 1 1 1 2 3 1 2 4 0.001';

// prettier-ignore
describe('geometry cards', () => {
  it('draw an arc in the xz plane as the polygon of its segments', () => {
    expect(wiresOf('GA 1 2 2 0 180 0.01')).toEqual([[[2, 0, 0], [0, 0, 2], [-2, 0, 0]]]);
  });

  it('draw a helix right-handed from +x, left-handed from +y, and conical', () => {
    expect(wiresOf('GH 1 2 4 2 1 0 1 0 0.01')).toEqual([[[1, 0, 0], [0, 1, 1], [-1, 0, 2]]]);
    expect(wiresOf('GH 1 2 4 -2 1 1 1 1 0.01')).toEqual([[[0, 1, 0], [1, 0, 1], [0, -1, 2]]]);
    expect(wiresOf('GH 1 2 4 2 1 2 3 4 0.01')).toEqual([[[1, 0, 0], [0, 3, 1], [-3, 0, 2]]]);
  });

  it('taper lengths and radii in geometric progression', () => {
    const design = designOf(deck('GW 1 3 0 0 0 0 0 7 0', 'GC 0 0 2 0.01 0.04', 'GE 0'));
    expect(pointsOf(design).map((points) => points[1][2])).toEqual([1, 3, 7]);
    expect(design.parts).toMatchObject([{ radius: 0.01 }, { radius: 0.02 }, { radius: 0.04 }]);
  });

  it('turn about x, then y, then z, and then shift', () => {
    expect(wiresOf(SLANT, 'GM 0 0 90 90 180 10 0 0')).toEqual([[[8, 3, -1], [8, 4, -1]]]);
  });

  it('make each copy from the one before, starting at the given tag', () => {
    const wires = wiresOf('GW 7 1 9 9 9 9 9 8 0.001', SLANT, 'GM 1 2 0 0 90 1 0 0 1');
    expect(wires.map(([start]) => start)).toEqual([[9, 9, 9], [1, 2, 3], [-1, 1, 3], [0, -1, 3]]);
    expect(wiresOf(SLANT, 'GM 1 2 90 0 90 0 0 0')[2][0]).toEqual([2, 3, 1]);
  });

  it('scale only what comes before, radii too, and keep the numbers of a deck in millimetres', () => {
    const text = deck('GW 1 1 0 0 0 0 0 500 2', 'GS 0 0 0.001', 'GW 2 1 1 0 0 1 0 1 0.003', 'GE 0');
    expect(readNec(text).document).toMatchObject({ lengthUnit: 'mm', parts: [{ radius: 2 }, { radius: 3 }] });
    expect(pointsOf(designOf(text))).toEqual([[[0, 0, 0], [0, 0, 0.5]], [[1, 0, 0], [1, 0, 1]]]);
  });
});

// prettier-ignore
describe('a tag and a segment number', () => {
  it('follow mirrors in z, y and x, with a step that doubles, and keep the mirrored polarity', () => {
    expect(sourceAt('11 1', SLANT, 'GX 10 111')).toEqual([[1, 2, -3], [1, 2, -4]]);
    expect(sourceAt('21 1', SLANT, 'GX 10 111')).toEqual([[1, -2, 3], [1, -2, 4]]);
    expect(sourceAt('71 1', SLANT, 'GX 10 111')).toEqual([[-1, -2, -3], [-1, -2, -4]]);
  });

  it('follow a rotation, and a move that renumbers', () => {
    expect(sourceAt('7 1', SLANT, 'GR 2 4')).toEqual([[2, -1, 3], [2, -1, 4]]);
    expect(sourceAt('6 1', SLANT, 'GM 5 0 0 0 0 0 0 1')).toEqual([[1, 2, 4], [1, 2, 5]]);
  });

  it('count through all the wires of a tag, and tag 0 through the whole structure', () => {
    const cards = ['GW 1 2 0 0 0 0 0 2 0.001', 'GW 2 3 1 0 0 1 0 3 0.001', 'GW 1 2 2 0 0 2 0 2 0.001'];
    expect(sourceAt('1 4', ...cards)).toEqual([[2, 0, 1], [2, 0, 2]]);
    expect(sourceAt('0 4', ...cards)).toEqual([[1, 0, 1], [1, 0, 2]]);
  });

  it.each([['0%', 0], ['50%', 2], ['70%', 3], ['100%', 4]])('may be the percentage %s', (percent, z) => {
    expect(sourceAt(`1 ${percent}`, 'GW 1 5 0 0 0 0 0 5 0.001')[0]).toEqual([0, 0, z]);
  });
});

describe('wires', () => {
  const branchFrom = (x: number, z: number): string => `GW 2 3 ${x} 0 ${z} 0.3 0 ${z} 0.001`;

  it.each([
    ['end to end', 0, 0.25, 1],
    ['within a thousandth of a segment', 0.00008, 0.25, 1],
    ['beyond that', 0.00012, 0.25, 2],
    ['between two segments', 0.00008, 0.05, 1],
    ['in the middle of a segment', 0, 0.1, 2],
  ])('that meet %s are joined as in NEC', (_, x, z, pieces) => {
    const cards = [ROD, branchFrom(x, z), ...FED];
    expect(piecesOf(meshOf(...cards))).toBe(pieces);
    expect(
      readNec(deck(...cards))
        .notes.join()
        .includes('no current passes'),
    ).toBe(pieces === 2);
  });

  it('that end within a thousandth of a segment of the ground stand on it', () => {
    const design = designOf(deck('GW 1 5 0 0 -0.00005 0 0 0.5 0.001', 'GE 1', 'GN 1'));
    expect([design.groundZ, pointsOf(design)[0][0]]).toEqual([0, [0, 0, 0]]);
  });

  it('that are drawn twice count once', () => {
    const { document, notes } = readNec(deck(ROD, 'GW 2 2 0 0 0.25 0 0 0.05 0.001', ...FED));
    expect(document.parts).toHaveLength(1);
    expect(notes.join()).toMatch(/^line 2: GW: .*there are 2/);
  });

  it.each([
    ['part at 2°', 'GW 2 5 0 0 0.25 0.017 0 -0.25 0.001'],
    ['run three radii apart', 'GW 2 5 0.003 0 -0.25 0.003 0 0.25 0.001'],
    ['are as short as they are thick', 'GW 2 1 0 0 0.25 0 0 0.255 0.004'],
    ['are a hair beside a long one', 'GW 2 1 1 0 0 1 0 0.001 0.000001'],
  ])('that %s are meshed', (_, card) => {
    expect(unknownsOf(meshOf(ROD, card, ...FED))).toBeGreaterThan(50);
  });

  it('of a large grid take few unknowns each', () => {
    const rows = ['GW 1 12 0 0 0 0.6 0 0 0.001', 'GM 0 12 0 0 0 0 0.05 0', 'GM 1 1 0 0 90 0.6 0 0'];
    const mesh = meshOf(...rows, 'GE 0');
    expect(piecesOf(mesh)).toBe(1);
    expect(unknownsOf(mesh) / (2 * 12 * 13)).toBeLessThan(7);
  });
});
