/** The line along which a ribbon is joined to a sheet. */
import { cross, distance, dot, heightAbove, norm, step, unit, type Vec3 } from '../../math/vec3.ts';
import { complaint, placeName } from '../messages.ts';
import {
  isClosed,
  lengthOf,
  liesOn,
  parameterOf,
  pointAt,
  reversed,
  tangentAt,
  velocityAt,
  type Curve,
  type Line,
} from '../shapes/curve.ts';
import { chordsOf, jointsBetween, sheetNearest, type Panel } from '../shapes/panel.ts';
import { armOf, widestAt, type Station } from './stations.ts';

export interface Foot {
  readonly panel: Panel;
  /** Its two ends, with any points of the outline between them. */
  readonly points: readonly Vec3[];
  /** Whether it follows the panel's outline, rather than a straight line across the metal. */
  readonly isOnOutline: boolean;
}

/** A way to go along an outline: forward along this curve from parameter t. */
interface Way {
  readonly curve: Curve;
  readonly t: number;
  /** 1 if the metal is on its left, else −1. */
  readonly sense: number;
}

/** The least sine of the angle between a ribbon and the edge that it ends on. */
const LEAST_SINE = 0.1;
/** A foot follows the outline round corners whose turn has at least this cosine. */
const GENTLE_TURN = 0.8;
/** A foot that would end within this share of its reach from a corner ends at the corner. */
const SNAP = 0.05;

function waysFrom(panel: Panel, point: Vec3, tolerance: number): Way[] {
  return panel.outline
    .filter((curve) => liesOn(curve, point, tolerance))
    .flatMap((forward) =>
      [1, -1].map((sense): Way => {
        const curve = sense > 0 ? forward : reversed(forward);
        const isAtStart = distance(pointAt(curve, 0), point) <= tolerance;
        return { curve, t: isAtStart ? 0 : parameterOf(curve, point), sense };
      }),
    )
    .filter(({ curve }) => isClosed(curve) || distance(pointAt(curve, 1), point) > tolerance);
}

/** The corners passed, and the point reached, in going this far along an outline. */
function walk(panel: Panel, { curve, t, sense }: Way, reach: number, tolerance: number): Vec3[] {
  const speed = norm(velocityAt(curve, t));
  if (isClosed(curve)) return [pointAt(curve, t + Math.min(reach / speed, 0.2))];
  const left = (1 - t) * speed;
  if (left > (1 + SNAP) * reach) return [pointAt(curve, t + reach / speed)];
  const corner = pointAt(curve, 1);
  const onward = waysFrom(panel, corner, tolerance).find(
    (way) => way.sense === sense && dot(tangentAt(way.curve, way.t), tangentAt(curve, 1)) > GENTLE_TURN,
  );
  return onward && left < (1 - SNAP) * reach
    ? [corner, ...walk(panel, onward, reach - left, tolerance)]
    : [corner];
}

/** The part of some lines that lies within `reach` of a point on one of them. */
function clipped(
  panel: Panel,
  lines: readonly Line[],
  at: Vec3,
  reach: number,
  tolerance: number,
): Foot | undefined {
  const line = lines.find((each) => lengthOf(each) > 10 * tolerance && liesOn(each, at, 2 * tolerance));
  if (!line) return undefined;
  const direction = tangentAt(line, 0);
  const points = [line.from, line.to].map((end) => {
    const offset = heightAbove(end, at, direction);
    return Math.abs(offset) <= (1 + SNAP) * reach ? end : step(at, direction, Math.sign(offset) * reach);
  });
  return { panel, points, isOnOutline: false };
}

function cannotJoin({ at, links, panels }: Station): Error {
  return complaint(
    links[0].conductor.owner,
    `runs along the edge of "${sheetNearest(panels, at).name}", or on to its metal, at ${placeName(at)}. ` +
      'Make it leave the sheet at a wider angle.',
  );
}

/** A foot across the face of a sheet, as far as the metal goes. */
export function footOnFace(station: Station, direction: Vec3, length: number, tolerance: number): Foot {
  const [panel] = station.panels;
  const chords = chordsOf(panel, station.at, unit(cross(direction, panel.normal)), tolerance);
  const foot = clipped(panel, chords, station.at, length / 2, tolerance);
  if (!foot) throw cannotJoin(station);
  return foot;
}

/** The foot of a station that lies on a fold or an outline; none for one on the face of a sheet. */
export function footOnEdge(station: Station, tolerance: number): Foot | undefined {
  const { at, panels, links, isGrounded } = station;
  const arms = links.map((link) => armOf(link, station));
  const sineTo = (direction: Vec3): number => Math.min(...arms.map((arm) => norm(cross(arm, direction))));
  // Met at a slant, a foot is longer than the ribbon is wide.
  const lengthAlong = (direction: Vec3): number => widestAt(station) / Math.max(sineTo(direction), 0.7);
  const suits = (direction: Vec3): boolean =>
    sineTo(direction) > LEAST_SINE && !(isGrounded && Math.abs(direction[2]) > 1e-6);

  for (const [i, panel] of panels.entries()) {
    for (const other of panels.slice(0, i)) {
      const fold = unit(cross(panel.normal, other.normal));
      const foot =
        suits(fold) &&
        clipped(panel, jointsBetween(panel, other, tolerance), at, lengthAlong(fold) / 2, tolerance);
      if (foot) return foot;
    }
  }
  const waysOn = panels.map((panel) => waysFrom(panel, at, tolerance));
  for (const [i, panel] of panels.entries()) {
    const ways = waysOn[i].filter(({ curve, t, sense }) => {
      const tangent = tangentAt(curve, t);
      const faces = (arm: Vec3): boolean =>
        Math.abs(dot(arm, panel.normal)) > LEAST_SINE ||
        sense * dot(arm, cross(tangent, panel.normal)) > LEAST_SINE;
      return suits(tangent) && arms.every(faces);
    });
    if (ways.length === 0) continue;
    const [ahead, behind = []] = ways
      .slice(0, 2)
      .map((way) => walk(panel, way, lengthAlong(tangentAt(way.curve, way.t)) / 2, tolerance));
    return { panel, points: [...behind.toReversed(), at, ...ahead], isOnOutline: true };
  }
  if (waysOn.some((ways) => ways.length > 0)) throw cannotJoin(station);
  return undefined;
}

/** The direction of an outline so near that a foot across it would stick out. */
export function nearbyOutline(station: Station): Vec3 | undefined {
  let [least, direction]: [number, Vec3 | undefined] = [0.55 * widestAt(station), undefined];
  for (const curve of station.panels[0].outline) {
    const t = parameterOf(curve, station.at);
    const reach = distance(pointAt(curve, t), station.at);
    if (reach < least * (1 - 1e-6)) [least, direction] = [reach, tangentAt(curve, t)];
  }
  return direction;
}
