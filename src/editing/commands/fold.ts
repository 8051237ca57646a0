/** Pulls a wall from an edge of a sheet, and perhaps a return leg from the top of the wall. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { cleanRatio, times, type Formula } from '../../design/formula/formula.ts';
import { cosineAndSine, writeFormula } from '../../design/formula/write.ts';
import type { SheetDocument } from '../../design/parts/sheet.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { lengthOf, pointAt, tangentAt, type Line } from '../../geometry/shapes/curve.ts';
import { toRadians } from '../../math/angles.ts';
import { boxOf, centreOf } from '../../math/box.ts';
import { cross, dot, heightAbove, scale, step, type Vec3 } from '../../math/vec3.ts';
import { anchorAt, sideLength } from '../contacts/anchors.ts';
import { withSizesPromoted } from '../contacts/promote.ts';
import type { Edited } from '../document/items.ts';
import { partIdentity } from '../document/names.ts';
import { addPart } from '../parts/kinds.ts';
import type { Layout } from '../parts/layout.ts';
import { isOnSheet, type LaidSheet } from '../parts/sheet.ts';
import {
  axisOf,
  fixedDirection,
  normalTo,
  scaled,
  sumOf,
  valuesOf,
  writePlane,
  writeTriple,
  type Point,
} from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';

export interface Edge {
  readonly sheet: LaidSheet;
  /** Part of its outline. */
  readonly line: Line;
}

export interface Fold {
  /** Along the wall. Below zero, the wall goes to the other side of the sheet. */
  readonly height: Expression;
  /** Through which the metal bends: 90° stands the wall square. */
  readonly angle: Expression;
  /** The whole edge, if absent. */
  readonly width?: Expression;
  /** The length of a leg that runs back over the sheet from the top of the wall; 0 for none. */
  readonly leg: Expression;
}

/** The straight edges that no other sheet is joined to. */
export function freeEdges({ sheets, tolerance }: Layout): Edge[] {
  return sheets.flatMap((sheet) =>
    sheet.outline.flatMap((line) => {
      const isJoined = sheets.some(
        (other) => other !== sheet && isOnSheet(other, pointAt(line, 0.5), tolerance),
      );
      return line.kind === 'line' && !isJoined ? [{ sheet, line }] : [];
    }),
  );
}

/** The way a wall of positive height goes: up from a level sheet, and otherwise toward the rest of the metal. */
export function risingWay(layout: Layout, { sheet, line }: Edge): Vec3 {
  const { normal } = sheet;
  const inward = heightAbove(centreOf(boxOf(layout.spans.flat())), line.from, normal);
  const leaning = Math.abs(normal[2]) > 0.9 ? normal[2] : Math.abs(inward) > layout.tolerance ? inward : 1;
  return scale(normal, Math.sign(leaning));
}

/** A rectangle that starts at `hinge` and reaches along `way`. It lies in a named plane where it can. */
function addPanel(
  sketch: Sketch,
  name: string,
  hinge: Point,
  [across, way]: Point[],
  [width, reach]: Formula[],
): string {
  const [first, second] = [across, way].map(axisOf);
  const isNamed = first >= 0 && second >= 0;
  const isSwapped = isNamed && second < first;
  const [u, v] = (isSwapped ? [way, across] : [across, way]).map((axis) =>
    isNamed ? fixedDirection(valuesOf(axis).map(Math.abs)) : axis,
  );
  const panel: SheetDocument = {
    kind: 'sheet',
    plane: writePlane(u, v),
    origin: writeTriple(sumOf(hinge, scaled(way, times(reach, 0.5)))),
    region: {
      kind: 'rectangle',
      size: [writeFormula(isSwapped ? reach : width), writeFormula(isSwapped ? width : reach)],
    },
  };
  const { document, paths } = addPart(sketch.document, panel, name);
  sketch.document.parts = document.parts;
  return paths[0];
}

export function pullFold(document: DesignDocument, layout: Layout, edge: Edge, fold: Fold): Edited {
  const { sheet, line } = edge;
  const anchor = anchorAt({ ...layout, sheets: [sheet] }, pointAt(line, 0.5));
  if (!anchor?.shape || !anchor.side) throw new InputError('A wall needs a straight edge of a sheet.');
  const sketch = new Sketch(withSizesPromoted(document, [anchor.shape.address]));
  const [rise, bend, leg] = [sketch.length(fold.height), sketch.angle(fold.angle), sketch.length(fold.leg)];
  if (rise.value === 0) throw new InputError('A wall needs a height.');
  if (!(bend.value > 0 && bend.value < 180)) throw new InputError('The angle must lie between 0° and 180°.');
  if (leg.value < 0) throw new InputError('The return leg cannot be below zero.');
  if (fold.width !== undefined && !(sketch.length(fold.width).value > 0))
    throw new InputError('The width must be above zero.');

  const frame = anchor.frameIn(sketch);
  const held = (direction: Vec3): Point =>
    sumOf(
      ...[frame.u, frame.v, normalTo(frame)].map((axis) =>
        scaled(axis, cleanRatio(dot(valuesOf(axis), direction))),
      ),
    );
  const [along, up] = [tangentAt(line, 0), scale(risingWay(layout, edge), Math.sign(rise.value))];
  const outward = cross(along, sheet.normal);
  const radians = toRadians(bend.value);
  const isLevel =
    Math.abs(step(scale(outward, Math.cos(radians)), up, Math.sin(radians))[2]) < 1e-9 &&
    Math.abs(along[2]) < 1e-9;
  const { name } = partIdentity(sketch.document, isLevel ? 'Top' : 'Wall');

  const upright = writeFormula(times(rise, Math.sign(rise.value)));
  const height = sketch.length(sketch.promoted(upright, `${name} ${isLevel ? 'length' : 'height'}`));
  const angle =
    bend.constant === 90 ? bend : sketch.angle(sketch.promoted(fold.angle, `${name} angle`, 'angle'));
  const width =
    fold.width === undefined
      ? times(sideLength(sketch, anchor), cleanRatio(lengthOf(line) / lengthOf(anchor.side)))
      : sketch.length(sketch.promoted(fold.width, `${name} width`));
  const [cos, sin] = cosineAndSine(angle);
  const way = sumOf(scaled(held(outward), cos), scaled(held(up), sin));
  const paths = [addPanel(sketch, name, frame.origin, [held(along), way], [width, height])];
  if (leg.value > 0) {
    const top = partIdentity(sketch.document, 'Top').name;
    const length = sketch.length(sketch.promoted(fold.leg, `${top} length`));
    const crest = sumOf(frame.origin, scaled(way, height));
    paths.push(addPanel(sketch, top, crest, [held(along), held(scale(outward, -1))], [width, length]));
  }
  return { document: sketch.document, paths };
}
