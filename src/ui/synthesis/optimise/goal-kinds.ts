/** The kinds of goal as the panel offers them: their fields, and how a new one starts. */
import type { GoalDocument } from '../../../design/schema-goals.ts';
import { formatFrequency } from '../../../design/units.ts';
import { GOAL_DEFAULTS } from '../../../synthesis/optimise/plan.ts';

export interface GoalField {
  readonly key: string;
  readonly label: string;
  /** `Hz` for any frequency. */
  readonly unit: 'Hz' | 'dB' | '%' | '';
  /** What stands in the box where the key is left out. */
  readonly fallback?: string | number;
}

export interface GoalKind {
  readonly title: string;
  readonly leastPorts: number;
  readonly fields: readonly GoalField[];
  /** For the frequency and the mode that the user is looking at. */
  readonly make: (hz: number, mode: string) => GoalDocument;
}

/** A new goal's band reaches this share to each side. */
const HALF_SPAN = 0.02;

const spanRound = (hz: number): { from: string; to: string } => ({
  from: formatFrequency(hz * (1 - HALF_SPAN), 3),
  to: formatFrequency(hz * (1 + HALF_SPAN), 3),
});

const SPAN: readonly GoalField[] = [
  { key: 'from', label: 'From', unit: 'Hz' },
  { key: 'to', label: 'To', unit: 'Hz', fallback: 'the same' },
];

export const WEIGHT: GoalField = { key: 'weight', label: 'Weight', unit: '', fallback: 1 };

export const GOAL_KINDS: Readonly<Record<GoalDocument['kind'], GoalKind>> = {
  resonance: {
    title: 'Resonance',
    leastPorts: 0,
    fields: [
      { key: 'frequency', label: 'Resonate at', unit: 'Hz' },
      { key: 'tolerance', label: 'Within', unit: '%', fallback: GOAL_DEFAULTS.tolerance },
    ],
    make: (hz, mode) => ({ kind: 'resonance', mode, frequency: formatFrequency(hz, 3) }),
  },
  returnLoss: {
    title: 'Return loss',
    leastPorts: 1,
    fields: [...SPAN, { key: 'atLeast', label: 'At least', unit: 'dB', fallback: GOAL_DEFAULTS.returnLoss }],
    make: (hz) => ({ kind: 'returnLoss', ...spanRound(hz) }),
  },
  bandwidth: {
    title: 'Matched bandwidth',
    leastPorts: 1,
    fields: [
      { key: 'returnLoss', label: 'Return loss', unit: 'dB', fallback: GOAL_DEFAULTS.returnLoss },
      { key: 'atLeast', label: 'At least', unit: 'Hz', fallback: 'the widest' },
      { key: 'around', label: 'Containing', unit: 'Hz', fallback: 'anywhere' },
    ],
    make: () => ({ kind: 'bandwidth' }),
  },
  isolation: {
    title: 'Isolation',
    leastPorts: 2,
    fields: [...SPAN, { key: 'atLeast', label: 'At least', unit: 'dB', fallback: GOAL_DEFAULTS.isolation }],
    make: (hz) => ({ kind: 'isolation', ...spanRound(hz) }),
  },
  powerShare: {
    title: 'Share of power',
    leastPorts: 1,
    fields: [...SPAN, { key: 'atLeast', label: 'At least', unit: '%', fallback: GOAL_DEFAULTS.powerShare }],
    make: (hz, mode) => ({ kind: 'powerShare', mode, ...spanRound(hz) }),
  },
};
