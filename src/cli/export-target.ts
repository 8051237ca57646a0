/** Where the `export` command puts its files. */
import { extname, join } from 'node:path';
import { InputError } from '../design/errors.ts';
import type { ExportedFile } from '../export/files.ts';
import { EXPORT_NAMES, type ExportName } from '../export/request.ts';
import { isMatrices, type Wanted } from '../library/export.ts';
import { isSameFile, writePieces } from '../library/write.ts';

type DiskTarget =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'folder'; readonly path: string; readonly stem: string };

const extensionOf = (path: string): string => extname(path).toLowerCase();

/** By its extension. Of several that share one, the name that the path ends in, or else the first. */
export function nameImpliedBy(path: string): ExportName | undefined {
  const extension = extensionOf(path);
  if (/^\.(?:s\d+p|ts)$/.test(extension)) return 'touchstone';
  const names = EXPORT_NAMES.filter((name) => extension !== '' && name.endsWith(extension));
  return names.find((name) => path.toLowerCase().endsWith(name)) ?? names.at(0);
}

/** Refuses what cannot work, before anything is solved. */
export function chooseTarget(
  out: string | undefined,
  wanted: readonly Wanted[],
  stem: string,
): DiskTarget | { readonly kind: 'output' } {
  const path = out ?? '.';
  const implied = /[\\/]$/.test(path) ? undefined : nameImpliedBy(path);
  const isOne = wanted.length === 1 && wanted[0] !== 'all';
  if (path !== '-' && !implied) return { kind: 'folder', path, stem };
  if (!isOne) throw new InputError(`--out ${path} takes one file; for several, name a folder`);
  if (path === '-') {
    if (isMatrices(wanted[0])) throw new InputError('the matrices are not text; give --out a file');
    return { kind: 'output' };
  }
  if (extensionOf(implied ?? '') !== extensionOf(wanted[0]))
    throw new InputError(`--out ${path} has the extension of another format than ${wanted[0]}`);
  return { kind: 'file', path };
}

function pathOf({ ending }: ExportedFile, target: DiskTarget): string {
  if (target.kind === 'folder') return join(target.path, target.stem + ending);
  // Readers take the number of ports from the extension.
  if (ending.startsWith('.') && extensionOf(target.path) !== ending)
    throw new InputError(`the Touchstone file of this design must end in ${ending}; change --out`);
  return target.path;
}

/** Gives the paths. Files of the same name are replaced, but never the input. */
export async function deliver(
  files: readonly ExportedFile[],
  target: DiskTarget,
  input: string,
): Promise<string[]> {
  const paths = files.map((file) => pathOf(file, target));
  if (paths.some((path) => isSameFile(path, input)))
    throw new InputError(`${input} is the input, and would be overwritten; change --out`);
  for (const [index, path] of paths.entries()) await writePieces(path, files[index].pieces);
  return paths;
}
