/** Section 3.2. */
import {
  cavityModes,
  circularCavity,
  rectangularCavity,
  sphericalCavity,
  type Cavity,
  type CavityMode,
  type Triple,
} from '../../../analytic/cavities.ts';
import { CAVITY } from '../../../analytic/ranges.ts';
import type { WaveKind } from '../../../analytic/waves.ts';
import { TURN } from '../../../math/angles.ts';
import { scientific, subscript } from '../../../math/format.ts';
import type { ExplorerDefinition, Settings, SliderControl, Table } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, sampled, type Plot } from '../plot.ts';
import { boxCut, cylinderCut, factorPeaks, sphereCut } from '../scene/cavities.ts';
import { signedScene, type Patch } from '../scene/scene.ts';
import { numbersOf, slider } from '../settings.ts';
import { KIND, kindOf, tex, wavenumberAt } from './shared.ts';

type Sizes = Readonly<Record<string, number>>;

interface CavityShape extends Pick<ExplorerDefinition, 'id' | 'title' | 'summary'> {
  readonly kind: WaveKind;
  /** The first value of each index, by its name. */
  readonly indices: Readonly<Record<string, number>>;
  readonly sizes: readonly SliderControl[];
  readonly cut: SliderControl;
  readonly cavity: (sizes: Sizes) => Cavity;
  /** How far each coordinate runs, by its name. */
  readonly coordinates: (sizes: Sizes) => Readonly<Record<string, number>>;
  readonly patch: (mode: CavityMode, sizes: Sizes) => Patch;
  readonly equations: (isTM: boolean) => readonly string[];
  readonly note: string;
}

const LISTED_MODES = 12;

function millimetres(key: string, label: string, initial: number): SliderControl {
  return slider(key, label, CAVITY.lengthMm, initial, { unit: 'mm' });
}

const HEIGHT_CUT = slider('cut', 'Cut at height', { min: 0, max: 100, step: 1 }, 30, { unit: '%' });

function nameOf({ kind, indices }: CavityMode): string {
  return kind + subscript(...indices);
}

/** Lengths are in millimetres. */
function gigahertz({ wavenumber }: CavityMode): number {
  return (1000 * wavenumber) / wavenumberAt(1e9);
}

function tripleOf([a, b, c]: readonly number[]): Triple {
  return [a, b, c];
}

function factorPlot(mode: CavityMode, coordinates: Readonly<Record<string, number>>): Plot {
  const peaks = factorPeaks(mode, tripleOf(Object.values(coordinates)));
  return {
    kind: 'plot',
    title: 'The three factors of ψ',
    x: { title: 'Along each coordinate (% of its range)', range: [0, 100] },
    y: { title: 'Factor, relative', range: [-1.15, 1.15] },
    level: 0,
    curves: Object.entries(coordinates).map(([name, end], axis) => ({
      name,
      colour: colourOf(axis),
      // Two factors are often the same curve.
      style: ([undefined, 'dashed', 'dotted'] as const)[axis],
      points: sampled((percent) => mode.factors[axis]((percent * end) / 100).value / peaks[axis], [0, 100]),
    })),
  };
}

function spectrumTable(modes: readonly CavityMode[], chosen: CavityMode): Table {
  const rows = modes.map((mode) => ({
    cells: [
      nameOf(mode),
      scientific(gigahertz(mode), 5),
      scientific(mode.wavenumber / modes[0].wavenumber, 4),
    ],
    isCurrent: nameOf(mode) === nameOf(chosen),
  }));
  return {
    kind: 'table',
    title: 'The lowest modes',
    columns: ['Mode', 'Frequency (GHz)', 'Over the lowest'],
    rows: rows.filter(({ isCurrent }, rank) => rank < LISTED_MODES || isCurrent),
  };
}

function cavityExplorer(shape: CavityShape): ExplorerDefinition {
  const { id, title, summary, note } = shape;
  const keys = Object.keys(shape.indices);
  const indicesOf = (settings: Settings): Triple => tripleOf(keys.map((key) => Number(settings[key])));
  const { leastIndex } = shape.cavity({});
  const indexSliders = keys.map((key, position) =>
    slider(key, key, CAVITY.index, shape.indices[key], {
      limits: (settings) => ({ min: leastIndex(kindOf(settings), position, indicesOf(settings)) }),
    }),
  );
  return {
    id,
    title,
    summary,
    section: '3.2',
    controls: [{ ...KIND, initial: shape.kind }, ...indexSliders, ...shape.sizes, shape.cut],
    layout: ['a b', 'a c'],
    eye: [-66, 42],
    view(settings) {
      const [kind, sizes] = [kindOf(settings), numbersOf(settings)];
      const cavity = shape.cavity(sizes);
      const mode = cavity.mode(kind, indicesOf(settings));
      // In a long cavity the lowest modes can have higher indices than the sliders reach.
      const modes = cavityModes(cavity, LISTED_MODES);
      return {
        panels: [
          {
            kind: 'picture',
            title: `${nameOf(mode)}, with arrows along ${kind === 'TM' ? 'H' : 'E'}`,
            scene: signedScene(shape.patch(mode, sizes), 'ψ, relative'),
          },
          factorPlot(mode, shape.coordinates(sizes)),
          spectrumTable(modes, mode),
        ],
        readings: {
          frequency: readout('Resonant frequency', gigahertz(mode), 'GHz', 5),
          wavelength: readout('Wavelength', TURN / mode.wavenumber, 'mm'),
          ka: readout('ka', mode.wavenumber * sizes.a, '', 5),
          lowestFrequency: readout('The cavity’s lowest', gigahertz(modes[0]), 'GHz', 5),
        },
        equations: shape.equations(kind === 'TM'),
        note,
      };
    },
  };
}

