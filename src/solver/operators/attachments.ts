/** What the workers need to know of the circuitry: all that touches the fields, and none of the sources. */
import type { Circuit, Circuitry, Direction } from '../../design/circuitry.ts';
import { zeros, type Matrix } from '../linear/matrix.ts';
import type { Frame } from '../model/frame.ts';
import type { Model } from '../model/model.ts';
import { polarisedFields, unitVectorsOf } from '../radiation/directions.ts';
import { wavesOfClass } from '../radiation/waves.ts';

export interface Attachments {
  readonly frame: Frame;
  /** For each site; null at a port. */
  readonly circuits: readonly (Circuit | null)[];
  readonly conductivity: number | null;
  readonly planeWave: Circuitry['planeWave'];
  /** That of observation, and then the plane wave's. */
  readonly directions: readonly Direction[];
  /** For each class, one row a spherical wave: its field in those directions, as `polarisedFields` gives it. */
  readonly waveFields: readonly Matrix[];
}

export function isFed(circuitry: Circuitry | undefined): circuitry is Circuitry {
  return circuitry !== undefined && (circuitry.ports.length > 0 || circuitry.planeWave !== null);
}

/** Equal for circuitries that differ only in their sources, terminations and feed network. */
export function attachmentsKey(circuitry: Circuitry | undefined): string {
  return JSON.stringify(
    circuitry && [
      circuitry.loads.map(({ circuit }) => circuit),
      circuitry.conductivity,
      circuitry.planeWave,
      circuitry.observation,
    ],
  );
}

/** @param order The highest order of spherical wave in use. */
export function attach(model: Model, circuitry: Circuitry | undefined, order: number): Attachments {
  const { ports = [], loads = [], conductivity = null, planeWave = null } = circuitry ?? {};
  const directions = isFed(circuitry)
    ? [circuitry.observation, ...(planeWave ? [planeWave.direction] : [])]
    : [];
  const waveFields = model.classes.map((_class, symmetryClass) => {
    if (directions.length === 0) return zeros(0, 0);
    const waves = wavesOfClass(model, symmetryClass, order).places.map((_, wave) => ({
      symmetryClass,
      coefficients: new Float64Array(wave + 1).fill(1, wave),
    }));
    return polarisedFields(model, waves, order, unitVectorsOf(directions));
  });
  const circuits = [...ports.map(() => null), ...loads.map(({ circuit }) => circuit)];
  return { frame: model.frame, circuits, conductivity, planeWave, directions, waveFields };
}
