/** The bodies of chapter 3, whose modes have closed forms to compare with. */
import { defineExample, degrees, millimetres, ours, type Example } from './example.ts';
import { discModes, sphereModes } from './mode-names.ts';
import { printedIn, resonances } from './printed.ts';

export const disc: Example = defineExample({
  id: 'disc-40',
  title: 'Disc, 40 mm across',
  section: '3.4.2',
  summary:
    'Rotational symmetry makes most modes come in degenerate pairs. ' +
    'J01, J02 and J03, whose current runs in closed loops, stay inductive and never resonate.',
  published: printedIn(
    'Section 3.4.2',
    resonances({ J1: 6, J2: 9 }),
    'The curves only creep toward 180°, so they have no well-defined crossing.',
  ),
  view: { plot: 'modes', mode: 'J1', frequencyHz: 6e9 },
  parameters: [millimetres('diameter', 'Diameter', 40, [20, 80, 0.5])],
  parts: [
    {
      kind: 'sheet',
      id: 'disc',
      name: 'Disc',
      region: { kind: 'ellipse', radii: ['diameter/2', 'diameter/2'] },
    },
  ],
  band: { from: '2GHz', to: '10GHz' },
  modeNames: discModes,
});

export const sphere: Example = defineExample({
  id: 'sphere',
  title: 'Sphere, radius 100 mm',
  section: '3.5.1',
  summary:
    'The modes are the spherical TM and TE waves, in degenerate sets of 3, 5, 7 and so on, with eigenvalues known in closed form. ' +
    'The band runs from ka = 0.5 to 3.5, past the first cavity resonance at ka = 2.744.',
  published: printedIn(
    'Equation 3.32',
    resonances({ TE01: 1.3352 }),
    'The thesis prints the closed form, whose first zero is at ka = 2.798.',
  ),
  view: { plot: 'modes' },
  parameters: [millimetres('radius', 'Radius', 100, [50, 150, 1])],
  parts: [{ kind: 'sphere', id: 'sphere', name: 'Sphere', radius: 'radius' }],
  band: { from: '240MHz', to: '1.67GHz' },
  modes: 16,
  modeNames: sphereModes,
});

export const litSphere: Example = defineExample({
  id: 'sphere-plane-wave',
  title: 'Sphere in a plane wave',
  section: '3.5.1',
  summary:
    'A plane wave excites one TM and one TE mode of each order, and their sum is the Mie series. ' +
    'The radar cross-section peaks at 3.65 πa² near ka = 1, whichever way the wave comes.',
  ourChoice: ours(['theta', 'phi', 'tilt'], 'the wave itself'),
  view: { plot: 'crossSection' },
  parameters: [
    millimetres('radius', 'Radius', 100, [50, 150, 1]),
    degrees('theta', 'Wave from θ', 90, [0, 180, 5]),
    degrees('phi', 'Wave from φ', 0, [-180, 180, 5]),
    degrees('tilt', 'Tilt of the electric field', 0, [-90, 90, 5]),
  ],
  parts: [{ kind: 'sphere', id: 'sphere', name: 'Sphere', radius: 'radius' }],
  planeWave: { theta: 'theta', phi: 'phi', tilt: 'tilt' },
  observation: { theta: 'theta', phi: 'phi' },
  band: { from: '150MHz', to: '1.2GHz', points: 106 },
  modes: 16,
  modeNames: sphereModes,
});
