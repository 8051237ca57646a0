/** Section 3.4.2 and table 3.3: the disc's wave functions beside the solver's modes. */
import { discEigenvalue, discModeCurrent, discWaveFunction } from '../../../analytic/disc.ts';
import { SPHEROID } from '../../../analytic/ranges.ts';
import type { SphericalMode, SurfaceCurrent } from '../../../analytic/sphere.ts';
import { byPoint } from '../../../analytic/spheroid.ts';
import { subscript } from '../../../math/format.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import { ModeProjection } from '../../../solver/fields/projection.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import type { ModeField } from '../../../solver/results.ts';
import { INK } from '../../charts/model.ts';
import type { ExplorerDefinition, ExplorerView, Settings } from '../definition.ts';
import { meshScene } from '../live/mesh-scene.ts';
import { anglePoints, largestAngleGap, MESH, qualityOf } from '../live/shared.ts';
import { SolvedExample, type Solved } from '../live/solved-example.ts';
import { readout } from '../notation.ts';
import { colourOf, type Curve } from '../plot.ts';
import { discPatch } from '../scene/bodies.ts';
import { currentScene } from '../scene/scene.ts';
import { choice, numbersOf, slider } from '../settings.ts';
import { angleCurve, anglePlot, PARITY, parityOf, spanOf, tex, wavenumberAt } from './shared.ts';

/** Of the example, in metres. */
const RADIUS = 0.02;
const GIGAHERTZ = { min: 2, max: 10, step: 0.05 };
/** The spheroid whose wave functions tell the solver's modes apart, whatever the slider says. */
const NAMING_XI = 2;
/** Currents are compared within this share of the radius. They are singular at the rim, which would outweigh the rest. */
const RIM_FROM = 0.95;

interface DiscMode extends Omit<SphericalMode, 'parity'> {
  /** The thesis's name, without its subscripts. */
  readonly key: string;
}

const MODES: readonly DiscMode[] = [
  { key: 'J01', kind: 'TE', m: 0, n: 1 },
  { key: 'J1', kind: 'TM', m: 1, n: 1 },
  { key: 'J2', kind: 'TM', m: 2, n: 2 },
  { key: 'J3', kind: 'TM', m: 0, n: 2 },
  { key: 'J4', kind: 'TM', m: 3, n: 3 },
  { key: 'J02', kind: 'TE', m: 1, n: 2 },
];

const disc = new SolvedExample('disc-40', {
  band: { fromHz: 1e9 * GIGAHERTZ.min, toHz: 1e9 * GIGAHERTZ.max, points: 33 },
  modeCount: 14,
});

const nameOf = ({ key }: DiscMode): string => `J${subscript(...Array.from(key.slice(1), Number))}`;
/** The other mode of a degenerate pair. */
const twinNameOf = (mode: DiscMode): string => (mode.key === 'J02' ? 'J₀₃' : `${nameOf(mode)}′`);
const waveNameOf = ({ kind, m, n }: DiscMode): string => kind + subscript(m, n);

function exactOf({ kind, n }: DiscMode): (frequencyHz: number) => number {
  return (frequencyHz) => discEigenvalue(kind, n, RADIUS * wavenumberAt(frequencyHz));
}

function membersOf(projection: ModeProjection, mode: DiscMode, ka: number): ModeField[] {
  const parities = mode.m === 0 ? (['even'] as const) : (['even', 'odd'] as const);
  return projection.membersOf(
    parities.map((parity) => byPoint('disc', discWaveFunction({ ...mode, parity }, ka, NAMING_XI))),
  );
}

/** Lines where there is a closed form, and rings for the solver. */
function angleCurves(chosen: DiscMode, solverPoints: (mode: DiscMode) => Vec2[]): Curve[] {
  const curves = MODES.flatMap((mode, index): Curve[] => {
    const look = { colour: colourOf(index), isFaint: mode !== chosen };
    const rings: Curve = { ...look, name: nameOf(mode), style: 'rings', points: solverPoints(mode) };
    return mode.m > 0
      ? [rings]
      : [{ ...look, points: angleCurve((each) => exactOf(mode)(1e9 * each), spanOf(GIGAHERTZ), 40) }, rings];
  });
  return [...curves, { name: 'Closed form', colour: INK, points: [] }];
}

