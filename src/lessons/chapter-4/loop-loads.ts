import { near } from '../conditions.ts';
import type { Lesson, StudioSetup } from '../lesson.ts';
import { ranges } from '../options.ts';
import { prose } from '../prose.ts';
import { eachMode, modalQ, resonance, setting } from '../quantities.ts';
import { WITH_MODES } from '../setups.ts';

const MODES = ['J1', 'J2', 'J3', 'J4'];

function loaded(reactance: number): StudioSetup {
  return {
    example: 'loop-loaded',
    settings: { reactance },
    view: { plot: 'modes', mode: 'J2', frequencyHz: 350e6 },
    panels: WITH_MODES,
    controls: ['reactance'],
  };
}

export const loopLoads: Lesson = {
  id: 'loop-loads',
  title: 'Moving a mode with loads',
  sections: ['4.2.3'],
  aim: 'Retune one mode with lumped reactances, leave the others alone, and count the cost.',
  steps: [
    {
      title: 'A load acts through the current',
      setup: loaded(0),
      text: prose`
        A reactance $X_L$ in the wire adds to the matrix $X$ and leaves $R$ alone, so the modes stay real and
        orthogonal. A small load shifts an eigenvalue by

        $$\Delta\lambda_n \approx X_L\,I_n^2(\text{load})$$

        This loop has two loads, at $\phi = \pm 90^\circ$. They are zero for now.`,
      task: {
        kind: 'any of',
        question: 'Which modes resonate lower when both loads are j450 Ω?',
        options: MODES.map((mode) => ({
          label: mode,
          mode,
          when: [{ of: mode, per: `start.${mode}`, under: 0.97 }],
        })),
        trial: { instruction: 'Set the load reactance to 450 Ω.', settings: { reactance: 450 } },
      },
      readings: eachMode(MODES, resonance),
      explanation: prose`
        J2 falls from {start.J2} to {J2}, and J3 from {start.J3} to {J3}. J1 and J4 have nulls at the loads, and stay
        at {J1} and {J4}.

        The pairs are split. The thesis calls the loaded J3 very close to J1; here they remain well apart.`,
    },
    {
      title: 'The cost',
      setup: loaded(450),
      text: prose`
        J2 now resonates at {start.f}, on a loop that is well under a wavelength round. Loading has made a smaller
        antenna, with $Q$ = {start.q}.

        Recall the sphere, whose lowest mode has

        $$Q = \frac{1}{(ka)^3} + \frac{1}{ka}$$`,
      task: {
        kind: 'one of',
        question: 'What happens to the $Q$ of J2 when the loads rise to j1000 Ω?',
        options: ranges(
          { of: 'q', per: 'start.q' },
          'It falls',
          0.97,
          'It rises a little',
          2,
          'It more than doubles',
        ),
        trial: { instruction: 'Drag the reactance up to 1000 Ω.', settings: { reactance: 1000 } },
      },
      readings: { f: resonance('J2'), q: modalQ('J2') },
      explanation: prose`
        The resonance falls to {f}, and $Q$ rises from {start.q} to {q}. A load moves a resonance, but cannot make a
        small body radiate more.

        These loads have the same reactance at every frequency. A real inductor's rises, which narrows the band
        further.`,
    },
    {
      title: 'Capacitors instead',
      setup: loaded(0),
      text: prose`
        A negative reactance lowers the eigenvalue of every mode that has current at the loads, which lifts its curve
        on the plot.

        Think about J0 too. It never resonated, because it had no electric energy to set against its magnetic energy.`,
      task: {
        kind: 'any of',
        question: 'What do loads of −j300 Ω do?',
        options: [
          { label: 'J1 resonates higher', when: [{ of: 'J1', per: 'start.J1', over: 1.03 }] },
          { label: 'J2 resonates higher', when: [{ of: 'J2', per: 'start.J2', over: 1.03 }] },
          { label: 'J0 gains a resonance', when: [{ of: 'J0', over: 0 }] },
        ],
        trial: { instruction: 'Set the load reactance to −300 Ω.', settings: { reactance: -300 } },
      },
      readings: { ...eachMode(['J0', 'J1', 'J2'], resonance), q: modalQ('J0') },
      explanation: prose`
        J2 rises to {J2}, J1 stays at {J1}, and J0 now resonates at {J0}, with the capacitors holding its electric
        energy.

        That is the small tuned loop of a radio receiver. Its $Q$ here is {q}.`,
    },
    {
      title: 'Tune it',
      setup: loaded(0),
      text: prose`
        The feed P1 excites J1, and a second feed at 90° would excite J2. Their patterns are orthogonal, so the one
        loop could serve two radios on two bands.

        J1 is to stay at {start.J1}. The second radio works at 350 MHz.`,
      task: {
        kind: 'goal',
        question: 'Make J2 resonate at 350 MHz, within 2 %.',
        goal: [near('J2', 350e6, 0.02)],
        gauges: { J1: 'J1', J2: 'J2' },
        solution: { settings: { reactance: 190 } },
      },
      readings: { ...eachMode(['J1', 'J2'], resonance), load: setting('reactance') },
      explanation: prose`
        Loads of {load} put J2 at {J2}, and J1 is still at {J1}.

        You found the value by trial. The last lesson has the studio compute it from the modes.`,
    },
  ],
  takeaway: prose`
    A load moves a mode in proportion to the square of the mode's current there. Inductance lowers a resonance,
    capacitance raises it, and a mode with a null at the load does not notice.

    Feeds choose among the modes, and loads retune them. Lowering a resonance always costs bandwidth.`,
};
