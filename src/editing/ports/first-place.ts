/** A first place for a port or load, to be adjusted by typing. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { scopeOf } from '../../design/parameters.ts';
import { indexIn, partOf, valueAt } from '../../design/paths.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { Part, Region, SheetPart, WirePart } from '../../design/resolved.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type { ExpressionTriple } from '../../design/schema-parts.ts';
import { tidied } from '../../design/typed-value.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { nearestOn } from '../../geometry/shapes/nearest.ts';
import { centreOf, diagonalOf } from '../../math/box.ts';
import { roundDown } from '../../math/round-numbers.ts';
import { distance, norm, step, type Vec3 } from '../../math/vec3.ts';
import { withIds } from '../document/ids.ts';
import { HOST_KINDS, type Edited, type SiteList } from '../document/items.ts';
import { boxOfParts, layoutOf, soundFigure } from '../parts/layout.ts';
import { flatBoxesOf, groundHeight, roundSize, soundParts } from '../parts/measure.ts';
import { isCutOut } from '../shapes/booleans.ts';
import { addSite, placeSite } from './place-site.ts';
import type { Site } from './site.ts';

/** In the design's unit, without the noise of the last digits. */
export function writtenPoint(point: Vec3, { lengthUnit }: DesignDocument): ExpressionTriple {
  const [x, y, z] = point.map((metres) =>
    Math.abs(metres) <= 1e-12 * norm(point) ? 0 : tidied(metres / METRES_PER_UNIT[lengthUnit]),
  );
  return [x, y, z];
}

/** The middle of a shape, its axes in space with the longer first, and its sides along them. */
function frameOf(
  sheet: SheetPart,
  region: Region,
): { middle: Vec3; axes: Vec3[]; sides: number[] } | undefined {
  const turn = 'rotation' in region ? region.rotation : 0;
  const [box] = flatBoxesOf([
    { ...sheet, region: 'rotation' in region ? { ...region, rotation: 0 } : region },
  ]);
  if (!box) return undefined;
  const { origin, u, v } = sheet.plane;
  const inPlane = (from: Vec3, s: number, t: number): Vec3 => step(step(from, u, s), v, t);
  const [s, t] = centreOf(box);
  const axes = [
    inPlane([0, 0, 0], Math.cos(turn), Math.sin(turn)),
    inPlane([0, 0, 0], -Math.sin(turn), Math.cos(turn)),
  ];
  const sides = [0, 1].map((axis) => box.high[axis] - box.low[axis]);
  const order = sides[0] < sides[1] ? [1, 0] : [0, 1];
  return {
    middle: inPlane(origin, s, t),
    axes: order.map((i) => axes[i]),
    sides: order.map((i) => sides[i]),
  };
}

function onWire(document: DesignDocument, part: WirePart): PlaceDocument {
  const groundZ = groundHeight(document);
  const points = part.path.kind === 'polyline' ? part.path.points : [];
  const foot = [points[0], points.at(-1)].findIndex(
    (end) =>
      end && groundZ !== undefined && Math.abs(end[2] - groundZ) < 1e-6 * distance(points[0], points[1]),
  );
  const taken = [...document.ports, ...document.loads].flatMap(({ at }) =>
    at.kind === 'wire' && at.part === part.id ? [at.along] : [],
  );
  const along =
    [foot, 0.5, 0.75, 0.25, 0.625, 0.375].find((place) => place >= 0 && !taken.includes(place)) ?? 0.5;
  return { kind: 'wire', part: part.id, along };
}

/** Across the narrow way of a cut-out, if one is given, or else through the middle of the sheet. */
function onSheet(
  document: DesignDocument,
  sheet: SheetPart,
  cutOut: Region | undefined,
): PlaceDocument | undefined {
  const frame = frameOf(sheet, cutOut ?? sheet.region);
  if (!frame) return undefined;
  const { middle, axes, sides } = frame;
  const metres = METRES_PER_UNIT[document.lengthUnit];
  const ends = (axis: Vec3, length: number): { from: ExpressionTriple; to: ExpressionTriple } => ({
    from: writtenPoint(step(middle, axis, -length / 2), document),
    to: writtenPoint(step(middle, axis, length / 2), document),
  });
  if (cutOut)
    return {
      kind: 'bridge',
      ...ends(axes[1], sides[1]),
      width: roundDown(Math.min(sides[1] / 2, sides[0] / 10) / metres),
    };
  return { kind: 'strip', part: sheet.id, ...ends(axes[0], metres * roundDown(sides[0] / 50 / metres)) };
}

