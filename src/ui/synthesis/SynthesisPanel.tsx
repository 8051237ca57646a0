import { RadioGroup } from 'radix-ui';
import { Suspense, type ReactElement } from 'react';
import { showTool } from './tool-store.ts';
import { TOOLS, useTool } from './tools.ts';
import './synthesis.css';

export default function SynthesisPanel(): ReactElement {
  const { id, title, summary, Panel } = useTool();
  return (
    <section className="panel tool-panel scrolls" aria-label="Design tools">
      <RadioGroup.Root className="segmented tool-list" aria-label="Tool" value={id} onValueChange={showTool}>
        {TOOLS.map((tool) => (
          <RadioGroup.Item key={tool.id} value={tool.id}>
            {tool.title}
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      <h2 className="visually-hidden">{title}</h2>
      <p className="muted">{summary}</p>
      <Suspense>
        <Panel />
      </Suspense>
    </section>
  );
}
