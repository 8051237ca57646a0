import { steps } from './scalars.ts';

/** A range of frequencies. The ends may be equal. */
export interface Span {
  readonly fromHz: number;
  readonly toHz: number;
}

export const middleOf = ({ fromHz, toHz }: Span): number => (fromHz + toHz) / 2;

/** Evenly spaced, ends included. */
export function spread({ fromHz, toHz }: Span, count: number): number[] {
  return steps(fromHz, toHz, fromHz === toHz ? 0 : count - 1);
}
