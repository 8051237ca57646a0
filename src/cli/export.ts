/** The `export` command: one solve, and any number of files from it. */
import { basename, extname } from 'node:path';
import { InputError } from '../design/errors.ts';
import { quote } from '../design/text.ts';
import { parseFrequency } from '../design/units.ts';
import { sourceOf } from '../export/analysis-source.ts';
import { availableFiles, exportFile, textFile, type ExportedFile } from '../export/files.ts';
import { meshFile } from '../export/mesh-file.ts';
import { EXPORT_NAMES, type ExportName, type ExportOptions } from '../export/request.ts';
import { checkMatrixSize, MOST_MATRIX_UNKNOWNS } from '../solver/fields/rwg-system.ts';
import { rwgFunctions } from '../solver/model/rwg-functions.ts';
import { createNodePool } from '../workers/node-pool.ts';
import { EXAMPLE_PREFIX } from './examples.ts';
import { EXPORT_HELP } from './export-help.ts';
import { chooseTarget, deliver, nameImpliedBy } from './export-target.ts';
import { loadInput, type Input } from './load-design.ts';
import {
  lastValue,
  parseChoice,
  parseSolveArguments,
  type Given,
  type OptionTable,
  type SolveOptions,
} from './options.ts';
import { ProgressLine } from './progress.ts';
import { prepareInput, solveInput } from './solve.ts';
import type { Subcommand } from './subcommand.ts';
import { printable } from './table.ts';

const OPTIONS: OptionTable = {
  write: { type: 'string' },
  out: { type: 'string', short: 'o' },
  at: { type: 'string' },
  mode: { type: 'string' },
  phi: { type: 'string' },
  theta: { type: 'string' },
  port: { type: 'string' },
  'one-reference': { type: 'boolean' },
};

type Wish = ExportName | 'all';

const isMatrices = (name: Wish): boolean => name.startsWith('matrices');

function parseWishes(given: Given, out: string | undefined): Wish[] {
  const listed = given.get('write')?.flatMap((list) => list.split(','));
  const implied = out === undefined ? undefined : nameImpliedBy(out);
  if (!listed && implied) return [implied];
  if (!listed)
    throw new InputError('say what to write, as in --write modes.csv; see cma-studio export --help');
  return [...new Set(listed.map((name) => parseChoice<Wish>(name.trim(), ['all', ...EXPORT_NAMES])))];
}

function parseDegrees(text: string): number {
  const digits = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*(?:deg|°)?$/.exec(text.trim())?.[1];
  if (digits === undefined) throw new InputError(`expected an angle in degrees, not ${quote(text)}`);
  return Number(digits);
}

function parseRequest(given: Given): ExportOptions {
  return {
    frequencyHz: lastValue(given, 'at', parseFrequency),
    mode: given.get('mode')?.at(-1),
    phiDeg: lastValue(given, 'phi', parseDegrees),
    thetaDeg: lastValue(given, 'theta', parseDegrees),
    port: given.get('port')?.at(-1),
    sharesReference: given.has('one-reference'),
  };
}

function note(text: string): void {
  process.stderr.write(`cma-studio: ${printable(text)}\n`);
}

async function makeFiles(
  input: Input,
  options: SolveOptions,
  wishes: readonly Wish[],
  request: ExportOptions,
): Promise<ExportedFile[]> {
  if (wishes.every((wish) => wish === 'mesh.msh')) {
    const { design, mesh } = prepareInput(input, options);
    return [textFile('-mesh.msh', meshFile(design, mesh))];
  }
  // A mesh that is too large is refused before the long solve.
  if (wishes.some(isMatrices)) checkMatrixSize(rwgFunctions(prepareInput(input, options).mesh).length);
  const pool = createNodePool();
  const { design, analysis } = await solveInput(
    input,
    options,
    pool,
    new ProgressLine(process.stderr),
  ).finally(() => pool.close());
  analysis.result.warnings.forEach(note);
  const source = sourceOf(design, analysis);
  const fitsMatrices = source.result.unknowns <= MOST_MATRIX_UNKNOWNS;
  if (!fitsMatrices)
    note(`the matrices are left out, since the mesh has over ${MOST_MATRIX_UNKNOWNS} unknowns`);
  const all = availableFiles(source.result).filter((name) => fitsMatrices || !isMatrices(name));
  const files: ExportedFile[] = [];
  for (const name of new Set(wishes.flatMap((wish) => (wish === 'all' ? all : [wish]))))
    files.push(await exportFile(source, name, request));
  return files;
}

async function run(args: readonly string[]): Promise<string> {
  const { options, given } = parseSolveArguments('export', args, OPTIONS);
  if (options.checkMesh) throw new InputError('--check-mesh belongs to solve, not to export');
  const out = given.get('out')?.at(-1);
  const wishes = parseWishes(given, out);
  const request = parseRequest(given);
  const { source } = options;
  const stem = source.startsWith(EXAMPLE_PREFIX)
    ? source.slice(EXAMPLE_PREFIX.length)
    : basename(source, extname(source));
  const target = chooseTarget(out, wishes, stem);
  const files = await makeFiles(await loadInput(options), options, wishes, request);
  files.flatMap(({ notes }) => notes).forEach(note);
  if (target.kind === 'output') return Buffer.concat(files[0].pieces).toString();
  const paths = await deliver(files, target, source);
  return options.json
    ? `${JSON.stringify({ files: paths })}\n`
    : paths.map((path) => `${printable(path)}\n`).join('');
}

export const exportCommand: Subcommand = { help: EXPORT_HELP, run };
