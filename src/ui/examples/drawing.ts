/** A small flat drawing of a design, straight from its outlines: it needs no mesh. */
import type { Place } from '../../design/circuitry.ts';
import type { Part, ResolvedDesign } from '../../design/resolved.ts';
import { kindOf } from '../../editing/parts/kinds.ts';
import { laySheet, loopsOf } from '../../editing/parts/sheet.ts';
import { layWire } from '../../editing/parts/wire.ts';
import { endsOfPlace } from '../../geometry/shapes/nearest.ts';
import { TURN } from '../../math/angles.ts';
import { decimal } from '../../math/format.ts';
import { steps } from '../../math/scalars.ts';
import { add, cross, dot, lerp, scale, unit, UP, type Vec2, type Vec3 } from '../../math/vec3.ts';

export const DRAWING_SIZE: Vec2 = [120, 90];
const MARGIN = 9;
const CURVE_STEPS = 48;
/** Toward the viewer, for a body that is not flat. */
const OBLIQUE: Vec3 = unit([-0.5, -1, 0.62]);

export interface Drawing {
  /** Back to front, as SVG paths. */
  readonly shapes: readonly { readonly kind: 'sheet' | 'wire' | 'ball' | 'ground'; readonly path: string }[];
  readonly marks: readonly { readonly kind: 'port' | 'load'; readonly at: Vec2 }[];
}

interface Figure {
  readonly kind: Drawing['shapes'][number]['kind'];
  readonly lines: readonly (readonly Vec3[])[];
}

const traced = (pointAt: (fraction: number) => Vec3): Vec3[] => steps(0, 1, CURVE_STEPS).map(pointAt);

function figureOf(part: Part): Figure {
  if (part.kind === 'sheet') return { kind: 'sheet', lines: loopsOf(laySheet(part).outline) };
  if (part.kind === 'wire') return { kind: 'wire', lines: [layWire(part).points] };
  if (part.kind !== 'spheroid') return { kind: 'sheet', lines: [] };
  // The silhouette, and an equator to show that it is round.
  const right = unit(cross(UP, OBLIQUE));
  const ring = (other: Vec3): Vec3[] =>
    traced((fraction) => {
      const radial = add(scale(right, Math.cos(TURN * fraction)), scale(other, Math.sin(TURN * fraction)));
      return add(part.centre, scale(radial, part.equatorialRadius));
    });
  return { kind: 'ball', lines: [ring(cross(OBLIQUE, right)), ring(cross(UP, right))] };
}

/** A flat body is seen face on. */
function screenAxes(points: readonly Vec3[], isRound: boolean): [right: Vec3, up: Vec3] {
  const isFlatIn = (axis: number): boolean =>
    !isRound && points.every((point) => Math.abs(point[axis] - points[0][axis]) < 1e-9);
  if (isFlatIn(2))
    return [
      [1, 0, 0],
      [0, 1, 0],
    ];
  const toward: Vec3 = isFlatIn(1) ? [0, -1, 0] : OBLIQUE;
  const right = unit(cross(UP, toward));
  return [right, cross(toward, right)];
}

function spanOf(points: readonly Vec3[], direction: Vec3): Vec2 {
  const distances = points.map((point) => dot(point, direction));
  return [Math.min(...distances), Math.max(...distances)];
}

function groundUnder(points: readonly Vec3[], z: number): Figure {
  const [[x0, x1], [y0, y1]] = [spanOf(points, [1, 0, 0]), spanOf(points, [0, 1, 0])];
  const [wider, longer] = [0.3 * (x1 - x0), 0.15 * (y1 - y0)];
  const corners = [
    [x0 - wider, y0 - longer],
    [x1 + wider, y0 - longer],
    [x1 + wider, y1 + longer],
    [x0 - wider, y1 + longer],
    [x0 - wider, y0 - longer],
  ];
  return { kind: 'ground', lines: [corners.map(([x, y]): Vec3 => [x, y, z])] };
}

function pointsOf(place: Place, parts: readonly Part[]): Vec3[] {
  const [from, to] = endsOfPlace(place, parts, 1e-12);
  return from ? [lerp(from, to, 0.5)] : [];
}

export function drawDesign({ parts, groundZ, circuitry }: ResolvedDesign): Drawing {
  const { ports = [], loads = [] } = circuitry ?? {};
  const bridges = [...ports, ...loads].flatMap(({ at }): Figure[] =>
    at.kind === 'bridge' ? [{ kind: 'wire', lines: [[at.from, at.to]] }] : [],
  );
  const metal = [...parts.map(figureOf), ...bridges];
  const points = metal.flatMap(({ lines }) => lines.flat());
  const [right, up] = screenAxes(
    points,
    parts.some((part) => kindOf(part).isClosed),
  );
  // The metal is seen through, so stacking by height is order enough.
  const heightOf = ({ lines }: Figure): number => spanOf(lines.flat(), UP).reduce((sum, z) => sum + z);
  const figures = [
    ...(groundZ === undefined ? [] : [groundUnder(points, groundZ)]),
    ...metal.toSorted((a, b) => heightOf(a) - heightOf(b)),
  ];
  const all = figures.flatMap(({ lines }) => lines.flat());
  const spans = [spanOf(all, right), spanOf(all, up)];
  const zoom = Math.min(...spans.map(([low, high], i) => (DRAWING_SIZE[i] - 2 * MARGIN) / (high - low)));
  const project = (point: Vec3): Vec2 => {
    const [x, y] = [right, up].map((axis, i) => zoom * (dot(point, axis) - (spans[i][0] + spans[i][1]) / 2));
    return [DRAWING_SIZE[0] / 2 + x, DRAWING_SIZE[1] / 2 - y];
  };
  const trace = (line: readonly Vec3[]): string =>
    `M${line
      .map((point) =>
        project(point)
          .map((pixel) => decimal(pixel, 2))
          .join(' '),
      )
      .join('L')}`;
  const marksOf = (kind: 'port' | 'load', sites: readonly { at: Place }[]): Drawing['marks'] =>
    sites.flatMap(({ at }) => pointsOf(at, parts).map((point) => ({ kind, at: project(point) })));
  return {
    shapes: figures.map(({ kind, lines }) => ({ kind, path: lines.map(trace).join('') })),
    marks: [...marksOf('load', loads), ...marksOf('port', ports)],
  };
}
