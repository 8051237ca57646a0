/** The command line → what is asked for, with every value checked. */
import { parseArgs } from 'node:util';
import { MESH_QUALITIES } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import { listChoices, quote } from '../design/text.ts';
import { LENGTH_UNITS, METRES_PER_UNIT, parseFrequency, parseLengthUnit } from '../design/units.ts';
import type { FileUnit, ImportAnswers } from '../formats/common/interview.ts';
import type { Settings } from '../library/analyse.ts';

export interface SolveOptions extends Settings {
  /** A path, or `example:ID`. */
  readonly source: string;
  /** To what the file leaves open. */
  readonly answers: Omit<ImportAnswers, 'band'>;
  readonly settings: readonly { readonly name: string; readonly text: string }[];
  readonly json: boolean;
}

export type Command =
  | { readonly kind: 'help' | 'version' }
  | { readonly kind: 'examples'; readonly id?: string; readonly json: boolean }
  | { readonly kind: 'solve'; readonly options: SolveOptions };

/** By name, without the dashes. */
export type OptionTable = Readonly<
  Record<string, { readonly type: 'string' | 'boolean'; readonly short?: string }>
>;

/** Every value that each option was given, in order. A flag's is the empty text. */
export type Given = ReadonlyMap<string, readonly string[]>;

const SOLVE_OPTIONS: OptionTable = {
  unit: { type: 'string' },
  group: { type: 'string' },
  layer: { type: 'string' },
  'thin-solid': { type: 'string' },
  flat: { type: 'string' },
  strokes: { type: 'string' },
  refine: { type: 'boolean' },
  'perfect-ground': { type: 'boolean' },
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
};

const COMMANDS = ['solve', 'examples', 'serve', 'export', 'study', 'merge', 'optimise'];

/** The words and the options of a command line. `command` is the one whose --help lists the table. */
export function splitArguments(
  args: readonly string[],
  table: OptionTable,
  command?: string,
): { words: string[]; given: Given } {
  // Not strict: the checks below word their messages for this command.
  const { tokens, positionals } = parseArgs({ args: [...args], options: table, strict: false, tokens: true });
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, value } = token;
    if (!Object.hasOwn(table, name)) {
      const help = command ? `${command} --help` : '--help';
      throw new InputError(`unknown option ${quote(args[token.index])}; see cma-studio ${help}`);
    }
    if (table[name].type === 'boolean') {
      if (value !== undefined) throw new InputError(`--${name} takes no value`);
    } else if (!value || value.startsWith('--')) {
      throw new InputError(`--${name} needs a value`);
    }
    given.set(name, [...(given.get(name) ?? []), value ?? '']);
  }
  return { words: positionals, given };
}

/** The last value of an option, parsed. An InputError of `parse` gets the option's name. */
export function lastValue<T>(given: Given, name: string, parse: (text: string) => T): T | undefined {
  const text = given.get(name)?.at(-1);
  return text === undefined ? undefined : inField(`--${name}`, () => parse(text));
}

export function parseCount(text: string, least: number): number {
  if (/^\d{1,15}$/.test(text.trim()) && Number(text) >= least) return Number(text);
  throw new InputError(`expected a whole number from ${least}, not ${quote(text)}`);
}

export function parseChoice<T extends string>(text: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === text.toLowerCase());
  if (!choice) throw new InputError(`expected ${listChoices(choices)}, not ${quote(text)}`);
  return choice;
}

function parseUnit(text: string): FileUnit | undefined {
  const ofPicture = (['px', 'pt'] as const).find((unit) => unit === text.trim().toLowerCase());
  return ofPicture ?? LENGTH_UNITS.find((unit) => METRES_PER_UNIT[unit] === parseLengthUnit(text));
}

