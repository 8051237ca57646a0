import { near } from '../conditions.ts';
import type { Lesson } from '../lesson.ts';
import { trend } from '../options.ts';
import { prose } from '../prose.ts';
import { closedForm, setting } from '../quantities.ts';

export const resonances: Lesson = {
  id: 'resonances',
  title: 'Resonance, inside and out',
  sections: ['3.2', '3.3'],
  aim: 'See why a cavity resonates at real frequencies and an antenna at complex ones.',
  steps: [
    {
      title: 'A closed box',
      setup: {
        explorer: 'rectangular-cavity',
        settings: { kind: 'TE', m: 1, n: 0, p: 1, a: 100, b: 60, c: 80 },
        controls: ['c'],
      },
      text: prose`
        A resonance is a field that needs no source. In a perfectly conducting box, a whole number of half waves must
        fit along each side:

        $$f = \frac{c_0}{2}\sqrt{(m/a)^2 + (n/b)^2 + (p/c)^2}$$

        TE101 has one along $a$ = 100 mm, none along $b$, and one along $c$ = 80 mm. It resonates at {start.f}.`,
      task: {
        kind: 'estimate',
        question: 'Where does it resonate when $c$ is 150 mm?',
        reading: 'f',
        unit: 'GHz',
        tolerance: 0.05,
        trial: { instruction: 'Drag side $c$ up to 150 mm.', settings: { c: 150 } },
      },
      readings: { f: closedForm('frequency') },
      explanation: prose`
        It falls from {start.f} to {f}: less than in proportion, since the half wave along $a$ has not changed.

        The frequency is real. No energy can leave, so the field rings for ever.`,
    },
    {
      title: 'Which dimension matters?',
      setup: {
        explorer: 'circular-cavity',
        settings: { kind: 'TM', n: 0, p: 1, q: 0, a: 50, h: 60 },
        controls: ['h'],
      },
      text: prose`
        In a cylinder, a zero $x_{np}$ of a Bessel function takes the place of two of the half-wave counts:

        $$f = \frac{c_0}{2\pi a}\sqrt{x_{np}^2 + (q\pi a/h)^2}$$

        The mode on show is TM010, with $q = 0$. At {start.f} it is this cavity's lowest.`,
      task: {
        kind: 'any of',
        question: 'The cylinder is made 150 mm tall. What follows?',
        options: [
          { label: 'TM010 falls in frequency', when: [{ of: 'f', per: 'start.f', under: 0.99 }] },
          { label: 'TM010 stays where it is', when: [{ of: 'f', per: 'start.f', over: 0.99, under: 1.01 }] },
          { label: 'Another mode becomes the lowest', when: [{ of: 'lowest', per: 'f', under: 0.99 }] },
        ],
        trial: { instruction: 'Drag the height to 150 mm, and watch the table.', settings: { h: 150 } },
      },
      readings: { f: closedForm('frequency'), lowest: closedForm('lowestFrequency') },
      explanation: prose`
        TM010 does not vary with height, so it stays at {f}. TE111 does, and passes it on the way down to {lowest}.

        Each mode answers to its own dimensions. A designer uses that to move one mode and leave another alone.`,
    },
    {
      title: 'Inside a sphere',
      setup: {
        explorer: 'spherical-cavity',
        settings: { kind: 'TM', m: 0, n: 1, p: 1, a: 100 },
        controls: ['a'],
      },
      text: prose`
        Inside a sphere the field is a standing wave, with the real radial function $j_n$. The tangential electric
        field must vanish on the wall, which for a TM mode means

        $$\big[x\,j_n(x)\big]'_{x = ka} = 0$$

        The lowest root puts this sphere's resonance at {start.f}.`,
      task: {
        kind: 'goal',
        question: 'Find the radius that resonates at 2 GHz, within 3 %.',
        goal: [near('f', 2, 0.03)],
        gauges: { f: 'Resonance', ka: '$ka$' },
        solution: { settings: { a: 65 } },
      },
      readings: { f: closedForm('frequency'), ka: closedForm('ka'), a: setting('a') },
      explanation: prose`
        A radius of {a} gives {f}. Whatever the radius, $ka$ stayed at {ka}: the shape fixes the root, and the size
        only scales it.`,
    },
    {
      title: 'Outside a sphere',
      setup: { explorer: 'sphere-poles', settings: { kind: 'TM', n: 1, radius: 100 }, controls: ['n'] },
      text: prose`
        Outside, the wave travels, so $j_n$ gives way to the complex $h_n^{(2)}$. The same boundary condition now has
        only complex roots, the **natural resonances**:

        $$e^{j\omega t} = e^{j\,\mathrm{Re}(k)c_0t}\,e^{-\mathrm{Im}(k)c_0t}$$

        TM1 has its root at $ka$ = {start.re} + j{start.im}, which the thesis prints as 0.86 + j0.5. It radiates
        itself away within about one cycle.`,
      task: {
        kind: 'one of',
        question: 'For how many cycles does the least damped root of TM4 ring?',
        options: trend('q', ['Fewer than TM1', 'As many', 'More']),
        trial: { instruction: 'Drag $n$ to 4, and watch the ringing.', settings: { n: 4 } },
      },
      readings: { re: closedForm('poleRe'), im: closedForm('poleIm'), q: closedForm('q') },
      explanation: prose`
        The root moves to {re} + j{im}. Its oscillation has grown faster than its decay, so $Q$ rises from {start.q}
        to {q}.

        Even so it is gone in a few cycles. A good radiator is a poor resonator.`,
    },
    {
      title: 'A fingerprint of the shape',
      setup: { explorer: 'sphere-poles', settings: { kind: 'TM', n: 1, radius: 100 }, controls: ['radius'] },
      text: prose`
        For any body, the natural resonances are the complex frequencies at which its impedance matrix is singular:

        $$\det \mathbf Z(\omega_n) = 0$$

        They do not depend on how the body is lit, so a radar can recognise a target by them. This sphere rings at
        {start.f}, and falls to $1/e$ in {start.time}.`,
      task: {
        kind: 'any of',
        question: 'What happens when the sphere is five times larger?',
        options: [
          { label: 'It rings at a lower frequency', when: [{ of: 'f', per: 'start.f', under: 0.99 }] },
          { label: 'It rings for a longer time', when: [{ of: 'time', per: 'start.time', over: 1.01 }] },
          { label: 'It rings for more cycles', when: [{ of: 'q', per: 'start.q', over: 1.01 }] },
        ],
        trial: { instruction: 'Drag the radius up to 500 mm.', settings: { radius: 500 } },
      },
      readings: { f: closedForm('frequency'), time: closedForm('decayTime'), q: closedForm('q') },
      explanation: prose`
        It rings at {f} for {time}, but $Q$ is still {q}. In the plane of $ka$, no root has moved.

        The drawback for design is the search: the roots hide in a complex plane, and their currents are complex too.`,
    },
  ],
  takeaway: prose`
    A closed body resonates at real frequencies. An open one loses energy by radiating, so its source-free fields have
    complex frequencies.

    An antenna works at real frequencies, though. The next lesson defines modes that exist at every real frequency
    and have real currents.`,
};
