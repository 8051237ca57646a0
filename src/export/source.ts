/** What every export is made from. The studio answers from its workers, and the command from its own analysis. */
import type { ResolvedDesign } from '../design/resolved.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { rounded } from '../math/format.ts';
import type { Probe, ProbeRequest } from '../solver/driven-results.ts';
import type { RwgSystem } from '../solver/fields/rwg-system.ts';
import type { FieldSample, ModalResult } from '../solver/results.ts';

export interface NamedMode {
  readonly name: string;
  /** The solver's id for it. That changes across the band where the user has exchanged two curves. */
  readonly trackAt: (frequencyHz: number) => number;
}

export interface ExportSource {
  readonly design: ResolvedDesign;
  readonly mesh: Mesh;
  /** Its frequencies rise. */
  readonly result: ModalResult;
  /** False for a list of frequencies, between which nothing is known. */
  readonly isBand: boolean;
  /** Whether a port's tables have a row at each point that the solver added, as the plots do. */
  readonly hasAddedPoints?: boolean;
  readonly modes: readonly NamedMode[];
  sample(frequencyHz: number): Promise<FieldSample | null>;
  probe(request: ProbeRequest): Promise<Probe | null>;
  matrices(frequencyHz: number): Promise<RwgSystem>;
}

/** Names head columns and arrays, where two alike would hide one. So a repeat gets a number. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let candidate = name;
    for (let repeat = 2; taken.has(candidate); repeat++) candidate = `${name} (${repeat})`;
    taken.add(candidate);
    return candidate;
  });
}

/** The entries of `found` that belong to the source's modes at this frequency, under their names. */
export function withNames<T extends { readonly id: number }>(
  modes: readonly NamedMode[],
  found: readonly T[],
  frequencyHz: number,
): (T & { readonly name: string })[] {
  return modes.flatMap(({ name, trackAt }) =>
    found.filter(({ id }) => id === trackAt(frequencyHz)).map((entry) => ({ ...entry, name })),
  );
}

/** Drops the digits that a single-precision number gains as a double. */
export function singleDigits(value: number): number {
  return rounded(value, 7);
}

/** The frequencies at which the ports' results are written. */
export function drivenFrequencies({ result, hasAddedPoints }: ExportSource): readonly number[] {
  return ((hasAddedPoints && result.driven) || result).frequenciesHz;
}
