/** Between the points of a sweep, every reading of a quantity is that of a full solve at that frequency. */
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { findExample } from '../../src/examples/index.ts';
import { spread } from '../../src/math/span.ts';
import type { Analysis } from '../../src/solver/analysis/analysis.ts';
import { frequenciesAcross, pointAt, resultAt, resultWith } from '../../src/solver/fields/evaluate.ts';
import { sampleFields } from '../../src/solver/fields/sample.ts';
import { magnitudeDb, terminalsOf } from '../../src/solver/network/quantities.ts';
import type { ModalResult } from '../../src/solver/results.ts';
import { analyseModes } from '../../src/solver/run/analyse.ts';
import { planMatch } from '../../src/synthesis/matching/match.ts';
import { optimise } from '../../src/synthesis/optimise/optimise.ts';
import { solveDocument } from '../../src/synthesis/study/solve-document.ts';
import { subjectsOf } from '../../src/synthesis/study/traces.ts';
import { formatDecibels } from '../../src/ui/charts/axes.ts';
import { interpolate } from '../../src/ui/charts/lines.ts';
import { readResult } from '../../src/ui/course/read-result.ts';
import type { Markup } from '../../src/ui/export/report/html.ts';
import { portSection } from '../../src/ui/export/report/result-sections.ts';
import type { Showing } from '../../src/ui/export/studio-source.ts';
import { listModes, noChoices } from '../../src/ui/modes/identities.ts';
import type { PlotId } from '../../src/ui/plots/catalogue.ts';
import { selectPlot } from '../../src/ui/plots/plot-selection.ts';
import { readingIn } from '../../src/ui/plots/ports/port-readings.ts';
import { readerOf } from '../../src/ui/plots/readings.ts';
import { QUANTITIES, type FigureQuantity } from '../../src/ui/synthesis/study/quantities.ts';
import { createLocalPool } from '../solver/local-pool.ts';
import { dipole } from '../synthesis/study-bodies.ts';

vi.hoisted(() => vi.stubGlobal('devicePixelRatio', 1));
vi.mock('../../src/workers/studio-solver.ts', () => ({ createStudioSolver: () => ({}) }));

const pool = createLocalPool();

/** With no reduced model and no interpolation. */
async function inFull({ mesh, request }: Analysis, frequenciesHz: number[]): Promise<ModalResult> {
  return (await analyseModes(mesh, { ...request, frequencies: { kind: 'list', frequenciesHz } }, pool))
    .result;
}

const levelsOf = ({ driven }: ModalResult) =>
  terminalsOf(driven!)[0].reflection.map((wave) => magnitudeDb(wave!));

function plotted(
  document: DesignDocument,
  analysis: Analysis,
  plot: PlotId,
  view?: string,
  result = analysis.result,
) {
  const solution = { design: resolveDesign(document), mesh: analysis.mesh, result, isDraft: false };
  const selection = selectPlot(plot, view, {}, solution, listModes(result, noChoices));
  const read = readerOf({ plot, view, ...selection }, solution, noChoices, (hz) =>
    resultAt(analysis, pointAt(analysis, hz)),
  );
  return { lines: selection.body.kind === 'charts' ? selection.body.charts[0].lines : [], read, solution };
}

/** A dipole of a quarter wavelength, matched at 517 MHz over about a fifth of its sweep's step. */
async function narrowlyMatched(): Promise<DesignDocument> {
  const document = dipole({ band: { from: '300MHz', to: '2.3GHz', points: 41 } });
  const solved = {
    document,
    design: resolveDesign(document),
    analysis: await solveDocument(document, pool, {}),
  };
  return planMatch(solved, { targetKey: null, span: { fromHz: 517e6, toHz: 517e6 }, fit: 'centre' })
    .options[0].document;
}

