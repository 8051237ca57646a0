import { expect, it } from 'vitest';
import { MAX_FILE_BYTES, openInputFile } from '../../src/formats/input-file.ts';
import { refusalOf } from '../design/helpers.ts';

const formatOf = (text: string, name: string): string =>
  openInputFile(Buffer.from(text, 'latin1'), name).format;

it('goes by the content before the name', () => {
  expect(formatOf('\n{ "version": 1 }', 'plate.msh')).toBe('design');
  expect(formatOf('$MeshFormat\n2.2 0 8', 'plate.json')).toBe('gmsh');
  expect(formatOf('// note\n{}', 'PLATE.JSON')).toBe('design');
  expect(refusalOf(() => formatOf('solid plate', 'plate.stl')).message).toMatch(/neither a design/);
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
