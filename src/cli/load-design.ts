/** The file or example named on the command line → a design document. */
import type { DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import { withParameter } from '../design/parameters.ts';
import { capitalised } from '../design/text.ts';
import type { ImportedDesign, ImportOutcome } from '../formats/import/outcome.ts';
import type { Input } from '../library/analyse.ts';
import { EXAMPLE_PREFIX, loadFile, requireExample, type LoadedDesign } from '../library/load.ts';
import { refuseShapeOptions, withOption } from './import-options.ts';
import type { SolveOptions } from './options.ts';
import { tell } from './table.ts';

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
  const notes = advice.map((question) => `${capitalised(withOption(question))}.`);
  if (options.frequenciesHz || (options.band.fromHz && options.band.toHz)) return notes;
  const band = `${document.band.from} to ${document.band.to}`;
  return [
    ...notes,
    `The file names no frequencies, so the band is ${band}; give --freq, or --from and --to, for others.`,
  ];
}

function takeDesign(outcome: ImportOutcome, options: SolveOptions): LoadedDesign {
  if (outcome.kind === 'question') throw new InputError(withOption(outcome));
  if (outcome.kind === 'measurement') {
    throw new InputError(
      'this is a Touchstone file, which holds no metal to solve; open it in the studio to lay it over the plots',
    );
  }
  const { format, document, notes, frequencies } = outcome;
  if (format !== 'design' && format !== 'nec')
    return { document, notes: [...notes, ...notesOnShape(outcome, options)] };
  refuseShapeOptions(document, options.answers);
  return { document: withSettings(document, options), notes, frequencies };
}

/** Any readable file, or an example, as a document with `--set` applied. Its notes go to standard error too. */
export async function loadInput(options: SolveOptions): Promise<Input> {
  const { source, answers, frequenciesHz, band } = options;
  if (source.startsWith(EXAMPLE_PREFIX)) {
    const { document } = requireExample(source);
    refuseShapeOptions(document, options.answers);
    return { document: withSettings(document, options) };
  }
  const toHz = frequenciesHz?.reduce((top, hz) => Math.max(top, hz)) ?? band.toHz;
  const withBand = { ...answers, band: { fromHz: band.fromHz, toHz } };
  const loaded = await loadFile(source, withBand, (outcome) => takeDesign(outcome, options));
  for (const note of loaded.notes) tell(`${source}: ${note}`);
  return loaded;
}
