/** The line that says what to do next, and the welcome of an empty page. */
import type { ReactElement } from 'react';
import { capitalised } from '../../design/text.ts';
import { Button } from '../controls/Button.tsx';
import { useProblems } from '../design/problems-store.ts';
import { plotToShow } from '../plots/catalogue.ts';
import { choosePlot, usePlotChoices } from '../plots/plot-store.ts';
import { useDesign } from '../session/design-store.ts';
import type { Scene } from './scene.ts';
import type { Tool } from './tools/tool.ts';
import { startTool } from './use-keys.ts';

interface Advice {
  readonly text: string;
  readonly steps?: readonly (readonly [label: string, run: () => void])[];
}

const ADD_PORT = ['Add a port', () => startTool('port')] as const;

/** From a plate to a slot, to a port, to its return loss. */
function useNextStep({ document, layout, selection, isStale }: Scene): Advice | null {
  const example = useDesign((state) => state.example);
  const chosen = usePlotChoices(({ plot }) => plot);
  const hasError = useProblems((problems) => problems[0]?.severity === 'error');
  const { parts, ports, planeWave } = document;
  if (isStale) return { text: 'This is the design as it last was. Mend the fault, or undo, to draw on.' };
  if (parts.length === 0) return { text: 'Choose a tool above to start drawing.' };
  if (hasError) return { text: 'It cannot be solved as it is. Mend the problem shown above, or undo.' };
  if (example || planeWave || selection.length > 1) return null;
  if (ports.length > 0) {
    if (!selection[0]?.startsWith('ports[')) return null;
    const isShown = plotToShow(chosen, '', layout.design.circuitry) === 'returnLoss';
    const show = ['Show the return loss', () => choosePlot('returnLoss')] as const;
    return {
      text: 'Drag the port, or nudge it with the arrow keys, to tune the match.',
      steps: isShown ? [] : [show],
    };
  }
  const isBare = parts.length === 1 && layout.sheets[0]?.shapes.length === 1 && !document.ground;
  if (isBare)
    return {
      text: 'The plots show its modes. Next, cut a slot to feed it across.',
      steps: [['Cut a slot', () => startTool('slot')]],
    };
  return { text: 'Next, feed it, to see its return loss.', steps: [ADD_PORT] };
}

function selectingAdvice({ selection }: Scene): string {
  if (selection.length === 0)
    return 'Click to select, or drag a box. Scroll to zoom; right-drag to turn the view.';
  if (selection.length > 1) return 'Drag to move them together, or use the actions above.';
  if (/^(ports|loads)/.test(selection[0]))
    return 'Drag it to another place, or nudge it with the arrow keys.';
  if (!selection[0].startsWith('parts')) return 'Its fields are in the design panel.';
  return 'Drag it to move it, or a handle to reshape it. Shift-click to select more.';
}

export function Prompt({
  scene,
  tool,
  fault,
}: {
  scene: Scene;
  tool: Tool | null;
  fault: string | null;
}): ReactElement {
  const next = useNextStep(scene);
  const isEdgeOn =
    (tool?.gesture === 'span' || tool?.gesture === 'chain') && !scene.projection.faces(scene.plane.normal);
  const edgeOn = isEdgeOn ? 'The work plane is edge-on. Choose another view or plane below.' : null;
  const { text, steps = [] }: Advice = tool
    ? { text: edgeOn ?? tool.prompt(scene) }
    : (next ?? { text: selectingAdvice(scene) });
  return (
    <div className="draw-prompt">
      <p id="draw-prompt" className={fault ? 'bad' : undefined} aria-live="polite">
        {fault ? fault.replace(/^\p{L}{2}/u, capitalised) : text}
      </p>
      {steps.map(([label, run]) => (
        <Button key={label} className="primary" onClick={run}>
          {label}
        </Button>
      ))}
    </div>
  );
}

export function Welcome({ isDrawing }: { isDrawing: boolean }): ReactElement {
  return (
    <div className="draw-welcome">
      <div className="draw-welcome-plate">
        <h2>{isDrawing ? 'Drag here to draw a metal plate' : 'Draw your own antenna'}</h2>
        <p>Its modes appear at once. Then cut a slot, and put a port across it.</p>
      </div>
      <div className="draw-welcome-steps">
        {!isDrawing && (
          <Button className="primary" onClick={() => startTool('rectangle')}>
            Draw a plate
          </Button>
        )}
        <Button onClick={() => startTool('wire')}>Draw a wire instead</Button>
      </div>
    </div>
  );
}
