/** Bundled and run in a process of its own, as the command is. It prints one JSON object. */
import { pathToFileURL } from 'node:url';
import type { Band } from '../src/design/resolved.ts';
import type { Mesh } from '../src/geometry/mesh.ts';
import { analyseModes } from '../src/solver/run/analyse.ts';
import { createNodePool } from '../src/workers/node-pool.ts';
import { BAND, MEMORY_CASES, MODE_COUNT, SINGLE_FREQUENCY_HZ, SWEEPS, referencePlate } from './cases.ts';
import { type Timing, timeRuns } from './timing.ts';

const pool = createNodePool({ script: pathToFileURL('dist/node/compute.node.js') });

function time(mesh: Mesh, band: Band, useSymmetry: boolean, runs?: number): Promise<Timing> {
  const request = {
    frequencies: { kind: 'band', band, direct: false },
    modeCount: MODE_COUNT,
    useSymmetry,
  } as const;
  return timeRuns(
    async (onProgress) => (await analyseModes(mesh, request, pool, { onProgress })).result,
    runs,
  );
}

async function measure(kind: string, name: string): Promise<object> {
  if (kind === 'sweep') return time(SWEEPS[name](), BAND, true);
  if (kind === 'single') {
    return time(
      referencePlate(),
      { fromHz: SINGLE_FREQUENCY_HZ, toHz: SINGLE_FREQUENCY_HZ, points: 1 },
      name === 'symmetric',
    );
  }
  const { mesh, band } = MEMORY_CASES[name as keyof typeof MEMORY_CASES];
  return { ...(await time(mesh(), band, true, 1)), peakBytes: 1024 * process.resourceUsage().maxRSS };
}

console.log(JSON.stringify(await measure(process.argv[2], process.argv[3])));
await pool.close();
