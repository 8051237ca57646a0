/** The driven result at the frequencies that were asked for, out of all those at which it was found. */
import { bestOf } from '../math/scalars.ts';
import type { DrivenResult, Terminal } from '../solver/driven-results.ts';

export function nearestPoint(frequenciesHz: readonly number[], hz: number): number {
  return bestOf([...frequenciesHz.keys()], (point) => -Math.abs(frequenciesHz[point] - hz));
}

/** Nothing is known between the frequencies of a list, so it has no bands or resonances. */
export function drivenAt(
  driven: DrivenResult,
  frequenciesHz: readonly number[],
  isBand: boolean,
): DrivenResult {
  const pointByHz = new Map(driven.frequenciesHz.map((hz, point) => [hz, point]));
  const points = frequenciesHz.map((hz) => pointByHz.get(hz) ?? nearestPoint(driven.frequenciesHz, hz));
  const pick = <T>(series: readonly T[]): T[] => points.map((point) => series[point]);
  const pickTerminal = (terminal: Terminal): Terminal => ({
    ...terminal,
    voltage: pick(terminal.voltage),
    current: pick(terminal.current),
    impedance: pick(terminal.impedance),
    reflection: pick(terminal.reflection),
    ...(terminal.receivedVoltage && { receivedVoltage: pick(terminal.receivedVoltage) }),
    ...(!isBand && { matchedBands: [], resonancesHz: [], antiresonancesHz: [] }),
  });
  return {
    frequenciesHz,
    ports: driven.ports.map(pickTerminal),
    networkInput: driven.networkInput && pickTerminal(driven.networkInput),
    admittance: pick(driven.admittance),
    impedance: pick(driven.impedance),
    scattering: pick(driven.scattering),
    pairs: driven.pairs.map((pair) => ({
      ports: pair.ports,
      correlationFromS: pick(pair.correlationFromS),
      correlationFromPatterns: pick(pair.correlationFromPatterns),
      groupDelay: pick(pair.groupDelay),
    })),
    excitedBy: driven.excitedBy,
    modes: driven.modes.map((mode) => ({
      id: mode.id,
      excitation: pick(mode.excitation),
      weight: pick(mode.weight),
      powerShare: pick(mode.powerShare),
      admittance: mode.admittance.map(pick),
    })),
    admittanceRemainder: driven.admittanceRemainder.map(pick),
    power: pick(driven.power),
    observation: pick(driven.observation),
    crossSection: driven.crossSection && pick(driven.crossSection),
  };
}
