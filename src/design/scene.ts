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
}

/** One of the closed forms. */
export interface ExplorerScene {
  readonly kind: 'explorer';
  readonly id: string;
  readonly settings: Readonly<Record<string, string | number>>;
}

export type Scene = StudioScene | ExplorerScene;
