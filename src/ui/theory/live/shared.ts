/** What the two explorers with a live solver have in common. */
import { toDegrees } from '../../../math/angles.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import type { ModalResult, Mode, ModeField } from '../../../solver/results.ts';
import { angleBetween } from '../../../solver/modes/match.ts';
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

function curvesOf({ modes }: ModalResult, members: readonly ModeField[]): Mode[] {
  return modes.filter(({ id }) => members.some((member) => member.id === id));
}

/** In degrees, between a degenerate set's curves and a closed form, over the whole band. */
export function largestAngleGap(
  { result }: Solved,
  members: readonly ModeField[],
  exact: (frequencyHz: number) => number,
): number {
  const expected = result.frequenciesHz.map(exact);
  const gaps = curvesOf(result, members).flatMap(({ eigenvalues }) =>
    eigenvalues.flatMap((value, at) => (value === null ? [] : angleBetween(value, expected[at]))),
  );
  return toDegrees(Math.max(...gaps));
}

/** The solver's angles of a degenerate set, at every `stride`th of its frequencies. */
export function anglePoints(
  { result }: Solved,
  members: readonly ModeField[],
  hertzPerUnit: number,
  stride: number,
): Vec2[] {
  return curvesOf(result, members).flatMap(({ eigenvalues }) =>
    eigenvalues.flatMap((value, at): Vec2[] =>
      value === null || at % stride !== 0
        ? []
        : [[result.frequenciesHz[at] / hertzPerUnit, characteristicAngleDeg(value)]],
    ),
  );
}
