/** A document's `optimise` key, evaluated and checked. */
import type { DesignDocument } from '../../design/document.ts';
import { aboveZero, fieldError, inField } from '../../design/field-errors.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { scopeOf } from '../../design/parameters.ts';
import { resolveBand, resolveDesign } from '../../design/resolve.ts';
import type { Band } from '../../design/resolved.ts';
import type { GoalDocument, VariableDocument } from '../../design/schema-goals.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { listChoices, quote } from '../../design/text.ts';
import { formatFrequency } from '../../design/units.ts';
import { readValue } from '../../editing/parameters/units.ts';
import { rounded } from '../../math/format.ts';
import { clamp } from '../../math/scalars.ts';
import type { Span } from '../../math/span.ts';
import { valueText, variedParameter, type VariedParameter } from '../study/varied-parameters.ts';

export interface Variable extends VariedParameter {
  readonly min: number;
  readonly max: number;
}

/** Frequencies in hertz, levels in dB, and shares and tolerances as fractions. */
export type Goal = { readonly field: string; readonly weight: number } & (
  | { readonly kind: 'resonance'; readonly mode?: string; readonly hz: number; readonly tolerance: number }
  | { readonly kind: 'returnLoss'; readonly port?: string; readonly span: Span; readonly atLeast: number }
  | {
      readonly kind: 'bandwidth';
      readonly port?: string;
      readonly returnLoss: number;
      readonly aroundHz?: number;
      readonly atLeast?: number;
    }
  | {
      readonly kind: 'isolation';
      readonly ports?: readonly string[];
      readonly span: Span;
      readonly atLeast: number;
    }
  | { readonly kind: 'powerShare'; readonly mode: string; readonly span: Span; readonly atLeast: number }
);

export interface Plan {
  readonly variables: readonly Variable[];
  readonly goals: readonly Goal[];
  readonly budget: number;
  /** The design's own, widened where a goal lies outside it. */
  readonly band: Band;
  readonly isBandWidened: boolean;
}

/** In dB and per cent, as a document gives them. */
export const GOAL_DEFAULTS = { tolerance: 1, returnLoss: 10, isolation: 20, powerShare: 90 } as const;
/** A band that is widened reaches this factor beyond the goal. */
const BAND_MARGIN = 1.15;

export const usualBudget = (variables: number): number => 20 + 20 * variables;

export function readVariable(document: DesignDocument, given: VariableDocument, field: string): Variable {
  const parameter = inField(`${field}.parameter`, () => variedParameter(document, given.parameter));
  const [min, max] = (['min', 'max'] as const).map((key) => {
    const source = given[key] ?? parameter.range?.[key];
    if (source === undefined)
      throw fieldError(`${field}.${key}`, `${parameter.name} has no slider, so it needs both bounds`);
    return inField(`${field}.${key}`, () => readValue(document, parameter, source));
  });
  if (!(min < max))
    throw fieldError(`${field}.max`, `must be above the lower bound, ${valueText(parameter, min)}`);
  return { ...parameter, min, max };
}

