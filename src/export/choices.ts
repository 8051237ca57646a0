/** From a request's options to the frequency, the current and the port that a file is about. */
import { INPUT_NODE } from '../design/circuitry.ts';
import { InputError } from '../design/errors.ts';
import { listChoices, quote } from '../design/text.ts';
import { formatFrequency } from '../design/units.ts';
import type { TouchstoneOptions } from '../formats/touchstone/writer.ts';
import type { DrivenResult } from '../solver/driven-results.ts';
import type { Radiator } from './patterns.ts';
import type { ExportOptions } from './request.ts';
import type { ExportSource, NamedMode } from './source.ts';

/** A frequency that was typed may differ from the solved one by this share. */
const ROUNDING = 1e-9;

export function chooseFrequency({ result, isBand }: ExportSource, { frequencyHz }: ExportOptions): number {
  const { frequenciesHz: solved, modes } = result;
  if (frequencyHz === undefined) {
    const resonancesHz = modes.flatMap(({ resonances }) => resonances.map((each) => each.frequencyHz));
    return isBand && resonancesHz.length > 0
      ? Math.min(...resonancesHz)
      : solved[Math.floor((solved.length - 1) / 2)];
  }
  const same = solved.find((hz) => Math.abs(hz - frequencyHz) <= ROUNDING * hz);
  if (same !== undefined) return same;
  const [fromHz, toHz] = [solved[0], solved[solved.length - 1]];
  if (isBand && frequencyHz > fromHz && frequencyHz < toHz) return frequencyHz;
  const where = isBand
    ? `lies outside the band, ${formatFrequency(fromHz)} to ${formatFrequency(toHz)}`
    : 'is not among the frequencies that were solved';
  throw new InputError(`${formatFrequency(frequencyHz, 7)} ${where}`);
}

/** Judged at the nearest solved frequency. */
function mostSignificant({ modes, result }: ExportSource, frequencyHz: number): NamedMode | undefined {
  const distances = result.frequenciesHz.map((hz) => Math.abs(hz - frequencyHz));
  const point = distances.indexOf(Math.min(...distances));
  const size = ({ trackAt }: NamedMode): number =>
    Math.abs(
      result.modes.find(({ id }) => id === trackAt(frequencyHz))?.eigenvalues[point] ?? Number.MAX_VALUE,
    );
  return modes.toSorted((a, b) => size(a) - size(b)).at(0);
}

export function chooseRadiator(
  source: ExportSource,
  { mode: name }: ExportOptions,
  frequencyHz: number,
): Radiator {
  const { modes, result } = source;
  if (name === undefined && (result.driven?.excitedBy ?? 'nothing') !== 'nothing')
    return { name: 'the total current', source: { kind: 'driven', modeIds: null } };
  const mode =
    name === undefined ? mostSignificant(source, frequencyHz) : modes.find((each) => each.name === name);
  if (!mode) {
    throw new InputError(
      `there is no mode ${quote(name ?? '')}; use ${listChoices(modes.map((each) => each.name))}`,
    );
  }
  return { name: mode.name, source: { kind: 'mode', id: mode.trackAt(frequencyHz) } };
}

export function chooseCuts({ phiDeg = 0, thetaDeg = 90 }: ExportOptions): {
  phiDeg: number;
  thetaDeg: number;
} {
  if (!(Math.abs(phiDeg) <= 360)) throw new InputError('φ of the cut must lie between −360° and 360°');
  if (!(thetaDeg >= 0 && thetaDeg <= 180)) throw new InputError('θ of the cut must lie between 0° and 180°');
  return { phiDeg, thetaDeg };
}

export function chooseTerminal(
  { ports, networkInput }: DrivenResult,
  { port }: ExportOptions,
): Pick<TouchstoneOptions, 'atNetworkInput' | 'atPort'> {
  if (port === undefined) return {};
  if (networkInput && port === INPUT_NODE) return { atNetworkInput: true };
  const found = ports.find(({ id }) => id === port) ?? ports.find(({ name }) => name === port);
  if (found) return { atPort: found.id };
  const names = [...(networkInput ? [INPUT_NODE] : []), ...ports.map(({ name }) => name)];
  throw new InputError(`there is no port ${quote(port)}; use ${listChoices(names)}`);
}
