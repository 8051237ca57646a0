/** What a chart holds and how it is being looked at, apart from how it is drawn. */

export type Range = readonly [low: number, high: number];

/** `asinh` is linear within ±`knee` and logarithmic beyond, for a quantity that spans decades of both signs. */
export type Scale =
  { readonly kind: 'linear' } | { readonly kind: 'log' } | { readonly kind: 'asinh'; readonly knee: number };

export interface Axis {
  readonly name: string;
  /** The symbol that the ticks count in, and its size in the quantity's own unit: `GHz` and 10⁹. */
  readonly unit?: string;
  readonly unitSize?: number;
  /** Linear if left out. */
  readonly scale?: Scale;
  /** What shows before any zoom. The x axis cannot be moved beyond it. */
  readonly range: Range;
  /** How far a y axis may follow the lines in sight. `range` if left out. */
  readonly reach?: Range;
  /** Between the ticks of a linear axis that is not zoomed, in `unit`. */
  readonly step?: number;
  /** The only places on an x axis where the lines are known. The pointer and the markers land on the nearest. */
  readonly stops?: readonly number[];
  /** The quantity on the axis, where that is a function of a line's value. */
  readonly plotted?: (value: number) => number;
  /** A line's value with its unit. `digits` asks an x axis for enough of them to tell pixels apart. */
  readonly format: (value: number, digits?: number) => string;
  /** Reads a typed limit that is more than a bare number, or throws an `InputError`. */
  readonly parse?: (text: string) => number;
  /** The same kind of axis, fitted to other lines. An axis with a fixed range has none. */
  readonly refit?: (lines: readonly Line[]) => Axis;
}

export interface Point {
  readonly x: number;
  /** Null cuts the line. ±∞ leaves the chart. */
  readonly value: number | null;
}

export interface Pen {
  /** Hex, `rgb(…)`, or a colour of the theme such as `var(--ink)`. */
  readonly colour: string;
  readonly dash?: 'solid' | 'dash' | 'dot';
  readonly weight?: 'faint' | 'thin' | 'normal' | 'bold';
  /** Draws the points alone, with no line between them. */
  readonly dots?: 'filled' | 'open';
}

export const INK = 'var(--ink)';
export const MUTED = 'var(--muted)';

export interface Line {
  /** Plain text. A line with an empty name is left out of legends and readings. */
  readonly name: string;
  /** Tells it from others of the same name. Lines of one key are hidden together. */
  readonly key?: string;
  readonly pen: Pen;
  /** In rising x, unless they are dots. */
  readonly points: readonly Point[];
  /** Null where the line has a gap. */
  readonly valueAt: (x: number) => number | null;
  /** Whether its name is written on it. If left out, only where it coincides with another. */
  readonly isLabelled?: boolean;
  /** Keeps the cursor and the markers from reading it, where there are too many lines to read them all. */
  readonly isQuiet?: boolean;
}

/** Every reading of a line is made through one of these: the cursor's, the pointer's, a marker's and a legend's. */
export type Reader = (line: Line, x: number) => number | null;

export interface Mark {
  readonly x: number;
  /** Null for a broken line over the row's whole height. */
  readonly value: number | null;
  readonly symbol: 'circle' | 'square' | 'diamond-open' | 'x';
  readonly colour: string;
  /** Shown under the pointer. */
  readonly description: string;
  /** The key of the line that it belongs to, with which it is hidden and picked. */
  readonly lineKey?: string;
}

/** A shaded range. Shades add where they overlap. */
export interface Span {
  readonly along: 'x' | 'y';
  readonly range: Range;
  readonly colour: string;
}

/** A named range of x, as a bar along the foot of a row. */
export interface Strip {
  readonly name: string;
  readonly range: Range;
  /** Drawn in colour, and named first where room is short. */
  readonly isStrong: boolean;
}

export interface Row {
  readonly name: string;
  /** Under which a view keeps its limits. `name` if left out. */
  readonly key?: string;
  readonly axis: Axis;
  /** Later ones lie on top. */
  readonly lines: readonly Line[];
  readonly marks?: readonly Mark[];
  /** Values at which a thin line runs across. */
  readonly levels?: readonly number[];
  readonly spans?: readonly Span[];
  readonly strips?: readonly Strip[];
}

/** Splits a name into turns of plain and subscript text, plain first. */
export type Typeset = (name: string) => readonly string[];

/** Rows stacked over one x axis. */
export interface ChartModel {
  readonly x: Axis;
  readonly rows: readonly Row[];
  readonly typeset?: Typeset;
}

/** How a chart is being looked at. */
export interface ChartView {
  /** The stretch of x in sight. */
  readonly x?: Range;
  /** The limits that the user has set, by the row's key. Other rows fit what is in sight. */
  readonly y?: Readonly<Record<string, Range>>;
  readonly isLog?: boolean;
  /** Keys of lines. */
  readonly hidden?: readonly string[];
  /** The x of each. */
  readonly markers?: readonly number[];
}

export const MARKER_NAMES: readonly string[] = ['A', 'B'];

export const keyOf = ({ key, name }: Pick<Line, 'key' | 'name'>): string => key ?? name;
