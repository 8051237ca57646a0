import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { useDesign } from '../design/design-store.ts';
import { PublishedTable } from '../examples/PublishedTable.tsx';
import { ModeTable } from '../modes/ModeTable.tsx';
import { ValueTable } from '../plots/ValueTable.tsx';
import { PortTable } from '../ports/PortTable.tsx';

export function TablePanel(): ReactElement {
  const [chosen, choose] = useState('Modes');
  const hasPorts = useDesign(({ document }) => document.ports.length > 0);
  const hasWave = useDesign(({ document }) => document.planeWave !== undefined);
  const tabs = Object.entries({
    Modes: <ModeTable />,
    ...(hasPorts && { Ports: <PortTable /> }),
    ...((hasPorts || hasWave) && { 'Plot values': <ValueTable /> }),
    'Published values': <PublishedTable />,
  });
  const idOf = (name: string): string => name.replace(' ', '-');
  const shown = tabs.some(([name]) => idOf(name) === chosen) ? chosen : 'Modes';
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
