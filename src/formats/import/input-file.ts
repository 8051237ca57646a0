/** A file's bytes → its text and its format, told by the content first. */
import { InputError } from '../../design/errors.ts';
import { MAX_FILE_BYTES } from '../common/limits.ts';
import { looksLikeNec } from '../nec/nec.ts';
import { isWholeBinaryStl } from '../stl/stl.ts';
import { decodeText } from '../text/decode.ts';
import { contentLines } from '../text/lines.ts';
import { looksLikeTouchstone } from '../touchstone/touchstone.ts';

export type InputFormat = 'design' | 'gmsh' | 'nastran' | 'stl' | 'dxf' | 'svg' | 'nec' | 'touchstone';

export interface InputFile {
  readonly format: InputFormat;
  /** Empty for a binary file. */
  readonly text: string;
  readonly isBinary: boolean;
}

const HEAD_CHARACTERS = 200_000;

const BY_EXTENSION: readonly (readonly [RegExp, InputFormat])[] = [
  [/\.json$/i, 'design'],
  [/\.msh[24]?$/i, 'gmsh'],
  [/\.(?:nas|bdf|blk|fem|nastran)$/i, 'nastran'],
  [/\.stl$/i, 'stl'],
  [/\.dxf$/i, 'dxf'],
  [/\.svg$/i, 'svg'],
  [/\.nec$/i, 'nec'],
  [/\.ts$/i, 'touchstone'],
];

/** Files that are often mistaken for a readable one, by how they start. */
const UNREADABLE: readonly (readonly [string, string])[] = [
  ['AutoCAD Binary DXF', 'a binary DXF; save it as an ASCII DXF'],
  ['AC10', 'a DWG drawing; save it as an ASCII DXF'],
  ['ISO-10303', 'a STEP model; export it as an STL, or mesh it with Gmsh'],
  ['%PDF', 'a PDF; export the drawing as SVG or DXF'],
  ['PK\u0003\u0004', 'a ZIP archive; unpack it first'],
  ['\u001f\u008b', 'compressed with gzip; unpack it first'],
  ['\u0089PNG', 'a PNG picture; trace it, and save the outline as SVG'],
  ['\u00ff\u00d8\u00ff', 'a JPEG picture; trace it, and save the outline as SVG'],
];

function formatByContent(text: string, fileName: string): InputFormat | undefined {
  const head = text.trimStart().slice(0, HEAD_CHARACTERS);
  if (head.startsWith('{')) return 'design';
  if (head.startsWith('<') && /<(?:svg:)?svg[\s>]/i.test(head)) return 'svg';
  const lines = [...contentLines(head)].map((line) => line.text);
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  if (has(/^\$MeshFormat/i)) return 'gmsh';
  if (/^solid\b/i.test(lines[0] ?? '') && has(/^(?:facet|endsolid)/i)) return 'stl';
  if (lines.some((line, i) => /^SECTION$/i.test(line) && /^0+$/.test(lines[i - 1] ?? ''))) return 'dxf';
  if (has(/^(?:BEGIN\s+BULK|(?:GRID|CTRIA3|CQUAD4)\*?[\s,]+\d)/i)) return 'nastran';
  if (looksLikeNec(head)) return 'nec';
  return looksLikeTouchstone(head, fileName) ? 'touchstone' : undefined;
}

export function openInputFile(bytes: Uint8Array, fileName: string): InputFile {
  if (bytes.length > MAX_FILE_BYTES)
    throw new InputError(`a file may be at most ${MAX_FILE_BYTES / 2 ** 20} MB`);
  if (isWholeBinaryStl(bytes)) return { format: 'stl', text: '', isBinary: true };
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  if (/^\$MeshFormat\r?\n[\d.]+ 1 /.test(start)) return { format: 'gmsh', text: '', isBinary: true };
  const unreadable = UNREADABLE.find(([mark]) => start.startsWith(mark));
  if (unreadable) throw new InputError(`this is ${unreadable[1]}`);

  const { text, guessedFromLine } = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty');
  const format =
    formatByContent(text, fileName) ?? BY_EXTENSION.find(([pattern]) => pattern.test(fileName))?.[1];
  if (!format) {
    throw new InputError(
      'line 1: this is not a file that can be read: a design (JSON), a mesh (Gmsh, NASTRAN, STL), a drawing (DXF, SVG), a NEC-2 deck or a Touchstone file',
    );
  }
  // A wrong guess cannot change a mesh's numbers, but it would garble a design's names and its µ, ° and Ω.
  if (format === 'design' && guessedFromLine !== undefined) {
    throw new InputError(`line ${guessedFromLine}: this is not Unicode text; save the design as UTF-8`);
  }
  // The count of triangles ends in a zero byte, as text never does.
  const isBinary =
    format === 'stl' && bytes[83] === 0 && !/^\s*(?:solid|#|\/\/)[^\0]*$/i.test(text.slice(0, 200));
  return { format, text: isBinary ? '' : text, isBinary };
}
