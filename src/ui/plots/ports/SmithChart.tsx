import { memo, type PointerEvent, type ReactElement } from 'react';
import { hertz } from '../../../math/format.ts';
import type { Terminal } from '../../../solver/driven-results.ts';
import { magnitudeDb, vswr } from '../../../solver/network/quantities.ts';
import { formatDecibels, threeDigits } from '../../charts/axes.ts';
import { LineName } from '../../charts/Legend.tsx';
import type { Size } from '../../controls/use-size.ts';
import { moveCursor, useCursor } from '../../run/cursor-store.ts';
import { MATCH_LIMITS } from '../charts/terminal.ts';
import type { Locus } from '../plot-selection.ts';
import { formatImpedance, readingAt } from './port-readings.ts';
import {
  GRID_VALUES,
  locusPath,
  nearestIndex,
  reactanceArc,
  resistanceCircle,
  rimPoint,
} from './smith-geometry.ts';
import './ports.css';

/** In rems: the room for the labels round the rim, and for the figures beside or under the chart. */
const [RIM_ROOM, FIGURES_WIDTH, FIGURES_HEIGHT] = [1.7, 16, 14];

const REACTANCES: readonly number[] = GRID_VALUES.flatMap((value) => [value, -value]);

const Grid = memo(function Grid({ radius, rem }: { radius: number; rem: number }): ReactElement {
  const outside = radius + 0.95 * rem;
  return (
    <>
      <g className="smith-grid" transform={`scale(${radius})`}>
        {MATCH_LIMITS.map(({ re }) => (
          <circle key={re} className="smith-matched" r={re} />
        ))}
        {[0, ...GRID_VALUES].map((value) => (
          <circle key={value} {...resistanceCircle(value)} />
        ))}
        <path d={`M-1 0H1${REACTANCES.map(reactanceArc).join('')}`} />
      </g>
      {GRID_VALUES.map((value) => (
        <text key={value} x={(radius * (value - 1)) / (value + 1)} y={0.6 * rem}>
          {value}
        </text>
      ))}
      {REACTANCES.map((value) => (
        <text key={value} x={(outside + 0.4 * rem) * rimPoint(value)[0]} y={outside * rimPoint(value)[1]}>
          {`${value < 0 ? '−' : '+'}j${Math.abs(value)}`}
        </text>
      ))}
    </>
  );
});

interface SmithChartProps {
  size: Size;
  terminal: Terminal;
  frequenciesHz: readonly number[];
  overlaid?: readonly Locus[];
}

export function SmithChart({
  size: { width, height, rem },
  terminal,
  frequenciesHz,
  overlaid = [],
}: SmithChartProps): ReactElement {
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const reading = readingAt(frequenciesHz, terminal, frequencyHz);
  const beside = Math.min(height, width - (FIGURES_WIDTH + 2) * rem);
  const above = Math.min(height - FIGURES_HEIGHT * rem, width - 2 * rem);
  const radius = Math.max(rem, Math.max(beside, above) / 2 - RIM_ROOM * rem);
  const [halfWidth, halfHeight] = [radius + (RIM_ROOM + 1) * rem, radius + RIM_ROOM * rem];
  const [start] = terminal.reflection;

  const follow = ({ currentTarget, clientX, clientY, buttons }: PointerEvent): void => {
    if (buttons !== 1) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const target = { re: (clientX - left - halfWidth) / radius, im: (top + halfHeight - clientY) / radius };
    const index = nearestIndex(terminal.reflection, target);
    if (index >= 0) moveCursor(frequenciesHz[index]);
  };
  const figures = {
    Frequency: hertz(frequencyHz),
    Impedance: reading && formatImpedance(reading.impedance),
    '|Γ|': reading && formatDecibels(magnitudeDb(reading.reflection)),
    VSWR: reading && threeDigits(vswr(reading.reflection)),
    Reference: formatImpedance(terminal.reference),
  };
  return (
    <div className="fills dims smith" data-stacked={above > beside}>
      <svg
        role="img"
        aria-label={`Smith chart of ${terminal.name}`}
        width={2 * halfWidth}
        height={2 * halfHeight}
        onPointerDown={follow}
        onPointerMove={follow}
      >
        <g transform={`translate(${halfWidth} ${halfHeight})`}>
          <Grid radius={radius} rem={rem} />
          {overlaid.map(({ colour, reflection }, index) => (
            <path
              key={index}
              className="smith-locus"
              style={{ stroke: colour, strokeDasharray: '6 4' }}
              transform={`scale(${radius})`}
              d={locusPath(reflection)}
            />
          ))}
          <path className="smith-locus" transform={`scale(${radius})`} d={locusPath(terminal.reflection)} />
          {start && (
            <circle className="smith-start" cx={radius * start.re} cy={-radius * start.im} r={0.25 * rem} />
          )}
          {reading && (
            <circle
              className="smith-cursor"
              cx={radius * reading.reflection.re}
              cy={-radius * reading.reflection.im}
              r={0.38 * rem}
            />
          )}
        </g>
      </svg>
      <div style={{ width: `${FIGURES_WIDTH - 1}rem` }}>
        <dl>
          {Object.entries(figures).map(([name, text]) => (
            <div key={name}>
              <dt className="muted">{name}</dt>
              <dd>{text ?? '–'}</dd>
            </div>
          ))}
        </dl>
        {overlaid.map(({ name, colour }, index) => (
          <LineName key={index} line={{ name, pen: { colour, dash: 'dash' } }} />
        ))}
        <p className="muted">
          The dot is the start of the band. The discs are the −6 and −10 dB matches.
          {terminal.reference.im !== 0 && ' The centre is the conjugate match.'}
        </p>
      </div>
    </div>
  );
}
