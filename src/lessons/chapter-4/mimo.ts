import type { Lesson } from '../lesson.ts';
import { excited, ranges, trend } from '../options.ts';
import { prose } from '../prose.ts';
import { at, eachMode, peakShare, resonance, setting } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const MODES = ['J0', 'J1', 'J2', 'J3'];
const HZ = 2.5e9;
const COUPLING = { plot: 'scattering', frequencyHz: HZ };

export const twoPorts: Lesson = {
  id: 'two-ports',
  title: 'Two antennas in one',
  sections: ['4.3.3'],
  aim: 'Turn the double feed into two independent ports for MIMO, by balancing even and odd modes.',
  steps: [
    {
      title: 'Two ports on one sheet',
      setup: { example: 'monopole-mimo', settings: { slitLength: 1 }, view: COUPLING, panels: BODY },
      text: prose`
        A MIMO radio needs antennas that act independently, and a small terminal has room for only one. So give each
        of the monopole's two feeds a radio of its own.

        P1 is driven here, and P2 ends in 50 Ω. Whatever reaches P2 is lost, and the measure of it is $S_{21}$.`,
      task: {
        kind: 'one of',
        question: 'How strongly are the ports coupled at 2.5 GHz?',
        options: ranges(
          'coupling',
          'Weakly: under −20 dB',
          -20,
          'From −20 to −10 dB',
          -10,
          'Strongly: over −10 dB',
        ),
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: { coupling: at('coupling', HZ), efficiency: at('efficiency', HZ) },
      explanation: prose`
        $S_{21}$ is {coupling}, since the lower edge leads straight from one feed to the other. Of the power that P1
        accepts, {efficiency} is radiated, and the rest heats the load on P2.`,
    },
    {
      title: 'Cut a slit',
      setup: {
        example: 'monopole-mimo',
        settings: { slitLength: 1 },
        view: COUPLING,
        panels: BODY_AND_PLOT,
        controls: ['slitLength'],
      },
      text: prose`
        Driving one port is half an even drive plus half an odd one. With their reflections $\Gamma_e$ and
        $\Gamma_o$,

        $$S_{11} = \frac{\Gamma_e + \Gamma_o}{2}, \qquad S_{21} = \frac{\Gamma_e - \Gamma_o}{2}$$

        No even current crosses the mirror plane. A slit there retunes the odd modes alone, until the two reflections
        are equal.`,
      task: {
        kind: 'goal',
        question: 'Lengthen the slit until the coupling at 2.5 GHz is under −20 dB.',
        goal: [{ of: 'coupling', under: -20 }],
        gauges: { coupling: '$S_{21}$', match: '$S_{11}$', J1: 'J1 resonance' },
        solution: { settings: { slitLength: 28 } },
      },
      readings: {
        coupling: at('coupling', HZ),
        match: at('match', HZ),
        J1: resonance('J1'),
        slit: setting('slitLength'),
      },
      explanation: prose`
        A slit of {slit}, not far from a quarter wavelength, takes the coupling from {start.coupling} to {coupling}.

        The even J1 hardly noticed: it was at {start.J1} and is at {J1}. The dimensions are ours, since the thesis
        gives them only in a figure.`,
    },
    {
      title: 'Even and odd, taken apart',
      setup: {
        example: 'monopole-mimo',
        view: { plot: 'share', frequencyHz: HZ },
        panels: WITH_MODES,
        controls: ['P2'],
      },
      text: prose`
        P1 alone excites both families, and so does P2, but with the odd part reversed:

        $$\mathbf J_{\mathrm{P1}} = \mathbf J_e + \mathbf J_o, \qquad
        \mathbf J_{\mathrm{P2}} = \mathbf J_e - \mathbf J_o$$

        Click the modes, and see which are their own mirror image.`,
      task: {
        kind: 'any of',
        question: 'Which modes remain when P2 is driven too, in phase with P1?',
        options: excited(MODES),
        trial: { instruction: 'Set the state of P2 to Driven.', settings: { P2: 'driven' } },
      },
      readings: eachMode(MODES, peakShare),
      explanation: prose`
        The odd parts cancel. J0 and J2 had up to {start.J0} and {start.J2} of the power, and now have {J0} and {J2}.
        That leaves the even J1 and J3.`,
    },
    {
      title: 'Are the patterns different?',
      setup: { example: 'monopole-mimo', view: { subject: 'pattern', frequencyHz: HZ }, panels: BODY },
      text: prose`
        This is the pattern of P1, and that of P2 is its mirror image. Two ports fade independently if their
        **envelope correlation** is low. Even and odd patterns are orthogonal, so it depends only on their powers:

        $$\rho_e = \left(\frac{P_e - P_o}{P_e + P_o}\right)^2$$

        Under 0.5 is usually thought enough.`,
      task: {
        kind: 'one of',
        question: 'The feeds are a sixth of a wavelength apart. What is the correlation at 2.5 GHz?',
        options: ranges('correlation', 'Under 0.05', 0.05, 'From 0.05 to 0.5', 0.5, 'Over 0.5'),
        reveals: { panels: BODY_AND_PLOT, view: { plot: 'correlation' } },
      },
      readings: { correlation: at('correlation', HZ), low: at('correlation', 1e9) },
      explanation: prose`
        It is {correlation}. Equal reflections mean that the even and odd parts radiate equal powers, however close
        the feeds are.

        At 1 GHz the odd modes radiate little, and the correlation is {low}.`,
    },
    {
      title: 'A test of independence',
      setup: {
        example: 'monopole-mimo',
        view: { plot: 'returnLoss', frequencyHz: HZ },
        panels: BODY_AND_PLOT,
        controls: ['P2'],
      },
      text: prose`
        A second radio may be switched off, and then reflects whatever reaches it. With a reflection $\Gamma_2$ at P2,
        the first port sees

        $$\Gamma_1 = S_{11} + \frac{S_{21}^2\,\Gamma_2}{1 - S_{22}\Gamma_2}$$

        At 2.5 GHz, P1 now accepts {start.accepted} of the power on offer.`,
      task: {
        kind: 'one of',
        question: 'What does that share do when P2 is shorted?',
        options: trend('accepted'),
        trial: {
          instruction: 'Set the state of P2 to Shorted, and watch the whole curve.',
          settings: { P2: 'shorted' },
        },
      },
      readings: { accepted: at('matching coefficient', HZ), low: at('matching coefficient', 1e9) },
      explanation: prose`
        It is {accepted}. Almost nothing reaches P2 at this frequency, so what is connected there does not matter.

        Outside the isolated band it matters a great deal: at 1 GHz the share goes from {start.low} to {low}.`,
    },
  ],
  takeaway: prose`
    Two ports on one symmetric body are isolated when its even and odd modes present the same impedance. Their
    patterns are then uncorrelated as well.

    A cut in the mirror plane tunes the odd modes and spares the even ones, which gives you the control you need.`,
};
