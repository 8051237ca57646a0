/** What is on show in the studio, as the exports take it. */
import { InputError } from '../../design/errors.ts';
import type { Radiator } from '../../export/patterns.ts';
import type { ExportSource } from '../../export/source.ts';
import { HORIZON_DEG } from '../fields/cut-geometry.ts';
import { useFieldOptions } from '../fields/field-options.ts';
import { trackAt } from '../modes/identities.ts';
import { selectedMode, tickedModes, type useModes } from '../modes/mode-store.ts';
import type { ShownPlot } from '../plots/use-plot.ts';
import type { Solution } from '../run/run-controller.ts';
import { solver } from '../run/solver.ts';

export interface Showing {
  readonly solution: Solution;
  readonly plot: ShownPlot;
  readonly modes: ReturnType<typeof useModes.getState>;
  readonly frequencyHz: number;
  /** Whether the 3D view is on screen. */
  readonly showsBody: boolean;
}

/** The modes go under the user's names, and follow their swaps and exchanges. */
export function studioSource({ solution: { design, mesh, result }, modes }: Showing): ExportSource {
  return {
    design,
    mesh,
    result,
    isBand: true,
    hasAddedPoints: true,
    modes: modes.modes.map((mode) => ({ name: mode.name, trackAt: (hz) => trackAt(mode, hz) })),
    sample: (frequencyHz) => solver.sample(frequencyHz),
    probe: (request) => solver.probe(request),
    matrices: async (frequencyHz) => {
      const outcome = await solver.matrices(frequencyHz);
      if (outcome.kind === 'done') return outcome.value;
      throw new InputError(outcome.kind === 'failed' ? outcome.message : 'The run was cancelled.');
    },
  };
}

/** The selected mode, the sum of the ticked ones, or the total current. Null where none of these radiates. */
export function shownRadiator({ solution, modes, frequencyHz }: Showing): Radiator | null {
  const mode = selectedMode(modes);
  if (mode) return { name: mode.name, source: { kind: 'mode', id: trackAt(mode, frequencyHz) } };
  if ((solution.result.driven?.excitedBy ?? 'nothing') === 'nothing') return null;
  const ticked = tickedModes(modes);
  if (ticked.length === 0) return { name: 'the total current', source: { kind: 'driven', modeIds: null } };
  return {
    name: ticked.map(({ name }) => name).join(' + '),
    source: { kind: 'driven', modeIds: ticked.map((each) => trackAt(each, frequencyHz)) },
  };
}

export function shownCuts({ solution: { mesh } }: Showing): { phiDeg: number; thetaDeg: number } {
  const { cutPhiDeg, cutThetaDeg } = useFieldOptions.getState();
  return {
    phiDeg: cutPhiDeg,
    thetaDeg: mesh.groundZ === undefined ? cutThetaDeg : Math.min(cutThetaDeg, HORIZON_DEG),
  };
}
