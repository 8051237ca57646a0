/**
 * The modes as the user has arranged them. A *track* is one of the solver's curves, known by the solver's
 * id. An *identity* is a name and a colour; it rides on the track of the same number until it is swapped.
 */
import type { AvoidedCrossing, ModalResult, Mode, Resonance } from '../../solver/results.ts';

export interface ModeChoices {
  readonly names: Readonly<Record<number, string>>;
  readonly hidden: readonly number[];
  readonly pinned: readonly number[];
  /** The identity on each track at the bottom of the band, where it is not the track's own. */
  readonly identityOnTrack: Readonly<Record<number, number>>;
  /** Avoided crossings at which the identities change tracks. */
  readonly exchanges: readonly AvoidedCrossing[];
}

export const noChoices: ModeChoices = {
  names: {},
  hidden: [],
  pinned: [],
  identityOnTrack: {},
  exchanges: [],
};

interface Stretch {
  readonly fromHz: number;
  readonly track: Mode;
}

export interface CurvePoint {
  readonly frequencyHz: number;
  readonly eigenvalue: number | null;
}

export interface ListedMode {
  readonly id: number;
  readonly name: string;
  readonly isHidden: boolean;
  readonly isPinned: boolean;
  /** The tracks it rides on, in order of frequency. */
  readonly stretches: readonly Stretch[];
  readonly symmetryClass: number;
  readonly degenerateWith: readonly number[];
  readonly curve: readonly CurvePoint[];
  readonly resonances: readonly Resonance[];
  readonly nearResonanceFromHz: number | null;
}

export interface ListedCrossing {
  readonly crossing: AvoidedCrossing;
  /** The identities that arrive at it. */
  readonly ids: readonly [number, number];
  readonly isExchanged: boolean;
}

export interface ModeList {
  readonly modes: readonly ListedMode[];
  readonly crossings: readonly ListedCrossing[];
}

export const NO_MODES: ModeList = { modes: [], crossings: [] };

/** An exchange follows its crossing through an edit that moves it by up to this ratio. */
const CROSSING_DRIFT = 1.3;

function identityOn(choices: ModeChoices, track: number): number {
  return choices.identityOnTrack[track] ?? track;
}

function startingTrack(choices: ModeChoices, id: number): number {
  const moved = Object.entries(choices.identityOnTrack).find(([, identity]) => identity === id);
  return moved ? Number(moved[0]) : id;
}

function findCrossing(result: ModalResult, exchange: AvoidedCrossing): AvoidedCrossing | undefined {
  const drift = (crossing: AvoidedCrossing): number =>
    Math.abs(Math.log(crossing.frequencyHz / exchange.frequencyHz));
  return result.avoidedCrossings
    .filter((crossing) => crossing.modes.every((track) => exchange.modes.includes(track)))
    .filter((crossing) => drift(crossing) < Math.log(CROSSING_DRIFT))
    .toSorted((a, b) => drift(a) - drift(b))[0];
}

function joinStretches(
  stretches: readonly Stretch[],
): Pick<ListedMode, 'curve' | 'resonances' | 'nearResonanceFromHz'> {
  const collect = <T extends { readonly frequencyHz: number }>(read: (track: Mode) => readonly T[]): T[] =>
    stretches.flatMap(({ fromHz, track }, index) => {
      const toHz = stretches[index + 1]?.fromHz ?? Infinity;
      return read(track).filter(({ frequencyHz }) => frequencyHz >= fromHz && frequencyHz < toHz);
    });
  const last = stretches[stretches.length - 1];
  const nearFromHz = last.track.nearResonanceFromHz;
  return {
    curve: collect(({ curve }) =>
      curve.frequenciesHz.map((frequencyHz, index) => ({
        frequencyHz,
        eigenvalue: curve.eigenvalues[index],
      })),
    ),
    resonances: collect((track) => track.resonances),
    nearResonanceFromHz: nearFromHz === null ? null : Math.max(nearFromHz, last.fromHz),
  };
}

export function listModes(result: ModalResult, choices: ModeChoices): ModeList {
  const exchanged = new Set(choices.exchanges.map((exchange) => findCrossing(result, exchange)));
  const riders = result.modes.map((track) => ({
    id: identityOn(choices, track.id),
    track,
    stretches: [{ fromHz: 0, track }],
  }));

  const crossings: ListedCrossing[] = [];
  for (const crossing of result.avoidedCrossings.toSorted((a, b) => a.frequencyHz - b.frequencyHz)) {
    const [first, second] = crossing.modes.map((id) => riders.find((rider) => rider.track.id === id));
    if (!first || !second) continue;
    crossings.push({ crossing, ids: [first.id, second.id], isExchanged: exchanged.has(crossing) });
    if (!exchanged.has(crossing)) continue;
    [first.track, second.track] = [second.track, first.track];
    for (const { stretches, track } of [first, second])
      stretches.push({ fromHz: crossing.frequencyHz, track });
  }

  const modes = riders.map(({ id, stretches }): ListedMode => ({
    id,
    name: choices.names[id] ?? result.modes.find((mode) => mode.id === id)?.label ?? `J${id}`,
    isHidden: choices.hidden.includes(id),
    isPinned: choices.pinned.includes(id),
    stretches,
    symmetryClass: stretches[0].track.symmetryClass,
    degenerateWith: stretches[0].track.degenerateWith.map((track) => identityOn(choices, track)),
    ...joinStretches(stretches),
  }));
  return { modes: modes.toSorted((a, b) => a.id - b.id), crossings };
}

/** The solver's id for a listed mode at one frequency. */
export function trackAt(mode: ListedMode, frequencyHz: number): number {
  return (mode.stretches.findLast(({ fromHz }) => fromHz <= frequencyHz) ?? mode.stretches[0]).track.id;
}

/** The tracks that the solver must go on reporting for the pinned modes to stay whole. */
export function pinnedTracks(choices: ModeChoices): number[] {
  const tracks = new Set(choices.pinned.map((id) => startingTrack(choices, id)));
  for (const { modes } of choices.exchanges.toSorted((a, b) => a.frequencyHz - b.frequencyHz)) {
    if (modes.some((track) => tracks.has(track))) modes.forEach((track) => tracks.add(track));
  }
  return [...tracks];
}

export function withSwap(choices: ModeChoices, first: number, second: number): ModeChoices {
  const identityOnTrack = {
    ...choices.identityOnTrack,
    [startingTrack(choices, first)]: second,
    [startingTrack(choices, second)]: first,
  };
  return { ...choices, identityOnTrack };
}

export function withExchangeToggled(
  choices: ModeChoices,
  result: ModalResult,
  crossing: AvoidedCrossing,
): ModeChoices {
  const others = choices.exchanges.filter((exchange) => findCrossing(result, exchange) !== crossing);
  return { ...choices, exchanges: others.length < choices.exchanges.length ? others : [...others, crossing] };
}

/** Moves each exchange to where its crossing now lies, so that it follows a long run of small edits. */
export function withExchangesFollowed(choices: ModeChoices, result: ModalResult): ModeChoices {
  return { ...choices, exchanges: choices.exchanges.map((old) => findCrossing(result, old) ?? old) };
}
