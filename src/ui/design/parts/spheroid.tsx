/** A sphere or a spheroid on the screen. */
import { Globe } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SphereDocument, SpheroidDocument } from '../../../design/parts/spheroid.ts';
import type { SpheroidPart } from '../../../design/resolved.ts';
import type { Arc } from '../../../geometry/shapes/curve.ts';
import { TURN } from '../../../math/angles.ts';
import { cross, dot, norm, perpendicular, reject, scale, unit, type Vec3 } from '../../../math/vec3.ts';
import { fieldsAt } from '../../session/circuit-fields.ts';
import { pixelsBetween } from '../drawing/camera.ts';
import { outlinePath } from '../drawing/paths.ts';
import { coordinates, PLAIN, useLength, type ItemProps } from '../properties/SharedFields.tsx';
import { OwnedFields, VectorField } from '../QuantityField.tsx';
import { sizeText, type BodyProps, type PartView } from './view.ts';

type Round = SphereDocument | SpheroidDocument;

function SpheroidProperties({ item: part, path, owner }: ItemProps<Round>): ReactElement {
  const length = useLength();
  const radii =
    part.kind === 'sphere'
      ? fieldsAt(path, [['radius', 'Radius', part.radius, length]])
      : fieldsAt(path, [
          ['equatorialRadius', 'Equatorial radius', part.equatorialRadius, length],
          ['polarRadius', 'Polar radius', part.polarRadius, length],
        ]);
  return (
    <>
      <OwnedFields owner={owner} fields={radii} />
      <VectorField owner={owner} label="Centre" fields={coordinates(`${path}.centre`, part.centre, length)} />
      {part.kind === 'spheroid' && (
        <VectorField
          owner={owner}
          label="Axis"
          fields={coordinates(`${path}.axis`, part.axis ?? [0, 0, 1], PLAIN)}
        />
      )}
    </>
  );
}

function Spheroid({ part, projection }: BodyProps<SpheroidPart>): ReactElement {
  const { centre, axis, equatorialRadius, polarRadius } = part;
  const ring = (a: Vec3, b: Vec3): Arc => ({ kind: 'arc', centre, a, b, start: 0, sweep: TURN });
  const seen = reject(axis, projection.toward);
  const upright = norm(seen) > 1e-6 ? unit(seen) : projection.up;
  const tall = Math.hypot(polarRadius * norm(seen), equatorialRadius * dot(axis, projection.toward));
  const outline = ring(scale(upright, tall), scale(cross(upright, projection.toward), equatorialRadius));
  const first = scale(perpendicular(axis), equatorialRadius);
  const [second, pole] = [cross(axis, first), scale(axis, polarRadius)];
  return (
    <>
      <path className="face" d={outlinePath(projection, [outline])} />
      <path
        className="rings"
        d={[ring(first, second), ring(first, pole), ring(second, pole)]
          .map((each) => outlinePath(projection, [each]))
          .join('')}
      />
    </>
  );
}

export const spheroidView: PartView<Round, SpheroidPart> = {
  nodeOf(document, part, path) {
    const radii = part.kind === 'sphere' ? [part.radius] : [part.equatorialRadius, part.polarRadius];
    return { path, icon: Globe, detail: `⌀ ${sizeText(document, radii, 2)}` };
  },
  Properties: SpheroidProperties,
  Body: Spheroid,
  pointUnder({ centre, equatorialRadius, polarRadius }, projection, pixel) {
    const reach = projection.camera.zoom * Math.max(equatorialRadius, polarRadius);
    return pixelsBetween(projection.at(centre), pixel) <= reach ? centre : undefined;
  },
  circleOf: ({ centre, polarRadius }, { right, up }) => ({
    plane: { origin: centre, u: right, v: up },
    radius: polarRadius,
  }),
};
