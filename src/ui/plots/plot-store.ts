import { create } from 'zustand';
import { onDesign } from '../session/session.ts';
import type { PlotId } from './catalogue.ts';

interface PlotChoices {
  /** Null until the user picks one. */
  readonly plot: PlotId | null;
  /** The caption of the view last chosen in each plot. */
  readonly views: Readonly<Partial<Record<PlotId, string>>>;
  /** The key of the subject last picked of each kind. */
  readonly picks: Readonly<Record<string, string>>;
}

export const usePlotChoices = create<PlotChoices>(() => ({ plot: null, views: {}, picks: {} }));

export function choosePlot(plot: PlotId): void {
  usePlotChoices.setState({ plot });
}

export function chooseView(plot: PlotId, view: string): void {
  usePlotChoices.setState(({ views }) => ({ views: { ...views, [plot]: view } }));
}

export function pickSubject(kind: string, key: string): void {
  usePlotChoices.setState(({ picks }) => ({ picks: { ...picks, [kind]: key } }));
}

// A wave that has just been switched on opens on its own plot.
onDesign('edited', (now, before) => {
  if (now.document.planeWave && !before.document.planeWave) usePlotChoices.setState({ plot: null });
});
