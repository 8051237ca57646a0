/** NumPy's .npz: a zip of .npy files of version 1.0. It needs no pickle. */
import { Zip, ZipPassThrough } from 'fflate';
import { bytesOf, type NamedArrays, type Pieces } from '../common/arrays.ts';

const MAGIC: readonly number[] = [0x93, ...new TextEncoder().encode('NUMPY'), 1, 0];
/** The data start at a multiple of this many bytes. */
const ALIGNMENT = 64;

function header(type: string, shape: readonly number[]): Uint8Array {
  const tuple = shape.map((length) => `${length},`).join(' ');
  const text = `{'descr': '${type}', 'fortran_order': True, 'shape': (${tuple}), }`;
  const before = MAGIC.length + 2;
  const length = ALIGNMENT * Math.ceil((before + text.length + 1) / ALIGNMENT) - before;
  const padded = new TextEncoder().encode(`${text.padEnd(length - 1)}\n`);
  return Uint8Array.of(...MAGIC, length & 0xff, length >> 8, ...padded);
}

function npy(array: NamedArrays[string]): [header: Uint8Array, data: Uint8Array] {
  if (!('lines' in array))
    return [header(array.data instanceof Int32Array ? '<i4' : '<f8', array.shape), bytesOf(array.data)];
  const rows = array.lines.map((line) => Array.from(line, (character) => character.codePointAt(0) ?? 0));
  const width = Math.max(1, ...rows.map(({ length }) => length));
  const points = new Uint32Array(rows.length * width);
  rows.forEach((row, index) => points.set(row, index * width));
  return [header(`<U${width}`, [rows.length]), bytesOf(points)];
}

export function writeNpz(arrays: NamedArrays): Pieces {
  const pieces: Pieces = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const [name, array] of Object.entries(arrays)) {
    const entry = new ZipPassThrough(`${name}.npy`);
    const [start, data] = npy(array);
    zip.add(entry);
    entry.push(start);
    entry.push(data, true);
  }
  zip.end();
  return pieces;
}
