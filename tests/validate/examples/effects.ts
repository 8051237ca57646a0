/** An effect that an example must show: a test, and a row of the page of printed figures. */
import { expect } from 'vitest';
import { fixed } from '../../../src/math/format.ts';
import type { DrivenResult, MatchedBand } from '../../../src/solver/driven-results.ts';
import type { Mode, Resonance } from '../../../src/solver/results.ts';
import { example, solve, worstMatch, type Solved } from '../../driven/solve.ts';

/** It throws if the effect is missing, and returns what it found, in words. */
type Check = () => Promise<string>;

export interface Effect {
  readonly ids: readonly string[];
  readonly claim: string;
  readonly verdict: 'shown' | 'in part';
  readonly check: Check;
}

export const effects: Effect[] = [];

export function shows(ids: string, claim: string, check: Check): void {
  effects.push({ ids: ids.split(' '), claim, verdict: 'shown', check });
}

/** For a claim of the thesis that the solver bears out only in part. The check holds what does happen. */
export function showsInPart(ids: string, claim: string, check: Check): void {
  effects.push({ ids: ids.split(' '), claim, verdict: 'in part', check });
}

const solutions = new Map<string, Promise<Solved>>();

/** Over its own band, once for all the tests. */
export function solved(id: string, settings: Record<string, number> = {}): Promise<Solved> {
  const key = JSON.stringify([id, settings]);
  if (!solutions.has(key)) solutions.set(key, solve(example(id, settings)));
  return solutions.get(key)!;
}

export function modeOf({ result }: Solved, name: string): Mode {
  const mode = result.modes.find(({ label }) => label === name);
  expect(mode, name).toBeDefined();
  return mode!;
}

export function resonanceOf(solution: Solved, name: string): Resonance {
  const [resonance] = modeOf(solution, name).resonances;
  expect(resonance, `${name}'s resonance`).toBeDefined();
  return resonance;
}

export function pointNear({ frequenciesHz }: DrivenResult, hz: number): number {
  const gaps = frequenciesHz.map((other) => Math.abs(other - hz));
  return gaps.indexOf(Math.min(...gaps));
}

/** A mode's share of the radiated power near one frequency, or else its largest in the band. */
export function shareOf(solution: Solved, name: string, hz?: number): number {
  const { id } = modeOf(solution, name);
  const shares = solution.driven.modes.find((mode) => mode.id === id)!.powerShare.map((share) => share ?? 0);
  return hz === undefined ? Math.max(...shares) : shares[pointNear(solution.driven, hz)];
}

/** Symmetry leaves these modes nothing but rounding error. */
export function expectSilent(solution: Solved, ...names: string[]): void {
  for (const name of names) expect(shareOf(solution, name), name).toBeLessThan(1e-12);
}

export function expectWithin(value: number, reference: number, fraction: number): void {
  expect(Math.abs(value / reference - 1), `${value} against ${reference}`).toBeLessThan(fraction);
}

export function bandsOf({ driven }: Solved, levelDb: number = -6): MatchedBand[] {
  return (driven.networkInput ?? driven.ports[0]).matchedBands.filter((band) => band.levelDb === levelDb);
}

export function bandAround(solution: Solved, hz: number, levelDb: number = -6): MatchedBand {
  const band = bandsOf(solution, levelDb).find(({ fromHz, toHz }) => fromHz <= hz && toHz >= hz);
  expect(band, `a match at ${hz} Hz`).toBeDefined();
  return band!;
}

export function worstDb({ driven }: Pick<Solved, 'driven'>, fromHz: number, toHz: number): number {
  return worstMatch(driven, driven.networkInput ?? driven.ports[0], fromHz, toHz).db;
}

export const widthOf = ({ fromHz, toHz }: MatchedBand): number => toHz - fromHz;

export const ghz = (hz: number): string => fixed(hz / 1e9, hz < 1e9 ? 3 : 2);
export const db = (value: number): string => `${fixed(value, 1)} dB`;
export const percent = (ratio: number): string => `${fixed(100 * ratio, 0)} %`;
export const span = ({ fromHz, toHz }: MatchedBand): string => `${ghz(fromHz)}–${ghz(toHz)}`;
