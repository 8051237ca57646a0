import type { Lesson } from '../lesson.ts';
import { prose } from '../prose.ts';
import { closedForm, setting, type Quantity } from '../quantities.ts';

const net = (kind: string, m: number, n: number): Quantity => closedForm('net', { kind, m, n });

export const spheroidToDisc: Lesson = {
  id: 'spheroid-to-disc',
  title: 'From spheroid to disc',
  sections: ['2.3'],
  aim: 'Squash a sphere flat, and find which of its modes a thin disc keeps.',
  steps: [
    {
      title: 'Functions that know their size',
      setup: { explorer: 'spheroidal-functions', settings: { n: 2, m: 1, c: 3, xi: 1 }, controls: ['c'] },
      text: prose`
        In oblate spheroidal coordinates, $\xi$ picks a surface and $\eta$ runs from pole to pole. The scalar wave
        equation separates:

        $$\psi = S_{mn}(c, \eta)\,R_{mn}(c, \xi)\cos m\phi, \qquad c = kd/2$$

        Here $d$ is the distance between the foci. A constant $\lambda$ links the two factors. On a sphere it is
        $n(n+1)$; here it is {start.separation}.`,
      task: {
        kind: 'estimate',
        question: 'This mode has $n = 2$. What does $\\lambda$ tend to as $c$ falls toward zero?',
        reading: 'separation',
        unit: '',
        tolerance: 0.03,
        trial: { instruction: 'Drag $c$ down to 0.1, and watch the angular function.', settings: { c: 0.1 } },
      },
      readings: { separation: closedForm('separation') },
      explanation: prose`
        With the foci close together in wavelengths, $\lambda$ is {separation} and the angular function lies on
        Legendre's.

        At larger $c$ they part. So, unlike the sphere's, the shape of a spheroid's mode changes with frequency. That
        is true of the modes of nearly every body.`,
    },
    {
      title: 'Flatten it',
      setup: {
        explorer: 'spheroid-currents',
        settings: { kind: 'TM', n: 1, m: 1, c: 1, xi: 1 },
        controls: ['xi'],
      },
      text: prose`
        This is the spheroid of the thesis, with $d = 6$ and $\xi = 1$. All the surfaces of constant $\xi$ share a
        ring of foci, and their axes are

        $$\text{major} = d\sqrt{1+\xi^2}, \qquad \text{minor} = d\,\xi$$

        This one is {start.major} across and {start.minor} thick.`,
      task: {
        kind: 'estimate',
        question: 'How far across is the body at $\\xi = 0$?',
        reading: 'major',
        unit: '',
        tolerance: 0.03,
        trial: { instruction: 'Drag $\\xi$ slowly to 0, and follow the arrows.', settings: { xi: 0 } },
      },
      readings: { major: closedForm('majorAxis'), minor: closedForm('minorAxis') },
      explanation: prose`
        The body is now a disc, {major} across and {minor} thick, whose rim is the ring of foci.

        The mode kept its indices all the way down. So a flat body can inherit its modes from a solid one, with no new
        equation to solve.`,
    },
    {
      title: 'A disc is not a point',
      setup: { explorer: 'spheroidal-functions', settings: { n: 1, m: 1, c: 3, xi: 0 }, controls: ['c'] },
      text: prose`
        An outgoing wave needs radial functions of both kinds:

        $$R^{(4)}_{mn} = R^{(1)}_{mn} - jR^{(2)}_{mn}$$

        Far out they behave like the spherical $j_n$ and $y_n$. But $y_n$ is infinite at the origin, whereas on the
        disc, at $\xi = 0$, the second kind is only {start.second}. The disc's size is $ka = c$.`,
      task: {
        kind: 'goal',
        question: 'Find a size at which the second kind, on the disc, lies below −10.',
        goal: [{ of: 'second', under: -10 }],
        gauges: { c: '$c$', first: 'First kind', second: 'Second kind' },
        solution: { settings: { c: 0.4 } },
      },
      readings: { c: setting('c'), first: closedForm('first'), second: closedForm('second') },
      explanation: prose`
        The second kind runs away only as the disc shrinks toward a point. At $c$ = {c} it is {second}, while the
        first kind has fallen to {first}.

        The first kind stands for radiation and the second for stored energy. So a small disc is as narrowband as any
        small antenna.`,
    },
    {
      title: 'Two faces become one',
      setup: {
        explorer: 'spheroid-currents',
        settings: { kind: 'TM', n: 1, m: 1, c: 1, xi: 0 },
        controls: ['kind', 'n', 'm'],
      },
      text: prose`
        On a thin disc the two faces lie at the same place, so only the sum of their currents radiates:

        $$\mathbf J = \mathbf J_{\text{upper}} + \mathbf J_{\text{lower}}$$

        Picture each mode on the sphere, then press it flat. TM01 runs from pole to pole, TM11 from one side to the
        other, TM02 from both poles to the equator, and TE01 round the axis.`,
      task: {
        kind: 'any of',
        question: 'Which of them still carry a net current on the disc?',
        options: ['TM01', 'TM11', 'TM02', 'TE01'].map((label) => ({
          label,
          when: [{ of: label, over: 50 }],
        })),
      },
      readings: {
        TM01: net('TM', 0, 1),
        TM11: net('TM', 1, 1),
        TM02: net('TM', 0, 2),
        TE01: net('TE', 0, 1),
      },
      explanation: prose`
        TM01 flows outward on one face and inward on the other, and {TM01} of it is left. The others keep {TM11},
        {TM02} and {TE01}.

        They are the disc's dipole, its radial mode and its loop. Set the indices above the picture, and drag it over
        to compare the faces.`,
    },
  ],
  takeaway: prose`
    A disc is a spheroid with $\xi = 0$. It keeps those modes whose two faces carry the same current, and their shapes
    now depend on frequency.

    These currents are only a guide: the vector wave equation does not separate on a spheroid. Chapter 3 measures how
    near they come to the disc's true modes.`,
};
