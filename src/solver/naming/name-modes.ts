/** Shares out a design's mode names among the curves that claim them. */
import type { ModeNames } from '../../design/schema-mode-names.ts';
import { bestOf } from '../../math/scalars.ts';
import { bestAssignment } from '../linear/assignment.ts';
import { dot, fromRows } from '../linear/matrix.ts';
import type { Curve } from '../tracking/follow.ts';
import type { Identity } from '../tracking/identity.ts';
import { degeneracyTest } from '../tracking/select.ts';
import type { Claim } from './claims.ts';

/** How far a mesh may split a degenerate pair's eigenvalues where they pass through zero. */
const SPLIT_AT_RESONANCE = 1e-3;

/** `J1`, `J2`, … by number. Beside named modes the others are `M7`, `M8`, …, lest they pass for names. */
export function labelOf(id: number, names: ModeNames = []): string {
  if (id <= names.length) return names[id - 1].name;
  let label = `${names.length > 0 ? 'M' : 'J'}${id}`;
  while (names.some(({ name }) => name === label)) label += '*';
  return label;
}

/**
 * The curves, grouped where they are degenerate within a class: there the solver splits them as the mesh happens to.
 * @param grid Wavenumbers at which every class has a station.
 */
export function degenerateSets(curves: readonly (readonly Curve[])[], grid: readonly number[]): Curve[][] {
  const areDegenerate = degeneracyTest(curves.flat(), grid, SPLIT_AT_RESONANCE);
  const sets: Curve[][] = [];
  for (const curve of curves.flat()) {
    const home = sets.find(
      ([first]) => first.symmetryClass === curve.symmetryClass && areDegenerate(first, curve),
    );
    if (home) home.push(curve);
    else sets.push([curve]);
  }
  return sets;
}

/** Gram–Schmidt on the wanted combinations, completed to a whole rotation. */
function rotationToward(wanted: readonly (readonly number[])[], size: number): number[][] {
  const axes = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (__, j) => Number(i === j)),
  );
  const rows: number[][] = [];
  const rest = (vector: readonly number[]): number[] =>
    rows.reduce((left, row) => left.map((x, i) => x - dot(left, row) * row[i]), [...vector]);
  while (rows.length < size) {
    const asked = rows.length < wanted.length ? rest(wanted[rows.length]) : [];
    const next = Math.hypot(...asked) > 1e-6 ? asked : bestOf(axes.map(rest), (axis) => Math.hypot(...axis));
    rows.push(next.map((x) => x / Math.hypot(...next)));
  }
  return rows;
}

export interface Naming {
  /** How many numbers, from 1, belong to names. */
  readonly reserved: number;
  readonly identities: ReadonlyMap<Curve, Identity>;
  /** For each member of a degenerate set that holds a named mode, the combination that it stands for. */
  readonly mixes: ReadonlyMap<Curve, ReadonlyMap<Curve, number>>;
}

export const noNames: Naming = { reserved: 0, identities: new Map(), mixes: new Map() };

/** For the greatest total strength. `claims` is by set, and then by name. */
export function awardNames(
  sets: readonly (readonly Curve[])[],
  claims: readonly (readonly Claim[])[],
  nameCount: number,
): Naming {
  const names = [...Array(nameCount).keys()];
  const seats = sets.flatMap((set, i) => set.map(() => i));
  const strengths = names.map((name) => Float64Array.from(seats, (set) => claims[set][name].strength));
  const chosen = bestAssignment(fromRows(strengths, seats.length));
  const identities = new Map<Curve, Identity>();
  const mixes = new Map<Curve, Map<Curve, number>>();
  sets.forEach((set, i) => {
    const won = names.filter((name) => seats[chosen[name]] === i && claims[i][name].strength > 0);
    if (won.length === 0) return;
    const rotation = rotationToward(
      won.map((name) => claims[i][name].combination),
      set.length,
    );
    const sign = set.length === 1 && rotation[0][0] < 0 ? -1 : 1;
    won.forEach((name, member) => identities.set(set[member], { id: name + 1, sign }));
    if (set.length === 1) return;
    rotation.forEach((row, member) =>
      mixes.set(set[member], new Map(set.map((curve, j) => [curve, row[j]]))),
    );
  });
  return { reserved: nameCount, identities, mixes };
}
