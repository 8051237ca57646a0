/** A probe's far field in the measure and polarisation that the user chose. */
import { fixed } from '../../math/format.ts';
import type { FarField, Probe } from '../../solver/driven-results.ts';
import { decibels } from '../../solver/network/quantities.ts';
import { axialRatio, farFieldAt, powerIn, type Polarisation } from '../../solver/polarisation.ts';

export type Measure = 'directivity' | 'gain' | 'realised gain' | 'cross-section';
export type Part = Polarisation | 'axial ratio';

export interface FarFieldOptions {
  readonly measure: Measure;
  readonly part: Part;
  /** How far the floor lies below the peak. */
  readonly rangeDb: number;
}

export const MEASURES: Readonly<Record<Measure, { readonly name: string; readonly unit: string }>> = {
  directivity: { name: 'Directivity', unit: 'dBi' },
  gain: { name: 'Gain', unit: 'dBi' },
  'realised gain': { name: 'Realised gain', unit: 'dBi' },
  'cross-section': { name: 'Cross-section', unit: 'dBsm' },
};

export const PART_NAMES: Readonly<Record<Part, string>> = {
  total: 'Total',
  theta: 'θ part',
  phi: 'φ part',
  rhcp: 'RHCP',
  lhcp: 'LHCP',
  'axial ratio': 'Axial ratio',
};

/** Axial ratios are drawn from 0 dB to this. */
export const AXIAL_RATIO_RANGE_DB = 12;
/** A part this far below the peak is rounding error. */
const NOISE_DB = 70;

type Factors = Pick<Probe, 'toGain' | 'toRealisedGain' | 'toCrossSection'>;

/** The measures that have a meaning for a probe, each with what turns a directivity into it. */
export function measuresOf({ toGain, toRealisedGain, toCrossSection }: Factors): Map<Measure, number> {
  const factors = [
    ['directivity', 1],
    ['gain', toGain],
    ['realised gain', toRealisedGain],
    ['cross-section', toCrossSection],
  ] as const;
  return new Map(factors.flatMap(([measure, factor]) => (factor ? [[measure, factor] as const] : [])));
}

/** One scale serves every part, so that a weak cross-polar part looks weak. */
export interface FarFieldScale {
  /** The chosen one, or directivity where that has no meaning. */
  readonly measure: Measure;
  readonly factor: number;
  /** Of the total over the whole sphere. */
  readonly peakDb: number;
  readonly peakDirectivity: number;
  readonly peakThetaDeg: number;
  readonly peakPhiDeg: number;
  readonly rangeDb: number;
}

export function farFieldScale(
  probe: Factors & Pick<Probe, 'pattern'>,
  options: Omit<FarFieldOptions, 'part'>,
): FarFieldScale {
  const { pattern } = probe;
  const { thetaCount, phiCount } = pattern;
  const measures = measuresOf(probe);
  const measure = measures.has(options.measure) ? options.measure : 'directivity';
  const factor = measures.get(measure) ?? 1;
  let [peak, peakAt] = [0, 0];
  for (let direction = 0; direction < thetaCount * phiCount; direction++) {
    const directivity = powerIn(farFieldAt(pattern, direction), 'total');
    // The first of equal lobes wins, whatever the rounding.
    if (directivity > peak * (1 + 1e-4)) [peak, peakAt] = [directivity, direction];
  }
  return {
    measure,
    factor,
    peakDb: decibels(factor * peak),
    peakDirectivity: peak,
    peakThetaDeg: (180 * Math.floor(peakAt / phiCount)) / (thetaCount - 1),
    peakPhiDeg: (360 * (peakAt % phiCount)) / (phiCount - 1),
    rangeDb: options.rangeDb,
  };
}

/** In dB; null where there is no field to speak of. */
export function valueDb(
  field: FarField,
  part: Part,
  scale: Pick<FarFieldScale, 'factor' | 'peakDb'>,
): number | null {
  const powerDb = decibels(scale.factor * powerIn(field, part === 'axial ratio' ? 'total' : part));
  if (powerDb < scale.peakDb - NOISE_DB) return null;
  return part === 'axial ratio' ? 20 * Math.log10(axialRatio(field)) : powerDb;
}

/** From 0 at the floor to 1 at the peak; for the axial ratio, 1 is circular. */
export function radiusOf(field: FarField, part: Part, scale: FarFieldScale): number {
  const value = valueDb(field, part, scale);
  if (value === null) return 0;
  return Math.max(
    0,
    1 - (part === 'axial ratio' ? value / AXIAL_RATIO_RANGE_DB : (scale.peakDb - value) / scale.rangeDb),
  );
}

const LINEAR_DB = 40;

export function formatValue(field: FarField, part: Part, scale: FarFieldScale): string {
  const value = valueDb(field, part, scale);
  if (value === null) return 'none';
  if (part !== 'axial ratio') return `${fixed(value, 1)} ${MEASURES[scale.measure].unit}`;
  const hand = powerIn(field, 'rhcp') > powerIn(field, 'lhcp') ? 'rhcp' : 'lhcp';
  return value > LINEAR_DB ? 'linear' : `${fixed(value, 1)} dB ${PART_NAMES[hand]}`;
}
