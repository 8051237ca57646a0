/**
 * Voltages u on feeds give the modal weights bₙ = Σ uᵢ·Jₙᵀvᵢ/(1 + jλₙ). Purity is the share of Σ|bₙ|² that the
 * wanted modes have, averaged over the band.
 */
import { squaredMagnitude, type Complex } from '../../math/complex.ts';
import { sum } from '../../math/scalars.ts';
import type { ModalCurrents } from '../sites/modal-currents.ts';

export interface Aim {
  readonly wanted: readonly number[];
  readonly unwanted: readonly number[];
}

/** Shares of the radiated power, at each frequency. */
export interface Shares {
  readonly wanted: readonly number[];
  readonly unwanted: readonly number[];
}

/** Power in an unwanted mode counts this many times as much against a feed as that in any other. */
export const UNWANTED_WEIGHT = 10;
/**
 * Every feed is taken to lose this share of the power that the best site gives the wanted modes. Purity alone
 * would favour places where nothing much is excited, and feeds that all but cancel.
 */
const STRAY_SHARE = 0.05;
const POWER_STEPS = 5;

/** For each frequency in turn, |1 + jλₙ|⁻¹·Jₙᵀv of each mode. */
export type Reach = Float64Array;

export function reachOf(excitations: readonly (readonly number[])[], band: readonly ModalCurrents[]): Reach {
  return Float64Array.from(
    band.flatMap(({ modes }, f) =>
      modes.map(({ eigenvalue }, n) => excitations[f][n] / Math.hypot(1, eigenvalue)),
    ),
  );
}

/**
 * Of A·u = μ·B·u with the largest μ, for symmetric matrices with B positive definite. B is overwritten.
 * It runs for every set of sites that is tried, so a few power steps stand in for a decomposition.
 */
function principal(a: number[][], b: number[][]): number[] {
  const order = a.length;
  const rows = a.map((row) => [...row]);
  for (let i = 0; i < order; i++) {
    for (let other = 0; other < order; other++) {
      const factor = other === i ? 0 : b[other][i] / b[i][i];
      for (let j = 0; j < order; j++) {
        b[other][j] -= factor * b[i][j];
        rows[other][j] -= factor * rows[i][j];
      }
    }
  }
  // An uneven start is orthogonal to no symmetric or antisymmetric answer.
  let u = a.map((_, i) => 1 + Math.sqrt(i + 1) * (i % 2 ? -0.61 : 0.37));
  for (let pass = 0; pass < POWER_STEPS; pass++) {
    const next = rows.map((row, i) => row.reduce((total, x, j) => total + x * u[j], 0) / b[i][i]);
    const largest = next.reduce((most, x) => (Math.abs(x) > Math.abs(most) * (1 + 1e-9) ? x : most), 0);
    if (largest === 0) break;
    u = next.map((x) => x / largest);
  }
  return u;
}

/** Rates feeds on a fixed list of sites for one aim. */
export class Purity {
  /** For each entry of a reach: its frequency, its place among the wanted modes or −1, and whether it is unwanted. */
  private readonly frequency: Int32Array;
  private readonly wantedAs: Int32Array;
  private readonly isUnwanted: Uint8Array;
  /** At each frequency, the most power that one volt at one site gives the wanted modes. */
  private readonly strongest: number[];

  constructor(
    private readonly reaches: readonly Reach[],
    band: readonly ModalCurrents[],
    private readonly aim: Aim,
  ) {
    const entries = band.flatMap(({ modes }, f) => modes.map(({ id }) => ({ f, id })));
    this.frequency = Int32Array.from(entries, ({ f }) => f);
    this.wantedAs = Int32Array.from(entries, ({ id }) => aim.wanted.indexOf(id));
    this.isUnwanted = Uint8Array.from(entries, ({ id }) => Number(aim.unwanted.includes(id)));
    this.strongest = band.map(() => Number.MIN_VALUE ** 0.25);
    for (const site of reaches.keys()) {
      const { wanted } = this.powers([site], [{ re: 1, im: 0 }]);
      this.strongest = this.strongest.map((most, f) => Math.max(most, sum(wanted[f])));
    }
  }

