import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { decimal, fixed } from '../../math/format.ts';
import type { Cut, Phasors } from '../../solver/driven-results.ts';
import { farFieldAt } from '../../solver/polarisation.ts';
import { angleAtPoint, directionOnCut, pointOnCut } from './cut-geometry.ts';
import { AXIAL_RATIO_RANGE_DB, MEASURES, radiusOf, type FarFieldScale, type Part } from './far-field.ts';

const RADIUS = 84;
const ANGLES_DEG = Array.from({ length: 361 }, (_, angle) => angle);
const SPOKES_DEG = ANGLES_DEG.filter((angle) => angle % 30 === 0 && angle < 360);
const KEY_STEPS_DEG: Readonly<Record<string, number>> = {
  ArrowRight: 5,
  ArrowUp: 5,
  ArrowLeft: -5,
  ArrowDown: -5,
};

/** At round values, from the rim inward. */
function ringsOf(scale: FarFieldScale, isAxialRatio: boolean): { radius: number; valueDb: number }[] {
  const { peakDb, rangeDb } = scale;
  if (isAxialRatio)
    return [0, 3, 6, 9].map((valueDb) => ({ valueDb, radius: 1 - valueDb / AXIAL_RATIO_RANGE_DB }));
  const stepDb = rangeDb > 20 ? 10 : rangeDb > 10 ? 5 : 2;
  return Array.from({ length: rangeDb / stepDb }, (_, ring) => {
    const valueDb = stepDb * (Math.floor(peakDb / stepDb) - ring);
    return { valueDb, radius: 1 - (peakDb - valueDb) / rangeDb };
  }).filter(({ radius }) => radius > 0.12);
}

interface PolarPlotProps {
  cut: Cut;
  fields: Phasors;
  /** Drawn in this order. */
  parts: readonly Part[];
  scale: FarFieldScale;
  hasGround: boolean;
  markedDeg: number;
  onMark: (angleDeg: number | null) => void;
}

/** The marked direction follows the pointer and the arrow keys. */
export function PolarPlot({
  cut,
  fields,
  parts,
  scale,
  hasGround,
  markedDeg,
  onMark,
}: PolarPlotProps): ReactElement {
  const { kind } = cut;
  const isHalf = hasGround && kind === 'elevation';
  const at = (angleDeg: number, radius: number): readonly number[] =>
    pointOnCut(kind, angleDeg, RADIUS * radius);
  const curve = (part: Part): string =>
    ANGLES_DEG.map((angle) =>
      at(angle, radiusOf(farFieldAt(fields, angle), part, scale))
        .map((value) => decimal(value, 1))
        .join(),
    ).join(' ');
  const onPointerMove = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    onMark(angleAtPoint(kind, [clientX - left - width / 2, clientY - top - height / 2]));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEY_STEPS_DEG)) return;
    event.preventDefault();
    onMark((markedDeg + KEY_STEPS_DEG[event.key] + 360) % 360);
  };
  const isAxialRatio = parts.includes('axial ratio');
  const rings = ringsOf(scale, isAxialRatio);
  const isBlank = ANGLES_DEG.every((angle) => radiusOf(farFieldAt(fields, angle), parts[0], scale) === 0);
  const marked = directionOnCut(cut, markedDeg);

  return (
    <svg
      className="polar-plot"
      viewBox="-112 -104 224 208"
      role="slider"
      aria-label={`Direction on the ${kind} cut`}
      aria-valuemin={0}
      aria-valuemax={359}
      aria-valuenow={markedDeg}
      aria-valuetext={`θ = ${marked.thetaDeg}°, φ = ${marked.phiDeg}°`}
      tabIndex={0}
      onPointerMove={onPointerMove}
      onPointerLeave={() => onMark(null)}
      onKeyDown={onKeyDown}
    >
      <circle className="polar-face" r={RADIUS} />
      {rings.map(({ valueDb, radius }) => (
        <circle key={valueDb} className="polar-grid" r={RADIUS * radius} />
      ))}
      {SPOKES_DEG.filter((angle) => !isHalf || angle <= 90 || angle >= 270).map((angle) => {
        const [x, y] = at(angle, 1.14);
        return (
          <g key={angle}>
            <path className="polar-grid" d={`M0,0L${at(angle, 1).join()}`} />
            <text x={1.03 * x} y={y}>
              {kind === 'elevation' && angle > 180 ? 360 - angle : angle}°
            </text>
          </g>
        );
      })}
      {isHalf && (
        <>
          <path className="polar-ground" d={`M${-RADIUS},0A${RADIUS},${RADIUS} 0 0 0 ${RADIUS},0Z`} />
          <text y={RADIUS / 2}>ground</text>
        </>
      )}
      {parts.map((part) => (
        <polyline key={part} className="polar-curve" data-part={part} points={curve(part)} />
      ))}
      <path className="polar-mark" d={`M0,0L${at(markedDeg, 1).join()}`} />
      {rings.map(({ valueDb, radius }) => (
        <text key={valueDb} className="ring-label" x={-0.26 * RADIUS * radius} y={-0.966 * RADIUS * radius}>
          {fixed(valueDb, 0)}
        </text>
      ))}
      <text x={-96} y={-94}>
        {isAxialRatio ? 'dB' : MEASURES[scale.measure].unit}
      </text>
      {isBlank && (
        <text className="ring-label" y={RADIUS / 4}>
          {isAxialRatio ? `over ${AXIAL_RATIO_RANGE_DB} dB all round` : 'below the floor all round'}
        </text>
      )}
    </svg>
  );
}
