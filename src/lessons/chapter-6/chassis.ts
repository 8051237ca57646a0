import type { Lesson } from '../lesson.ts';
import { excited, modesWith, ranges } from '../options.ts';
import { prose } from '../prose.ts';
import { at, eachMode, matchedBand, modalQ, peakShare, resonance, share } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const BOARD_MODES = ['J0', 'J1', 'J2', 'J3', 'J4'];
const IFA_MODES = ['J0', 'J1', 'J2', 'J4', 'J5'];
const LENGTHWISE = ['J1', 'J4', 'J6'];

export const chassis: Lesson = {
  id: 'chassis',
  title: 'The board is the antenna',
  sections: ['6.2', '6.3.1'],
  aim: 'Treat a handset’s circuit board as the radiator, and its “antenna” as a way to couple to it.',
  steps: [
    {
      title: 'The largest metal in the phone',
      setup: { example: 'pcb-100x40', view: { mode: 'J1', frequencyHz: 1.8e9, plot: 'modes' }, panels: BODY },
      text: prose`
        The antenna in a handset is far too small to have much bandwidth alone. But it stands on a board of about
        100 mm by 40 mm, which has modes of its own.

        This is the first of them, J1. It is the current of a fat dipole, for which

        $$f \lesssim \frac{c_0}{2L}$$`,
      task: {
        kind: 'estimate',
        question: 'Where does J1 resonate?',
        reading: 'f',
        unit: 'GHz',
        tolerance: 0.12,
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { f: resonance('J1'), q: modalQ('J1'), second: resonance('J4') },
      explanation: prose`
        At {f}, between the mobile bands, with a $Q$ of only {q}. It is under the half-wave value, since the current
        follows the rim round the corners.

        The next lengthwise mode, J4, resonates at {second}. The board is in air here, without its substrate.`,
    },
    {
      title: 'What is on offer',
      setup: {
        example: 'pcb-100x40',
        view: { frequencyHz: 2.6e9, plot: 'modes', plotViews: { modes: 'Significance' } },
        panels: WITH_MODES,
      },
      text: prose`
        Before choosing a feed, ask which modes could radiate in your band at all. Those are the ones with

        $$\mathrm{MS}_n > 1/\sqrt2 \approx 0.71$$

        The cursor is at 2.6 GHz. Tick a mode to see its current and pick out its curve.`,
      task: {
        kind: 'any of',
        question: 'Which modes are significant at 2.6 GHz?',
        options: modesWith(BOARD_MODES, { over: Math.SQRT1_2 }),
      },
      readings: eachMode(BOARD_MODES, (mode) => ({ kind: 'significance', mode, atHz: 2.6e9 })),
      explanation: prose`
        The lengthwise J1 and J4 have {J1} and {J4}. The crosswise J2 has only {J2}, J3 has {J3}, and the loop J0 has
        {J0}.

        So a feed should drive current along the board.`,
    },
    {
      title: 'Two inverted-F antennas',
      setup: {
        example: 'pcb-two-ifas',
        view: { mode: 'J1', plot: 'share', frequencyHz: 2.75e9 },
        panels: BODY,
      },
      text: prose`
        Lengthwise current is strongest on the long edges, so put a small resonant antenna on each. They are mirror
        images, and are fed alike.

        The drive is then even about the board's long axis, and for every odd mode

        $$V_n = V\,I_n(\mathrm{P1}) + V\,I_n(\mathrm{P2}) = 0$$`,
      task: {
        kind: 'any of',
        question: 'Tick a mode to see its current. Which ones do the two feeds excite?',
        options: excited(IFA_MODES),
        reveals: { panels: WITH_MODES },
      },
      readings: { ...eachMode([...IFA_MODES, 'J6'], peakShare), ...matchedBand(2.75e9) },
      explanation: prose`
        J1, J4 and J5 take turns, with up to {J1}, {J4} and {J5} of the power, and give a match to −6 dB from {from}
        to {to}. The odd J0 and J2 get {J0} and {J2}.

        The thesis also lists J6 as not excited. It is even, so we find it merely weak: up to {J6}.`,
    },
    {
      title: 'Excited is not matched',
      setup: { example: 'pcb-end-plate', view: { plot: 'share', frequencyHz: 1.1e9 }, panels: BODY_AND_PLOT },
      text: prose`
        To reach the lower band, couple to J1 through its charge instead, which is greatest at the board's ends. A
        small plate there acts as one side of a capacitor.

        It works: at 1.1 GHz, J1 carries {start.J1} of the radiated power.`,
      task: {
        kind: 'one of',
        question: 'How well is the port matched to 50 Ω at 1.1 GHz?',
        options: ranges('match', 'Well: under −10 dB', -10, 'Usably: −10 to −6 dB', -6, 'Badly: over −6 dB'),
        reveals: { view: { plot: 'impedance' } },
      },
      readings: {
        J1: share('J1', 1.1e9),
        match: at('match', 1.1e9),
        resistance: at('resistance', 1.1e9),
        reactance: at('reactance', 1.1e9),
        ...matchedBand(2.5e9),
      },
      explanation: prose`
        Only {match}. J1 gives a useful resistance of {resistance}, but the little plate adds its own reactance, and
        the port has {reactance}.

        A share says how the radiated power divides, and not how much there is. The port is matched only from {from}
        to {to}, around J4.`,
    },
    {
      title: 'A plate at each end',
      setup: {
        example: 'pcb-two-end-plates',
        settings: { phase2: 0 },
        view: { plot: 'share', frequencyHz: 1.1e9 },
        panels: WITH_MODES,
        controls: ['phase2'],
      },
      text: prose`
        A second plate adds a second mirror plane. Both feeds now push current outward, so the two ends are charged
        alike.

        J1, J4 and J6 have one, two and three half waves along the board. Think about the signs of the charges at
        their ends.`,
      task: {
        kind: 'any of',
        question: 'Which are excited with the plates in antiphase?',
        options: excited(LENGTHWISE),
        trial: { instruction: 'Drag the phase of P2 up to 180°.', settings: { phase2: 180 } },
      },
      readings: {
        ...eachMode(LENGTHWISE, peakShare),
        resistance: at('resistance', 1.1e9),
        reactance: at('reactance', 1.1e9),
      },
      explanation: prose`
        J1 and J6 have opposite charges at their ends, and get up to {J1} and {J6}. J4 goes from {start.J4} to {J4}.

        At 1.1 GHz each port now has a resistance of {resistance}, but still a reactance of {reactance}. Symmetry
        chooses the mode; it does not match it.`,
    },
  ],
  takeaway: prose`
    A handset radiates through the lengthwise modes of its board. Couple to their current on the long edges, or to
    their charge at the ends, and use symmetry to keep the others out.

    Exciting the right mode is half the job. The feed must also present the right impedance.`,
};
