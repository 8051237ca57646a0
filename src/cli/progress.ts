import type { Progress } from '../solver/results.ts';

export interface ProgressStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const ERASE_LINE = '\r\u001b[K';
const LOGGED_STEP_PERCENT = 10;

/** One line that rewrites itself on a terminal; in a log, a line for each tenth of the run. */
export class ProgressLine {
  private shownPercent: number | null = null;

  constructor(private readonly stream: ProgressStream) {}

  show({ stage, fraction }: Progress): void {
    const percent = Math.floor(100 * fraction);
    const text = `${String(percent).padStart(3)}% ${stage}`;
    if (this.stream.isTTY) {
      // A line that wrapped could not be erased.
      this.stream.write(ERASE_LINE + text.slice(0, (this.stream.columns || 80) - 1));
    } else if (this.shownPercent === null || percent >= this.shownPercent + LOGGED_STEP_PERCENT) {
      this.stream.write(`${text}\n`);
    } else {
      return;
    }
    this.shownPercent = percent;
  }

  /** Ends a run, and leaves the terminal's line free for the result or for a message. */
  finish(): void {
    if (this.stream.isTTY && this.shownPercent !== null) this.stream.write(ERASE_LINE);
    this.shownPercent = null;
  }
}
