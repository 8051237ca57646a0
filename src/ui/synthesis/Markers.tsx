/** Proposed feeds and loads, drawn flat over the 3D view so that they are never hidden. */
import type { ReactElement } from 'react';
import { toDegrees } from '../../math/angles.ts';
import { step, type Vec2, type Vec3 } from '../../math/vec3.ts';
import type { SiteMark } from '../../synthesis/sites/site.ts';
import type { Size } from '../controls/use-size.ts';
import { Leaders } from '../viewport/Signs.tsx';
import { halfOfLabel, placeLabels } from '../viewport/sign-layout.ts';

export interface Marker extends SiteMark {
  readonly name: string;
  readonly note: string;
  /** A source has an arrow, toward its + terminal. */
  readonly isSource: boolean;
}

interface MarkersProps {
  markers: readonly Marker[];
  /** Places that can be chosen. */
  dots: readonly SiteMark[];
  project: (point: Vec3) => Vec2;
  size: Size;
  /** A short length, in metres. */
  nudge: number;
}

const RADIUS = 9;

export function Markers({
  markers,
  dots,
  project,
  size: { width, height, rem },
  nudge,
}: MarkersProps): ReactElement {
  const wishes = markers.map(({ at, name, note }) => ({
    at: project(at),
    markHalf: [RADIUS, RADIUS] as const,
    half: halfOfLabel(`${name} ${note}`.trim(), rem),
  }));
  const labels = placeLabels(wishes, [width / 2, height / 2]);
  return (
    <svg className="fills signs dims" role="group" aria-label="Proposed places">
      {dots.map(({ key, at }) => (
        <circle key={key} className="place-dot" r={1.8} transform={`translate(${project(at).join()})`} />
      ))}
      <Leaders marks={wishes} places={labels} />
      {markers.map(({ key, at, direction, name, note, isSource }, index) => {
        const [[x, y], ahead] = [wishes[index].at, project(step(at, direction, nudge))];
        const heading = toDegrees(Math.atan2(ahead[1] - y, ahead[0] - x));
        return (
          <g key={key} className="marker">
            <g transform={`translate(${x},${y}) rotate(${heading})`}>
              <circle r={RADIUS} />
              <path d={isSource ? 'M-5 0H5M1 -4L5 0L1 4' : 'M-4 -2.5h8v5h-8z'} />
            </g>
            <text x={labels[index].at[0]} y={labels[index].at[1]}>
              <tspan className="sign-name">{name}</tspan> {note}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
