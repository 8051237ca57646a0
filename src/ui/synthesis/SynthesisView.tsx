import { Suspense, type ReactElement } from 'react';
import { useTool } from './tools.ts';
import '../viewport/viewport.css';
import './synthesis.css';

export default function SynthesisView(): ReactElement {
  const { title, View } = useTool();
  return (
    <section className="panel tool-view" aria-label={title}>
      <Suspense>
        <View />
      </Suspense>
    </section>
  );
}
