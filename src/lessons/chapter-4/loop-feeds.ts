import type { Lesson } from '../lesson.ts';
import { excited, ranges, trend } from '../options.ts';
import { prose } from '../prose.ts';
import { at, eachMode, peakShare, share } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const MODES = ['J0', 'J1', 'J2', 'J3', 'J4'];
const PEAK_SHARES = eachMode(MODES, peakShare);
const SHARES = { plot: 'share', frequencyHz: 440e6 };
const IN_PHASE = { phase3: 0, phase4: 0 };

export const loopFeeds: Lesson = {
  id: 'loop-feeds',
  title: 'Feeding the loop',
  sections: ['4.2.2'],
  aim: 'Choose which modes radiate, by where the feeds are and how they are phased.',
  steps: [
    {
      title: 'What a feed excites',
      setup: { example: 'loop', view: { ...SHARES, mode: 'J1' }, panels: BODY },
      text: prose`
        The current on a fed body is a sum of its modes:

        $$\mathbf J = \sum_n \frac{V_n}{1 + j\lambda_n}\,\mathbf J_n, \qquad V_n = V\,I_n(\text{feed})$$

        The denominator belongs to the body. The **modal excitation** $V_n$ is yours to choose: it is the feed's
        voltage times the mode's current there. Tick a mode to see its current.`,
      task: {
        kind: 'any of',
        question: 'The feed P1 is at $\\phi = 0$. Which modes does it excite?',
        options: excited(MODES),
        reveals: { panels: WITH_MODES },
      },
      readings: PEAK_SHARES,
      explanation: prose`
        J0, J1 and J3 have current at the feed. They take turns across the band, with up to {J0}, {J1} and {J3} of the
        radiated power.

        J2 and J4 are sines, with a null there. They get {J2} and {J4}, even at their own resonances. The kink
        in the plot is where the eigenvalues of J0 and J1 cross: there the least unevenness of the mesh mixes them.`,
    },
    {
      title: 'Move the feed',
      setup: { example: 'loop', view: SHARES, panels: WITH_MODES, controls: ['feedAngle'] },
      text: prose`
        Keep the modes where they are, and slide the feed round to $\phi_0$. The excitations of J0 to J4 then go as

        $$1,\quad \cos\phi_0,\quad \sin\phi_0,\quad \cos 2\phi_0,\quad \sin 2\phi_0$$`,
      task: {
        kind: 'any of',
        question: 'Which modes does a feed at 45° excite?',
        options: excited(MODES),
        trial: { instruction: 'Drag the feed position to 45°.', settings: { feedAngle: 45 } },
      },
      readings: PEAK_SHARES,
      explanation: prose`
        At 45° the feed is on a null of J3, which gets {J3}, and on a crest of J4, which gets up to {J4}. J1 and J2
        share the first resonance, with {J1} and {J2}.

        J0 has no null, so one feed can never avoid it.`,
    },
    {
      title: 'What the port sees',
      setup: {
        example: 'loop',
        settings: { feedAngle: 45 },
        view: { plot: 'admittance', frequencyHz: 440e6 },
        panels: BODY_AND_PLOT,
        controls: ['feedAngle'],
      },
      text: prose`
        Seen from the feed, the modes are branches in parallel:

        $$Y_{\mathrm{in}} = \sum_n \frac{I_n^2(\text{feed})}{1 + j\lambda_n}$$

        At 440 MHz, J1 now gives a conductance of {start.J1} and J2 gives {start.J2}. The total is {start.total}.`,
      task: {
        kind: 'one of',
        question: 'With the feed at 90°, J1 drops out. What does the total conductance do?',
        options: trend('total', ['It falls', 'It stays the same', 'It rises']),
        trial: { instruction: 'Drag the feed position to 90°.', settings: { feedAngle: 90 } },
      },
      readings: {
        ...eachMode(['J1', 'J2'], (mode) => ({ kind: 'modal conductance', mode, atHz: 440e6 })),
        total: at('conductance', 440e6),
        first: { kind: 'antiresonance', index: 0 },
        second: { kind: 'antiresonance', index: 1 },
      },
      explanation: prose`
        J2 doubles to {J2} and the total is still {total}, because $\cos^2\phi_0 + \sin^2\phi_0 = 1$. Only the pattern
        has turned.

        Between resonances, an inductive mode cancels a capacitive one and the impedance soars. These
        **antiresonances** lie at {first} and {second}; the thesis prints 170 MHz and 880 MHz.`,
    },
    {
      title: 'Two feeds',
      setup: { example: 'loop-two-feeds', view: SHARES, panels: WITH_MODES, controls: ['phase2'] },
      text: prose`
        With several feeds the excitations add, so they can cancel:

        $$V_n = \sum_p V_p\,I_n(\text{feed } p)$$

        These two face each other and both push along $+y$, as the current of J1 does. J0 gets {start.J0} and J3 gets
        {start.J3}, so they no longer make antiresonances with J1, and its match is wider.`,
      task: {
        kind: 'any of',
        question: 'Which modes are excited when P2 is reversed?',
        options: excited(MODES),
        trial: { instruction: 'Drag the phase of P2 up to 180°.', settings: { phase2: 180 } },
      },
      readings: PEAK_SHARES,
      explanation: prose`
        Both feeds now push the same way round the loop. J1 gets {J1}, while J0 and J3 get up to {J0} and {J3}.

        J4 still has nulls at both feeds. The text of the thesis names J4 here, but its table 4.1 has J3, as we do.`,
    },
    {
      title: 'One mode alone',
      setup: {
        example: 'loop-four-feeds',
        settings: IN_PHASE,
        view: SHARES,
        panels: BODY_AND_PLOT,
        controls: ['phase2', 'phase3', 'phase4'],
      },
      text: prose`
        Four feeds can part J0 from J3 as well. P1 and P2, at 0° and 180°, push along $+y$. P3 and P4, at 90° and
        270°, push along $+x$.

        To single out a mode, give each feed the sign of that mode's current there. J3 is $\cos 2\phi$: anticlockwise
        at P1 and P2, and clockwise at P3 and P4.`,
      task: {
        kind: 'goal',
        question: 'Set the phases so that J3 has over 99 % of the power at 440 MHz, far from its resonance.',
        goal: [{ of: 'J3', over: 0.99 }],
        gauges: { J0: 'J0', J1: 'J1', J2: 'J2', J3: 'J3' },
        solution: { settings: { phase2: 180, phase4: 180 } },
      },
      readings: eachMode(MODES, (mode) => share(mode, 440e6)),
      explanation: prose`
        With P2 and P4 reversed, J3 has {J3} of the power, at the very frequency where J1 and J2 resonate. A mode that
        is not excited does not radiate, however significant it is.`,
    },
    {
      title: 'Two modes in quadrature',
      setup: {
        example: 'loop-four-feeds',
        settings: IN_PHASE,
        view: { plot: 'polarisation', plotViews: { polarisation: 'Circular' }, frequencyHz: 440e6 },
        panels: BODY_AND_PLOT,
        controls: ['phase3', 'phase4'],
      },
      text: prose`
        Along $+z$, J1 radiates a field along $y$ and J2 one along $x$. P1 and P2 drive the first, and P3 and P4 the
        second. With $e^{j\omega t}$, a right-handed wave along $+z$ is

        $$\mathbf E \propto \hat x - j\hat y$$`,
      task: {
        kind: 'one of',
        question: 'What is radiated along $+z$ when P3 and P4 lead by 90°?',
        options: ranges('right', 'A left-handed wave', 0.1, 'A linear wave', 0.9, 'A right-handed wave'),
        trial: { instruction: 'Set the phases of P3 and P4 to 90°.', settings: { phase3: 90, phase4: 90 } },
      },
      readings: { right: at('rhcp share', 440e6), axial: at('axial ratio', 440e6) },
      explanation: prose`
        The field is $j\hat x + \hat y = j(\hat x - j\hat y)$. It is {right} right-handed, with an axial ratio of
        {axial}.

        Now press play under the loop: the current no longer stands, but travels round.`,
    },
  ],
  takeaway: prose`
    A feed excites a mode in proportion to the mode's current at the feed. Put it on a null to avoid a mode, and use
    several feeds with a mode's own symmetry to shut out whole families.

    Fewer modes mean fewer antiresonances. Two degenerate modes, fed apart, give any polarisation.`,
};
