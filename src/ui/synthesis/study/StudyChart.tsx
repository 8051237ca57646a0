/** Draws a study's picture, reads it under the pointer, and applies the point that is clicked. */
import { memo, useMemo, useRef, useState, type MouseEvent, type ReactElement } from 'react';
import type { StudyPoint } from '../../../synthesis/study/run-study.ts';
import { settingsText, type VariedParameter } from '../../../synthesis/study/varied-parameters.ts';
import { useSize } from '../../controls/use-size.ts';
import { lineThrough } from '../../plots/chart.ts';
import { Figure } from '../../plots/Figure.tsx';
import { lineStyle } from '../../plots/line-style.ts';
import { plotFrame, xOf, yOf, type PlotFrame } from '../../plots/plot-frame.ts';
import { cross } from './marks.ts';
import { colourAt, LEVEL_COLOURS, type Picture, type Spot } from './picture.ts';

/** In rems: a click farther than this from every line is not meant for any. */
const REACH = 2;
const GRADIENT_STOPS = 9;

function pixelsOf(frame: PlotFrame, { x, y }: Spot): [number, number] {
  const [row] = frame.rows;
  return [xOf(frame, x), y === null ? row.bottom - 0.6 * frame.rem : yOf(row, y)];
}

const Spots = memo(function Spots({ frame, picture }: { frame: PlotFrame; picture: Picture }): ReactElement {
  const [row] = frame.rows;
  const { cell, spots } = picture;
  const [width, height] = cell
    ? [
        xOf(frame, frame.fromHz + cell[0]) - frame.left,
        row.bottom - yOf(row, row.chart.axis.range[0] + cell[1]),
      ]
    : [0, 0];
  const r = 0.3 * frame.rem;
  return (
    <svg className="fills" width={frame.width} height={frame.height} aria-hidden>
      {spots.map((spot, index) => {
        const [x, y] = pixelsOf(frame, spot);
        if (spot.point.problem) return <path key={index} className="study-failure" d={cross(x, y, r)} />;
        if (!spot.pen) return null;
        const style = { fill: lineStyle(lineThrough('', { pen: spot.pen }, [])).colour };
        return cell ? (
          <rect
            key={index}
            className="study-cell"
            x={x - width / 2}
            y={y - height / 2}
            width={width}
            height={height}
            style={style}
          />
        ) : (
          <circle key={index} cx={x} cy={y} r={r} style={style} />
        );
      })}
    </svg>
  );
});

function Key({ picture: { scale, chart } }: { picture: Picture }): ReactElement {
  if (!scale) {
    return (
      <ul className="study-key" aria-label="Key">
        {chart.lines.map((line, index) => (
          <li key={index}>
            <i style={{ background: lineStyle(line).colour }} /> {line.name}
          </li>
        ))}
      </ul>
    );
  }
  const {
    axis,
    levels: [low, high],
  } = scale;
  const [from, to] = axis.range;
  const stops = Array.from({ length: GRADIENT_STOPS }, (_, i) =>
    colourAt(low + ((high - low) * i) / (GRADIENT_STOPS - 1)),
  );
  return (
    <div className="study-key">
      {axis.title}
      <span className="study-scale" style={{ backgroundImage: `linear-gradient(to right, ${stops.join()})` }}>
        {axis.ticks.map(({ height, text }) => (
          <span key={height} style={{ left: `${(100 * (height - from)) / (to - from)}%` }}>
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

export function StudyChart({ picture, varied, onApply }: StudyChartProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const frame = useMemo(() => size && plotFrame(size, [picture.chart], picture.extent), [size, picture]);
  const [pointer, setPointer] = useState<readonly [number, number] | null>(null);

  const spotNear = ([x, y]: readonly [number, number]): Spot | undefined => {
    if (!frame || x < frame.left || x > frame.right || y < frame.rows[0].top || y > frame.rows[0].bottom)
      return undefined;
    const offsets = picture.spots
      .map((spot) => pixelsOf(frame, spot))
      .map(([u, v]) => Math.hypot(u - x, v - y));
    const least = offsets.reduce((a, b) => Math.min(a, b), Infinity);
    return picture.cell || least <= REACH * frame.rem ? picture.spots[offsets.indexOf(least)] : undefined;
  };
  const placeOf = ({ clientX, clientY, currentTarget }: MouseEvent): [number, number] => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const apply = (event: MouseEvent): void => {
    const point = spotNear(placeOf(event))?.point;
    if (point && !point.problem) onApply?.(point);
  };
  const near = pointer && spotNear(pointer);
  const ring = frame && near && pixelsOf(frame, near);
  const isEmpty = picture.spots.every(({ y, point }) => y === null || point.problem);
  return (
    <div className="panel-body study-picture" style={LEVEL_COLOURS}>
      <Key picture={picture} />
      <div
        ref={host}
        className="study-chart"
        data-pointing={Boolean(near && onApply && !near.point.problem)}
        onPointerMove={(event) => setPointer(placeOf(event))}
        onPointerLeave={() => setPointer(null)}
        onClick={apply}
      >
        {frame && (
          <div className="fills">
            <Figure frame={frame} across={picture.across} />
            <Spots frame={frame} picture={picture} />
            {ring && <span className="study-ring" style={{ left: ring[0], top: ring[1] }} />}
            <p className={near ? 'study-reading truncated' : 'study-reading truncated muted'}>
              {near
                ? `${settingsText(varied, near.point.values)}: ${near.point.problem ?? near.reading()}`
                : isEmpty
                  ? 'No point so far has this within the band.'
                  : onApply && 'Click a point to give the design its values.'}
            </p>
          </div>
        )}
      </div>
    </div>
  );
}
