/** The studio's solver on a bare page, for the benchmark to call. */
import type { Band, ResolvedDesign } from '../../src/design/resolved.ts';
import { createStudioSolver } from '../../src/workers/studio-solver.ts';
import { type Timing, timeRuns } from '../timing.ts';

export interface PageRequest {
  readonly vertices: number[];
  readonly triangles: number[];
  readonly band: Band;
  readonly modeCount: number;
}

export interface PageTiming extends Timing {
  /** Cursor moves, each from the request to the current and charge of every mode. */
  readonly cursorSeconds: number[];
}

const solver = createStudioSolver();
let designsMade = 0;

async function timeSweep({ vertices, triangles, band, modeCount }: PageRequest): Promise<PageTiming> {
  const timing = await timeRuns(async (onProgress) => {
    // A new name each time, so that nothing of the run before is used again.
    const name = String(designsMade++);
    const part = {
      kind: 'mesh',
      id: name,
      name,
      field: '',
      curves: [],
      vertices: Float64Array.from(vertices),
      triangles: Uint32Array.from(triangles),
    } as const;
    const design: ResolvedDesign = { name, parts: [part], band, modeCount, meshQuality: 'normal' };
    const outcome = await solver.solve({ design, keepIdentities: false, pinnedIds: [] }, (event) => {
      if (event.kind === 'progress' && event.progress.stage !== 'Meshing') onProgress(event.progress);
    });
    if (outcome.kind !== 'done') throw new Error(JSON.stringify(outcome));
    return outcome.value;
  });
  const cursorSeconds: number[] = [];
  for (let step = 0; step < 41; step++) {
    const start = performance.now();
    if (!(await solver.sample(band.fromHz + ((band.toHz - band.fromHz) * step) / 40.3)))
      throw new Error('No sample.');
    cursorSeconds.push((performance.now() - start) / 1e3);
  }
  return { ...timing, cursorSeconds };
}

declare global {
  var timeSweepOnPage: typeof timeSweep;
}
globalThis.timeSweepOnPage = timeSweep;
