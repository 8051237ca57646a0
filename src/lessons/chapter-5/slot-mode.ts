import { near } from '../conditions.ts';
import type { Lesson, StudioSetup } from '../lesson.ts';
import { ranges } from '../options.ts';
import { prose } from '../prose.ts';
import { at, CURSOR, modalQ, resonance, setting, share, type Quantity } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const NOTCH: Quantity = { kind: 'notch', fromHz: 1.8e9, toHz: 3.9e9 };
const SLOT = resonance('slot mode');
const ARMS: StudioSetup = {
  example: 'monopole-u-slot',
  view: { plot: 'returnLoss', frequencyHz: 3e9 },
  panels: BODY_AND_PLOT,
  controls: ['l1'],
};

export const slotMode: Lesson = {
  id: 'slot-mode',
  title: 'A slot that rejects a band',
  sections: ['5.2'],
  aim: 'Explain the notch of a wideband monopole as one extra, very narrow mode.',
  steps: [
    {
      title: 'A resonator in the sheet',
      setup: {
        example: 'monopole-u-slot',
        view: { plot: 'modes', mode: 'slot mode', frequencyHz: 2e9 },
        panels: BODY,
      },
      text: prose`
        A wideband radio must often ignore one busy band. A slot in the antenna can do that with no filter. It is a
        line shorted at both ends, and resonates when half a wavelength long:

        $$f \approx \frac{c_0}{4\,(l_1 + l_2/2 - t)}$$

        This one has arms $l_1$ = 24 mm, a top $l_2$ = 16 mm, and a width $t$ = 1 mm.`,
      task: {
        kind: 'estimate',
        question: 'Where does this slot mode resonate?',
        reading: 'f',
        unit: 'GHz',
        tolerance: 0.06,
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { f: SLOT, q: modalQ('slot mode'), broad: modalQ('J1') },
      explanation: prose`
        It resonates at {f}, on the steep curve. Its $Q$ is {q}, against {broad} for J1, because the currents on the
        two sides of the slot are opposed and hardly radiate.

        The dimensions are our choice, and the model is in air.`,
    },
    {
      title: 'It takes over',
      setup: { example: 'monopole-u-slot', view: { plot: 'share', frequencyHz: 1.5e9 }, panels: WITH_MODES },
      text: prose`
        The picture now shows the total current. Each mode radiates the power

        $$P_n = \frac{|V_n|^2}{2\,(1 + \lambda_n^2)}$$

        A poor radiator needs a large current to radiate at all, so its $V_n$ is large. Below its resonance, only its
        huge eigenvalue keeps it quiet.`,
      task: {
        kind: 'goal',
        question:
          'Move the cursor to where the slot mode has over 90 % of the power and the match is worse than −3 dB.',
        goal: [
          { of: 'slot', over: 0.9 },
          { of: 'match', over: -3 },
        ],
        gauges: { slot: 'Slot mode', J1: 'J1', match: 'Match' },
        solution: { frequencyHz: 2.487e9 },
      },
      readings: { f: CURSOR, slot: share('slot mode'), J1: share('J1'), match: at('match') },
      explanation: prose`
        At {f} the slot mode has {slot} of the power, and the current clings to the slot. The match is {match}, where
        at {start.f} it was {start.match}.`,
    },
    {
      title: 'Why the power is turned back',
      setup: {
        example: 'monopole-u-slot',
        view: { plot: 'share', frequencyHz: 2.487e9 },
        panels: BODY_AND_PLOT,
      },
      text: prose`
        It may seem odd that a resonance spoils a match. But each mode is a branch in parallel at the feed, and at its
        resonance that branch has the conductance

        $$G_n = I_n^2(\text{feed})$$

        At 2 GHz, below the notch, the input resistance is {start.below}.`,
      task: {
        kind: 'one of',
        question: 'What is the input resistance at the slot’s resonance?',
        options: ranges('resistance', 'A few ohms', 15, 'About the same', 150, 'Hundreds of ohms'),
        reveals: { view: { plot: 'impedance' } },
      },
      readings: {
        resistance: at('resistance', 2.487e9),
        below: at('resistance', 2e9),
        slot: { kind: 'modal conductance', mode: 'slot mode', atHz: 2.487e9 },
        accepted: at('matching coefficient', 2.487e9),
      },
      explanation: prose`
        It is {resistance}. The slot mode's branch, of {slot}, all but shorts the feed, and only {accepted} of the
        power gets in.

        The notch is a mismatch: the power is reflected, not absorbed.`,
    },
    {
      title: 'Two modes, two dimensions',
      setup: ARMS,
      text: prose`
        The current of J1 runs mostly up the outer edges of the sheet, and that of the slot mode runs round the slot.

        J1 resonates at {start.J1} and sets the foot of the band. The notch is at {start.notch}.`,
      task: {
        kind: 'any of',
        question: 'What happens when the slot’s arms are cut to 16 mm?',
        options: [
          { label: 'The notch moves up', when: [{ of: 'notch', per: 'start.notch', over: 1.03 }] },
          { label: 'The notch moves down', when: [{ of: 'notch', per: 'start.notch', under: 0.97 }] },
          { label: 'J1 moves up with it', when: [{ of: 'J1', per: 'start.J1', over: 1.03 }] },
        ],
        trial: { instruction: 'Drag the slot arms to 16 mm.', settings: { l1: 16 } },
      },
      readings: { notch: NOTCH, J1: resonance('J1'), slot: SLOT },
      explanation: prose`
        The slot mode rises to {slot} and takes the notch to {notch}, while J1 is still at {J1}.

        So the outline and the slot can be designed one after the other.`,
    },
    {
      title: 'Place the notch',
      setup: ARMS,
      text: prose`
        A transmitter at 3 GHz is to be kept out. Turn the rule round for a first guess,

        $$l_1 \approx \frac{c_0}{4f} - \frac{l_2}{2} + t$$

        and let the solver correct it. As before, $l_2$ is 16 mm and $t$ is 1 mm.`,
      task: {
        kind: 'goal',
        question: 'Make the slot mode resonate at 3 GHz, within 1.5 %.',
        goal: [near('slot', 3e9, 0.015)],
        gauges: { slot: 'Slot mode', match: 'Match at 3 GHz' },
        solution: { settings: { l1: 18.5 } },
      },
      readings: { slot: SLOT, match: at('match', 3e9), arms: setting('l1') },
      explanation: prose`
        Arms of {arms} put the slot mode at {slot}, and the match at 3 GHz goes from {start.match} to {match}.

        On a substrate the wave in the slot is slower, so a real slot would be shorter.`,
    },
  ],
  takeaway: prose`
    A slot adds one mode of high $Q$ and leaves the broad ones nearly alone. At its resonance that mode swamps the
    others at the feed, and the band is reflected.

    The notch belongs to a single mode. Whatever controls that mode controls the notch.`,
};
