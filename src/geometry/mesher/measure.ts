/** The sizes of a design that set its tolerance and its cells. */
import { InputError } from '../../design/errors.ts';
import type { Part, SpheroidPart } from '../../design/resolved.ts';
import { diameterOf, distance, reflect, step, UP, type Vec3 } from '../../math/vec3.ts';
import { lengthOf, samplesOf, type Ball, type Curve } from '../shapes/curve.ts';
import type { Body } from '../shapes/mirrors.ts';
import { countSides, extentOf } from '../shapes/region.ts';
import { unknownsForArea } from './budget.ts';
import { spheroidArea } from './mesh-spheroid.ts';
import type { Sizing } from './sizing.ts';

/** Each side costs several unknowns, so a design with more could not be solved anyway. */
const MOST_SIDES = 3000;
/** Flatter or thinner than this, the two sides of a spheroid cannot be told apart. */
const MOST_ASPECT = 1e4;

const spheroidDiameter = (part: SpheroidPart): number =>
  2 * Math.max(part.equatorialRadius, part.polarRadius);

function holdsUsableNumbers(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) < 1e30;
  return typeof value !== 'object' || value === null || Object.values(value).every(holdsUsableNumbers);
}

function partExtent(part: Part): number {
  if (part.kind === 'mesh') {
    return part.vertices.reduce((most, x, i) => Math.max(most, Math.abs(x - part.vertices[i % 3])), 0);
  }
  if (part.kind === 'wire') {
    const { path } = part;
    if (path.kind === 'arc')
      return Math.hypot(path.radius * Math.min(2, Math.abs(path.to - path.from)), path.rise);
    return path.points.reduce((most, point) => Math.max(most, distance(point, path.points[0])), 0);
  }
  if (part.kind === 'sheet') return extentOf(part.region, part.plane);
  if (!(Math.min(part.equatorialRadius, part.polarRadius) * MOST_ASPECT > spheroidDiameter(part) / 2)) {
    throw new InputError(
      `The radii of "${part.name}" must be positive, and within a factor of 10,000.`,
      part.field,
    );
  }
  return spheroidDiameter(part);
}

/** The size of the largest part, roughly. Refuses a design whose outlines could not be worked out. */
export function checkedExtent(parts: readonly Part[]): number {
  if (parts.length === 0) throw new InputError('The design has no parts. Add a sheet or a solid.', 'parts');
  const sides = parts.reduce((sum, part) => sum + (part.kind === 'sheet' ? countSides(part.region) : 0), 0);
  if (sides > MOST_SIDES) {
    throw new InputError(
      `The outlines have ${sides} sides, and the limit is ${MOST_SIDES}. Use fewer corners, or arcs for curves.`,
      'parts',
    );
  }
  return parts.reduce((most, part) => {
    if (!holdsUsableNumbers(part))
      throw new InputError(`"${part.name}" has a dimension that is not a usable number.`, part.field);
    const extent = partExtent(part);
    const measure = part.kind === 'wire' ? 'length' : 'area';
    if (extent < 1e-30)
      throw new InputError(`"${part.name}" has no ${measure}. Check its dimensions.`, part.field);
    return Math.max(most, extent);
  }, 0);
}

const areaOf = ({ panels, spheroids }: Body): number =>
  [...panels.map((panel) => panel.area), ...spheroids.map(spheroidArea)].reduce((sum, area) => sum + area, 0);

function ballRound(points: readonly Vec3[]): Ball {
  const centre = points.reduce<Vec3>((sum, point) => step(sum, point, 1 / points.length), [0, 0, 0]);
  return { centre, radius: points.reduce((most, point) => Math.max(most, distance(point, centre)), 0) };
}

/** The span of the largest group of sheets that lie close together, counting their images in the ground. */
function largestSpan({ panels, groundZ }: Body): number {
  let groups: (Ball & { readonly points: readonly Vec3[] })[] = [];
  const outlines = panels
    .flatMap((panel) => panel.sheets)
    .map((sheet) => sheet.outline.flatMap((curve) => samplesOf(curve, Math.PI / 8)));
  const images =
    groundZ === undefined
      ? []
      : outlines.map((points) => points.map((point) => reflect(point, [0, 0, groundZ], UP)));
  for (const own of [...outlines, ...images]) {
    const ball = ballRound(own);
    const near = groups.filter(
      (group) => distance(group.centre, ball.centre) < 1.13 * (group.radius + ball.radius),
    );
    const points = [...own, ...near.flatMap((group) => group.points)];
    groups = [...groups.filter((group) => !near.includes(group)), { ...ballRound(points), points }];
  }
  return Math.max(0, ...groups.map((group) => diameterOf(group.points)));
}

/**
 * The length that an electrically small body's cells are a fraction of. The space between distant parts does not
 * count, and a body of much area for its span, such as a box or an array, counts as larger than it is.
 */
export function bodySize(body: Body): number {
  return Math.max(largestSpan(body), ...body.spheroids.map(spheroidDiameter), Math.sqrt(2.5 * areaOf(body)));
}

/** A low estimate, from the area and from the nodes that the outlines need. */
export function leastUnknowns(body: Body, { cell, arcStep }: Sizing): number {
  const nodesOn = (curve: Curve): number =>
    Math.max(1, lengthOf(curve) / cell, curve.kind === 'arc' ? curve.sweep / arcStep : 0);
  const nodes = body.panels.flatMap((panel) => panel.outline).reduce((sum, curve) => sum + nodesOn(curve), 0);
  const needles = body.spheroids.reduce((sum, part) => sum + spheroidDiameter(part), 0);
  // A node on a rim brings three edges with its row of thin cells, and at least one more behind it.
  return 0.8 * unknownsForArea(areaOf(body), cell) + 4 * nodes + (16 * needles) / cell;
}
