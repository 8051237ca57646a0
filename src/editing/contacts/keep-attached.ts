/**
 * Carries ports, loads, walls, wires and notches along when a field of what they stand on is rewritten.
 * A parameter's value needs no carrying, since what is attached has formulas over the same parameters.
 */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { isZero, minus, plus } from '../../design/formula/formula.ts';
import { writeFormula } from '../../design/formula/write.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { lengthOf, tangentAt, type Curve } from '../../geometry/shapes/curve.ts';
import { distance, dot } from '../../math/vec3.ts';
import { SITE_LISTS } from '../document/items.ts';
import { kindOf } from '../parts/kinds.ts';
import { layoutOf, type Layout } from '../parts/layout.ts';
import type { LaidSheet } from '../parts/sheet.ts';
import { polylineOf, type LaidWire } from '../parts/wire.ts';
import { boxFrame, frameInSpace, shapeAt, sheetAt, sheetFrame } from '../shapes/shapes.ts';
import { Motion } from '../sketch/motion.ts';
import { inPlane, writePair, writePlane } from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';
import { sideLength, type Anchor } from './anchors.ts';
import { feetOf, hingeOf, mouthOf } from './joints.ts';
import { siteAnchors } from './site-anchors.ts';

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

const structureOf = (part: PartDocument): unknown => [part.kind, kindOf(part).structureOf?.(part)];

class Follower {
  constructor(
    private readonly layout: Layout,
    private readonly before: Sketch,
    private readonly after: Sketch,
  ) {}

  hasChanged(part: number): boolean {
    return !isSame(this.before.document.parts[part], this.after.document.parts[part]);
  }

  notches(sheet: LaidSheet): void {
    for (const cut of sheet.shapes) {
      const [was, shape] = [this.before, this.after].map(({ document }) => shapeAt(document, cut.address));
      const mouth = isSame(was, shape) && mouthOf(this.layout, sheet, cut);
      if (!mouth || shape.kind !== 'rectangle') continue;
      const centre = frameInSpace(sheetFrame(this.before, sheet.index), boxFrame(this.before, shape)).origin;
      const moved = inPlane(sheetFrame(this.after, sheet.index), this.motionOf(mouth.anchor).point(centre));
      const host = mouth.anchor.shape?.address ?? cut.address;
      const isHostSame = isSame(shapeAt(this.before.document, host), shapeAt(this.after.document, host));
      if (!isHostSame) shape.centre = writePair(moved);
    }
  }

  wall(sheet: LaidSheet): void {
    const hinge = hingeOf(this.layout, sheet);
    if (!hinge || !this.hasChanged(hinge.anchor.part)) return;
    const { anchor, edge } = hinge;
    const motion = this.motionOf(anchor);
    const wall = sheetAt(this.after.document, sheet.index);
    const { u, v } = sheetFrame(this.before, sheet.index);
    wall.origin = motion.field(this.before, wall.origin ?? [0, 0, 0]);
    if (motion.isTurn) wall.plane = writePlane(motion.direction(u), motion.direction(v));
    // A wall as wide as its edge stays so.
    const isFull = (curve: Curve): boolean =>
      Math.abs(lengthOf(curve) - lengthOf(edge)) <= this.layout.tolerance;
    const isAlong = (side: Curve): boolean =>
      Math.abs(dot(tangentAt(side, 0), tangentAt(edge, 0))) > 1 - 1e-9;
    const [base] = sheet.shapes;
    const shape = shapeAt(this.after.document, base.address);
    const axis = base.curves.findIndex((side) => isFull(side) && isAlong(side)) % 2;
    if (!anchor.side || !isFull(anchor.side) || shape.kind !== 'rectangle' || axis < 0) return;
    const [was, now] = [this.before, this.after].map((sketch) => sideLength(sketch, anchor));
    if (!isZero(minus(now, was)))
      shape.size[axis] = writeFormula(plus(this.before.length(shape.size[axis]), minus(now, was)));
  }

  /** Each point goes with the nearest point that stands on something, and what is on the ground stays there. */
  wire(laid: LaidWire): void {
    const feet = feetOf(this.layout, laid);
    const points = polylineOf(this.after.document.parts[laid.index]);
    if (!feet.some(({ anchor }) => this.hasChanged(anchor.part))) return;
    points.forEach((source, i) => {
      const at = laid.points[i];
      const foot = feet.reduce((best, each) => (distance(each.at, at) < distance(best.at, at) ? each : best));
      const [x, y, z] = this.motionOf(foot.anchor).field(this.before, source);
      points[i] = [x, y, at[2] === this.layout.design.groundZ ? source[2] : z];
    });
  }

  sites(): void {
    for (const list of SITE_LISTS) {
      this.layout.design.circuitry?.[list].forEach(({ at: place }, index) => {
        const at = this.after.document[list][index]?.at;
        if (!('from' in place) || !isSame(at, this.before.document[list][index].at) || !('from' in at))
          return;
        const held = siteAnchors(this.layout, this.before, place);
        if (!held) return;
        const [was, now] = [this.before, this.after].map(held.endsIn);
        at.from = new Motion(was[0], now[0]).field(this.before, at.from);
        at.to = new Motion(was[1], now[1]).field(this.before, at.to);
      });
    }
  }

  private motionOf({ frameIn }: Anchor): Motion {
    return new Motion(frameIn(this.before), frameIn(this.after));
  }
}

/** `after` itself if nothing has to follow, if either document has a fault, or if parts or shapes came or went. */
export function keepAttached(before: DesignDocument, after: DesignDocument): DesignDocument {
  const isComparable =
    before.lengthUnit === after.lengthUnit &&
    isSame(before.parts.map(structureOf), after.parts.map(structureOf));
  const isUnmoved =
    before.parts.every((part, i) => isSame(part, after.parts[i])) && isSame(before.ground, after.ground);
  if (!isComparable || isUnmoved) return after;
  const followed = orFault(() => {
    const layout = layoutOf(resolveDesign(before));
    resolveDesign(after);
    const earlier = new Sketch(before);
    const later = new Sketch(after, earlier);
    const follower = new Follower(layout, earlier, later);
    for (const laid of [...layout.sheets, ...layout.wires].toSorted((a, b) => a.index - b.index)) {
      if ('axis' in laid) {
        if (!follower.hasChanged(laid.index)) follower.wire(laid);
      } else if (follower.hasChanged(laid.index)) follower.notches(laid);
      else follower.wall(laid);
    }
    follower.sites();
    resolveDesign(later.document);
    return isSame(later.document, after) ? after : later.document;
  });
  return followed instanceof InputError ? after : followed;
}
