import type { Progress } from '../results.ts';

/** Progress through a run whose number of stages is not known beforehand. It never goes back. */
export class Stages {
  private done: number = 0;

  constructor(private readonly report: (progress: Progress) => void = () => {}) {}

  /**
   * @param share Of the work that is left.
   * @returns A function to call with the fraction of this stage that is done.
   */
  begin(stage: string, share: number): (fraction: number) => void {
    const start = this.done;
    const span = share * (1 - start);
    this.done += span;
    const advance = (fraction: number): void =>
      this.report({ stage, fraction: Math.min(1, start + span * fraction) });
    advance(0);
    return advance;
  }
}
