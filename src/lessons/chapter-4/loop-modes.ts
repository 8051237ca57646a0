import { near } from '../conditions.ts';
import type { Lesson } from '../lesson.ts';
import { trend } from '../options.ts';
import { prose } from '../prose.ts';
import { closedForm, eachMode, modalQ, resonance } from '../quantities.ts';
import { BODY, BODY_AND_PLOT, WITH_MODES } from '../setups.ts';

const OTHERS = ['J1', 'J2', 'J4', 'J5'];

export const loopModes: Lesson = {
  id: 'loop-modes',
  title: 'The modes of a wire loop',
  sections: ['4.2.1'],
  aim: 'Get to know a body whose modes are plain sines and cosines, before feeding it.',
  steps: [
    {
      title: 'One wavelength round',
      setup: { example: 'loop', view: { mode: 'J1', frequencyHz: 300e6, plot: 'modes' }, panels: BODY },
      text: prose`
        A loop looks the same from every angle $\phi$, so its modes are the terms of a Fourier series:

        $$I(\phi) \propto 1,\ \cos\phi,\ \sin\phi,\ \cos 2\phi,\ \sin 2\phi,\ \dots$$

        They are named J0, J1, J2 and so on. This is J1 on a loop of radius 114.5 mm. Its feed is shorted while the
        modes are found, so ignore it for now.`,
      task: {
        kind: 'estimate',
        question: 'J1 has one period round the loop. Where does it resonate?',
        reading: 'f',
        unit: 'MHz',
        tolerance: 0.08,
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: {
        f: resonance('J1'),
        series: closedForm('resonance', { n: 1, radius: 114.5, wire: 1 }, 'loop-modes'),
      },
      explanation: prose`
        J1 crosses 180° at {f}, where the loop is a little over one wavelength round. The Fourier series for a thin
        loop gives {series}.

        The thesis prints 440 MHz.`,
    },
    {
      title: 'Modes in pairs',
      setup: { example: 'loop', view: { mode: 'J3', frequencyHz: 700e6, plot: 'modes' }, panels: BODY },
      text: prose`
        This is J3, with two periods round the loop. Turning a mode about the axis gives another current with the same
        eigenvalue:

        $$\cos n(\phi - \phi_0) = \cos n\phi_0\cos n\phi + \sin n\phi_0\sin n\phi$$

        So every turned copy is a mixture of just two modes. Choose an option to see its current, and count its
        nulls.`,
      task: {
        kind: 'one of',
        question: 'Which mode resonates together with J3?',
        options: OTHERS.map((mode) => ({
          label: mode,
          mode,
          when: [{ ...near(mode, 1, 0.005), per: 'J3' }],
        })),
        reveals: { panels: WITH_MODES },
      },
      readings: eachMode(['J3', ...OTHERS], resonance),
      explanation: prose`
        J3 and J4 resonate at {J3} and {J4}, and each has its nulls where the other has its crests. J1 and J2 pair up
        in the same way at {J1}.

        The nulls are what let a feed or a load tell two such twins apart.`,
    },
    {
      title: 'The odd one out',
      setup: { example: 'loop', view: { mode: 'J0', frequencyHz: 300e6, plot: 'modes' }, panels: BODY },
      text: prose`
        J0 has the same current all the way round. Charge gathers only where a current changes along the wire:

        $$q = \frac{j}{\omega a}\frac{dI}{d\phi}$$

        A mode resonates when its electric and magnetic energies balance.`,
      task: {
        kind: 'one of',
        question: 'What does J0 do between 100 MHz and 1 GHz?',
        options: [
          { label: 'It stays inductive', when: [{ of: 'least', over: 0 }] },
          { label: 'It passes through resonance', when: [{ of: 'f', over: 0 }] },
          {
            label: 'It stays capacitive',
            when: [
              { of: 'low', under: 0 },
              { of: 'high', under: 0 },
            ],
          },
        ],
        reveals: { panels: BODY_AND_PLOT },
      },
      readings: {
        f: resonance('J0'),
        least: { kind: 'least eigenvalue', mode: 'J0' },
        low: { kind: 'eigenvalue', mode: 'J0', atHz: 100e6 },
        high: { kind: 'eigenvalue', mode: 'J0', atHz: 1e9 },
      },
      explanation: prose`
        With no charge, J0 has nothing to balance its magnetic energy. Its eigenvalue falls from {low}, but
        is still {least} at its least.

        Plates and discs have such a mode too. It radiates little, but it adds inductance to any feed that touches it.`,
    },
    {
      title: 'A thicker wire',
      setup: {
        example: 'loop',
        view: { mode: 'J1', frequencyHz: 440e6, plot: 'modes', plotViews: { modes: 'Significance' } },
        panels: BODY_AND_PLOT,
        controls: ['diameter'],
      },
      text: prose`
        The plot now shows each mode's significance, whose peak is about $1/Q$ wide. With a wire 1 mm thick, J1 has
        $Q$ = {start.q}.

        Most of the stored energy lies close to the wire, where the field of a current $I$ is

        $$H \approx \frac{I}{2\pi\rho}$$`,
      task: {
        kind: 'one of',
        question: 'What does a wire 4 mm thick do to the band of J1?',
        options: trend('q', ['It widens', 'It hardly changes', 'It narrows']),
        trial: { instruction: 'Drag the wire diameter up to 4 mm.', settings: { diameter: 4 } },
      },
      readings: { q: modalQ('J1'), f: resonance('J1') },
      explanation: prose`
        $Q$ falls from {start.q} to {q}. Metal now fills the space where the field was strongest, while the radiation
        is much the same.

        The resonance moves only from {start.f} to {f}. Spreading the current out is the way to bandwidth, and it
        leads to plates.`,
    },
  ],
  takeaway: prose`
    A loop's modes are $\cos n\phi$ and $\sin n\phi$. They resonate in pairs when the loop is about $n$ wavelengths
    round, and the uniform J0 never does.

    A thin wire makes them narrow and well separated, which suits the next question: how to excite one and not
    another.`,
};
