/** How the two points of a bridge or strip gap follow the metal. */
import { cleanRatio } from '../../design/formula/formula.ts';
import { tidy } from '../../design/formula/write.ts';
import { lengthOf, tangentAt } from '../../geometry/shapes/curve.ts';
import { cross, distance, dot, lerp, scale, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { isOnGround, type Layout } from '../parts/layout.ts';
import { isOnSheet } from '../parts/sheet.ts';
import { AXES } from '../sketch/isometry.ts';
import {
  between,
  dotOf,
  frozen,
  normalTo,
  partWay,
  scaled,
  sumOf,
  valuesOf,
  type Frame,
  type Point,
} from '../sketch/points.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { anchorAt, type Anchor } from './anchors.ts';
import { Face } from './face.ts';

export interface Gap {
  readonly kind: 'bridge' | 'strip';
  readonly from: Vec3;
  readonly to: Vec3;
}

export interface SiteAnchors {
  /** What it is held to. */
  readonly anchors: readonly Anchor[];
  readonly endsIn: (sketch: Sketch) => readonly Frame[];
}

const axesOf = (frame: Frame): Point[] => [frame.u, frame.v, normalTo(frame)];

/** A direction that turns with an anchor. */
function heldDirection(anchor: Anchor, now: Sketch, direction: Vec3): (frame: Frame) => Point {
  const shares = axesOf(anchor.frameIn(now)).map((axis) => cleanRatio(dot(valuesOf(axis), direction)));
  return (frame) => sumOf(...axesOf(frame).map((axis, i) => scaled(axis, shares[i])));
}

/** The gap keeps its length, and stays midway between the rims on either side of it. */
function stripAnchors(layout: Layout, now: Sketch, { from, to }: Gap): SiteAnchors | null {
  const middle = lerp(from, to, 0.5);
  const sheet = layout.sheets.find((each) => isOnSheet(each, middle, layout.tolerance));
  if (!sheet) return null;
  const direction = unit(subtract(to, from));
  const face = new Face(layout, sheet);
  const rims = [1, -1].map(
    (side) => face.rimAlong(middle, scale(cross(sheet.normal, direction), side)) ?? middle,
  );
  const anchors = rims.flatMap((rim) => anchorAt(layout, rim) ?? []);
  if (anchors.length < 2) return null;
  const share = cleanRatio(distance(rims[0], middle) / distance(rims[0], rims[1]) || 0);
  const forward = heldDirection(anchors[0], now, direction);
  const half = tidy(distance(from, to) / 2 / now.unit);
  const endsIn = (sketch: Sketch): Frame[] => {
    const [first, second] = anchors.map((anchor) => anchor.frameIn(sketch));
    const centre = partWay(first.origin, second.origin, share);
    return [-half, half].map((reach) => ({ ...first, origin: sumOf(centre, scaled(forward(first), reach)) }));
  };
  return { anchors, endsIn };
}

function meetsSquarely({ sheet, side }: Anchor, direction: Vec3): boolean {
  if (!sheet) return false;
  if (Math.abs(dot(sheet.normal, direction)) > 1 - 1e-9) return true;
  return side?.kind === 'line' && Math.abs(dot(tangentAt(side, 0), direction)) < 1e-6;
}

/** The end on the smaller piece of metal leads, and the other stays straight across from it. */
function bridgeAnchors(layout: Layout, now: Sketch, { from, to }: Gap): SiteAnchors | null {
  const direction = unit(subtract(to, from));
  const ends = [from, to].map((point) => anchorAt(layout, point));
  const extent = (anchor: Anchor | null): number => {
    if (!anchor?.sheet) return anchor ? 0 : Infinity;
    const isProbe = Math.abs(dot(anchor.sheet.normal, direction)) > 0.5;
    return anchor.side && !isProbe ? lengthOf(anchor.side) : anchor.sheet.size;
  };
  const lead = extent(ends[1]) < extent(ends[0]) ? 1 : 0;
  const [leader, other] = [ends[lead], ends[1 - lead]];
  if (!leader) return null;
  const forward = heldDirection(leader, now, direction);
  const far = lead === 0 ? to : from;
  const isGrounded = isOnGround(layout, far);
  const endsIn = (sketch: Sketch): Frame[] => {
    const first = leader.frameIn(sketch);
    let second = other?.frameIn(sketch) ?? { origin: sketch.measured(far), u: AXES[0], v: AXES[1] };
    if (isGrounded) {
      const offset = sketch.measured(subtract(far, lead === 0 ? from : to));
      second = {
        ...first,
        origin: sumOf(first.origin, offset).with(2, sketch.length(sketch.document.ground?.z)),
      };
    } else if (other && other.shape !== leader.shape && meetsSquarely(other, direction)) {
      const way = frozen(forward(first));
      second = {
        ...first,
        origin: sumOf(first.origin, scaled(way, dotOf(between(first.origin, second.origin), way))),
      };
    }
    return lead === 0 ? [first, second] : [second, first];
  };
  return { anchors: other ? [leader, other] : [leader], endsIn };
}

/**
 * Null if the gap is off the metal.
 * @param now The document that was laid out.
 */
export function siteAnchors(layout: Layout, now: Sketch, gap: Gap): SiteAnchors | null {
  return (gap.kind === 'strip' ? stripAnchors : bridgeAnchors)(layout, now, gap);
}
