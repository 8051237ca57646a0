import type { Lesson } from '../lesson.ts';
import { ranges, trend } from '../options.ts';
import { prose } from '../prose.ts';
import { closedForm, ratio, setting } from '../quantities.ts';

export const sphereWaves: Lesson = {
  id: 'sphere-waves',
  title: 'Waves on a sphere',
  sections: ['2.2'],
  aim: 'Meet the one body whose modes are all known, and see why a small antenna must be narrowband.',
  steps: [
    {
      title: 'Two families of current',
      setup: { explorer: 'sphere-currents', settings: { kind: 'TM', n: 1, m: 0, ka: 1 }, controls: ['kind'] },
      text: prose`
        Any field outside a sphere is a sum of outgoing waves, each with a surface current of its own. Both families
        are built from one pattern, $Y = P_n^m(\cos\theta)\cos m\phi$:

        $$\mathbf J^{\mathrm{TM}} \propto \nabla Y, \qquad \mathbf J^{\mathrm{TE}} \propto \hat r\times\nabla Y$$

        The TM current on show runs from pole to pole and leaves charge there, as on a dipole. Its wave impedance is
        capacitive: $X/R$ is {start.ratio}.`,
      task: {
        kind: 'one of',
        question: 'The TE current is this one turned through a right angle. What is its $X/R$?',
        options: ranges(
          { of: 'ratio', per: 'start.ratio' },
          'Inductive',
          -0.1,
          'About zero',
          0.1,
          'Capacitive too',
        ),
        trial: { instruction: 'Switch the wave to TE, and watch the arrows.', settings: { kind: 'TE' } },
      },
      readings: { ratio: closedForm('ratio'), q: closedForm('q') },
      explanation: prose`
        The TE current closes in loops and leaves no charge, so it stores magnetic energy: $X/R$ goes from
        {start.ratio} to {ratio}.

        The two families are duals, with the roles of $\mathbf E$ and $\mathbf H$ exchanged. So their $Q$ is the
        same: {start.q} for TM and {q} for TE.`,
    },
    {
      title: 'Many shapes, one behaviour',
      setup: { explorer: 'sphere-currents', settings: { kind: 'TM', n: 2, m: 0, ka: 1 }, controls: ['m'] },
      text: prose`
        The degree $n$ counts the variations of the current in all, and $m \le n$ says how many of them run round the
        axis. A mode's **quality factor** weighs the energy it stores against the power it radiates:

        $$Q = \frac{2\omega\max(W_e, W_m)}{P_{\mathrm{rad}}}$$

        A high $Q$ means a narrow band. This mode has $Q$ = {start.q}.`,
      task: {
        kind: 'one of',
        question: 'What happens to $Q$ when both variations run round the axis, $m = 2$?',
        options: trend('q', ['It falls', 'It stays the same', 'It rises']),
        trial: { instruction: 'Drag $m$ to 2.', settings: { m: 2 } },
      },
      readings: { q: closedForm('q'), count: closedForm('degeneracy') },
      explanation: prose`
        The picture changes, but $Q$ is still {q}. A sphere has no preferred axis, so nothing physical can depend on
        $m$.

        Modes that differ in shape but behave alike are **degenerate**. This degree has {count} of each family,
        counting those in $\sin m\phi$. You will meet degeneracy wherever a body is symmetric.`,
    },
    {
      title: 'Free space has a cut-off',
      setup: { explorer: 'sphere-impedance', settings: { kind: 'TE', n: 3, kr: 1 }, controls: ['kr'] },
      text: prose`
        Think of the space round the sphere as a waveguide that widens outward. At radius $r$, a TE wave has the
        impedance

        $$Z_n = -j\eta_0\,\frac{\hat H_n(kr)}{\hat H_n'(kr)}, \qquad \hat H_n(x) = x\,h_n^{(2)}(x)$$

        Close in, the guide is too narrow for the wave's pattern, and $Z_n$ is nearly all reactance. For $n = 3$ at
        $kr = 1$, $X/R$ is {start.ratio}.`,
      task: {
        kind: 'goal',
        question: 'Move outward until reactance and resistance balance, with $X/R$ between 0.7 and 1.4.',
        goal: [{ of: 'ratio', over: 0.7, under: 1.4 }],
        gauges: { kr: '$kr$', ratio: '$X/R$' },
        solution: { settings: { kr: 2.95 } },
      },
      readings: { ratio: closedForm('ratio'), kr: setting('kr') },
      explanation: prose`
        They balance near $kr$ = {kr}, which is close to $n$. The other curves cross 1 near their own $n$ too.

        So a body of radius $a$ radiates easily only in the waves with $n \lesssim ka$. That is why a handful of
        modes describes a small antenna.`,
    },
    {
      title: 'The price of being small',
      setup: { explorer: 'sphere-impedance', settings: { kind: 'TM', n: 1, kr: 1 }, controls: ['kr'] },
      text: prose`
        Inside its cut-off even the lowest wave stores more than it radiates. Adding up the energy outside a sphere of
        radius $a$ gives

        $$Q_1 = \frac{1}{(ka)^3} + \frac{1}{ka}$$

        At $ka = 1$ that is {start.q}. Energy stored inside the sphere can only add to it.`,
      task: {
        kind: 'estimate',
        question: 'Make the sphere ten times smaller. What is $Q$ then?',
        reading: 'q',
        unit: '',
        tolerance: 0.15,
        trial: { instruction: 'Drag $kr$ all the way down, to 0.1.', settings: { kr: 0.1 } },
      },
      readings: { q: closedForm('q'), growth: ratio('q', 'start.q'), second: closedForm('q', { n: 2 }) },
      explanation: prose`
        $Q$ is now {q}, or {growth} times what it was, and the bandwidth shrinks in proportion. No shape that fits in
        the sphere can do better with this wave.

        Higher degrees are no way out: $n = 2$ has $Q$ = {second} at this size.`,
    },
  ],
  takeaway: prose`
    A body has modes of its own, before any feed is chosen. Those that leave charge are capacitive, those that close
    in loops are inductive, and only those with $n \lesssim ka$ radiate well.

    The rest of the course looks for the same few modes on bodies that you could build.`,
};
