/** Pieces of the notes and messages about a file. */
import { listSome } from '../../design/text.ts';
import { grouped, rounded } from '../../math/format.ts';
import type { Vec3 } from '../../math/vec3.ts';

/** Such as `(12.5, 3)`, for messages. */
export function formatPlace(point: Vec3, size: number): string {
  const shown = point.map((coordinate) => (Math.abs(coordinate) < 1e-7 * size ? 0 : rounded(coordinate, 5)));
  return `(${shown.slice(0, shown[2] === 0 ? 2 : 3).join(', ')})`;
}

/** Things of a file that were passed over, by kind, with the line of the first of each. */
export class Tally {
  private readonly kinds: Map<string, { count: number; readonly line: number }> = new Map();

  add(kind: string, line: number): void {
    const entry = this.kinds.get(kind) ?? { count: 0, line };
    entry.count++;
    this.kinds.set(kind, entry);
  }

  /** One note that starts with `lead`, or none. */
  notes(lead: string): string[] {
    const entries = [...this.kinds].map(([kind, { count, line }]) =>
      count === 1 ? `${kind} (line ${line})` : `${grouped(count)} × ${kind} (from line ${line})`,
    );
    return entries.length === 0 ? [] : [`${lead}: ${listSome(entries, 12)}.`];
  }
}
