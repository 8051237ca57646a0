import type { Direction } from '../design/circuitry.ts';
import type { MeshCheck, ModalResult } from '../solver/results.ts';

/** What `solve` found, before it is written as tables or as JSON. */
export interface Report {
  readonly name: string;
  readonly triangles: number;
  /** Of the box round the body, along x, y and z. It shows a wrong `--unit` at a glance. */
  readonly sizeMetres: readonly number[];
  /** False for a `--freq` list, between whose frequencies nothing is known. */
  readonly isBand: boolean;
  /** How many modes were asked for at each frequency. */
  readonly modeCount: number;
  /** Its driven part, if any, holds the same frequencies as the rest. */
  readonly result: ModalResult;
  readonly observation?: Direction;
  readonly meshCheck?: MeshCheck;
}
