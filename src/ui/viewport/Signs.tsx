/** Ports, loads and the plane wave, drawn flat over the 3D view so that they stay legible and are never hidden. */
import { useRef, type ReactElement } from 'react';
import type { Circuitry } from '../../design/circuitry.ts';
import type { Site } from '../../geometry/mesh.ts';
import { toDegrees } from '../../math/angles.ts';
import { scale, vertexAt, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { useSize } from '../controls/use-size.ts';
import { inBodyUnits, type Body } from '../surface/body.ts';
import { onScreen } from './camera.ts';
import {
  gapSigns,
  halfOfLabel,
  placeLabels,
  pointsAlong,
  waveSign,
  type GapSign,
  type LabelPlace,
  type LabelWish,
  type WaveSign,
} from './sign-layout.ts';

type Project = (point: Vec3) => Vec2;

/** Half the length and width of a gap's mark, in pixels. */
const [LONG, WIDE] = [12.5, 6.5];

function headingOf(from: Vec2, to: Vec2): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

function GapMark({ sign, at, heading }: { sign: GapSign; at: Vec2; heading: number }): ReactElement {
  const [x, y] = [Math.cos(heading), Math.sin(heading)].map((part) => (LONG - WIDE) * part);
  const isRound = sign.kind !== 'load' && sign.kind !== 'terminated';
  return (
    <g className="gap-sign" data-kind={sign.kind} transform={`translate(${at.join()})`}>
      <rect
        x={-LONG}
        y={-WIDE}
        width={2 * LONG}
        height={2 * WIDE}
        rx={isRound ? WIDE : 1}
        transform={`rotate(${toDegrees(heading)})`}
      />
      <path d={`M${x - 3.5},${y}h7M${x},${y - 3.5}v7M${-x - 3},${-y}h6`} />
    </g>
  );
}

/** Lines from the marks to those of their labels that stand off from them. */
export function Leaders({
  marks,
  places,
}: {
  marks: readonly LabelWish[];
  places: readonly LabelPlace[];
}): ReactElement {
  const lines = places.map(({ leader }, index) =>
    leader ? `M${marks[index].at.join()}L${leader.join()}` : '',
  );
  return <path className="sign-leader" d={lines.join('')} />;
}

interface Stage {
  project: Project;
  middle: Vec2;
  rem: number;
}

function Gaps({
  signs,
  wires,
  project,
  middle,
  rem,
}: Stage & { signs: readonly GapSign[]; wires: readonly Vec2[] }): ReactElement {
  const marks = signs.map((sign) => {
    const [from, to] = [project(sign.from), project(sign.to)];
    const heading = headingOf(from, to);
    const [x, y] = [Math.cos(heading), Math.sin(heading)].map(
      (part) => WIDE + (LONG - WIDE) * Math.abs(part),
    );
    return {
      sign,
      heading,
      at: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2] as const,
      markHalf: [x, y] as const,
      half: halfOfLabel(`${sign.name} ${sign.note}`.trim(), rem),
    };
  });
  const places = placeLabels(marks, middle, wires);
  return (
    <>
      <Leaders marks={marks} places={places} />
      {marks.map(({ sign, at, heading }, index) => (
        <GapMark key={index} sign={sign} at={at} heading={heading} />
      ))}
      {places.map(({ at: [x, y] }, index) => (
        <text key={index} x={x} y={y}>
          <tspan className="sign-name">{signs[index].name}</tspan> {signs[index].note}
        </text>
      ))}
    </>
  );
}

/** A line through the points, with a head at the last. */
function arrowPath(points: readonly Vec2[]): string {
  const [before, tip] = points.slice(-2);
  const heading = headingOf(before, tip);
  const [left, right] = [-0.5, 0.5].map(
    (turn) => `${tip[0] - 8 * Math.cos(heading + turn)},${tip[1] - 8 * Math.sin(heading + turn)}`,
  );
  return `M${points.join('L')}M${left}L${tip.join()}L${right}`;
}

function Wave({ sign, project, middle, rem }: Stage & { sign: WaveSign }): ReactElement {
  const [ray, trace] = [sign.ray.map(project), sign.trace.map(project)];
  const [x, y] = [0, 1].map((axis) =>
    Math.max(2, ...trace.map((point) => Math.abs(point[axis] - ray[0][axis]))),
  );
  const labels = ['E', 'plane wave'];
  const places = placeLabels(
    [
      { at: trace[trace.length - 1], markHalf: [4, 4], half: halfOfLabel(labels[0], rem) },
      { at: ray[0], markHalf: [x, y], half: halfOfLabel(labels[1], rem) },
    ],
    middle,
  );
  return (
    <g className="wave-sign">
      <path d={arrowPath(ray)} />
      <path className="wave-field" d={arrowPath(trace)} />
      {labels.map((label, index) => (
        <text key={label} x={places[index].at[0]} y={places[index].at[1]}>
          {label}
        </text>
      ))}
    </g>
  );
}

interface SignsProps {
  body: Body;
  /** How much the body is shrunk in the view. */
  bodyScale: number;
  circuitry: Circuitry;
  sites: readonly Site[] | undefined;
  cameraToWorld: readonly number[];
}

export function Signs({ body, bodyScale, circuitry, sites, cameraToWorld }: SignsProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const { width, height, rem } = size ?? { width: 0, height: 0, rem: 0 };
  const middle: Vec2 = [width / 2, height / 2];
  const project: Project = (point) => onScreen(point, cameraToWorld, width, height);
  const projectMetres: Project = (point) =>
    project(
      vertexAt(
        inBodyUnits(body, point).map((part) => bodyScale * part),
        0,
      ),
    );
  const onWires = body.wires.map(
    ({ ends }) => ends.map((end) => project(scale(end, bodyScale))) as [Vec2, Vec2],
  );
  return (
    <div ref={host} className="fills signs dims">
      {size && (
        <svg className="signs" role="group" aria-label="Ports, loads and sources">
          <Gaps
            signs={gapSigns(circuitry, sites ?? [])}
            wires={pointsAlong(onWires, middle)}
            project={projectMetres}
            middle={middle}
            rem={rem}
          />
          {circuitry.planeWave && (
            <Wave
              sign={waveSign(circuitry.planeWave, bodyScale < 1 ? null : body.positions)}
              project={project}
              middle={middle}
              rem={rem}
            />
          )}
        </svg>
      )}
    </div>
  );
}
