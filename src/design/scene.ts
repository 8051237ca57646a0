/** One set-up of the screen, as a lesson's step or a lecture's slide shows it. */
import type { DesignDocument } from './document.ts';
import type { ViewDocument } from './view.ts';

export const PANELS = ['body', 'plots', 'table', 'modes', 'cursor'] as const;
export type PanelId = (typeof PANELS)[number];

export interface StudioScene {
  readonly kind: 'studio';
  readonly document: DesignDocument;
  /** The id of the example that the design comes from. */
  readonly example?: string;
  readonly view: ViewDocument;
  readonly panels: readonly PanelId[];
  /** The names of the parameters that get a slider. */
  readonly sliders: readonly string[];
  /** The ids of the switches and ports whose state can be chosen. */
  readonly switches?: readonly string[];
  /** A design tool, shown beside the panels. */
  readonly tool?: 'feeds' | 'loads' | 'matching' | 'mimo';
}

/** One of the closed forms. */
export interface ExplorerScene {
  readonly kind: 'explorer';
  readonly id: string;
  readonly settings: Readonly<Record<string, string | number>>;
  /** The keys of the controls on show. Without it, all are. */
  readonly controls?: readonly string[];
  readonly hidesReadings?: boolean;
}

export type Scene = StudioScene | ExplorerScene;
