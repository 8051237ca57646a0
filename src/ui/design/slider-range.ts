import type { Parameter } from '../../design/document.ts';
import { tidied } from '../../design/typed-value.ts';
import { roundDown } from '../../math/round-numbers.ts';

export type Travel = Required<NonNullable<Parameter['range']>>;

const DEFAULT_STEPS = 200;

export function withStep({ min, max, step }: NonNullable<Parameter['range']>): Travel {
  return { min, max, step: step ?? roundDown((max - min) / DEFAULT_STEPS) };
}

/**
 * The travel for a parameter that states none: from half its value to half as much again, in round steps.
 * @param reach How far to go either way from zero.
 */
export function travelRound(value: number, unit: string, reach: number): Travel {
  if (unit === 'deg')
    return { min: Math.min(-180, Math.floor(value)), max: Math.max(180, Math.ceil(value)), step: 1 };
  const half = Math.abs(value) > 1e-12 * reach ? Math.abs(value) / 2 : reach;
  const step = roundDown(half / 50);
  const [middle, steps] = [Math.round((value || 0) / step), Math.round(half / step)];
  return { min: tidied((middle - steps) * step), max: tidied((middle + steps) * step), step };
}
