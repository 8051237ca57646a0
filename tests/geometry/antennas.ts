/** Antennas with every kind of joint and gap, in metres, for a top frequency of about 300 MHz. */
import type { MeshQuality, Plane, ResolvedDesign, WirePart } from '../../src/design/resolved.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import type { Vec3 } from '../../src/math/vec3.ts';
import {
  bridge,
  coil,
  design,
  difference,
  ellipse,
  face,
  fed,
  grounded,
  onStrip,
  onWire,
  rectangle,
  sheet,
  union,
  wire,
  XY,
} from './designs.ts';

export const XZ: Plane = { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 0, 1] };
const A = 0.001;

export const meshAntenna = (antenna: ResolvedDesign, quality: MeshQuality = 'normal'): Mesh =>
  meshDesign(antenna, { topFrequencyHz: 330e6, quality });

/** Wires from one point, evenly spaced about the vertical through it. */
function radials(count: number, [x, y, z]: Vec3, reach: number, drop = 0): WirePart[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return wire(
      `radial ${i}`,
      A,
      [x, y, z],
      [x + reach * Math.cos(angle), y + reach * Math.sin(angle), z - drop],
    );
  });
}

const mast = (height: number): WirePart => wire('mast', A, [0, 0, 0], [0, 0, height]);
const element = (name: string, x: number, half: number): WirePart =>
  wire(name, A, [x, 0, -half], [x, 0, half]);
const plate = face([-0.2, 0.2, -0.1, 0.1, 0, 0], 'plate');
const slotted = sheet(difference(rectangle(-0.3, 0.3, -0.2, 0.2), rectangle(-0.22, 0.22, -0.005, 0.005)));
const ringSlot = sheet(
  difference(rectangle(-0.25, 0.25, -0.25, 0.25), difference(ellipse(0, 0, 0.16), ellipse(0, 0, 0.15))),
);
const square = union(rectangle(-0.1, 0.1, 0.0125, 0.2125), rectangle(-0.005, 0.005, 0, 0.02));
const necked = union(
  rectangle(-0.2, -0.01, -0.1, 0.1),
  rectangle(0.01, 0.2, -0.1, 0.1),
  rectangle(-0.02, 0.02, -0.01, 0.01),
);