export const rectangularCavityExplorer: ExplorerDefinition = cavityExplorer({
  id: 'rectangular-cavity',
  title: 'Rectangular cavity',
  summary: 'A closed box holds a field with no source, but only at certain real frequencies.',
  kind: 'TE',
  indices: { m: 1, n: 0, p: 1 },
  sizes: [millimetres('a', 'Side a', 100), millimetres('b', 'Side b', 60), millimetres('c', 'Side c', 80)],
  cut: HEIGHT_CUT,
  cavity: ({ a, b, c }) => rectangularCavity([a, b, c]),
  coordinates: ({ a, b, c }) => ({ x: a, y: b, z: c }),
  patch: (mode, { a, b, c, cut }) => boxCut(mode, [a, b, c], cut / 100),
  equations(isTM) {
    const [across, along] = isTM ? ['\\sin', '\\cos'] : ['\\cos', '\\sin'];
    return [
      tex`\psi = ${across}\frac{m\pi x}{a}${across}\frac{n\pi y}{b}${along}\frac{p\pi z}{c}`,
      tex`f = \frac{c_0}{2}\sqrt{(m/a)^2 + (n/b)^2 + (p/c)^2}`,
    ];
  },
  note: 'The indices count half waves along x, y and z. At most one may be zero, and which depends on the wave. Where none is, TM and TE share a frequency.',
});

export const circularCavityExplorer: ExplorerDefinition = cavityExplorer({
  id: 'circular-cavity',
  title: 'Circular cavity',
  summary: 'In a closed cylinder the zeros of Bessel functions take the place of half waves.',
  kind: 'TM',
  indices: { n: 0, p: 1, q: 0 },
  sizes: [millimetres('a', 'Radius a', 50), millimetres('h', 'Height h', 60)],
  cut: HEIGHT_CUT,
  cavity: ({ a, h }) => circularCavity(a, h),
  coordinates: ({ a, h }) => ({ ρ: a, φ: TURN, z: h }),
  patch: (mode, { a, h, cut }) => cylinderCut(mode, a, h, cut / 100),
  equations: (isTM) => [
    tex`\psi = J_n\Big(\frac{x_{np}\rho}{a}\Big)\cos n\phi\,${isTM ? '\\cos' : '\\sin'}\frac{q\pi z}{h}`,
    tex`J_n${isTM ? '' : "'"}(x_{np}) = 0`,
    tex`f = \frac{c_0}{2\pi a}\sqrt{x_{np}^2 + (q\pi a/h)^2}`,
  ],
  note: 'TM₀₁₀ does not depend on the height, and is the lowest mode until h passes 2.03 a, where TE₁₁₁ takes over. Each mode with n > 0 has a twin in sin nφ.',
});

export const sphericalCavityExplorer: ExplorerDefinition = cavityExplorer({
  id: 'spherical-cavity',
  title: 'Spherical cavity',
  summary: 'Inside a sphere the standing waves have the same angular shapes as the currents outside it.',
  kind: 'TM',
  indices: { m: 0, n: 1, p: 1 },
  sizes: [millimetres('a', 'Radius a', 100)],
  cut: slider('cut', 'Shell at radius', { min: 20, max: 100, step: 1 }, 75, { unit: '%' }),
  cavity: ({ a }) => sphericalCavity(a),
  coordinates: ({ a }) => ({ r: a, θ: Math.PI, φ: TURN }),
  patch: (mode, { a, cut }) => sphereCut(mode, a, cut / 100),
  equations: (isTM) => [
    tex`\psi = \hat J_n\Big(\frac{u_{np}r}{a}\Big)P_n^m(\cos\theta)\cos m\phi`,
    tex`\hat J_n${isTM ? "'" : ''}(u_{np}) = 0, \quad \hat J_n(u) = u\,j_n(u)`,
    tex`f = \frac{c_0\,u_{np}}{2\pi a}`,
  ],
  note: 'The frequency does not depend on m, so 2n + 1 modes share it. These fields do not radiate: at their frequencies a characteristic value of the sphere passes through infinity.',
});
