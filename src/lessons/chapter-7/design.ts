import { near } from '../conditions.ts';
import type { Lesson, Step, StudioSetup } from '../lesson.ts';
import { prose } from '../prose.ts';
import { at, matchedBand, modalQ, resonance, setting, share } from '../quantities.ts';
import { BODY_AND_PLOT } from '../setups.ts';

const BOARD_HZ = 1.31e9;
const FEED_MAP: StudioSetup = {
  example: 'pcb-100x40',
  view: { mode: 'J1', frequencyHz: BOARD_HZ },
  panels: [],
  tool: 'feeds',
};
const FEED: Step['readings'] = {
  purity: share('J1', BOARD_HZ),
  reactance: at('reactance', BOARD_HZ),
  x: { kind: 'feed x' },
};
const FEED_GAUGES = { purity: 'Power in J1', reactance: 'Reactance' };

export const design: Lesson = {
  id: 'design',
  title: 'From analysis to design',
  sections: ['7.2'],
  aim: 'Let the modes tell you where to feed, what to load and how to match.',
  steps: [
    {
      title: 'First, the body',
      setup: {
        example: 'pcb-100x40',
        view: { mode: 'J1', plot: 'modes', frequencyHz: 1.1e9 },
        panels: BODY_AND_PLOT,
        controls: ['length'],
      },
      text: prose`
        The thesis ends by asking for a tool that designs the feed together with the modes. The studio's **Improve**
        stage is such a tool, and this lesson takes you through it.

        Design starts with no feed at all. Shape the body until a broad mode lies in your band. On this board J1
        resonates at {start.f}.`,
      task: {
        kind: 'goal',
        question: 'Size the board so that J1 resonates at 1.1 GHz, within 2 %.',
        goal: [near('f', 1.1e9, 0.02)],
        gauges: { f: 'J1 resonance', q: '$Q$' },
        solution: { settings: { length: 118 } },
      },
      readings: { f: resonance('J1'), q: modalQ('J1'), length: setting('length') },
      explanation: prose`
        A length of {length} puts J1 at {f}, with $Q$ = {q}.

        One slider is easy by hand. For more, the Improve stage has a **parameter study**, which follows the modes
        over a range, and an **optimiser**, which searches for goals such as this one.`,
    },
    {
      title: 'Feed through the charge',
      setup: FEED_MAP,
      text: prose`
        Back on the 100 mm board, the **feed map** tries a small feed at every place. A feed couples to a mode through
        its current or through its charge:

        $$V_n^{\text{inductive}} \propto J_n, \qquad V_n^{\text{capacitive}} \propto \nabla\cdot\mathbf J_n$$

        J1 is ticked as wanted. Guess where the map will be bright for each kind of feed, then switch between them.`,
      task: {
        kind: 'goal',
        question: 'Choose Capacitive, and place feeds that put over 90 % of the power into J1.',
        goal: [
          { of: 'purity', over: 0.9 },
          { of: 'reactance', under: 0 },
          { of: 'x', over: 0.035 },
        ],
        gauges: FEED_GAUGES,
        solution: { advice: { feedKind: 'capacitive' } },
      },
      readings: FEED,
      explanation: prose`
        The first feed went to a short end, {x} from the middle, where J1 has its charge. A full solve finds {purity}
        of the power in J1, and a reactance of {reactance}.

        That is the end plate of chapter 6, found without trial and error.`,
    },
    {
      title: 'Feed through the current',
      setup: FEED_MAP,
      text: prose`
        The board is bare again. Each proposal comes with its **purity**, the share of the radiated power that is in
        the wanted modes:

        $$\text{purity} = \frac{\sum_{\text{wanted}} |b_n|^2}{\sum_{\text{all}} |b_n|^2}$$

        Compare the proposals for one feed and for two. A second feed can cancel modes that the first cannot avoid.`,
      task: {
        kind: 'goal',
        question: 'Place inductive feeds that put over 90 % of the power into J1.',
        goal: [
          { of: 'purity', over: 0.9 },
          { of: 'reactance', over: 0 },
          { of: 'x', under: 0.025 },
        ],
        gauges: FEED_GAUGES,
        solution: { advice: { feedKind: 'inductive' } },
      },
      readings: FEED,
      explanation: prose`
        The first feed is now a notch in a long edge, {x} along from the middle, where the current of J1 is greatest.
        The purity is {purity}, and the reactance {reactance}.

        It is the same mode through another door. Choose the one that your layout has room for.`,
    },
    {
      title: 'Compute the loads',
      setup: { example: 'loop', view: { mode: 'J2', frequencyHz: 251e6 }, panels: [], tool: 'loads' },
      text: prose`
        When the size is fixed, loads must move the mode. A current resonates when the loads cancel its reactance:

        $$(X + X_L)\,\mathbf J = 0$$

        **Load synthesis** solves this for $X_L$, at places that you choose. It starts on the crests of the mode's
        current. This is the loop of chapter 4, with J2 at {start.J2}.`,
      task: {
        kind: 'goal',
        question: 'Have J2 resonate at 251 MHz, and apply the loads.',
        goal: [near('J2', 251e6, 0.02)],
        gauges: { J2: 'J2 resonance', load: 'First load' },
        solution: { advice: { frequencyHz: 251e6 } },
      },
      readings: { J2: resonance('J2'), q: modalQ('J2'), load: { kind: 'load reactance', atHz: 251e6 } },
      explanation: prose`
        With a reactance of {load} in the first load, J2 resonates at {J2}. The thesis loaded this loop with j450 Ω
        and watched the mode move; you have gone the other way.

        The loads are real inductors, and the mode's $Q$ has gone from {start.q} to {q}.`,
    },
    {
      title: 'Last, the match',
      setup: { example: 'pcb-end-plate', view: { frequencyHz: 1.1e9 }, panels: [], tool: 'matching' },
      text: prose`
        Here is the board with its capacitive feed. At 1.1 GHz it excites J1 well, but the match is {start.match}.

        Two reactances, one in series and one in shunt, can match any impedance with some resistance at one frequency.
        The **Matching** tool lists the ways, and draws what each gives across the band.`,
      task: {
        kind: 'goal',
        question: 'Place a section that gives a match under −10 dB at 1.1 GHz.',
        goal: [{ of: 'match', under: -10 }],
        gauges: { match: 'Match', purity: 'Power in J1' },
        solution: { advice: {} },
      },
      readings: { match: at('match', 1.1e9), purity: share('J1', 1.1e9), ...matchedBand(1.1e9) },
      explanation: prose`
        The match is {match}, and holds to −6 dB from {from} to {to}. J1 still has {purity} of the power: a network
        changes how much gets in, and not where it goes.

        Open it in the editor to carry on with your own dimensions.`,
    },
  ],
  takeaway: prose`
    Design in this order: shape or load the body until a broad mode lies in the band, feed that mode at its current or
    its charge, and match last.

    Each choice follows from the modes, and a full solve confirms it. The Improve stage also proposes feed sets for
    MIMO, runs parameter studies, and optimises dimensions, feeds and loads together.`,
};
