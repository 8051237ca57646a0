import { describe, expect, it } from 'vitest';
import type { Place } from '../../src/design/circuitry.ts';
import type { ResolvedDesign } from '../../src/design/resolved.ts';
import { ANTENNAS, meshAntenna, XZ } from './antennas.ts';
import {
  bridge,
  coil,
  design,
  ellipse,
  face,
  fed,
  grounded,
  onStrip,
  onWire,
  sheet,
  spheroid,
  wire,
} from './designs.ts';
import { importedStrip } from './imported.ts';

const A = 0.001;
const rod = wire('rod', A, [0, 0, 0], [0, 0, 0.4]);
const plate = face([-0.2, 0.2, -0.1, 0.1, 0, 0], 'plate');
const onCurve = (part: string, curve: string): Place => ({ kind: 'curve', part, curve });

type Case = [what: string, design: ResolvedDesign, field: string | undefined, message: RegExp];

const PORTS: Case[] = [
  [
    'an unknown wire',
    fed(design(rod), onWire('other', 0.5)),
    'ports[0]',
    /"P1" is on "other", which is not a wire/,
  ],
  ['an unknown sheet', fed(design(rod), onStrip('rod', [0, 0, 0], [0, 0, 1])), 'ports[0]', /not a sheet/],
  ['an unknown mesh', fed(design(rod), onCurve('rod', 'base')), 'ports[0]', /not an imported mesh/],
  [
    'an unknown curve',
    fed(design(importedStrip()), onCurve('strip', 'top')),
    'ports[0]',
    /"top".*It has "base"/,
  ],
  [
    'a curve off the edges',
    fed(design(importedStrip()), onCurve('strip', 'astray')),
    'ports[0]',
    /off the metal/,
  ],
  ['a curve on a rim', fed(design(importedStrip()), onCurve('strip', 'base')), 'ports[0]', /open edge/],
  ['a place beyond the wire', fed(design(rod), onWire('rod', 1.2)), 'ports[0]', /off the metal/],
  [
    'a gap at a free end',
    fed(design(rod), onWire('rod', 1)),
    'ports[0]',
    /free end of "rod" at \(0, 0, 400\) mm/,
  ],
  ['a gap longer than its wire', fed(design(rod), onWire('rod', 0.5, 0.5)), 'ports[0]', /only 400 mm long/],
  ['a gap about a joint', fed(ANTENNAS.tee, onWire('bar', 0.5)), 'ports[0]', /inside its gap/],
  [
    'wire gaps that overlap',
    fed(design(rod), onWire('rod', 0.5), onWire('rod', 0.51)),
    'ports[1]',
    /overlaps the gap of "P1"/,
  ],
  [
    'a gap within another',
    fed(design(rod), onWire('rod', 0.5, 0.1), onWire('rod', 0.5)),
    'ports[1]',
    /partly overlaps/,
  ],
  [
    'strip gaps that overlap',
    fed(
      design(plate),
      onStrip('plate', [0, 0, 0], [0.02, 0, 0]),
      onStrip('plate', [0.01, 0, 0], [0.03, 0, 0]),
    ),
    'ports[1]',
    /partly overlaps/,
  ],
  [
    'a strip gap off the sheet',
    fed(design(plate), onStrip('plate', [0, 0, 0], [0.3, 0, 0])),
    'ports[0]',
    /off the metal at \(300, 0, 0\)/,
  ],
  [
    'a strip gap over a slot',
    fed(ANTENNAS.slot, onStrip('sheet', [0, -0.005, 0], [0, 0.005, 0])),
    'ports[0]',
    /use a bridge/,
  ],
  [
    'a strip gap at a free end',
    fed(design(plate), onStrip('plate', [0.19, 0, 0], [0.2, 0, 0])),
    'ports[0]',
    /free end/,
  ],
  [
    'a strip gap that a wall bypasses',
    fed(design(plate, face([-0.2, 0.2, 0.1, 0.1, 0, 0.03])), onStrip('plate', [0, 0, 0], [0.01, 0, 0])),
    'ports[0]',
    /does not cut the whole width/,
  ],
  [
    'a strip gap that the ground bypasses',
    fed(grounded(design(face([-0.2, 0.2, 0, 0, 0, 0.1]))), onStrip('face', [0, 0, 0.05], [0.01, 0, 0.05])),
    'ports[0]',
    /does not cut the whole width/,
  ],
  [
    'a bridge to nowhere',
    fed(design(plate), bridge([0, 0, 0], [0, 0, 0.01], A)),
    'ports[0]',
    /off the metal at \(0, 0, 10\)/,
  ],
  [
    'a bridge on a sheet',
    fed(design(plate), bridge([0, 0, 0], [0.01, 0, 0], A)),
    'ports[0]',
    /shorted by "plate"/,
  ],
  [
    'a bridge along the ground',
    fed(grounded(design(rod)), bridge([0, 0, 0], [0.01, 0, 0], A)),
    'ports[0]',
    /shorted by the ground/,
  ],
  [
    'a bridge along a wire',
    fed(design(rod), bridge([0, 0, 0.1], [0, 0, 0.11], A)),
    'ports[0]',
    /shorted by "rod"/,
  ],
  [
    'a probe through a sheet',
    fed(
      grounded(design(plate, face([-0.1, 0.1, -0.1, 0.1, 0.05, 0.05])), -0.05),
      bridge([0, 0, -0.05], [0, 0, 0.05], A),
    ),
    'ports[0]',
    /shorted by metal that it meets at \(0, 0, 0\)/,
  ],
  [
    'a bridge against the end of its slot',
    fed(ANTENNAS.slot, bridge([0.215, -0.005, 0], [0.215, 0.005, 0], 0.01)),
    'ports[0]',
    /shorted by "sheet"/,
  ],
];

