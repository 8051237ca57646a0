/** Fills in the choices that the user has left open, and words them as requests. */
import { rounded } from '../../math/format.ts';
import { clamp } from '../../math/scalars.ts';
import { middleOf, type Span } from '../../math/span.ts';
import type { Requests } from '../../synthesis/consult.ts';
import { trackAt, type ListedMode } from '../modes/identities.ts';
import { useModes } from '../modes/mode-store.ts';
import { drawnCurve, eigenvalueAt } from '../plots/curves.ts';
import { bandOf, useCursor } from '../run/cursor-store.ts';
import { useRun } from '../run/run-store.ts';
import { useTools, type Adviser, type Choices } from './tool-store.ts';

type Settled<T, Keys extends keyof T> = Omit<T, Keys> & { readonly [Key in Keys]: NonNullable<T[Key]> };

export interface Aims {
  readonly feeds: Settled<Choices['feeds'], 'wanted' | 'span'>;
  readonly loads: Settled<Choices['loads'], 'modeId' | 'frequencyHz'>;
  readonly matching: Settled<Choices['matching'], 'frequencyHz'>;
  readonly mimo: Settled<Choices['mimo'], 'modeIds' | 'span'>;
  readonly modes: readonly ListedMode[];
  readonly solved: Span;
}

/** A band that is not chosen reaches this share beyond the resonances, or the cursor. */
const [FEED_MARGIN, MIMO_MARGIN] = [0.1, 0.05];
/** Loads are first shown for a resonance at this share of the mode's own. */
const FIRST_LOAD_AIM = 0.8;

const within = ({ fromHz, toHz }: Span, hz: number): number => clamp(hz, fromHz, toHz);

export function resonanceOf({ resonances, nearResonanceFromHz }: ListedMode): number | null {
  return resonances.at(0)?.frequencyHz ?? nearResonanceFromHz;
}

function spanRound(frequenciesHz: readonly number[], margin: number, solved: Span): Span {
  const digits = Math.max(3, Math.ceil(1.5 - Math.log10(margin)));
  return {
    fromHz: within(solved, rounded((1 - margin) * Math.min(...frequenciesHz), digits)),
    toHz: within(solved, rounded((1 + margin) * Math.max(...frequenciesHz), digits)),
  };
}

function bySignificance(modes: readonly ListedMode[], hz: number): ListedMode[] {
  const sizeOf = (mode: ListedMode): number =>
    rounded(Math.abs(eigenvalueAt(drawnCurve(mode), hz) ?? 1e300), 3);
  return modes.toSorted((p, q) => sizeOf(p) - sizeOf(q));
}

