/** The file or example named on the command line → a design document. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { DEFAULT_BAND_POINTS, type DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import { withParameter } from '../design/parameters.ts';
import type { Band } from '../design/resolved.ts';
import type { Expression } from '../design/schema-parts.ts';
import { formatFrequency } from '../design/units.ts';
import { findExample } from '../examples/index.ts';
import { importFile } from '../formats/import/import-file.ts';
import { MAX_FILE_BYTES } from '../formats/import/input-file.ts';
import type { ImportedDesign } from '../formats/import/outcome.ts';
import { sentence } from '../formats/text/wording.ts';
import { EXAMPLE_PREFIX, requireExample } from './examples.ts';
import { refuseShapeOptions, withOption } from './import-options.ts';
import type { SolveOptions } from './options.ts';
import { printable } from './table.ts';

export interface Input {
  readonly document: DesignDocument;
  /** What was repaired or left out in reading it. They join the report's warnings. */
  readonly notes?: readonly string[];
  /** A deck's own, which hold unless the options name others. */
  readonly frequencies?: readonly Expression[];
}

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read this file',
};

/** Stops one byte past the limit, even on a pipe, whose size is not known beforehand. */
export async function readBytes(path: string): Promise<Uint8Array> {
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

function withSettings(document: DesignDocument, { settings }: SolveOptions): DesignDocument {
  return settings.reduce(
    (current, { name, text }) => inField('--set', () => withParameter(current, name, text)),
    document,
  );
}

/** Notes on a mesh or a drawing, which has neither parameters nor frequencies of its own. */
function notesOnShape({ document, advice }: ImportedDesign, options: SolveOptions): string[] {
  if (options.settings.length > 0)
    throw new InputError('--set does not apply: a mesh or a drawing has no parameters');
  if (options.meshQuality && document.parts.every(({ kind }) => kind === 'mesh')) {
    throw new InputError('--mesh does not apply: the triangles of a mesh file are kept; see --refine');
  }
  const notes = advice.map((question) => `${sentence(withOption(question))}.`);
  if (options.frequenciesHz || (options.band.fromHz && options.band.toHz)) return notes;
  const band = `${document.band.from} to ${document.band.to}`;
  return [
    ...notes,
    `The file names no frequencies, so the band is ${band}; give --freq, or --from and --to, for others.`,
  ];
}

async function fromFile(options: SolveOptions): Promise<Input> {
  const { source, answers, frequenciesHz, band } = options;
  const toHz = frequenciesHz?.reduce((top, hz) => Math.max(top, hz)) ?? band.toHz;
  const outcome = importFile(await readBytes(source), basename(source), {
    ...answers,
    band: { fromHz: band.fromHz, toHz },
  });
  if (outcome.kind === 'question') throw new InputError(withOption(outcome));
  if (outcome.kind === 'measurement') {
    throw new InputError(
      'this is a Touchstone file, which holds no metal to solve; open it in the studio to lay it over the plots',
    );
  }
  const { format, document, notes, frequencies } = outcome;
  if (format !== 'design' && format !== 'nec')
    return { document, notes: [...notes, ...notesOnShape(outcome, options)] };
  refuseShapeOptions(document, answers);
  return { document: withSettings(document, options), notes, frequencies };
}

/** Any readable file, or an example, as a document with `--set` applied. Its notes go to standard error too. */
export async function loadInput(options: SolveOptions): Promise<Input> {
  const { source } = options;
  if (source.startsWith(EXAMPLE_PREFIX)) {
    const { document } = requireExample(source);
    refuseShapeOptions(document, options.answers);
    return { document: withSettings(document, options) };
  }
  try {
    const input = await fromFile(options);
    for (const note of input.notes ?? []) process.stderr.write(`${printable(`${source}: ${note}`)}\n`);
    return input;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${source}: ${error.message}`, error.field) : error;
  }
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