  private powers(
    sites: readonly number[],
    volts: readonly Complex[],
  ): { wanted: number[][]; unwanted: number[]; all: number[] } {
    const wanted = this.strongest.map(() => this.aim.wanted.map(() => 0));
    const [unwanted, all] = [this.strongest.map(() => 0), this.strongest.map(() => 0)];
    for (let at = 0; at < this.frequency.length; at++) {
      let [re, im] = [0, 0];
      for (let i = 0; i < sites.length; i++) {
        re += volts[i].re * this.reaches[sites[i]][at];
        im += volts[i].im * this.reaches[sites[i]][at];
      }
      const [f, power] = [this.frequency[at], re * re + im * im];
      all[f] += power;
      if (this.wantedAs[at] >= 0) wanted[f][this.wantedAs[at]] += power;
      else if (this.isUnwanted[at]) unwanted[f] += power;
    }
    return { wanted, unwanted, all };
  }

  shares(sites: readonly number[], volts: readonly Complex[]): Shares {
    const { wanted, unwanted, all } = this.powers(sites, volts);
    return {
      wanted: all.map((total, f) => (total > 0 ? sum(wanted[f]) / total : 0)),
      unwanted: all.map((total, f) => (total > 0 ? unwanted[f] / total : 0)),
    };
  }

  /** What the search maximises: purity, less for unwanted power, weak coupling, or a wanted mode left out. */
  merit(sites: readonly number[], volts: readonly Complex[]): number {
    const { wanted, unwanted, all } = this.powers(sites, volts);
    const stray = STRAY_SHARE * sites.length * sum(volts.map(squaredMagnitude));
    const totals = all.map(
      (total, f) => total + (UNWANTED_WEIGHT - 1) * unwanted[f] + stray * this.strongest[f],
    );
    const purity = sum(totals.map((total, f) => sum(wanted[f]) / total)) / totals.length;
    if (this.aim.wanted.length === 1) return purity;
    const peaks = this.aim.wanted.map((_, mode) =>
      Math.max(...wanted.map((powers) => powers[mode] / (sum(powers) || 1))),
    );
    return purity * Math.sqrt(0.001 + Math.min(1, peaks.length * Math.min(...peaks)));
  }

  /** Real voltages that maximise a ratio of quadratic forms close to the merit, for some of the wanted modes. */
  private realVolts(sites: readonly number[], isCounted: (mode: number) => boolean): number[] {
    const count = sites.length;
    const [gain, cost] = [0, 1].map(() => sites.map(() => sites.map(() => 0)));
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) {
        const [first, second] = [this.reaches[sites[i]], this.reaches[sites[j]]];
        let [gained, spent] = [0, i === j ? STRAY_SHARE * count * this.strongest.length : 0];
        for (let at = 0; at < first.length; at++) {
          const product = (first[at] * second[at]) / this.strongest[this.frequency[at]];
          spent += this.isUnwanted[at] ? UNWANTED_WEIGHT * product : product;
          if (this.wantedAs[at] >= 0 && isCounted(this.wantedAs[at])) gained += product;
        }
        gain[i][j] = gain[j][i] = gained;
        cost[i][j] = cost[j][i] = spent;
      }
    }
    return principal(gain, cost);
  }

  /** Several wanted modes are also tried each with its own voltages, added in phase, opposed or in quadrature. */
  bestVolts(sites: readonly number[]): { volts: Complex[]; merit: number } {
    const options = [this.realVolts(sites, () => true).map((re) => ({ re, im: 0 }))];
    if (this.aim.wanted.length > 1 && sites.length > 1) {
      const own = this.aim.wanted.map((_, mode) => {
        const volts = this.realVolts(sites, (other) => other === mode);
        const { wanted } = this.powers(
          sites,
          volts.map((re) => ({ re, im: 0 })),
        );
        const size = Math.sqrt(sum(wanted.map((powers, f) => powers[mode] / this.strongest[f]))) || 1;
        return volts.map((x) => x / size);
      });
      for (const turn of [0, Math.PI, Math.PI / 2]) {
        const part = (site: number, wave: (angle: number) => number): number =>
          sum(own.map((volts, mode) => volts[site] * wave(mode * turn)));
        options.push(sites.map((_, site) => ({ re: part(site, Math.cos), im: part(site, Math.sin) })));
      }
    }
    return options
      .map((volts) => ({ volts, merit: this.merit(sites, volts) || 0 }))
      .reduce((best, option) => (option.merit > best.merit * (1 + 1e-4) ? option : best));
  }
}
