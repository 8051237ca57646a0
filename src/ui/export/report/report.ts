/** One HTML file that holds the design and its results. It has no script, and loads nothing. */
import { version } from '../../../../package.json';
import { InputError } from '../../../design/errors.ts';
import { drivenPlots, offeredPlots, type PlotId } from '../../plots/catalogue.ts';
import { withOverlays } from '../../plots/overlaid.ts';
import { useOverlays } from '../../plots/overlay-store.ts';
import { ALL_VIEWS, selectPlot } from '../../plots/plot-selection.ts';
import type { ShownPlot } from '../../plots/use-plot.ts';
import { solver } from '../../run/solver.ts';
import { useDesign } from '../../session/design-store.ts';
import type { Drawing } from '../flatten.ts';
import { fontFaces } from '../fonts.ts';
import { svgMarkup } from '../picture-files.ts';
import { drawCuts, drawPlot, plotName } from '../sheets.tsx';
import { shownRadiator, type Showing } from '../studio-source.ts';
import { designSection } from './design-section.ts';
import { facts, html, Markup } from './html.ts';
import styles from './report.css?inline';
import { modeSection, portSection } from './result-sections.ts';

const CONVENTIONS = facts({
  Modes: 'X J = λ R J with Z = R + jX, for perfect metal. λ < 0 is capacitive, and λ > 0 inductive.',
  Phasors: html`Peak values, with time as e<sup>+jωt</sup>. Each mode is scaled to radiate 0.5 W.`,
  Quantities: 'Angle α = 180° − atan λ. Significance = 1 / |1 + jλ|. Q = (f / 2) |dλ/df| at resonance.',
  Bandwidth: 'Where |λ| < 1, over the resonant frequency. “>” means that it runs past the end of the band.',
  Ports:
    'Γ = (Z − Z₀*) / (Z + Z₀), for power waves. Gain counts the losses, and realised gain the mismatch too.',
  Directions: 'θ is measured from +z, and φ from +x toward +y.',
});

/** An array's ports are much alike, so only the first few get plots of their own. */
const PORTS_PLOTTED = 4;

function reportedPlots({ solution, modes, plot: onShow }: Showing): ShownPlot[] {
  const { design, result } = solution;
  const { overlays, shownIds } = useOverlays.getState();
  const compared = overlays.filter(({ id }) => shownIds.includes(id));
  const offered: PlotId[] = ['modes', ...offeredPlots(design.circuitry)];
  const plotsOf = (plot: PlotId, view?: string, most: number = 1): ShownPlot[] => {
    if (!offered.includes(plot)) return [];
    const kind = (plot !== 'modes' && drivenPlots[plot].picks) || '';
    const keys = selectPlot(plot, view, {}, solution, modes).subjects.map(({ key }) => key);
    return (plot === 'modes' ? [''] : keys.slice(0, most)).map((key) => {
      const live = selectPlot(plot, view, { [kind]: key }, solution, modes);
      return { plot, view, ...withOverlays(live, plot, view, result.driven, compared) };
    });
  };
  const usual = [
    ...plotsOf('modes', ALL_VIEWS),
    ...plotsOf('share'),
    ...(['returnLoss', 'impedance', 'smith'] as const).flatMap((plot) =>
      plotsOf(plot, undefined, PORTS_PLOTTED),
    ),
    ...(offered.includes('transmission') ? plotsOf('scattering', 'Magnitude', PORTS_PLOTTED) : []),
    ...plotsOf('gain'),
    ...plotsOf('efficiency'),
    ...plotsOf('crossSection', 'dBsm'),
  ];
  const isAmongThem = onShow.plot === 'modes' || usual.some((each) => plotName(each) === plotName(onShow));
  return isAmongThem || onShow.body.kind === 'obstacle' ? usual : [...usual, onShow];
}

async function drawings(showing: Showing): Promise<Drawing[]> {
  const drawn: Drawing[] = [];
  for (const plot of reportedPlots(showing)) drawn.push(await drawPlot(showing.solution, plot));
  const radiator = shownRadiator(showing);
  try {
    return radiator ? [...drawn, await drawCuts(showing, radiator)] : drawn;
  } catch (error) {
    // A mode that does not radiate has no cuts, which is no reason to withhold the rest.
    if (error instanceof InputError) return drawn;
    throw error;
  }
}

export async function writeReport(showing: Showing): Promise<string> {
  const { solution, frequencyHz } = showing;
  const { document } = useDesign.getState();
  const sample = await solver.sample(frequencyHz);
  if (!sample) throw new InputError('The solver no longer holds this result. Solve again.');
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const body = html`<h1>${solution.design.name}</h1>
    <p class="byline">Characteristic-mode analysis by CMA Studio ${version}, ${date}</p>
    <p>${document.description}</p>
    ${solution.result.warnings.map((warning) => html`<p class="caution">${warning}</p>`)}
    ${designSection(solution, document)}
    <h2>Conventions</h2>
    ${CONVENTIONS} ${modeSection(showing, sample)} ${portSection(showing, sample)}
    <h2>Plots</h2>
    ${(await drawings(showing)).map((drawing) => html`<figure>${new Markup(svgMarkup(drawing))}</figure>`)}`;
  const css = new Markup(`<style>${await fontFaces(body.source)}${styles}</style>`);
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
        />
        <title>${solution.design.name}</title>
        ${css}
      </head>
      <body>
        <main>${body}</main>
      </body>
    </html>`.source;
}
