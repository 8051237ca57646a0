/**
 * The printed figures that the solver does not reproduce, by example and label. Every other figure must agree.
 * A value here is no reference: it holds a known gap still, so that a drift either way is seen.
 */
import type { Verdict } from '../../../src/ui/examples/comparison.ts';

export interface Disagreement {
  readonly verdict: Verdict;
  /** In hertz, in decibels or as a ratio, like the printed figure. */
  readonly computed: number;
  /** Words of the example's note, which the studio shows under the figures. */
  readonly reason?: string;
}

const close = (computed: number): Disagreement => ({ verdict: 'close', computed });
const differs = (computed: number, reason: string): Disagreement => ({
  verdict: 'differs',
  computed,
  reason,
});
const notComparable = (computed: number, reason: string): Disagreement => ({
  verdict: 'not comparable',
  computed,
  reason,
});

export const disagreements: Readonly<Record<string, Readonly<Record<string, Disagreement>>>> = {
  'disc-40': {
    'J1 resonance': notComparable(5.627e9, 'they have no well-defined crossing'),
    'J2 resonance': notComparable(8.654e9, 'they have no well-defined crossing'),
  },
  loop: {
    'First antiresonance': differs(198.2e6, 'NEC-2 agrees with the computed antiresonances'),
    'Second antiresonance': differs(616.3e6, 'The second must lie between the resonances at 440 and 860 MHz'),
  },
  'plate-85x40-one-neck': { 'J1 resonance': close(1.216e9) },
  'monopole-single-feed': { 'J1 resonance': close(1.211e9) },
  'monopole-double-feed': {
    'J1 resonance': close(1.387e9),
    'J3 resonance': differs(5.377e9, 'J3 creeps toward 180°, and its share of the power peaks at 4.0 GHz'),
  },
  'monopole-mimo': {
    'Width of the match to −10 dB': close(1.079e9),
    'Least coupling': differs(-25.6, 'The dimensions here were chosen to show the effect'),
  },
  'four-discs': {
    'Worst match, 1.35 to 5 GHz': differs(-6.9, 'With our gaps, that match needs 100 Ω a port'),
  },
  petals: {
    'Worst match, 0.8 to 4 GHz': differs(
      -3.74,
      'Our outline starts its band near 1 GHz, and suits 100 Ω a port',
    ),
  },
  'uwb-switched': {
    'Notch, diode on': differs(4.086e9, 'the prototype’s ring was probably smaller'),
  },
  'pcb-two-ifas': {
    'Relative width of the match to −6 dB': differs(
      0.42,
      'Their place and feeds, which also set the width of the match, were chosen',
    ),
    'J6, largest share of the power': differs(
      0.047,
      'J6 has the symmetry of J1, so no symmetry can shut it out',
    ),
  },
  'pcb-raised-plate': { 'First port resonance': close(1.051e9), 'J6 resonance': close(4.259e9) },
  'folded-pcb': { 'J1 resonance': close(1.019e9), 'J4 resonance': close(3.068e9) },
  'folded-pcb-plate-feed': { 'Match to −6 dB, lower edge': close(1.083e9) },
  'double-folded-pcb': { 'J1 resonance': close(1.009e9) },
  'double-folded-balanced': {
    'Worst match, 1.3 to 2.45 GHz': differs(
      -4.6,
      'the resistance rises to 170 Ω, which breaks the upper band in two',
    ),
  },
  'notched-plane': {
    'J1 resonance': differs(893.3e6, 'the printed modes may be those of a bridged plane'),
    'J4 resonance': differs(
      1.471e9,
      'J4 is the notches’ quarter-wave mode, and 47 mm is a quarter wave at 1.6 GHz',
    ),
    'J5 resonance': close(3.349e9),
  },
  'notched-plane-fed': {
    // The match runs on to the end of the sweep.
    'Match to −6 dB, upper edge': differs(4.5e9, 'The match here dips to −7 dB near 3.6 GHz and recovers'),
    'Least matching coefficient to 20 − j100 Ω, 0.8 to 3.2 GHz': differs(
      0.398,
      'A real transistor’s reactance changes across the band',
    ),
  },
};
