/** What an imported file comes to, measured on the mesh that the solver would get. */
import { resolveDesign } from '../../src/design/resolve.ts';
import type { ImportAnswers, ImportQuestion } from '../../src/formats/common/interview.ts';
import { importFile } from '../../src/formats/import/import-file.ts';
import type { ImportedDesign } from '../../src/formats/import/outcome.ts';
import { halfRwgsByEdge } from '../../src/geometry/edges.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { boxOf } from '../../src/math/box.ts';
import { cross, norm, scale, subtract, vertexAt } from '../../src/math/vec3.ts';
import { refusalOf } from '../design/helpers.ts';

type File = string | Uint8Array;

export const outcomeOf = (file: File, answers: ImportAnswers = {}, name = 'file') =>
  importFile(Buffer.from(file), name, answers);

export function designOf(file: File, answers: ImportAnswers = {}): ImportedDesign {
  const outcome = outcomeOf(file, answers);
  if (outcome.kind !== 'design') throw new Error(`expected a design, not ${JSON.stringify(outcome)}`);
  return outcome;
}

export function questionOf(file: File, answers: ImportAnswers = {}): ImportQuestion {
  const outcome = outcomeOf(file, answers);
  if (outcome.kind !== 'question') throw new Error('nothing was asked');
  return outcome;
}

export const complaintAbout = (file: File, answers: ImportAnswers = {}, name?: string): string =>
  refusalOf(() => outcomeOf(file, answers, name)).message;

/** In millimetres. */
export function measure({ document }: Pick<ImportedDesign, 'document'>) {
  const design = resolveDesign(document);
  const mesh = meshDesign(design, { topFrequencyHz: design.band!.fromHz, quality: 'draft' });
  const corners = Array.from(mesh.triangles, (vertex) => scale(vertexAt(mesh.vertices, vertex), 1000));
  let area = 0;
  for (let i = 0; i < corners.length; i += 3) {
    area += norm(cross(subtract(corners[i + 1], corners[i]), subtract(corners[i + 2], corners[i]))) / 2;
  }
  const edges = halfRwgsByEdge(mesh);
  const { low, high } = boxOf(corners);
  const rounded = (point: readonly number[]): number[] => point.map((value) => Number(value.toFixed(6)) + 0);
  return {
    area,
    low: rounded(low),
    high: rounded(high),
    triangles: corners.length / 3,
    openEdges: edges.filter((halfRwgs) => halfRwgs.length === 1).length,
    junctions: edges.filter((halfRwgs) => halfRwgs.length > 2).length,
  };
}
