import { near } from '../conditions.ts';
import type { Lesson } from '../lesson.ts';
import { modesWith, ranges } from '../options.ts';
import { prose } from '../prose.ts';
import { CURSOR, eachMode, type Quantity } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const MODES = ['J01', 'J02', 'J1', 'J2', 'J3'];
const RIVALS = ['J01', "J1'", 'J2', 'J3'];
const angle = (mode: string, atHz?: number): Quantity => ({ kind: 'angle', mode, atHz });

export const characteristicModes: Lesson = {
  id: 'characteristic-modes',
  title: 'Characteristic modes',
  sections: ['3.4'],
  aim: 'Learn to read a mode by its current, its eigenvalue and its angle, on a metal disc.',
  steps: [
    {
      title: 'The eigenproblem',
      setup: { example: 'disc-40', view: { mode: 'J1', frequencyHz: 5e9 }, panels: ['body', 'modes'] },
      text: prose`
        A body's impedance matrix $R + jX$ turns a current into the field it makes. $R$ measures radiated power, and
        $X$ magnetic less electric stored energy. The **characteristic modes** solve

        $$X\,\mathbf J_n = \lambda_n R\,\mathbf J_n$$

        Both matrices are real and symmetric, so currents and eigenvalues are real. A mode with $\lambda > 0$ is
        inductive.`,
      task: {
        kind: 'any of',
        question: 'Look at each mode and its $\\lambda$, above the picture. Which are inductive?',
        options: modesWith(MODES, { over: 0 }),
      },
      readings: eachMode(MODES, (mode) => ({ kind: 'eigenvalue', mode, atHz: 5e9 })),
      explanation: prose`
        At 5 GHz, J01 and J02 have $\lambda$ = {J01} and {J02}. Their currents close in loops, like the sphere's TE
        modes.

        J1, J2 and J3 leave charge and are capacitive, with {J1}, {J2} and {J3}. No feed was needed to find any of
        this.`,
    },
    {
      title: 'Angle and significance',
      setup: {
        example: 'disc-40',
        view: { mode: 'J1', frequencyHz: 2e9, plot: 'modes' },
        panels: BODY_AND_PLOT,
      },
      text: prose`
        Eigenvalues run to infinity, so two bounded forms are plotted instead: the **characteristic angle** and the
        **modal significance**.

        $$\alpha_n = 180^\circ - \arctan\lambda_n, \qquad \mathrm{MS}_n = \frac{1}{|1 + j\lambda_n|}$$

        A capacitive mode lies above 180° and an inductive one below. At 180° it stores no net energy, and
        **resonates**.`,
      task: {
        kind: 'goal',
        question: 'Move the frequency cursor until J1 is within 3° of 225°.',
        goal: [{ of: 'angle', over: 222, under: 228 }],
        gauges: { angle: 'Angle', eigenvalue: '$\\lambda$', significance: 'Significance' },
        solution: { frequencyHz: 3.02e9 },
      },
      readings: {
        f: CURSOR,
        angle: angle('J1'),
        eigenvalue: { kind: 'eigenvalue', mode: 'J1' },
        significance: { kind: 'significance', mode: 'J1' },
      },
      explanation: prose`
        At {f}, $\lambda$ is {eigenvalue} and the significance {significance}. For the same drive, the mode radiates
        about half of what it would at resonance.

        So the angles from 225° to 135° mark a mode's radiating band.`,
    },
    {
      title: 'Twins',
      setup: { example: 'disc-40', view: { mode: 'J1', frequencyHz: 4e9 }, panels: BODY },
      text: prose`
        Different modes exchange no power. Scaled alike, they satisfy

        $$\mathbf J_m^{\mathsf T} R\,\mathbf J_n = \delta_{mn}$$

        So their patterns are **orthogonal**, and their radiated powers simply add. That holds even for two modes with
        the same eigenvalue. Choose an option to see its current.`,
      task: {
        kind: 'one of',
        question: 'Which mode has the same eigenvalue as J1?',
        options: RIVALS.map((mode) => ({ label: mode, mode, when: [{ ...near(mode, 1, 1e-4), per: 'J1' }] })),
        reveals: { panels: WITH_MODES },
      },
      readings: eachMode(['J1', ...RIVALS], (mode) => angle(mode, 4e9)),
      explanation: prose`
        J1' is J1 turned through a right angle, which the disc cannot tell from the original. At 4 GHz their angles
        are {J1} and {J1'}, and one curve hides the other.

        Two orthogonal patterns in the same band are the raw material for circular polarisation and for MIMO.`,
    },
    {
      title: 'A resonance that never quite comes',
      setup: { example: 'disc-40', view: { mode: 'J1', frequencyHz: 6e9, plot: 'modes' }, panels: BODY },
      text: prose`
        J1 starts out capacitive, and its angle falls as the disc grows in wavelengths. By 6 GHz it has reached
        {start.at6}, and the thesis calls that its resonance.

        The slope of the angle there sets the bandwidth:

        $$Q_n = \frac{f}{2}\left|\frac{d\lambda_n}{df}\right|$$`,
      task: {
        kind: 'one of',
        question: 'Where is J1 at 9 GHz?',
        options: ranges(
          'at9',
          'Well past resonance, and inductive',
          175,
          'Still at about 180°',
          185,
          'Capacitive again',
        ),
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { at6: angle('J1', 6e9), at9: angle('J1', 9e9), loop: angle('J01', 9e9) },
      explanation: prose`
        It is at {at9}. The curve creeps toward 180° and stays, so J1 radiates well over an enormous band.

        There is no clear crossing, and so the studio says “near resonance” where the thesis names a frequency. The
        loop J01 creeps up from below, and has reached {loop}.`,
    },
    {
      title: 'Only size in wavelengths counts',
      setup: {
        example: 'disc-40',
        view: { mode: 'J1', frequencyHz: 6e9, plot: 'modes' },
        panels: BODY_AND_PLOT,
        controls: ['diameter'],
      },
      text: prose`
        For a perfect conductor, the eigenvalues depend on the shape and on $ka$ alone. One sweep therefore describes
        the same shape at every size.

        This disc is 40 mm across, and at 6 GHz J1 has an angle of {start.angle}. You may move the cursor to read the
        curve.`,
      task: {
        kind: 'estimate',
        question: 'What is the angle of J1 at 6 GHz on a disc of 20 mm?',
        reading: 'angle',
        unit: '°',
        tolerance: 0.025,
        trial: { instruction: 'Drag the diameter down to 20 mm.', settings: { diameter: 20 } },
      },
      readings: { angle: angle('J1', 6e9), half: angle('J1', 3e9) },
      explanation: prose`
        The small disc has {angle} at 6 GHz, and the large one had {start.half} at 3 GHz. Halving the size slides
        every curve up by an octave.`,
    },
  ],
  takeaway: prose`
    Characteristic modes are real currents with orthogonal patterns, set by the shape and the frequency alone. The
    angle says whether a mode is capacitive, resonant or inductive, and its slope says how wide its band is.

    Design can now be split in two: shape the modes, then choose a feed that excites the ones you want.`,
};
