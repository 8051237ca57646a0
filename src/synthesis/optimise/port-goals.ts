/** Goals for ports: return loss, matched bandwidth and isolation. */
import { InputError } from '../../design/errors.ts';
import { fieldError } from '../../design/field-errors.ts';
import { formatFrequency } from '../../design/units.ts';
import { magnitude, ONE, phase, subtract, type Complex } from '../../math/complex.ts';
import { decimal } from '../../math/format.ts';
import { bestOf, mean } from '../../math/scalars.ts';
import { spread, type Span } from '../../math/span.ts';
import type { DrivenResult, Terminal } from '../../solver/driven-results.ts';
import { spansUnder } from '../../solver/network/crossings.ts';
import { ratioAt } from '../../solver/network/interpolant.ts';
import { extremeWithin, levelTrace, type Trace } from '../../solver/network/trace.ts';
import type { ModalResult } from '../../solver/results.ts';
import { magnitudesOf, samplesIn, spanText, type Evaluation, type Objective } from './objective.ts';
import type { Goal } from './plan.ts';
import type { Vector } from './simplex.ts';

/** The search aims this far past a level, and ends half-way there, which leaves room for the error of the mesh. */
const MARGIN_DB = 0.6;
const WIDTH_MARGIN = 0.04;
const BANDWIDTH_SAMPLES = 301;

const ratioOf = (lossDb: number): number => 10 ** (-lossDb / 20);
/** |Γ|/√(1 − |Γ|²). It stays finite where an active reflection passes 1. */
const stretched = (size: number): number => size / Math.sqrt(Math.max(1e-8, 1 - size * size));

function terminalsOf({ driven }: ModalResult, port: string | undefined): Terminal[] {
  if (port === undefined && driven?.networkInput) return [driven.networkInput];
  return (driven?.ports ?? []).filter(({ id, isFed }) => isFed && (port ?? id) === id);
}

/** Such as ` of P1`; empty for the worst of several. */
function owner({ port, field }: { port?: string; field: string }, start: ModalResult): string {
  const terminals = terminalsOf(start, port);
  if (terminals.length > 0) return terminals.length > 1 ? '' : ` of ${terminals[0].name}`;
  throw fieldError(
    port ? `${field}.port` : field,
    `${port ?? 'no port'} is ${port ? 'not ' : ''}driven, so there is no match to judge`,
  );
}

/** For each terminal. Where no current flows, all is reflected. */
function reflections(result: ModalResult, port: string | undefined): Trace[] {
  return terminalsOf(result, port).map(({ reflection }) =>
    levelTrace(
      result.driven!.frequenciesHz,
      reflection.map((wave) => wave ?? ONE),
    ),
  );
}

/** For each trace in turn, at each sample. */
function wavesAt(traces: readonly Trace[], samples: readonly number[]): Complex[] {
  return traces.flatMap(({ frequenciesHz, waves = [] }) =>
    samples.map((hz) => ratioAt(frequenciesHz, waves, hz) ?? ONE),
  );
}

/** (Z − Z₀*)/2√(R·R₀). Unlike Γ it is linear in the reactance, and does not level off far from a match. */
function mismatch(reflection: Complex): number[] {
  const angle = phase(reflection) - phase(subtract(ONE, reflection));
  const size = stretched(magnitude(reflection));
  return [size * Math.cos(angle), size * Math.sin(angle)];
}

function levelEvaluation(
  traces: readonly Trace[],
  responses: Vector,
  { span, atLeast }: { span: Span; atLeast: number },
): Evaluation {
  const value = -Math.max(...traces.map((trace) => extremeWithin(trace, span, 'most')?.value ?? 0));
  const isGoodEnough = value >= atLeast + MARGIN_DB / 2;
  return { responses, value, text: `${decimal(value, 1)} dB`, isMet: value >= atLeast, isGoodEnough };
}

const largest = (responses: Vector): number => magnitudesOf(responses).reduce((a, b) => Math.max(a, b), 0);

export function returnLossObjective(
  goal: Extract<Goal, { kind: 'returnLoss' }>,
  start: ModalResult,
): Objective {
  const samples = samplesIn(goal.span, start);
  const aim = Math.asinh(stretched(ratioOf(goal.atLeast + MARGIN_DB)));
  return {
    title: `Return loss${owner(goal, start)} ≥ ${goal.atLeast} dB ${spanText(goal.span)}`,
    frequenciesHz: samples,
    evaluate(result) {
      const traces = reflections(result, goal.port);
      return levelEvaluation(traces, wavesAt(traces, samples).flatMap(mismatch), goal);
    },
    // asinh of the mismatch is half of ln VSWR.
    miss: (responses) => 2 * Math.max(0, Math.asinh(largest(responses)) - aim),
  };
}

export function isolationObjective(
  goal: Extract<Goal, { kind: 'isolation' }>,
  start: ModalResult,
): Objective {
  const samples = samplesIn(goal.span, start);
  const { ports, pairs } = start.driven!;
  const chosen = pairs.filter((pair) =>
    pair.ports.every((port) => goal.ports?.includes(ports[port].id) ?? true),
  );
  const names =
    chosen.length === 1 ? ` of ${chosen[0].ports.map((port) => ports[port].name).join(' and ')}` : '';
  const couplings = ({ frequenciesHz, scattering }: DrivenResult): Trace[] =>
    chosen.map(({ ports: [row, column] }) =>
      levelTrace(
        frequenciesHz,
        scattering.map((matrix) => matrix[row][column]),
      ),
    );
  const aim = ratioOf(goal.atLeast + MARGIN_DB);
  return {
    title: `Isolation${names} ≥ ${goal.atLeast} dB ${spanText(goal.span)}`,
    frequenciesHz: samples,
    evaluate({ driven }) {
      if (!driven) throw new InputError('this design has no ports');
      const traces = couplings(driven);
      return levelEvaluation(
        traces,
        wavesAt(traces, samples).flatMap(({ re, im }) => [re, im]),
        goal,
      );
    },
    miss: (responses) => Math.max(0, Math.log(largest(responses) / aim)),
  };
}

