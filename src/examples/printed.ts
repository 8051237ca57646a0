/** Figures that the thesis prints, each with a recipe for reading the same figure off a result. */
import type { Span } from '../math/span.ts';

/** Port quantities are those of the feed network's input, or else of the first port. */
export type Measure =
  /** The first resonance of the mode of this name. */
  | { readonly kind: 'resonance'; readonly mode: string }
  /** That mode's largest share of the radiated power. */
  | { readonly kind: 'share'; readonly mode: string }
  /** Zeros of the port's reactance, counted from 0 at the foot of the band. */
  | { readonly kind: 'port resonance' | 'antiresonance'; readonly index: number }
  /** Of the matched band that holds `aroundHz`. The relative width is over the centre frequency. */
  | {
      readonly kind: 'lower edge' | 'upper edge' | 'width' | 'relative width';
      readonly levelDb: -6 | -10;
      readonly aroundHz: number;
    }
  /** Where the match is worst. */
  | ({ readonly kind: 'notch' | 'worst match' | 'least matching coefficient' } & Span)
  /** Between the first two ports. */
  | ({ readonly kind: 'worst coupling' | 'least coupling' | 'worst correlation' } & Span);

export interface PrintedFigure {
  readonly label: string;
  readonly measure: Measure;
  /** In hertz, in decibels or as a ratio, by the kind of measure. */
  readonly printed: number;
  /** Set if the thesis gives a limit rather than a value. */
  readonly bound?: 'under' | 'over';
  /** The thesis's words, where it gives no number and `printed` is our reading of them. */
  readonly wording?: string;
  /** The parameters, in their own units, for which it is printed, where those are not the example's own. */
  readonly settings?: Readonly<Record<string, number>>;
}

export interface PublishedValues {
  /** Where in the thesis, such as `Table 4.2`. */
  readonly source: string;
  readonly figures: readonly PrintedFigure[];
  /** The modal resonances among the figures, ascending. */
  readonly resonancesHz: readonly number[];
  /** Why a computed figure differs, where one does. */
  readonly note?: string;
}

export function printedIn(source: string, figures: readonly PrintedFigure[], note?: string): PublishedValues {
  const resonancesHz = figures
    .filter(({ measure }) => measure.kind === 'resonance')
    .map(({ printed }) => printed)
    .toSorted((a, b) => a - b);
  return { source, figures, resonancesHz, ...(note && { note }) };
}

/** Rounded, since 4.1 * 1e9 is not 4.1e9. */
export function hertz(gigahertz: number): number {
  return Math.round(gigahertz * 1e9);
}

export function between(fromGhz: number, toGhz: number): Span {
  return { fromHz: hertz(fromGhz), toHz: hertz(toGhz) };
}

/** In GHz, by the mode's name. */
export function resonances(printed: Readonly<Record<string, number>>): PrintedFigure[] {
  return Object.entries(printed).map(([mode, gigahertz]) => ({
    label: `${mode} resonance`,
    measure: { kind: 'resonance', mode },
    printed: hertz(gigahertz),
  }));
}

export function notExcited(...modes: string[]): PrintedFigure[] {
  return modes.map((mode) => ({
    label: `${mode}, largest share of the power`,
    measure: { kind: 'share', mode },
    printed: 0.01,
    bound: 'under',
    wording: 'not excited',
  }));
}

export function portZero(
  kind: 'port resonance' | 'antiresonance',
  index: number,
  gigahertz: number,
): PrintedFigure {
  const label = `${index === 0 ? 'First' : 'Second'} ${kind}`;
  return { label, measure: { kind, index }, printed: hertz(gigahertz) };
}

/** Each edge is that of the matched band which holds the frequency given beside it. All are in GHz. */
export function bandEdges(
  levelDb: -6 | -10,
  lower: readonly [printed: number, around: number],
  upper: readonly [printed: number, around: number],
): PrintedFigure[] {
  return (
    [
      ['lower edge', lower],
      ['upper edge', upper],
    ] as const
  ).map(([kind, [printed, around]]) => ({
    label: `Match to −${-levelDb} dB, ${kind}`,
    measure: { kind, levelDb, aroundHz: hertz(around) },
    printed: hertz(printed),
  }));
}

export function matchedThroughout(fromGhz: number, toGhz: number, levelDb: number): PrintedFigure {
  return {
    label: `Worst match, ${fromGhz} to ${toGhz} GHz`,
    measure: { kind: 'worst match', ...between(fromGhz, toGhz) },
    printed: levelDb,
    bound: 'under',
  };
}

export function notch(label: string, gigahertz: number, searched: Span): PrintedFigure {
  return { label, measure: { kind: 'notch', ...searched }, printed: hertz(gigahertz) };
}
