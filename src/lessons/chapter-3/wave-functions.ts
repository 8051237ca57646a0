import type { Lesson } from '../lesson.ts';
import { ranges, trend } from '../options.ts';
import { prose } from '../prose.ts';
import { closedForm, setting } from '../quantities.ts';

const STRIP_MODES = [1, 2, 3, 4, 5, 6];

export const waveFunctions: Lesson = {
  id: 'modes-and-wave-functions',
  title: 'Modes and wave functions',
  sections: ['3.5'],
  aim: 'Find when the wave functions of chapter 2 are characteristic modes, and use them to check the solver.',
  steps: [
    {
      title: 'The sphere, solved twice',
      setup: {
        explorer: 'sphere-modes',
        settings: { kind: 'TM', n: 1, m: 0, frequency: 300 },
        controls: ['kind'],
      },
      text: prose`
        On a sphere, each wave function is a real pattern times one complex number. Drop that number's phase and you
        have a characteristic mode, with

        $$\lambda_n^{\mathrm{TM}} = -\frac{[x\,y_n(x)]'}{[x\,j_n(x)]'}, \quad
        \lambda_n^{\mathrm{TE}} = -\frac{y_n(x)}{j_n(x)}$$

        at $x = ka$. Beside the closed form is the solver's mode, found from a mesh alone.`,
      task: {
        kind: 'one of',
        question: 'TM1 has $\\lambda$ = {start.exact} on this small sphere. What about TE1?',
        options: ranges('solved', 'Negative too', -1, 'Near zero', 1, 'Positive'),
        trial: { instruction: 'Switch the wave to TE.', settings: { kind: 'TE' } },
      },
      readings: {
        exact: closedForm('eigenvalue'),
        solved: closedForm('solverEigenvalue'),
        likeness: closedForm('correlation'),
      },
      explanation: prose`
        TE1 is a loop of current, so it is inductive. The formula gives {exact}, and the solver {solved}.

        The two currents have a correlation of {likeness}, where 1 would be identical. The solver knows nothing of
        these formulas, so this is a real test of it.`,
    },
    {
      title: 'A resonance at a real frequency',
      setup: {
        explorer: 'sphere-modes',
        settings: { kind: 'TE', n: 1, m: 0, frequency: 300 },
        controls: ['frequency'],
      },
      text: prose`
        The sphere's natural resonances were complex. A characteristic mode resonates at a real frequency, where
        $\lambda = 0$. For TE1 that means

        $$y_1(ka) = 0$$

        The lines of the plot are the closed forms, and the rings are the solver's.`,
      task: {
        kind: 'goal',
        question: 'Raise the frequency until TE1 is within 5° of resonance.',
        goal: [{ of: 'angle', over: 175, under: 185 }],
        gauges: { angle: 'Angle', ka: '$ka$' },
        solution: { settings: { frequency: 1335 } },
      },
      readings: {
        angle: closedForm('angle'),
        ka: closedForm('ka'),
        f: setting('frequency'),
        gap: closedForm('largestAngleError'),
      },
      explanation: prose`
        At {f}, or $ka$ = {ka}, the angle is {angle}. Over the whole band the solver stays within {gap} of this
        curve.

        The thesis speaks here of resonance at an angle of zero. With its own definition of $\alpha$, that is 180°.`,
    },
    {
      title: 'The disc is less obliging',
      setup: {
        explorer: 'disc-modes',
        settings: { mode: 'J01', form: 'disc', frequency: 6, xi: 2 },
        controls: ['mode'],
      },
      text: prose`
        The thesis pairs each mode of the disc with a flattened spheroidal wave function, by the look of its current.
        We can put a number on the likeness:

        $$\rho = \frac{\int \mathbf J_a\cdot\mathbf J_b\,dS}{\|\mathbf J_a\|\,\|\mathbf J_b\|}$$

        For the loop J01 it is {start.flat}. But a flattened TM function has only radial current, even at the rim.`,
      task: {
        kind: 'one of',
        question: 'How well does the wave function fit J2, which is a TM mode?',
        options: trend('flat', ['Much worse', 'About as well', 'Almost perfectly'], 0.12),
        trial: { instruction: 'Choose the mode J2, and compare the two pictures.', settings: { mode: 'J2' } },
      },
      readings: { flat: closedForm('discCorrelation'), pressed: closedForm('correlation') },
      explanation: prose`
        The correlation is only {flat}. The true mode runs along the rim, as the edge condition demands, and this wave
        function cannot.

        So here the pairing names a mode without describing it. A thick spheroid's current, pressed flat, does far
        better: {pressed}.`,
    },
    {
      title: 'The strip and Chebyshev',
      setup: { explorer: 'strip-modes', settings: { kind: 'TM', mode: 1, width: 1 }, controls: ['width'] },
      text: prose`
        The strip's antenna modes are exactly its characteristic modes. With $u = 2x/W$, each is a series of Chebyshev
        polynomials over the edge singularity:

        $$J_z \propto \sum_p A_p\,\frac{T_p(u)}{\sqrt{1-u^2}}$$

        Numerical methods often use a single term as a basis function. At one wavelength, that term holds
        {start.share} of this mode.`,
      task: {
        kind: 'goal',
        question: 'Find a width at which the one term holds more than 99 %.',
        goal: [{ of: 'share', over: 99 }],
        gauges: { width: 'Width', share: 'Share of $T_0$' },
        solution: { settings: { width: 0.3 } },
      },
      readings: { share: closedForm('chebyshevShare'), width: setting('width') },
      explanation: prose`
        At a width of {width} it holds {share}. Chebyshev's functions are the modes of a narrow strip, and Mathieu's
        carry them on to any width.`,
    },
    {
      title: 'How many modes matter?',
      setup: { explorer: 'strip-modes', settings: { kind: 'TM', mode: 1, width: 2 }, controls: ['mode'] },
      text: prose`
        The strip's eigenvalues are ratios of radial Mathieu functions, taken on the strip:

        $$\lambda_m^{\mathrm{TM}} = -\frac{Re_m^{(2)}(0)}{Re_m^{(1)}(0)}$$

        Call a mode significant when $|\lambda| < 1$, which for these inductive modes is an angle above 135°. The
        upper plot shows the angles against the width.`,
      task: {
        kind: 'one of',
        question: 'How many TM modes are significant on a strip two wavelengths wide?',
        options: [2, 3, 4, 5].map((count) => ({
          label: String(count),
          when: [
            { of: `mode${count}`, under: 1 },
            { of: `mode${count + 1}`, over: 1 },
          ],
        })),
      },
      readings: {
        ...Object.fromEntries(STRIP_MODES.map((mode) => [`mode${mode}`, closedForm('eigenvalue', { mode })])),
        misprinted: closedForm('eigenvalue', { kind: 'TE', mode: 4, width: 1 }),
      },
      explanation: prose`
        Mode 4 has $\lambda$ = {mode4}, and mode 5 has {mode5}. About one mode joins for each half wavelength of
        width, and the rest fall away fast.

        Table 3.4 of the thesis agrees with these formulas but for TE 4, where a dropped digit turns {misprinted}
        into −161.08.`,
    },
  ],
  takeaway: prose`
    Where the vector wave equation separates, on the sphere and the strip, the characteristic modes are the classical
    wave functions made real. Elsewhere, as on the disc, the likeness is only rough.

    Characteristic modes are thus the way to carry those functions over to any shape, and the closed forms are how you
    test a solver.`,
};
