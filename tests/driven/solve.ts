/** A design through the real mesher and solver. */
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { withParameter } from '../../src/design/parameters.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { findExample } from '../../src/examples/index.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { magnitude, subtract, type Complex } from '../../src/math/complex.ts';
import type { DrivenResult, Terminal } from '../../src/solver/driven-results.ts';
import { drivenResult } from '../../src/solver/network/driven-result.ts';
import { magnitudeDb } from '../../src/solver/network/quantities.ts';
import type { ModalResult } from '../../src/solver/results.ts';
import { analyseModes, type Analysis } from '../../src/solver/run/analyse.ts';
import { createLocalPool } from '../solver/local-pool.ts';

export interface Solved {
  readonly analysis: Analysis;
  readonly result: ModalResult;
  readonly driven: DrivenResult;
}

export function example(id: string, settings: Record<string, number> = {}): DesignDocument {
  return Object.entries(settings).reduce(
    (document, [name, value]) => withParameter(document, name, String(value)),
    findExample(id)!.document,
  );
}

export function documentOf(keys: object): DesignDocument {
  return parseDesign({ version: 1, band: { from: '1GHz', to: '2GHz' }, ...keys });
}

/** Over the design's band, unless frequencies are listed. */
export async function solve(
  document: DesignDocument,
  frequenciesHz?: readonly number[],
  refinement: number = 1,
  useSymmetry: boolean = true,
): Promise<Solved> {
  const design = resolveDesign(document);
  const band = design.band!;
  const topFrequencyHz = frequenciesHz ? Math.max(...frequenciesHz) : band.toHz;
  const analysis = await analyseModes(
    meshDesign(design, { topFrequencyHz, quality: design.meshQuality, refinement }),
    {
      frequencies: frequenciesHz ? { kind: 'list', frequenciesHz } : { kind: 'band', band, direct: false },
      modeCount: design.modeCount,
      useSymmetry,
      circuitry: design.circuitry,
      modeNames: design.modeNames,
    },
    createLocalPool(),
    {},
  );
  return { analysis, result: analysis.result, driven: analysis.result.driven! };
}

/** The same body under the sources and network of another document, as when a slider moves. */
export function refed({ analysis, result }: Solved, document: DesignDocument): DrivenResult {
  const modeIds = result.modes.map(({ id }) => id);
  return drivenResult(analysis.responses!, resolveDesign(document).circuitry!, modeIds);
}

export function relativeGap(value: Complex, reference: Complex): number {
  return magnitude(subtract(value, reference)) / magnitude(reference);
}

export function modalResonancesHz({ modes }: ModalResult): number[] {
  return modes.flatMap((mode) => mode.resonances.map(({ frequencyHz }) => frequencyHz)).sort((a, b) => a - b);
}

/** The worst match between two frequencies, in dB, and where it is. */
export function worstMatch(
  { frequenciesHz }: DrivenResult,
  { reflection }: Terminal,
  fromHz: number,
  toHz: number,
): { db: number; hz: number; point: number } {
  return frequenciesHz
    .map((hz, point) => ({ db: magnitudeDb(reflection[point]!), hz, point }))
    .filter(({ hz }) => hz >= fromHz && hz <= toHz)
    .reduce((worst, other) => (other.db > worst.db ? other : worst));
}
