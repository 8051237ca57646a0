/** What a lesson holds. It states no result: its answers are conditions on readings, which the solver fills in. */
import type { PanelId, StudioScene } from '../design/scene.ts';
import type { ViewDocument } from '../design/view.ts';
import type { Condition } from './conditions.ts';
import type { Quantity } from './quantities.ts';

/**
 * By name, a parameter in its own unit or an explorer's setting. By id, a switch (true for on) or a port's state.
 */
export type Settings = Readonly<Record<string, number | string | boolean>>;

interface Adjustable {
  readonly settings?: Settings;
  /** The settings that the student may change. */
  readonly controls?: readonly string[];
}

export interface StudioSetup extends Adjustable {
  readonly example: string;
  readonly view?: ViewDocument;
  readonly panels: readonly PanelId[];
  readonly tool?: StudioScene['tool'];
}

export interface ExplorerSetup extends Adjustable {
  readonly explorer: string;
}

export type Setup = StudioSetup | ExplorerSetup;

/** A way from a step's set-up to another. */
export interface Change {
  readonly settings?: Settings;
  /** Takes the place of the design, and of its settings. */
  readonly example?: string;
  readonly frequencyHz?: number;
  /** Applies the first proposal of the step's design tool, asked with these choices. */
  readonly advice?: { readonly feedKind?: 'inductive' | 'capacitive'; readonly frequencyHz?: number };
}

interface Asking {
  readonly question: string;
  /** What the student does once the prediction is committed. The question is about the state that this leads to. */
  readonly trial?: Omit<Change, 'advice'> & { readonly instruction: string };
  /** What would give the answer away, and so waits for the prediction. */
  readonly reveals?: { readonly panels?: readonly PanelId[]; readonly view?: ViewDocument };
}

export interface Option {
  readonly label: string;
  /** It is right if all of these hold. */
  readonly when: readonly Condition[];
  /** Choosing it selects this mode in the studio. */
  readonly mode?: string;
}

export interface Choice extends Asking {
  readonly kind: 'one of' | 'any of';
  readonly options: readonly Option[];
}

export interface Estimate extends Asking {
  readonly kind: 'estimate';
  readonly reading: string;
  /** That of the answer: the reading's own or, for a frequency of the solver's, MHz or GHz. */
  readonly unit: string;
  /** As a fraction of the reading. */
  readonly tolerance: number;
}

export interface Goal {
  readonly kind: 'goal';
  readonly question: string;
  readonly goal: readonly Condition[];
  /** The readings to watch, with their captions. */
  readonly gauges: Readonly<Record<string, string>>;
  /** One way there, for Show me and the presenter. It is judged like any other. */
  readonly solution: Change;
}

export type Prediction = Choice | Estimate;
export type Task = Prediction | Goal;

/** All texts are in the notation of `prose.ts`. */
export interface Step {
  /** Progress is stored under it, so it is unique in its lesson. */
  readonly title: string;
  readonly setup: Setup;
  readonly text: string;
  readonly task: Task;
  /** `name` is read in the state that the task asks about or reaches, and `start.name` in the set-up. */
  readonly readings: Readonly<Record<string, Quantity>>;
  /** Shown once the task is done. */
  readonly explanation: string;
}

export interface Lesson {
  readonly id: string;
  readonly title: string;
  /** Of the thesis. */
  readonly sections: readonly string[];
  readonly aim: string;
  readonly steps: readonly Step[];
  readonly takeaway: string;
}
