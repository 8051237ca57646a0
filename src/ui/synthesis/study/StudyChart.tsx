/** Draws a study's picture, reads it under the pointer, and applies the point that is clicked. */
import { memo, useMemo, useState, type MouseEvent, type ReactElement } from 'react';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import { settingsText, type VariedParameter } from '../../../synthesis/study/varied-parameters.ts';
import { Chart } from '../../charts/Chart.tsx';
import { xPixel, yPixel, type Frame } from '../../charts/frame.ts';
import type { ChartModel } from '../../charts/model.ts';
import { shareOf, titleOf } from '../../charts/scale.ts';
import type { Pixel, Target } from '../../charts/targets.ts';
import { ticksOf } from '../../charts/ticks.ts';
import { Within } from '../../charts/Within.tsx';
import { cross } from './marks.ts';
import { colourAt, type Picture, type Spot } from './picture.ts';

/** In rems: a click farther than this from every line is not meant for any. */
const REACH = 2;
const GRADIENT_STOPS = 9;
const MOST_TICKS = 6;
/** Markers read no more lines than this. */
const MOST_READ = 12;

function pixelsOf(frame: Frame, { x, y }: Spot): [number, number] {
  const [row] = frame.rows;
  return [xPixel(frame, x), y === null ? row.bottom - 0.6 * frame.rem : yPixel(row, y)];
}

const Spots = memo(function Spots({ frame, picture }: { frame: Frame; picture: Picture }): ReactElement {
  const { cell, spots } = picture;
  const [width, height] = cell ?? [0, 0];
  const r = 0.3 * frame.rem;
  return (
    <Within frame={frame}>
      {spots.map((spot, index) => {
        const [x, y] = pixelsOf(frame, spot);
        if (spot.point.problem) return <path key={index} className="study-failure" d={cross(x, y, r)} />;
        if (!spot.pen) return null;
        const style = { fill: spot.pen.colour };
        const [left, top] = pixelsOf(frame, {
          ...spot,
          x: spot.x - width / 2,
          y: (spot.y ?? 0) + height / 2,
        });
        const [right, bottom] = pixelsOf(frame, {
          ...spot,
          x: spot.x + width / 2,
          y: (spot.y ?? 0) - height / 2,
        });
        return cell ? (
          <rect
            key={index}
            className="study-cell"
            x={left}
            y={top}
            width={right - left}
            height={bottom - top}
            style={style}
          />
        ) : (
          <circle key={index} cx={x} cy={y} r={r} style={style} />
        );
      })}
    </Within>
  );
});

function Key({ picture: { scale, chart } }: { picture: Picture }): ReactElement {
  if (!scale) {
    return (
      <ul className="study-key" aria-label="Key">
        {chart.lines.map((line, index) => (
          <li key={index}>
            <i style={{ background: line.pen.colour }} /> {line.name}
          </li>
        ))}
      </ul>
    );
  }
  const {
    axis,
    levels: [low, high],
  } = scale;
  const stops = Array.from({ length: GRADIENT_STOPS }, (_, i) =>
    colourAt(low + ((high - low) * i) / (GRADIENT_STOPS - 1)),
  );
  return (
    <div className="study-key">
      {titleOf(axis)}
      <span className="study-scale" style={{ backgroundImage: `linear-gradient(to right, ${stops.join()})` }}>
        {ticksOf(axis, axis.range, MOST_TICKS).map(({ quantity, text }) => (
          <span key={quantity} style={{ left: `${100 * shareOf(axis, axis.range, quantity)}%` }}>
            {text}
          </span>
        ))}
      </span>
    </div>
  );
}

interface StudyChartProps {
  picture: Picture;
  varied: readonly VariedParameter[];
  /** Left out where the design can no longer take the study's values. */
  onApply?: (point: StudyPoint) => void;
}

function spotNear(frame: Frame, { spots, cell }: Picture, [x, y]: Pixel): Spot | undefined {
  const [{ top, bottom }] = frame.rows;
  if (x < frame.left || x > frame.right || y < top || y > bottom) return undefined;
  const offsets = spots.map((spot) => pixelsOf(frame, spot)).map(([u, v]) => Math.hypot(u - x, v - y));
  const least = offsets.reduce((a, b) => Math.min(a, b), Infinity);
  return cell || least <= REACH * frame.rem ? spots[offsets.indexOf(least)] : undefined;
}

export function StudyChart({ picture, varied, onApply }: StudyChartProps): ReactElement {
  const model = useMemo((): ChartModel => {
    const { chart, across } = picture;
    const isQuiet = chart.lines.length > MOST_READ;
    const lines = chart.lines.map((line) => ({ ...line, isQuiet, isLabelled: false }));
    return { x: across, rows: [{ ...chart, lines }] };
  }, [picture]);
  const [pointer, setPointer] = useState<Pixel | null>(null);
  const point = ({ clientX, clientY, currentTarget }: MouseEvent): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    setPointer([clientX - left, clientY - top]);
  };
  const apply = (_: Target, pixel: Pixel, frame: Frame): void => {
    const picked = spotNear(frame, picture, pixel)?.point;
    if (picked && !picked.problem) onApply?.(picked);
  };
  const isEmpty = picture.spots.every((spot) => spot.y === null || spot.point.problem);
  const overlay = (frame: Frame): ReactElement => {
    const near = pointer && spotNear(frame, picture, pointer);
    const ring = near && pixelsOf(frame, near);
    return (
      <>
        <Spots frame={frame} picture={picture} />
        {ring && <span className="study-ring" style={{ left: ring[0], top: ring[1] }} />}
        <p className={near ? 'study-reading truncated' : 'study-reading truncated muted'}>
          {near
            ? `${settingsText(varied, near.point.values)}: ${near.point.problem ?? near.reading()}`
            : isEmpty
              ? 'No point so far has this within the band.'
              : onApply && 'Click a point to give the design its values.'}
        </p>
      </>
    );
  };
  return (
    <div className="panel-body study-picture">
      <Key picture={picture} />
      <div className="study-chart" onPointerMove={point} onPointerLeave={() => setPointer(null)}>
        <div className="fills">
          <Chart key={`${model.rows[0].name} ${model.x.name}`} model={model} onPick={apply}>
            {overlay}
          </Chart>
        </div>
      </div>
    </div>
  );
}
