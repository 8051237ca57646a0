/** Adds sheets, cuts and wires. */
import { blankDesign } from '../../design/blank.ts';
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { fixed, times } from '../../design/formula/formula.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import type { SheetDocument } from '../../design/parts/sheet.ts';
import type { WireDocument } from '../../design/parts/wire.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { formatFrequency } from '../../design/units.ts';
import { crossingsOf } from '../../geometry/shapes/crossings.ts';
import { encloses, pointAt } from '../../geometry/shapes/curve.ts';
import { boxOf } from '../../math/box.ts';
import { nearestMultiple, roundDown } from '../../math/round-numbers.ts';
import { subtract } from '../../math/vec3.ts';
import { feetOf, mouthOf } from '../contacts/joints.ts';
import { withSizesPromoted } from '../contacts/promote.ts';
import type { Edited } from '../document/items.ts';
import { freshNameAmong } from '../document/names.ts';
import { addPart } from '../parts/kinds.ts';
import { layoutOf, type Layout } from '../parts/layout.ts';
import type { LaidSheet } from '../parts/sheet.ts';
import { polylineOf } from '../parts/wire.ts';
import { joined } from '../shapes/booleans.ts';
import {
  boxFrame,
  pathTo,
  shapeAt,
  shapesIn,
  sheetAt,
  sheetFrame,
  type Address,
  type ShapeDocument,
} from '../shapes/shapes.ts';
import { Transformer } from '../shapes/transform.ts';
import { translation } from '../sketch/isometry.ts';
import { inPlane, scaled, sumOf, valuesOf, writePair, writeTriple, type Frame } from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';

/** Where shapes are drawn. */
export type Surface = Pick<SheetDocument, 'plane' | 'origin'>;

/** From 0.4 to 2.5 times the frequency at which the body is half a wavelength long, or a loop a whole one round. */
function bandFor({ wires, spans, design, tolerance }: Layout): { from: string; to: string } {
  const { low, high } = boxOf(spans.flat());
  const [wire] = wires;
  const own = wire ? wire.axis.length / (wire.axis.isClosed ? 2 : 1) : Math.max(...subtract(high, low));
  // What stands on the ground goes on in its image.
  const length = Math.abs(low[2] - (design.groundZ ?? Infinity)) <= tolerance ? 2 * own : own;
  const [from, to] = [0.4, 2.5].map((share) => {
    const hertz = (share * SPEED_OF_LIGHT) / 2 / length;
    return formatFrequency(nearestMultiple(hertz, roundDown(hertz / 4))).replace(' ', '');
  });
  return { from, to };
}

/** The first part also sets a band that suits its size, unless one has been chosen. */
export function drawPart(document: DesignDocument, part: PartDocument, stem: string): Edited {
  const added = addPart(document, part, stem);
  const blank = blankDesign().band;
  if (document.parts.length > 0 || document.band.from !== blank.from || document.band.to !== blank.to)
    return added;
  const band = { ...document.band, ...bandFor(layoutOf(resolveDesign(added.document))) };
  return { ...added, document: { ...added.document, band } };
}

/** Points with fixed coordinates that lie on other metal get its formulas, and so stay on it. */
export function addWire(document: DesignDocument, wire: WireDocument): Edited {
  const added = drawPart(document, wire, wire.path.kind === 'loop' ? 'Loop' : 'Wire');
  const layout = layoutOf(resolveDesign(added.document));
  const laid = layout.wires[layout.wires.length - 1];
  const feet = feetOf(layout, laid);
  const hosts = feet.flatMap(({ anchor }) => anchor.shape?.address ?? []);
  const promoted = withSizesPromoted(document, hosts);
  const parts = [...promoted.parts, added.document.parts[laid.index]];
  const sketch = new Sketch({ ...promoted, parts });
  if (feet.length === 0) return added;

  const points = polylineOf(sketch.document.parts[laid.index]);
  points.forEach((source, i) => {
    if (source.some((field) => typeof field === 'string')) return;
    const { at, anchor } = feet.find((foot) => foot.at === laid.points[i]) ?? feet[0];
    const [x, y, z] = writeTriple(
      sumOf(anchor.frameIn(sketch).origin, sketch.measured(subtract(laid.points[i], at))),
    );
    points[i] = [x, y, laid.points[i][2] === layout.design.groundZ ? source[2] : z];
  });
  return { ...added, document: sketch.document };
}

