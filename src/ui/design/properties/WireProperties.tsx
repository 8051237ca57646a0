import type { ReactElement } from 'react';
import type { WireDocument } from '../../../design/parts/wire.ts';
import { PERFECT, type ExpressionTriple } from '../../../design/schema-parts.ts';
import { fieldsAt, type CircuitField, type Entry } from '../../session/circuit-fields.ts';
import { chooseField, useDesign } from '../../session/design-store.ts';
import { OwnedFields, VectorField } from '../QuantityField.tsx';
import { ChoiceField } from '../SettingFields.tsx';
import { PointList } from './PointList.tsx';
import { coordinates, DEGREES, PLAIN, PlaneFields, useLength, type ItemProps } from './SharedFields.tsx';

type Coil = Exclude<WireDocument['path'], { kind: 'polyline' }>;

const COILS = { loop: 'Loop', arc: 'Arc', helix: 'Helix' } as const;
const HANDS = { right: 'Right', left: 'Left' } as const;
const JOINS = { anywhere: 'Anywhere', points: 'At its points' } as const;
const METALS = { common: 'As the rest', perfect: 'Perfect', own: 'Its own' } as const;

function Points(props: ItemProps<readonly ExpressionTriple[]>): ReactElement {
  const length = useLength();
  const fieldsOf = (point: ExpressionTriple, at: string): CircuitField[] => coordinates(at, point, length);
  return <PointList {...props} noun="point" placeOf={(point) => point} fieldsOf={fieldsOf} />;
}

function CoilFields({ item: coil, path, owner }: ItemProps<Coil>): ReactElement {
  const length = useLength();
  const { centre, plane, radius } = coil;
  const extras = { loop: {}, arc: { from: 0, to: '180deg' }, helix: { pitch: radius, turns: 3 } };
  const entries: Entry[] = [['radius', `${COILS[coil.kind]} radius`, radius, length]];
  if (coil.kind === 'arc') entries.push(['from', 'From', coil.from, DEGREES], ['to', 'To', coil.to, DEGREES]);
  if (coil.kind === 'helix')
    entries.push(['pitch', 'Pitch', coil.pitch, length], ['turns', 'Turns', coil.turns, PLAIN]);
  return (
    <>
      <ChoiceField
        owner={owner}
        label="Path"
        options={COILS}
        value={coil.kind}
        onChange={(kind) => chooseField(path, { kind, centre, plane, radius, ...extras[kind] })}
      />
      <OwnedFields owner={owner} fields={fieldsAt(path, entries)} />
      {coil.kind === 'helix' && (
        <ChoiceField
          owner={owner}
          label="Hand"
          options={HANDS}
          value={coil.hand}
          onChange={(hand) => chooseField(`${path}.hand`, hand)}
        />
      )}
      <VectorField owner={owner} label="Centre" fields={coordinates(`${path}.centre`, centre, length)} />
      <PlaneFields item={plane} path={`${path}.plane`} owner={owner} />
    </>
  );
}

export function WireProperties({ item: wire, path, owner }: ItemProps<WireDocument>): ReactElement {
  const common = useDesign((state) => state.document.conductivity);
  const { conductivity, joins = 'anywhere' } = wire;
  const metal = conductivity === undefined ? 'common' : conductivity === PERFECT ? 'perfect' : 'own';
  const conductivities = { common: undefined, perfect: PERFECT, own: common ?? 5.8e7 };
  return (
    <>
      <OwnedFields
        owner={owner}
        fields={fieldsAt(path, [['radius', 'Wire radius', wire.radius, useLength()]])}
      />
      {wire.path.kind === 'polyline' ? (
        <Points item={wire.path.points} path={`${path}.path.points`} owner={owner} />
      ) : (
        <CoilFields item={wire.path} path={`${path}.path`} owner={owner} />
      )}
      <ChoiceField
        owner={owner}
        label="Joins wires"
        options={JOINS}
        value={joins}
        onChange={(next) => chooseField(`${path}.joins`, next === 'points' ? next : undefined)}
      />
      {(common !== undefined || metal !== 'common') && (
        <ChoiceField
          owner={owner}
          label="Metal"
          options={METALS}
          value={metal}
          onChange={(next) => chooseField(`${path}.conductivity`, conductivities[next])}
        />
      )}
      {metal === 'own' && (
        <OwnedFields
          owner={owner}
          fields={fieldsAt(path, [
            ['conductivity', 'Conductivity', conductivity, { unit: '', symbol: 'S/m' }],
          ])}
        />
      )}
    </>
  );
}
