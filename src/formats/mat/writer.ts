/** A level 5 MAT-file, uncompressed, which MATLAB, Octave and scipy.io.loadmat read. */
import { sum } from '../../math/scalars.ts';
import { bytesOf, type NamedArrays, type NumericArray, type Pieces } from '../common/arrays.ts';

const TYPES = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, utf16: 17 } as const;
const CLASSES = { char: 4, double: 6, int32: 12 } as const;

const DESCRIPTION_BYTES = 116;
const VERSION = 0x0100;
/** `MI`, whose order in the file tells the byte order. */
const ENDIAN_MARK = 0x4d49;

/** A tag with the type and size, then the content, padded to eight bytes. */
function element(type: number, content: Pieces): Pieces {
  const size = sum(content.map((piece) => piece.length));
  return [bytesOf(Uint32Array.of(type, size)), ...content, new Uint8Array((8 - (size % 8)) % 8)];
}

function matrix(name: string, kind: number, rows: number, columns: number, values: Pieces): Pieces {
  return element(TYPES.matrix, [
    ...element(TYPES.uint32, [bytesOf(Uint32Array.of(kind, 0))]),
    ...element(TYPES.int32, [bytesOf(Int32Array.of(rows, columns))]),
    ...element(TYPES.int8, [new TextEncoder().encode(name)]),
    ...values,
  ]);
}

function numbers(name: string, { shape: [rows = 1, columns = 1], data }: NumericArray): Pieces {
  const type = data instanceof Int32Array ? 'int32' : 'double';
  return matrix(name, CLASSES[type], rows, columns, element(TYPES[type], [bytesOf(data)]));
}

/** One row a line, padded with spaces. A character is one UTF-16 unit, so those that need two are replaced. */
function characters(name: string, lines: readonly string[]): Pieces {
  const rows = lines.map((line) => line.replaceAll(/[\u{10000}-\u{10ffff}\p{Cs}]/gu, '\ufffd'));
  const width = Math.max(0, ...rows.map(({ length }) => length));
  const units = Uint16Array.from({ length: rows.length * width }, (_, at) =>
    (rows[at % rows.length][Math.floor(at / rows.length)] ?? ' ').charCodeAt(0),
  );
  return matrix(name, CLASSES.char, rows.length, width, element(TYPES.utf16, [bytesOf(units)]));
}

export function writeMat(arrays: NamedArrays): Pieces {
  return [
    new TextEncoder().encode('MATLAB 5.0 MAT-file, written by CMA Studio'.padEnd(DESCRIPTION_BYTES)),
    bytesOf(Uint16Array.of(0, 0, 0, 0, VERSION, ENDIAN_MARK)),
    ...Object.entries(arrays).flatMap(([name, array]) =>
      'lines' in array ? characters(name, array.lines) : numbers(name, array),
    ),
  ];
}
