/** The options of `optimise` → a document that holds them, as if they had been written into it. */
import { parseDesign, type DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import { resolveDesign } from '../design/resolve.ts';
import type { GoalDocument, VariableDocument } from '../design/schema-goals.ts';
import { quote } from '../design/text.ts';
import { formatFrequency } from '../design/units.ts';
import { chooseBand } from '../library/analyse.ts';
import { lastValue, parseCount, type Given, type OptionTable, type SolveOptions } from './options.ts';
import { readVaried, type Varied } from './study-options.ts';

/** `SUBJECT=AMOUNT@FROM:TO`, of which only the amount is always there. */
interface Words {
  readonly subject?: string;
  readonly amount: string;
  readonly from?: string;
  readonly to?: string;
}

interface GoalOption {
  readonly example: string;
  /** Null where the words do not make this kind of goal. */
  readonly read: (words: Words) => GoalDocument | null;
}

const GOAL_OPTIONS: Readonly<Record<string, GoalOption>> = {
  resonance: {
    example: 'J1=1.3GHz',
    read: ({ subject, amount, from }) =>
      from ? null : { kind: 'resonance', mode: subject, frequency: amount },
  },
  'return-loss': {
    example: '10dB@2.4GHz:2.5GHz',
    read: ({ subject, amount, from, to }) =>
      from ? { kind: 'returnLoss', port: subject, from, to, atLeast: amount } : null,
  },
  bandwidth: {
    example: '10dB or P1=6dB@2GHz',
    read: ({ subject, amount, from, to }) =>
      to ? null : { kind: 'bandwidth', port: subject, returnLoss: amount, around: from },
  },
  isolation: {
    example: 'P1,P2=20dB@2.4GHz:2.5GHz',
    read: ({ subject, amount, from, to }) => {
      const ports = subject?.split(',').map((id) => id.trim());
      if (!from || (ports && ports.length !== 2)) return null;
      return { kind: 'isolation', ports: ports && [ports[0], ports[1]], from, to, atLeast: amount };
    },
  },
  share: {
    example: 'J1=90%@1GHz:1.2GHz',
    read: ({ subject, amount, from, to }) =>
      subject && from ? { kind: 'powerShare', mode: subject, from, to, atLeast: amount } : null,
  },
};

export const OPTIMISE_OPTIONS: OptionTable = {
  ...Object.fromEntries(
    ['vary', 'evaluations', 'threads', ...Object.keys(GOAL_OPTIONS)].map((name) => [
      name,
      { type: 'string' },
    ]),
  ),
  out: { type: 'string', short: 'o' },
};

function readGoalOption(name: string, text: string): GoalDocument {
  const [, subject, amount, from, to] = /^(?:([^=]+)=)?([^=@]+)(?:@([^:]+)(?::([^:]+))?)?$/.exec(text) ?? [];
  const goal = amount && GOAL_OPTIONS[name].read({ subject: subject?.trim(), amount, from, to });
  if (goal) return goal;
  throw new InputError(`--${name}: write it like ${GOAL_OPTIONS[name].example}, not ${quote(text)}`);
}

function readBounds({ name, text }: Varied): VariableDocument {
  if (text === undefined) return { parameter: name };
  const [, min, max] = /^([^:]+):([^:]+)$/.exec(text) ?? [];
  if (!min) throw new InputError(`give the bounds as ${name}=MIN:MAX, not ${quote(text)}`);
  return { parameter: name, min, max };
}

function withSolveOptions(document: DesignDocument, options: SolveOptions): DesignDocument {
  const { modeCount = document.modes, meshQuality = document.mesh.quality, band: given } = options;
  const { points } = chooseBand(resolveDesign(document).band!, given);
  const from = given.fromHz ? formatFrequency(given.fromHz, 12) : document.band.from;
  const to = given.toHz ? formatFrequency(given.toHz, 12) : document.band.to;
  return {
    ...document,
    band: { from, to, points },
    modes: modeCount,
    mesh: { ...document.mesh, quality: meshQuality },
  };
}

export interface Task {
  readonly document: DesignDocument;
  /** The option that each entry came from, by the entry's path. */
  readonly origins: ReadonlyMap<string, string>;
}

/** Any `--vary` replaces the design's variables, and any goal its goals. */
export function taskOf(start: DesignDocument, options: SolveOptions, given: Given): Task {
  const foreign = ['freq', 'direct', 'no-symmetry'].find((name) => given.has(name));
  if (foreign)
    throw new InputError(`--${foreign} does not apply to optimise, which solves the design’s band`);
  const settled = withSolveOptions(start, options);
  const { document, varied } = inField('--vary', () => readVaried(given, settled));
  const variables = inField('--vary', () => varied.map(readBounds));
  const typed = Object.keys(GOAL_OPTIONS).flatMap((name) =>
    (given.get(name) ?? []).map((text) => ({ name, text })),
  );
  const goals = typed.map(({ name, text }) => readGoalOption(name, text));
  const optimise = {
    variables: variables.length > 0 ? variables : (document.optimise?.variables ?? []),
    goals: goals.length > 0 ? goals : (document.optimise?.goals ?? []),
    evaluations:
      lastValue(given, 'evaluations', (text) => parseCount(text, 1)) ?? document.optimise?.evaluations,
  };
  if (optimise.goals.length === 0)
    throw new InputError(
      'the design has no goals; give one, as in --resonance J1=1.3GHz, or see cma-studio optimise --help',
    );
  if (optimise.variables.length === 0)
    throw new InputError(
      'the design names nothing to vary; give a parameter and its bounds, as in --vary length=40mm:120mm',
    );
  const origins = new Map([
    ...varied.map(({ name }, i) => [`optimise.variables[${i}]`, `--vary ${name}`] as const),
    ...typed.map(({ name }, i) => [`optimise.goals[${i}]`, `--${name}`] as const),
  ]);
  return { document: parseDesign({ ...document, optimise }), origins };
}

/** A complaint about an entry that an option made is put down to that option. */
export function blamed(error: unknown, { origins }: Task): unknown {
  if (!(error instanceof InputError) || !error.field) return error;
  const option = origins.get(/^optimise\.\w+\[\d+\]/.exec(error.field)?.[0] ?? '');
  return option ? new InputError(option + error.message.slice(error.field.length)) : error;
}
