import { describe, expect, it } from 'vitest';
import { complaintAbout, designOf, measure, questionOf } from '../importing.ts';
import { fan, GMSH_41, gmshBytes, NASTRAN, RECTANGLE, stlBytes, stlText } from '../samples.ts';

const MM = { unit: 'mm' } as const;
const PLATE = { area: 2400, low: [0, 0, 0], high: [60, 40, 0], triangles: 2, openEdges: 4, junctions: 0 };
const deckOf = (...cards: string[]): string => `BEGIN BULK\n${cards.join('\n')}\nENDDATA\n`;

describe('Gmsh', () => {
  it.each([
    ['4.1', GMSH_41],
    ['4.1 in binary', gmshBytes('4.1')],
    ['2.2 in binary', gmshBytes('2.2')],
    ['2.2 in big-endian binary', gmshBytes('2.2', false)],
  ])('reads %s, with its port', (_, file) => {
    const design = designOf(file, MM);
    expect(measure(design)).toEqual(PLATE);
    expect([design.notes, design.document.ports]).toMatchObject([
      [],
      [{ at: { kind: 'curve', curve: 'port1' } }],
    ]);
  });

  it('asks for the unit, with the size, and picks a band about the first resonance', () => {
    expect(questionOf(GMSH_41)).toMatchObject({
      answer: 'unit',
      message: expect.stringContaining('60 × 40') as string,
    });
    expect(designOf(GMSH_41, { unit: 'cm' }).document.band).toMatchObject({ from: '100 MHz', to: '520 MHz' });
  });

  it.each([
    [GMSH_41.replace('2 4 1 4', '2 5 1 4'), /^line 15: \$Nodes announces 5 entries, but has 4/],
    [GMSH_41.replace('2 1 2 2\n', '2 1 2 999999999999\n'), /^line 33: \$Elements ends before/],
    [GMSH_41.replace('\n60 0 0\n', '\n60 0\n'), /^line 25: this line, or the one before, has too/],
    [gmshBytes('4.1').subarray(0, 400), /^byte 400: the file is cut off before \$EndNodes/],
  ])('locates fault %#', (file, message) => expect(complaintAbout(file)).toMatch(message));
});

describe('NASTRAN', () => {
  it.each([
    ['as written', NASTRAN],
    ['in lower case', NASTRAN.toLowerCase()],
    ['indented, with blank lines', NASTRAN.replaceAll('\n', '\n\n  ')],
  ])('reads every field form in any order, %s', (_, text) => {
    const design = designOf(text, MM);
    expect([measure(design), design.notes]).toEqual([PLATE, []]);
  });

  it('follows coordinate systems that rest on each other', () => {
    const deck = deckOf(
      'CTRIA3,1,1,1,2,3',
      'GRDSET,,5',
      'GRID,1,,10.,90.,0.',
      'GRID,2,6,10.,90.,0.',
      'GRID,3,0,0.,0.,0.',
      // Cylindrical about (0, 0, 7), with θ = 0 along y.
      'CORD2C,5,,0.,0.,7.,0.,0.,8.,+A',
      '+A,0.,1.,7.',
      // Spherical, 2 higher, with φ = 0 along −y.
      'CORD2S         6       5      0.      0.      2.      0.      0.      3.',
      '              1.    180.      2.',
    );
    const { vertices } = designOf(deck, MM).document.parts[0] as { vertices: number[][] };
    expect(vertices.flat()).toEqual(
      [-10, 0, 7, 0, -10, 9, 0, 0, 0].map((value): unknown => expect.closeTo(value, 9)),
    );
  });

  it('names what it leaves out', () => {
    const { notes } = designOf(
      NASTRAN.replace('PSHELL', 'CTETRA,2,1,1,2,3,5\nGRID,5,,0.,0.,9.\nCBAR,3,4,1,5\nPSHELL'),
      MM,
    );
    expect(notes.join()).toMatch(/CTETRA \(line 11\).*1 line element of "4"/);
  });

  it.each([
    [NASTRAN.replace('ENDDATA\n', ''), /^line 12: the file is cut off before ENDDATA/],
    [NASTRAN.replace('.6+2', '.6x2'), /^line 10: expected a finite number, not ".6X2"/],
    [NASTRAN.replace('GRID,3,,', 'GRID,3,9,'), /^line 10: coordinate system 9 is not defined/],
    [NASTRAN.replace('GRID,3', 'GRID,7'), /^line 6: node 3 is not defined/],
    [NASTRAN.replace('GRID,3', 'GRID,1'), /^line 10: GRID 1 is already defined, on line 8/],
    [deckOf("INCLUDE 'more.bdf'"), /^line 2: INCLUDE/],
    [deckOf('GRID,1,5,0.,0.,0.', 'CORD1R,5,1,1,1'), /^line 3: coordinate system 5 rests on itself/],
  ])('locates fault %#', (text, message) => expect(complaintAbout(text)).toMatch(message));
});

describe('STL', () => {
  const [text, bytes] = [stlText(fan(RECTANGLE)), stlBytes(fan(RECTANGLE))];

  it.each([
    ['text', text],
    ['capitals', text.toUpperCase()],
    ['binary that starts with "solid"', bytes],
  ])('reads %s', (_, file) => {
    const design = designOf(file, { ...MM, flat: 'mesh' });
    expect([measure(design), design.notes]).toEqual([PLATE, []]);
  });

  it.each([
    [text.slice(0, text.indexOf('endsolid')), /^line 15: the file is cut off/],
    [text.replace('  vertex 60 0 0\n', ''), /^line 6: a facet has three vertices/],
    [text.replace('60 0 0', '60 nan 0'), /^line 5: expected a finite number/],
    [
      bytes.subarray(0, 150),
      /^byte 80: the header announces 2 triangles, but there is room for 1; the file is cut off/,
    ],
    [
      stlBytes([
        [
          [0, 0, 0],
          [1, 0, 0],
          [0, NaN, 0],
        ],
      ]),
      /^triangle 1: .* not a usable position/,
    ],
  ])('locates fault %#', (file, message) => expect(complaintAbout(file, {}, 'a.stl')).toMatch(message));
});

it('NASTRAN with no ENDDATA is refused where it cannot be whole', () => {
  const cards = 'GRID,1,,0.,0.,0.\nGRID,2,,60.,0.,0.\nCTRIA3,1,1,1,2,3\nGRID,3,,60.,40.\n';
  expect(designOf(cards, MM).notes.join()).toMatch(/no ENDDATA/);
  expect(complaintAbout(cards.slice(0, -3), MM)).toMatch(/^line 4: the file is cut off/);
  expect(complaintAbout(`$ Created by Gmsh\n${cards}`, MM)).toMatch(/^line 5: the file is cut off/);
});
