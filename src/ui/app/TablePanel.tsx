import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { PublishedTable } from '../examples/PublishedTable.tsx';
import { ModeTable } from '../modes/ModeTable.tsx';

export function TablePanel(): ReactElement {
  return (
    <Tabs.Root asChild defaultValue="modes">
      <section className="panel table-panel" aria-label="Tables">
        <Tabs.List className="tabs" aria-label="Tables">
          <Tabs.Trigger value="modes">Modes</Tabs.Trigger>
          <Tabs.Trigger value="published">Published values</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content className="panel-body scrolls" value="modes">
          <ModeTable />
        </Tabs.Content>
        <Tabs.Content className="panel-body scrolls" value="published">
          <PublishedTable />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
