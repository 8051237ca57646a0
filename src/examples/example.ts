/** What a gallery entry holds, and the shorthand its files are written in. */
import { parseDesign, type DesignDocument, type DesignInput, type Parameter } from '../design/document.ts';
import { DESIGN_VERSION } from '../design/migrate.ts';
import type { Expression, RegionDocument } from '../design/schema-parts.ts';
import type { ViewDocument } from '../design/view.ts';
import type { PublishedValues } from './printed.ts';

/** The source of the sections and published values. */
export const THESIS_CITATION: string =
  'E. Antonino Daviu, Analysis and Design of Antennas for Wireless Communications Using Modal Methods, ' +
  'PhD thesis, Universidad Politécnica de Valencia, 2008';

/** What the thesis does not give, or gives only in a figure. */
export interface OurChoice {
  readonly parameters: readonly string[];
  /** Whatever no parameter holds, as a phrase. */
  readonly besides?: string;
}

export const IN_AIR = 'The thesis’s prototypes of this kind use a substrate; this model is in air.';

export interface Example {
  readonly id: string;
  readonly title: string;
  /** Of the thesis, such as `4.3.1`; empty for an example that is not in it. */
  readonly section: string;
  /** What it shows, in a sentence or two. */
  readonly summary: string;
  readonly ourChoice?: OurChoice;
  /** Set where the thesis builds on a substrate, which the solver does not model. */
  readonly omitsSubstrate?: boolean;
  readonly published?: PublishedValues;
  /** How it opens: on the plot that tells most about it. */
  readonly view?: ViewDocument;
  readonly document: DesignDocument;
}

export type ExampleDesign = Omit<DesignInput, 'version' | 'name' | 'description' | 'lengthUnit'>;

export function defineExample(source: Omit<Example, 'document'> & ExampleDesign): Example {
  const { id, title, section, summary, ourChoice, omitsSubstrate, published, view, ...design } = source;
  const credit = section && `After section ${section} of ${THESIS_CITATION}.`;
  const description = [summary, omitsSubstrate && IN_AIR, credit].filter(Boolean).join(' ');
  const about = { id, title, section, summary, ourChoice, omitsSubstrate, published, view };
  let document: DesignDocument | undefined;
  return {
    ...about,
    // Checked on first use: checking the whole gallery would hold up the first solve.
    get document(): DesignDocument {
      return (document ??= parseDesign({
        version: DESIGN_VERSION,
        name: title,
        description,
        lengthUnit: 'mm',
        ...design,
      }));
    },
  };
}

export function ours(parameters: readonly string[], besides?: string): OurChoice {
  return { parameters, ...(besides && { besides }) };
}

type Travel = readonly [min: number, max: number, step: number];
type Slider = (name: string, label: string, value: number, travel: Travel) => Parameter;

/** Makes parameters in one unit, each with the travel of its slider. */
function sliderIn(unit: string | undefined): Slider {
  return (name, label, value, [min, max, step]) => ({
    name,
    label,
    value,
    ...(unit && { unit }),
    range: { min, max, step },
  });
}

export const millimetres: Slider = sliderIn('mm');
export const degrees: Slider = sliderIn('deg');
export const ohms: Slider = sliderIn('ohm');
export const picofarads: Slider = sliderIn('pF');
export const plainNumber: Slider = sliderIn(undefined);

/** The sliders `V1` and `phase1`, and so on, of one port's source. */
export function sourceSliders(port: number, phaseDeg: number = 0): Parameter[] {
  return [
    plainNumber(`V${port}`, `P${port} amplitude (V)`, 1, [0, 2, 0.05]),
    degrees(`phase${port}`, `P${port} phase`, phaseDeg, [-180, 180, 5]),
  ];
}

/** The keys of a port that follows `sourceSliders`. */
export function slidingSource(port: number): { id: string; amplitude: string; phase: string } {
  return { id: `P${port}`, amplitude: `V${port}`, phase: `phase${port}` };
}

export function rectangle(size: [Expression, Expression], centre?: [Expression, Expression]): RegionDocument {
  return centre ? { kind: 'rectangle', size, centre } : { kind: 'rectangle', size };
}
