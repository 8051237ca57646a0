/** Loci of a reflection coefficient Γ, in a square of a given size. */
import type { PlotType } from 'plotly.js';
import { useMemo, type PointerEvent, type ReactElement } from 'react';
import { toRadians } from '../../math/angles.ts';
import type { Complex } from '../../math/complex.ts';
import { integers } from '../../math/scalars.ts';
import { discOf, type Disc } from './disc.ts';
import type { Figure } from './drawing.ts';
import { CLEAR, opacityOf, plotlyLine, type Look } from './look.ts';
import type { Pen } from './model.ts';
import { RoundChart } from './RoundChart.tsx';

export interface SmithLocus {
  readonly pen: Pen;
  /** Null cuts the line. */
  readonly reflection: readonly (Complex | null)[];
}

export interface SmithModel {
  /** For screen readers. */
  readonly name: string;
  /** Later ones lie on top. */
  readonly loci: readonly SmithLocus[];
  /** Shaded discs about the centre, by their |Γ|. */
  readonly discs?: readonly { readonly radius: number; readonly colour: string }[];
}

/** In rems, for the labels of the reactances. */
const RIM_ROOM = 2.5;
const GRID_VALUES: readonly number[] = [0.2, 0.5, 1, 2, 5];

/** Plotly takes the normalised impedance z = (1 + Γ) / (1 − Γ) = (1 − |Γ|² + 2j Im Γ) / |1 − Γ|². */
function impedances(reflection: SmithLocus['reflection']): Record<'real' | 'imag', (number | null)[]> {
  const points = reflection.map((gamma) => {
    if (!gamma) return null;
    // An open circuit has no finite z, so it is drawn a hair inside the rim.
    const { re, im } = gamma.re === 1 && gamma.im === 0 ? { re: 1 - 1e-9, im: 0 } : gamma;
    const divisor = (1 - re) ** 2 + im ** 2;
    return { re: (1 - re ** 2 - im ** 2) / divisor, im: (2 * im) / divisor };
  });
  return { real: points.map((z) => z && z.re), imag: points.map((z) => z && z.im) };
}

function smithFigure({ loci, discs = [] }: SmithModel, { radius, rem }: Disc, look: Look): Figure {
  const turn = integers(0, 90).map((step) => toRadians(4 * step));
  const shades = discs.map(({ radius: size, colour }) => ({
    ...impedances(turn.map((angle) => ({ re: size * Math.cos(angle), im: size * Math.sin(angle) }))),
    mode: 'lines',
    fill: 'toself',
    fillcolor: look.colour(colour),
    opacity: 0.1,
    line: { width: 0 },
  }));
  const curves = loci.map(({ pen, reflection }) => ({
    ...impedances(reflection),
    mode: pen.dots ? 'markers' : 'lines',
    line: plotlyLine(pen, rem, look),
    marker: {
      color: look.colour(pen.colour),
      size: 0.5 * rem,
      symbol: pen.dots === 'open' ? 'circle-open' : 'circle',
    },
    opacity: opacityOf(pen),
  }));
  const values = radius < 7 * rem ? [0.3, 1, 3] : GRID_VALUES;
  const colour = look.colour('var(--strong-line)');
  const grid = { gridcolor: colour, linecolor: colour, ticks: '' };
  const reactances = values.flatMap((value) => [value, -value]);
  const smith = {
    bgcolor: CLEAR,
    realaxis: { ...grid, tickvals: values, tickangle: 0 },
    imaginaryaxis: { ...grid, tickvals: reactances },
  };
  // Plotly's types know nothing of Smith charts.
  return {
    data: [...shades, ...curves].map((trace) => ({
      ...trace,
      type: 'scattersmith' as PlotType,
    })) as Figure['data'],
    layout: { smith } as Figure['layout'],
  };
}

interface SmithChartProps {
  /** Drawn again whenever this is another object, so memoise it. */
  model: SmithModel;
  /** In pixels. */
  side: number;
  rem: number;
  /** A ring is drawn at this Γ, over the figure. */
  cursor?: Complex;
  /** The Γ under a pointer that is pressed. */
  onPoint?: (reflection: Complex) => void;
}

export function SmithChart({ model, side, rem, cursor, onPoint }: SmithChartProps): ReactElement {
  const disc = useMemo(() => discOf(side, rem, RIM_ROOM), [side, rem]);
  const { placeOf, pixelOf } = disc;
  const point = (event: PointerEvent): void => {
    if (event.buttons === 1) onPoint?.(placeOf(event));
  };
  const ring = cursor && pixelOf(cursor);
  return (
    <RoundChart model={model} disc={disc} figureOf={smithFigure} onPoint={point}>
      {ring && <circle className="chart-ring" cx={ring[0]} cy={ring[1]} r={0.38 * rem} />}
    </RoundChart>
  );
}
