import { create } from 'zustand';
import type { Measurement } from '../../formats/measurement.ts';

export const useOverlays = create<{ readonly measurements: readonly Measurement[] }>(() => ({
  measurements: [],
}));

export function addMeasurement(measurement: Measurement): void {
  useOverlays.setState(({ measurements }) => ({ measurements: [...measurements, measurement] }));
}