const PARTS: Case[] = [
  [
    'a stubby wire',
    design(wire('stub', 0.01, [0, 0, 0], [0, 0, 0.05])),
    'parts[0]',
    /"stub".*too thick for its length/,
  ],
  ['a tight loop', design(coil('loop', 0.01, 0.03)), 'parts[0]', /too thick for its bend/],
  [
    'a tight hairpin',
    design(wire('pin', A, [0, 0, 0], [0.1, 0, 0], [0.1, A, 0], [0.2, A, 0])),
    'parts[0]',
    /too thick for its bends/,
  ],
  [
    'a wire as thick as a tenth of a wave',
    design(wire('log', 0.05, [0, 0, 0], [0, 0, 1])),
    'parts[0]',
    /wavelength/,
  ],
  ['a wire of no radius', design({ ...rod, radius: 0 }), 'parts[0]', /too thin/],
  ['a wire of no length', design(wire('dot', A, [0, 0, 0], [0, 0, 0])), 'parts[0]', /no length/],
  [
    'wires that overlap',
    design(rod, wire('twin', A, [0, 0, 0.3], [0, 0, 0.6])),
    'parts[1]',
    /"twin" overlaps.*"rod"/,
  ],
  [
    'wires that nearly meet',
    design(rod, wire('arm', A, [A, 0, 0.2], [0.2, 0, 0.2])),
    'parts[1]',
    /nearly touches "rod"/,
  ],
  [
    'turns that touch',
    design(coil('coil', A, 0.02, { to: 60, rise: 0.015 })),
    'parts[0]',
    /nearly touches itself/,
  ],
  ['a million turns', design(coil('coil', 1e-5, 0.1, { to: 6e6, rise: 1 })), undefined, /fewer turns/],
  [
    'a wire in a sheet',
    design(plate, wire('trace', A, [0, 0, 0], [0.3, 0, 0])),
    'parts[1]',
    /"trace" lies in "plate"/,
  ],
  [
    'a wire just off a sheet',
    design(plate, wire('whip', A, [0, 0, A], [0, 0, 0.2])),
    'parts[1]',
    /nearly touches "plate"/,
  ],
  ['a wire just off the ground', grounded(design(rod), -A), 'parts[0]', /nearly touches the ground/],
  ['a wire in the ground', grounded(design(coil('loop', A, 0.1))), 'parts[0]', /lies in the ground/],
  ['a wire below the ground', grounded(design(rod), 0.1), 'parts[0]', /"rod" goes below the ground/],
  ['a sheet in the ground', grounded(design(rod, plate)), 'parts[1]', /"plate" lies in the ground/],
  [
    'a disc below the ground',
    grounded(design(sheet(ellipse(0, 0.099, 0.1), XZ))),
    'parts[0]',
    /below the ground, at \(0, 0, -1\)/,
  ],
  ['a sphere on the ground', grounded(design(spheroid([0, 0, 0.1], 0.1))), 'parts[0]', /touches the ground/],
  ['a mesh below the ground', grounded(design(importedStrip()), 0.05), 'parts[0]', /"strip" goes below/],
  ['a wire on a sphere', design(rod, spheroid([0, 0, -0.1], 0.1)), 'parts[1]', /"rod" touches "solid"/],
];

describe('the mesher refuses', () => {
  it.each([...PORTS, ...PARTS])('%s', (_, faulty, field, message) => {
    expect(() => meshAntenna(faulty)).toThrow(message);
    expect(() => meshAntenna(faulty)).toThrow(expect.objectContaining({ name: 'InputError', field }));
  });
});
