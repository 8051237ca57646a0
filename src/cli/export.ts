/** The `export` command. */
import { basename, extname } from 'node:path';
import { InputError } from '../design/errors.ts';
import { quote } from '../design/text.ts';
import { parseFrequency } from '../design/units.ts';
import { EXPORT_NAMES, type ExportOptions } from '../export/request.ts';
import { exportFiles, type Wanted } from '../library/export.ts';
import { EXAMPLE_PREFIX } from '../library/load.ts';
import { EXPORT_HELP } from './export-help.ts';
import { chooseTarget, deliver, nameImpliedBy } from './export-target.ts';
import { loadInput } from './load-design.ts';
import { lastValue, parseChoice, parseSolveArguments, type Given, type OptionTable } from './options.ts';
import { ProgressLine } from './progress.ts';
import type { Subcommand } from './subcommand.ts';
import { printable, tell } from './table.ts';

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

function parseWanted(given: Given, out: string | undefined): Wanted[] {
  const listed = given.get('write')?.flatMap((list) => list.split(','));
  const implied = out === undefined ? undefined : nameImpliedBy(out);
  if (!listed && implied) return [implied];
  if (!listed)
    throw new InputError('say what to write, as in --write modes.csv; see cma-studio export --help');
  return [...new Set(listed.map((name) => parseChoice<Wanted>(name.trim(), ['all', ...EXPORT_NAMES])))];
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

const note = (text: string): void => tell(`cma-studio: ${text}`);

async function run(args: readonly string[]): Promise<string> {
  const { options, given } = parseSolveArguments('export', args, OPTIONS);
  if (options.checkMesh) throw new InputError('--check-mesh belongs to solve, not to export');
  const out = given.get('out')?.at(-1);
  const wanted = parseWanted(given, out);
  const request = parseRequest(given);
  const { source } = options;
  const stem = source.startsWith(EXAMPLE_PREFIX)
    ? source.slice(EXAMPLE_PREFIX.length)
    : basename(source, extname(source));
  const target = chooseTarget(out, wanted, stem);
  const files = await exportFiles(
    await loadInput(options),
    options,
    wanted,
    request,
    new ProgressLine(process.stderr),
    note,
  );
  files.flatMap(({ notes }) => notes).forEach(note);
  if (target.kind === 'output') return Buffer.concat(files[0].pieces).toString();
  const paths = await deliver(files, target, source);
  return options.json
    ? `${JSON.stringify({ files: paths })}\n`
    : paths.map((path) => `${printable(path)}\n`).join('');
}

export const exportCommand: Subcommand = { help: EXPORT_HELP, run };
