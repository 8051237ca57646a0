/** How the user wants far and near fields shown. */
import { create } from 'zustand';
import type { FarFieldOptions } from './far-field.ts';
import type { PlaneChoice } from './near-plane.ts';

export type NearQuantity = 'electric' | 'magnetic';

interface FieldOptions extends FarFieldOptions {
  /** Of the elevation cut. */
  readonly cutPhiDeg: number;
  /** Of the azimuth cut. */
  readonly cutThetaDeg: number;
  readonly nearQuantity: NearQuantity;
  /** Null leaves the choice to the shape of the body. */
  readonly plane: PlaneChoice | null;
}

export const useFieldOptions = create<FieldOptions>(() => ({
  measure: 'directivity',
  part: 'total',
  rangeDb: 20,
  cutPhiDeg: 0,
  cutThetaDeg: 90,
  nearQuantity: 'electric',
  plane: null,
}));