const widthOf = ({ fromHz, toHz }: Span): number => toHz - fromHz;

/** The stretches where the sizes are under the limit, with their edges interpolated. */
function stretchesUnder(limit: number, samples: readonly number[], sizes: readonly number[]): Span[] {
  const edge = (inside: number, outside: number): number =>
    outside in sizes
      ? samples[inside] +
        ((samples[outside] - samples[inside]) * (limit - sizes[inside])) / (sizes[outside] - sizes[inside])
      : samples[inside];
  const stretches: Span[] = [];
  let fromHz = 0;
  sizes.forEach((size, i) => {
    if (size > limit) return;
    if (!(sizes[i - 1] <= limit)) fromHz = edge(i, i - 1);
    if (!(sizes[i + 1] <= limit)) stretches.push({ fromHz, toHz: edge(i, i + 1) });
  });
  return stretches;
}

/** Where all the terminals are matched at once. */
function matchedSpans(result: ModalResult, port: string | undefined, returnLoss: number): Span[] {
  const [first = [], ...others] = terminalsOf(result, port).map(({ impedance, reference }) =>
    spansUnder({ frequenciesHz: result.driven!.frequenciesHz, impedance }, reference, -returnLoss),
  );
  const overlaps = (a: readonly Span[], b: readonly Span[]): Span[] =>
    a
      .flatMap((p) =>
        b.map((q) => ({ fromHz: Math.max(p.fromHz, q.fromHz), toHz: Math.min(p.toHz, q.toHz) })),
      )
      .filter((span) => widthOf(span) > 0);
  return others.reduce(overlaps, first);
}

export function bandwidthObjective(
  goal: Extract<Goal, { kind: 'bandwidth' }>,
  start: ModalResult,
): Objective {
  const { returnLoss, aroundHz, atLeast } = goal;
  const band = { fromHz: start.frequenciesHz[0], toHz: start.frequenciesHz.at(-1)! };
  const samples = spread(band, BANDWIDTH_SAMPLES);
  const whole = widthOf(band);
  const aim = atLeast === undefined ? whole : atLeast * (1 + WIDTH_MARGIN);
  const limit = stretched(ratioOf(returnLoss));
  // A band that hangs on one bump just under the level would fall in two on another mesh.
  const safeLimit = stretched(ratioOf(returnLoss + MARGIN_DB / 2));
  const middle = samples.findIndex((hz) => hz >= (aroundHz ?? Infinity));

  const worstOf = (responses: Vector): number[] => {
    const worst = samples.map(() => 0);
    magnitudesOf(responses).forEach(
      (size, i) => (worst[i % worst.length] = Math.max(worst[i % worst.length], size)),
    );
    return worst;
  };
  const widestOf = (spans: readonly Span[]): Span =>
    bestOf(
      [
        { fromHz: 0, toHz: 0 },
        ...spans.filter(
          ({ fromHz, toHz }) => aroundHz === undefined || (fromHz <= aroundHz && aroundHz <= toHz),
        ),
      ],
      widthOf,
    );
  const widest = (sizes: readonly number[], level: number): Span =>
    widestOf(stretchesUnder(level, samples, sizes));

  const wanted = atLeast === undefined ? 'Widest band' : `A band of ≥ ${formatFrequency(atLeast, 6)}`;
  const place = aroundHz === undefined ? '' : ` round ${formatFrequency(aroundHz, 6)}`;
  return {
    title: `${wanted}${place} with return loss${owner(goal, start)} ≥ ${returnLoss} dB`,
    evaluate(result) {
      const responses = wavesAt(reflections(result, goal.port), samples).flatMap(mismatch);
      const sizes = worstOf(responses);
      const { fromHz, toHz } = widestOf(matchedSpans(result, goal.port, returnLoss));
      const value = toHz - fromHz;
      const [width, from, to] = [value, fromHz, toHz].map((hz) => formatFrequency(hz, 3));
      return {
        responses,
        value,
        text: value > 0 ? `${width} (${from} to ${to})` : 'no band',
        isMet: atLeast === undefined ? null : value >= atLeast,
        isGoodEnough: widthOf(widest(sizes, safeLimit)) >= Math.min(whole, aim * (1 - WIDTH_MARGIN / 2)),
      };
    },
    miss(responses) {
      const sizes = worstOf(responses);
      const width = mean([limit, safeLimit].map((level) => widthOf(widest(sizes, level))));
      // The width alone is flat where nothing is matched, and jumps where two bands join. These two terms are not.
      const nearlyMatched = whole * mean(sizes.map((size) => 1 / (1 + (size / limit) ** 4)));
      const atMiddle = middle < 0 ? 0 : Math.max(0, Math.asinh(sizes[middle]) - Math.asinh(limit));
      return Math.max(0, 1 - width / aim) * (0.7 + (0.6 * aim) / (aim + nearlyMatched)) + atMiddle;
    },
  };
}
