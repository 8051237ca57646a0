/** What the studio's plots add to a chart's row: modes, kinds of mark, comparisons and matched bands. */
import type { Complex } from '../../math/complex.ts';
import type { Series } from '../../math/scalars.ts';
import { ratioAt } from '../../solver/network/interpolant.ts';
import { magnitudeDb } from '../../solver/network/quantities.ts';
import { RADIO_BANDS } from '../../solver/network/radio-bands.ts';
import { lineThrough } from '../charts/lines.ts';
import { INK, MUTED, type Line, type Mark, type Pen, type Point, type Row } from '../charts/model.ts';
import type { ListedMode } from '../modes/identities.ts';
import { modeColour, modeDash } from '../modes/mode-style.ts';
import { pointsOf } from './series.ts';

/** It takes its mode's colour, and selects the mode when clicked. */
export interface ModeLine extends Line {
  readonly mode: ListedMode;
}

/** A line of the result on show, which the solver's model can give at any frequency. */
export interface LiveLine extends Line {
  /** The same in a plot of any part of that result. */
  readonly address?: string;
}

export const MARK_KINDS = {
  resonance: { name: 'resonance', symbol: 'circle', colour: INK },
  antiresonance: { name: 'antiresonance', symbol: 'square', colour: INK },
  avoided: { name: 'avoided crossing', symbol: 'diamond-open', colour: INK },
  internal: { name: 'internal resonance', symbol: 'x', colour: MUTED },
} as const;

export interface PlotMark extends Mark {
  readonly kind: keyof typeof MARK_KINDS;
}

export interface Chart extends Row {
  readonly lines: readonly LiveLine[];
  readonly marks?: readonly PlotMark[];
  /** The lines of frozen results and measurements. */
  readonly overlaid?: readonly Line[];
  /** If given, even empty, the radio bands are named along the foot of the plot. */
  readonly matched?: readonly { readonly fromHz: number; readonly toHz: number }[];
  /** A few words that go with the key. */
  readonly note?: string;
}

export const MATCHED_COLOUR = 'var(--good)';

export const modeKey = (id: number): string => `mode ${id}`;

export function modeLine(mode: ListedMode, points: readonly Point[]): ModeLine {
  const pen = { colour: modeColour(mode.id), dash: modeDash(mode.id) };
  return { ...lineThrough(mode.name, pen, points), key: modeKey(mode.id), mode };
}

/** The decibels of a ratio of waves. Between its points the ratio is read, since a dip in decibels is not straight. */
export function levelLine(
  name: string,
  pen: Pen,
  frequenciesHz: readonly number[],
  waves: Series<Complex>,
  read: (wave: Complex) => number = magnitudeDb,
): Line {
  const valueAt = (hz: number): number | null => {
    const wave = hz >= frequenciesHz[0] && hz <= frequenciesHz.at(-1)! && ratioAt(frequenciesHz, waves, hz);
    return wave ? read(wave) : null;
  };
  return { name, pen, points: pointsOf(frequenciesHz, waves, read), valueAt };
}

export function modeOf(line: Line | ModeLine): ListedMode | undefined {
  return 'mode' in line ? line.mode : undefined;
}

export function markOf(
  kind: PlotMark['kind'],
  x: number,
  value: number | null,
  description: string,
): PlotMark {
  const { symbol, colour } = MARK_KINDS[kind];
  return { kind, symbol, colour, x, value, description };
}

interface RowOptions {
  /** The mode that is drawn bold and read by the cursor. */
  readonly selectedId?: number;
  readonly namesModes: boolean;
}

export function rowOf(chart: Chart, { selectedId, namesModes }: RowOptions): Row {
  const { lines, overlaid = [], matched, spans = [] } = chart;
  const isSelected = (line: Line): boolean => selectedId !== undefined && modeOf(line)?.id === selectedId;
  // Drawn in this order, a degenerate set shows its first colour, under the selected mode, under any total.
  const layer = (line: Line): number => (modeOf(line) ? Number(isSelected(line)) : 2);
  const amongModes = (line: Line): Line => ({
    ...line,
    pen: { ...line.pen, weight: isSelected(line) ? 'bold' : 'thin' },
    ...(modeOf(line) && { isLabelled: namesModes, isQuiet: !isSelected(line) }),
  });
  const live = lines.some(modeOf)
    ? lines
        .toReversed()
        .toSorted((a, b) => layer(a) - layer(b))
        .map(amongModes)
    : lines;
  if (!matched) return { ...chart, lines: [...overlaid, ...live] };
  return {
    ...chart,
    lines: [...overlaid, ...live],
    spans: [
      ...spans,
      ...matched.map(
        ({ fromHz, toHz }) => ({ along: 'x', range: [fromHz, toHz], colour: MATCHED_COLOUR }) as const,
      ),
    ],
    strips: RADIO_BANDS.map(({ name, fromHz, toHz }) => ({
      name,
      range: [fromHz, toHz],
      isStrong: matched.some((band) => band.fromHz <= fromHz && band.toHz >= toHz),
    })),
  };
}
