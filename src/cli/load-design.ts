/** The file or example named on the command line → a design document. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { DEFAULT_BAND_POINTS, type DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import { withParameter } from '../design/parameters.ts';
import type { Band } from '../design/resolved.ts';
import { listChoices } from '../design/text.ts';
import { formatFrequency } from '../design/units.ts';
import { findExample } from '../examples/index.ts';
import { importFile } from '../formats/import-file.ts';
import type { ImportedDesign, ImportQuestion } from '../formats/import-outcome.ts';
import { MAX_FILE_BYTES } from '../formats/input-file.ts';
import { EXAMPLE_PREFIX, requireExample } from './examples.ts';
import type { SolveOptions } from './options.ts';

export interface Input {
  readonly document: DesignDocument;
  /** What was repaired or left out in reading it. They join the report's warnings. */
  readonly notes?: readonly string[];
  /** A deck's own, which hold unless the options name others. */
  readonly frequenciesHz?: readonly number[];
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

function howToAnswer({ answer, choices }: ImportQuestion): string {
  return `give --${answer} with ${listChoices(choices)}`;
}

async function fromFile({ source, answers, frequenciesHz, band }: SolveOptions): Promise<ImportedDesign> {
  const toHz = frequenciesHz?.reduce((top, hz) => Math.max(top, hz)) ?? band.toHz;
  const outcome = importFile(await readBytes(source), basename(source), {
    ...answers,
    band: { fromHz: band.fromHz, toHz },
  });
  if (outcome.kind === 'question') throw new InputError(`${outcome.message}; ${howToAnswer(outcome)}`);
  if (outcome.kind === 'measurement') throw new InputError('this is a measurement, with no metal to solve');
  return outcome;
}

function withSettings(document: DesignDocument, { settings, answers }: SolveOptions): DesignDocument {
  if (answers.unit !== undefined && answers.unit !== document.lengthUnit) {
    throw new InputError(`--unit is for mesh files; this design states its own unit, ${document.lengthUnit}`);
  }
  return settings.reduce(
    (current, { name, text }) => inField('--set', () => withParameter(current, name, text)),
    document,
  );
}

/** Any readable file, or an example, as a document with `--set` applied. */
export async function loadInput(options: SolveOptions): Promise<Input> {
  const { source } = options;
  if (source.startsWith(EXAMPLE_PREFIX))
    return { document: withSettings(requireExample(source).document, options) };
  try {
    const { document, notes, frequenciesHz } = await fromFile(options);
    return { document: withSettings(document, options), notes, frequenciesHz };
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
