/** A printed figure beside the computed one, in words. The studio and the validation table both show these. */
import type { DesignDocument } from '../../design/document.ts';
import { formatFrequency } from '../../design/units.ts';
import type { Example, Measure, PrintedFigure } from '../../examples/index.ts';
import { fixed, hertz, percent, short, signedPercent, significant } from '../../math/format.ts';
import type { ComputedFigure } from './read-figure.ts';

export type Verdict = 'agrees' | 'close' | 'differs' | 'not comparable';

export interface Comparison {
  readonly printed: string;
  readonly computed: string;
  readonly difference: string;
  readonly verdict: Verdict;
}

/** Printed values have two digits or so, and many were read off plots. */
export const AGREES_WITHIN = 0.05;
export const CLOSE_WITHIN = 0.15;

interface Style {
  readonly printed: (value: number) => string;
  readonly computed: (value: number) => string;
  readonly difference: (computed: number, printed: number) => string;
}

function signed(value: number, decimals: number): string {
  const text = fixed(value, decimals);
  return value > 0 && Number(text) !== 0 ? `+${text}` : text;
}

const FREQUENCY: Style = {
  printed: formatFrequency,
  computed: hertz,
  difference: (computed, printed) => signedPercent(computed / printed - 1),
};
const PERCENT: Style = {
  printed: (value) => percent(value, 0),
  computed: percent,
  difference: (computed, printed) => `${signed(100 * (computed - printed), 1)} points`,
};
const DECIBELS: Style = {
  printed: (value) => `${fixed(value, Number.isInteger(value) ? 0 : 1)} dB`,
  computed: (value) => `${fixed(value, 1)} dB`,
  difference: (computed, printed) => `${signed(computed - printed, 1)} dB`,
};
const RATIO: Style = {
  printed: String,
  computed: (value) => significant(value, 2),
  difference: (computed, printed) => signed(computed - printed, 3),
};

const STYLES: Partial<Record<Measure['kind'], Style>> = {
  share: PERCENT,
  'relative width': PERCENT,
  'least matching coefficient': PERCENT,
  'worst match': DECIBELS,
  'worst coupling': DECIBELS,
  'least coupling': DECIBELS,
  'worst correlation': RATIO,
};

function verdictOn({ printed, bound, measure }: PrintedFigure, { value, caveat }: ComputedFigure): Verdict {
  if (bound) return value < printed === (bound === 'under') ? 'agrees' : 'differs';
  const gap = Math.abs(value / printed - 1);
  // The rest of a band that the sweep cuts short could only widen a gap that is already on its side.
  const canOnlyWiden = caveat === 'past the sweep' && value < printed === (measure.kind === 'lower edge');
  if (caveat) return canOnlyWiden && gap > CLOSE_WITHIN ? 'differs' : 'not comparable';
  if (gap <= AGREES_WITHIN) return 'agrees';
  return gap <= CLOSE_WITHIN ? 'close' : 'differs';
}

export function compare(figure: PrintedFigure, computed: ComputedFigure | null): Comparison {
  const style = STYLES[figure.measure.kind] ?? FREQUENCY;
  const printed = figure.wording ?? [figure.bound, style.printed(figure.printed)].join(' ').trim();
  if (!computed) return { printed, computed: 'none', difference: '–', verdict: 'not comparable' };
  const value = style.computed(computed.value);
  const hedged = { 'near resonance': `near resonance from ${value}`, 'past the sweep': `beyond ${value}` };
  return {
    printed,
    computed: computed.caveat ? hedged[computed.caveat] : value,
    difference: computed.caveat || figure.wording ? '–' : style.difference(computed.value, figure.printed),
    verdict: verdictOn(figure, computed),
  };
}

/** The value that a figure needs of each parameter which any of the example's figures sets. */
export function settingsFor({ document, published }: Example, figure: PrintedFigure): Record<string, number> {
  const varied = published?.figures.flatMap(({ settings = {} }) => Object.keys(settings)) ?? [];
  const own = document.parameters.filter(({ name }) => varied.includes(name));
  return Object.fromEntries(own.map(({ name, value }) => [name, figure.settings?.[name] ?? Number(value)]));
}

/** Such as `C = 2.1 pF`. */
export function describeSettings(
  { parameters }: DesignDocument,
  settings: Readonly<Record<string, number>>,
): string {
  const terms = Object.entries(settings).map(([name, value]) => {
    const unit = parameters.find((parameter) => parameter.name === name)?.unit?.replace('ohm', 'Ω') ?? '';
    return `${name} = ${short(value, 12)} ${unit}`.trim();
  });
  return terms.join(', ');
}
