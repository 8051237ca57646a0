/** Wires that overlap or pass close to each other. NEC joins only the ends of segments, however near the rest. */
import { placeName } from '../../geometry/messages.ts';
import { WIDTH_PER_RADIUS } from '../../geometry/wires/conductors.ts';
import { distance, lerp, nearestFractions, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import type { Run } from './runs.ts';
import { segmentName, type Node, type Segment } from './segments.ts';
import { valueOf } from './wires.ts';

/** In radians. Wires that part at less than this stay within each other's ribbons for a long way. */
const NARROW_ANGLE = 0.15;
/** In radii. The mesher may refuse a shorter piece of an ordinary wire. */
const STUBBY = 9;

interface Leg {
  readonly run: Run;
  readonly joints: readonly (readonly Node[])[];
  readonly ends: readonly Vec3[];
  readonly middle: Vec3;
  readonly radius: number;
  /** Of a ball that holds its ribbon. */
  readonly reach: number;
}

/** Copies of a cell of a grid share their borders. Of segments between the same two joints, one is kept. */
export function withoutRepeats(
  segments: readonly Segment[],
  isUsed: (segment: Segment) => boolean,
  notes: string[],
): Segment[] {
  const ids = new Map<readonly Node[], number>();
  const idOf = ({ joint }: Node): number => ids.get(joint) ?? ids.set(joint, ids.size).size - 1;
  const kept = new Map<string, Segment>();
  const repeats: Segment[] = [];
  for (const segment of segments) {
    const key = segment.ends
      .map(idOf)
      .sort((a, b) => a - b)
      .join();
    const twin = kept.get(key);
    if (!twin) kept.set(key, segment);
    else if (isUsed(segment) || isUsed(twin)) {
      throw segment.wire.card.fault(
        `${segmentName(segment)} lies on ${segmentName(twin)} of line ${twin.wire.card.line}, and shorts its source, load or line`,
      );
    } else repeats.push(segment);
  }
  if (repeats.length > 0) {
    notes.push(
      repeats[0].wire.card.says(
        `${segmentName(repeats[0])} lies on an earlier segment. Such repeats count once; there are ${repeats.length}.`,
      ),
    );
  }
  return [...kept.values()];
}

function legsOf(run: Run): Leg[] {
  const radius = run.segments[0].radius.value;
  return run.corners.slice(1).map((corner, i) => {
    const corners = [run.corners[i], corner];
    const ends = corners.map(({ point }) => valueOf(point));
    const reach = distance(ends[0], ends[1]) / 2 + WIDTH_PER_RADIUS * radius;
    return {
      run,
      joints: corners.map(({ node }) => node.joint),
      ends,
      middle: lerp(ends[0], ends[1], 0.5),
      radius,
      reach,
    };
  });
}

/** The runs that the mesher would join to others or refuse as too close or short, were they not to join at their points only. */
export function crowdedRuns(runs: readonly Run[], notes: string[]): Set<Run> {
  const legs = runs.flatMap(legsOf);
  const neighbours = new Map<readonly Node[], Set<readonly Node[]>>();
  for (const { joints } of legs) {
    joints.forEach((joint, end) =>
      neighbours.set(joint, (neighbours.get(joint) ?? new Set()).add(joints[1 - end])),
    );
  }
  const isStubby = ({ ends, radius }: Leg): boolean => distance(ends[0], ends[1]) < STUBBY * radius;
  const crowded = new Set(legs.filter(isStubby).map(({ run }) => run));
  let touch: string | undefined;
  legs.forEach((leg, i) => {
    for (let j = 0; j < i; j++) {
      const other = legs[j];
      if (distance(leg.middle, other.middle) > leg.reach + other.reach) continue;
      const shared = leg.joints.find((joint) => other.joints.includes(joint));
      if (shared) {
        const [a, b] = [leg, other].map(({ joints, ends }) => {
          const end = joints.indexOf(shared);
          return unit(subtract(ends[1 - end], ends[end]));
        });
        if (distance(a, b) < NARROW_ANGLE) crowded.add(leg.run).add(other.run);
        continue;
      }
      const [s, t] = nearestFractions(leg.ends[0], leg.ends[1], other.ends[0], other.ends[1]);
      const at = lerp(leg.ends[0], leg.ends[1], s);
      const apart = distance(at, lerp(other.ends[0], other.ends[1], t)) / (leg.radius + other.radius);
      if (apart > 0.55 * WIDTH_PER_RADIUS) continue;
      crowded.add(leg.run).add(other.run);
      const areLinked = leg.joints.some((joint) =>
        other.joints.some((end) => neighbours.get(joint)?.has(end)),
      );
      if (apart >= 1 || areLinked || leg.run === other.run) continue;
      touch ??= leg.run.segments[0].wire.card.says(
        `the wire touches that of line ${other.run.segments[0].wire.card.line} at ${placeName(at)}, where their segments ` +
          'have no common end. As in NEC-2, no current passes at such a place.',
      );
    }
  });
  if (touch) notes.push(touch);
  return crowded;
}
