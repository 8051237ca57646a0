/** Curves against an angle, in a square of a given size. */
import type { PlotData } from 'plotly.js';
import { useMemo, type PointerEvent, type ReactElement } from 'react';
import { toDegrees, toRadians } from '../../math/angles.ts';
import { clamp, integers } from '../../math/scalars.ts';
import type { Figure } from './drawing.ts';
import { CLEAR, GRID, opacityOf, plainText, plotlyLine, type Look } from './look.ts';
import { MUTED, type Line, type Range } from './model.ts';
import { RoundChart } from './RoundChart.tsx';
import { discOf, type Disc } from './disc.ts';
import { ticksOf } from './ticks.ts';

export interface PolarModel {
  /** For screen readers. */
  readonly name: string;
  /** A point's x is its angle in degrees. */
  readonly lines: readonly Pick<Line, 'pen' | 'points'>[];
  /** The values at the centre and at the rim. They may fall outward. */
  readonly radial: readonly [centre: number, rim: number];
  /** Written after the innermost ring's value, clear of the spokes' labels. */
  readonly unit: string;
  /** Clockwise from the top, or else anticlockwise from the right. */
  readonly isFromTop?: boolean;
  /** The label of a spoke, where it is not the angle itself. */
  readonly angleText?: (angleDeg: number) => string;
  /** A shaded sector, in degrees. */
  readonly shaded?: Range;
}

/** In rems: the room for the spokes' labels, and the least distance between rings. */
const [RIM_ROOM, RING_PITCH] = [2.2, 1.5];

function polarFigure(model: PolarModel, { radius, rem }: Disc, look: Look): Figure {
  const { radial, isFromTop, shaded, angleText = (angleDeg) => `${angleDeg}°` } = model;
  const radiusOf = (value: number): number => clamp((value - radial[0]) / (radial[1] - radial[0]), 0, 1);
  const range: Range = [Math.min(...radial), Math.max(...radial)];
  const rings = ticksOf({ name: '', range, format: String }, range, Math.min(5, radius / (RING_PITCH * rem)))
    .map(({ quantity, text }) => ({ r: radiusOf(quantity), text }))
    .filter(({ r }) => r > 0.12)
    .toSorted((a, b) => b.r - a.r);
  const pitchDeg = radius < 4 * rem ? 90 : 30;
  const spokes = integers(0, 360 / pitchDeg - 1).map((index) => index * pitchDeg);
  const arc = shaded ? integers(Math.round(shaded[0]), Math.round(shaded[1])) : [];
  const sector: Partial<PlotData> = {
    theta: [0, ...arc],
    r: [0, ...arc.map(() => 1)],
    fill: 'toself',
    fillcolor: look.colour(MUTED),
    opacity: 0.15,
    line: { width: 0 },
  };
  const curves = model.lines.map(({ pen, points }): Partial<PlotData> => ({
    theta: points.map(({ x }) => x),
    r: points.map(({ value }) => (value === null ? null : radiusOf(value))),
    line: plotlyLine(pen, rem, look),
    opacity: opacityOf(pen),
  }));
  const grid = { gridcolor: GRID, linecolor: GRID, ticks: '' } as const;
  const polar = {
    bgcolor: CLEAR,
    angularaxis: {
      ...grid,
      rotation: isFromTop ? 90 : 0,
      direction: isFromTop ? 'clockwise' : 'counterclockwise',
      tickvals: spokes,
      ticktext: spokes.map((angleDeg) => plainText(angleText(angleDeg))),
    },
    radialaxis: {
      ...grid,
      range: [0, 1],
      showline: false,
      angle: 75,
      tickangle: 75,
      tickvals: rings.map(({ r }) => r),
      ticktext: rings.map(({ text }, index) =>
        index === rings.length - 1 ? plainText(`${text} ${model.unit}`) : text,
      ),
    },
  };
  return {
    data: [sector, ...curves].map((trace) => ({ ...trace, type: 'scatterpolar', mode: 'lines' })),
    layout: { polar } as Figure['layout'],
  };
}

interface PolarChartProps {
  /** Drawn again whenever this is another object, so memoise it. */
  model: PolarModel;
  /** In pixels. */
  side: number;
  rem: number;
  /** A ray is drawn here, over the figure. */
  markedDeg?: number;
  /** The angle under the pointer, from 0 up to 360, or null when it leaves. */
  onPoint?: (angleDeg: number | null) => void;
}

export function PolarChart({ model, side, rem, markedDeg, onPoint }: PolarChartProps): ReactElement {
  const disc = useMemo(() => discOf(side, rem, RIM_ROOM), [side, rem]);
  const { placeOf, pixelOf } = disc;
  // Its own inverse: from the chart's angle to one anticlockwise from the right, and back.
  const turned = (angleDeg: number): number => (model.isFromTop ? 90 - angleDeg : angleDeg);
  const point = (event: PointerEvent): void => {
    const { re, im } = placeOf(event);
    onPoint?.((turned(toDegrees(Math.atan2(im, re))) + 360) % 360);
  };
  const bearing = toRadians(turned(markedDeg ?? 0));
  return (
    <RoundChart
      model={model}
      disc={disc}
      figureOf={polarFigure}
      onPoint={point}
      onLeave={() => onPoint?.(null)}
    >
      {markedDeg !== undefined && (
        <path
          className="chart-ray"
          d={`M${side / 2} ${side / 2}L${pixelOf({ re: Math.cos(bearing), im: Math.sin(bearing) }).join(' ')}`}
        />
      )}
    </RoundChart>
  );
}