export const ANTENNAS = {
  dipole: fed(design(element('dipole', 0, 0.24)), onWire('dipole', 0.5)),
  monopole: fed(grounded(design(mast(0.24))), onWire('mast', 0)),
  yagi: fed(
    design(element('back', -0.2, 0.25), element('fed', 0, 0.235), element('front', 0.2, 0.22)),
    onWire('fed', 0.5),
  ),
  loop: fed(design(coil('loop', A, 0.168)), onWire('loop', 0)),
  halfLoop: fed(grounded(design(coil('loop', A, 0.168, { plane: XZ, to: Math.PI }))), onWire('loop', 0)),
  helix: fed(grounded(design(coil('helix', A, 0.16, { to: 6 * Math.PI, rise: 0.7 }))), onWire('helix', 0)),
  foldedDipole: fed(
    design(
      wire('fold', A, [0, 0, 0], [0, 0, 0.23], [0.02, 0, 0.23], [0.02, 0, -0.23], [0, 0, -0.23], [0, 0, 0]),
    ),
    onWire('fold', 0),
  ),
  vee: fed(design(wire('vee', A, [-0.1, 0, 0.24], [0, 0, 0], [0.1, 0, 0.24])), onWire('vee', 0.5)),
  crank: fed(
    grounded(design(wire('crank', A, [0, 0, 0], [0, 0, 0.1], [0.08, 0, 0.1], [0.08, 0.08, 0.1]))),
    onWire('crank', 0),
  ),
  stepped: fed(
    design(
      wire('middle', 3 * A, [0, 0, -0.12], [0, 0, 0.12]),
      wire('top', A, [0, 0, 0.12], [0, 0, 0.25]),
      wire('bottom', A, [0, 0, -0.12], [0, 0, -0.25]),
    ),
    onWire('middle', 0.5),
  ),
  tee: fed(
    grounded(design(mast(0.13), wire('bar', A, [-0.08, 0, 0.13], [0.08, 0, 0.13]))),
    onWire('mast', 0),
  ),
  topHat: fed(grounded(design(mast(0.11), ...radials(4, [0, 0, 0.11], 0.07))), onWire('mast', 0)),
  groundPlane: fed(design(mast(0.24), ...radials(3, [0, 0, 0], 0.2, 0.15)), onWire('mast', 0)),
  discone: fed(
    design(...radials(8, [0, 0, 0.01], 0.15), ...radials(8, [0, 0, 0], 0.12, 0.22)),
    bridge([0, 0, 0], [0, 0, 0.01], 0.004),
  ),
  cross: fed(
    design(element('upright', 0, 0.24), wire('bar', A, [-0.1, 0, 0.1], [0.1, 0, 0.1])),
    onWire('upright', 0.5),
  ),
  bridgedWires: fed(
    design(wire('top', A, [0, 0, 0.005], [0, 0, 0.24]), wire('bottom', A, [0, 0, -0.005], [0, 0, -0.24])),
    bridge([0, 0, -0.005], [0, 0, 0.005], 0.004),
  ),
  mastOnDisc: fed(design(sheet(ellipse(0, 0, 0.25)), mast(0.24)), onWire('mast', 0)),
  discHat: fed(
    grounded(design(mast(0.1), sheet(ellipse(0, 0, 0.05), { ...XY, origin: [0, 0, 0.1] }))),
    onWire('mast', 0),
  ),
  slantedWhip: fed(design(plate, wire('whip', A, [0.1, 0.03, 0], [0.25, 0.1, 0.15])), onWire('whip', 0)),
  whipOnCorner: fed(design(plate, wire('whip', A, [0.2, 0.1, 0], [0.43, 0.1, 0])), onWire('whip', 0)),
  throughPlate: fed(design(plate, element('rod', 0.05, 0.24)), onWire('rod', 0.55)),
  invertedF: fed(
    design(plate, wire('arm', A, [-0.15, 0.1, 0], [-0.15, 0.14, 0], [0.07, 0.14, 0])),
    bridge([-0.12, 0.1, 0], [-0.12, 0.14, 0], 0.005),
  ),
  stripDipole: fed(
    design(sheet(rectangle(-0.235, 0.235, -0.005, 0.005))),
    onStrip('sheet', [-0.005, 0, 0], [0.005, 0, 0]),
  ),
  neck: fed(design(sheet(necked)), onStrip('sheet', [-0.01, 0, 0], [0.01, 0, 0])),
  wideGap: fed(design(plate), onStrip('plate', [-0.002, 0, 0], [0.002, 0, 0])),
  squareMonopole: fed(grounded(design(sheet(square, XZ))), onStrip('sheet', [0, 0, 0], [0, 0, 0.0125])),
  discMonopole: fed(
    grounded(design(sheet(ellipse(0, 0.115, 0.11), XZ))),
    bridge([0, 0, 0], [0, 0, 0.005], 0.01),
  ),
  slot: fed(design(slotted), bridge([0, -0.005, 0], [0, 0.005, 0], 0.01)),
  ringSlot: fed(design(ringSlot), bridge([0.14, 0, 0], [0.17, 0, 0], 0.01)),
  probedPatch: fed(
    grounded(design(face([-0.22, 0.22, -0.2, 0.2, 0.04, 0.04]))),
    bridge([0.12, 0, 0], [0.12, 0, 0.04], 0.01),
  ),
  plateFeed: fed(
    design(
      plate,
      face([0.2, 0.2, -0.1, 0.1, 0, 0.04]),
      face([0, 0.2, -0.1, 0.1, 0.04, 0.04]),
      face([0.09, 0.09, -0.05, 0.05, 0.002, 0.04]),
    ),
    bridge([0.09, 0, 0], [0.09, 0, 0.002], 0.1),
  ),
} satisfies Record<string, ResolvedDesign>;
