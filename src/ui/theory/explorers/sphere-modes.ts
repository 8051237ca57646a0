/** Section 3.5.1: the closed forms beside the solver's modes. */
import {
  degenerateSet,
  sphereCurrent,
  sphereEigenvalue,
  sphereModeAmplitude,
  type SphericalMode,
} from '../../../analytic/sphere.ts';
import { byPoint } from '../../../analytic/spheroid.ts';
import { FREE_SPACE_IMPEDANCE } from '../../../design/constants.ts';
import { scientific, subscript } from '../../../math/format.ts';
import { integers } from '../../../math/scalars.ts';
import { ModeProjection, type KnownCurrent } from '../../../solver/fields/projection.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import { INK } from '../../charts/model.ts';
import type { ExplorerDefinition, ExplorerView, Settings } from '../definition.ts';
import { meshScene } from '../live/mesh-scene.ts';
import { anglePoints, largestAngleGap, MESH, qualityOf } from '../live/shared.ts';
import { SolvedExample, type Solved } from '../live/solved-example.ts';
import { readout } from '../notation.ts';
import { colourOf, family, type Curve } from '../plot.ts';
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

const currentOf = (mode: SphericalMode): KnownCurrent => byPoint('sphere', sphereCurrent(mode));

function sphereView(settings: Settings, solved?: Solved): ExplorerView {
  const mode = sphericalModeOf(settings);
  const { kind, n } = mode;
  const megahertz = Number(settings.frequency);
  const ka = RADIUS * wavenumberAt(1e6 * megahertz);
  const exact = (degree: number) => (frequencyHz: number) =>
    sphereEigenvalue(kind, degree, RADIUS * wavenumberAt(frequencyHz));
  const eigenvalue = sphereEigenvalue(kind, n, ka);
  const degrees = integers(1, HIGHEST);

  const current = currentOf(mode);
  const amplitude = sphereModeAmplitude(kind, n, ka) / (RADIUS * Math.sqrt(FREE_SPACE_IMPEDANCE));
  const shape = currentScene(spheroidPatch(1, sphereCurrent(mode), 0.22));
  const fullScale = amplitude * shape.fullScale;
  const scene = {
    ...shape,
    key: { ...shape.key, title: '|J| (A/m)', ends: ['0', scientific(fullScale, 3)] as const },
  };

  const projection = solved && new ModeProjection(solved.mesh, solved.sample.modes);
  const sets = degrees.map(
    (degree) => projection?.membersOf(degenerateSet(kind, degree).map(currentOf)) ?? [],
  );
  const found = projection?.aligned(sets[n - 1], current);
  const points = (degree: number): Curve => ({
    colour: colourOf(degree),
    style: 'rings',
    isFaint: degree !== n,
    points: solved ? anglePoints(solved, sets[degree - 1], 1e6, 2) : [],
  });
  return {
    panels: [
      { kind: 'picture', title: `Closed form: ${modeName(mode)}`, scene },
      {
        kind: 'picture',
        title: solved ? `Solver: ${solved.result.unknowns} unknowns` : 'Solver',
        scene: solved && found ? meshScene(solved.mesh, found, scene, fullScale) : null,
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
      ka: readout('ka', ka, '', 3),
      eigenvalue: readout('λ, closed form', eigenvalue),
      solverEigenvalue: readout('λ, solver', found?.eigenvalue ?? null),
      angle: readout('Angle α', characteristicAngleDeg(eigenvalue), '°'),
      largestAngleError: readout(
        'Largest gap in α',
        solved ? largestAngleGap(solved, sets[n - 1], exact(n)) : null,
        '°',
        2,
      ),
      correlation: readout(
        'Correlation',
        projection && found ? projection.correlation(found, current) : null,
      ),
      amplitudeRatio: readout(
        'Amplitude ratio',
        projection && found ? projection.ratio(found, current) / amplitude : null,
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
