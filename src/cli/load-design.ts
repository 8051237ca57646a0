/** The file or example named on the command line → the design to solve, with the options applied. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { DEFAULT_BAND_POINTS, DEFAULT_MODE_COUNT, type DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import { withParameter } from '../design/parameters.ts';
import { resolveDesign } from '../design/resolve.ts';
import type { Band, ResolvedDesign } from '../design/resolved.ts';
import { formatFrequency, METRES_PER_UNIT } from '../design/units.ts';
import { findExample } from '../examples/index.ts';
import { readDesignFile } from '../formats/design-file.ts';
import { circuitryOfMesh } from '../formats/gmsh-ports.ts';
import { readGmsh } from '../formats/gmsh.ts';
import { MAX_FILE_BYTES, openInputFile } from '../formats/input-file.ts';
import { EXAMPLE_PREFIX, requireExample } from './examples.ts';
import type { SolveOptions } from './options.ts';

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read this file',
};

/** Stops one byte past the limit, even on a pipe, whose size is not known beforehand. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: MAX_FILE_BYTES })) chunks.push(chunk as Buffer);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const hint = findExample(path) ? `; for the example, write ${EXAMPLE_PREFIX}${path}` : '';
    throw new InputError(`${READ_FAILURES[code] ?? `cannot read this file (${code})`}${hint}`);
  }
  return Buffer.concat(chunks);
}

function fromDocument(document: DesignDocument, { settings, metresPerUnit }: SolveOptions): ResolvedDesign {
  if (metresPerUnit !== undefined && metresPerUnit !== METRES_PER_UNIT[document.lengthUnit]) {
    throw new InputError(`--unit is for mesh files; this design states its own unit, ${document.lengthUnit}`);
  }
  const retype = (
    current: DesignDocument,
    { name, text }: SolveOptions['settings'][number],
  ): DesignDocument => inField('--set', () => withParameter(current, name, text));
  return resolveDesign(settings.reduce(retype, document));
}

function fromMesh(
  text: string,
  { source, settings, metresPerUnit, meshQuality }: SolveOptions,
): ResolvedDesign {
  if (settings.length > 0) throw new InputError('--set does not apply: a mesh file has no parameters');
  if (meshQuality) throw new InputError('--mesh does not apply: a mesh file is taken as it is');
  const name = basename(source);
  const part = { ...readGmsh(text, metresPerUnit ?? METRES_PER_UNIT.mm), name };
  const circuitry = circuitryOfMesh(part);
  return { name, parts: [part], modeCount: DEFAULT_MODE_COUNT, meshQuality: 'normal', circuitry };
}

async function fromFile(options: SolveOptions): Promise<ResolvedDesign> {
  try {
    const { format, text } = openInputFile(await readBytes(options.source), options.source);
    return format === 'gmsh' ? fromMesh(text, options) : fromDocument(readDesignFile(text), options);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${options.source}: ${error.message}`, error.field)
      : error;
  }
}

export async function loadDesign(options: SolveOptions): Promise<ResolvedDesign> {
  const design = options.source.startsWith(EXAMPLE_PREFIX)
    ? fromDocument(requireExample(options.source).document, options)
    : await fromFile(options);
  return {
    ...design,
    modeCount: options.modeCount ?? design.modeCount,
    meshQuality: options.meshQuality ?? design.meshQuality,
  };
}

/** The design's band, with whichever of `--from`, `--to` and `--points` were given in its place. */
export function chooseBand(own: Band | undefined, given: Partial<Band>): Band {
  const { fromHz = own?.fromHz, toHz = own?.toHz, points = own?.points ?? DEFAULT_BAND_POINTS } = given;
  if (fromHz === undefined || toHz === undefined) {
    throw new InputError('a mesh file names no frequencies; give --freq, or both --from and --to');
  }
  if (toHz <= fromHz) {
    const [from, to] = [fromHz, toHz].map((hz) => formatFrequency(hz));
    throw new InputError(`the band would run from ${from} to ${to}; --to must be above --from`);
  }
  return { fromHz, toHz, points };
}
