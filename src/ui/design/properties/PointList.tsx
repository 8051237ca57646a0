/** The corners of a polygon or the points of a wire, a row each. */
import type { ReactElement } from 'react';
import type { Expression } from '../../../design/schema-parts.ts';
import { capitalised } from '../../../design/text.ts';
import { tidied } from '../../../design/typed-value.ts';
import { withField } from '../../../editing/commands/set-field.ts';
import type { CircuitField } from '../../session/circuit-fields.ts';
import { changeDesign, useDesign } from '../../session/design-store.ts';
import { valueIn } from '../../session/field-values.ts';
import { Paged } from '../Paged.tsx';
import { VectorField } from '../QuantityField.tsx';
import { RowButtons, type ItemProps } from './SharedFields.tsx';

interface PointListProps<Entry> extends ItemProps<readonly Entry[]> {
  /** Corners run round a closed outline. */
  noun: 'corner' | 'point';
  placeOf: (entry: Entry) => readonly Expression[];
  fieldsOf: (entry: Entry, path: string) => CircuitField[];
}

export function PointList<Entry>(props: PointListProps<Entry>): ReactElement {
  const { item: entries, path, owner, noun, placeOf, fieldsOf } = props;
  const document = useDesign((state) => state.document);
  const change = (verb: string, next: readonly unknown[]): void =>
    changeDesign(`${verb} a ${noun}`, (current) => withField(current, path, next));
  const addAfter = (index: number): void => {
    // Half way to the next or, past the end of a wire, half a leg further on.
    const isEnd = noun === 'point' && index + 1 === entries.length;
    const [other, share] = isEnd ? [index - 1, -0.5] : [(index + 1) % entries.length, 0.5];
    const [from, to] = [index, other].map((i) =>
      placeOf(entries[i]).map((source) => valueIn(document, source, document.lengthUnit)),
    );
    const place = from.map((start, axis) => tidied(start + share * (to[axis] - start)) || 0);
    change('Add', [...entries.slice(0, index + 1), place, ...entries.slice(index + 1)]);
  };
  return (
    <Paged items={entries} pageSize={12} noun={`${noun}s`}>
      {(entry, i) => (
        <VectorField
          key={i}
          owner={owner}
          label={`${capitalised(noun)} ${i + 1}`}
          fields={fieldsOf(entry, `${path}[${i}]`)}
        >
          <RowButtons
            name={`${noun} ${i + 1}`}
            onAdd={() => addAfter(i)}
            onRemove={entries.length > 2 ? () => change('Remove', entries.toSpliced(i, 1)) : undefined}
          />
        </VectorField>
      )}
    </Paged>
  );
}
