/** Plots for export: the studio's own components, laid out off the screen and traced in the light theme. */
import type { ReactElement, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { InputError } from '../../design/errors.ts';
import type { Radiator } from '../../export/patterns.ts';
import { hertz } from '../../math/format.ts';
import type { ProbeRequest } from '../../solver/driven-results.ts';
import { StillChart } from '../charts/Chart.tsx';
import { chartsDrawn } from '../charts/drawing.ts';
import type { Reader } from '../charts/model.ts';
import { farFieldScale, MEASURES } from '../fields/far-field.ts';
import { useFieldOptions } from '../fields/field-options.ts';
import { PolarCuts } from '../fields/PolarCuts.tsx';
import { selectedMode, useModes } from '../modes/mode-store.ts';
import { Subscripted } from '../modes/Subscripted.tsx';
import { drivenPlots, type PlotId } from '../plots/catalogue.ts';
import { plotModel } from '../plots/plot-model.ts';
import { ALL_VIEWS } from '../plots/plot-selection.ts';
import { SmithPlot } from '../plots/ports/SmithPlot.tsx';
import { readerOf } from '../plots/readings.ts';
import type { ShownPlot } from '../plots/use-plot.ts';
import { chartViewOf } from '../plots/zoom-store.ts';
import { bandOf } from '../run/cursor-store.ts';
import type { Solution } from '../run/run-controller.ts';
import { solver } from '../run/solver.ts';
import { directionText } from '../shell/wording.ts';
import { flatten, type Drawing } from './flatten.ts';
import { SheetKey } from './SheetKey.tsx';
import { shownCuts, type Showing } from './studio-source.ts';

/** In rems. The width is also in export.css. */
const [WIDTH, ONE_ROW_HEIGHT, FURTHER_ROW_HEIGHT, ROUND_HEIGHT] = [56, 21, 15, 28];

const OBSERVED: readonly PlotId[] = ['gain', 'polarisation'];
const PAPER = '#ffffff';

/** Any chart whose size is given, as a drawing that stands alone. */
export async function drawSheet(heading: string, owner: string, content: ReactNode): Promise<Drawing> {
  const stage = Object.assign(document.createElement('div'), { className: 'sheet-stage', inert: true });
  stage.dataset.theme = 'light';
  document.body.append(stage);
  const root = createRoot(stage);
  try {
    // Never within the event that React is handling, where it could not render at once.
    await Promise.resolve();
    flushSync(() =>
      root.render(
        <div className="export-sheet">
          <h2>
            <Subscripted text={heading} /> <span className="muted">· {owner}</span>
          </h2>
          {content}
        </div>,
      ),
    );
    // Laying the text out asks for its fonts, and it moves when they come.
    stage.getBoundingClientRect();
    await Promise.all([document.fonts.ready, chartsDrawn()]);
    return flatten(stage, `${heading}: ${owner}`, PAPER);
  } finally {
    stage.remove();
    root.unmount();
  }
}

export function plotName({ plot, view, subject }: ShownPlot): string {
  const name = plot === 'modes' ? 'Characteristic modes' : drivenPlots[plot].name;
  const details = [subject?.name, view !== ALL_VIEWS && view].filter(Boolean);
  return details.length > 0 ? `${name}: ${details.join(', ')}` : name;
}

function PlotSheet({
  solution,
  shown: { plot, body },
  read,
}: {
  solution: Solution;
  shown: ShownPlot;
  read: Reader;
}): ReactElement | null {
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const sizeOf = (rems: number): { width: number; height: number; rem: number } => ({
    width: Math.round(WIDTH * rem),
    height: Math.round(rems * rem),
    rem,
  });
  if (body.kind === 'smith') {
    const size = sizeOf(ROUND_HEIGHT);
    return (
      <div className="sheet-body" style={{ height: size.height }}>
        <SmithPlot size={size} {...body} />
      </div>
    );
  }
  if (body.kind !== 'charts') return null;
  const { charts } = body;
  const size = sizeOf(ONE_ROW_HEIGHT + FURTHER_ROW_HEIGHT * (charts.length - 1));
  const view = chartViewOf(plot);
  // The markers read the selected mode.
  const selectedId = view.markers?.length ? selectedMode(useModes.getState())?.id : undefined;
  const note = charts.find((chart) => chart.note)?.note;
  const { observation, planeWave } = solution.design.circuitry ?? {};
  const direction = plot === 'crossSection' ? planeWave?.direction : OBSERVED.includes(plot) && observation;
  return (
    <>
      <StillChart
        size={size}
        model={plotModel(plot, charts, bandOf(solution.result), selectedId)}
        view={view}
        read={read}
      />
      <SheetKey charts={charts} hidden={view.hidden} />
      {direction && <p className="muted">Toward {directionText(direction)}</p>}
      {note && (
        <p className="muted">
          <Subscripted text={note} />
        </p>
      )}
    </>
  );
}

export async function drawPlot(solution: Solution, shown: ShownPlot): Promise<Drawing> {
  const [fromHz, toHz] = bandOf(solution.result);
  const { markers = [] } = chartViewOf(shown.plot);
  const marked = await solver.read(markers.filter((hz) => hz >= fromHz && hz <= toHz));
  const read = readerOf(shown, solution, useModes.getState().choices, (hz) =>
    marked.find(({ frequenciesHz }) => frequenciesHz[0] === hz),
  );
  return drawSheet(
    plotName(shown),
    solution.design.name,
    <PlotSheet solution={solution} shown={shown} read={read} />,
  );
}

export async function drawCuts(showing: Showing, { name, source }: Radiator): Promise<Drawing> {
  const { solution, frequencyHz } = showing;
  const { phiDeg, thetaDeg } = shownCuts(showing);
  const cuts = [
    { kind: 'elevation', phiDeg },
    { kind: 'azimuth', thetaDeg },
  ] as const;
  const request: ProbeRequest = { frequencyHz, source, cuts, nearField: null };
  const probe = await solver.probe(request);
  if (!probe || probe.radiatedW <= 0)
    throw new InputError(
      `Here ${name} radiates too little to have a pattern. Select another mode, or move the cursor.`,
    );
  const scale = farFieldScale(probe, useFieldOptions.getState());
  return drawSheet(
    `${MEASURES[scale.measure].name} of ${name} at ${hertz(frequencyHz)}`,
    solution.design.name,
    <div className="sheet-body" style={{ height: `${ROUND_HEIGHT}rem` }}>
      <PolarCuts reading={{ mesh: solution.mesh, request, probe }} scale={scale} />
    </div>,
  );
}
