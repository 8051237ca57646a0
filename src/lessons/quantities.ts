/** What a lesson can read off a result. Port quantities are those of the network's input, or else of the first port. */
import type { Measure } from '../examples/index.ts';

/** Without it, the cursor's. */
interface AtFrequency {
  readonly atHz?: number;
}

export type ModalKind =
  'angle' | 'eigenvalue' | 'significance' | 'power share' | 'modal conductance' | 'modal susceptance';

export type DrivenKind =
  | 'match'
  | 'matching coefficient'
  | 'resistance'
  | 'reactance'
  | 'conductance'
  /** Between the first two ports. */
  | 'coupling'
  | 'correlation'
  | 'group delay'
  | 'efficiency'
  /** In the direction of observation. */
  | 'realised gain'
  | 'axial ratio'
  | 'theta share'
  | 'phi share'
  | 'rhcp share'
  | 'lhcp share';

export interface ClosedForm {
  readonly kind: 'closed form';
  readonly reading: string;
  /** Without it, the step's own explorer at its settings. */
  readonly explorer?: string;
  readonly with?: Readonly<Record<string, number | string>>;
}

export type StudioQuantity =
  | Measure
  | ({ readonly kind: ModalKind; readonly mode: string } & AtFrequency)
  | ({ readonly kind: DrivenKind | 'load reactance' } & AtFrequency)
  /** At the mode's first resonance. */
  | { readonly kind: 'q'; readonly mode: string }
  /** Over the band. */
  | { readonly kind: 'least eigenvalue'; readonly mode: string }
  | { readonly kind: 'cursor' }
  /** How far the first port lies from the origin, along x or y. */
  | { readonly kind: 'feed x' | 'feed y' };

export type Quantity =
  | StudioQuantity
  | ClosedForm
  /** A parameter of the design, or a slider of the explorer. */
  | { readonly kind: 'setting'; readonly name: string }
  /** Of two other readings. */
  | { readonly kind: 'ratio'; readonly of: string; readonly per: string };

export const CURSOR: Quantity = { kind: 'cursor' };

export const resonance = (mode: string): Quantity => ({ kind: 'resonance', mode });
export const modalQ = (mode: string): Quantity => ({ kind: 'q', mode });
/** The mode's largest share of the radiated power, anywhere in the band. */
export const peakShare = (mode: string): Quantity => ({ kind: 'share', mode });
export const share = (mode: string, atHz?: number): Quantity => ({ kind: 'power share', mode, atHz });
export const at = (kind: DrivenKind, atHz?: number): Quantity => ({ kind, atHz });
export const setting = (name: string): Quantity => ({ kind: 'setting', name });
export const ratio = (of: string, per: string): Quantity => ({ kind: 'ratio', of, per });

export function closedForm(reading: string, settings?: ClosedForm['with'], explorer?: string): Quantity {
  return { kind: 'closed form', reading, with: settings, explorer };
}

/** One reading for each mode, under the mode's name. */
export function eachMode(
  modes: readonly string[],
  quantity: (mode: string) => Quantity,
): Record<string, Quantity> {
  return Object.fromEntries(modes.map((mode) => [mode, quantity(mode)]));
}

/** `from`, `to` and `width` of the band round a frequency that is matched to −6 dB. */
export function matchedBand(aroundHz: number): Record<'from' | 'to' | 'width', Quantity> {
  const band = { levelDb: -6, aroundHz } as const;
  return {
    from: { kind: 'lower edge', ...band },
    to: { kind: 'upper edge', ...band },
    width: { kind: 'relative width', ...band },
  };
}
