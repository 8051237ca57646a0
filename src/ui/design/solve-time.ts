/** How long a run will take: a model of its cost, scaled by the runs that this machine has made. */

export interface Workload {
  readonly unknowns: number;
  /** How many parity classes the mirror planes split the unknowns into. */
  readonly classes: number;
  /** The radius of the body in radians of the top frequency. */
  readonly ka: number;
  readonly points: number;
}

/** In seconds on two cores, fitted to the three sweeps of docs/reference/performance.md, whose ka is about 7.5. */
const PER_RUN = 0.15;
const PER_POINT = 1e-3;
const PER_ENTRY = 4.5e-7;
const PER_CUBE = 2.6e-11;

const REMEMBERED_RUNS = 7;

/** The fill goes as N² and the factorisation as N³, each for ka + 6 nodes or a share of as many anchors. */
export function modelSeconds({ unknowns, classes, ka, points }: Workload): number {
  const matrices = (PER_ENTRY * unknowns ** 2) / classes + (PER_CUBE * unknowns ** 3) / classes ** 2;
  return PER_RUN + PER_POINT * points + (matrices * (ka + 6)) / 13.5;
}

/** @param ratios Of real to modelled time, the latest last. */
export function withRun(ratios: readonly number[], workload: Workload, seconds: number): number[] {
  return [...ratios, seconds / modelSeconds(workload)].slice(-REMEMBERED_RUNS);
}

/** The median, so that one run in a hidden tab or on a busy machine does not count. */
export function estimateSeconds(workload: Workload, ratios: readonly number[]): number {
  const sorted = (ratios.length < 3 ? [...ratios, 1] : ratios).toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return modelSeconds(workload) * Math.sqrt(sorted[Math.floor(middle)] * sorted[Math.ceil(middle)]);
}

export function describeSeconds(seconds: number): string {
  if (seconds < 0.75) return 'under a second';
  if (seconds > 86_400) return 'days';
  const [size, unit] = seconds < 90 ? [1, 's'] : seconds < 5400 ? [60, 'min'] : [3600, 'h'];
  const amount = seconds / size;
  return `about ${amount < 15 ? Math.round(amount) : 5 * Math.round(amount / 5)} ${unit}`;
}
