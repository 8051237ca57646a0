import type { Lesson } from '../lesson.ts';
import { ranges, resonanceAndBand } from '../options.ts';
import { prose } from '../prose.ts';
import { at, CURSOR, matchedBand, modalQ, resonance, setting, share } from '../quantities.ts';
import { BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const PROBE = { example: 'folded-pcb-probe', panels: BODY_AND_PLOT };

export const foldedBoard: Lesson = {
  id: 'folded-board',
  title: 'Folding and feeding the board',
  sections: ['6.3.2', '6.4'],
  aim: 'Match the board’s modes, first one at a time and then all in a row.',
  steps: [
    {
      title: 'A strip as a matching part',
      setup: {
        example: 'pcb-raised-plate',
        settings: { feedLength: 8 },
        view: { plot: 'impedance', frequencyHz: 1.1e9 },
        panels: BODY_AND_PLOT,
        controls: ['feedLength'],
      },
      text: prose`
        The end plate excited J1, but was capacitive. Raise it over the board, and feed it through a strip. The strip
        is a short line that adds inductance:

        $$X \approx Z_c\,k\,l - \frac{1}{\omega C}$$

        With this short one, the reactance at 1.1 GHz is {start.reactance}.`,
      task: {
        kind: 'goal',
        question: 'Set the strip’s length for a match under −15 dB at 1.1 GHz.',
        goal: [{ of: 'match', under: -15 }],
        gauges: { reactance: 'Reactance', match: 'Match' },
        solution: { settings: { feedLength: 21 } },
      },
      readings: {
        reactance: at('reactance', 1.1e9),
        match: at('match', 1.1e9),
        length: setting('feedLength'),
        ...matchedBand(1.1e9),
      },
      explanation: prose`
        A strip of {length} leaves {reactance}, and the match is {match}. It holds to −6 dB from {from} to {to}.

        That bandwidth is the board's. But one tuned feed serves one mode: above this band the reactance runs away.`,
    },
    {
      title: 'Fold the board',
      setup: {
        example: 'pcb-100x40',
        view: { mode: 'J1', frequencyHz: 1.2e9, plot: 'modes' },
        panels: BODY_AND_PLOT,
      },
      text: prose`
        Another way is to do without a separate element. Extend the board, fold the extension back over it, and feed
        between the two decks.

        That changes the body, so look at the modes first. On the flat board, J1 resonates at {start.f} with $Q$ =
        {start.q}.`,
      task: {
        kind: 'any of',
        question: 'What does a fold 10 mm high do to J1?',
        options: resonanceAndBand(),
        trial: {
          instruction: 'Fold the board, and compare the arrows on the two decks.',
          example: 'folded-pcb',
        },
      },
      readings: { f: resonance('J1'), q: modalQ('J1'), next: resonance('J3'), nextQ: modalQ('J3') },
      explanation: prose`
        The longer path lowers J1 to {f}, and the opposed currents of the two decks raise its $Q$ to {q}. The next
        lengthwise mode, called J3 here, is broad: {next}, with $Q$ = {nextQ}.

        The thesis has 1.1 and 1.7 GHz. Our model has no probe yet.`,
    },
    {
      title: 'A probe',
      setup: { ...PROBE, view: { plot: 'share', frequencyHz: 3e9 } },
      text: prose`
        The obvious feed is a thin probe between the decks. It couples well to J1 and J3, and gives a match to −6 dB
        from {start.from} to {start.to}.

        Broad modes are on offer above that too. But all their current has to squeeze through the probe.`,
      task: {
        kind: 'one of',
        question: 'What spoils the match at 3 GHz?',
        options: [
          { label: 'A large capacitive reactance', when: [{ of: 'reactance', under: -75 }] },
          { label: 'A large inductive reactance', when: [{ of: 'reactance', over: 75 }] },
          { label: 'A resistance near zero', when: [{ of: 'resistance', under: 10 }] },
        ],
        reveals: { view: { plot: 'impedance' } },
      },
      readings: { reactance: at('reactance', 3e9), resistance: at('resistance', 3e9), ...matchedBand(1.6e9) },
      explanation: prose`
        The resistance is a usable {resistance}, but the reactance is {reactance}. The probe's inductance is in series
        with every mode, and its reactance grows with frequency.`,
    },
    {
      title: 'A plate for a probe',
      setup: { ...PROBE, view: { plot: 'returnLoss', frequencyHz: 3e9 } },
      text: prose`
        The cure is that of the thick wire and of the double feed: spread the current. Make the probe a plate 25 mm
        wide, fed across a small gap at its foot. It is a planar monopole inside the fold.

        With the probe, the band ends at {start.to}.`,
      task: {
        kind: 'one of',
        question: 'Where does the match to −6 dB end with the plate?',
        options: ranges('to', 'Under 2.5 GHz', 2.5e9, 'Between 2.5 and 5 GHz', 5e9, 'Over 5 GHz'),
        trial: { instruction: 'Change the probe for the plate.', example: 'folded-pcb-plate-feed' },
      },
      readings: { ...matchedBand(1.6e9), reactance: at('reactance', 3e9) },
      explanation: prose`
        The match now runs from {from} to {to}. The reactance at 3 GHz is down from {start.reactance} to {reactance}.

        The thesis reports 1 to 6 GHz. The margin is thin, so a substrate or a hand would call for retuning.`,
    },
    {
      title: 'A relay of modes',
      setup: {
        example: 'folded-pcb-plate-feed',
        view: { plot: 'share', frequencyHz: 1.1e9 },
        panels: WITH_MODES,
      },
      text: prose`
        No single mode covers that band. The radiated power is a plain sum,

        $$P = \tfrac12\sum_n |b_n|^2, \qquad b_n = \frac{V_n}{1 + j\lambda_n}$$

        and a wideband feed lets one term take over as another fades. At 1.1 GHz, J1 has {start.J1}.`,
      task: {
        kind: 'goal',
        question: 'Find a frequency under 3 GHz at which J3 carries more than J1.',
        goal: [
          { of: 'J3', over: 'J1' },
          { of: 'f', over: 1.1e9, under: 3e9 },
        ],
        gauges: { J1: 'J1', J3: 'J3', match: 'Match' },
        solution: { frequencyHz: 2.2e9 },
      },
      readings: { f: CURSOR, J1: share('J1'), J3: share('J3'), match: at('match') },
      explanation: prose`
        At {f}, J3 has {J3} and J1 has {J1}, and the match is {match}. The handover leaves no gap in the band.

        The pattern does change with the mode, which a handset can put up with.`,
    },
  ],
  takeaway: prose`
    The board's modes are broad, so the feed's own reactance is what limits the band. A tuned strip matches one mode;
    a wide plate has little reactance, and matches one mode after another.

    Folding makes room for such a feed and lowers J1, at the price of a higher $Q$.`,
};
