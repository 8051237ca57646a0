/** A reading as it stands in a sentence. */
import type { Value } from '../../lessons/conditions.ts';
import type { StudioQuantity } from '../../lessons/quantities.ts';
import { fixed, percent, scientific, significant, withUnit } from '../../math/format.ts';
import { formatEigenvalue } from '../modes/mode-format.ts';
import { formatShare } from '../modes/power-share.ts';
import type { Readout } from '../theory/definition.ts';
import { withSymbol } from '../theory/notation.ts';

type Kind = StudioQuantity['kind'] | 'ratio';
type Format = (value: number) => string;

const frequency: Format = (hz) => withUnit(hz, 'Hz', 3);
const wholePercent: Format = (fraction) => percent(fraction, 0);
const level: Format = (db) => `${fixed(db, 1)} dB`;
/** Below this a match is perfect, and the digits are rounding error. */
const reflection: Format = (db) => (db < -40 ? '< −40 dB' : level(db));
const ohms: Format = (value) => `${fixed(value, Math.abs(value) < 10 ? 1 : 0)} Ω`;
const millisiemens: Format = (siemens) => `${fixed(1e3 * siemens, Math.abs(siemens) < 0.1 ? 2 : 0)} mS`;
const millimetres: Format = (metres) => `${fixed(1e3 * metres, 0)} mm`;
const correlation: Format = (value) => (value < 0.001 ? '< 0.001' : significant(value, 2));

const FORMATS: Readonly<Record<Kind, Format>> = {
  resonance: frequency,
  'port resonance': frequency,
  antiresonance: frequency,
  'lower edge': frequency,
  'upper edge': frequency,
  width: frequency,
  notch: frequency,
  cursor: frequency,
  share: formatShare,
  'power share': formatShare,
  'relative width': wholePercent,
  'matching coefficient': wholePercent,
  'least matching coefficient': wholePercent,
  efficiency: wholePercent,
  'theta share': wholePercent,
  'phi share': wholePercent,
  'rhcp share': wholePercent,
  'lhcp share': wholePercent,
  match: reflection,
  'worst match': level,
  coupling: level,
  'worst coupling': level,
  'least coupling': level,
  'axial ratio': (db) => (db > 40 ? '> 40 dB' : level(db)),
  'realised gain': (db) => `${level(db)}i`,
  resistance: ohms,
  reactance: ohms,
  'load reactance': ohms,
  conductance: millisiemens,
  'modal conductance': millisiemens,
  'modal susceptance': millisiemens,
  correlation,
  'worst correlation': correlation,
  'group delay': (seconds) => `${fixed(1e9 * seconds, 2)} ns`,
  angle: (degrees) => `${fixed(degrees, 1)}°`,
  eigenvalue: formatEigenvalue,
  'least eigenvalue': formatEigenvalue,
  significance: (value) => fixed(value, 2),
  q: (value) => significant(value, 2),
  ratio: (value) => significant(value, 3),

  'feed x': millimetres,
  'feed y': millimetres,
};

/** An explorer shows up to seven digits, which is too many for a sentence. */
export function shortened({ value, text, unit }: Readout): Value {
  const isLong = /[1-9]\d{4}/.test(text.replace('.', ''));
  return { value, text: isLong && value !== null ? withSymbol(scientific(value, 4), unit) : text };
}

export function worded(kind: Kind, value: number | null): Value {
  return { value, text: value === null ? 'none' : FORMATS[kind](value) };
}
