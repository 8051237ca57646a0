import type { Lesson } from '../lesson.ts';
import { excited, extremeMode, ranges, resonanceAndBand } from '../options.ts';
import { prose } from '../prose.ts';
import { at, CURSOR, eachMode, matchedBand, modalQ, peakShare, resonance, share } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const MODES = ['J1', 'J3', 'J4'];
const GSM_HZ = 915e6;

export const doubleFolded: Lesson = {
  id: 'double-folded',
  title: 'Two folds and a balanced feed',
  sections: ['6.5'],
  aim: 'Reach 900 MHz on a small board, and keep a harmful mode out by symmetry.',
  steps: [
    {
      title: 'Spot the troublemaker',
      setup: {
        example: 'double-folded-pcb',
        view: { mode: 'J1', frequencyHz: 1.4e9, plot: 'modes' },
        panels: BODY,
      },
      text: prose`
        This board is only 90 mm by 20 mm, so both its ends are folded back to lengthen the path. J1, J3 and J4 have
        one, two and three half waves along it.

        You can judge a mode's $Q$ by eye: wherever a current has an opposite one close by, the two hardly radiate.
        Choose an option to see its current.`,
      task: {
        kind: 'one of',
        question: 'Which mode has the narrowest band?',
        options: extremeMode('most', MODES),
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { ...eachMode(MODES, modalQ), f: resonance('J3') },
      explanation: prose`
        J3 cancels within each fold, and between the two halves too. Its $Q$ is {J3}, against {J1} for J1 and {J4} for
        J4.

        It resonates at {f}. Like the slot mode, it would cut a notch there if it were excited.`,
    },
    {
      title: 'The gap is a capacitor',
      setup: {
        example: 'double-folded-pcb',
        view: { mode: 'J1', subject: 'charge', frequencyHz: 1e9, plot: 'modes' },
        panels: BODY_AND_PLOT,
        controls: ['gap'],
      },
      text: prose`
        The picture shows the charge of J1, which is opposite on the two tips. Bringing the tips together lengthens
        the path, and adds capacitance between them:

        $$f \propto \frac{1}{\sqrt{LC}}$$

        J1 resonates at {start.f}, with $Q$ = {start.q}.`,
      task: {
        kind: 'any of',
        question: 'What happens to J1 when the gap closes to 2 mm?',
        options: resonanceAndBand(),
        trial: { instruction: 'Drag the gap down to 2 mm.', settings: { gap: 2 } },
      },
      readings: { f: resonance('J1'), q: modalQ('J1') },
      explanation: prose`
        J1 falls to {f}, and its $Q$ rises to {q}. The antenna is no larger, so the lower frequency is paid for in
        bandwidth, as on the loaded loop.`,
    },
    {
      title: 'Shut J3 out',
      setup: {
        example: 'double-folded-probes',
        settings: { phase2: 0 },
        view: { plot: 'share', frequencyHz: 1.1e9 },
        panels: WITH_MODES,
        controls: ['phase2'],
      },
      text: prose`
        Put a probe in each fold. In phase, they charge both tips alike, and J3 gets up to {start.J3} of the power.

        A **balanced** feed gives them equal and opposite voltages instead:

        $$V_n = V\,\big[I_n(\mathrm{P1}) - I_n(\mathrm{P2})\big]$$`,
      task: {
        kind: 'any of',
        question: 'Which modes does the balanced feed excite?',
        options: excited(MODES),
        trial: { instruction: 'Drag the phase of P2 up to 180°.', settings: { phase2: 180 } },
      },
      readings: eachMode(MODES, peakShare),
      explanation: prose`
        J1 and J4 get up to {J1} and {J4}, and J3 gets {J3}. It has equal currents in the two probes, so they cancel
        at every frequency.`,
    },
    {
      title: 'Cancel the probes’ inductance',
      setup: {
        example: 'double-folded-probes',
        view: { plot: 'impedance', frequencyHz: GSM_HZ },
        panels: BODY_AND_PLOT,
      },
      text: prose`
        The modes are right, but the probes are inductive everywhere. At 915 MHz each has a reactance of
        {start.reactance}, and the match is {start.match}.

        So end each probe in a small plate just under the top, which puts a capacitor in series. One port in a strip
        between them then drives both, in balance.`,
      task: {
        kind: 'one of',
        question: 'What is the match at 915 MHz then?',
        options: ranges('match', 'Good: under −10 dB', -10, 'Usable: −10 to −6 dB', -6, 'Still over −6 dB'),
        trial: { instruction: 'Change to the capacitive feed.', example: 'double-folded-balanced' },
      },
      readings: {
        reactance: at('reactance', GSM_HZ),
        match: at('match', GSM_HZ),
        J1: share('J1', GSM_HZ),
        ...matchedBand(GSM_HZ),
      },
      explanation: prose`
        The reactance is {reactance} and the match {match}, with {J1} of the power in J1. The band to −6 dB runs from
        {from} to {to}.

        It is narrow, as it must be for so small a body.`,
    },
    {
      title: 'Check the upper band',
      setup: {
        example: 'double-folded-balanced',
        view: { plot: 'returnLoss', frequencyHz: GSM_HZ },
        panels: BODY_AND_PLOT,
      },
      text: prose`
        The broad J4 gives a second band. The thesis reports it unbroken, to −6 dB, from 1.23 to 2.49 GHz.

        A published figure is something to check. Our model follows the printed dimensions, but it is in air, and some
        details of the feed are our own.`,
      task: {
        kind: 'goal',
        question: 'Find a frequency between 1.3 and 2.4 GHz at which the match is worse than −5 dB.',
        goal: [
          { of: 'match', over: -5 },
          { of: 'f', over: 1.3e9, under: 2.4e9 },
        ],
        gauges: { match: 'Match', resistance: 'Resistance' },
        solution: { frequencyHz: 1.75e9 },
      },
      readings: {
        f: CURSOR,
        match: at('match'),
        resistance: at('resistance'),
        J3: peakShare('J3'),
        from: matchedBand(1.4e9).from,
        to: matchedBand(2.3e9).to,
      },
      explanation: prose`
        At {f} the match is {match}, for the resistance has risen to {resistance}. Our outer edges, {from} and {to},
        are close to the printed ones, but the band between them is broken.

        J3 is not to blame: its share is {J3}. The feed's own resonance has split J4 in two, and this is the hump
        between them.`,
    },
  ],
  takeaway: prose`
    Folding twice brings J1 down to the lowest mobile band, and creates a mode of very high $Q$. A balanced feed shuts
    that mode out, and series capacitance cancels the probes' inductance.

    The order matters: find the modes, choose the symmetry, and only then match.`,
};
