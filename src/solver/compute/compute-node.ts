/** The work that can run on any core. Each method takes and returns plain data. */
import { LoopStarSplitter, massesOf } from '../basis/loop-star.ts';
import { withScratch } from '../kernels/heap.ts';
import { HeapMatrix, product, type Matrix } from '../linear/matrix.ts';
import { orthonormalise } from '../linear/orthonormalise.ts';
import { solveAnchor, type AnchorRequest, type AnchorVectors } from '../modes/anchor.ts';
import { findRoots, type Bracket, type Root } from '../modes/roots.ts';
import type { ModeRequest } from '../modes/solve-modes.ts';
import { createOperators, fullOperators, type Problem } from '../operators/factory.ts';
import type { LoadedOperators } from '../operators/loaded-operators.ts';
import { computeNearCorrections, type NearCorrections } from '../operators/near-corrections.ts';
import type { ReducedModel } from '../operators/reduced-operators.ts';
import { examineModes, type CheckedModeSet, type Method } from './examine.ts';

/** What a node holds for one analysis. It arrives in this order, each part when it is ready. */
export interface JobData extends Problem {
  /** For each class: its basis currents and then its probes, one a column. */
  readonly bases: readonly Matrix[];
  readonly reduced: ReducedModel;
}

class Job {
  data: Partial<JobData> = {};
  private loopStarSplitters?: LoopStarSplitter[];

  get<Key extends keyof JobData>(key: Key): JobData[Key] {
    const value = this.data[key];
    if (value === undefined) throw new Error(`A solver worker has lost its ${key}.`);
    return value as JobData[Key];
  }

  get problem(): Problem {
    return {
      model: this.get('model'),
      corrections: this.get('corrections'),
      attachments: this.get('attachments'),
    };
  }

  get splitters(): LoopStarSplitter[] {
    const { sector, classes } = this.get('model');
    return (this.loopStarSplitters ??= classes.map(
      ({ blocks }) => new LoopStarSplitter(sector, blocks.metal),
    ));
  }

  operators({ reduced }: Method, classes: readonly number[]): LoadedOperators {
    return createOperators(this.problem, reduced ? this.get('reduced') : undefined, classes);
  }
}

export class ComputeNode {
  private readonly jobs: Map<number, Job> = new Map();

  load(job: number, data: Partial<JobData>): void {
    Object.assign(this.job(job).data, data);
  }

  release(job: number): void {
    this.jobs.delete(job);
  }

  nearCorrections(job: number, from: number, to: number): NearCorrections {
    return computeNearCorrections(this.job(job).get('model').sector, from, to);
  }

  solveAnchor(job: number, request: AnchorRequest): AnchorVectors[] {
    const { problem, splitters } = this.job(job);
    return solveAnchor(fullOperators(problem), splitters, request);
  }

  orthonormalise(job: number, symmetryClass: number, currents: Matrix, tolerance: number): Matrix {
    const { sector, classes } = this.job(job).get('model');
    return orthonormalise(currents, massesOf(sector, classes[symmetryClass].blocks.metal), tolerance);
  }

  /** kX or the unscaled S of every class, on its basis. */
  project(job: number, operator: 'reactance' | 'radiation', k: number, order: number): Matrix[] {
    const held = this.job(job);
    return withScratch(() => {
      const bases = held.get('bases').map((basis) => HeapMatrix.copyOf(basis));
      const full = fullOperators(held.problem);
      if (operator === 'reactance') return full.reactance.project(k, bases);
      return full
        .unscaledRadiation(k, [...bases.keys()], order)
        .map((radiation, i) => product(bases[i], radiation, { transposeA: true }));
    });
  }

  solveModes(job: number, method: Method, requests: readonly ModeRequest[]): CheckedModeSet[][] {
    const held = this.job(job);
    return withScratch(() => {
      const classes = requests.flatMap((request) => request.classes);
      const operators = held.operators(method, classes);
      return requests.map((request) => examineModes(operators, method, request));
    });
  }

  findRoots(job: number, method: Method, bracket: Bracket): Root[] {
    const held = this.job(job);
    return withScratch(() => findRoots(held.operators(method, [bracket.symmetryClass]), bracket));
  }

  private job(id: number): Job {
    const job = this.jobs.get(id) ?? new Job();
    this.jobs.set(id, job);
    return job;
  }
}
