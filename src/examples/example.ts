/** What a gallery entry holds, and the shorthand its files are written in. */
import { parseDesign, type DesignDocument, type DesignInput, type Parameter } from '../design/document.ts';
import { DESIGN_VERSION } from '../design/migrate.ts';
import type { Expression, RegionDocument } from '../design/schema-parts.ts';

/** The source of the sections and published values. */
export const THESIS_CITATION: string =
  'E. Antonino Daviu, Analysis and Design of Antennas for Wireless Communications Using Modal Methods, ' +
  'PhD thesis, Universidad Politécnica de Valencia, 2008';

/** Figures as the thesis prints them, to show beside the computed ones. */
export interface PublishedValues {
  /** Where in the thesis, such as `Table 4.2`. */
  readonly source: string;
  /** Ascending. */
  readonly resonancesHz: readonly number[];
  /** Why a converged result differs, where it does. */
  readonly note?: string;
}

export interface Example {
  readonly id: string;
  readonly title: string;
  /** Of the thesis, such as `4.3.1`. */
  readonly section: string;
  /** What it shows, in a sentence or two. */
  readonly summary: string;
  readonly published?: PublishedValues;
  readonly document: DesignDocument;
}

type ExampleSource = Omit<Example, 'document'> & Pick<DesignInput, 'parameters' | 'parts' | 'band' | 'modes'>;

export function defineExample({ parameters, parts, band, modes, ...about }: ExampleSource): Example {
  const heading = { version: DESIGN_VERSION, name: about.title, description: about.summary };
  return {
    ...about,
    document: parseDesign({ ...heading, lengthUnit: 'mm', parameters, parts, band, modes }),
  };
}

/** A dimension in millimetres, with the travel of its slider. */
export function millimetres(
  name: string,
  label: string,
  value: number,
  [min, max, step]: readonly [min: number, max: number, step: number],
): Parameter {
  return { name, label, value, unit: 'mm', range: { min, max, step } };
}

export function rectangle(size: [Expression, Expression], centre?: [Expression, Expression]): RegionDocument {
  return centre ? { kind: 'rectangle', size, centre } : { kind: 'rectangle', size };
}
