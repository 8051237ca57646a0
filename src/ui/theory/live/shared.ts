/** What the two explorers with a live solver have in common. */
import type { Vec2 } from '../../../math/vec3.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import type { Mode } from '../../../solver/results.ts';
import type { ChoiceControl, Settings } from '../definition.ts';
import { choice } from '../settings.ts';
import type { Quality, Solved } from './solved-example.ts';

export const MESH: ChoiceControl = choice(
  'mesh',
  'Solver’s mesh',
  { draft: 'Draft', normal: 'Normal', fine: 'Fine' },
  'normal',
);

export function qualityOf({ mesh }: Settings): Quality {
  return mesh === 'draft' || mesh === 'fine' ? mesh : 'normal';
}

/** The solver's angles of a degenerate set, at every `stride`th of its frequencies. */
export function anglePoints(
  { result }: Solved,
  modes: readonly Mode[],
  hertzPerUnit: number,
  stride: number,
): Vec2[] {
  return modes.flatMap(({ eigenvalues }) =>
    eigenvalues.flatMap((value, at): Vec2[] =>
      value === null || at % stride !== 0
        ? []
        : [[result.frequenciesHz[at] / hertzPerUnit, characteristicAngleDeg(value)]],
    ),
  );
}
