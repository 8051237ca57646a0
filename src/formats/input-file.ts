/** Tells the kinds of input file apart, by their content first. */
import { InputError } from '../design/errors.ts';

export type InputFormat = 'design' | 'gmsh';

/** Far above any mesh that can be solved: 10,000 unknowns take under 1 MB. */
export const MAX_FILE_BYTES = 32 * 2 ** 20;

export function detectFormat(text: string, fileName: string): InputFormat {
  const start = text.trimStart();
  if (start === '') throw new InputError('the file is empty');
  if (start.startsWith('{')) return 'design';
  if (/\$MeshFormat/i.test(start) || /\.msh$/i.test(fileName)) return 'gmsh';
  if (/\.json$/i.test(fileName)) return 'design';
  throw new InputError('this is neither a design document (JSON) nor a Gmsh 2.2 mesh');
}
