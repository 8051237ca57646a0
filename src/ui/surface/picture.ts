/** What is drawn on a body: its colours, and the field that its arrows follow. */
import type { Probe } from '../../solver/driven-results.ts';
import type { Body } from './body.ts';
import { atPhase, peakMagnitudes, strongestPhaseDeg } from './phasors.ts';
import {
  onScale,
  scaledValues,
  surfaceValues,
  type SurfaceField,
  type SurfaceQuantity,
  type SurfaceValues,
} from './surface-values.ts';

export interface Picture {
  readonly quantity: SurfaceQuantity;
  readonly field: SurfaceField;
  readonly values: SurfaceValues;
}

export type DrivenField = Pick<Probe, 'current' | 'charge'>;

export function modePicture(body: Body, field: SurfaceField, quantity: SurfaceQuantity): Picture {
  return { quantity, field, values: surfaceValues(body, field, quantity) };
}

function instant({ current, charge }: DrivenField, phaseDeg: number): SurfaceField {
  return { current: atPhase(current, phaseDeg), charge: atPhase(charge, phaseDeg) };
}

/** The peak current at each point. Arrows and charge have signs, so they are taken at their strongest instant. */
export function peakPicture(body: Body, driven: DrivenField, quantity: SurfaceQuantity): Picture {
  const scale = scaledValues(
    body,
    peakMagnitudes(driven[quantity], quantity === 'current' ? 3 : 1),
    quantity,
  );
  // Charge lags current by a quarter of a period.
  const phaseDeg = strongestPhaseDeg(driven.current, body.areas) + (quantity === 'charge' ? 90 : 0);
  const field = instant(driven, phaseDeg);
  return { quantity, field, values: quantity === 'current' ? scale : onScale(scale, body, field, quantity) };
}

/** One instant, on the scale of the `peak` picture. */
export function instantPicture(body: Body, driven: DrivenField, peak: Picture, phaseDeg: number): Picture {
  const field = instant(driven, phaseDeg);
  return { ...peak, field, values: onScale(peak.values, body, field, peak.quantity) };
}
