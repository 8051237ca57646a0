import { useMemo, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { integers } from '../../math/scalars.ts';
import type { Cut, Phasors } from '../../solver/driven-results.ts';
import { INK, type Pen, type Point } from '../charts/model.ts';
import { Charted } from '../charts/Plotted.tsx';
import { PolarChart, type PolarModel } from '../charts/PolarChart.tsx';
import { useSize } from '../controls/use-size.ts';
import { directionOnCut, HORIZON_DEG } from './cut-geometry.ts';
import {
  AXIAL_RATIO_RANGE_DB,
  MEASURES,
  radiusOf,
  valueDb,
  type FarFieldScale,
  type Part,
} from './far-field.ts';
import { farFieldAt } from '../../solver/polarisation.ts';

const ANGLES_DEG = integers(0, 360);
const KEY_STEPS_DEG: Readonly<Record<string, number>> = {
  ArrowRight: 5,
  ArrowUp: 5,
  ArrowLeft: -5,
  ArrowDown: -5,
};

/** Beside its parts the total is wide and pale, so that it still shows under one that equals it. */
export function penOf(part: Part, parts: readonly Part[]): Pen {
  if (part === 'total')
    return parts.length > 1 ? { colour: 'var(--strong-line)', weight: 'bold' } : { colour: INK };
  return part === 'phi' || part === 'lhcp'
    ? { colour: '#e8770e', dash: 'dash' }
    : { colour: 'var(--accent)' };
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
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const isAxialRatio = parts.includes('axial ratio');
  const { peakDb, rangeDb, factor, measure } = scale;
  const model = useMemo((): PolarModel => {
    const radial = isAxialRatio
      ? ([AXIAL_RATIO_RANGE_DB, 0] as const)
      : ([peakDb - rangeDb, peakDb] as const);
    const pointsOf = (part: Part): Point[] =>
      ANGLES_DEG.map((x) => ({
        x,
        value: valueDb(farFieldAt(fields, x), part, { peakDb, factor }) ?? radial[0],
      }));
    return {
      name: `Pattern on the ${kind} cut`,
      lines: parts.map((part) => ({ pen: penOf(part, parts), points: pointsOf(part) })),
      radial,
      unit: isAxialRatio ? 'dB' : MEASURES[measure].unit,
      // θ runs down from the top on both sides, and φ anticlockwise from the right.
      ...(kind === 'elevation' && {
        isFromTop: true,
        angleText: (angleDeg) => `${Math.min(angleDeg, 360 - angleDeg)}°`,
        shaded: hasGround ? [HORIZON_DEG, 360 - HORIZON_DEG] : undefined,
      }),
    };
  }, [kind, fields, parts, isAxialRatio, peakDb, rangeDb, factor, measure, hasGround]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEY_STEPS_DEG)) return;
    event.preventDefault();
    onMark((markedDeg + KEY_STEPS_DEG[event.key] + 360) % 360);
  };
  const isBlank = ANGLES_DEG.every((angle) => radiusOf(farFieldAt(fields, angle), parts[0], scale) === 0);
  const marked = directionOnCut(cut, markedDeg);

  return (
    <div
      ref={box}
      className="polar-plot"
      role="slider"
      aria-label={`Direction on the ${kind} cut`}
      aria-valuemin={0}
      aria-valuemax={359}
      aria-valuenow={markedDeg}
      aria-valuetext={`θ = ${marked.thetaDeg}°, φ = ${marked.phiDeg}°`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div className="fills">
        <Charted>
          {size && (
            <PolarChart
              model={model}
              side={Math.min(size.width, size.height)}
              rem={size.rem}
              markedDeg={markedDeg}
              onPoint={(angleDeg) => onMark(angleDeg === null ? null : Math.round(angleDeg) % 360)}
            />
          )}
        </Charted>
        {model.shaded && <span className="muted polar-ground">ground</span>}
        {isBlank && (
          <span className="muted polar-blank">
            {isAxialRatio ? `over ${AXIAL_RATIO_RANGE_DB} dB all round` : 'below the floor all round'}
          </span>
        )}
      </div>
    </div>
  );
}
