import { withParameter } from '../../../src/design/parameters.ts';
import { resolveDesign } from '../../../src/design/resolve.ts';
import type { ResolvedDesign } from '../../../src/design/resolved.ts';
import { readNec } from '../../../src/formats/nec/nec.ts';
import { GAP_SHARE } from '../../../src/formats/nec/runs.ts';
import { polylinePath } from '../../../src/geometry/shapes/path.ts';
import type { Vec3 } from '../../../src/math/vec3.ts';

export const ROD = 'GW 1 5 0 0 -0.25 0 0 0.25 0.001';
export const FED = ['GE 0', 'EX 0 1 3 0 1 0', 'FR 0 1 0 0 300 0'];

export const deck = (...cards: string[]): string => [...cards, 'EN', ''].join('\n');

export function designOf(text: string, settings: Record<string, number> = {}): ResolvedDesign {
  const { document } = readNec(text);
  const changed = Object.entries(settings).reduce(
    (each, [name, value]) => withParameter(each, name, String(value)),
    document,
  );
  return resolveDesign(changed);
}

export const rounded = (values: readonly number[]): number[] =>
  values.map((value) => Number(value.toFixed(9)) + 0);

/** The points of each wire, in metres. */
export function pointsOf({ parts }: ResolvedDesign): number[][][] {
  return parts.map((part) =>
    part.kind === 'wire' && part.path.kind === 'polyline' ? part.path.points.map(rounded) : [],
  );
}

/** The two ends of the segment of each port and then each load, in the direction of positive current. */
export function gapsOf(design: ResolvedDesign): number[][][] {
  const { ports, loads } = design.circuitry!;
  return [...ports, ...loads].map(({ at }) => {
    if (at.kind !== 'wire') throw new Error('not on a wire');
    const points = pointsOf(design)[design.parts.findIndex(({ id }) => id === at.part)];
    const path = polylinePath(
      points.map(([x, y, z]): Vec3 => [x, y, z]),
      1e-12,
    );
    return [-0.5, 0.5].map((side) =>
      rounded(path.pointAt(at.along * path.length + (side * at.gap!) / GAP_SHARE)),
    );
  });
}
