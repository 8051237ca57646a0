/**
 * Follows modes across the points of a study. Each point is solved alone and leaves portraits of its modes, so the
 * labels do not depend on where or when it was solved.
 */
import type { ModeNames } from '../../design/schema-mode-names.ts';
import { bestOf, sum } from '../../math/scalars.ts';
import type { Analysis } from '../../solver/analysis/analysis.ts';
import { bestAssignment } from '../../solver/linear/assignment.ts';
import { rowsOf } from '../../solver/linear/matrix.ts';
import { labelOf } from '../../solver/naming/name-modes.ts';
import { bandOf, LEAST_LIKENESS, signatures } from '../../solver/tracking/identity.ts';

export interface Portrait {
  /** The mode's id in its own point's result. */
  readonly id: number;
  readonly isDegenerate: boolean;
  /** Its far field at frequencies across the band, as signed bytes in base 64; empty where it is unresolved. */
  readonly fields: readonly string[];
}

const FREQUENCY_COUNT = 5;
/** A degenerate pair may have been split in any direction, so a point with one counts as this much farther off. */
const DEGENERATE_REMOVE = 4;

function packed(field: Float64Array): string {
  const peak = Math.max(...field.map(Math.abs));
  return peak > 0 ? btoa(String.fromCharCode(...field.map((x) => Math.round((127 * x) / peak) & 255))) : '';
}

const unpacked = (text: string): Int8Array => Int8Array.from(atob(text), (byte) => byte.charCodeAt(0));

export function portraitsOf({ model, modeCount, identities, result }: Analysis): Portrait[] {
  const curves = result.modes.map(({ id }) => [...identities].find(([, own]) => own.id === id)![0]);
  if (curves.length === 0) return [];
  const [fromHz, toHz] = bandOf(model, curves);
  const views = Array.from({ length: FREQUENCY_COUNT }, (_, i) => {
    const hz = fromHz * (toHz / fromHz) ** ((i + 0.5) / FREQUENCY_COUNT);
    return rowsOf(signatures(model, modeCount, curves, hz).fields).map(packed);
  });
  return result.modes.map(({ id, degenerateWith }, mode) => ({
    id,
    isDegenerate: degenerateWith.length > 0,
    fields: views.map((view) => view[mode]),
  }));
}

/** The mean squared correlation, over the frequencies at which both are resolved. */
function likeness(first: readonly Int8Array[], second: readonly Int8Array[]): number {
  const shares = first.flatMap((a, view) => {
    const b = second[view];
    if (a.length === 0 || a.length !== b?.length) return [];
    let [ab, aa, bb] = [0, 0, 0];
    for (let i = 0; i < a.length; i++) {
      ab += a[i] * b[i];
      aa += a[i] * a[i];
      bb += b[i] * b[i];
    }
    return (ab * ab) / (aa * bb);
  });
  return sum(shares) / (shares.length || 1);
}

interface Sighting {
  readonly place: readonly number[];
  readonly portrait: Portrait;
}

/** The id of each mode's track, by its id in its own point's result. */
export type Renumbering = ReadonlyMap<number, number>;

export class ModeTracks {
  private readonly sightings: Map<number, Sighting[]> = new Map();

  /** A mode that the design names has earned its id by its physics, and keeps it. */
  constructor(private readonly names: ModeNames = []) {}

  /** Each track is compared as it was at the nearest earlier point that has it. The first point keeps its ids. */
  add(place: readonly number[], portraits: readonly Portrait[]): Renumbering {
    const unnamed = portraits.filter(({ id }) => id > this.names.length);
    const closeness = (seen: Sighting): number =>
      -Math.hypot(...place.map((x, i) => x - seen.place[i])) *
      (seen.portrait.isDegenerate ? DEGENERATE_REMOVE : 1);
    const tracks = [...this.sightings].map(([id, seen]) => ({
      id,
      fields: bestOf(seen, closeness).portrait.fields.map(unpacked),
    }));
    const scores = unnamed.flatMap(({ fields }) => {
      const own = fields.map(unpacked);
      return tracks.map((track) => likeness(own, track.fields)).map((x) => (x > LEAST_LIKENESS ? x : 0));
    });
    const heirs = bestAssignment({
      rows: unnamed.length,
      columns: tracks.length,
      data: Float64Array.from(scores),
    });

    const ids = new Map(portraits.map(({ id }) => [id, id]));
    unnamed.forEach((portrait, row) => {
      const isKnown = heirs[row] >= 0 && scores[row * tracks.length + heirs[row]] > 0;
      const fresh = tracks.length > 0 ? Math.max(...this.sightings.keys()) + 1 : portrait.id;
      const id = isKnown ? tracks[heirs[row]].id : fresh;
      ids.set(portrait.id, id);
      if (!this.sightings.has(id)) this.sightings.set(id, []);
      this.sightings.get(id)!.push({ place, portrait });
    });
    return ids;
  }

  /** A result, or its JSON, with the tracks' ids and labels, and its lists of modes in their order. */
  renumber<Result extends Numbered>(result: Result, ids: Renumbering): Result {
    const idOf = (id: number): number => ids.get(id) ?? id;
    const rising = (list: readonly number[]): number[] => list.map(idOf).toSorted((a, b) => a - b);
    const inOrder = <Item extends Identified>(items: readonly Item[]): Item[] =>
      items.map((item) => ({ ...item, id: idOf(item.id) })).toSorted((a, b) => a.id - b.id);
    const { modes, avoidedCrossings, driven, meshCheck } = result;
    return {
      ...result,
      modes: inOrder(modes).map((mode) => ({
        ...mode,
        label: labelOf(mode.id, this.names),
        degenerateWith: rising(mode.degenerateWith),
      })),
      avoidedCrossings: avoidedCrossings.map((crossing) => ({ ...crossing, modes: rising(crossing.modes) })),
      ...(driven && { driven: { ...driven, modes: inOrder(driven.modes) } }),
      ...(meshCheck && { meshCheck: { ...meshCheck, modes: inOrder(meshCheck.modes) } }),
    };
  }
}

interface Identified {
  readonly id: number;
}

/** Every place where a result speaks of a mode by its id. */
export interface Numbered {
  readonly modes: readonly (Identified & { readonly degenerateWith: readonly number[] })[];
  readonly avoidedCrossings: readonly { readonly modes: readonly number[] }[];
  readonly driven?: { readonly modes: readonly Identified[] } | null;
  readonly meshCheck?: { readonly modes: readonly Identified[] };
}