/** Null until there are modes. */
export function currentAims(): Aims | null {
  const { solution } = useRun.getState();
  const { modes, selectedId } = useModes.getState();
  if (!solution || modes.length === 0) return null;
  const { feeds, loads, matching, mimo } = useTools.getState();
  const cursorHz = useCursor.getState().frequencyHz;
  const [fromHz, toHz] = bandOf(solution.result);
  const solved = { fromHz, toHz };
  const find = (id: number | null): ListedMode | undefined => modes.find((mode) => mode.id === id);
  const listed = (ids: readonly number[]): number[] => ids.filter(find);
  const earliness = (mode: ListedMode): number => rounded(resonanceOf(mode) ?? 2 * toHz, 3);
  const first = find(selectedId) ?? modes.toSorted((p, q) => earliness(p) - earliness(q))[0];

  const wanted = listed(feeds.wanted ?? [first.id]);
  const resonancesHz = modes
    .filter(({ id }) => wanted.includes(id))
    .flatMap((mode) => resonanceOf(mode) ?? []);
  // A sharp mode is pure only within about twice its half-power band.
  const widths = modes
    .filter(({ id }) => wanted.includes(id))
    .map(({ resonances }) => 1 / (resonances.at(0)?.q ?? 1));
  const feedMargin = Math.min(FEED_MARGIN, Math.max(1e-6, ...widths, Number(widths.length === 0)));
  const loaded = find(loads.modeId) ?? first;
  const loadedHz = resonanceOf(loaded);
  const mimoSpan = mimo.span ?? spanRound([cursorHz], MIMO_MARGIN, solved);
  const leading = bySignificance(modes, middleOf(mimoSpan))
    .slice(0, 2)
    .toSorted((p, q) => p.id - q.id);
  return {
    modes,
    solved,
    feeds: {
      ...feeds,
      wanted,
      unwanted: listed(feeds.unwanted).filter((id) => !wanted.includes(id)),
      span: feeds.span ?? spanRound(resonancesHz.length > 0 ? resonancesHz : [cursorHz], feedMargin, solved),
    },
    loads: {
      ...loads,
      modeId: loaded.id,
      frequencyHz:
        loads.frequencyHz ?? within(solved, rounded(loadedHz ? FIRST_LOAD_AIM * loadedHz : cursorHz, 3)),
    },
    matching: { ...matching, frequencyHz: matching.frequencyHz ?? cursorHz },
    mimo: { ...mimo, span: mimoSpan, modeIds: listed(mimo.modeIds ?? leading.map(({ id }) => id)) },
  };
}

export function useAims(): Aims | null {
  useTools();
  useModes();
  useCursor();
  useRun((run) => run.solution);
  return currentAims();
}

/** The solver's ids, which differ from the list's where the user has swapped two modes. */
function tracksOf({ modes }: Aims, ids: readonly number[], frequencyHz: number): number[] {
  return ids.flatMap((id) =>
    modes.filter((mode) => mode.id === id).map((mode) => trackAt(mode, frequencyHz)),
  );
}

export function nameOfTrack(modes: readonly ListedMode[], track: number, frequencyHz: number): string {
  return modes.find((mode) => trackAt(mode, frequencyHz) === track)?.name ?? 'another mode';
}

/** Narrowed evenly where it would leave the solved band, so that its middle stays where it was asked for. */
export function matchSpan({ matching: { frequencyHz, bandwidthPercent }, solved }: Aims): Span {
  const room = Math.max(0, Math.min(frequencyHz - solved.fromHz, solved.toHz - frequencyHz));
  const half = Math.min(room, (frequencyHz * bandwidthPercent) / 200);
  return { fromHz: frequencyHz - half, toHz: frequencyHz + half };
}

export const REQUESTS: { readonly [T in Adviser]: (aims: Aims) => Requests[T] } = {
  feeds: (aims) => {
    const { wanted, unwanted, span, feedKind } = aims.feeds;
    const tracks = (ids: readonly number[]): number[] => tracksOf(aims, ids, middleOf(span));
    return { wanted: tracks(wanted), unwanted: tracks(unwanted), span, feedKind };
  },
  loads: (aims) => {
    const { modeId, frequencyHz, placeKeys } = aims.loads;
    return { modeId: tracksOf(aims, [modeId], frequencyHz)[0], frequencyHz, placeKeys };
  },
  matching: (aims) => ({ targetKey: aims.matching.targetKey, span: matchSpan(aims), fit: aims.matching.fit }),
  mimo: (aims) => {
    const { modeIds, span, feedKind } = aims.mimo;
    return { modeIds: tracksOf(aims, modeIds, middleOf(span)), span, feedKind };
  },
};

/** The proposal with the chosen number of feeds, or else the recommended one. */
export function proposalOf<Proposal extends { readonly feeds: readonly unknown[] }>(
  { proposals, recommendedCount }: { proposals: readonly Proposal[]; recommendedCount: number | null },
  count: number | null,
): Proposal | undefined {
  const having = (wanted: number | null) => proposals.find(({ feeds }) => feeds.length === wanted);
  return having(count) ?? having(recommendedCount);
}
