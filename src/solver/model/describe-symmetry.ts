import { rounded, roundedTo } from '../../math/format.ts';
import { dot } from '../../math/vec3.ts';
import type { SymmetrySummary } from '../results.ts';
import type { Model } from './model.ts';

/** A mirror square to x, y or z is named by that letter, and a tilted one u, v or w. */
function nameMirror({ frame }: Model, axis: number): { letter: string; name: string } {
  const normal = frame.axes[axis];
  if (Math.abs(normal[axis]) < 1 - 1e-10) {
    const letter = 'uvw'[axis];
    return { letter, name: `${letter} ⟂ (${normal.map((part) => roundedTo(part, 2)).join(', ')})` };
  }
  const offset = dot(frame.origin, normal) * Math.sign(normal[axis]);
  const place = Math.abs(offset) < 1e-6 * frame.radius ? '0' : `${rounded(offset * 1e3, 4)} mm`;
  return { letter: 'xyz'[axis], name: `${'xyz'[axis]} = ${place}` };
}

export function describeSymmetry(model: Model): SymmetrySummary {
  // A ground is the last mirror, and is no symmetry of the body.
  const mirrors = model.hasGround ? model.sector.mirrors.slice(0, -1) : model.sector.mirrors;
  const names = mirrors.map((axis) => nameMirror(model, axis));
  return {
    planes: mirrors.map((axis, i) => ({
      name: names[i].name,
      point: model.frame.origin,
      normal: model.frame.axes[axis],
    })),
    classes: model.classes.map(({ parity, size }) => ({
      name: names.map(({ letter }, i) => letter + (parity & (1 << i) ? '−' : '+')).join(' '),
      description: names
        .map(({ name }, i) =>
          parity & (1 << i) ? `odd about ${name} (electric wall)` : `even about ${name} (magnetic wall)`,
        )
        .join(', '),
      unknowns: size,
    })),
  };
}
