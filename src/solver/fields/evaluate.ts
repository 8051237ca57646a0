/** The model at any frequency of its band. Every reading, extreme and goal between a sweep's points comes from here. */
import type { Complex } from '../../math/complex.ts';
import { memoised } from '../../math/memoised.ts';
import { integers } from '../../math/scalars.ts';
import type { Span } from '../../math/span.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { DrivenResult, Response } from '../driven-results.ts';
import { drivenResult } from '../network/driven-result.ts';
import { terminalsOf } from '../network/quantities.ts';
import { sharpFrequencies } from '../network/sharp-features.ts';
import { isFed } from '../operators/attachments.ts';
import type { ModalResult } from '../results.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';

export interface ModelPoint {
  readonly frequencyHz: number;
  /** By mode id. A mode below the numeric floor is missing. */
  readonly eigenvalues: ReadonlyMap<number, number>;
  /** Null if nothing feeds the body. */
  readonly response: Response | null;
}

/** A step is halved for as long as it is wider than this share of what is in sight: about a pixel. */
const FINEST_STEP = 1 / 1500;
const [MOST_ADDED, MOST_PASSES] = [240, 16];
/** The couplings of more ports than this are too many to watch. Their reflections still are. */
const MOST_COUPLED_PORTS = 8;
const MOST_REMEMBERED = 2000;
/** Of the frequency: the step over which a phase is differentiated. */
const DELAY_STEP = 1e-6;

/** A point does not depend on the sources, and nor do the responses, so it is kept for as long as they are. */
const rememberedFor = memoised<object, Map<number, ModelPoint>>(() => new Map());

export function pointOf({ modes, driven }: Snapshot, frequencyHz: number): ModelPoint {
  return {
    frequencyHz,
    eigenvalues: new Map(modes.map(({ id, eigenvalue }) => [id, eigenvalue])),
    response: driven && { ...driven.response, frequencyHz },
  };
}

export function pointAt(analysis: Analysis, frequencyHz: number): ModelPoint {
  const remembered = rememberedFor(analysis.responses ?? analysis);
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  const point =
    remembered.get(frequencyHz) ??
    pointOf(takeSnapshot(analysis, frequencyHz, isFed(analysis.request.circuitry)), frequencyHz);
  remembered.set(frequencyHz, point);
  return point;
}

function drivenOf({ request, result }: Analysis, responses: readonly Response[]): DrivenResult {
  return drivenResult(
    responses,
    request.circuitry!,
    result.modes.map(({ id }) => id),
  );
}

/** The result at one frequency alone. Resonances of the modes stay those of the band. */
export function resultAt(
  analysis: Analysis,
  { frequencyHz, eigenvalues, response }: ModelPoint,
): ModalResult {
  const { driven: _, ...result } = analysis.result;
  const frequenciesHz = [frequencyHz];
  const modes = result.modes.map((mode) => {
    const own = [eigenvalues.get(mode.id) ?? null];
    return { ...mode, eigenvalues: own, curve: { frequenciesHz, eigenvalues: own } };
  });
  if (!response) return { ...result, frequenciesHz, modes };
  const driven = drivenOf(analysis, [response]);
  if (driven.pairs.length === 0) return { ...result, frequenciesHz, modes, driven };
  const side = frequencyHz * (1 + DELAY_STEP) < Math.max(...result.frequenciesHz) ? 1 : -1;
  const beside = pointAt(analysis, frequencyHz * (1 + side * DELAY_STEP)).response!;
  const { pairs: sloped } = drivenOf(analysis, side > 0 ? [response, beside] : [beside, response]);
  const pairs = driven.pairs.map((pair, i) => ({ ...pair, groupDelay: sloped[i].groupDelay.slice(0, 1) }));
  return { ...result, frequenciesHz, modes, driven: { ...driven, pairs } };
}

