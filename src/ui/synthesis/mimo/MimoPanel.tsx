import type { ReactElement } from 'react';
import { useAims } from '../aims.ts';
import { FeedKindChoice, ModeTicks, SpanFields, WithoutModes } from '../choices.tsx';
import { choose, type Choices } from '../tool-store.ts';

const change = (choices: Partial<Choices['mimo']>): void => choose('mimo', { count: null, ...choices });

export function MimoPanel(): ReactElement {
  const aims = useAims();
  if (!aims) return <WithoutModes />;
  const { modeIds, span, feedKind } = aims.mimo;
  return (
    <>
      <ModeTicks
        modes={aims.modes}
        columns={[
          {
            title: 'Use',
            ids: modeIds,
            onChange: (ids) => change({ modeIds: ids.toSorted((p, q) => p - q) }),
          },
        ]}
      />
      <p className="muted tool-note">Each ticked mode gets a set of sources.</p>
      <SpanFields span={span} solved={aims.solved} onChange={(chosen) => change({ span: chosen })} />
      <FeedKindChoice value={feedKind} onChange={(chosen) => change({ feedKind: chosen })} />
    </>
  );
}
