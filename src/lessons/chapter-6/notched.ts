import type { Lesson } from '../lesson.ts';
import { excited, extremeMode } from '../options.ts';
import { prose } from '../prose.ts';
import { at, eachMode, modalQ, peakShare, resonance, setting } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const RESONANT = ['J1', 'J2', 'J3', 'J4', 'J5'];
const FED = ['J0', 'J1', 'J2', 'J3', 'J5'];
const MATCH = { example: 'notched-plane-fed', panels: BODY_AND_PLOT };

export const notchedPlane: Lesson = {
  id: 'notched-plane',
  title: 'A notched ground plane',
  sections: ['6.6'],
  aim: 'Feed a ground plane through two notches, and match it straight to a transistor.',
  steps: [
    {
      title: 'Two notches',
      setup: {
        example: 'notched-plane',
        view: { mode: 'J1', frequencyHz: 1.5e9, plot: 'modes' },
        panels: BODY,
      },
      text: prose`
        A flat device has no room for a fold. Instead, cut two notches into its ground plane, here 105 mm by 65 mm,
        and feed across them.

        The plate's modes survive, with detours round the notches. One more appears that belongs to the notches
        themselves. Choose an option to see its current.`,
      task: {
        kind: 'one of',
        question: 'Which mode has the highest $Q$?',
        options: extremeMode('most', RESONANT),
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { ...eachMode(RESONANT, modalQ), f: resonance('J4'), first: resonance('J1') },
      explanation: prose`
        J4 runs up the middle strip and back along both sides of it, like a transmission line. Its $Q$ is {J4}; that
        of J1 is {J1}.

        They resonate at {f} and {first}, where the thesis prints 2.42 and 1.1 GHz. It places the notches
        only in a figure, so their place here is our choice.`,
    },
    {
      title: 'A quarter-wave line',
      setup: {
        example: 'notched-plane',
        view: { mode: 'J4', frequencyHz: 1.5e9, plot: 'modes' },
        panels: BODY_AND_PLOT,
        controls: ['notchDepth'],
      },
      text: prose`
        If J4 is a line that is shorted at one end and open at the other, its resonance should follow the depth $d$ of
        the notches:

        $$f \approx \frac{c_0}{4d}$$

        At 47 mm it is {start.f}, a little under that, because the field fringes past the open end.`,
      task: {
        kind: 'estimate',
        question: 'Where does J4 resonate with notches 35 mm deep?',
        reading: 'f',
        unit: 'GHz',
        tolerance: 0.08,
        trial: { instruction: 'Set the notch depth to 35 mm.', settings: { notchDepth: 35 } },
      },
      readings: { f: resonance('J4'), broad: resonance('J1') },
      explanation: prose`
        J4 moves to {f}, nearly in inverse proportion to the depth. J1 has a shorter detour too, and goes from
        {start.broad} to {broad}.`,
    },
    {
      title: 'A balanced pair of feeds',
      setup: { ...MATCH, view: { mode: 'J1', plot: 'share', frequencyHz: 2e9 }, panels: BODY },
      text: prose`
        Now bridge each notch with a feed, and let both push current along $+x$. Seen from the middle strip, their
        voltages are equal and opposite.

        The feeds are shorted while the modes are found, which takes J4 out of the band. Of the rest, look for those
        whose current crosses both notches the same way.`,
      task: {
        kind: 'any of',
        question: 'Tick a mode to see its current. Which ones are excited?',
        options: excited(FED),
        reveals: { panels: WITH_MODES },
      },
      readings: eachMode(FED, peakShare),
      explanation: prose`
        J0, J1 and J3 get up to {J0}, {J1} and {J3} of the power. J2 and J5 have the other symmetry, and get {J2} and
        {J5}.

        The excited modes are broad and overlap, which promises a smooth impedance.`,
    },
    {
      title: 'Choose the source',
      setup: {
        ...MATCH,
        settings: { R0: 30 },
        view: { plot: 'returnLoss', frequencyHz: 2e9 },
        controls: ['R0'],
      },
      text: prose`
        The impedance is indeed smooth, but it is not low. Against sources of 30 Ω, the worst match between 1 and
        3 GHz is {start.worst}.

        Nothing says that a line inside a device must have 50 Ω. Changing the source leaves the antenna and its modes
        as they are.`,
      task: {
        kind: 'goal',
        question: 'Find a source resistance that keeps the match under −10 dB from 1 to 3 GHz.',
        goal: [{ of: 'worst', under: -10 }],
        gauges: { worst: 'Worst match' },
        solution: { settings: { R0: 100 } },
      },
      readings: {
        worst: { kind: 'worst match', fromHz: 1e9, toHz: 3e9 },
        source: setting('R0'),
        resistance: at('resistance', 2e9),
      },
      explanation: prose`
        With {source} the worst match is {worst}, over a band of three to one. The antenna's own resistance is
        {resistance} in the middle of it.`,
    },
    {
      title: 'Match a transistor',
      setup: {
        ...MATCH,
        settings: { R0: 20, X0: -100 },
        view: { plot: 'matching', frequencyHz: 3e9 },
        controls: ['feedAt'],
      },
      text: prose`
        A differential amplifier is a balanced source by nature, but a complex one: here $Z_s = 20 - j100\ \Omega$. It
        delivers this share of its available power:

        $$C_a = \frac{4R_aR_s}{|Z_a + Z_s|^2}$$

        So the antenna should have a low resistance and be inductive. Near its closed end, a notch is both.`,
      task: {
        kind: 'goal',
        question: 'Slide the feeds until over 80 % of the power is delivered at 3 GHz.',
        goal: [{ of: 'delivered', over: 0.8 }],
        gauges: { delivered: 'Delivered', resistance: 'Resistance', reactance: 'Reactance' },
        solution: { settings: { feedAt: 15 } },
      },
      readings: {
        delivered: at('matching coefficient', 3e9),
        resistance: at('resistance', 3e9),
        reactance: at('reactance', 3e9),
        place: setting('feedAt'),
        least: { kind: 'least matching coefficient', fromHz: 0.8e9, toHz: 3.2e9 },
      },
      explanation: prose`
        With the feeds {place} from the closed ends, the antenna has a resistance of {resistance} and a reactance of
        {reactance}. It takes {delivered}, with no matching network.

        The thesis measures over 70 % from 0.8 to 3.2 GHz, where ours dips to {least}. A real transistor's reactance
        changes across the band, and this source's does not.`,
    },
  ],
  takeaway: prose`
    Notches give a flat ground plane a place to be fed. A balanced pair of feeds picks its broad modes, and their place
    along the notches sets the impedance.

    Symmetry decides which modes radiate, and position decides what the source sees.`,
};
