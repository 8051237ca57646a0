import type { Lesson, StudioSetup } from '../lesson.ts';
import { ranges, trend } from '../options.ts';
import { prose } from '../prose.ts';
import { at, resonance, setting, type Quantity } from '../quantities.ts';
import { BODY, BODY_AND_PLOT } from '../setups.ts';

const NOTCH: Quantity = { kind: 'notch', fromHz: 3.5e9, toHz: 7e9 };
const SWITCHED = {
  example: 'uwb-switched',
  view: { plot: 'returnLoss', frequencyHz: 4e9 },
  panels: BODY_AND_PLOT,
};
const TUNED: StudioSetup = {
  example: 'uwb-tuned',
  view: { plot: 'returnLoss', frequencyHz: 5.6e9 },
  panels: BODY_AND_PLOT,
  controls: ['C'],
};

export const activeNotch: Lesson = {
  id: 'active-notch',
  title: 'Switching and tuning the notch',
  sections: ['5.3', '5.4'],
  aim: 'Control the slot mode electronically, with one diode in the right place.',
  steps: [
    {
      title: 'A switch across the slot',
      setup: { ...SWITCHED, controls: ['diode'] },
      text: prose`
        This ultra-wideband monopole has a ring slot, with a PIN diode across its top. Switched on, the diode shorts
        the ring into a half-wave slot like that of the last lesson. The match at 4 GHz is then {start.match}.

        Switched off, it is a capacitance of 0.15 pF. A whole ring first resonates when about a full wavelength round.`,
      task: {
        kind: 'one of',
        question: 'What is the match at 4 GHz with the diode off?',
        options: ranges('match', 'Good: under −10 dB', -10, 'Fair: −10 to −6 dB', -6, 'Still rejected'),
        trial: { instruction: 'Switch the diode off.', settings: { diode: false } },
      },
      readings: { match: at('match', 4e9), slot: resonance('slot mode') },
      explanation: prose`
        The match is {match}. The slot mode has not vanished, but moved from {start.slot} to {slot}, and
        taken its notch along.

        The thesis has its notch at 5.5 GHz. It gives that ring's size only in a figure, and builds it on a substrate;
        ours is in air.`,
    },
    {
      title: 'A real diode has resistance',
      setup: { ...SWITCHED, controls: ['Ron'] },
      text: prose`
        With the diode on, the notch is rather shallow: the match gets no worse than {start.worst}.

        The diode sits at the shorted end of the slot, where the slot mode's current is greatest. Its 3 Ω take the
        power

        $$P = \tfrac12 R_{\mathrm{on}}\,|I|^2$$`,
      task: {
        kind: 'one of',
        question: 'What would an ideal switch do to the notch?',
        options: trend('worst', ['Reflect more', 'Make no difference', 'Reflect less'], 0.1),
        trial: { instruction: 'Drag the diode’s resistance down to zero.', settings: { Ron: 0 } },
      },
      readings: {
        worst: { kind: 'worst match', fromHz: 3.5e9, toHz: 5e9 },
        efficiency: at('efficiency', 4e9),
      },
      explanation: prose`
        The notch now reaches {worst}. A few ohms matter to a mode that radiates so little: at 4 GHz the efficiency
        was {start.efficiency}, and is now {efficiency}.

        The thesis, too, measures a shallower notch with its diode than with a metal strip.`,
    },
    {
      title: 'A varactor instead',
      setup: TUNED,
      text: prose`
        Between open and shorted lies a whole range of reactances. A varactor, set by its bias voltage, gives

        $$X_L = -\frac{1}{\omega C}$$

        It loads the slot mode as the loop's loads did J2. With 1 pF the notch is at {start.notch}, and J1 resonates
        at {start.J1}.`,
      task: {
        kind: 'one of',
        question: 'Where does the notch go with 2.1 pF?',
        options: trend('notch', ['Down', 'Nowhere', 'Up']),
        trial: { instruction: 'Drag the varactor up to 2.1 pF.', settings: { C: 2.1 } },
      },
      readings: { notch: NOTCH, J1: resonance('J1') },
      explanation: prose`
        It falls to {notch}, toward where a short would put it. J1 sends little current through the varactor, and is
        at {J1}.

        The thesis measures 4.6 GHz at this capacitance, with a real varactor on a substrate.`,
    },
    {
      title: 'Reject a channel',
      setup: { ...TUNED, view: { plot: 'gain', frequencyHz: 5.6e9 } },
      text: prose`
        What a receiver cares about is the **realised gain**, which counts the mismatch:

        $$G_r = (1 - |\Gamma|^2)\,G$$

        The plot shows it along the ground, broadside to the sheet. A wireless network is busy at 5.6 GHz, where the
        realised gain is now {start.gain}.`,
      task: {
        kind: 'goal',
        question: 'Tune the varactor until the realised gain at 5.6 GHz is under −2 dBi.',
        goal: [{ of: 'gain', under: -2 }],
        gauges: { gain: 'Realised gain', notch: 'Notch' },
        solution: { settings: { C: 0.75 } },
      },
      readings: {
        gain: at('realised gain', 5.6e9),
        clear: at('realised gain', 4e9),
        notch: NOTCH,
        C: setting('C'),
      },
      explanation: prose`
        With {C} the reflection peaks at {notch}, and the gain at 5.6 GHz is down to {gain}. At 4 GHz it is
        still {clear}.

        The gain is least a little above the peak of the reflection, since the pattern changes too as the slot mode
        takes over.`,
    },
    {
      title: 'Does a pulse survive?',
      setup: {
        example: 'uwb-link',
        view: { plot: 'transmission', plotViews: { transmission: 'Group delay' }, frequencyHz: 5e9 },
        panels: BODY,
      },
      text: prose`
        Ultra-wideband radios send pulses, which keep their shape only if all frequencies take equally long. That time
        is the **group delay**:

        $$\tau = -\frac{d\,\arg S_{21}}{d\omega}$$

        Here two of the monopoles, without slots, face each other 100 mm apart.`,
      task: {
        kind: 'estimate',
        question: 'What is the group delay at 5 GHz?',
        reading: 'delay',
        unit: 'ns',
        tolerance: 0.3,
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { delay: at('group delay', 5e9), low: at('group delay', 4e9), high: at('group delay', 7e9) },
      explanation: prose`
        It is {delay}: the time of flight, and a little more inside the antennas. It is {low} at 4 GHz and {high} at 7 GHz, since broad modes hold little energy back.

        A narrow mode holds far more. With slots, the thesis measures a flat delay everywhere but in the notch.`,
    },
  ],
  takeaway: prose`
    One lumped part, where the slot mode has its current and the broad modes have little, switches or tunes the notch
    and spares the rest of the band.

    The same strong current makes the part's resistance count. These models are in air, so expect other frequencies on
    a substrate.`,
};
