/** Editing a sphere or a spheroid. */
import { isFixed } from '../../design/formula/formula.ts';
import type { SphereDocument, SpheroidDocument } from '../../design/parts/spheroid.ts';
import type { SpheroidPart } from '../../design/resolved.ts';
import { add } from '../../math/vec3.ts';
import { shiftedPoint } from '../document/shift.ts';
import { turned } from '../sketch/isometry.ts';
import { directionOf, writeTriple } from '../sketch/points.ts';
import type { PartKind } from './kind.ts';

export const spheroidKind: PartKind<SphereDocument | SpheroidDocument, SpheroidPart> = {
  presets: {
    sphere: { group: 'Bodies', label: 'Sphere', make: ({ of }) => ({ kind: 'sphere', radius: of(0.16) }) },
    spheroid: {
      group: 'Bodies',
      label: 'Spheroid',
      make: ({ of }) => ({ kind: 'spheroid', equatorialRadius: of(0.1), polarRadius: of(0.24) }),
    },
  },
  isClosed: true,
  spanOf({ centre, axis, equatorialRadius, polarRadius }) {
    const reach = axis.map((cosine) =>
      Math.hypot(polarRadius * cosine, equatorialRadius * Math.sqrt(Math.max(0, 1 - cosine ** 2))),
    );
    const side = (corner: number, i: number): number => ((corner >> i) & 1 ? reach[i] : -reach[i]);
    return Array.from({ length: 8 }, (_, i) => add(centre, [side(i, 0), side(i, 1), side(i, 2)]));
  },
  shifted: (part, by) => ({ ...part, centre: shiftedPoint(part.centre ?? [0, 0, 0], by) }),
  transformed(part, transformer) {
    const centre = transformer.point(part.centre);
    if (part.kind === 'sphere' || transformer.isShift) return { ...part, centre };
    const axis = turned(transformer.isometry, transformer.sketch.point(part.axis ?? [0, 0, 1]));
    return { ...part, centre, axis: writeTriple(axis.every(isFixed) ? directionOf(axis) : axis) };
  },
  circleOf: (part) => (part.kind === 'sphere' ? part : undefined),
};
