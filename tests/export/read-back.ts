/** Readers of the exported formats, written from their specifications and apart from the writers. */
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import type { DesignDocument } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { sourceOf } from '../../src/export/analysis-source.ts';
import { exportFile, type ExportRequest } from '../../src/export/files.ts';
import type { ExportName } from '../../src/export/request.ts';
import type { ExportSource } from '../../src/export/source.ts';
import { solve } from '../driven/solve.ts';

/** On a draft mesh. */
export async function solved(document: DesignDocument, frequenciesHz?: number[]): Promise<ExportSource> {
  const draft = { ...document, mesh: { ...document.mesh, quality: 'draft' as const } };
  return sourceOf(resolveDesign(draft), (await solve(draft, frequenciesHz)).analysis);
}

export async function bytesOf(
  source: ExportSource,
  name: ExportName,
  request?: ExportRequest,
): Promise<Buffer> {
  return Buffer.concat((await exportFile(source, name, request)).pieces);
}

export function cellsOf(line: string, separator = ','): string[] {
  const cell = new RegExp(`${separator}(?:"((?:[^"]|"")*)"|([^${separator}]*))`, 'g');
  return [...(separator + line).matchAll(cell)].map(
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain,
  );
}

/** By heading. An empty cell is NaN. */
export function readCsv(bytes: Buffer): Record<string, number[]> {
  const [headings, ...rows] = bytes
    .toString()
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => cellsOf(line));
  if (rows.some(({ length }) => length !== headings.length)) throw new Error('A row has the wrong length.');
  const numberOf = (cell: string) => (cell === 'Inf' ? Infinity : cell === '' ? NaN : Number(cell));
  return Object.fromEntries(headings.map((name, column) => [name, rows.map((row) => numberOf(row[column]))]));
}

export function readVtu(bytes: Buffer): Record<string, number[]> {
  const arraysIn = (element: XmlElement): [string, number[]][] =>
    element.name === 'DataArray'
      ? [[element.attributes.Name, element.text.trim().split(/\s+/).map(Number)]]
      : element.children.flatMap((child) => (child instanceof XmlElement ? arraysIn(child) : []));
  return Object.fromEntries(arraysIn(parseXml(bytes.toString()).root!));
}

/** Numbers as columns, and text as lines. */
export interface Arrays {
  numbers: Record<string, number[][]>;
  texts: Record<string, string[]>;
}

function columnsOf(data: Uint8Array, isInteger: boolean, rows: number): number[][] {
  const values = new (isInteger ? Int32Array : Float64Array)(Uint8Array.from(data).buffer);
  return Array.from({ length: values.length / rows }, (_, at) => [
    ...values.subarray(at * rows, (at + 1) * rows),
  ]);
}

export function readMat(bytes: Buffer): Arrays {
  if (bytes.toString('latin1', 124, 128) !== '\0\x01IM')
    throw new Error('This is no little-endian MAT-file.');
  const elementsOf = (data: Buffer) => {
    const elements = [];
    for (let at = 0; at < data.length; at += 8 + 8 * Math.ceil(data.readUInt32LE(at + 4) / 8))
      elements.push({
        type: data.readUInt32LE(at),
        data: data.subarray(at + 8, at + 8 + data.readUInt32LE(at + 4)),
      });
    return elements;
  };
  const arrays: Arrays = { numbers: {}, texts: {} };
  for (const matrix of elementsOf(bytes.subarray(128))) {
    const [, shape, name, { type, data }] = elementsOf(matrix.data);
    const rows = shape.data.readInt32LE(0);
    if (type === 17) {
      const letters = data.toString('utf16le').split('');
      arrays.texts[name.data.toString()] = Array.from({ length: rows }, (_, row) =>
        letters
          .filter((__, at) => at % rows === row)
          .join('')
          .trimEnd(),
      );
    } else arrays.numbers[name.data.toString()] = columnsOf(data, type === 5, rows);
  }
  return arrays;
}

export function readNpz(bytes: Buffer): Arrays {
  const arrays: Arrays = { numbers: {}, texts: {} };
  for (const [file, content] of Object.entries(unzipSync(bytes))) {
    const npy = Buffer.from(content);
    const start = 10 + npy.readUInt16LE(8);
    const header = /'descr': '<(\w)(\d+)', 'fortran_order': True, 'shape': \((\d*)/;
    const [, kind, size, rows] = header.exec(npy.toString('latin1', 10, start))!;
    const name = file.replace(/\.npy$/, '');
    if (kind === 'U') {
      arrays.texts[name] = columnsOf(npy.subarray(start), true, Number(size)).map((points) =>
        String.fromCodePoint(...points.filter(Boolean)),
      );
    } else arrays.numbers[name] = columnsOf(npy.subarray(start), kind === 'i', Number(rows || 1));
  }
  return arrays;
}
