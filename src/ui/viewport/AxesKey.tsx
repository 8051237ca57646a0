import type { ReactElement } from 'react';

const AXIS_NAMES = ['x', 'y', 'z'] as const;
const ARM = 20;

/** The x, y and z directions as the camera sees them. */
export function AxesKey({ cameraToWorld }: { cameraToWorld: readonly number[] }): ReactElement {
  return (
    <svg className="axes-key" viewBox="-34 -34 68 68" role="img" aria-label="Directions of x, y and z">
      {AXIS_NAMES.map((name, axis) => {
        // The matrix's first two columns are the screen's right and up.
        const [x, y] = [cameraToWorld[axis], -cameraToWorld[4 + axis]];
        const reach = Math.hypot(x, y);
        const isEndOn = reach < 0.15;
        const [labelX, labelY] = isEndOn ? [-8, 7] : [x, y].map((part) => part * (ARM + 7 / reach));
        return (
          <g key={name}>
            {isEndOn ? <circle r={2.5} /> : <line x2={ARM * x} y2={ARM * y} />}
            <text x={labelX} y={labelY}>
              {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
