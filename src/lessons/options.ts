/** The usual sets of options. */
import type { Condition } from './conditions.ts';
import type { Option } from './lesson.ts';

/** Below this share of the radiated power, a mode counts as not excited. */
const EXCITED_SHARE = 1e-3;

/** Labels, with the value that parts each from the next between them: `'Low', 2, 'Middling', 5, 'High'`. */
export function ranges(
  subject: string | Pick<Condition, 'of' | 'per'>,
  ...scale: readonly (string | number)[]
): Option[] {
  const reading = typeof subject === 'string' ? { of: subject } : subject;
  return scale.flatMap((label, i) =>
    typeof label === 'string'
      ? { label, when: [{ ...reading, over: scale[i - 1], under: scale[i + 1] }] }
      : [],
  );
}

/** How a positive reading moves from the set-up. A change within `margin` counts as none. */
export function trend(
  of: string,
  [falls, stays, rises]: readonly string[] = ['It falls', 'It hardly changes', 'It rises'],
  margin: number = 0.03,
): Option[] {
  return ranges({ of, per: `start.${of}` }, falls, 1 - margin, stays, 1 + margin, rises);
}

/** The right one has the least, or the most, of these readings, which are given with their labels. */
export function extreme(end: 'least' | 'most', labels: Readonly<Record<string, string>>): Option[] {
  const names = Object.keys(labels);
  return names.map((of) => ({
    label: labels[of],
    when: names
      .filter((other) => other !== of)
      .map((other) => (end === 'least' ? { of, under: other } : { of, over: other })),
  }));
}

/** As `extreme`, for readings that are named after modes. */
export function extremeMode(end: 'least' | 'most', modes: readonly string[]): Option[] {
  const options = extreme(end, Object.fromEntries(modes.map((mode) => [mode, mode])));
  return options.map((option) => ({ ...option, mode: option.label }));
}

/** Each is right if the reading that is named after its mode lies within the bounds. */
export function modesWith(modes: readonly string[], bounds: Pick<Condition, 'over' | 'under'>): Option[] {
  return modes.map((mode) => ({ label: mode, mode, when: [{ of: mode, ...bounds }] }));
}

/** For the readings `eachMode(modes, peakShare)`. */
export function excited(modes: readonly string[]): Option[] {
  return modesWith(modes, { over: EXCITED_SHARE });
}

/** For the readings `f` and `q` of one mode. */
export function resonanceAndBand(): Option[] {
  return [
    { label: 'It resonates lower', when: [{ of: 'f', per: 'start.f', under: 0.97 }] },
    { label: 'It resonates higher', when: [{ of: 'f', per: 'start.f', over: 1.03 }] },
    { label: 'Its band narrows', when: [{ of: 'q', per: 'start.q', over: 1.03 }] },
    { label: 'Its band widens', when: [{ of: 'q', per: 'start.q', under: 0.97 }] },
  ];
}
