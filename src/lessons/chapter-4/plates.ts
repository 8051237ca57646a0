import type { Lesson } from '../lesson.ts';
import { excited, extremeMode, ranges, resonanceAndBand } from '../options.ts';
import { prose } from '../prose.ts';
import { at, eachMode, modalQ, peakShare, resonance, setting } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const PLATE_MODES = ['J1', 'J2', 'J3', 'J4'];
const MONOPOLE_MODES = ['J0', 'J1', 'J2', 'J3'];
const MAIN_MODE = { f: resonance('J1'), q: modalQ('J1') };

export const platesAndMonopoles: Lesson = {
  id: 'plates-and-monopoles',
  title: 'Plates and planar monopoles',
  sections: ['4.3.1', '4.3.2'],
  aim: 'See why a plate is wideband, how a narrow feed spoils that, and how a second feed wins it back.',
  steps: [
    {
      title: 'The modes of a plate',
      setup: { example: 'plate-60x40', view: { mode: 'J0', frequencyHz: 3e9, plot: 'modes' }, panels: BODY },
      text: prose`
        This plate measures 60 mm by 40 mm. Its current can loop, as in J0, or stand in half waves along either side.
        As on the strip, it crowds along the edges.

        A mode resonates roughly when the path between its charges is half a wavelength. Choose an option to see its
        current.`,
      task: {
        kind: 'one of',
        question: 'Which mode resonates first?',
        options: extremeMode('least', PLATE_MODES),
        reveals: { panels: WITH_MODES },
      },
      readings: eachMode(PLATE_MODES, resonance),
      explanation: prose`
        J1 runs the length of the plate, and resonates at {J1}. Then come J3 at {J3}, J2 at {J2} and J4 at {J4}.

        Table 4.2 of the thesis has 2.3, 4.1, 4.9 and 5.6 GHz.`,
    },
    {
      title: 'Past resonance',
      setup: {
        example: 'plate-60x40',
        view: { mode: 'J1', frequencyHz: 4.6e9, plot: 'modes', plotViews: { modes: 'Significance' } },
        panels: BODY,
      },
      text: prose`
        The wire loop's modes were significant only close to resonance. Here is J1 of the plate an octave above its
        own. Recall that

        $$\mathrm{MS} = \frac{1}{|1 + j\lambda|}$$

        is 1 at resonance, and 0.71 at the edges of the radiating band.`,
      task: {
        kind: 'one of',
        question: 'How significant is J1 at 4.6 GHz?',
        options: ranges('significance', 'Under 0.3', 0.3, 'From 0.3 to 0.71', 0.71, 'Still over 0.71'),
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { significance: { kind: 'significance', mode: 'J1', atHz: 4.6e9 }, q: modalQ('J1') },
      explanation: prose`
        It is still {significance}, and its $Q$ is only {q}. A wide sheet stores little energy.

        So the plate itself sets no upper limit to the band. Whatever limit an antenna has must come from its feed.`,
    },
    {
      title: 'A monopole is a slit plate',
      setup: {
        example: 'plate-85x40',
        view: { mode: 'J1', frequencyHz: 1.4e9, plot: 'modes' },
        panels: BODY_AND_PLOT,
      },
      text: prose`
        A square monopole and its image in the ground make a plate like this one. Its J1 resonates at {start.f}, with
        $Q$ = {start.q}.

        But the real monopole touches its image only at the feed. In effect, two slits cut in from the sides and leave
        a narrow neck.`,
      task: {
        kind: 'any of',
        question: 'What do the slits do to J1?',
        options: resonanceAndBand(),
        trial: {
          instruction: 'Cut the slits, and look at the current beside them.',
          example: 'plate-85x40-one-neck',
        },
      },
      readings: MAIN_MODE,
      explanation: prose`
        The resonance falls to {f}, and $Q$ rises to {q}. The current must detour along the slits, in opposite
        directions on their two sides, so it stores energy without radiating.

        The thesis finds 1.6 and 1.3 GHz for the two plates. It does not give the neck's width, so ours is a choice.`,
    },
    {
      title: 'Two necks',
      setup: {
        example: 'plate-85x40-two-necks',
        settings: { spacing: 4 },
        view: { mode: 'J1', frequencyHz: 1.4e9, plot: 'modes' },
        panels: BODY_AND_PLOT,
        controls: ['spacing'],
      },
      text: prose`
        If the detour is the trouble, shorten it. A second neck gives the current two ways across.

        Close together, the two act almost as one: J1 resonates at {start.f}, with $Q$ = {start.q}.`,
      task: {
        kind: 'goal',
        question: 'Space the necks so that the $Q$ of J1 falls under 2.',
        goal: [{ of: 'q', under: 2 }],
        gauges: { q: '$Q$', f: 'Resonance' },
        solution: { settings: { spacing: 22 } },
      },
      readings: { ...MAIN_MODE, spacing: setting('spacing') },
      explanation: prose`
        With the necks {spacing} apart, $Q$ is {q} and the resonance is back up to {f}. Less of the current runs
        sideways, so the mode is more like that of the whole plate.`,
    },
    {
      title: 'The double feed',
      setup: {
        example: 'monopole-single-feed',
        view: { plot: 'returnLoss', frequencyHz: 4.5e9 },
        panels: BODY_AND_PLOT,
      },
      text: prose`
        Here is the monopole itself, with one feed of 50 Ω. The plot shows the reflection

        $$\Gamma = \frac{Z - Z_0}{Z + Z_0}$$

        in decibels. Between 1.4 and 8 GHz it gets as bad as {start.worst}. Two feeds in phase, of 100 Ω each, would
        present the same 50 Ω in parallel.`,
      task: {
        kind: 'one of',
        question: 'What is the worst match over that band with two feeds?',
        options: ranges(
          'worst',
          'Better than −10 dB',
          -10,
          'Between −10 and −6 dB',
          -6,
          'Still worse than −6 dB',
        ),
        trial: { instruction: 'Give the monopole two feeds, 15 mm apart.', example: 'monopole-double-feed' },
      },
      readings: {
        worst: { kind: 'worst match', fromHz: 1.4e9, toHz: 8e9 },
        reactance: at('reactance', 4.5e9),
      },
      explanation: prose`
        It is {worst}, so the whole band passes the usual −6 dB of a handset.

        The sideways current had made the single feed inductive: {start.reactance} at 4.5 GHz. Each of the two feeds
        sees {reactance}, against twice the reference.`,
    },
    {
      title: 'Keep the feeds in phase',
      setup: {
        example: 'monopole-double-feed',
        view: { plot: 'share', frequencyHz: 4.5e9 },
        panels: WITH_MODES,
        controls: ['phase2'],
      },
      text: prose`
        The monopole has a mirror plane, so each mode is either even or odd about it. An even drive excites only even
        modes, and an odd drive only odd ones.

        J1 and J3 run up the sheet. J2 runs across it, and J0 circles. Click each to see it.`,
      task: {
        kind: 'any of',
        question: 'Which modes are excited with the feeds in antiphase?',
        options: excited(MONOPOLE_MODES),
        trial: { instruction: 'Drag the phase of P2 up to 180°.', settings: { phase2: 180 } },
      },
      readings: eachMode(MONOPOLE_MODES, peakShare),
      explanation: prose`
        The families swap. J0 and J2 had {start.J0} and {start.J2}, and now have up to {J0} and {J2}. The vertical J1
        has {J1}.

        So a divider must reach both feeds through equal lines, or horizontal current returns.`,
    },
  ],
  takeaway: prose`
    A plate's modes stay significant far past resonance, so its feed sets the bandwidth. A narrow feed forces current
    sideways and raises $Q$; two feeds in phase leave the vertical mode more nearly as it was.

    The examples go on to a divider, to bevels and to a circular monopole, if you want to compare them.`,
};
