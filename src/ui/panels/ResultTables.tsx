import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { PublishedTable } from '../examples/PublishedTable.tsx';
import { ModeTable } from '../modes/ModeTable.tsx';
import { PortTable } from '../plots/ports/PortTable.tsx';
import { ValueTable } from '../plots/ValueTable.tsx';
import { useDesign } from '../session/design-store.ts';
import { useLayout } from '../shell/layout-store.ts';

export function ResultTables(): ReactElement {
  const chosen = useLayout((layout) => layout.table);
  const isExample = useDesign(({ example }) => example !== null);
  const hasPorts = useDesign(({ document }) => document.ports.length > 0);
  const hasWave = useDesign(({ document }) => document.planeWave !== undefined);
  const tabs = Object.entries({
    Modes: <ModeTable />,
    ...(hasPorts && { Ports: <PortTable /> }),
    ...((hasPorts || hasWave) && { 'Plot values': <ValueTable /> }),
    ...(isExample && { 'Published values': <PublishedTable /> }),
  });
  const idOf = (name: string): string => name.replace(' ', '-');
  const shown = tabs.some(([name]) => name === chosen) ? idOf(chosen) : 'Modes';
  const choose = (id: string): void => useLayout.setState({ table: id.replace('-', ' ') });
  return (
    <Tabs.Root asChild value={shown} onValueChange={choose}>
      <section className="panel table-panel" aria-label="Tables">
        <Tabs.List className="tabs" aria-label="Tables">
          {tabs.map(([name]) => (
            <Tabs.Trigger key={name} value={idOf(name)}>
              {name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tabs.map(([name, content]) => (
          <Tabs.Content key={name} className="panel-body scrolls" value={idOf(name)}>
            {content}
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}
