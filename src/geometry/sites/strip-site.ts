/** A gap across the whole width of a strip of a sheet. */
import type { Place } from '../../design/circuitry.ts';
import { cross, distance, dot, heightAbove, lerp, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { cornersOf, edgesByHalfRwg, halfRwgsByEdge, liesOnGround, triangleOf } from '../edges.ts';
import type { Mesh, Site } from '../mesh.ts';
import { complaint, millimetres, placeName, type Culprit } from '../messages.ts';
import { liesOn, type Line } from '../shapes/curve.ts';
import { chordsOf, isOnPanel, type Panel } from '../shapes/panel.ts';
import { siteOver, type GapTriangle } from './site.ts';

export interface StripGap {
  readonly owner: Culprit;
  readonly panel: Panel;
  readonly from: Vec3;
  readonly to: Vec3;
  /** The lines across the metal through those two points, which the mesh must follow. */
  readonly crossLines: readonly Line[];
}

export function stripGap(
  owner: Culprit,
  { part, from, to }: Extract<Place, { kind: 'strip' }>,
  panels: readonly Panel[],
  tolerance: number,
): StripGap {
  const panel = panels.find(({ sheets }) => sheets.some((sheet) => sheet.part.id === part));
  if (!panel) throw complaint(owner, `is on "${part}", which is not a sheet of this design.`);
  const off = [from, to].find((point) => !isOnPanel(panel, point, tolerance));
  if (off)
    throw complaint(owner, `is off the metal at ${placeName(off)}. Both its points must lie on the sheet.`);
  if (!(distance(from, to) >= 10 * tolerance))
    throw complaint(owner, `needs a gap of at least ${millimetres(10 * tolerance)} between its two points.`);
  const direction = unit(subtract(to, from));
  const lengthwise = chordsOf(panel, from, unit(cross(direction, panel.normal)), tolerance);
  if (!lengthwise.some((chord) => [from, to].every((point) => liesOn(chord, point, 2 * tolerance)))) {
    throw complaint(
      owner,
      `is off the metal between ${placeName(from)} and ${placeName(to)}. To cross a slot, use a bridge.`,
    );
  }
  const crossLines = [from, to].flatMap((point) =>
    chordsOf(panel, point, direction, tolerance).filter((chord) => liesOn(chord, point, 2 * tolerance)),
  );
  return { owner, panel, from, to, crossLines };
}

/** Gathers the triangles between the cross-lines, and checks that current can only enter and leave through those. */
export function stripSite({ owner, panel, from, to }: StripGap, mesh: Mesh, tolerance: number): Site {
  const [length, direction] = [distance(from, to), unit(subtract(to, from))];
  const margin = 3 * tolerance;
  const progressOf = (point: Vec3): number => {
    const reach = heightAbove(point, from, direction);
    return Math.abs(reach) <= margin ? 0 : Math.abs(reach - length) <= margin ? 1 : reach / length;
  };
  const isInPlane = (point: Vec3): boolean =>
    Math.abs(heightAbove(point, panel.centroid, panel.normal)) <= margin;
  const isBetween = (point: Vec3): boolean =>
    isInPlane(point) && progressOf(point) >= 0 && progressOf(point) <= 1;
  const middle = lerp(from, to, 0.5);
  /** How far the middle of the gap is inside a triangle; negative outside it. */
  const depthIn = (corners: readonly Vec3[]): number => {
    const sense = Math.sign(
      dot(panel.normal, cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]))),
    );
    return Math.min(
      ...corners.map(
        (p, i) =>
          sense * heightAbove(middle, p, unit(cross(panel.normal, subtract(corners[(i + 1) % 3], p)))),
      ),
    );
  };
  let [seed, deepest] = [0, -Infinity];
  for (let triangle = 0; triangle < mesh.triangles.length / 3; triangle++) {
    const corners = cornersOf(mesh, triangle);
    if (corners.every(isInPlane) && depthIn(corners) > deepest)
      [seed, deepest] = [triangle, depthIn(corners)];
  }

  const shorted = (at: Vec3): Error =>
    complaint(
      owner,
      `is shorted by metal near ${placeName(at)}: its gap does not cut the whole width. ` +
        'Move it to where the strip has two free sides.',
    );
  const byHalfRwg = edgesByHalfRwg(halfRwgsByEdge(mesh));
  const within = new Set([seed]);
  const triangles: GapTriangle[] = [];
  const fedEnds = new Set<number>();
  for (const triangle of within) {
    const corners = cornersOf(mesh, triangle);
    const stray = corners.find((corner) => !isBetween(corner));
    if (stray) throw shorted(stray);
    const progress = corners.map(progressOf);
    triangles.push({ triangle, progress });
    for (let corner = 0; corner < 3; corner++) {
      const [p, q] = [(corner + 1) % 3, (corner + 2) % 3];
      const halfRwgs = byHalfRwg[3 * triangle + corner];
      const isGrounded = liesOnGround(mesh, 3 * triangle + corner);
      if (progress[p] === progress[q] && Number.isInteger(progress[p])) {
        if (isGrounded || halfRwgs.length > 1) fedEnds.add(progress[p]);
      } else if (isGrounded) throw shorted(corners[p]);
      else for (const half of halfRwgs) within.add(triangleOf(half));
    }
  }
  const dead = [from, to].find((_, end) => !fedEnds.has(end));
  if (dead) {
    throw complaint(
      owner,
      `reaches the free end of its strip at ${placeName(dead)}, where no current flows. ` +
        'Move it along the strip, or join that end to other metal or the ground.',
    );
  }
  triangles.sort((p, q) => p.triangle - q.triangle);
  return siteOver(triangles, from, to);
}
