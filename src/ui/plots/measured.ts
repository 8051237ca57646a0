/** A measurement in the shape of a solver's result, so that the same charts can draw it. */
import type { Measurement } from '../../formats/touchstone/measurement.ts';
import type { DrivenResult, Terminal } from '../../solver/driven-results.ts';
import { restate } from '../../solver/network/measured.ts';
import { groupDelays } from '../../solver/network/port-matrices.ts';
import { reflectionOf } from '../../solver/network/quantities.ts';
import type { PlotId } from './catalogue.ts';

export const TERMINAL_PLOTS: readonly PlotId[] = ['impedance', 'returnLoss', 'vswr', 'matching', 'smith'];
export const MEASURED_PLOTS: readonly PlotId[] = [
  ...TERMINAL_PLOTS,
  'scattering',
  'impedanceMatrix',
  'admittanceMatrix',
  'transmission',
];

/** Those in the band, and one to each side so that the line reaches the edges. */
function pointsInBand({ frequenciesHz }: Measurement, band: readonly number[]): number[] {
  const [fromHz, toHz] = [band[0], band[band.length - 1]];
  return frequenciesHz.flatMap((hz, index) =>
    (frequenciesHz[index + 1] ?? hz) >= fromHz && (frequenciesHz[index - 1] ?? hz) <= toHz ? index : [],
  );
}

/**
 * Measured port n stands for the design's port n, against that port's reference. A one-port is also shown at
 * every other terminal, the network's input included. Only `MEASURED_PLOTS` may be drawn from the result.
 */
export function asDrivenResult(measurement: Measurement, like: DrivenResult, plot: PlotId): DrivenResult {
  const order = measurement.references.length;
  const references = measurement.references.map((re, port) => like.ports[port]?.reference ?? { re, im: 0 });
  const points = pointsInBand(measurement, like.frequenciesHz);
  const frequenciesHz = points.map((point) => measurement.frequenciesHz[point]);
  const networks = points.map((point) => {
    const matrix = measurement.scattering[point].map((row) => row.map(([re, im]) => ({ re, im })));
    return restate(matrix, measurement.references, references);
  });
  const terminalOf = (terminal: Terminal, index: number): Terminal => {
    const impedance = networks.map(({ inputImpedances }) => inputImpedances[order === 1 ? 0 : index]);
    const reflection = impedance.map((ohms) => ohms && reflectionOf(ohms, terminal.reference));
    return { ...terminal, impedance, reflection, matchedBands: [], resonancesHz: [], antiresonancesHz: [] };
  };
  const isShownEverywhere = order === 1 && TERMINAL_PLOTS.includes(plot);
  return {
    ...like,
    frequenciesHz,
    ports: like.ports.slice(0, isShownEverywhere ? undefined : order).map(terminalOf),
    networkInput: isShownEverywhere && like.networkInput ? terminalOf(like.networkInput, 0) : null,
    impedance: networks.map(({ impedance }) => impedance),
    admittance: networks.map(({ admittance }) => admittance),
    scattering: networks.map(({ scattering }) => scattering),
    pairs: like.pairs
      .filter(({ ports }) => ports[1] < order)
      .map((pair) => {
        const transmission = networks.map(({ scattering }) => scattering[pair.ports[1]][pair.ports[0]]);
        return { ...pair, groupDelay: groupDelays(frequenciesHz, transmission) };
      }),
  };
}
