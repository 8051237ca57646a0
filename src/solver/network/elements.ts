/** The parts of a feed network as scattering matrices, which exist even where their Y and Z do not. */
import type { NetworkElement } from '../../design/circuitry.ts';
import { divide, ONE, subtract, ZERO, phasor } from '../../math/complex.ts';
import { matrixOf, type ComplexMatrix } from '../../math/complex-matrix.ts';
import { impedanceOf } from './circuit.ts';

/** Arms are in the order of `nodesOf`, and each is referred to `impedance` against ground. */
export interface ElementWaves {
  readonly impedance: number;
  readonly scattering: ComplexMatrix;
}

/** Any reference serves a lumped part. */
const LUMPED_REFERENCE_OHMS = 50;
/** A trace of loss keeps the currents finite and unique when ideal parts short a source or form a ring. */
const TRANSMITTED = 1 - 1e-12;

export function wavesOf(element: NetworkElement, frequencyHz: number): ElementWaves {
  if (element.kind === 'lumped') {
    const series = impedanceOf(element.circuit, frequencyHz);
    const reflection = divide(series, { re: series.re + 2 * LUMPED_REFERENCE_OHMS, im: series.im });
    const transmission = subtract({ ...ONE, re: TRANSMITTED }, reflection);
    const scattering = matrixOf(2, 2, (i, j) => (i === j ? reflection : transmission));
    return { impedance: LUMPED_REFERENCE_OHMS, scattering };
  }
  const outputs = element.kind === 'divider' ? element.to.length : 1;
  const lag = element.kind === 'line' ? 2 * Math.PI * frequencyHz * element.delay : 0;
  const twist = element.kind === 'line' && element.crossed ? -1 : 1;
  const share = (twist * TRANSMITTED) / Math.sqrt(outputs);
  const transmission = phasor(share, -lag);
  const scattering = matrixOf(outputs + 1, outputs + 1, (i, j) =>
    (i === 0) === (j === 0) ? ZERO : transmission,
  );
  return { impedance: element.impedance, scattering };
}
