import { InputError } from '../../design/errors.ts';
import { formatFrequency, frequencyUnitFor, parseFrequency } from '../../design/units.ts';

/** Hertz within the band. A bare number takes the unit on show, unless it is already in the band as hertz. */
export function readCursorText(
  text: string,
  shownHz: number,
  [fromHz, toHz]: readonly [number, number],
): number {
  const isBare = /^[\s\d.,]+$/.test(text) && !(Number(text) >= fromHz && Number(text) <= toHz);
  const frequencyHz = parseFrequency(isBare ? `${text} ${frequencyUnitFor(shownHz)}` : text);
  if (frequencyHz >= fromHz * (1 - 1e-9) && frequencyHz <= toHz * (1 + 1e-9)) return frequencyHz;
  throw new InputError(`Outside the band, ${formatFrequency(fromHz)} to ${formatFrequency(toHz)}`);
}
