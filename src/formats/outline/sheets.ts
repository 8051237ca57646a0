/** Figures whose paths are all closed → editable sheets. */
import { InputError } from '../../design/errors.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import type { Plane, Region } from '../../design/resolved.ts';
import { quote } from '../../design/text.ts';
import { countSides } from '../../geometry/shapes/region.ts';
import { boxesMeet, boxOf, diagonalOf } from '../../math/box.ts';
import { grouped } from '../../math/format.ts';
import { sum } from '../../math/scalars.ts';
import type { Vec3 } from '../../math/vec3.ts';
import type { Interview } from '../common/interview.ts';
import { MAX_SIDES } from '../common/limits.ts';
import { Tally } from '../text/wording.ts';
import { SAME_POINT } from './chain.ts';
import { place, placedPaths, pointsOf, type Figure } from './drawing.ts';
import { islandsOf, rimsOfFill, type Island } from './fill.ts';
import { contains, loopThrough, type Loop } from './loops.ts';
import { flattening, holds, planeOf } from './planes.ts';
import { sheetDocument } from './sheet-document.ts';

/** Over the diagonal, how far from its plane a point may lie. */
const FLATNESS = 5e-5;
const MOST_PLANES = 100;
/** More separate pieces than this in one plane are one part, which keeps the list of parts short. */
const MOST_PARTS_PER_PLANE = 12;

interface Drawn {
  readonly figure: Figure;
  readonly loops: readonly Loop[];
}

interface Piece extends Island {
  readonly figure: Figure;
  /** Figures drawn later that clear some of it. */
  readonly cleared: Island[];
}

export function pointsOfFigures(figures: readonly Figure[]): Vec3[] {
  return pointsOf(figures.flatMap(({ paths }) => paths.flatMap(({ segments }) => segments)));
}

function regionOf({ rim, holes }: Island, cleared: readonly Island[] = []): Region {
  const cuts = [...holes.map(({ region }) => region), ...cleared.map((island) => regionOf(island))];
  return cuts.length === 0 ? rim.region : { kind: 'difference', operands: [rim.region, ...cuts] };
}

/** An outline within one of another layer could be a hole or a layer of its own, and only the user knows which. */
function askAboutOverlaps(drawn: readonly Drawn[], noise: number, interview: Interview): void {
  const boxes = drawn.map(({ loops }) => boxOf(loops.flatMap(({ box }) => [box.low, box.high])));
  const isSwallowed = (inner: number, outer: number): boolean =>
    [inner, outer].every((index) => !drawn[index].figure.clears) &&
    [0, 1].every(
      (axis) =>
        boxes[inner].low[axis] >= boxes[outer].low[axis] - noise &&
        boxes[inner].high[axis] <= boxes[outer].high[axis] + noise,
    );
  drawn.forEach(({ figure }, i) => {
    drawn.forEach(({ figure: other }, j) => {
      // Fills that only overlap are one piece of metal, but one within another may be copper on its board.
      if (figure.paint !== 'outline' && (figure.layer === other.layer || !isSwallowed(i, j))) return;
      const isStrokeOverFill = figure.track !== undefined && other.paint !== 'outline' && !other.clears;
      if ((figure.layer === other.layer && !isStrokeOverFill) || !boxesMeet(boxes[i], boxes[j], -noise, 2))
        return;
      if (figure.layer !== other.layer) {
        interview.press(
          'groups',
          'required',
          `the layers ${[figure.layer, other.layer].sort().map(quote).join(' and ')} overlap`,
        );
      } else {
        interview.press(
          'strokes',
          'required',
          `the unfilled shape of line ${figure.line} overlaps a filled one`,
        );
      }
    });
  });
}

