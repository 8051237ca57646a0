/** Gathers segments into the design's wires, and finds the place of a gap on them. */
import { times, type Formula } from '../../design/formula/formula.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import { sum } from '../../math/scalars.ts';
import { distance } from '../../math/vec3.ts';
import { expressionOf, tidy } from './operations.ts';
import { isStraight, joinedPoint, type Node, type Segment } from './segments.ts';
import { distanceBetween, valueOf, type Point } from './wires.ts';

/**
 * NEC spreads a voltage over a segment Δ and takes the current at its middle, a mean distance of Δ/4 from the field.
 * A gap g takes the mean current, at a mean distance of g/3. So the two have the same susceptance at g = ¾Δ.
 */
export const GAP_SHARE = 0.75;
/** On a shorter segment, the margin between the gap and an end or bend would be a sliver, so the gap takes it all. */
const LEAST_RADII_FOR_MARGIN = 16;

/** Segments in a row of one wire, radius and metal. */
export interface Run {
  readonly id: string;
  readonly name: string;
  readonly segments: readonly Segment[];
  /** Its ends, bends and joints. */
  readonly corners: readonly { readonly node: Node; readonly point: Point }[];
}

/** Where a segment lies on its run, once the ends are joined. */
interface Position {
  readonly run: Run;
  /** The index of the corner before it. */
  readonly leg: number;
  /** As shares of the run's length. */
  readonly from: number;
  readonly to: number;
  /** The run's length over the leg's. */
  readonly legs: number;
}

function positionsOn(run: Run): Position[] {
  const { segments, corners } = run;
  const { shares } = segments[0].wire;
  const lengths = corners.slice(1).map(({ point }, i) => distance(valueOf(corners[i].point), valueOf(point)));
  const total = sum(lengths);
  let [leg, before] = [0, 0];
  return segments.map(({ ends }) => {
    if (ends[0] === corners[leg + 1].node) before += lengths[leg++];
    const [first, last] = [leg, leg + 1].map((corner) => shares[corners[corner].node.index]);
    const [from, to] = ends.map(
      ({ index }) => (before + (lengths[leg] * (shares[index] - first)) / (last - first)) / total,
    );
    return { run, leg, from, to, legs: total / lengths[leg] };
  });
}

export class Runs {
  readonly all: readonly Run[];
  private readonly positions: Map<Segment, Position> = new Map();

  constructor(
    segments: readonly Segment[],
    conductivities: ReadonlyMap<Segment, Formula>,
    hasGround: boolean,
  ) {
    const rows: Segment[][] = [];
    segments.forEach((segment, i) => {
      const last = segments[i - 1];
      const continues =
        last?.ends[1] === segment.ends[0] &&
        last.radius === segment.radius &&
        conductivities.get(last)?.value === conductivities.get(segment)?.value;
      if (continues) rows[rows.length - 1].push(segment);
      else rows.push([segment]);
    });
    const uses = new Map<number, number>();
    this.all = rows.map((row): Run => {
      const { wire } = row[0];
      const use = (uses.get(wire.tag) ?? 0) + 1;
      uses.set(wire.tag, use);
      const corners = [row[0].ends[0], ...row.map(({ ends }) => ends[1])]
        .filter((node, i) => i === 0 || i === row.length || !isStraight(wire) || node.joint.length > 1)
        .map((node) => ({ node, point: joinedPoint(node, hasGround) }));
      const [id, name] =
        use === 1
          ? [`tag${wire.tag}`, `Wire ${wire.tag}`]
          : [`tag${wire.tag}-${use}`, `Wire ${wire.tag} (${use})`];
      return { id, name, segments: row, corners };
    });
    for (const run of this.all)
      positionsOn(run).forEach((position, i) => this.positions.set(run.segments[i], position));
  }

  runOf(segment: Segment): Run | undefined {
    return this.positions.get(segment)?.run;
  }

  /** In metres, from the start of one segment to the end of another on its run. */
  lengthOver(first: Segment, last: Segment): Formula {
    const { run, leg, from, legs } = this.positions.get(first)!;
    const legLength = distanceBetween(run.corners[leg].point, run.corners[leg + 1].point);
    return times(legLength, (this.positions.get(last)!.to - from) * legs);
  }

  placeOver(first: Segment, last: Segment, perMetre: number): PlaceDocument {
    const { run, from } = this.positions.get(first)!;
    const isCramped = ({ ends, length, radius }: Segment): boolean =>
      length < LEAST_RADII_FOR_MARGIN * radius.value && run.corners.some(({ node }) => ends.includes(node));
    const count = last.ends[1].index - first.ends[0].index;
    const share = isCramped(first) || isCramped(last) ? 1 : 1 - (1 - GAP_SHARE) / count;
    return {
      kind: 'wire',
      part: run.id,
      along: tidy((from + this.positions.get(last)!.to) / 2),
      gap: expressionOf(times(this.lengthOver(first, last), share * perMetre)),
    };
  }
}
