/** A student's prediction against the solver's readings. */
import { InputError } from '../../design/errors.ts';
import { findUnit, normaliseTyping, parseFrequency } from '../../design/units.ts';
import { allHold, type Values } from '../../lessons/conditions.ts';
import type { Choice, Estimate, Step } from '../../lessons/lesson.ts';

export function rightOptions({ options }: Choice, values: Values): number[] {
  return options.flatMap(({ when }, index) => (allHold(when, values) ? index : []));
}

export function isChoiceRight(choice: Choice, chosen: readonly number[], values: Values): boolean {
  const right = rightOptions(choice, values);
  return right.length === chosen.length && right.every((index) => chosen.includes(index));
}

/** In the question's unit, which may be typed too. A frequency may come in any unit. */
export function parseEstimate({ unit }: Estimate, text: string): number {
  const typed = normaliseTyping(text);
  const bare = unit !== '' && typed.endsWith(unit) ? typed.slice(0, -unit.length).trim() : typed;
  if (bare !== '' && Number.isFinite(Number(bare))) return Number(bare);
  if (unit.endsWith('Hz') && /Hz$/i.test(typed)) return parseFrequency(typed) / (findUnit(unit)?.value ?? 1);
  throw new InputError(unit === '' ? 'Type a number.' : `Type a number, in ${unit}.`);
}

/** The size of the question's unit in that of the reading. A closed form is read in the unit it is shown in. */
function scaleOf({ unit }: Estimate, isClosedForm: boolean): number {
  if (isClosedForm) return 1;
  return { MHz: 1e6, GHz: 1e9, '%': 0.01, ns: 1e-9, mS: 1e-3 }[unit] ?? 1;
}

/** The estimate's relative error; null if the result has no such reading. */
export function errorOf({ readings }: Step, task: Estimate, estimate: number, values: Values): number | null {
  const { value } = values[task.reading];
  const scale = scaleOf(task, readings[task.reading].kind === 'closed form');
  return value === null ? null : (estimate * scale) / value - 1;
}
