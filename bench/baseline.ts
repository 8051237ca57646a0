/** Hands the solver's own X and R to SciPy, and times it there. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Mesh } from '../src/geometry/mesh.ts';
import { withScratch } from '../src/solver/kernels/heap.ts';
import { HeapMatrix, product } from '../src/solver/linear/matrix.ts';
import { wavenumberOf } from '../src/solver/model/frame.ts';
import { buildModel } from '../src/solver/model/model.ts';
import { fullOperators } from '../src/solver/operators/factory.ts';
import { computeNearCorrections } from '../src/solver/operators/near-corrections.ts';
import { waveOrder } from '../src/solver/radiation/waves.ts';
import { MODE_COUNT } from './cases.ts';

export interface Baseline {
  /** The best time at each frequency. */
  readonly seconds: number[];
  readonly eigenvalues: number[][];
  /** The processor that OpenBLAS chose its kernels for, if it is OpenBLAS. */
  readonly kernel: string | undefined;
}

export function findPython(): string {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['/usr/bin/python3', 'python3', 'python'];
  const found = candidates.find((python) => spawnSync(python, ['-c', 'import scipy']).status === 0);
  if (found) return found;
  throw new Error(
    'The benchmark needs SciPy on OpenBLAS. On Debian: apt-get install python3-scipy libopenblas0-pthread. PYTHON names another interpreter.',
  );
}

/** QZ may use every core. LU and ARPACK get one thread, since a sweep would give each core its own frequencies. */
export function timeBaseline(
  python: string,
  method: 'qz' | 'arpack',
  mesh: Mesh,
  frequenciesHz: readonly number[],
): Baseline {
  const model = buildModel(mesh, false);
  const operators = fullOperators({ model, corrections: [computeNearCorrections(model.sector)] });
  const n = model.unknowns;
  const folder = mkdtempSync(join(tmpdir(), 'cma-bench-'));
  try {
    const paths = frequenciesHz.map((hz) =>
      withScratch(() => {
        const k = wavenumberOf(model.frame, hz);
        const reactance = new HeapMatrix(n, n);
        operators.fillReactance(k, [0], [reactance]);
        const { data } = reactance.keep();
        for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) data[i * n + j] = data[j * n + i];
        const [radiation] = operators.radiation(k, [0], waveOrder(k, MODE_COUNT));
        const path = join(folder, String(hz));
        appendFileSync(path, new Uint8Array(data.buffer));
        appendFileSync(path, new Uint8Array(product(radiation, radiation, { transposeB: true }).data.buffer));
        return path;
      }),
    );
    const threads = method === 'arpack' ? { OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' } : {};
    const { status, stdout, stderr } = spawnSync(
      python,
      ['bench/baseline.py', method, String(n), String(MODE_COUNT), ...paths],
      {
        encoding: 'utf8',
        env: { ...process.env, ...threads, OPENBLAS_VERBOSE: '2' },
      },
    );
    if (status !== 0) throw new Error(`The baseline failed:\n${stderr}`);
    const printed = stdout.slice(stdout.indexOf('{'), stdout.lastIndexOf('}') + 1);
    return { ...JSON.parse(printed), kernel: /Core: (\w+)/.exec(stderr + stdout)?.[1] };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
