/** Gaps in wires, and short stubs that stand on them. */
import type { ResolvedDesign, WirePart } from '../../design/resolved.ts';
import { isOnPanel, type Panel } from '../../geometry/shapes/panel.ts';
import { pathOf, type Path } from '../../geometry/shapes/path.ts';
import { WIDTH_PER_RADIUS } from '../../geometry/wires/conductors.ts';
import { rounded } from '../../math/format.ts';
import { norm, perpendicular, reject, scale, step, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { isClear, type Obstacle } from './obstacles.ts';
import { neatLength, stepsAlong, type Coupling, type Cut, type FeedSite, type Scale } from './site.ts';

export interface Setting {
  readonly design: ResolvedDesign;
  readonly panels: readonly Panel[];
  readonly obstacles: readonly Obstacle[];
  readonly scale: Scale;
  /** Between neighbouring sites. */
  readonly spacing: number;
  /** Of the body's bounding box. */
  readonly centre: Vec3;
}

/** The length of the mesher's default gap. */
const GAP_IN_RADII = 10;
const STUB_IN_WAVELENGTHS = 1 / 20;
const LEAST_STUB_IN_RADII = 16;

function tangentOf(path: Path, along: number): Vec3 {
  const nudge = 1e-5 * path.length;
  return unit(subtract(path.pointAt(along + nudge), path.pointAt(along - nudge)));
}

function cutAt(part: WirePart, path: Path, along: number, sign: number = 1): Cut {
  // The ribbon's chords stray from a curved axis by up to a hundredth of its radius.
  const reach = 0.75 * WIDTH_PER_RADIUS * part.radius + (path.curvature > 0 ? 0.012 / path.curvature : 0);
  return { kind: 'wire', at: path.pointAt(along), across: scale(tangentOf(path, along), sign), reach };
}

/** Distances along the path, none of them at a bend or an end. */
function stationsOn({ length, corners, isClosed }: Path, spacing: number): number[] {
  if (corners.length === 0) {
    const count = stepsAlong(length, spacing, true);
    return Array.from({ length: count }, (_, i) => (length * i) / count);
  }
  const stops = isClosed ? [...corners, length] : corners;
  return stops.slice(1).flatMap((to, leg) => {
    const [from, count] = [stops[leg], stepsAlong(to - stops[leg], spacing, false)];
    return Array.from({ length: count - 1 }, (_, i) => from + ((to - from) * (i + 1)) / count);
  });
}

function whereOn(part: WirePart, path: Path, share: number): string {
  if (path.corners.length === 0) return `${part.name} at ${rounded(360 * share, 4)}°`;
  return `${part.name} at ${rounded(100 * share, 3)} %`;
}

function gapSites(part: WirePart, index: number, path: Path, setting: Setting): FeedSite[] {
  const { design, panels, scale: sizes, spacing } = setting;
  const gap = Math.min(GAP_IN_RADII * part.radius, 0.1 * path.length);
  const siteAt = (along: number, middle: number): FeedSite => {
    const share = rounded(along / path.length, 6);
    const at = path.pointAt(middle);
    return {
      key: `gap ${part.id} ${share}`,
      form: 'wire gap',
      description: `Gap in ${whereOn(part, path, share)}`,
      at,
      direction: tangentOf(path, middle),
      recipe: { form: 'wire gap', site: { kind: 'wire', part: index, along: share } },
      cuts: [cutAt(part, path, middle)],
      room: { centre: at, radius: gap },
    };
  };
  const isFoot = (point: Vec3): boolean =>
    (design.groundZ !== undefined && point[2] <= design.groundZ + sizes.tolerance) ||
    panels.some((panel) => isOnPanel(panel, point, sizes.tolerance));
  const feet = (path.isClosed ? [] : [0, path.length])
    .filter((along) => isFoot(path.pointAt(along)))
    .map((along) => siteAt(along, Math.abs(along - gap / 4)));
  const inner = stationsOn(path, spacing)
    .filter((along) => path.isClosed || Math.min(along, path.length - along) > gap)
    .map((along) => siteAt(along, along));
  const others = setting.obstacles.filter(({ wire }) => wire !== index);
  const gaps = others.filter(({ wire, radius }) => wire === undefined && radius > 0);
  return [
    ...feet.filter(({ at }) => isClear(gaps, at, at, gap / 2)),
    ...inner.filter(({ at }) => isClear(others, at, at, gap / 2)),
  ];
}

/** Away from the middle of the body, or of the wire's curve. */
function stubDirection(path: Path, along: number, centre: Vec3): Vec3 {
  if (path.curvature > 0) return path.outwardAt(along);
  const tangent = tangentOf(path, along);
  const outward = reject(subtract(path.pointAt(along), centre), tangent);
  return norm(outward) > 0.02 * path.length ? unit(outward) : perpendicular(tangent);
}

/** A short stub holds about as much charge as the same length of the wire that it stands on. */
function stubSites(part: WirePart, index: number, path: Path, setting: Setting): FeedSite[] {
  const { design, scale: sizes, spacing, centre } = setting;
  const wished = Math.min(STUB_IN_WAVELENGTHS * sizes.wavelength, sizes.size / 8);
  const length = neatLength(Math.max(wished, LEAST_STUB_IN_RADII * part.radius), sizes);
  const others = setting.obstacles.filter(({ wire }) => wire !== index);
  return stationsOn(path, spacing).flatMap((along): FeedSite[] => {
    if (!path.isClosed && Math.min(along, path.length - along) < 0.55 * length) return [];
    const [at, direction] = [path.pointAt(along), stubDirection(path, along, centre)];
    const tip = step(at, direction, length);
    const margin = 6 * part.radius;
    if (tip[2] < (design.groundZ ?? -Infinity) + margin || !isClear(others, at, tip, margin)) return [];
    const share = rounded(along / path.length, 12);
    return [
      {
        key: `stub ${part.id} ${rounded(share, 6)}`,
        form: 'stub',
        description: `Stub on ${whereOn(part, path, share)}`,
        at,
        direction,
        recipe: { form: 'stub', part: index, foot: at, direction, length },
        cuts: [cutAt(part, path, along - length / 2), cutAt(part, path, along + length / 2, -1)],
        room: { centre: at, radius: length / 2 },
      },
    ];
  });
}

export function wireSites(coupling: Coupling, setting: Setting): FeedSite[] {
  return setting.design.parts.flatMap((part, index) => {
    if (part.kind !== 'wire') return [];
    const path = pathOf(part.path, setting.scale.tolerance);
    return (coupling === 'inductive' ? gapSites : stubSites)(part, index, path, setting);
  });
}
