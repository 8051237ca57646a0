import type { Lesson } from '../lesson.ts';
import { trend } from '../options.ts';
import { prose } from '../prose.ts';
import { closedForm, setting } from '../quantities.ts';

const WAVES = ['TM even', 'TM odd', 'TE even', 'TE odd'];

export const cylinderToStrip: Lesson = {
  id: 'cylinder-to-strip',
  title: 'From cylinder to strip',
  sections: ['2.4'],
  aim: 'Learn what current does at the edge of a sheet, and tell antenna modes from transmission-line modes.',
  steps: [
    {
      title: 'Sines for an ellipse',
      setup: { explorer: 'mathieu-functions', settings: { parity: 'odd', m: 2, s: 10 }, controls: ['s'] },
      text: prose`
        Round a circular cylinder, waves vary as $\cos m\eta$ or $\sin m\eta$. Round an elliptic one with foci at
        $\pm f$, they obey **Mathieu's equation**:

        $$S'' + (a - 2s\cos 2\eta)\,S = 0, \qquad s = (kf/2)^2$$

        Only certain values of $a$ give a periodic solution. For a plain $\sin 2\eta$ it would be 4.`,
      task: {
        kind: 'goal',
        question: 'Change the size $s$ until $a$ is over 3.9.',
        goal: [{ of: 'a', over: 3.9 }],
        gauges: { s: '$s$', a: '$a$' },
        solution: { settings: { s: 0.5 } },
      },
      readings: { a: closedForm('separation'), s: setting('s') },
      explanation: prose`
        At $s$ = {s}, $a$ is {a} and the function is nearly a sine. It was {start.a} at $s$ = {start.s}.

        A strip that is narrow in wavelengths therefore has simple modes. On a wide one they gather toward the middle
        of each face.`,
    },
    {
      title: 'Current along an edge',
      setup: {
        explorer: 'cylinder-currents',
        settings: { kind: 'TM', parity: 'even', m: 0, width: 0.64, xi: 1 },
        controls: ['xi'],
      },
      text: prose`
        A wave that is TM to the axis has its current along the cylinder:

        $$J_z \propto \frac{Se_m(\eta)}{\sqrt{\cosh^2\xi - \cos^2\eta}}$$

        At $\xi = 0$ the cylinder becomes a strip, here 0.64 wavelengths wide as in the thesis. Its edges are at
        $\eta = 0$ and $\eta = \pi$.`,
      task: {
        kind: 'one of',
        question: 'What does the current beside an edge do as the cylinder flattens?',
        options: trend('edge', ['It dies away', 'It stays much the same', 'It grows sharply'], 0.5),
        trial: { instruction: 'Drag $\\xi$ to 0.', settings: { xi: 0 } },
      },
      readings: { edge: closedForm('edge') },
      explanation: prose`
        Just beside the edge it grows from {start.edge} to {edge} on the plot's scale. On the edge itself it is
        infinite, as $1/\sqrt{\text{distance}}$.

        This is why the currents of plates are brightest along their rims, and why a mesh needs thin cells there.`,
    },
    {
      title: 'Current toward an edge',
      setup: {
        explorer: 'cylinder-currents',
        settings: { kind: 'TM', parity: 'odd', m: 1, width: 0.64, xi: 0 },
        controls: ['kind'],
      },
      text: prose`
        This is an odd TM mode of the strip. The TE wave with the same angular function has its current across the
        strip instead, straight toward the edges:

        $$J_\eta \propto So_m(\eta)$$

        Beside the edge, the TM current on show is {start.edge}.`,
      task: {
        kind: 'one of',
        question: 'What does the odd TE current do at the edge?',
        options: trend(
          'edge',
          ['It falls to zero', 'It is much like the TM current', 'It grows without bound'],
          0.5,
        ),
        trial: { instruction: 'Switch the wave to TE.', settings: { kind: 'TE' } },
      },
      readings: { edge: closedForm('edge') },
      explanation: prose`
        It is down to {edge} beside the edge, and zero on it. Current cannot leave the metal, so it stops and piles up
        charge instead.

        An edge is thus a place of strong current for one kind of mode, and of strong electric field for the other.
        Feeds make use of both.`,
    },
    {
      title: 'Antenna or transmission line?',
      setup: {
        explorer: 'cylinder-currents',
        settings: { kind: 'TM', parity: 'even', m: 1, width: 0.64, xi: 0 },
        controls: ['kind', 'parity'],
      },
      text: prose`
        The front of the strip is at $\eta$ and the back at $-\eta$. Even functions are equal there and odd ones are
        opposite:

        $$Se_m(-\eta) = Se_m(\eta), \qquad So_m(-\eta) = -So_m(\eta)$$

        A mode radiates only if its faces carry current the same way. Take care with TE: $\hat\eta$ points one way on
        the front and the other way on the back.`,
      task: {
        kind: 'any of',
        question: 'Which modes of the strip radiate?',
        options: WAVES.map((label) => ({ label, when: [{ of: label, over: 50 }] })),
      },
      readings: Object.fromEntries(
        WAVES.map((wave) => [wave, closedForm('net', { kind: wave.slice(0, 2), parity: wave.slice(3) })]),
      ),
      explanation: prose`
        Adding the faces leaves {TM even} of an even TM current and {TE odd} of an odd TE one: these are the **antenna
        modes**.

        Of the other two it leaves {TM odd} and {TE even}. They go out on one face and back on the other, like the
        current of a **transmission line**.`,
    },
    {
      title: 'How wide must it be?',
      setup: {
        explorer: 'cylinder-impedance',
        settings: { kind: 'TM', parity: 'even', m: 2, s: 0.5, xi: 0 },
        controls: ['s'],
      },
      text: prose`
        Like the sphere's, each elliptic wave has a cut-off. Its impedance on the strip says whether it gets away. For
        a strip of width $W$,

        $$s = \Big(\frac{\pi W}{2\lambda}\Big)^2, \qquad \frac{kW}{2} = 2\sqrt s$$

        The mode with $m = 2$ is still strongly reactive here: $X/R$ is {start.ratio}.`,
      task: {
        kind: 'goal',
        question: 'Widen the strip just until $X/R$ lies between 0.5 and 1.',
        goal: [{ of: 'ratio', over: 0.5, under: 1 }],
        gauges: { size: '$kW/2$', ratio: '$X/R$' },
        solution: { settings: { s: 4 } },
      },
      readings: { ratio: closedForm('ratio'), size: closedForm('ka'), next: closedForm('ratio', { m: 4 }) },
      explanation: prose`
        This mode turns resistive near $kW/2$ = {size}. The one with $m = 4$ is still cut off there, with $X/R$ =
        {next}.

        As on the sphere, size decides how many modes take part.`,
    },
  ],
  takeaway: prose`
    Current along an edge is singular, and current toward an edge vanishes. Opposite currents that lie close together
    store energy and hardly radiate.

    Keep both rules in mind: they explain most of what slots, folds and notches do in the later chapters.`,
};
