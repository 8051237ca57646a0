import { expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '../../../src/formats/common/limits.ts';
import { openInputFile } from '../../../src/formats/import/input-file.ts';
import { refusalOf } from '../../design/helpers.ts';

const formatOf = (text: string, name: string): string =>
  openInputFile(Buffer.from(text, 'latin1'), name).format;

it('goes by the content before the name', () => {
  expect(formatOf('\n{ "version": 1 }', 'plate.msh')).toBe('design');
  expect(formatOf('$MeshFormat\n2.2 0 8', 'plate.json')).toBe('gmsh');
  expect(formatOf('// note\n{}', 'PLATE.JSON')).toBe('design');
  expect(formatOf('solid plate\nfacet normal 0 0 1', 'a.txt')).toBe('stl');
  expect(formatOf('999\nnote\n  0\nSECTION\n', 'a.txt')).toBe('dxf');
  expect(formatOf('$ note\nGRID,1,,0.,0.,0.', 'a.dat')).toBe('nastran');
  expect(formatOf('<?xml version="1.0"?>\n<svg>', 'a.xml')).toBe('svg');
  expect(formatOf('CM\nCE\nGW 1 9 0 0 -1 0 0 1 .001', 'a.txt')).toBe('nec');
  expect(formatOf('! note\n# GHz S RI R 50', 'a.txt')).toBe('touchstone');
});

it.each([
  ['Dear reader', /not a file that can be read: a design/],
  ['AC1032\0\0', /DWG drawing; save it as an ASCII DXF/],
  ['AutoCAD Binary DXF\r\n', /binary DXF/],
  ['ISO-10303-21;', /STEP model/],
  [' \n', /empty/],
])('says what is wrong with %j', (text, message) => {
  expect(refusalOf(() => formatOf(text, 'a')).message).toMatch(message);
});

it('takes a mesh in a legacy code page, but not a design', () => {
  expect(formatOf('$MeshFormat\n2 1 "métal"', 'a')).toBe('gmsh');
  expect(refusalOf(() => formatOf('{\n"name": "métal" }', 'a')).message).toMatch(/^line 2: .* UTF-8/);
});

it('refuses a file past the limit', () => {
  expect(refusalOf(() => openInputFile(new Uint8Array(MAX_FILE_BYTES + 1), 'a')).message).toMatch(
    /at most 32 MB/,
  );
});
