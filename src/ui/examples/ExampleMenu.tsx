import { ChevronDown } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactElement } from 'react';
import { examples } from '../../examples/index.ts';
import { openExample, useDesign } from '../design/design-store.ts';
import './examples.css';

export function ExampleMenu(): ReactElement {
  const current = useDesign((state) => state.example);
  const isEdited = useDesign((state) => state.document !== state.example.document);
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="button example-trigger">
        <span className="muted">Example</span>
        <span className="truncated">{current.title}</span>
        {isEdited && <span className="muted">edited</span>}
        <ChevronDown aria-hidden />
      </Menu.Trigger>
      <Menu.Content className="menu example-menu" align="start" sideOffset={6} collisionPadding={8}>
        <Menu.RadioGroup value={current.id}>
          {examples.map((example) => (
            <Menu.RadioItem
              key={example.id}
              className="menu-item example"
              value={example.id}
              textValue={example.title}
              onSelect={() => openExample(example)}
            >
              <strong>{example.title}</strong>
              <span className="muted">{example.summary}</span>
            </Menu.RadioItem>
          ))}
        </Menu.RadioGroup>
      </Menu.Content>
    </Menu.Root>
  );
}
