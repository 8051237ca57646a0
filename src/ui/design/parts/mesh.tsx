/** An imported mesh on the screen. */
import { Box } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import { FieldReader } from '../../../design/field-reader.ts';
import type { MeshDocument } from '../../../design/parts/mesh.ts';
import { indexIn, withValue } from '../../../design/paths.ts';
import type { MeshPart } from '../../../design/resolved.ts';
import { meshKind, scaledMesh } from '../../../editing/parts/mesh.ts';
import { renameCurve } from '../../../editing/ports/curves.ts';
import { boxOf, centreOf, sidesOf } from '../../../math/box.ts';
import { grouped, rounded } from '../../../math/format.ts';
import { cross, dot, subtract, unit, vertexAt, type Vec2, type Vec3 } from '../../../math/vec3.ts';
import { evaluated } from '../../session/field-values.ts';
import { Projection } from '../drawing/camera.ts';
import { trianglesPath } from '../drawing/paths.ts';
import { Paged } from '../Paged.tsx';
import { useLength, type ItemProps } from '../properties/SharedFields.tsx';
import { CheckedSetting } from '../SettingFields.tsx';
import type { PartView } from './view.ts';

function typedLength(document: DesignDocument, text: string, kind: 'length' | 'positiveLength'): number {
  const { scope } = evaluated(document);
  return new FieldReader(scope)[kind](text, 'length') / scope.metresPerUnit;
}

/** Its vertices are plain numbers, so it is moved and scaled as a whole. */
function MeshProperties({ item: mesh, path, owner }: ItemProps<MeshDocument>): ReactElement {
  const { unit } = useLength();
  const box = useMemo(() => boxOf(mesh.vertices), [mesh.vertices]);
  const middle = centreOf(box);
  const size = Math.max(...sidesOf(box));
  const shown = (value: number): string => String(Math.abs(value) < 1e-9 * size ? 0 : rounded(value, 7));
  const resize = (document: DesignDocument, text: string): DesignDocument => {
    const ratio = typedLength(document, text, 'positiveLength') / size;
    return withValue(document, path, scaledMesh(mesh, ratio, middle));
  };
  const move =
    (axis: number) =>
    (document: DesignDocument, text: string): DesignDocument =>
      withValue(
        document,
        path,
        meshKind.shifted(mesh, [0, 0, 0].with(axis, typedLength(document, text, 'length') - middle[axis])),
      );
  return (
    <>
      <CheckedSetting owner={owner} label="Longest side" value={shown(size)} suffix={unit} change={resize} />
      {['x', 'y', 'z'].map((letter, axis) => (
        <CheckedSetting
          key={letter}
          owner={owner}
          label={`Centre ${letter}`}
          value={shown(middle[axis])}
          suffix={unit}
          change={move(axis)}
        />
      ))}
      <Paged items={mesh.curves ?? []} pageSize={12} noun="curves">
        {({ name }, i) => (
          <CheckedSetting
            key={i}
            owner={owner}
            label={`Curve ${i + 1}`}
            value={name}
            change={(document, text) => renameCurve(document, indexIn(path), i, text)}
          />
        )}
      </Paged>
      <p className="item-note muted">{grouped(mesh.triangles.length)} triangles, used as they are.</p>
    </>
  );
}

export function Triangles({
  mesh,
  projection,
}: {
  mesh: Pick<MeshPart, 'vertices' | 'triangles'>;
  projection: Projection;
}): ReactElement {
  const { camera, size } = projection;
  const path = useMemo(
    () => trianglesPath(new Projection(camera, size), mesh.vertices, mesh.triangles),
    [mesh, camera, size],
  );
  return <path className="triangles" d={path} />;
}

export function pointOnMesh(
  { vertices, triangles }: MeshPart,
  projection: Projection,
  pixel: Vec2,
): Vec3 | undefined {
  const points: Vec3[] = [];
  for (let first = 0; first < triangles.length; first += 3) {
    const corners = [0, 1, 2].map((corner) => vertexAt(vertices, triangles[first + corner]));
    const normal = unit(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0])));
    const point = projection.onPlane(pixel, corners[0], normal);
    const isInside = (at: Vec3): boolean =>
      corners.every(
        (from, i) => dot(normal, cross(subtract(corners[(i + 1) % 3], from), subtract(at, from))) >= 0,
      );
    if (point && isInside(point)) points.push(point);
  }
  return points.toSorted((p, q) => projection.nearness(q) - projection.nearness(p))[0];
}

export const meshView: PartView<MeshDocument, MeshPart> = {
  nodeOf: (_, { triangles }, path) => ({ path, icon: Box, detail: `${grouped(triangles.length)} triangles` }),
  Properties: MeshProperties,
  Body: ({ part, projection }) => <Triangles mesh={part} projection={projection} />,
  pointUnder: pointOnMesh,
};
