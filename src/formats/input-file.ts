/** A file's bytes → its text and its format, told by the content first. */
import { InputError } from '../design/errors.ts';
import { decodeText } from './decode-text.ts';

export type InputFormat = 'design' | 'gmsh';

/** Far above any mesh that can be solved: 10,000 unknowns take under 1 MB. */
export const MAX_FILE_BYTES = 32 * 2 ** 20;

function detectFormat(text: string, fileName: string): InputFormat {
  const start = text.trimStart();
  if (start === '') throw new InputError('the file is empty');
  if (start.startsWith('{')) return 'design';
  if (/\$MeshFormat/i.test(start) || /\.msh$/i.test(fileName)) return 'gmsh';
  if (/\.json$/i.test(fileName)) return 'design';
  throw new InputError('this is neither a design document (JSON) nor a Gmsh 2.2 mesh');
}

export function openInputFile(bytes: Uint8Array, fileName: string): { format: InputFormat; text: string } {
  if (bytes.length > MAX_FILE_BYTES)
    throw new InputError(`a file may be at most ${MAX_FILE_BYTES / 2 ** 20} MB`);
  const { text, guessedFromLine } = decodeText(bytes);
  const format = detectFormat(text, fileName);
  // A wrong guess cannot change a mesh's numbers, but it would garble a design's names and its µ, ° and Ω.
  if (format === 'design' && guessedFromLine !== undefined) {
    throw new InputError(`line ${guessedFromLine}: this is not Unicode text; save the design as UTF-8`);
  }
  return { format, text };
}
