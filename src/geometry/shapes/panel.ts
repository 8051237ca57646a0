/** A panel is all the metal of one plane: coplanar sheets merged into one outline. */
import type { Plane, SheetPart } from '../../design/resolved.ts';
import { bestOf, sum } from '../../math/scalars.ts';
import {
  add,
  cross,
  distance,
  dot,
  heightAbove,
  lerp,
  norm,
  reject,
  scale,
  step,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { endsOf, planeCrossings } from './crossings.ts';
import {
  distanceToCurve,
  encloses,
  liesOn,
  line,
  samplesOf,
  sweptArea,
  type Curve,
  type Line,
} from './curve.ts';
import { traceOutline } from './outline.ts';
import { normalOf, sheetOutline } from './region.ts';

export interface Sheet {
  readonly part: SheetPart;
  readonly outline: readonly Curve[];
}

export interface Panel {
  readonly plane: Plane;
  readonly normal: Vec3;
  /** With the metal on its left. */
  readonly outline: readonly Curve[];
  readonly sheets: readonly Sheet[];
  readonly area: number;
  readonly centroid: Vec3;
}

function mergeSheets(sheets: readonly Sheet[], tolerance: number): Panel {
  const { plane } = sheets[0].part;
  const normal = normalOf(plane);
  const isMetal = (point: Vec3): boolean => sheets.some((sheet) => encloses(sheet.outline, normal, point));
  const curves = sheets.flatMap((sheet) => sheet.outline);
  const outline = sheets.length === 1 ? curves : traceOutline(curves, normal, isMetal, tolerance);
  const [origin] = samplesOf(outline[0]);
  const swept = outline.map((curve) => sweptArea(curve, normal, origin));
  const area = swept.reduce((sum, piece) => sum + piece.area, 0);
  const centroid = swept.reduce((sum, piece) => step(sum, piece.moment, 1 / area), origin);
  return { plane, normal, outline, sheets, area, centroid };
}

export function buildPanels(parts: readonly SheetPart[], tolerance: number): Panel[] {
  const groups: Sheet[][] = [];
  for (const part of parts) {
    const sheet = { part, outline: sheetOutline(part, tolerance) };
    const points = sheet.outline.flatMap((curve) => samplesOf(curve));
    const group = groups.find(([{ part: first }]) => {
      const normal = normalOf(first.plane);
      return points.every((point) => Math.abs(heightAbove(point, first.plane.origin, normal)) <= tolerance);
    });
    if (group) group.push(sheet);
    else groups.push([sheet]);
  }
  return groups.map((sheets) => mergeSheets(sheets, tolerance));
}

/** Whether a point of the panel's plane is on its metal, outline included. */
export function covers(panel: Panel, point: Vec3, tolerance: number): boolean {
  return (
    encloses(panel.outline, panel.normal, point) ||
    panel.outline.some((curve) => liesOn(curve, point, tolerance))
  );
}

export function isOnPanel(panel: Panel, point: Vec3, tolerance: number): boolean {
  return (
    Math.abs(heightAbove(point, panel.centroid, panel.normal)) <= tolerance && covers(panel, point, tolerance)
  );
}

/** Where a plane cuts a panel's metal or runs along its outline, in order along panel normal × plane normal. */
export function chordsOf(panel: Panel, origin: Vec3, normal: Vec3, tolerance: number): Line[] {
  const direction = cross(panel.normal, normal);
  const sine = norm(direction);
  if (sine < 1e-7) return [];
  const across = unit(reject(normal, panel.normal));
  const onCut = step(panel.centroid, across, -heightAbove(panel.centroid, origin, normal) / sine);
  const stops = panel.outline
    .flatMap((curve) => [
      ...endsOf(curve).filter((end) => Math.abs(heightAbove(end, onCut, across)) <= tolerance),
      ...planeCrossings(curve, onCut, across, tolerance),
    ])
    .toSorted((p, q) => heightAbove(p, q, direction));

  const chords: Line[] = [];
  stops.slice(1).forEach((to, i) => {
    const from = stops[i];
    if (distance(from, to) <= tolerance || !covers(panel, lerp(from, to, 0.5), tolerance)) return;
    const last = chords.at(-1);
    if (last && distance(last.to, from) <= 2 * tolerance) chords[chords.length - 1] = line(last.from, to);
    else chords.push(line(from, to));
  });
  return chords;
}

/** The segments along which two panels touch or pass through each other; of no length where they only meet at a point. */
export function jointsBetween(first: Panel, second: Panel, tolerance: number): Line[] {
  const onFirst = chordsOf(first, second.centroid, second.normal, tolerance);
  if (onFirst.length === 0) return [];
  const onSecond = chordsOf(second, first.centroid, scale(first.normal, -1), tolerance);
  const direction = unit(cross(first.normal, second.normal));
  return onFirst.flatMap((p) =>
    onSecond.flatMap((q) => {
      const from = dot(p.from, direction) > dot(q.from, direction) ? p.from : q.from;
      const to = dot(p.to, direction) < dot(q.to, direction) ? p.to : q.to;
      return heightAbove(to, from, direction) >= -tolerance ? [line(from, to)] : [];
    }),
  );
}

/**
 * The sheet that a point or a triangle lies on. Coplanar sheets are meshed as one, so a triangle goes by its
 * centroid, and where sheets overlap it belongs to the first in the design.
 */
export function sheetNearest(panels: readonly Panel[], ...corners: Vec3[]): SheetPart {
  const { sheets, normal } = bestOf(
    panels,
    (panel) => -sum(corners.map((corner) => Math.abs(heightAbove(corner, panel.centroid, panel.normal)))),
  );
  if (sheets.length === 1) return sheets[0].part;
  const point = scale(corners.reduce(add), 1 / corners.length);
  const around = sheets.find(({ outline }) => encloses(outline, normal, point));
  return (
    around ??
    bestOf(sheets, ({ outline }) => -Math.min(...outline.map((curve) => distanceToCurve(curve, point))))
  ).part;
}
