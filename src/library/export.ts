/** One solve, and any number of files from it. */
import { sourceOf } from '../export/analysis-source.ts';
import { availableFiles, exportFile, textFile, type ExportedFile } from '../export/files.ts';
import { meshFile } from '../export/mesh-file.ts';
import type { ExportName, ExportOptions } from '../export/request.ts';
import { checkMatrixSize, MOST_MATRIX_UNKNOWNS } from '../solver/fields/rwg-system.ts';
import { rwgFunctions } from '../solver/model/rwg-functions.ts';
import { prepareInput, solveInput, withPool, type Input, type Listener, type Settings } from './analyse.ts';

export type Wanted = ExportName | 'all';

export const isMatrices = (name: Wanted): boolean => name.startsWith('matrices');

/** @param note Is told the solve's warnings, and what is left out. */
export async function exportFiles(
  input: Input,
  options: Settings,
  wanted: readonly Wanted[],
  request: ExportOptions,
  listener: Listener,
  note: (text: string) => void,
): Promise<ExportedFile[]> {
  if (wanted.every((name) => name === 'mesh.msh')) {
    const { design, mesh } = prepareInput(input, options);
    return [textFile('-mesh.msh', meshFile(design, mesh))];
  }
  // A mesh that is too large is refused before the long solve.
  if (wanted.some(isMatrices)) checkMatrixSize(rwgFunctions(prepareInput(input, options).mesh).length);
  const { design, analysis } = await withPool((pool) => solveInput(input, options, pool, listener));
  analysis.result.warnings.forEach(note);
  const source = sourceOf(design, analysis);
  const fitsMatrices = source.result.unknowns <= MOST_MATRIX_UNKNOWNS;
  if (!fitsMatrices)
    note(`the matrices are left out, since the mesh has over ${MOST_MATRIX_UNKNOWNS} unknowns`);
  const all = availableFiles(source.result).filter((name) => fitsMatrices || !isMatrices(name));
  const files: ExportedFile[] = [];
  for (const name of new Set(wanted.flatMap((name) => (name === 'all' ? all : [name]))))
    files.push(await exportFile(source, name, request));
  return files;
}
