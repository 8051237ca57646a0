import { useMemo, type ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import { FieldReader } from '../../../design/field-reader.ts';
import { indexIn, withValue } from '../../../design/paths.ts';
import type { PartDocument } from '../../../design/schema-parts.ts';
import { tidied } from '../../../design/typed-value.ts';
import { shiftedPart } from '../../../editing/document/shift.ts';
import { renameCurve } from '../../../editing/ports/curves.ts';
import { boxOf, centreOf } from '../../../math/box.ts';
import { grouped, rounded } from '../../../math/format.ts';
import { fieldsAt } from '../../session/circuit-fields.ts';
import { evaluated } from '../../session/field-values.ts';
import { Paged } from '../Paged.tsx';
import { OwnedFields, VectorField } from '../QuantityField.tsx';
import { CheckedField } from '../SettingFields.tsx';
import { ShapeProperties } from './ShapeProperties.tsx';
import { axesOf, coordinates, PLAIN, PlaneFields, useLength, type ItemProps } from './SharedFields.tsx';
import { WireProperties } from './WireProperties.tsx';

function typedLength(document: DesignDocument, text: string, kind: 'length' | 'positiveLength'): number {
  const { scope } = evaluated(document);
  return new FieldReader(scope)[kind](text, 'length') / scope.metresPerUnit;
}

/** Its vertices are plain numbers, so it is moved and scaled as a whole. */
function MeshProperties({
  item: mesh,
  path,
  owner,
}: ItemProps<Extract<PartDocument, { kind: 'mesh' }>>): ReactElement {
  const { unit } = useLength();
  const box = useMemo(() => boxOf(mesh.vertices), [mesh.vertices]);
  const middle = centreOf(box);
  const size = Math.max(...box.high.map((high, axis) => high - box.low[axis]));
  const shown = (value: number): string => String(Math.abs(value) < 1e-9 * size ? 0 : rounded(value, 7));
  const resize = (document: DesignDocument, text: string): DesignDocument => {
    const ratio = typedLength(document, text, 'positiveLength') / size;
    const scaled = mesh.vertices.map((vertex) =>
      vertex.map((x, axis) => tidied(middle[axis] + ratio * (x - middle[axis]))),
    );
    return withValue(document, `${path}.vertices`, scaled);
  };
  const move =
    (axis: number) =>
    (document: DesignDocument, text: string): DesignDocument =>
      withValue(
        document,
        path,
        shiftedPart(mesh, [0, 0, 0].with(axis, typedLength(document, text, 'length') - middle[axis])),
      );
  return (
    <>
      <CheckedField owner={owner} label="Longest side" value={shown(size)} suffix={unit} change={resize} />
      {['x', 'y', 'z'].map((letter, axis) => (
        <CheckedField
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
          <CheckedField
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

export function PartProperties({ item: part, path, owner }: ItemProps<PartDocument>): ReactElement {
  const length = useLength();
  if (part.kind === 'wire') return <WireProperties item={part} path={path} owner={owner} />;
  if (part.kind === 'mesh') return <MeshProperties item={part} path={path} owner={owner} />;
  if (part.kind === 'sheet') {
    return (
      <>
        <ShapeProperties item={part.region} path={`${path}.region`} owner={owner} axes={axesOf(part.plane)} />
        <PlaneFields item={part.plane} path={`${path}.plane`} owner={owner} />
        <VectorField
          owner={owner}
          label="Origin"
          fields={coordinates(`${path}.origin`, part.origin, length)}
        />
      </>
    );
  }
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