function overlap(first: LaidSheet, second: LaidSheet, tolerance: number): boolean {
  const reaches = (a: LaidSheet, b: LaidSheet): boolean =>
    a.outline.some((curve) => encloses(b.outline, b.normal, pointAt(curve, 0.5)));
  const cross = (): boolean =>
    crossingsOf([...first.outline, ...second.outline], first.normal, tolerance).length > 0;
  return reaches(first, second) || reaches(second, first) || cross();
}

/** A rectangle that opens onto a rim keeps its mouth there, however its size or the sheet's changes. */
function holdNotch(document: DesignDocument, address: Address): DesignDocument {
  const layout = layoutOf(resolveDesign(document));
  const sheet = layout.sheets.find(({ index }) => index === address.part);
  const mouth = sheet && mouthOf(layout, sheet, sheet.shapes[sheet.shapes.length - 1]);
  const given = shapeAt(document, address);
  if (
    !mouth?.anchor.shape ||
    given.kind !== 'rectangle' ||
    given.centre?.some((field) => typeof field === 'string')
  )
    return document;
  const sketch = new Sketch(withSizesPromoted(document, [mouth.anchor.shape.address, address]));
  const notch = shapeAt(sketch.document, address);
  if (notch.kind !== 'rectangle') return document;
  const { u, v } = boxFrame(sketch, notch);
  const [length, width] = sketch.pair(notch.size);
  const inward = [
    scaled(v, times(width, 0.5)),
    scaled(u, times(length, -0.5)),
    scaled(v, times(width, -0.5)),
    scaled(u, times(length, 0.5)),
  ];
  const rim = inPlane(sheetFrame(sketch, address.part), mouth.anchor.frameIn(sketch).origin);
  notch.centre = writePair(sumOf(rim, inward[mouth.side]));
  return sketch.document;
}

/** Cuts a shape out of every sheet that it overlaps in its plane. */
export function cutShape(
  document: DesignDocument,
  surface: Surface,
  shape: ShapeDocument,
  stem: string,
): Edited {
  const cutter: PartDocument = { kind: 'sheet', ...surface, region: shape };
  const { sheets, tolerance } = layoutOf(resolveDesign({ ...document, parts: [...document.parts, cutter] }));
  const sketch = new Sketch(document);
  const transformer = new Transformer(sketch, translation(sketch.point()), true);
  // With fixed origins, the cut gets plain coordinates and so moves with its sheet.
  const asItIs = (given: Frame): Frame => ({ ...given, origin: valuesOf(given.origin).map(fixed) });
  const frame = asItIs(sketch.frame(surface.origin, surface.plane));
  const taken = document.parts.flatMap((part) => (part.kind === 'sheet' ? shapesIn(part.region) : []));
  const name = freshNameAmong(stem, taken);
  const addresses = sheets.slice(0, -1).flatMap((laid) => {
    const target = asItIs(sheetFrame(sketch, laid.index));
    if (!transformer.maps(frame, target) || !overlap(laid, sheets[sheets.length - 1], tolerance)) return [];
    const sheet = sheetAt(sketch.document, laid.index);
    const count = sheet.region.kind === 'difference' ? sheet.region.operands.length : 1;
    sheet.region = joined('difference', sheet.region, [
      { ...transformer.region(shape, frame, target), name },
    ]);
    return [{ part: laid.index, operands: [count] }];
  });
  if (addresses.length === 0) throw new InputError('There is no metal here to cut. Draw it over a sheet.');
  return { document: addresses.reduce(holdNotch, sketch.document), paths: addresses.map(pathTo) };
}
