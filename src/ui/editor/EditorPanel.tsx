import type { ReactElement } from 'react';
import { InputError } from '../../design/errors.ts';
import { Canvas } from './Canvas.tsx';
import { ProblemCard } from './drawing/Problems.tsx';
import { useEditor } from './editor-store.ts';
import { Prompt, Welcome } from './Guidance.tsx';
import { useScene } from './scene.ts';
import { ActionBar, ToolBar } from './ToolBar.tsx';
import { ToolForm } from './ToolForm.tsx';
import { TOOLS } from './tools/catalogue.ts';
import { outcomeOf } from './tools/drafting.ts';
import { useKeys } from './use-keys.ts';
import { ViewBar } from './ViewBar.tsx';
import './drawing/drawing.css';
import './editor.css';

export default function EditorPanel(): ReactElement {
  const scene = useScene();
  const toolId = useEditor((editor) => editor.tool);
  useKeys();

  const tool = scene.isStale ? null : TOOLS[toolId];
  const outcome = tool && outcomeOf(tool, scene, false);
  const [preview, fault] = outcome instanceof InputError ? [null, outcome] : [outcome, null];
  const isUntouched = scene.document.parts.length === 0 && !outcome && !scene.draft.start;
  return (
    <section className="panel draw" aria-label="Drawing">
      <ToolBar />
      <div className="draw-stage">
        <div className="draw-area">
          <Canvas scene={scene} tool={tool} preview={preview} />
          {isUntouched && (toolId === 'rectangle' || !tool) && <Welcome isDrawing={tool !== null} />}
        </div>
        {tool ? <ToolForm scene={scene} tool={tool} fault={fault?.field} /> : <ActionBar scene={scene} />}
        {!preview && <ProblemCard scene={scene} />}
      </div>
      <Prompt scene={scene} tool={tool} fault={scene.draft.refusal ?? fault?.message ?? null} />
      <ViewBar scene={scene} />
    </section>
  );
}
