/** Section 3.5.1: the closed forms beside the solver's modes. */
import {
  degenerateSet,
  sphereCurrent,
  sphereEigenvalue,
  sphereModeAmplitude,
} from '../../../analytic/sphere.ts';
import { FREE_SPACE_IMPEDANCE } from '../../../design/constants.ts';
import { scientific, subscript } from '../../../math/format.ts';
import { integers } from '../../../math/scalars.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import type { ExplorerDefinition, ExplorerView, Settings } from '../definition.ts';
import { Comparison } from '../live/comparison.ts';
import { meshScene } from '../live/mesh-scene.ts';
import { anglePoints, MESH, qualityOf } from '../live/shared.ts';
import { SolvedExample, type Solved } from '../live/solved-example.ts';
import { reading } from '../notation.ts';
import { colourOf, family, INK, type Curve } from '../plot/plot.ts';
import { spheroidPatch } from '../scene/bodies.ts';
import { currentScene } from '../scene/scene.ts';
import { slider } from '../settings.ts';
import {
  angleCurve,
  ANGLE_EQUATION,
  anglePlot,
  modeName,
  spanOf,
  sphericalModeControls,
  sphericalModeOf,
  tex,
  wavenumberAt,
} from './shared.ts';

/** Of the example, in metres. */
const RADIUS = 0.1;
const HIGHEST = 3;
const MEGAHERTZ = { min: 240, max: 1670, step: 5 };

const sphere = new SolvedExample('sphere', {
  band: { fromHz: 1e6 * MEGAHERTZ.min, toHz: 1e6 * MEGAHERTZ.max, points: 61 },
  modeCount: 2 * HIGHEST * (HIGHEST + 2),
});

function sphereView(settings: Settings, solved?: Solved): ExplorerView {
  const mode = sphericalModeOf(settings);
  const { kind, n } = mode;
  const megahertz = Number(settings.frequency);
  const ka = RADIUS * wavenumberAt(1e6 * megahertz);
  const exact = (degree: number) => (frequencyHz: number) =>
    sphereEigenvalue(kind, degree, RADIUS * wavenumberAt(frequencyHz));
  const eigenvalue = sphereEigenvalue(kind, n, ka);
  const degrees = integers(1, HIGHEST);

  const current = sphereCurrent(mode);
  const amplitude = sphereModeAmplitude(kind, n, ka) / (RADIUS * Math.sqrt(FREE_SPACE_IMPEDANCE));
  const shape = currentScene(spheroidPatch(1, current, 0.22));
  const fullScale = amplitude * shape.fullScale;
  const scene = {
    ...shape,
    key: { ...shape.key, title: '|J| (A/m)', ends: ['0', scientific(fullScale, 3)] as const },
  };

  const comparison = solved && new Comparison(solved, 'sphere');
  const sets = degrees.map(
    (degree) => comparison?.membersOf(degenerateSet(kind, degree).map(sphereCurrent)) ?? [],
  );
  const found = comparison?.aligned(sets[n - 1], current);
  const points = (degree: number): Curve => ({
    colour: colourOf(degree),
    style: 'rings',
    isFaint: degree !== n,
    points: solved && comparison ? anglePoints(solved, comparison.curvesOf(sets[degree - 1]), 1e6, 2) : [],
  });
  return {
    panels: [
      { kind: 'picture', title: `Closed form: ${modeName(mode)}`, scene },
      {
        kind: 'picture',
        title: solved ? `Solver: ${solved.result.unknowns} unknowns` : 'Solver',
        scene: comparison && found ? meshScene(comparison.body, found, scene, fullScale) : null,
      },
      anglePlot(
        { title: 'Frequency (MHz)', range: spanOf(MEGAHERTZ) },
        [
          ...family(
            degrees,
            n,
            (degree) => kind + subscript(degree),
            (degree) => angleCurve((each) => exact(degree)(1e6 * each), spanOf(MEGAHERTZ), 240),
          ),
          ...degrees.map(points),
          { name: 'Solver', colour: INK, style: 'rings', points: [] },
        ],
        megahertz,
      ),
    ],
    readings: {
      ka: reading('ka', ka, '', 3),
      eigenvalue: reading('λ, closed form', eigenvalue),
      solverEigenvalue: reading('λ, solver', found?.eigenvalue ?? null),
      angle: reading('Angle α', characteristicAngleDeg(eigenvalue), '°'),
      largestAngleError: reading(
        'Largest gap in α',
        comparison?.largestAngleError(sets[n - 1], exact(n)) ?? null,
        '°',
        2,
      ),
      correlation: reading(
        'Correlation',
        comparison && found ? comparison.correlation(found, current) : null,
      ),
      amplitudeRatio: reading(
        'Amplitude ratio',
        comparison && found ? comparison.ratio(found, current) / amplitude : null,
        '',
        3,
      ),
    },
    equations: [
      kind === 'TM'
        ? tex`\lambda_n^{\mathrm{TM}} = -\frac{[x\,y_n(x)]'}{[x\,j_n(x)]'},\quad x = ka`
        : tex`\lambda_n^{\mathrm{TE}} = -\frac{y_n(ka)}{j_n(ka)}`,
      ANGLE_EQUATION,
    ],
    note:
      `Both currents radiate 0.5 W. Any mixture of the ${2 * n + 1} degenerate modes is a mode, so the solver’s are mixed to face the same way. ` +
      'A curve jumps from 270° to 90° at a resonance of the cavity inside.',
  };
}

export const sphereModes: ExplorerDefinition = {
  id: 'sphere-modes',
  title: 'The sphere and the solver',
  section: '3.5.1',
  summary:
    'The characteristic modes of a sphere of radius 0.1 m are its wave functions, made real. The solver finds them live.',
  example: 'sphere',
  controls: [
    ...sphericalModeControls(HIGHEST),
    slider('frequency', 'Frequency', MEGAHERTZ, 715, { unit: 'MHz' }),
    MESH,
  ],
  layout: ['a a b b c c c'],
  eye: [30, 22],
  view: sphereView,
  solve: async (settings, onProgress) =>
    sphereView(settings, await sphere.at(1e6 * Number(settings.frequency), qualityOf(settings), onProgress)),
};
