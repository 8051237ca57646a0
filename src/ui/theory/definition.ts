/** What an explorer is: some controls, and a function from their settings to panels and readings. */
import type { Range } from '../../analytic/ranges.ts';
import type { Progress } from '../../solver/results.ts';
import type { Plot } from './plot.ts';
import type { Scene } from './scene/scene.ts';

/** By the key of each control. */
export type Settings = Readonly<Record<string, number | string>>;

export interface SliderControl extends Range {
  readonly kind: 'slider';
  readonly key: string;
  readonly label: string;
  readonly unit?: string;
  readonly initial: number;
  /** Narrows the range by the settings of the controls before this one. */
  readonly limits?: (earlier: Settings) => Partial<Range>;
}

export interface ChoiceControl {
  readonly kind: 'choice';
  readonly key: string;
  readonly label: string;
  /** The caption of each value. */
  readonly options: Readonly<Record<string, string>>;
  readonly initial: string;
}

export type Control = SliderControl | ChoiceControl;

/** One labelled number, shown under the panels. */
export interface Readout {
  readonly label: string;
  /** Null while the solver works, and where the quantity does not exist. */
  readonly value: number | null;
  /** Empty for a pure number. */
  readonly unit: string;
  /** The value and its unit, as shown. */
  readonly text: string;
}

export type Readouts = Readonly<Record<string, Readout>>;

export interface Table {
  readonly kind: 'table';
  readonly title: string;
  readonly columns: readonly string[];
  /** The first cell names the row. */
  readonly rows: readonly { readonly cells: readonly string[]; readonly isCurrent?: boolean }[];
}

export interface Picture {
  readonly kind: 'picture';
  readonly title: string;
  /** Null while the solver works. */
  readonly scene: Scene | null;
}

export type Panel = Plot | Table | Picture;

export interface ExplorerView {
  readonly panels: readonly Panel[];
  readonly readings: Readouts;
  /** In TeX. */
  readonly equations: readonly string[];
  /** What to notice at these settings. */
  readonly note: string;
}

export interface ExplorerDefinition {
  readonly id: string;
  readonly title: string;
  /** Of the thesis. */
  readonly section: string;
  readonly summary: string;
  readonly controls: readonly Control[];
  /** Rows of a CSS grid, in which the panels are a, b, c and d. */
  readonly layout: readonly string[];
  /** Where its pictures are seen from at first. It has none without this. */
  readonly eye?: readonly [azimuth: number, elevation: number];
  /** The example that the studio opens for the same body. */
  readonly example?: string;
  /** Takes complete settings. */
  readonly view: (settings: Settings) => ExplorerView;
  /** The same view with the solver's part filled in. */
  readonly solve?: (settings: Settings, onProgress: (progress: Progress) => void) => Promise<ExplorerView>;
}