export function readGoal(document: DesignDocument, goal: GoalDocument, field: string): Goal {
  const read = new FieldReader(scopeOf(document));
  const base = { field, weight: goal.weight ?? 1 };
  const hertz = (source: Expression | undefined, key: string): number | undefined =>
    source === undefined ? undefined : read.frequency(source, `${field}.${key}`);
  const plain = (source: Expression, key: string, unit: RegExp): number =>
    read.number(typeof source === 'string' ? source.replace(unit, '') : source, `${field}.${key}`);
  // People give a return loss or an isolation with either sign.
  const level = (source: Expression, key: string): number =>
    aboveZero(Math.abs(plain(source, key, /\s*dB\s*$/i)), `${field}.${key}`);
  const fraction = (source: Expression, key: string): number => {
    const percent = aboveZero(plain(source, key, /\s*%\s*$/), `${field}.${key}`);
    if (percent >= 100) throw fieldError(`${field}.${key}`, 'must be below 100 %');
    return percent / 100;
  };
  const spanOf = ({ from, to = from }: { from: Expression; to?: Expression }): Span => {
    const [fromHz, toHz] = [hertz(from, 'from')!, hertz(to, 'to')!];
    if (toHz < fromHz)
      throw fieldError(`${field}.to`, `must not be below the start, ${formatFrequency(fromHz)}`);
    return { fromHz, toHz };
  };
  const needPorts = (count: number, key: string, named: readonly (string | undefined)[]): void => {
    const ids = (resolveDesign(document).circuitry?.ports ?? []).map(({ id }) => id);
    if (ids.length < count)
      throw fieldError(
        field,
        `this goal needs ${count > 1 ? 'two ports' : 'a port'}, and the design has ${ids.length || 'none'}`,
      );
    const stranger = named.find((id) => id !== undefined && !ids.includes(id));
    if (stranger !== undefined)
      throw fieldError(`${field}.${key}`, `there is no port ${quote(stranger)}; use ${listChoices(ids)}`);
    if (new Set(named).size < named.length) throw fieldError(`${field}.${key}`, 'name two different ports');
  };

  switch (goal.kind) {
    case 'resonance': {
      const tolerance = fraction(goal.tolerance ?? GOAL_DEFAULTS.tolerance, 'tolerance');
      return {
        ...base,
        kind: goal.kind,
        mode: goal.mode,
        hz: hertz(goal.frequency, 'frequency')!,
        tolerance,
      };
    }
    case 'returnLoss': {
      needPorts(1, 'port', [goal.port]);
      const atLeast = level(goal.atLeast ?? GOAL_DEFAULTS.returnLoss, 'atLeast');
      return { ...base, kind: goal.kind, port: goal.port, span: spanOf(goal), atLeast };
    }
    case 'bandwidth': {
      needPorts(1, 'port', [goal.port]);
      const returnLoss = level(goal.returnLoss ?? GOAL_DEFAULTS.returnLoss, 'returnLoss');
      const [aroundHz, atLeast] = [hertz(goal.around, 'around'), hertz(goal.atLeast, 'atLeast')];
      return { ...base, kind: goal.kind, port: goal.port, returnLoss, aroundHz, atLeast };
    }
    case 'isolation': {
      needPorts(2, 'ports', goal.ports ?? []);
      const atLeast = level(goal.atLeast ?? GOAL_DEFAULTS.isolation, 'atLeast');
      return { ...base, kind: goal.kind, ports: goal.ports, span: spanOf(goal), atLeast };
    }
    case 'powerShare': {
      if (!document.planeWave) needPorts(1, 'port', []);
      const atLeast = fraction(goal.atLeast ?? GOAL_DEFAULTS.powerShare, 'atLeast');
      return { ...base, kind: goal.kind, mode: goal.mode, span: spanOf(goal), atLeast };
    }
  }
}

function frequenciesOf(goal: Goal): number[] {
  if (goal.kind === 'resonance') return [goal.hz];
  if (goal.kind === 'bandwidth') return goal.aroundHz ? [goal.aroundHz] : [];
  return [goal.span.fromHz, goal.span.toHz];
}

/** Expressions in goals and bounds are evaluated once, for the design as it is given. */
export function planOf(document: DesignDocument): Plan {
  const { variables: given = [], goals: wanted = [], evaluations } = document.optimise ?? {};
  if (given.length === 0)
    throw fieldError('optimise.variables', 'there is nothing to vary; add a parameter and its bounds');
  if (wanted.length === 0) throw fieldError('optimise.goals', 'there is nothing to aim for; add a goal');
  const variables = given.map((variable, i) => {
    const field = `optimise.variables[${i}]`;
    if (given.slice(0, i).some(({ parameter }) => parameter === variable.parameter))
      throw fieldError(`${field}.parameter`, `${variable.parameter} is a variable already`);
    return readVariable(document, variable, field);
  });
  const goals = wanted.map((goal, i) => readGoal(document, goal, `optimise.goals[${i}]`));
  const own = resolveBand(document.band, new FieldReader(scopeOf(document)));
  const [lowest, highest] = [Math.min, Math.max].map((pick) => pick(...goals.flatMap(frequenciesOf)));
  const fromHz = lowest < own.fromHz ? rounded(lowest / BAND_MARGIN, 3) : own.fromHz;
  const toHz = highest > own.toHz ? rounded(highest * BAND_MARGIN, 3) : own.toHz;
  return {
    variables,
    goals,
    budget: evaluations ?? usualBudget(variables.length),
    band: { ...own, fromHz, toHz },
    isBandWidened: fromHz !== own.fromHz || toHz !== own.toHz,
  };
}

/** Bounds that are farther apart than this ratio are searched on a logarithmic scale. */
const WIDE_RATIO = 8;
const isWide = ({ min, max }: Variable): boolean => min > 0 && max > WIDE_RATIO * min;

/** From 0 at the lower bound to 1 at the upper, and held between them. */
export function shareOf(variable: Variable, value: number): number {
  const { min, max } = variable;
  const held = clamp(value, min, max);
  return isWide(variable) ? Math.log(held / min) / Math.log(max / min) : (held - min) / (max - min);
}

/** With no more digits than matter, so that what is solved is what is written into the design. */
export function valueOf(variable: Variable, share: number): number {
  const { min, max, value } = variable;
  if (share <= 1e-9 || share >= 1 - 1e-9) return share < 0.5 ? min : max;
  if (share === shareOf(variable, value)) return value;
  const grain = 10 ** Math.floor(Math.log10((max - min) / 4000));
  const tidy = isWide(variable)
    ? rounded(min * (max / min) ** share, 5)
    : rounded(grain * Math.round((min + share * (max - min)) / grain), 12);
  return clamp(tidy, min, max);
}
