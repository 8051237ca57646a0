import type { ReactElement } from 'react';
import type { RefinementDocument } from '../../../design/schema-mesh.ts';
import { subjectOf } from '../../../editing/document/items.ts';
import { roundSize } from '../../../editing/parts/measure.ts';
import { fieldsAt, travel } from '../../session/circuit-fields.ts';
import { chooseField, useDesign } from '../../session/design-store.ts';
import { OwnedFields, VectorField } from '../QuantityField.tsx';
import { ChoiceField } from '../SettingFields.tsx';
import { choicesOf, coordinates, useLength, type ItemProps } from './SharedFields.tsx';

const CELLS = { factor: 'Factor', size: 'Cell size' } as const;
const SUBJECTS = { part: 'Part', port: 'Round port', load: 'Round load', point: '' } as const;

export function RefinementProperties({
  item: entry,
  path,
  owner,
}: ItemProps<RefinementDocument>): ReactElement {
  const document = useDesign((state) => state.document);
  const length = useLength();
  const subject = subjectOf(entry);
  const { size, factor, ...where } = entry;
  const choose = (by: keyof typeof CELLS): void =>
    chooseField(path, { ...where, [by]: by === 'factor' ? 2 : roundSize(document, 1 / 30) });
  return (
    <>
      {subject && (
        <ChoiceField
          owner={owner}
          label={SUBJECTS[entry.kind]}
          options={choicesOf(document, subject[0])}
          value={subject[1]}
          onChange={(id) => chooseField(`${path}.${entry.kind}`, id)}
        />
      )}
      {entry.kind === 'point' && (
        <VectorField
          owner={owner}
          label="Centre"
          fields={coordinates(`${path}.centre`, entry.centre, length)}
        />
      )}
      {entry.kind !== 'part' && (
        <OwnedFields owner={owner} fields={fieldsAt(path, [['radius', 'Radius', entry.radius, length]])} />
      )}
      <ChoiceField
        owner={owner}
        label="Given by"
        options={CELLS}
        value={size === undefined ? 'factor' : 'size'}
        onChange={choose}
      />
      <OwnedFields
        owner={owner}
        fields={fieldsAt(path, [
          ['size', 'Cell size', size, length],
          [
            'factor',
            'Factor',
            size === undefined ? (factor ?? 1) : factor,
            { unit: '', ...travel(1, 8, 0.25) },
          ],
        ])}
      />
      <p className="item-note muted">
        {size === undefined
          ? 'Cells here are smaller by this factor.'
          : 'This is the size at normal quality.'}{' '}
        Mirror images are refined alike.
      </p>
    </>
  );
}
