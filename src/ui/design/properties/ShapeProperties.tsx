import type { ReactElement } from 'react';
import type { RegionDocument } from '../../../design/schema-parts.ts';
import { tidied } from '../../../design/typed-value.ts';
import { withField } from '../../../editing/commands/set-field.ts';
import { placeOf, sideNames } from '../../../editing/shapes/shapes.ts';
import { fieldsAt } from '../../session/circuit-fields.ts';
import { changeDesign, chooseField, useDesign } from '../../session/design-store.ts';
import { valueIn } from '../../session/field-values.ts';
import { Paged } from '../Paged.tsx';
import { OwnedFields, VectorField } from '../QuantityField.tsx';
import { ChoiceField } from '../SettingFields.tsx';
import { coordinates, DEGREES, RowButtons, useLength, type ItemProps } from './SharedFields.tsx';

type Polygon = Extract<RegionDocument, { kind: 'polygon' }>;
/** `axes` are the letters of the sheet's plane. */
type ShapeProps<Shape> = ItemProps<Shape> & { axes: string };

const OPERATIONS = { union: 'Union', difference: 'Difference', intersection: 'Intersection' } as const;

function Corners({ item: { corners }, path, owner, axes }: ShapeProps<Polygon>): ReactElement {
  const document = useDesign((state) => state.document);
  const length = useLength();
  const change = (label: string, next: readonly unknown[]): void =>
    changeDesign(label, (current) => withField(current, `${path}.corners`, next));
  const addAfter = (index: number): void => {
    const [from, to] = [corners[index], corners[(index + 1) % corners.length]].map(placeOf);
    const middle = [0, 1].map(
      (axis) =>
        tidied((valueIn(document, from[axis], length.unit) + valueIn(document, to[axis], length.unit)) / 2) ||
        0,
    );
    change('Add a corner', corners.toSpliced(index + 1, 0, [middle[0], middle[1]]));
  };
  return (
    <Paged items={corners} pageSize={12} noun="corners">
      {(corner, i) => {
        const at = `${path}.corners[${i}]`;
        const isBare = Array.isArray(corner);
        const fields = [
          ...coordinates(isBare ? at : `${at}.at`, placeOf(corner), length, axes),
          ...fieldsAt(at, [['arc', 'arc', isBare ? 0 : (corner.arc ?? 0), DEGREES]]),
        ];
        return (
          <VectorField key={i} owner={owner} label={`Corner ${i + 1}`} fields={fields}>
            <RowButtons
              name={`corner ${i + 1}`}
              onAdd={() => addAfter(i)}
              onRemove={
                corners.length > 2 ? () => change('Remove a corner', corners.toSpliced(i, 1)) : undefined
              }
            />
          </VectorField>
        );
      }}
    </Paged>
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
