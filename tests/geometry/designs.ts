/** Builders of resolved designs for the mesher's tests. */
import type { Circuitry, Place, Port } from '../../src/design/circuitry.ts';
import type {
  Part,
  Plane,
  Region,
  ResolvedDesign,
  SheetPart,
  SpheroidPart,
  WirePart,
  WirePath,
} from '../../src/design/resolved.ts';
import { add, cross, dot, scale, step, unit, type Vec2, type Vec3 } from '../../src/math/vec3.ts';

export const XY: Plane = { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0] };

export function rectangle(x0: number, x1: number, y0: number, y1: number, rotation = 0): Region {
  return { kind: 'rectangle', centre: [(x0 + x1) / 2, (y0 + y1) / 2], size: [x1 - x0, y1 - y0], rotation };
}

export function ellipse(x: number, y: number, a: number, b = a, rotation = 0): Region {
  return { kind: 'ellipse', centre: [x, y], radii: [a, b], rotation };
}

/** Corners as [x, y] or [x, y, bulge]. */
export function polygon(...corners: readonly (readonly number[])[]): Region {
  return { kind: 'polygon', corners: corners.map(([x, y, bulge = 0]) => ({ at: [x, y], bulge })) };
}

export const union = (...operands: Region[]): Region => ({ kind: 'union', operands });
export const difference = (...operands: Region[]): Region => ({ kind: 'difference', operands });
export const intersection = (...operands: Region[]): Region => ({ kind: 'intersection', operands });

export function sheet(region: Region, plane: Plane = XY, name = 'sheet'): SheetPart {
  return { kind: 'sheet', id: name, name, field: 'parts[0]', plane, region };
}

/** A rectangle across two axes, given as [x0, x1, y0, y1, z0, z1]. */
export function face([x0, x1, y0, y1, z0, z1]: readonly number[], name = 'face'): SheetPart {
  if (z0 === z1) return sheet(rectangle(x0, x1, y0, y1), { ...XY, origin: [0, 0, z0] }, name);
  if (x0 === x1)
    return sheet(rectangle(y0, y1, z0, z1), { origin: [x0, 0, 0], u: [0, 1, 0], v: [0, 0, 1] }, name);
  return sheet(rectangle(x0, x1, z0, z1), { origin: [0, y0, 0], u: [1, 0, 0], v: [0, 0, 1] }, name);
}

export function spheroid(
  centre: Vec3,
  equatorialRadius: number,
  polarRadius = equatorialRadius,
  name = 'solid',
): SpheroidPart {
  return {
    kind: 'spheroid',
    id: name,
    name,
    field: 'parts[0]',
    centre,
    axis: [0, 0, 1],
    equatorialRadius,
    polarRadius,
  };
}

export function design(...parts: Part[]): ResolvedDesign {
  const numbered = parts.map((part, i) => ({ ...part, field: `parts[${i}]` }));
  return { name: 'test', parts: numbered, modeCount: 8, meshQuality: 'normal' };
}

export function wire(name: string, radius: number, ...points: Vec3[]): WirePart {
  return { kind: 'wire', id: name, name, field: 'parts[0]', radius, path: { kind: 'polyline', points } };
}

/** A loop in the xy plane, unless told otherwise. */
export function coil(
  name: string,
  radius: number,
  bend: number,
  shape: Partial<Extract<WirePath, { kind: 'arc' }>> = {},
): WirePart {
  const path: WirePath = {
    kind: 'arc',
    plane: XY,
    radius: bend,
    from: 0,
    to: 2 * Math.PI,
    rise: 0,
    ...shape,
  };
  return { ...wire(name, radius), path };
}

export const onWire = (part: string, along: number, gap: number | null = null): Place => ({
  kind: 'wire',
  part,
  along,
  gap,
});
export const onStrip = (part: string, from: Vec3, to: Vec3): Place => ({ kind: 'strip', part, from, to });
export const bridge = (from: Vec3, to: Vec3, width: number): Place => ({ kind: 'bridge', from, to, width });
export const grounded = (original: ResolvedDesign, groundZ = 0): ResolvedDesign => ({ ...original, groundZ });

