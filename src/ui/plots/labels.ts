/** Names on the curves, so that colour is not the only key. */
import type { ListedMode } from '../modes/identities.ts';
import { modeOf, type Chart, type Line } from './chart.ts';
import { xOf, yOf, type PlotFrame, type PlotRow } from './plot-frame.ts';

interface Spot {
  readonly x: number;
  readonly y: number;
}

export interface CurveLabel extends Spot {
  readonly modeId: number;
  readonly text: string;
  readonly frequencyHz: number;
  readonly value: number;
}

interface ModeLine {
  readonly mode: ListedMode;
  readonly line: Line;
}

const PLACES = 40;

/** Where a degenerate set shares one curve it gets one label, on its first member. */
function labelledSets({ lines, joinsDegenerate }: Chart): ModeLine[][] {
  const curves = lines.flatMap((line) => {
    const mode = modeOf(line);
    return mode ? { mode, line } : [];
  });
  return curves
    .map((curve) =>
      curves.filter(
        (other) => other === curve || (joinsDegenerate && curve.mode.degenerateWith.includes(other.mode.id)),
      ),
    )
    .filter((set, index) => set[0] === curves[index]);
}

function setName(set: readonly ModeLine[]): string {
  const names = set.map(({ mode }) => mode.name);
  if (names.length <= 2) return names.join(', ');
  const [, letter, first] = /^(\D+)(\d+)$/.exec(names[0]) ?? [];
  const isRun = names.every((name, index) => name === `${letter}${Number(first) + index}`);
  return isRun ? `${names[0]}–${names[names.length - 1]}` : `${names[0]} +${names.length - 1}`;
}

/** Each label goes where its curve is clearest of the others. A curve with no clear stretch gets none. */
export function placeLabels(frame: PlotFrame, row: PlotRow): CurveLabel[] {
  const { rem, fromHz, toHz } = frame;
  const candidates = labelledSets(row.chart).map((set) =>
    Array.from({ length: PLACES }, (_, place): CurveLabel => {
      const frequencyHz = fromHz + ((place + 1) / (PLACES + 1)) * (toHz - fromHz);
      const value = set[0].line.valueAt(frequencyHz) ?? Number.NaN;
      const spot = { x: xOf(frame, frequencyHz), y: yOf(row, value) };
      return { ...spot, modeId: set[0].mode.id, text: setName(set), frequencyHz, value };
    }),
  );
  const taken = (row.chart.marks ?? []).flatMap(({ frequencyHz, value }) =>
    value === null ? [] : [{ x: xOf(frame, frequencyHz), y: yOf(row, value), halfWidth: 0.5 * rem }],
  );

  return candidates.flatMap((places) => {
    const halfWidth = (0.4 + 0.24 * places[0].text.length) * rem;
    const isFree = ({ x, y }: Spot): boolean =>
      x - halfWidth > frame.left &&
      x + halfWidth < frame.right &&
      y > row.top &&
      y < row.bottom &&
      taken.every(
        (other) => Math.abs(other.x - x) > other.halfWidth + halfWidth || Math.abs(other.y - y) > 1.3 * rem,
      );
    const clearances = places.map((label, place) => {
      const gaps = candidates
        .filter((other) => other !== places)
        .map((other) => Math.abs(other[place].y - label.y));
      return isFree(label) ? Math.min(3 * rem, ...gaps.filter(Number.isFinite)) : 0;
    });
    const best = Math.max(...clearances);
    if (best < 0.4 * rem) return [];
    const label = places[clearances.indexOf(best)];
    taken.push({ x: label.x, y: label.y, halfWidth });
    return [label];
  });
}