function piecesOf(drawn: readonly Drawn[], noise: number): Piece[] {
  const figures = new Map(drawn.flatMap(({ figure, loops }) => loops.map((loop) => [loop, figure] as const)));
  const nested = (loops: readonly Loop[]): Piece[] =>
    islandsOf(loops, noise, (loop) => figures.get(loop)!.line).map((island) => ({
      ...island,
      figure: figures.get(island.rim)!,
      cleared: [],
    }));
  const outlines = drawn.filter(({ figure }) => figure.paint === 'outline');
  let pieces = nested(outlines.flatMap(({ loops }) => loops));
  for (const { figure, loops } of drawn.filter((each) => each.figure.paint !== 'outline')) {
    for (const island of nested(loops)) {
      const { rim, holes } = island;
      if (!figure.clears) {
        // As where a hatch fills an outline.
        const isRepeat = pieces.some(
          (piece) =>
            piece.holes.length + piece.cleared.length + holes.length === 0 &&
            Math.abs(piece.rim.area / rim.area - 1) < 1e-5 &&
            contains(piece.rim, rim, noise),
        );
        if (!isRepeat) pieces.push(island);
        continue;
      }
      pieces = pieces.filter(
        (piece) => holes.length > 0 || piece.figure.paint === 'outline' || !contains(rim, piece.rim, noise),
      );
      for (const piece of pieces) {
        if (piece.figure.paint !== 'outline' && boxesMeet(piece.rim.box, rim.box, -noise, 2))
          piece.cleared.push(island);
      }
    }
  }
  return pieces;
}

const sidesIn = (loops: readonly Loop[]): number => sum(loops.map(({ region }) => countSides(region)));

function tooManySides(): InputError {
  return new InputError(
    `the outlines have more than the limit of ${grouped(MAX_SIDES)} sides; simplify them, or leave out what is not metal`,
  );
}

/** Each figure's loops in its own plane, by plane. */
function drawnByPlane(figures: readonly Figure[], size: number, leftOut: Tally): Map<Plane, Drawn[]> {
  const noise = SAME_POINT * size;
  const byPlane = new Map<Plane, Drawn[]>();
  let [sides, fittedSides] = [0, 0];
  const onFittedSide = (): void => {
    if (++fittedSides > 10 * MAX_SIDES) throw tooManySides();
  };
  for (const figure of figures) {
    const points = pointsOfFigures([figure]);
    if (points.length === 0) continue;
    const plane =
      [...byPlane.keys()].find((known) => holds(known, points, 10 * noise)) ??
      planeOf(points, FLATNESS * size);
    if (!plane) {
      leftOut.add('outline that is not flat', figure.line);
      continue;
    }
    const flatten = flattening(plane);
    const joints = new Set([...(figure.facets?.joints ?? [])].map((joint) => place(flatten, joint).join()));
    const isJoint = figure.facets && ((point: Vec3): boolean => joints.has(point.join()));
    const given = placedPaths(flatten, figure.paths).flatMap(
      ({ segments }) => loopThrough(segments, { noise, isJoint, onFittedSide }) ?? [],
    );
    if (sides + sidesIn(given) > MAX_SIDES) throw tooManySides();
    const loops = given.length === 0 ? [] : rimsOfFill(given, figure, noise);
    if (loops.length === 0) {
      leftOut.add('shape with no area', figure.line);
      continue;
    }
    sides += Math.max(sidesIn(given), sidesIn(loops));
    if (!byPlane.has(plane)) byPlane.set(plane, []);
    byPlane.get(plane)?.push({ figure, loops });
    if (byPlane.size > MOST_PLANES) {
      throw new InputError(
        `the outlines lie in over ${MOST_PLANES} planes; export a curved surface as a mesh or an STL`,
      );
    }
  }
  return byPlane;
}

export function sheetsOf(figures: readonly Figure[], interview: Interview): PartDocument[] {
  const size = diagonalOf(boxOf(pointsOfFigures(figures)));
  const noise = SAME_POINT * size;
  const leftOut = new Tally();
  let sides = 0;
  const sheets = [...drawnByPlane(figures, size, leftOut)].flatMap(([plane, drawn]) => {
    askAboutOverlaps(drawn, noise, interview);
    const pieces = piecesOf(drawn, noise);
    const regions = pieces.map((piece) => regionOf(piece, piece.cleared));
    sides += countSides({ kind: 'union', operands: regions });
    if (sides > MAX_SIDES) throw tooManySides();
    if (pieces.length > MOST_PARTS_PER_PLANE)
      return [sheetDocument(plane, { kind: 'union', operands: regions }, size)];
    return regions.map((region) => sheetDocument(plane, region, size));
  });
  interview.notes.push(...leftOut.notes('Left out'));
  return sheets.map((sheet, index) => ({ ...sheet, id: `sheet${index + 1}`, name: `Sheet ${index + 1}` }));
}
