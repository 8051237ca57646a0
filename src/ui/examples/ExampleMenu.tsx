import { ChevronDown } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { examples, type Example } from '../../examples/index.ts';
import { openExample, useDesign } from '../design/design-store.ts';
import { withUnitsAttached } from '../format.ts';
import { byChapter } from './chapters.ts';
import './examples.css';

/** Titles by chapter, over the summary of whichever is pointed at. */
function Gallery({ current }: { current: Example }): ReactElement {
  const [described, setDescribed] = useState(current);
  return (
    <>
      <div className="example-chapters">
        {byChapter(examples).map((chapter) => (
          <Menu.RadioGroup key={chapter.title} value={current.id} aria-label={chapter.title}>
            <Menu.Label className="menu-label">{chapter.title}</Menu.Label>
            {chapter.examples.map((example) => (
              <Menu.RadioItem
                key={example.id}
                className="menu-item example"
                value={example.id}
                textValue={example.title}
                aria-description={example.summary}
                onFocus={() => setDescribed(example)}
                onSelect={() => openExample(example)}
              >
                {example.title}
                <span className="muted trailing" aria-hidden>
                  {example.section}
                </span>
              </Menu.RadioItem>
            ))}
          </Menu.RadioGroup>
        ))}
      </div>
      <p className="example-summary muted" aria-hidden>
        <strong>{described.title}.</strong> {withUnitsAttached(described.summary)}
      </p>
    </>
  );
}

export function ExampleMenu(): ReactElement {
  const current = useDesign((state) => state.example) ?? examples[0];
  const isEdited = useDesign((state) => state.document !== state.example?.document);
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="button example-trigger">
        <span className="muted">Example</span>
        <span className="truncated">{current.title}</span>
        {isEdited && <span className="muted">edited</span>}
        <ChevronDown aria-hidden />
      </Menu.Trigger>
      <Menu.Content className="menu example-menu" align="start" sideOffset={6} collisionPadding={8}>
        <Gallery current={current} />
      </Menu.Content>
    </Menu.Root>
  );
}
