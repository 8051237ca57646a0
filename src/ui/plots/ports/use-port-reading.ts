import type { Terminal } from '../../../solver/driven-results.ts';
import { ratioAt } from '../../../solver/network/interpolant.ts';
import { useCursor } from '../../run/cursor-store.ts';
import { useSampledResult } from '../../run/model-readings.ts';
import { readingIn, type PortReading } from './port-readings.ts';

/** At the cursor. Until the model has answered for that frequency it is read from the curve, as the plot's key is. */
export function usePortReading(terminal: Terminal, frequenciesHz: readonly number[]): PortReading | null {
  const hz = useCursor((cursor) => cursor.frequencyHz);
  const sampled = useSampledResult();
  if (sampled?.frequenciesHz[0] === hz) return readingIn(sampled, terminal);
  const [reflection, impedance] = [terminal.reflection, terminal.impedance].map((series) =>
    ratioAt(frequenciesHz, series, hz),
  );
  return reflection && impedance && { reflection, impedance };
}