function discView(settings: Settings, solved?: Solved): ExplorerView {
  const chosen = MODES.find(({ key }) => key === settings.mode) ?? MODES[0];
  const { kind, m, n } = chosen;
  const mode = { ...chosen, parity: m === 0 ? 'even' : parityOf(settings) } as const;
  const { frequency, xi } = numbersOf(settings);
  const ka = RADIUS * wavenumberAt(1e9 * frequency);
  const [flat, pressed] = [0, xi].map((each) => discWaveFunction(mode, ka, each));
  const hasExact = m === 0;
  const exact = hasExact ? discModeCurrent(kind, n, ka) : null;
  const [title, shown] =
    settings.form === 'exact' && exact
      ? ['The exact mode', exact]
      : settings.form === 'disc'
        ? [`The disc’s ${waveNameOf(chosen)}`, flat]
        : [`A spheroid’s ${waveNameOf(chosen)}, pressed flat`, pressed];
  const model = currentScene(discPatch(shown));

  const projection = solved && new ModeProjection(solved.mesh, solved.sample.modes, RIM_FROM);
  const members = projection && membersOf(projection, chosen, ka);
  const found = projection && members && projection.aligned(members, byPoint('disc', shown));
  const likeness = (current: SurfaceCurrent): number | null =>
    projection && found ? Math.abs(projection.correlation(found, byPoint('disc', current))) : null;
  const solverName = mode.parity === 'odd' ? twinNameOf(chosen) : nameOf(chosen);
  return {
    panels: [
      { kind: 'picture', title, scene: model },
      {
        kind: 'picture',
        title: `Solver: ${solverName}`,
        scene:
          solved && projection && found
            ? meshScene(
                solved.mesh,
                found,
                model,
                model.fullScale * projection.ratio(found, byPoint('disc', shown)),
              )
            : null,
      },
      anglePlot(
        { title: 'Frequency (GHz)', range: spanOf(GIGAHERTZ) },
        angleCurves(chosen, (each) =>
          solved && projection
            ? anglePoints(solved, membersOf(projection, each, ka).slice(0, 1), 1e9, 1)
            : [],
        ),
        frequency,
      ),
    ],
    readings: {
      discCorrelation: readout('Correlation with the disc’s', likeness(flat), '', 3),
      correlation: readout('With the spheroid’s', likeness(pressed), '', 3),
      exactCorrelation: readout('With the exact mode', exact && likeness(exact)),
      solverAngle: readout('α, solver', found ? characteristicAngleDeg(found.eigenvalue) : null, '°', 5),
      angle: readout(
        'α, closed form',
        hasExact ? characteristicAngleDeg(exactOf(chosen)(1e9 * frequency)) : null,
        '°',
        5,
      ),
      largestAngleError: readout(
        'Largest gap in α',
        hasExact && solved && members ? largestAngleGap(solved, members, exactOf(chosen)) : null,
        '°',
        2,
      ),
    },
    equations: hasExact
      ? [
          kind === 'TE' ? tex`J_\phi \propto S_{1${n}}(\eta)/\eta` : tex`J_\rho \propto S_{1${n}}(\eta)`,
          tex`\eta = \sqrt{1-\rho^2/a^2}`,
          tex`\lambda = -R_{1${n}}^{(2)${kind === 'TM' ? '\\prime' : ''}}(0)\big/R_{1${n}}^{(1)${kind === 'TM' ? '\\prime' : ''}}(0)`,
        ]
      : [
          tex`\mathbf J \propto \hat\xi\times${kind === 'TE' ? '\\nabla\\times' : ''}\nabla\times(\mathbf r\,\psi)`,
          tex`\psi = S_{${m}${n}}(\eta)\,R_{${m}${n}}^{(4)}(\xi)\,${mode.parity === 'even' ? '\\cos' : '\\sin'} ${m === 1 ? '' : m}\phi`,
        ],
    note:
      (kind === 'TM'
        ? 'The disc’s own TM wave function is purely radial, and runs into the rim. A thicker spheroid’s, pressed flat, is far closer to the mode. '
        : 'Loops go with TE waves, and never resonate. The disc’s own wave function has the pattern, but crowds the rim too much. ') +
      (hasExact
        ? 'This mode does not vary round the axis, so it also has an exact form.'
        : 'Only the modes with m = 0, J₀₁ and J₃, have an exact form.'),
  };
}

export const discModes: ExplorerDefinition = {
  id: 'disc-modes',
  title: 'The disc and the solver',
  section: '3.4.2',
  summary:
    'Each characteristic mode of a disc 40 mm across, solved live, has a wave function of the same pattern (table 3.3).',
  example: 'disc-40',
  controls: [
    choice(
      'mode',
      'Mode',
      Object.fromEntries(MODES.map((mode) => [mode.key, `${nameOf(mode)} (${waveNameOf(mode)})`])),
    ),
    PARITY,
    choice('form', 'Closed form', { disc: 'Disc', spheroid: 'Spheroid', exact: 'Exact' }, 'spheroid'),
    slider('frequency', 'Frequency', GIGAHERTZ, 6, { unit: 'GHz' }),
    slider('xi', 'Spheroid’s ξ', SPHEROID.xi, NAMING_XI),
    MESH,
  ],
  layout: ['a a b b c c c'],
  eye: [-90, 90],
  view: discView,
  solve: async (settings, onProgress) =>
    discView(settings, await disc.at(1e9 * Number(settings.frequency), qualityOf(settings), onProgress)),
};
