/** What the plots hold, apart from how it is drawn: curves, marked points, and what lies under the pointer. */
import { hertz, significant } from '../format.ts';
import type { CurvePoint, ListedMode, ModeList } from '../modes/identities.ts';
import { drawnCurve, eigenvalueAt } from './curves.ts';
import { frequencyAt, xOf, yOf, type PlotFrame, type PlotRow } from './plot-frame.ts';

export interface PlottedCurve {
  readonly mode: ListedMode;
  readonly points: readonly CurvePoint[];
}

export interface Mark {
  readonly kind: 'resonance' | 'avoided' | 'internal';
  readonly frequencyHz: number;
  /** Null for a mark that spans the plot's height. */
  readonly eigenvalue: number | null;
  readonly modeId: number | null;
  readonly description: string;
}

export interface PlotContent {
  readonly curves: readonly PlottedCurve[];
  readonly marks: readonly Mark[];
}

export type Target = Pick<Mark, 'modeId' | 'description'> & { readonly frequencyHz: number | null };

const REACH_PIXELS = 7;

function resonanceMarks({ mode }: PlottedCurve): Mark[] {
  return mode.resonances.map(({ frequencyHz, q }) => ({
    kind: 'resonance',
    frequencyHz,
    eigenvalue: 0,
    modeId: mode.id,
    description: `${mode.name} resonates at ${hertz(frequencyHz)}, Q = ${significant(q, 2)}`,
  }));
}

export function plotContent(
  { modes, crossings }: ModeList,
  internalResonancesHz: readonly number[],
): PlotContent {
  const curves = modes.filter((mode) => !mode.isHidden).map((mode) => ({ mode, points: drawnCurve(mode) }));
  const avoided = crossings.flatMap(({ ids, crossing: { frequencyHz, gapDeg } }): Mark[] => {
    const pair = curves.filter(({ mode }) => ids.includes(mode.id));
    const eigenvalues = pair.flatMap(({ points }) => eigenvalueAt(points, frequencyHz) ?? []);
    if (eigenvalues.length < 2) return [];
    const names = pair.map(({ mode }) => mode.name).join(' and ');
    const description = `${names} avoid crossing at ${hertz(frequencyHz)}, ${significant(gapDeg, 2)}° apart`;
    const eigenvalue = Math.tan((Math.atan(eigenvalues[0]) + Math.atan(eigenvalues[1])) / 2);
    return [{ kind: 'avoided', frequencyHz, eigenvalue, modeId: null, description }];
  });
  const internal = internalResonancesHz.map((frequencyHz): Mark => ({
    kind: 'internal',
    frequencyHz,
    eigenvalue: null,
    modeId: null,
    description: `Internal resonance at ${hertz(frequencyHz)}: a cavity mode, which does not radiate`,
  }));
  return { curves, marks: [...curves.flatMap(resonanceMarks), ...avoided, ...internal] };
}

function nearest<T>(items: readonly T[], distance: (item: T) => number): T | undefined {
  return items
    .map((item) => ({ item, pixels: distance(item) }))
    .filter(({ pixels }) => pixels <= REACH_PIXELS)
    .toSorted((a, b) => a.pixels - b.pixels)[0]?.item;
}

/** Looks to both sides as well, so that a steep curve can be hit. */
function distanceToCurve(
  frame: PlotFrame,
  row: PlotRow,
  { points }: PlottedCurve,
  x: number,
  y: number,
): number {
  let least = Infinity;
  for (let dx = -REACH_PIXELS; dx <= REACH_PIXELS; dx += 0.5) {
    const eigenvalue = eigenvalueAt(points, frequencyAt(frame, x + dx));
    if (eigenvalue !== null) least = Math.min(least, Math.hypot(dx, yOf(row, eigenvalue) - y));
  }
  return least;
}

/** The mark, or else the curve, under a pixel. */
export function targetAt(
  frame: PlotFrame,
  { curves, marks }: PlotContent,
  x: number,
  y: number,
): Target | null {
  const row = frame.rows.find(({ top, bottom }) => y >= top && y <= bottom);
  if (!row) return null;
  const mark = nearest(marks, ({ frequencyHz, eigenvalue }) =>
    Math.hypot(
      xOf(frame, frequencyHz) - x,
      eigenvalue === null ? REACH_PIXELS - 1 : yOf(row, eigenvalue) - y,
    ),
  );
  if (mark) return mark;
  const curve = nearest(curves, (candidate) => distanceToCurve(frame, row, candidate, x, y));
  return curve ? { modeId: curve.mode.id, description: curve.mode.name, frequencyHz: null } : null;
}
