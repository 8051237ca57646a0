import type { ReactElement } from 'react';
import type { RegionDocument } from '../../../design/schema-parts.ts';
import { arcOf, placeOf, sideNames, type CornerDocument } from '../../../editing/shapes/shapes.ts';
import { fieldsAt, type CircuitField } from '../../session/circuit-fields.ts';
import { chooseField } from '../../session/design-store.ts';
import { OwnedFields, VectorField } from '../QuantityField.tsx';
import { ChoiceField } from '../SettingFields.tsx';
import { PointList } from './PointList.tsx';
import { coordinates, DEGREES, useLength, type ItemProps } from './SharedFields.tsx';

type Polygon = Extract<RegionDocument, { kind: 'polygon' }>;
/** `axes` are the letters of the sheet's plane. */
type ShapeProps<Shape> = ItemProps<Shape> & { axes: string };

const OPERATIONS = { union: 'Union', difference: 'Difference', intersection: 'Intersection' } as const;

function Corners({ item: { corners }, path, owner, axes }: ShapeProps<Polygon>): ReactElement {
  const length = useLength();
  const fieldsOf = (corner: CornerDocument, at: string): CircuitField[] => [
    ...coordinates(Array.isArray(corner) ? at : `${at}.at`, placeOf(corner), length, axes),
    ...fieldsAt(at, [['arc', 'arc', arcOf(corner), DEGREES]]),
  ];
  return (
    <PointList item={corners} path={`${path}.corners`} noun="corner" {...{ owner, placeOf, fieldsOf }} />
  );
}

export function ShapeProperties({
  item: shape,
  path,
  owner,
  axes,
}: ShapeProps<RegionDocument>): ReactElement {
  const length = useLength();
  if (shape.kind === 'polygon') return <Corners item={shape} path={path} owner={owner} axes={axes} />;
  if ('operands' in shape) {
    const [first] = shape.operands;
    return (
      <>
        {/* Whoever selects a slotted plate is most likely after the size of the plate. */}
        {shape.kind === 'difference' && !('operands' in first) && (
          <ShapeProperties item={first} path={`${path}.operands[0]`} owner={owner} axes={axes} />
        )}
        <ChoiceField
          owner={owner}
          label="Operation"
          options={OPERATIONS}
          value={shape.kind}
          onChange={(kind) => chooseField(`${path}.kind`, kind)}
        />
      </>
    );
  }
  const sides = sideNames(axes[1], path);
  const sizes =
    shape.kind === 'rectangle'
      ? fieldsAt(path, [
          ['size[0]', sides[0], shape.size[0], length],
          ['size[1]', sides[1], shape.size[1], length],
        ])
      : fieldsAt(path, [
          ['radii[0]', `Radius ${axes[0]}`, shape.radii[0], length],
          ['radii[1]', `Radius ${axes[1]}`, shape.radii[1], length],
        ]);
  return (
    <>
      <OwnedFields owner={owner} fields={sizes} />
      <VectorField
        owner={owner}
        label="Centre"
        fields={coordinates(`${path}.centre`, shape.centre, length, axes)}
      />
      <OwnedFields
        owner={owner}
        fields={fieldsAt(path, [['rotation', 'Rotation', shape.rotation ?? 0, DEGREES]])}
      />
    </>
  );
}
