/** Charts as SVG: one row each, over a shared horizontal axis. It takes no pointer and reads no store. */
import { memo, useId, type ReactElement } from 'react';
import { unitFor } from '../../math/format.ts';
import { modeColour } from '../modes/mode-style.ts';
import { splitSubscripts } from '../modes/Subscripted.tsx';
import { modeOf, type Line, type Mark } from './chart.ts';
import { acrossTicks, fittedTicks, fittedTitle, linePath, type Across } from './figure-layout.ts';
import { placeLabels } from './labels.ts';
import { lineStyle } from './line-style.ts';
import { xOf, yOf, type PlotFrame, type PlotRow } from './plot-frame.ts';
import './figure.css';

interface RowProps {
  frame: PlotFrame;
  row: PlotRow;
}

type Weight = 'selected' | 'among-modes' | 'alone' | 'frozen' | 'overlaid';

function Curve({ frame, row, line, weight }: RowProps & { line: Line; weight: Weight }): ReactElement {
  const { colour, dash } = lineStyle(line);
  const { joined, lone } = linePath(frame, row, line.points);
  return (
    <g className="figure-line" data-name={line.name} data-weight={weight} style={{ stroke: colour }}>
      <path d={joined} data-dash={weight === 'frozen' ? 'dot' : dash} />
      {lone && <path d={lone} className="figure-dots" />}
    </g>
  );
}

function Curves({ frame, row, selectedId }: RowProps & { selectedId?: number }): ReactElement {
  const { lines, overlaid = [] } = row.chart;
  const isSelected = (line: Line): boolean => selectedId !== undefined && modeOf(line)?.id === selectedId;
  // Drawn in this order, a degenerate set shows its first colour, under the selected mode, under any total.
  const layer = (line: Line): number => (modeOf(line) ? Number(isSelected(line)) : 2);
  const hasModes = lines.some(modeOf);
  const ordered = hasModes ? lines.toReversed().toSorted((a, b) => layer(a) - layer(b)) : lines;
  const weighted = [
    ...overlaid.map((line) => [line, modeOf(line) ? 'frozen' : 'overlaid'] as const),
    ...ordered.map(
      (line) => [line, isSelected(line) ? 'selected' : hasModes ? 'among-modes' : 'alone'] as const,
    ),
  ];
  return (
    <>
      {weighted.map(([line, weight], index) => (
        <Curve key={index} frame={frame} row={row} line={line} weight={weight} />
      ))}
    </>
  );
}

/** About the point (x, y). The key of an exported plot draws these too. */
export function MarkSymbol({
  kind,
  modeId,
  x,
  y,
  rem,
}: Pick<Mark, 'kind' | 'modeId'> & { x: number; y: number; rem: number }): ReactElement {
  const r = 0.4 * rem;
  const outline = {
    resonance: `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`,
    antiresonance: `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}Z`,
    avoided: `M${x - r} ${y}l${r} ${-r}l${r} ${r}l${-r} ${r}Z`,
    internal: `M${x} ${y - 1.3 * r}v${2.6 * r}`,
  }[kind];
  const style = modeId === null ? undefined : { fill: modeColour(modeId) };
  return <path className="figure-mark" data-kind={kind} d={outline} style={style} />;
}

const MARK_LAYERS: readonly Mark['kind'][] = ['internal', 'avoided', 'antiresonance', 'resonance'];

function Marks({ frame, row }: RowProps): ReactElement {
  const { marks = [] } = row.chart;
  const ordered = MARK_LAYERS.flatMap((layer) => marks.filter(({ kind }) => kind === layer).toReversed());
  return (
    <>
      {ordered.map(({ kind, modeId, frequencyHz, value }, index) => {
        const x = xOf(frame, frequencyHz);
        return value === null ? (
          <path key={index} className="figure-mark" data-kind={kind} d={`M${x} ${row.top}V${row.bottom}`} />
        ) : (
          <MarkSymbol key={index} kind={kind} modeId={modeId} x={x} y={yOf(row, value)} rem={frame.rem} />
        );
      })}
    </>
  );
}

