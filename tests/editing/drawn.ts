/** Designs made as the editor makes them. Lengths here are in millimetres. */
import { blankDesign } from '../../src/design/blank.ts';
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { withValue } from '../../src/design/paths.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { addWire, cutShape, drawPart, type Surface } from '../../src/editing/commands/draw.ts';
import { freeEdges, pullFold, type Fold } from '../../src/editing/commands/fold.ts';
import { keepAttached } from '../../src/editing/contacts/keep-attached.ts';
import { layoutOf } from '../../src/editing/parts/layout.ts';
import { siteNear, type SiteChoice } from '../../src/editing/ports/find-site.ts';
import { addSite, placeSite } from '../../src/editing/ports/place-site.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { liesOn, sweptArea } from '../../src/geometry/shapes/curve.ts';
import type { Vec3 } from '../../src/math/vec3.ts';

export const LEVEL: Surface = { plane: 'xy' };
export const mm = (x: number, y: number, z = 0): Vec3 => [x / 1000, y / 1000, z / 1000];
export const inMm = (point: Vec3) => point.map((metres) => Number((metres * 1000).toFixed(6)) + 0);
export const laid = (document: DesignDocument) => layoutOf(resolveDesign(parseDesign(document)));

type Pair = [number, number];

export function plate(size: Pair, centre: Pair = [0, 0], document = blankDesign(), surface = LEVEL) {
  return drawPart(
    document,
    { kind: 'sheet', ...surface, region: { kind: 'rectangle', size, centre } },
    'Plate',
  ).document;
}

export function slot(document: DesignDocument, size: Pair, centre: Pair = [0, 0], rotation?: string) {
  return cutShape(document, LEVEL, { kind: 'rectangle', size, centre, rotation }, 'Slot').document;
}

export function wire(points: [number, number, number][], document = blankDesign()) {
  return addWire(document, { kind: 'wire', radius: 0.3, path: { kind: 'polyline', points } }).document;
}

export function found(document: DesignDocument, point: Vec3, choice: SiteChoice = 'automatic') {
  return siteNear(laid(document), point, { reach: 0.001, pitch: 0, unit: 0.001 }, choice);
}

export function fed(document: DesignDocument, point: Vec3, choice?: SiteChoice) {
  return addSite(placeSite(document, laid(document), found(document, point, choice)!)).document;
}

export function folded(document: DesignDocument, onEdge: Vec3, fold: Partial<Fold>) {
  const edge = freeEdges(laid(document)).find(({ line }) => liesOn(line, onEdge, 1e-7))!;
  return pullFold(document, laid(document), edge, { height: 10, angle: '90deg', leg: 0, ...fold }).document;
}

/** As a field of the design panel sets it. */
export const retyped = (document: DesignDocument, path: string, value: unknown) =>
  keepAttached(document, withValue(document, path, value));

export function gapOf(document: DesignDocument, port = 0) {
  const { at } = laid(document).design.circuitry!.ports[port];
  return 'from' in at ? [inMm(at.from), inMm(at.to)] : [];
}

/** Of each sheet, in mm². */
export function areasOf(document: DesignDocument) {
  return laid(document).sheets.map(({ outline, normal }) =>
    Number(
      (1e6 * outline.reduce((sum, curve) => sum + sweptArea(curve, normal, [0, 0, 0]).area, 0)).toFixed(5),
    ),
  );
}

/** Throws if a port has come off the metal. */
export const meshOf = (document: DesignDocument) =>
  meshDesign(laid(document).design, { topFrequencyHz: 1e9, quality: 'draft' });
