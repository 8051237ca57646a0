/** What a plot against frequency holds, apart from how it is drawn. */
import type { Span } from '../../math/span.ts';
import type { ListedMode } from '../modes/identities.ts';

export interface Axis {
  readonly title: string;
  /** Height on the plot's own scale. It is finite for any value, ±∞ included. */
  readonly height: (value: number) => number;
  readonly range: readonly [number, number];
  readonly ticks: readonly { readonly height: number; readonly text: string }[];
  /** With its unit. */
  readonly format: (value: number) => string;
  /** The same kind of axis, fitted to other lines. An axis with a fixed range has none. */
  readonly refit?: (lines: readonly Line[]) => Axis;
}

export interface Point {
  readonly frequencyHz: number;
  /** Null cuts the line. */
  readonly value: number | null;
}

/** The look of a line that belongs to no mode. These keep clear of the modes' colours where both appear. */
export interface Pen {
  /** A number picks from the modes' palette. A level is a CSS variable that the plot's host defines. */
  readonly colour: 'ink' | 'muted' | number | `level-${number}`;
  readonly dash?: 'dash' | 'dot';
}

export interface Line {
  readonly name: string;
  /** A mode's line takes its colour, and selects it when clicked. */
  readonly owner: { readonly mode: ListedMode } | { readonly pen: Pen };
  readonly points: readonly Point[];
  /** Null where the line has a gap. */
  readonly valueAt: (frequencyHz: number) => number | null;
}

export interface Mark {
  readonly kind: 'resonance' | 'antiresonance' | 'avoided' | 'internal';
  readonly frequencyHz: number;
  /** Null for a mark that spans the plot's height. */
  readonly value: number | null;
  readonly modeId: number | null;
  readonly description: string;
}

export interface Chart {
  readonly name: string;
  readonly axis: Axis;
  readonly lines: readonly Line[];
  /** Those of frozen results and measurements. */
  readonly overlaid?: readonly Line[];
  readonly marks?: readonly Mark[];
  /** Values at which a thin line runs across. */
  readonly levels?: readonly number[];
  /** A shaded range of heights. */
  readonly zone?: readonly [number, number];
  /** If given, even empty, the radio bands are named along the foot of the plot. */
  readonly matched?: readonly Span[];
  /** Whether degenerate modes lie on one line here. */
  readonly joinsDegenerate?: boolean;
  /** A few words that go with the key. */
  readonly note?: string;
}

export function modeOf({ owner }: Line): ListedMode | undefined {
  return 'mode' in owner ? owner.mode : undefined;
}

/** Linear between the points. Null outside them and where they have a gap. */
export function interpolate(points: readonly Point[], frequencyHz: number): number | null {
  const index = points.findIndex((point) => point.frequencyHz >= frequencyHz);
  if (index < 0) return null;
  const after = points[index];
  if (after.frequencyHz === frequencyHz) return after.value;
  const before = points[index - 1];
  if (index === 0 || before.value === null || after.value === null) return null;
  const share = (frequencyHz - before.frequencyHz) / (after.frequencyHz - before.frequencyHz);
  return (1 - share) * before.value + share * after.value;
}

export function lineThrough(name: string, owner: Line['owner'], points: readonly Point[]): Line {
  return { name, owner, points, valueAt: (frequencyHz) => interpolate(points, frequencyHz) };
}

/** With its unit, or a dash where the line has a gap. */
export function readingOf(axis: Axis, line: Line, frequencyHz: number): string {
  const value = line.valueAt(frequencyHz);
  return value === null ? '–' : axis.format(value);
}

export function fittedAxis(lines: readonly Line[], axisFor: (lines: readonly Line[]) => Axis): Axis {
  const refit = (others: readonly Line[]): Axis => ({ ...axisFor(others), refit });
  return refit(lines);
}
