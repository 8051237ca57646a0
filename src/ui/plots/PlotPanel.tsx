import { useRef, type ReactElement } from 'react';
import { Charted } from '../charts/Plotted.tsx';
import { Notice } from '../controls/Notice.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { useSize } from '../controls/use-size.ts';
import { useModes } from '../modes/mode-store.ts';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { bandOf } from '../run/cursor-store.ts';
import { useRun } from '../run/run-store.ts';
import { useDesign } from '../session/design-store.ts';
import { drivenPlots } from './catalogue.ts';
import type { Chart } from './chart.ts';
import { CompareMenu } from './CompareMenu.tsx';
import { viewsOf } from './plot-selection.ts';
import { chooseView, pickSubject } from './plot-store.ts';
import { MarkKey, PlotLegend } from './PlotKey.tsx';
import { PlotMenu } from './PlotMenu.tsx';
import { Plots } from './Plots.tsx';
import { SmithPlot } from './ports/SmithPlot.tsx';
import { usePlot, type ShownPlot } from './use-plot.ts';
import './plots.css';

function PlotBar({ plot, view, subjects, subject, body }: ShownPlot): ReactElement {
  const kind = plot === 'modes' ? undefined : drivenPlots[plot].picks;
  return (
    <div className="panel-bar">
      <PlotMenu current={plot} />
      {view && (
        <Segmented
          label="Plotted quantity"
          options={Object.fromEntries(viewsOf(plot).map((caption) => [caption, caption]))}
          value={view}
          onChange={(next) => chooseView(plot, next)}
        />
      )}
      {kind && subject && subjects.length > 1 && (
        <Select
          label={kind}
          options={Object.fromEntries(subjects.map(({ key, name }) => [key, name]))}
          value={subject.key}
          onChange={(key) => pickSubject(kind, key)}
        />
      )}
      {body.kind === 'charts' && <MarkKey charts={body.charts} />}
      <CompareMenu />
    </div>
  );
}

function Charts({ shown, charts }: { shown: ShownPlot; charts: readonly Chart[] }): ReactElement {
  const result = useRun((run) => run.solution?.result);
  // The axes are drawn while the solver works, which takes plotly's load and its slow first call out of the wait.
  const awaited = useDesign(({ design }) => (result ? undefined : design.band));
  const band = result ? bandOf(result) : awaited && ([awaited.fromHz, awaited.toHz] as const);
  return <Charted>{band && <Plots shown={shown} charts={charts} band={band} />}</Charted>;
}

export function PlotPanel(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const shown = usePlot();
  const hasModes = useModes((state) => state.modes.length > 0);
  const { plot, body } = shown;
  const note = body.kind === 'charts' ? body.charts.find((chart) => chart.note)?.note : undefined;
  return (
    <section
      className="panel plot-panel"
      aria-label="Plots"
      data-rows={body.kind === 'charts' ? body.charts.length : 1}
    >
      <PlotBar {...shown} />
      {body.kind === 'charts' && (
        <div className="plot-key dims">
          <PlotLegend shown={shown} charts={body.charts} />
          {note && (
            <p className="muted truncated" title={note}>
              {note}
            </p>
          )}
        </div>
      )}
      <div ref={host} className="panel-body">
        {body.kind === 'charts' && <Charts shown={shown} charts={body.charts} />}
        {size && body.kind === 'smith' && (
          <Charted>
            <SmithPlot size={size} {...body} />
          </Charted>
        )}
        {body.kind === 'obstacle' && <Notice title={body.title}>{body.advice}</Notice>}
        {(body.kind === 'awaited' || (plot === 'modes' && !hasModes)) && (
          <AwaitingResult subject="The curves" />
        )}
      </div>
    </section>
  );
}
