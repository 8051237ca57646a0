/** The work that can run on any core. Each method takes and returns plain data. */
import { LoopStarSplitter, massesOf } from '../basis/loop-star.ts';
import { withScratch } from '../kernels/heap.ts';
import { HeapMatrix, product, type Matrix } from '../linear/matrix.ts';
import { orthonormalise } from '../linear/orthonormalise.ts';
import type { Model } from '../model/model.ts';
import { solveAnchor, type AnchorRequest, type AnchorVectors } from '../modes/anchor.ts';
import { findRoots, type Bracket, type Root } from '../modes/roots.ts';
import type { ModeRequest } from '../modes/solve-modes.ts';
import type { Attachments } from '../operators/attachments.ts';
import { FullOperators } from '../operators/full-operators.ts';
import { LoadedOperators } from '../operators/loaded-operators.ts';
import { computeNearCorrections, type NearCorrections } from '../operators/near-corrections.ts';
import type { Operators } from '../operators/operators.ts';
import { ReducedOperators, type ReducedModel } from '../operators/reduced-operators.ts';
import { examineModes, type CheckedModeSet, type Method } from './examine.ts';

/** What a node holds for one analysis. It arrives in this order, each part when it is ready. */
export interface JobData {
  readonly model: Model;
  readonly attachments: Attachments;
  readonly corrections: readonly NearCorrections[];
  /** For each class: its basis currents and then its probes, one a column. */
  readonly bases: readonly Matrix[];
  readonly reduced: ReducedModel;
}

class Job {
  data: Partial<JobData> = {};
  private fullOperators?: FullOperators;
  private loopStarSplitters?: LoopStarSplitter[];

  get<Key extends keyof JobData>(key: Key): JobData[Key] {
    const value = this.data[key];
    if (value === undefined) throw new Error(`A solver worker has lost its ${key}.`);
    return value as JobData[Key];
  }

  get full(): FullOperators {
    return (this.fullOperators ??= new FullOperators(this.get('model'), this.get('corrections')));
  }

  get splitters(): LoopStarSplitter[] {
    const model = this.get('model');
    return (this.loopStarSplitters ??= model.classes.map((basis) => new LoopStarSplitter(model, basis)));
  }

  operators({ reduced }: Method, classes: readonly number[]): Operators {
    return reduced ? new ReducedOperators(this.get('model'), this.get('reduced'), classes) : this.full;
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
    return computeNearCorrections(this.job(job).get('model'), from, to);
  }

  solveAnchor(job: number, request: AnchorRequest): AnchorVectors[] {
    const { full, splitters } = this.job(job);
    return solveAnchor(full, splitters, request);
  }

  orthonormalise(job: number, symmetryClass: number, currents: Matrix, tolerance: number): Matrix {
    const model = this.job(job).get('model');
    return orthonormalise(currents, massesOf(model, model.classes[symmetryClass]), tolerance);
  }

  /** kX or the unscaled S of every class, on its basis. */
  project(job: number, operator: 'reactance' | 'radiation', k: number, order: number): Matrix[] {
    const held = this.job(job);
    return withScratch(() => {
      const bases = held.get('bases').map((basis) => HeapMatrix.copyOf(basis));
      if (operator === 'reactance') return held.full.projectReactance(k, bases);
      return held.full
        .unscaledRadiation(k, [...bases.keys()], order)
        .map((radiation, i) => product(bases[i], radiation, { transposeA: true }));
    });
  }

  solveModes(job: number, method: Method, requests: readonly ModeRequest[]): CheckedModeSet[][] {
    const held = this.job(job);
    return withScratch(() => {
      const operators = held.operators(
        method,
        requests.flatMap(({ classes }) => classes),
      );
      return requests.map((request) => examineModes(operators, held.get('attachments'), method, request));
    });
  }

  findRoots(job: number, method: Method, bracket: Bracket): Root[] {
    const held = this.job(job);
    return withScratch(() =>
      findRoots(
        new LoadedOperators(held.operators(method, [bracket.symmetryClass]), held.get('attachments')),
        bracket,
      ),
    );
  }

  private job(id: number): Job {
    const job = this.jobs.get(id) ?? new Job();
    this.jobs.set(id, job);
    return job;
  }
}