/** By rising frequency. Of two at the same frequency, the earlier in the list stays. */
function merged<T extends { readonly frequencyHz: number }>(points: readonly T[]): T[] {
  return points
    .toSorted((a, b) => a.frequencyHz - b.frequencyHz)
    .filter(({ frequencyHz }, i, all) => i === 0 || frequencyHz > all[i - 1].frequencyHz);
}

function wavesOf(driven: DrivenResult, point: number): (Complex | null)[] {
  const matrix = driven.ports.length > MOST_COUPLED_PORTS ? [] : driven.scattering[point];
  const isPlain = driven.ports.length === 1 && !driven.networkInput && driven.ports[0].isFed;
  return [
    ...terminalsOf(driven).map(({ reflection }) => reflection[point]),
    // The S of a lone port is its reflection.
    ...(isPlain ? [] : matrix.flatMap((row, i) => row.slice(i))),
  ];
}

/** With points added until each reflection and coupling is smooth within `sight`, and has its extremes. */
function sharpened(analysis: Analysis, responses: readonly Response[], { fromHz, toHz }: Span): Response[] {
  const isCoarse = (low: number, high: number): boolean =>
    high > fromHz && low < toHz && high - low > FINEST_STEP * (toHz - fromHz);
  const watched = (
    own: readonly Response[],
  ): { frequencyHz: number; response: Response; waves: (Complex | null)[] }[] => {
    const driven = drivenResult(own, analysis.request.circuitry!, []);
    return own.map((response, i) => ({
      frequencyHz: response.frequencyHz,
      response,
      waves: wavesOf(driven, i),
    }));
  };
  let points = watched(responses);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const wanted = sharpFrequencies(
      points.map(({ frequencyHz }) => frequencyHz),
      points[0].waves.map((_, curve) => points.map(({ waves }) => waves[curve])),
      isCoarse,
    ).slice(0, responses.length + MOST_ADDED - points.length);
    if (wanted.length === 0) break;
    points = merged([...points, ...watched(wanted.map((hz) => pointAt(analysis, hz).response!))]);
  }
  return points.map(({ response }) => response);
}

/**
 * The whole result under the request's sources. A swept band gains points at its sharp features.
 * @param added Further points for its curves.
 * @param sight A part of the band that is looked at closely.
 */
export function resultWith(analysis: Analysis, added: readonly ModelPoint[] = [], sight?: Span): ModalResult {
  const { result, responses, request } = analysis;
  const modes = result.modes.map((mode) => {
    const curve = merged([
      ...mode.curve.frequenciesHz.map((frequencyHz, i) => ({
        frequencyHz,
        value: mode.curve.eigenvalues[i],
      })),
      ...added.map(({ frequencyHz, eigenvalues }) => ({
        frequencyHz,
        value: eigenvalues.get(mode.id) ?? null,
      })),
    ]);
    return {
      ...mode,
      curve: {
        frequenciesHz: curve.map(({ frequencyHz }) => frequencyHz),
        eigenvalues: curve.map(({ value }) => value),
      },
    };
  });
  if (!responses || !isFed(request.circuitry)) return { ...result, modes };
  const { frequencies } = request;
  // A direct sweep is asked for to have no point of the reduced model in it.
  const isSwept = frequencies.kind === 'band' && !frequencies.direct;
  const swept = isSwept ? sharpened(analysis, responses, frequencies.band) : responses;
  const all = merged([...swept, ...added.flatMap(({ response }) => response ?? [])]);
  return { ...result, modes, driven: drivenOf(analysis, sight ? sharpened(analysis, all, sight) : all) };
}

/** Points across a part of the band that is in sight. They lie on a binary grid, so that a pan keeps most. */
export function frequenciesAcross({ fromHz, toHz }: Span, leastCount: number = 80): number[] {
  const step = 2 ** Math.floor(Math.log2((toHz - fromHz) / leastCount));
  const inside = integers(Math.ceil(fromHz / step), Math.floor(toHz / step)).map((i) => i * step);
  return [fromHz, ...inside, toHz];
}