function parseAnswers(given: Given): SolveOptions['answers'] {
  const groups = [...(given.get('group') ?? []), ...(given.get('layer') ?? [])];
  return {
    unit: lastValue(given, 'unit', parseUnit),
    groups: groups.length > 0 ? groups : undefined,
    thinSolid: lastValue(given, 'thin-solid', (text) => parseChoice(text, ['sheet', 'solid'])),
    flat: lastValue(given, 'flat', (text) => parseChoice(text, ['sheet', 'mesh'])),
    strokes: lastValue(given, 'strokes', (text) => parseChoice(text, ['outline', 'track', 'ignore'])),
    perfectGround: given.has('perfect-ground'),
    refine: given.has('refine'),
  };
}

function parseSetting(setting: string): SolveOptions['settings'][number] {
  const [, name, text] = /^([^=]+)=(.+)$/s.exec(setting) ?? [];
  if (name === undefined) throw new InputError(`--set: expected NAME=VALUE, not ${quote(setting)}`);
  return { name: name.trim(), text };
}

function refuseExtra(word: string | undefined): void {
  if (word === undefined) return;
  throw new InputError(`unexpected ${quote(word)}; put a value that contains spaces in quotes`);
}

function parseSolve(command: string, words: readonly string[], given: Given): SolveOptions {
  const source = words.at(0);
  if (!source) {
    throw new InputError(`${command} needs a file or an example, as in: ${command} example:plate-60x40`);
  }
  refuseExtra(words.at(1));
  const rival = (['from', 'to', 'points'] as const).find((name) => given.has(name));
  if (given.has('freq') && rival) throw new InputError(`give either --freq or --${rival}, not both`);
  const listed = given.get('freq')?.flatMap((list) => list.split(','));
  return {
    source,
    answers: parseAnswers(given),
    settings: (given.get('set') ?? []).map(parseSetting),
    frequenciesHz: inField('--freq', () => listed?.map((text) => parseFrequency(text))),
    band: {
      fromHz: lastValue(given, 'from', parseFrequency),
      toHz: lastValue(given, 'to', parseFrequency),
      points: lastValue(given, 'points', (text) => parseCount(text, 2)),
    },
    modeCount: lastValue(given, 'modes', (text) => parseCount(text, 1)),
    meshQuality: lastValue(given, 'mesh', (text) => parseChoice(text, MESH_QUALITIES)),
    direct: given.has('direct'),
    useSymmetry: !given.has('no-symmetry'),
    checkMesh: given.has('check-mesh'),
    json: given.has('json'),
  };
}

/**
 * For a command that takes an input and solve's options, and `own` options besides. `args` follow the command's
 * name. An own option hides solve's of the same name.
 */
export function parseSolveArguments(
  command: string,
  args: readonly string[],
  own: OptionTable = {},
): { options: SolveOptions; given: Given } {
  const { words, given } = splitArguments(args, { ...SOLVE_OPTIONS, ...own }, command);
  const shared = new Map([...given].filter(([name]) => !Object.hasOwn(own, name)));
  return { options: parseSolve(command, words, shared), given };
}

export function parseCommand(args: readonly string[]): Command {
  // Before the options are checked, so that a mistyped command is not blamed on one of its own options.
  const first = args.at(0);
  if (first && !first.startsWith('-') && first !== 'help' && !COMMANDS.includes(first))
    throw unknownCommand(first);
  const { words, given } = splitArguments(args, SOLVE_OPTIONS);
  const verb = words.at(0);
  if (given.has('version')) return { kind: 'version' };
  if (given.has('help') || verb === 'help' || args.length === 0) return { kind: 'help' };
  if (verb === 'solve') return { kind: 'solve', options: parseSolve(verb, words.slice(1), given) };
  if (verb !== 'examples') throw unknownCommand(verb);
  refuseExtra(words.at(2));
  const foreign = [...given.keys()].find((name) => name !== 'json');
  if (foreign) throw new InputError(`--${foreign} belongs to solve, not to examples`);
  return { kind: 'examples', id: words.at(1), json: given.has('json') };
}

function unknownCommand(verb: string | undefined): InputError {
  if (verb !== undefined && COMMANDS.includes(verb))
    return new InputError(`write ${verb} before its options`);
  const problem = verb === undefined ? 'no command given' : `unknown command ${quote(verb)}`;
  return new InputError(`${problem}; use ${listChoices(COMMANDS)}, or see cma-studio --help`);
}
