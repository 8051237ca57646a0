/** Feeds at the free rims of sheets: a gap across a narrow strip, a notch in a wide one, or a pad. */
import type { Rim } from '../../editing/ports/couplers.ts';
import { encloses, isClosed, lengthOf, type Curve } from '../../geometry/shapes/curve.ts';
import type { Panel } from '../../geometry/shapes/panel.ts';
import { distance, scale, type Vec3 } from '../../math/vec3.ts';
import { isClear } from './obstacles.ts';
import { inFrame, metalAt, rimFrame, type RimFrame } from './rim.ts';
import {
  neatLength,
  pointName,
  stepsAlong,
  type Coupling,
  type Cut,
  type FeedSite,
  type Recipe,
} from './site.ts';
import type { Setting } from './wire-sites.ts';

/** Short enough that a coupler has no resonance of its own near the band, and leaves the body's modes alone. */
const NOTCH = { inWavelengths: 1 / 12, ofBody: 1 / 6, ofWidth: 0.35, depthPerGap: 7 };
const PAD = { inWavelengths: 1 / 8, ofBody: 1 / 5, lengthPerDepth: 4, lengthPerGap: 10 };
const SAMPLE_OFFSETS = [-1, -2 / 3, -1 / 3, 0, 1 / 3, 2 / 3, 1];

interface Plan {
  readonly title: string;
  readonly at: Vec3;
  readonly direction: Vec3;
  readonly cuts: readonly Extract<Cut, { kind: 'sheet' }>[];
  /** To be kept between the cuts and any obstacle. */
  readonly margin: number;
  /** Half the footprint's length along the rim, and its depth. */
  readonly extent: readonly [number, number];
  readonly recipe: (rim: Rim) => Recipe;
}

function cutOf(
  frame: RimFrame,
  from: readonly [number, number],
  to: readonly [number, number],
  across: Vec3,
  weights: readonly [number, number] = [1, 1],
): Plan['cuts'][number] {
  return { kind: 'sheet', from: inFrame(frame, ...from), to: inFrame(frame, ...to), across, weights };
}

/**
 * How far a cutter must reach past the rim, or null unless the rim stays within `slack` of straight over
 * ±`half`, with metal behind it to `depth`.
 */
function overshootFor(
  frame: RimFrame,
  half: number,
  depth: number,
  slack: number,
  { scale: sizes }: Setting,
): number | null {
  let [bulge, clearance] = [0, Infinity];
  for (const share of SAMPLE_OFFSETS) {
    const metal = metalAt(frame, share * half, depth, sizes.tolerance);
    if (!metal || Math.abs(metal.near) > slack) return null;
    bulge = Math.max(bulge, -metal.near);
    clearance = Math.min(clearance, metal.clearance - metal.near);
  }
  const overshoot = neatLength(Math.min(bulge + slack, (bulge + clearance) / 2), sizes);
  return overshoot > bulge + sizes.tolerance ? overshoot : null;
}

function stripPlan(frame: RimFrame, width: number, { scale: sizes }: Setting): Plan | null {
  const gap = neatLength(Math.min(width / 2, sizes.wavelength / 100), sizes);
  const isEven = [-gap, -gap / 2, gap / 2, gap].every((offset) => {
    const metal = metalAt(frame, offset, width / 2, sizes.tolerance);
    return metal && Math.abs(metal.near) < width / 2 && Math.abs(metal.far - width) < width / 2;
  });
  if (!isEven) return null;
  const [from, to] = [-gap / 2, gap / 2].map((offset) => inFrame(frame, offset, width / 2));
  return {
    title: 'Gap across',
    at: inFrame(frame, 0, width / 2),
    direction: frame.along,
    cuts: [cutOf(frame, [0, 0], [0, width], frame.along)],
    margin: 0.75 * gap,
    extent: [gap, width],
    recipe: ({ parts: [part] }) => ({ form: 'strip gap', site: { kind: 'strip', part, from, to } }),
  };
}

/** The voltage along a short slit falls evenly from its bridge to its closed end. */
function inductivePlan(frame: RimFrame, setting: Setting): Plan | null {
  const { scale: sizes } = setting;
  const width = metalAt(frame, 0, 10 * sizes.tolerance, sizes.tolerance)?.far;
  if (width === undefined) return null;
  const deepest = Math.min(NOTCH.inWavelengths * sizes.wavelength, NOTCH.ofBody * sizes.size);
  const strip = width <= deepest ? stripPlan(frame, width, setting) : null;
  if (strip) return strip;
  const depth = neatLength(Math.min(deepest, NOTCH.ofWidth * width), sizes);
  const gap = neatLength(depth / NOTCH.depthPerGap, sizes);
  // A much smaller notch hardly couples, and its cells would crowd the mesh.
  if (depth < deepest / 5) return null;
  const overshoot = overshootFor(frame, 2 * gap, depth + 2 * gap, 0.4 * gap, setting);
  if (overshoot === null) return null;
  return {
    title: 'Notch in',
    at: inFrame(frame, 0, gap),
    direction: frame.along,
    cuts: [
      cutOf(frame, [0, 0], [0, gap], frame.along),
      cutOf(frame, [0, gap], [0, depth], frame.along, [1, 0]),
    ],
    margin: 2 * gap,
    extent: [gap / 2, depth],
    recipe: (rim) => ({ form: 'notch', rim, depth, gap, overshoot }),
  };
}

