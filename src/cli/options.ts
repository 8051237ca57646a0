/** The command line → what is asked for, with every value checked. */
import { parseArgs } from 'node:util';
import { MESH_QUALITIES } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import type { Band, MeshQuality } from '../design/resolved.ts';
import { listChoices, quote } from '../design/text.ts';
import { parseFrequency, parseLengthUnit } from '../design/units.ts';

export interface SolveOptions {
  /** A path, or `example:ID`. */
  readonly source: string;
  readonly metresPerUnit?: number;
  readonly settings: readonly { readonly name: string; readonly text: string }[];
  /** From `--freq`, in the order given. */
  readonly frequenciesHz?: readonly number[];
  /** What overrides the design's band. */
  readonly band: Partial<Band>;
  readonly modeCount?: number;
  readonly meshQuality?: MeshQuality;
  readonly direct: boolean;
  readonly useSymmetry: boolean;
  readonly checkMesh: boolean;
  readonly json: boolean;
}

export type Command =
  | { readonly kind: 'help' | 'version' }
  | { readonly kind: 'examples'; readonly id?: string; readonly json: boolean }
  | { readonly kind: 'solve'; readonly options: SolveOptions };

const OPTIONS = {
  unit: { type: 'string' },
  set: { type: 'string' },
  freq: { type: 'string' },
  from: { type: 'string' },
  to: { type: 'string' },
  points: { type: 'string' },
  modes: { type: 'string' },
  mesh: { type: 'string' },
  direct: { type: 'boolean' },
  'no-symmetry': { type: 'boolean' },
  'check-mesh': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type OptionName = keyof typeof OPTIONS;
/** Every value that each option was given, in order. */
type Given = ReadonlyMap<OptionName, readonly string[]>;

function split(args: readonly string[]): { words: string[]; given: Given } {
  // Not strict: the checks below word their messages for this command.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const given = new Map<OptionName, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) {
      throw new InputError(`unknown option ${quote(args[token.index])}; see cma-studio --help`);
    }
    const name = token.name as OptionName;
    const { value } = token;
    if (OPTIONS[name].type === 'boolean') {
      if (value !== undefined) throw new InputError(`--${name} takes no value`);
    } else if (!value || value.startsWith('--')) {
      throw new InputError(`--${name} needs a value`);
    }
    given.set(name, [...(given.get(name) ?? []), value ?? '']);
  }
  return { words: positionals, given };
}

function parseCount(text: string, least: number): number {
  if (/^\d{1,15}$/.test(text.trim()) && Number(text) >= least) return Number(text);
  throw new InputError(`expected a whole number from ${least}, not ${quote(text)}`);
}

function parseQuality(text: string): MeshQuality {
  const quality = MESH_QUALITIES.find((candidate) => candidate === text.toLowerCase());
  if (!quality) throw new InputError(`expected ${listChoices(MESH_QUALITIES)}, not ${quote(text)}`);
  return quality;
}

function parseSetting(setting: string): SolveOptions['settings'][number] {
  const [, name, text] = /^([^=]+)=(.+)$/s.exec(setting) ?? [];
  if (name === undefined) throw new InputError(`--set: expected NAME=VALUE, not ${quote(setting)}`);
  return { name: name.trim(), text };
}

function parseSolve(source: string | undefined, given: Given): SolveOptions {
  if (!source) throw new InputError('solve needs a file or an example, as in: solve example:plate-60x40');
  const last = <T>(name: OptionName, parse: (text: string) => T): T | undefined => {
    const text = given.get(name)?.at(-1);
    return text === undefined ? undefined : inField(`--${name}`, () => parse(text));
  };
  const rival = (['from', 'to', 'points'] as const).find((name) => given.has(name));
  if (given.has('freq') && rival) throw new InputError(`give either --freq or --${rival}, not both`);
  const listed = given.get('freq')?.flatMap((list) => list.split(','));
  return {
    source,
    metresPerUnit: last('unit', parseLengthUnit),
    settings: (given.get('set') ?? []).map(parseSetting),
    frequenciesHz: inField('--freq', () => listed?.map((text) => parseFrequency(text))),
    band: {
      fromHz: last('from', parseFrequency),
      toHz: last('to', parseFrequency),
      points: last('points', (text) => parseCount(text, 2)),
    },
    modeCount: last('modes', (text) => parseCount(text, 1)),
    meshQuality: last('mesh', parseQuality),
    direct: given.has('direct'),
    useSymmetry: !given.has('no-symmetry'),
    checkMesh: given.has('check-mesh'),
    json: given.has('json'),
  };
}

export function parseCommand(args: readonly string[]): Command {
  const { words, given } = split(args);
  const [verb, subject, extra] = [words.at(0), words.at(1), words.at(2)];
  if (given.has('version')) return { kind: 'version' };
  if (given.has('help') || verb === 'help' || args.length === 0) return { kind: 'help' };
  if (verb !== 'solve' && verb !== 'examples') {
    const problem = verb === undefined ? 'no command given' : `unknown command ${quote(verb)}`;
    throw new InputError(`${problem}; use solve or examples, or see cma-studio --help`);
  }
  if (extra !== undefined) {
    throw new InputError(`unexpected ${quote(extra)}; put a value that contains spaces in quotes`);
  }
  if (verb === 'solve') return { kind: 'solve', options: parseSolve(subject, given) };
  const foreign = [...given.keys()].find((name) => name !== 'json');
  if (foreign) throw new InputError(`--${foreign} belongs to solve, not to examples`);
  return { kind: 'examples', id: subject, json: given.has('json') };
}
