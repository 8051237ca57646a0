import { useId, useRef, type ReactElement } from 'react';
import { decimal } from '../../../math/format.ts';
import { clamp } from '../../../math/scalars.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import { useSize, type Size } from '../../controls/use-size.ts';
import type { Curve, Plot } from './plot.ts';
import { scaleOf } from './scale.ts';

function isMarks(style: Curve['style']): boolean {
  return style === 'dots' || style === 'rings';
}

function pathOf(points: readonly Vec2[], style: Curve['style']): string {
  const isFinite = (point: Vec2 | undefined): boolean => point?.every(Number.isFinite) ?? false;
  const steps = points.map((point, index) => {
    if (!isFinite(point)) return '';
    const place = point.map((part) => decimal(part, 1)).join(' ');
    // A line of no length is drawn as its round cap, so that dots grow with the lines.
    if (isMarks(style)) return `M${place}h0`;
    return (isFinite(points[index - 1]) ? 'L' : 'M') + place;
  });
  return steps.join('');
}

function Stroke({ curve, points }: { curve: Curve; points: readonly Vec2[] }): ReactElement {
  const path = pathOf(points, curve.style);
  return (
    <g className="curve" data-style={curve.style} data-faint={curve.isFaint || undefined}>
      <path d={path} style={{ stroke: curve.colour }} />
      {curve.style === 'rings' && <path d={path} className="curve-hole" />}
    </g>
  );
}

function Drawing({ plot, size }: { plot: Plot; size: Size }): ReactElement {
  const clip = useId();
  const { width, height, rem } = size;
  const points = plot.curves.flatMap((curve) => curve.points);
  const [top, bottom] = [0.5 * rem, Math.max(rem, height - 2.7 * rem)];
  const y = scaleOf(
    plot.y,
    points.map((point) => point[1]),
    Math.max(3, (bottom - top) / (1.9 * rem)),
  );
  const left = (2 + 0.52 * Math.max(...y.ticks.map(({ text }) => text.length), 2)) * rem;
  const right = Math.max(left + rem, width - 1.1 * rem);
  const x = scaleOf(
    plot.x,
    points.map((point) => point[0]),
    Math.max(3, (right - left) / (3.2 * rem)),
  );
  const across = (value: number): number => left + (right - left) * x.shareOf(value);
  // Far-off points are drawn in, since browsers drop a path with huge coordinates.
  const up = (value: number): number => bottom + (top - bottom) * clamp(y.shareOf(value), -20, 20);
  const frame = { x: left, y: top, width: right - left, height: bottom - top };
  return (
    <svg
      className="fills"
      width={width}
      height={height}
      role="img"
      aria-label={`${plot.y.title} against ${plot.x.title}`}
    >
      <clipPath id={clip}>
        <rect {...frame} />
      </clipPath>
      {x.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(${across(value)} 0)`}>
          <line className="plot-grid" y1={top} y2={bottom} />
          <text y={bottom + 1.1 * rem} textAnchor="middle">
            {text}
          </text>
        </g>
      ))}
      {y.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(0 ${up(value)})`}>
          <line className="plot-grid" x1={left} x2={right} />
          <text x={left - 0.4 * rem} dy="0.35em" textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      <rect className="plot-edge" {...frame} />
      <text className="plot-title" x={(left + right) / 2} y={height - 0.35 * rem}>
        {plot.x.title}
      </text>
      <text className="plot-title" transform={`translate(${rem} ${(top + bottom) / 2}) rotate(-90)`}>
        {plot.y.title}
      </text>
      <g clipPath={`url(#${clip})`}>
        {plot.level !== undefined && (
          <line className="plot-edge" x1={left} x2={right} y1={up(plot.level)} y2={up(plot.level)} />
        )}
        {plot.cursor !== undefined && (
          <line
            className="plot-pick"
            x1={across(plot.cursor)}
            x2={across(plot.cursor)}
            y1={top}
            y2={bottom}
          />
        )}
        {plot.curves
          .toSorted((a, b) => Number(!a.isFaint) - Number(!b.isFaint))
          .map((curve, index) => (
            <Stroke key={index} curve={curve} points={curve.points.map(([a, b]) => [across(a), up(b)])} />
          ))}
      </g>
    </svg>
  );
}

const SAMPLE_LINE: readonly Vec2[] = [
  [2, 6],
  [20, 6],
];

export function FunctionPlot({ plot }: { plot: Plot }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  return (
    <figure className="explorer-panel function-plot">
      <figcaption>
        <strong>{plot.title}</strong>
        <ul aria-label="Key">
          {plot.curves
            .filter(({ name }) => name)
            .map((curve) => (
              <li key={curve.name} className={curve.isFaint ? 'muted' : undefined}>
                <svg viewBox="0 0 22 12" aria-hidden>
                  <Stroke curve={curve} points={isMarks(curve.style) ? [[13, 6]] : SAMPLE_LINE} />
                </svg>
                {curve.name}
              </li>
            ))}
        </ul>
      </figcaption>
      <div className="panel-body" ref={box}>
        {size && <Drawing plot={plot} size={size} />}
      </div>
    </figure>
  );
}