describe.each([
  {
    name: 'the dipole at its resonance',
    make: async () => findExample('dipole')!.document,
    hz: 940.5e6,
    half: 4e6,
  },
  { name: 'a match narrower than a step', make: narrowlyMatched, hz: 517.3e6, half: 3e6 },
])('$name', ({ make, hz, half }) => {
  const span = { fromHz: hz - half, toHz: hz + half };
  let document: DesignDocument, analysis: Analysis, solvedDb: number, deepestDb: number, acrossDb: number[];
  beforeAll(async () => {
    document = await make();
    analysis = await solveDocument(document, pool, {});
    [solvedDb] = levelsOf(await inFull(analysis, [hz]));
    acrossDb = levelsOf(await inFull(analysis, spread(span, 41)));
    // An exact match has no bottom, and is followed down to −100 dB.
    deepestDb = Math.max(-100, Math.min(...acrossDb));
    expect(analysis.result.driven!.frequenciesHz).not.toContain(hz);
    expect(solvedDb).toBeLessThan(-20);
  });

  it('reads the same on the plot, under Ports, on the Smith chart, in a lesson and in the report', () => {
    const { lines, read, solution } = plotted(document, analysis, 'returnLoss');
    expect(read(lines[0], hz)).toBeCloseTo(solvedDb, 1);
    // A frozen curve has no model to ask.
    expect(lines[0].valueAt(hz)).toBeCloseTo(solvedDb, 1);
    const sample = sampleFields(analysis, hz);
    const { reflection } = readingIn(sample.result, terminalsOf(analysis.result.driven!)[0])!;
    expect(magnitudeDb(reflection)).toBe(read(lines[0], hz));
    expect(readResult({ kind: 'match' }, solution, hz).value).toBeCloseTo(solvedDb, 1);
    const report = portSection({ solution, frequencyHz: hz } as Showing, sample) as Markup;
    expect(report.source).toContain(formatDecibels(magnitudeDb(reflection)));
  });

  it('has its true best and worst match in a study', () => {
    const port = subjectsOf(analysis.result).find(({ kind }) => kind === 'port')!;
    const [best, worst] = ['bestMatch', 'worstMatch'].map((id) => (QUANTITIES[id] as FigureQuantity).figure);
    expect(worst(port, span)).toBeCloseTo(Math.max(...acrossDb), 1);
    expect(best(port, span)).toBeLessThan(deepestDb + 0.05);
    expect(best(port, { fromHz: hz, toHz: hz })).toBeCloseTo(solvedDb, 1);
  });

  it('is judged on that value by the optimiser', async () => {
    const goals = [
      { kind: 'returnLoss', from: hz, to: hz, atLeast: 3 },
      { kind: 'returnLoss', from: span.fromHz, to: span.toHz, atLeast: 3 },
    ];
    const variables = [{ parameter: 'length', min: 140, max: 160 }];
    const abandon = AbortSignal.abort();
    const { start } = await optimise(parseDesign({ ...document, optimise: { variables, goals } }), pool, {
      abandon,
    });
    expect(start.standings[0].value).toBeCloseTo(-solvedDb, 1);
    expect(start.standings[1].value).toBeCloseTo(-Math.max(...acrossDb), 1);
  });

  it('is drawn as a smooth dip, which a zoom fills in', () => {
    const strayDb = (result: ModalResult, aboveDb: number) => {
      const [{ points }] = plotted(document, analysis, 'returnLoss', undefined, result).lines;
      const strays = spread(span, 41).map((at, i) => Math.abs(interpolate(points, at)! - acrossDb[i]));
      return Math.max(...strays.filter((_, i) => acrossDb[i] > aboveDb));
    };
    expect(Math.min(...levelsOf(analysis.result))).toBeLessThan(deepestDb + 0.05);
    expect(strayDb(analysis.result, -35)).toBeLessThan(1);
    const added = frequenciesAcross(span).map((at) => pointAt(analysis, at));
    expect(strayDb(resultWith(analysis, added, span), -60)).toBeLessThan(0.3);
  });
});

it('reads angles, shares, couplings and delays on the model too', async () => {
  const rod = (id: string, x: number) => ({
    ...dipole().parts[0],
    id,
    name: id,
    path: {
      kind: 'polyline',
      points: [
        [x, 0, -70],
        [x, 0, 70],
      ],
    },
  });
  const document = parseDesign({
    ...dipole(),
    parts: [rod('a', 0), rod('b', 30)],
    ports: ['a', 'b'].map((part, i) => ({
      id: `P${i + 1}`,
      at: { kind: 'wire', part, along: 0.5 },
      state: i ? 'terminated' : 'driven',
    })),
    band: { from: '500MHz', to: '1.5GHz', points: 6 },
  });
  const [analysis, hz] = [await solveDocument(document, pool, {}), 1.0123e9];
  const { modes, driven } = await inFull(analysis, [hz - 1e4, hz, hz + 1e4]);
  const readings = (plot: PlotId, view?: string) => {
    const { lines, read } = plotted(document, analysis, plot, view);
    return lines.map((line) => read(line, hz)!);
  };
  const least = (values: readonly (number | null)[]) =>
    Math.min(...values.map((value) => Math.abs(value ?? Infinity)));
  expect(least(readings('modes'))).toBeCloseTo(least(modes.map(({ eigenvalues }) => eigenvalues[1])), 3);
  expect(Math.max(...readings('share'))).toBeCloseTo(
    Math.max(...driven!.modes.map(({ powerShare }) => powerShare[1]!)),
    4,
  );
  expect(readings('transmission')[0]).toBeCloseTo(magnitudeDb(driven!.scattering[1][1][0]), 3);
  expect(readings('transmission', 'Group delay')[0] / driven!.pairs[0].groupDelay[1]!).toBeCloseTo(1, 3);
});
