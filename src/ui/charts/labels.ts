/** Names on the curves, so that colour is not the only key and no curve is lost under another. */
import { bestOf } from '../../math/scalars.ts';
import { isInSight, pixelPoints, typeSize, xPixel, yPixel, type Frame, type FrameRow } from './frame.ts';
import { interpolate } from './lines.ts';
import type { Line } from './model.ts';

export interface CurveLabel {
  readonly text: string;
  readonly colour: string;
  /** Of its centre, in pixels. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

interface Course {
  readonly line: Line;
  /** Its height in pixels at each place across the row, or NaN where it is out of sight. */
  readonly ys: readonly number[];
}

const PLACES = 40;
/** In rems: closer than this two curves read as one. */
const COINCIDENT = 0.4;
const MOST_NAMES = 4;

export function textWidth(text: string, rem: number): number {
  return (0.6 + 0.56 * text.length) * typeSize(rem);
}

function coincide(a: Course, b: Course, rem: number): boolean {
  const gaps = a.ys.map((y, place) => Math.abs(y - b.ys[place])).filter(Number.isFinite);
  const seen = Math.max(...[a, b].map(({ ys }) => ys.filter(Number.isFinite).length));
  return gaps.length >= 0.9 * seen && gaps.every((gap) => gap < COINCIDENT * rem);
}

/** Such as `J2, J3`, or `J1–J5` for a run of numbers. */
function setName(set: readonly Course[]): string {
  const names = set.map(({ line }) => line.name).toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const [, stem, first] = /^(\D+)(\d+)$/.exec(names[0]) ?? [];
  const isRun = names.length > 2 && names.every((name, index) => name === `${stem}${Number(first) + index}`);
  if (isRun) return `${names[0]}–${names[names.length - 1]}`;
  const more = names.length > MOST_NAMES ? ` +${names.length - MOST_NAMES}` : '';
  return names.slice(0, MOST_NAMES).join(', ') + more;
}

/** Curves that coincide share a label. Each goes where its curve is clearest of the others. */
export function placeLabels(frame: Frame, row: FrameRow): CurveLabel[] {
  const { rem, left, right } = frame;
  const xs = Array.from(
    { length: PLACES },
    (_, place) => left + ((place + 1) / (PLACES + 1)) * (right - left),
  );
  const sets: Course[][] = [];
  for (const line of row.lines.toReversed()) {
    if (line.isLabelled === false || line.name === '' || line.pen.dots) continue;
    const points = pixelPoints(frame, row, line);
    const ys = xs
      .map((x) => interpolate(points, x) ?? NaN)
      .map((y) => (y > row.top && y < row.bottom ? y : NaN));
    if (!ys.some(Number.isFinite)) continue;
    const course = { line, ys };
    const set = sets.find(([first]) => coincide(first, course, rem));
    if (set) set.push(course);
    else sets.push([course]);
  }
  const taken = (row.marks ?? []).flatMap(({ x, value }) =>
    value === null || !isInSight(frame, x) ? [] : { x: xPixel(frame, x), y: yPixel(row, value), width: rem },
  );

  const named = sets.filter((set) => set.length > 1 || set[0].line.isLabelled);
  return named.flatMap((set) => {
    const [{ line, ys }] = set;
    const text = setName(set);
    const width = textWidth(text, rem);
    const free = xs
      .map((x, place) => ({ x, y: ys[place], place }))
      .filter(
        ({ x, y }) =>
          Number.isFinite(y) &&
          x - width / 2 > left &&
          x + width / 2 < right &&
          taken.every(
            (other) =>
              Math.abs(other.x - x) > (other.width + width) / 2 + 2 || Math.abs(other.y - y) > 1.3 * rem,
          ),
      );
    if (free.length === 0) return [];
    const { x, y } = bestOf(free, ({ y: own, place }) => {
      const gaps = named.filter((other) => other !== set).map(([other]) => Math.abs(other.ys[place] - own));
      return Math.min(3 * rem, ...gaps.filter(Number.isFinite));
    });
    taken.push({ x, y, width });
    return { text, colour: line.pen.colour, x, y, width };
  });
}
