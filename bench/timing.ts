/** Times repeated analyses, the same way in Node and in the browser. */
import type { ModalResult, Progress } from '../src/solver/results.ts';

export interface Timing {
  readonly unknowns: number;
  /** The first run, which also loads the workers and compiles the code. */
  readonly firstSeconds: number;
  /** The median of the others. */
  readonly seconds: number;
  readonly secondsByStage: Record<string, number>;
  /** At each frequency, to be checked against the baseline's. */
  readonly eigenvalues: number[][];
}

export async function timeRuns(
  analyse: (onProgress: (progress: Progress) => void) => Promise<ModalResult>,
  runs: number = 6,
): Promise<Timing> {
  const timings: Omit<Timing, 'firstSeconds'>[] = [];
  for (let run = 0; run < runs; run++) {
    const secondsByStage: Record<string, number> = {};
    const start = performance.now();
    let [current, since] = ['Finding mirrors and edges', start];
    const enter = ({ stage }: Pick<Progress, 'stage'>): void => {
      const now = performance.now();
      secondsByStage[current] = (secondsByStage[current] ?? 0) + (now - since) / 1e3;
      [current, since] = [stage, now];
    };
    const { unknowns, frequenciesHz, modes } = await analyse(enter);
    enter({ stage: '' });
    const eigenvalues = frequenciesHz.map((_, point) =>
      modes.flatMap((mode) => mode.eigenvalues[point] ?? []),
    );
    timings.push({ unknowns, seconds: (since - start) / 1e3, secondsByStage, eigenvalues });
  }
  const warm = timings.slice(runs > 1 ? 1 : 0).sort((a, b) => a.seconds - b.seconds);
  return { ...warm[warm.length >> 1], firstSeconds: timings[0].seconds };
}
