/** The one way in for every file. docs/importing.md describes the formats. */
import { parseDesign } from '../design/document.ts';
import { DESIGN_VERSION } from '../design/migrate.ts';
import { LENGTH_UNITS } from '../design/units.ts';
import { readDesignFile } from './design-file.ts';
import { circuitryOfMesh } from './gmsh-ports.ts';
import { readGmsh } from './gmsh.ts';
import type { ImportAnswers, ImportOutcome } from './import-outcome.ts';
import { openInputFile } from './input-file.ts';

function rows(values: Float64Array | Uint32Array, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) =>
    Array.from(values.subarray(width * row, width * (row + 1))),
  );
}

/**
 * A design, a measurement, or a question to answer in the next call. Throws an InputError, with the line and the
 * cause, for a file that cannot be read.
 */
export function importFile(bytes: Uint8Array, fileName: string, answers: ImportAnswers = {}): ImportOutcome {
  const { format, text } = openInputFile(bytes, fileName);
  if (format === 'design') return { kind: 'design', format, document: readDesignFile(text), notes: [] };
  const mesh = readGmsh(text, 1);
  if (!answers.unit) {
    return { kind: 'question', answer: 'unit', message: 'the file states no unit', choices: LENGTH_UNITS };
  }
  const { toHz = 6e9, fromHz = toHz / 6 } = answers.band ?? {};
  const document = parseDesign({
    version: DESIGN_VERSION,
    name: fileName,
    lengthUnit: answers.unit,
    parts: [
      {
        kind: 'mesh',
        id: mesh.id,
        vertices: rows(mesh.vertices, 3),
        triangles: rows(mesh.triangles, 3),
        curves: mesh.curves.map(({ name, edges }) => ({ name, edges: rows(edges, 2) })),
      },
    ],
    ports: circuitryOfMesh(mesh)?.ports.map(({ id, at }) => ({ id, at })),
    band: { from: `${fromHz}Hz`, to: `${toHz}Hz` },
  });
  return { kind: 'design', format, document, notes: [] };
}