/** The pad is all at one voltage, so its port carries the current that charges it. */
function capacitivePlan(frame: RimFrame, setting: Setting): Plan | null {
  const { scale: sizes } = setting;
  const longest = Math.min(PAD.inWavelengths * sizes.wavelength, PAD.ofBody * sizes.size);
  for (const share of [1, 0.5, 0.25]) {
    const length = neatLength(share * longest, sizes);
    const [depth, gap] = [PAD.lengthPerDepth, PAD.lengthPerGap].map((ratio) =>
      neatLength(length / ratio, sizes),
    );
    const overshoot = overshootFor(frame, length / 2 + 2 * gap, 2 * (depth + gap), 0.45 * depth, setting);
    if (overshoot === null) continue;
    const [half, middle, outward] = [(length + gap) / 2, depth + gap / 2, scale(frame.inward, -1)];
    return {
      title: 'Pad in',
      at: inFrame(frame, 0, middle),
      direction: outward,
      cuts: [
        cutOf(frame, [-half, -overshoot], [-half, middle], frame.along),
        cutOf(frame, [-half, middle], [half, middle], outward),
        cutOf(frame, [half, -overshoot], [half, middle], scale(frame.along, -1)),
      ],
      margin: depth,
      extent: [length / 2 + gap, depth + gap],
      recipe: (rim) => ({ form: 'pad', rim, length, depth, gap, overshoot }),
    };
  }
  return null;
}

function siteAt(
  panel: Panel,
  curve: Curve,
  t: number,
  coupling: Coupling,
  setting: Setting,
): FeedSite | null {
  const { design, obstacles, scale: sizes } = setting;
  const frame = rimFrame(panel, curve, t);
  const plan = (coupling === 'inductive' ? inductivePlan : capacitivePlan)(frame, setting);
  if (!plan?.cuts.every(({ from, to }) => isClear(obstacles, from, to, plan.margin))) return null;
  const [half, depth] = plan.extent;
  const footprint = SAMPLE_OFFSETS.flatMap((share) =>
    [0.01, 0.25, 0.5, 0.75, 0.99].map((down) => inFrame(frame, 0.99 * share * half, down * depth)),
  );
  const sheets = panel.sheets.filter(({ outline }) =>
    footprint.some((point) => encloses(outline, panel.normal, point)),
  );
  if (sheets.length === 0) return null;
  const { origin, along, inward } = frame;
  const parts = sheets.map(({ part }) => design.parts.indexOf(part));
  const recipe = plan.recipe({ parts, origin, along, inward });
  const place = pointName(recipe.form === 'strip gap' ? plan.at : frame.origin, sizes);
  return {
    key: `${recipe.form} ${place}`,
    form: recipe.form,
    description: `${plan.title} ${sheets[0].part.name} at ${place}`,
    at: plan.at,
    direction: plan.direction,
    recipe,
    cuts: plan.cuts,
    room: { centre: inFrame(frame, 0, depth / 2), radius: Math.hypot(half, depth / 2) + plan.margin / 2 },
  };
}

export function rimSites(coupling: Coupling, setting: Setting): FeedSite[] {
  const sites = setting.panels.flatMap((panel) =>
    panel.outline.flatMap((curve) => {
      const count = stepsAlong(lengthOf(curve), setting.spacing, isClosed(curve));
      // The joints between the arcs of a smooth rim are as good as any other point.
      const first = curve.kind === 'arc' ? 0 : 1;
      return Array.from(
        { length: count - first },
        (_, i) => siteAt(panel, curve, (i + first) / count, coupling, setting) ?? [],
      ).flat();
    }),
  );
  // A strip is met from both its rims.
  const isRepeat = (site: FeedSite, other: FeedSite): boolean =>
    site.key === other.key ||
    (site.form === 'strip gap' &&
      other.form === site.form &&
      distance(site.at, other.at) < setting.spacing / 4);
  return sites.filter((site, i) => !sites.slice(0, i).some((other) => isRepeat(site, other)));
}
