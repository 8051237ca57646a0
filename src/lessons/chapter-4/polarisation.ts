import { near } from '../conditions.ts';
import type { Lesson, Option } from '../lesson.ts';
import { ranges, trend } from '../options.ts';
import { prose } from '../prose.ts';
import { at, matchedBand, resonance, setting } from '../quantities.ts';
import { BODY, BODY_AND_PLOT } from '../setups.ts';

const HZ = 2e9;
const ONE_PAIR = { V3: 0, V4: 0 };
const LINEAR = { plot: 'polarisation', frequencyHz: HZ };
const AXIAL_RATIO = { ...LINEAR, plotViews: { polarisation: 'Axial ratio' } };

/** Along +z at φ = 0, θ̂ is x and φ̂ is y. */
const FIELD = { x: at('theta share', HZ), y: at('phi share', HZ), axial: at('axial ratio', HZ) };
const POLARISATIONS: readonly Option[] = [
  { label: 'Linear, along $x$', when: [{ of: 'x', over: 0.95 }] },
  { label: 'Linear, along $y$', when: [{ of: 'y', over: 0.95 }] },
  { label: 'Linear, on a diagonal', when: [near('x', 0.5, 0.1), { of: 'axial', over: 20 }] },
  { label: 'Circular', when: [{ of: 'axial', under: 3 }] },
];

export const polarisation: Lesson = {
  id: 'polarisation',
  title: 'Any polarisation, over a wide band',
  sections: ['4.3.4'],
  aim: 'Join the four feeds of the loop to the bandwidth of plates.',
  steps: [
    {
      title: 'One pair of feeds',
      setup: { example: 'four-discs', settings: ONE_PAIR, view: LINEAR, panels: BODY },
      text: prose`
        Four discs are joined by four feeds. P1 and P2 lie on the $x$ axis and push current along $y$. P3 and P4 lie on
        the $y$ axis, push along $x$, and are at zero volts for now.

        Broadside to a flat body, the far field follows the sum of its currents:

        $$\mathbf E(+z) \propto \int \mathbf J\,dS$$`,
      task: {
        kind: 'one of',
        question: 'How is the wave along $+z$ polarised?',
        options: POLARISATIONS,
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: FIELD,
      explanation: prose`
        The field along $y$ has {y} of the power. There is plenty of current along $x$ on the rims, but its mirror
        image cancels it.

        On the plot, $\phi$ is the $y$ part and $\theta$ the $x$ part.`,
    },
    {
      title: 'Both pairs',
      setup: {
        example: 'four-discs',
        settings: ONE_PAIR,
        view: LINEAR,
        panels: BODY_AND_PLOT,
        controls: ['V3', 'V4'],
      },
      text: prose`
        A quarter turn maps the body onto itself, and one pair of feeds onto the other. So the second pair drives the
        degenerate twins of the first pair's modes, and

        $$\mathbf E(+z) \propto V_{3,4}\,\hat x + V_{1,2}\,\hat y$$`,
      task: {
        kind: 'one of',
        question: 'What do four equal voltages in phase give?',
        options: POLARISATIONS,
        trial: { instruction: 'Raise the amplitudes of P3 and P4 to 1.', settings: { V3: 1, V4: 1 } },
      },
      readings: FIELD,
      explanation: prose`
        The $x$ and $y$ parts have {x} and {y} of the power. They rise and fall together, so the wave is linear, on
        the diagonal: its axial ratio is {axial}.`,
    },
    {
      title: 'Make it turn',
      setup: {
        example: 'four-discs',
        view: AXIAL_RATIO,
        panels: BODY,
        controls: ['phase3', 'phase4'],
      },
      text: prose`
        In general the field traces an ellipse, whose **axial ratio** is its long axis over its short one. For equal
        parts that differ in phase by $\delta$, up to a right angle,

        $$\mathrm{AR} = \cot\frac{|\delta|}{2}$$

        A left-handed wave along $+z$ is $\hat x + j\hat y$.`,
      task: {
        kind: 'goal',
        question: 'Phase P3 and P4 for a left-handed wave with an axial ratio under 1 dB.',
        goal: [
          { of: 'axial', under: 1 },
          { of: 'left', over: 0.5 },
        ],
        gauges: { axial: 'Axial ratio', left: 'Left-handed' },
        solution: { settings: { phase3: -90, phase4: -90 } },
      },
      readings: {
        axial: FIELD.axial,
        left: at('lhcp share', HZ),
        third: setting('phase3'),
        fourth: setting('phase4'),
      },
      explanation: prose`
        With P3 at {third} and P4 at {fourth}, the axial ratio is {axial}. The $x$ part lags by a quarter period; let
        it lead instead, and the wave is right-handed.`,
    },
    {
      title: 'Does it last?',
      setup: {
        example: 'four-discs',
        settings: { phase3: -90, phase4: -90 },
        view: AXIAL_RATIO,
        panels: BODY,
      },
      text: prose`
        A patch with one feed gets its quarter period by detuning two modes, so that their angles differ by 90°. That
        holds at one frequency only.

        Here the quarter period comes from the sources, and at 2 GHz the axial ratio is {start.axial}.`,
      task: {
        kind: 'one of',
        question: 'What is the axial ratio an octave lower, at 1 GHz?',
        options: ranges('low', 'Still under 1 dB', 1, 'From 1 to 3 dB', 3, 'Over 3 dB: no longer circular'),
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { axial: FIELD.axial, low: at('axial ratio', 1e9), high: at('axial ratio', 3e9) },
      explanation: prose`
        It is {low} at 1 GHz, and {high} at 3 GHz. Degenerate modes keep in step at every frequency, so only the feed
        network limits the band of the polarisation.`,
    },
    {
      title: 'Fill the corners',
      setup: { example: 'four-discs', view: { plot: 'returnLoss', frequencyHz: HZ }, panels: BODY_AND_PLOT },
      text: prose`
        Against 100 Ω a port, the discs are matched to −6 dB from {start.from} upward. Below that, their first pair of
        modes is too capacitive.

        The thesis goes on to petals, which are larger and reach into the corners of their square.`,
      task: {
        kind: 'one of',
        question: 'What do petals do to the lower edge of the band?',
        options: trend('from'),
        trial: { instruction: 'Change the discs for petals.', example: 'petals' },
      },
      readings: { from: matchedBand(HZ).from, f: resonance('J1') },
      explanation: prose`
        The current's path is longer, so the first pair falls from {start.f} to {f}, and the band starts at {from}.

        Our outline and gaps are guesses. They suit 100 Ω a port, where the thesis matches its own to 50 Ω.`,
    },
  ],
  takeaway: prose`
    A body with fourfold symmetry has its modes in degenerate pairs. Feed each twin from its own ports, and the sources
    alone set the polarisation, at every frequency.

    The outline is then free to look after the match.`,
};