/** Adds a port driven with one volt at each place, named P1, P2 and so on. */
export function fed(original: ResolvedDesign, ...places: Place[]): ResolvedDesign & { circuitry: Circuitry } {
  const ports = places.map((at, i): Port => ({
    id: `P${i + 1}`,
    name: `P${i + 1}`,
    field: `ports[${i}]`,
    at,
    reversed: false,
    state: 'driven',
    voltage: { re: 1, im: 0 },
    reference: { re: 50, im: 0 },
  }));
  const observation = { theta: 0, phi: 0 };
  return {
    ...original,
    circuitry: { ports, loads: [], network: null, planeWave: null, conductivity: null, observation },
  };
}

/** Scales, then turns about an axis through the origin, then shifts. */
export interface Motion {
  readonly factor: number;
  readonly axis: Vec3;
  readonly angle: number;
  readonly shift: Vec3;
}

export const STILL: Motion = { factor: 1, axis: [0, 0, 1], angle: 0, shift: [0, 0, 0] };

export function turnVector(p: Vec3, { axis, angle }: Motion): Vec3 {
  const k = unit(axis);
  return step(
    step(scale(p, Math.cos(angle)), cross(k, p), Math.sin(angle)),
    k,
    dot(k, p) * (1 - Math.cos(angle)),
  );
}

export const movePoint = (p: Vec3, motion: Motion): Vec3 =>
  add(turnVector(scale(p, motion.factor), motion), motion.shift);

function scaleRegion(region: Region, factor: number): Region {
  const scaled = ([x, y]: Vec2): Vec2 => [x * factor, y * factor];
  if ('operands' in region)
    return { ...region, operands: region.operands.map((r) => scaleRegion(r, factor)) };
  if (region.kind === 'polygon')
    return { ...region, corners: region.corners.map((c) => ({ ...c, at: scaled(c.at) })) };
  if (region.kind === 'ellipse')
    return { ...region, centre: scaled(region.centre), radii: scaled(region.radii) };
  return { ...region, centre: scaled(region.centre), size: scaled(region.size) };
}

function movePlane({ origin, u, v }: Plane, motion: Motion): Plane {
  return { origin: movePoint(origin, motion), u: turnVector(u, motion), v: turnVector(v, motion) };
}

function movePath(path: WirePath, motion: Motion): WirePath {
  if (path.kind === 'polyline')
    return { ...path, points: path.points.map((point) => movePoint(point, motion)) };
  const { factor } = motion;
  return {
    ...path,
    plane: movePlane(path.plane, motion),
    radius: path.radius * factor,
    rise: path.rise * factor,
  };
}

function movePart(part: Part, motion: Motion): Part {
  if (part.kind === 'mesh') throw new Error('Imported meshes are not moved in these tests');
  if (part.kind === 'spheroid') {
    return {
      ...part,
      centre: movePoint(part.centre, motion),
      axis: turnVector(part.axis, motion),
      equatorialRadius: part.equatorialRadius * motion.factor,
      polarRadius: part.polarRadius * motion.factor,
    };
  }
  if (part.kind === 'wire')
    return { ...part, radius: part.radius * motion.factor, path: movePath(part.path, motion) };
  return { ...part, plane: movePlane(part.plane, motion), region: scaleRegion(part.region, motion.factor) };
}

function movePlace(place: Place, motion: Motion): Place {
  if (place.kind === 'curve') return place;
  if (place.kind === 'wire') return { ...place, gap: place.gap === null ? null : place.gap * motion.factor };
  const ends = { from: movePoint(place.from, motion), to: movePoint(place.to, motion) };
  return place.kind === 'strip'
    ? { ...place, ...ends }
    : { ...place, ...ends, width: place.width * motion.factor };
}

export function moved(original: ResolvedDesign, motion: Partial<Motion>): ResolvedDesign {
  const whole = { ...STILL, ...motion };
  const { circuitry, groundZ } = original;
  const ports = circuitry?.ports.map((port) => ({ ...port, at: movePlace(port.at, whole) })) ?? [];
  return {
    ...original,
    parts: original.parts.map((part) => movePart(part, whole)),
    ...(circuitry && { circuitry: { ...circuitry, ports } }),
    ...(groundZ !== undefined && { groundZ: groundZ * whole.factor + whole.shift[2] }),
  };
}
