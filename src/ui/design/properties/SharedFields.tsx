/** Fields that parts, gaps and refinements share. */
import { Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import type { PartDocument } from '../../../design/parts/kinds.ts';
import type { Expression, PlaneDocument } from '../../../design/schema-parts.ts';
import { idsOf, type ItemList } from '../../../editing/document/items.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import type { CircuitField, Measure } from '../../session/circuit-fields.ts';
import { chooseField, useDesign } from '../../session/design-store.ts';
import { nameOf } from '../../session/item-names.ts';
import { VectorField } from '../QuantityField.tsx';
import { ChoiceField } from '../SettingFields.tsx';

export interface ItemProps<Item> {
  item: Item;
  path: string;
  /** Its name on the screen. */
  owner: string;
}

export const PLAIN: Measure = { unit: '' };
export const DEGREES: Measure = { unit: 'deg' };

export function useLength(): Measure {
  return { unit: useDesign((state) => state.document.lengthUnit) };
}

/** @param axes A letter for each coordinate. Those that the document leaves out are zero. */
export function coordinates(
  path: string,
  point: readonly Expression[] | undefined,
  measure: Measure,
  axes: string = 'xyz',
): CircuitField[] {
  return axes
    .split('')
    .map((label, i) => ({ path: `${path}[${i}]`, label, source: point?.[i] ?? 0, ...measure }));
}

/** The letters of a plane's two axes. */
export const axesOf = (plane: PlaneDocument): string => (typeof plane === 'string' ? plane : 'uv');

const PLANES = { xy: 'xy', xz: 'xz', yz: 'yz', other: 'By its axes' } as const;

export function PlaneFields({ item: plane, path, owner }: ItemProps<PlaneDocument>): ReactElement {
  const along = (letter: string): number[] => ['x', 'y', 'z'].map((axis) => Number(axis === letter));
  const spelledOut = typeof plane === 'string' ? { u: along(plane[0]), v: along(plane[1]) } : plane;
  return (
    <>
      <ChoiceField
        owner={owner}
        label="Plane"
        options={PLANES}
        value={typeof plane === 'string' ? plane : 'other'}
        onChange={(next) => chooseField(path, next === 'other' ? spelledOut : next)}
      />
      {typeof plane !== 'string' &&
        (['u', 'v'] as const).map((axis) => (
          <VectorField
            key={axis}
            owner={owner}
            label={`Axis ${axis}`}
            fields={coordinates(`${path}.${axis}`, plane[axis], PLAIN)}
          />
        ))}
    </>
  );
}

/** The names of a list's items by their ids; of parts, those of one kind if it is given. */
export function choicesOf(
  document: DesignDocument,
  list: ItemList,
  kind?: PartDocument['kind'],
): Record<string, string> {
  const entries = idsOf(document, list).map((id, i) => [id, nameOf(document, `${list}[${i}]`)] as const);
  return Object.fromEntries(entries.filter((_, i) => !kind || document.parts[i].kind === kind));
}

interface RowButtonsProps {
  /** Such as `corner 2`. */
  name: string;
  onAdd: () => void;
  /** Left out where the list is at its shortest. */
  onRemove?: () => void;
}

export function RowButtons({ name, onAdd, onRemove }: RowButtonsProps): ReactElement {
  return (
    <span className="row-buttons">
      <IconButton label={`Add one after ${name}`} icon={Plus} onClick={onAdd} />
      <IconButton label={`Remove ${name}`} icon={Minus} disabled={!onRemove} onClick={onRemove} />
    </span>
  );
}
