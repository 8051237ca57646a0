/** Two textbook wire antennas, which the thesis does not treat. The wires stand along z. */
import type { PartDocument } from '../design/parts/kinds.ts';
import type { Expression } from '../design/schema-parts.ts';
import { defineExample, millimetres, ohms, type Example } from './example.ts';

function rod(id: string, name: string, length: string, x: Expression): PartDocument {
  const path = [`-${length}/2`, `${length}/2`].map((z): [Expression, Expression, Expression] => [x, 0, z]);
  return { kind: 'wire', id, name, radius: 'diameter/2', path: { kind: 'polyline', points: path } };
}

const diameter = millimetres('diameter', 'Wire diameter', 1, [0.2, 4, 0.1]);
const alongX = { theta: '90deg' };

export const dipole: Example = defineExample({
  id: 'dipole',
  title: 'Wire dipole',
  section: '',
  summary:
    'The modes resonate when the wire is a little under one, two and three half wavelengths long. ' +
    'A central feed sees 72 Ω at the first and cannot excite the second, which has a null there; move the feed and it does.',
  view: { plot: 'admittance' },
  parameters: [
    millimetres('length', 'Length', 150, [100, 200, 1]),
    diameter,
    millimetres('offset', 'Feed offset', 0, [-40, 40, 1]),
    ohms('Z0', 'Reference impedance', 73, [25, 300, 1]),
  ],
  parts: [rod('dipole', 'Dipole', 'length', 0)],
  ports: [
    {
      id: 'P1',
      at: { kind: 'wire', part: 'dipole', along: '0.5 + offset/length' },
      reference: { resistance: 'Z0' },
    },
  ],
  observation: alongX,
  band: { from: '500MHz', to: '3.2GHz', points: 181 },
  // Every mode that resonates is reported anyway. The next ones at the foot of the band run across the wire.
  modes: 2,
});

export const yagi: Example = defineExample({
  id: 'yagi',
  title: 'Yagi–Uda, three elements',
  section: '',
  summary:
    'Three coupled rods split the half-wave mode into three, each of which radiates as much backward as forward. ' +
    'The feed excites them in such phases that they add toward the director, giving over 7 dBi at 435 MHz.',
  view: { plot: 'gain', frequencyHz: 435e6 },
  parameters: [
    millimetres('reflector', 'Reflector length', 342, [300, 380, 1]),
    millimetres('driver', 'Driven length', 322, [280, 360, 1]),
    millimetres('director', 'Director length', 306, [260, 340, 1]),
    millimetres('behind', 'Reflector spacing', 140, [60, 220, 1]),
    millimetres('ahead', 'Director spacing', 140, [60, 220, 1]),
    { ...diameter, value: 2 },
  ],
  parts: [
    rod('reflector', 'Reflector', 'reflector', '-behind'),
    rod('driver', 'Driven element', 'driver', 0),
    rod('director', 'Director', 'director', 'ahead'),
  ],
  ports: [{ id: 'P1', at: { kind: 'wire', part: 'driver', along: 0.5 } }],
  observation: alongX,
  band: { from: '360MHz', to: '520MHz', points: 161 },
  modes: 4,
});
