/** How much of an earlier analysis of the same mesh still holds. */
import type { Mesh } from '../../geometry/mesh.ts';
import { attachmentsKey } from '../operators/attachments.ts';
import type { Analysis, AnalysisRequest } from './analysis.ts';

function matricesKey({ frequencies, modeCount, useSymmetry, circuitry, modeNames }: AnalysisRequest): string {
  const span =
    frequencies.kind === 'band'
      ? [frequencies.band.fromHz, frequencies.band.toHz, frequencies.direct]
      : frequencies.frequenciesHz;
  return JSON.stringify([
    span,
    modeCount,
    useSymmetry,
    modeNames,
    circuitry?.loads.length ?? 0,
    Boolean(circuitry?.conductivity),
  ]);
}

function responsesKey({ frequencies, circuitry }: AnalysisRequest): string {
  return JSON.stringify(frequencies) + attachmentsKey(circuitry);
}

/** `matrices`: the model and its reduction. `responses`: the modes too, and the answer to every source. */
export function reusablePart(
  previous: Analysis,
  mesh: Mesh,
  request: AnalysisRequest,
): 'nothing' | 'matrices' | 'responses' {
  if (previous.mesh !== mesh || matricesKey(previous.request) !== matricesKey(request)) return 'nothing';
  return previous.responses && responsesKey(previous.request) === responsesKey(request)
    ? 'responses'
    : 'matrices';
}
