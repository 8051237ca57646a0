/** The sizes of a design that set its tolerance and its cells. */
import { InputError } from '../../design/errors.ts';
import type { Part } from '../../design/resolved.ts';
import { sum } from '../../math/scalars.ts';
import { diameterOf, distance, reflect, step, UP, type Vec3 } from '../../math/vec3.ts';
import { unknownsForArea } from '../cells/budget.ts';
import type { Sizing } from '../cells/sizing.ts';
import { lengthOf, samplesOf, type Ball, type Curve } from '../shapes/curve.ts';
import type { Body } from '../shapes/mirrors.ts';
import { kindOf } from './kinds/kinds.ts';

/** Each side costs several unknowns, so a design with more could not be solved anyway. */
const MOST_SIDES = 3000;

function holdsUsableNumbers(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) < 1e30;
  return typeof value !== 'object' || value === null || Object.values(value).every(holdsUsableNumbers);
}

/** The size of the largest part, roughly. Refuses a design whose outlines could not be worked out. */
export function checkedExtent(parts: readonly Part[]): number {
  if (parts.length === 0) throw new InputError('The design has no parts. Add a sheet or a solid.', 'parts');
  const sides = sum(parts.map((part) => kindOf(part).sides?.(part) ?? 0));
  if (sides > MOST_SIDES) {
    throw new InputError(
      `The outlines have ${sides} sides, and the limit is ${MOST_SIDES}. Use fewer corners, or arcs for curves.`,
      'parts',
    );
  }
  return parts.reduce((most, part) => {
    if (!holdsUsableNumbers(part))
      throw new InputError(`"${part.name}" has a dimension that is not a usable number.`, part.field);
    const extent = kindOf(part).extent(part);
    if (extent < 1e-30)
      throw new InputError(
        `"${part.name}" has no ${kindOf(part).measure}. Check its dimensions.`,
        part.field,
      );
    return Math.max(most, extent);
  }, 0);
}

/** The usual tolerance, or down to a tenth of it if a part is too fine for that, as a long-wire antenna is. */
export function toleranceFor(parts: readonly Part[], usual: number): number {
  return Math.max(
    usual / 10,
    Math.min(usual, ...parts.map((part) => kindOf(part).tolerance?.(part) ?? usual)),
  );
}

const areaOf = ({ panels }: Body, parts: readonly Part[]): number =>
  sum([...panels.map(({ area }) => area), ...parts.map((part) => kindOf(part).solid?.area(part) ?? 0)]);

const solidExtents = (parts: readonly Part[]): number[] =>
  parts.filter((part) => kindOf(part).solid).map((part) => kindOf(part).extent(part));

function ballRound(points: readonly Vec3[]): Ball {
  const centre = points.reduce<Vec3>((mean, point) => step(mean, point, 1 / points.length), [0, 0, 0]);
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
export function bodySize(body: Body, parts: readonly Part[]): number {
  return Math.max(largestSpan(body), ...solidExtents(parts), Math.sqrt(2.5 * areaOf(body, parts)));
}

/** A low estimate, from the area and from the nodes that the outlines need. */
export function leastUnknowns(body: Body, parts: readonly Part[], { cell, arcStep }: Sizing): number {
  const nodesOn = (curve: Curve): number =>
    Math.max(1, lengthOf(curve) / cell, curve.kind === 'arc' ? curve.sweep / arcStep : 0);
  const nodes = sum(body.panels.flatMap((panel) => panel.outline).map(nodesOn));
  const needles = sum(solidExtents(parts));
  // A node on a rim brings three edges with its row of thin cells, and at least one more behind it.
  return 0.8 * unknownsForArea(areaOf(body, parts), cell) + 4 * nodes + (16 * needles) / cell;
}
