import type { ReactElement } from 'react';
import { useAims } from '../aims.ts';
import { FeedKindChoice, ModeTicks, SpanFields, WithoutModes } from '../choices.tsx';
import { choose, type Choices } from '../tool-store.ts';

const change = (choices: Partial<Choices['feeds']>): void => choose('feeds', { count: null, ...choices });

export function FeedPanel(): ReactElement {
  const aims = useAims();
  if (!aims) return <WithoutModes />;
  const { wanted, unwanted, span, feedKind } = aims.feeds;
  const others = aims.modes.map(({ id }) => id).filter((id) => !wanted.includes(id));
  const areAllUnwanted = others.length > 0 && unwanted.length === others.length;
  return (
    <>
      <ModeTicks
        modes={aims.modes}
        columns={[
          {
            title: 'Want',
            ids: wanted,
            onChange: (ids) => change({ wanted: ids, unwanted: unwanted.filter((id) => !ids.includes(id)) }),
          },
          {
            title: 'Avoid',
            ids: unwanted,
            onChange: (ids) => change({ unwanted: ids, wanted: wanted.filter((id) => !ids.includes(id)) }),
          },
        ]}
      />
      <button
        type="button"
        className="link tool-link"
        onClick={() => change({ wanted, unwanted: areAllUnwanted ? [] : others })}
      >
        {areAllUnwanted ? 'Avoid none' : 'Avoid all the others'}
      </button>
      <SpanFields span={span} solved={aims.solved} onChange={(chosen) => change({ span: chosen })} />
      <FeedKindChoice value={feedKind} onChange={(chosen) => change({ feedKind: chosen })} />
    </>
  );
}
