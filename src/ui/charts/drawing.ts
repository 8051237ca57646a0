/** Loads plotly when it is first needed, and has it draw. */
import type { Config, Data, Layout } from 'plotly.js';

export interface Figure {
  readonly data: Data[];
  readonly layout: Partial<Layout>;
}

export type FigureKind = 'cartesian' | 'round';

type Plotly = (typeof import('./plotly.ts'))['default'];

/** Plotly's own handlers can neither pinch nor read a line between its points, so the charts bring theirs. */
const CONFIG: Partial<Config> = { staticPlot: true, typesetMath: false };

const loading: Partial<Record<FigureKind, Promise<{ default: Plotly }>>> = {};

export async function loadPlotly(kind: FigureKind = 'cartesian'): Promise<Plotly> {
  loading[kind] ??= kind === 'round' ? import('./plotly-round.ts') : import('./plotly.ts');
  return (await loading[kind]).default;
}

const underWay = new Set<Promise<unknown>>();

/** `figure` is called once plotly is there, and gives null if by then there is nothing to draw. */
export function draw(element: HTMLElement, kind: FigureKind, figure: () => Figure | null): Promise<unknown> {
  const drawn = loadPlotly(kind)
    .then((plotly) => {
      const wanted = figure();
      return wanted && plotly.react(element, wanted.data, wanted.layout, CONFIG);
    })
    .finally(() => underWay.delete(drawn));
  underWay.add(drawn);
  return drawn;
}

export function erase(element: HTMLElement, kind: FigureKind): void {
  // A failure to load has been reported by `draw`.
  loadPlotly(kind).then(
    (plotly) => element.isConnected || plotly.purge(element),
    () => {},
  );
}

/** Resolves once every chart that has been rendered is drawn. An export waits for this. */
export async function chartsDrawn(): Promise<void> {
  await Promise.all(underWay);
}
