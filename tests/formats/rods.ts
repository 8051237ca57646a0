import type { DrivenResult } from '../../src/solver/driven-results.ts';
import { documentOf, solve } from '../driven/solve.ts';

/** Unlike dipoles in a row, one for each of the ports' keys, solved at two frequencies. */
export async function drivenRods(ports: readonly object[], keys: object = {}): Promise<DrivenResult> {
  const parts = ports.map((_, i) => ({
    kind: 'wire',
    id: `rod${i}`,
    radius: 0.5,
    path: { kind: 'polyline', points: [-1, 1].map((side) => [40 * i, 0, side * (70 + 5 * i)]) },
  }));
  const placed = ports.map((port, i) => ({
    id: `P${i}`,
    at: { kind: 'wire', part: `rod${i}`, along: 0.5 },
    ...port,
  }));
  const design = documentOf({ parts, ports: placed, modes: 1, mesh: { quality: 'draft' }, ...keys });
  return (await solve(design, [0.9e9, 1.0005e9])).driven;
}

export const referredTo = (resistance: number, reactance = 0): object => ({
  reference: { resistance, reactance },
});