/** Between the nearest points of the first two parts, or from the ground up to the first. */
function bridgeAnywhere(document: DesignDocument, parts: readonly Part[]): PlaceDocument {
  const width = roundSize(document, 1 / 50);
  const [first, second] = parts.flatMap((part) => soundFigure(part) ?? []);
  const box = boxOfParts(parts.slice(0, 1));
  const groundZ = groundHeight(document);
  if (first && box) {
    const near = nearestOn(first, second ? nearestOn(second, centreOf(box)) : centreOf(box));
    const far: Vec3 = second ? nearestOn(second, near) : [near[0], near[1], groundZ ?? near[2]];
    if (distance(near, far) > 1e-4 * diagonalOf(box))
      return { kind: 'bridge', from: writtenPoint(far, document), to: writtenPoint(near, document), width };
  }
  return { kind: 'bridge', from: [0, 0, 0], to: [0, 0, width], width };
}

function placeOn(document: DesignDocument, part: Part, path: string): PlaceDocument | undefined {
  if (part.kind === 'wire') return onWire(document, part);
  if (part.kind === 'mesh')
    return part.curves[0] && { kind: 'curve', part: part.id, curve: part.curves[0].name };
  if (part.kind !== 'sheet') return undefined;
  const cutOut = isCutOut(document, path)
    ? (valueAt(part, path.slice(part.field.length)) as Region)
    : undefined;
  return onSheet(document, part, cutOut);
}

/** The item that a new port or load goes on: the selected one, else the first wire, cut-out or other part. */
export function hostOfNewSite(document: DesignDocument, selected: readonly string[]): string | undefined {
  const paths = document.parts.map((_, i) => `parts[${i}]`);
  const canHold = (path: string): boolean => {
    const part = document.parts[indexIn(partOf(path) ?? '')];
    return part?.kind === 'mesh'
      ? Boolean(part.curves?.length)
      : part?.kind === 'wire' || part?.kind === 'sheet';
  };
  const host = [...selected, ...paths.filter((_, i) => document.parts[i].kind === 'wire'), ...paths].find(
    canHold,
  );
  const slot = `${host}.region.operands[1]`;
  return host && valueAt(document, slot) && isCutOut(document, slot) ? slot : host;
}

export function placeFor(document: DesignDocument, host: string): PlaceDocument {
  const parts = soundParts(document);
  const part = parts.find(({ field }) => field === partOf(host));
  return (part && placeOn(document, part, host)) ?? bridgeAnywhere(document, parts);
}

const FIRST_CIRCUIT = { kind: 'series', inductance: '10nH' } as const;

/** A gap on a sheet follows that sheet, as one that is clicked does, unless the design has a fault. */
export function addSiteOn(given: DesignDocument, list: SiteList, host: string): Edited {
  const document = withIds(given);
  const at = placeFor(document, host);
  const held = orFault(() => {
    if (!('from' in at)) return { document, at };
    const read = new FieldReader(scopeOf(document));
    const ends = { from: read.point(at.from, ''), to: read.point(at.to, '') };
    const site: Site =
      at.kind === 'strip'
        ? { kind: 'strip', part: indexIn(partOf(host) ?? ''), ...ends }
        : { kind: 'bridge', width: read.length(at.width, ''), ...ends };
    return placeSite(document, layoutOf(resolveDesign(document)), site);
  });
  const circuit = list === 'loads' ? FIRST_CIRCUIT : undefined;
  return addSite(held instanceof InputError ? { document, at } : held, circuit);
}

/** Keeps the two points of a gap that has them. Throws if the design has no part for that kind of place. */
export function placeOfKind(
  document: DesignDocument,
  kind: PlaceDocument['kind'],
  old: PlaceDocument,
): PlaceDocument {
  const parts = soundParts(document);
  const points = 'from' in old && { from: old.from, to: old.to };
  if (kind === 'bridge') return { ...bridgeAnywhere(document, parts), ...points };
  const [place] = parts
    .filter((part) => part.kind === HOST_KINDS[kind])
    .flatMap((part) => placeOn(document, part, part.field) ?? []);
  if (!place)
    throw new InputError(
      `This design has no ${kind === 'curve' ? 'imported mesh with a named curve' : HOST_KINDS[kind]}.`,
    );
  return kind === 'strip' ? { ...place, ...points } : place;
}
