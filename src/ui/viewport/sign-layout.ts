/** What marks each port, load and plane wave, and where the marks' labels go on screen. */
import type { Circuitry, PlaneWave, Port } from '../../design/circuitry.ts';
import type { Site } from '../../geometry/mesh.ts';
import { toDegrees } from '../../math/angles.ts';
import { magnitude, phase } from '../../math/complex.ts';
import { fixed } from '../../math/format.ts';
import { bestOf, steps, sum } from '../../math/scalars.ts';
import { blend, cross, dot, vertexAt, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { wire, type Connection } from '../../solver/network/connections.ts';

export interface GapSign {
  readonly name: string;
  readonly kind: Port['state'] | 'load';
  /** Follows the name: a state, or a phase where several ports are driven. */
  readonly note: string;
  /** In metres. Positive current leaves the gap at `to`, which is the + terminal of a source. */
  readonly from: Vec3;
  readonly to: Vec3;
}

export function gapSigns(circuitry: Circuitry, sites: readonly Pick<Site, 'from' | 'to'>[]): GapSign[] {
  const { ports, loads, planeWave } = circuitry;
  if (sites.length !== ports.length + loads.length) return [];
  const connections = wire(circuitry, planeWave !== null).nodes.map(({ connection }) => connection);
  const sourceCount = connections.filter((connection) => connection === 'driven').length;
  const describe = ({ voltage }: Port, kind: Connection): Pick<GapSign, 'kind' | 'note'> => {
    if (kind === 'networked') return { kind: 'driven', note: 'network' };
    if (kind !== 'driven') return { kind, note: kind };
    return { kind, note: sourceCount > 1 ? `∠ ${fixed(toDegrees(phase(voltage)), 0)}°` : '' };
  };
  return [
    ...ports.map((port, index) => ({ name: port.name, ...describe(port, connections[index]) })),
    ...loads.map(({ name }) => ({ name, kind: 'load' as const, note: '' })),
  ].map((sign, index) => ({ ...sign, from: sites[index].from, to: sites[index].to }));
}

export interface LabelWish {
  readonly at: Vec2;
  /** Half the width and height of the label, and then of its mark. */
  readonly half: Vec2;
  readonly markHalf: Vec2;
}

const LETTER_WIDTH_REM = 0.58;

export function halfOfLabel(label: string, rem: number): Vec2 {
  return [(label.length * LETTER_WIDTH_REM * rem) / 2, 0.62 * rem];
}

interface ScreenRectangle {
  readonly at: Vec2;
  readonly half: Vec2;
}

function overlap(a: ScreenRectangle, b: ScreenRectangle): number {
  const [x, y] = [0, 1].map((axis) => a.half[axis] + b.half[axis] - Math.abs(a.at[axis] - b.at[axis]));
  return Math.max(0, x) * Math.max(0, y);
}

const SIDES: readonly Vec2[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];
/** From a mark to its label, in pixels. A label that cannot stand next to its mark gets a leader. */
const GAPS: readonly number[] = [3, 16, 32, 52];
/** A point of a wire counts as this far across. */
const WIRE_HALF: Vec2 = [3, 3];

export interface LabelPlace {
  readonly at: Vec2;
  /** Where a line from the mark ends, for a label that stands off from it. */
  readonly leader?: Vec2;
}

/**
 * Each label beside its mark, clear of the others and of the wires, in the view, and outward from `middle`.
 * @param wires Points along the wires, a few pixels apart.
 */
export function placeLabels(
  wishes: readonly LabelWish[],
  middle: Vec2,
  wires: readonly Vec2[] = [],
): LabelPlace[] {
  const taken: ScreenRectangle[] = wishes.map(({ at, markHalf }) => ({ at, half: markHalf }));
  return wishes.map(({ at, half, markHalf }) => {
    const outward = Math.atan2(at[1] - middle[1], at[0] - middle[0] + 1);
    const reach: ScreenRectangle = {
      at,
      half: [0, 1].map((axis) => markHalf[axis] + 2 * half[axis] + Math.max(...GAPS)) as [number, number],
    };
    const near = wires
      .map((point) => ({ at: point, half: WIRE_HALF }))
      .filter((piece) => overlap(piece, reach) > 0);
    const options = GAPS.flatMap((gap) =>
      SIDES.map((side) => {
        const offBy = (room: Vec2): Vec2 =>
          [0, 1].map((axis) => at[axis] + side[axis] * (markHalf[axis] + gap + room[axis])) as [
            number,
            number,
          ];
        const box: ScreenRectangle = { at: offBy(half), half };
        const isInView = [0, 1].every(
          (axis) => Math.abs(box.at[axis] - middle[axis]) + half[axis] <= middle[axis],
        );
        // Text over text cannot be read at all, while text over a wire only hides it.
        const hidden =
          20 * sum(taken.map((other) => overlap(box, other))) + sum(near.map((piece) => overlap(box, piece)));
        const awkward =
          gap / 4 + Math.abs(side[0] * side[1]) - Math.cos(Math.atan2(side[1], side[0]) - outward);
        return {
          box,
          leader: gap > GAPS[0] ? offBy([0, 0]) : undefined,
          cost: hidden + awkward + (isInView ? 0 : 1e6),
        };
      }),
    );
    const { box, leader } = bestOf(options, ({ cost }) => -cost);
    taken.push(box);
    return { at: box.at, leader };
  });
}

/** Points along lines on screen, for `placeLabels`. */
export function pointsAlong(lines: readonly (readonly [Vec2, Vec2])[], middle: Vec2): Vec2[] {
  return lines.flatMap(([from, to]) => {
    const pixels = Math.min(Math.hypot(to[0] - from[0], to[1] - from[1]), 2 * middle[0]);
    return steps(0, 1, Math.ceil(pixels / (2 * WIRE_HALF[0])) || 1).map((t): Vec2 => [
      from[0] + t * (to[0] - from[0]),
      from[1] + t * (to[1] - from[1]),
    ]);
  });
}

export interface WaveSign {
  /** The wave travels from the first to the second. */
  readonly ray: readonly [Vec3, Vec3];
  /** The tip of E through most of a period, about the start of the ray. */
  readonly trace: readonly Vec3[];
}

/** In the body's units. */
const CLEARANCE = 0.14;
const RAY_LENGTH = 0.5;
const TRACE_RADIUS = 0.24;
/** Most of a period, in steps of 15°. */
const [TRACE_STEPS, TRACE_STEP] = [22, Math.PI / 12];

/** It stands just clear of the `positions` of a body, or with none of a pattern, which has unit radius. */
export function waveSign(
  { direction: { theta, phi }, field }: PlaneWave,
  positions: Float32Array | null,
): WaveSign {
  const outward: Vec3 = [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
  const alongPhi: Vec3 = [-Math.sin(phi), Math.cos(phi), 0];
  const axes = [outward, cross(alongPhi, outward), alongPhi];
  let front = positions ? 0 : 1;
  for (let vertex = 0; positions && vertex < positions.length / 3; vertex++) {
    front = Math.max(front, dot(vertexAt(positions, vertex), outward));
  }
  const [head, tail] = [front + CLEARANCE, front + CLEARANCE + RAY_LENGTH];
  const size = Math.hypot(...field.map(magnitude)) || 1;
  // Ending just short of a crest, the trace's arrowhead gives the sense of rotation, or the line of E.
  const crest = -phase(magnitude(field[0]) >= magnitude(field[1]) ? field[0] : field[1]);
  const trace = Array.from({ length: TRACE_STEPS }, (_, step) => {
    const angle = crest + 2 * Math.PI - (TRACE_STEPS - step) * TRACE_STEP;
    const [a, b] = field.map(
      ({ re, im }) => (TRACE_RADIUS * (re * Math.cos(angle) - im * Math.sin(angle))) / size,
    );
    return blend(axes, [tail, a, b]);
  });
  return { ray: [blend(axes, [tail, 0, 0]), blend(axes, [head, 0, 0])], trace };
}
