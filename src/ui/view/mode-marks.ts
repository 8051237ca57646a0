/**
 * Modes keep their numbers through edits, but a design that is opened anew numbers them afresh. A stored view
 * therefore describes each mode that it mentions by its class and its curve, so that it can be found again.
 */
import type { ViewDocument } from '../../design/view.ts';
import { characteristicAngleDeg } from '../../solver/modal-quantities.ts';
import type { ModalResult, Mode } from '../../solver/results.ts';
import { eigenvalueAt } from '../plots/curves.ts';

export type ModeView = Pick<ViewDocument, 'mode' | 'tickedModes' | 'modeChoices' | 'modeMarks'>;
type ModeMark = NonNullable<ModeView['modeMarks']>[string];

const PLACES = [0.1, 0.3, 0.5, 0.7, 0.9];
/** Room for another mesher or solver in a later release. */
const WIDEST_MISS_DEG = 8;
/** Between modes that fit equally, such as a degenerate pair, the same number wins. */
const SAME_NUMBER_BONUS_DEG = 0.02;

function markOf({ curve, symmetryClass }: Mode, { frequenciesHz, symmetry }: ModalResult): ModeMark {
  const points = curve.frequenciesHz.map((frequencyHz, i) => ({
    frequencyHz,
    eigenvalue: curve.eigenvalues[i],
  }));
  const [fromHz, toHz] = [frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]];
  const anglesDeg = PLACES.map((place) => {
    const eigenvalue = eigenvalueAt(points, fromHz + place * (toHz - fromHz));
    return Math.round(100 * characteristicAngleDeg(eigenvalue ?? Infinity)) / 100;
  });
  return { symmetryClass: symmetry.classes[symmetryClass]?.name ?? '', anglesDeg };
}

function mentionedIds({ mode, tickedModes = [], modeChoices: choices }: ModeView): number[] {
  const keys = Object.keys({ ...choices?.names, ...choices?.identityOnTrack }).map(Number);
  const listed = choices
    ? [...choices.hidden, ...choices.pinned, ...choices.exchanges.flatMap((one) => one.modes)]
    : [];
  return [...(typeof mode === 'number' ? [mode] : []), ...tickedModes, ...keys, ...listed];
}

export function withMarks(view: ModeView, result: ModalResult): ModeView {
  const ids = mentionedIds(view);
  const marks = result.modes
    .filter(({ id }) => ids.includes(id))
    .map((mode) => [mode.id, markOf(mode, result)]);
  return marks.length > 0 ? { ...view, modeMarks: Object.fromEntries(marks) } : view;
}

/** 90° and 270° are the two sides of one pole. */
function missDeg(first: ModeMark, second: ModeMark): number {
  const gaps = first.anglesDeg.map((angle, i) => Math.abs(angle - second.anglesDeg[i]));
  return first.symmetryClass === second.symmetryClass
    ? Math.max(...gaps.map((gap) => Math.min(gap, 180 - gap)))
    : Infinity;
}

/** From the view's numbers to the result's, best fits first. */
function renumbering(marks: Readonly<Record<string, ModeMark>>, result: ModalResult): Map<number, number> {
  const fits = result.modes.flatMap((mode) => {
    const own = markOf(mode, result);
    return Object.entries(marks).map(([old, mark]) => {
      const miss = missDeg(mark, own) - (Number(old) === mode.id ? SAME_NUMBER_BONUS_DEG : 0);
      return { old: Number(old), id: mode.id, miss };
    });
  });
  const ids = new Map<number, number>();
  for (const { old, id } of fits
    .filter(({ miss }) => miss < WIDEST_MISS_DEG)
    .toSorted((a, b) => a.miss - b.miss))
    if (!ids.has(old) && ![...ids.values()].includes(id)) ids.set(old, id);
  return ids;
}

/** A mode that the result lacks gets a number beyond all others, so that its name lands on no other mode. */
export function inNumbersOf(view: ModeView, result: ModalResult): ModeView {
  const { mode, tickedModes, modeChoices: choices, modeMarks } = view;
  if (!modeMarks) return view;
  const ids = renumbering(modeMarks, result);
  const beyond = Math.max(1000, ...result.modes.map(({ id }) => id));
  const now = (old: number | string): number => ids.get(Number(old)) ?? (Number(old) % beyond) + beyond;
  const swaps = Object.entries(choices?.identityOnTrack ?? {});
  return {
    mode: typeof mode === 'number' ? now(mode) : mode,
    tickedModes: tickedModes?.map(now),
    modeChoices: choices && {
      names: Object.fromEntries(Object.entries(choices.names).map(([id, name]) => [now(id), name])),
      hidden: choices.hidden.map(now),
      pinned: choices.pinned.map(now),
      identityOnTrack: swaps.every(([track]) => ids.has(Number(track)))
        ? Object.fromEntries(swaps.map(([track, id]) => [now(track), now(id)]))
        : {},
      exchanges: choices.exchanges.map((one) => ({ ...one, modes: [now(one.modes[0]), now(one.modes[1])] })),
    },
  };
}