function Labels({ frame, row }: RowProps): ReactElement {
  const height = 1.15 * frame.rem;
  return (
    <>
      {placeLabels(frame, row).map(({ modeId, text, x, y }) => {
        const width = (0.3 + 0.45 * text.length) * frame.rem;
        const box = { x: x - width / 2, y: y - height / 2, width, height };
        return (
          <g key={modeId} className="figure-label">
            <rect {...box} rx={2} style={{ stroke: modeColour(modeId) }} />
            <text x={x} y={y}>
              {splitSubscripts(text).map((piece, turn) => (
                <tspan
                  key={turn}
                  className={turn % 2 === 1 ? 'figure-index' : undefined}
                  dy={turn === 0 ? undefined : (turn % 2 === 1 ? 1 : -1) * 0.12 * frame.rem}
                >
                  {piece}
                </tspan>
              ))}
            </text>
          </g>
        );
      })}
    </>
  );
}

function Grid({ frame, row, uprights }: RowProps & { uprights: readonly number[] }): ReactElement {
  const { left, right, rem } = frame;
  const { zone, levels = [], axis } = row.chart;
  const [low, high] = axis.range;
  const yOfHeight = (height: number): number =>
    row.bottom - ((height - low) / (high - low)) * (row.bottom - row.top);
  const ticks = fittedTicks(row, rem).map(({ height, text }) => ({ y: yOfHeight(height), text }));
  const across = (y: number): string => `M${left} ${Math.round(y) + 0.5}H${right}`;
  const [zoneBottom, zoneTop] = (zone ?? []).map(yOfHeight);
  const shownLevels = levels.map((level) => yOf(row, level)).filter((y) => y >= row.top && y <= row.bottom);
  return (
    <>
      {zone && <path className="figure-zone" d={`M${left} ${zoneTop}H${right}V${zoneBottom}H${left}Z`} />}
      <path className="figure-grid" d={ticks.map(({ y }) => across(y)).join('')} />
      <path
        className="figure-grid"
        d={uprights.map((x) => `M${Math.round(x) + 0.5} ${row.top}V${row.bottom}`).join('')}
      />
      <path className="figure-level" d={shownLevels.map(across).join('')} />
      {ticks.map(({ y, text }, index) => (
        <text key={index} className="figure-y-tick" x={left - 0.45 * rem} y={y}>
          {text}
        </text>
      ))}
      <g transform={`translate(0 ${(row.top + row.bottom) / 2}) rotate(-90)`} className="figure-title">
        {fittedTitle(axis.title, row.bottom - row.top, rem).map((text, index, { length }) => (
          <text key={index} y={(length > 1 ? 0.6 + index : 1) * rem}>
            {text}
          </text>
        ))}
      </g>
    </>
  );
}

interface FigureProps {
  frame: PlotFrame;
  /** The mode whose line is drawn thick. */
  selectedId?: number;
  /** For a plot against something other than frequency, whose values then stand in the frame and points for hertz. */
  across?: Across;
}

function frequencyAxis({ fromHz, toHz }: PlotFrame): Across {
  const { symbol, size } = unitFor((fromHz + toHz) / 2, 'Hz');
  return { name: 'frequency', title: `Frequency (${symbol})`, unitSize: size };
}

export const Figure = memo(function Figure({
  frame,
  selectedId,
  across = frequencyAxis(frame),
}: FigureProps): ReactElement {
  const id = useId();
  const { width, height, left, right, rows, rem } = frame;
  const foot = rows[rows.length - 1].bottom;
  const ticks = acrossTicks(frame, across);
  return (
    <svg
      className="plot-figure"
      role="img"
      aria-label={`${rows.map(({ chart }) => chart.name).join(', ')} against ${across.name}`}
      width={width}
      height={height}
      style={{ fontSize: rem }}
    >
      {rows.map((row, index) => (
        <g key={index}>
          <clipPath id={`${id}${index}`}>
            <path d={`M${left} ${row.top}H${right}V${row.bottom}H${left}Z`} />
          </clipPath>
          <Grid frame={frame} row={row} uprights={ticks.map(({ x }) => x)} />
          <g clipPath={`url(#${id}${index})`}>
            <Curves frame={frame} row={row} selectedId={selectedId} />
            <Marks frame={frame} row={row} />
          </g>
          {/* The modal plots all draw the same curves, so the names in the first row serve for the rest. */}
          {(index === 0 || !row.chart.joinsDegenerate) && <Labels frame={frame} row={row} />}
        </g>
      ))}
      {ticks.map(({ x, text }) => (
        <text key={text} className="figure-x-tick" x={x} y={foot + rem}>
          {text}
        </text>
      ))}
      <g className="figure-title">
        <text x={(left + right) / 2} y={foot + 2.35 * rem}>
          {across.title}
        </text>
      </g>
    </svg>
  );
});
